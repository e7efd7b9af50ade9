// A formula: its box, which completes names, and its typeset form.
import { functions, typesetFormula } from "./answers.js";
import { closeCompletions, complete, completionKey } from "./completion.js";
import { bound, button, misfit } from "./fields.js";
import { act, state } from "./page.js";
import { Place } from "./place.js";
import { namesIn, ownFunctions } from "./symbols.js";
import { h, widget } from "./view.js";

function offers(table) {
  const spec = new Place([], state.tree);
  const names = [...namesIn(spec, table), ["pi", "3.14159…"]].map(([name, description]) => ({ name, description }));
  const builtIn = functions();
  return [...names, ...ownFunctions(spec).filter(({ name }) => !builtIn.some((each) => each.name === name)), ...builtIn];
}

// `table` is that of the `each` block which holds the formula. `onEnter` is what Enter does.
export function formulaBox(place, label, { table = "", onEnter, keep, tidy, ...props } = {}) {
  if (!place.isScalar) return misfit(place, label);
  functions();
  const { oninput, onblur, ...tied } = bound(place, label, { keep, tidy, read: (text) => text.replace(/\s*\n\s*/g, " ") });
  return h("textarea", {
    ...tied, class: "formula", rows: 1, spellcheck: "false", autocapitalize: "off", "aria-autocomplete": "list", ...props,
    oninput(event) {
      complete(event.target, () => offers(table));
      oninput(event);
    },
    onblur(event) {
      closeCompletions();
      onblur(event);
    },
    onclick: closeCompletions,
    onkeydown(event) {
      if (event.isComposing || completionKey(event)) return;
      if (event.key === " " && event.ctrlKey) complete(event.target, () => offers(table), true);
      if (event.key !== "Enter") return;
      event.preventDefault();
      if (event.target.value.trim()) onEnter?.();
    },
  });
}

export const maths = (place) => widget(typesetView, { formula: place.text });

// While a formula is half typed, its last readable form stays, in grey, so that the form does not jump.
function typesetView() {
  const element = Object.assign(document.createElement("div"), { className: "typeset" });
  let shown = "", shownFor = "";
  return {
    element,
    update({ formula }) {
      const answer = typesetFormula(formula);
      const isBeingTyped = formula && element.closest(".row")?.contains(document.activeElement);
      const markup = answer?.maths ?? (isBeingTyped || formula === shownFor ? shown : "");
      if (markup !== shown) element.innerHTML = shown = markup;
      if (answer?.maths) shownFor = formula;
      element.classList.toggle("behind", Boolean(answer) && !answer.maths);
    },
  };
}

// Buttons that add as inputs the symbols which nothing gives. A calc that works has solved for its own.
export function inputOffer(spec, names = []) {
  if (state.work.sheet || !names.length) return null;
  const inputs = spec.key("inputs");
  const add = (chosen) => () => act(chosen.flatMap((name) => inputs.entry(name).set(null)), [...inputs.path, chosen[0]]);
  return h("div", { class: "offer" }, "Add as an input:",
    names.map((name) => button(name, add([name]), { key: name, "aria-label": `Add ${name} as an input` })),
    names.length > 1 && button("All of these", add(names), { "aria-label": `Add ${names.join(", ")} as inputs` }));
}
