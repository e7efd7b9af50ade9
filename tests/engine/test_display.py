"""The unit and the digits that each value is shown in."""

import pytest

from calcreport.engine.display import Display, readable, rounded, spelt
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.expression import parse_condition, parse_expression, parse_relation
from calcreport.releases import CURRENT, Release
from calcreport.spec import read_spec
from calcreport.units import NO_CONVENTIONS, read_unit

FIRST = Release(1, 0, 0)


def unit(text):
    return read_unit(text, NO_CONVENTIONS)


@pytest.fixture
def solve(write):
    def solve(text, release=CURRENT, units=None):
        spec = read_spec(write("calc.yaml", f"title: T\n{text}"), release=release)
        outcome = SpecSolver(spec).solve(Variation())
        return Display(outcome.model, outcome.givens, units), outcome.values

    return solve


@pytest.mark.parametrize(
    ("si", "text", "shown"),
    [
        (0.123456, "mm", 123.5),
        (273.15 + 1e-13, "degC", 0),
        (273.15 + 2**-20, "degC", 9.537e-7),
        (1e-20, "m", 1e-20),
    ],
)
def test_only_a_speck_beside_a_scales_zero_is_rounded_away(si, text, shown):
    assert float(rounded(si, unit(text)).digits) == shown


def test_a_formula_in_a_sentence():
    assert readable(parse_relation("y = 2*x + 5 [m3/h]")) == "y = 2*x + 5 m³/h"
    assert (
        readable(parse_condition("1 <= x and x >= 2 or x != 3 or x == 4"))
        == "1 ≤ x and x ≥ 2 or x ≠ 3 or x = 4"
    )


@pytest.mark.parametrize(
    ("inputs", "step", "more", "shown"),
    [
        ("x: 3 ft", "y = 2*x", "", "6.000 ft"),
        ("x: 300 ft", "y = 2*x", "units: si", "182.9 m"),
        ("x: 3 m", "y = 2*x", "units: us", "19.69 ft"),
        ("x: 3 ft", "{equation: y = 2*x, unit: in}", "units: si", "72.00 in"),
        ("x: 3 ft", "{equation: y = 2*x, digits: 2}", "", "6.0 ft"),
        ("x: 3", "y = 2*x", "symbols: {y: {label: dB}}", "6.000 dB"),
        # Only a pressure that is solved for inside gauge() is shown as gauge.
        ("x: 4 barg", "gauge(y) = 1.5*gauge(x)", "", "6.000 barg"),
        ("x: 4 barg", "y = x - 1 bar, z = gauge(y)", "", "4.013 bara"),
        # A sum keeps the last place of each typed term, unless its digits are stated.
        ("x: 1234.567 m, z: 300 mm", "y = x - z", "", "1234.267 m"),
        ("x: 1234.567 m, z: 300 mm", "{equation: y = x - z, digits: 5}", "", "1234.3 m"),
        ("x: 1234.567 m, z: 300 mm", "y = x - z", "symbols: {y: {digits: 5}}", "1234.3 m"),
        ("x: 1234.567 m, z: 300 mm", "y = x - z, {equation: w = x, digits: 2}", "", "1234.267 m"),
        ("x: 2 m, z: 1 m", "y = x - z", "", "1.000 m"),
        # A count is whole, while a float can hold it.
        ("x: 61728", "y = 2*x", "symbols: {y: {integer: true}}", "123456"),
        ("x: 4.5e14", "y = -2*x", "symbols: {y: {integer: true}}", "−900000000000000"),
        ("x: 2", '\'y = if(x < 3, "low", "high")\'', "", "low"),
    ],
)
def test_a_result(solve, inputs, step, more, shown):
    display, values = solve(f"inputs: {{{inputs}}}\nsteps: [{step}]\n{more}")
    assert display.quoted("y", values["y"]) == shown


@pytest.mark.parametrize("size", [1e15, 3e15])
def test_a_count_too_large_to_be_exact_is_rounded(solve, size):
    display, _ = solve("inputs: {x: 2}\nsteps: [y = 2*x]\nsymbols: {y: {integer: true}}")
    assert "e" in display.number("y", size).digits


def test_an_input_is_shown_as_typed_and_another_value_of_it_in_its_unit(solve):
    display, _ = solve("inputs: {x: 2.5 km}\nsteps: [y = 2*x]")
    assert [spelt(display.number("x", si)) for si in (2500.0, 1000.0, 4000.0)] == [
        "2.5 km",
        "1.000 km",
        "4.000 km",
    ]
    assert display.digits("x", 1000.0) == 4


def test_the_digits_are_those_that_are_shown(solve):
    display, values = solve("inputs: {x: 1234.567 m, z: 300 mm}\nsteps: [y = x - z, w = x*z]")
    assert [display.digits(name, values[name]) for name in "yw"] == [7, 4]


def test_a_case_keeps_the_bases_unit(solve):
    display, values = solve(
        "inputs: {x: 3 m}\nsteps: [{equation: y = 2*x, unit: cm}]", units={"y": unit("mm")}
    )
    assert display.quoted("y", values["y"]) == "6000 mm"


def test_a_calc_held_at_the_first_release_takes_nothing_from_its_inputs(solve):
    text = "inputs: {x: 12.3456 ft, z: 1 ft}\nsteps: [y = x - z]"
    (now, values), (held, _) = solve(text), solve(text, FIRST)
    assert [each.quoted("y", values["y"]) for each in (now, held)] == ["11.3456 ft", "3.458 m"]
    units = [
        [each.unit_of_formula(parse_expression(f), 3.0).text for f in ("2*x", "(x)")] for each in (now, held)
    ]
    assert units == [["ft", "ft"], ["m", "ft"]]


def test_a_text_is_found_among_the_steps_or_the_inputs(solve):
    inputs = "inputs: {a: oil, b: gas, d: air}"
    display, values = solve(f'{inputs}\nchecks: [a == "oil", b == "oil", d == "oil"]')
    assert [display.number("a", values[name]).word for name in "abd"] == ["oil", "gas", "air"]
    assert display.number("a", 2.0).word == "-"


@pytest.mark.parametrize(
    ("system", "suiting"), [("", ["mm", "ft"]), ("units: si", ["mm"]), ("units: us", ["ft"])]
)
def test_the_units_that_suit_the_sheet(solve, system, suiting):
    display, _ = solve(f"inputs: {{x: 3 m}}\nsteps: [y = x]\n{system}")
    assert [each for each in ("mm", "ft") if display.is_in_system(unit(each))] == suiting
    assert display.unit_in_system(unit("yd"), 30.0).text == ("ft" if "us" in system else "m")


def test_a_formula_is_in_degrees_only_if_it_is_said_to_be_an_angle(solve):
    display, _ = solve("inputs: {x: 0.5}\nsteps: [y = 2*x]")
    formula = parse_expression("2*x")
    units = (
        display.unit_of_formula(formula, 1),
        display.unit_of_result(formula, 1),
        display.unit_of_result(formula, 1, 1),
    )
    assert [each.text for each in units] == ["", "", "deg"]


def test_points_on_a_scale_and_differences(solve):
    inputs = (
        "inputs: {P: 4 barg, P_2: 2 bara, x: 1 bar, dP: 1 psid, T: 20 °C, z: {value: 1 bar, kind: absolute}}"
    )
    display, values = solve(f"{inputs}\nsteps: [a = P - dP, b = P - P_2, d = 2*x, e = T + 5 K]")
    assert {name for name, si in values.items() if display.is_absolute(name, si)} == {
        "P",
        "P_2",
        "T",
        "z",
        "a",
        "e",
    }
    formulas = "P - P_2", "P - x", "T - 5 °C", "T"
    assert [display.is_difference(parse_expression(each)) for each in formulas] == [True, False, True, False]


def test_a_methods_results_are_in_si_unless_the_spec_says_otherwise(solve, write):
    write("m.yaml", "title: M\nsteps: [y = 2*x]")
    display, values = solve("method: m.yaml\ninputs: {x: 300 ft}")
    assert display.quoted("y", values["y"]) == "182.9 m"


def test_a_plain_pressure_with_its_own_step_is_not_taken_for_gauge(solve):
    display, values = solve("inputs: {x: 4 barg}\nsteps: [y = x + 1 bar, z = 2*gauge(x)]")
    assert display.quoted("z", values["z"]) == "8.000 bar"
