// The sign-offs of the review panel: who has signed, signing, and withdrawing.
import { element } from "../shared.js";
import { call } from "./api.js";
import { ask, button, labelled, paragraph, tag, tell } from "./dialogs.js";
import { knownName } from "./user.js";

const ROLES = { prepared: "Prepared", checked: "Checked", approved: "Approved" };
const RESULTS = { warn: "Its sheet has warnings or holds.", fail: "Its sheet has a check that fails." };
const UNSETTLED = " It cannot be approved as it stands. Once that is settled, it must be signed again.";

// A question of the checklist, with a function that returns its answer.
function question(text, number) {
  const choices = ["Yes", "No", "N/A"].map((value) =>
    element("input", { type: "radio", name: `question-${number}`, value, required: true }),
  );
  const remark = element("input", { placeholder: "Remark, if any", ariaLabel: `Remark on question ${number}` });
  const row = element(
    "fieldset",
    { className: "question" },
    element("legend", {}, `${number}. ${text}`),
    ...choices.map((choice) => element("label", {}, choice, ` ${choice.value}`)),
    remark,
  );
  const answer = () => [choices.find((each) => each.checked).value, remark.value.trim()].filter(Boolean).join(", ");
  return { row, answer };
}

async function sign(review, role) {
  if (!(await review.ready())) return;
  const { saved, shown } = review, name = knownName();
  if (saved.barred[role]) return tell(`You cannot sign as ${role}`, saved.barred[role]);
  const questions = role === "checked" ? saved.checklist : [];
  const asked = questions.map((text, index) => question(text, index + 1));
  const revision = saved.revision ? `, revision ${saved.revision}` : "";
  const content = [
    element("p", {}, element("b", {}, name), ` signs for ${saved.title}${revision}, as the sheet now shows it.`),
    paragraph(`Fingerprint ${shown.fingerprint.slice(0, 12)}. Any later change makes the sign-off stale.`, "hint"),
    RESULTS[saved.result] && paragraph(RESULTS[saved.result] + (saved.bars_approval ? UNSETTLED : ""), "caution"),
    ...asked.map(({ row }) => row),
  ];
  const run = () => call("sign", { ...shown, role, name, questions, answers: asked.map(({ answer }) => answer()) });
  const signed = await ask(`Sign as ${role}`, content, [{ label: "Sign", primary: true, run }]);
  await review.done(...(signed?.lines ?? []));
}

async function withdraw(review, role) {
  if (!(await review.ready())) return;
  const { shown } = review;
  const reason = element("input", { required: true, maxLength: 1000 });
  const content = [
    paragraph("The sign-offs that rest on yours go with it. All stay on record, with your reason."),
    labelled("Reason", reason),
  ];
  const run = () => call("withdraw", { ...shown, role, name: knownName(), text: reason.value });
  const answer = await ask(`Withdraw your sign-off as ${role}`, content, [{ label: "Withdraw", primary: true, run }]);
  await review.done(...(answer?.lines ?? []));
}

function roleRow(review, role, isNext) {
  const { sign_offs: all, barred, status } = review.saved;
  const signed = all.filter((each) => each.role === role);
  const action = (label, run, properties) => {
    const made = button(label, () => run(review, role), { id: `${run.name}-${role}`, ...properties });
    made.dataset.near = "sign-offs";
    return made;
  };
  const lines = signed.map(({ name, date, mine }) =>
    element(
      "div",
      {},
      element("b", {}, name),
      ` ${date} `,
      mine ? action("Withdraw", withdraw, { className: "plain", ariaLabel: `Withdraw as ${role}` }) : "",
    ),
  );
  // Checkers may be several.
  const canJoin = role === "checked" && status === "checked" && !barred[role] && !signed.some(({ mine }) => mine);
  if (isNext && barred[role]) lines.push(element("div", { className: "hint" }, barred[role]));
  else if (isNext) lines.push(action(`Sign as ${role}`, sign, { className: "primary" }));
  else if (canJoin) lines.push(action("Sign as a further checker", sign));
  else if (!lines.length) lines.push(element("span", { className: "hint" }, "Not yet"));
  return element("tr", {}, element("th", { scope: "row" }, ROLES[role]), element("td", {}, ...lines));
}

export function signingSection(review) {
  const heading = element("h2", { id: "sign-offs", tabIndex: -1 }, "Sign-offs");
  const [status, body] = [element("span", { id: "review-status" }), element("div")];
  const section = element("section", {}, element("div", { className: "head" }, heading, status), body);
  function draw() {
    const { saved } = review;
    section.hidden = !saved?.status;
    if (section.hidden) return;
    const roles = Object.keys(ROLES), next = roles[roles.indexOf(saved.status) + 1];
    const reasons = [...new Set(saved.stale.map(({ reason }) => reason))].map((reason) => {
      const who = saved.stale.filter((each) => each.reason === reason).map(({ role, name }) => `${role} by ${name}`);
      return paragraph(`Stale: ${who.join(", ")}. ${reason}`, "caution");
    });
    status.replaceChildren(tag(ROLES[saved.status] ?? "Draft", saved.status));
    body.replaceChildren(
      element("table", { className: "roles" }, ...roles.map((role) => roleRow(review, role, role === next))),
      ...reasons,
      ...saved.remarks.map((text) => paragraph(text, "hint")),
    );
  }
  return { element: section, draw };
}
