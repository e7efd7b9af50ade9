// The whole file as text.
import { hint, messages } from "./fields.js";
import { state, typingIn } from "./page.js";
import { isMap } from "./tree.js";
import { h } from "./view.js";

export function textForm() {
  const text = state.latestText;
  const oninput = ({ target }) => state.replace(target.value, typingIn(target));
  return h("section", { class: "whole", "aria-label": "The file as text", "data-path": "[]" },
    h("div", { class: "head" }, h("h2", {}, "The file as text")),
    hint(!isMap(state.tree) ? "The forms are back once this text can be read. Mend it here, or undo." : "This is what is saved. The forms follow it."),
    h("textarea", { id: "whole", class: "code", "aria-label": "The whole file", value: text, spellcheck: "false", wrap: "off",
      oninput }),
    messages());
}

export function selectLine(number) {
  const box = document.getElementById("whole"), lines = box.value.split("\n");
  const start = lines.slice(0, number - 1).reduce((sum, line) => sum + line.length + 1, 0);
  box.focus();
  box.setSelectionRange(start, start + (lines[number - 1]?.length ?? 0));
  box.scrollTop = (box.scrollHeight * (number - 1)) / lines.length - box.clientHeight / 3;
}
