"""The digits that a sum needs, so that 1234.567 m - 300 mm is not shown as 1234 m."""

import math
from collections.abc import Iterator, Mapping

from calcreport.expression.tree import Group, Negate, Node, Number, Sum, Symbol
from calcreport.model.lineages import Lineages
from calcreport.model.system import Given
from calcreport.units import last_place
from calcreport.units.model import Unit

_MOST_DIGITS = 10
# A worked term too small to show in this many digits is taken to be of no account.
_MOST_DIGITS_FOR_A_CHANGE = 7


class Sums:
    def __init__(self, lineages: Lineages) -> None:
        self._lineages = lineages
        self._terms: dict[str, tuple[Number | Symbol, ...]] = {}
        self._places: dict[str, float] = {}

    def digits(self, name: str, si: float, unit: Unit, givens: Mapping[str, Given]) -> int:
        """The digits that a sum needs to reach each typed term's last place, and to differ from each term.

        It is 0 for a result that is not a sum.
        """
        terms = self._terms_of(name)
        number = abs(unit.from_si(si)) if terms else 0.0
        if not number or not math.isfinite(number):
            return 0
        digits = 0
        for term in terms:
            typed = _typed(term, givens)
            place = _place(typed) if typed else self._place_of(term)
            digits = max(digits, min(_digits_to_reach(number, place / unit.factor), _MOST_DIGITS))
            if typed and (change := abs(si - typed.si) / unit.factor):
                needed = _digits_to_reach(number, change)
                digits = max(digits, needed if needed <= _MOST_DIGITS_FOR_A_CHANGE else 0)
        return digits

    def _terms_of(self, name: str) -> tuple[Number | Symbol, ...]:
        if name not in self._terms:
            formula = self._lineages.formula_for(name)
            self._terms[name] = (
                tuple(_lone_terms(formula)) if isinstance(formula, Sum | Group | Negate) else ()
            )
        return self._terms[name]

    def _place_of(self, term: Number | Symbol) -> float:
        """The finest place that was typed in any of the sums that lead to a term."""
        givens = self._lineages.model.givens
        # A loop, not recursion: a chain of sums may be as long as the calc.
        waiting, opened = [term], set()
        while waiting:
            current = waiting[-1]
            if isinstance(current, Number) or current.name in self._places:
                waiting.pop()
            elif current.name not in opened and current.name not in givens:
                opened.add(current.name)
                waiting += (t for t in self._terms_of(current.name) if getattr(t, "name", "") not in opened)
            else:
                parts = (current,) if current.name in givens else self._terms_of(current.name)
                self._places[current.name] = min(map(self._known_place, parts), default=math.inf)
        return self._known_place(term)

    def _known_place(self, term: Number | Symbol) -> float:
        typed = _typed(term, self._lineages.model.givens)
        return _place(typed) if typed else self._places.get(getattr(term, "name", ""), math.inf)


def _lone_terms(node: Node) -> Iterator[Number | Symbol]:
    match node:
        case Number(is_zero_point=False) | Symbol():
            yield node
        case Group(inner) | Negate(inner):
            yield from _lone_terms(inner)
        case Sum(operands):
            for operand in operands:
                yield from _lone_terms(operand)


def _typed(term: Number | Symbol, givens: Mapping[str, Given]) -> Number | None:
    if isinstance(term, Number):
        return term
    given = givens.get(term.name)
    # A fluid's property or a held result has digits that nobody chose.
    if given is None or given.origin in ("property", "fixed"):
        return None
    number = Number(given.quantity.digits, given.quantity.unit)
    # So has a linked value that is shown rounded.
    is_rounded = given.origin == "linked" and not math.isclose(number.si, given.quantity.si, rel_tol=1e-12)
    return None if is_rounded else number


def _place(typed: Number) -> float:
    """The size of a number's last typed place, in SI. Infinite for one with all of a float's digits."""
    return last_place(typed.digits) * typed.unit.factor if len(typed.digits) < 16 else math.inf


def _digits_to_reach(number: float, place: float) -> int:
    if not 0 < place < math.inf:
        return 0
    return math.floor(math.log10(number) + 1e-12) - math.floor(math.log10(place) + 1e-9) + 1
