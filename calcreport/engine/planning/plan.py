"""Matching equations to unknowns, and putting them in an order in which they can be worked."""

import heapq
import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cached_property

from calcreport.engine.planning.graph import cycles_in_order, match, reachable
from calcreport.errors import Problem, SolveError
from calcreport.expression.degree import Degree, degree_in
from calcreport.expression.isolation import Isolated, isolate
from calcreport.expression.tree import Node, Sum, Symbol
from calcreport.model.system import Equation, Model
from calcreport.releases import RELEASE_1_1

MAX_LOOP_EQUATIONS = 1000
MAX_GUESSES = 30
# A linear loop is set out as a few unknowns and the steps that follow from them, or else as one system.
_MOST_LINEAR_GUESSES = 3
# A limit on the number of symbols tried as the guess, times the number of equations in the loop.
_TEARING_EFFORT = 40_000


@dataclass(eq=False, slots=True)
class Assignment:
    name: str
    equation: Equation
    isolated: Isolated
    # What every block has.
    names: tuple[str, ...] = field(init=False)
    uses: tuple[str, ...] = field(init=False)
    equations: tuple[Equation, ...] = field(init=False)

    def __post_init__(self) -> None:
        self.names, self.equations = (self.name,), (self.equation,)
        self.uses = tuple([name for name in self.equation.symbols if name != self.name])


@dataclass(frozen=True, eq=False)
class Loop:
    """Guess some unknowns, work the sequence from them, and see whether the closing equations hold."""

    guesses: tuple[str, ...]
    sequence: tuple[Assignment, ...]
    closing: tuple[Equation, ...]
    # Every equation is linear in the loop's names, so that they are solved together, with no guessing.
    linear: bool = False
    # It joins the passes of a library method's repeat, and so has one true root.
    is_chain: bool = False

    @cached_property
    def named_formulas(self) -> tuple[tuple[str, Node], ...]:
        return tuple((step.name, step.isolated.formula) for step in self.sequence)

    @cached_property
    def sides(self) -> tuple[Node, ...]:
        """The left and the right side of each closing equation in turn."""
        return tuple(side for each in self.closing for side in (each.relation.left, each.relation.right))

    @cached_property
    def formulas(self) -> tuple[Node, ...]:
        return (*(formula for _, formula in self.named_formulas), *self.sides)

    @cached_property
    def differences(self) -> tuple[Node, ...]:
        """For each of the equations, its left side less its right."""
        return tuple(Sum((each.relation.left, each.relation.right), ("-",)) for each in self.equations)

    @cached_property
    def without_sequence(self) -> "Loop":
        return Loop(self.names, (), self.equations, self.linear)

    @cached_property
    def names(self) -> tuple[str, ...]:
        return (*self.guesses, *(step.name for step in self.sequence))

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        return (*(step.equation for step in self.sequence), *self.closing)

    @cached_property
    def uses(self) -> tuple[str, ...]:
        symbols = dict.fromkeys(name for equation in self.equations for name in equation.symbols)
        inside = set(self.names)
        return tuple(name for name in symbols if name not in inside)


@dataclass(frozen=True, eq=False)
class Agreement:
    """An equation that has no unknown left, and so can only hold or not."""

    equation: Equation
    names: tuple[str, ...] = ()

    @property
    def uses(self) -> tuple[str, ...]:
        return self.equation.symbols

    @property
    def equations(self) -> tuple[Equation, ...]:
        return (self.equation,)


Block = Assignment | Loop | Agreement


@dataclass(frozen=True)
class Plan:
    blocks: tuple[Block, ...]
    determined: frozenset[str]
    # The equations that are short of an input.
    unsolved: tuple[Equation, ...]

    @cached_property
    def uses(self) -> dict[str, tuple[str, ...]]:
        return {name: block.uses for block in self.blocks for name in block.names}

    @cached_property
    def used_by(self) -> dict[str, list[str]]:
        users = defaultdict(list)
        for name, used in self.uses.items():
            for other in used:
                users[other].append(name)
        return dict(users)

    def dependencies_of(self, names: Iterable[str]) -> list[str]:
        """These symbols and all that they are worked from, nearest first."""
        return reachable(names, self.uses)


@dataclass(frozen=True)
class Matching:
    """Which equation could give which unknown."""

    equation_for: Mapping[str, Equation]
    # Each matched unknown to the other unknowns in its equation.
    needs: Mapping[str, tuple[str, ...]]
    # The unknowns that no equation is left for.
    free: tuple[str, ...]

    @cached_property
    def undetermined(self) -> set[str]:
        needed_by = defaultdict(list)
        for name, others in self.needs.items():
            for other in others:
                needed_by[other].append(name)
        return set(reachable(self.free, needed_by))


def match_unknowns(model: Model, equations: Sequence[Equation], known: Set[str]) -> Matching:
    """A matching of unknowns to the equations that could give them.

    Those left unmatched are the most like inputs, since the user will be asked for them.
    """
    holding: dict[str, list[Equation]] = defaultdict(list)
    for equation in equations:
        for name in equation.symbols:
            if name not in known:
                holding[name].insert(0 if equation.subject == name else len(holding[name]), equation)
    order = {name: index for index, name in enumerate(model.variables)}

    def likeness_to_an_input(name: str) -> tuple[bool, bool, int]:
        return not model.variables[name].private, holding[name][0].subject != name, -order[name]

    equation_for = match({name: holding[name] for name in sorted(holding, key=likeness_to_an_input)})
    needs = {
        name: tuple(other for other in equation.symbols if other != name and other not in known)
        for name, equation in equation_for.items()
    }
    return Matching(equation_for, needs, tuple(name for name in holding if name not in equation_for))


def make_plan(model: Model, known: Set[str]) -> Plan:
    return _Planner(model).plan(known)


class _Planner:
    def __init__(self, model: Model) -> None:
        self.model = model
        self.never_negative = {name for name, each in model.variables.items() if each.range.low.si >= 0}
        self.isolations: dict[tuple[Equation, str], Isolated | None] = {}

    def plan(self, given: Set[str]) -> Plan:
        known = set(given)
        blocks: list[Block] = list(self.propagate(self.model.equations, known))
        left = self.unused(self.model.equations, blocks)
        matching = match_unknowns(self.model, left, known)
        solvable = {
            name: needs for name, needs in matching.needs.items() if name not in matching.undetermined
        }
        for names in cycles_in_order(solvable):
            equations = sorted((matching.equation_for[name] for name in names), key=lambda e: e.position)
            blocks.append(self.block(equations, names))
            known.update(names)
        left = self.unused(left, blocks)
        blocks += (Agreement(equation) for equation in left if known.issuperset(equation.symbols))
        return Plan(tuple(blocks), frozenset(known), tuple(self.unused(left, blocks)))

    @staticmethod
    def unused(equations: Iterable[Equation], blocks: Iterable[Block]) -> list[Equation]:
        used = {equation for block in blocks for equation in block.equations}
        return [equation for equation in equations if equation not in used]

    def assignment(self, equation: Equation, name: str) -> Assignment | None:
        if equation.is_explicit and name == equation.subject:
            return Assignment(name, equation, Isolated(equation.relation.right, rearranged=False))
        if (equation, name) not in self.isolations:
            self.isolations[equation, name] = isolate(
                equation.relation, name, self.never_negative, self.model.dimensioned_powers
            )
        isolated = self.isolations[equation, name]
        return Assignment(name, equation, isolated) if isolated else None

    def propagate(self, equations: Sequence[Equation], known: set[str]) -> list[Assignment]:
        """The assignments that follow in turn from equations with one unknown. Adds their symbols to `known`.

        Where there is a choice, an equation is used as written and not rearranged.
        """
        unknowns = {equation: {n for n in equation.symbols if n not in known} for equation in equations}
        holding = defaultdict(list)
        ready: list[tuple[bool, int, Assignment]] = []

        def offer(equation: Equation) -> None:
            if len(unknowns[equation]) == 1 and (step := self.assignment(equation, *unknowns[equation])):
                heapq.heappush(ready, (step.name != equation.subject, equation.position, step))

        for equation, names in unknowns.items():
            for name in names:
                holding[name].append(equation)
            offer(equation)
        done = []
        while ready:
            step = heapq.heappop(ready)[2]
            if step.name not in known:
                known.add(step.name)
                done.append(step)
                for equation in holding[step.name]:
                    unknowns[equation].discard(step.name)
                    offer(equation)
        return done

    def block(self, equations: list[Equation], names: list[str]) -> Block:
        if len(names) == 1 and (step := self.assignment(equations[0], names[0])):
            return step
        # A chain has a search of its own, and the limit on a repeat's passes bounds its size.
        is_chain = _runs_through_passes(self.model, equations)
        if len(equations) > MAX_LOOP_EQUATIONS and not is_chain:
            raise _too_tangled(equations, f"More than {MAX_LOOP_EQUATIONS} equations")
        inside = set(names)
        if self.model.spec.conventions.release >= RELEASE_1_1 and _is_linear(equations, inside):
            fewest = min(len(inside.intersection(equation.symbols)) for equation in equations)
            torn = fewest <= _MOST_LINEAR_GUESSES + 1 and self.torn(equations, inside, _MOST_LINEAR_GUESSES)
            in_order = tuple(name for name in _symbols_of(equations) if name in inside)
            return replace(torn or Loop(in_order, (), tuple(equations)), linear=True)
        if loop := self.torn(equations, inside, len(names) if is_chain else MAX_GUESSES):
            return replace(loop, is_chain=is_chain)
        raise _too_tangled(equations, f"More than {MAX_GUESSES} unknowns")

    def torn(self, equations: list[Equation], inside: Set[str], most_guesses: int) -> Loop | None:
        """The loop with as few guesses as can be found. None where that is too many."""
        in_order = _symbols_of(equations)
        known = {name for name in in_order if name not in inside}
        guesses: list[str] = []
        sequence: list[Assignment] = []
        while candidates := [name for name in in_order if name not in known]:
            if len(guesses) == most_guesses:
                return None
            left = self.unused(equations, sequence)
            guess, steps = self.best_guess(candidates, left, known, len(guesses) + 1)
            guesses.append(guess)
            sequence += steps
            known.update((guess, *(step.name for step in steps)))
        guesses.sort(key=in_order.index)
        return Loop(tuple(guesses), tuple(sequence), tuple(self.unused(equations, sequence)))

    def best_guess(
        self, candidates: list[str], equations: list[Equation], known: Set[str], turn: int
    ) -> tuple[str, list[Assignment]]:
        """The best symbol to guess, and the assignments that follow from it.

        The best gives the most assignments. Ties go to a closed range, and then to the least rearranging.
        """

        def open_ends(name: str) -> int:
            span = self.model.variables[name].range
            return math.isinf(span.low.si) + math.isinf(span.high.si)

        affordable = max(1, _TEARING_EFFORT // (len(equations) * turn))
        tried = [
            (name, self.propagate(equations, {*known, name}))
            for name in sorted(candidates, key=open_ends)[:affordable]
        ]
        return min(
            tried,
            key=lambda t: (-len(t[1]), open_ends(t[0]), sum(step.isolated.rearranged for step in t[1])),
        )


def _is_authors_formula(equation: Equation) -> bool:
    """Whether it hands a pass more than a plain symbol, from outside the library. That may add a root."""
    caller = equation.section.scope.caller
    is_librarys = caller and caller.method and caller.method.in_library
    return equation.link and not is_librarys and not isinstance(equation.relation.right, Symbol)


def _runs_through_passes(model: Model, equations: Sequence[Equation]) -> bool:
    """Whether a loop joins the passes of a library method's repeat."""
    scopes = [equation.section.scope for equation in equations]
    if model.spec.conventions.release < RELEASE_1_1:
        return False
    if not all(each.method and each.method.in_library for each in scopes):
        return False
    if any(map(_is_authors_formula, equations)):
        return False
    prefixes = {each.prefix for each in scopes}
    repeats = (passes for each in model.scopes for passes in each.repeats.values() if passes)
    return any(sum(each.prefix in prefixes for each in passes) > 1 for passes in repeats)


def _symbols_of(equations: Iterable[Equation]) -> list[str]:
    return list(dict.fromkeys(name for equation in equations for name in equation.symbols))


def _is_linear(equations: Iterable[Equation], unknowns: Set[str]) -> bool:
    sides = (side for equation in equations for side in (equation.relation.left, equation.relation.right))
    return all(degree_in(side, unknowns) <= Degree.LINEAR for side in sides)


def _too_tangled(equations: Sequence[Equation], how_many: str) -> SolveError:
    cause = f"{how_many} depend on each other here, which is beyond the limit."
    return SolveError(Problem(cause, "Give some of them as inputs, or split the calc.", equations[0].where))
