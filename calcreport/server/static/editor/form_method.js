// The method, its options, and what to find.
import { methods } from "./answers.js";
import { choiceBox, grid, hint, labelled, options, textBox } from "./fields.js";
import { act, page } from "./page.js";
import { described, foldButton, namedRows, picker, removeTool, section } from "./rows.js";
import { methodOf, namesIn, results, unknownSymbols } from "./symbols.js";
import { h } from "./view.js";

const spoken = (name) => name.replaceAll("_", " ");
const capital = (text) => text.charAt(0).toUpperCase() + text.slice(1);

// With `keep`, the key stays where no method is chosen.
export function methodBox(place, label, blank, keep = false) {
  const listed = methods().map(({ name, title }) => [name, `${title} (${name})`]);
  const edits = keep ? (text) => place.set(text || null) : undefined;
  return choiceBox(place, label, listed, { blank, edits });
}

// A list for each option of a method, and then any option that the method does not have.
export function optionFields(place, form, owner = "") {
  const isNamed = (name) => (entry) => entry.name.toLowerCase() === name.toLowerCase();
  const lists = (form?.options ?? []).map(({ name, description, choices, default: usual }) => {
    const entry = place.entries().find(isNamed(name)) ?? place.entry(name);
    const title = capital(spoken(name));
    const meaning = choices.find(([choice]) => choice.toLowerCase() === (entry.text || usual).toLowerCase())?.[1];
    const list = choiceBox(entry, owner ? `${title} of ${owner}` : title, choices.map(([choice]) => [choice, spoken(choice)]), {
      blank: usual ? `${spoken(usual)} (the default)` : "Choose…",
      edits: (text) => (text ? entry.set(text) : entry.exists ? place.without(entry) : []),
    });
    return labelled(title, list, { help: (meaning || description).replaceAll("`", "") });
  });
  const strays = form === undefined ? [] : place.entries().filter((entry) =>
    !form?.options.some(({ name }) => isNamed(name)(entry)));
  return [
    grid(lists),
    namedRows(place, "option", (entry, name) => ({ line: [h("span", { class: "grow" }, name),
      textBox(entry, `Option ${name}`, { keep: true })] }), strays),
  ];
}

export function methodForm(spec) {
  const [method, form] = [spec.key("method"), methodOf(spec)];
  const isByPath = page.unfolded.has("method path");
  return [
    section("Method", null, method.text ? "" : "Take a method from the library, or write your own equations under Steps. You can do both.",
      labelled("Method", isByPath
        ? textBox(method, "Method", { placeholder: "methods/my_method.yaml", spellcheck: "false" })
        : methodBox(method, "Method", "None: my own equations")),
      form && hint(form.description),
      foldButton("method path", "Use a method file of your own", "Pick from the library")),
    (form?.options.length > 0 || spec.key("options").exists) &&
      section("Options", spec.key("options"), "", optionFields(spec.key("options"), form)),
    form?.unknowns.length > 1 && section("What to find", null, "", solveFor(spec, form)),
    findSection(spec),
  ];
}

// Whichever of the method's sizes or ratings is left out of the inputs is the one that is worked out.
export function solveFor(spec, form) {
  if (!(form?.unknowns.length > 1)) return null;
  const [inputs, find] = [spec.key("inputs"), spec.key("find")];
  const absent = form.unknowns.filter((name) => !inputs.entry(name).exists);
  const descriptionOf = (name) => form.symbols.find((symbol) => symbol.name === name)?.description;
  const onchange = ({ target: { value } }) => {
    const others = form.unknowns.filter((name) => name !== value && absent.includes(name));
    const found = [value, ...find.words.filter((name) => name !== value && !others.includes(name))];
    act([...inputs.entry(value).remove(), ...others.flatMap((name) => inputs.entry(name).set(null)),
      ...(find.exists ? find.set(found) : [])]);
  };
  const pairs = form.unknowns.map((name) => described([name, descriptionOf(name)]));
  const value = absent.length === 1 ? absent[0] : "";
  return labelled("Solve for", h("select", { "aria-label": "Solve for", value, onchange },
    !value && h("option", { value: "", disabled: true }, "Whichever is left blank"), options(pairs)));
}

export function findSection(spec) {
  const [find, form] = [spec.key("find"), methodOf(spec)];
  const [chosen, names] = [find.words, namesIn(spec)];
  const given = spec.key("inputs").entries().map(({ name }) => name);
  const used = findable(spec, form).filter((name) => !chosen.includes(name) && !given.includes(name));
  const write = (list) => (list.length ? find.set(list) : find.remove());
  const usual = form?.find.length ? `those that the method names: ${form.find.join(", ")}` : "that of the last step";
  return section("Headline results", find, chosen.length ? "These stand on page one." : `With none chosen, page one gives ${usual}.`,
    h("div", { class: "pills" }, chosen.map((name) =>
      h("span", { class: "pill", title: names.get(name) }, name,
        removeTool(`the headline ${name}`, write(chosen.filter((each) => each !== name)))))),
    picker("Add headline", "Result to show", used.map((name) => described([name, names.get(name)])),
      (name) => act(write([...chosen, name]))));
}

// The results, and any symbol that has no value and so may be solved for.
function findable(spec, form) {
  const own = results(spec).filter(({ table }) => !table);
  return [...new Set([...[...own, ...(form?.symbols ?? [])].map(({ name }) => name),
    ...[...unknownSymbols(spec).values()].flat()])];
}
