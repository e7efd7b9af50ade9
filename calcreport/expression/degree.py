"""Telling whether a formula is linear in some unknowns, or a ratio of polynomials in them."""

from collections.abc import Mapping, Set
from enum import IntEnum

from calcreport.expression.evaluation import holds
from calcreport.expression.functions import branches, entry_of
from calcreport.expression.isolation import constant_value
from calcreport.expression.tree import Call, Group, Negate, Node, Power, Product, Sum, Symbol, children


class Degree(IntEnum):
    CONSTANT = 0
    LINEAR = 1
    # A ratio of polynomials, provided that the exponents which are symbols turn out to be whole.
    RATIONAL = 2
    OTHER = 3


def degree_in(node: Node, unknowns: Set[str]) -> Degree:
    if isinstance(node, Symbol):
        return Degree.LINEAR if node.name in unknowns else Degree.CONSTANT
    parts = [degree_in(child, unknowns) for child in children(node)]
    highest = max(parts, default=Degree.CONSTANT)
    if not highest or isinstance(node, Group | Negate | Sum) or is_sum_call(node):
        return highest
    if isinstance(node, Product):
        signs = [sign for sign, part in zip(("*", *node.operators), parts, strict=True) if part]
        return highest if signs == ["*"] else max(highest, Degree.RATIONAL)
    if isinstance(node, Power) and not parts[1] and (constant_value(node.exponent) or 0) % 1 == 0:
        return max(highest, Degree.RATIONAL)
    if isinstance(node, Call) and entry_of(node).conditional:
        # A condition that holds an unknown has the degree OTHER.
        return highest
    return Degree.OTHER


def is_sum_call(node: Node) -> bool:
    return isinstance(node, Call) and node.function == "sum"


def simplified(node: Node, values: Mapping[str, float]) -> Node:
    """The node without its brackets, with sum() as a Sum, and with a conditional as the branch taken."""
    while True:
        if isinstance(node, Group):
            node = node.inner
        elif isinstance(node, Call) and entry_of(node).conditional:
            pairs, otherwise = branches(node.arguments)
            node = next((value for test, value in pairs if holds(test, values)), otherwise)
        elif isinstance(node, Call) and is_sum_call(node):
            return Sum(node.arguments, ("+",) * (len(node.arguments) - 1))
        else:
            return node
