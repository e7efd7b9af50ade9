"""Functions that pick among their arguments, or add or count them."""

from collections.abc import Sequence
from typing import Any

from calcreport.expression import weights
from calcreport.expression.arithmetic import compare, total
from calcreport.expression.functions.entry import (
    MANY,
    Cases,
    Differentiation,
    Dimensions,
    Expr,
    Fenced,
    Form,
    Function,
    FunctionExample,
    LikeArguments,
    PlainNumber,
    largest_angle,
    like_its_arguments,
)
from calcreport.expression.tree import Call, Node, Number, Product
from calcreport.releases import RELEASE_1_1


def _like_its_branches(dimensions: Dimensions[Form], call: Call) -> Form:
    for condition in call.arguments[:-1:2]:
        dimensions.form(condition)
    return dimensions.same(_values(call.arguments), "The branches of if differ in dimension")


def _values(arguments: Sequence[Any]) -> list[Any]:
    return [*arguments[1::2], arguments[-1]]


def _chosen(*arguments: float) -> float:
    verdicts = [*arguments[:-1:2], True]
    return float(next(value for holds, value in zip(verdicts, _values(arguments), strict=True) if holds))


def _piecewise(sympy: Any, *arguments: Expr) -> Expr:
    return sympy.Piecewise(*zip(_values(arguments), [*arguments[:-1:2], True], strict=True))


def _slope_of_branch(of: Differentiation) -> Expr:
    parts = list(of.slopes)
    parts[:-1:2] = of.arguments[:-1:2]
    return of.call("if", *parts)


def _nested_if(*arguments: Node) -> str | Node:
    return "IF" if len(arguments) == 3 else Call("if", (*arguments[:2], Call("if", arguments[2:])))


def _place_of(chosen: float, *values: float) -> int:
    return next((place for place, value in enumerate(values) if compare(value, "==", chosen)), 0)


def _only(values: Sequence[float], chosen: float) -> list[float]:
    first = values.index(chosen)
    return [float(place == first) for place in range(len(values))]


def _plain_from_any(dimensions: Dimensions[Form], call: Call) -> Form:
    for argument in call.arguments:
        dimensions.form(argument)
    return dimensions.form(Number("1"))


ENTRIES = (
    Function(
        name="abs",
        usage="abs(x)",
        manual="The size of x, without its sign",
        example=FunctionExample("abs(-3 m)", "3 m"),
        value=abs,
        keeps_zeros=True,
        piece=lambda size, x: x < 0,
        never_negative=True,
        dimension=like_its_arguments,
        angle=largest_angle,
        degrees="as_result",
        weights=lambda arguments: frozenset(map(abs, next(iter(arguments)))),
        inherits=LikeArguments(),
        sympy=lambda sympy, x: sympy.Abs(x),
        printed=Fenced("||"),
        spreadsheet="ABS",
    ),
    Function(
        name="sign",
        usage="sign(x)",
        manual="1 above zero, −1 below it, and 0 at zero",
        example=FunctionExample("sign(-3 m)", "-1"),
        value=lambda value: float((value > 0) - (value < 0)),
        stepped=True,
        piece=lambda sign, x: sign,
        dimension=_plain_from_any,
        inherits=PlainNumber(),
        sympy=lambda sympy, x: sympy.sign(x),
        derivative=lambda of: 0,
        spreadsheet="SIGN",
    ),
    Function(
        name="min",
        usage="min(a, b, …)",
        manual="The least",
        example=FunctionExample("min(3 m, 2 m, 5 m)", "2 m"),
        most_arguments=MANY,
        aggregate=True,
        shares=lambda values: _only(values, min(values)),
        value=lambda *values: min(values),
        piece=_place_of,
        dimension=like_its_arguments,
        angle=largest_angle,
        degrees="as_result",
        weights=weights.one_of,
        inherits=LikeArguments(),
        sympy=lambda sympy, *values: sympy.Min(*values, evaluate=False),
        derivative=lambda of: of.slope_of_chosen(),
        spreadsheet="MIN",
    ),
    Function(
        name="max",
        usage="max(a, b, …)",
        manual="The greatest",
        example=FunctionExample("max(3 m, 5 m, 2 m)", "5 m"),
        most_arguments=MANY,
        aggregate=True,
        shares=lambda values: _only(values, max(values)),
        value=lambda *values: max(values),
        piece=_place_of,
        dimension=like_its_arguments,
        angle=largest_angle,
        degrees="as_result",
        weights=weights.one_of,
        inherits=LikeArguments(),
        sympy=lambda sympy, *values: sympy.Max(*values, evaluate=False),
        derivative=lambda of: of.slope_of_chosen(),
        spreadsheet="MAX",
    ),
    Function(
        name="sum",
        usage="sum(a, b, …)",
        manual="The total",
        example=FunctionExample("sum(3 m, 2 m, 5 m)", "10 m"),
        most_arguments=MANY,
        aggregate=True,
        shares=lambda values: [1.0] * len(values),
        value=total,
        dimension=like_its_arguments,
        angle=largest_angle,
        weights=weights.added,
        weights_since=RELEASE_1_1,
        inherits=LikeArguments(added=True),
        sympy=lambda sympy, *terms: sympy.Add(*terms),
        spreadsheet="SUM",
    ),
    Function(
        name="mean",
        usage="mean(a, b, …)",
        manual="The total, divided by the count",
        example=FunctionExample("mean(3 m, 2 m, 7 m)", "4 m"),
        most_arguments=MANY,
        aggregate=True,
        shares=lambda values: [1 / len(values)] * len(values),
        value=lambda *values: total(*values) / len(values),
        dimension=like_its_arguments,
        angle=largest_angle,
        degrees="as_result",
        weights=weights.mean_of,
        inherits=LikeArguments(),
        sympy=lambda sympy, *terms: sympy.Add(*terms) / len(terms),
        spreadsheet=lambda *terms: Product((Call("sum", terms), Number(str(len(terms)))), ("/",)),
    ),
    Function(
        name="count",
        usage="count(a, b, …)",
        manual="How many values there are",
        example=FunctionExample("count(3 m, 2 m, 7 m)", "3"),
        most_arguments=MANY,
        aggregate=True,
        shares=lambda values: [0.0] * len(values),
        value=lambda *values: float(len(values)),
        never_negative=True,
        dimension=_plain_from_any,
        inherits=PlainNumber(),
        sympy=lambda sympy, *values: sympy.Integer(len(values)),
        derivative=lambda of: 0,
        spreadsheet=lambda *values: Number(str(len(values))),
    ),
    Function(
        name="if",
        usage="if(condition, a, b)",
        manual="a where the condition holds, and otherwise b. The other is not worked. "
        "`if(c1, a, c2, b, otherwise)` takes the first condition that holds.",
        example=FunctionExample("if(2 < 3, 4 m, 5 m)", "4 m"),
        least_arguments=3,
        most_arguments=101,
        conditional=True,
        value=_chosen,
        dimension=_like_its_branches,
        angle=largest_angle,
        weights=weights.one_of,
        inherits=LikeArguments(),
        sympy=_piecewise,
        derivative=_slope_of_branch,
        printed=Cases(),
        spreadsheet=_nested_if,
    ),
)
