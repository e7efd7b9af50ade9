// The steps: equations, words, and blocks that hold steps of their own.
import { KINDS, choiceBox, fieldsOf, grid, hint, lead, messages, proseBox, textBox, tickBox } from "./fields.js";
import { checkParts, checkRows } from "./form_checks.js";
import { findSection } from "./form_method.js";
import { subCalculation } from "./form_sub_calculation.js";
import { formulaBox, inputOffer, maths } from "./formula.js";
import { act, page } from "./page.js";
import { addButton, adder, foldButton, insertItem, listRows, nameBox, namedRows, section } from "./rows.js";
import { kindOf, unknownSymbols } from "./symbols.js";
import { tableGrid } from "./table_grid.js";
import { mapOf } from "./tree.js";
import { h } from "./view.js";

// What each button adds. Within a block, only the first is offered until more are asked for.
const NEW_STEPS = [
  ["Equation", null],
  ["Heading", mapOf({ heading: null })],
  ["Text", mapOf({ text: null })],
  ["If", mapOf({ if: null, then: [null] })],
  ["Each row", mapOf({ each: null, steps: [null] })],
  ["Sub-calculation", mapOf({ use: null })],
  ["Check", mapOf({ check: null })],
  ["Plot", mapOf({ plot: null, from: null, to: null })],
  ["Picture", mapOf({ image: null })],
  ["Table", mapOf({ table: null })],
];

// The parts of each kind of step. `within` holds the spec, the table of any `each`, and the unknown symbols.
const PARTS = {
  equation(step, label, { spec, table, unknown, addNext }) {
    const field = fieldsOf(step, label, "equation"), place = (key) => step.key(key, "equation");
    return {
      keys: ["equation", "description", "unit", "reference", "digits", "kind", "as_written"],
      line: formulaBox(place("equation"), `Formula of ${label}`, { table, onEnter: addNext, placeholder: "A = pi*D^2/4" }),
      below: [
        maths(place("equation")),
        h("div", { class: "line quiet" },
          textBox(place("description"), `Description of ${label}`, { class: "grow", placeholder: "Description" }),
          textBox(place("unit"), `Unit of ${label}`, { class: "short", placeholder: "Unit to show", spellcheck: "false" })),
        inputOffer(spec, unknown.get(step.id)),
      ],
      more: () => grid(
        field("reference", "Reference", { wide: true, list: "references" }),
        field("digits", "Significant digits", { placeholder: "4", inputmode: "numeric" }),
        field("kind", "Pressure or temperature", { choices: KINDS, blank: "As the formula shows" }),
        tickBox(place("as_written"), "Its factors and readings are meant as written", `As written, for ${label}`),
      ),
    };
  },
  heading: (step, label) => ({
    keys: ["heading"], kind: "heading",
    line: textBox(step.key("heading"), `Heading of ${label}`, { class: "grow", keep: true, placeholder: "Heading" }),
  }),
  text: (step, label) => ({
    keys: ["text"],
    line: proseBox(step.key("text"), `Words of ${label}`, { class: "grow", keep: true, placeholder: "A paragraph" }),
  }),
  image: (step, label) => ({
    keys: ["image", "caption"],
    line: [lead("Picture"), textBox(step.key("image"), `Picture of ${label}`,
      { class: "grow", keep: true, placeholder: "sketch.png, beside this calc's file" })],
    below: fieldsOf(step, label)("caption", "Caption"),
  }),
  table: (step, label) => ({
    keys: ["table", "columns", "rows"],
    line: [lead("Table"), textBox(step.key("table"), `Caption of ${label}`,
      { class: "grow", keep: true, placeholder: "Caption" })],
    below: tableGrid(step, label),
  }),
  plot(step, label, { table }) {
    const field = fieldsOf(step, label);
    return {
      keys: ["plot", "from", "to", "vary", "caption", "unit"],
      line: [lead("Plot"), formulaBox(step.key("plot"), `Formula of ${label}`, { table, keep: true, placeholder: "M(x)" })],
      below: grid(field("from", "From", { box: formulaBox, keep: true }), field("to", "To", { box: formulaBox, keep: true })),
      more: () => grid(field("caption", "Caption", { wide: true }), field("vary", "Variable"), field("unit", "Unit")),
    };
  },
  use: subCalculation,
  if(step, label, within) {
    const field = fieldsOf(step, label);
    return {
      keys: ["if", "then", "else", "description", "reference", "as_written"], kind: "block",
      line: [lead("If"), formulaBox(step.key("if"), `Condition of ${label}`,
        { table: within.table, keep: true, placeholder: "e <= L/6", onEnter: () => act([], [...step.key("then").path, 0]) })],
      below: [
        maths(step.key("if")),
        inputOffer(within.spec, within.unknown.get(step.id)),
        inner("Then", step.key("then"), stepList(step.key("then"), `${label} then`, within)),
        inner("Otherwise", step.key("else"), stepList(step.key("else"), `${label} otherwise`, within)),
      ],
      more: () => grid(
        field("description", "Description", { wide: true }),
        field("reference", "Reference", { wide: true, list: "references" }),
        tickBox(step.key("as_written"), "Its factors and readings are meant as written", `As written, for ${label}`),
      ),
    };
  },
  each(step, label, outer) {
    const [each, start] = [step.key("each"), step.key("start")], within = { ...outer, table: each.text };
    const tables = within.spec.key("tables").entries().map(({ name }) => name);
    const blank = tables.length ? "Choose a table…" : "First add a table, under Tables";
    return {
      keys: ["each", "steps", "checks", "start"], kind: "block",
      line: [lead("For each row of"), choiceBox(each, `Table of ${label}`, tables,
        { class: "grow", blank, edits: (text) => each.set(text || null) })],
      below: [
        inner("Work", step.key("steps"), stepList(step.key("steps"), `${label} row`, within)),
        inner("Check", step.key("checks"), checkRows(step.key("checks"), `${label} row`, within)),
      ],
      more: () => [
        hint("A step may use previous.x, the value in the row before. Give its value for the first row here."),
        namedRows(start, "starting value", (entry, name) => ({
          line: [nameBox(start, entry, `Symbol of starting value ${name}`),
            formulaBox(entry, `Starting value of ${name}`, { keep: true })],
        })),
        adder(start, "Add starting value", `Symbol of a new starting value of ${label}`, { placeholder: "Symbol" }),
      ],
    };
  },
  check(step, label, within) {
    const parts = checkParts(step, label, within, "");
    return { ...parts, line: [lead("Check"), parts.line] };
  },
};

const inner = (title, place, body) => h("div", { class: "inner", "data-path": place.id }, h("h3", {}, title), messages(), body);

// `owner` names the block that holds the list, and is empty for the calc's own steps.
function stepList(list, owner, within) {
  const fold = `kinds ${list.id}`;
  const offered = owner && !page.unfolded.has(fold) ? NEW_STEPS.slice(0, 1) : NEW_STEPS;
  return [
    listRows(list, owner ? `${owner} step` : "step", (step, label, index) => {
      const kind = kindOf(step), addNext = () => insertItem(list, index + 1, null);
      const parts = PARTS[kind](step, label, { ...within, addNext });
      // A row of another kind is drawn afresh, and takes over no control of the row that stood there.
      return { ...parts, key: `${index} ${kind}` };
    }),
    h("div", { class: "buttons" },
      offered.filter(([name]) => name !== "Each row" || !within.table).map(([name, value]) =>
        addButton(name, list, value, [], { key: name, "aria-label": `Add ${name.toLowerCase()}${owner && ` to ${owner}`}` })),
      owner && foldButton(fold, "Other steps", "Fewer")),
  ];
}

export function stepsForm(spec) {
  const help = "Write every *, and ^ for a power. Steps may come in any order. Enter starts the next one.";
  return [
    section("Steps", spec.key("steps"), help, stepList(spec.key("steps"), "",
      { spec, table: "", unknown: unknownSymbols(spec) })),
    !spec.key("method").text && findSection(spec),
  ];
}
