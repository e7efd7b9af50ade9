// Picks a pure fluid or a mixture. Its styles are in controls.css.
//
//   const picker = fluidPicker({ id, fluids, value, onChange: (value) => ... });
//   row.append(picker.element);
//
// `fluids` comes from `fluid_list` in server/lists.py. A value is the spec's `fluid` as a tree: null for
// none, a name, or {map: [[key, tree], ...]}. Keys that have no control here, such as `quality`, are kept.
import { element } from "./shared.js";

const [ANOTHER, MIXTURE] = ["(another)", "(mixture)"];
const isKey = (wanted) => ([key]) => key.toLowerCase() === wanted;

export function fluidPicker({ id = "fluid", fluids, value = null, onChange }) {
  const names = fluids.groups.flatMap(([, members]) => members);
  const known = element("datalist", { id: `${id}-names` },
    ...names.filter((name) => !name.startsWith("saturated")).map((name) => new Option(name)));
  const choice = element("select", { id },
    new Option("None: type its properties", ""),
    ...fluids.groups.map(([label, members]) => element("optgroup", { label }, ...members.map((name) => new Option(name)))),
    new Option("Another fluid…", ANOTHER),
    new Option("A mixture…", MIXTURE));
  const another = nameBox("Name of the fluid", "");
  const parts = element("div");
  const add = element("button", { type: "button" }, "Add a part");
  const total = element("span", { className: "hint" });
  const mixture = element("div", { className: "mixture" }, parts, add, " ", total);
  const note = element("div", { className: "hint" });
  let current, others = [];

  function nameBox(label, text) {
    const box = element("input", { value: text, autocomplete: "off", spellcheck: false, ariaLabel: label });
    box.setAttribute("list", known.id);
    return box;
  }

  function addPart(name = "", share = "") {
    const remove = element("button", { type: "button", ariaLabel: "Remove this part" }, "×");
    const row = element("div", { className: "part" },
      nameBox("Part of the mixture", name),
      element("input", { value: share, placeholder: "90 %", autocomplete: "off", ariaLabel: "Its share, by mole" }),
      remove);
    remove.addEventListener("click", () => (row.remove(), add.focus(), changed()));
    parts.append(row);
    return row.firstChild;
  }

  const typedParts = () => [...parts.children]
    .map((row) => [...row.querySelectorAll("input")].map((box) => box.value.trim()))
    .filter(([name]) => name);

  function refresh() {
    another.hidden = choice.value !== ANOTHER;
    mixture.hidden = choice.value !== MIXTURE;
    const percents = typedParts().map(([, share]) => parseFloat(share.replace(",", ".")) * (share.includes("%") ? 1 : 100));
    const sum = percents.reduce((a, b) => a + b, 0);
    total.textContent = `Shares are by mole, such as 90 %.${sum ? ` These add up to ${+sum.toFixed(3)} %.` : ""}`;
    const kept = others.map(([key, tree]) => `${key}: ${tree}`).join(", ");
    note.textContent = !choice.value ? "" : fluids.missing || (kept && `With ${kept}.`);
  }

  function changed() {
    const name = choice.value === ANOTHER ? another.value.trim() : choice.value;
    const entry = name === MIXTURE ? typedParts().length && ["mixture", { map: typedParts() }] : name && ["name", name];
    const made = !entry ? null : entry[0] === "name" && !others.length ? name : { map: [entry, ...others] };
    refresh();
    if (JSON.stringify(made) !== JSON.stringify(current)) onChange?.((current = made));
  }

  choice.addEventListener("change", () => {
    if (choice.value === MIXTURE) while (parts.children.length < 2) addPart();
    changed();
  });
  for (const typed of [another, parts]) typed.addEventListener("input", changed);
  add.addEventListener("click", () => addPart().focus());

  const picker = {
    element: element("div", { className: "fluid" }, choice, another, mixture, note, known),
    choice,
    get value() {
      return current;
    },
    // Setting the value that it already has leaves the caret alone.
    set value(given) {
      if (JSON.stringify(given ?? null) === JSON.stringify(current)) return;
      current = given ?? null;
      const entries = current?.map ?? [];
      const name = typeof current === "string" ? current : entries.find(isKey("name"))?.[1] ?? "";
      const shares = entries.find(isKey("mixture"))?.[1]?.map;
      others = entries.filter((entry) => !isKey("name")(entry) && !isKey("mixture")(entry));
      choice.value = shares ? MIXTURE : !name || names.includes(name) ? name : ANOTHER;
      another.value = choice.value === ANOTHER ? name : "";
      parts.replaceChildren();
      for (const [part, share] of shares ?? []) addPart(part, share ?? "");
      refresh();
    },
  };
  picker.value = value;
  return picker;
}
