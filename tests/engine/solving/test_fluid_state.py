"""The state that a spec gives its fluid."""

import pytest

from calcreport.engine.solving.fluid_state import FluidConditions, state_value
from calcreport.errors import InputError
from calcreport.fluids import FluidState, Query
from calcreport.units.model import PRESSURE, TEMPERATURE
from tests.small_calcs import model_of, plain

T, P1 = "T: {unit: K, kind: absolute}", "P1: {unit: bara}"


def conditions(fluid, inputs="", symbols="", steps="y = 1"):
    model = model_of(f"fluid: {fluid}\ninputs: {{{inputs}}}\nsymbols: {{{symbols}}}\nsteps: [{steps}]")
    return FluidConditions(model, model.spec.fluid, model.givens)


def state(found, *others, **worked):
    query = found.query({name: each.quantity.si for name, each in found.givens.items()} | worked, *others)
    return query.temperature, query.pressure, query.quality


def test_a_worked_value_keeps_seven_digits():
    assert state_value(123456.789) == 123456.8


@pytest.mark.parametrize(
    ("fluid", "inputs", "expected"),
    [
        ("air", "T: 300.000001 K, P1: 2 bara", (300.000001, 2e5, None)),
        ("{name: air, temperature: 0 °C, pressure: 1 barg}", "T: 300 K, P1: 9 bara", (273.15, 201325, None)),
        ("{name: air, temperature: U, pressure: P2}", "T: 300 K, U: 350 K, P2: 3 bara", (350, 3e5, None)),
        ("saturated steam", "P1: 2 bara", (None, 2e5, 1)),
        ("Dry  Saturated Steam", "P1: 2 bara, T: 300 K", (None, 2e5, 1)),
        ("saturated water", "T: 300 K", (300, None, 0)),
        ("{name: saturated water, quality: 10 %}", "P1: 2 bara", (None, 2e5, 0.1)),
        ("{name: propane, quality: x, temperature: 300 K}", "x: 0.3", (300, None, 0.3)),
        ("{name: propane, quality: 1, temperature: 300 K, pressure: 2 bara}", "", (None, 2e5, 1)),
    ],
)
def test_two_of_temperature_pressure_and_quality_set_the_state(fluid, inputs, expected):
    found = conditions(fluid, inputs)
    assert state(found) == expected
    assert found.is_given


@pytest.mark.parametrize(
    ("fluid", "composition", "is_mixture"),
    [
        ("air", {"air": 1}, False),
        ("saturated steam", {"steam": 1}, False),
        ("saturated water", {"water": 1}, False),
        ("{mixture: {argon: 75 %, neon: 0.25}}", {"argon": 0.75, "neon": 0.25}, True),
        ("{mixture: {argon: 1, neon: 0}}", {"argon": 1, "neon": 0}, False),
        ("{mixture: {argon: 0.5, neon: 0.25, air: 0.25}}", {"argon": 0.5, "neon": 0.25, "air": 0.25}, True),
    ],
)
def test_the_composition(fluid, composition, is_mixture):
    found = conditions(fluid, "T: 300 K, P1: 2 bara")
    assert (dict(found.composition), found.is_mixture) == (composition, is_mixture)


@pytest.mark.parametrize(
    ("inputs", "symbols", "steps", "following"),
    [
        ("P1: 2 bara", T, "y = 2*T/(1 K)", {"T": "T"}),
        ("P1: 2 bara", "", "y = 1", {}),
        ("P1: 2 bara, T: 5 s", "", "y = T", {}),
        ("T: 300 K", P1, "y = P1/(1 Pa)", {"P1": "P"}),
        ("T: 300 K, P0: 2 bara", P1, "P1 = P0", {"T": "T"}),
    ],
)
def test_a_saturated_fluid_supplies_the_condition_that_does_not_set_it(inputs, symbols, steps, following):
    found = conditions("saturated steam", inputs, symbols, steps)
    assert {name: each.wanted.key for name, each in found.following.items()} == following


@pytest.mark.parametrize(
    ("fluid", "inputs", "symbols", "steps", "what", "name"),
    [
        ("air", "P1: 2 bara", "", "y = 1", "temperature", "T"),
        ("air", "P1: 2 bara, T: 5 s", "", "y = 1", "temperature", "T"),
        ("air", "P1: 2 bara, T: 5 kg", "", "y = 1", "temperature", "T"),
        ("air", "P1: 2 bara", "", "T = 5 s", "temperature", "T"),
        ("air", "P1: 2 bara", "T: {unit: K, kind: difference}", "y = T", "temperature", "T"),
        ("air", "T: 300 K, P1: 2 psid", "", "y = 1", "pressure", "P1"),
        ("air", "T: 300 K", "", "y = 1", "pressure", "P1"),
        ("{name: air, quality: x}", "P1: 2 bara, x: 2 m", "", "y = 1", "quality", "x"),
    ],
)
def test_a_condition_that_no_symbol_can_give_is_asked_for(fluid, inputs, symbols, steps, what, name):
    with pytest.raises(InputError) as raised:
        conditions(fluid, inputs, symbols, steps)
    [problem] = raised.value.problems
    assert problem.cause == f"The fluid's properties need its {what}, and no input {name} gives one."
    assert problem.mend.startswith(f"Give {name} under inputs, or `{what}:` under fluid.")
    assert ("For a saturated fluid" in problem.mend) == (what == "temperature")


@pytest.mark.parametrize("quality", [-0.01, 1.01, 10])
def test_a_quality_is_from_zero_to_one(quality):
    with pytest.raises(InputError, match="quality cannot be"):
        state(conditions("{name: water, quality: x}", f"x: {quality}, P1: 2 bara"))


def test_a_pressure_that_is_not_known_yet_starts_at_the_highest_that_is():
    inputs = "T: 300 K, P2: 2 bara, P3: 3 bara, dP: 900 psid, far: 1e7 m, hot: 1e7 °C"
    found = conditions("air", inputs, P1, "y = P1/P2")
    assert not found.is_given
    assert state(found, stray=1e9) == (300, 3e5, None)
    assert state(found, P1=123456.789) == (300, 123456.8, None)


@pytest.mark.parametrize(("inputs", "what"), [("T: 300 K", "pressure"), ("P1: 2 bara", "temperature")])
def test_nothing_else_is_guessed(inputs, what):
    with pytest.raises(InputError, match=f"need its {what}"):
        state(conditions("air", inputs, f"{T}, {P1}", "y = P1/T"))


def test_other_symbols_set_the_state_once_they_have_values():
    found = conditions("air", "T: 300 K, P1: 2 bara")
    assert state(found, "U", "P2") == (300, 2e5, None)
    assert state(found, "U", "P2", U=350) == (350, 2e5, None)
    assert state(found, None, "P2", U=350, P2=1e5) == (300, 1e5, None)


def test_a_saturated_fluid_at_another_temperature_is_saturated_no_longer():
    found = conditions("saturated steam", "P1: 2 bara", T, "y = T/(1 K)")
    assert state(found, "U", U=500) == (500, 2e5, None)
    assert found.query({"P1": 2e5, "T": 500}, "T") == Query((("steam", 1),), None, 2e5, 1)


def test_the_units_are_those_typed_or_else_those_declared():
    def units(*given):
        return [unit and unit.text for unit in map(conditions(*given).unit_of, (TEMPERATURE, PRESSURE))]

    assert units("{name: air, pressure: 3 psig}", "T: 300 K") == ["K", "psig"]
    assert units("air", "T: 300 K", P1, "y = P1/T") == ["K", "bara"]
    assert units("saturated steam", "P1: 2 barg") == [None, "barg"]


@pytest.mark.parametrize(
    ("typed", "fits"), [(399, True), (400, True), (401, True), (398.9, False), (401.1, False), (800, False)]
)
def test_a_typed_temperature_must_be_within_a_kelvin_of_boiling(typed, fits):
    found = conditions("saturated steam", f"P1: 1 bara, T: {typed} K")
    try:
        found.require_saturation(FluidState({"T": 400.0}, "gas", "steam", ""))
        said = ""
    except InputError as error:
        said = plain(error.problems[0].cause)
    refusal = "At this pressure, saturated steam is at 400.0 K, not the temperature given."
    assert said == ("" if fits else refusal)


def test_a_typed_temperature_or_pressure_is_a_point_on_its_scale():
    assert state(conditions("{name: air, temperature: 32 °F, pressure: 2 bara}")) == pytest.approx(
        (273.15, 2e5, None)
    )
    for typed in ("temperature: 300 K, pressure: 2 psid", "temperature: -5 K, pressure: 2 bara"):
        with pytest.raises(InputError):
            conditions(f"{{name: air, {typed}}}")


def test_a_step_for_another_symbol_does_not_make_the_pressure_set_a_saturated_fluid():
    found = conditions("saturated steam", "T: 300 K", P1, "A = P1/(1 Pa)")
    assert list(found.following) == ["P1"]


def test_a_quality_that_is_not_known_yet_is_not_guessed():
    with pytest.raises(InputError, match="need its quality"):
        state(conditions("{name: water, quality: x}", "P1: 2 bara", "", "x = 0.5"))
