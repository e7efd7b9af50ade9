"""Which symbols a named fluid supplies. Its data is a stand-in here, so that none of this needs CoolProp."""

import math
import re
from dataclasses import replace

import pytest

import calcreport
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.fluids import FluidState, data
from calcreport.releases import Release

LIQUID = {"rho": 998.0, "mu": 1e-3, "Pv": 2340.0, "M": 0.018, "Z": 0.0015, "k": 11000.0}
GAS = {"rho": 2.4, "mu": 1.8e-5, "M": 0.029, "Z": 0.98, "k": 1.4}


@pytest.fixture(autouse=True)
def round_numbers(monkeypatch):
    def properties(composition, temperature, pressure):
        [name] = composition
        values, phase = (LIQUID, "liquid") if name == "water" else (GAS, "gas")
        return FluidState({**values, "rho": values["rho"] * 300 / temperature}, phase, name, "A table")

    monkeypatch.setattr(data, "fluid_properties", properties)


def spec(fluid, inputs, steps, symbols=""):
    lines = "".join(f"  - {step}\n" for step in steps.split("; "))
    return (
        f"fluid: {fluid}\ninputs: {{T: 300 K, P1: 2 bara, {inputs}}}\nsymbols: {{{symbols}}}\nsteps:\n{lines}"
    )


def supplied(record):
    return {name for name, value in record.values.items() if value.origin == "property"}


R = "R: 8.314 J/(mol*K)"


@pytest.mark.parametrize(
    ("fluid", "inputs", "steps", "symbols", "taken", "expected"),
    [
        ("water", "Q: 36 m3/h", "y = Q*rho", "", "rho", 9.98),
        ("water", "V: 2 m/s, D: 50 mm", "y = rho*V*D/mu", "", "rho mu", 99800),
        ("water", "V: 2 m/s, D: 50 mm", "y = ρ*V*D/μ", "", "ρ μ", 99800),
        ("water", "V: 2 m/s, D: 50 mm", "y = ρ*V*D/\u00b5", "", "ρ μ", 99800),
        ("water", "V: 2 m/s, D: 50 mm", "y = V*D/nu; nu = mu/rho", "", "rho mu", 99800),
        ("water", "V: 2 m/s, D: 50 mm, rho: 1200 kg/m3", "y = rho*V*D/mu", "", "mu", 120000),
        ("water", "V: 2 m/s, h: 1 mm", "y = mu*V/h", "", "mu", 2),
        ("water", "g: 9.81 m/s2", "y = (P1 - P_v)/(rho*g)", "", "rho P_v", 197660 / 998 / 9.81),
        ("water", "Q: 1 L/s, c: 4 kJ/(kg*K), dT: 5 K", "y = rho*Q*c*dT", "", "rho", 19960),
        ("water", "A: 2 m2", "y = rho*A", "rho: Density of the cooling water at the inlet", "rho", 1996),
        ("water", "A: 2 m2", "y = rho*A", "rho: {unit: kg/m3}", "rho", 1996),
        ("air", R, "y = sqrt(k*Z*R*T/M)", "", "k Z M", math.sqrt(1.4 * 0.98 * 8.314 * 300 / 0.029)),
        ("air", R, "y = P1*M/(Z*R*T)", "", "Z M", 2e5 * 0.029 / (0.98 * 8.314 * 300)),
        ("air", "x: 1", "y = x*sqrt(k*P1/rho)", "", "k rho", math.sqrt(1.4 * 2e5 / 2.4)),
        ("air", "P2: 6 bara", "y = T*(P2/P1)^((k - 1)/k)", "", "k", 300 * 3 ** (0.4 / 1.4)),
        ("air", "x: 2", "y = x*k", "k: Ratio of specific heats (cp/cv)", "k", 2.8),
        # The loss coefficient is what is solved for.
        ("air", "V: 10 m/s, dP: 240 Pa", "dP = k*rho*V^2/2; y = k", "", "rho", 2),
    ],
)
def test_a_property_is_supplied(calc, fluid, inputs, steps, symbols, taken, expected):
    record = calc(spec(fluid, inputs, steps, symbols))
    assert supplied(record) == set(taken.split())
    assert record.values["y"].si == pytest.approx(expected)
    assert record.status == "pass"


SOMETHING_ELSE = [
    ("k", "V: 10 m/s", "dP = k*rho*V^2/2", ""),
    ("k", "V: 10 m/s", "dP = k*rho*V^2/2", "k: Loss coefficient, rho: {unit: kg/m3}"),
    ("k", "dP: 1 kPa", "V = sqrt(2*dP/(k*rho))", ""),
    ("k", "A: 1 m2, dT: 5 K, L: 1 m", "q = k*A*dT/L", ""),
    ("k", "m: 2 kg", "w = sqrt(k/m)", ""),
    ("k", "S: 80 MPa, S_0: 90 MPa", "n = (S/S_0)^(1/k)", ""),
    ("k", "x: 2", "y = x^(k - 1)", ""),
    ("k", "P2: 6 bara", "y = T*(P2/P1)^((k - 1)/k)", "k: Polytropic exponent"),
    ("M", "W: 9 cm3", "s = M/W", ""),
    ("M", "m: 2 kg", "ratio = m/M", ""),
    ("M", "a: 2 m/s2", "F = M*a", ""),
    ("M", "V: 2 m/s", "c = V/M", ""),
    ("Z", "M: 9 kN*m", "s = M/Z", ""),
    ("Z", "g: 9.81 m/s2", "H = Z + P1/(rho*g)", ""),
    ("Z", "n: 20", "i = Z/n", ""),
    ("mu", "N: 10 kN", "F = mu*N", ""),
    ("μ", "m: 10 kg, g: 9.81 m/s2", "F = μ*m*g", ""),
    ("mu", "r: 10 mm", "e = mu*r", ""),
    ("mu", "V: 1 m3, g: 9.81 m/s2", "F = mu*rho*V*g", ""),
    ("mu", "V: 2 m/s, D: 50 mm", "Re = V*D/mu", "mu: Kinematic viscosity"),
    ("rho", "b: 300 mm, d: 500 mm", "A_s = rho*b*d", ""),
    ("rho", "L: 3 m, A: 2 mm2", "R = rho*L/A", ""),
    ("ρ", "V: 3 m/s", "a = V^2/ρ", ""),
    ("rho", "V: 1 m3", "m = rho*V", "rho: {description: Density of steel, unit: kg/m3}"),
    ("rho", "V: 1 m3", "m = rho*V", "rho: Density at 15 °C"),
    ("rho", "V: 1 m3", "m = rho*V", "rho: Relative density"),
    ("Pv", "A: 1 m2", "s = Pv/A", ""),
]


@pytest.mark.parametrize("fluid", ["air", "water"])
@pytest.mark.parametrize(("name", "inputs", "steps", "symbols"), SOMETHING_ELSE)
def test_a_forgotten_input_is_asked_for(refused, fluid, name, inputs, steps, symbols):
    assert re.search(rf"Under inputs, give .*\b{name}\b", refused(spec(fluid, inputs, steps, symbols)))


@pytest.mark.parametrize(("name", "inputs", "steps", "symbols"), SOMETHING_ELSE)
def test_a_users_method_is_held_to_the_same_rule(refused, name, inputs, steps, symbols):
    head, _, method = spec("air", inputs, steps, symbols).partition("symbols:")
    result = steps.partition(" =")[0]
    message = refused(
        f"{head}method: own.yaml\nfind: [{result}]", {"own.yaml": f"title: Own\nsymbols:{method}"}
    )
    assert re.search(rf"Under inputs, give .*\b{name}\b", message)


def test_a_users_method_is_supplied(calc):
    method = "title: Own\nsteps: [w = Q*rho]"
    record = calc(
        "fluid: water\nmethod: own.yaml\ninputs: {T: 300 K, P1: 2 bara, Q: 2 L/s}", {"own.yaml": method}
    )
    assert record.values["w"].si == pytest.approx(1.996)


def test_the_subject_of_a_step_is_not_taken_when_that_step_lacks_an_input(refused):
    assert "give V" in refused(spec("water", "m: 2 kg, Q: 1 L/s", "rho = m/V; w = rho*Q"))


def test_a_value_typed_under_another_spelling_is_not_passed_over(refused):
    assert "Did you mean `ρ`" in refused(spec("water", "rho: 1200 kg/m3, Q: 1 L/s", "w = ρ*Q"))


@pytest.mark.parametrize(
    ("fluid", "step", "symbols"),
    [
        ("water", "y = rho*x", "rho: Gas density"),
        ("air", "y = rho*x", "rho: Liquid density"),
        ("air", "y = Pv*x", "Pv: Vapour pressure"),
        ("water", "y = k*x", "k: Ratio of specific heats"),
        ("water", "y = x^((k - 1)/k)", ""),
    ],
)
def test_a_property_of_the_other_phase_is_not_supplied(refused, fluid, step, symbols):
    assert "The fluid has no value for" in refused(spec(fluid, "x: 2", step, symbols))


def test_the_request_that_a_message_offers_works(calc, refused):
    message = refused(spec("air", "r: 8", "y = r^k"))
    [request] = re.findall("`(.+)` under symbols", message)
    assert calc(spec("air", "r: 8", "y = r^k", request)).values["y"].si == pytest.approx(8**1.4)


def test_no_request_is_offered_where_the_dimension_rules_it_out(refused):
    assert "under symbols" not in refused(spec("water", "h: 1 m", "H = Z + h"))


def test_a_symbol_taken_without_a_description_is_noted_until_it_has_one(calc):
    [note] = calc(spec("water", "V: 1 m3", "m = rho*V")).flags
    assert (note.id, note.level) == ("fluid_property", "note")
    assert "density of water" in note.message
    [confirmation] = re.findall("`(.+)` under symbols", note.message)
    assert not calc(spec("water", "V: 1 m3", "m = rho*V", confirmation)).flags


def test_a_library_method_keeps_its_property_under_another_description(calc):
    record = calc("""
        method: pipe.friction
        fluid: water
        inputs: {T: 300 K, P1: 2 bara, Q: 10 m3/h, D: 50 mm, L: 10 m, e: 0.05 mm}
        symbols: {rho: Dichte}
    """)
    assert record.values["rho"].si == 998


def test_cases_and_uncertainty_follow_a_greek_symbol(calc):
    text = spec("water", "Q: 1 L/s", "w = ρ*Q").replace("300 K", "{value: 300 K, uncertainty: 3 K}")
    record = calc(text + "cases: {hot: {T: 330 K}}")
    assert record.values["w"].uncertainty == pytest.approx(0.998 * 3 / 300, rel=1e-4)
    assert record.cases[-1].values["w"].si == pytest.approx(0.998 * 300 / 330, rel=1e-6)


def test_release_1_0_takes_what_it_took(write):
    text = spec("air", "V: 10 m/s", "dP = k*rho*V^2/2", "k: Loss coefficient, rho: {unit: kg/m3}")
    loaded = calcreport.load(write("calc.yaml", f"title: Bend\n{text}"))
    held = replace(loaded, conventions=replace(loaded.conventions, release=Release(1, 0, 0)))
    assert SpecSolver(held).solve(Variation()).values["dP"] == pytest.approx(1.4 * 2.4 * 50)


def test_a_plain_number_is_supplied_whichever_side_it_stands_on(calc):
    record = calc(spec("air", "R: 287 J/(kg*K)", "Z*R*T = P1*v"))
    assert record.values["v"].si == pytest.approx(0.98 * 287 * 300 / 2e5)
