// The run's data, and the means to build elements. Text is only ever appended
// as text nodes, so nothing from a source can become markup.

const { run, codes: codeList } = JSON.parse(document.getElementById("data").textContent);
const codes = new Map((codeList ?? []).map(code => [code.ID, code]));
const modules = new Map(run.modules.map(module => [module.name, module]));

function fill(node, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) node.addEventListener(name.slice(2), value);
    else node.setAttribute(name, value);
  }
  for (const child of children.flat(2)) if (child != null && child !== false) node.append(child);
  return node;
}

const h = (tag, attributes, ...children) => fill(document.createElement(tag), attributes, children);
const svg = (tag, attributes, ...children) =>
  fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);

const address = (view, parameters) => `#${view}?${new URLSearchParams(parameters)}`;
const link = (text, view, parameters) => h("a", { href: address(view, parameters) }, text);
const moduleLink = name => link(name, "module", { name });
const badge = word => h("span", { class: `badge ${word}` }, word);
const counted = (n, noun) => `${n.toLocaleString("en")} ${noun}${n === 1 ? "" : "s"}`;

// ownLine is an entry's line in the module's own source, or 0.
function ownLine(entry, module) {
  const place = entry.via?.at(-1) ?? entry;
  return place.file === module.source ? place.line : 0;
}

// paged appends items to a container a page at a time, and gives the button for the next page.
function paged(container, items, pageSize, render) {
  let shown = 0;
  const more = h("button", { onclick: showPage });
  function showPage() {
    container.append(...items.slice(shown, shown + pageSize).map(render));
    shown += pageSize;
    more.textContent = `Show more (${(items.length - shown).toLocaleString("en")} left)`;
    more.hidden = shown >= items.length;
  }
  showPage();
  return more;
}

function table(headings, items, cells, pageSize = 200) {
  if (items.length === 0) return h("p", { class: "faint" }, "None.");
  const body = h("tbody", {});
  const more = paged(body, items, pageSize, item => h("tr", {}, cells(item).map(cell => h("td", {}, cell))));
  return h("div", {}, h("table", {}, h("thead", {}, h("tr", {}, headings.map(text => h("th", {}, text)))), body), more);
}

// filtered shows controls above a list, and keeps their values in the address.
// A control with choices is a menu; any other is a text box.
function filtered(view, parameters, controls, list) {
  const results = h("div", { id: "results" });
  const form = h("form", { class: "filters", role: "search", oninput: update, onsubmit: event => event.preventDefault() });
  for (const { name, label, choices } of controls) {
    const control = choices
      ? h("select", { name }, h("option", { value: "" }, "all"), choices.map(choice => h("option", {}, choice)))
      : h("input", { name, type: "search" });
    control.value = parameters.get(name) ?? "";
    form.append(h("label", {}, `${label} `, control));
  }
  function update() {
    const values = Object.fromEntries(new FormData(form));
    history.replaceState(null, "", address(view, Object.entries(values).filter(([, value]) => value)));
    results.replaceChildren(...list(values));
  }
  update();
  return [form, results];
}

const allows = (choice, value) => !choice || choice === value;
const contains = (text, wanted) => !wanted || text.toLowerCase().includes(wanted.toLowerCase());
const howMany = (items, noun) => h("p", { class: "faint", role: "status" }, counted(items.length, noun));
