// Asks for the sheet, and then asks again: the server holds each answer back until the next save.
import { askJson, byId, offerDownloads } from "./shared.js";
import { sheetFrame } from "./sheet_frame.js";

const list = byId("spec");
const sheet = sheetFrame(byId("sheet"));
let wanted = decodeURIComponent(location.hash.slice(1));
let shown, seen, waiting;

function showError(text) {
  const note = text && shown ? "\n\nThe sheet below is the last good one, and is out of date." : "";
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
  if ([...list.options].map((option) => option.value).join() !== answer.specs.join()) {
    list.replaceChildren(...answer.specs.map((name) => new Option(name)));
  }
  list.value = wanted = answer.spec;
  document.title = `${answer.spec} – calcreport`;
  const isAnother = answer.spec !== shown;
  if (answer.sheet && answer.version !== seen) await sheet.show(answer.sheet);
  if (answer.sheet && isAnother) byId("sheet").contentWindow.scrollTo(0, 0);
  shown = answer.sheet || !isAnother ? answer.spec : undefined;
  byId("sheet").style.visibility = shown ? "" : "hidden";
  showError(answer.error);
  showMends(answer.mends);
  seen = answer.version;
}

list.addEventListener("change", () => {
  wanted = list.value;
  history.replaceState(null, "", `#${encodeURIComponent(wanted)}`);
  waiting.abort();
});
offerDownloads(() => ({ spec: wanted }), (format) => `${wanted.split("/").pop().replace(/\.\w+$/, "")}.${format}`);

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
