// What is seldom changed: facts about symbols, the datasheet, the look of the sheet, and keys with no form.
import { KINDS, fieldsOf, grid, labelled, textBox, tickBox, wordsBox } from "./fields.js";
import { DECIMAL_MARKS } from "./form_tables.js";
import { act } from "./page.js";
import { asTextButton } from "./part_text.js";
import { Place, keyName } from "./place.js";
import { adder, nameBox, namedRows, picker, section } from "./rows.js";
import { h } from "./view.js";

const DATASHEET = ["service", "line", "fluid", "bore_tolerance", "drain_or_vent_hole", "design_pressure", "design_temperature",
  "material", "flange_rating", "facing"];
export const OTHER_KEYS = ["symbols", "datasheet", "show", "hide", "paper", "logo", "decimal", "atmosphere"];
const WITHOUT_FORM = ["figures", "normal_conditions", "standard_conditions", "method_folders", "templates"];
const spoken = (key) => key.charAt(0).toUpperCase() + key.slice(1).replaceAll("_", " ");

function rangeFields(range, name) {
  const ends = Array.isArray(range.tree) ? range.items() : [];
  const start = ends.length === 2 ? [] : range.set([ends[0]?.tree ?? null, null]);
  return ["Least value", "Greatest value"].map((words, index) => {
    const place = ends.length === 2 ? ends[index] : new Place([...range.path, index], ends[index]?.tree, start);
    return labelled(words, textBox(place, `${words} of ${name}`, { tidy: ends[1 - index]?.text ? [] : range.remove() }));
  });
}

function symbols(place) {
  return section("Symbols", place, "Facts about any symbol, such as its unit, or the range in which to find it.",
    namedRows(place, "symbol", (entry, name) => {
      const field = fieldsOf(entry, `symbol ${name}`, "description"), key = (word) => entry.key(word, "description");
      return {
        keys: ["description", "unit", "digits", "range", "kind", "reference", "print_as", "integer"],
        line: [
          nameBox(place, entry, `Name of symbol ${name}`),
          textBox(key("description"), `Description of symbol ${name}`, { class: "grow", placeholder: "Description" }),
          textBox(key("unit"), `Unit of symbol ${name}`, { class: "short", placeholder: "Unit to show" }),
        ],
        more: () => grid(
          rangeFields(key("range"), name),
          field("digits", "Significant digits", { placeholder: "4" }),
          field("kind", "Pressure or temperature", { choices: KINDS, blank: "As the formulas show" }),
          field("reference", "Reference", { list: "references" }),
          field("print_as", "Printed as"),
          tickBox(key("integer"), "It is a whole number", `${name} is a whole number`)),
      };
    }),
    adder(place, "Add symbol", "Symbol to describe", { placeholder: "Symbol", list: "symbols" }));
}

function datasheet(place) {
  const unused = DATASHEET.filter((key) => !place.key(key).exists).map((key) => [key, spoken(key)]);
  return section("Datasheet", place, "Entries for the purchasing page of a method that has one.",
    namedRows(place, "datasheet entry", (entry, key) =>
      ({ line: [h("span", { class: "caption" }, spoken(key)), textBox(entry, spoken(key), { class: "grow", keep: true })] })),
    picker("Add entry", "Entry of the datasheet", unused, (key) => act(place.entry(key).set(null), [...place.path, key])));
}

// `formed` are the keys that some form holds.
export function otherForm(spec, formed) {
  const field = fieldsOf(spec), rest = spec.entries().filter(({ name }) => !formed.includes(keyName(name)));
  return [
    symbols(spec.key("symbols")),
    (spec.key("method").exists || spec.key("datasheet").exists) && datasheet(spec.key("datasheet")),
    section("The sheet", null, "", grid(
      field("show", "Also print", { box: wordsBox, help: "sensitivity, iterations, stages, nomenclature, contents" }),
      field("hide", "Leave out", { box: wordsBox, help: "datasheet, figures, sweeps, nomenclature, contents" }),
      field("paper", "Paper", { choices: [["a4", "A4"], ["letter", "Letter"]], blank: "The default" }),
      field("logo", "Logo", { placeholder: "logo.png" }),
      field("decimal", "Decimal mark", { choices: DECIMAL_MARKS, blank: "As the numbers show" }),
      field("atmosphere", "Atmosphere", { placeholder: "101.325 kPa" }))),
    section("Parts with no form", null, "These are kept as they are, and can be edited as text.",
      namedRows(spec, "part", (entry, name) => ({ line: [h("span", { class: "grow" }, name),
        asTextButton(entry, `part ${name}`)] }), rest),
      picker("Add part", "Part to add", WITHOUT_FORM.filter((key) => !spec.key(key).exists).map((key) => [key, spoken(key)]),
        (key) => act(spec.entry(key).set(null), [key]))),
  ];
}
