"""A plan, compiled: made once, and run for every case."""

import copy
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from calcreport.engine.numerics.root_cache import RootCache
from calcreport.engine.planning.loop_shapes import breaks_of, dividing_steps, periodic_form
from calcreport.engine.planning.missing_inputs import MissingInputs
from calcreport.engine.planning.plan import MAX_GUESSES, Assignment, Block, Loop, Plan
from calcreport.errors import Location
from calcreport.expression import to_text
from calcreport.expression.compiler import Compiled, Compiler, LoopFactory
from calcreport.expression.polynomial import is_rational
from calcreport.expression.tree import Node, Relation, symbol_names
from calcreport.model.look_ups import require_fluid
from calcreport.model.system import Model, Rule
from calcreport.releases import RELEASE_1_1


@dataclass(frozen=True)
class LoopFunction:
    factory: LoopFactory
    # The operations in one call.
    size: int
    # Whether it works an integral, a series or an extreme, whose operations are not among those.
    has_ranges: bool


@dataclass
class Break:
    """An equation whose roots are poles or jumps of a loop."""

    function: LoopFunction
    # The known symbols that it depends on.
    uses: tuple[str, ...]
    # Its roots, and the range and known values that they were last found for.
    places: Sequence[float] = ()
    found_for: tuple[float, ...] | None = None


class Program:
    def __init__(self, model: Model, plan: Plan, targets: Mapping[str, Location]) -> None:
        """`targets` must evaluate, and so must all that they rest on. The rest is optional."""
        self.model, self.plan = model, plan
        # A calc that was signed with release 1.0.0 finds and chooses its roots as that release did.
        self.is_of_1_0 = model.spec.conventions.release < RELEASE_1_1
        require_fluid(model)
        self.missing_inputs = MissingInputs(model, plan)
        self.missing_inputs.require(targets)
        self.required = frozenset(plan.dependencies_of(targets))
        self.loops = [block for block in plan.blocks if isinstance(block, Loop)]
        self.assignments = [
            step
            for block in plan.blocks
            for step in (block.sequence if isinstance(block, Loop) else [block])
            if isinstance(step, Assignment)
        ]
        iterated = [loop for loop in self.loops if not loop.linear]
        self.sides = [side for loop in iterated for side in loop.sides]
        single = [] if self.is_of_1_0 else [loop for loop in iterated if len(loop.guesses) == 1]
        breaks = {loop: breaks_of(loop) for loop in single}
        self.compiler = Compiler(
            [
                *(step.isolated.formula for step in self.assignments),
                *self.sides,
                *(side for found in breaks.values() for each in found for side in (each.left, each.right)),
            ],
            {
                id(step.isolated.formula): (step.equation.shape, step.uses)
                for step in self.assignments
                if step.equation.shape and step.isolated.formula is step.equation.relation.right
            },
        )
        self.evaluators: dict[Assignment, Compiled] = {
            step: self.compiler.evaluator(step.isolated.formula) for step in self.assignments
        }
        self.functions = {loop: self._compiled(loop, loop.named_formulas, loop.sides) for loop in iterated}
        self.breaks = {loop: [self._break(loop, each) for each in found] for loop, found in breaks.items()}
        self.dividing_steps = {loop: dividing_steps(loop) for loop in single}
        self.periodic = {loop: periodic for loop in single if (periodic := periodic_form(loop))}
        self.root_caches = {
            loop: RootCache("\n".join(map(to_text, loop.formulas)))
            for loop in single
            if is_rational(loop.guesses[0], loop.named_formulas, loop.closing[0].relation)
        }

    def for_model(self, model: Model) -> "Program":
        """The same program, for a model that differs only in its givens' values."""
        program = copy.copy(self)
        program.model, program.missing_inputs = model, MissingInputs(model, self.plan)
        return program

    def _compiled(
        self, loop: Loop, sequence: Sequence[tuple[str, Node]], sides: Sequence[Node]
    ) -> LoopFunction:
        formulas = [*(formula for _, formula in sequence), *sides]
        size, has_ranges = (
            sum(map(self.compiler.size, formulas)),
            any(map(self.compiler.has_ranges, formulas)),
        )
        return LoopFunction(self.compiler.loop(loop.guesses, sequence, sides), size, has_ranges)

    def _break(self, loop: Loop, relation: Relation) -> Break:
        needed = set(symbol_names(relation.left, relation.right))
        for step in reversed(loop.sequence):
            needed.update(step.uses if step.name in needed else ())
        sequence = [(name, formula) for name, formula in loop.named_formulas if name in needed]
        function = self._compiled(loop, sequence, (relation.left, relation.right))
        return Break(function, tuple(name for name in loop.uses if name in needed))

    @cached_property
    def allowance(self) -> float:
        """The factor on the limit of effort. A train of the library costs the square of its length."""
        own = (each for each in self.model.scopes if each.method and each.method.in_library)
        passes = max((len(passes) for each in own for passes in each.repeats.values() if passes), default=0)
        return 1.0 if self.is_of_1_0 else max(1.0, passes / MAX_GUESSES) ** 2

    @cached_property
    def asked_for(self) -> frozenset[str]:
        """The method's headline results, and every result of the author's own methods."""
        method = self.model.method_scope
        headline = [method.flat(text.text) for text in method.file.find] if method else []
        own = [
            name
            for equation in self.model.equations
            if not ((source := equation.section.scope.method) and source.in_library)
            for name in equation.symbols
        ]
        return frozenset((*headline, *own))

    @cached_property
    def schedule(self) -> tuple[Block | Rule, ...]:
        """The blocks, with each required rule at the first point where it can be judged."""
        place = {name: index for index, block in enumerate(self.plan.blocks) for name in block.names}
        after = defaultdict(list)
        for rule in self.model.rules:
            if rule.required and self.plan.determined.issuperset(rule.symbols):
                after[max((place.get(name, -1) for name in rule.symbols), default=-1)].append(rule)
        tasks: list[Block | Rule] = list(after[-1])
        for index, block in enumerate(self.plan.blocks):
            tasks += (block, *after.get(index, ()))
        return tuple(tasks)

    @cached_property
    def limits(self) -> tuple[Rule, ...]:
        """The method's limits of use. Where it marks no check as a limit, all its checks count."""
        of_methods = [rule for rule in self.model.rules if not rule.scope.is_spec]
        marking = {rule.scope.file.path for rule in of_methods if rule.limit}
        unmarked = [
            rule
            for rule in of_methods
            if rule.scope.file.path not in marking
            and not (rule.scope.method and rule.scope.method.in_library)
        ]
        return (*(rule for rule in self.model.rules if rule.limit), *unmarked)
