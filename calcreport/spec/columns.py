"""What each column of a table of cases holds: the names, a symbol's values, or remarks."""

import re
from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

from calcreport.errors import Location, Problems, did_you_mean, listed, refusal
from calcreport.releases import RELEASE_1_1, Release
from calcreport.spec.grammar import CaseTable
from calcreport.spec.grid import Grid, cell_location, tidy
from calcreport.spec.header import EXAMPLE, ColumnHeading, TableHeader, is_unit
from calcreport.spec.model import Text
from calcreport.spec.scalars import is_symbol
from calcreport.units.pipes import names_a_pipe

PROSE_HEADERS = ("description", "service", "note", "notes", "remark", "remarks", "comment", "comments")

NAME_HEADERS = re.compile(
    r"(?:(?:load |operating )?case|name|tag|line|scenario|duty|stream|pump|valve|member|equipment)"
    r"(?:[ _-]?(?:no|nr|num|number|name|id|tag|ref|#)\.?)?",
    re.IGNORECASE,
)
_NEVER_NAMES = (*PROSE_HEADERS, "from", "to", "fluid", "status")
_QUANTITY = re.compile(r"[-+−<>≤≥~$€£]? ?[.,]?\d[\d.,' /]*(?:[eE][-+]?\d+)?(.*)")
_SAMPLE = 30


@dataclass(frozen=True)
class Remarks:
    """A column that is carried through to the results, and that no formula uses."""

    heading: ColumnHeading
    where: Location
    # The first few different texts among its cells.
    sample: tuple[str, ...]
    numeric: bool
    # The spec lists it under `remarks`.
    stated: bool


@dataclass(frozen=True)
class Columns:
    names: ColumnHeading
    values: tuple[ColumnHeading, ...]
    remarks: tuple[Remarks, ...]
    full: ColumnHeading | None
    # The columns of values in which no cell is a number.
    wordy_values: tuple[Remarks, ...]
    skipped: tuple[ColumnHeading, ...]
    # The column of names, where it holds numbers that may have been meant as values.
    numeric_names: Remarks | None


class ColumnSorter:
    def __init__(
        self, grid: Grid, header: TableHeader, table: CaseTable, file: str, release: Release
    ) -> None:
        self.grid, self.header, self.file, self.release = grid, header, file, release
        self.first = header.headings[0]
        self.named = self._headed([table.names] if table.names else [])
        self.stated, self.skipped = self._headed(table.remarks), self._headed(table.skip_columns)
        self.open = [
            each for each in header.headings if each not in (*self.named, *self.stated, *self.skipped)
        ]
        self.samples = {each.place: self._sample(each) for each in header.headings}

    def _headed(self, texts: Iterable[Text]) -> list[ColumnHeading]:
        """The columns that a spec names: by the header as typed, or else in any case and without its unit."""
        found = []
        for text in texts:
            wanted, headings = tidy(text.text), self.header.headings
            exact = [each for each in headings if wanted in (each.title, each.text, each.name)]
            alike = [each for each in headings if wanted.lower() in (each.title.lower(), each.name.lower())]
            if not alike and not exact:
                titles = [each.title for each in headings]
                mend = did_you_mean(wanted, titles) or f"It has {listed(titles)}."
                raise refusal(f"{self.file} has no column {wanted}.", mend, text.where)
            found += exact or alike
        return found

    def _sample(self, heading: ColumnHeading) -> tuple[str, ...]:
        rows = range(self.header.last_row + 1, len(self.grid.rows))
        cells = (self.grid.shown(row, heading.place) for row in rows)
        repeated = ("", heading.text, self.grid.cell(self.header.last_row, heading.place))
        sample: dict[str, None] = {}
        for cell in cells:
            if cell not in repeated:
                sample[cell] = None
                if len(sample) == _SAMPLE:
                    break
        return tuple(sample)

    def _is_numeric(self, heading: ColumnHeading) -> bool:
        sample = self.samples[heading.place]
        if heading.text.lower() in PROSE_HEADERS:
            return False
        numbers = sum(map(_is_quantity, sample))
        return numbers > 0 and (3 * numbers >= len(sample) or bool(heading.unit and is_unit(heading.unit)))

    def _has_only_words(self, heading: ColumnHeading) -> bool:
        sample = self.samples[heading.place]
        return bool(sample) and all(cell[0].isalpha() and not names_a_pipe(cell) for cell in sample)

    @property
    def possible_symbols(self) -> set[str]:
        """The names of the columns that hold values if the calc has such a symbol."""
        named = (each for each in self.open if each.text.lower() not in (*PROSE_HEADERS, "full"))
        return {each.name for each in named if is_symbol(each.name) and not self._is_plainly_names(each)}

    def _is_plainly_names(self, heading: ColumnHeading) -> bool:
        return heading is self.first and not self.named and not heading.unit and not self._is_numeric(heading)

    def likely_symbols(self, known: Collection[str]) -> set[str]:
        """The names of the columns that hold values, as far as can be told without the calc's methods."""
        possible = self.possible_symbols
        if self.release < RELEASE_1_1:
            return {each.name for each in self.open[1:] if each.name in possible or each.name in known}
        numeric = (
            each for each in self.open if self._is_numeric(each) and (each is not self.first or each.unit)
        )
        return {each.name for each in self.open if each.name in known} | possible & {e.name for e in numeric}

    def sort(self, symbols: Collection[str]) -> Columns:
        """The columns, sorted into names, values and remarks. `symbols` names those that hold values."""
        values = [each for each in self.open if each.name in symbols]
        if self.release < RELEASE_1_1:
            values = [each for each in values if each is not self.first]
        full = next((e for e in self.open[1:] if e.text.lower() == "full" and e not in values), None)
        others = [each for each in self.header.headings if each not in (*values, full, *self.skipped)]
        names = self.named[0] if self.named else self._names(others, values)
        remarks = [self._remarks(each) for each in others if each is not names]
        self._verify(values)
        doubtful = not self.named and self._is_numeric(names) and bool(names.unit)
        numeric_names = self._remarks(names) if doubtful else None
        wordy = tuple(self._remarks(each) for each in values if self._has_only_words(each))
        return Columns(names, tuple(values), tuple(remarks), full, wordy, tuple(self.skipped), numeric_names)

    def _remarks(self, heading: ColumnHeading) -> Remarks:
        sample, numeric = self.samples[heading.place], self._is_numeric(heading)
        return Remarks(heading, self._where(heading), sample, numeric, heading in self.stated)

    def _where(self, heading: ColumnHeading) -> Location:
        return cell_location(self.file, self.header.row, heading.place, "", heading.text)

    def _names(self, others: Sequence[ColumnHeading], values: Sequence[ColumnHeading]) -> ColumnHeading:
        if self.release < RELEASE_1_1:
            return self.first
        candidates = [e for e in others if e is self.first or not (e.unit and self._is_numeric(e))]
        if not candidates:
            cause = f"One column must name the cases, but the first holds values of {self.first.name}."
            raise refusal(cause, f"Add a column of names. {EXAMPLE}", self._where(self.first))
        if len(candidates) == 1:
            return candidates[0]
        body = range(self.header.last_row + 1, len(self.grid.rows))
        valued = (n for n in body if sum(map(bool, self.grid.rows[n])) > 1)
        rows = list(islice((n for n in valued if any(self.grid.cell(n, e.place) for e in values)), _SAMPLE))

        def fitness(heading: ColumnHeading) -> tuple[bool, ...]:
            cells = [cell for row in rows if (cell := self.grid.shown(row, heading.place))]
            is_filled = 2 * len(cells) >= len(rows)
            is_names = bool(NAME_HEADERS.fullmatch(heading.text))
            may_be = heading.text.lower() not in _NEVER_NAMES
            return is_filled, is_names, may_be, len(set(cells)) == len(cells), not self._is_numeric(heading)

        return max(candidates, key=fitness)

    def _verify(self, values: Sequence[ColumnHeading]) -> None:
        problems = Problems()
        by_symbol: dict[str, ColumnHeading] = {}
        for heading in values:
            with problems.gathering(self._where(heading)):
                heading.verify_unit()
                if (earlier := by_symbol.setdefault(heading.name, heading)) is not heading:
                    cause = f"{heading.name} heads both column {earlier.place + 1} and this one."
                    raise refusal(cause, "Keep one of the two, or give the other a different header.")
        problems.raise_any()


def _is_quantity(cell: str) -> bool:
    """Whether a cell is a number, with or without a unit. A line number such as 4"-CW-101 is not."""
    if found := _QUANTITY.fullmatch(cell):
        rest = found[1].strip()
        return not rest or (not re.search(r"-[^\d]|^-|-\d\d", rest) and is_unit(rest)) or names_a_pipe(cell)
    return names_a_pipe(cell)
