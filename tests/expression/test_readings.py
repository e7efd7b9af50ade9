"""gauge, celsius, fahrenheit, absolute, turns and angular, as a user meets them."""

import math

import pytest

import calcreport
from calcreport.engine.display import readable, spelt
from calcreport.engine.run import run
from calcreport.expression import to_text
from calcreport.releases import Release
from calcreport.spec import read_spec


def line(record, name):
    [step] = [entry for entry in record.working if getattr(entry, "name", "") == name]
    parts = readable(step.formula), readable(step.substituted), spelt(step.result)
    return " = ".join(" ".join(part.split()) for part in parts)


@pytest.mark.parametrize(
    ("given", "formula", "substituted", "si"),
    [
        ("10 barg", "gauge(x)", "10 bar", 1e6),
        ("0.50 psig", "gauge(x)", "0.50 psi", 0.5 * 6894.757293168),
        ("3 bara", "gauge(x)", "1.98675 bar", 198675),
        ("0 barg", "gauge(x)", "0 bar", 0),
        ("1 barg", "gauge(x + 1 bar)", "(2.01325 bara + 1 bar - 101.325 kPa)", 2e5),
        ("6 barg", "absolute(x)", "7.01325 bara", 701325),
        ("20 °C", "absolute(x)", "293.15 K", 293.15),
        ("100 °C", "celsius(x)", "100 K", 100),
        ("300 K", "celsius(x)", "26.85 K", 26.85),
        ("-40 °F", "celsius(x)/(1 K)", "−40 K/(1 K)", -40),
        ("100 °C", "fahrenheit(x)/(1 delta_degF)", "212.0 °F/(1 °F)", 212),
        ("1500 rpm", "turns(x)", "1500 min⁻¹", 25),
        ("10 rad/s", "turns(x)", "1.59155 s⁻¹", 5 / math.pi),
        ("720 deg", "turns(x)", "2.000", 2),
        ("1500 rpm", "angular(x)", "157.080 rad/s", 50 * math.pi),
    ],
)
def test_a_reading_is_substituted_as_the_number_that_enters(calc, given, formula, substituted, si):
    record = calc(f"inputs: {{x: {given}}}\nsteps: [y = {formula}]")
    assert record.values["y"].si == pytest.approx(si)
    assert line(record, "y").split(" = ")[1] == substituted


def test_a_gauge_pressure_is_solved_for_as_an_absolute_one(calc):
    steps = "steps: [gauge(P_test) = 1.5*gauge(P)]"
    record = calc(f"inputs: {{P: 10 barg}}\nsymbols: {{P_test: {{unit: barg}}}}\n{steps}")
    assert (record.values["P_test"].si, record.values["P_test"].kind) == (1601325, "absolute")
    assert line(record, "P_test") == "1.5*gauge(P) + 101.325 kPa = 1.5*10 bar + 101.325 kPa = 15.00 barg"
    record = calc(f"atmosphere: 14.7 psi\nunits: us\ninputs: {{P: 150 psig}}\n{steps}")
    assert line(record, "P_test").startswith("1.5*gauge(P) + 14.7 psi = 1.5*150 psi + 14.7 psi")


def test_a_temperature_and_a_speed_are_solved_for_as_what_they_are(calc):
    record = calc("""
        inputs: {R: 138.5 ohm, R_0: 100 ohm, alpha: 0.00385 /°C, Q: 75 L/min, V_d: 50 cm3}
        steps: [R = R_0*(1 + alpha*celsius(T)), Q = V_d*turns(N), f = turns(N), w = angular(N)]
    """)
    assert line(record, "T").endswith("= 100.0 °C")
    assert line(record, "N").endswith("= 1500 rpm")
    assert record.values["f"].si == pytest.approx(25) and not record.values["f"].shown.unit.angle
    assert line(record, "w").endswith("= 157.1 rad/s")


def test_an_absolute_value_has_no_negative_root(calc):
    record = calc("inputs: {T: 100 °C}\nsteps: [absolute(T_r)^4 = 16*absolute(T)^4]")
    assert record.values["T_r"].si == pytest.approx(2 * 373.15)


def test_the_specs_atmosphere_counts_within_a_method_and_is_signed(calc):
    method = {"hoop.yaml": "symbols: {P: {unit: bara}}\nsteps: [s = 50*gauge(P)]"}
    spec = "method: hoop.yaml\ninputs: {P: 3 bara}\n"
    at_sea, on_a_hill = calc(spec, method), calc(f"{spec}atmosphere: 90 kPa", method)
    assert (at_sea.values["s"].si, on_a_hill.values["s"].si) == (50 * 198675, 50 * 210000)
    assert to_text(on_a_hill.working[-1].formula) == "50*gauge(P)"
    assert at_sea.fingerprint != on_a_hill.fingerprint


def test_a_check_holds_a_reading_against_its_limit(calc):
    checks = "checks: [gauge(P) <= 1.1*gauge(P_set), gauge(P) <= 0.6 bar, absolute(P) > 1.6 bara]"
    record = calc(f"inputs: {{P: 0.6 barg, P_set: 0.5 barg}}\n{checks}")
    assert [check.verdict for check in record.checks] == ["not_met", "met", "met"]
    assert " ".join(readable(record.checks[0].substituted).split()) == "0.6 bar ≤ 1.1*0.5 bar"


@pytest.mark.parametrize(
    ("inputs", "steps", "says"),
    [
        ("dP: 1 bar", "y = gauge(dP)", "dP is a difference"),
        ("dT: 5 K", "y = celsius(dT)", "dT is a difference"),
        ("x: 5 psid", "y = absolute(x)", "x is a difference"),
        ("a: 2 bara, b: 1 bara", "y = gauge(x), x = a - b", "x is a difference"),
        ("a: 20 °C, b: 10 °C", "y = fahrenheit(a - b)", "a - b is a difference"),
        ("a: 20 °C, b: 10 °C", "y = celsius(a + b)", "point on a scale"),
        ("P: 10 bar", "y = gauge(P)", "gauge or absolute"),
        ("P: 10 bara", "y = gauge(P) - gauge(2 bar)", "gauge or absolute"),
        ("P: 10 bara", "'y = if(gauge(P) < 12 barg, 1, 2)'", "gauge(P) is a difference"),
        ("T: 20 °C", "y = gauge(T)", "needs a pressure"),
        ("L: 2 m", "y = absolute(x), x = -L", "write abs"),
        ("f: 25 Hz", "y = turns(f)", "f is in Hz"),
        ("r: 1 m", "y = r*angular(25 Hz)", "25 is in Hz"),
        ("a: 2 barg, b: 1 barg", "'P = sum(a, b)'", "mix points on a scale"),
        ("a: 20 °C, b: 10 °C", "'T = sum(a, b)'", "mix points on a scale"),
        ("a: 20 °C, b: 10 °C", "T = a + b", "mix points on a scale"),
        ("r: 1 m", "A = PI()*r^2", "Write pi, with no brackets"),
    ],
)
def test_a_slip_is_refused(refused, inputs, steps, says):
    assert says in refused(f"inputs: {{{inputs}}}\nsteps: [{steps}]")


def test_a_sum_with_one_meaning_is_worked(calc):
    record = calc("""
        inputs: {a: 2 barg, b: 1 barg, dP: 1 bar, T1: 10 °C, T2: 30 °C}
        steps:
          - P = sum(a, dP)
          - T = sum(T1, T2)/2
          - x = sum(absolute(a), absolute(b))
          - y = gauge(a) + gauge(b)
    """)
    assert [record.values[name].si for name in "PTxy"] == pytest.approx([401325, 293.15, 502650, 3e5])
    assert [record.values[name].kind for name in "PTy"] == ["absolute", "absolute", "difference"]


def test_release_1_0_added_gauge_pressures_with_sum(write):
    path = write("old.yaml", "title: Old\ninputs: {a: 2 barg, b: 1 barg}\nsteps: ['P = sum(a, b)']")
    record, _ = run(read_spec(str(path), release=Release(1, 0, 0)))
    assert record.values["P"].si == 502650


def test_the_authors_own_names_win(calc):
    record = calc("""
        inputs: {turns: 12, P: 2 barg, angular: 3}
        tables: {gauge: {columns: [absolute, 'celsius [mm]'], rows: [[10, 3], [12, 2]]}}
        steps: ['gauge = lookup(gauge.celsius, turns)', fahrenheit = angular*gauge*gauge(P)]
    """)
    assert record.values["fahrenheit"].si == pytest.approx(3 * 0.002 * 2e5)
    assert "gauge(P)" in calcreport.render_html(record)
