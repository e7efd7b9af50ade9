"""What each symbol asks of a named fluid, and in which state."""

import pytest

from calcreport.errors import InputError
from calcreport.fluids import CATALOGUE
from calcreport.model.look_ups import look_ups, only_from_a_fluid, require_fluid
from tests.small_calcs import model_of

STATE = "inputs: {T: 300 K, P1: 9 bara, P2: 4 bara}\n"
DENSITY = "a: {unit: kg/m3, property: density}"
JET = "a: {unit: kg/m3, property: {name: expanded_density, to: %s}}"
T, P1 = "T: {unit: K, kind: absolute}", "P1: {unit: bara}"


def model(symbols, steps="y = a", fluid="fluid: air\n"):
    return model_of(f"{fluid}{STATE}symbols: {{{symbols}}}\nsteps: [{steps}]")


@pytest.mark.parametrize(
    ("symbol", "wanted", "symbols"),
    [
        (DENSITY, "density", ()),
        ("a: {unit: bara, property: critical_pressure}", "critical_pressure", ()),
        ("a: {property: choking_pressure_ratio}", "choking_pressure_ratio", ("T", "P1")),
        (JET % "P2", "expanded_density", ("T", "P1", "P2")),
    ],
)
def test_only_a_change_of_state_names_the_symbols_that_it_starts_from(symbol, wanted, symbols):
    [(name, found)] = look_ups(model(symbol)).items()
    assert (name, found.wanted, found.symbols, found.is_declared) == ("a", CATALOGUE[wanted], symbols, True)


def test_a_description_asks_without_declaring_and_a_change_of_state_comes_last():
    symbols = f"{JET % 'b*P1'}, b: {{property: choking_pressure_ratio}}, ρ: Density, c: Plain"
    found = look_ups(model(symbols, "y = a*b*c/ρ"))
    assert list(found) == ["ρ", "b", "a"]
    assert (found["ρ"].wanted.key, found["ρ"].is_declared, found["ρ"].symbols) == ("rho", False, ())


@pytest.mark.parametrize(
    ("own", "throttled", "state"),
    [
        (f"{T}, {P1}", "false", ("s.T", "s.P1", None)),
        (f"{T}, {P1}", "true", (None, None, "s.P1")),
        (f"T: {{unit: s}}, {P1}", "false", (None, "s.P1", None)),
        (f"{T}, P1: {{unit: kPa, kind: difference}}", "false", ("s.T", None, None)),
    ],
)
def test_a_sub_calculation_asks_at_its_own_temperature_and_pressure(own, throttled, state):
    text = f"fluid: air\n{STATE}steps: [{{use: m.yaml, as: s, throttled: {throttled}}}]"
    found = look_ups(model_of(text, m=f"symbols: {{{DENSITY}, {own}}}\nsteps: [y = a*T*P1]"))["s.a"]
    assert (found.temperature, found.pressure, found.throttled_to, found.is_declared) == (*state, True)


def test_a_let_down_reaches_the_calcs_within_and_a_shared_symbol_keeps_the_fluids_state():
    methods = {
        "outer": "steps: [{use: m.yaml, as: t}]",
        "m": f"symbols: {{{DENSITY}, {P1}}}\nsteps: [y = a*P1]",
    }
    text = f"fluid: air\n{STATE}steps: [%s]"
    found = look_ups(model_of(text % "{use: outer.yaml, as: s, throttled: true}", **methods))
    assert found["s.t.a"].symbols == (found["s.t.a"].throttled_to,) == ("s.t.P1",)
    assert look_ups(model_of(text % "{use: m.yaml, as: s, share: [a]}", **methods))["a"].symbols == ()


@pytest.mark.parametrize(
    ("symbol", "cause", "mend"),
    [
        ("a: {unit: m, property: density}", "dimension of density", "Give it a unit such as kg/m3."),
        ("a: {unit: m, property: isentropic_exponent}", "of isentropic_exponent", "It is a plain number."),
        (JET % "P8 + P9", "This calc has no symbol P8.", "Correct the name."),
        (JET % "T", "`T` is not a pressure.", "Give the pressure at the end."),
    ],
)
def test_a_property_that_is_asked_for_wrongly_is_refused(symbol, cause, mend):
    with pytest.raises(InputError, match=cause) as raised:
        look_ups(model(symbol))
    assert raised.value.problems[0].mend == mend


def test_a_property_that_nobody_could_type_needs_a_named_fluid():
    method = (
        f"symbols: {{{DENSITY}, b: {{description: Ratio, property: choking_pressure_ratio}}, "
        "c: {private: true, property: isentropic_exponent}, d: {private: true}, "
        "e: {property: ideal_heat_capacity_ratio}}\nsteps: [y = a*b*c*d*e]"
    )
    named, unnamed = (model_of(f"{fluid}{STATE}method: m.yaml", m=method) for fluid in ("fluid: air\n", ""))
    assert only_from_a_fluid(named) == ["Ratio", "c"]
    require_fluid(named)
    require_fluid(model(DENSITY, fluid=""))
    with pytest.raises(InputError, match="needs a named fluid, for this property: Ratio"):
        require_fluid(unnamed)
