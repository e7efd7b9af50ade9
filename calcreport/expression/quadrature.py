"""The integral of a function of one float. It knows nothing of formulas or specs.

Each panel has the 17 points of Clenshaw and Curtis's rule, and is halved until every other point gives the
same answer. Towards an end where the function has no value, panels shrink by halves and their sums are
extrapolated by Wynn's epsilon algorithm.
"""

import heapq
import math
from collections.abc import Callable, Iterator, Sequence
from functools import cache
from itertools import pairwise
from typing import NamedTuple

# It raises NoValue where it has none.
Curve = Callable[[float], float]
Span = tuple[float, float]

MAX_HALVINGS = 400
_TOLERANCE = 1e-9
# The looser tolerance that is accepted where floats allow no better.
_LEAST_ACCURACY = 1e-6
_FIRST_PANELS = 4
_MOST_HOLES = 8


class NoValue(Exception):
    def __init__(self, place: float, reason: str) -> None:
        self.place, self.reason = place, reason


class Diverges(Exception):
    """There is no finite answer, or none could be found. `place` is where the trouble lies."""

    def __init__(self, place: float) -> None:
        self.place = place


class _Subinterval(NamedTuple):
    # Negated, so that a heap gives the worst first.
    error: float
    start: float
    end: float
    value: float
    size: float


def integrate(curve: Curve, pieces: Sequence[Span]) -> float:
    """The integral over rising spans, within each of which the curve is best smooth."""
    spans = list(pieces)
    for _ in range(_MOST_HOLES):
        try:
            return _integrate(curve, spans)
        except NoValue as hole:
            # A lone point with no value, as sin(x)/x has, becomes the end of two spans.
            x = hole.place
            around = next(((a, b) for a, b in spans if a < x < b), None)
            step = 1e-7 * (around[1] - around[0]) if around else 0
            if not (around and has_value(curve, x - step) and has_value(curve, x + step)):
                raise
            spans.remove(around)
            spans += (around[0], x), (x, around[1])
    raise Diverges(x)


def has_value(curve: Curve, x: float) -> bool:
    try:
        curve(x)
    except NoValue:
        return False
    return True


def _integrate(curve: Curve, spans: Sequence[Span]) -> float:
    ends = {x for span in spans for x in span}
    singular = {x for x in ends if not has_value(curve, x)}
    while True:
        try:
            parts = list(_parts(curve, spans, singular))
            break
        except Diverges as failure:
            # Rounding may have given a pole at an end a value.
            distance, nearest = min([(abs(x - failure.place), x) for x in ends])
            if nearest in singular or distance > 1e-9 * (max(ends) - min(ends)):
                raise
            singular.add(nearest)
    value = math.fsum(value for value, _ in parts)
    return 0.0 if abs(value) < 1e-12 * sum(size for _, size in parts) else value


def _parts(curve: Curve, spans: Sequence[Span], singular: set[float]) -> Iterator[tuple[float, float]]:
    """The integral of each part, with that of the curve's size."""
    panels: list[Span] = []
    for a, b in spans:
        edges = [a + (b - a) * i / _FIRST_PANELS for i in range(_FIRST_PANELS)] + [b]
        for start, end in pairwise(edges):
            if start in singular:
                yield _towards(curve, start, end)
            elif end in singular:
                yield _towards(curve, end, start)
            else:
                panels.append((start, end))
    yield _adaptive(curve, panels)


@cache
def _rule(intervals: int) -> tuple[list[float], list[float]]:
    """Clenshaw and Curtis's places and weights, from 0 to 1."""
    angles = [math.pi * k / intervals for k in range(intervals + 1)]
    orders = range(2, intervals + 1, 2)
    weights = [
        (1 - sum((1 if j == intervals else 2) * math.cos(j * angle) / (j * j - 1) for j in orders))
        / (intervals if 0 < k < intervals else 2 * intervals)
        for k, angle in enumerate(angles)
    ]
    return [round(math.sin(angle / 2) ** 2, 15) for angle in angles], weights


def _panel(curve: Curve, start: float, end: float) -> _Subinterval:
    (places, fine), coarse, width = _rule(16), _rule(8)[1], end - start
    heights = [curve(start + width * place) for place in places[:-1]] + [curve(end)]
    terms = [weight * height for weight, height in zip(fine, heights, strict=True)]
    value = sum(terms)
    rough = sum([weight * height for weight, height in zip(coarse, heights[::2], strict=True)])
    return _Subinterval(-abs(value - rough) * width, start, end, value * width, sum(map(abs, terms)) * width)


def _adaptive(curve: Curve, spans: Sequence[Span]) -> tuple[float, float]:
    panels = sorted(_panel(curve, start, end) for start, end in spans)

    def is_within(tolerance: float) -> bool:
        return -sum([each.error for each in panels]) <= tolerance * sum([each.size for each in panels])

    for halvings in range(MAX_HALVINGS):
        # A search for a limit tries many ranges that are hopeless, so those are given up early.
        if is_within(_TOLERANCE) or (halvings == MAX_HALVINGS // 4 and not is_within(0.03)):
            break
        start, end = panels[0].start, panels[0].end
        if end - start < 1e-13 * abs(end):
            break
        heapq.heapreplace(panels, _panel(curve, start, (start + end) / 2))
        heapq.heappush(panels, _panel(curve, (start + end) / 2, end))
    if not is_within(_LEAST_ACCURACY):
        raise Diverges(panels[0].start)
    return math.fsum(each.value for each in panels), sum(each.size for each in panels)


def _towards(curve: Curve, pole: float, start: float) -> tuple[float, float]:
    """The integral between `start` and an end at which the curve has no value."""
    _require_integrable(curve, pole, start)
    sums, size = [0.0], 0.0
    estimates: list[float] = []
    reach = start - pole
    while len(estimates) < 40 and abs(reach) > 1e-10 * abs(pole):
        low, high = sorted((pole + reach / 2, pole + reach))
        part, part_size = _adaptive(curve, [(low, high)])
        sums.append(sums[-1] + part)
        estimates.append(_extrapolated(sums[-9:]))
        reach, size = reach / 2, size + part_size
        if len(estimates) >= 14 and _spread(estimates[-3:]) <= 1e-11 * size:
            return estimates[-1], size
    runs = [estimates[i : i + 3] for i in range(8, len(estimates) - 2)]
    if not runs or _spread(best := min(runs, key=_spread)) > _LEAST_ACCURACY * size:
        raise Diverges(pole)
    return best[-1], size


def _spread(values: Sequence[float]) -> float:
    return max(values) - min(values)


def _require_integrable(curve: Curve, pole: float, start: float) -> None:
    """Raise unless the curve rises more slowly than 1/x at the pole. Even 1/x² extrapolates to a number."""
    reach = start - pole
    near = math.copysign(min(1e-10 * max(abs(pole), abs(reach)), 1e-6 * abs(reach)), reach)
    if not has_value(curve, pole + near):
        near *= 1000
    close, further = (abs(distance * curve(pole + distance)) for distance in (near, 1000 * near))
    if close > 0.99 * further and close > 1e-9 * abs(reach * curve(start)):
        raise Diverges(pole)


def _extrapolated(sums: Sequence[float]) -> float:
    """The limit of a sequence, by Wynn's epsilon algorithm."""
    before, column, best = [0.0] * len(sums), list(sums), sums[-1]
    for order in range(1, len(sums)):
        gaps = [later - earlier for earlier, later in pairwise(column)]
        if any(abs(gap) <= 1e-14 * abs(value) + 1e-300 for gap, value in zip(gaps, column, strict=False)):
            break
        before, column = column, [before[i + 1] + 1 / gap for i, gap in enumerate(gaps)]
        if order % 2 == 0:
            best = column[-1]
    return best


def gauss_rule(span: Span, count: int, crowded: bool = False) -> list[tuple[float, float]]:
    """Gauss and Legendre's places and weights.

    `crowded` takes them in t, where x runs as sin²(t). That suits a square root, or one over it, at an end.
    """
    start, width = span[0], span[1] - span[0]
    rule = _gauss_legendre(count)
    if crowded:
        rule = [(math.sin(math.pi * t / 2) ** 2, w * math.pi / 2 * math.sin(math.pi * t)) for t, w in rule]
    return [(start + width * place, width * weight) for place, weight in rule]


@cache
def _gauss_legendre(count: int) -> list[tuple[float, float]]:
    """The rule's places and weights on 0 to 1. The places are the roots of Legendre's polynomial."""
    rule = []
    for index in range(count):
        x = math.cos(math.pi * (index + 0.75) / (count + 0.5))
        for _ in range(8):
            lower, value = 1.0, x
            for degree in range(2, count + 1):
                lower, value = value, ((2 * degree - 1) * x * value - (degree - 1) * lower) / degree
            slope = count * (x * value - lower) / (x * x - 1)
            x -= value / slope
        rule.append(((1 - x) / 2, 1 / ((1 - x * x) * slope**2)))
    return rule
