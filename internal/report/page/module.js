// One module: assembler and translation side by side, linked line to line.

let receiveDetail = () => {};

// loadDetail fetches a module's text, which lies in a script beside this page.
function loadDetail(name, show, fail) {
  const script = h("script", { src: `report/${encodeURIComponent(name)}.js`, onerror: fail, onload: () => script.remove() });
  receiveDetail = detail => detail.name === name && show(detail);
  document.head.append(script);
}

function moduleView(parameters) {
  const module = modules.get(parameters.get("name"));
  if (!module) return [h("h1", {}, "No such module")];
  const panes = h("div", { class: "panes" }), layouts = h("div", { id: "layouts" });
  loadDetail(module.name, detail => {
    showPanes(panes, module, detail, Number(parameters.get("line")));
    const all = detail.layouts ?? [];
    layouts.after(all.length ? paged(layouts, all, 30, layout => layoutPicture(layout, module)) : h("p", { class: "faint" }, "None."));
  }, () => panes.append(h("p", {}, "The text is in the folder named report, which must stay beside this page.")));
  return [
    h("h1", {}, module.name, " ", badge(module.status), " ", badge(module.grade)),
    h("p", { class: "faint" }, "Click a line, or use the arrow keys, to find its counterpart. N goes to the next LOG entry."),
    panes,
    h("h2", {}, "LOG"), table(["Place", "Severity", "Code", "Message"], module.log.map(entry => ({ module, entry })), logCells),
    h("h2", {}, "Calls"), neighbourPicture(module.name),
    h("h2", {}, "Record layouts"), layouts,
  ];
}

function entryBox(entry) {
  return h("div", { class: `entry ${entry.severity}` }, badge(entry.severity), ` ${entry.message} `,
    entry.via && h("span", { class: "faint" }, `(at ${entry.file}:${entry.line}) `),
    h("details", {}, h("summary", {}, entry.code), explanation(entry.code), entry.proposal && h("pre", {}, entry.proposal)));
}

// A Pane shows numbered lines. sourceLineOf gives the assembler line that a row stands for, or 0.
class Pane {
  constructor(id, title, text, firstNumber, sourceLineOf, onChoice) {
    Object.assign(this, { sourceLineOf, onChoice, cursor: 0, marked: [] });
    this.rows = text.replace(/\n$/, "").split("\n").map((line, i) =>
      h("div", { class: "line", "data-number": firstNumber + i }, line));
    this.box = h("div", {
      id, class: "pane", tabindex: 0, role: "region", "aria-label": title,
      onclick: event => event.target.matches(".line") && this.choose(this.rows.indexOf(event.target)),
      onkeydown: event => this.press(event),
    }, this.rows);
    this.element = h("section", {}, h("h2", {}, title), this.box);
  }

  press(event) {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 20, PageUp: -20, Home: -Infinity, End: Infinity }[event.key];
    if (!step || event.target !== this.box) return;
    event.preventDefault();
    this.choose(Math.max(0, Math.min(this.cursor + step, this.rows.length - 1)));
  }

  choose(index) {
    const row = this.rows[index];
    row.scrollIntoView({ block: "nearest", inline: "start" });
    this.onChoice(this.sourceLineOf(index), this, row.offsetTop - this.box.scrollTop);
    this.cursor = index;
    row.classList.add("chosen");
    this.marked.push(row);
  }

  // mark highlights the rows of an assembler line, and puts the first at a height in the pane.
  mark(line, height) {
    for (const row of this.marked) row.classList.remove("chosen");
    this.marked = this.rows.filter((_, i) => line > 0 && this.sourceLineOf(i) === line);
    for (const row of this.marked) row.classList.add("chosen");
    if (this.marked.length === 0 || height === undefined) return;
    this.cursor = this.rows.indexOf(this.marked[0]);
    this.box.scrollTop = this.marked[0].offsetTop - height;
  }
}

function showPanes(container, module, detail, firstChoice) {
  let chosen = 0;
  function choose(line, from, height = 120) {
    chosen = line;
    for (const pane of [source, translation]) pane.mark(line, pane === from ? undefined : height);
    history.replaceState(null, "", address("module", { name: module.name, line }));
  }
  const source = new Pane("source", module.source, detail.source, detail.firstLine, i => detail.firstLine + i, choose);
  const translation = new Pane("translation", module.output ?? "No translation", detail.translation, 1, i => detail.sourceLines?.[i] ?? 0, choose);
  for (const [line, entries] of Map.groupBy(module.log, entry => ownLine(entry, module))) {
    const row = source.rows[line - detail.firstLine], boxes = h("div", {}, entries.map(entryBox));
    if (row) row.after(boxes);
    else source.box.prepend(boxes);
  }
  container.addEventListener("keydown", event => {
    const lines = module.log.map(entry => ownLine(entry, module)).filter(line => line > 0);
    if (event.key.toLowerCase() === "n" && !event.ctrlKey && lines.length > 0) choose(lines.find(line => line > chosen) ?? lines[0]);
  });
  container.replaceChildren(source.element, translation.element);
  if (firstChoice) choose(firstChoice);
  source.box.focus({ preventScroll: true });
}
