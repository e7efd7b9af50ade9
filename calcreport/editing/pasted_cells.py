"""The cells that a spreadsheet puts on the clipboard, as headers and rows."""

import re
from dataclasses import replace
from typing import NamedTuple

from calcreport import units
from calcreport.editing.trees import checked_text, refused
from calcreport.errors import CalcError
from calcreport.releases import CURRENT
from calcreport.spec.cell_text import STARTS_AS_NUMBER
from calcreport.spec.grid import Grid, csv_grid, tidy
from calcreport.spec.header import ColumnHeading, find_header, is_unit
from calcreport.spec.scalars import symbol_name
from calcreport.units.model import NO_CONVENTIONS, DecimalMark
from calcreport.units.number_reader import scan_number, tidy_number

MAX_CELLS = 20_000

_NUMBER = re.compile(r"[-+]?\d[\d.,' ]*(?<![.,' ])(?:[eE][-+]?\d+)?")
_EITHER_WAY = re.compile(r"[-+]?[1-9]\d{0,2}[.,]\d{3}")


class PastedTable(NamedTuple):
    title: str  # what stood above the headers
    headings: list[ColumnHeading]
    rows: list[list[str]]


def pasted_table(text: str) -> PastedTable:
    """The table in a clipboard's text, without its empty rows and columns."""
    grid = _grid(text.replace("\r\n", "\n").replace("\r", "\n").strip("\ufeff\x00\x1a"))
    width = max(map(len, grid.rows), default=0)
    if width * len(grid.rows) > MAX_CELLS:
        mend = "Save it as a CSV or XLSX file in the project, and name that file instead."
        raise refused(f"A pasted table may have at most {MAX_CELLS:,} cells.", mend)
    filled = [number for number, row in enumerate(grid.rows) if any(row)]
    places = [place for place in range(width) if any(grid.cell(number, place) for number in filled)]
    rows = [[checked_text(grid.cell(number, place)) for place in places] for number in filled]
    top = next((index for index, row in enumerate(rows) if sum(map(bool, row)) > 1), 0)
    # A header whose corner is blank has one cell too, where the table has two columns.
    top = next((index for index in range(top) if len(places) == 2 and not rows[index][0]), top)
    if rows[top + 2 :] and _has_headers_with_units(rows[top + 1]) and not _has_headers_with_units(rows[top]):
        top += 1  # The row above only groups the columns.
    if len(rows) < top + 2 or all(STARTS_AS_NUMBER.match(cell) for cell in rows[top] if cell):
        raise refused("A pasted table needs a row of headers, and rows below it.", "Copy the headers too.")
    wrapped = {(0, places.index(at)) for row, at in grid.wrapped if row == filled[top] and at in places}
    headings, below = _headings(Grid(rows[top:], "\t", wrapped=wrapped))
    title = " ".join(cell for row in rows[:top] for cell in row if cell)
    return PastedTable(title, headings, rows[top + below :])


def _has_headers_with_units(row: list[str]) -> bool:
    with_units = (cell.endswith("]") and is_unit(units.split_header(cell)[1] or "?") for cell in row)
    return any(with_units) and not any(map(STARTS_AS_NUMBER.match, row))


def _grid(text: str) -> Grid:
    head = text.lstrip("\n").partition("\n")[0]
    separator = "\t" if "\t" in text else ";" if ";" in head else "," if re.search(r",\S", head) else "\t"
    try:
        grid = csv_grid(f"sep={separator}\n{text}", "the pasted table", lambda _: (0, 0))
    except CalcError:  # Excel leaves a cell such as "A" type unquoted.
        return Grid([list(map(tidy, line.split(separator))) for line in text.split("\n")], separator)
    return grid


def _headings(grid: Grid) -> tuple[list[ColumnHeading], int]:
    """The heading of each column, and how many rows they take."""
    cells = grid.rows[0]
    headings = [ColumnHeading(place, cell, *_name_and_unit(cell), "") for place, cell in enumerate(cells)]
    try:
        header = find_header(grid, [each.name for each in headings if each.name], "", CURRENT)
    except CalcError:
        return headings, 1
    if header.row:
        return headings, 1
    for found in header.headings:
        if not STARTS_AS_NUMBER.match(found.text):
            found.verify_unit()
            headings[found.place] = found
    return headings, header.last_row + 1


def _name_and_unit(header: str) -> tuple[str, str]:
    name, unit = (header, "") if STARTS_AS_NUMBER.match(header) else units.split_header(header)
    return symbol_name(name), unit


def number_and_unit(cell: str) -> tuple[str, str] | None:
    """The two parts of a cell that is a number, with a unit or without. None for any other cell."""
    text = tidy_number(cell)
    found = _NUMBER.match(text)
    rest = text[found.end() :].strip() if found else ""
    is_quantity = found and (not rest or (rest[0] not in "-/" and is_unit(rest)))
    return (found[0], cell[len(cell) - len(rest) :] if rest else "") if found and is_quantity else None


class PointWriter:
    """Spells a table's numbers with a decimal point and no grouping, so that any spec reads them alike."""

    def __init__(self, cells: list[str], spec_has_commas: bool) -> None:
        self._spec_has_commas = spec_has_commas
        numbers = [parts[0] for cell in cells if (parts := number_and_unit(cell))]
        self._marks = {mark for mark in map(_mark_shown, numbers) if mark}
        self._groups_with_points = any(re.search(r"\.\d{3}[.,]", number) for number in numbers)

    def written(self, cell: str) -> str:
        parts = number_and_unit(cell)
        if not parts or not self._marks or not re.search("[.,]", parts[0]):
            return cell
        number, unit = parts
        if _EITHER_WAY.fullmatch(number) and not self._is_settled(number):
            cause = f"{number} could mean {re.sub('[.,]', '', number)} or {number.replace(',', '.')}."
            mend = "Give the table one decimal mark and no separators of thousands, and paste it again."
            raise refused(f"{cause} Other cells of this table have a decimal comma.", mend)
        mark = _mark_shown(number) or next(iter(self._marks))
        try:
            scanned = scan_number(number, replace(NO_CONVENTIONS, decimal=mark))
        except CalcError:
            return cell
        if scanned.end < len(number):
            return cell
        digits = scanned.digits if scanned.remark else number
        # Where the spec has decimal commas, 1.250 would be taken for 1250.
        digits += "0" * bool(self._spec_has_commas and _EITHER_WAY.fullmatch(digits))
        return f"{digits} {unit}".strip()

    def _is_settled(self, number: str) -> bool:
        if self._marks == {"comma"}:
            return "," in number or self._groups_with_points
        return self._marks == {"point"}


def _mark_shown(number: str) -> DecimalMark | None:
    """The decimal mark of a number that can be read in only one way."""
    if units.shows_decimal_comma(number):
        return "comma"
    shows_point = re.fullmatch(r"[^.]*\.\d+(?:[eE].*)?", number) and not _EITHER_WAY.fullmatch(number)
    return "point" if shows_point else None
