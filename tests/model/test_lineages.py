"""How a formula is built decides among units of one dimension."""

import pytest

INPUTS = "inputs: {A: 200 mm2, s: 150 mm, b: 150 mm, f: 50 Hz, t: 2 s}\n"


@pytest.mark.parametrize(
    ("formula", "unit"), [("A/s", "mm2/m"), ("2*A/(s)", "mm2/m"), ("A/b", "mm"), ("A/b^2*s", "mm")]
)
def test_an_area_over_a_spacing_is_an_area_for_each_metre(calc, formula, unit):
    assert calc(f"{INPUTS}steps: [y = {formula}]").values["y"].shown.unit.text == unit


@pytest.mark.parametrize(
    ("formula", "unit"), [("2*f", "Hz"), ("2*pi*f", "1/s"), ("6.28*f", "1/s"), ("6*f", "Hz"), ("7*f", "Hz")]
)
def test_a_frequency_times_a_turn_is_no_longer_in_hertz(calc, formula, unit):
    assert calc(f"{INPUTS}steps: [y = {formula}]").values["y"].shown.unit.text == unit
