"""Every form of the pipe functions, against the table of the fluids library."""

from functools import cache
from itertools import pairwise

import pytest
import sympy

from calcreport.expression import evaluate, parse_expression
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.functions import FUNCTIONS
from calcreport.expression.sympy_form import sympy_form
from calcreport.expression.words import word
from calcreport.units.model import DIMENSIONLESS, LENGTH
from tests.expression.functions.routes import dimension, refusal_of, rewritten, slopes, value
from tests.expression.functions.their_pipes import their_pipes, their_wall

SIZES = sorted(their_pipes("stainless").values())
SOME_SIZES = [SIZES[0], SIZES[12], SIZES[-1]]
OUTSIDE = 'pipe_outside(D, "stainless")'
WALL, SCHEDULE = (f'pipe_{name}(D, t, "stainless")' for name in ("wall", "schedule"))
every_route = pytest.mark.parametrize("route", ["calc", "spreadsheet", "sympy"])


def chosen(form, point):
    """The piece of a sympy form that holds. Sympy's own `subs` would first work every other."""
    while isinstance(form, sympy.Piecewise):
        form = next((piece for piece, condition in form.args if condition.xreplace(point)), None)
    return None if form is None else float(form)


@cache
def form_of(text, route):
    if route == "spreadsheet":
        return rewritten(text)
    return sympy_form(parse_expression(text)) if route == "sympy" else parse_expression(text)


def worked(text, route, diameter, least=0):
    """The value from sizes in mm, or None where there is none."""
    point = {"D": diameter / 1000, "t": least / 1000}
    if route == "sympy":
        return chosen(form_of(text, route), {sympy.Symbol(name): sympy.Float(x) for name, x in point.items()})
    try:
        return evaluate(form_of(text, route), point)
    except Undefined:
        return None


@every_route
def test_the_outside_diameter_changes_halfway_between_sizes(route):
    outsides = [pipes[0][0] for pipes in SIZES]
    cases = [(0, outsides[0]), (-5, outsides[0]), (999_000, outsides[-1])]
    for low, high in [*pairwise(outsides)][::3]:
        cases += ((low + high) / 2 - 0.01, low), ((low + high) / 2 + 0.01, high)
    for diameter, nearest in cases:
        assert worked(OUTSIDE, route, diameter) == pytest.approx(nearest / 1000)


@every_route
@pytest.mark.parametrize("pipes", SOME_SIZES, ids=lambda pipes: str(pipes[0][0]))
def test_the_wall_is_the_thinnest_that_is_enough_or_else_the_thickest(route, pipes):
    diameter = pipes[0][0]
    for least in (0, 5000, *(wall + more for _, wall, _ in pipes for more in (-0.002, 0, 0.002))):
        wall = their_wall(pipes, least)
        # In sympy a wall is compared with no allowance for rounding.
        least -= 1e-13
        assert worked(WALL, route, diameter, least) == pytest.approx(wall / 1000)
        first, *others = (f"Sch {name}" for _, each, name in pipes if each == wall)
        name = first + "".join(f" ({each})" for each in others)
        assert worked(SCHEDULE, route, diameter, least) == word(name).si


@every_route
@pytest.mark.parametrize("pipes", SOME_SIZES, ids=lambda pipes: str(pipes[0][0]))
def test_a_wall_has_a_value_only_within_half_a_millimetre_of_a_size(route, pipes):
    diameter, thinnest = pipes[0][0], their_wall(pipes, 0) / 1000
    found = [worked(WALL, route, diameter + miss) for miss in (-0.501, -0.499, 0.499, 0.501)]
    assert found == pytest.approx([None, thinnest, thinnest, None])


@pytest.mark.parametrize("route", ["calc", "spreadsheet"])
def test_half_a_millimetre_itself_is_near_enough(route):
    assert [worked(WALL, route, diameter, 7) for diameter in (167.8, 168.8)] == pytest.approx([0.00711] * 2)


def test_a_diameter_that_is_no_size_is_told_the_nearest():
    with pytest.raises(Undefined) as raised:
        value(WALL, D=0.154321, t=0.003)
    assert str(raised.value) == (
        "no pipe of the stainless schedules is 154.32 mm outside; the nearest is 141.3 mm"
    )


def test_the_sympy_form_of_an_unknown_set_is_left_as_a_call():
    D, t, s = sympy.symbols("D t s")
    for name, arguments in (("pipe_outside", (D, s)), ("pipe_wall", (D, t, s))):
        assert FUNCTIONS[name].sympy(sympy, *arguments) == sympy.Function(name)(*arguments)


def test_a_size_has_no_slope():
    assert slopes(f"{OUTSIDE} + 2*{WALL} + 3*D", D=0.1683, t=0.005) == [3, 0]


def test_only_the_schedule_is_a_text():
    calls = "outside(2 m", "wall(2 m, 3 mm", "schedule(2 m, 3 mm"
    assert [dimension(f'pipe_{call}, "all")') for call in calls] == [LENGTH, LENGTH, DIMENSIONLESS]
    assert FUNCTIONS["pipe_wall"].texts is None
    assert {"Sch 80 (XS)", "Sch 10S", "XXS"} <= {text.word for text in FUNCTIONS["pipe_schedule"].texts()}


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ('pipe_outside(2 kg, "all")', "pipe_outside takes lengths"),
        ('pipe_schedule(2 m, 3 kg, "all")', "pipe_schedule takes lengths"),
        ('pipe_outside(2 m, "heavy")', "The last argument of pipe_outside names a set"),
        ("pipe_outside(2 m, s)", "The last argument of pipe_outside names a set"),
    ],
)
def test_a_wrong_argument_is_refused(text, cause):
    assert refusal_of(text)[0].startswith(cause)
