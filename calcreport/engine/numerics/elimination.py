"""Square linear systems, dense or sparse, by Gaussian elimination. Singular ones are detected."""

import math
import random
from collections.abc import Mapping, Sequence

from calcreport.engine.numerics.roots import Root, Search, Spend, free

# The coefficient of each unknown, by its index. Those that are left out are zero.
Row = Mapping[int, float]

# An entry that cancels to this fraction of its terms is taken as zero.
_CANCELLED = 1e-14
# The same, once the system is known to be singular or nearly so.
_NEARLY_CANCELLED = 1e-8
# Where rounding is magnified by more than this, too few digits of the solution are left.
_WORST_CONDITION = 1e11
# An unknown below this fraction of its `magnified` error is only rounding, and is set to zero.
_NOISE = 4e-15


def solve_system(rows: Sequence[Row], right: Sequence[float], spend: Spend = free) -> Search:
    """The one solution, or else whether the equations are dependent or contradictory."""
    factors = Factors(rows, spend)
    if factors.spare_rows or factors.condition() > _WORST_CONDITION:
        agree = Factors(rows, spend, _NEARLY_CANCELLED).spare_rows_agree(right)
        nearly = not factors.spare_rows
        return Search(dependent=agree, contradictory=not agree, ill_conditioned=nearly, method="linear")
    solution = factors.solve(right)
    if not all(math.isfinite(size) for size in factors.term_sizes(solution)):
        return Search(method="linear")
    for _ in range(2):
        left_over = [
            math.fsum([value, *(-entry * solution[column] for column, entry in row.items())])
            for row, value in zip(rows, right, strict=True)
        ]
        solution = [x + change for x, change in zip(solution, factors.solve(left_over), strict=True)]
    noise = map(max, factors.magnified(solution), factors.magnified(solution))
    point = tuple(0.0 if abs(x) <= _NOISE * size else x for x, size in zip(solution, noise, strict=True))
    return Search([Root(point, ())], method="linear")


class Factors:
    """The steps of the elimination, which serve any right-hand side."""

    def __init__(self, rows: Sequence[Row], spend: Spend = free, cancelled: float = _CANCELLED) -> None:
        self._rows = rows
        # Seeded, so that a sheet is the same every time.
        self._chance = random.Random(0)
        self._reduced = [{column: entry for column, entry in row.items() if entry} for row in rows]
        # For each pivot: its row, its column, and the multiple of it taken from each other row.
        self._steps: list[tuple[int, int, list[tuple[int, float]]]] = []
        self._eliminate(spend, cancelled)
        # The rows that were reduced to nothing. There are none unless the system is singular.
        self.spare_rows = set(range(len(rows))) - {row for row, _, _ in self._steps}

    def _eliminate(self, spend: Spend, cancelled: float) -> None:
        reduced = self._reduced
        scales = [max(map(abs, row.values()), default=1.0) for row in reduced]
        holding: dict[int, set[int]] = {column: set() for column in range(len(reduced))}
        for index, row in enumerate(reduced):
            for column in row:
                holding[column].add(index)
        while holding:
            # The column with the fewest entries comes first, which keeps a sparse system sparse.
            column = min(holding, key=lambda each: len(holding[each]))
            if not (rows := sorted(holding.pop(column))):
                continue
            sizes = {index: abs(reduced[index][column]) / scales[index] for index in rows}
            # Pivoting on the shortest row also keeps it sparse. Its entry must be large enough to divide by.
            least = max(sizes.values()) / 2
            leader = min(rows, key=lambda index: (sizes[index] < least, len(reduced[index]), -sizes[index]))
            rest = [(other, entry) for other, entry in reduced[leader].items() if other != column]
            spend(len(rows) * len(rest))
            multiples = [(i, reduced[i].pop(column) / reduced[leader][column]) for i in rows if i != leader]
            for index, multiple in multiples:
                row = reduced[index]
                for other, entry in rest:
                    taken = multiple * entry
                    if other not in row:
                        row[other] = 0.0
                        holding[other].add(index)
                    row[other] -= taken
                    if abs(row[other]) <= cancelled * abs(taken):
                        del row[other]
                        holding[other].remove(index)
            for other, _ in rest:
                holding[other].remove(leader)
            self._steps.append((leader, column, multiples))

    def solve(self, right: Sequence[float]) -> list[float]:
        right, solution = list(right), [0.0] * len(right)
        for leader, _, multiples in self._steps:
            for index, multiple in multiples if right[leader] else ():
                right[index] -= multiple * right[leader]
        for leader, column, _ in reversed(self._steps):
            row = self._reduced[leader]
            others = sum(entry * solution[other] for other, entry in row.items())
            solution[column] = (right[leader] - others) / row[column]
        return solution

    def spare_rows_agree(self, right: Sequence[float]) -> bool:
        """Whether each row that was reduced to nothing reads 0 = 0."""
        right, sizes = list(right), list(map(abs, right))
        for leader, _, multiples in self._steps:
            for index, multiple in multiples:
                right[index] -= multiple * right[leader]
                sizes[index] = max(sizes[index], abs(multiple) * sizes[leader])
        return all(abs(right[index]) <= _NEARLY_CANCELLED * sizes[index] for index in self.spare_rows)

    def term_sizes(self, point: Sequence[float]) -> list[float]:
        return [sum(abs(entry * point[column]) for column, entry in row.items()) for row in self._rows]

    def magnified(self, point: Sequence[float]) -> list[float]:
        """How far each unknown moves where each equation is out by about the size of its terms."""
        errors = [
            size * self._chance.uniform(0.5, 1) * self._chance.choice((1, -1))
            for size in self.term_sizes(point)
        ]
        return list(map(abs, self.solve(errors)))

    def condition(self) -> float:
        """An estimate of how much rounding is magnified, whatever the units of the rows and unknowns."""
        point, growth = [1.0] * len(self._rows), 1.0
        for _ in range(3):
            point = self.magnified(point)
            growth = max(point)
            if not 0 < growth < math.inf:
                return math.inf
            point = [x / growth for x in point]
        return growth
