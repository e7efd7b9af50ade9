"""Rounding. A value that misses a whole number only by the rounding of floats counts as that number."""

import math
from typing import Any

from calcreport.expression.arithmetic import TOLERANCE, Undefined
from calcreport.expression.functions.entry import (
    Dimensions,
    Example,
    Expr,
    Fenced,
    Form,
    Function,
    LikeArguments,
)
from calcreport.expression.tree import Call

# However large a value is, it counts as a whole number only within this of one.
_MOST_SNAP = 1e-6
# The same allowance, in a spreadsheet.
_NEAR = "MIN(ABS({0})*1E-11,1E-6)"


def _snapped(value: float) -> float:
    nearest = round(value)
    return nearest if abs(value - nearest) <= min(TOLERANCE * abs(value), _MOST_SNAP) else value


def _round(value: float, places: float = 0) -> float:
    """Halves go away from zero, as on paper and in spreadsheets."""
    if places != int(places):
        raise Undefined("it rounds to a number of places that is not whole")
    scale = math.pow(10, places)
    return math.copysign(math.floor(_snapped(abs(value) * scale + 0.5)), value) / scale


def _round_in_sympy(sympy: Any, x: Expr, places: Expr = 0) -> Expr:
    scale = sympy.Integer(10) ** places
    return sympy.sign(x) * sympy.floor(sympy.Abs(x) * scale + sympy.S.Half) / scale


def _dimension(dimensions: Dimensions[Form], call: Call) -> Form:
    mend = f"Say what to round to: {call.function}(d/(1 mm))*1 mm."
    forms = [dimensions.plain(each, f"The argument of {call.function}", mend) for each in call.arguments]
    return forms[0]


ENTRIES = (
    Function(
        name="floor",
        usage="floor(x)",
        manual="The whole number at or below x",
        example=Example("floor(2.7)", "2"),
        value=lambda value: float(math.floor(_snapped(value))),
        stepped=True,
        dimension=_dimension,
        inherits=LikeArguments(),
        sympy=lambda sympy, x: sympy.floor(x),
        derivative=lambda of: 0,
        printed=Fenced("⌊⌋"),
        spreadsheet=f"INT({{0}}+{_NEAR})",
    ),
    Function(
        name="ceil",
        usage="ceil(x)",
        manual="The whole number at or above x",
        example=Example("ceil(2.1)", "3"),
        value=lambda value: float(math.ceil(_snapped(value))),
        stepped=True,
        dimension=_dimension,
        inherits=LikeArguments(),
        sympy=lambda sympy, x: sympy.ceiling(x),
        derivative=lambda of: 0,
        printed=Fenced("⌈⌉"),
        spreadsheet=f"(-INT(-{{0}}+{_NEAR}))",
    ),
    Function(
        name="round",
        usage="round(x, places)",
        manual="x to so many decimal places, or with `round(x)` to none. Halves go away from zero.",
        example=Example("round(2.347, 2)", "2.35"),
        most_arguments=2,
        value=_round,
        stepped=True,
        dimension=_dimension,
        inherits=LikeArguments(),
        sympy=_round_in_sympy,
        derivative=lambda of: 0,
        spreadsheet=lambda x, *places: "ROUND" if places else "ROUND({0},0)",
    ),
)
