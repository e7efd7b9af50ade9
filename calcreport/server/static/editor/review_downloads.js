// Downloading the saved calc as a PDF, a Word file or a workbook.
import { element } from "../shared.js";
import { callForFile } from "./api.js";
import { button, tell } from "./dialogs.js";

// `earlier` names a version whose changes are to be marked.
export function downloadButton(review, label, format, earlier) {
  const progress = element("span", { className: "hint", role: "status" });
  async function download() {
    if (progress.textContent || !(await review.ready({ named: false }))) return;
    progress.textContent = " Preparing…";
    try {
      const name = `${review.saved.file_name}${earlier ? " changes" : ""}.${format}`;
      const href = URL.createObjectURL(await callForFile("file", { ...review.shown, format, ...earlier }));
      element("a", { href, download: name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (failure) {
      tell("Not downloaded", failure.message);
    }
    progress.textContent = "";
  }
  return element("span", {}, button(label, download, { ariaLabel: `Download ${label}` }), progress);
}

export function downloadsSection(review) {
  const formats = { pdf: "PDF", docx: "Word file", xlsx: "Workbook" };
  const buttons = Object.entries(formats).map(([format, label]) => downloadButton(review, label, format));
  const row = element("div", { className: "buttons" }, ...buttons);
  const section = element("section", {}, element("h2", {}, "Download"), row);
  return { element: section, draw: () => (section.hidden = !review.saved?.status) };
}
