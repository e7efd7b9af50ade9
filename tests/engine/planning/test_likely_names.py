"""An input that nothing uses is matched with the symbol that was probably meant."""

import re

import pytest

from calcreport.engine.planning.likely_names import LikelyNames, near_spelling
from tests.small_calcs import model_of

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
        ("sigma_x", "sigma_y", False),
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


def names(inputs, symbols="", steps="y = 1"):
    method = f"symbols: {{{symbols}}}\nsteps: [{steps}]"
    return LikelyNames(model_of(f"method: m.yaml\ninputs: {{{inputs}}}", m=method))


def test_a_stray_is_an_input_that_nothing_uses_declares_or_counts_by():
    method = "symbols: {b: Declared, k: {default: 1}}\nsteps: [y = a*k, {use: p.yaml, as: s, repeat: n}]"
    text = "method: m.yaml\nfluid: air\ninputs: {a: 1, b: 1, c: 1, n: 2, T: 300 K, P1: 1 bara}"
    assert LikelyNames(model_of(text, m=method, p="steps: [z = 1]")).strays == ["c"]


@pytest.mark.parametrize(
    ("stray", "symbols", "product", "unknown", "meant"),
    [
        ("ab: 1", "", "a_b*c", "", "a_b"),
        ("ab: 1", "", "a_b*A_b", "", ""),
        ("ab: 1", "", "a_b*A_b*A_B*a_B*AB", "A_b A_B a_B AB", "A_b A_B a_B"),
        ("ab: 1", "a_b: {private: true}", "a_b", "a_b", ""),
        ("ab: 1", "a_b: Unused", "c", "a_b", ""),
        ("MW: 29", "M: {description: Molar mass, unit: kg/kmol}", "M", "M", "M"),
        ("MW: 29 s", "M: {description: Molar mass, unit: kg/kmol}", "M", "M", ""),
        ("MW: 29", "M: {description: Molar mass, unit: kg}", "M", "M", ""),
        ("mass: 29", "M: {description: Molar mass, unit: kg/kmol}", "M", "M", ""),
        ("size: 1", "a: 'Size, when it is cold', b: Outer size", "a*b", "a b", "a"),
        ("Tin: 1", "a: Upstream temperature, b: Inside", "a*b", "a b", "a"),
        ("xin: 1", "a: Upstream temperature", "a", "a", ""),
        ("the_od: 1", "a: The odd one", "a", "a", ""),
        ("q_d: 1", "a: Density", "a", "a", ""),
        ("gap: 1", "a: Gap", "a", "a", "a"),
        ("q: 1 s", "a: {unit: s}, b: {unit: s}", "a*b", "a b", ""),
        ("q: 1 s", "", "a", "a", ""),
    ],
)
def test_which_symbols_a_stray_may_be_meant_for(stray, symbols, product, unknown, meant):
    found = names(stray, symbols, f"y = {product}").meant_by(stray.partition(":")[0], set(unknown.split()))
    assert found == meant.split()


GAS, LIQUID = "M: {unit: kg/kmol}, rho: {unit: kg/m3}", "M: {unit: N*m}, rho: {unit: kg/m3}"


@pytest.mark.parametrize(
    ("inputs", "symbols", "name", "words"),
    [
        (
            "SG: 0.5",
            GAS,
            "M",
            "For a gas, write `M: 14.48 kg/kmol` in place of SG: that is 0.5 times the 28.96",
        ),
        (
            "SG: 0.8765432",
            LIQUID,
            "rho",
            "liquid, write `rho: 876.543 kg/m3` in place of SG: that is 0.876543 times",
        ),
        (
            "SG: 0.8, rho: 1 kg/m3",
            LIQUID,
            "rho",
            "a density, not a specific gravity, and rho is given. Delete SG.",
        ),
        ("s: {value: 2, description: Relative density}", LIQUID, "rho", "`rho: 2000 kg/m3`"),
        ("SG: 0.8 m", LIQUID, None, ""),
        ("s: 0.8", LIQUID, None, ""),
        ("SG: 0.8", "M: {unit: N*m}, rho: {unit: m}", None, ""),
    ],
)
def test_a_specific_gravity_is_turned_into_what_the_calc_takes(inputs, symbols, name, words):
    found, stray = names(inputs, symbols, "y = M*rho"), inputs.partition(":")[0]
    meant, mend = found.specific_gravity(stray) or (None, "")
    assert meant == name and words in mend
    assert found.meant_by(stray, {"M", "rho"}) == [] or not name


@pytest.mark.parametrize(
    ("typed", "known", "near"),
    [
        ("ab", ["a_b", "A_b"], "a_b"),
        ("abd", ["abc"], "abc"),
        ("abcdefgh", ["abcdexyz"], ""),
        ("lengths", ["lenght", "length"], "length"),
        ("Fx_max", ["Mx_max"], ""),
        ("lne_max", ["len_max"], "len_max"),
        ("sigma_ab", ["sigma_aa"], ""),
    ],
)
def test_the_nearest_spelling(typed, known, near):
    assert near_spelling(typed, known) == near


def test_an_input_that_is_known_in_several_ways_is_no_stray():
    method = "symbols: {a: Declared, T: Declared}\nsteps: [y = a*n*P1*T, {use: p.yaml, as: s, repeat: n}]"
    text = "method: m.yaml\nfluid: air\ninputs: {a: 1, n: 2, T: 300 K, P1: 1 bara}\nsymbols: {c: Own}"
    assert LikelyNames(model_of(text, m=method, p="steps: [z = 1]")).strays == []
    assert LikelyNames(model_of("inputs: {c: 1}\nsymbols: {c: Own}\nsteps: [y = 1]")).strays == ["c"]
