"""Operating cases and stages, side by side."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from calcreport.record.record import UNJUDGED, CaseResult, CheckResult, PassTable, Record, Status
from calcreport.record.review import Review
from calcreport.record.rows import RowListing
from calcreport.render.view import wording
from calcreport.render.view.basis import GivenRow, givens
from calcreport.render.view.checks import CheckRow, check_rows, style_of, title_of
from calcreport.render.view.flags import flag_subject
from calcreport.render.view.grid import CellView, Column, GridView, symbol_cell, tabulate, value_column
from calcreport.render.view.links import Links, defined_in
from calcreport.render.view.sentences import SymbolSetter
from calcreport.render.view.widths import Widths
from calcreport.render.view.wording import LEVELS, verdict_of
from calcreport.render.view.working import EntryView, TableView, Working

GOVERNS = "◆"
# With more cases than this, the base among them, each case is a row.
_MOST_AS_COLUMNS = 5


@dataclass(frozen=True, slots=True)
class WorkedCase:
    name: str
    description: str
    anchor: str
    givens: tuple[GivenRow, ...]
    working: tuple[EntryView, ...]
    checks: tuple[CheckRow, ...]


@dataclass(frozen=True, slots=True)
class CasesView:
    values: tuple[GridView, ...]
    checks: tuple[GridView, ...]
    # For cases set as rows, what each numbered check is and which case governs it.
    governing: tuple[GridView, ...]
    descriptions: tuple[tuple[str, str], ...]
    worked: tuple[WorkedCase, ...]
    # The columns of the table of cases that no formula uses.
    remarks: tuple[GridView, ...]


def cases(record: Record, links: Links, figure_numbers: Iterator[int], widths: Widths) -> CasesView | None:
    if not record.cases:
        return None
    base = _base(record)
    every = [base, *record.cases]
    checks = (replace(c, governing_case=base.name) if c.base_governs else c for c in record.checks)
    record = replace(record, checks=tuple(checks))
    changed = (name for case in record.cases for name in case.changed)
    solved = (name for case in record.cases for name in case.solved)
    names = list(dict.fromkeys([*changed, *solved, *record.find]))
    columns = [_symbol_column(name, every) for name in names]
    tables: tuple[tuple[GridView, ...], tuple[GridView, ...], tuple[GridView, ...]]
    if len(every) <= _MOST_AS_COLUMNS:
        tables = _values_across(names, columns, every, links), _checks_across(record, every), ()
    else:
        tables = _values_down(columns, every), _checks_down(record, every), _governing(record, every)
    worked = (
        _worked(record, case, f"case-{number}-", figure_numbers, widths)
        for number, case in enumerate(record.cases, 1)
        if case.working
    )
    # A row's description is made of its remarks.
    described = (case for case in record.cases if case.description and not case.remarks)
    descriptions = tuple((case.name, case.description) for case in described)
    return CasesView(*tables, descriptions, tuple(worked), _remarks(record.cases))


def _remarks(rows: Sequence[CaseResult]) -> tuple[GridView, ...]:
    remarked = [case for case in rows if any(case.remarks.values())]
    columns = [
        Column(CellView(title), [CellView(case.remarks[title]) for case in remarked], numeric=False)
        for title in rows[0].remarks
        if any(case.remarks[title] for case in remarked)
    ]
    return tabulate([_names(remarked), *columns], fill=True) if columns else ()


def stages(table: PassTable) -> TableView:
    columns = [Column(CellView(""), [CellView(title, "strong") for title, _, _ in table.rows], numeric=False)]
    for i, name in enumerate(table.columns):
        own = [values[i] for _, values, _ in table.rows]
        local = [each and replace(each, printed_name=each.printed_name.rpartition(".")[2]) for each in own]
        columns.append(value_column(name, local))
    columns.append(
        Column(CellView("Outcome"), [_outcome(status) for _, _, status in table.rows], numeric=False)
    )
    return TableView(table.title, tabulate(columns, fill=True))


def _base(record: Record) -> CaseResult:
    flags = tuple(flag for flag in record.flags if not flag.case)
    levels = {flag.level for flag in flags}
    status: Status = "fail" if "fail" in levels else "warn" if "warn" in levels else "pass"
    checks = tuple((check.verdict, check.margin) for check in record.checks)
    name, taken = "base", {case.name.casefold() for case in record.cases}
    while name in taken:
        name += " (as input)"
    return CaseResult(name, "", status, (), record.values, flags, checks)


def _outcome(status: Status, note: str = "") -> CellView:
    return CellView(LEVELS[status], f"outcome {status}", note=note)


def _case_outcome(case: CaseResult) -> CellView:
    raised = dict.fromkeys(flag_subject(flag) for flag in case.flags if flag.level != "note")
    return _outcome(case.status, ", ".join(raised))


def _symbol_column(name: str, every: Sequence[CaseResult]) -> Column:
    column = value_column(name, [case.values.get(name) for case in every])
    pairs = zip(column.cells, every, strict=True)
    return replace(
        column, cells=[CellView(c.text, "strong") if name in case.changed else c for c, case in pairs]
    )


def _margin(check: CheckResult, index: int, case: CaseResult) -> CellView:
    verdict, margin = case.checks[index]
    text, note = wording.margin(margin), "" if verdict == "met" else verdict_of(check, verdict)
    if margin is None:
        text, note = verdict_of(check, verdict), ""
    mark = f"{GOVERNS}\u00a0" if check.governing_case == case.name and verdict not in UNJUDGED else ""
    return CellView(mark + text, "" if verdict == "met" else style_of(check, verdict), note=note)


def _check_title(check: CheckResult, number: int) -> CellView:
    title = ": ".join(filter(None, (check.scope, title_of(check))))
    return CellView(f"C{number}\u2002{title}")


def _values_across(
    names: Sequence[str], by_symbol: Sequence[Column], every: Sequence[CaseResult], links: Links
) -> tuple[GridView, ...]:
    described = {name: value.description for case in every for name, value in case.values.items()}
    symbols = [symbol_cell(name, html=links.symbol(name)) for name in names]
    columns = [
        Column(CellView("Symbol"), [*symbols, CellView("")], numeric=False),
        Column(
            CellView("Quantity"),
            [*(CellView(described.get(name, "")) for name in names), CellView("Outcome")],
            False,
        ),
        Column(
            CellView("Unit"),
            [*(CellView(column.head.note) for column in by_symbol), CellView("")],
            numeric=False,
        ),
    ]
    for i, case in enumerate(every):
        cells = [*(column.cells[i] for column in by_symbol), _outcome(case.status)]
        columns.append(Column(CellView(case.name), cells))
    return tabulate(columns, keys=3, fill=True)


def _checks_across(record: Record, every: Sequence[CaseResult]) -> tuple[GridView, ...]:
    if not record.checks:
        return ()
    checks = list(enumerate(record.checks))
    columns = [Column(CellView("Check"), [_check_title(check, i + 1) for i, check in checks], numeric=False)]
    columns += [
        Column(CellView(case.name), [_margin(check, i, case) for i, check in checks]) for case in every
    ]
    return tabulate(columns, fill=True)


def _names(every: Sequence[CaseResult]) -> Column:
    return Column(CellView("Case"), [CellView(case.name) for case in every], numeric=False)


def _values_down(by_symbol: Sequence[Column], every: Sequence[CaseResult]) -> tuple[GridView, ...]:
    outcomes = Column(CellView("Outcome"), [_case_outcome(case) for case in every], numeric=False)
    return tabulate([_names(every), *by_symbol, outcomes], fill=True)


def _checks_down(record: Record, every: Sequence[CaseResult]) -> tuple[GridView, ...]:
    columns = [
        Column(CellView(f"C{i + 1}"), [_margin(check, i, case) for case in every])
        for i, check in enumerate(record.checks)
        if any(case.checks[i][0] not in UNJUDGED for case in every)
    ]
    return tabulate([_names(every), *columns]) if columns else ()


def _governing(record: Record, every: Sequence[CaseResult]) -> tuple[GridView, ...]:
    if not record.checks:
        return ()
    by_name = {case.name: case for case in every}
    checks = [
        (i, check, by_name.get(check.governing_case, every[0])) for i, check in enumerate(record.checks)
    ]
    broken = [sum(case.checks[i][0] == "not_met" for case in every) for i, _, _ in checks]
    names = [CellView("" if case.checks[i][0] in UNJUDGED else case.name) for i, _, case in checks]
    columns = [
        Column(CellView("Check"), [_check_title(check, i + 1) for i, check, _ in checks], numeric=False),
        Column(CellView("Governing case"), names, numeric=False),
        Column(CellView("Margin"), [_margin(check, i, case) for i, check, case in checks]),
        Column(CellView("Not met in"), [CellView(f"{count:,} of {len(every):,}") for count in broken]),
    ]
    return tabulate(columns, fill=True)


def _worked(
    record: Record, case: CaseResult, prefix: str, figure_numbers: Iterator[int], widths: Widths
) -> WorkedCase:
    changed = [
        value
        for name, value in case.values.items()
        if value.origin != "result"
        and (name in case.changed or name not in record.values or record.values[name].si != value.si)
    ]
    listed = {name for each in case.working if isinstance(each, RowListing) for name in each.symbols}
    changed = [value for value in changed if value.name not in listed]
    links = Links(
        record, case.values, prefix, [*(v.name for v in changed), *defined_in(case.working)], case.working
    )
    # What changed since the last revision is marked once, in the base case.
    unmarked = Review()
    return WorkedCase(
        case.name,
        case.description,
        f"{prefix}working",
        givens(changed, links, unmarked),
        Working(links, unmarked, figure_numbers, widths, SymbolSetter(record), record.shown).entries(
            case.working, case.worked_checks
        ),
        check_rows(case.worked_checks, record, unmarked, links),
    )
