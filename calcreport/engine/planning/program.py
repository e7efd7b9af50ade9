"""A plan, compiled: made once, and run for every case."""

from collections import defaultdict
from collections.abc import Mapping
from functools import cached_property

from calcreport.engine.planning.missing_inputs import MissingInputs
from calcreport.engine.planning.plan import Assignment, Block, Loop, Plan
from calcreport.errors import Location
from calcreport.expression.compiler import Compiled, Compiler, LoopFactory
from calcreport.expression.tree import Node
from calcreport.model.system import Model, Rule


def closing_sides(loop: Loop) -> list[Node]:
    return [side for equation in loop.closing for side in (equation.relation.left, equation.relation.right)]


class Program:
    def __init__(self, model: Model, plan: Plan, targets: Mapping[str, Location]) -> None:
        """`targets` must evaluate, and so must all that they rest on. The rest is optional."""
        self.model, self.plan = model, plan
        self.missing_inputs = MissingInputs(model, plan)
        self.missing_inputs.require(targets)
        self.required = frozenset(plan.dependencies_of(targets))
        loops = [block for block in plan.blocks if isinstance(block, Loop)]
        self.assignments = [
            step
            for block in plan.blocks
            for step in (block.sequence if isinstance(block, Loop) else [block])
            if isinstance(step, Assignment)
        ]
        self.sides = [side for loop in loops for side in closing_sides(loop)]
        self.compiler = Compiler([*(step.isolated.formula for step in self.assignments), *self.sides])
        self.evaluators: dict[Assignment, Compiled] = {
            step: self.compiler.evaluator(step.isolated.formula) for step in self.assignments
        }
        self.loops: dict[Loop, tuple[LoopFactory, int]] = {loop: self._compiled(loop) for loop in loops}

    def _compiled(self, loop: Loop) -> tuple[LoopFactory, int]:
        """The loop's function, and the effort of one call."""
        sequence = [(step.name, step.isolated.formula) for step in loop.sequence]
        sides = closing_sides(loop)
        size = sum(map(self.compiler.size, [*(formula for _, formula in sequence), *sides]))
        return self.compiler.loop(loop.guesses, sequence, sides), size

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
        """The method's limits of use. A method that marks none of its checks as one means them all."""
        of_methods = [rule for rule in self.model.rules if not rule.scope.is_spec]
        marking = {id(rule.scope.file) for rule in of_methods if rule.limit}
        unmarked = [
            rule
            for rule in of_methods
            if id(rule.scope.file) not in marking and not (rule.scope.method and rule.scope.method.in_library)
        ]
        return (*(rule for rule in self.model.rules if rule.limit), *unmarked)
