// The live sheet, what is wrong with it, and the way from a line of it to its source and back.
import { sheetFrame } from "../sheet_frame.js";
import { button } from "./fields.js";
import { worded } from "./messages.js";
import { goTo } from "./navigation.js";
import { page, state } from "./page.js";
import { samePath } from "./tree.js";
import { draw, h } from "./view.js";

const MOST_LISTED = 3;
const frame = document.getElementById("sheet");
let shown = null, hasTurned = false;

const sheet = sheetFrame(frame, {
  onPick({ ids, symbol }) {
    const { sources } = state.work, isReviewing = page.tab === "Review";
    const id = isReviewing ? ids[0] : [symbol, ...ids].find((each) => Object.hasOwn(sources, each));
    if (!id) return;
    hasTurned = false;
    state.pick(id);
    if (!isReviewing) goTo(sources[id]);
  },
});

state.frameWidth = () => frame.clientWidth;

// The sheet is patched before the forms are drawn, since that is what the user waits for.
state.subscribe((event) => {
  if (event === "pick") sheet.mark(state.picked);
  if (state.work.sheet && state.work.sheet !== shown) sheet.show((shown = state.work.sheet));
});

// The sheet turns to the step or check that has the focus, and back to the results for any other field.
document.getElementById("forms").addEventListener("focusin", ({ target }) => {
  const path = JSON.parse(target.closest(".row")?.dataset.path ?? "[]");
  const lines = Object.entries(state.work.sources).filter(([, source]) => samePath(source, path)).map(([id]) => id);
  if (lines.includes(state.picked)) return;
  const isWorking = ["Steps", "Checks"].includes(page.tab);
  if (hasTurned && !isWorking) sheet.toTop();
  hasTurned = isWorking && (hasTurned || lines.length > 0);
  sheet.mark(isWorking ? lines[0] : null);
});

export function drawFaults() {
  const { problems, doubts } = state.work, isBehind = !state.work.sheet && problems.length > 0;
  frame.classList.toggle("out-of-date", isBehind);
  frame.parentElement.dataset.busy = state.busy;
  const entries = isBehind ? problems : doubts.filter(({ choices }) => choices.length);
  const title = !isBehind ? "Something has two readings" : shown ? "This sheet is out of date" : "The sheet appears once this is mended";
  const item = ({ text, path, line }) => h("li", {},
    h("span", {}, worded(isBehind ? text : "")),
    (path?.length > 0 || line > 0) && button(isBehind ? "Show me" : "Settle it", () => goTo(path, line), { class: "link" }));
  draw(document.getElementById("faults"), entries.length > 0 && h("div", { class: isBehind ? "behind" : "doubtful" },
    h("b", {}, title),
    h("ul", {}, entries.slice(0, isBehind ? MOST_LISTED : 1).map(item)),
    isBehind && entries.length > MOST_LISTED && h("span", { class: "hint" }, `and ${entries.length - MOST_LISTED} more`)));
}
