// The tabs, and going to the field that holds a path.
import { tell } from "./dialogs.js";
import { selectLine } from "./form_text.js";
import { elementAt, mainControl } from "./messages.js";
import { page, redraw, state } from "./page.js";
import { closePart, isPartUnread, part } from "./part_text.js";
import { TABS, tabOf } from "./tabs.js";
import { isMap, samePath } from "./tree.js";
import { draw, h } from "./view.js";

const [tabs, panel, forms] = ["tabs", "panel", "forms"].map((id) => document.getElementById(id));
const scrolled = new Map();
let openComments = 0;

// Only these can be shown while the text is not a spec's YAML.
const isUsable = (name) => Boolean(part) || isMap(state.tree) || ["Text", "Review"].includes(name);

// Says so, and returns true, where leaving would lose what is typed in the open part.
function mustStay() {
  if (isPartUnread()) tell("Finish this text first", "The text that you are editing has an error. Mend it, or cancel it.");
  return isPartUnread();
}

export function showTab(wanted) {
  const name = isUsable(wanted) ? wanted : "Text";
  if (name === page.tab || mustStay()) return;
  closePart();
  scrolled.set(page.tab, panel.scrollTop);
  page.tab = name;
  page.wanted = () => void (panel.scrollTop = scrolled.get(name) ?? 0);
  // The address keeps the tab over a reload.
  history.replaceState(null, "", `#${name.toLowerCase()}`);
  redraw();
}

export const tabInAddress = () => TABS.find(({ name }) => `#${name.toLowerCase()}` === location.hash)?.name;

// Shows the field of a path, or else that line of the text.
export function goTo(path, line = 0) {
  const tab = state.tree === undefined ? "" : tabOf(path);
  if ((!tab && !line) || mustStay()) return;
  closePart();
  showTab(tab || "Text");
  page.wanted = tab ? path : () => selectLine(line);
  redraw();
}

// An edit may want the focus in another tab, as a new input does.
export function showWantedTab() {
  const { wanted } = page;
  if (!isUsable(page.tab)) return showTab("Text");
  if (!Array.isArray(wanted) || page.tab === "Text") return;
  showTab(tabOf(wanted) || page.tab);
  page.wanted = wanted;
}

// Gives the focus to what is wanted. Returns false where a row must first be unfolded and drawn.
export function focusWanted() {
  const { wanted } = page;
  if (!wanted) return true;
  if (typeof wanted === "function") {
    page.wanted = null;
    wanted()?.focus?.();
    return true;
  }
  const element = elementAt(forms, wanted);
  if (!element) return true;
  const isFolded = element.matches(".row") && !page.unfolded.has(element.dataset.path);
  const isWithin = wanted.length > 2 && !samePath(JSON.parse(element.dataset.path), wanted);
  if (isFolded && isWithin && element.querySelector(":scope > .line .more")) {
    page.unfolded.add(element.dataset.path);
    return false;
  }
  page.wanted = null;
  const control = mainControl(element);
  control?.focus({ preventScroll: true });
  if (control?.matches("input")) control.select();
  (control?.closest(".row:not(.block)") ?? control)?.scrollIntoView({ block: "nearest" });
  return true;
}

function onTabKey(event) {
  const usable = TABS.filter(({ name }) => isUsable(name));
  const index = usable.findIndex(({ name }) => name === page.tab);
  const to = { ArrowDown: index + 1, ArrowUp: index - 1, Home: 0, End: -1 }[event.key];
  if (to === undefined) return;
  event.preventDefault();
  const { name } = usable.at(to % usable.length);
  showTab(name);
  document.getElementById(`tab-${name}`).focus();
}

export function drawTabs() {
  const { problems, doubts } = state.work;
  const badge = (count, style, words) =>
    count > 0 && h("span", { class: `badge ${style}`, title: words }, String(count), h("span", { class: "unseen" }, ` ${words}`));
  draw(tabs, TABS.map(({ name }) => {
    const count = (list) => list.filter(({ path }) => (state.tree === undefined ? "Text" : tabOf(path)) === name).length;
    const isShown = name === page.tab;
    return h("button", {
      id: `tab-${name}`, role: "tab", "aria-selected": String(isShown), "aria-controls": "panel", tabindex: isShown ? "0" : "-1",
      "aria-disabled": String(!isUsable(name)), onclick: () => showTab(name), onkeydown: onTabKey,
    }, name, badge(count(problems), "errors", "to mend") ||
      badge(count(doubts.filter(({ level }) => level !== "note")), "doubts", "to look at"),
    name === "Review" && badge(openComments, "doubts", "open"));
  }));
  panel.setAttribute("aria-labelledby", `tab-${page.tab}`);
}

panel.addEventListener("reviewchange", ({ detail }) => {
  openComments = detail.open ?? 0;
  redraw();
});
