// The warning that saving will make sign-offs stale, with the offer of a new revision.
import { element } from "../shared.js";
import { ask, labelled, paragraph } from "./dialogs.js";
import { childOf, mapOf } from "./tree.js";
import { knownName } from "./user.js";

// A follows nothing, B follows A, and P10 follows P09. Returns "" where there is no plain successor.
export function nextRevision(last) {
  if (!last) return "A";
  const [, start, digits] = last.match(/^(.*?)(\d{1,9})$/) ?? [];
  if (digits) return start + String(Number(digits) + 1).padStart(digits.length, "0");
  return /^[A-Ya-y]$/.test(last) ? String.fromCharCode(last.charCodeAt(0) + 1) : "";
}

export function today() {
  const now = new Date();
  return [now.getFullYear(), now.getMonth() + 1, now.getDate()].map((n) => String(n).padStart(2, "0")).join("-");
}

const revisionOf = (entry) => (typeof entry === "string" ? entry : childOf(entry, "rev")) ?? "";

// Resolves with whether to go on and save.
export async function confirmStale(state, stale) {
  const revisions = childOf(state.tree, "revisions") ?? [];
  const last = Array.isArray(revisions) ? revisionOf(revisions.at(-1) ?? null) : "";
  const signers = stale.map(({ role, name, date }) => element("li", {}, `${role} by ${name}, on ${date}`));
  const content = [
    paragraph("These sign-offs are for the calc as it was. Once you save, it is a draft, and must be signed again."),
    element("ul", {}, ...signers),
  ];
  const title = "Saving makes the sign-offs stale";
  const isRevised = stale.every(({ revision }) => revision !== last) && last;
  if (isRevised || state.tree === undefined || !Array.isArray(revisions)) {
    return ask(title, content, [{ label: "Save", primary: true, run: () => true }]);
  }

  const keep = { label: last ? `Save as revision ${last}` : "Save with no revision", run: () => true };
  // Until it is approved, a calc is most often changed to answer its checker, under the same revision.
  if (!stale.some(({ role }) => role === "approved")) {
    const answer = await ask(title, content, [{ ...keep, primary: true }, { label: "Add a revision…", run: () => "revise" }]);
    if (answer !== "revise") return answer;
  }

  const rev = element("input", { value: nextRevision(last), required: true });
  const description = element("input", { required: true, autofocus: true });
  content.push(
    paragraph(`If ${last ? `revision ${last}` : "the calc"} has been issued, add a revision.`),
    labelled("New revision", rev),
    labelled("What changed", description),
  );
  async function addRevision() {
    const entry = { rev: rev.value.trim(), date: today(), by: knownName(), description: description.value.trim() };
    if (revisions.some((each) => revisionOf(each) === entry.rev)) {
      throw new Error(`There is already a revision ${entry.rev}.`);
    }
    if (!entry.by) delete entry.by;
    state.edit([{ op: "insert", path: ["revisions", revisions.length], value: mapOf(entry) }]);
    await state.settled();
    if (state.refused.length) throw new Error(state.refused.map((problem) => problem.text).join(" "));
    return true;
  }
  return ask(title, content, [{ label: "Add the revision and save", primary: true, run: addRevision }, keep]);
}
