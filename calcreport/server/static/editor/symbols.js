// What the calc's names mean, read from its tree, so that they are known even while it cannot be worked.
import { basis, methodForm, tableOutline, typesetFormula } from "./answers.js";
import { keyName } from "./place.js";

export const STEP_KINDS = ["equation", "heading", "text", "image", "table", "plot", "use", "if", "each", "check"];
const NAME = /^[\p{L}_][\p{L}\p{N}_'′.]*$/u;
const TRUTHS = /^(yes|no|true|false|on|off)$/i;

export const kindOf = (step) => step.entries().map(({ name }) => keyName(name)).find((key) => STEP_KINDS.includes(key)) ??
  "equation";
export const methodOf = (spec) => methodForm(spec.key("method").text, spec.key("options"));
// As the engine spells a name: P₁ is P_1.
const normal = (name) => name.replace(/_?([₀-₉]+)/gu, "_$1").normalize("NFKC");

// Returns a function of the spec that is worked out once for each tree. A drawing asks many times.
function once(make) {
  let last = {};
  return (spec) => (last.made && last.tree === spec.tree ? last : (last = { tree: spec.tree, made: make(spec) })).made;
}

// Every step and check, however deep: its place, kind, formula, and the table whose rows it is worked for.
export const everyStep = once((spec) => stepsWithin(spec, ""));

function stepsWithin(holder, table) {
  const within = (key, kindFor) => holder.key(key).items().flatMap((place) => {
    const kind = kindFor(place);
    const formula = ["equation", "check", "if"].includes(kind) ? place.key(kind, kind).text : "";
    const inner = ["if", "each"].includes(kind) ? stepsWithin(place, place.key("each").text || table) : [];
    return [{ place, kind, formula, table }, ...inner];
  });
  return [...["steps", "then", "else"].flatMap((key) => within(key, kindOf)), ...within("checks", () => "check")];
}

// What formulas call a table's columns, and the names of its rows.
export function outlineOf(table) {
  if (table.key("file").text) return tableOutline(table) ?? { columns: [], rows: [] };
  const column = ({ text }) => text.replace(/\s*[[(].*$/, "").trim().replace(/[^\p{L}\p{N}_'′]+/gu, "_");
  return {
    columns: table.key("columns").items().map(column).filter(Boolean),
    rows: table.key("rows").items().map((row) => row.items()[0]?.text).filter(Boolean),
  };
}

// The symbols that the calc's own steps work out.
export function results(spec) {
  return everyStep(spec).flatMap(({ place, kind, formula, table }) => {
    const name = formula.split("=")[0].trim().replace(/^(?:gauge|celsius|fahrenheit|absolute|turns|angular)\((.*)\)$/, "$1");
    if (kind !== "equation" || !formula.includes("=") || !NAME.test(name)) return [];
    return [{ name, table, description: place.key("description", "equation").text }];
  });
}

// Each name that a formula may use, with its description. Within `each`, give the table's name.
export function namesIn(spec, table = "") {
  const names = new Map();
  const add = (name, description = "") => names.get(name) || names.set(name, description);
  const tables = spec.key("tables");
  const columnsOf = (name) => outlineOf(tables.entry(name)).columns;
  for (const column of table ? columnsOf(table) : []) add(column, `This row of ${table}`);
  for (const input of spec.key("inputs").entries()) {
    add(input.name, input.key("description", "value").text);
    const from = input.key("of").text || input.key("select").text;
    for (const column of from ? columnsOf(from) : []) add(`${input.name}.${column}`, `The chosen row of ${from}`);
  }
  for (const result of results(spec)) {
    if (result.table) add(`${result.table}.${result.name}`, result.description);
    if (!result.table || result.table === table) add(result.name, result.description);
  }
  for (const { name, description } of [...(methodOf(spec)?.symbols ?? []), ...basis()]) add(name, description);
  for (const { name } of tables.entries()) {
    add(name, "A table");
    for (const column of columnsOf(name)) add(`${name}.${column}`, `A column of ${name}`);
  }
  for (const { place } of everyStep(spec).filter(({ kind }) => kind === "use")) {
    const prefix = place.key("as").text && `${place.key("as").text}.`;
    const form = methodForm(place.key("use").text, place.key("options"));
    for (const { name, description } of form?.symbols ?? []) add(prefix + name, description);
  }
  for (const symbol of spec.key("symbols").entries()) {
    if (names.has(symbol.name)) add(symbol.name, symbol.key("description", "description").text);
  }
  return names;
}

// The author's own functions, each as its name and its usage.
export function ownFunctions(spec) {
  const heads = everyStep(spec).map(({ formula }) => /^\s*([\p{L}_][\p{L}\p{N}_]*)\s*\([^()]*\)(?=\s*=[^=])/u.exec(formula));
  return heads.filter(Boolean).map(([usage, name]) => ({ name, usage, description: "Your own function" }));
}

// For each formula's place, the symbols in it that nothing gives a value to.
export function unknownSymbols(spec) {
  const unknown = new Map();
  if (spec.key("method").text && !methodOf(spec)) return unknown;
  const hasValue = (symbol) => ["default", "constant", "property"].some((key) => symbol.key(key).exists);
  const others = [...spec.key("find").words, ...spec.key("symbols").entries().filter(hasValue).map(({ name }) => name)];
  const known = new Map();
  for (const { place, formula, table } of everyStep(spec)) {
    if (!known.has(table)) known.set(table, new Set([...namesIn(spec, table).keys(), ...others].map(normal)));
    const isUnknown = (name) => !known.get(table).has(normal(name)) && !name.includes(".") && !TRUTHS.test(name);
    unknown.set(place.id, (typesetFormula(formula)?.symbols ?? []).filter(isUnknown));
  }
  return unknown;
}

// The formulas as one text, in which every condition stands within if(…, so that all are searched alike.
const allFormulas = once((spec) => everyStep(spec).map(({ kind, formula }) =>
  (kind === "equation" ? formula : `if(${formula},`)).join("\n"));

// How the formulas use an input that is no number: `choices` are all that it may hold, and `samples` are
// texts that it is compared with. It returns null for a number.
export function textUse(spec, name) {
  const formulas = allFormulas(spec);
  const word = `(?<![\\w.])${name.replace(/[^\p{L}\p{N}_]/gu, ".")}(?![\\w.])`;
  const found = (pattern) => [...formulas.matchAll(new RegExp(pattern, "gu"))].map((match) => match[1]);
  const [table] = found(`lookup_named\\(\\s*(\\w+)[^,]*,\\s*${word}\\s*\\)`);
  const rows = table ? outlineOf(spec.key("tables").entry(table)).rows : [];
  if (rows.length) return { choices: rows };
  if (found(`(?:\\bif\\(|\\b(?:and|or|not)\\s)\\s*(${word})\\s*(?:,|\\b(?:and|or)\\b)`).length) return { choices: ["yes", "no"] };
  const samples = found(`${word}\\s*[=!]=\\s*["“']([^"”']+)`);
  return samples.length ? { samples: [...new Set(samples)] } : null;
}
