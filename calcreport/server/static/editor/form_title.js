// The title block, the purpose and the conclusion.
import { fieldsOf, grid, proseBox } from "./fields.js";
import { section } from "./rows.js";

export function titleForm(spec) {
  const field = fieldsOf(spec);
  return [
    section("Title block", null, "", grid(
      field("title", "Title", { wide: true, keep: true }),
      field("number", "Document number"),
      field("client_number", "Client's number"),
      field("tag", "Tag"),
      field("discipline", "Discipline", { list: "disciplines" }),
      field("project", "Project"),
      field("client", "Client"),
      field("company", "Company"),
      field("units", "Units of results", { choices: [["si", "SI"], ["us", "US"]], blank: "As the project, or SI" }),
    )),
    section("Page one", null, "", grid(
      field("purpose", "Purpose", { box: proseBox, wide: true, rows: 3, placeholder: "The question that this calc answers" }),
      field("conclusion", "Conclusion", {
        box: proseBox, wide: true, rows: 3, placeholder: "The answer",
        help: "A symbol in curly brackets, such as {dP}, prints its value.",
      }),
    )),
    spec.key("method").isEmpty && spec.key("steps").isEmpty &&
      section("Next", null, "Write your equations under Steps, which offers their inputs. Or pick a Method from the library."),
  ];
}
