"""A table as rows of text, and how to get one from a CSV file."""

import csv
import io
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from itertools import islice

from calcreport.errors import InputError, Location, refusal
from calcreport.spec.limits import MAX_TABLE_CELLS, MAX_TABLE_COLUMNS

HEADER_WITHIN = 50  # rows

_SEPARATORS = "\t;,|"
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?[ ,;\t]*(?=[\r\n])', re.IGNORECASE)
_FORCED_TEXT = re.compile(r"""="(.*)"|'([-+]?\d[^']*)""")


@dataclass
class Grid:
    """Rows and columns count from 0 here. Rows may differ in length."""

    rows: list[list[str]]
    separator: str = ""  # empty for a worksheet
    sheet: str = ""
    # Cells whose text must not be taken for a value, each with the cause and the mend.
    faults: dict[tuple[int, int], tuple[str, str]] = field(default_factory=dict)
    # A worksheet's cells that hold text. Its other cells are numbers, written with a decimal point.
    typed: set[tuple[int, int]] = field(default_factory=set)


def csv_grid(text: str, name: str, merit: Callable[[list[str]], tuple[int, int]]) -> Grid:
    """The separator is the one that gives a row the most `merit` as a header."""
    if stated := _SEPARATOR_LINE.match(text):
        separator, text = stated[1], text[stated.end() :]
    else:
        start = text[:200_000]
        separator = max(
            _SEPARATORS, key=lambda mark: max(map(merit, _first_rows(start, mark)), default=(0, 0))
        )
    rows: list[list[str]] = []
    cells = 0
    try:
        for row in csv.reader(
            io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True, strict=True
        ):
            cells += len(row) + 1
            if cells > MAX_TABLE_CELLS:
                raise too_large(name)
            rows.append([tidy(cell) for cell in row])
    except (csv.Error, ValueError):
        cause = "A quoted cell in this row is not closed where it should be."
        mend = 'Close it just before the next separator. Inside quotes, write an inch mark twice: "6""".'
        raise refusal(cause, mend, Location(name, len(rows) + 1)) from None
    return Grid(rows, separator)


def _first_rows(text: str, separator: str) -> list[list[str]]:
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=separator, skipinitialspace=True)
    try:
        return [[tidy(cell) for cell in row[:MAX_TABLE_COLUMNS]] for row in islice(reader, HEADER_WITHIN)]
    except csv.Error:
        return []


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
