"""The page of results and checks, and the notice that heads each live page."""

from collections.abc import Iterable, Sequence

from xlsxwriter.utility import xl_range

from calcreport.engine.display import readable
from calcreport.expression.tree import Call, Compare, Logic, Node, Not, Number, symbol_names
from calcreport.record.record import CheckResult
from calcreport.render.view.checks import title_of
from calcreport.render.view.wording import LEVELS, VERDICTS, amount
from calcreport.render.workbook.cells import NOTICE_ROW, OK, Book, WorkbookCell, WorkbookPage, in_its_unit
from calcreport.render.workbook.formulas import Translator
from calcreport.render.workbook.inputs import ISSUED_COLUMN, VALUE_COLUMN

AS_ISSUED = "The inputs are those of the issued calc."
CHANGED = "An input has been changed: this is no longer the issued calc."
UNSOUND = "Do not use these results: see the red cells under State, on the Inputs or Calculation page."


def write_results(page: WorkbookPage, translator: Translator) -> None:
    book, record = page.book, page.book.record
    page.columns(14, 46, 16, 14, 56)
    page.head("Symbol", "Result", "Value", "Unit", "As issued")
    for value in map(record.values.__getitem__, record.find):
        live = in_its_unit(value, book.names[value.name], "strong")
        unit = value.shown.unit.pretty or value.label
        page.add(
            WorkbookCell(value.name, "strong"),
            value.description,
            live,
            unit,
            WorkbookCell(amount(value), "quiet"),
        )
    if record.checks:
        page.row += 1
        page.head("No.", "Check", "Verdict", "If not met", "Rule")
    for number, check in enumerate(record.checks, 1):
        title = ": ".join(filter(None, (check.scope, title_of(check))))
        verdict = _verdict(check, page, translator)
        page.add(f"C{number}", title, verdict, LEVELS[check.level], readable(check.rule))
    if record.flags:
        page.row += 1
        page.head("Level", "Flag, as issued", "Case", "", "Message")
    for flag in record.flags:
        accepted = f" Accepted: {flag.accepted}" if flag.accepted else ""
        page.add(LEVELS[flag.level], flag.id, flag.case, "", flag.message + accepted)


def _verdict(check: CheckResult, page: WorkbookPage, translator: Translator) -> WorkbookCell:
    parts = check.parts or ((None, check.rule),)
    names = symbol_names(*(node for part in parts for node in part if node))
    if check.verdict == "not_assessed" or not translator.names.keys() >= set(names):
        return WorkbookCell(VERDICTS[check.verdict], "quiet")
    page.alarm_unless(2, VERDICTS["met"])
    holds = VERDICTS["doubtful" if check.verdict == "doubtful" else "met"]
    rules = [rule if guard is None else Logic("or", (Not(guard), rule)) for guard, rule in parts]
    formula = f'IF({translator.formula(_every(rules))},"{holds}","{VERDICTS["not_met"]}")'
    if guards := [Not(guard) for guard, _ in parts if guard]:
        formula = f'IF({translator.formula(_every(guards))},"{VERDICTS["not_applicable"]}",{formula})'
    return WorkbookCell(VERDICTS[check.verdict], "strong", formula)


def _every(conditions: Sequence[Node]) -> Node:
    """As a count of those that do not hold, since a spreadsheet cannot nest a thousand conditions."""
    if len(conditions) == 1:
        return conditions[0]
    broken = (Call("if", (each, Number("0"), Number("1"))) for each in conditions)
    return Compare((Call("sum", tuple(broken)), Number("0")), ("==",))


def write_notices(book: Book, pages: Iterable[WorkbookPage]) -> None:
    def column(page: WorkbookPage, index: int) -> str:
        return f"{page.name}!{xl_range(NOTICE_ROW + 3, index, page.row, index)}"

    pages = list(pages)
    counts = dict.fromkeys(f'COUNTIF({column(page, index)},"{OK}")' for page, index in book.states)
    changed = f"SUMPRODUCT(--({column(pages[0], VALUE_COLUMN)}<>{column(pages[0], ISSUED_COLUMN)}))>0"
    formula = (
        f'IF({"+".join(counts) or 0}<{len(book.states)},"{UNSOUND}",IF({changed},"{CHANGED}","{AS_ISSUED}"))'
    )
    for page in pages:
        page.sheet.merge_range(NOTICE_ROW, 0, NOTICE_ROW, 4, "", book.format("line", ""))
        page.put(NOTICE_ROW, 0, WorkbookCell(AS_ISSUED, "line", formula))
        page.alarm_unless(0, AS_ISSUED, NOTICE_ROW)
