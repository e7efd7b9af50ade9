"""Adding and comparing floats, with allowance for their rounding."""

import math

# Values this close are equal: 6 in and 152.4 mm differ in their last bit.
TOLERANCE = 1e-11
# A sum smaller than this fraction of its largest term is only rounding error.
NOISE = 2e-15


class Undefined(ArithmeticError):
    """A formula has no finite, real value. The message says why, in an engineer's words."""


def total(*terms: float) -> float:
    result = 0.0
    for term in terms:
        result += term
    return 0.0 if abs(result) < NOISE * max(map(abs, terms)) else result


def compare(left: float, operator: str, right: float) -> bool:
    if math.isclose(left, right, rel_tol=TOLERANCE):
        return operator in ("<=", ">=", "==")
    return operator == "!=" or (operator[0] == "<" and left < right) or (operator[0] == ">" and left > right)
