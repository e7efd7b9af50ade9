"""Running a program on one set of given values."""

import contextlib
import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field

from calcreport.engine.display import Display, readable
from calcreport.engine.numerics.newton import find_joint_roots
from calcreport.engine.numerics.roots import Root, Search, find_roots, find_roots_coarsely
from calcreport.engine.planning.plan import Assignment, Block, Loop
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.explanations import Explainer, SeveralRoots, why_undefined
from calcreport.engine.solving.messages import rule_message
from calcreport.errors import Problem, SolveError, listed
from calcreport.expression import evaluate, holds
from calcreport.expression.compiler import NO_VALUE
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, Relation, Sum, ungrouped
from calcreport.model.system import Given, Rule

# In operations on floats: about a second and a half of searching, for one case.
MAX_EFFORT = 30_000_000
_EFFORT_OF_A_CALL = 60
_EFFORT_OF_A_TASK = 200


class EffortExceeded(SolveError):
    pass


class _NoValue(Exception):
    """A block has no answer. That stops the run only where something required rests on it."""

    def __init__(self, error: SolveError) -> None:
        self.error = error


@dataclass(frozen=True)
class Converged:
    root: Root
    # A sentence for each root that was passed over.
    others: tuple[str, ...]


@dataclass
class Solution:
    values: dict[str, float]
    # Optional symbols that have no value, and why.
    failed: dict[str, str] = field(default_factory=dict)
    loops: dict[Loop, Converged] = field(default_factory=dict)


def term_size(relation: Relation, values: Mapping[str, float]) -> float:
    """The largest term on either side: what a mismatch between them is to be judged against."""

    def terms(side: Node) -> tuple[Node, ...]:
        return inner.operands if isinstance(inner := ungrouped(side), Sum) else (side,)

    return max(
        abs(evaluate(term, values)) for side in (relation.left, relation.right) for term in terms(side)
    )


def mismatch(relation: Relation, values: Mapping[str, float]) -> float:
    return evaluate(relation.left, values) - evaluate(relation.right, values)


class Solver:
    def __init__(self, program: Program, givens: Mapping[str, Given], quick: bool = False) -> None:
        self.program, self.givens, self.quick = program, givens, quick
        self.variables = program.model.variables
        self.explainer = Explainer(program.model, program.plan, givens)
        self.effort = 0

    def solve(self, shifts: Mapping[str, float] | None = None) -> Solution:
        values = {name: given.quantity.si for name, given in self.givens.items()}
        for name, shift in (shifts or {}).items():
            values[name] += shift
        solution = Solution(values)
        for task in self.program.schedule:
            self._run(task, solution)
        return solution

    def _run(self, task: Block | Rule, solution: Solution) -> None:
        if isinstance(task, Rule):
            self._enforce(task, solution.values)
        elif solution.failed and (lost := next((n for n in task.uses if n in solution.failed), None)):
            solution.failed.update(dict.fromkeys(task.names, f"needs {lost}, which has no value"))
        else:
            try:
                if isinstance(task, Assignment):
                    self._assign(task, solution.values)
                elif isinstance(task, Loop):
                    self._iterate(task, solution)
            except _NoValue as failure:
                if self.program.required.intersection(task.names):
                    raise failure.error from None
                solution.failed.update(dict.fromkeys(task.names, failure.error.problems[0].cause))

    def _enforce(self, rule: Rule, values: Mapping[str, float]) -> None:
        if self._breaks(rule, values):
            message = rule_message(rule, values, Display(self.program.model, self.givens))
            cause = f"{rule.scope.title}: {message}" if rule.scope.title else message
            mend = f"The calc needs {readable(rule.condition)}."
            raise self.explainer.error(cause, mend, rule.symbols, rule.where if rule.scope.is_spec else None)

    @staticmethod
    def _breaks(rule: Rule, values: Mapping[str, float]) -> bool:
        try:
            return all(name in values for name in rule.symbols) and not holds(rule.condition, values)
        except Undefined:
            return False

    def _assign(self, step: Assignment, values: dict[str, float]) -> None:
        try:
            value = self.program.evaluators[step](values)
        except NO_VALUE:
            value = math.nan
        if not math.isfinite(value):
            raise _NoValue(
                self.explainer.no_value(step, values, why_undefined(step.isolated.formula, values))
            )
        variable = self.variables[step.name]
        if value not in variable.range or (variable.integer and not math.isclose(value, round(value))):
            raise self.explainer.out_of_range(step, values, value)
        values[step.name] = value
        if step.isolated.needs_verifying and not _satisfied(step.equation.relation, values):
            del values[step.name]
            raise _NoValue(self.explainer.no_value(step, values, "no value makes its two sides equal"))

    def _spend(self, effort: int, loop: Loop) -> None:
        self.effort += effort
        if self.effort > MAX_EFFORT:
            cause = f"The search for {listed(loop.guesses)} is beyond the limit of effort."
            mend = "Give the unknowns close ranges under symbols, or split the calc."
            closing = loop.closing[0]
            raise EffortExceeded(
                Problem(cause, mend, closing.where if closing.from_spec else self.program.model.spec.where)
            )

    def _search(self, loop: Loop, values: Mapping[str, float]) -> Search:
        factory, size = self.program.loops[loop]
        function, effort = factory(values), (size + _EFFORT_OF_A_CALL) * len(loop.guesses)

        def spend(evaluations: int) -> None:
            self._spend(evaluations * effort, loop)

        def sides(*point: float) -> tuple[float, ...] | None:
            spend(1)
            try:
                result = function(*point)
            except NO_VALUE:
                return None
            return result if math.isfinite(sum(map(abs, result))) else None

        box = [
            (self.variables[name].range.low.si, self.variables[name].range.high.si) for name in loop.guesses
        ]
        if len(box) == 1:
            return (find_roots_coarsely if self.quick else find_roots)(function, *box[0], spend=spend)
        return find_joint_roots(
            sides, box, [self._typical_sizes(name, loop, values) for name in loop.guesses]
        )

    def _typical_sizes(self, name: str, loop: Loop, values: Mapping[str, float]) -> list[float]:
        dimension = self.variables[name].dimension
        alike = [abs(values[other]) for other in loop.uses if self.variables[other].dimension == dimension]
        return [size for size in alike if size] or [1.0]

    def _iterate(self, loop: Loop, solution: Solution) -> None:
        search = self._search(loop, solution.values)
        usable: list[tuple[Root, dict[str, float]]] = []
        rejected: list[str] = []
        for root in search.roots:
            if all(x in self.variables[name].range for name, x in zip(loop.guesses, root.point, strict=True)):
                try:
                    usable.append((root, self._worked(loop, root, solution.values)))
                except (_NoValue, SolveError) as failure:
                    rejected.append(self._rejection(loop, root, failure))
        if search.plateau or search.dependent or not usable:
            raise _NoValue(self.explainer.no_root(loop, search, rejected))
        others: list[str] = []
        if len(usable) > 1:
            usable, others = self._choose(loop, usable, solution)
        root, worked = usable[0]
        solution.values.update(worked)
        solution.loops[loop] = Converged(root, tuple(others))

    def _worked(self, loop: Loop, root: Root, known: Mapping[str, float]) -> dict[str, float]:
        values = {name: known[name] for name in loop.uses} | dict(zip(loop.guesses, root.point, strict=True))
        for step in loop.sequence:
            self._assign(step, values)
        return values

    def _rejection(self, loop: Loop, root: Root, failure: _NoValue | SolveError) -> str:
        error = failure.error if isinstance(failure, _NoValue) else failure
        return f"With {self.explainer.point(loop, root.point)}: {error.problems[0].cause}"

    def _choose(
        self, loop: Loop, candidates: list[tuple[Root, dict[str, float]]], solution: Solution
    ) -> tuple[list[tuple[Root, dict[str, float]]], list[str]]:
        """The one root that the rest of the calc allows, and that lies within the limits of use."""
        possible, notes = [], []
        for root, worked in candidates:
            try:
                possible.append((root, worked, self._limits_broken(loop, worked, solution)))
            except EffortExceeded:
                raise
            except SolveError as error:
                notes.append(self._rejection(loop, root, error))
        if not possible:
            raise self.explainer.no_root(loop, Search(), notes)
        within = [each for each in possible if not each[2]] if len(possible) > 1 else possible
        if len(within) != 1:
            listing = [
                (root, f" (breaks {listed(broken)})" if broken else "") for root, _, broken in possible
            ]
            raise _NoValue(self.explainer.several_roots(loop, listing))
        notes = [f"Another root was passed over. {note}" for note in notes] + [
            f"Another root, {self.explainer.point(loop, root.point)}, was passed over: it lies outside the "
            f"limits of use ({listed(broken)})."
            for root, _, broken in possible
            if root is not within[0][0]
        ]
        return [within[0][:2]], notes

    def _limits_broken(self, loop: Loop, worked: Mapping[str, float], solution: Solution) -> list[str]:
        trial = Solution({**solution.values, **worked}, dict(solution.failed))
        affected = set(loop.names)
        schedule = self.program.schedule
        self._spend(len(schedule) * _EFFORT_OF_A_TASK, loop)
        for task in schedule[schedule.index(loop) + 1 :]:
            uses: Iterable[str] = task.symbols if isinstance(task, Rule) else task.uses
            if affected.intersection(uses) and all(name in trial.values for name in uses):
                # A later loop that cannot be decided says nothing against this root.
                with contextlib.suppress(SeveralRoots):
                    self._run(task, trial)
                affected.update(() if isinstance(task, Rule) else task.names)
        limits = [rule for rule in self.program.limits if affected.intersection(rule.symbols)]
        return list(dict.fromkeys(rule.id for rule in limits if self._breaks(rule, trial.values)))


def _satisfied(relation: Relation, values: Mapping[str, float]) -> bool:
    try:
        error = abs(mismatch(relation, values))
        return error == 0 or error <= 1e-6 * term_size(relation, values)
    except Undefined:
        return False
