// Undo, redo and save, their keys, and the notices about saving.
import { tell } from "./dialogs.js";
import { button } from "./fields.js";
import { worded } from "./messages.js";
import { page, redraw, state } from "./page.js";
import { closePart, isPartUnread, part } from "./part_text.js";
import { Place } from "./place.js";
import { save } from "./saving.js";
import { draw, h, typing } from "./view.js";

function step(way) {
  closePart();
  state[way]();
}

async function saveNow() {
  if (part) await state.settled();
  if (isPartUnread()) return tell("Not saved", "The text that you are editing has an error. Mend it, or cancel it.");
  // A name that is being typed is taken only on leaving its box.
  if (typing.element?.matches(".key")) typing.element.dispatchEvent(new Event("change"));
  save(state);
}

function loadFromDisk() {
  closePart();
  state.revert().catch((failure) => tell("Not loaded", failure.message));
}

document.addEventListener("keydown", (event) => {
  if (!(event.ctrlKey || event.metaKey) || event.altKey || document.querySelector("dialog[open]")) return;
  const key = event.key.toLowerCase();
  // These boxes hold text of their own, so the browser's undo is the right one.
  const isOwnText = event.target.matches?.("#review :is(input, textarea), .code, .adder input");
  if (key === "s") saveNow();
  else if (key === "z" && !isOwnText) step(event.shiftKey ? "redo" : "undo");
  else if (key === "y" && !isOwnText) step("redo");
  else return;
  event.preventDefault();
});

addEventListener("beforeunload", (event) => {
  if ((state.dirty && !state.isKept) || isPartUnread()) event.preventDefault();
});

const lookAround = () => state.digest && !document.hidden && state.lookAround().then(redraw);
addEventListener("focus", lookAround);
document.addEventListener("visibilitychange", lookAround);

export function drawToolbar() {
  const spec = new Place([], state.tree), { dirty } = state;
  const name = [spec.key("number").text, spec.key("title").text].filter(Boolean).join("  ·  ") || state.spec;
  document.title = `${dirty ? "* " : ""}${name} - calcreport`;
  draw(document.getElementById("name"), name);
  const action = (text, run, isOn, title) => button(text, () => isOn && run(), { "aria-disabled": String(!isOn), title });
  draw(document.getElementById("toolbar"),
    h("span", { id: "saved", role: "status" },
      dirty || isPartUnread() ? "Unsaved changes" : state.hasChangedOnDisk ? "Changed on disk" : "Saved"),
    action("Undo", () => step("undo"), state.canUndo, "Ctrl+Z"),
    action("Redo", () => step("redo"), state.canRedo, "Ctrl+Y"),
    button("Save", saveNow, { class: dirty ? "save due" : "save", title: "Ctrl+S" }));

  const roles = (state.work.stale ?? []).map(({ role, name: signer }) => `${role} by ${signer}`).join(", ");
  const dismiss = () => {
    state.restored = false;
    redraw();
  };
  draw(document.getElementById("notices"),
    !part && state.refused.length > 0 && h("p", { class: "refused" }, worded(state.refused.map(({ text }) => text).join(" "))),
    dirty && !state.isKept && h("p", {}, "This browser cannot keep your unsaved changes. Save before you leave the page."),
    dirty && state.restored && h("p", {}, "These are your unsaved changes from last time. ",
      button("Keep them", dismiss, { class: "link" }), " ", button("Discard them", loadFromDisk, { class: "link" })),
    // The Review tab has a notice of its own.
    state.hasChangedOnDisk && page.tab !== "Review" && h("p", {}, "The file has changed on disk. ",
      dirty ? "Saving shows the difference first." : button("Load it", loadFromDisk, { class: "link" })),
    state.isEditedElsewhere && h("p", {},
      "Another tab has unsaved changes to this calc. If you closed that tab, open the calc in a new one to get them back."),
    dirty && roles && h("p", {}, `This calc is signed: ${roles}. If you save these changes, it must be signed again.`));
}
