"""Where a formula changes branch: at max, min, abs and if. A slope says nothing of the branch not taken."""

import contextlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcreport.expression import evaluate, holds
from calcreport.expression.functions import Undefined, branches, entry_of
from calcreport.expression.tree import Call, Compare, Node, Over, Sum, children, walk_outside_ranges


@dataclass(frozen=True)
class Switch:
    call: Call
    # A formula whose sign decides the branch.
    gap: Node


def switches_in(node: Node, values: Mapping[str, float]) -> Iterator[Switch]:
    """Those that bear on the node's value. One inside a branch that is not taken does not."""
    inner = node.limits if isinstance(node, Over) else children(node)
    with contextlib.suppress(Undefined):
        if isinstance(node, Call) and entry_of(node).conditional:
            inner = _worked_parts(node, values)
            comparisons = (
                each for test in inner[:-1] for each in walk_outside_ranges(test) if isinstance(each, Compare)
            )
            for each in comparisons:
                yield from (Switch(node, gap) for gap in map(difference, each.operands, each.operands[1:]))
        elif isinstance(node, Call) and node.function in ("abs", "sign"):
            yield Switch(node, inner[0])
        elif isinstance(node, Call) and node.function in ("max", "min"):
            value = evaluate(node, values)
            chosen = next(each for each in inner if evaluate(each, values) == value)
            yield from (Switch(node, difference(chosen, each)) for each in inner if each is not chosen)
    for child in inner:
        yield from switches_in(child, values)


def _worked_parts(call: Call, values: Mapping[str, float]) -> tuple[Node, ...]:
    """The conditions that were tested, then the value that was taken."""
    pairs, otherwise = branches(call.arguments)
    tested = []
    for test, value in pairs:
        tested.append(test)
        if holds(test, values):
            return *tested, value
    return *tested, otherwise


def difference(left: Node, right: Node) -> Node:
    return Sum((left, right), ("-",))
