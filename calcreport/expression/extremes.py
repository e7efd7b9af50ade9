"""Where a function of one float changes form, and where it is greatest. It knows nothing of formulas."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import pairwise

from calcreport.expression.quadrature import Curve, Diverges, Span

MAX_PIECES = 1000
SAMPLES = 200
_SAMPLES_FOR_SWITCHES = 64
_MOST_PEAKS = 12
# As a part of the range, how far rounding may have moved the place of a peak.
_BLUR = 1e-12
_GOLDEN = (3 - math.sqrt(5)) / 2


class TooManyPieces(Exception):
    pass


def spaced(start: float, end: float, intervals: int) -> list[float]:
    return [start + (end - start) * i / intervals for i in range(intervals)] + [end]


def pieces(form_at: Callable[[float], object], start: float, end: float) -> list[Span]:
    """The rising spans over each of which the form stays the same. Next to nothing lies between them."""
    edges = [start]
    least = 1e-16 * (end - start)

    def switches(low: float, high: float, below: object, above: object) -> Iterator[Span]:
        middle = (low + high) / 2
        if below == above:
            return
        if high - low <= least or not low < middle < high:
            yield low, high
            return
        form = form_at(middle)
        yield from switches(low, middle, below, form)
        yield from switches(middle, high, form, above)

    samples = [(x, form_at(x)) for x in spaced(start, end, _SAMPLES_FOR_SWITCHES)]
    for (low, below), (high, above) in pairwise(samples):
        for switch in switches(low, high, below, above):
            edges += switch
            if len(edges) > 2 * MAX_PIECES:
                raise TooManyPieces
    return list(zip(edges[::2], [*edges[1::2], end], strict=True))


def greatest(curve: Curve, spans: Sequence[Span]) -> tuple[float, float]:
    """The first place where the curve is greatest, and its value there. Raises Diverges at a pole."""
    whole = spans[-1][1] - spans[0][0]
    peaks, heights = [], []
    for start, end in spans:
        xs = spaced(start, end, max(2, math.ceil(SAMPLES * (end - start) / (whole or 1))))
        ys = list(map(curve, xs))
        heights += ys
        for i, y in enumerate(ys):
            before, after = max(i - 1, 0), min(i + 1, len(ys) - 1)
            if (not i or y > ys[before]) and y >= ys[after]:
                peaks.append((y, xs[i], xs[before], xs[after]))
    highest = sorted(peaks, key=lambda peak: -peak[0])[:_MOST_PEAKS]
    climbed = [_climbed(curve, *peak, 1e-13 * whole) for peak in highest]
    best = max(value for _, value in climbed)
    # A comparison's allowance for rounding lets a branch run on a little, which must not break a tie.
    place, top = min(peak for peak in climbed if math.isclose(peak[1], best, rel_tol=2e-10))
    start, end = next(span for span in spans if span[0] <= place <= span[1])
    if end - start > 1e-8 * whole:
        beside = curve(place + math.copysign(1e-9 * whole, (start + end) / 2 - place))
        usual = sorted(map(abs, heights))[len(heights) // 2]
        if top - beside > 0.02 * max(abs(beside), usual) and top - beside > 1e-3 * (top - min(heights)):
            raise Diverges(place)
    if abs(top) < 1e-11 * max(map(abs, heights)):
        # It must be small beside its neighbours too: exp(x) from 0 to 30 is least at 1, not at 0.
        step = math.copysign(min(_BLUR * whole, (end - start) / 2), (start + end) / 2 - place)
        if abs(top) <= abs(curve(place + step) - top):
            return place, 0.0
    return place, top


def _climbed(curve: Curve, value: float, x: float, low: float, high: float, least: float) -> Span:
    """The place and value of the peak between `low` and `high`, by golden sections."""
    while high - low > max(least, 8 * math.ulp(x)):
        trial = x + _GOLDEN * ((high - x) if high - x > x - low else (low - x))
        # A gain that is only rounding must not move a peak off an end, or along a level stretch.
        if (height := curve(trial)) > value + 4 * math.ulp(value):
            low, high = (x, high) if trial > x else (low, x)
            x, value = trial, height
        else:
            low, high = (low, trial) if trial > x else (trial, high)
    return x, value
