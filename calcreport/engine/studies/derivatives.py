"""How each result moves with each input: sympy's partial derivatives, chained along the plan."""

import math
from collections.abc import Iterable, Mapping

from calcreport.engine.numerics.linear import solve_linear
from calcreport.engine.planning.plan import Assignment, Loop
from calcreport.engine.planning.program import closing_sides
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.expression.compiler import NO_VALUE, Compiled
from calcreport.expression.tree import Node

# A derivative by each of some symbols. NaN where it does not exist.
Slopes = dict[str, float]


def _combined(parts: Iterable[tuple[float, Mapping[str, float]]]) -> Slopes:
    total: Slopes = {}
    for weight, slopes in parts:
        for name, slope in slopes.items():
            total[name] = total.get(name, 0.0) + (weight * slope if weight and slope else 0.0)
    return total


class Derivatives:
    def __init__(self, outcome: Outcome) -> None:
        self._values = outcome.values
        program = outcome.program
        formulas = [*(step.isolated.formula for step in program.assignments), *program.sides]
        self._gradients = dict(zip(map(id, formulas), program.compiler.gradients(formulas), strict=True))
        # Each symbol's derivatives by what it is worked from directly, in the order of working.
        self._local: dict[str, Slopes] = {}
        if outcome.fluid:
            self._local |= outcome.fluid.slopes(
                n for n, given in outcome.givens.items() if given.origin == "property"
            )
        for block in program.plan.blocks:
            if block.names and block.names[0] in self._values:
                if isinstance(block, Loop):
                    self._local |= self._implicit(block)
                for step in block.sequence if isinstance(block, Loop) else [block]:
                    assert isinstance(step, Assignment)
                    self._local[step.name] = self._partials(step.isolated.formula)

    def _partials(self, formula: Node) -> Slopes:
        return {name: self._slope(function) for name, function in self._gradients[id(formula)].items()}

    def _slope(self, function: Compiled) -> float:
        try:
            slope = function(self._values)
        except NO_VALUE:
            return math.nan
        return slope if math.isfinite(slope) else math.nan

    def _implicit(self, loop: Loop) -> dict[str, Slopes]:
        """The guesses move so that the closing equations go on holding."""
        total = {name: {name: 1.0} for name in (*loop.guesses, *loop.uses)}

        def through(formula: Node) -> Slopes:
            return _combined((slope, total[name]) for name, slope in self._partials(formula).items())

        for step in loop.sequence:
            total[step.name] = through(step.isolated.formula)
        sides = [through(side) for side in closing_sides(loop)]
        rows = [
            _combined([(1.0, left), (-1.0, right)])
            for left, right in zip(sides[::2], sides[1::2], strict=True)
        ]
        by_guess = [[row.get(name, 0.0) for name in loop.guesses] for row in rows]
        by_known = [[-row.get(name, 0.0) for name in loop.uses] for row in rows]
        solved = solve_linear(by_guess, by_known) or [[math.nan] * len(loop.uses)] * len(rows)
        return {
            name: dict(zip(loop.uses, row, strict=True))
            for name, row in zip(loop.guesses, solved, strict=True)
        }

    def of_result(self, result: str) -> Slopes:
        """One result's derivative by everything behind it."""
        slopes = {result: 1.0}
        for name in reversed(self._local):
            if weight := slopes.get(name):
                for other, slope in self._local[name].items():
                    slopes[other] = slopes.get(other, 0.0) + (weight * slope if slope else 0.0)
        return slopes

    def effects(self, shifts: Mapping[str, float]) -> dict[str, Slopes]:
        """For every symbol, how far each of these shifts of an input moves it."""
        moved = {name: {name: shift} for name, shift in shifts.items()}
        for name, local in self._local.items():
            if parts := [(slope, moved[other]) for other, slope in local.items() if other in moved]:
                moved[name] = _combined(parts)
        return moved


def elasticities(outcome: Outcome, derivatives: Derivatives, result: str, inputs: Iterable[str]) -> Slopes:
    """Per cent of the result for one per cent of each input, largest first. A result of zero has none."""
    values = outcome.values
    if not values[result]:
        return {}
    slopes = derivatives.of_result(result)
    found = {name: slopes.get(name, 0.0) * values[name] / values[result] for name in inputs}
    finite = {
        name: value if abs(value) > 1e-12 else 0.0 for name, value in found.items() if math.isfinite(value)
    }
    return dict(sorted(finite.items(), key=lambda item: -round(abs(item[1]), 9)))
