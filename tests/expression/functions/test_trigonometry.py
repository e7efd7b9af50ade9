import math

import pytest

from calcreport.expression import evaluate
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.functions import FUNCTIONS
from calcreport.expression.tree import Number
from calcreport.units.model import DIMENSIONLESS
from tests.expression.functions.routes import dimension, in_sympy, refusal_of, value

# The smaller angle of a 3, 4, 5 triangle.
ANGLE = math.atan(3 / 4)
RATIOS = {"sin": 3 / 5, "cos": 4 / 5, "tan": 3 / 4, "cot": 4 / 3, "sec": 5 / 4, "csc": 5 / 3}


@pytest.mark.parametrize(("name", "ratio"), RATIOS.items())
def test_the_ratios_of_a_triangle(name, ratio):
    assert (value(f"{name}(x)", x=ANGLE), in_sympy(f"{name}(x)", x=ANGLE)) == pytest.approx((ratio, ratio))


@pytest.mark.parametrize("name", ["asin", "acos", "atan"])
def test_an_inverse_ratio_is_an_angle(name):
    entry, ratio = FUNCTIONS[name], RATIOS[name[1:]]
    assert entry.value(ratio) == pytest.approx(ANGLE)
    assert entry.angle([0]) == 1
    assert evaluate(entry.inverse(Number(repr(ANGLE))), {}) == pytest.approx(ratio)


@pytest.mark.parametrize(
    ("y", "x", "degrees"),
    [
        (0, 2, 0), (2, 2, 45), (2, 0, 90), (0, -2, 180), (-2, -2, -135), (-2, 0, -90), (1, 1, 45),
        (-1, -1, -135),
    ],
)  # fmt: skip
def test_the_direction_of_a_point(y, x, degrees):
    assert math.degrees(value("atan2(y, x)", y=float(y), x=float(x))) == pytest.approx(degrees)


def test_a_direction_is_an_angle_from_like_quantities_that_are_not_both_zero():
    assert (dimension("atan2(3 m, 4 mm)"), FUNCTIONS["atan2"].angle([0, 0])) == (DIMENSIONLESS, 1)
    assert refusal_of("atan2(3 m, 4 s)")[0].startswith("atan2 is given unlike quantities")
    with pytest.raises(Undefined, match="atan2 of 0 and 0"):
        value("atan2(0, 0)")


@pytest.mark.parametrize(
    ("x", "is_zero"),
    [
        (math.pi, True), (-200 * math.pi, True), (math.pi + 4e-15, True), (math.pi + 1e-14, False),
        (1e-20, False),
        # However many turns there are, a sine of more than 1e-12 is kept.
        (400 * math.pi + 5e-13, True), (400 * math.pi + 2e-12, False),
    ],
)  # fmt: skip
def test_a_sine_that_is_only_rounding_is_zero(x, is_zero):
    assert value("sin(x)", x=x) == (0 if is_zero else math.sin(x))


@pytest.mark.parametrize(
    ("name", "start", "pole"),
    [
        ("sin", -90, None), ("cos", 0, None), ("tan", -90, 90), ("cot", 0, 180), ("sec", 0, 90),
        ("csc", -90, 0),
    ],
)  # fmt: skip
def test_the_principal_values_and_the_poles(name, start, pole):
    repeating = FUNCTIONS[name].repeating
    assert math.degrees(repeating.principal_from) == pytest.approx(start)
    assert repeating.between_poles is (pole == start + 180)
    if repeating.principal_inverse:
        for angle in map(math.radians, (start + 1, start + 179)):
            assert value(f"{repeating.principal_inverse}({name}(x))", x=angle) == pytest.approx(angle)
    assert bool(repeating.poles_at_zeros_of) is (pole is not None)
    if pole is not None:
        assert value(f"{repeating.poles_at_zeros_of}({pole} deg)") == 0
        with pytest.raises(Undefined, match="divides by zero"):
            value(f"{name}({pole} deg)")
