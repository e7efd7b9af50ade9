"""The text of the quantity in each cell of a table, with its column's unit and the table's decimal mark."""

import math
import re
from collections.abc import Sequence
from dataclasses import replace

from calcreport import units
from calcreport.errors import CalcError, refusal
from calcreport.releases import RELEASE_1_1
from calcreport.spec.grid import Grid, Place
from calcreport.spec.header import ColumnHeading, is_unit
from calcreport.spec.number_formats import NumberFormat
from calcreport.spec.table_marks import table_marks
from calcreport.spec.table_notes import Notes
from calcreport.units.model import Conventions, DecimalMark

_EXPONENT = re.compile(r"(?<=[\d.])\s?[eEdD]\s?[-+−]?\d|[xX]\s*10")
_UNIT = re.compile(r"""[A-Za-zµμΩ%‰°º℃℉"″”]|['′’](?!\d{3})""")
_THOUSANDS = {1000: ("k", "K"), 1_000_000: ("M",)}


class CellReader:
    def __init__(
        self,
        grid: Grid,
        rows: Sequence[int],
        columns: Sequence[ColumnHeading],
        decimal: DecimalMark | None,
        spec: Conventions,
        notes: Notes,
    ) -> None:
        """`rows` and `columns` are those that will be read. Their cells may show the decimal mark."""
        self.grid, self.notes = grid, notes
        self.marks = table_marks(self._typed(rows, columns), grid.separator, decimal, spec)
        with_point = replace(spec, decimal="point", decimal_commas_seen=False)
        # How the texts that `quantity` returns are to be read.
        self.conventions = self.marks.conventions if grid.separator else with_point

    def _typed(self, rows: Sequence[int], columns: Sequence[ColumnHeading]) -> list[str]:
        grid = self.grid
        places = [column.place for column in columns]
        if grid.separator:
            lines = [grid.rows[row] for row in rows]
            return [cells[place] for place in places for cells in lines if place < len(cells)]
        return [grid.cell(row, place) for place in places for row in rows if (row, place) in grid.typed]

    def quantity(self, cell: str, row: int, column: ColumnHeading, label: str) -> str:
        """The cell's text with its column's unit, or "" for an empty cell. `label` names the row in notes."""
        if not self.grid.separator:
            cell = self._from_worksheet((row, column.place), column, label)
        elif "," in cell or "." in self.marks.doubtful:
            self.marks.verify(cell)
        if cell.replace(".", "").isdecimal():  # the usual cell, so spare it the searches
            return f"{cell} {column.unit}" if column.unit else cell
        has_unit = _UNIT.search(cell) and _UNIT.search(_EXPONENT.sub("", cell))
        return f"{cell} {column.unit}" if cell and column.unit and not has_unit else cell

    def _from_worksheet(self, place: Place, column: ColumnHeading, label: str) -> str:
        grid, row = self.grid, place[0]
        origin = grid.merged.get(place)
        if origin and origin[1] == column.place:
            words = (
                f"shares its {column.name} with row {origin[0] + 1}, in a merged cell. "
                f"Each row takes the whole {grid.shown(*origin)}. Unmerge it, and give each its own value."
            )
            self.notes.add("merged_cell", "warn", row, label, words)
            place = origin
        if place in grid.faults:
            raise refusal(*grid.faults[place])
        cell = grid.cell(*place)
        if place in grid.amended:
            words = f"has {grid.amended[place]} struck out under {column.text}. The rest, {cell}, is used."
            self.notes.add("struck_cell", "warn", row, label, f"{words} Delete what is struck out.")
        if place in grid.typed:
            self.marks.verify(cell)
            return self.marks.with_point(cell)
        if place in grid.formats and self.conventions.release >= RELEASE_1_1:
            return self._formatted(cell, grid.formats[place], row, column, label)
        return cell

    def _formatted(self, cell: str, style: NumberFormat, row: int, column: ColumnHeading, label: str) -> str:
        """The text to read for a number whose format may show another value than the cell holds."""
        after, unit = style.after.strip(), column.unit
        is_multiple = after in _THOUSANDS.get(style.divisor, ())
        has_unit = not is_multiple and bool(_UNIT.search(after)) and is_unit(after)
        if has_unit and unit and _is_same(after, unit, style.divisor, self.conventions):
            return cell
        holds = f"{cell} {unit}".strip() if "%" not in cell else cell
        if style.divisor > 1 and not is_multiple:
            cause = f"This cell holds {cell}, but its format shows it as {style.show(cell)}."
            raise refusal(cause, "Format it as a plain number, in the unit of its header.")
        read = cell if "%" in cell or not has_unit else f"{cell} {after}"
        other_words = style.before + ("" if has_unit or is_multiple else after)
        if has_unit and unit:
            words = f"shows {style.show(cell)} under {column.title}. It is read as {read}, not as {holds}."
        elif any(map(str.isalpha, other_words)) or (not style.pattern and float(cell.rstrip(" %"))):
            shown = style.show(cell) or "nothing"
            words = f"shows {shown} under {column.title}. It is read as {read if has_unit else holds}."
        else:
            return read
        mend = "Type what is meant, and format the cell as a plain number."
        self.notes.add("cell_format", "warn", row, label, f"{words} {mend}")
        return read


def _is_same(shown: str, headed: str, divisor: int, conventions: Conventions) -> bool:
    """Whether a number divided by `divisor`, in the unit shown, is that number in its header's unit."""
    if shown == headed:
        return divisor == 1
    try:
        first, second = units.read_unit(shown, conventions), units.read_unit(headed, conventions)
    except CalcError:
        return False
    alike = (first.dimension, first.offset, first.angle) == (second.dimension, second.offset, second.angle)
    return alike and math.isclose(first.factor, second.factor * divisor)
