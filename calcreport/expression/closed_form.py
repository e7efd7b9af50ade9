"""The integral of a polynomial, as a formula in the author's own symbols.

Sympy does the algebra on generated names. Its answers are cached by the formula's shape, so a warm build
does not import it.
"""

import json
import math
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

from calcreport.expression.functions import RANGE_FUNCTIONS, entry_of
from calcreport.expression.tree import (
    Call,
    Group,
    Negate,
    Node,
    Number,
    Over,
    Power,
    Product,
    Running,
    Sum,
    ungrouped,
    varies_with,
)
from calcreport.storage import cached

_HIGHEST_POWER = 8
# A longer closed form is harder to check than a table of ordinates.
_MOST_TERMS = 10
_MOST_TERMS_TO_EXPAND = 500

# "x", a whole number, ("c", the number of a constant), or an operation and its operands.
_Shape = str | int | tuple[Any, ...]


class _NoPolynomial(Exception):
    pass


@lru_cache(maxsize=256)
def closed_form(node: Over) -> Node | None:
    """The closed form of the integral of a short polynomial. None for any other node."""
    if RANGE_FUNCTIONS[node.function].kind != "area":
        return None
    constants: list[Node] = []
    try:
        shape = _shape(node.body, node.variable, constants)
    except _NoPolynomial:
        return None
    if _count_terms(shape) > _MOST_TERMS_TO_EXPAND:
        return None
    key = Path(__file__).read_text("utf-8") + repr(shape)
    terms = json.loads(cached("integrals", key, lambda: _integrated(shape, len(constants))))
    if not 0 < len(terms) <= _MOST_TERMS or all(map(_is_zero, node.limits)):
        return None
    parts = [_term(node, constants, abs(above), *rest) for above, *rest in terms]
    first = parts[0] if terms[0][0] > 0 else Negate(parts[0])
    signs = tuple("+" if above > 0 else "-" for above, *_ in terms[1:])
    return Sum((first, *parts[1:]), signs) if signs else first


def polynomial_degree(node: Node, variable: Running) -> float:
    """A bound on the formula's degree in a running variable. Infinite where it is no polynomial."""
    if not varies_with(node, variable):
        return 0
    match node:
        case Running():
            return 1
        case Group(inner) | Negate(inner):
            return polynomial_degree(inner, variable)
        case Sum(operands):
            return max(polynomial_degree(each, variable) for each in operands)
        case Product(operands, operators):
            degrees = zip(
                ("*", *operators), (polynomial_degree(each, variable) for each in operands), strict=True
            )
            return sum(math.inf if degree and sign == "/" else degree for sign, degree in degrees)
        case Power(base, Number(digits, unit)) if digits.isdigit() and not unit.text and float(digits):
            return polynomial_degree(base, variable) * float(digits)
        case Over(function, body, own, limits) if RANGE_FUNCTIONS[function].kind == "area":
            reach = max(1, *(polynomial_degree(each, variable) for each in limits))
            return polynomial_degree(body, variable) + (polynomial_degree(body, own) + 1) * reach
    return math.inf


def _shape(node: Node, variable: Running, constants: list[Node]) -> _Shape:
    inner = ungrouped(node)
    if isinstance(inner, Number) and inner.digits.isdigit() and not inner.unit.text and inner.si < 1000:
        return int(inner.digits)
    if not (varies_with(inner, variable) or isinstance(inner, Product | Negate)):
        if node not in constants:
            constants.append(node)
        return "c", constants.index(node)
    match inner:
        case Running():
            return "x"
        case Negate(operand):
            return "+", "-", _shape(operand, variable, constants)
        case Sum(operands, operators) | Product(operands, operators):
            head = "+" if isinstance(inner, Sum) else "*"
            signs = head + "".join(operators)
            if any(s == "/" and varies_with(o, variable) for s, o in zip(signs, operands, strict=True)):
                raise _NoPolynomial
            return head, signs, *(_shape(each, variable, constants) for each in operands)
        case Power(base, Number(digits, unit)) if digits.isdigit() and not unit.text:
            if int(digits) <= _HIGHEST_POWER:
                return "^", int(digits), _shape(base, variable, constants)
        case Over() if closed := closed_form(inner):
            return _shape(closed, variable, constants)
        case Call(_, arguments) if reading := entry_of(inner).reading:
            return _shape(reading.written_out(*arguments), variable, constants)
    raise _NoPolynomial


def _count_terms(shape: _Shape) -> int:
    """A bound on the work of multiplying it out."""
    if not isinstance(shape, tuple) or shape[0] == "c":
        return 1
    head, detail, *parts = shape
    counts = [_count_terms(part) for part in parts]
    if head == "^":
        count = max(math.comb(counts[0] + detail - 1, detail), counts[0] * detail)
    else:
        count = sum(counts) if head == "+" else math.prod(counts)
    return min(count, _MOST_TERMS_TO_EXPAND + 1)


def _integrated(shape: _Shape, count: int) -> bytes:
    """Each term, in JSON: its coefficient's top and bottom, the power of x, and that of each constant."""
    import sympy

    x, constants = sympy.Symbol("x"), sympy.symbols(f"c:{count}")

    def built(part: _Shape) -> Any:
        if not isinstance(part, tuple):
            return x if part == "x" else sympy.Integer(part)
        head, detail, *rest = part
        if head == "c":
            return constants[detail]
        if head == "^":
            return built(rest[0]) ** detail
        signed = zip(detail, map(built, rest), strict=True)
        if head == "+":
            return sympy.Add(*(each if sign == "+" else -each for sign, each in signed))
        return sympy.Mul(*(each if sign == "*" else 1 / each for sign, each in signed))

    integrand, terms = built(shape), []
    if integrand.has(sympy.zoo, sympy.nan):
        return b"[]"
    for term in sympy.Add.make_args(sympy.expand(sympy.Poly(integrand, x).integrate().as_expr())):
        ratio, rest = term.as_coeff_Mul()
        powers = rest.as_powers_dict()
        terms.append([int(ratio.p), int(ratio.q), *(int(powers.get(each, 0)) for each in (x, *constants))])
    return json.dumps(sorted((term for term in terms if term[0]), key=lambda term: term[2])).encode()


def _term(node: Over, constants: Sequence[Node], above: int, below: int, power: int, *powers: int) -> Node:
    start, end = node.limits
    span: Node = _raised(end, power)
    if not _is_zero(start):
        lower = _raised(start, power)
        span = Negate(lower) if _is_zero(end) else Group(Sum((span, lower), ("-",)))
    factors = list(zip(constants, powers, strict=True))
    top = [*_whole(above), *(_raised(each, n) for each, n in factors if n > 0), span]
    bottom = [*_whole(below), *(_raised(each, -n) for each, n in factors if n < 0)]
    if bottom:
        return Product((*top, _product(bottom)), (*"*" * (len(top) - 1), "/"))
    return _product(top)


def _whole(number: int) -> list[Node]:
    return [Number(str(number))] if number != 1 else []


def _product(factors: Sequence[Node]) -> Node:
    return Product(tuple(factors), ("*",) * (len(factors) - 1)) if len(factors) > 1 else factors[0]


def _raised(base: Node, power: int) -> Node:
    return base if power == 1 else Power(base, Number(str(power)))


def _is_zero(limit: Node) -> bool:
    return isinstance(limit, Number) and not limit.si
