"""Running a program on one set of given values."""

import contextlib
import math
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial

from calcreport.engine.display import Display, readable
from calcreport.engine.numerics.roots import Root, Search
from calcreport.engine.planning.plan import Agreement, Assignment, Block, Loop
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.explanations import (
    Explainer,
    RequirementBroken,
    SeveralRoots,
    some,
    why_undefined,
)
from calcreport.engine.solving.hidden_roots import hidden_roots
from calcreport.engine.solving.messages import rule_message
from calcreport.engine.solving.root_choice import Candidate, RootChoice
from calcreport.engine.solving.searches import LoopSearch
from calcreport.engine.solving.term_counts import with_whole_counts
from calcreport.errors import Problem, SolveError
from calcreport.expression import evaluate, holds
from calcreport.expression.compiler import NO_VALUE
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, Relation, Sum, ungrouped
from calcreport.model.system import Given, Rule

# In operations on floats: about a second and a half of searching, for one case.
MAX_EFFORT = 30_000_000
_EFFORT_OF_A_TASK = 200


class EffortExceeded(SolveError):
    pass


class _BlockFailed(Exception):
    """A block has no answer. That stops the run only where something required rests on it."""

    def __init__(self, error: SolveError) -> None:
        self.error = error


@dataclass(frozen=True)
class Converged:
    root: Root
    search: Search
    # What the working shows: the loop, the same with no sequence, or the one step that an inverse gives.
    shown: Loop | Assignment
    # A sentence for each root that was passed over, and for each doubt about the one taken.
    others: tuple[str, ...] = ()
    warnings: tuple[str, ...] = ()


@dataclass
class Solution:
    values: dict[str, float]
    # Optional symbols that have no value, and why.
    failed: dict[str, str] = field(default_factory=dict)
    loops: dict[Loop, Converged] = field(default_factory=dict)
    # The symbols in `failed` that have several values, rather than none.
    undecided: set[str] = field(default_factory=set)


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
    def __init__(self, program: Program, givens: Mapping[str, Given], coarse: bool = False) -> None:
        self.program, self.givens, self.coarse = program, givens, coarse
        self.variables = program.model.variables
        self.explainer = Explainer(program.model, program.plan, givens)
        self.effort = 0
        # Trying each root of one loop leads to the same search in later ones again.
        self._searches: dict[object, Search] = {}
        # And to the same choice among their roots, which along a chain of loops would double with each one.
        self._choices: dict[object, RootChoice] = {}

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
            solution.undecided.update(task.names if lost in solution.undecided else ())
        else:
            try:
                if isinstance(task, Assignment):
                    self._assign(task, solution.values)
                elif isinstance(task, Loop):
                    self._iterate(task, solution)
            except _BlockFailed as failure:
                if self.program.required.intersection(task.names):
                    raise failure.error from None
                solution.failed.update(dict.fromkeys(task.names, failure.error.problems[0].cause))
                solution.undecided.update(task.names if isinstance(failure.error, SeveralRoots) else ())

    def _enforce(self, rule: Rule, values: Mapping[str, float]) -> None:
        if self._breaks(rule, values):
            message = rule_message(rule, values, Display(self.program.model, self.givens))
            cause = f"{rule.scope.title}: {message}" if rule.scope.title else message
            mend = f"The calc needs {readable(rule.condition)}."
            where = rule.where if rule.scope.is_spec else None
            broken = RequirementBroken(*self.explainer.error(cause, mend, rule.symbols, where).problems)
            broken.condition = readable(rule.condition)
            broken.is_the_librarys = bool(rule.scope.method and rule.scope.method.in_library)
            raise broken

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
            raise _BlockFailed(
                self.explainer.no_value(step, values, why_undefined(step.isolated.formula, values))
            )
        variable = self.variables[step.name]
        if value not in variable.range or (variable.integer and not math.isclose(value, round(value))):
            raise self.explainer.out_of_range(step, values, value)
        values[step.name] = value
        if step.isolated.needs_verifying and not _satisfied(step.equation.relation, values):
            del values[step.name]
            raise _BlockFailed(self.explainer.no_value(step, values, "no value makes its two sides equal"))

    def _spend(self, loop: Loop, effort: int) -> None:
        self.effort += effort
        if self.effort > MAX_EFFORT * self.program.allowance:
            cause = f"The search for {some(loop.guesses)} is beyond the limit of effort."
            mend = "Give the unknowns close ranges under symbols, or split the calc."
            closing = loop.closing[0]
            raise EffortExceeded(
                Problem(cause, mend, closing.where if closing.from_spec else self.program.model.spec.where)
            )

    def _search(self, loop: Loop, values: Mapping[str, float]) -> Search:
        key = loop, *(values[name] for name in loop.uses)
        if key not in self._searches:
            search = LoopSearch(self.program, loop, values, partial(self._spend, loop))
            self._searches[key] = with_whole_counts(search.run(self.coarse), loop, self.program, values)
        return self._searches[key]

    def _iterate(self, loop: Loop, solution: Solution) -> None:
        search = self._search(loop, solution.values)
        if search.cut_short and not self.program.is_of_1_0:
            raise _BlockFailed(
                self.explainer.several_roots(loop, search, [(root, "") for root in search.roots])
            )
        candidates, rejected = self._usable(loop.without_sequence if loop.linear else loop, search, solution)
        hidden = hidden_roots(LoopSearch(self.program, loop, solution.values, partial(self._spend, loop)))
        if search.plateau or search.dependent or not candidates:
            rejected = [*(self.explainer.only_hidden_root(loop, each) for each in hidden), *rejected]
            raise _BlockFailed(self.explainer.no_root(loop, search, rejected))
        notes: list[str] = []
        warnings: list[str] = []
        if len(candidates) > 1:
            choice = self._choose(loop, search, candidates, solution)
            candidates, notes, warnings = choice.candidates, [*choice.notes], [*choice.warnings]
        root, worked = candidates[0].root, candidates[0].worked
        shown: Loop | Assignment = loop
        if loop.linear:
            shown, worked = self._set_out(loop, worked)
        elif search.method == "one_turn":
            is_principal = root in search.principal
            notes = [self.explainer.repeating_root(loop, root, is_principal), *notes]
            shown = (is_principal and self.program.periodic[loop].inverse) or loop
        warnings += (self.explainer.hidden_root(loop, worked, other) for other in hidden)
        solution.values.update(worked)
        solution.loops[loop] = Converged(root, search, shown, tuple(notes), tuple(warnings))

    def _usable(self, loop: Loop, search: Search, solution: Solution) -> tuple[list[Candidate], list[str]]:
        """The roots with which the loop's own symbols have allowed values, and why each other has not."""
        candidates, rejected = [], []
        for found in search.roots:
            root = self._made_whole(loop, found)
            if fault := self._fault_in(loop, root):
                # A scan's root outside the range is only an end that the range excludes.
                if search.method in ("linear", "polynomial") or self.variables[fault[0]].integer:
                    rejected.append(self.explainer.not_allowed(*fault))
                continue
            try:
                candidates.append(Candidate(root, self._worked(loop, root.point, solution.values)))
            except (_BlockFailed, SolveError) as failure:
                rejected.append(self._rejection(loop, root, failure))
        return candidates, rejected

    def _is_integer(self, name: str) -> bool:
        return self.variables[name].integer and not self.program.is_of_1_0

    def _made_whole(self, loop: Loop, root: Root) -> Root:
        """The root with each integer unknown rounded, where it is whole to the precision of the search."""
        point = tuple(
            float(round(x)) if self._is_integer(name) and _is_nearly_whole(x) else x
            for name, x in zip(loop.guesses, root.point, strict=True)
        )
        return root if point == root.point else replace(root, point=point)

    def _fault_in(self, loop: Loop, root: Root) -> tuple[str, float] | None:
        for name, x in zip(loop.guesses, root.point, strict=True):
            if x not in self.variables[name].range or (self._is_integer(name) and x % 1):
                return name, x
        return None

    def _worked(self, loop: Loop, point: Sequence[float], known: Mapping[str, float]) -> dict[str, float]:
        values = {name: known[name] for name in loop.uses} | dict(zip(loop.guesses, point, strict=True))
        for step in loop.sequence:
            self._assign(step, values)
        return values

    def _set_out(self, loop: Loop, solved: dict[str, float]) -> tuple[Loop, dict[str, float]]:
        """The form in which to print a linear loop, and its values.

        Its sequence of steps can magnify rounding, so that is printed only if it gives the same values.
        """
        with contextlib.suppress(_BlockFailed, SolveError):
            worked = self._worked(loop, [solved[name] for name in loop.guesses], solved)
            if all(math.isclose(worked[name], solved[name], rel_tol=1e-11) for name in loop.names):
                return loop, worked
        return loop.without_sequence, solved

    def _rejection(self, loop: Loop, root: Root, failure: _BlockFailed | SolveError) -> str:
        error = failure.error if isinstance(failure, _BlockFailed) else failure
        return f"With {self.explainer.point(loop, root.point)}: {error.problems[0].cause}"

    def _passed_over(self, loop: Loop, root: Root, error: SolveError) -> str:
        """The note on a root that would stop the calc."""
        # A check's own message advises a user whose calc has no answer, and this one has.
        if isinstance(error, RequirementBroken) and not self.program.is_of_1_0:
            point = self.explainer.point(loop, root.point)
            return f"Another root, {point}, was passed over: the calc needs {error.condition}."
        return f"Another root was passed over. {self._rejection(loop, root, error)}"

    def _choose(
        self, loop: Loop, search: Search, candidates: list[Candidate], solution: Solution
    ) -> RootChoice:
        """The choice, narrowed to the one root that the rest of the calc and the limits of use allow.

        Raises where no root is left, or several are.
        """
        later = list(self._tasks_resting_on(loop))
        start = solution if self.program.is_of_1_0 else self._with_what_they_need(loop, later, solution)
        worked = {*loop.names, *(name for task in later if not isinstance(task, Rule) for name in task.names)}
        limits = (rule for rule in self.program.limits if worked.intersection(rule.symbols))
        read = (name for task in (loop, *later, *limits) for name in _uses(task))
        key = loop, *(start.values.get(name) for name in read if name not in worked)
        if key not in self._choices:
            self._choices[key] = self._narrowed(loop, search, candidates, later, start)
        return self._choices[key]

    def _narrowed(
        self,
        loop: Loop,
        search: Search,
        candidates: list[Candidate],
        later: Sequence[Block | Rule],
        start: Solution,
    ) -> RootChoice:
        possible, impossible, notes = [], [], []
        for candidate in candidates:
            try:
                possible.append(self._followed(loop, candidate, later, start))
            except EffortExceeded:
                raise
            except SolveError as error:
                impossible.append(self._rejection(loop, candidate.root, error))
                is_no_answer = isinstance(error, RequirementBroken) and error.is_the_librarys
                if self.program.is_of_1_0 or not is_no_answer:
                    notes.append(self._passed_over(loop, candidate.root, error))
        if not possible:
            raise self.explainer.no_root(loop, Search(), impossible)
        choice = RootChoice(self.program, loop, self.explainer, partial(self._spend, loop), possible, notes)
        choice.narrow(search.principal)
        if len(choice.candidates) > 1:
            listing = [(each.root, each.remark) for each in possible]
            raise _BlockFailed(self.explainer.several_roots(loop, search, listing))
        return choice

    def _tasks_after(self, loop: Loop) -> Sequence[Block | Rule]:
        return self.program.schedule[self.program.schedule.index(loop) + 1 :]

    def _tasks_resting_on(self, loop: Loop) -> Iterator[Block | Rule]:
        affected = set(loop.names)
        for task in self._tasks_after(loop):
            if affected.intersection(_uses(task)):
                affected.update(() if isinstance(task, Rule) else task.names)
                yield task

    def _with_what_they_need(self, loop: Loop, later: Sequence[Block | Rule], solution: Solution) -> Solution:
        """A copy of the solution, plus the results that `later` needs and that do not depend on the loop."""
        start = Solution(dict(solution.values), dict(solution.failed), undecided=set(solution.undecided))
        resting = set(later)
        moving = {*loop.names, *(name for task in later if not isinstance(task, Rule) for name in task.names)}
        limits = [rule for rule in self.program.limits if moving.intersection(rule.symbols)]
        needed = set(self.program.plan.dependencies_of(n for task in (*later, *limits) for n in _uses(task)))
        for task in self._tasks_after(loop):
            if task not in resting and not isinstance(task, Rule) and needed.intersection(task.names):
                # Whatever stops one of these stops the calc, whichever root is taken.
                self._run(task, start)
        return start

    def _followed(
        self, loop: Loop, candidate: Candidate, later: Sequence[Block | Rule], start: Solution
    ) -> Candidate:
        """The candidate with what follows from it. Raises SolveError where that stops the calc."""
        trial = Solution({**start.values, **candidate.worked}, dict(start.failed), {}, set(start.undecided))
        self._spend(loop, len(self.program.schedule) * _EFFORT_OF_A_TASK)
        affected, disagreement = set(loop.names), 0.0
        for task in later:
            if not all(name in trial.values or name in trial.failed for name in _uses(task)):
                continue
            # A later loop that cannot be decided says nothing against this root.
            with contextlib.suppress(SeveralRoots):
                self._run(task, trial)
            affected.update(() if isinstance(task, Rule) else task.names)
            if isinstance(task, Agreement) and all(name in trial.values for name in task.uses):
                disagreement = max(disagreement, _disagreement(task.equation.relation, trial.values))
        lost = frozenset(trial.failed.keys() - start.failed.keys() - trial.undecided)
        # A limit that cannot be judged with this root counts as broken.
        unjudged = frozenset() if self.program.is_of_1_0 else lost
        broken = dict.fromkeys(
            rule.id
            for rule in self.program.limits
            if affected.intersection(rule.symbols)
            and (unjudged.intersection(rule.symbols) or self._breaks(rule, trial.values))
        )
        return Candidate(candidate.root, candidate.worked, lost, list(broken), disagreement, start.values)


def _uses(task: Block | Rule) -> Iterable[str]:
    return task.symbols if isinstance(task, Rule) else task.uses


def _is_nearly_whole(value: float) -> bool:
    return abs(value - round(value)) <= min(1e-8 * max(abs(value), 1), 1e-4)


def _disagreement(relation: Relation, values: Mapping[str, float]) -> float:
    try:
        return abs(mismatch(relation, values)) / (term_size(relation, values) or 1.0)
    except Undefined:
        return math.inf


def _satisfied(relation: Relation, values: Mapping[str, float]) -> bool:
    try:
        return abs(mismatch(relation, values)) <= 1e-6 * term_size(relation, values)
    except Undefined:
        return False
