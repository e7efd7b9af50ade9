import random

import pytest

from calcreport.engine.display import Display, readable
from calcreport.engine.solving.one_unit import in_one_unit
from calcreport.expression import holds
from tests.small_calcs import outcome_of, plain


def last_line(check):
    return readable(check.compared or check.substituted).replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("inputs", "check", "line"),
    [
        ("{P: 3.4 bara, Pv: 2.339 kPa(a)}", "P > Pv", "3.4 bara > 0.02339 bara"),
        ("{P: 2 barg, Pv: 201.325 kPa(a)}", "P > Pv", "2 barg > 1 barg"),
        ("{T: 20 °C, U: 212 °F}", "T < U", "20 °C < 100 °C"),
        ("{t: 6 mm, d: 0.04 m}", "t <= 0.3*d", "6 mm ≤ 12.00 mm"),
        ("{t: 6 mm}", "0.1 in <= t <= 1 cm", "2.54 mm ≤ 6 mm ≤ 10 mm"),
        ("{t: 6 mm, F: 2 kN}", "t < 1 m and F > 500 N", "6 mm < 1000 mm and 2 kN > 0.5 kN"),
        ("{t: 25.4001 mm}", "t > 1 in", "25.4001 mm > 25.4 mm"),
        ("{x: 30 deg}", "x < 1 rad", "30° < 57.30°"),
        ("{V: 10 m/s}\nunits: us", "V < 30.48 m/s", "32.81 ft/s < 100 ft/s"),
    ],
)
def test_both_sides_are_in_one_unit(calc, inputs, check, line):
    [result] = calc(f"inputs: {inputs}\nchecks: ['{check}']\nsteps: [z = 1]").checks
    assert last_line(result) == line


def test_the_arithmetic_of_a_side_is_still_shown(calc):
    [result] = calc("inputs: {t: 6 mm, d: 0.04 m}\nchecks: [t <= 0.3*d]\nsteps: [z = 1]").checks
    assert "0.04" in readable(result.substituted)


def test_the_printed_comparison_gives_the_verdict_however_close(calc):
    chance = random.Random(3)
    limits = [25.4 * (1 + chance.choice((-1, 1)) * 10 ** -chance.uniform(1, 9)) for _ in range(30)]
    checks = [f"y <= {limit!r} mm" for limit in limits]
    record = calc(f"inputs: {{a: 0.5 in}}\nsteps: [y = 2*a]\nchecks: {checks}")
    assert [holds(each.substituted, {}) for each in record.checks] == [limit > 25.4 for limit in limits]
    assert {side.unit.text for each in record.checks for side in each.substituted.operands} == {"in"}


def test_a_message_quotes_both_sides_in_one_unit(calc):
    checks = "[{check: P < Pv, message: '{P} against {Pv}'}]"
    [flag] = calc(f"inputs: {{P: 3 bara, Pv: 250 kPa(a)}}\nsteps: [z = 1]\nchecks: {checks}").flags
    assert flag.message == "3 bara against 2.5 bara"


def test_a_check_with_no_message_converts_its_limit(calc):
    [flag] = calc("inputs: {V: 2 m/s}\nsteps: [z = 1]\nchecks: [V <= 3 ft/s]").flags
    assert flag.message == "V ≤ 3 ft/s is not met: V is 2 m/s. 3 ft/s is 0.9144 m/s."


def line(inputs, check, steps="z = 1", more=""):
    outcome = outcome_of(f"inputs: {{{inputs}}}\nsteps: [{steps}]\nchecks: ['{check}']\n{more}")
    worked = in_one_unit(
        outcome.model.rules[0].condition, outcome.values, Display(outcome.model, outcome.givens)
    )
    return worked and plain(readable(worked))


@pytest.mark.parametrize(
    ("inputs", "check", "expected"),
    [
        ("a: 2 m, b: 5 mm", "not (a < b or b > 1 m)", "not (2 m < 0.005 m or 5 mm > 1000 mm)"),
        ("a: 2 m, b: 5 mm", "a + b > 1 cm", "200.5 cm > 1 cm"),
        ("a: 2 m, b: 5 mm", "0 < a/b", "0 < 400.0"),
        ("a: 2 m, b: 1234.56 mm", "a > b", "2 m > 1.23456 m"),
        ("a: 2 m, b: 1234.567 mm", "a > b", "2 m > 1.235 m"),
        ("a: 2.0 m, b: 2.00001 m", "a < b", "2.0 m < 2.00001 m"),
        ("a: 2", "a > 1 or ln(-a) > 1", None),
        ('a: "red"', 'a == "red"', None),
    ],
)
def test_each_comparison_becomes_numbers_or_none_does(inputs, check, expected):
    assert line(inputs, check) == expected


def test_a_result_lends_its_unit_before_an_input_and_gains_digits_one_at_a_time():
    assert line("a: 3.00013, b: 1", "u > b", "u = a/3") == "1.00004 > 1"
    assert line("a: 3.0013", "a/3 > 1") == "1.0004 > 1"
    assert line("a: 2 m, b: 3 mm", "b < u", "u = 2*a") == "0.003 m < 4.000 m"


@pytest.mark.parametrize(
    ("inputs", "check"),
    [
        ('a: "red", b: "blue"', "a == b"),
        ("a: 2", '"red" == "blue"'),
        ("a: 2", 'a > 1 and "red" == "blue"'),
        ("a: 2, on_duty: true", "a > 1 and on_duty"),
        ("V: 2 m3, W: 3 m3, k: 1.4", "V^k < W^k"),
    ],
)
def test_a_check_with_any_part_that_is_no_quantity_is_left_as_it_is(inputs, check):
    assert line(inputs, check) is None


def test_a_variable_power_elsewhere_does_not_stop_a_comparison_of_quantities():
    assert line("V: 2 m3, W: 3000 L, k: 1.4", "V < W", "z = V^k/W^k") == "2 m³ < 3 m³"


@pytest.mark.parametrize(
    ("inputs", "check", "expected"),
    [
        ("a: 1 ft, b: 1 yd", "a < b", "304.8 mm < 914.4 mm"),
        ("a: 1", "2*3 m > 1 m + 1 m", "6.000 m > 2.000 m"),
    ],
)
def test_sides_with_no_unit_of_the_sheets_system_take_its_own(inputs, check, expected):
    assert line(inputs, check, more="units: si") == expected


@pytest.mark.parametrize("zeros", range(3, 11))
def test_the_digits_grow_no_further_than_the_verdict_needs(zeros):
    assert line(f"a: 3.{'0' * (zeros - 1)}06", "u > 1", "u = a/3") == f"1.{'0' * zeros}2 > 1"


def test_a_typed_side_keeps_its_zeros_beside_one_that_gains_digits():
    assert line("a: 3.00013, b: 1.00", "u > b", "u = a/3") == "1.00004 > 1.00"
