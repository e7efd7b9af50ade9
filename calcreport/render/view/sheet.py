"""The whole sheet: which sections it has, and what stands in each."""

from collections.abc import Collection, Iterable, Mapping
from dataclasses import dataclass, replace
from itertools import count, zip_longest
from typing import TYPE_CHECKING, Literal

from markupsafe import Markup

from calcreport.record.record import Iteration, NotAssessed, Record, Value
from calcreport.record.review import Review
from calcreport.record.rows import RowListing
from calcreport.record.studies import Budget
from calcreport.render.view import studies
from calcreport.render.view.basis import GivenRow, MethodView, givens, method_view, nomenclature
from calcreport.render.view.cases import CasesView, cases, stages
from calcreport.render.view.checks import CheckRow, LimitOfUse, check_rows, limits_of_use
from calcreport.render.view.links import Links
from calcreport.render.view.revisions import RevisionsView, revisions
from calcreport.render.view.rows import selection_caption, selection_grids
from calcreport.render.view.sentences import SymbolSetter
from calcreport.render.view.summary import Summary, summary
from calcreport.render.view.title_block import TitleBlock, title_block
from calcreport.render.view.widths import Widths
from calcreport.render.view.working import EntryView, TableView, Working
from calcreport.units import Unit
from calcreport.version import __version__

if TYPE_CHECKING:
    from calcreport.render.view.comments import CommentsView, ThreadView

Medium = Literal["html", "pdf"]

# In rows of a table, of which a page holds about 45. A step takes three.
_LONG_SHEET = 110
_MOST_STAGE_ROWS = 10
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
    # With those of page one too, for an override that leaves them off it.
    every_section: tuple[SheetSection, ...]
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
    methods: tuple[MethodView, ...]
    revisions: RevisionsView
    # Which of `stages` and `conclusion` stand on page one, and so are not among the sections.
    on_page_one: tuple[str, ...]
    # Each result that is not assessed, and why not.
    not_assessed: tuple[tuple[NotAssessed, Markup], ...]
    # None where there are none to show. Then the open comments that stand beside a line, by its anchor.
    comments: "CommentsView | None"
    commented: Mapping[str, tuple["ThreadView", ...]]
    # Whether the pages of the attachments follow, as they do only in the PDF.
    has_attached_pages: bool = False


def sheet(
    record: Record,
    review: Review,
    links: Links,
    medium: Medium,
    widths: Widths,
    unplaced: Collection[str] = (),
) -> Sheet:
    """`unplaced` has the ids of comments that are to stand in their own section, and not beside a line."""
    comments = None
    if review.comments or review.comment_record:
        from calcreport.render.view.comments import comments_view

        comments = comments_view(review, unplaced)
    figure_numbers = count(1)
    setter = SymbolSetter(record)
    in_rows = {name for each in record.working if isinstance(each, RowListing) for name in each.symbols}
    # A cell that the spec gives again, with an uncertainty or a hold, is an input like any other.
    in_rows -= {name for name, value in record.values.items() if value.origin == "input"}
    # A system of equations may hold each of its unknowns in every equation.
    in_systems = sum(len(each.unknowns) ** 2 for each in record.working if isinstance(each, Iteration))
    if max(len(record.values) - len(in_rows), in_systems) > _MOST_FOR_PHONES:
        widths = Widths(widths.line)
    given = givens((value for value in record.values.values() if value.name not in in_rows), links, review)
    defaults = tuple(row for row in given if row.value.origin == "default")
    held = tuple(row for row in given if row.value.hold)
    units = (value.shown.unit for value in record.values.values() if value.origin == "result")
    unit_notes = tuple(dict.fromkeys(unit for unit in units if unit.note))
    limits = limits_of_use(record, links)
    sensitivities = studies.sensitivities(record)
    budgets = studies.budgets(record)
    symbols = nomenclature(record, given)
    history = revisions(record, review)
    stage_tables = tuple(map(stages, record.pass_tables))
    stage_rows = sum(len(grid.rows) + 2 for table in stage_tables for grid in table.grids)
    early = {"stages": 0 < stage_rows <= _MOST_STAGE_ROWS, "conclusion": bool(record.conclusion)}
    on_page_one = tuple(key for key, is_early in early.items() if is_early)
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
        ("checklist", "Checker's checklist", any(each.checklist for each in review.sign_offs)),
        ("earlier_revisions", "Earlier revisions", history.earlier),
        ("nomenclature", "Nomenclature", symbols),
        ("attachments", "Attachments", record.attachments),
        (
            "comments",
            comments.title if comments else "",
            comments and (comments.listed or review.comment_record),
        ),
    )
    present = [(key, title) for key, title, content in possible if content]
    every = tuple(SheetSection(key, number, title) for number, (key, title) in enumerate(present, 1))
    is_long = "contents" in record.shown or _length(record) > _LONG_SHEET
    return Sheet(
        medium=medium,
        version=__version__,
        title_block=title_block(record, review),
        summary=summary(record, review),
        has_contents=is_long and "contents" not in record.hidden,
        sections=_numbered(each for each in every if each.id not in on_page_one),
        every_section=every,
        limits=limits,
        # The assumptions say why a default is reasonable.
        givens=tuple(replace(row, reading="") if row.value.origin == "default" else row for row in given),
        defaults=defaults,
        held=held,
        unit_notes=unit_notes,
        working=(
            *_selection(record, setter),
            *Working(links, review, figure_numbers, widths, setter, record.shown).entries(
                record.working, record.checks
            ),
        ),
        stages=stage_tables,
        checks=check_rows(record.checks, record, review, links),
        cases=cases(record, links, figure_numbers, widths),
        figures=tuple(studies.figure(figure, figure_numbers) for figure in record.figures),
        sweeps=tuple(
            studies.sweep(sweep, figure_numbers, setter) for sweep in studies.numbered_sweeps(record)
        ),
        sensitivities=sensitivities,
        budgets=budgets,
        datasheet_rows=sum(len(rows) for _, rows in record.datasheet.groups) if record.datasheet else 0,
        nomenclature=tuple(zip_longest(symbols[::2], symbols[1::2])),
        methods=tuple(map(method_view, record.methods)),
        revisions=history,
        on_page_one=on_page_one,
        comments=comments,
        commented=comments.beside if comments else {},
        not_assessed=tuple((each, setter.needs(each.reason)) for each in record.not_assessed),
    )


def with_sections(view: Sheet, keys: Collection[str]) -> Sheet:
    """The sheet with these parts of page one as numbered sections."""
    early = tuple(key for key in view.on_page_one if key not in keys)
    sections = _numbered(each for each in view.every_section if each.id not in early)
    return replace(view, on_page_one=early, sections=sections)


def _numbered(sections: Iterable[SheetSection]) -> tuple[SheetSection, ...]:
    return tuple(replace(each, number=number) for number, each in enumerate(sections, 1))


def _selection(record: Record, setter: SymbolSetter) -> list[TableView]:
    selection = record.selection
    return [TableView(selection_caption(selection), selection_grids(selection, setter))] if selection else []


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
