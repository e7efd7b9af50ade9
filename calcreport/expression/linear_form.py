"""The coefficients of a formula that is linear in its unknowns."""

from collections import defaultdict
from collections.abc import Mapping, Set

from calcreport.expression.arithmetic import Undefined, total
from calcreport.expression.degree import simplified
from calcreport.expression.evaluation import evaluate
from calcreport.expression.tree import Negate, Node, Product, Sum, Symbol

# The key of the term that holds no unknown.
CONSTANT = ""

LinearForm = dict[str, float]


def linear_form(node: Node, unknowns: Set[str], values: Mapping[str, float]) -> LinearForm:
    """Each unknown's coefficient, and the CONSTANT term. Raises Undefined where one has no value."""
    node = simplified(node, values)
    if isinstance(node, Symbol) and node.name in unknowns:
        return {node.name: 1.0}
    if isinstance(node, Negate):
        return {name: -value for name, value in linear_form(node.operand, unknowns, values).items()}
    if isinstance(node, Sum):
        terms = defaultdict(list)
        for sign, operand in zip(("+", *node.operators), node.operands, strict=True):
            for name, value in linear_form(operand, unknowns, values).items():
                terms[name].append(value if sign == "+" else -value)
        return {name: total(*parts) for name, parts in terms.items()}
    if isinstance(node, Product):
        return _product(node, unknowns, values)
    return {CONSTANT: evaluate(node, values)}


def _product(product: Product, unknowns: Set[str], values: Mapping[str, float]) -> LinearForm:
    scale, varying = 1.0, {CONSTANT: 1.0}
    for sign, operand in zip(("*", *product.operators), product.operands, strict=True):
        form = linear_form(operand, unknowns, values)
        if form.keys() != {CONSTANT}:
            varying = form
        elif sign == "*":
            scale *= form[CONSTANT]
        elif form[CONSTANT]:
            scale /= form[CONSTANT]
        else:
            raise Undefined("it divides by zero")
    return {name: value * scale for name, value in varying.items()}
