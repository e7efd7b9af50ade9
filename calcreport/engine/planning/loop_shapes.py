"""What the form of a loop with one guess shows: where it may have poles and jumps, and whether it repeats."""

import math
from collections.abc import Iterator
from dataclasses import dataclass

from calcreport.engine.planning.plan import Assignment, Loop
from calcreport.expression.degree import Degree, degree_in
from calcreport.expression.functions import entry_of
from calcreport.expression.functions.entry import Repeating
from calcreport.expression.isolation import Isolated, constant_value, factors_of, isolate
from calcreport.expression.tree import (
    Call,
    Compare,
    Negate,
    Node,
    Number,
    Over,
    Power,
    Product,
    Relation,
    Symbol,
    map_children,
    symbol_names,
    ungrouped,
    walk,
    walk_outside_ranges,
)

_MOST_BREAKS = 12
_ZERO = Number("0")


def breaks_of(loop: Loop) -> list[Relation]:
    """Equations that hold where the loop has a pole or a jump: a divisor is zero, or a condition turns."""
    formulas = {step.name: step.isolated.formula for step in loop.sequence}
    inside, followed = set(loop.names), set(loop.guesses)

    def zeros(node: Node) -> Iterator[Relation]:
        node = ungrouped(node)
        if isinstance(node, Symbol):
            # The scan already looks closely around a guess of zero.
            if node.name in inside and node.name not in followed:
                followed.add(node.name)
                yield from zeros(formulas[node.name])
        elif isinstance(node, Product):
            yield from (zero for factor, above in factors_of(node) if above for zero in zeros(factor))
        elif isinstance(node, Negate | Power):
            yield from zeros(node.operand if isinstance(node, Negate) else node.base)
        elif isinstance(node, Call) and entry_of(node).keeps_zeros:
            yield from zeros(node.arguments[0])
        else:
            yield Relation(node, _ZERO)

    found: list[Relation] = []
    for node in walk_outside_ranges(*loop.formulas):
        if isinstance(node, Product):
            found += (zero for factor, above in factors_of(node) if not above for zero in zeros(factor))
        elif isinstance(node, Power) and (constant_value(node.exponent) or 0) < 0:
            found += zeros(node.base)
        elif isinstance(node, Call) and (repeating := entry_of(node).repeating):
            if repeating.poles_at_zeros_of:
                found.append(Relation(Call(repeating.poles_at_zeros_of, node.arguments), _ZERO))
        elif isinstance(node, Compare):
            found += map(Relation, node.operands, node.operands[1:])
    moving = (each for each in found if inside.intersection(symbol_names(each.left, each.right)))
    return list(dict.fromkeys(moving))[:_MOST_BREAKS]


def dividing_steps(loop: Loop) -> list[Assignment]:
    """The steps that were rearranged so that they divide by one of the loop's own symbols."""

    def divides(formula: Node) -> bool:
        products = (node for node in walk(formula) if isinstance(node, Product))
        divisors = (factor for product in products for factor, above in factors_of(product) if not above)
        return not set(loop.names).isdisjoint(symbol_names(*divisors))

    return [step for step in loop.sequence if step.isolated.rearranged and divides(step.isolated.formula)]


@dataclass(frozen=True)
class Periodic:
    """A loop whose guess stands only inside periodic functions, so that its roots repeat without end."""

    # Each different call. Its argument is linear in the guess.
    calls: tuple[Call, ...]
    # The formula for the principal value, where the guess stands once.
    inverse: Assignment | None

    def is_principal(self, angle: float) -> bool:
        """`angle` is the argument of the one call. With several different calls, no value is principal."""
        repeating = _repeating(self.calls[0])
        start = repeating.principal_from
        # At the ends, a double root is found less exactly. But tan has its poles there, with a root beyond.
        slack = 0 if repeating.between_poles else 1e-7
        return len(self.calls) == 1 and start - slack <= angle <= start + math.pi + slack


def _repeating(call: Call) -> Repeating:
    repeating = entry_of(call).repeating
    assert repeating
    return repeating


def periodic_form(loop: Loop) -> Periodic | None:
    guess, inside = loop.guesses[0], set(loop.names)
    calls: dict[Call, None] = {}
    stand_in = Symbol("")

    def without_calls(node: Node) -> Node:
        if isinstance(node, Call) and entry_of(node).repeating:
            is_linear = degree_in(node.arguments[0], {guess}) == Degree.LINEAR
            if is_linear and inside.intersection(symbol_names(node)) == {guess}:
                calls[node] = None
                return stand_in
        return node if isinstance(node, Over) else map_children(node, without_calls)

    rest = [without_calls(formula) for formula in loop.formulas]
    if guess in symbol_names(*rest):
        return None
    call = next(iter(calls))
    inverse, undoing = None, _repeating(call).principal_inverse
    if not loop.sequence and undoing and (value := isolate(Relation(*rest), "", set())):
        angle = Call(undoing, (ungrouped(value.formula),))
        if solved := isolate(Relation(call.arguments[0], angle), guess, set()):
            inverse = Assignment(guess, loop.closing[0], Isolated(solved.formula, rearranged=True))
    return Periodic(tuple(calls), inverse)
