"""Functions that say which reading of a value is meant: gauge or absolute, °C or K, turns or radians."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache

from calcreport.expression.arithmetic import total
from calcreport.expression.functions.entry import (
    AsRead,
    Dimensions,
    Form,
    Function,
    FunctionExample,
    LikeArguments,
    Reading,
)
from calcreport.expression.tree import Call, Group, Node, Number, Pi, Product, Sum
from calcreport.expression.weights import ABSOLUTE, DIFFERENCE
from calcreport.units import as_difference, coherent_unit, read_unit, without_offset
from calcreport.units.model import (
    DIMENSIONLESS,
    NO_CONVENTIONS,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Dimension,
    Unit,
)

_TWO_PI = (Number("2"), Pi())


@lru_cache
def _unit(text: str) -> Unit:
    return read_unit(text, NO_CONVENTIONS)


def _atmosphere(conventions: Conventions) -> Number:
    """The spec's atmosphere, in the unit that needs the fewest digits: probably the one it was typed in."""
    si = conventions.atmosphere
    for digits in range(1, 17):
        for unit in map(_unit, ("kPa", "psi", "mmHg", "inHg")):
            number = Number(repr(float(f"{si / unit.factor:.{digits}g}")).removesuffix(".0"), unit)
            if math.isclose(number.si, si, rel_tol=4e-16):
                return number
    return Number(repr(si), _unit("Pa"))


def _from_zero(
    name: str,
    usage: str,
    manual: str,
    example: FunctionExample,
    zero: Callable[[Conventions], Number],
    dimension: Dimension,
    unit: Callable[[Unit], Unit],
) -> Function:
    """The entry of a function that gives the distance of an absolute value above the zero of a scale."""
    what = "a pressure" if dimension == PRESSURE else "a temperature"

    def written_out(value: Node, origin: Node) -> Node:
        return Group(Sum((value, origin), ("-",)))

    return Function(
        name=name,
        usage=usage,
        manual=manual,
        example=example,
        implied=lambda conventions: replace(zero(conventions), is_zero_point=True),
        value=lambda value, origin: total(value, -origin),
        dimension=lambda dimensions, call: dimensions.among(
            call.arguments[0], [dimension], f"{name} needs {what}"
        ),
        weights=lambda arguments: DIFFERENCE,
        reading=Reading("absolute", written_out, unit),
        inherits=LikeArguments(),
        sympy=lambda sympy, value, origin: value - origin,
        inverse=lambda result, origin: Sum((result, origin), ("+",)),
        spreadsheet=written_out,
    )


def _pressure_or_temperature(dimensions: Dimensions[Form], call: Call) -> Form:
    complaint = "absolute needs a pressure or a temperature"
    mend = "For the size of a value without its sign, write abs."
    return dimensions.among(call.arguments[0], [PRESSURE, TEMPERATURE], complaint, mend)


def _angle_or_its_rate(dimensions: Dimensions[Form], call: Call) -> Form:
    per_second = _unit("1/s").dimension
    allowed = [DIMENSIONLESS, per_second, per_second**2]
    complaint = f"{call.function} needs an angle, or an angular speed or acceleration"
    return dimensions.among(call.arguments[0], allowed, complaint)


def _in_turns(angle: Node) -> Node:
    return Group(Product((angle, Group(Product(_TWO_PI, ("*",)))), ("/",)))


def _unit_of_turns(unit: Unit) -> Unit:
    """The unit for turns(N): 1/min where N is in rpm, 1/s for any other speed, and none for an angle."""
    per_minute = _unit("1/min")
    if unit.dimension == per_minute.dimension:
        return per_minute if math.isclose(unit.factor, math.tau * per_minute.factor) else _unit("1/s")
    return coherent_unit(unit.dimension)


ENTRIES = (
    _from_zero(
        name="gauge",
        usage="gauge(P)",
        manual="P less the spec's `atmosphere`: a pressure difference",
        example=FunctionExample("gauge(3 bara)", "1.98675 bar"),
        zero=_atmosphere,
        dimension=PRESSURE,
        unit=as_difference,
    ),
    _from_zero(
        name="celsius",
        usage="celsius(T)",
        manual="T less 0 °C: a temperature difference. `celsius(T)/(1 K)` is the plain number.",
        example=FunctionExample("celsius(300 K)", "26.85 K"),
        zero=lambda conventions: Number("273.15", _unit("K")),
        dimension=TEMPERATURE,
        unit=lambda shown: _unit("K"),
    ),
    _from_zero(
        name="fahrenheit",
        usage="fahrenheit(T)",
        manual="T less 0 °F. `fahrenheit(T)/(1 delta_degF)` is the plain number.",
        example=FunctionExample("fahrenheit(100 °C)", "212 delta_degF"),
        zero=lambda conventions: Number("459.67", _unit("degR")),
        dimension=TEMPERATURE,
        unit=lambda shown: _unit("delta_degF"),
    ),
    Function(
        name="absolute",
        usage="absolute(x)",
        manual="A pressure from a vacuum, or a temperature from absolute zero",
        example=FunctionExample("absolute(2 barg)", "3.01325 bara"),
        value=lambda value: value,
        never_negative=True,
        dimension=_pressure_or_temperature,
        weights=lambda arguments: ABSOLUTE,
        reading=Reading("absolute", lambda value: value, without_offset),
        inherits=LikeArguments(),
        sympy=lambda sympy, value: value,
        inverse=lambda result: result,
        spreadsheet="{0}",
    ),
    Function(
        name="turns",
        usage="turns(N)",
        manual="N/2π: revolutions per unit time, or of an angle, revolutions. It is no longer an angle.",
        example=FunctionExample("turns(1500 rpm)", "25 Hz"),
        value=lambda angle: angle / math.tau,
        dimension=_angle_or_its_rate,
        reading=Reading("angle", _in_turns, _unit_of_turns),
        inherits=AsRead(),
        sympy=lambda sympy, angle: angle / (2 * sympy.pi),
        inverse=lambda result: Product((*_TWO_PI, result), ("*", "*")),
        spreadsheet=_in_turns,
    ),
    Function(
        name="angular",
        usage="angular(N)",
        manual="A speed in radians per unit time, or an angle in radians",
        example=FunctionExample("angular(1500 rpm)", "157.08 rad/s"),
        value=lambda angle: angle,
        dimension=_angle_or_its_rate,
        angle=lambda powers: 1,
        reading=Reading("angle", lambda angle: angle, lambda shown: coherent_unit(shown.dimension, 1)),
        inherits=AsRead(),
        sympy=lambda sympy, angle: angle,
        inverse=lambda result: result,
        spreadsheet="{0}",
    ),
)
