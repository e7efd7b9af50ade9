// The calculator's controls, drawn from its state.
import { EXAMPLE, calc, exampleOf, isSaturated, setOwn, state, valueOf } from "./calculator_state.js";
import { fluidPicker } from "./fluid_picker.js";
import { quantityField } from "./quantity_field.js";
import { byId, element } from "./shared.js";

// Each symbol's field as the server describes it, with its `row` and its `quantity` control.
export let fields = new Map();
let picker;

function makeField(field, onChange) {
  const row = byId("field").content.firstElementChild.cloneNode(true);
  const part = (selector) => row.querySelector(selector);
  const quantity = quantityField({
    id: `field-${field.name}`,
    name: field.name,
    units: field.units,
    unit: calc().units[field.name] ?? field.unit,
    onInput(text, { unitAlone }) {
      const { hold, opened } = valueOf(field);
      // A hold that came with a file is its author's, and is cleared only by Confirm.
      const stays = unitAlone || (opened && hold !== EXAMPLE);
      if (text || !unitAlone) setOwn(field, text, stays ? hold : undefined);
      calc().units[field.name] = quantity.unit;
      drawMarks();
      onChange();
    },
  });
  part("label").after(quantity.element);
  part("label").htmlFor = quantity.number.id;
  quantity.number.setAttribute("aria-describedby", (part(".remarks").id = `remarks-${field.name}`));
  part(".symbol").innerHTML = field.symbol;
  part(".symbol").title = field.name;
  part(".description").textContent = field.description;
  part("button").setAttribute("aria-label", `Confirm ${field.name}`);
  part("button").addEventListener("click", () => {
    setOwn(field, valueOf(field).text);
    drawMarks();
    quantity.number.focus();
    onChange();
  });
  return { ...field, row, quantity };
}

function makeOption(option) {
  const choices = Object.entries(option.choices).map(([choice, text]) => new Option(text || choice, choice));
  const select = element("select", { name: option.name, id: `option-${option.name}` }, ...choices);
  select.value = option.choice;
  return element("label", { className: "choice" }, `${option.description || option.name} `, select);
}

export function drawForm(form, onChange) {
  const focused = document.activeElement.id;
  byId("description").textContent = form.description;
  byId("title").placeholder = form.title;
  byId("options").replaceChildren(...form.options.map(makeOption));
  fields = new Map(form.fields.map((field) => [field.name, makeField(field, onChange)]));
  const unknowns = [...new Set([...form.unknowns, calc().unknown])];
  const described = (name) => (name ? `${fields.get(name).description} (${name})` : "Nothing: all are given");
  byId("unknown").replaceChildren(...unknowns.map((name) => new Option(described(name), name)));
  byId("solve").hidden = unknowns.length < 2;
  for (const field of fields.values()) field.usual = Boolean(field.number) || unknowns.includes(field.name);
  picker ??= fluidPicker({
    fluids: form.fluids,
    onChange(fluid) {
      state.fluid = fluid;
      drawValues();
      onChange();
    },
  });
  if (!picker.element.isConnected) byId("fluid-row").append(picker.element);
  byId("fluid-row").hidden = !form.fields.some((field) => field.fluid === "supplied");
  drawValues();
  if (focused) byId(focused)?.focus();
}

export function drawValues() {
  for (const id of ["method", "system"]) byId(id).value = state[id];
  byId("unknown").value = calc().unknown;
  picker.value = state.fluid;
  for (const box of document.querySelectorAll("[data-part]")) {
    const text = state[box.dataset.part][box.name] ?? "";
    // A date from a file may be in a form that the browser's date box would drop.
    if (box.name === "date") box.type = /^(\d{4}-\d\d-\d\d)?$/.test(text) ? "date" : "text";
    if (box.value !== text) box.value = text;
  }
  const [usual, optional] = [[], []];
  for (const field of fields.values()) {
    const { text } = valueOf(field);
    field.quantity.value = text;
    field.row.classList.toggle("unknown", (field.quantity.number.readOnly = field.name === calc().unknown));
    if (field.only_for_fluid && !state.fluid && !text) continue;
    (field.usual || text || (state.fluid && field.fluid === "state") ? usual : optional).push(field.row);
  }
  for (const [id, rows] of [["fields", usual], ["optional", optional]]) {
    const shown = byId(id).children;
    if (shown.length !== rows.length || rows.some((row, index) => row !== shown[index])) byId(id).replaceChildren(...rows);
  }
  drawMarks();
}

function hintOf(field, text) {
  const facts = Object.entries(calc().opened?.facts[field.name] ?? {});
  const hints = facts.map(([key, fact]) => (text ? `Its ${key}: ${fact}.` : `With no value, its ${key} is not saved.`));
  if (state.fluid && field.fluid === "supplied") {
    hints.push(text ? "Typed, so the fluid's own value is not used." : field.usual && "From the fluid.");
  } else if (state.fluid && field.fluid === "state" && !text && field.name !== calc().unknown) {
    hints.push(isSaturated() ? "A saturated fluid needs its pressure or its temperature." : "The fluid is looked up at this.");
  } else {
    hints.push(field.typical && `Typically ${field.typical}`);
  }
  return hints.filter(Boolean).join(" ");
}

function setText(node, text) {
  if (node.textContent !== text) node.textContent = text;
}

export const examples = () => [...fields.values()].filter((field) => valueOf(field).hold === EXAMPLE);

// The fields that are empty or hold an example's value, where the example for the present options has another.
export const unlikeTheExample = () => [...fields.values()].filter((field) => {
  const { text, hold } = calc().values[field.name];
  return (!text || hold === EXAMPLE) && text !== exampleOf(field).text && field.name !== calc().unknown;
});

export function drawMarks() {
  for (const field of fields.values()) {
    const { text, hold } = valueOf(field);
    field.row.classList.toggle("held", Boolean(text && hold));
    setText(field.row.querySelector(".tag"), hold === EXAMPLE ? "Example" : "Hold");
    setText(field.row.querySelector(".why"), hold && hold !== EXAMPLE ? hold : "");
    setText(field.row.querySelector(".hint"), hintOf(field, text));
  }
  const count = examples().length;
  byId("example").hidden = !count;
  setText(byId("example").firstElementChild, count === 1
    ? "One value is still an example's. It is a hold on every download until you replace or confirm it."
    : `${count} values are still an example's. Each is a hold on every download until you replace or confirm it.`);
  byId("other-example").hidden = !calc().optionsChanged || !unlikeTheExample().length;
}
