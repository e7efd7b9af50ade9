// A box for a number, and a list of its units. A unit that is typed after the number moves to the list.
// Any other text, such as a pipe's name, stays whole in the box. Its styles are in controls.css.
//
//   const field = quantityField({ id, name: "P1", value: "5 barg", units, onInput: (text) => ... });
//   row.append(field.element);
//
// `units` are [text, label] pairs, from `units_for` or `units_like` in server/lists.py. `field.value` is
// the text for the spec: exactly what was set, until the user changes it.
import { element } from "./shared.js";

const NUMBER = /^[-+−]?(?:[\d.,/×^¼½¾]|\s+(?!1\s*\/\s*[^\d\s])(?=[\d×¼½¾])|(?<=×)\s+|(?<=[\d.])[eE][-+−]?(?=\d)|(?<=\^)[-+−])+/;
// A second number, or a pipe's schedule.
const NO_UNIT = /\s[-+\d]|^(?!1\s*\/)[-+±\d]|^[x*]\s*\d|['"]\s*\d|\b(?:sch|std|xx?s|nb|nps|sdr)/i;

// [number, unit]. The unit is null where the text is no number followed by a unit.
export function splitQuantity(typed) {
  const text = typed.trim(), number = NUMBER.exec(text)?.[0] ?? "", unit = text.slice(number.length).trim();
  if (/^[-+−]?$/.test(text)) return [text, ""];
  return number && !NO_UNIT.test(unit) ? [number, unit] : [text, null];
}

export function quantityField({ id, name = "", value = "", units = [], unit = "", onInput } = {}) {
  const number = element("input", { className: "number", autocomplete: "off", spellcheck: false });
  const list = element("select", { className: "unit" });
  if (id) [number.id, list.id] = [id, `${id}-unit`];
  list.setAttribute("aria-label", `Unit of ${name}`.trim());
  // `chosen` is the unit of a bare number.
  let text = "", chosen = unit;

  function showUnit() {
    const own = splitQuantity(number.value)[1], now = own === null ? "" : own || chosen;
    // The author's spelling stands: °C is not rewritten as degC.
    const pairs = units.map(([each, label]) => [label === now ? now : each, label]);
    if (!pairs.some(([each]) => each === now)) pairs.unshift([now, now]);
    if (String(pairs) !== String([...list.options].map((option) => [option.value, option.text]))) {
      list.replaceChildren(...pairs.map(([each, label]) => new Option(label, each)));
    }
    list.value = now;
    list.disabled = own === null;
    list.classList.toggle("unused", pairs.length === 1 && !now);
  }

  function moveUnitToList() {
    const [digits, own] = splitQuantity(number.value);
    if (own) [number.value, chosen] = [digits, own];
    showUnit();
  }

  function changed({ target }) {
    const [digits, own] = splitQuantity(number.value);
    text = digits && own === "" ? `${digits} ${chosen}`.trim() : number.value.trim();
    showUnit();
    onInput?.(text, { unitAlone: target === list });
  }

  number.addEventListener("input", changed);
  number.addEventListener("change", moveUnitToList);
  list.addEventListener("input", (event) => {
    [number.value, chosen] = [splitQuantity(number.value)[0], list.value];
    changed(event);
  });

  const field = {
    element: element("span", { className: "quantity" }, number, list),
    number,
    list,
    get value() {
      return text;
    },
    // Setting the text that it already has leaves the caret alone. An empty text keeps the unit.
    set value(given) {
      if (given === text) return;
      text = number.value = given;
      if (given && splitQuantity(given)[1] === "") chosen = "";
      moveUnitToList();
    },
    get unit() {
      return list.value;
    },
    // For an empty field: the unit that a bare number will have.
    set unit(given) {
      if (!text) chosen = given;
      showUnit();
    },
    set units(given) {
      units = given;
      showUnit();
    },
  };
  field.value = value;
  showUnit();
  return field;
}
