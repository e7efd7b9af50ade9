// The editor page: the forms of one tab, beside the live sheet.
import { placeCompletions } from "./completion.js";
import { hint, options } from "./fields.js";
import { selectLine } from "./form_text.js";
import { showMessages } from "./messages.js";
import { drawTabs, focusWanted, showTab, showWantedTab, tabInAddress } from "./navigation.js";
import { page, redraw, state } from "./page.js";
import { closePart, isolatePart, part, startDrawing } from "./part_text.js";
import { Place } from "./place.js";
import { mountReview } from "./review.js";
import { drawFaults } from "./sheet_pane.js";
import { namesIn } from "./symbols.js";
import { TABS, tabOf } from "./tabs.js";
import { drawToolbar } from "./toolbar.js";
import { isMap } from "./tree.js";
import { draw, h, typing } from "./view.js";

const [forms, review] = ["forms", "review"].map((id) => document.getElementById(id));
const PURPOSES = [["IFR", "Issued for review"], ["IFA", "Issued for approval"], ["IFD", "Issued for design"],
  ["IFC", "Issued for construction"]];
const DISCIPLINES = ["Process", "Mechanical", "Piping", "Structural", "Civil", "Electrical", "Instrumentation"];

function drawLists(spec) {
  const references = spec.key("references");
  const cited = isMap(references.tree)
    ? references.entries().map(({ name, text }) => [name, text])
    : references.items().map(({ text }, index) => [String(index + 1), text]);
  draw(document.getElementById("lists"),
    h("datalist", { id: "references" }, options(cited)),
    h("datalist", { id: "symbols" }, forms.querySelector("[list=symbols]") && options([...namesIn(spec)])),
    h("datalist", { id: "purposes" }, options(PURPOSES)),
    h("datalist", { id: "disciplines" }, options(DISCIPLINES.map((name) => [name, ""]))));
}

function drawForms() {
  const spec = new Place([], part ? part.tree : state.tree);
  const { form } = TABS.find(({ name }) => name === page.tab);
  const isText = page.tab === "Text";
  startDrawing();
  draw(forms, h("div", { key: page.tab }, form?.(spec)));
  [forms.hidden, review.hidden] = [!form, Boolean(form)];
  isolatePart(forms);
  const here = (list) => list.filter(({ path }) => isText || tabOf(path) === page.tab);
  const refused = part ? state.refused.map((problem) => ({ ...problem, path: part.path })) : [];
  const problems = refused.length ? refused : here(state.work.problems);
  showMessages(forms, { problems, doubts: here(state.work.doubts), onLine: isText && selectLine });
  drawLists(spec);
}

function drawPage() {
  showWantedTab();
  drawToolbar();
  drawTabs();
  drawFaults();
  do drawForms();
  while (!focusWanted());
  placeCompletions();
}

try {
  await state.open();
  state.subscribe((event) => {
    if (event === "restore") {
      typing.element = null;
      if (part) closePart();
    }
    redraw();
  });
  page.draw = drawPage;
  showTab(tabInAddress() ?? "Title");
  mountReview(review, state);
} catch (failure) {
  if (!failure.problems) throw failure;
  draw(document.getElementById("name"), state.spec);
  draw(forms, h("p", { class: "error", role: "alert" }, failure.message), hint("Go back to the register to open another calc."));
}
