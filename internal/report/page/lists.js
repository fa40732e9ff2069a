// The views of the library as a whole.

const statuses = ["complete", "manual", "failed"];
const grades = {
  A: "complete, with nothing to review",
  B: "complete, with entries to review",
  C: "manual work at up to 5 places",
  D: "manual work at more than 5 places",
  F: "not translated",
};

const countOf = (module, ...severities) => module.log.filter(entry => severities.includes(entry.severity)).length;
const having = (key, value) => run.modules.filter(module => module[key] === value);
const linesIn = list => list.reduce((sum, module) => sum + module.lines, 0);
const percent = (part, whole) => `${Math.floor(100 * part / Math.max(whole, 1))}%`;

function overviewView() {
  const complete = having("status", "complete");
  const section = (title, content) => h("section", {}, h("h2", {}, title), content);
  return [
    h("h1", {}, `${complete.length.toLocaleString("en")} of ${counted(run.modules.length, "module")} complete`),
    h("p", { class: "faint" }, `${percent(linesIn(complete), linesIn(run.modules))} of ${counted(linesIn(run.modules), "source line")}`,
      `, translated to ${run.target} for ${run.dialect}`),
    h("div", { class: "bar", "aria-hidden": true },
      statuses.map(status => h("span", { class: status, style: `flex: ${having("status", status).length}` }))),
    h("p", {}, statuses.map(status => [link(having("status", status).length, "modules", { status }), " ", badge(status), " \u2003"])),
    h("div", { class: "columns" },
      section("Work left", table(["Grade", "Meaning", "Modules"], Object.keys(grades),
        grade => [badge(grade), grades[grade], link(having("grade", grade).length, "modules", { grade })])),
      section("Causes of manual work", table(["Code", "Modules"], causes(),
        ([code, count]) => [link(code, "log", { code }), count], 8))),
    section("Missing macros, members and callees", table(["Name", "Kind", "Modules that need it"], run.missing,
      need => [need.name, need.kind, link(need.modules.length, "modules", { lacks: need.name })], 20)),
  ];
}

// causes counts the modules that each code keeps from being complete.
function causes() {
  const counts = new Map();
  for (const module of run.modules) {
    const blocking = module.log.filter(entry => entry.severity === "manual" || entry.severity === "error");
    for (const code of new Set(blocking.map(entry => entry.code))) counts.set(code, (counts.get(code) ?? 0) + 1);
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

function modulesView(parameters) {
  const controls = [
    { name: "status", label: "Status", choices: statuses },
    { name: "grade", label: "Grade", choices: Object.keys(grades) },
    { name: "lacks", label: "Lacks", choices: [...new Set(run.missing.map(need => need.name))] },
    { name: "search", label: "Name or source" },
  ];
  return [h("h1", {}, "Modules"), filtered("modules", parameters, controls, ({ status, grade, lacks, search }) => {
    const found = run.modules.filter(module => allows(status, module.status) && allows(grade, module.grade)
      && (!lacks || module.lacks?.some(need => need.name === lacks)) && contains(`${module.name} ${module.source}`, search));
    return [howMany(found, "module"), table(["Module", "Status", "Grade", "Manual", "To review", "Lines", "Source"], found,
      module => [moduleLink(module.name), badge(module.status), badge(module.grade),
        countOf(module, "manual", "error"), countOf(module, "review"), module.lines, module.source])];
  })];
}

function logView(parameters) {
  const all = run.modules.flatMap(module => module.log.map(entry => ({ module, entry })));
  const controls = [
    { name: "severity", label: "Severity", choices: ["error", "manual", "review", "note"] },
    { name: "code", label: "Code", choices: [...codes.keys()] },
    { name: "module", label: "Module" },
    { name: "search", label: "Search" },
  ];
  return [h("h1", {}, "LOG"), filtered("log", parameters, controls, wanted => {
    const found = all.filter(({ module, entry }) => allows(wanted.severity, entry.severity) && allows(wanted.code, entry.code)
      && contains(module.name, wanted.module) && (contains(entry.message, wanted.search) || contains(entry.text ?? "", wanted.search)));
    return [h("div", {}, explanation(wanted.code)), howMany(found, "message"), table(["Place", "Severity", "Code", "Message"], found, logCells)];
  })];
}

function logCells({ module, entry }) {
  const line = ownLine(entry, module);
  return [link(line ? `${module.name}:${line}` : module.name, "module", { name: module.name, line }),
    badge(entry.severity), entry.code, entry.message];
}

function explanation(id) {
  const code = codes.get(id);
  return code && [h("p", {}, h("b", {}, "Why: "), code.Cause), h("p", {}, h("b", {}, "What to do: "), code.Remedy)];
}

function filesView(parameters) {
  const bySource = Map.groupBy(run.modules, module => module.source);
  const controls = [
    { name: "kind", label: "Kind", choices: [...new Set(run.files.map(file => file.kind))].sort() },
    { name: "search", label: "Path" },
  ];
  return [h("h1", {}, "Files"), filtered("files", parameters, controls, ({ kind, search }) => {
    const found = run.files.filter(file => allows(kind, file.kind) && contains(file.path, search));
    return [howMany(found, "file"), table(["Path", "Kind", "Modules"], found,
      file => [file.path, file.kind, (bySource.get(file.path) ?? []).map(module => [moduleLink(module.name), " "])])];
  })];
}
