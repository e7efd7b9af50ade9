"""The decimal mark of a table, which a spreadsheet chooses with no regard for the spec's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from calcreport import units
from calcreport.errors import refusal
from calcreport.units.model import Conventions, DecimalMark

_EITHER_WAY = re.compile(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}(?![\d.,]|[eE][-+−]?\d)")
_ONE_POINT = re.compile(r"[-+−]?[\d, ]*\.\d+(?![\d.,])")
_NUMBER = re.compile(r"^([-+−]?)(\d[\d ]*(?:[.,]\d+)+)")
_USUAL_MARK: dict[str, DecimalMark] = {";": "comma", ",": "point"}


@dataclass(frozen=True)
class Marks:
    conventions: Conventions
    # The table seems to have another mark than the spec states, so the spec's cannot settle 1,250.
    disputed: bool = False

    def verify(self, cell: str) -> None:
        if self.disputed and (number := _EITHER_WAY.match(cell)):
            cause = f"{number[0]} can be read in two ways: this table may not have the spec's decimal mark."
            raise refusal(cause, "Say which it has, as in cases: {table: lines.csv, decimal: comma}.")

    def with_point(self, cell: str) -> str:
        """A worksheet's text cell, spelt as the numbers beside it are."""
        return _NUMBER.sub(lambda n: n[1] + units.read_quantity(n[2], self.conventions).digits, cell)


def table_marks(cells: Iterable[str], separator: str, stated: DecimalMark | None, spec: Conventions) -> Marks:
    if stated:
        return Marks(replace(spec, decimal=stated, decimal_commas_seen=False))
    shown = _mark_shown(cells) or _USUAL_MARK.get(separator)
    if shown is None or shown == spec.decimal:
        return Marks(spec)
    return Marks(replace(spec, decimal=None, decimal_commas_seen=shown == "comma"), spec.decimal is not None)


def _mark_shown(cells: Iterable[str]) -> DecimalMark | None:
    point = False
    for cell in cells:
        if "," in cell and units.shows_decimal_comma(cell):
            return "comma"
        point = point or bool(_ONE_POINT.match(cell) and not _EITHER_WAY.match(cell))
    return "point" if point else None
