"""Functions that pick among their arguments, or add them. The result is of the arguments' own kind."""

from calcreport.expression import weights
from calcreport.expression.arithmetic import total
from calcreport.expression.functions.entry import (
    MANY,
    Cases,
    Dimensions,
    Example,
    Fenced,
    Form,
    Function,
    LikeArguments,
    largest_angle,
    like_its_arguments,
)
from calcreport.expression.tree import Call
from calcreport.releases import RELEASE_1_1


def _like_its_branches(dimensions: Dimensions[Form], call: Call) -> Form:
    condition, *values = call.arguments
    dimensions.form(condition)
    return dimensions.same(values, "The branches of if differ in dimension")


ENTRIES = (
    Function(
        name="abs",
        usage="abs(x)",
        manual="The size of x, without its sign",
        example=Example("abs(-3 m)", "3 m"),
        value=abs,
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
        name="min",
        usage="min(a, b, …)",
        manual="The least",
        example=Example("min(3 m, 2 m, 5 m)", "2 m"),
        most_arguments=MANY,
        aggregate=True,
        value=lambda *values: min(values),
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
        example=Example("max(3 m, 5 m, 2 m)", "5 m"),
        most_arguments=MANY,
        aggregate=True,
        value=lambda *values: max(values),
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
        example=Example("sum(3 m, 2 m, 5 m)", "10 m"),
        most_arguments=MANY,
        aggregate=True,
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
        name="if",
        usage="if(condition, a, b)",
        manual="a where the condition holds, and otherwise b. The other is not worked.",
        example=Example("if(2 < 3, 4 m, 5 m)", "4 m"),
        least_arguments=3,
        most_arguments=3,
        conditional=True,
        value=lambda holds, a, b: a if holds else b,
        dimension=_like_its_branches,
        angle=largest_angle,
        weights=weights.one_of,
        inherits=LikeArguments(),
        sympy=lambda sympy, condition, a, b: sympy.Piecewise((a, condition), (b, True)),
        derivative=lambda of: of.call("if", of.arguments[0], *of.slopes[1:]),
        printed=Cases(),
        spreadsheet="IF",
    ),
)
