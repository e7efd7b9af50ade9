"""Gauge pressures, °C and rpm: where their two readings differ, and how they are carried to results."""

import math
import re

import pytest

from calcreport.engine.checking.readings.doubts import edited
from calcreport.engine.checking.readings.scales import counts_turns, readers
from calcreport.expression import evaluate
from calcreport.expression.tree import Symbol
from calcreport.units import NO_CONVENTIONS, read_unit

ABSOLUTE = "P: {value: 5 barg, kind: absolute}"
RAISED = "the right side as an absolute value"


def test_the_units_that_count_turns():
    turns, others = ["rev", "rpm", "rev/s", "rev/h"], ["deg", "rad", "rad/s", "deg/s", "Hz", "1/min", "rev2"]
    assert [text for text in turns + others if counts_turns(read_unit(text, NO_CONVENTIONS))] == turns


# 900 rpm is 30*pi rad/s, and 122 °F is 122 + 459.67 °R.
@pytest.mark.parametrize(
    ("line", "taken", "other"),
    [
        ("y = P*A", "P as 6.013 bara", "5 barg"),
        ("y = P*P*A", "P as 6.013 bara", "5 barg"),
        ("y = P*P_2", "P as 6.013 bara and P_2 as 10.01 bara", "5 barg and 9 barg"),
        ("P_t = 1.5*P -> barg", "P as 6.013 bara", "5 barg"),
        ("P <= 1.1*P_2", "P as 6.013 bara and P_2 as 10.01 bara", "5 barg and 9 barg"),
        ("P > 0", "P as 6.013 bara", "5 barg"),
        ("y = T*L", "T as 323.15 K", "50 °C"),
        ("y = T*L | T: 122 °F", "T as 581.67 °R", "122 °F"),
        ("y = T - T_rise | T_rise: 10 °C", "T_rise as 283.15 K", "a difference of 10 °C"),
        ("y = W/T_rise | T_rise: 10 °C", "T_rise as 283.15 K", "a difference of 10 °C"),
        ("y = N*V", "N as 94.25 rad/s", "900 rpm counted in turns"),
        ("y = rho*g*L -> barg", RAISED, "a value above the atmosphere"),
        ("y = x/V -> rpm | x: 2 m3/s", "the right side counted in radians", "a count of turns"),
        (
            "y = P*a*b*d | a: 1 barg, b: 2 barg, d: 3 barg",
            "P as 6.013 bara, a as 2.013 bara and b as 3.013 bara",
            "5 barg, 1 barg and 2 barg",
        ),
    ],
)
def test_both_readings_in_words(read, line, taken, other):
    assert [each[:2] for each in read(line).said()] == [(f"With {taken}", f"as {other}")]


@pytest.mark.parametrize(
    ("line", "mends"),
    [
        ("y = P*A", ["y = gauge(P)*A", "y = absolute(P)*A"]),
        ("y = T*L", ["y = celsius(T)*L", "y = absolute(T)*L"]),
        ("y = T*L | T: 122 °F", ["y = fahrenheit(T)*L", "y = absolute(T)*L"]),
        ("y = N*V", ["y = turns(N)*V", "y = angular(N)*V"]),
        ("rho*g*L <= 5 barg", ["rho*g*L <= 5 [bar]", "rho*g*L <= absolute(5 [barg])"]),
        ("y = V*900 [rpm]", ["y = V*turns(900 [rpm])", "y = V*angular(900 [rpm])"]),
        # A result is on the scale where it is named as a pressure is, or as its input is.
        ("P_t = 1.5*P", ["gauge(P_t) = 1.5*gauge(P)", "P_t = 1.5*absolute(P)"]),
        ("P_t = 1.5*MAWP | MAWP: 9 barg", ["gauge(P_t) = 1.5*gauge(MAWP)", "P_t = 1.5*absolute(MAWP)"]),
        ("M_2 = 1.5*MAWP | MAWP: 9 barg", ["gauge(M_2) = 1.5*gauge(MAWP)", "M_2 = 1.5*absolute(MAWP)"]),
        ("T_d = 1.1*T", ["celsius(T_d) = 1.1*celsius(T)", "T_d = 1.1*absolute(T)"]),
        (
            "M_2 = MAWP*c + x | MAWP: 9 barg, x: 1 barg",
            ["gauge(M_2) = gauge(MAWP)*c + gauge(x)", "M_2 = absolute(MAWP)*c + absolute(x)"],
        ),
        ("sigma = P*D/L", ["sigma = gauge(P)*D/L", "sigma = absolute(P)*D/L"]),
        ("y = (P + P_2)*A*c", ["y = (gauge(P) + gauge(P_2))*A*c", "y = (absolute(P) + absolute(P_2))*A*c"]),
        ("y = (P + P_a)*A", ["y = (gauge(P) + gauge(P_a))*A", "y = (absolute(P) + P_a)*A"]),
        ("T_3 = T - T_rise | T_rise: 10 °C", ["T_3 = T - celsius(T_rise)", "T_3 = T - absolute(T_rise)"]),
        # A formula that holds the 60 needs only its turns.
        ("y = pi*D*N/60", ["y = pi*D*turns(N)"]),
        ("y = V*N/120", ["y = V*turns(N)/2"]),
        ("y = pi*N/30", ["y = pi*turns(N)/0.5"]),
        ("y = N/f", ["y = turns(N)/f", "y = angular(N)/f"]),
        ("y = x/f | x: 9 rad/s", ["y = turns(x)/f", "y = angular(x)/f"]),
    ],
)
def test_the_mend_for_each_reading(read, line, mends):
    (doubt,) = read(line).doubts
    assert re.findall("`(.*?)`", doubt.mend) == mends


@pytest.mark.parametrize(
    ("line", "si"),
    [
        ("y = P*A", 5e5 * 2),
        ("y = T*L", 50 * 3),
        ("y = T*L | T: 122 °F", 122 / 1.8 * 3),
        ("y = N*V", 15 * 4),
        ("y = pi*D*N/60", math.pi * 0.2 * 15),
        ("y = T*x + T^2*z | x: 1 1/K, z: 1 1/K2", 50 + 50**2),
    ],
)
def test_the_value_in_the_other_reading(read, line, si):
    solved = read(line)
    (doubt,) = solved.doubts
    other = edited(doubt.statement.relation.right, [doubt.edits])
    assert evaluate(other, solved.outcome.values) == pytest.approx(si)


PAIRS = " + ".join(f"a_{i} - b_{i}" for i in range(4))
KELVINS = ", ".join(f"a_{i}: {300 + i} K, b_{i}: {290 - i} K" for i in range(6))


@pytest.mark.parametrize(
    "line",
    [
        "y = P*A!",
        "y = gauge(P)*A",
        f"y = P*A | {ABSOLUTE}",
        f"P*A > 1 kN | {ABSOLUTE}",
        f"P*A > 0 kN | {ABSOLUTE}",
        f"P*A/F > 1 | {ABSOLUTE}",
        f"0 = y - P*A | {ABSOLUTE}",
        "y = absolute(P)*c -> barg",
        "y = angular(N)*c -> rpm",
        "y = (P - P_a)*A",
        "y = (P - P_v)*A | P_v: 2 kPa",
        "P <= P_a",
        "P <= P_2 <= 12 barg",
        "y = N/N_2",
        "y = N*c; y <= N_2",
        "y = x*V | x: 9 rad/s",
        "y = x/(2*pi*f) | x: 9 rad/s",
        "y = x*t | x: 9 deg/s",
        # Temperatures in kelvins may be points too.
        f"y = L*(T - a_0) | {KELVINS}",
        f"y = L*(T - (a_0 + a_1 + a_2)/3) | {KELVINS}",
        f"y = L*(T - (a_4 + a_5)/2 + {PAIRS} + 0*b_5) | {KELVINS}",
        f"y = L*(T - a_5 + {PAIRS} + a_4 - b_4 + 0*b_5) | {KELVINS}",
    ],
)
def test_a_reading_that_is_settled_or_does_not_matter(read, line):
    assert read(line).said() == []


@pytest.mark.parametrize(
    ("line", "family"),
    [
        (f"P > 0 | {ABSOLUTE}", "gauge"),
        ("y = gauge(P)*c -> barg", "gauge"),
        ("y = (P - dP)*A", "gauge"),
        ("2 bar <= P <= P_2", "gauge"),
        ("P <= P_2 <= 12 bar", "gauge"),
        ("y = P*1.000001 -> barg", "gauge"),
        ("y = rho*g*L; y <= P", "gauge"),
        ("y = W/U; y <= T", "celsius"),
        ("y = L*(T - dT)", "celsius"),
        ("y = L*T | T: 9 °F", "fahrenheit"),
        ("y = x*L | x: 3 rev", "turns"),
        ("N <= f", "turns"),
        ("N <= x | x: 900 1/min", "turns"),
        ("y = 2*f; N <= y", "turns"),
        ("f_n = c/t; N <= f_n", "turns"),
        ("omega_n = c/t; omega_n <= f", "turns"),
        ("y = sqrt(g/L)/(2*pi); N <= y", "turns"),
        ("y = turns(N_2); N <= y", "turns"),
        ("y = 2*pi*N", "turns"),
    ],
)
def test_a_reading_that_matters(read, line, family):
    assert [doubt.family for doubt in read(line).doubts] == [family]


@pytest.mark.parametrize(
    ("line", "fate"),
    [
        ("y = P - dP", "barg"),
        ("y = (T + T_2)/2", "degC"),
        ("y = max(P, P_2)", "barg"),
        ("y = P*T/T_2", "barg"),
        ("y = T*V/V_2", "degC"),
        ("y = sqrt(P*P_2)", "barg"),
        ("y = (P^2 + P_2^2)^0.5", "barg"),
        ("y = N*c", "rpm"),
        ("y = P - dP -> psig", "psig"),
        ("y = P - P_2", "difference"),
        ("y = P*D/L", "difference"),
        ("y = rho*g*L", "difference"),
        ("y = 2*dP", "difference"),
        ("y = 2*gauge(P)", "difference"),
        ("y = W/U", "difference"),
        ("y = P_a - dP", None),
        ("y = absolute(P)", None),
        ("y = rho*x*R | x: 300 K, R: 287 J/(kg K)", None),
        ("y = sqrt(x) | x: 4 bar2", None),
        ("y = x^0.25 | x: 4 K4", None),
        ("y = x^-0.5 | x: 4 1/K2", None),
        ("y = 1/x | x: 4 1/K", "difference"),
        ("y = x^2 | x: 4 K^0.5", "difference"),
        ("y = L*c", None),
        # A rate that counts cycles is the difference of speeds.
        ("y = 2*f", "difference"),
        ("y = turns(N)", "difference"),
        ("y = sqrt(g/L)/(2*pi)", "difference"),
        ("y = sqrt(g/(L + D))/(2*pi)", "difference"),
        ("y = 2*pi*N/60", "difference"),
        ("y = 2*pi*f", None),
        ("y = angular(N)", None),
        ("y = 2*pi*turns(N)", None),
        ("y = sqrt(g/L)", None),
        ("y = sqrt(g/L)/pi^2", None),
        ("y = x*c | x: 3 1/s", None),
        ("y = abs(x) | x: 3 rad/s", None),
        ("y = 2*f -> Hz", "Hz"),
        ("omega = sqrt(g/L)/(2*pi)", None),
    ],
)
def test_what_a_result_is_then_thought_to_be(read, line, fate):
    solved, name = read(line), line.partition(" ")[0]
    every = readers(solved.typed)
    for reader in every:
        list(reader.read(solved.sites[0], {name}))
    unit, is_difference = solved.typed.units.get(name), any(name in each.differences for each in every)
    assert (unit and unit.text, is_difference) == ((None, True) if fate == "difference" else (fate, False))


def test_which_values_may_be_points_on_a_scale(read):
    points = "P: 5 barg, a: 7 bara, P_v: 2 kPa, b: 300 K, T: 20 °C, d: {value: 3 bar, kind: absolute}"
    others = "e: 3 bar, h: 3 psid, dT: 3 K, j: {value: 3 K, kind: difference}, i: 2 delta_degC"
    solved = read(f"y = e*c; z = e*c -> bar; u = e*c -> barg; x = e*c; w = e*c -> psid | {points}, {others}")
    reader = readers(solved.typed)[0]
    reader.differences.update({"x", "u"})
    found = {name for name in solved.outcome.values if name != "c" and reader.is_point(Symbol(name))}
    assert found == {"P", "a", "P_v", "b", "T", "d", "y", "z", "u"}


def test_which_rates_may_be_in_radians(read):
    solved = read(
        "y = 1/t; f_n = 1/t; x = 1/t; z = c | N: 9 rpm, a: 2 rad/s, b: 2 1/s, d: 2 Hz, e: 2 deg, h: 2 1/rev"
    )
    reader = readers(solved.typed)[2]
    reader.differences.add("x")
    names = solved.outcome.values
    assert {name for name in names if reader.is_point(Symbol(name))} == {"N", "a", "e", "y"}
    assert {name for name in names if reader.is_surely_on_scale(Symbol(name))} == {"N", "a"}


@pytest.mark.parametrize(
    ("before", "after", "as_pressures", "as_speeds"),
    [
        ((7, 3), (5, 1), True, False),
        ((7, 3), (14, 6), False, True),
        ((0, 0), (0, 0), True, True),
        ((7e6, 3e6), (7e6 + 1e-3, 3e6), True, True),
        ((7e6, 3e6), (7e6 + 0.1, 3e6), False, False),
        ((7e-6, 3e-6), (7e-6 + 1e-13, 3e-6), False, False),
        ((7, 3, 2), (5, 1, 0), True, False),
        ((7, 3, 2), (5, 1, 1), False, False),
    ],
)
def test_sides_agree_by_their_difference_or_by_their_ratio(before, after, as_pressures, as_speeds):
    pressures, _, speeds = readers(None)
    assert (pressures.agree(before, after, None), speeds.agree(before, after, None)) == (
        as_pressures,
        as_speeds,
    )


def test_a_tables_key_is_mended_in_its_heading(read):
    table = "tables: {s: {columns: ['x [bar]', z], rows: [[0, 1], [40, 41]]}}"
    (doubt,) = read(f"y = interpolate(s.z, P) |  | {table}").doubts
    assert doubt.mend.endswith("such as [barg] or [bara].")


@pytest.mark.parametrize(
    ("points", "others", "is_found"),
    [(3, 8, True), (4, 0, False), (2, 10, False), (1, 12, True), (2, 11, False)],
)
def test_a_mean_of_too_many_values_in_kelvins_is_doubted_rather_than_passed(read, points, others, is_found):
    names = [f"a_{i}" for i in range(points + others)]
    formula = " + ".join(
        [f"T - ({' + '.join(names[:points])})/{points}", *(f"0*{n}" for n in names[points:])]
    )
    typed = ", ".join(f"{name}: {300 + place} K" for place, name in enumerate(names))
    assert (read(f"y = L*({formula}) | {typed}").doubts == []) is is_found


def test_which_values_are_surely_on_a_scale(read):
    solved = read("y = 2*e; z = gauge(P) | e: 3 bar, b: 300 K, T: 20 °C")
    reader = readers(solved.typed)[0]
    assert {n for n in solved.outcome.values if reader.is_surely_on_scale(Symbol(n))} == {"e", "P", "T"}
