"""What the entries say of their functions is true, and is what the manual says."""

import contextlib
import math

import pytest

from calcreport import CalcError
from calcreport.expression import parse_expression, to_text
from calcreport.expression.functions import FUNCTIONS, branches, value_arguments, written_arguments
from calcreport.expression.functions.entry import largest_angle
from calcreport.expression.tree import Aggregate, Symbol
from calcreport.units.model import DIMENSIONLESS
from tests.expression.functions.routes import dimension, refusal_of, value

CIRCULAR = "sin cos tan cot sec csc"
AGGREGATES = "min max sum mean count"
PIPES = "pipe_outside pipe_wall pipe_schedule"
# The least and the most arguments. Every other function takes one.
COUNTS = {
    **dict.fromkeys(["root", "log", "atan2", "mod", "pipe_outside"], (2, 2)),
    **dict.fromkeys(["floor", "ceil", "round"], (1, 2)),
    **dict.fromkeys(["pipe_wall", "pipe_schedule"], (3, 3)),
    **dict.fromkeys(AGGREGATES.split(), (1, 1000)),
    "hypot": (2, 1000),
    "if": (3, 101),
}


def test_how_many_arguments_each_function_takes():
    for name, entry in FUNCTIONS.items():
        least, most = COUNTS.get(name, (1, 1))
        for count in {max(least - 1, 1), least, most, most + 1}:
            text = f"{name}({', '.join(['a'] * count)})"
            with contextlib.nullcontext() if least <= count <= most else pytest.raises(CalcError):
                parse_expression(text)
        assert math.isfinite(value(entry.example.formula))


def on_a_line(entry):
    """The function's values as the first argument of its example runs from -4 to 4, wherever it has any."""
    rest = [value(to_text(each)) for each in parse_expression(entry.example.formula).arguments[1:]]
    found = {}
    for x in (n / 4 for n in range(-16, 17)):
        with contextlib.suppress(ArithmeticError, ValueError):
            found[x] = entry.value(x, *rest)
    return found


def test_the_marks_that_the_engine_relies_on():
    marked = {
        "keeps_zeros": "sqrt cbrt root abs",
        "never_negative": "sqrt hypot exp acosh abs count absolute",
        "stepped": f"sign floor ceil round {PIPES}",
        "piece": f"abs sign min max floor ceil round mod {PIPES}",
        "aggregate": AGGREGATES,
        "conditional": "if",
        "ends_with_text": PIPES,
        "takes_angle": CIRCULAR,
        "is_total": "sum",
        "is_count": "count",
        "is_square_root": "sqrt",
    }
    for mark, names in marked.items():
        assert {name for name, entry in FUNCTIONS.items() if getattr(entry, mark)} == set(names.split()), mark
    for name, entry in FUNCTIONS.items():
        if entry.keeps_zeros:
            assert [x for x, y in on_a_line(entry).items() if not y] == [0], name
        # No absolute pressure or temperature is below zero to begin with.
        if entry.never_negative and not entry.reading:
            assert min(on_a_line(entry).values()) >= 0, name


def test_a_function_of_plain_numbers_gives_one_that_is_no_angle():
    assert (dimension("log(8, 2)"), FUNCTIONS["sin"].angle([1])) == (DIMENSIONLESS, 0)
    for text in ("log(8 m, 2)", "log(8, 2 m)"):
        assert refusal_of(text)[0].startswith("The argument of log must be a plain number")


def test_a_choice_among_values_is_an_angle_where_any_of_them_is():
    assert [largest_angle(powers) for powers in ([0, 1], [-1, 0], [0, 0])] == [1, -1, 0]


@pytest.mark.parametrize(
    ("text", "written", "values"),
    [
        ("max(a, b, c)", "a b c", "a b c"),
        ("celsius(a)", "a", "a 273.15[K]"),
        ("if(a<1, b, a<2, c, a<3, d, e)", "a<1 b a<2 c a<3 d e", "b c d e"),
    ],
)
def test_the_arguments_that_were_typed_and_those_that_are_values(text, written, values):
    def texts(nodes):
        return " ".join(to_text(node).replace(" ", "") for node in nodes)

    call = parse_expression(text)
    assert (texts(written_arguments(call)), texts(value_arguments(call))) == (written, values)


def test_an_aggregate_was_typed_with_its_column():
    column, rows = (Symbol("t.h"),), (Symbol("a"), Symbol("b"))
    assert written_arguments(Aggregate("sum", rows, column)) == column


def test_the_branches_of_a_conditional():
    assert branches("aAbBcCZ") == ([("a", "A"), ("b", "B"), ("c", "C")], "Z")
