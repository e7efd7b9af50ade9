"""The value of a power that holds symbols, for the check of dimensions.

The dimensions in P_1*V_1^k = P_2*V_2^k must cancel whatever k is. So each symbol in a power is given a
fraction of some 40 digits, and the arithmetic is exact: what cancels at such a value cancels at every value.
"""

import hashlib
from fractions import Fraction
from typing import assert_never

from calcreport.expression.isolation import constant_value
from calcreport.expression.text import to_text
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
    Running,
    Sum,
    Symbol,
)
from calcreport.units.model import Dimension

# No power that an author types gives a denominator near this.
_LEAST_GENERIC = 10**24


def constant_power(exponent: Node) -> Fraction | None:
    """The fraction that a power with no symbols stands for: 1/3 for 0.3333333."""
    value = constant_value(exponent)
    return None if value is None else Fraction(value).limit_denominator(10_000)


def generic_power(exponent: Node) -> Fraction:
    """The power's exact value where each symbol, and each function of one, is an arbitrary fraction."""
    if (constant := constant_power(exponent)) is not None:
        return constant
    match exponent:
        case Group(inner):
            return generic_power(inner)
        case Negate(operand):
            return -generic_power(operand)
        case Sum(operands, operators):
            terms = zip(("+", *operators), map(generic_power, operands), strict=True)
            return sum((term if sign == "+" else -term for sign, term in terms), Fraction(0))
        case Product(operands, operators):
            product = Fraction(1)
            for sign, factor in zip(("*", *operators), map(generic_power, operands), strict=True):
                if sign == "/" and not factor:
                    return _arbitrary(exponent)
                product = product * factor if sign == "*" else product / factor
            return product
        case (
            Symbol()
            | Number()
            | Pi()
            | Power()
            | Call()
            | Lookup()
            | Running()
            | Over()
            | Compare()
            | Logic()
            | Not()
        ):
            return _arbitrary(exponent)
        case _:
            assert_never(exponent)


def _arbitrary(node: Node) -> Fraction:
    digest = hashlib.sha256(to_text(node).encode()).digest()
    return Fraction(int.from_bytes(digest[:16]) | 1, int.from_bytes(digest[16:]) | 1)


def is_generic(dimension: Dimension) -> bool:
    """Whether it holds an arbitrary fraction, and so would change with the symbols of a power."""
    return any(exponent.denominator > _LEAST_GENERIC for exponent in dimension.exponents)
