// Editing one part of the spec as text, in place.
//
// Each keystroke replaces the part within the text as it was on opening, since half-typed YAML may have
// another shape. So the forms around it stand still until it is closed.
import { call } from "./api.js";
import { page, redraw, state, typingIn } from "./page.js";
import { h, typing } from "./view.js";

// The part that is open: its path, id and text, and the text and tree of the whole as they were.
export let part = null;
let isDrawn = false;

async function open(place) {
  await state.settled();
  const { text: whole, tree } = state;
  try {
    const { text } = await call("part", { text: whole, path: place.path });
    if (state.busy || state.text !== whole) return;
    part = { path: place.path, id: place.id, text, whole, tree, group: `part ${Date.now()}` };
    page.wanted = () => {
      const box = document.querySelector(".part-text textarea");
      box?.setSelectionRange(0, 0);
      return box;
    };
  } catch (failure) {
    state.refused = failure.problems;
  }
  redraw();
}

// Whether the open part holds text that could not be put into the spec, and so would be lost on closing it.
export const isPartUnread = () => Boolean(part) && state.refused.length > 0;

export function closePart() {
  if (part) page.wanted = part.path;
  part = null;
  typing.element = null;
  redraw();
}

function cancel() {
  state.replace(part.whole, part.group);
  closePart();
}

// Text that cannot be read stays open, with its error, so that it is not lost.
async function finish() {
  await state.settled();
  if (!state.refused.length && state.tree !== undefined) closePart();
}

function typed({ target }) {
  typingIn(target);
  part.text = target.value;
  state.replace(part.whole, part.group, [{ op: "text", path: part.path, text: part.text }]);
}

export function asTextButton(place, label) {
  const props = { type: "button", class: "link as-text", "aria-label": `Edit ${label} as text`, onclick: () => open(place) };
  return h("button", props, "Edit as text");
}

// Call this before each drawing. A section and its only row may have one path, and only one takes the editor.
export function startDrawing() {
  isDrawn = false;
}

// The editor, if this is the place that is open.
export function partEditor(place, label) {
  if (part?.id !== place.id || isDrawn) return null;
  isDrawn = true;
  const onkeydown = (event) => {
    if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) finish();
  };
  return h("div", { class: "part-text", "data-path": place.id },
    h("textarea", {
      class: "code", "aria-label": `Text of ${label}`, value: part.text, rows: part.text.split("\n").length + 1,
      spellcheck: "false", wrap: "off", oninput: typed, onkeydown,
    }),
    h("div", { class: "messages" }),
    h("div", { class: "buttons" },
      h("button", { type: "button", class: "primary", onclick: finish }, "Done"),
      h("button", { type: "button", onclick: cancel }, "Cancel")));
}

// Puts all but the open part out of reach.
export function isolatePart(forms) {
  for (const element of forms.querySelectorAll("[inert]")) element.inert = false;
  for (let inner = forms.querySelector(".part-text"); inner && inner !== forms; inner = inner.parentElement) {
    for (const other of inner.parentElement.children) other.inert = other !== inner;
  }
}
