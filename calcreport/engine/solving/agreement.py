"""Equations that the inputs over-determine: they must hold, as closely as the typed digits allow."""

from collections.abc import Iterator

from calcreport.engine.display import rounded, spelt
from calcreport.engine.planning.plan import Agreement
from calcreport.engine.solving.explanations import short
from calcreport.engine.solving.solver import Solution, Solver, mismatch, term_size
from calcreport.errors import SolveError, listed
from calcreport.expression import evaluate
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, Symbol
from calcreport.model.system import Caution, Equation

# Typed digits are trusted to this part of a value at worst: 0.01 m3/s does not mean 0.005 to 0.015.
_COARSEST = 0.05
_EXACT = 1e-9
_WORTH_A_WARNING = 0.01


def check_agreements(solver: Solver, solution: Solution) -> Iterator[Caution]:
    values = solution.values
    for block in solver.program.plan.blocks:
        if not isinstance(block, Agreement) or not all(name in values for name in block.uses):
            continue
        equation = block.equation
        try:
            error, size = mismatch(equation.relation, values), term_size(equation.relation, values)
        except Undefined as reason:
            cause = f"The inputs contradict {short(equation)}: {reason}."
            raise solver.explainer.at_equation(equation, equation.symbols, cause) from None
        if abs(error) <= _EXACT * size:
            continue
        sides = _sides(solver, equation, solution)
        if abs(error) > _explained_by_digits(solver, equation, error):
            raise _contradiction(solver, equation, sides)
        message = (
            f"The inputs over-determine {short(equation)}, and agree only to their typed digits: {sides}."
        )
        yield Caution("agreement", "warn" if abs(error) > _WORTH_A_WARNING * size else "note", message)


def _explained_by_digits(solver: Solver, equation: Equation, error: float) -> float:
    allowed = 0.0
    for name in solver.explainer.inputs_used_by(equation.symbols):
        given = solver.givens[name]
        resolution = min(given.quantity.resolution, _COARSEST * abs(given.quantity.si))
        if given.origin == "default" or solver.variables[name].integer or not resolution:
            continue
        for part in (1e-3, -1e-3):
            try:
                moved = solver.solve({name: part * resolution}).values
                allowed += abs((mismatch(equation.relation, moved) - error) / part)
                break
            except (SolveError, Undefined, KeyError):
                continue
    return allowed * 1.001


def _sides(solver: Solver, equation: Equation, solution: Solution) -> str:
    left, right = equation.relation.left, equation.relation.right
    display, values = solver.explainer.display, solution.values
    if isinstance(right, Symbol) and not isinstance(left, Symbol):
        left, right = right, left

    def value(side: Node) -> float:
        return evaluate(side, values)

    if not isinstance(left, Symbol):
        return f"in SI units, one side is {value(left):.6g} and the other {value(right):.6g}"
    unit = display.unit(left.name, value(left))
    ours, theirs = (spelt(rounded(value(side), unit, 5)) for side in (left, right))
    return f"{left.name} is {ours}, but the other side gives {theirs}"


def _contradiction(solver: Solver, equation: Equation, sides: str) -> SolveError:
    behind = solver.explainer.inputs_used_by(equation.symbols)
    defaults = [name for name in behind if solver.givens[name].origin == "default"]
    typed = [name for name in behind if name not in defaults][:10]
    mend = (
        f"Leave out one of {listed(typed, 'or')}, so that it is worked out."
        if typed
        else "Remove one equation."
    )
    if defaults:
        mend += f"\nA default holds for {listed(defaults)}. To solve for one, name it under find."
    cause = f"The inputs contradict {short(equation)}: {sides}."
    return solver.explainer.at_equation(equation, equation.symbols, cause, mend)
