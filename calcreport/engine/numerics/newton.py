"""Roots of several equations at once, where no bracket exists: damped Newton steps from many starts."""

import math
import random
from collections.abc import Callable, Iterator, Sequence

from calcreport.engine.numerics.linear import solve_linear
from calcreport.engine.numerics.roots import Root, Search

# Left and right side of each equation in turn, or None where they have no value.
System = Callable[..., tuple[float, ...] | None]
Point = tuple[float, ...]
Box = Sequence[tuple[float, float]]

_MAX_STEPS = 80


def _starting_points(unknowns: int) -> int:
    return max(8, 192 // unknowns**2)


def find_joint_roots(
    system: System, box: Box, typical: Sequence[Sequence[float]], persist: bool = True
) -> Search:
    """The roots of a system that Newton's method reaches from many starting points within `box`.

    `typical` holds, for each unknown, the sizes of known values of the same dimension.

    With `persist`, a search that finds nothing goes on from smaller starting values, and a start at which
    the slopes overflow is passed over. Release 1.0.0 took that for dependent equations.
    """
    search = Search(method="newton")
    _run_from(_starts(box, typical), system, box, typical, search, persist)
    if persist and not search.roots and not search.dependent:
        _run_from(_small_starts(box, typical), system, box, typical, search, persist)
    search.roots.sort(key=lambda root: root.point)
    return search


def _run_from(
    starts: Iterator[Point],
    system: System,
    box: Box,
    typical: Sequence[Sequence[float]],
    search: Search,
    persist: bool,
) -> None:
    for start in starts:
        search.starts += 1
        newton = _Newton(system, box, [max(sizes) for sizes in typical])
        outcome = newton.run(start, persist)
        if outcome == "dependent":
            search.dependent = True
        elif outcome == "root":
            point = newton.trials[-1]
            if not any(newton.same(point, root.point) for root in search.roots):
                search.roots.append(Root(point, tuple(newton.trials)))


def _small_starts(box: Box, typical: Sequence[Sequence[float]]) -> Iterator[Point]:
    """Starting points at which every unknown is small.

    Pressure drops along a line share one known pressure, so their equations may have no value elsewhere.
    """
    for part in (1 / len(box), 1e-1 / len(box), 1e-2 / len(box), 1e-4 / len(box)):
        yield tuple(
            min(max(low, 0.0) + part * min(max(sizes), high - low), high)
            for (low, high), sizes in zip(box, typical, strict=True)
        )


def _graded_starts(typical: Sequence[Sequence[float]]) -> Iterator[Point]:
    """Starting points with like unknowns spread in order between the known values, falling and then rising.

    Pressures along a line lie so, as do temperatures through a wall.
    """
    for rising in (False, True):
        point = []
        for index, sizes in enumerate(typical):
            share = (typical[:index].count(sizes) + 1) / (typical.count(sizes) + 1)
            point.append(min(sizes) + (max(sizes) - min(sizes)) * (share if rising else 1 - share))
        yield tuple(point)


def _starts(box: Box, typical: Sequence[Sequence[float]]) -> Iterator[Point]:
    yield from _graded_starts(typical)
    # Seeded, so that a sheet is the same every time.
    chance = random.Random(0)
    for attempt in range(_starting_points(len(box)) - 2):
        point = []
        for (low, high), sizes in zip(box, typical, strict=True):
            size = chance.choice(sizes) * 10 ** (chance.uniform(-1, 1) * min(0.2 + attempt / 8, 4))
            if math.isfinite(high - low):
                point.append(chance.uniform(low, high))
            elif math.isfinite(low) or math.isfinite(high):
                point.append(low + size if math.isfinite(low) else high - size)
            else:
                point.append(size if attempt % 3 == 0 else chance.choice((size, -size)))
        yield tuple(point)


class _Newton:
    def __init__(self, system: System, box: Box, typical: Sequence[float]) -> None:
        self.system, self.box, self.typical = system, box, typical
        self.trials: list[Point] = []

    def residuals(self, point: Point) -> list[float] | None:
        inside = all(low <= x <= high for x, (low, high) in zip(point, self.box, strict=True))
        sides = self.system(*point) if inside else None
        return (
            None
            if sides is None
            else [left - right for left, right in zip(sides[::2], sides[1::2], strict=True)]
        )

    def same(self, first: Point, second: Point) -> bool:
        pairs = zip(first, second, self.typical, strict=True)
        return all(math.isclose(a, b, rel_tol=1e-6, abs_tol=1e-14 * size) for a, b, size in pairs)

    def slopes(self, point: Point, residuals: list[float], scales: list[float]) -> list[list[float]] | None:
        """The change of each residual for a change of each unknown by its scale."""
        columns = []
        for index, scale in enumerate(scales):
            for part in (1e-7, -1e-7):
                moved = self.residuals((*point[:index], point[index] + part * scale, *point[index + 1 :]))
                if moved is not None:
                    columns.append([(new - old) / part for new, old in zip(moved, residuals, strict=True)])
                    break
            else:
                return None
        return [list(row) for row in zip(*columns, strict=True)]

    def run(self, point: Point, persist: bool) -> str:
        residuals = self.residuals(point)
        for _ in range(_MAX_STEPS):
            self.trials.append(point)
            scales = [
                abs(x) if abs(x) > 1e-7 * size else max(abs(x), 1e-4 * size)
                for x, size in zip(point, self.typical, strict=True)
            ]
            slopes = residuals and self.slopes(point, residuals, scales)
            if not residuals or not slopes:
                return "lost"
            weights = [max(map(abs, row)) or 1.0 for row in slopes]
            if persist and math.inf in weights:
                return "lost"
            error = _norm(residuals, weights)
            step = _step(slopes, residuals, weights)
            better = self.damped(
                point, [s * scale for s, scale in zip(step, scales, strict=True)], weights, error
            )
            if better is None or error < 1e-15:
                if error > 1e-10:
                    return "lost"
                self.trials[-1] = self.without_noise(point, weights)
                return "root" if self.is_isolated(self.trials[-1]) else "dependent"
            point, residuals = better
        return "lost"

    def damped(
        self, point: Point, step: list[float], weights: list[float], error: float
    ) -> tuple[Point, list[float]] | None:
        for halvings in range(24):
            moved = tuple(x + change / 2**halvings for x, change in zip(point, step, strict=True))
            residuals = self.residuals(moved)
            if residuals is not None and _norm(residuals, weights) < error:
                return moved, residuals
        return None

    def without_noise(self, point: Point, weights: list[float]) -> Point:
        cleaned = tuple(
            0.0 if abs(x) < 1e-14 * size else x for x, size in zip(point, self.typical, strict=True)
        )
        residuals = self.residuals(cleaned)
        return cleaned if residuals is not None and _norm(residuals, weights) < 1e-10 else point

    def is_isolated(self, point: Point) -> bool:
        residuals = self.residuals(point)
        scales = [abs(x) or size for x, size in zip(point, self.typical, strict=True)]
        slopes = residuals and self.slopes(point, residuals, scales)
        if not slopes:
            return False
        rows = [[entry / (max(map(abs, row)) or 1.0) for entry in row] for row in slopes]
        # Transposed, so that the columns are scaled too: a small unknown is no less determined.
        return solve_linear(list(zip(*rows, strict=True)), [[] for _ in rows], least_pivot=1e-6) is not None


def _norm(residuals: Sequence[float], weights: Sequence[float]) -> float:
    return math.hypot(*(residual / weight for residual, weight in zip(residuals, weights, strict=True)))


def _step(slopes: list[list[float]], residuals: list[float], weights: list[float]) -> list[float]:
    wanted = [[-residual] for residual in residuals]
    solved = solve_linear(slopes, wanted, least_pivot=1e-8)
    if solved is None:
        # Singular: a least-squares step still reaches a line of solutions, which can then be reported as one.
        rows = [[entry / weight for entry in row] for row, weight in zip(slopes, weights, strict=True)]
        aims = [-residual / weight for residual, weight in zip(residuals, weights, strict=True)]
        span = range(len(rows))
        normal = [[sum(row[i] * row[j] for row in rows) + 1e-12 * (i == j) for j in span] for i in span]
        solved = solve_linear(
            normal, [[sum(row[i] * aim for row, aim in zip(rows, aims, strict=True))] for i in span]
        )
    return [row[0] for row in solved] if solved else [0.0] * len(residuals)
