// Starting a calc: from a method, from a blank, or as a copy.
import { element } from "../shared.js";
import { call } from "./api.js";
import { ask, labelled, paragraph, tell } from "./dialogs.js";
import { keepName, knownName, nameField } from "./user.js";

const TITLES = { method: "New calc from a method", blank: "New blank calc", copy: "Copy a calc" };

function fileNameFor(text) {
  const stem = text.replace(/[^\p{L}\p{M}\p{N}]+/gu, "-").slice(0, 80).replace(/^-|-$/g, "");
  return stem && `${stem}.yaml`;
}

// Fills a field with a suggestion, until the user types in it.
function suggest(field, text) {
  if (field.value === (field.dataset.suggested ?? "")) field.value = field.dataset.suggested = text;
}

function methodPicker(methods, onPick) {
  const search = element("input", { type: "search", placeholder: "Such as: relief gas" });
  const list = element("select", { size: 6, required: true });
  const about = element("p", { className: "hint about", ariaLive: "polite" });
  function picked() {
    const method = methods.find(({ name }) => name === list.value);
    about.textContent = method?.description ?? (list.length ? "" : "No method has all of those words.");
    if (method) onPick(method);
  }
  function narrow() {
    const [words, chosen] = [search.value.toLowerCase().split(/\s+/), list.value];
    const has = (text) => words.every((word) => text.toLowerCase().includes(word));
    const named = methods.filter(({ name, title }) => has(`${name} ${title}`));
    const found = named.length ? named : methods.filter(({ title, description }) => has(`${title} ${description}`));
    list.replaceChildren(...found.map(({ name, title }) => new Option(title, name, false, name === chosen)));
    if (found.length === 1) list.selectedIndex = 0;
    picked();
  }
  search.oninput = narrow;
  list.onchange = picked;
  narrow();
  return { list, rows: [labelled("Find a method", search), labelled("Method", list), about] };
}

// Resolves with the new spec's name, or with undefined if none was made. `original` is a row of the register.
export async function startCalc(kind, original, projectUnits) {
  const title = element("input", { required: true, value: original?.title ?? "" });
  const number = element("input");
  const file = element("input", { required: true, spellcheck: false });
  const units = element("select", {}, new Option("SI", "si"), new Option("US", "us"));
  const name = !knownName() && nameField();
  units.value = projectUnits ?? "si";
  const nameTheFile = () => suggest(file, fileNameFor(number.value) || fileNameFor(title.value));
  title.oninput = number.oninput = nameTheFile;

  let picker;
  if (kind === "method") {
    const methods = await call("methods").catch((failure) => tell("The methods cannot be listed", failure.message));
    if (!methods) return undefined;
    picker = methodPicker(methods, (method) => (suggest(title, method.title), nameTheFile()));
  }
  const content = [
    ...(picker?.rows ?? []),
    original && paragraph(`The copy is put beside ${original.spec}, and starts at revision A. It takes none of its sign-offs, comments, revisions, numbers or accepted flags.`),
    labelled("Title", title),
    element(
      "div",
      { className: "side-by-side" },
      labelled("Number", number, "You can add it later."),
      labelled("File name", file),
      ...(original ? [] : [labelled("Results in", units)]),
    ),
    name && labelled("Your name", name, "As the sheet is to show it. This browser remembers it."),
    picker && paragraph("It starts with the method's example values. Each is on hold until you replace it.", "hint"),
  ];
  async function create() {
    const asked = { kind, title: title.value, number: number.value, file: file.value, units: units.value };
    const by = name ? keepName(name) : knownName();
    return (await call("new", { ...asked, by, method: picker?.list.value, original: original?.spec })).spec;
  }
  return ask(TITLES[kind], content, [{ label: "Create", primary: true, run: create }]);
}
