"""Rearranging an equation for a symbol that stands in it once, by undoing one operation at a time.

This works on the author's tree, so that the rearranged line keeps their order, brackets and digits.
"""

from collections.abc import Set
from typing import assert_never

from calcreport.expression.arithmetic import Undefined
from calcreport.expression.evaluation import evaluate
from calcreport.expression.functions import entry_of
from calcreport.expression.tree import (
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
    Relation,
    Running,
    Sum,
    Symbol,
    symbol_names,
    ungrouped,
    walk,
)
from calcreport.read_only import read_only

_ONE = Number("1")

# A term or a factor, and whether it is added or multiplied (True) or subtracted or divided (False).
_Part = tuple[Node, bool]


@read_only(slots=True)
class Isolated:
    formula: Node
    rearranged: bool
    # Undoing a root or an inverse angle can give a value that does not satisfy the equation.
    needs_verifying: bool = False


def isolate(
    relation: Relation, name: str, never_negative: Set[str], dimensioned_powers: Set[Node] = frozenset()
) -> Isolated | None:
    """The one formula for `name`, or None where there is none or there may be several.

    The base of each of `dimensioned_powers`, such as V^k, is taken to be positive, as it must be for most k.
    """
    if isinstance(relation.left, Symbol) and relation.left.name == name:
        return None if name in symbol_names(relation.right) else Isolated(relation.right, False)
    occurrences = sum(isinstance(n, Symbol) and n.name == name for n in walk(relation.left, relation.right))
    if occurrences != 1:
        return None
    side, other = relation.left, relation.right
    if name not in symbol_names(side):
        side, other = other, side
    rearranged = needs_verifying = False
    while not isinstance(side := ungrouped(side), Symbol):
        is_positive = isinstance(side, Power) and (
            _is_never_negative(side.base, never_negative) or side in dimensioned_powers
        )
        undone = _undo(side, other, name, is_positive)
        if undone is None:
            return None
        rearranged = True
        needs_verifying |= not isinstance(side, Sum | Negate)
        side, other = undone
    return Isolated(other, rearranged, needs_verifying)


def constant_value(node: Node) -> float | None:
    try:
        return None if symbol_names(node) else evaluate(node, {})
    except Undefined:
        return None


def _undo(side: Node, other: Node, name: str, base_is_positive: bool) -> tuple[Node, Node] | None:
    match side:
        case Negate(operand):
            return operand, _sum([(term, not added) for term, added in _terms(other)])
        case Sum():
            unknown, parts = _move_across(_terms(side), _terms(other), name)
            return unknown, _sum(parts)
        case Product():
            unknown, parts = _move_across(factors_of(side), factors_of(other), name)
            return unknown, _quotient(parts)
        case Power(base, exponent) if name in symbol_names(exponent):
            return exponent, _quotient([(Call("ln", (other,)), True), (Call("ln", (base,)), False)])
        case Power(base, exponent):
            root = _undo_power(exponent, other, base_is_positive)
            return (base, root) if root else None
        case Call(_, arguments):
            first, *rest = arguments
            inverse = entry_of(side).inverse
            return (first, inverse(other, *rest)) if inverse and name in symbol_names(first) else None
        case (
            Number() | Symbol() | Pi() | Group() | Lookup() | Running() | Over() | Compare() | Logic() | Not()
        ):
            return None
        case _:
            assert_never(side)


def _undo_power(exponent: Node, other: Node, base_is_positive: bool) -> Node | None:
    power = constant_value(exponent)
    if (power is None or power % 2 == 0) and not base_is_positive:
        return None
    if power == 2:
        return Call("sqrt", (ungrouped(other),))
    if power is not None and power > 2 and power % 1 == 0:
        return Call("root", (ungrouped(other), ungrouped(exponent)))
    if power is not None and power < 0 and power % 2 == 1:
        return Call("root", (_quotient([(other, False)]), Number(f"{-power:.0f}")))
    return Power(other, Group(_quotient([(factor, not above) for factor, above in factors_of(exponent)])))


def _is_never_negative(node: Node, names: Set[str]) -> bool:
    match node:
        case Symbol(name):
            return name in names
        case Number():
            return node.si >= 0
        case Pi():
            return True
        case Call():
            return entry_of(node).never_negative
        case Group(inner) | Power(inner):
            return _is_never_negative(inner, names)
        case Product(operands, operators) | Sum(operands, operators):
            return "-" not in operators and all(_is_never_negative(operand, names) for operand in operands)
        case Negate() | Lookup() | Running() | Over() | Compare() | Logic() | Not():
            return False
        case _:
            assert_never(node)


def _move_across(side: list[_Part], other: list[_Part], name: str) -> tuple[Node, list[_Part]]:
    unknown, positive = next(part for part in side if name in symbol_names(part[0]))
    rest = [(node, sense) for node, sense in side if node is not unknown]
    if positive:
        return unknown, other + [(node, not sense) for node, sense in rest]
    return unknown, rest + [(node, not sense) for node, sense in other]


def _terms(node: Node) -> list[_Part]:
    inner = ungrouped(node)
    if isinstance(inner, Sum):
        signed = zip(("+", *inner.operators), inner.operands, strict=True)
        return [(term, sign == "+") for sign, term in signed]
    return [(inner.operand, False)] if isinstance(inner, Negate) else [(node, True)]


def factors_of(node: Node) -> list[_Part]:
    """Each factor of a product, through its brackets, and whether it stands above the line."""
    inner = ungrouped(node)
    if not isinstance(inner, Product):
        return [(node, True)]
    return [
        (factor, above == (operator == "*"))
        for operator, operand in zip(("*", *inner.operators), inner.operands, strict=True)
        for factor, above in factors_of(operand)
    ]


def _sum(parts: list[_Part]) -> Node:
    terms = [part for part in parts if part[0] != Number("0")] or parts[:1]
    (first, added), *rest = terms
    first = first if added else Negate(first)
    if not rest:
        return first
    return Sum((first, *(term for term, _ in rest)), tuple("+" if added else "-" for _, added in rest))


def _quotient(parts: list[_Part]) -> Node:
    above = _product([factor for factor, is_above in parts if is_above])
    below = _product([factor for factor, is_above in parts if not is_above])
    if below == _ONE:
        return above
    if isinstance(above, Product):
        return Product((*above.operands, below), (*above.operators, "/"))
    return Product((above, below), ("/",))


def _product(factors: list[Node]) -> Node:
    """The product of the factors, with plain numbers first and without factors of 1."""
    ordered = sorted((f for f in factors if f != _ONE), key=lambda f: not isinstance(f, Number | Pi))
    if len(ordered) < 2:
        return ordered[0] if ordered else _ONE
    return Product(tuple(ordered), ("*",) * (len(ordered) - 1))
