// Checks, comparisons with independent values, and accepted flags.
import { button, fieldsOf, grid, hint, lead, proseBox, quantityBox, textBox, tickBox } from "./fields.js";
import { formulaBox, inputOffer, maths } from "./formula.js";
import { act, state } from "./page.js";
import { addButton, adder, insertItem, listRows, nameBox, namedRows, section } from "./rows.js";
import { everyStep, unknownSymbols } from "./symbols.js";
import { h } from "./view.js";

const LEVELS = [["fail", "Fail"], ["warn", "Warn"], ["note", "Note"]];

// A check among steps keeps its key, so there it has no `bare` form.
export function checkParts(check, label, { spec, table, unknown, addNext }, bare = "check") {
  const field = fieldsOf(check, label, bare), place = (key) => check.key(key, bare);
  return {
    keys: ["check", "description", "level", "message", "reference", "id", "as_written"],
    line: formulaBox(place("check"), `Condition of ${label}`, { table, keep: true, onEnter: addNext, placeholder: "V <= 3 m/s" }),
    below: [
      maths(place("check")),
      h("div", { class: "line quiet" }, textBox(place("description"), `Description of ${label}`,
        { class: "grow", placeholder: "Description" })),
      inputOffer(spec, unknown.get(check.id)),
    ],
    more: () => grid(
      field("level", "If it is not met", { choices: LEVELS, blank: "Fail (the default)" }),
      field("id", "Name of its flag", { spellcheck: "false" }),
      field("message", "Message", { wide: true, placeholder: "What to say if it is not met. {V} prints a value." }),
      field("reference", "Reference", { wide: true, list: "references" }),
      tickBox(place("as_written"), "Its factors and readings are meant as written", `As written, for ${label}`),
    ),
  };
}

export function checkRows(list, owner, within) {
  return [
    listRows(list, owner ? `${owner} check` : "check", (check, label, index) =>
      checkParts(check, label, { ...within, addNext: () => insertItem(list, index + 1, null) })),
    h("div", { class: "buttons" }, addButton("Check", list, null, [], { "aria-label": `Add check${owner && ` to ${owner}`}` })),
  ];
}

function comparisons(compare) {
  return section("Independent values", compare, "Hold a result against a value from elsewhere, such as a vendor's.",
    namedRows(compare, "comparison of", (entry, name) => {
      const field = fieldsOf(entry, `the comparison of ${name}`, "value");
      return {
        keys: ["value", "tolerance", "source", "level"],
        line: [
          nameBox(compare, entry, `Symbol of the comparison of ${name}`),
          quantityBox(entry.key("value", "value"), `Independent value of ${name}`),
          textBox(entry.key("tolerance", "value"), `Tolerance of ${name}`, { class: "grow", placeholder: "Within, as 1 %" }),
        ],
        more: () => grid(
          field("source", "Source", { list: "references" }),
          field("level", "If they disagree", { choices: LEVELS, blank: "Warn (the default)" })),
      };
    }),
    adder(compare, "Add value", "Symbol to compare", { placeholder: "Symbol of a result", list: "symbols" }));
}

// A check with no id is known by its place, so once moved it would hand its acceptance to another.
function acceptFlag(spec, { id, line }) {
  const [accept, steps] = [spec.key("accept"), everyStep(spec)];
  const check = steps.find(({ place, kind }) => kind === "check" && place.id === JSON.stringify(state.work.sources[line]));
  const own = check?.place.key("id", "check");
  if (!own?.isEmpty) return act(accept.entry(id).set(null), [...accept.path, id]);
  const taken = [...steps.map(({ place }) => place.key("id").text), ...accept.entries().map(({ name }) => name)];
  const stem = `limit_of_${/[A-Za-z]\w*/.exec(check.formula)?.[0] ?? "use"}`;
  let name = stem;
  for (let count = 2; taken.includes(name); count++) name = `${stem}_${count}`;
  act([...own.set(name), ...accept.entry(name).set(null)], [...accept.path, name]);
}

function acceptances(spec) {
  const [accept, flags] = [spec.key("accept"), state.work.flags ?? []];
  // The flags are those of the last good sheet, whose checks may have moved since.
  const disabled = state.busy || !state.work.sheet;
  const open = flags.filter(({ id }) => !accept.entry(id).exists);
  const help = "A failed check, a hold or a doubtful reading blocks approval unless you accept it. The sheet prints your reason.";
  return section("Accepted flags", accept, help,
    namedRows(accept, "acceptance of", (entry, id) => ({
      line: lead(flags.find((flag) => flag.id === id)?.text ?? id),
      below: proseBox(entry, `Reason for accepting ${id}`, { keep: true, placeholder: "Why this is acceptable" }),
    })),
    open.map((flag) => h("div", { class: "line flag", key: flag.id },
      h("span", { class: `tag ${flag.level}` }, flag.level), h("span", { class: "grow" }, flag.text),
      button("Accept…", () => acceptFlag(spec, flag), { "aria-label": `Accept: ${flag.text}`, disabled }))),
    !flags.length && !accept.exists && hint("The sheet has no flags."));
}

export function checksForm(spec) {
  const within = { spec, table: "", unknown: unknownSymbols(spec) };
  return [
    section("Checks", spec.key("checks"), "Conditions that the results must meet.", checkRows(spec.key("checks"), "", within)),
    acceptances(spec),
    comparisons(spec.key("compare")),
  ];
}
