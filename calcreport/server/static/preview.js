// Asks for the sheet, and then asks again: the server holds each answer back until the next save.
import { askJson, byId, offerDownloads } from "./shared.js";
import { sheetFrame } from "./sheet_frame.js";

const list = byId("spec");
const REGISTER = "";
const sheet = sheetFrame(byId("sheet"), { onPick: followRegister });
const named = () => decodeURIComponent(location.hash.slice(1));
let wanted = named();
let shown, seen, waiting;

function followRegister({ element }) {
  const link = element.closest('a[href^="#"]');
  if (shown === REGISTER && link) location.hash = link.getAttribute("href");
}

function showError(text) {
  const note = text && shown !== undefined ? "\n\nThe sheet below is the last good one, and is out of date." : "";
  byId("problems").textContent = (text ?? "") + note;
  byId("problems").hidden = !text;
  byId("sheet").classList.toggle("out-of-date", Boolean(text));
}

function showMends(mends = []) {
  const items = mends.map((text) => Object.assign(document.createElement("li"), { textContent: text }));
  byId("mends").querySelector("ul").replaceChildren(...items);
  byId("mends").hidden = !mends.length;
}

async function show(answer) {
  const names = answer.has_register ? [REGISTER, ...answer.specs] : answer.specs;
  if (JSON.stringify([...list.options].map((option) => option.value)) !== JSON.stringify(names)) {
    list.replaceChildren(...names.map((name) => new Option(name || "The register", name)));
  }
  document.querySelector("[data-format=docx]").hidden = answer.spec === REGISTER;
  list.value = wanted = answer.spec;
  document.title = `${answer.spec || "Register"} – calcreport`;
  const isAnother = answer.spec !== shown;
  if (answer.sheet && answer.version !== seen) await sheet.show(answer.sheet);
  if (answer.sheet && isAnother) sheet.toTop();
  shown = answer.sheet || !isAnother ? answer.spec : undefined;
  byId("sheet").style.visibility = shown === undefined ? "hidden" : "";
  showError(answer.error);
  showMends(answer.mends);
  seen = answer.version;
}

// The address names what is shown, so the browser's Back button returns to the register.
list.addEventListener("change", () => (location.hash = encodeURIComponent(list.value)));
addEventListener("hashchange", () => {
  wanted = named();
  waiting.abort();
});
offerDownloads(() => ({ spec: wanted }), (format) => `${wanted.split("/").pop().replace(/\.\w+$/, "") || "register"}.${format}`);

for (;;) {
  waiting = new AbortController();
  try {
    await show(await askJson("/sheet", { spec: wanted, seen }, waiting.signal));
  } catch (problems) {
    seen = undefined;
    if (!waiting.signal.aborted) {
      showError(problems[0]?.text ?? String(problems));
      await new Promise((resolve) => setTimeout(resolve, 1000));
    }
  }
  if (waiting.signal.aborted) seen = undefined;
}
