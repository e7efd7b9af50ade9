"""Pages, rows and named cells."""

import re
import textwrap
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import Any

from xlsxwriter.utility import xl_range, xl_rowcol_to_cell

from calcreport.errors import printable
from calcreport.expression.tree import Node, Relation, Symbol
from calcreport.model.system import Range
from calcreport.record.record import Record, Value
from calcreport.render.workbook.formulas import literal, quoted
from calcreport.render.workbook.words import NO_RESULT, Marked, formula_text, symbol, unmarked

OK = "OK"
# The names of two cells. One says why there is no result, or is empty. The other is true or false.
PROBLEM, INPUTS_CHANGED = "First_problem", "Inputs_changed"
# The title, the notice and its reason stand above the first table.
NOTICE_ROW, HEAD_ROW = 1, 3
_LONGEST_TEXT, _MOST_RUNS = 32_000, 400
_LINE_POINTS, _MARKED_LINE_POINTS = 15, 17
# A column's width is counted in digits, which are wider than most letters.
_LETTERS_PER_DIGIT = 1.08
_TALLEST_ROW_POINTS = 409
_STYLES: dict[str, dict[str, object]] = {
    "title": {"bold": True, "font_size": 14, "font_color": "#17395C", "text_wrap": False},
    "heading": {"bold": True, "font_color": "#17395C", "text_wrap": False},
    "subheading": {"italic": True, "font_color": "#17395C", "text_wrap": False},
    "head": {"bold": True, "bottom": 1, "bg_color": "#F0F2F5"},
    "line": {"text_wrap": False},
    "line_beside": {"text_wrap": False, "align": "left", "indent": 1},
    "notice": {"italic": True, "font_color": "#565F69"},
    "strong": {"bold": True},
    "value": {"bold": True, "align": "right"},
    "left": {"align": "left"},
    "right": {"align": "right"},
    "issued": {"font_color": "#565F69", "align": "right"},
    "head_right": {"bold": True, "bottom": 1, "bg_color": "#F0F2F5", "align": "right"},
    "beside": {"align": "left", "indent": 1},
    "quiet_beside": {"font_color": "#565F69", "align": "left", "indent": 1},
    "head_beside": {"bold": True, "bottom": 1, "bg_color": "#F0F2F5", "align": "left", "indent": 1},
    "quiet": {"font_color": "#565F69"},
    "input": {
        "font_color": "#0000C0",
        "bg_color": "#E3EFFB",
        "border": 1,
        "border_color": "#C9CED4",
        "align": "right",
    },
    "iterated": {"bold": True, "bg_color": "#FFE9A3", "border": 1},
    "": {},
}


@dataclass(frozen=True)
class WorkbookCell:
    """Text or a number. Only `formula` is ever taken for one, and `value` is then its cached result."""

    value: str | float
    style: str = ""
    formula: str = ""
    name: str = ""
    number_format: str = ""
    is_array: bool = False


@dataclass
class Book:
    workbook: Any
    record: Record
    # The row and column of each cell that says OK, or else why there is no result, by its page's name.
    states: dict[str, list[tuple[int, int]]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._taken: set[str] = set()
        self._formats: dict[tuple[str, str], Any] = {}
        self.alarm = self.workbook.add_format({"bold": True, "font_color": "#A51D1D", "bg_color": "#FBEEEE"})
        self.struck = self.workbook.add_format({"font_strikeout": True, "font_color": "#8A929B"})
        self.issued = {name: value.si for name, value in self.record.values.items()}
        self.names = {
            name: self.new_name(name)
            for name in dict.fromkeys((*self.record.values, *(self.record.alternatives or ())))
        }

    def _printed_name(self, of: Symbol) -> str:
        value = self.record.values.get(of.name)
        return of.label or (value.printed_name if value else of.name)

    def symbol(self, name: str) -> Marked:
        return symbol(self._printed_name(Symbol(name)))

    def text_of(self, formula: Node | Relation) -> Marked:
        return formula_text(formula, self._printed_name)

    def subject(self, name: str) -> str:
        """What a message calls a symbol."""
        value, short = self.record.values.get(name), unmarked(self.symbol(name))
        return f"{value.description[:80].rstrip('. ')}, {short}" if value and value.description else short

    def new_name(self, symbol: str) -> str:
        """A new, unique cell name for a symbol.

        Its underscore keeps P1 from being a cell's address. Names ignore case, so D and d need different
        ones.
        """
        stem = name = "_" + re.sub(r"\W", "_", symbol.replace("'", "_prime_"))[:200]
        if stem.casefold() in self._taken:
            name = stem = stem + ("_lower" if symbol.rpartition(".")[2][:1].islower() else "_upper")
        number = 1
        while name.casefold() in self._taken:
            name = f"{stem}{(number := number + 1)}"
        self._taken.add(name.casefold())
        return name

    def page(self, name: str) -> "WorkbookPage":
        sheet = self.workbook.add_worksheet(name)
        sheet.hide_gridlines(2)
        sheet.set_landscape()
        sheet.set_paper(9 if self.record.header.paper == "a4" else 1)
        sheet.fit_to_pages(1, 0)
        page, header = WorkbookPage(self, sheet, name), self.record.header
        title = " ".join(filter(None, (header.number, f"{header.title}: {name.lower()}")))
        page.add(WorkbookCell(f"{header.mark} · {title}" if header.mark else title, "title"))
        if header.mark:
            sheet.set_header(f"&C&B&14{header.mark} · Not for use")
        revision = header.revision and f"rev {header.revision}"
        # In a footer, & starts a code.
        calc = printable(", ".join(filter(None, (header.number, revision))))[:80].replace("&", "&&")
        sheet.set_footer(f"&L&8 {calc}&C&8&A&R&8Page &P of &N")
        sheet.set_margins(0.5, 0.5, 0.6, 0.7)
        page.row = HEAD_ROW
        return page

    def format(self, style: str, number_format: str) -> Any:
        if (style, number_format) not in self._formats:
            plain = {"valign": "top", "text_wrap": True, "num_format": number_format or "General"}
            self._formats[style, number_format] = self.workbook.add_format(plain | _STYLES[style])
        return self._formats[style, number_format]

    def run_format(self, style: str, lowered: bool) -> Any:
        """The font of a run of text within a cell."""
        if (key := (style, f"run {lowered}")) not in self._formats:
            font = {k: v for k, v in _STYLES[style].items() if k in ("bold", "font_color")}
            self._formats[key] = self.workbook.add_format(font | {"font_script": 2 * lowered})
        return self._formats[key]


@dataclass
class WorkbookPage:
    book: Book
    sheet: Any
    name: str
    row: int = 0
    widths: Sequence[float] = ()
    # How many columns are printed, if not all.
    printed: int | None = None

    def columns(self, *widths: float) -> None:
        self.widths = widths
        for column, width in enumerate(widths):
            self.sheet.set_column(column, column, width)

    def head(self, *titles: str, numbers: Sequence[int] = ()) -> None:
        """The columns of `numbers` are set to the right, and those that follow them are set off."""
        styles = {**{at + 1: "head_beside" for at in numbers}, **dict.fromkeys(numbers, "head_right")}
        self.add(*(WorkbookCell(title, styles.get(at, "head")) for at, title in enumerate(titles)))

    def keep_head_in_view(self) -> None:
        self.sheet.freeze_panes(self.row, 0)
        self.sheet.repeat_rows(0, self.row - 1)

    def heading(self, text: str, level: int = 1) -> None:
        self.row += level == 1 and self.row > HEAD_ROW + 1
        self.add(WorkbookCell(text, "heading" if level == 1 else "subheading"))

    def address(self, column: int) -> str:
        """The address of this column's cell in the next row to be added."""
        return str(xl_rowcol_to_cell(self.row, column))

    def add(self, *cells: WorkbookCell | str) -> None:
        row = [WorkbookCell(cell) if isinstance(cell, str) else cell for cell in cells]
        for column, cell in enumerate(row):
            self.put(self.row, column, cell)
        # LibreOffice does not always fit a row to its wrapped text.
        lines = max(map(_lines_taken, row, self.widths), default=1)
        is_marked = any(isinstance(cell.value, Marked) and len(cell.value.runs()) > 1 for cell in row)
        if lines > 1 or is_marked:
            points = _MARKED_LINE_POINTS if is_marked else _LINE_POINTS
            self.sheet.set_row(self.row, min(lines * points, _TALLEST_ROW_POINTS))
        self.row += 1

    def put(self, row: int, column: int, cell: WorkbookCell) -> None:
        style = self.book.format(cell.style, cell.number_format)
        if cell.is_array:
            self.sheet.write_array_formula(
                row, column, row, column, f"{{={cell.formula}}}", style, cell.value
            )
        elif cell.formula:
            self.sheet.write_formula(row, column, f"={cell.formula}", style, cell.value)
        elif not isinstance(cell.value, str):
            self.sheet.write_number(row, column, cell.value, style)
        elif cell.value:
            self._put_text(row, column, cell, cell.value)
        elif cell.style:
            self.sheet.write_blank(row, column, None, style)
        if cell.name:
            place = xl_rowcol_to_cell(row, column, row_abs=True, col_abs=True)
            self.book.workbook.define_name(cell.name, f"={self.name}!{place}")

    def _put_text(self, row: int, column: int, cell: WorkbookCell, text: str) -> None:
        style = self.book.format(cell.style, cell.number_format)
        runs = text.runs() if isinstance(text, Marked) else [text]
        runs = [printable(run.replace("\t", " ")) for run in runs]
        if runs[1:] and runs[0] and len(runs) < _MOST_RUNS and len(text) <= _LONGEST_TEXT:
            fonts = (self.book.run_format(cell.style, bool(at % 2)) for at in range(len(runs)))
            pieces = (each for font, run in zip(fonts, runs, strict=True) if run for each in (font, run))
            self.sheet.write_rich_string(row, column, *pieces, style)
            return
        text = "".join(f"_{run}" if at % 2 else run for at, run in enumerate(runs)).strip()
        if len(text) > _LONGEST_TEXT:
            text = f"{text[:_LONGEST_TEXT]}… (see the sheet for the rest)"
        # XlsxWriter takes text within <r> and </r> for its own XML.
        self.sheet.write_string(row, column, text + " " * text.startswith("<r>"), style)

    def put_across(self, row: int, column: int, count: int, formula: str) -> None:
        """An array formula that fills some cells of a row. Zeros are stored with it."""
        style = self.book.format("line", "")
        self.sheet.write_array_formula(row, column, row, column + count - 1, f"{{={formula}}}", style, 0)

    def paragraph(self, row: int, cell: WorkbookCell, left: int = 0) -> None:
        """A cell that runs from a column to the edge of the page."""
        widths = self.widths[: self.printed]
        self.sheet.merge_range(row, left, row, len(widths) - 1, "", self.book.format(cell.style, ""))
        self.put(row, left, cell)
        lines = _lines_taken(cell, sum(widths[left:]))
        self.sheet.set_row(row, min(lines * _LINE_POINTS, _TALLEST_ROW_POINTS))

    def state(self, column: int, subject: str, tests: Sequence[tuple[str, str]]) -> WorkbookCell:
        """OK where every test holds; else the subject, and the words beside the first that does not."""
        return self.state_from(column, first_failure([(t, f"{subject}: {w}") for t, w in tests], subject))

    def state_from(self, column: int, formula: str) -> WorkbookCell:
        """A cell of the next row that must say OK for there to be any result."""
        self.book.states.setdefault(self.name, []).append((self.row, column))
        self.alarm_unless(column, OK)
        return WorkbookCell(OK, "quiet", formula)

    def alarm_unless(self, column: int, calm: str, row: int | None = None) -> None:
        rule = {"type": "cell", "criteria": "!=", "value": f'"{calm}"', "format": self.book.alarm}
        row = self.row if row is None else row
        self.sheet.conditional_format(row, column, row, column, rule)

    def strike_if(self, test: str, top: int, left: int, right: int) -> None:
        """Strikes out the cells from a row to the last one added, while a test holds."""
        if top < self.row:
            rule = {"type": "formula", "criteria": f"={test}", "format": self.book.struck}
            self.sheet.conditional_format(xl_range(top, left, self.row - 1, right), rule)


def first_failure(tests: Sequence[tuple[str, str]], subject: str) -> str:
    """The formula that gives the words beside the first test that fails, or else OK."""
    formula = f'"{OK}"'
    for test, words in reversed(tests):
        formula = f"IF({test},{formula},{quoted(words)})"
    return f"IFERROR({formula},{quoted(f'{subject}: it has no value')})"


def unless_unsound(cell: WorkbookCell) -> WorkbookCell:
    """The cell with words in place of its value, whenever anything in the workbook is unsound."""
    return replace(cell, formula=f'IF({PROBLEM}="",{cell.formula},"{NO_RESULT}")')


def _lines_taken(cell: WorkbookCell, width: float) -> int:
    if not isinstance(cell.value, str) or not _STYLES[cell.style].get("text_wrap", True):
        return 1
    text = "".join(cell.value.runs()) if isinstance(cell.value, Marked) else cell.value
    return sum(
        len(textwrap.wrap(line, int(width * _LETTERS_PER_DIGIT))) or 1
        for line in text[:_LONGEST_TEXT].split("\n")
    )


def in_its_unit(value: Value, name: str, style: str = "") -> WorkbookCell:
    """A cell that shows a value in its display unit, to the decimal places that the sheet prints."""
    unit, digits = value.shown.unit, value.shown.digits
    if value.shown.word:
        return WorkbookCell(value.shown.word, style, name)
    formula = f"({name}-{literal(unit.offset)})" if unit.offset else name
    formula += f"/{literal(unit.factor)}" if unit.factor != 1 else ""
    return WorkbookCell(unit.from_si(value.si), style, formula, number_format=number_format(digits))


def number_format(digits: str) -> str:
    """The format that shows a number to the places of these digits."""
    places = max(0, -int(Decimal(digits.partition("e")[0]).as_tuple().exponent))
    plain = "0." + "0" * places if places else "0"
    return plain + ("E+00" if "e" in digits else "") if float(digits) else ""


def bound_tests(span: Range, name: str) -> Iterator[str]:
    for bound, sign, outward in ((span.low, ">", -1), (span.high, "<", 1)):
        if bound.text:
            slack = outward * abs(bound.si) * 1e-11 * bound.inclusive
            yield f"{name}{sign}{'=' * bound.inclusive}{literal(bound.si + slack)}"


def range_tests(value: Value, name: str) -> list[tuple[str, str]]:
    if value.shown.word:
        return [(f"ISTEXT({name})", "it has no value")]
    tests = [f"ISNUMBER({name})", *bound_tests(value.range, name)]
    words = f"it must be {value.range}" if len(tests) > 1 else "it has no value"
    whole = [(f"ABS({name}-ROUND({name},0))<1E-9", "it must be a whole number")] if value.integer else []
    return [(f"AND({','.join(tests)})" if len(tests) > 1 else tests[0], words), *whole]
