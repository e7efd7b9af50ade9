"""Solving for an unknown that stands inside a function with a pole or a jump."""

import math

import pytest

from calcreport.expression.functions import FUNCTIONS

STAIRS = "if(x < 1, x, x < 2, 2*x, 3*x)"


def spec(equation, value, symbols="{}"):
    return f"inputs: {{a: {value}}}\nsymbols: {{x: {symbols}}}\nsteps: ['{equation}']"


@pytest.mark.parametrize(
    ("formula", "value", "root"),
    [
        ("sign(x)*x^2", 9, 3),
        ("sign(x)*x^2", -9, -3),
        ("x + sign(x)", -1.5, -0.5),
        (STAIRS, -4, -4),
        (STAIRS, 3, 1.5),
        (STAIRS, 9, 3),
    ],
)
def test_the_root_is_found_on_its_own_piece(solved, formula, value, root):
    assert solved(spec(f"a = {formula}", value))["x"] == pytest.approx(root)


@pytest.mark.parametrize(
    ("formula", "value"),
    [("x + sign(x)", 0.5), (STAIRS, 1.5), (STAIRS, 5), ("sec(x)", 0.5), ("csc(x)", -0.5)],
)
def test_a_jump_or_a_pole_is_not_taken_for_a_root(refused, formula, value):
    assert "several roots" not in refused(spec(f"a = {formula}", value))


def test_roots_on_two_branches_are_both_found(refused):
    said = refused(spec("a = if(x < 1, x - 10, x < 5, x, x - 4)", 3))
    assert "several roots" in said and "3.000" in said and "7.000" in said


@pytest.mark.parametrize(
    ("function", "root"), [("sec", math.acos(1e-6)), ("csc", math.asin(1e-6)), ("cot", math.atan(1e-6))]
)
def test_a_root_close_beside_a_pole_is_found(solved, function, root):
    assert solved(spec(f"a = {function}(x)", 1e6))["x"] == pytest.approx(root, rel=1e-9)


@pytest.mark.parametrize("entry", [f for f in FUNCTIONS.values() if f.repeating], ids=lambda f: f.name)
def test_a_periodic_function_is_as_its_entry_says(entry):
    said = entry.repeating
    angles = [said.principal_from + math.pi * (step + 0.5) / 20 for step in range(20)]
    assert len({round(entry.value(angle), 9) for angle in angles}) == len(angles)
    if said.principal_inverse:
        inverse = FUNCTIONS[said.principal_inverse].value
        assert [inverse(entry.value(angle)) for angle in angles] == pytest.approx(angles)
    quarters = [said.principal_from + step * math.pi / 2 for step in range(4)]
    poles = [angle for angle in quarters if abs(entry.value(angle + 1e-8)) > 1e6]
    divisor = FUNCTIONS.get(said.poles_at_zeros_of)
    assert poles == [angle for angle in quarters if divisor and divisor.value(angle) == 0]
    assert said.between_poles == (said.principal_from in poles)
