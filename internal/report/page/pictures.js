// The call graph and the record layouts, as SVG.

const outsideCallees = module => (module?.lacks ?? []).filter(need => need.kind === "callee").map(need => need.name);
const calleesOf = name => [...modules.get(name)?.calls ?? [], ...outsideCallees(modules.get(name))];

const callers = new Map();
for (const { name } of run.modules) {
  for (const callee of calleesOf(name)) {
    if (!callers.has(callee)) callers.set(callee, []);
    callers.get(callee).push(name);
  }
}

const clipped = (text, length) => text.length <= length ? text : length > 1 ? `${text.slice(0, length - 1)}\u2026` : "";

// callPicture draws columns of modules, with an arrow for each call to a later column.
function callPicture(allColumns) {
  const width = 130, height = 24, stepX = 190, stepY = 32, tallest = 40;
  const columns = allColumns.map(column => column.slice(0, tallest));
  const nodes = columns.flatMap((column, i) => column.map((name, j) => ({ name, x: 1 + i * stepX, y: 1 + j * stepY })));
  const arrows = nodes.flatMap(from => {
    const callees = new Set(calleesOf(from.name));
    return nodes.filter(to => to.x > from.x && callees.has(to.name)).map(to => {
      const [x1, y1, y2] = [from.x + width, from.y + height / 2, to.y + height / 2];
      return svg("path", { d: `M${x1} ${y1} C${x1 + 30} ${y1} ${to.x - 30} ${y2} ${to.x} ${y2} m-7 -4 l7 4 l-7 4` });
    });
  });
  const boxes = nodes.map(({ name, x, y }) => {
    const status = modules.get(name)?.status;
    return svg(status ? "a" : "g", status ? { class: status, href: address("module", { name }) } : { class: "outside" },
      svg("title", {}, `${name}: ${status ?? "outside this run"}`),
      svg("rect", { x, y, width, height, rx: 4 }), svg("text", { x: x + 8, y: y + 16 }, clipped(name, 16)));
  });
  const leftOut = allColumns.flat().length - nodes.length;
  return h("div", { class: "picture" },
    svg("svg", { width: columns.length * stepX, height: stepY * Math.max(...columns.map(column => column.length)) }, arrows, boxes),
    leftOut > 0 && h("p", { class: "faint" }, `${counted(leftOut, "more module")} not drawn; report.json lists every call.`));
}

// callColumns lists what a module reaches, by distance.
function callColumns(root) {
  const seen = new Set([root]), columns = [];
  for (let column = [root]; column.length > 0;) {
    columns.push(column);
    column = column.flatMap(calleesOf).filter(name => !seen.has(name) && seen.add(name));
  }
  return columns;
}

function callsView(parameters) {
  const calling = run.modules.filter(module => calleesOf(module.name).length > 0);
  return [h("h1", {}, "Calls"),
    h("p", { class: "faint" }, "Each main or uncalled module, and all that it reaches. A dashed box is outside this run."),
    filtered("calls", parameters, [{ name: "search", label: "Start from" }], ({ search }) => {
      const roots = calling.filter(module => search ? contains(module.name, search) : module.main || !callers.has(module.name));
      const list = h("div", {});
      return [howMany(roots, "tree"), list, paged(list, roots, 30, module => h("p", {}, callPicture(callColumns(module.name))))];
    })];
}

function neighbourPicture(name) {
  const columns = [callers.get(name) ?? [], [name], calleesOf(name)].filter(column => column.length > 0);
  return columns.length > 1 ? callPicture(columns) : h("p", { class: "faint" }, "None.");
}

// layoutPicture gives room to every field, however short, by spacing the field boundaries unevenly.
function layoutPicture(layout, module) {
  const height = 36, fields = layout.rows.flat();
  const starting = Map.groupBy(fields, field => field.offset);
  const edges = [...new Set(fields.flatMap(field => [field.offset, field.offset + field.size]))].sort((a, b) => a - b);
  const xOf = new Map();
  let x = 1;
  edges.forEach((edge, i) => {
    xOf.set(edge, x);
    const longest = Math.max(0, ...(starting.get(edge) ?? []).map(field => field.name.length));
    if (i + 1 < edges.length) x += Math.max(longest ? 76 : 34, 7.3 * longest + 10, Math.min(3 * (edges[i + 1] - edge), 160));
  });
  const boxes = layout.rows.map((row, i) => row.map(field => {
    const left = xOf.get(field.offset), y = 16 + i * (height + 4);
    return svg("a", { class: field.name ? field.kind : "", href: address("module", { name: module.name, line: field.line }) },
      svg("title", {}, `${field.name || "filler"}: ${field.kind}, ${counted(field.size, "byte")} at offset ${field.offset}`),
      svg("rect", { x: left, y, width: xOf.get(field.offset + field.size) - left, height }),
      svg("text", { x: left + 5, y: y + 15 }, field.name),
      svg("text", { x: left + 5, y: y + 29, class: "faint" }, field.name ? `${field.kind} ${field.size}` : field.size));
  }));
  const ruler = edges.map(edge => svg("text", { x: xOf.get(edge), y: 11, class: "faint" }, edge));
  return h("div", {}, h("p", {}, h("b", {}, layout.name || "unnamed"), ` ${counted(layout.size, "byte")}`),
    h("div", { class: "picture" }, svg("svg", { width: x + 50, height: 18 + layout.rows.length * (height + 4) }, ruler, boxes)));
}
