"""Which rows of a table hold data, and which are totals, footnotes, headings or the header again."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Literal, NamedTuple

from calcreport.errors import Location, refusal
from calcreport.spec.cell_text import STARTS_AS_NUMBER
from calcreport.spec.grid import Grid
from calcreport.spec.header import ColumnHeading, TableHeader
from calcreport.units import shows_decimal_comma

_TOTAL_WORDS = (
    r"(?:sub[- ]?|grand )?(?:totals?|totale|totaal|totalt)|sum|(?:zwischen|gesamt)?summe|gesamt|somme|[Σ∑]"
)
_TOTAL = re.compile(rf"\W*(?:{_TOTAL_WORDS})\W*(?:\(.*\)\W*)?", re.IGNORECASE)
_WITH_TOTAL = re.compile(rf"(?<![\w-])(?:{_TOTAL_WORDS})(?![\w-])", re.IGNORECASE)
_ALL = re.compile(r"(?:all|overall|combined)\b", re.IGNORECASE)
# Each of those words holds one of these, which are much quicker to look for.
_TOTAL_STEM = re.compile(r"tot|sum|somm|gesamt|[σς∑]|^all|^overall|^combined")
_FOOTNOTE = re.compile(
    r"(?:notes?|n\.?b\.?|sources?|legend|remarks?)(?: ?\d+)? ?(?:[:.)-]|$)|note \d+ "
    r"|(?:prepared|checked|approved)(?: by|:)|(?:[*†‡]+ ?|# |\(\d+\) |\[\d+\] |\d+\) )\S+ \S",
    re.IGNORECASE,
)
_LEADING_NUMBER = re.compile(r"[-+]?\d[\d.,' ]*(?:[eE][-+]?\d+)?")
# A total may be that of figures that were rounded afterwards.
_TOLERANCE = 0.005

Kind = Literal["data", "no_values", "total", "may_be_total", "footnote", "section", "header"]


class TableRow(NamedTuple):
    number: int
    # Its name; or its first text, where it has none.
    label: str
    kind: Kind = "data"
    # The evidence for its kind is not clear.
    doubtful: bool = False


def is_called_total(label: str) -> bool:
    return bool(_TOTAL.fullmatch(label))


class RowSorter:
    def __init__(
        self, grid: Grid, header: TableHeader, names: int, values: Sequence[ColumnHeading], file: str
    ) -> None:
        """`names` is the place of the column that names the rows, and `values` are the columns of values."""
        self.grid, self.header, self.names, self.file = grid, header, names, file
        self.places = [column.place for column in values]
        self.body = [n for n in range(header.last_row + 1, len(grid.rows)) if any(grid.rows[n])]
        self._header_cells = _filled(grid.rows[header.row])
        self._summed = {row for row, place in grid.sums if place in self.places}
        self._marked = self._summed | {row for row, place in (*grid.merged, *grid.formats) if place == names}
        self._widest = max([names, *self.places[:1]])
        # The rows of data so far, and how many there were at the last heading and at the last total.
        self._data: list[int] = []
        self._starts = {"section": 0, "total": 0}
        self._running: dict[int, list[tuple[float, int]]] = {}

    def rows(self) -> Iterator[TableRow]:
        grid, header = self.grid, self.header
        first_text = self._header_cells[0][1]
        units_due = False
        for number in self.body:
            cells = grid.rows[number]
            if units_due:
                units_due = False
                self._require_same_units(number)
            elif first_text in cells and _filled(cells) == self._header_cells:
                units_due = header.last_row > header.row
                yield TableRow(number, "", "header")
            else:
                is_plain = self._is_plain(number, cells)
                row = TableRow(number, cells[self.names]) if is_plain else self._sort(number, cells)
                if row.kind in self._starts:
                    self._starts[row.kind] = len(self._data)
                elif row.kind in ("data", "may_be_total"):
                    self._data.append(number)
                yield row

    def _require_same_units(self, number: int) -> None:
        if _filled(self.grid.rows[number]) != _filled(self.grid.rows[self.header.last_row]):
            cause = "The header is repeated above this row, but not with the same row of units."
            raise refusal(cause, "Put all the rows under one header.", Location(self.file, number + 1))

    def _values(self, number: int) -> dict[int, str]:
        cells = self.grid.rows[number]
        return {place: cells[place] for place in self.places if place < len(cells) and cells[place]}

    def _is_plain(self, number: int, cells: list[str]) -> bool:
        """Whether the row is plainly data. Most are, and this spares them the slower tests."""
        if len(cells) <= self._widest or number in self._marked or not self.places:
            return False
        name = cells[self.names]
        is_odd = _TOTAL_STEM.search(name.lower()) or _FOOTNOTE.match(name)
        return bool(name and cells[self.places[0]]) and not is_odd

    def _sort(self, number: int, cells: list[str]) -> TableRow:
        name, values = self.grid.shown(number, self.names), self._values(number)
        filled = _filled(cells)
        place, first = filled[0]
        label = name or next((cell for _, cell in filled if not STARTS_AS_NUMBER.match(cell)), "")
        numbers = [place for place, cell in values.items() if STARTS_AS_NUMBER.match(cell) or cell == "=…"]
        if _FOOTNOTE.match(first) and not numbers and not (name and values and first != name):
            return TableRow(number, " ".join(cell for _, cell in filled), "footnote")
        if total := self._as_total(number, name, label, numbers):
            return total
        if len(filled) == 1:
            across = self.grid.merged.get((number, place + 1)) == (number, place)
            is_aside = not name and (place not in values or place == self.header.headings[0].place)
            if across or (is_aside and not numbers) or (name and not values and self._is_no_name(name)):
                kind: Kind = "footnote" if number > self._last_with_values else "section"
                return TableRow(number, first, kind, bool(name) and not across and self._may_be_a_name(name))
        if not values and not name and not any(STARTS_AS_NUMBER.match(cell) for _, cell in filled[1:]):
            return TableRow(number, " ".join(cell for _, cell in filled), "footnote")
        shares = any((number, place) in self.grid.merged for place in self.places)
        return TableRow(
            number, name, "data" if values or shares or not name or not self.places else "no_values"
        )

    def _as_total(self, number: int, name: str, label: str, numbers: list[int]) -> TableRow | None:
        is_total = is_called_total(label)
        has_word = is_total or bool(_WITH_TOTAL.search(label))
        if name and not (has_word or _ALL.match(name) or number in self._summed):
            return None
        sums = [place for place in numbers if self._adds_up(number, place, 1 if is_total else 2)]
        all_sums = len(sums) == len(numbers)
        if is_total:
            return TableRow(number, label, "total", not all_sums)
        if sums and all_sums and (has_word or not name):
            is_clear = not name or number in self._summed or "sub" in label.lower()
            return TableRow(number, label, "total", not is_clear)
        if has_word and not name:
            return TableRow(number, label, "total", not all_sums)
        return (
            TableRow(number, name, "may_be_total", bool(sums))
            if name and numbers and (sums or has_word)
            else None
        )

    def _adds_up(self, number: int, place: int, least: int) -> bool:
        """Whether a cell is the sum of its column: from the top, the last heading or the last total."""
        if (number, place) in self.grid.sums:
            return True
        running = self._running.setdefault(place, [(0.0, 0)])
        for row in self._data[len(running) - 1 :]:
            value = self._number(row, place)
            running.append((running[-1][0] + value, running[-1][1] + bool(value)))
        (total, count), stated = running[-1], self._number(number, place)
        return any(
            count - running[start][1] >= least
            and math.isclose(total - running[start][0], stated, rel_tol=_TOLERANCE)
            for start in (0, *self._starts.values())
        )

    def _number(self, row: int, place: int) -> float:
        """The cell's number, read roughly but well enough to recognise a total. 0 where there is none."""
        found = _LEADING_NUMBER.match(self.grid.cell(row, place))
        digits = re.sub("[ ']", "", found[0]) if found else "0"
        is_grouped = not self._has_decimal_commas and re.search(r",\d{3}(?!\d)", digits)
        digits = digits.replace(",", "") if is_grouped else re.sub(r"\.(?=.*,)", "", digits).replace(",", ".")
        try:
            return float(digits)
        except ValueError:
            return 0.0

    @cached_property
    def _has_decimal_commas(self) -> bool:
        cells = (self.grid.cell(row, place) for row in self.body for place in self.places)
        return self.grid.separator == ";" or any("," in cell and shows_decimal_comma(cell) for cell in cells)

    @cached_property
    def _names_with_values(self) -> dict[int, str]:
        rows = (n for n in self.body if any(map(STARTS_AS_NUMBER.match, self._values(n).values())))
        return {number: self.grid.cell(number, self.names) for number in rows}

    @cached_property
    def _last_with_values(self) -> int:
        return max((n for n in self.body if self._values(n) and self.grid.cell(n, self.names)), default=-1)

    @cached_property
    def _shapes(self) -> set[str]:
        names = self._names_with_values.values()
        return {_shape(name) for name in names if name and not _WITH_TOTAL.search(name)}

    def _is_no_name(self, text: str) -> bool:
        """Whether a text is unlike the names of the rows that have values."""
        shape, shapes = _shape(text), self._shapes
        if text.endswith(":") or text.startswith("# "):
            return True
        if not shapes or shape in shapes or ("9" in shape and " " not in shape):
            return False
        return self._names_are_codes or shape.count(" ") >= max(each.count(" ") for each in shapes) + 3

    @property
    def _names_are_codes(self) -> bool:
        return all("9" in shape for shape in self._shapes)

    def _may_be_a_name(self, text: str) -> bool:
        """Whether the text is a short phrase that could name a row, in a table whose names are not codes."""
        is_phrase = len(text.split()) < 8 and not text.endswith((".", ":")) and not text.startswith("# ")
        return is_phrase and not self._names_are_codes


def _filled(cells: list[str]) -> list[tuple[int, str]]:
    return [(place, cell) for place, cell in enumerate(cells) if cell]


def _shape(name: str) -> str:
    """The pattern of letters and digits in a name: A-9 for CW-1101."""
    return re.sub(r"\d+", "9", re.sub(r"[^\W\d]+", "A", name))
