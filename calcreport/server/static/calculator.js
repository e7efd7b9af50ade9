// What each of the calculator's controls does. It computes nothing: every number comes from the server.
import { copyResults, latest, showAnswer, showProblems } from "./calculator_answer.js";
import { drawForm, drawMarks, drawValues, examples, fields, unlikeTheExample } from "./calculator_fields.js";
import { EXAMPLE, addFields, calc, carryInto, exampleOf, keep, restore, setOwn, state, valueOf } from "./calculator_state.js";
import { askJson, byId, offerDownloads, withCode } from "./shared.js";

// A request holds the file in base64, beside the form.
const MOST_FILE_BYTES = 30_000;

function request() {
  const each = (get) => Object.fromEntries([...fields.values()].map((field) => [field.name, get(field) ?? ""]));
  const { method, system, head, revision } = state, { options, unknown, opened } = calc();
  return {
    method, system, head, revision, options, unknown,
    fluid: byId("fluid-row").hidden && !opened ? null : state.fluid,
    numbers: each((field) => valueOf(field).text),
    holds: each((field) => valueOf(field).hold),
    units: each((field) => field.quantity.unit),
    opened: opened && { name: opened.name, content: opened.content },
  };
}

// Changes are dealt with in turn and at once. Of those that come while the server works, only the last is sent.
let queue = Promise.resolve(), changes = 0;
function change(task) {
  const mine = ++changes;
  byId("answer").setAttribute("aria-busy", "true");
  queue = queue.then(async () => {
    try {
      await task?.();
      const answer = mine === changes && askJson("/work", request());
      if (task) keep();
      if (answer) await showAnswer(await answer);
    } catch (problems) {
      // The lists must not show a choice that was not made.
      if (task && fields.size && calc()) drawValues();
      if (mine === changes) showProblems(Array.isArray(problems) ? problems : [{ text: String(problems) }]);
    }
    if (mine === changes) byId("answer").setAttribute("aria-busy", "false");
  });
  if (!keep()) tell("This browser keeps nothing for this page, so a reload would lose what you typed.");
}

// Says what has happened. With `before`, a copy of the state, it offers to undo it.
function tell(text, { before, refused = false } = {}) {
  byId("told").hidden = !text;
  byId("told").classList.toggle("refused", refused);
  byId("told").firstElementChild.replaceChildren(...withCode(text));
  byId("undo").hidden = !before;
  byId("undo").onclick = () => change(() => (restore(before), tell(""), loadForm()));
  if (text) byId("told").scrollIntoView({ block: "nearest" });
}

function askForm(method = state.method, system = state.system) {
  const offered = Object.fromEntries(Object.entries(state.typed).map(([name, { text }]) => [name, text]));
  return askJson("/form", { method, system, options: state.calcs[method]?.options ?? {}, offered });
}

async function loadForm(form) {
  form ??= await askForm();
  const now = calc();
  now.options = Object.fromEntries(form.options.map((option) => [option.name, option.choice]));
  if (now.unknown && !form.fields.some(({ name }) => name === now.unknown)) now.unknown = form.unknowns[0] ?? "";
  addFields(form);
  drawForm(form, () => change());
  history.replaceState(null, "", `#${state.method}`);
  byId("opened").hidden = !now.opened;
  byId("opened").replaceChildren(...withCode(now.opened?.about ?? ""));
}

async function chooseMethod(method) {
  const [before, form] = [calc(), await askForm(method)];
  // The unknown stays, where the method's usual one now has a value.
  const keepsUnknown = form.unknowns.includes(before?.unknown) && form.unknowns[0] in state.typed;
  const unknown = keepsUnknown ? before.unknown : form.unknowns[0] ?? "";
  state.calcs[method] ??= { options: {}, unknown, values: {}, units: {}, system: state.system };
  const name = before?.opened && before !== state.calcs[method] && `${before.opened.name} stays under ${state.method}.`;
  state.method = method;
  addFields(form);
  const left = calc().opened ? [] : carryInto(form).map((each) => `${each} = ${state.typed[each].text}`);
  tell([left.length && `Not used by this method, and kept for when you go back: ${left.join(", ")}.`, name].filter(Boolean).join(" "));
  await loadForm(form);
  // An opened calc keeps the units of its file.
  if (calc().system !== state.system) await switchTo(calc().opened ? calc().system : state.system, !calc().opened);
}

// A value that is switched back untouched returns as it was typed.
async function switchTo(system, converting = true) {
  const form = await askForm(state.method, system), now = calc();
  const numbers = Object.fromEntries(Object.entries(now.values).map(([name, { text }]) => [name, text]));
  const asked = { ...request(), system, numbers, units: {}, unknown: "" };
  const texts = converting ? await askJson("/convert", asked) : {};
  for (const [name, value] of Object.entries(now.values)) {
    // An uncertainty in per cent is of the value as typed, so 20 °C and 68 °F would not give the same.
    if (!(name in texts) || value.text !== numbers[name] || now.opened?.facts[name]?.uncertainty) continue;
    const text = value.switched?.to === value.text ? value.switched.from : texts[name];
    if (state.typed[name]?.text === value.text) state.typed[name].text = text;
    Object.assign(value, { text, switched: { from: value.text, to: text } });
  }
  Object.assign(now, { system: (state.system = system), units: {} });
  await loadForm(form);
}

// The old unknown is given the value that was found, which is an example's if what it came from was.
// With no answer, it has what was last typed for it.
async function solveFor(name) {
  const answer = await askJson("/work", request()).catch(() => null);
  const freed = fields.get(calc().unknown), found = answer?.found[calc().unknown]?.[1];
  if (found) setOwn(freed, `${found} ${freed.quantity.unit}`.trim(), examples().length ? EXAMPLE : undefined);
  calc().unknown = name;
  delete state.typed[name];
  drawValues();
}

async function reset() {
  const before = JSON.stringify(state);
  Object.assign(state, { head: {}, revision: {}, fluid: null, calcs: {}, typed: {} });
  await chooseMethod(state.method);
  tell("The form is back to its example.", { before });
}

async function open(file) {
  const before = JSON.stringify(state);
  try {
    if (file.size > MOST_FILE_BYTES) throw [{ text: "It is too large for the calculator. Open it with `calcreport edit`." }];
    const content = btoa(String.fromCharCode(...new Uint8Array(await file.arrayBuffer())));
    const { method, system, head, revision, fluid, options, unknown, numbers, holds, ...rest } =
      await askJson("/open", { opened: { name: file.name, content } });
    const values = Object.fromEntries(Object.entries(numbers).map(([name, text]) => [name, { text, hold: holds[name], opened: true }]));
    const opened = { name: file.name, content, ...rest };
    Object.assign(state, { method, system, head, revision, fluid, typed: {} });
    state.calcs = { [method]: { options, unknown, values, units: {}, system, opened } };
  } catch (problems) {
    const lines = [problems].flat().map(({ line, text, message }) => (line ? `Line ${line}: ${text}` : text ?? message));
    return tell(`${file.name} was not opened. ${lines.join(" ")}`, { refused: true });
  }
  await loadForm();
  for (const field of fields.values()) {
    const { text, hold } = valueOf(field);
    if (text && !hold) state.typed[field.name] = { text, description: field.description };
  }
  tell(`${file.name} has replaced what was in the form.`, { before });
}

function on(id, type, task) {
  byId(id).addEventListener(type, ({ target: { name, value } }) => change(() => task(value, name)));
}

on("method", "change", chooseMethod);
on("system", "change", (system) => switchTo(system));
on("unknown", "change", solveFor);
on("reset", "click", reset);
on("options", "change", (choice, name) => {
  Object.assign(calc(), { options: { ...calc().options, [name]: choice }, optionsChanged: true });
  return loadForm();
});
on("confirm-all", "click", () => {
  for (const field of examples()) setOwn(field, valueOf(field).text);
  drawMarks();
  byId("fields").querySelector("input").focus();
});
byId("other-example").querySelector("button").addEventListener("click", () => change(() => {
  const unlike = unlikeTheExample();
  // A form that has its answer lacks nothing, unless it is about to lose a value.
  const isWhole = latest && unlike.every((field) => field.number);
  for (const field of unlike) if (!isWhole || calc().values[field.name].text) calc().values[field.name] = exampleOf(field);
  calc().optionsChanged = false;
  return loadForm();
}));
byId("form").addEventListener("input", ({ target }) => {
  if (target.dataset.part) state[target.dataset.part][target.name] = target.value;
  if (target.dataset.part) change();
});
byId("open").addEventListener("click", () => byId("file").click());
byId("file").addEventListener("change", ({ target }) => {
  const [file] = target.files;
  target.value = "";
  if (file) change(() => open(file));
});
byId("copy").addEventListener("click", () => queue.then(copyResults));
addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.key !== "s") return;
  event.preventDefault();
  document.querySelector("[data-format=yaml]").click();
});
offerDownloads(() => queue.then(request), (format) => {
  const name = calc().opened?.name;
  if (name && format === "yaml") return name;
  return `${name?.replace(/\.\w+$/, "") || state.head.number?.trim() || state.method.replace(".", "_")}.${format}`;
});

const methods = new Map(await askJson("/methods"));
byId("method").append(...[...methods].map(([name, title]) => new Option(`${title} (${name})`, name)));
const named = () => (methods.has(location.hash.slice(1)) ? location.hash.slice(1) : state.method || "ro.liquid");
restore();
if (!methods.has(state.method)) state.method = "";
addEventListener("hashchange", () => change(() => chooseMethod(named())));
change(() => (named() === state.method ? loadForm() : chooseMethod(named())));
