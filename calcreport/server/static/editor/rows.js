// Sections, and the rows of lists and of named entries, with the buttons that add, move and remove them.
import { button, hint, messages, misfit } from "./fields.js";
import { act, fold, page, redraw } from "./page.js";
import { asTextButton, partEditor } from "./part_text.js";
import { keyName } from "./place.js";
import { isMap } from "./tree.js";
import { h, typing } from "./view.js";

// A part of a tab. With a place, it takes that place's errors, and can be edited as text.
export function section(title, place, help, ...body) {
  return h("section", { "aria-label": title, "data-path": place?.id },
    h("div", { class: "head" }, h("h2", {}, title), place?.exists && asTextButton(place, title)),
    (place && partEditor(place, title)) || [help && hint(help), messages(), ...body]);
}

const tool = (sign, label, onclick, props = {}) =>
  button(sign, onclick, { class: "tool", "aria-label": label, title: label, ...props });

export const removeTool = (label, edits) => tool("×", `Remove ${label}`, (event) => removeRow(event, edits));

// The focus goes to whatever follows the row, so that the keyboard does not lose its place.
function removeRow({ target }, edits) {
  const row = target.closest(".row, tr, .pill"), holder = row.parentElement, section = row.closest("section");
  const index = [...holder.children].indexOf(row);
  const first = (within) => within?.isConnected && within.querySelector("input, textarea, select, button");
  page.unfolded.delete(row.dataset.path);
  act(edits, () => first(holder.children[index]) || first(holder) || first(section));
}

// One entry. `line` is always shown, with `below` under it, and `more()` once it is unfolded.
// `keys` are those that the row has fields for: any other is named, and is kept as it is.
export function row(place, label, { line, below, more, tools, keys, kind = "", key, onkeydown }) {
  const isOpen = page.unfolded.has(place.id);
  const others = keys ? place.entries().map(({ name }) => name).filter((name) => !keys.includes(keyName(name))) : [];
  const moreButton = more && button(isOpen ? "Less" : "More", () => fold(place.id),
    { class: "tool more", "aria-label": `More about ${label}`, "aria-expanded": String(isOpen) });
  return h("div", { class: `row ${kind}`, role: "group", "aria-label": label, "data-path": place.id, key, onkeydown },
    partEditor(place, label) ?? [
      h("div", { class: "line" }, line, h("span", { class: "tools" }, moreButton, tools)),
      messages(),
      below,
      more && isOpen && h("div", { class: "details" }, more(), place.exists && !others.length && asTextButton(place, label)),
      others.length > 0 && hint(`Also holds: ${others.join(", ")}. `, asTextButton(place, label)),
    ]);
}

// Rows are unfolded by their paths, which change as they are moved.
function foldAll(list) {
  const start = list.id.slice(0, -1);
  for (const name of page.unfolded) if (name.startsWith(`${start},`)) page.unfolded.delete(name);
}

export function insertItem(list, index, value, focusAt = []) {
  foldAll(list);
  act(list.insert(index, value), [...list.path, index, ...focusAt]);
}

// The rows of a list. `describe(item, label, index)` gives each row's parts, as `row` takes them.
export function listRows(list, noun, describe) {
  const items = list.items();
  return h("div", { class: "rows" }, items.map((item, index) => {
    const label = typeof noun === "function" ? noun(index + 1) : `${noun} ${index + 1}`;
    const move = (by, wanted) => {
      if (!items[index + by]) return;
      foldAll(list);
      act([{ op: "move", path: item.path, to: index + by }], wanted([...list.path, index + by]));
    };
    const mover = (sign, word, by) => tool(sign, `Move ${label} ${word}`,
      () => move(by, (path) => () => rowAt(path).querySelector(`[data-move=${word}]`)),
      { "aria-disabled": String(!items[index + by]), "data-move": word });
    const onkeydown = (event) => {
      const by = event.altKey && { ArrowUp: -1, ArrowDown: 1 }[event.key];
      if (!by || event.target.matches("select")) return;
      event.preventDefault();
      event.stopPropagation();
      move(by, (path) => path);
    };
    const tools = [mover("↑", "up", -1), mover("↓", "down", 1), removeTool(label, list.without(item))];
    return row(item, label, { tools, onkeydown, ...describe(item, label, index) });
  }));
}

const rowAt = (path) => [...document.querySelectorAll(".row")].find((each) => each.dataset.path === JSON.stringify(path));

export const addButton = (text, list, value, focusAt = [], props = {}) =>
  button(`+ ${text}`, () => insertItem(list, list.items().length, value, focusAt), { class: "add", ...props });

// The rows of entries under the author's own names. `describe(entry, name)` gives each row's parts.
export function namedRows(holder, noun, describe, entries = holder.entries()) {
  if (!holder.isEmpty && !isMap(holder.tree)) return misfit(holder, noun);
  const longest = Math.max(0, ...entries.map(({ name }) => name.length));
  return h("div", { class: "rows", style: `--longest: ${longest}` }, entries.map((entry) => {
    const label = `${noun} ${entry.name}`;
    return row(entry, label, { tools: removeTool(label, holder.without(entry)), ...describe(entry, entry.name) });
  }));
}

function isRefused(box, holder, name) {
  box.setCustomValidity(holder.entry(name).exists ? `${name} is already here. Give another name.` : "");
  return !box.reportValidity();
}

// An entry's name. It is changed on leaving the box, since half a name may be that of another entry.
export function nameBox(holder, entry, label, props = {}) {
  const rename = ({ target }) => {
    const to = target.value.trim();
    if (typing.element !== target || (to && to !== entry.name && isRefused(target, holder, to))) return;
    act(to && to !== entry.name ? [{ op: "rename", path: entry.path, to }] : []);
  };
  return h("input", {
    class: "key", "aria-label": label, value: entry.name, autocomplete: "off", spellcheck: "false", onchange: rename,
    oninput: ({ target }) => {
      typing.element = target;
      target.setCustomValidity("");
    },
    onblur: ({ target }) => {
      if (typing.element === target) typing.element = null;
      redraw();
    },
    ...props,
  });
}

// A box for the name of a new entry. `wanted` finds the control to focus within the new row.
export function adder(holder, text, label, { wanted, ...props } = {}) {
  const add = (event) => {
    event.preventDefault();
    const box = event.target.querySelector("input"), name = box.value.trim();
    if (!name) return box.focus();
    if (isRefused(box, holder, name)) return;
    box.value = "";
    const entry = holder.entry(name);
    act(entry.set(null), wanted ? () => wanted(rowAt(entry.path)) : entry.path);
  };
  return h("form", { class: "adder", onsubmit: add },
    h("input", { "aria-label": label, autocomplete: "off", spellcheck: "false",
      oninput: ({ target }) => target.setCustomValidity(""), ...props }),
    h("button", { class: "add" }, `+ ${text}`));
}

// A list to pick from, and a button that hands the choice to `add`.
export function picker(text, label, pairs, add, prompt = label) {
  const onsubmit = (event) => {
    event.preventDefault();
    const list = event.target.querySelector("select"), { value } = list;
    list.value = "";
    if (value) add(value);
    else list.focus();
  };
  return pairs.length > 0 && h("form", { class: "adder", onsubmit },
    h("select", { "aria-label": label }, [["", `${prompt}…`],
      ...pairs].map(([value, words]) => h("option", { value, key: value }, words))),
    h("button", { class: "add" }, `+ ${text}`));
}

export const described = ([name, description]) => [name, description ? `${name}: ${description}` : name];

// A button that shows or hides what is seldom needed.
export function foldButton(name, more, less) {
  const isOpen = page.unfolded.has(name);
  return button(isOpen ? less : more, () => fold(name), { class: "link", "aria-expanded": String(isOpen) });
}
