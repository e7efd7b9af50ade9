// A step that works a method as a sub-calculation.
import { methodForm } from "./answers.js";
import { fieldsOf, grid, hint, lead, wordsBox } from "./fields.js";
import { methodBox, optionFields } from "./form_method.js";
import { formulaBox } from "./formula.js";
import { act } from "./page.js";
import { described, picker, row } from "./rows.js";
import { h } from "./view.js";

export function subCalculation(step, label, { table }) {
  const field = fieldsOf(step, label), given = step.key("with");
  const form = methodForm(step.key("use").text, step.key("options"));
  const fields = new Map((form?.fields ?? []).map((each) => [each.name, each]));
  const needed = [...fields.values()].filter((each) => each.needed).map(({ name }) => name);
  const shown = [...new Set([...needed, ...given.entries().map(({ name }) => name)])];
  const others = [...fields.values()].filter(({ name }) => !shown.includes(name));
  const givenRow = (name) => row(given.entry(name), `${name} of ${label}`, {
    key: name,
    line: [
      h("span", { class: "grow about" }, h("span", { class: "symbol" }, name), h("span", {}, fields.get(name)?.description)),
      formulaBox(given.entry(name), `Formula for ${name} of ${label}`,
        { table, class: "formula value", placeholder: name === form?.unknowns[0] ? "blank: to be found" : "" }),
    ],
  });
  const help = step.key("as").text
    ? `Give each of its inputs a value or a formula of yours. Its results are named as in ${step.key("as").text}.${form?.find[0] ?? "x"}.`
    : "With no short name, it shares its symbols with this calc. Fill in only those that differ.";
  return {
    keys: ["use", "as", "title", "options", "with", "share", "repeat", "show"], kind: "block",
    line: [lead("Work"), h("span", { class: "grow" },
      methodBox(step.key("use"), `Method of ${label}`, "Choose a method…", true))],
    below: step.key("use").text && h("div", { class: "inner" },
      grid(field("as", "Short name", { placeholder: "suction" }), field("title", "Heading")),
      optionFields(step.key("options"), form, label),
      hint(help),
      h("div", { class: "rows" }, shown.map(givenRow)),
      picker("Give", `Another input of ${label}`, others.map(({ name, description }) => described([name, description])),
        (name) => act(given.entry(name).set(null), [...given.path, name]), "Another of its inputs")),
    more: () => grid(
      field("use", "Method's name or file", { wide: true, keep: true }),
      field("share", "Symbols that are the same in both", { box: wordsBox, wide: true }),
      field("repeat", "Times to work it", { box: formulaBox }),
      field("show", "Columns of the table of passes", { box: wordsBox }),
    ),
  };
}
