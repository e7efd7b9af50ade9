"""The header of a table of cases: where it is, and what each column holds."""

import re
from collections.abc import Collection
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal

from calcreport import units
from calcreport.errors import CalcError, Location, Problems, refusal
from calcreport.spec.grid import HEADER_WITHIN, Grid
from calcreport.spec.limits import MAX_TABLE_COLUMNS
from calcreport.spec.scalars import is_symbol, symbol_name

_EXAMPLE = "Start with a column of names, and head the others as in: case, Q [m3/h], d [mm]"
_PROSE_HEADERS = ("description", "service", "note", "notes", "remark", "remarks", "comment", "comments")
_NO_UNIT = ("-", "–", "—", "−", "1")
_STARTS_AS_NUMBER = re.compile(r"(?!1/[^\W\d]|1/°)[-+−]?[.,]?\d")


class CellLocation(Location):
    """Its column counts cells, so it does not move along the cell's text."""

    __slots__ = ()

    def shifted(self, columns: int) -> Location:
        return self


def cell_location(file: str, row: int, column: int, header: str, cell: str) -> Location:
    return CellLocation(file, row + 1, column + 1, f"row {row + 1}, column {header or column + 1}: {cell}")


@dataclass(frozen=True)
class Column:
    place: int
    header: str
    holds: Literal["value", "description", "full"]
    symbol: str = ""
    unit: str = ""


@dataclass(frozen=True)
class Header:
    row: int
    first_case: int  # the row after the header and any row of units
    names: int  # the place of the column of names
    columns: tuple[Column, ...]


def merit(row: list[str], known: Collection[str]) -> tuple[int, int]:
    """How much a row looks like a header: how many cells are surely symbols, and how many may be."""
    filled = [cell for cell in row[:MAX_TABLE_COLUMNS] if cell]
    # The first cell heads the names, or is a title, unless the corner has been left blank.
    headers = [_split(cell) for cell in (filled if row and not row[0] else filled[1:])]
    symbols = [(name, unit) for name, unit in headers if is_symbol(name)]
    return sum(2 * (name in known) + bool(unit) for name, unit in symbols), len(symbols)


def best_row(grid: Grid, known: Collection[str]) -> tuple[tuple[int, int], int]:
    """The merit and the place of the first row that most looks like a header."""
    merits = [(merit(row, known), place) for place, row in enumerate(grid.rows[:HEADER_WITHIN])]
    return max(merits, key=lambda found: found[0], default=((0, 0), 0))


def find_header(grid: Grid, known: Collection[str], file: str) -> Header:
    """`known` names the spec's inputs, which tell the header from a title above it."""
    (_, symbols), row = best_row(grid, known)
    if not symbols:
        raise refusal("This table has no row of headers that name symbols.", _EXAMPLE, Location(file))
    _refuse_table_above(grid.rows[:row], known, Location(file, row + 1))
    cells = grid.rows[row]
    if any(cells[MAX_TABLE_COLUMNS:]):
        cause = f"This table passes the limit of {MAX_TABLE_COLUMNS} columns."
        raise refusal(cause, "Keep only the columns that the calc uses.", Location(file, row + 1))
    names = min(
        next(place for place, cell in enumerate(line) if cell) for line in grid.rows[row:] if any(line)
    )
    first, first_unit = _split(cells[names])
    if first in known or (first_unit and is_symbol(first) and len(first) < 4):
        cause = f"The first column must name the cases, but it holds values of {first}."
        raise refusal(cause, _EXAMPLE, cell_location(file, row, names, "", cells[names]))
    below = next((place for place in range(row + 1, len(grid.rows)) if any(grid.rows[place])), row)
    unit_cells = grid.rows[below] if below > row and _is_units(grid.rows[below], names) else []
    columns = _columns(cells, unit_cells, names, known, Location(file, row + 1))
    return Header(row, (below if unit_cells else row) + 1, names, columns)


def _refuse_table_above(rows: list[list[str]], known: Collection[str], where: Location) -> None:
    """What stands above the header is passed over as a title, so it must not be cases."""
    for upper, lower in pairwise(filter(any, rows)):
        for header, cell in zip(upper[1:MAX_TABLE_COLUMNS], lower[1:], strict=False):
            if _split(header)[0] in known and _STARTS_AS_NUMBER.match(cell):
                raise refusal("A second table starts here.", "Put all the cases under one header.", where)


def _split(header: str) -> tuple[str, str]:
    try:
        name, unit = units.split_header(header[:200])
    except CalcError:
        return header, ""
    return symbol_name(name), unit


def _is_units(row: list[str], names: int) -> bool:
    label, *cells = row[names:]
    filled = [cell for cell in cells if cell]
    labelled = label.strip("[]():").lower() in ("", "unit", "units", "uom", *_NO_UNIT[:-1])
    bracketed = all(cell[0] in "[(" for cell in filled)
    numbers = any(_STARTS_AS_NUMBER.match(cell.lstrip("[(")) and cell != "[1]" for cell in filled)
    return bool(filled) and (labelled or bracketed) and not numbers


def _columns(
    cells: list[str], unit_cells: list[str], names: int, known: Collection[str], line: Location
) -> tuple[Column, ...]:
    problems = Problems()
    columns: dict[str, Column] = {}
    for place, header in enumerate(cells):
        if header and place > names:
            with problems.gathering(cell_location(line.file, line.line - 1, place, "", header)):
                column = _column(place, header, "".join(unit_cells[place : place + 1]), known)
                earlier = columns.setdefault(column.symbol or header.lower(), column)
                if earlier is not column:
                    cause = f"{column.symbol or header} heads both column {earlier.place + 1} and this one."
                    raise refusal(cause, "Keep one of the two.")
    problems.raise_any()
    return tuple(columns.values())


def _column(place: int, header: str, unit_below: str, known: Collection[str]) -> Column:
    if header not in known and header.lower() in (*_PROSE_HEADERS, "full"):
        return Column(place, header, "full" if header.lower() == "full" else "description")
    symbol, unit = _split(header)
    if not is_symbol(symbol):
        mend = "Write a symbol and its unit, as in Q [m3/h]. Head a column of prose with description."
        raise refusal(f"{header} does not name a symbol.", mend)
    if unit_below[:1] + unit_below[-1:] in ("[]", "()"):
        unit_below = unit_below[1:-1].strip()
    if unit and unit_below and unit != unit_below:
        raise refusal(
            f"The header says {unit}, but the row below it says {unit_below}.", "Keep one of the two."
        )
    unit = "" if (unit or unit_below) in _NO_UNIT else unit or unit_below
    if _STARTS_AS_NUMBER.match(unit):  # 36 under [100 kPa] would read as 36 100 kPa
        raise refusal(f"The unit {unit} starts with a number.", "Give the values in a plain unit.")
    return Column(place, header, "value", symbol, unit)
