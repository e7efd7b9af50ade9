// What all the forms share: the calc, what is unfolded, and the two ways in which a form changes the calc.
import { State } from "./state.js";
import { typing } from "./view.js";

export const state = new State(new URLSearchParams(location.search).get("spec") ?? "");

export const page = {
  tab: "",
  // The names of the parts that are unfolded.
  unfolded: new Set(),
  // The path of the field that is to have the focus once it is drawn, or a function that finds it.
  wanted: null,
  draw: () => {},
};

let isDue = false;
let burst = "";

// Draws before the next key or click is handled, so that no handler holds an old path.
export function redraw() {
  if (isDue) return;
  isDue = true;
  queueMicrotask(() => {
    isDue = false;
    page.draw();
  });
}

// Notes that the user is typing in an element. Returns the name under which those keystrokes are undone together.
export function typingIn(element) {
  if (typing.element !== element) burst = `${Date.now()} ${Math.random()}`;
  typing.element = element;
  page.wanted = null;
  return burst;
}

export function type(element, edits) {
  state.edit(edits, typingIn(element));
}

// Makes edits that are one step of undo, and then puts the focus at `wanted`.
export function act(edits, wanted = null) {
  typing.element = null;
  page.wanted = wanted;
  state.edit(edits);
  redraw();
}

export function fold(name) {
  if (!page.unfolded.delete(name)) page.unfolded.add(name);
  redraw();
}
