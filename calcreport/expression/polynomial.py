"""An equation that is a ratio of polynomials in one unknown, as plain data with its known values put in.

This is what sympy is given, and what its roots are cached by. It holds no text of the user's.
"""

from collections.abc import Mapping, Sequence
from typing import Any

from calcreport.expression.degree import Degree, degree_in, simplified
from calcreport.expression.evaluation import evaluate
from calcreport.expression.tree import Negate, Node, Power, Product, Relation, Sum, Symbol

# A float is a known value. An int stands for the unknown (0) or for an earlier line (from 1). A tuple is
# ("+", signs, *terms), ("*", signs, *factors) or ("^", whole exponent, base).
Term = float | int | tuple[Any, ...]


class NotPolynomial(Exception):
    pass


def is_rational(unknown: str, sequence: Sequence[tuple[str, Node]], closing: Relation) -> bool:
    names = {unknown, *(name for name, _ in sequence)}
    formulas = [*(formula for _, formula in sequence), closing.left, closing.right]
    return all(degree_in(formula, names) <= Degree.RATIONAL for formula in formulas)


def polynomial_lines(
    unknown: str, sequence: Sequence[tuple[str, Node]], closing: Relation, values: Mapping[str, float]
) -> tuple[Term, ...]:
    """A line for each step of the sequence, then one for the closing equation's left side less its right.

    Raises NotPolynomial where an exponent is not whole, and Undefined where a known part has no value.
    """
    places = {name: place for place, name in enumerate((unknown, *(name for name, _ in sequence)))}
    formulas = [*(formula for _, formula in sequence), Sum((closing.left, closing.right), ("-",))]
    return tuple(_term(formula, places, values) for formula in formulas)


def _term(node: Node, places: Mapping[str, int], values: Mapping[str, float]) -> Term:
    node = simplified(node, values)
    if isinstance(node, Symbol) and node.name in places:
        return places[node.name]
    if isinstance(node, Negate):
        return "+", "-", _term(node.operand, places, values)
    if isinstance(node, Sum | Product):
        head = "+" if isinstance(node, Sum) else "*"
        return head, head + "".join(node.operators), *(_term(each, places, values) for each in node.operands)
    if isinstance(node, Power) and degree_in(node.base, places.keys()):
        exponent = evaluate(node.exponent, values)
        if exponent % 1:
            raise NotPolynomial
        return "^", int(exponent), _term(node.base, places, values)
    return float(evaluate(node, values))
