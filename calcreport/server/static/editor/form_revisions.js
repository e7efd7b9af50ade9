// The revisions, and whether the calc is superseded or void.
import { fieldsOf, grid } from "./fields.js";
import { addButton, listRows, section } from "./rows.js";
import { nextRevision, today } from "./saving_revision.js";
import { mapOf } from "./tree.js";
import { knownName } from "./user.js";
import { h } from "./view.js";

export function revisionsForm(spec) {
  const list = spec.key("revisions"), field = fieldsOf(spec);
  const rev = nextRevision(list.items().at(-1)?.key("rev").text) || null;
  const next = mapOf({ rev, date: today(), ...(knownName() && { by: knownName() }) });
  return [
    section("Revisions", list, "Oldest first. The last is the current one. Signing fills in who checked and approved it.",
      listRows(list, "revision", (revision, label) => {
        const part = fieldsOf(revision, label);
        return {
          keys: ["rev", "date", "by", "checked", "approved", "description", "purpose"], kind: "block",
          line: h("div", { class: "grow revision" },
            part("rev", "Rev", { keep: true }), part("date", "Date", { placeholder: today() }),
              part("purpose", "Issued for", { list: "purposes" })),
          below: grid(part("description", "What changed"), part("by", "By")),
          more: () => grid(part("checked", "Checked"), part("approved", "Approved")),
        };
      }),
      h("div", { class: "buttons" }, addButton("Revision", list, next, ["description"], { "aria-label": "Add revision" }))),
    section("No longer in use", null, "Either of these marks every page, and leaves the sign-offs as they are.",
      grid(field("superseded_by", "Superseded by", { placeholder: "The new document's number" }),
        field("void", "Void", { placeholder: "The reason" }))),
  ];
}
