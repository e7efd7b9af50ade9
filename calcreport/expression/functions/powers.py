"""Roots, the exponential, logarithms and the error function."""

import math
from fractions import Fraction
from typing import Any

from calcreport.expression.functions.entry import (
    MANY,
    Differentiation,
    Dimensions,
    Exponential,
    Expr,
    Form,
    Function,
    FunctionExample,
    LikeArguments,
    Logarithm,
    PowerOfArgument,
    Radical,
    inverse_is,
    largest_angle,
    like_its_arguments,
)
from calcreport.expression.tree import Call, Node, Number, Power, Product, Sum

_TWO, _THREE, _TEN = Number("2"), Number("3"), Number("10")
_LOGARITHM_FAULT = "takes the logarithm of zero or a negative number"


def _root(value: float, degree: float) -> float:
    if value < 0 and degree % 2 == 1:
        return -math.pow(-value, 1 / degree)
    return math.pow(value, 1 / degree)


def _root_dimension(dimensions: Dimensions[Form], value: Node, degree: Node) -> Form:
    dimensions.plain(degree, "The degree of a root")
    return dimensions.raised(value, Product((Number("1"), degree), ("/",)))


def _real_root(sympy: Any, value: Expr, degree: Expr) -> Expr:
    """The real root as a sympy form.

    Sympy's own root of a negative number is complex, even for an odd degree.
    """
    is_odd = sympy.Eq(sympy.Mod(degree, 2), 1)
    power = sympy.S.One / degree
    return sympy.Piecewise((-((-value) ** power), sympy.And(value < 0, is_odd)), (value**power, True))


def _root_derivative(of: Differentiation) -> Expr:
    (value, degree), (by_value, by_degree) = of.arguments, of.slopes
    return of.value * (by_value / (degree * value) - of.call("ln", value) * by_degree / degree**2)


def _root_of_squares(*sides: Node) -> Node:
    squares = tuple(Power(side, _TWO) for side in sides)
    return Call("sqrt", (Sum(squares, ("+",) * (len(sides) - 1)),))


ENTRIES = (
    Function(
        name="sqrt",
        usage="sqrt(x)",
        manual="The square root",
        example=FunctionExample("sqrt(6.25 m2)", "2.5 m"),
        value=math.sqrt,
        keeps_zeros=True,
        fault="takes the square root of a negative number",
        never_negative=True,
        dimension=lambda dimensions, call: _root_dimension(dimensions, call.arguments[0], _TWO),
        angle=lambda powers: int(next(iter(powers)) / 2),
        inherits=PowerOfArgument(Fraction(1, 2)),
        sympy=lambda sympy, x: sympy.sqrt(x),
        inverse=lambda result: Power(result, _TWO),
        printed=Radical(),
        spreadsheet="SQRT",
    ),
    Function(
        name="cbrt",
        usage="cbrt(x)",
        manual="The cube root, of either sign",
        example=FunctionExample("cbrt(8 m3)", "2 m"),
        value=math.cbrt,
        keeps_zeros=True,
        dimension=lambda dimensions, call: _root_dimension(dimensions, call.arguments[0], _THREE),
        inherits=PowerOfArgument(Fraction(1, 3)),
        sympy=lambda sympy, x: _real_root(sympy, x, 3),
        derivative=lambda of: of.slopes[0] / (3 * of.value**2),
        inverse=lambda result: Power(result, _THREE),
        printed=Radical(_THREE),
        spreadsheet="(SIGN({0})*ABS({0})^(1/3))",
    ),
    Function(
        name="root",
        usage="root(x, n)",
        manual="The nth root. Where n is odd, x may be negative.",
        example=FunctionExample("root(32, 5)", "2"),
        least_arguments=2,
        most_arguments=2,
        value=_root,
        keeps_zeros=True,
        fault="takes an even or fractional root of a negative number",
        dimension=lambda dimensions, call: _root_dimension(dimensions, *call.arguments),
        sympy=_real_root,
        derivative=_root_derivative,
        inverse=Power,
        printed=Radical(),
        spreadsheet="IF(AND({0}<0,MOD({1},2)=1),-(ABS({0})^(1/{1})),{0}^(1/{1}))",
    ),
    Function(
        name="hypot",
        usage="hypot(a, b, …)",
        manual="The square root of the sum of the squares",
        example=FunctionExample("hypot(3 m, 4 m)", "5 m"),
        least_arguments=2,
        most_arguments=MANY,
        value=math.hypot,
        never_negative=True,
        dimension=like_its_arguments,
        angle=largest_angle,
        inherits=LikeArguments(),
        sympy=lambda sympy, *sides: sympy.sqrt(sympy.Add(*(side**2 for side in sides))),
        spreadsheet=_root_of_squares,
    ),
    Function(
        name="exp",
        usage="exp(x)",
        manual="e to the power x",
        example=FunctionExample("exp(2)", "7.389"),
        value=math.exp,
        never_negative=True,
        sympy=lambda sympy, x: sympy.exp(x),
        inverse=inverse_is("ln"),
        printed=Exponential(),
        spreadsheet="EXP",
    ),
    Function(
        name="ln",
        usage="ln(x)",
        manual="The natural logarithm",
        example=FunctionExample("ln(2)", "0.6931"),
        value=math.log,
        fault=_LOGARITHM_FAULT,
        sympy=lambda sympy, x: sympy.log(x),
        inverse=inverse_is("exp"),
        spreadsheet="LN",
    ),
    Function(
        name="log10",
        usage="log10(x)",
        manual="The logarithm to base 10",
        example=FunctionExample("log10(1000)", "3"),
        value=math.log10,
        fault=_LOGARITHM_FAULT,
        sympy=lambda sympy, x: sympy.log(x) / sympy.log(10),
        inverse=lambda result: Power(_TEN, result),
        printed=Logarithm(_TEN),
        spreadsheet="LOG10",
    ),
    Function(
        name="log",
        usage="log(x, base)",
        manual="The logarithm to any base. A bare `log(x)` is refused.",
        example=FunctionExample("log(8, 2)", "3"),
        least_arguments=2,
        most_arguments=2,
        too_few=("log(x) is ambiguous.", "Write ln(x), log10(x) or log(x, base)."),
        value=math.log,
        fault=_LOGARITHM_FAULT,
        sympy=lambda sympy, x, base: sympy.log(x) / sympy.log(base),
        inverse=lambda result, base: Power(base, result),
        printed=Logarithm(),
        spreadsheet="LOG",
    ),
    Function(
        name="erf",
        usage="erf(x)",
        manual="The error function",
        example=FunctionExample("erf(0.5)", "0.5205"),
        value=math.erf,
        sympy=lambda sympy, x: sympy.erf(x),
        spreadsheet="ERF",
    ),
)
