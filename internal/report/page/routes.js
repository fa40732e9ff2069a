// The address after # names a view and its parameters, so every view can be linked to.

const views = new Map([
  ["overview", overviewView], ["modules", modulesView], ["module", moduleView],
  ["log", logView], ["calls", callsView], ["files", filesView],
]);

function route() {
  const [wanted, query] = location.hash.slice(1).split("?");
  const name = views.has(wanted) ? wanted : "overview", main = document.querySelector("main");
  main.replaceChildren(...views.get(name)(new URLSearchParams(query)).flat());
  for (const tab of document.querySelectorAll("nav a")) tab.ariaCurrent = tab.hash === `#${name}` ? "page" : null;
  main.focus();
  scrollTo(0, 0);
}

addEventListener("hashchange", route);
route();
