"""Where roots repeat, those of one whole turn are found, each once."""

import math
import random
import re

import pytest


def roots_named(refused, equation, value):
    message = refused(f"inputs: {{a: {value!r}}}\nsteps: [{equation} = a]").partition("several roots")[2]
    assert "the same in every turn" in message
    return [float(each.replace("−", "-")) for each in re.findall(r"phi = ([−\d.]+)°", message)]


@pytest.mark.parametrize("seed", range(6))
def test_the_turn_is_the_one_about_zero(refused, seed):
    """sin(x) + cos(x) is √2 cos(x − 45°)."""
    half = random.Random(seed).uniform(100, 175)
    level = math.sqrt(2) * math.cos(math.radians(half))
    expected = sorted(math.remainder(45 + side * half, 360) for side in (1, -1))
    assert roots_named(refused, "sin(phi) + cos(phi)", level) == pytest.approx(expected, abs=0.06)


@pytest.mark.parametrize(
    ("equation", "value", "expected"),
    [
        ("sin(phi) + cos(phi)", -1, [-90, 180]),
        ("sin(2*phi) + sin(phi)", 0, [-120, 0, 120, 180]),
        ("sin(4*phi) + sin(2*phi)", 0, [-60, 0, 60, 90]),
    ],
)
def test_the_two_ends_of_a_turn_are_one_root(refused, equation, value, expected):
    assert roots_named(refused, equation, value) == pytest.approx(expected)
