"""Weights, which tell a temperature or pressure on its scale from a difference of two.

An absolute value has the weight 1 and a difference the weight 0. Weights add as the values do, so T1 - T2
is a difference, (T1 + T2)/2 is absolute, and T1 + T2 is neither. A formula has a set of possible weights.
"""

from collections.abc import Iterable

Weights = frozenset[float]

ABSOLUTE: Weights = frozenset({1.0})
DIFFERENCE: Weights = frozenset({0.0})
EITHER: Weights = ABSOLUTE | DIFFERENCE

_MOST_WEIGHTS = 50


def added(terms: Iterable[Weights]) -> Weights:
    totals = DIFFERENCE
    for weights in terms:
        totals = frozenset(round(a + b, 6) for a in totals for b in weights)
        if len(totals) > _MOST_WEIGHTS:
            return EITHER
    return totals


def negated(weights: Weights) -> Weights:
    return frozenset(-weight for weight in weights)


def mean_of(terms: Iterable[Weights]) -> Weights:
    """A mean of like values is of their kind. One of absolute values and differences is of neither."""
    return frozenset.intersection(*terms) or frozenset({0.5})


def one_of(choices: Iterable[Weights]) -> Weights:
    """The weights of a value that is picked from several: those that all share, if there are any."""
    every = list(choices)
    return frozenset.intersection(*every) or frozenset.union(*every)
