import math
import random
from pathlib import Path

import pytest

from calcreport.engine.run import run
from calcreport.releases import Release
from calcreport.spec import read_spec
from calcreport.units import last_place, read_quantity

LINES = Path(__file__).with_name("result_units.txt").read_text("utf-8").splitlines()
TEXTBOOK = [line for line in LINES if line and not line.startswith("#")]


def spec(inputs, steps, more=""):
    lines = ["inputs:", *(f"  {each}" for each in inputs.split("; "))]
    lines += ["steps:", *(f"  - {each}" for each in steps.split("; "))]
    return "\n".join([*lines, more])


def shown(record):
    number = record.values[record.find[0]].shown
    return f"{number.digits} {number.unit.pretty}".strip()


@pytest.mark.parametrize("line", TEXTBOOK)
def test_a_textbook_formula_is_shown_in_its_usual_unit(calc, line):
    inputs, steps, unit = (part.strip() for part in line.split("|"))
    system = inputs[:2] if inputs.startswith(("us ", "si ")) else ""
    record = calc(spec(inputs.removeprefix(system).strip(), steps, system and f"units: {system}"))
    assert record.values[record.find[0]].shown.unit.pretty == unit


@pytest.mark.parametrize(
    ("inputs", "steps", "result"),
    [
        ("z: 1234.567 m; d: 300 mm", "x = z - d", "1234.267 m"),
        ("z: 1234.567 m; d: 300 mm", "a = z - d; b = a - 1 m; x = 2*d + b", "1233.867 m"),
        ("z: 1234.567 m; d: 300 mm", "z = x + d", "1234.267 m"),
        ("z: 1234 m; d: 100 mm", "x = z - pi*d", "1233.7 m"),
        ("z: 1234 m; d: 1 um", "x = z - pi*d", "1234 m"),
        ("P: 40 bara; dP: 0.3 kPa", "x = P - dP", "39.997 bara"),
        ("a: 100 ft; b: 3 in", "x = a + b", "100.25 ft"),
        ("a: 1/3; b: 1", "x = a + b", "1.333"),
        ("a: 2 m; b: 3 m", "x = a + b", "5.000 m"),
        ("z: 1234.567 m", "x = 2*z", "2469 m"),
        ("z: 1234.567 m; d: 300 mm", "{equation: x = z - d, digits: 4}", "1234 m"),
        ("z: 1234.567 m; d: 300 mm", "{equation: x = z - d, unit: km}", "1.234267 km"),
        ("T_0: 90 °C; q: 200 W; R: 0.05 K/W", "T = T_0 - q*R", "80.00 °C"),
        ("P1: 10 barg; dP: 2 bar", "P2 = P1 - dP", "9.013 bara"),
        ("P: 10 barg", "gauge(P_test) = 1.5*gauge(P)", "15.00 barg"),
    ],
)
def test_digits(calc, inputs, steps, result):
    assert shown(calc(spec(inputs, steps))) == result


@pytest.mark.parametrize(
    ("step", "result"), [("x = 1.3*a/1.1265", "18.46 mm"), ("x = a + 1.543 mm", "18.457 mm")]
)
def test_a_link_lends_its_digits_only_where_they_are_exact(calc, step, result):
    files = {"up.yaml": "title: Up\n" + spec("a: 10 mm", step)}
    assert shown(calc(spec("t: 30 mm; x: {from: up.yaml}", "y = t - x"), files)) == result


def test_a_case_keeps_the_unit_of_the_base_and_its_own_digits(calc):
    record = calc(spec("z: 1234.5 m; d: 1 m", "x = z - d", "cases: {fine: {z: 1234.567 m, d: 300 mm}}"))
    number = record.cases[0].values["x"].shown
    assert (number.digits, number.unit.text) == ("1234.267", "m")


def test_a_stated_unit_or_system_rules(calc):
    loads = spec("D: 20 psf; L: 50 psf", "q = D + L")
    assert shown(calc(loads, units="si")) == "3.352 kPa"
    assert shown(calc(loads + "symbols: {q: {unit: Pa}}")) == "3352 Pa"
    assert shown(calc(loads, {"calcreport.yaml": "units: si"})) == "3.352 kPa"


def test_a_margin_is_in_the_unit_of_its_check(calc):
    record = calc(spec("P1: 40 bara; P2: 15 bara", "x = P1/P2", "checks: [P1 - P2 <= 30 bar]"))
    assert (record.checks[0].clearance.digits, record.checks[0].clearance.unit.text) == ("5.00", "bar")


def test_a_calc_held_at_the_first_release_is_shown_as_it_was(write):
    inputs = "P1: 40 bara; P2: 15 bara; z: 1234.567 m; d: 300 mm"
    path = write("old.yaml", spec(inputs, "dP = P1 - P2; x = z - d", "title: Old"))
    values = run(read_spec(path, release=Release(1, 0, 0)))[0].values
    assert [(values[n].shown.digits, values[n].shown.unit.text) for n in ("dP", "x")] == [
        ("2500", "kPa"),
        ("1234", "m"),
    ]


def test_a_long_chain_of_sums_in_reverse_order(calc):
    steps = "; ".join(f"z{n} = z{n - 1} + 1 m" for n in range(1100, 0, -1))
    assert shown(calc(spec("z0: 0.001 m", steps, "find: [z1100]"))) == "1100.001 m"


def test_whatever_unit_is_chosen_reads_back_as_the_same_value(calc):
    units = (
        "m mm in ft kN lbf kip kg lb s h bara psi psid kPa(d) MPa N/mm2 kW kVA Btu/h kJ kWh K degR "
        "Hz rpm deg % ppm V A ohm m3/h gpm Nm3/h "
        "kJ/(kg*K) kN*m/m mm2/m $ k$ EUR/kWh h/yr bar/(100*m) MPa*m^0.5 inWG ms"
    )
    names = ["M", "A_s", "Q", "S", "T", "f", "sigma", "V", "E", "x", "gamma", "P", "omega"]
    rng = random.Random(3)
    for _ in range(12):
        typed = rng.sample(units.split(), 6)
        inputs = "; ".join(f"x{n}: {rng.uniform(1, 90):.2f} {unit}" for n, unit in enumerate(typed))
        steps = "; ".join(
            f"{name}_r = "
            + "*".join(f"x{n}^({rng.choice([1, 1, -1, 2, 0.5])})" for n in rng.sample(range(6), count))
            for name in names
            for count in [rng.randint(1, 3)]
        )
        for value in calc(spec(inputs, steps, rng.choice(["", "units: us"]))).values.values():
            number = value.shown
            read = read_quantity(f"{number.digits} {number.unit.text}")
            assert read.unit.dimension == value.dimension, (inputs, steps, value.name)
            place = last_place(number.digits, 4) * number.unit.factor
            assert math.isclose(read.si, value.si, abs_tol=place), (inputs, steps, value.name)
