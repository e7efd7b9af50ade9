// Errors and doubtful readings, each at the field that it is about.
import { button } from "./fields.js";
import { act, state } from "./page.js";
import { Place } from "./place.js";
import { samePath, startsWith } from "./tree.js";
import { draw, h } from "./view.js";

// A message's `code` is set apart. All of it stays text.
export const worded = (text) => text.split("`").map((part, index) => (index % 2 ? h("code", {}, part) : part));

// The element that stands for most of a path. A control is taken before a row that has the same path.
export function elementAt(forms, path) {
  let [best, length] = [null, -1];
  for (const element of forms.querySelectorAll("[data-path]")) {
    const own = JSON.parse(element.dataset.path);
    if (own.length >= length && startsWith(path, own)) [best, length] = [element, own.length];
  }
  return best;
}

function slotOf(element) {
  for (let holder = element; holder; holder = holder.parentElement) {
    const slot = holder.querySelector(":scope > .messages");
    if (slot) return slot;
  }
  return null;
}

// A choice's edits are for the text that was last worked, so they wait until that is the text.
const choiceButtons = (choices = [], path = null) => choices.length > 0 &&
  h("div", { class: "buttons readings" }, choices.map(({ label, edits }) =>
    button(label, () => act(edits, path), { disabled: state.busy })));

// An error that asks for a symbol's range leads to the fields for it.
function rangeButton(text) {
  const name = /([^\s`]+): \{range: /.exec(text)?.[1];
  if (!name) return null;
  const range = new Place([], state.tree).key("symbols").entry(name).key("range", "description");
  const open = () => act(range.exists ? [] : range.set([null, null]), [...range.path, 0]);
  return h("div", { class: "buttons readings" }, button(`Give ${name} a range`, open));
}

// `onLine` shows a line of the text, where the text is what is shown.
export function showMessages(forms, { problems, doubts, onLine }) {
  const filled = new Map();
  const place = (path, view) => {
    const element = elementAt(forms, path ?? []), slot = element && slotOf(element);
    if (slot) filled.set(slot, [...(filled.get(slot) ?? []), view]);
    return slot && element;
  };
  for (const control of forms.querySelectorAll("[aria-invalid]")) {
    for (const name of ["aria-invalid", "aria-describedby"]) control.removeAttribute(name);
  }
  // An error about several missing inputs stands at each one that has a field.
  const hasRow = (path) => elementAt(forms, path)?.closest(".row");
  const others = problems.flatMap(({ also = [] }) => also.filter(hasRow).map((path) => ({ path, text: `Give ${path[1]} too.` })));
  [...problems, ...others].forEach(({ text, path, line }, index) => {
    const id = `problem-${index}`;
    const link = onLine && line > 0 && button(`Line ${line}`, () => onLine(line), { class: "link" });
    const choices = doubts.find((doubt) => doubt.level === "error" && doubt.text === text &&
      samePath(doubt.path, path ?? []))?.choices;
    const words = h("p", { class: "problem", id }, link, link && ": ", worded(text));
    const element = place(path, h("div", {}, words, choiceButtons(choices, onLine ? null : path) || (!onLine && rangeButton(text))));
    const isWholeRow = element?.matches(".row") && element.dataset.path === JSON.stringify(path);
    const control = isWholeRow ? mainControl(element) : element;
    if (!control?.matches("input, select, textarea")) return;
    control.setAttribute("aria-invalid", "true");
    control.setAttribute("aria-describedby", id);
  });
  for (const { path, text, choices, level } of doubts) {
    if (level !== "error") place(path, h("div", { class: level === "note" ? "doubt slight" : "doubt" },
      h("p", {}, worded(text)), choiceButtons(choices, onLine ? null : path)));
  }
  for (const slot of forms.querySelectorAll(".messages")) if (filled.has(slot) || slot.firstChild) draw(slot,
    filled.get(slot) ?? []);
}

// The control of a row or a section that the user most likely wants.
export function mainControl(element) {
  if (element.matches("input, select, textarea, button")) return element;
  const first = (selector) => element.querySelector(selector);
  // An input that is missing has no field yet, only the offer to add it.
  const offer = element.matches("section") ? first(":scope > .offer button") : null;
  return offer ?? first(":is(input, select, textarea):not(.key)") ?? first("input, button");
}
