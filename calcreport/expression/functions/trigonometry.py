"""Circular and hyperbolic functions."""

import math

from calcreport.expression.arithmetic import NOISE, Undefined
from calcreport.expression.functions.entry import (
    Dimensions,
    Form,
    Function,
    FunctionExample,
    PlainNumber,
    Repeating,
    inverse_is,
    like_its_arguments,
)
from calcreport.expression.tree import Call, Number

_RIGHT_ANGLE = math.pi / 2


def _without_noise(value: float, angle: float) -> float:
    """The value, or 0 where it is only rounding error, as for sin(180 deg) with a float's inexact pi."""
    return 0.0 if abs(value) < min(NOISE * abs(angle), 1e-12) else value


def _sin(angle: float) -> float:
    return _without_noise(math.sin(angle), angle)


def _cos(angle: float) -> float:
    return _without_noise(math.cos(angle), angle)


def _atan2(y: float, x: float) -> float:
    if x == y == 0:
        raise Undefined("it takes atan2 of 0 and 0")
    return math.atan2(y, x)


def _of_a_ratio(dimensions: Dimensions[Form], call: Call) -> Form:
    like_its_arguments(dimensions, call)
    return dimensions.form(Number("1"))


ENTRIES = (
    Function(
        name="sin",
        usage="sin(x)",
        manual="The sine. A plain number is taken in radians.",
        example=FunctionExample("sin(30 deg)", "0.5"),
        value=_sin,
        degrees="always",
        inherits=PlainNumber("sine"),
        repeating=Repeating(-_RIGHT_ANGLE, principal_inverse="asin"),
        sympy=lambda sympy, x: sympy.sin(x),
        spreadsheet="SIN",
    ),
    Function(
        name="cos",
        usage="cos(x)",
        manual="The cosine",
        example=FunctionExample("cos(60 deg)", "0.5"),
        value=_cos,
        degrees="always",
        inherits=PlainNumber("power factor"),
        repeating=Repeating(0, principal_inverse="acos"),
        sympy=lambda sympy, x: sympy.cos(x),
        spreadsheet="COS",
    ),
    Function(
        name="tan",
        usage="tan(x)",
        manual="The tangent",
        example=FunctionExample("tan(60 deg)", "1.732"),
        value=lambda angle: _sin(angle) / _cos(angle),
        degrees="always",
        inherits=PlainNumber("sine"),
        repeating=Repeating(
            -_RIGHT_ANGLE, principal_inverse="atan", poles_at_zeros_of="cos", between_poles=True
        ),
        sympy=lambda sympy, x: sympy.tan(x),
        spreadsheet="TAN",
    ),
    Function(
        name="cot",
        usage="cot(x)",
        manual="The cotangent, 1/tan(x)",
        example=FunctionExample("cot(30 deg)", "1.732"),
        value=lambda angle: _cos(angle) / _sin(angle),
        degrees="always",
        inherits=PlainNumber(),
        repeating=Repeating(0, poles_at_zeros_of="sin", between_poles=True),
        sympy=lambda sympy, x: sympy.cot(x),
        spreadsheet="(COS({0})/SIN({0}))",
    ),
    Function(
        name="sec",
        usage="sec(x)",
        manual="The secant, 1/cos(x)",
        example=FunctionExample("sec(60 deg)", "2"),
        value=lambda angle: 1 / _cos(angle),
        degrees="always",
        inherits=PlainNumber(),
        repeating=Repeating(0, poles_at_zeros_of="cos"),
        sympy=lambda sympy, x: sympy.sec(x),
        spreadsheet="(1/COS({0}))",
    ),
    Function(
        name="csc",
        usage="csc(x)",
        manual="The cosecant, 1/sin(x)",
        example=FunctionExample("csc(30 deg)", "2"),
        value=lambda angle: 1 / _sin(angle),
        degrees="always",
        inherits=PlainNumber(),
        repeating=Repeating(-_RIGHT_ANGLE, poles_at_zeros_of="sin"),
        sympy=lambda sympy, x: sympy.csc(x),
        spreadsheet="(1/SIN({0}))",
    ),
    Function(
        name="asin",
        usage="asin(x)",
        manual="The angle, from −90° to 90°, whose sine is x",
        example=FunctionExample("asin(0.5)", "30 deg"),
        value=math.asin,
        fault="takes asin of a number outside -1 to 1",
        angle=lambda powers: 1,
        sympy=lambda sympy, x: sympy.asin(x),
        inverse=inverse_is("sin"),
        spreadsheet="ASIN",
    ),
    Function(
        name="acos",
        usage="acos(x)",
        manual="The angle, from 0° to 180°, whose cosine is x",
        example=FunctionExample("acos(0.5)", "60 deg"),
        value=math.acos,
        fault="takes acos of a number outside -1 to 1",
        angle=lambda powers: 1,
        sympy=lambda sympy, x: sympy.acos(x),
        inverse=inverse_is("cos"),
        spreadsheet="ACOS",
    ),
    Function(
        name="atan",
        usage="atan(x)",
        manual="The angle, between −90° and 90°, whose tangent is x",
        example=FunctionExample("atan(1)", "45 deg"),
        value=math.atan,
        angle=lambda powers: 1,
        sympy=lambda sympy, x: sympy.atan(x),
        inverse=inverse_is("tan"),
        spreadsheet="ATAN",
    ),
    Function(
        name="atan2",
        usage="atan2(y, x)",
        manual="The direction of the point (x, y), from −180° to 180°",
        example=FunctionExample("atan2(3 m, 4 m)", "36.87 deg"),
        least_arguments=2,
        most_arguments=2,
        value=_atan2,
        dimension=_of_a_ratio,
        angle=lambda powers: 1,
        inherits=PlainNumber(),
        sympy=lambda sympy, y, x: sympy.atan2(y, x),
        spreadsheet="ATAN2({1},{0})",
    ),
    Function(
        name="sinh",
        usage="sinh(x)",
        manual="The hyperbolic sine",
        example=FunctionExample("sinh(1)", "1.175"),
        value=math.sinh,
        sympy=lambda sympy, x: sympy.sinh(x),
        spreadsheet="SINH",
    ),
    Function(
        name="cosh",
        usage="cosh(x)",
        manual="The hyperbolic cosine",
        example=FunctionExample("cosh(1)", "1.543"),
        value=math.cosh,
        sympy=lambda sympy, x: sympy.cosh(x),
        spreadsheet="COSH",
    ),
    Function(
        name="tanh",
        usage="tanh(x)",
        manual="The hyperbolic tangent",
        example=FunctionExample("tanh(1)", "0.7616"),
        value=math.tanh,
        sympy=lambda sympy, x: sympy.tanh(x),
        spreadsheet="TANH",
    ),
    Function(
        name="asinh",
        usage="asinh(x)",
        manual="The number whose sinh is x",
        example=FunctionExample("asinh(1)", "0.8814"),
        value=math.asinh,
        sympy=lambda sympy, x: sympy.asinh(x),
        inverse=inverse_is("sinh"),
        spreadsheet="ASINH",
    ),
    Function(
        name="acosh",
        usage="acosh(x)",
        manual="The number, at or above 0, whose cosh is x",
        example=FunctionExample("acosh(2)", "1.317"),
        value=math.acosh,
        fault="takes acosh of a number below 1",
        never_negative=True,
        sympy=lambda sympy, x: sympy.acosh(x),
        inverse=inverse_is("cosh"),
        spreadsheet="ACOSH",
    ),
    Function(
        name="atanh",
        usage="atanh(x)",
        manual="The number whose tanh is x",
        example=FunctionExample("atanh(0.5)", "0.5493"),
        value=math.atanh,
        fault="takes atanh of a number that is not between -1 and 1",
        sympy=lambda sympy, x: sympy.atanh(x),
        inverse=inverse_is("tanh"),
        spreadsheet="ATANH",
    ),
)
