"""The roots that sympy has found, kept between runs so that a second build need not import it."""

import hashlib
import json
from collections.abc import Sequence
from functools import cached_property
from pathlib import Path

from calcreport.engine.numerics.roots import Root, Search
from calcreport.expression.polynomial import Term
from calcreport.storage import recall, remember

# For more cases than this, importing sympy is a small part of the work.
_MOST_KEPT = 3_000

_Found = tuple[int, list[list[float]]] | None


class RootCache:
    """One file holds the roots of one equation, for each set of known values that it was lately given."""

    def __init__(self, equation: str) -> None:
        self._equation = equation
        self._changed = False

    @cached_property
    def _key(self) -> str:
        finders = (Path(__file__).with_name(name) for name in ("exact_roots.py", "roots.py"))
        return self._equation + "".join(path.read_text("utf-8") for path in finders)

    @cached_property
    def _found(self) -> dict[str, _Found]:
        return dict(json.loads(recall("roots", self._key) or "{}"))

    def search(self, lines: Sequence[Term]) -> Search | None:
        """Every real root. None where they cannot be found exactly, and must be scanned for."""
        name = hashlib.sha256(repr(lines).encode()).hexdigest()[:32]
        if name in self._found:
            found = self._found.pop(name)
        else:
            from calcreport.engine.numerics.exact_roots import real_roots

            found, self._changed = real_roots(lines), True
        # Move it to the end, since the oldest entries are dropped first.
        self._found[name] = found
        if found is None:
            return None
        roots = [Root((trials[-1],), tuple((x,) for x in trials)) for trials in found[1]]
        return Search(roots, method="polynomial", degree=found[0])

    def save(self) -> None:
        if self._changed:
            remember("roots", self._key, json.dumps(list(self._found.items())[-_MOST_KEPT:]).encode())
            self._changed = False
