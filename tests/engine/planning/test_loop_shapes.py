"""What the form of a loop shows."""

import math

import pytest

from calcreport.engine.planning.loop_shapes import breaks_of, dividing_steps, periodic_form
from calcreport.expression import evaluate, relation_text
from tests.small_calcs import planned


def loop(steps):
    text = f"inputs: {{a: 1}}\nsymbols: {{x: {{range: [-9, 9]}}}}\nsteps: {steps.split('; ')}"
    [block] = planned(text)[1].blocks
    assert block.guesses == ("x",)
    return block


@pytest.mark.parametrize(
    ("steps", "breaks"),
    [
        ("1/x + 1/(a + 1) + x/(x - 1) = a", ["x - 1"]),
        ("(x - 1)^-0.5 + (x - 2)^0.5 + (x - 3)^0 + (x - 4)^a = a", ["x - 1"]),
        ("x + 1/(a*sqrt(x - 3)*-(x - 4)^2/(x - 5)) = a", ["x - 3", "x - 4", "x - 5"]),
        ("tan(x) + sin(x) + 1/ln(x) = a", ["cos(x)", "ln(x)"]),
        ("y = x^3 + x; 1/y + y + y^3 + x + x^3 = a", ["x^3 + x"]),
        ("1/(x - 1) + 2/(x - 1) = a", ["x - 1"]),
        (" + ".join(f"1/(x - {n})" for n in range(1, 15)) + " = a", [f"x - {n}" for n in range(1, 13)]),
    ],
)
def test_poles_are_where_a_divisor_is_zero(steps, breaks):
    assert list(map(relation_text, breaks_of(loop(steps)))) == [f"{each} = 0" for each in breaks]


def test_jumps_are_where_a_condition_turns():
    found = breaks_of(loop("if(1 < x < 2 and a > 0, x, 0) = a"))
    assert list(map(relation_text, found)) == ["1 = x", "x = 2"]


@pytest.mark.parametrize(
    ("step", "divides"), [("x*y = a", True), ("y = a/x", False), ("a*y = x", False), ("x + y = a", False)]
)
def test_only_rearranging_that_divides_by_an_unknown_can_hide_a_root(step, divides):
    assert [each.name for each in dividing_steps(loop(f"{step}; x^x + y^y = a"))] == ["y"] * divides


@pytest.mark.parametrize(
    ("steps", "calls", "principal"),
    [
        ("2*sin(3*x - a) = a", 1, (math.pi / 6 + 1) / 3),
        ("sin(x) + sin(x)^3 = a", 1, None),
        ("sin(x) + cos(x) = a", 2, None),
        ("y = sin(x); y^y = a + sin(x)", 1, None),
        ("sin(x) + x = a", 0, None),
        ("sin(x^2) = a", 0, None),
        ("sin(a) + 2*sin(x) = a + sin(a)*1", 1, math.pi / 6),
        ("y = sin(x); sin(x + y) + y^y = a", 0, None),
        ("integral(sin(x + t), t, 0, 1) = a", 0, None),
    ],
)
def test_roots_repeat_where_the_guess_stands_only_in_linear_arguments(steps, calls, principal):
    form = periodic_form(loop(steps))
    assert (len(form.calls) if form else 0) == calls
    inverse = form and form.inverse
    assert (inverse and evaluate(inverse.isolated.formula, {"a": 1.0})) == pytest.approx(principal)
    assert not inverse or inverse.isolated.rearranged


@pytest.mark.parametrize(
    ("name", "start", "slack"), [("sin", -math.pi / 2, 1e-7), ("cos", 0, 1e-7), ("tan", -math.pi / 2, 0)]
)
def test_a_principal_value_lies_in_the_range_of_the_inverse(name, start, slack):
    form, end = periodic_form(loop(f"{name}(x) = a")), start + math.pi
    assert all(map(form.is_principal, (start - slack, start + 1, end + slack)))
    assert not any(map(form.is_principal, (start - slack - 1e-9, end + slack + 1e-9)))


def test_with_several_calls_none_is_principal():
    assert not periodic_form(loop("sin(x) + cos(x) = a")).is_principal(0.5)
