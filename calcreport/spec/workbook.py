"""The worksheets of an XLSX file as rows of text, marking each cell that is not what it seems."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any, NamedTuple

from calcreport.errors import CalcError, Location, did_you_mean, listed, refusal
from calcreport.releases import RELEASE_1_1, Release
from calcreport.spec.grid import HEADER_WITHIN, Grid, Place, tidy, too_large
from calcreport.spec.limits import MAX_TABLE_CELLS, MAX_WORKBOOK_BYTES, MAX_WORKBOOK_PARTS, MEGABYTE
from calcreport.spec.model import Text
from calcreport.spec.number_formats import number_format

SAVE_AS_XLSX = "Open it in a spreadsheet, and save it as .xlsx or CSV with no password."

_NOT_CALCULATED = (
    "This cell holds a formula that has not been calculated.",
    "Open the workbook in a spreadsheet, recalculate it and save it.",
)
_DATE = (
    "This cell holds a date or a time, not a number.",
    "Spreadsheets turn entries such as 3/4 into dates. Format the cell as a number, and type it again.",
)
_MERGED = ("This cell is merged with another, so it has no value of its own.", "Unmerge it, and fill it in.")
_SUM = re.compile(r"(?:SUM|SUBTOTAL|AVERAGE)\((?:\d+, ?)?(?:\$?([A-Z]+)\$?\d+:\$?\1\$?\d+\)|\w*\[[^\[@])")
_RAISED = str.maketrans("0123456789-+", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺")
_TRUE = ("1", "true")


def workbook_grids(content: bytes, name: str, sheet: Text | None, release: Release) -> list[Grid]:
    """The sheet that is named, or else every visible one."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of each feature that it would not save again
            _refuse_bomb(archive, name)
            return _Workbook(content, archive, name, release).grids(sheet)
    except CalcError:
        raise
    except Exception:  # a damaged file can make openpyxl raise anything
        raise refusal("This file cannot be read as an XLSX workbook.", SAVE_AS_XLSX, Location(name)) from None


def _refuse_bomb(archive: zipfile.ZipFile, name: str) -> None:
    parts = archive.infolist()
    if len(parts) > MAX_WORKBOOK_PARTS or sum(part.file_size for part in parts) > MAX_WORKBOOK_BYTES:
        limit = f"{MAX_WORKBOOK_BYTES // MEGABYTE} MB or {MAX_WORKBOOK_PARTS:,} parts"
        mend = "Copy the table to a workbook of its own."
        raise refusal(f"Unpacked, this workbook passes the limit of {limit}.", mend, Location(name))
    for part in parts:
        # A part may understate its size, and XML entities can multiply it, so read it in small pieces.
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise zipfile.BadZipFile
        with archive.open(part) as stream:
            while piece := stream.read(MEGABYTE):
                if b"<!ENTITY" in piece and part.filename.endswith((".xml", ".rels")):
                    raise zipfile.BadZipFile


class _Style(NamedTuple):
    number_format: str
    struck: bool


class _Workbook:
    def __init__(self, content: bytes, archive: zipfile.ZipFile, name: str, release: Release) -> None:
        import openpyxl

        self.archive, self.name = archive, name
        self.cells_left = MAX_TABLE_CELLS
        # Release 1.0.0 took no notice of what is struck out or raised within a cell.
        self.rich_text = release >= RELEASE_1_1
        self.book = openpyxl.load_workbook(
            io.BytesIO(content), read_only=True, keep_links=False, rich_text=self.rich_text
        )
        # A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to do so.
        settings = b"".join(archive.read(n) for n in archive.namelist() if n.endswith("workbook.xml"))
        self.stand_in = 0 if re.search(rb"fullCalcOnLoad=.(1|true)", settings) else None
        self.styles: dict[int, _Style] = {}

    def grids(self, wanted: Text | None) -> list[Grid]:
        sheets = self.book.worksheets
        if wanted is None:
            return [self._grid(sheet) for sheet in sheets if sheet.sheet_state == "visible"]
        for sheet in sheets:
            if sheet.title.strip().casefold() == wanted.text.casefold():
                return [self._grid(sheet)]
        titles = [sheet.title for sheet in sheets]
        mend = did_you_mean(wanted.text, titles) or f"It has {listed(titles)}."
        raise refusal(f"The workbook has no sheet {wanted.text}.", mend, wanted.where)

    def _grid(self, sheet: Any) -> Grid:
        grid = Grid([], sheet=sheet.title)
        with self.archive.open(sheet._worksheet_path) as source:
            parser = _parser(source, sheet, self.rich_text)
            for number, cells in parser.parse():
                width = max((cell["column"] for cell in cells), default=0)
                missing = max(0, number - len(grid.rows))
                self._spend(missing + width)
                grid.rows += ([] for _ in range(missing))
                texts = grid.rows[number - 1] = [""] * width
                for cell in cells:
                    place = number - 1, cell["column"] - 1
                    if cell["value"] is not None or cell["formula"] is not None:
                        texts[place[1]] = self._text(cell, self._style(cell["style_id"], sheet), place, grid)
        grid.hidden_rows = {int(n) - 1 for n, row in parser.row_dimensions.items() if _is_hidden(row, "ht")}
        grid.hidden_columns = set(_hidden_columns(parser, max(map(len, grid.rows), default=0)))
        for merge in parser.merged_cells.mergeCell if parser.merged_cells else ():
            self._mark_merged(grid, *merge.bounds)
        return grid

    def _style(self, number: int, sheet: Any) -> _Style:
        if number not in self.styles:
            from openpyxl.cell.read_only import ReadOnlyCell

            cell = ReadOnlyCell(sheet, 1, 1, None, style_id=number or 0)
            try:
                self.styles[number] = _Style(cell.number_format, bool(cell.font.strike))
            except IndexError:  # some programs write no styles
                self.styles[number] = _Style("General", False)
        return self.styles[number]

    def _text(self, cell: dict[str, Any], style: _Style, place: Place, grid: Grid) -> str:
        value, formula = cell["value"], cell["formula"]
        if formula and _SUM.search(formula):
            grid.sums.add(place)
        if style.struck and not isinstance(value, list | tuple):
            grid.struck.add(place)
        if formula is not None and cell["data_type"] == "n" and value in (None, self.stand_in):
            grid.faults[place] = _NOT_CALCULATED
            return "=…"
        if value is None or isinstance(value, bool):
            return "" if value is None else str(value).upper()
        if isinstance(value, int | float):
            if style.number_format == "General":
                return f"{value:.15g}"
            grid.formats[place] = number_format(style.number_format, value)
            return grid.formats[place].text(value)
        if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
            grid.faults[place] = _DATE
            return str(value).removesuffix(" 00:00:00")
        if cell["data_type"] == "e":
            grid.faults[place] = f"This cell holds the error {value}.", "Mend its formula in the spreadsheet."
        text = value if isinstance(value, str) else _joined_runs(value, style, place, grid)
        grid.typed.add(place)
        if place[0] < HEADER_WITHIN and "\n" in text:
            grid.wrapped.add(place)
        return tidy(text)

    def _mark_merged(self, grid: Grid, left: int, top: int, right: int, bottom: int) -> None:
        origin = top - 1, left - 1
        if top <= len(grid.rows) and grid.cell(*origin):
            for row in range(top - 1, min(bottom, len(grid.rows))):
                self._spend(abs(right - left) + 1)
                for place in {(row, column) for column in range(left - 1, right)} - {origin}:
                    grid.faults[place], grid.merged[place] = _MERGED, origin

    def _spend(self, cells: int) -> None:
        self.cells_left -= cells
        if self.cells_left < 0:
            raise too_large(self.name)


def _parser(source: Any, sheet: Any, rich_text: bool) -> Any:
    """openpyxl's own parser. Its quick way to read a sheet drops hidden rows' marks, merges and formulas."""
    from openpyxl.worksheet._reader import FORMULA_TAG, WorkSheetParser

    class SheetParser(WorkSheetParser):  # type: ignore[misc]
        def parse_cell(self, element: Any) -> Any:
            cell = super().parse_cell(element)
            cell["formula"] = element.findtext(FORMULA_TAG)
            return cell

    book = sheet.parent
    return SheetParser(
        source,
        sheet._shared_strings,
        data_only=True,
        epoch=book.epoch,
        date_formats=book._date_formats,
        timedelta_formats=book._timedelta_formats,
        rich_text=rich_text,
    )


def _is_hidden(attributes: dict[str, str], size: str) -> bool:
    return attributes.get("hidden") in _TRUE or float(attributes.get(size, 1)) == 0


def _hidden_columns(parser: Any, width: int) -> Iterator[int]:
    for columns in parser.column_dimensions.values():
        if _is_hidden(columns, "width"):
            yield from range(int(columns["min"]) - 1, min(width, int(columns.get("max", columns["min"]))))


def _joined_runs(runs: Any, style: _Style, place: Place, grid: Grid) -> str:
    """The text of a cell in several fonts, less any struck-out part: a struck 100 and then 150 gives 150."""
    whole, kept, struck = "", "", ""
    for run in runs:
        font = getattr(run, "font", None)
        text = str(run).translate(_RAISED) if font and font.vertAlign == "superscript" else str(run)
        whole += text
        if font.strike if font else style.struck:
            struck += text
        else:
            kept += text
    if struck.strip() and not kept.strip():
        grid.struck.add(place)
        return whole
    if struck.strip():
        grid.amended[place] = tidy(struck)
    return kept
