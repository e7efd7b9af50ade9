"""What a named fluid supplies, and how that moves with its state."""

import pytest

from tests.small_calcs import outcome_of, plain, problem_of

STATE = "T: 300 K, P1: 9 bara"
MIXED = "{mixture: {%s: 0.5, neon: 0.5}}"
COOLING = "c: {unit: K, kind: difference, property: {name: throttled_cooling, to: %s}}"
JET = "r: {unit: kg/m3, property: {name: expanded_density, to: %s}}"
STAGE = "symbols: {P1: {unit: bara}, rho: {unit: kg/m3, property: density}}\nsteps: [v = 1/rho, u = P1]"


def spec(fluid, symbols, steps, inputs=STATE):
    return f"fluid: {fluid}\ninputs: {{{inputs}}}\nsymbols: {{{symbols}}}\nsteps: [{steps}]"


def stage(pressure, throttled="true"):
    use = f"{{use: stage.yaml, as: s, throttled: {throttled}, with: {{P1: P2}}}}"
    return outcome_of(spec("air", "", use, f"{STATE}, P2: {pressure} bara"), stage=STAGE)


def supplied(outcome):
    return {name: each.quantity.si for name, each in outcome.givens.items() if each.origin == "property"}


def test_a_property_has_six_digits_and_says_where_it_is_from():
    given = outcome_of(spec("air", "rho: Density", "v = 1/rho", "T: 300 K, P1: 1 bara")).givens["rho"]
    assert (given.quantity.si, given.quantity.resolution) == (1.11111, 0)
    assert (plain(given.typed), given.source) == ("1.11111 kg/m³", "The table")
    assert plain(given.remark) == "air (gas) at 300.0 K and 1.000 bara"


@pytest.mark.parametrize(
    ("fluid", "name", "old", "value", "ending"),
    [
        ("air", "mu", False, 1e-5, "bara"),
        (MIXED % "air", "mu", False, 7e-6, "bara, by Wilke's rule"),
        (MIXED % "air", "mu", True, 1e-5, "bara"),
        (MIXED % "air", "rho", False, 10, "bara"),
        (MIXED % "water", "mu", False, 1e-5, "bara"),
        (MIXED % "water", "rho", False, 1000, "bara"),
        (MIXED % "water", "M", False, 0.028, "bara"),
        (MIXED % "water", "Pv", False, 15820.3, "bara"),
        ("water", "Pv", False, 31640.6, "bara"),
    ],
)
def test_a_mixture_has_its_own_rules_for_viscosity_and_vapour_pressure(fluid, name, old, value, ending):
    meaning, unit = {
        "mu": ("Viscosity", "cP"),
        "rho": ("Density", "kg/m3"),
        "M": ("Molar mass", "kg/kmol"),
        "Pv": ("Vapour pressure", "bara"),
    }[name]
    outcome = outcome_of(spec(fluid, f"{name}: {{description: {meaning}, unit: {unit}}}", f"y = {name}"), old)
    assert supplied(outcome) == {name: value}
    assert outcome.givens[name].remark.endswith(ending)


@pytest.mark.parametrize("fluid", ["air", MIXED % "air"])
def test_a_gas_has_no_vapour_pressure(fluid):
    assert "has no value for Pv" in problem_of(spec(fluid, "Pv: Vapour pressure", "y = Pv")).mend


def test_a_description_of_the_other_phase_stops_only_a_property_that_is_not_declared():
    assert "too few inputs" in problem_of(spec("water", "rho: Gas density", "y = rho")).cause
    declared = "rho: {description: Gas density, unit: kg/m3, property: density}"
    assert supplied(outcome_of(spec("water", declared, "y = rho"))) == {"rho": 1000}
    old = outcome_of(spec("water", "rho: {description: Gas density, unit: kg/m3}", "y = rho"), True)
    assert supplied(old) == {"rho": 1000}


def test_a_saturated_liquid_is_exactly_at_its_vapour_pressure():
    outcome = outcome_of(spec("saturated water", "Pv: Vapour pressure", "y = P1 - Pv", "P1: 1.23456789 bara"))
    assert outcome.values["y"] == 0
    assert plain(outcome.givens["Pv"].remark) == "water (liquid) at 1.235 bara and a quality of 0"


def test_a_saturated_fluid_supplies_its_temperature_or_its_pressure():
    by_pressure = outcome_of(spec("saturated steam", "T: {unit: K, kind: absolute}", "y = T", "P1: 16 bara"))
    by_temperature = outcome_of(spec("saturated steam", "P1: {unit: bara}", "y = P1", "T: 800 K"))
    assert (supplied(by_pressure), supplied(by_temperature)) == ({"T": 800}, {"P1": 16e5})
    assert (by_pressure.fluid.state_inputs, by_pressure.fluid.state_symbols()) == (["P1"], ["P1"])
    both = outcome_of(spec("saturated steam", "rho: Density", "y = rho", "T: 800 K, P1: 16 bara"))
    assert both.fluid.state_inputs == ["P1", "T"]


@pytest.mark.parametrize(
    ("symbol", "name", "value", "words"),
    [
        (COOLING % "P2", "c", 5, "taken at constant enthalpy to 4.000 bara"),
        (JET % "P2", "r", 10 * (4 / 9) ** (1 / 1.4), "taken at constant entropy to 4.000 bara"),
    ],
)
def test_a_change_of_state_ends_at_its_own_pressure(symbol, name, value, words):
    outcome = outcome_of(spec("air", symbol, f"y = {name}", f"{STATE}, P2: 4 bara"))
    assert supplied(outcome) == {name: pytest.approx(value, rel=1e-6)}
    assert plain(outcome.givens[name].remark) == f"air (gas) at 300.0 K and 9.000 bara, {words}"
    assert outcome.fluid.state_symbols() == ["T", "P1", "P2"]


def test_an_end_that_has_no_value_yet_is_the_start():
    fluid = outcome_of(spec("air", JET % "'P1*sqrt(x)'", "y = r", f"{STATE}, x: 0.25")).fluid
    ends = [fluid.query(fluid.look_ups["r"], {"T": 300, "P1": 9e5} | x).to for x in ({}, {"x": -1}, {"x": 4})]
    assert ends == [9e5, 9e5, 18e5]


def test_an_end_may_rest_on_another_property_that_no_step_uses():
    ratio = "x: {property: choking_pressure_ratio}"
    method = f"symbols: {{{JET % 'x*P1'}, {ratio}}}\nsteps: [y = r]"
    outcome = outcome_of(f"fluid: air\ninputs: {{{STATE}}}\nmethod: m.yaml", m=method)
    assert supplied(outcome) == pytest.approx({"x": (5 / 6) ** 3.5, "r": 10 * (5 / 6) ** 2.5}, rel=3e-6)
    assert outcome.fluid.state_symbols() == ["T", "P1"]


@pytest.mark.parametrize(
    ("pressure", "throttled", "kelvin", "ending"),
    [
        (4, "true", 295, "9.000 bara, let down at constant enthalpy to 4.000 bara"),
        (10, "true", 301, "9.000 bara, let down at constant enthalpy to 10.00 bara"),
        (9, "true", 300, "300.0 K and 9.000 bara"),
        (4, "false", 300, "300.0 K and 4.000 bara"),
    ],
)
def test_a_sub_calculation_has_a_state_of_its_own(pressure, throttled, kelvin, ending):
    outcome = stage(pressure, throttled)
    assert supplied(outcome) == {"s.rho": pytest.approx(pressure * 1e5 / 300 / kelvin, rel=5e-6)}
    assert plain(outcome.givens["s.rho"].remark).endswith(ending)
    assert outcome.fluid.waits_for("s.rho") == ["s.P1"]


@pytest.mark.parametrize(
    ("fluid", "pressure", "phase", "actual"),
    [
        ("air", 9, "gas", None),
        ("air", 200, "gas", None),
        ("water", 9, "liquid", None),
        ("air", 9, "liquid", "air is gas"),
        ("air", 200, "liquid", "air is supercritical"),
        ("water", 9, "gas", "water is liquid"),
        ("{name: water, quality: 0.5, temperature: U}", 9, "gas", "water is two-phase"),
    ],
)
def test_a_method_for_one_phase_is_not_fed_another(fluid, pressure, phase, actual):
    inputs = f"fluid: {fluid}\ninputs: {{T: 300 K, P1: {pressure} bara}}\n"
    method = f"phase: {phase}\nsymbols: {{rho: {{unit: kg/m3, property: density}}}}\nsteps: [y = rho]"
    if actual:
        cause = problem_of(inputs + "method: m.yaml", m=method).cause
        assert cause == f"Here {actual}, but this calc is for a {phase}."
    else:
        assert "y" in outcome_of(inputs + "method: m.yaml", m=method).values
    assert "s.y" in outcome_of(inputs + "steps: [{use: m.yaml, as: s}]", m=method).values


@pytest.mark.parametrize(
    ("inputs", "symbols", "steps", "names"),
    [
        ("rho: 2 kg/m3", "rho: Density, mu: Viscosity", "y = mu/rho", {"mu"}),
        ("R: 8.4 J/(mol*K)", "rho: Density, M: Molar mass", "rho = P1*M/(R*T)", {"M"}),
        ("R: 8.4 J/(mol*K)", "rho: Density, M: Molar mass", "rho*R*T = P1*M", {"M"}),
        ("a: 2", "x: {property: isentropic_exponent}", "x = a", set()),
        ("a: 2", "x: {property: isentropic_exponent}", "y = x*a", {"x"}),
        ("a: 2", "k: {property: isentropic_exponent}", "2*k = a", set()),
    ],
)
def test_only_what_the_calc_uses_and_cannot_work_out_is_supplied(inputs, symbols, steps, names):
    assert supplied(outcome_of(spec("air", symbols, steps, f"{STATE}, {inputs}"))).keys() == names


def test_a_density_that_will_follow_from_a_solved_pressure_is_not_supplied():
    inputs = "T: 300 K, P2: 2 bara, R: 8.4 J/(mol*K), v: 0.1 m3/kg"
    symbols = "rho: Density, M: Molar mass, P1: {unit: bara}"
    outcome = outcome_of(spec("air", symbols, "rho = P1*M/(R*T), v*rho = 1, y = P1/P2", inputs))
    assert (supplied(outcome), outcome.values["P1"]) == ({"M": 0.028}, pytest.approx(9e5))


def test_each_state_with_no_answer_is_told_once_and_the_first_is_a_warning():
    ends = {"a": 0.01, "b": 0.01, "c": 0.02, "d": 0.5}
    symbols = ", ".join(
        f"{n}: {{description: Jet, unit: kg/m3, property: {{name: expanded_density, to: {end}*P1}}}}"
        for n, end in ends.items()
    )
    method = f"symbols: {{P1: {{unit: bara}}, {symbols}}}\nsteps: [y = a + b + c, z = d]"
    outcome = outcome_of(f"fluid: air\ninputs: {{{STATE}}}\nmethod: m.yaml", m=method)
    gap = (
        "The table gives no value for {} (Jet) of air (gas) at 300.0 K and 9.000 bara, taken at constant "
        "entropy to {} bara. It may freeze there, or be close to its critical point."
    )
    assert list(map(plain, outcome.fluid.gaps)) == [gap.format("a", "0.09000"), gap.format("c", "0.1800")]
    [note] = outcome.fluid.notes(outcome.givens)
    assert (note.id, note.level) == ("fluid_state", "warn")
    assert plain(note.message) == gap.format("a", "0.09000") + " What rests on it is not assessed."
    assert supplied(outcome).keys() == {"d"}


@pytest.mark.parametrize(
    ("symbols", "noted"),
    [("", True), ("rho: Density", False), ("rho: {unit: kg/m3, property: density}", False)],
)
def test_a_property_that_only_a_formula_shows_is_noted(symbols, noted):
    outcome = outcome_of(spec("air", symbols, "m = rho*V", f"{STATE}, V: 1 m3"))
    notes = [(each.level, each.message.partition(".")[0]) for each in outcome.fluid.notes(outcome.givens)]
    assert notes == [("note", "rho is not given, so it is taken as the density of air")] * noted


def test_a_slope_at_a_typed_state_has_five_digits():
    fluid = outcome_of(spec("air", "rho: Density", "y = rho")).fluid
    assert fluid.slopes(["rho"]) == {"rho": pytest.approx({"T": -10 / 300, "P1": 10 / 9e5}, rel=1e-5)}


def test_a_slope_at_a_worked_state_is_not_lost_in_its_rounding():
    inputs = "T: 300 K, P0: 1.2345678 bara"
    fluid = outcome_of(spec("air", "rho: Density, P1: {unit: bara}", "y = rho, P1 = P0", inputs)).fluid
    assert fluid.slopes(["rho"])["rho"]["P1"] == pytest.approx(1 / 9e4, rel=5e-3)
    assert stage(1.2345678, "false").fluid.slopes(["s.rho"])["s.rho"] == pytest.approx(
        {"T": -1.2345678e5 / 300**3, "P1": 0, "s.P1": 1 / 9e4}, rel=5e-3
    )


def test_a_slope_at_the_edge_of_the_data_is_taken_from_within():
    fluid = outcome_of(spec("air", "rho: Density", "y = rho", "T: 300 K, P1: 500 bara")).fluid
    assert fluid.slopes(["rho"])["rho"]["P1"] == pytest.approx(1 / 9e4, rel=1e-6)


def test_a_slope_is_found_for_a_symbol_that_is_zero():
    fluid = outcome_of(spec("air", COOLING % "P1*(1 - x)", "y = c", f"{STATE}, x: 0")).fluid
    assert fluid.slopes(["c"])["c"]["x"] == pytest.approx(9, rel=1e-3)


def test_a_change_of_state_after_a_let_down_starts_from_the_lower_pressure():
    method = f"symbols: {{P1: {{unit: bara}}, {COOLING % 'P1*x'}}}\nsteps: [y = c, u = P1*x]"
    use = "{use: stage.yaml, as: s, throttled: true, with: {P1: P2, x: 0.25}}"
    outcome = outcome_of(spec("air", "", use, f"{STATE}, P2: 4 bara"), stage=method)
    assert supplied(outcome) == {"s.c": 3}
    fluid = outcome.fluid
    assert fluid.query(fluid.look_ups["s.c"], {"T": 300, "P1": 9e5, "s.P1": 4e5}).to == 4e5


def test_a_fluid_that_is_saturated_at_a_temperature_starts_from_its_boiling_pressure():
    fluid = outcome_of(spec("saturated steam", "rho: Density", "y = rho", "T: 800 K")).fluid
    assert fluid.pressure_of(fluid.conditions.query(fluid.values)) == 16e5


def test_a_look_up_waits_for_a_stages_own_temperature_but_not_for_the_fluids():
    symbols = f"T: {{unit: K, kind: absolute}}, P1: {{unit: bara}}, {JET % 'P1/2'}"
    method = f"symbols: {{{symbols}}}\nsteps: [y = r, u = T/P1]"
    whole = outcome_of(f"fluid: air\ninputs: {{{STATE}}}\nmethod: m.yaml", m=method).fluid
    part = outcome_of(spec("air", "", "{use: m.yaml, as: s, with: {T: 1.1*T, P1: P1/2}}"), m=method).fluid
    assert (set(whole.waits_for("r")), set(part.waits_for("s.r"))) == ({"P1"}, {"s.T", "s.P1"})


def test_a_property_is_not_supplied_where_it_is_given_or_has_no_use():
    symbols = "rho: {unit: kg/m3, property: density}", "mu: {unit: cP, property: viscosity}"
    method = f"symbols: {{{', '.join(symbols)}}}\nsteps: [y = rho, u = T/P1]"
    outcome = outcome_of(f"fluid: air\ninputs: {{{STATE}, rho: 2 kg/m3}}\nmethod: m.yaml", m=method)
    assert (outcome.fluid.asked, outcome.values["y"]) == ((), 2)


def test_a_property_that_the_fluids_own_state_lacks_is_not_asked_for():
    method = "symbols: {Pv: {unit: bara, property: vapour_pressure}}\nsteps: [y = Pv, z = T/P1]"
    asked = [
        outcome_of(f"fluid: {fluid}\ninputs: {{{STATE}}}\nmethod: m.yaml", m=method).fluid.asked
        for fluid in ("air", "water")
    ]
    assert asked == [(), ("Pv",)]


def test_but_a_stage_may_be_in_a_state_that_has_it():
    method = "symbols: {P1: {unit: bara}, Pv: {unit: bara, property: vapour_pressure}}\nsteps: [y = P1 - Pv]"
    use = "{use: m.yaml, as: s, with: {P1: P2}}"
    outcome = outcome_of(spec("water", "", use, "T: 400 K, P1: 0.5 bara, P2: 3 bara"), m=method)
    assert (outcome.fluid.state.phase, supplied(outcome)) == ("gas", {"s.Pv": 1e5})


def test_only_the_vapour_pressure_of_a_saturated_fluid_is_its_pressure():
    outcome = outcome_of(spec("saturated water", "M: Molar mass", "y = M*P1", "P1: 16 bara"))
    assert supplied(outcome) == {"M": 0.028}


def test_a_property_that_is_typed_is_not_noted():
    outcome = outcome_of(spec("air", "", "m = rho*V", f"{STATE}, V: 1 m3, rho: 2 kg/m3"))
    assert list(outcome.fluid.notes(outcome.givens)) == []


def test_a_slope_is_taken_ahead_where_it_can_be():
    # Water boils at 1 bar here, so the density just below is that of its vapour.
    fluid = outcome_of(spec("water", "rho: Density", "y = rho", "T: 400 K, P1: 1.0000001 bara")).fluid
    assert fluid.slopes(["rho"])["rho"]["P1"] == 0


def test_nor_is_one_whose_pressure_waits_for_another_property():
    inputs = "T: 300 K, P2: 2 bara, R: 300 J/(kg*K), f: 1e10 1/s"
    symbols = "rho: Density, mu: Viscosity, P1: {unit: bara}"
    outcome = outcome_of(spec("air", symbols, "rho = P1/(R*T), P1 = P2 + f*mu", inputs))
    assert (supplied(outcome), outcome.values["rho"]) == ({"mu": 1e-5}, pytest.approx(10 / 3))
