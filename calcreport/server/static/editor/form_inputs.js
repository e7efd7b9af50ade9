// The inputs: the method's by their descriptions, and then the calc's own.
import { basis, calcs } from "./answers.js";
import { KINDS, button, choiceBox, fieldsOf, grid, hint, labelled, options, quantityBox, textBox } from "./fields.js";
import { fluidSection } from "./form_fluid.js";
import { solveFor } from "./form_method.js";
import { inputOffer } from "./formula.js";
import { act, page, state } from "./page.js";
import { keyName } from "./place.js";
import { adder, foldButton, nameBox, namedRows, removeTool, row, section } from "./rows.js";
import { methodOf, outlineOf, textUse, unknownSymbols } from "./symbols.js";
import { h } from "./view.js";

// Each way to give an input, with the keys that belong to it. The first key marks it.
const WAYS = {
  value: ["A value", ["value"]],
  from: ["A result of another calc", ["from", "symbol", "rev"]],
  row: ["A row that I choose from a table", ["row", "of"]],
  select: ["The first row of a table that passes", ["select", "least"]],
};
const KEYS = [...Object.values(WAYS).flatMap(([, keys]) => keys), "description", "source", "hold", "uncertainty", "kind"];

const wayOf = (input) => ["from", "row", "select"].find((way) => WAYS[way][1].some((key) => input.key(key).exists)) ?? "value";

function changeWay(spec, input, way) {
  const [table] = spec.key("tables").entries();
  const starts = {
    value: [["value", null]],
    from: [["from", null]],
    row: [["row", (table && outlineOf(table).rows[0]) ?? null], ["of", table?.name ?? null]],
    select: [["select", table?.name ?? null]],
  };
  const kept = input.entries().filter(({ name }) => !WAYS[wayOf(input)][1].includes(keyName(name)));
  act(input.set({ map: [...starts[way], ...kept.map(({ name, tree }) => [name, tree])] }));
}

// The control for a value of an input, here or in a case. `field` is the method's account of the input.
export function valueBox(spec, name, place, label, { field, placeholder, tidy, of = name } = {}) {
  const input = spec.key("inputs").entry(name);
  const table = input.key("of").text || input.key("select").text;
  const use = table ? { choices: outlineOf(spec.key("tables").entry(table)).rows } : field?.isText ? field : textUse(spec, name);
  if (use?.choices?.length) {
    const edits = (text) => (text ? place.set(text) : tidy ?? place.set(null));
    return choiceBox(place, label, use.choices, { class: "value", blank: placeholder || "Choose…", edits });
  }
  if (!use) return quantityBox(place, label, { name: of, units: field?.units, unit: field?.unit, placeholder, tidy });
  return [
    textBox(place, label, { class: "value", placeholder, tidy, keep: !tidy, list: `texts ${place.id}` }),
    h("datalist", { id: `texts ${place.id}` }, options((use.samples ?? []).map((text) => [text, text]))),
  ];
}

// A new calc has its method's example values, each under this hold.
const isExample = (input) => input.key("hold").text === "Example value";

// The place of an input's value. A value of the user's own takes away the hold on an example.
function valuePlace(input) {
  const place = input.key("value", "value");
  if (!isExample(input)) return place;
  const usual = place.set.bind(place);
  const set = (value) => (input.entries().length > 2 ? [...usual(value), ...input.key("hold").remove()] : input.set(value));
  return Object.assign(place, { set });
}

function mainControl(spec, input, { field, placeholder }) {
  const { name } = input, way = wayOf(input), label = `Value of ${name}`;
  if (way === "from") return [
    textBox(input.key("from"), `Calc that ${name} is from`,
      { class: "value", keep: true, placeholder: "Calc's number", list: `calcs ${input.id}` }),
    page.unfolded.has(input.id) && h("datalist", { id: `calcs ${input.id}` }, options(calcs())),
  ];
  if (way === "select") return h("span", { class: "value hint" },
    `The first row of ${input.key("select").text || "a table"} that passes`);
  if (way === "row") return valueBox(spec, name, input.key("row"), `Row of ${name}`);
  // A method's input is always listed, so one that is emptied is taken out of the file.
  const tidy = field && input.entries().length < 2 ? input.remove() : undefined;
  return valueBox(spec, name, valuePlace(input), label, { field, placeholder, tidy });
}

function details(spec, input, isOwn) {
  const way = wayOf(input), field = fieldsOf(input, input.name, "value");
  const tables = spec.key("tables").entries().map(({ name }) => name);
  const ways = Object.entries(WAYS).map(([key, [words]]) => [key, words]);
  const table = (key) => field(key, "Table", { choices: tables, edits: (text) => input.key(key).set(text || null) });
  return grid(
    field("source", "Source", { wide: true, list: "references", placeholder: "A reference's key, or any words" }),
    field("hold", "Hold", { wide: true, placeholder: "Why it is not yet confirmed. A hold blocks approval." }),
    !isOwn && field("description", "Description", { wide: true, placeholder: "In place of the method's" }),
    ["value", "from"].includes(way) && [
      field("uncertainty", "Uncertainty", { placeholder: "2 %, or 0.5 mm" }),
      field("kind", "Pressure or temperature", { choices: KINDS, blank: "As its unit and name say" }),
    ],
    labelled("Given as", h("select", { "aria-label": `How ${input.name} is given`, value: way,
      onchange: ({ target }) => changeWay(spec, input, target.value) }, options(ways)), { wide: true }),
    way === "from" && [field("symbol", "Its symbol there", { placeholder: input.name }), field("rev", "Revision cited")],
    way === "row" && table("of"),
    way === "select" && [table("select"),
      field("least", "Try rows in order", { choices: outlineOf(spec.key("tables").entry(input.key("select").text)).columns,
        blank: "As listed" })],
  );
}

// What the unfolded row would show, in a few words.
function remarks(input, ...others) {
  const [source, hold, uncertainty] = ["source", "hold", "uncertainty"].map((key) => input.key(key).text);
  const isFolded = !page.unfolded.has(input.id);
  const words = [...others, isFolded && source && `Source: ${source}`,
    isFolded && uncertainty && `± ${uncertainty}`].filter(Boolean);
  const isHeld = isFolded && hold && !/^(no|false|off)$/i.test(hold);
  const value = valuePlace(input);
  const keep = () => act(value.set(value.tree), input.path);
  const held = isHeld && (isExample(input)
    ? [h("span", { class: "hold" }, "An example value. "),
      button("Keep it", keep, { class: "link", "aria-label": `Keep the value of ${input.name}` })]
    : h("span", { class: "hold" }, `On hold: ${hold}`));
  return (words.length > 0 || held) && hint(held, held && words.length > 0 && " · ", words.join(" · "));
}

// Enter in a value goes to the next one, as in a spreadsheet.
function onkeydown(event) {
  const values = [...event.target.closest("section").querySelectorAll(".input > .line :is(.number, select.value, input.value), .adder input")];
  if (event.key !== "Enter" || !event.target.matches("input") || !values.includes(event.target)) return;
  event.preventDefault();
  const next = values[values.indexOf(event.target) + 1];
  next.focus();
  next.select?.();
}

// The inputs that an error asks for, and that the spec lacks.
const askedFor = (inputs) => state.work.problems.flatMap(({ path = [], also = [] }) => [path, ...also])
  .filter((path) => path.length === 2 && path[0] === inputs.name && !inputs.entry(path[1]).exists).map(([, name]) => name);

function methodRows(spec, form) {
  const inputs = spec.key("inputs"), showsAll = page.unfolded.has("optional inputs");
  const absent = form.unknowns.filter((name) => !inputs.entry(name).exists);
  const methodRow = (field) => {
    const input = inputs.entry(field.name), fromProject = basis().find(({ name }) => name === field.name);
    const placeholder = absent.length === 1 && absent[0] === field.name ? "to be found"
      : fromProject ? "from project" : field.fromFluid && !spec.key("fluid").isEmpty ? "from fluid" : "";
    const usual = field.default && `The default is ${`${field.default} ${field.units.find(([text]) => text === field.unit)?.[1] ?? field.unit}`.trim()}`;
    return row(input, `input ${field.name}`, {
      key: field.name, kind: "input", keys: KEYS, onkeydown,
      line: [
        h("span", { class: "grow about" }, h("span", { class: "symbol", markup: field.symbol }),
          h("span", {}, input.key("description").text || field.description)),
        mainControl(spec, input, { field, placeholder }),
      ],
      tools: h("span", { class: input.exists ? "" : "unseen-tool" }, removeTool(`input ${field.name}`, input.remove())),
      below: remarks(input, input.isEmpty
        ? usual || (field.typical && !placeholder && `Typically ${field.typical}`)
        : placeholder === "from fluid" && "Typed, so the fluid's value is not used"),
      more: () => details(spec, input, false),
    });
  };
  const [needed, optional] = [true, false].map((wanted) => form.fields.filter((field) => field.needed === wanted));
  const shown = optional.filter(({ name }) => showsAll || inputs.entry(name).exists || askedFor(inputs).includes(name));
  return [
    solveFor(spec, form),
    h("div", { class: "rows" }, needed.map(methodRow)),
    shown.length > 0 && h("h3", {}, "Optional"),
    h("div", { class: "rows" }, shown.map(methodRow)),
    (showsAll || shown.length < optional.length) &&
      foldButton("optional inputs", `Show ${optional.length - shown.length} more that you may give`, "Hide those that are blank"),
    form.usage && h("details", {}, h("summary", {}, "What to give this method"), hint(form.usage)),
  ];
}

function ownRows(spec, form) {
  const inputs = spec.key("inputs");
  const isOwn = (name) => !form?.fields.some((field) => field.name === name);
  const own = inputs.entries().filter(({ name }) => isOwn(name));
  return [
    namedRows(inputs, "input", (input, name) => ({
      kind: "input", keys: KEYS, onkeydown,
      line: [
        nameBox(inputs, input, `Symbol of ${name}`),
        mainControl(spec, input, { placeholder: "Number and unit" }),
        textBox(input.key("description", "value"), `Description of ${name}`, { class: "grow", placeholder: "Description" }),
      ],
      below: remarks(input),
      more: () => details(spec, input, true),
    }), own),
    inputOffer(spec, [...new Set([...unknownSymbols(spec).values(), askedFor(inputs).filter(isOwn)].flat())]),
    adder(inputs, "Add input", "Symbol of a new input", { placeholder: "Symbol, such as D" }),
  ];
}

// A named fluid needs fields for the state at which it is looked up, unless it gives its own.
function withFluidState(spec, form) {
  const fluid = spec.key("fluid");
  if (!form || fluid.isEmpty) return form;
  const added = form.fluidState.filter(({ name }) => !fluid.key(name === "T" ? "temperature" : "pressure").exists &&
    !form.fields.some((field) => field.name === name));
  return { ...form, fields: [...form.fields, ...added.map((field) => ({ ...field, needed: true }))] };
}

// The edits that take out the example values of a fluid's properties, which would win over the fluid's own.
const withoutExampleProperties = (spec, form) => (form?.fields ?? []).filter(({ fromFluid }) => fromFluid)
  .map(({ name }) => spec.key("inputs").entry(name)).filter(isExample).flatMap((input) => input.remove());

export function inputsForm(spec) {
  const form = withFluidState(spec, methodOf(spec));
  if (form === undefined) return hint("Reading the method…");
  const offered = basis().filter(({ name }) => !spec.key("inputs").entry(name).exists);
  return [
    section("Inputs", spec.key("inputs"), "Type each value with its unit. More holds its source, hold and uncertainty.",
      form && [methodRows(spec, form), h("h3", {}, "Your own")],
      ownRows(spec, form),
      offered.length > 0 && hint(`The project also gives ${offered.map(({ name, value }) => (value ? `${name} = ${value}` : name)).join(", ")}.`)),
    fluidSection(spec, withoutExampleProperties(spec, form)),
  ];
}
