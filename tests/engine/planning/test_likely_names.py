"""An input that nothing uses is matched with the symbol that was probably meant."""

import re

import pytest

from calcreport.engine.planning.likely_names import near_spelling

METHOD = """
title: Sum of sizes
symbols:
  P_a: {description: Upstream pressure, unit: kPa, kind: absolute}
  P_b: {description: Downstream pressure, unit: kPa, kind: absolute}
  P_c: {description: Pressure loss, unit: kPa, kind: difference}
  rho: {description: Density, unit: kg/m3}
  rho_w: {description: Density of the wall, unit: kg/m3}
  L_1: {description: First length, unit: m}
  L_2: {description: Second length, unit: m}
  L_3: {description: Third length, unit: m}
  L_4: {description: Fourth length, unit: m}
  tau: {description: Period, unit: s}
  alpha: {description: Share}
steps:
  - y = alpha*(P_a + P_b + P_c)*tau^2/((rho + rho_w)*(L_1 + L_2 + L_3 + L_4)^2)
find: [y]
"""


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("Pa: 5 bara", ["P_a"]),
        ("P_inlet: 5 bara", ["P_a"]),
        ("Pout: 5 bara", ["P_b"]),
        ("pressure: 5 bara", ["P_a", "P_b"]),
        ("pressure: 5 psid", ["P_c"]),
        ("pressure: 5 kPa", ["P_a", "P_b", "P_c"]),
        ("drop: 5 kPa", ["P_c"]),
        ("dens: 900 kg/m3", ["rho"]),
        ("wallDensity: 900 kg/m3", ["rho_w"]),
        ("q: {value: 900 kg/m3, description: For the wall}", ["rho_w"]),
        ("length: 2 m", ["L_1", "L_2", "L_3"]),
        ("L: 2 m", ["L_1", "L_2", "L_3"]),
        ("alpah: 2", ["alpha"]),
        ("q: 2 s", ["tau"]),
        ("q: 2 m", []),
        ("q: 2", []),
        ("density: 2 m", []),
    ],
)
def test_a_guess_rests_on_the_words_the_spelling_the_dimension_and_the_kind(refused, typed, meant):
    message = refused(f"method: sizes.yaml\ninputs: {{{typed}}}\nfind: y", {"sizes.yaml": METHOD})
    offered = "".join(re.findall(r"Did you mean (.*)\?", message))
    assert re.findall(r"`(\w+)`", offered) == meant


@pytest.mark.parametrize(
    ("typed", "known", "is_slip"),
    [
        ("sigmax", "sigma_x", True),
        ("SIGMA", "sigma", True),
        ("sigam", "sigma", True),
        ("sigma_mxa", "sigma_max", True),
        ("sigam_x", "sigma_x", True),
        ("sigma_y", "sigma_x", False),
        ("sigma_12", "sigma_21", False),
        ("F_max", "M_max", False),
        ("ab", "abc", False),
        ("abc", "ab", False),
        ("width", "depth", False),
    ],
)
def test_a_slip_of_the_keys_is_told_from_another_of_the_family(typed, known, is_slip):
    assert near_spelling(typed, ["other", known]) == (known if is_slip else "")


@pytest.mark.parametrize(
    ("results", "named"), [("b", "b."), ("bcdf", "b, c, d and f."), ("bcdfhj", "b, c, d, f and 2 more.")]
)
def test_only_the_first_few_results_that_lack_an_input_are_named(refused, results, named):
    message = refused(f"inputs: {{a: 1}}\nsteps: {[f'{name} = a*x' for name in results]}")
    assert f"too few inputs to work out {named}" in message
    assert "Under inputs, give x." in message
