"""Finding every root of one equation in a range: scan it, then close in on each change of sign.

A search can miss roots that lie closer together than its samples, so it also looks into every dip towards
zero, beside every root, pole and jump, and up to every edge of where the equation has a value.
"""

import bisect
import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Literal

# The two sides of the equation. Where it has no value, it raises one of _NO_VALUE or gives infinity or NaN.
Sides = Callable[[float], tuple[float, ...]]
# The two sides at each of many points, with NaN in place of an error.
Pairs = Iterator[tuple[float, ...]]
# Called with the number of evaluations about to be made. It may raise to end the search.
Spend = Callable[[int], None]

_NO_VALUE = (ArithmeticError, ValueError)
# Sides this close, relative to their size, are equal but for rounding.
_LEVEL = 1e-13
_GOLDEN = (3 - math.sqrt(5)) / 2
_MAX_ROOTS = 40
_BESIDE_A_ROOT = [1 + side * 0.6**step for step in range(1, 24) for side in (1, -1)]
_AROUND_A_BREAK = [1 + side * 10 ** (-step / 2) for step in range(2, 27) for side in (1, -1)]


@dataclass(frozen=True, slots=True)
class Root:
    point: tuple[float, ...]
    trials: tuple[tuple[float, ...], ...]


@dataclass
class Search:
    roots: list[Root] = field(default_factory=list)
    # Where the sides cross without meeting.
    jumps: list[float] = field(default_factory=list)
    # A stretch over which the equation holds throughout.
    plateau: tuple[float, float] | None = None
    # For several unknowns: the equations hold, but do not pin the unknowns down.
    dependent: bool = False
    # For linear equations: no values satisfy them all.
    contradictory: bool = False
    # For linear equations: they may have one solution, but rounding would swamp it.
    ill_conditioned: bool = False
    # For linear equations: why a coefficient has no value.
    undefined: str = ""
    # There were too many roots to find them all.
    cut_short: bool = False
    # `one_turn` is a scan of one period of an equation whose roots repeat.
    method: Literal["scan", "one_turn", "newton", "polynomial", "linear"] = "scan"
    # The polynomial's degree, and the number of points that Newton's method started from.
    degree: int = 0
    starts: int = 0
    # Those of the roots that are principal values of an angle.
    principal: list[Root] = field(default_factory=list)


@lru_cache(maxsize=256)
def sample_points(low: float, high: float, thorough: bool) -> tuple[float, ...]:
    per_decade = 12 if thorough else 1
    if math.isfinite(high - low):
        count = 240 if thorough else 12
        points = [low + (high - low) * step / count for step in range(count)]
        near_ends = [10 ** (-step / 4) for step in range(4, 49)] if thorough else [1e-2, 1e-3, 1e-5]
        points += (
            end + side * (high - low) * part for end, side in ((low, 1), (high, -1)) for part in near_ends
        )
        if thorough:
            points += (sign * size for size in _sizes(4) for sign in (1, -1))
    else:
        points = [sign * size for size in _sizes(per_decade) for sign in (1, -1)]
        for end, side in ((low, 1), (high, -1)):
            if end and math.isfinite(end):
                points += (end + side * abs(end) * size for size in _sizes(per_decade) if 1e-10 < size < 10)
    return tuple(sorted({x for x in (*points, low, high, 0.0) if low <= x <= high and math.isfinite(x)}))


@lru_cache(maxsize=64)
def first_points(low: float, high: float, breaks: tuple[float, ...]) -> tuple[float, ...]:
    """The points that a thorough scan starts from, in rising order."""
    points = sample_points(low, high, True)
    around = {place * factor for place in breaks for factor in _AROUND_A_BREAK}.difference(points)
    return tuple(sorted([*points, *(x for x in around if low <= x <= high)]))


def _sizes(per_decade: int) -> list[float]:
    usual = [10 ** (step / per_decade) for step in range(-9 * per_decade, 12 * per_decade + 1)]
    return usual + [10.0**power for power in (-30, -24, -20, -16, -13, -11, 14, 17, 20, 24, 30)]


def free(evaluations: int) -> None:
    """The Spend of a search that has no limit."""


def _pairs_at(sides: Sides, points: Sequence[float]) -> Pairs:
    for x in points:
        try:
            yield sides(x)
        except _NO_VALUE:
            yield math.nan, math.nan


def find_roots(
    sides: Sides,
    low: float,
    high: float,
    breaks: Iterable[float] = (),
    spend: Spend = free,
    pairs: Pairs | None = None,
) -> Search:
    """Every root between `low` and `high` that a thorough scan finds.

    `breaks` are places where the equation may have a pole or a jump, beside which a root can hide.
    `pairs` are the sides at the `first_points`, where the caller has a quicker way to them.
    """
    scan = _Scan(sides, low, high, spend)
    scan.begin(first_points(low, high, tuple(breaks)), pairs)
    scan.approach_edges()
    for _ in range(4):
        for dip in scan.dips():
            scan.descend(*dip)
        known = len(scan.refined)
        search = scan.survey()
        search.cut_short = len(search.roots) > _MAX_ROOTS
        if len(scan.refined) == known or search.cut_short:
            break
        for root in search.roots:
            scan.sample_beside(root.point[0])
    if search.plateau:
        search.plateau = scan.plateau_end(search.plateau[0], -1), scan.plateau_end(search.plateau[1], 1)
    return search


def find_roots_coarsely(sides: Sides, low: float, high: float, spend: Spend = free) -> Search:
    """The roots as release 1.0.0 found them in sweeps and long tables. It can find only one of several."""
    scan = _Scan(sides, low, high, spend)
    scan.begin(sample_points(low, high, False))
    search = scan.survey()
    if len(search.roots) == 1 and not (search.jumps or search.plateau or scan.dips()):
        return search
    return find_roots(sides, low, high, spend=spend)


def find_crossings(sides: Sides, low: float, high: float, spend: Spend = free) -> list[float]:
    """Where the two sides meet or pass each other, as far as one scan shows."""
    scan = _Scan(sides, low, high, spend)
    scan.begin(sample_points(low, high, True))
    scan.approach_edges()
    search = scan.survey()
    return [*(root.point[0] for root in search.roots), *search.jumps]


class _Scan:
    """The samples of one equation over a range.

    Every case runs a scan, so its loops are written for speed.
    """

    def __init__(self, sides: Sides, low: float, high: float, spend: Spend) -> None:
        self.sides, self.low, self.high, self.spend = sides, low, high, spend
        # The samples' places in rising order, and the left side less the right at each. NaN marks a gap.
        self.places: list[float] = []
        self.residuals: list[float] = []
        # The samples at which the equation has no value.
        self.gaps: list[float] = []
        # Each crossing that has been closed in on; None marks a jump.
        self.refined: dict[float, Root | None] = {}
        self.descended: set[float] = set()
        # None where the samples have changed since these were found.
        self._turns: list[int] | None = None

    def pair(self, x: float) -> tuple[float, float] | None:
        self.spend(1)
        try:
            left, right = self.sides(x)
        except _NO_VALUE:
            return None
        return (left, right) if abs(left) + abs(right) < math.inf else None

    def residual(self, x: float) -> float | None:
        pair = self.pair(x)
        return None if pair is None else pair[0] - pair[1]

    def size(self, x: float) -> float:
        return max(map(abs, self.pair(x) or (0.0,)))

    def begin(self, points: Sequence[float], pairs: Pairs | None = None) -> None:
        self.places, self.residuals = list(points), self._residuals_at(points, pairs)

    def _residuals_at(self, points: Sequence[float], pairs: Pairs | None = None) -> list[float]:
        self.spend(len(points))
        self._turns = None
        residuals, infinity = [], math.inf
        for left, right in pairs or _pairs_at(self.sides, points):
            residual = left - right
            if 1e-24 * left * left < residual * residual < infinity:  # finite, and far from level
                residuals.append(residual)
            elif abs(left) + abs(right) < infinity:
                residuals.append(residual if abs(residual) > _LEVEL * max(abs(left), abs(right)) else 0.0)
            else:
                self.gaps.append(points[len(residuals)])
                residuals.append(math.nan)
        return residuals

    def sample(self, x: float) -> float:
        """The residual at x, which is added to the samples."""
        (residual,) = self._residuals_at((x,))
        start, end = bisect.bisect_left(self.places, x), bisect.bisect_right(self.places, x)
        self.places[start:end], self.residuals[start:end] = (x,), (residual,)
        return residual

    def sample_beside(self, root: float) -> None:
        places, new = self.places, []
        for x in sorted({root * factor for factor in _BESIDE_A_ROOT}, reverse=True):
            index = bisect.bisect_left(places, x)
            if self.low <= x <= self.high and (index == len(places) or places[index] != x):
                new.append((index, x))
        # They go in from the highest down, so that none moves the index of the next.
        for (index, x), residual in zip(new, self._residuals_at([x for _, x in new]), strict=True):
            places.insert(index, x)
            self.residuals.insert(index, residual)

    def approach_edges(self) -> None:
        places, residuals = self.places, self.residuals
        edges = [
            (places[beside], places[index])
            for index in [bisect.bisect_left(places, gap) for gap in self.gaps]
            for beside in (index - 1, index + 1)
            if 0 <= beside < len(places) and not math.isnan(residuals[beside])
        ]
        for inside, outside in edges:
            self._approach(inside, outside)

    def _approach(self, inside: float, outside: float) -> None:
        for _ in range(44):
            middle = (inside + outside) / 2
            if middle in (inside, outside):
                return
            inside, outside = (inside, middle) if math.isnan(self.sample(middle)) else (middle, outside)

    def plateau_end(self, inside: float, direction: int) -> float:
        """Where the equation stops holding, between the plateau's last sample and the next one beyond it."""
        beyond = [x for x in self.places if (x - inside) * direction > 0]
        outside = min(beyond, key=lambda x: abs(x - inside), default=inside)
        for _ in range(44):
            middle = (inside + outside) / 2
            inside, outside = (middle, outside) if self.sample(middle) == 0 else (inside, middle)
        return inside

    def turns(self) -> list[int]:
        if self._turns is None:
            self._turns = turns_in(self.residuals)
        return self._turns

    def dips(self) -> list[tuple[float, float, float]]:
        places, residuals = self.places, self.residuals
        found = []
        for index in (turn - 2 for turn in self.turns() if turn >= 2):
            (a, b, c), (at_a, at_b, at_c) = places[index : index + 3], residuals[index : index + 3]
            if at_b and b not in self.descended and at_a / at_b > 1 and at_c / at_b >= 1:
                is_deep = max(at_a / at_b, at_c / at_b) > 1 + 1e-6
                if is_deep and max(abs(at_a - at_b), abs(at_c - at_b)) > 1e-10 * self.size(b):
                    found.append((a, b, c))
        return found

    def descend(self, a: float, b: float, c: float) -> None:
        """Golden-section search for the bottom of a dip, which may touch or cross zero."""
        at_a, depth, at_c = (self.residuals[bisect.bisect_left(self.places, x)] for x in (a, b, c))
        rim = min(abs(at_a), abs(at_c))
        self.descended.add(b)
        for _ in range(70):
            x = b + _GOLDEN * (c - b if c - b > b - a else a - b)
            value = self.residual(x)
            if value is None or x == b:
                break
            if value / depth < 1:
                a, b, c = (b, x, c) if x > b else (a, x, b)
                crossed, depth = value / depth <= 0, value
                if crossed:
                    break
            else:
                a, c = (a, x) if x > b else (x, c)
        self.sample(b)
        self.descended.add(b)
        if abs(depth) < 1e-13 * rim:
            self.residuals[bisect.bisect_left(self.places, b)] = 0.0

    def survey(self) -> Search:
        search = Search()
        places, residuals = self.places, self.residuals
        if not all(residuals):
            samples = zip(places, residuals, strict=True)
            for is_level, run in itertools.groupby(samples, key=lambda sample: sample[1] == 0):
                if is_level:
                    self._level_run([x for x, _ in run], search)
        for turn in self.turns():
            (a, b), (at_a, at_b) = places[turn - 1 : turn + 1], residuals[turn - 1 : turn + 1]
            if (at_a < 0 < at_b or at_b < 0 < at_a) and len(search.roots) <= _MAX_ROOTS:
                x = next((x for x in self.refined if a <= x <= b), None)
                x = self._close_in(a, at_a, b, at_b) if x is None else x
                if root := self.refined[x]:
                    search.roots.append(root)
                else:
                    search.jumps.append(x)
        search.roots.sort(key=lambda root: root.point)
        return search

    def _level_run(self, run: list[float], search: Search) -> None:
        first, last = run[0], run[-1]
        smallest, largest = min(map(abs, run)), max(abs(first), abs(last))
        # Far out, or very near zero, the sides agree only because the terms that differ are lost in rounding.
        if largest >= 1e30 and (smallest > 1e8 or (smallest > 100 and not any(map(self.size, run)))):
            return
        if largest < 1e-5 and smallest <= 1e-30 and largest < 1e-3 * (self.high - self.low):
            point = 0.0
        elif last - first > 1e-3 * largest:
            search.plateau = first, last
            return
        else:
            point = next((x for x in self.refined if first <= x <= last), run[len(run) // 2])
        root = self.refined.get(point) or Root((point,), ((point,),))
        self.refined[point] = root
        search.roots.append(root)

    def _close_in(self, a: float, at_a: float, b: float, at_b: float) -> float:
        width = b - a
        trials = close_in(self.residual, a, at_a, b, at_b)
        x = trials[-1]
        self.refined[x] = Root((x,), tuple((trial,) for trial in trials)) if self._meets(x, width) else None
        return x

    def _meets(self, x: float, width: float) -> bool:
        """Whether a change of sign at x is a root, and not a jump or a pole.

        At a root, the mismatch is tiny compared with that a little way off.
        """
        if (pair := self.pair(x)) is None:
            return False
        mismatch = abs(pair[0] - pair[1])
        if mismatch <= 1e-10 * max(map(abs, pair)):
            return True
        step = 1e-6 * (abs(x) or width)
        beside = [abs(r) for r in (self.residual(x - step), self.residual(x + step)) if r is not None]
        return bool(beside) and mismatch <= 1e-3 * min(beside)


def turns_in(residuals: Sequence[float]) -> list[int]:
    """The index of each residual that meets or crosses zero, or that ends an approach to it."""
    turns, before, was_nearing = [], math.nan, False
    for index, residual in enumerate(residuals):
        if 0.0 < residual < before or before < residual < 0.0:
            was_nearing = True
        elif was_nearing or residual * before <= 0.0:
            turns.append(index)
            was_nearing = False
        before = residual
    return turns


def close_in(
    f: Callable[[float], float | None], a: float, fa: float, b: float, fb: float, most_steps: int = 200
) -> list[float]:
    """The trials that narrow a change of sign between a and b. The last is the best.

    This is Chandrupatla's method: inverse quadratic steps where they are safe, else bisection.
    """
    trials = [a, b]
    c, fc, fraction = b, fb, fa / (fa - fb)
    for _ in range(most_steps):
        x = a + min(max(fraction, 1e-15), 1 - 1e-15) * (b - a)
        fx = f(x)
        trials.append(x)
        if not fx:
            return trials
        if (fx < 0) == (fa < 0):
            c, fc = a, fa
        else:
            c, fc, b, fb = b, fb, a, fa
        a, fa = x, fx
        least = (4e-16 * max(abs(a), abs(b)) + 1e-300) / (abs(b - a) or 1e-300)
        if least > 0.5:
            break
        along, rise = (a - b) / (c - b), (fa - fb) / (fc - fb)
        fraction = 0.5
        if rise * rise < along and (1 - rise) * (1 - rise) < 1 - along:
            fraction = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
        fraction = min(max(fraction, least), 1 - least)
    return [*trials, a if abs(fa) < abs(fb) else b]
