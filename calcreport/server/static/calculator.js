// The form. It computes nothing: every number comes from the server.
import { askJson, byId, element, offerDownloads, showSheet } from "/shared.js";

// Symbol to its row, number box and unit box.
let fields = new Map();
let method, system = "si", unknown = "", latest = null;

function request() {
  const each = (key) => Object.fromEntries([...fields].map(([name, field]) => [name, field[key].value]));
  const options = Object.fromEntries([...byId("options").querySelectorAll("select")].map((s) => [s.name, s.value]));
  return { method, system, unknown, options, title: byId("title").value, numbers: each("number"), units: each("unit") };
}

// Changes are dealt with in turn, and an answer is shown as current only if none has come since.
let queue = Promise.resolve(), changes = 0;
function change(task = () => {}) {
  const mine = ++changes;
  byId("answer").setAttribute("aria-busy", "true");
  queue = queue.then(async () => {
    try {
      await task();
      if (mine === changes) await showAnswer(await askJson("/work", request()));
    } catch (problems) {
      showProblems(Array.isArray(problems) ? problems : [{ text: String(problems) }]);
    }
    if (mine === changes) byId("answer").setAttribute("aria-busy", "false");
  });
}

function makeField(field) {
  const row = byId("field").content.firstElementChild.cloneNode(true);
  const part = (selector) => row.querySelector(selector);
  const [number, unit] = [part(".number"), part(".unit")];
  number.id = part("label").htmlFor = `field-${field.name}`;
  number.setAttribute("aria-describedby", (part(".remarks").id = `remarks-${field.name}`));
  unit.setAttribute("aria-label", `Unit of ${field.name}`);
  part(".symbol").innerHTML = field.symbol;
  part(".symbol").title = field.name;
  part(".description").textContent = field.description;
  part(".hint").textContent = field.typical && `Typically ${field.typical}`;
  [number.value, unit.value, unit.hidden] = [field.number, field.unit, !field.unit];
  return { row, number, unit, problem: part(".problem"), usual: Boolean(field.number), standard: field.default };
}

function makeOption(option) {
  const choices = Object.entries(option.choices).map(([choice, text]) => new Option(text || choice, choice));
  const select = element("select", { name: option.name, id: `option-${option.name}` }, ...choices);
  select.value = option.choice;
  return element("label", { className: "choice" }, `${option.description || option.name} `, select);
}

// With `keep`, what the user has typed stays.
async function loadForm(options, keep) {
  const form = await askJson("/form", { method, system, options });
  const [before, focused] = [fields, document.activeElement.id];
  if (!keep) byId("title").value = form.title;
  if (!keep || !form.unknowns.includes(unknown)) unknown = form.unknowns[0] ?? "";
  byId("description").textContent = form.description;
  byId("options").replaceChildren(...form.options.map(makeOption));
  fields = new Map(form.fields.map((field) => [field.name, makeField(field)]));
  const described = (name) => `${form.fields.find((field) => field.name === name).description} (${name})`;
  byId("unknown").replaceChildren(...form.unknowns.map((name) => new Option(described(name), name)));
  byId("unknown").value = unknown;
  byId("solve").hidden = form.unknowns.length < 2;
  const [usual, optional] = [[], []];
  for (const [name, field] of fields) {
    const old = keep && before.get(name);
    // An example's value that was never touched gives way to the new example's.
    if (old?.edited) {
      [field.number.value, field.unit.value, field.edited] = [old.number.value, old.unit.value, true];
    }
    (field.usual || form.unknowns.includes(name) ? usual : optional).push(field.row);
  }
  byId("fields").replaceChildren(...usual);
  byId("optional").replaceChildren(...optional);
  byId("more").open = optional.some((row) => row.querySelector(".number").value);
  markUnknown();
  if (focused) byId(focused)?.focus();
}

function markUnknown() {
  for (const [name, { row, number }] of fields) {
    row.classList.toggle("unknown", (number.readOnly = name === unknown));
    if (name === unknown) number.value = "";
  }
}

function solveFor(name) {
  const freed = fields.get(unknown);
  freed.number.value = latest?.found[unknown]?.[1] ?? "";
  freed.edited = true;
  unknown = name;
  markUnknown();
}

// A value that is switched back untouched returns as it was typed.
async function switchTo(chosen) {
  const asked = { ...request(), system: chosen };
  const [numbers, form] = [await askJson("/convert", asked), await askJson("/form", asked)];
  system = chosen;
  for (const { name, unit, typical, default: standard } of form.fields) {
    const field = fields.get(name);
    const typed = [field.number.value, field.unit.value];
    const converted = name in numbers || !typed[0] ? [numbers[name] ?? "", unit] : typed;
    const now = String(field.switched?.to) === String(typed) ? field.switched.from : converted;
    [field.number.value, field.unit.value] = now;
    Object.assign(field, { switched: { from: typed, to: now }, standard });
    field.row.querySelector(".hint").textContent = typical && `Typically ${typical}`;
  }
}

function showProblems(problems) {
  const beside = problems.filter((problem) => fields.has(problem.symbol));
  for (const [name, field] of fields) {
    const own = beside.filter((problem) => problem.symbol === name);
    field.problem.textContent = own.map((problem) => problem.text).join(" ");
    field.number.setAttribute("aria-invalid", own.length > 0);
    field.number.placeholder = problems.length ? field.standard : latest.found[name]?.[0] ?? field.standard;
    if (own.length && byId("more").contains(field.row)) byId("more").open = true;
  }
  const lines = problems.map((problem) => (beside.includes(problem) ? `See ${problem.symbol}.` : problem.text));
  byId("problems").textContent = `There is no result for these inputs. ${[...new Set(lines)].join(" ")}`;
  byId("problems").hidden = !problems.length;
  for (const id of ["current", "sheet"]) byId(id).classList.toggle("out-of-date", problems.length > 0);
  byId("copy").disabled = problems.length > 0;
  byId("notice").textContent = "";
}

async function showAnswer(answer) {
  latest = answer;
  showProblems([]);
  const resultRow = (result) => element("tr", {},
    element("td", {}, result.description), element("td", { innerHTML: result.symbol }), element("th", {}, result.amount));
  const flagItem = (flag) => element("li", {},
    element("span", { className: `tag ${flag.style}` }, flag.level), " ", element("b", {}, `${flag.subject}. `),
    element("span", { innerHTML: flag.html }));
  byId("results").replaceChildren(...answer.results.map(resultRow));
  byId("verdict").className = answer.style;
  byId("verdict").replaceChildren(element("b", {}, answer.verdict), ` ${answer.tally}`);
  byId("flags").replaceChildren(...answer.flags.map(flagItem));
  byId("charts").innerHTML = answer.charts.join("");
  await showSheet(answer.sheet);
}

async function copyResults() {
  const lines = [
    ...latest.results.map((result) => [result.description, result.name, result.amount]),
    [latest.verdict, latest.tally],
    ...latest.flags.map((flag) => [flag.level, flag.subject, flag.message]),
  ];
  const copied = navigator.clipboard.writeText(lines.map((line) => line.join("\t")).join("\n"));
  byId("notice").textContent = await copied.then(() => "Copied.", () => "The browser would not copy.");
}

function startAfresh() {
  const chosen = byId("method").value;
  history.replaceState(null, "", `#${chosen}`);
  change(() => ((method = chosen), loadForm({}, false)));
}

byId("method").addEventListener("change", startAfresh);
byId("reset").addEventListener("click", startAfresh);
byId("system").addEventListener("change", ({ target: { value } }) => change(() => switchTo(value)));
byId("unknown").addEventListener("change", ({ target: { value } }) => change(() => solveFor(value)));
byId("options").addEventListener("change", () => change(() => loadForm(request().options, true)));
byId("form").addEventListener("input", ({ target }) => {
  for (const field of fields.values()) field.edited ||= field.row.contains(target);
  if (target.matches("input")) change();
});
byId("copy").addEventListener("click", () => queue.then(copyResults));
offerDownloads(request, () => method.replace(".", "_"));

const methods = await askJson("/methods");
byId("method").append(...methods.map(([name, title]) => new Option(`${title} (${name})`, name)));
byId("method").value = methods.some(([name]) => `#${name}` === location.hash) ? location.hash.slice(1) : "ro.liquid";
system = byId("system").value;
startAfresh();
