"""Recognising the copies of one formula that the rows of a table hold, so that it is studied once."""

from typing import assert_never

from calcreport.expression.tree import (
    Applied,
    Call,
    Compare,
    Group,
    Logic,
    Lookup,
    Negate,
    Node,
    Not,
    Number,
    Over,
    Pi,
    Power,
    Product,
    Running,
    Sum,
    Symbol,
    is_bare_zero,
    walk,
)

Shape = tuple[object, ...]


def shape_of(*roots: Node) -> Shape:
    """Equal only for formulas that are the same but for their symbols' names, taken in reading order.

    Copies share their numbers and tables, which are told by identity. So keep a shape no longer than its
    formula.
    """
    places: dict[str, int] = {}
    return tuple(
        [
            places.setdefault(node.name, len(places)) if isinstance(node, Symbol) else _mark(node)
            for node in walk(*roots)
        ]
    )


def _mark(node: Node) -> object:
    """All that a node holds, apart from its children."""
    match node:
        case Product() | Sum() | Compare():
            return type(node), node.operators
        case Number():
            return Number, id(node)
        case Applied():
            return Applied, node.name, tuple(map(is_bare_zero, node.arguments))
        case Power() | Group() | Negate() | Not() | Pi() | Symbol():
            return type(node)
        case Call():
            return type(node), node.function, len(node.arguments)
        case Logic():
            return Logic, node.operator, len(node.operands)
        case Lookup():
            return Lookup, node.function, id(node.table), node.column, node.across is None
        case Running():
            return Running, node.name, node.level
        case Over():
            return Over, node.function, node.variable.name, node.variable.level, len(node.limits)
        case _:
            assert_never(node)
