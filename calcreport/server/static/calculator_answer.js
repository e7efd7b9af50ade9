// The calculator's results, flags, chart and sheet, or the problems that stand in their place.
import { fields } from "./calculator_fields.js";
import { EXAMPLE, calc } from "./calculator_state.js";
import { parsed, patchChildren } from "./patch.js";
import { byId, element, withCode } from "./shared.js";
import { sheetFrame } from "./sheet_frame.js";

const sheet = sheetFrame(byId("sheet"));
// The last answer, or null while the form has none.
export let latest = null;
let chart = document.createDocumentFragment();

export function showProblems(problems) {
  if (problems.length) latest = null;
  const beside = problems.filter((problem) => fields.get(problem.symbol)?.row.isConnected);
  for (const { name, row, quantity: { number }, default: standard } of fields.values()) {
    const own = beside.filter((problem) => problem.symbol === name);
    const placeholder = latest?.found[name]?.[0] ?? (number.readOnly ? "" : standard);
    row.querySelector(".problem").replaceChildren(...own.flatMap((problem) => withCode(`${problem.text} `)));
    number.setAttribute("aria-invalid", own.length > 0);
    if (number.placeholder !== placeholder) number.placeholder = placeholder;
    if (own.length && byId("more").contains(row)) byId("more").open = true;
  }
  const lines = problems.map((problem) => (beside.includes(problem) ? `See ${problem.symbol}.` : problem.text));
  if (calc()?.opened && beside.length < problems.length) lines.push("To mend a part that has no box here, use `calcreport edit`.");
  byId("problems").replaceChildren(...withCode(`There is no result for these inputs. ${[...new Set(lines)].join(" ")}`));
  byId("problems").hidden = !problems.length;
  for (const id of ["current", "sheet"]) byId(id).classList.toggle("out-of-date", problems.length > 0);
  byId("copy").disabled = problems.length > 0;
  byId("notice").textContent = "";
}

// The sheet lists each example value as a hold. Here one line stands for them all.
function flagsOf(answer) {
  const isExample = (flag) => flag.style === "hold" && flag.message.endsWith(EXAMPLE);
  const names = answer.flags.filter(isExample).map((flag) => flag.message.split(" = ")[0]);
  const message = `${names.join(", ")}: to be replaced or confirmed.`;
  const one = { style: "hold", level: "Hold", subject: "Example values", message };
  return [...(names.length ? [one] : []), ...answer.flags.filter((flag) => !isExample(flag))];
}

export async function showAnswer(answer) {
  latest = answer;
  showProblems([]);
  const resultRow = (result) => element("tr", {},
    element("td", {}, result.description), element("td", { innerHTML: result.symbol }), element("th", {}, result.amount));
  const flagItem = (flag) => element("li", {},
    element("span", { className: `tag ${flag.style}` }, flag.level), " ", element("b", {}, `${flag.subject}. `),
    flag.html ? element("span", { innerHTML: flag.html }) : flag.message);
  byId("results").replaceChildren(...answer.results.map(resultRow));
  byId("verdict").className = answer.style;
  byId("verdict").replaceChildren(element("b", {}, answer.verdict), ` ${answer.tally}`);
  byId("flags").replaceChildren(...flagsOf(answer).map(flagItem));
  const drawn = parsed(answer.charts.join(""));
  patchChildren(byId("charts"), chart, drawn);
  chart = drawn;
  await sheet.show(answer.sheet);
}

export async function copyResults() {
  if (!latest) return;
  const lines = [
    ...latest.results.map((result) => [result.description, result.name, result.amount]),
    [latest.verdict, latest.tally],
    ...flagsOf(latest).map((flag) => [flag.level, flag.subject, flag.message]),
  ];
  const copied = navigator.clipboard.writeText(lines.map((line) => line.join("\t")).join("\n"));
  byId("notice").textContent = await copied.then(() => "Copied.", () => "The browser would not copy.");
}
