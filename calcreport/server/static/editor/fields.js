// The controls that hold one value each. Every one takes a place, and a label for a screen reader.
import { quantityField, splitQuantity } from "../quantity_field.js";
import { unitsLike } from "./answers.js";
import { act, state, type } from "./page.js";
import { asTextButton, partEditor } from "./part_text.js";
import { treeAt } from "./tree.js";
import { h, typing, widget } from "./view.js";

export const KINDS = [["absolute", "A point on its scale"], ["difference", "A difference"]];

export const button = (text, onclick, props = {}) => h("button", { type: "button", onclick, ...props }, text);
export const hint = (...words) => h("p", { class: "hint" }, ...words);
export const lead = (words) => h("span", { class: "lead" }, words);
export const messages = () => h("div", { class: "messages" });

// A control under its visible name.
export function labelled(name, control, { wide = false, help = "" } = {}) {
  return h("div", { class: wide ? "entry wide" : "entry" },
    h("label", {}, h("span", { class: "name" }, name), control), help && hint(help), messages());
}

// A key that is emptied keeps its line, and so its place and its comment, until the user leaves it.
function dropIfEmptied(element, place, tidy) {
  if (typing.element !== element) return;
  const isOptional = !place.isBare && typeof place.name === "string";
  const edits = tidy ?? (isOptional ? place.remove() : []);
  if (treeAt(state.tree, place.path) === null) type(element, edits);
  typing.element = null;
}

// The properties that tie a box to a place. `read` turns its text into a tree.
export function bound(place, label, { read = (text) => text, tidy, keep = false } = {}) {
  return {
    "aria-label": label,
    "data-path": place.id,
    autocomplete: "off",
    value: place.text,
    oninput: ({ target }) => type(target, place.set(target.value.trim() ? read(target.value.trim()) : null)),
    onblur: ({ target }) => dropIfEmptied(target, place, keep ? [] : tidy),
  };
}

// What stands for a value whose shape the control cannot hold.
export const misfit = (place, label) => partEditor(place, label) ?? asTextButton(place, label);

// With `keep`, an emptied key stays.
export function textBox(place, label, { keep, tidy, ...props } = {}) {
  if (!place.isScalar) return misfit(place, label);
  // A box of one line would drop the line breaks.
  if (place.text.trim().includes("\n")) return proseBox(place, label, { keep, ...props });
  return h("input", { ...bound(place, label, { keep, tidy }), value: place.text.trim(), ...props });
}

export function proseBox(place, label, { keep, ...props } = {}) {
  if (!place.isScalar) return misfit(place, label);
  return h("textarea", { ...bound(place, label, { keep }), value: place.text.trim(), rows: 2, ...props });
}

// A list of names, typed with commas between them.
export function wordsBox(place, label, props = {}) {
  if (!place.items().every((item) => item.isScalar)) return misfit(place, label);
  const read = (text) => text.split(",").map((word) => word.trim()).filter(Boolean);
  return h("input", { ...bound(place, label, { read }), value: place.words.join(", "), spellcheck: "false", ...props });
}

// `choices` are texts, or pairs of a text and its label. `blank` is the label of making no choice.
// A value that is none of them is still shown, so that nothing is changed unseen.
export function choiceBox(place, label, choices, { blank = "Choose…", edits, ...props } = {}) {
  if (!place.isScalar) return misfit(place, label);
  const pairs = choices.map((choice) => (Array.isArray(choice) ? choice : [choice, choice]));
  const chosen = pairs.find(([text]) => text.toLowerCase() === place.text.toLowerCase())?.[0];
  if (chosen === undefined && place.text) pairs.unshift([place.text, place.text]);
  const usual = (text) => (text ? place.set(text) : place.isBare ? place.set(null) : place.remove());
  return h("select", {
    "aria-label": label,
    "data-path": place.id,
    value: chosen ?? place.text,
    onchange: ({ target }) => act((edits ?? usual)(target.value)),
    ...props,
  }, options([["", blank], ...pairs]));
}

export const options = (pairs) => pairs.map(([value, text]) => h("option", { value }, text));

export function tickBox(place, text, label = text) {
  const checked = /^(true|yes|on)$/i.test(place.text);
  const onchange = ({ target }) => act(target.checked ? place.set("true") : place.remove());
  return h("label", { class: "tick wide" },
    h("input", { type: "checkbox", "aria-label": label, "data-path": place.id, checked, onchange }), text);
}

// A number with its list of units. Without `units`, the list has those like the one that is typed.
export function quantityBox(place, label, { name = label, units, unit = "", placeholder = "", tidy } = {}) {
  if (!place.isScalar) return misfit(place, label);
  const listed = units?.length ? units : unitsLike(splitQuantity(place.text)[1]);
  return widget(quantity, { place, label, name, units: listed, unit, placeholder, tidy });
}

function quantity() {
  let now = {};
  const field = quantityField({ onInput: (text) => type(field.number, now.place.set(text || null)) });
  field.number.addEventListener("blur", () => dropIfEmptied(field.number, now.place, now.tidy ?? []));
  field.list.addEventListener("change", () => dropIfEmptied(field.number, now.place, now.tidy ?? []));
  return {
    element: field.element,
    update(props) {
      const before = now;
      now = props;
      if (typing.element !== field.number) field.value = props.place.text;
      if (props.unit !== before.unit || props.name !== before.name) field.unit = props.unit;
      if (String(props.units) !== String(before.units)) field.units = props.units;
      Object.assign(field.number, { ariaLabel: props.label, placeholder: props.placeholder });
      field.number.dataset.path = props.place.id;
      field.list.ariaLabel = `Unit of ${props.name}`;
    },
  };
}

// Returns a function that makes the labelled text field of one key of a record, such as an input.
// `owner` ends each label that a screen reader speaks, as in "Source of D".
export function fieldsOf(record, owner = "", bare = "") {
  return (key, name, { box = textBox, choices, wide, help, ...props } = {}) => {
    const [place, label] = [record.key(key, bare), owner ? `${name} of ${owner}` : name];
    return labelled(name, choices ? choiceBox(place, label, choices, props) : box(place, label, props), { wide, help });
  };
}

export const grid = (...fields) => h("div", { class: "grid" }, ...fields);
