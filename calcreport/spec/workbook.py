"""The worksheets of an XLSX file as rows of text, marking each cell that is not what it seems."""

import datetime
import io
import re
import warnings
import zipfile
from collections.abc import Iterator
from functools import lru_cache
from typing import Any

from calcreport.errors import CalcError, Location, did_you_mean, listed, refusal
from calcreport.spec.grid import Grid, tidy, too_large
from calcreport.spec.limits import MAX_TABLE_CELLS, MAX_WORKBOOK_BYTES, MAX_WORKBOOK_PARTS, MEGABYTE
from calcreport.spec.model import Text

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
_MERGE = re.compile(rb"mergeCell\s+ref=[\"']([A-Z]{1,3}\d+:[A-Z]{1,3}\d+)")
_LITERAL = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')


def workbook_grids(content: bytes, name: str, sheet: Text | None) -> list[Grid]:
    """The sheet that is named, or else every visible one."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # openpyxl warns of each feature that it would not save again
            _refuse_bomb(archive, name)
            return _Workbook(content, archive, name).grids(sheet)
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


class _Workbook:
    def __init__(self, content: bytes, archive: zipfile.ZipFile, name: str) -> None:
        self.content, self.archive, self.name = content, archive, name
        self.cells_left = MAX_TABLE_CELLS

    def grids(self, wanted: Text | None) -> list[Grid]:
        sheets = self._open(results=False).worksheets
        if wanted is None:
            return [self._grid(sheet) for sheet in sheets if sheet.sheet_state == "visible"]
        for sheet in sheets:
            if sheet.title.strip().casefold() == wanted.text.casefold():
                return [self._grid(sheet)]
        titles = [sheet.title for sheet in sheets]
        mend = did_you_mean(wanted.text, titles) or f"It has {listed(titles)}."
        raise refusal(f"The workbook has no sheet {wanted.text}.", mend, wanted.where)

    def _open(self, results: bool) -> Any:
        import openpyxl

        return openpyxl.load_workbook(
            io.BytesIO(self.content), read_only=True, data_only=results, keep_links=False
        )

    def _grid(self, sheet: Any) -> Grid:
        grid = Grid([], sheet=sheet.title)
        formulas = set()
        for row, cells in enumerate(_rows(sheet)):
            self._spend(len(cells) + 1)
            grid.rows.append([_text(cell, (row, column), grid) for column, cell in enumerate(cells)])
            formulas.update([(row, column) for column, cell in enumerate(cells) if cell.data_type == "f"])
        if formulas:
            self._fill_results(grid, formulas)
        self._mark_merged(grid, self.archive.read(sheet._worksheet_path))
        return grid

    def _fill_results(self, grid: Grid, formulas: set[tuple[int, int]]) -> None:
        # A program that cannot calculate stores 0 for each formula, and asks the spreadsheet to do so.
        settings = b"".join(
            self.archive.read(n) for n in self.archive.namelist() if n.endswith("workbook.xml")
        )
        stand_in = 0 if re.search(rb"fullCalcOnLoad=.(1|true)", settings) else None
        for row, cells in enumerate(_rows(self._open(results=True)[grid.sheet])):
            for column, cell in enumerate(cells):
                if (row, column) in formulas:
                    grid.rows[row][column] = _text(cell, (row, column), grid)
                    if cell.data_type == "n" and cell.value in (None, stand_in):
                        grid.rows[row][column] = "=…"
                        grid.faults[row, column] = _NOT_CALCULATED

    def _mark_merged(self, grid: Grid, xml: bytes) -> None:
        from openpyxl.utils import range_boundaries

        for merge in _MERGE.finditer(xml):
            left, top, right, bottom = range_boundaries(merge[1].decode("ascii"))
            if top <= len(grid.rows) and any(grid.rows[top - 1][left - 1 : left]):
                for row in range(top - 1, min(bottom, len(grid.rows))):
                    self._spend(abs(right - left) + 1)
                    grid.faults.update({(row, column): _MERGED for column in range(left - 1, right)})
                grid.faults.pop((top - 1, left - 1), None)

    def _spend(self, cells: int) -> None:
        self.cells_left -= cells
        if self.cells_left < 0:
            raise too_large(self.name)


def _rows(sheet: Any) -> Iterator[Any]:
    sheet.reset_dimensions()  # the size that a sheet states is often wrong
    yield from sheet.iter_rows()


def _text(cell: Any, place: tuple[int, int], grid: Grid) -> str:
    value = cell.value
    if value is None or cell.data_type == "f":
        return ""
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, int | float):
        factor, sign = _per_cent(cell.number_format)
        return f"{value * factor:.15g}{sign}"
    if isinstance(value, datetime.date | datetime.time | datetime.timedelta):
        grid.faults[place] = _DATE
        return str(value).removesuffix(" 00:00:00")
    if cell.data_type == "e":
        grid.faults[place] = f"This cell holds the error {value}.", "Mend its formula in the spreadsheet."
    grid.typed.add(place)
    return tidy(str(value))


@lru_cache(maxsize=256)
def _per_cent(number_format: str) -> tuple[int, str]:
    """The factor and the sign with which a format shows a number: 0% shows 0.72 as 72 %, and 0"%" 72."""
    if "%" in _LITERAL.sub("", number_format):
        return 100, " %"
    return 1, " %" if "%" in re.sub(r"[_*].", "", number_format) else ""
