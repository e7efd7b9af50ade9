"""What must be worked out before the rest of a calc is known: repeat counts, and the conditions of blocks."""

from collections.abc import Iterable
from dataclasses import replace

from calcreport.engine.display import readable
from calcreport.engine.planning.plan import Plan, make_plan
from calcreport.errors import Location, Problem, SolveError, listed
from calcreport.expression import holds
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import symbol_names
from calcreport.model.system import Equation, Fork, Model

# The calc is put together again for each condition that waits for another. This many equations, in all.
MAX_EFFORT = 150_000


def next_targets(model: Model, plan: Plan, general: Location) -> dict[str, Location]:
    """The symbols of the counts and conditions that can be worked now. One may wait for another."""
    counts = [(symbol_names(formula), general) for formula, _ in model.uncounted.values()]
    forks = [
        (fork.rule.symbols, fork.rule.where if fork.rule.from_spec else general) for fork in model.undecided
    ]
    ready = [each for each in (*counts, *forks) if plan.determined.issuperset(each[0])]
    for fork in () if ready else model.undecided:
        _refuse_own_block(fork, model, plan)
    if not ready and model.undecided[1:]:
        _refuse_circle_of_blocks(model, plan)
    return {name: where for names, where in ready or (*counts, *forks) for name in names}


def _refuse_own_block(fork: Fork, model: Model, plan: Plan) -> None:
    lacking = [name for name in fork.rule.symbols if name not in plan.determined]
    for wanted in (True, False):
        branch = [each for each in model.idle_equations if (fork.key, wanted) in each.section.scope.guards()]
        if _would_determine(branch, lacking, model, plan) or any(each.subject in lacking for each in branch):
            condition = readable(fork.rule.condition)
            cause = f"The condition {condition} depends on its own block, through {listed(lacking)}."
            mend = "Work that outside the block, or solve across both branches with if(condition, a, b)."
            raise SolveError(Problem(cause, mend, fork.rule.where))


def _refuse_circle_of_blocks(model: Model, plan: Plan) -> None:
    """Raises where no input is lacking, but the conditions are known only once their branches are worked."""
    decided = {fork.key: fork.holds for fork in model.forks if fork.holds is not None}
    needed = {name for fork in model.undecided for name in fork.rule.symbols}
    for wanted in (True, False):
        branches = (
            each
            for each in model.idle_equations
            if all(decided.get(key, wanted) == side for key, side in each.section.scope.guards())
        )
        if _would_determine(branches, needed, model, plan):
            rule = model.undecided[0].rule
            cause = f"The condition {readable(rule.condition)} depends on what the `if` blocks work out."
            mend = "To solve across both branches, write each block as steps such as y = if(condition, a, b)."
            raise SolveError(Problem(cause, mend, rule.where))


def _would_determine(more: Iterable[Equation], names: Iterable[str], model: Model, plan: Plan) -> bool:
    """Whether the same givens would determine these symbols, with more equations in force."""
    whole = replace(model, equations=(*model.equations, *more))
    return make_plan(whole, plan.determined - plan.uses.keys()).determined.issuperset(names)


def refuse_long_chain(model: Model, effort: int) -> None:
    if effort > MAX_EFFORT and model.undecided:
        cause = "Too many `if` blocks each wait for the one before, as those on a running value do."
        mend = "Write this block as steps of the form y = if(condition, a, b)."
        raise SolveError(Problem(cause, mend, model.undecided[0].rule.where))


def verdict(fork: Fork, values: dict[str, float]) -> bool:
    try:
        return holds(fork.rule.condition, values)
    except Undefined as reason:
        cause = f"The condition {readable(fork.rule.condition)} cannot be judged: {reason}."
        raise SolveError(Problem(cause, "Check its formula and the values in it.", fork.rule.where)) from None


def require_verdicts(model: Model, values: dict[str, float]) -> None:
    """A branch could, in principle, make the calc take another root than the one that chose that branch."""
    for fork in model.forks:
        if not values.keys() >= set(fork.rule.symbols) or verdict(fork, values) != fork.holds:
            cause = f"The condition {readable(fork.rule.condition)} changes once its branch is worked."
            mend = "Give the unknowns that it rests on a range under symbols."
            raise SolveError(Problem(cause, mend, fork.rule.where))
