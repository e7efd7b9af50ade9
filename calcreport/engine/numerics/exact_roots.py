"""Every real root of a ratio of polynomials. Sympy expands it and isolates each root, in exact fractions.

This module is imported only where the cache lacks the roots.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any

import sympy

from calcreport.engine.numerics.roots import close_in
from calcreport.expression.arithmetic import NOISE
from calcreport.expression.polynomial import Term

MAX_DEGREE = 60
_MAX_BITS = 6_000
# The work of isolating roots grows with the degree squared times the bits. This much takes about a second.
_MAX_WORK = 1_000_000
_MAX_OPERATIONS = 3_000
# A root this close to a pole, relative to its size, is the pole as far as floats can tell.
_AT_A_POLE = sympy.QQ(1, 10**13)

_FIELD = sympy.field("x", sympy.QQ)[0]
_RING = _FIELD.ring
_X = sympy.Symbol("x")

# An exact fraction, a polynomial in x, or a ratio of two.
Exact = Any


class _TooLarge(Exception):
    pass


def real_roots(lines: Sequence[Term]) -> tuple[int, list[list[float]]] | None:
    """The degree, and for each distinct real root the trials that closed in on it, ending with the root.

    None where every value is a root, or none has a value, or the work would be beyond the limits.
    """
    try:
        expansion = _Expansion(_RING.gens[0], _exact)
        polynomial = _numerator(expansion.worked(lines))
        if not polynomial:
            return None
        roots = _with_touching_roots(_isolated(polynomial), polynomial, lines)
        poles = list({_numerator(divisor) for divisor in expansion.divisors})
        return polynomial.degree(), [each for each in roots if not _is_at_a_pole(each[-1], poles)]
    except (_TooLarge, ArithmeticError):
        return None


def _short_decimal(value: float) -> str | None:
    """The few digits that a value was typed with, or that it has but for rounding."""
    digits = f"{value:.11g}"
    return digits if math.isclose(float(digits), value, rel_tol=5e-16) else None


def _exact(value: float) -> Exact:
    return sympy.QQ.convert(sympy.Rational(_short_decimal(value) or repr(value)))


def _as_fraction(value: float) -> Exact:
    return sympy.QQ(*value.as_integer_ratio())


def _numerator(value: Exact) -> Exact:
    return value.numer if hasattr(value, "numer") else value


class _Expansion:
    """Works the lines out for one value of the unknown, which may be x itself."""

    def __init__(self, unknown: Exact, read: Callable[[float], Exact]) -> None:
        self.read = read
        self.results = [_RING(unknown)]
        self.divisors: list[Exact] = []
        self.operations = 0

    def worked(self, lines: Sequence[Term]) -> Exact:
        for line in lines:
            self.results.append(self._value(line))
        return self.results[-1]

    def _value(self, term: Term) -> Exact:
        if isinstance(term, float):
            return _RING(self.read(term))
        if isinstance(term, int):
            return self.results[term]
        head, detail, *parts = term
        operands = [self._value(part) for part in parts]
        if head == "^":
            return self._power(operands[0], detail)
        if head == "+":
            return self._sum([o if sign == "+" else -o for sign, o in zip(detail, operands, strict=True)])
        product = _RING.one
        for sign, operand in zip(detail, operands, strict=True):
            product = self._bounded(product * (operand if sign == "*" else self._reciprocal(operand)))
        return product

    def _power(self, base: Exact, exponent: int) -> Exact:
        self._bounded(base, abs(exponent))
        if exponent == 0:
            return _RING.one
        return (base if exponent > 0 else self._reciprocal(base)) ** abs(exponent)

    def _reciprocal(self, value: Exact) -> Exact:
        if not hasattr(value, "numer") and value.is_ground:
            return _RING(1 / value.LC)
        self.divisors.append(value)
        return 1 / _FIELD(value)

    def _sum(self, terms: list[Exact]) -> Exact:
        result = _RING.zero
        for term in terms:
            result = self._bounded(term + result)
        if self.read is not _exact or any(hasattr(term, "numer") for term in terms):
            return result
        # What is left of a coefficient by rounding alone would give a false root far out.
        noise = _as_fraction(NOISE)
        return _RING(
            {
                power: coefficient
                for power, coefficient in result.items()
                if abs(coefficient) >= noise * max(abs(term.get(power, 0)) for term in terms)
            }
        )

    def _bounded(self, value: Exact, power: int = 1) -> Exact:
        self.operations += 1
        for part in (value.numer, value.denom) if hasattr(value, "numer") else (value,):
            bits = max(
                (c.numerator.bit_length() + c.denominator.bit_length() for c in part.values()), default=0
            )
            degree, bits = max(part.degree(), 0) * power, bits * power
            too_large = degree > MAX_DEGREE or bits > _MAX_BITS or degree**2 * bits > _MAX_WORK
            if too_large or self.operations > _MAX_OPERATIONS:
                raise _TooLarge
        return value


def _isolated(polynomial: Exact) -> list[list[float]]:
    if polynomial.degree() < 1:
        return []
    simple = sympy.Poly.from_list(polynomial.to_dense(), _X, domain=sympy.QQ).sqf_part()
    whole = [int(coefficient) for coefficient in simple.clear_denoms()[1].all_coeffs()]
    intervals = simple.intervals(sqf=True, fast=True)
    roots = {trials[-1]: trials for trials in (_closed_in(whole, *map(float, ends)) for ends in intervals)}
    return [roots[root] for root in sorted(roots)]


def _closed_in(coefficients: list[int], low: float, high: float) -> list[float]:
    """The trials that close in on the one root between `low` and `high`, ending with the root.

    The polynomial changes sign at that root. Either end of the interval may be another root.
    """
    largest = max(map(abs, coefficients))

    def value(x: float) -> float:
        above, below = x.as_integer_ratio()
        result, scale = 0, 1
        for coefficient in coefficients:
            result, scale = result * above + coefficient * scale, scale * below
        size = result * below / (scale * largest)
        return size or (result > 0) * 5e-324 - (result < 0) * 5e-324

    if low == high:
        return [low]
    for a, b in ((low, high), (math.nextafter(low, high), math.nextafter(high, low))):
        at_a, at_b = value(a), value(b)
        if at_a and at_b and (at_a < 0) != (at_b < 0):
            trials = close_in(value, a, at_a, b, at_b, most_steps=3000)
            return trials if a == low else trials[2:]
    return [min(a, b, key=lambda x: abs(value(x)))]


def _with_touching_roots(
    roots: list[list[float]], polynomial: Exact, lines: Sequence[Term]
) -> list[list[float]]:
    """The roots, with each double root given once.

    Rounding in a known value can split a double root in two, or make it complex.
    """
    rounded = {value for value in _known_values(lines) if not _short_decimal(value)}
    if not rounded:
        return roots
    turns = [-math.inf, *(trials[-1] for trials in _isolated(polynomial.diff(_RING.gens[0]))), math.inf]
    for before, turn, after in zip(turns, turns[1:], turns[2:], strict=False):
        if _touches(polynomial, turn, lines, rounded):
            roots = [*(trials for trials in roots if not before <= trials[-1] <= after), [turn]]
    return sorted(roots, key=lambda trials: trials[-1])


def _known_values(terms: Sequence[Term]) -> Iterator[float]:
    floats = (term for term in terms if isinstance(term, float))
    return itertools.chain(floats, *(_known_values(term[2:]) for term in terms if isinstance(term, tuple)))


def _touches(polynomial: Exact, turn: float, lines: Sequence[Term], rounded: set[float]) -> bool:
    """Whether the last digits of the rounded values could bring this turning point to zero."""
    x = _as_fraction(turn)
    if abs(polynomial(x)) * 10**12 > sum(
        abs(c) * abs(x) ** power if power else abs(c) for (power,), c in polynomial.items()
    ):
        return False

    def residual(moved: float | None) -> Exact:
        def read(value: float) -> Exact:
            return _exact(value) * (1 + _as_fraction(NOISE)) if value == moved else _exact(value)

        return _Expansion(x, read).worked(lines).LC

    try:
        left = residual(None)
        return bool(abs(left) <= sum(abs(residual(value) - left) for value in rounded))
    except ZeroDivisionError:
        return False


def _is_at_a_pole(root: float, poles: Sequence[Exact]) -> bool:
    x = _as_fraction(root)
    return any(abs(pole(x)) <= abs(pole(x + x * _AT_A_POLE) - pole(x)) for pole in poles)
