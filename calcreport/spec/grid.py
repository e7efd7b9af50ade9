"""A table as rows of text, and how to get one from a CSV file."""

import csv
import io
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice

from calcreport.errors import InputError, Location, refusal
from calcreport.spec.limits import MAX_TABLE_CELLS, MAX_TABLE_COLUMNS
from calcreport.spec.number_formats import NumberFormat

HEADER_WITHIN = 50  # rows

Place = tuple[int, int]  # row and column

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=[\r\n])', re.IGNORECASE)
_FORCED_TEXT = re.compile(r"""="(.*)"|'([-+]?\d[^']*)""")


@dataclass
class Grid:
    """Rows and columns count from 0 here. Rows may differ in length."""

    rows: list[list[str]]
    separator: str = ""  # empty for a worksheet
    sheet: str = ""
    # Cells that were typed on several lines. Kept only for the rows in which a header may stand.
    wrapped: set[Place] = field(default_factory=set)
    # The rest is for a worksheet.
    # Cells whose text must not be taken for a value, each with the cause and the mend.
    faults: dict[Place, tuple[str, str]] = field(default_factory=dict)
    # Cells that hold text. The others are numbers, written with a decimal point.
    typed: set[Place] = field(default_factory=set)
    # Numbers that have a format of their own.
    formats: dict[Place, NumberFormat] = field(default_factory=dict)
    # Each cell that a merge covers, and the cell that holds the text.
    merged: dict[Place, Place] = field(default_factory=dict)
    # Cells with a formula that adds up their own column.
    sums: set[Place] = field(default_factory=set)
    struck: set[Place] = field(default_factory=set)
    # Cells of which a part is struck out, with that part. `rows` holds the rest.
    amended: dict[Place, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)

    def cell(self, row: int, column: int) -> str:
        cells = self.rows[row]
        return cells[column] if column < len(cells) else ""

    def shown(self, row: int, column: int) -> str:
        """A cell as a reader sees it: in its number format, and filled in from a merged cell above."""
        origin = self.merged.get((row, column))
        if origin and origin[1] == column:
            row = origin[0]
        number_format = self.formats.get((row, column))
        return number_format.show(self.cell(row, column)) if number_format else self.cell(row, column)


class CellLocation(Location):
    """The place of a cell. Its column counts cells, so an offset within the cell's text does not shift it."""

    __slots__ = ()

    def shifted(self, columns: int) -> Location:
        return self


def cell_location(file: str, row: int, column: int, header: str, cell: str) -> Location:
    return CellLocation(file, row + 1, column + 1, f"row {row + 1}, column {header or column + 1}: {cell}")


def csv_grid(text: str, name: str, merit: Callable[[list[str]], tuple[int, int]]) -> Grid:
    """The grid of a CSV text. Its separator is the one with which some row scores the highest `merit`."""
    if stated := _SEPARATOR_LINE.match(text):
        separator, text = stated[1], text[stated.end() :]
    else:
        start = text[:200_000]
        separator = max(
            _SEPARATORS, key=lambda mark: max(map(merit, _first_rows(start, mark)), default=(0, 0))
        )
    rows: list[list[str]] = []
    wrapped: set[Place] = set()
    cells = 0
    try:
        for row in csv.reader(
            io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
        ):
            cells += len(row) + 1
            if cells > MAX_TABLE_CELLS:
                raise too_large(name)
            if len(rows) < HEADER_WITHIN:
                wrapped.update((len(rows), column) for column, cell in enumerate(row) if "\n" in cell)
            rows.append(_tidy_row(row))
    except (csv.Error, ValueError):
        cause = "A quoted cell in this row is not closed where it should be."
        mend = 'Close it just before the next separator. Inside quotes, write an inch mark twice: "6""".'
        raise refusal(cause, mend, Location(name, len(rows) + 1)) from None
    return Grid(rows, separator, wrapped=wrapped)


def _first_rows(text: str, separator: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        return [[tidy(cell) for cell in row[:MAX_TABLE_COLUMNS]] for row in islice(reader, HEADER_WITHIN)]
    except csv.Error:
        return []


def _tidy_row(row: list[str]) -> list[str]:
    whole = "".join(row)
    is_plain = whole.isprintable() and "=" not in whole and "'" not in whole
    return list(map(str.strip if is_plain else tidy, row))


def tidy(cell: str) -> str:
    """A cell on one line, without its padding or what a spreadsheet adds to keep a number as text."""
    if not cell.isprintable():
        cell = " ".join(re.sub("[\ufeff\u200b\x1a]", "", cell).split())
    cell = cell.strip()
    if cell.startswith(("=", "'")) and (forced := _FORCED_TEXT.fullmatch(cell)):
        return forced[1] or forced[2] or ""
    return cell


def too_large(name: str) -> InputError:
    cause = f"This table passes the limit of {MAX_TABLE_CELLS:,} cells."
    return refusal(cause, "Delete the rows and columns that are not in use, or split it.", Location(name))
