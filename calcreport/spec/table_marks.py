"""The decimal mark of a table, which a spreadsheet chooses with no regard for the spec's."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from calcreport import units
from calcreport.errors import refusal
from calcreport.units.model import Conventions, DecimalMark

_EITHER_WAY = re.compile(r"(?<![\d.,])(?<!\d )[1-9]\d{0,2}([.,])\d{3}(?![\d.,]|[eE][-+−]?\d)")
_ONE_POINT = re.compile(r"[-+−]?[\d, ]*\.\d+(?![\d.,])")
_NUMBER = re.compile(r"^([-+−]?)(\d[\d ]*(?:[.,]\d+)+)")
_USUAL_MARK: dict[str, DecimalMark] = {";": "comma", ",": "point"}


@dataclass(frozen=True)
class Marks:
    conventions: Conventions
    # The marks that leave a number such as 1,250 or 1.250 in doubt in this table.
    doubtful: str = ""

    def verify(self, cell: str) -> None:
        for number in _EITHER_WAY.finditer(cell):
            if number[1] in self.doubtful:
                thousands, decimal = number[0].replace(number[1], ""), float(number[0].replace(",", "."))
                cause = (
                    f"{number[0]} could mean {thousands} or {decimal:g}, and this table does not show which."
                )
                mend = "Give its decimal mark, point or comma, as in {table: lines.csv, decimal: comma}."
                raise refusal(cause, mend)

    def with_point(self, cell: str) -> str:
        """A worksheet's text cell, spelt as the numbers beside it are."""
        return _NUMBER.sub(lambda n: n[1] + units.read_quantity(n[2], self.conventions).digits, cell)


def table_marks(cells: Iterable[str], separator: str, stated: DecimalMark | None, spec: Conventions) -> Marks:
    if stated:
        return Marks(replace(spec, decimal=stated, decimal_commas_seen=False))
    shown = _marks_shown(cells)
    likely = "comma" if "comma" in shown else "point" if shown else _USUAL_MARK.get(separator)
    if likely is None or likely == spec.decimal:
        return Marks(spec)
    if shown == {"comma"}:
        # 1.250 may be grouped, or may have been pasted from elsewhere.
        return Marks(replace(spec, decimal="comma", decimal_commas_seen=False), ".")
    doubtful = ".," if spec.decimal or likely == "comma" else ","
    return Marks(replace(spec, decimal=None, decimal_commas_seen=likely == "comma"), doubtful)


def _marks_shown(cells: Iterable[str]) -> set[DecimalMark]:
    """The marks that some cell can only have as its decimal mark."""
    shown: set[DecimalMark] = set()
    for cell in cells:
        if "," in cell and "comma" not in shown and units.shows_decimal_comma(cell):
            shown.add("comma")
        elif "." in cell and "point" not in shown and _shows_point(cell):
            shown.add("point")
    return shown


def _shows_point(cell: str) -> bool:
    return bool(_ONE_POINT.match(cell)) and not _EITHER_WAY.match(cell.lstrip("-+−"))
