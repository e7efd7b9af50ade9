// The editor's tabs, and which of them holds each key of a spec.
import { basisForm } from "./form_basis.js";
import { casesForm } from "./form_cases.js";
import { checksForm } from "./form_checks.js";
import { inputsForm } from "./form_inputs.js";
import { methodForm } from "./form_method.js";
import { OTHER_KEYS, otherForm } from "./form_other.js";
import { revisionsForm } from "./form_revisions.js";
import { stepsForm } from "./form_steps.js";
import { tablesForm } from "./form_tables.js";
import { textForm } from "./form_text.js";
import { titleForm } from "./form_title.js";
import { state } from "./page.js";
import { Place, keyName } from "./place.js";

const TITLE_KEYS = ["title", "number", "client_number", "tag", "discipline", "project", "client", "company", "units", "purpose",
  "conclusion"];

export const TABS = [
  { name: "Title", keys: TITLE_KEYS, form: titleForm },
  { name: "Method", keys: ["method", "options", "find"], form: methodForm },
  { name: "Inputs", keys: ["inputs", "fluid"], form: inputsForm },
  { name: "Steps", keys: ["steps"], form: stepsForm },
  { name: "Checks", keys: ["checks", "accept", "compare"], form: checksForm },
  { name: "Tables", keys: ["tables"], form: tablesForm },
  { name: "Cases", keys: ["cases", "sweeps"], form: casesForm },
  { name: "Basis", keys: ["assumptions", "references", "attachments"], form: basisForm },
  { name: "Revisions", keys: ["revisions", "superseded_by", "void"], form: revisionsForm },
  { name: "Other", keys: OTHER_KEYS, form: (spec) => otherForm(spec, TABS.flatMap(({ keys }) => keys)) },
  { name: "Text", keys: [], form: textForm },
  { name: "Review", keys: [] },
];

// The name of the tab that holds a path, or "" for the file as a whole.
export function tabOf(path) {
  if (!path?.length) return "";
  const key = keyName(path[0]);
  if (key === "find" && !new Place([], state.tree).key("method").text) return "Steps";
  return TABS.find(({ keys }) => keys.includes(key))?.name ?? "Other";
}
