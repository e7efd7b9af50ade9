"""What the reader of a table has to say about its rows and cells."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import groupby

from calcreport.errors import listed, printable
from calcreport.spec.model import Level

# More notes of one kind than this are given as one, with the numbers of their rows.
_MOST_ALIKE = 6
_MOST_RANGES = 60
_LONGEST_QUOTE = 120


@dataclass(frozen=True)
class TableNote:
    id: str
    level: Level
    message: str
    # The row that it is about, counting from 1. 0 where it is about a column, or several rows.
    row: int = 0


@dataclass
class Notes:
    file: str
    found: list[TableNote] = field(default_factory=list)

    def add(self, id: str, level: Level, row: int, label: str, words: str) -> None:
        """Add a note.

        `words` complete a sentence that starts "Row 4 of lines.csv (label)". `row` counts from 0.
        """
        label = label if len(label) <= _LONGEST_QUOTE else f"{label[:_LONGEST_QUOTE]}…"
        message = f"Row {row + 1} of {self.file}{f' (“{label}”)' if label else ''} {words}"
        self.found.append(TableNote(id, level, printable(message), row + 1))


def grouped(notes: Iterable[TableNote]) -> Iterator[TableNote]:
    """The notes, with one in place of many that say the same of different rows."""
    kinds: dict[tuple[str, Level, bool], list[TableNote]] = {}
    for note in notes:
        kinds.setdefault((note.id, note.level, note.row > 0), []).append(note)
    for (id, level, has_row), alike in kinds.items():
        if has_row and len(alike) > _MOST_ALIKE:
            others = _ranges(sorted({note.row for note in alike[1:]}))
            yield TableNote(id, level, f"{alike[0].message} Likewise rows {others}.")
        else:
            yield from alike


def _ranges(rows: list[int]) -> str:
    """Row numbers in words, as in "4, 7 to 12 and 15"."""
    runs = [[row for _, row in run] for _, run in groupby(enumerate(rows), lambda pair: pair[1] - pair[0])]
    texts = [f"{run[0]} to {run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:_MOST_RANGES]]
    more = sum(map(len, runs[_MOST_RANGES:]))
    return listed([*texts, f"{more:,} more"] if more else texts)
