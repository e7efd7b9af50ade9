// Cases, which are named changes to the inputs, and sweeps.
import { fieldsOf, grid, textBox, tickBox, wordsBox } from "./fields.js";
import { valueBox } from "./form_inputs.js";
import { fileFields } from "./form_tables.js";
import { act, page } from "./page.js";
import { keyName } from "./place.js";
import { addButton, adder, described, foldButton, listRows, nameBox, namedRows, picker, removeTool, section } from "./rows.js";
import { methodOf, namesIn } from "./symbols.js";
import { pasteBox } from "./table_grid.js";
import { isMap, mapOf } from "./tree.js";
import { h } from "./view.js";

const CASE_KEYS = ["description", "fix", "solve", "full"];

const holding = (field) => [
  field("fix", "Results held at their base values", { box: wordsBox, placeholder: "d" }),
  field("solve", "Inputs solved for instead", { box: wordsBox, placeholder: "Only if asked" }),
];

function caseParts(spec, cases, entry, name) {
  const label = `case ${name}`, field = fieldsOf(entry, label), names = namesIn(spec);
  const [inputs, fields] = [spec.key("inputs"), methodOf(spec)?.fields ?? []];
  const changes = entry.entries().filter((change) => !CASE_KEYS.includes(keyName(change.name)));
  const changeable = [...new Set([...inputs.entries(), ...fields].map((each) => each.name))].filter((symbol) =>
    !entry.entry(symbol).exists);
  const baseOf = (symbol) => inputs.entry(symbol).key("row").text || inputs.entry(symbol).key("value", "value").text || null;
  const held = entry.key("fix").words;
  return {
    kind: "block",
    line: [nameBox(cases, entry, `Name of ${label}`, { class: "key long" }),
      textBox(entry.key("description"), `Description of ${label}`, { class: "grow", placeholder: "Description" })],
    below: h("div", { class: "inner" },
      namedRows(entry, `${label}'s change of`, (change, symbol) => ({
        tools: removeTool(`${symbol} from ${label}`, change.remove()),
        line: [
          h("span", { class: "grow about" }, h("span", { class: "symbol" }, symbol), h("span", {}, names.get(symbol))),
          valueBox(spec, symbol, change, `${symbol} in ${label}`,
            { field: fields.find((each) => each.name === symbol), of: `${symbol} in ${label}` }),
        ],
      }), changes),
      picker("Change it", `Input to change in ${label}`, changeable.map((symbol) => described([symbol, names.get(symbol)])),
        (symbol) => act(entry.entry(symbol).set(baseOf(symbol)), [...entry.path, symbol]), "Input to change"),
      held.length > 0 && !page.unfolded.has(entry.id) && h("p", { class: "hint" }, `Held at the base value: ${held.join(", ")}`)),
    more: () => grid(holding(field), tickBox(entry.key("full"), "Work this case in full on the sheet", `Work ${label} in full`)),
  };
}

function casesSection(spec) {
  const cases = spec.key("cases");
  const isInFile = isMap(cases.tree) ? cases.key("table").text : !cases.isEmpty || page.unfolded.has("cases file");
  const help = "A case changes some inputs, and stands beside the base on the sheet. One failing case fails the calc.";
  const field = fieldsOf(cases, "the cases", "table");
  return section("Cases", cases, help,
    isInFile
      ? grid(field("table", "File", { wide: true, tidy: cases.remove(), placeholder: "lines.xlsx, with a case in each row" }),
        holding(field), fileFields(field))
      : [
        namedRows(cases, "case", (entry, name) => caseParts(spec, cases, entry, name)),
        adder(cases, "Add case", "Name of a new case",
          { placeholder: "Name, such as Maximum flow", wanted: (row) => row.querySelector("select") }),
        h("div", { class: "buttons" }, pasteBox("Paste cases from Excel",
          "Or paste from Excel here: a case in each row, under the symbols",
          (text) => [{ op: "paste", path: cases.path, text }])),
      ],
    cases.isEmpty && foldButton("cases file", "Take the cases from a CSV or XLSX file", "Type the cases here"));
}

function sweepsSection(spec) {
  const sweeps = spec.key("sweeps"), names = namesIn(spec);
  const inputs = spec.key("inputs").entries().map(({ name }) => described([name, names.get(name)]));
  return section("Sweeps", sweeps, "A table and a chart of results over a range of one input.",
    listRows(sweeps, "sweep", (sweep, label) => {
      const field = fieldsOf(sweep, label);
      return {
        keys: ["vary", "from", "to", "points", "scale", "show", "fix", "solve"], kind: "block",
        line: h("div", { class: "grow" }, field("vary", "Input to vary",
          { choices: inputs, edits: (text) => sweep.key("vary").set(text || null) })),
        below: grid(
          field("from", "From", { keep: true, placeholder: "With its unit" }),
          field("to", "To", { keep: true, placeholder: "With its unit" }),
          field("show", "Results to show", { box: wordsBox, placeholder: "The headline results" }),
          field("points", "Points", { placeholder: "11", inputmode: "numeric" })),
        more: () => grid(holding(field), field("scale", "Spacing",
          { choices: [["linear", "Even"], ["log", "Logarithmic"]], blank: "Even (the default)" })),
      };
    }),
    h("div", { class: "buttons" }, addButton("Sweep", sweeps, mapOf({ vary: null, from: null, to: null }), [],
      { "aria-label": "Add sweep" })));
}

export const casesForm = (spec) => [casesSection(spec), sweepsSection(spec)];
