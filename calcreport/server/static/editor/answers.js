// What the forms ask the server, apart from edits. Each function returns what is known now, asks for
// whatever is not, and has the page drawn again when that comes.
import { call } from "./api.js";
import { redraw, state } from "./page.js";
import { Place } from "./place.js";

const known = new Map();

// Undefined until the server has answered, and null where it refused. A refusal holds until the text changes.
function answer(route, key, body = {}) {
  const name = JSON.stringify([route, key]);
  const entry = known.get(name) ?? {};
  const isDue = entry.value === undefined || (entry.value === null && entry.text !== state.text);
  if (isDue && !entry.isAsked) {
    known.set(name, Object.assign(entry, { isAsked: true, text: state.text }));
    call(route, { spec: state.spec, text: state.text, ...body })
      .catch(() => null)
      .then((value) => Object.assign(entry, { value, isAsked: false }))
      .then(redraw);
  }
  return entry.value;
}

// The same, for an answer that comes from the text, which must first have caught up with the edits.
function onceSettled(route, key, body) {
  return state.busy ? known.get(JSON.stringify([route, key]))?.value : answer(route, key, body);
}

const system = () => new Place([], state.tree).key("units").text.toLowerCase();

export const functions = () => answer("lists")?.functions ?? [];
export const fluids = () => answer("lists")?.fluids;
export const methods = () => answer("methods") ?? [];
// The number and title of each other calc that has a number.
export const calcs = () => (answer("register")?.rows ?? []).filter(({ spec, number }) => number && spec !== state.spec)
  .map(({ number, title }) => [number, title]);
export const basis = () => answer("basis", "", { text: "title: Any" }) ?? [];
export const unitsLike = (unit) => (unit && answer("units", [unit, system()], { unit, system: system() })) || [];

// The columns and rows of a table that is in a file.
export const tableOutline = (table) => onceSettled("table", [table.name, table.tree], { table: table.name });

const lastForms = new Map();

// The form of a method. While that of other options is on its way, the last one stands.
export function methodForm(method, optionsPlace) {
  if (!method) return null;
  const options = Object.fromEntries(optionsPlace.entries().map((option) => [option.name, option.text]));
  const form = onceSettled("form", [method, options, system()], { method, options });
  if (form !== undefined) lastForms.set(method, form);
  return lastForms.get(method);
}

const typeset = new Map();
const wanted = new Set();
let isAsking = false;

// A formula's `maths` and `symbols`, or undefined until they are known.
export function typesetFormula(formula) {
  if (!formula) return { maths: null, symbols: [] };
  const entry = typeset.get(formula);
  // A call that could not be read may be of a function or a table that has been added since.
  if (!entry || (!entry.maths && formula.includes("(") && entry.text !== state.text && !state.busy)) {
    if (!isAsking) wanted.add(formula);
    queueMicrotask(askForMaths);
  }
  return entry;
}

// One request at a time. The drawing that follows it asks for whatever has been typed meanwhile.
async function askForMaths() {
  if (isAsking || !wanted.size) return;
  const [formulas, { text }] = [[...wanted], state];
  wanted.clear();
  isAsking = true;
  try {
    const answers = await call("typeset", { spec: state.spec, text, formulas });
    formulas.forEach((formula, index) => typeset.set(formula, { ...answers[index], text }));
    redraw();
  } catch {
    // The next drawing asks again.
  } finally {
    isAsking = false;
  }
}
