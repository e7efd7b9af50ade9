"""A tree as text in the expression grammar, which parses back to the same value."""

from collections.abc import Callable
from typing import assert_never

from calcreport.expression.functions import written_arguments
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
    Precedence,
    Product,
    Relation,
    Running,
    Sum,
    Symbol,
    precedence,
)


def relation_text(relation: Relation) -> str:
    return f"{to_text(relation.left)} = {to_text(relation.right)}"


def to_text(node: Node) -> str:
    match node:
        case Number(word=text) if text:
            return f"'{text}'" if '"' in text else f'"{text}"'
        case Number(digits, unit):
            return f"{digits} [{unit.text}]" if unit.text else digits
        case Symbol(name) | Running(name):
            return name
        case Pi():
            return "pi"
        case Applied(_, name, arguments):
            return f"{name}({', '.join(map(to_text, arguments))})"
        case Over(function, body, variable, limits):
            return f"{function}({', '.join(map(to_text, (body, variable, *limits)))})"
        case Lookup(function, table, _, key, across) if across:
            return f"{function}({table.name}, {to_text(key)}, {to_text(across)})"
        case Group(inner):
            return f"({to_text(inner)})"
        case Negate(operand):
            return f"-{_later(operand, Precedence.POWER)}"
        case Sum():
            return _chain(node, " ", _later)
        case Product():
            return _chain(node, "", _later)
        case Compare():
            return _chain(node, " ", _operand)
        case Power(base, exponent):
            quantity = isinstance(base, Number) and base.unit.text
            below = f"({to_text(base)})" if quantity else _operand(base, Precedence.ATOM)
            return f"{below}^{_later(exponent, Precedence.POWER)}"
        case Call(function):
            return f"{function}({', '.join(map(to_text, written_arguments(node)))})"
        case Lookup(function, table, column, key):
            return f"{function}({table.name}.{table.columns[column]}, {to_text(key)})"
        case Logic(operator, operands):
            return f" {operator} ".join(_operand(operand, precedence(node) + 1) for operand in operands)
        case Not(operand):
            return f"not {_operand(operand, Precedence.NOT)}"
        case _:
            assert_never(node)


def _chain(node: Sum | Product | Compare, gap: str, later: Callable[[Node, int], str]) -> str:
    level = precedence(node)
    pieces = [_operand(node.operands[0], level)]
    pieces += (
        f"{gap}{operator}{gap}{later(operand, level + 1)}"
        for operator, operand in zip(node.operators, node.operands[1:], strict=True)
    )
    if (
        len(pieces) > 1
        and pieces[0].isdigit()
        and node.operators[0] == "/"
        and _whole_quantity(node.operands[1])
    ):
        # 1/2 [in] would read as a fraction of an inch.
        pieces[1] = f"/({to_text(node.operands[1])})"
    return "".join(pieces)


def _whole_quantity(node: Node) -> bool:
    return isinstance(node, Number) and bool(node.unit.text) and node.digits.isdigit()


def _operand(node: Node, least: int) -> str:
    return to_text(node) if precedence(node) >= least else f"({to_text(node)})"


def _later(node: Node, least: int) -> str:
    """The text of an operand that follows an operator. It is bracketed if it starts with a minus sign."""
    text = _operand(node, least)
    return f"({text})" if text.startswith("-") else text
