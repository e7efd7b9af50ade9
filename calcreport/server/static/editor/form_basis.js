// Assumptions, references and attachments.
import { fieldsOf, grid, hint, proseBox, textBox } from "./fields.js";
import { page } from "./page.js";
import { addButton, adder, listRows, nameBox, namedRows, section } from "./rows.js";
import { isMap } from "./tree.js";
import { h } from "./view.js";

const adding = (noun, list) => h("div", { class: "buttons" },
  addButton(noun, list, null, [], { "aria-label": `Add ${noun.toLowerCase()}` }));

function assumptions(list) {
  return section("Assumptions", list, "",
    listRows(list, "assumption", (item, label) => {
      const field = fieldsOf(item, label, "text"), hold = item.key("hold").text;
      return {
        keys: ["text", "hold", "reference"],
        line: proseBox(item.key("text", "text"), `Words of ${label}`, { class: "grow", rows: 1 }),
        below: hold && !page.unfolded.has(item.id) && hint(h("span", { class: "hold" }, `On hold: ${hold}`)),
        more: () => grid(
          field("hold", "Hold", { wide: true, placeholder: "Why it is not yet confirmed. A hold blocks approval." }),
          field("reference", "Reference", { wide: true, list: "references" })),
      };
    }),
    adding("Assumption", list));
}

function references(place) {
  const isList = !place.isEmpty && !isMap(place.tree);
  const document = (entry, label) => proseBox(entry, label,
    { class: "grow", rows: 1, keep: true, placeholder: "Design basis DB-001, rev 2" });
  return section("References", place, `Cite a document by its ${isList ? "number" : "key"}, in any Source or Reference.`,
    isList
      ? [listRows(place, "reference", (item, label) => ({ line: document(item, `Document of ${label}`) })),
        adding("Reference", place)]
      : [
        namedRows(place, "reference", (entry, key) =>
          ({ line: [nameBox(place, entry, `Key of reference ${key}`), document(entry, `Document of reference ${key}`)] })),
        adder(place, "Add reference", "Key of a new reference", { placeholder: "Short key, such as basis" }),
      ]);
}

function attachments(list) {
  return section("Attachments", list, "PDFs that are appended to the sheet. Keep them beside this calc's file.",
    listRows(list, "attachment", (item, label) => ({
      keys: ["file", "caption"],
      line: [
        textBox(item.key("file", "file"), `File of ${label}`, { class: "grow", placeholder: "vendor_curve.pdf" }),
        textBox(item.key("caption", "file"), `Caption of ${label}`, { class: "grow", placeholder: "Caption" }),
      ],
    })),
    adding("Attachment", list));
}

export const basisForm = (spec) => [assumptions(spec.key("assumptions")), references(spec.key("references")),
  attachments(spec.key("attachments"))];
