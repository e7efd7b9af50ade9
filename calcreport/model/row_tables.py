"""A table that is used by its rows: their names, and the value or formula in each cell."""

import re
from collections import Counter
from collections.abc import Callable
from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING

from calcreport.errors import CalcError, did_you_mean, located, refusal, some_of
from calcreport.expression.names import is_name, normal_name
from calcreport.expression.tokens import names_in
from calcreport.expression.words import folded
from calcreport.spec.cell_text import STARTS_AS_NUMBER, is_blank
from calcreport.spec.model import LookupTable, Text
from calcreport.units import read_quantity, read_unit
from calcreport.units.model import Expectation, Quantity

if TYPE_CHECKING:
    from calcreport.spec.table_text import TableText

MAX_ROWS = 10_000
# What a formula may write in place of a row's name.
FIRST, LAST, START = "first", "last", "start"

_NUMBER_ALONE = re.compile(r"[-+−]?[.,]?\d[\d.,' /]*(?:[eE][-+−]?\d+)?")
_NUMBER_TIMES = re.compile(r"[-+−]?[\d.]+ *\*")
_NUMBERED = re.compile(r"row([1-9][0-9]{0,5})")
_MOST_LISTED = 9


def column_name(header: str) -> str:
    """What a formula calls a column: Unit_mass for "Unit mass"."""
    name = normal_name(header)
    return name if is_name(name) else re.sub(r"\W+", "_", name).strip("_") or name


class RowTable:
    def __init__(self, name: str, entry: LookupTable, text: "TableText") -> None:
        if len(text) > MAX_ROWS:
            cause = f"The table {name} passes the limit of {MAX_ROWS:,} rows."
            raise refusal(cause, "Keep only the rows that the calc needs.", entry.where)
        self.name, self.entry, self.text = name, entry, text
        self.columns: dict[str, int] = {}
        self._twice: set[str] = set()
        for place, (header, _, _) in enumerate(text.headers):
            if self.columns.setdefault(column_name(header), place) != place:
                self._twice.add(column_name(header))
        self._quantities: dict[Expectation, dict[str, Quantity]] = {}
        # For a column and what is expected of it: that in the light of its header, and the texts read so.
        self._readings: dict[tuple[str, Expectation], tuple[Expectation, dict[str, Quantity]]] = {}
        self._cells: dict[tuple[int, str], Text | None] = {}

    def __len__(self) -> int:
        return len(self.text)

    @cached_property
    def first_cells(self) -> list[Text]:
        return [self.text.shown(row, 0) for row in range(len(self))]

    @cached_property
    def has_names(self) -> bool:
        """Whether the first column is of text."""
        _, unit, _ = self.text.headers[0]
        return not unit and any(not _NUMBER_ALONE.fullmatch(cell.text) for cell in self.first_cells)

    @cached_property
    def titles(self) -> list[str]:
        """What the sheet calls each row. One that has no name of its own is told by its number."""
        names = [cell.text if self.has_names else "" for cell in self.first_cells]
        return [
            name
            if len(self._rows_by_name[folded(name)] if name else ()) == 1
            else f"{name} (row {n})"
            if name
            else f"Row {n}"
            for n, name in enumerate(names, 1)
        ]

    @cached_property
    def keys(self) -> list[str]:
        """What a formula calls each row: Gate_valve, or else row3."""
        words = [re.sub(r"\W+", "_", normal_name(cell.text)).strip("_") for cell in self.first_cells]
        counts = Counter(words)

        def is_usable(key: str) -> bool:
            is_taken = key in (FIRST, LAST, START) or _NUMBERED.fullmatch(key)
            return self.has_names and counts[key] == 1 and key.isidentifier() and not is_taken

        return [key if is_usable(key) else f"row{n}" for n, key in enumerate(words, 1)]

    @cached_property
    def _rows_by_key(self) -> dict[str, int]:
        return {key: row for row, key in enumerate(self.keys)} | {FIRST: 0, LAST: len(self) - 1}

    @cached_property
    def _rows_by_name(self) -> dict[str, list[int]]:
        rows: dict[str, list[int]] = {}
        for row, cell in enumerate(self.first_cells):
            rows.setdefault(folded(cell.text), []).append(row)
        return rows

    def row_of_key(self, key: str) -> int:
        if key in self._rows_by_key:
            return self._rows_by_key[key]
        if (numbered := _NUMBERED.fullmatch(key)) and int(numbered[1]) <= len(self):
            return int(numbered[1]) - 1
        mend = did_you_mean(key, self.keys) or f"A formula calls its rows {some_of(self.keys, _MOST_LISTED)}."
        raise refusal(f"The table {self.name} has no row {key}.", mend)

    def row_named(self, name: Text) -> int:
        rows = self._rows_by_name.get(folded(name.text), [])
        if len(rows) == 1:
            return rows[0]
        if rows:
            cause = f"The table {self.name} has {len(rows)} rows named {name.text}."
            raise refusal(cause, "Give each row a name of its own.", self.first_cells[rows[1]].where)
        names = [cell.text for cell in self.first_cells]
        mend = f"{did_you_mean(name.text, names)} Its rows are {some_of(names, _MOST_LISTED)}.".strip()
        raise refusal(f"The table {self.name} has no row {name.text}.", mend, name.where)

    def require_column(self, column: str) -> None:
        if column not in self.columns:
            mend = (
                did_you_mean(column, self.columns)
                or f"Its columns are {some_of(list(self.columns), _MOST_LISTED)}."
            )
            raise refusal(f"The table {self.name} has no column {column}.", mend)

    def unit(self, column: str) -> Text | None:
        _, unit, where = self.text.headers[self.columns[column]]
        return Text(unit, where) if unit else None

    def shown(self, row: int, column: str) -> Text:
        return self.text.shown(row, self.columns[column])

    def cell(self, row: int, column: str) -> Text | None:
        """None where it is blank."""
        if column in self._twice:
            where = self.text.headers[self.columns[column]][2]
            raise refusal(f"The table {self.name} has two columns named {column}.", "Rename one.", where)
        if (row, column) not in self._cells:
            text = self.text.value(row, self.columns[column])
            self._cells[row, column] = None if is_blank(text.text) else text
        return self._cells[row, column]

    def filled(self, row: int, column: str) -> Text:
        if cell := self.cell(row, column):
            return cell
        cause = f"Row {self.first_cells[row].text} of {self.name} has no value for {column}."
        raise refusal(cause, "Fill it in. A blank is not taken for zero.", self.shown(row, column).where)

    def is_formula(self, row: int, column: str, is_known: Callable[[str], bool]) -> bool:
        """Whether a cell is arithmetic, and neither a quantity nor a text."""
        cell = self.cell(row, column)
        if cell is None or _NUMBER_ALONE.fullmatch(cell.text):
            return False
        try:
            read_quantity(cell.text, self.text.conventions)
        except CalcError:
            if names := list(names_in(cell.text)):
                is_arithmetic = _NUMBER_TIMES.match(cell.text) or (
                    self.unit(column) and not STARTS_AS_NUMBER.match(cell.text)
                )
                return bool(is_arithmetic) or all(name in self.columns or is_known(name) for name in names)
            # 10-20 is more likely a range than a difference.
            return any(sign in cell.text for sign in "*+^(")
        return False

    def with_unit(self, row: int, column: str) -> Text:
        cell, (_, unit, _) = self.filled(row, column), self.text.headers[self.columns[column]]
        return (
            Text(f"{cell.text} {unit}", cell.where) if unit and _NUMBER_ALONE.fullmatch(cell.text) else cell
        )

    def quantity(self, row: int, column: str, expect: Expectation) -> Quantity:
        cell = self.with_unit(row, column)
        if (reading := self._readings.get((column, expect))) is None:
            headed = self._as_headed(column, expect)
            reading = self._readings[column, expect] = headed, self._quantities.setdefault(headed, {})
        headed, by_text = reading
        if (quantity := by_text.get(cell.text)) is None:
            with located(cell.where):
                quantity = by_text[cell.text] = read_quantity(cell.text, self.text.conventions, headed)
        return quantity

    def _as_headed(self, column: str, expect: Expectation) -> Expectation:
        """The expectation, with the dimension of the header's unit if it has none of its own."""
        if expect.dimension is None and (unit := self.unit(column)):
            with located(unit.where):
                return replace(
                    expect, dimension=read_unit(unit.text, self.text.conventions, expect).dimension
                )
        return expect
