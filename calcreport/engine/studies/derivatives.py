"""How each result moves with each input: sympy's partial derivatives, chained along the plan."""

import math
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from functools import partial

from calcreport.engine.numerics.elimination import Factors
from calcreport.engine.numerics.linear import solve_linear
from calcreport.engine.planning.plan import Assignment, Loop
from calcreport.engine.solving.searches import linear_system
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.engine.studies.aggregate_slopes import slopes_through_rows
from calcreport.expression import evaluate
from calcreport.expression.compiler import NO_VALUE, Compiled, Compiler
from calcreport.expression.differences import stepped
from calcreport.expression.shapes import Shape
from calcreport.expression.tree import Aggregate, Negate, Node, Sum, symbol_names, ungrouped, walk
from calcreport.model.system import Equation

# A derivative by each of some symbols. NaN where it does not exist.
Slopes = dict[str, float]


def _combined(parts: Iterable[tuple[float, Mapping[str, float]]]) -> Slopes:
    total: Slopes = {}
    for weight, slopes in parts:
        for name, slope in slopes.items():
            total[name] = total.get(name, 0.0) + (weight * slope if weight and slope else 0.0)
    return total


def _terms(node: Node, sign: float) -> Iterator[tuple[float, Node]]:
    """Each term of a sum, with its sign. Terms come in few shapes, so they are quick to compile."""
    node = ungrouped(node)
    if isinstance(node, Sum):
        for operator, operand in zip(("+", *node.operators), node.operands, strict=True):
            yield from _terms(operand, sign if operator == "+" else -sign)
    elif isinstance(node, Negate):
        yield from _terms(node.operand, -sign)
    else:
        yield sign, node


def _stepped_slope(formula: Node, values: Mapping[str, float], name: str) -> float:
    """The slope where its formula is 0 × ∞, as that of sqrt(max(0, x)) is below zero.

    NaN unless a step each way gives the same.
    """
    point = {each: values[each] for each in symbol_names(formula)}
    try:
        here, steps = evaluate(formula, point), stepped(partial(evaluate, formula), point, name)
    except NO_VALUE:
        return math.nan
    return steps.slope if math.isclose(here - steps.below, steps.above - here, rel_tol=1e-3) else math.nan


def error_of(name: str) -> str:
    """What a slope by an error in this symbol's own equation is kept under. No symbol has such a name."""
    return f"error of {name}"


class Derivatives:
    def __init__(self, outcome: Outcome) -> None:
        self._values = outcome.values
        program = outcome.program
        # For each correlation with an uncertainty of its own, the name of the error that is added to it.
        uncertain = outcome.model.own_uncertainties
        self._errors = {
            each: error_of(each.subject)
            for each in (outcome.model.equations if uncertain else ())
            if each.subject in uncertain and each.subject not in outcome.givens
        }
        self._may_step = not program.is_of_1_0
        self._has_rows = any(rows.terms for rows in outcome.model.tables)
        self._without_totals: set[Shape] = set()
        # The compiler that holds each formula, by the formula's identity.
        self._compilers: dict[int, Compiler] = {}
        self._prepare(program.compiler, [*(s.isolated.formula for s in program.assignments), *program.sides])
        # Each symbol's derivatives by what it is worked from directly, in the order of working.
        self._local: dict[str, Slopes] = {}
        for block in program.plan.blocks:
            if not block.names or block.names[0] not in self._values:
                continue
            if isinstance(block, Assignment):
                self._local[block.name] = self._of_step(block)
            elif isinstance(block, Loop) and block.linear:
                self._local |= self._through_system(block)
            elif isinstance(block, Loop):
                self._local |= self._implicit(block)
                self._local |= {step.name: self._of_step(step) for step in block.sequence}
        if outcome.fluid:
            by_state = outcome.fluid.slopes(n for n, g in outcome.givens.items() if g.origin == "property")
            self._local = self._by_inputs(by_state, outcome.givens.keys()) | self._local

    def _prepare(self, compiler: Compiler, formulas: Sequence[Node]) -> None:
        compiler.prepare_gradients(formulas)
        self._compilers.update(dict.fromkeys(map(id, formulas), compiler))

    def _by_inputs(self, by_state: Mapping[str, Slopes], given: Set[str]) -> dict[str, Slopes]:
        """Each fluid property's derivatives by the inputs. Its state may rest on the properties in turn."""
        states = {name: self.of_result(name) for slopes in by_state.values() for name in slopes}
        rows = [
            _combined((slope, states[name]) for name, slope in each.items()) for each in by_state.values()
        ]
        inputs = [n for n in given if n not in by_state and any(n in row for row in rows)]
        matrix = [
            [(name == other) - row.get(other, 0.0) for other in by_state]
            for name, row in zip(by_state, rows, strict=True)
        ]
        solved = solve_linear(matrix, [[row.get(name, 0.0) for name in inputs] for row in rows])
        solved = solved or [[math.nan] * len(inputs)] * len(rows)
        return {name: dict(zip(inputs, row, strict=True)) for name, row in zip(by_state, solved, strict=True)}

    def _of_step(self, step: Assignment) -> Slopes:
        slopes = self._partials(step.isolated.formula, step.equation.shape)
        if error := self._errors.get(step.equation):
            subject = step.equation.subject or ""
            slopes[error] = 1.0 if step.name == subject else -slopes.get(subject, 0.0)
        return slopes

    def _partials(self, formula: Node, shape: Shape | None = None) -> Slopes:
        """`shape` is that of its equation, if it stands in a row."""
        if self._has_rows and shape not in self._without_totals:
            if any(isinstance(node, Aggregate) for node in walk(formula)):
                return slopes_through_rows(formula, self._values)
            self._without_totals.update([shape] if shape else [])
        gradient = self._compilers[id(formula)].gradient(formula)
        slopes = {name: self._slope(function) for name, function in gradient.items()}
        for name in [name for name, slope in slopes.items() if math.isnan(slope) and self._may_step]:
            slopes[name] = _stepped_slope(formula, self._values, name)
        return slopes

    def _slope(self, function: Compiled) -> float:
        try:
            slope = function(self._values)
        except NO_VALUE:
            return math.nan
        return slope if math.isfinite(slope) else math.nan

    def _implicit(self, loop: Loop) -> dict[str, Slopes]:
        """The derivatives of a loop's symbols by the known ones, by implicit differentiation."""
        known = (*loop.uses, *filter(None, map(self._errors.get, loop.equations)))
        total = {name: {name: 1.0} for name in (*loop.guesses, *known)}

        def through(slopes: Slopes) -> Slopes:
            return _combined((slope, total[name]) for name, slope in slopes.items())

        for step in loop.sequence:
            total[step.name] = through(self._of_step(step))
        sides = [through(self._partials(side)) for side in loop.sides]
        rows = [
            _combined([(1.0, left), (-1.0, right)]) | self._by_error(equation)
            for left, right, equation in zip(sides[::2], sides[1::2], loop.closing, strict=True)
        ]
        by_guess = [[row.get(name, 0.0) for name in loop.guesses] for row in rows]
        by_known = [[-row.get(name, 0.0) for name in known] for row in rows]
        solved = solve_linear(by_guess, by_known) or [[math.nan] * len(known)] * len(rows)
        return {
            name: dict(zip(known, row, strict=True)) for name, row in zip(loop.guesses, solved, strict=True)
        }

    def _by_error(self, equation: Equation) -> Slopes:
        """The slope of its left side less its right, by an error that is added to the right."""
        return {self._errors[equation]: -1.0} if equation in self._errors else {}

    def _through_system(self, loop: Loop) -> dict[str, Slopes]:
        """The derivatives of a linear system's unknowns, taken through the residual of each equation.

        Each upset equation gets a name that no symbol has, which spares a solve for every known symbol.
        """
        known = set(loop.uses)
        terms = [
            [
                (sign, term)
                for sign, term in _terms(difference, 1.0)
                if not known.isdisjoint(symbol_names(term))
            ]
            for difference in loop.differences
        ]
        formulas = [term for row in terms for _, term in row]
        self._prepare(Compiler(formulas), formulas)
        factors = Factors(linear_system(loop, self._values)[0])
        upsets: dict[str, Slopes] = {}
        unknowns: dict[str, Slopes] = {name: {} for name in loop.names}
        for index, row in enumerate(terms):
            by_error = self._by_error(loop.equations[index])
            if row or by_error:
                upset = f"equation {index} for {loop.names[0]}"
                slopes = _combined((sign, self._partials(term)) for sign, term in row)
                upsets[upset] = {name: slope for name, slope in slopes.items() if name in known} | by_error
                moves = factors.solve([-float(other == index) for other in range(len(terms))])
                for name, move in zip(loop.names, moves, strict=True):
                    unknowns[name][upset] = move
        return upsets | unknowns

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
        return {name: effect for name, effect in moved.items() if name in self._values}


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
