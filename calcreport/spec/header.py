"""The header of a table: where it is, and the name and unit over each column."""

from collections.abc import Callable, Collection
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

from calcreport import units
from calcreport.errors import CalcError, Location, refusal
from calcreport.releases import RELEASE_1_1, Release
from calcreport.spec.cell_text import STARTS_AS_NUMBER
from calcreport.spec.grid import HEADER_WITHIN, Grid
from calcreport.spec.limits import MAX_TABLE_COLUMNS
from calcreport.spec.scalars import is_symbol, symbol_name
from calcreport.units.senses import senses_of

EXAMPLE = "Head the columns as in: case, Q [m3/h], d [mm]"

_DASHES = ("-", "–", "—", "−")
_NO_UNIT = (*_DASHES, "1")
# After a name on the same line, these are more often words than units: T in, Q min.
_WORDS = ("in", "min", "at")

Merit = tuple[int, int]


@dataclass(frozen=True)
class ColumnHeading:
    place: int
    # As typed, and as split into a name and a unit. Any of them may be empty.
    text: str
    name: str
    own_unit: str
    unit_below: str

    @cached_property
    def unit(self) -> str:
        unit = self.own_unit or self.unit_below
        return "" if unit in _NO_UNIT else unit

    @property
    def title(self) -> str:
        """What to call the column, with any unit from the row below."""
        if not self.unit_below or self.unit_below in _NO_UNIT or self.own_unit:
            return self.text or f"Column {self.place + 1}"
        below = f"[{self.unit_below}]" if is_unit(self.unit_below) else self.unit_below
        return f"{self.text} {below}".strip()

    def verify_unit(self) -> None:
        if self.own_unit and self.unit_below and self.own_unit != self.unit_below:
            cause = f"The header says {self.own_unit}, but the row below it says {self.unit_below}."
            raise refusal(cause, "Keep one of the two.")
        if STARTS_AS_NUMBER.match(self.unit):  # 36 under [100 kPa] would read as 36 100 kPa
            raise refusal(f"The unit {self.unit} starts with a number.", "Give the values in a plain unit.")


@dataclass(frozen=True)
class TableHeader:
    row: int
    # The row of units, or the header's own row where there is none.
    last_row: int
    # The first is the table's first column, even where its header is blank. The others all have one.
    headings: tuple[ColumnHeading, ...]


def merit(row: list[str], known: Collection[str]) -> Merit:
    """How much a row looks like a header: a score for what is sure, then how many cells may be headers."""
    cells = [cell for cell in row[:MAX_TABLE_COLUMNS] if cell]
    numbers = sum(bool(STARTS_AS_NUMBER.match(cell)) for cell in cells)
    sure, possible = -numbers, 0
    for place, cell in enumerate(cells):
        name, unit = _split(cell)
        is_known = name in known or (not unit and cell.split()[0] in known and len(cell.split()) == 2)
        # A first cell may be a title, or the label of one value.
        if place == 0 and row[0] and (numbers or len(cells) < 2 or not is_known):
            continue
        has_unit = bool(unit) and (is_symbol(name) or cell.endswith("]"))
        sure += 3 * is_known + has_unit
        possible += is_known or has_unit or is_symbol(name)
    return sure, possible


def merit_after_names(row: list[str], known: Collection[str]) -> Merit:
    """As `merit`, for a table whose first column names the rows and whose other headers are all symbols."""
    filled = [cell for cell in row[:MAX_TABLE_COLUMNS] if cell]
    headers = [_split(cell) for cell in (filled if row and not row[0] else filled[1:])]
    symbols = [(name, unit) for name, unit in headers if is_symbol(name)]
    return sum(2 * (name in known) + bool(unit) for name, unit in symbols), len(symbols)


def row_merit(release: Release) -> Callable[[list[str], Collection[str]], Merit]:
    return merit if release >= RELEASE_1_1 else merit_after_names


def find_header(grid: Grid, known: Collection[str], file: str, release: Release) -> TableHeader:
    """The table's header: the first row with the highest `merit`, and any row of units under it.

    `known` holds names that are likely to head columns. They tell the header from a title above it.
    """
    merits = [row_merit(release)(cells, known) for cells in grid.rows[:HEADER_WITHIN]]
    if not merits or not max(merits)[1]:
        raise refusal("This table has no row of headers that name symbols.", EXAMPLE, Location(file))
    row = merits.index(max(merits))
    _refuse_table_above(grid.rows[:row], known, Location(file, row + 1))
    if any(grid.rows[row][MAX_TABLE_COLUMNS:]):
        cause = f"This table passes the limit of {MAX_TABLE_COLUMNS} columns."
        raise refusal(cause, "Keep only the columns that the calc uses.", Location(file, row + 1))
    first = min(next(i for i, cell in enumerate(cells) if cell) for cells in grid.rows[row:] if any(cells))
    texts = _header_texts(grid, row, first) if release >= RELEASE_1_1 else grid.rows[row]
    below, after = [*(n for n in range(row + 1, len(grid.rows))[:HEADER_WITHIN] if any(grid.rows[n])), 0, 0][
        :2
    ]
    has_units = bool(below) and (
        _is_units(grid.rows[below], grid.rows[after] if after else [], texts, first, known)
        if release >= RELEASE_1_1
        else _is_marked_as_units(grid.rows[below], first)
    )
    headings = tuple(
        _heading(place, text, grid.cell(below, place) if has_units else "", (row, place) in grid.wrapped)
        for place, text in enumerate(texts)
        if text or place == first
    )
    return TableHeader(row, below if has_units else row, headings)


def is_unit(text: str) -> bool:
    try:
        return bool(units.read_unit(text))
    except CalcError:
        try:  # a unit of several senses, such as ton, is read once its symbol is known
            return len(text) < 30 and bool(senses_of(text))
        except CalcError:
            return False


def _header_texts(grid: Grid, row: int, first: int) -> list[str]:
    """The text of each column's header. One that is two rows tall takes its text from the upper row."""
    texts = grid.rows[row] + [""] * (len(grid.rows[row - 1]) - len(grid.rows[row]) if row else 0)
    last = max(place for place, text in enumerate(texts) if text)
    groups = row > 0 and sum(map(bool, grid.rows[row - 1])) > 1
    for place in range(first, len(texts)):
        if not texts[place] and ((row, place) in grid.merged or (groups and place < last)):
            texts[place] = grid.shown(row, place) or ("" if grid.sheet else grid.cell(row - 1, place))
    return texts


def _heading(place: int, text: str, below: str, wrapped: bool) -> ColumnHeading:
    name, unit = _split(text)
    if not unit:
        name, unit = _split_at_space(name, wrapped)
    below = _unbracketed(below)
    is_label = below.rstrip(":").lower() in ("unit", "units", "uom")
    return ColumnHeading(place, text, name, unit, "" if is_label else below)


def _split(header: str) -> tuple[str, str]:
    name, unit = units.split_header(header[:200])
    return symbol_name(name), unit


def _split_at_space(text: str, wrapped: bool) -> tuple[str, str]:
    """The name and unit of `D mm` or `D in mm`."""
    words = text.split()
    for count in range(max(1, len(words) - 3), len(words)):
        rest = words[count:]
        unit = " ".join(rest[1:] if len(rest) > 1 and rest[0] in ("in", "/") else rest)
        if (wrapped or unit not in _WORDS) and not STARTS_AS_NUMBER.match(unit) and is_unit(unit):
            return " ".join(words[:count]), unit
    return text, ""


def _refuse_table_above(rows: list[list[str]], known: Collection[str], where: Location) -> None:
    """Refuse a second table above the header, where it would be skipped as a title."""
    for upper, lower in pairwise(filter(any, rows)):
        for header, cell in zip(upper[1:MAX_TABLE_COLUMNS], lower[1:], strict=False):
            if _split(header)[0] in known and STARTS_AS_NUMBER.match(cell):
                raise refusal("A second table starts here.", "Put all the rows under one header.", where)


def _has_number(cells: list[str]) -> bool:
    return any(STARTS_AS_NUMBER.match(cell.lstrip("[(")) and cell != "[1]" for cell in cells)


def _is_marked_as_units(row: list[str], first: int) -> bool:
    label, *cells = row[first:]
    filled = [cell for cell in cells if cell]
    labelled = label.strip("[]():").lower() in ("", "unit", "units", "uom", *_DASHES)
    return bool(filled) and (labelled or all(cell[0] in "[(" for cell in filled)) and not _has_number(filled)


def _is_units(row: list[str], after: list[str], texts: list[str], first: int, known: Collection[str]) -> bool:
    """Whether a row holds units, and is not a section heading or the first row of values."""
    filled = {place: cell for place, cell in enumerate(row[: len(texts)]) if cell}
    if _has_number(list(filled.values())):
        return False
    symbols = {place for place in filled if _split(texts[place])[0] in known}
    found = {place for place, cell in filled.items() if is_unit(_unbracketed(cell))}
    # A cell such as A may be a unit, a name or a choice. Under a unit, there is a number.
    over_numbers = {place for place in found if _has_number(after[place : place + 1])}
    if _is_marked_as_units(row, first):
        return bool(symbols or over_numbers) or any(filled[place][0] in "[(" for place in found)
    over_numbers -= {place for place in found if filled[place] in _DASHES}
    return symbols <= found and (bool(symbols & over_numbers) or len(over_numbers) > 1)


def _unbracketed(text: str) -> str:
    return text[1:-1].strip() if text[:1] + text[-1:] in ("[]", "()") else text
