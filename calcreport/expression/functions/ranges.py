"""Functions of a formula over a range of its variable."""

from calcreport.expression.functions.entry import FunctionExample, RangeFunction

ENTRIES = (
    RangeFunction(
        name="integral",
        usage="integral(f, x, a, b)",
        manual="The integral of f, as x runs from a to b",
        example=FunctionExample("integral(x^2, x, 0 m, 3 m)", "9 m3"),
        kind="area",
        sign="∫",
    ),
    RangeFunction(
        name="series",
        usage="series(f, n, first, last, step)",
        manual="The total of f, as n goes from first to last. The step is 1 where it is left out.",
        example=FunctionExample("series(n^2, n, 1, 5, 2)", "35"),
        kind="terms",
        sign="∑",
    ),
    RangeFunction(
        name="maximum",
        usage="maximum(f, x, a, b)",
        manual="The greatest value of f, for x from a to b",
        example=FunctionExample("maximum(x*(4 m - x), x, 0 m, 3 m)", "4 m2"),
        kind="extreme",
        sign="max",
        sense=1,
    ),
    RangeFunction(
        name="minimum",
        usage="minimum(f, x, a, b)",
        manual="The least value of f, for x from a to b",
        example=FunctionExample("minimum(x + 9/x, x, 1, 5)", "6"),
        kind="extreme",
        sign="min",
        sense=-1,
    ),
)
