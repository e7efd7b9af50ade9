"""The arithmetic of the language, on floats. What is not real raises ArithmeticError or ValueError."""

import math
from collections.abc import Callable
from dataclasses import dataclass

# Values this close are equal: 6 in and 152.4 mm differ in their last bit.
TOLERANCE = 1e-11
# What is left of a sum, below this part of its largest term, is only the rounding of its terms.
NOISE = 2e-15
# However large a value is, it counts as a whole number only within this of one.
MOST_SNAP = 1e-6


class Undefined(ArithmeticError):
    """Carries a reason in an engineer's words."""


def total(*terms: float) -> float:
    result = 0.0
    for term in terms:
        result += term
    return 0.0 if abs(result) < NOISE * max(map(abs, terms)) else result


def compare(left: float, operator: str, right: float) -> bool:
    if math.isclose(left, right, rel_tol=TOLERANCE):
        return operator in ("<=", ">=", "==")
    return operator == "!=" or (operator[0] == "<" and left < right) or (operator[0] == ">" and left > right)


def _snapped(value: float) -> float:
    nearest = round(value)
    return nearest if abs(value - nearest) <= min(TOLERANCE * abs(value), MOST_SNAP) else value


def _round(value: float, places: float = 0) -> float:
    """Halves go away from zero, as on paper and in spreadsheets."""
    if places != int(places):
        raise Undefined("it rounds to a number of places that is not whole")
    scale = math.pow(10, places)
    return math.copysign(math.floor(_snapped(abs(value) * scale + 0.5)), value) / scale


def _root(value: float, degree: float) -> float:
    if value < 0 and degree % 2 == 1:
        return -math.pow(-value, 1 / degree)
    return math.pow(value, 1 / degree)


def _sin(angle: float) -> float:
    value = math.sin(angle)
    return 0.0 if abs(value) < min(NOISE * abs(angle), 1e-12) else value


def _cos(angle: float) -> float:
    value = math.cos(angle)
    return 0.0 if abs(value) < min(NOISE * abs(angle), 1e-12) else value


def _atan2(y: float, x: float) -> float:
    if x == y == 0:
        raise Undefined("it takes atan2 of 0 and 0")
    return math.atan2(y, x)


@dataclass(frozen=True)
class Function:
    run: Callable[..., float]
    least_arguments: int = 1
    most_arguments: int = 1
    # Completes "it ...", for an argument outside the function's domain.
    fault: str = ""


_MANY = 1000
_LOGARITHM_FAULT = "takes the logarithm of zero or a negative number"

FUNCTIONS: dict[str, Function] = {
    "sqrt": Function(math.sqrt, fault="takes the square root of a negative number"),
    "cbrt": Function(math.cbrt),
    "root": Function(_root, 2, 2, "takes an even or fractional root of a negative number"),
    "exp": Function(math.exp),
    "ln": Function(math.log, fault=_LOGARITHM_FAULT),
    "log10": Function(math.log10, fault=_LOGARITHM_FAULT),
    "log": Function(math.log, 2, 2, _LOGARITHM_FAULT),
    "sin": Function(_sin),
    "cos": Function(_cos),
    "tan": Function(lambda angle: _sin(angle) / _cos(angle)),
    "asin": Function(math.asin, fault="takes asin of a number outside -1 to 1"),
    "acos": Function(math.acos, fault="takes acos of a number outside -1 to 1"),
    "atan": Function(math.atan),
    "atan2": Function(_atan2, 2, 2),
    "sinh": Function(math.sinh),
    "cosh": Function(math.cosh),
    "tanh": Function(math.tanh),
    "abs": Function(abs),
    "min": Function(lambda *values: min(values), 1, _MANY),
    "max": Function(lambda *values: max(values), 1, _MANY),
    "sum": Function(total, 1, _MANY),
    "floor": Function(lambda value: float(math.floor(_snapped(value)))),
    "ceil": Function(lambda value: float(math.ceil(_snapped(value)))),
    "round": Function(_round, 1, 2),
}

ROUNDING = ("floor", "ceil", "round")
TRIGONOMETRIC = ("sin", "cos", "tan")
INVERSE_TRIGONOMETRIC = ("asin", "acos", "atan", "atan2")
AGGREGATES = ("min", "max", "sum")
