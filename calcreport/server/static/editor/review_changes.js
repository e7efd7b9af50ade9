// What changed since the last issue. It is sought only when asked for, since that can take a while.
import { element } from "../shared.js";
import { call } from "./api.js";
import { button, labelled, paragraph } from "./dialogs.js";
import { downloadButton } from "./review_downloads.js";

// As Base64, it must fit in one request.
const MOST_PDF_BYTES = 11_000_000;

function base64Of(file) {
  if (file.size > MOST_PDF_BYTES) throw new Error("This PDF is over 11 MB. Put it in the project's folder instead.");
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.slice(reader.result.indexOf(",") + 1));
    reader.onerror = () => reject(new Error(`${file.name} cannot be read.`));
    reader.readAsDataURL(file);
  });
}

function changeView({ kind, what, before, after, remark }) {
  const parts = [
    element("div", {}, element("span", { className: "kind" }, kind), " ", element("b", {}, what)),
    before && element("del", {}, element("span", { className: "unseen" }, "was "), before),
    before && after && element("span", { ariaHidden: "true" }, " → "),
    after && element("ins", {}, element("span", { className: "unseen" }, "now "), after),
    remark && element("span", { className: "hint" }, ` ${remark}`),
  ];
  return element("li", {}, ...parts.filter(Boolean));
}

export function changesSection(review) {
  const found = element("div", { ariaLive: "polite" });
  const issues = element("select", { onchange: () => compare(() => ({ since: issues.value })) });
  const choice = Object.assign(labelled("Since", issues), { hidden: true });
  const picker = element("input", { type: "file", accept: ".pdf", hidden: true, ariaLabel: "An earlier PDF" });
  picker.onchange = () => {
    const [file] = picker.files;
    if (file) compare(async () => ({ pdf: await base64Of(file), pdf_name: file.name })).then(() => (picker.value = ""));
  };
  let shownFor = null, asks = 0;

  async function compare(against) {
    if (!(await review.ready({ named: false }))) return;
    const ask = ++asks;
    shownFor = review.shown.fingerprint;
    found.replaceChildren(paragraph("Comparing…", "hint"));
    try {
      const earlier = await against();
      const answer = await call("changes", { ...review.shown, ...earlier });
      if (ask === asks) show(answer, earlier.pdf ? earlier : { since: answer.since });
    } catch (failure) {
      if (ask === asks) found.replaceChildren(paragraph(failure.message, "error"));
    }
  }

  function show({ issues: signed, since, notes, changes, whole }, earlier) {
    issues.replaceChildren(...signed.map((each) => new Option(each.label, each.since)));
    issues.value = since;
    choice.hidden = !since;
    const parts = [
      ...notes.map((note) => paragraph(note, whole || !changes ? "hint" : "caution")),
      changes?.length && element("ul", { className: "changes" }, ...changes.map(changeView)),
      changes?.length === 0 && paragraph(whole ? "Nothing has changed." : "The headline results are as they were."),
      whole && changes.length && downloadButton(review, "PDF with revision bars", "pdf", earlier),
    ];
    found.replaceChildren(...parts.filter(Boolean));
  }

  const buttons = element(
    "div",
    { className: "buttons" },
    button("Since the last issue", () => compare(() => ({}))),
    button("Since a PDF…", () => picker.click()),
    picker,
  );
  const section = element("section", {}, element("h2", {}, "What changed"), buttons, choice, found);
  function draw() {
    section.hidden = !review.saved?.status;
    if (review.saved?.fingerprint === shownFor) return;
    asks++;
    choice.hidden = true;
    found.replaceChildren();
  }
  return { element: section, draw };
}
