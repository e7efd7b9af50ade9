"""Equations that the inputs over-determine: they must hold, as closely as the typed digits allow."""

from collections.abc import Iterator

from calcreport.engine.display import rounded, spelt
from calcreport.engine.planning.plan import Agreement
from calcreport.engine.planning.redefinitions import is_update, new_name_mend, redefinition, refers_to_itself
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
        if is_update(solver.program.model, equation):
            # The author means the value to change, so the typed digits excuse nothing.
            raise redefinition(solver.program.model, equation)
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

    unit = display.unit_of_formula(left, value(left))
    for digits in range(5, 16):
        ours, theirs = (spelt(rounded(value(side), unit, digits)) for side in (left, right))
        if ours != theirs:
            break
    if not isinstance(left, Symbol):
        return f"one side is {ours} and the other {theirs}"
    return f"{left.name} is {ours}, but the other side gives {theirs}"


def _contradiction(solver: Solver, equation: Equation, sides: str) -> SolveError:
    behind = solver.explainer.inputs_used_by(equation.symbols)
    defaults = [name for name in behind if solver.givens[name].origin == "default"]
    typed = [name for name in behind if name not in defaults][:10]
    model, subject = solver.program.model, equation.subject
    which = f"one of {listed(typed, 'or')}" if len(typed) > 1 else listed(typed)
    mend = f"Leave out {which}, so that it is worked out." if typed else "Remove one equation."
    otherwise = mend[0].lower() + mend[1:]
    cause = f"The inputs contradict {short(equation)}: {sides}."
    if equation.from_spec and subject and not equation.link:
        others = (e for e in model.equations if e.subject == subject and e is not equation and e.from_spec)
        if refers_to_itself(equation):
            cause += f" A step cannot change {subject}: a symbol has one value throughout a calc."
            mend = f"{new_name_mend(model, equation)}\nIf it is an equation to solve, {otherwise}"
        elif cell := model.cells.get(subject):
            cause += f" {cell.column} is both a column of {cell.rows.name} and this step's result."
            mend = "Give the result another name."
        elif subject in typed:
            cause += f" {subject} is both an input and this step's result."
            mend = f"Delete {subject} from inputs, so that it is worked out."
            if rest := [name for name in typed if name != subject and name not in model.cells]:
                mend += f" To solve for {listed(rest, 'or')}, delete that instead."
            if any(name in model.cells for name in typed):
                mend += " To solve for a cell, put a symbol in it, and name that under find."
        elif other := next(others, None):
            cause = f"Both {short(other)} and {short(equation)} give {subject}, and they disagree: {sides}."
            mend = f"{new_name_mend(model, equation)}\nIf both must hold, {otherwise}"
    if defaults:
        mend += f"\nA default holds for {listed(defaults)}. To solve for one, name it under find."
    return solver.explainer.at_equation(equation, equation.symbols, cause, mend)
