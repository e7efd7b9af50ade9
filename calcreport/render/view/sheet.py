"""The whole sheet: which sections it has, and what stands in each."""

from dataclasses import dataclass
from itertools import count, zip_longest
from typing import Literal

from calcreport.record.record import Iteration, Record, Value
from calcreport.record.review import Review
from calcreport.record.rows import RowListing
from calcreport.record.studies import Budget
from calcreport.render.view import studies
from calcreport.render.view.basis import GivenRow, givens, nomenclature
from calcreport.render.view.cases import CasesView, cases, stages
from calcreport.render.view.checks import CheckRow, LimitOfUse, check_rows, limits_of_use
from calcreport.render.view.links import Links
from calcreport.render.view.rows import selection_caption, selection_grids
from calcreport.render.view.summary import Summary, summary
from calcreport.render.view.title_block import TitleBlock, title_block
from calcreport.render.view.working import EntryView, TableView, Working
from calcreport.units import Unit
from calcreport.version import __version__

Medium = Literal["html", "pdf"]

# In rows of a table, of which a page holds about 45. A step takes three.
_LONG_SHEET = 110
# Past this many values a phone scrolls a wide line, which keeps the file small and quick to build.
_MOST_FOR_PHONES = 300


@dataclass(frozen=True, slots=True)
class SheetSection:
    # Also its anchor, and the stem of its template's name.
    id: str
    number: int
    title: str


@dataclass(frozen=True, kw_only=True)
class Sheet:
    medium: Medium
    version: str
    title_block: TitleBlock
    summary: Summary
    has_contents: bool
    sections: tuple[SheetSection, ...]
    limits: tuple[LimitOfUse, ...]
    givens: tuple[GivenRow, ...]
    defaults: tuple[GivenRow, ...]
    held: tuple[GivenRow, ...]
    # Units of results that rest on a convention, such as the conditions of a standard volume.
    unit_notes: tuple[Unit, ...]
    working: tuple[EntryView, ...]
    stages: tuple[TableView, ...]
    checks: tuple[CheckRow, ...]
    cases: CasesView | None
    figures: tuple[studies.FigureView, ...]
    sweeps: tuple[studies.SweepView, ...]
    sensitivities: tuple[studies.SensitivityView, ...]
    budgets: tuple[Budget, ...]
    datasheet_rows: int
    # Two to a row.
    nomenclature: tuple[tuple[Value, Value | None], ...]


def sheet(record: Record, review: Review, links: Links, medium: Medium, for_phones: bool) -> Sheet:
    figure_numbers = count(1)
    in_rows = {name for each in record.working if isinstance(each, RowListing) for name in each.symbols}
    # A cell that the spec gives again, with an uncertainty or a hold, is an input like any other.
    in_rows -= {name for name, value in record.values.items() if value.origin == "input"}
    # A system of equations may hold each of its unknowns in every equation.
    in_systems = sum(len(each.unknowns) ** 2 for each in record.working if isinstance(each, Iteration))
    for_phones = for_phones and max(len(record.values) - len(in_rows), in_systems) <= _MOST_FOR_PHONES
    given = givens((value for value in record.values.values() if value.name not in in_rows), links, review)
    defaults = tuple(row for row in given if row.value.origin == "default")
    held = tuple(row for row in given if row.value.hold)
    units = (value.shown.unit for value in record.values.values() if value.origin == "result")
    unit_notes = tuple(dict.fromkeys(unit for unit in units if unit.note))
    limits = limits_of_use(record, links)
    sensitivities = studies.sensitivities(record)
    budgets = studies.budgets(record)
    symbols = nomenclature(record)
    possible = (
        ("method", _method_title(record, bool(limits)), record.methods or record.references or limits),
        ("assumptions", "Assumptions", record.assumptions or defaults or held or unit_notes),
        ("inputs", "Inputs", given),
        ("stages", "Summary of stages", record.pass_tables),
        (
            "calculation",
            "Calculation",
            record.working
            or record.not_assessed
            or record.selection
            or any(check.asides for check in record.checks),
        ),
        ("checks", "Checks", record.checks),
        ("comparisons", "Comparison with independent values", record.comparisons),
        ("cases", "Operating cases", record.cases),
        ("figures", "Figures", record.figures),
        ("sweeps", "Sweeps", record.sweeps),
        ("sensitivity", "Sensitivity", sensitivities),
        ("uncertainty", "Uncertainty", budgets),
        ("conclusion", "Conclusion", record.conclusion),
        ("changes", f"Changes since {review.against}", review.against),
        ("nomenclature", "Nomenclature", symbols),
    )
    present = [(key, title) for key, title, content in possible if content]
    return Sheet(
        medium=medium,
        version=__version__,
        title_block=title_block(record, review),
        summary=summary(record, review),
        has_contents=_length(record) > _LONG_SHEET,
        sections=tuple(SheetSection(key, number, title) for number, (key, title) in enumerate(present, 1)),
        limits=limits,
        givens=given,
        defaults=defaults,
        held=held,
        unit_notes=unit_notes,
        working=(
            *_selection(record),
            *Working(links, review, figure_numbers, for_phones).entries(record.working, record.checks),
        ),
        stages=tuple(map(stages, record.pass_tables)),
        checks=check_rows(record.checks, record, review, links),
        cases=cases(record, links, figure_numbers, for_phones),
        figures=tuple(studies.figure(figure, figure_numbers) for figure in record.figures),
        sweeps=tuple(studies.sweep(sweep, figure_numbers) for sweep in record.sweeps),
        sensitivities=sensitivities,
        budgets=budgets,
        datasheet_rows=sum(len(rows) for _, rows in record.datasheet.groups) if record.datasheet else 0,
        nomenclature=tuple(zip_longest(symbols[::2], symbols[1::2])),
    )


def _selection(record: Record) -> list[TableView]:
    selection = record.selection
    return [TableView(selection_caption(selection), selection_grids(selection))] if selection else []


def _method_title(record: Record, has_limits: bool) -> str:
    if not (record.methods or has_limits):
        return "References"
    return "Method and references" if record.references else "Method"


def _length(record: Record) -> int:
    listings = [each for each in record.working if isinstance(each, RowListing)]
    steps = sum(value.origin == "result" for value in record.values.values()) - len(record.unprinted)
    rows = sum(len(each.names) - 2 * len(each.symbols) for each in listings)
    tables = rows + 2 * len(record.values) + 2 * len(record.checks) + len(record.cases)
    return 2 * steps + tables + 15 * (len(record.figures) + len(record.sweeps))
