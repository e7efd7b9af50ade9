// The list of symbols and functions that completes the name being typed in a formula.
//
// Nothing is chosen until an arrow key is pressed, so Enter or Tab after `L` never turns it into `L_c`.
import { draw, h } from "./view.js";

const MOST_SHOWN = 8;
const list = Object.assign(document.createElement("ul"), { id: "completions", role: "listbox", ariaLabel: "Completions" });
// The box, where the name starts in it, the offers, and which of them is chosen.
let open = null;

export function closeCompletions() {
  open?.box.removeAttribute("aria-activedescendant");
  open?.box.removeAttribute("aria-controls");
  open = null;
  list.remove();
}

// Each of `offers()` has a name and a description, and a function has its usage too.
export function complete(box, offers, isAsked = false) {
  closeCompletions();
  const before = box.value.slice(0, box.selectionStart);
  const typed = /[\p{L}_][\p{L}\p{N}_'′.]*$/u.exec(before)?.[0] ?? "";
  const start = before.length - typed.length;
  const isUnit = /(^|[^\p{L}\p{N}_])[\d.]+\s*$|\[[^\]]*$/u.test(before.slice(0, start));
  if (!isAsked && (!typed || isUnit)) return;
  // One letter is most often a whole symbol, and a list of all that start with it would only be in the way.
  const fits = offers().filter(({ name, usage }) =>
    (typed.length > 1 || isAsked ? name.toLowerCase().startsWith(typed.toLowerCase()) : !usage && name.startsWith(typed)));
  if (!fits.some(({ name, usage }) => usage || name !== typed)) return;
  open = { box, start, offers: fits.slice(0, MOST_SHOWN), chosen: -1 };
  box.setAttribute("aria-controls", list.id);
  document.body.append(list);
  show();
}

function show() {
  const { box, offers, chosen } = open;
  draw(list, offers.map((offer, index) =>
    h("li", { id: `completion-${index}`, role: "option", "aria-selected": String(index === chosen),
      onmousedown: (event) => take(event, offer) },
      h("code", {}, offer.usage ?? offer.name), " ", h("span", {}, offer.description))));
  if (chosen >= 0) box.setAttribute("aria-activedescendant", `completion-${chosen}`);
  placeCompletions();
}

// The list follows its box, and stands clear of the typeset formula below it.
export function placeCompletions() {
  if (!open) return;
  const { box } = open;
  const around = box.closest(".row")?.querySelector(".typeset") ?? box;
  const [{ left, top }, { bottom }] = [box.getBoundingClientRect(), around.getBoundingClientRect()];
  const fitsBelow = bottom + list.offsetHeight < innerHeight;
  Object.assign(list.style, { left: `${left}px`, top: `${fitsBelow ? bottom + 2 : top - list.offsetHeight - 2}px` });
}

function take(event, { name, usage }) {
  const { box, start } = open;
  event.preventDefault();
  const opens = usage && box.value[box.selectionEnd] !== "(";
  box.setRangeText(opens ? `${name}(` : name, start, box.selectionEnd, "end");
  box.dispatchEvent(new Event("input", { bubbles: true }));
  closeCompletions();
}

document.addEventListener("scroll", placeCompletions, true);

// Returns whether the list has used the key.
export function completionKey(event) {
  if (open?.box !== event.target || event.altKey) return false;
  const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (by) {
    open.chosen = (Math.max(open.chosen, by < 0 ? 0 : -1) + by + open.offers.length) % open.offers.length;
    event.preventDefault();
    show();
    return true;
  }
  const isTaken = ["Enter", "Tab"].includes(event.key) && open.chosen >= 0;
  if (isTaken) take(event, open.offers[open.chosen]);
  else if (event.key.length > 1 && event.key !== "Shift") closeCompletions();
  return isTaken;
}
