"""A quicker way to scan one loop for each of many cases.

Every case is scanned at the same points, and most of its known values are the same too. What rests only on
a point and on those values is worked once for each point, and kept. Every bit of the result stays the same.
"""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from calcreport.expression.hoisting import tabulated

Row = tuple[float, ...]

# Making a table costs about as much as it saves in this many scans.
SCANS_WITHOUT = 20

# A row that failed is empty, and so fails again when it is unpacked.
_OVER_ROWS = """def factory(rows, failed, {known}):
 try: {once}
 except NO_VALUE: rows = [() for _ in rows]
 for row in rows:
  try: {names}, = row; {body}
  except NO_VALUE: yield failed"""


class _Shared(NamedTuple):
    points: Sequence[float]
    values: Mapping[str, float]

    def with_scan(self, points: Sequence[float], known: Mapping[str, float]) -> "_Shared":
        """What is still shared after one more scan. Other points make a fresh start."""
        if points != self.points:
            return _Shared(points, known)
        return _Shared(
            points, {name: each for name, each in self.values.items() if _is_same(each, known[name])}
        )


class _KeptRows(NamedTuple):
    shared: _Shared
    # The kept values at each point, and the function that works the sides from them.
    rows: list[Row]
    finish: Callable[..., Iterator[Row]]


class ScanTable:
    def __init__(
        self, guess: str, known: Mapping[str, str], body: Sequence[str], define: Callable[[str], Any]
    ) -> None:
        """`body` is the loop's source, and `known` gives the symbol that each known name in it stands for.

        `define` turns source into a function.
        """
        self._guess, self._known, self._body, self._define = guess, known, tuple(body), define
        self._table: _KeptRows | None = None
        # The scans made with no table, and the points and known values that they all shared.
        self._scans = 0
        self._shared = _Shared((), {})

    def sides(self, values: Mapping[str, float], points: Sequence[float]) -> Iterator[Row] | None:
        """The loop's two sides at each point, with NaN in place of an error. None until a table would pay."""
        known = {name: values[symbol] for name, symbol in self._known.items()}
        # Threads may share this object, so a table is judged only by what it was itself made for.
        table = self._table
        if table is None or table.shared.with_scan(points, known) != table.shared:
            shared = self._shared.with_scan(points, known)
            scans = self._scans + 1 if points == self._shared.points else 1
            self._shared, self._scans, self._table = shared, scans, None
            if scans <= SCANS_WITHOUT:
                return None
            table = self._made(shared, known)
            self._scans, self._table = 0, table
        return table.finish(table.rows, (math.nan, math.nan), **known)

    def _made(self, shared: _Shared, known: Mapping[str, float]) -> _KeptRows:
        parts = tabulated(self._guess, frozenset(known.keys() - shared.values.keys()), self._body)
        columns = ", ".join(parts.columns)
        begin = self._over_rows((), self._guess, (*parts.kept, f"return {columns},"))
        rows = list(begin([(x,) for x in shared.points], (), **known))
        return _KeptRows(shared, rows, self._over_rows(parts.once, columns, parts.rest))

    def _over_rows(self, once: Sequence[str], names: str, lines: Sequence[str]) -> Any:
        body = "; ".join((*lines[:-1], lines[-1].replace("return", "yield")))
        known = ", ".join(self._known)
        return self._define(
            _OVER_ROWS.format(known=known, once="; ".join(once) or "pass", names=names, body=body)
        )


def _is_same(one: float, other: float) -> bool:
    """0.0 and -0.0 are not, since an angle can turn on the sign."""
    return one == other and math.copysign(1, one) == math.copysign(1, other)
