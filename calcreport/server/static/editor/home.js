// The home page: the register of the folder's calcs.
import { byId, element } from "../shared.js";
import { call, editAddress } from "./api.js";
import { button, counted, paragraph, tag } from "./dialogs.js";
import { startCalc } from "./home_starting.js";
import { hasUnsavedWork } from "./unsaved.js";
import { changeName, knownName } from "./user.js";

const STATUSES = { draft: "Draft", prepared: "Prepared", checked: "Checked", approved: "Approved" };
const RESULTS = { pass: "Pass", warn: "Warning", fail: "Fail" };
let register = null;

const cell = (...children) => element("td", {}, ...children.filter(Boolean));
const hint = (text) => text && element("span", { className: "hint" }, text);

function statusCell(row) {
  const unsaved = row.unsaved && tag("Unsaved changes", "warn");
  if (row.problem) return cell(unsaved);
  const signer = row[`${row.status}_by`];
  return cell(
    row.mark && tag(row.mark[0] + row.mark.slice(1).toLowerCase(), "fail"),
    " ",
    tag(STATUSES[row.status], row.mark ? "" : row.status),
    " ",
    row.stale && tag("Stale sign-off", "warn"),
    " ",
    unsaved,
    hint(signer && `${signer}, ${row[`${row.status}_on`]}`),
    hint(row.superseded_by && `Replaced by ${row.superseded_by}`),
  );
}

function resultCell(row) {
  if (row.problem) return cell(tag("Needs mending", "fail"), hint(row.problem));
  const flags = [row.flags, row.holds && counted(row.holds, "hold")].filter(Boolean);
  return cell(tag(RESULTS[row.result], row.result), hint(flags.join(", ")));
}

function rowOf(row) {
  const name = row.title || row.spec;
  const link = element("a", { href: editAddress(row.spec) }, name);
  const copy = button("Copy", () => start("copy", row), { className: "plain", ariaLabel: `Copy ${name}` });
  return element(
    "tr",
    { className: row.mark ? "retired" : "" },
    cell(row.number),
    element("th", { scope: "row" }, row.barred ? name : link, hint(row.barred || (row.title && row.spec))),
    cell(row.revision),
    statusCell(row),
    resultCell(row),
    cell(row.open_comments && tag(`${row.open_comments} open`, "warn")),
    cell(row.errata && tag(counted(row.errata, "erratum", "errata"), "warn")),
    cell(!row.barred && copy),
  );
}

function showRows() {
  const words = byId("search").value.toLowerCase().split(/\s+/);
  const lines = [...byId("register").tBodies[0].rows];
  for (const line of lines) {
    const text = [...line.cells].slice(0, -1).map((each) => each.textContent).join(" ").toLowerCase();
    line.hidden = !words.every((word) => text.includes(word));
  }
  const shown = lines.filter((line) => !line.hidden).length;
  const count = (test, words) => register.rows.some(test) && `${register.rows.filter(test).length} ${words}`;
  const parts = [
    counted(lines.length, "calc"),
    count((row) => row.status === "approved" && !row.mark, "approved"),
    count((row) => row.open_comments, "with open comments"),
    count((row) => row.result === "fail", "failing"),
    count((row) => row.problem, "to mend"),
  ];
  const tally = shown < lines.length ? `${shown} of ${parts[0]} found` : parts.filter(Boolean).join(" · ");
  byId("tally").textContent = lines.length ? tally : "";
}

function show(answer) {
  register = answer;
  const isEmpty = !answer.rows.length;
  byId("folder").textContent = answer.folder;
  byId("title").textContent = answer.title || "Register";
  document.title = `${byId("title").textContent} - calcreport`;
  byId("faults").replaceChildren(...answer.faults.map((text) => paragraph(text, "error")));
  byId("empty").hidden = !isEmpty;
  for (const id of ["register", "search", "starts"]) byId(id).hidden = isEmpty;
  byId("register").tBodies[0].replaceChildren(...answer.rows.map(rowOf));
  showRows();
}

async function load() {
  showUser();
  try {
    const answer = await call("register");
    for (const row of answer.rows) row.unsaved = hasUnsavedWork(`${answer.folder}/${row.spec}`);
    // Drawing it again would lose the keyboard's place.
    if (JSON.stringify(answer) !== JSON.stringify(register)) show(answer);
  } catch (failure) {
    register = null;
    byId("tally").textContent = "";
    byId("faults").replaceChildren(paragraph(failure.message, "error"));
  }
}

function showUser() {
  byId("user").textContent = knownName() ? `You are ${knownName()}` : "Give your name";
}

async function start(kind, original) {
  const spec = await startCalc(kind, original, register?.units);
  if (spec) location.assign(editAddress(spec) + (kind === "blank" ? "" : "#inputs"));
}

for (const each of document.querySelectorAll("[data-start]")) each.onclick = () => start(each.dataset.start);
byId("user").onclick = () => changeName().then(showUser);
byId("search").oninput = () => register && showRows();
document.addEventListener("visibilitychange", () => document.hidden || load());
load();
