"""The table of states behind an expansion factor, for an ideal gas with k = 1.4."""

import math

import pytest

from calcreport.engine.working.expansions import ExpansionTables
from tests.small_calcs import outcome_of, plain

SYMBOLS = "symbols: {P2: {unit: bara}, rho: Density, Y: {property: {name: expansion_factor, to: P2}}}\n"
STEPS = "steps: [y = Y*rho, z = P2]"


def tables(end, more="", kelvin=300):
    text = f"fluid: air\ninputs: {{T: {kelvin} K, P1: 9 bara, P2: {end} bara}}\n{SYMBOLS}{STEPS}\n{more}"
    return ExpansionTables(outcome_of(text))


def nozzle(bar):
    """Pressure, temperature, density, fall in enthalpy, liquid and flux, from 9 bara, 300 K and 10 kg/m3."""
    ratio = bar / 9
    kelvin = 300 * ratio ** (0.4 / 1.4)
    flux = math.sqrt(7 * 9e5 * 10 * (ratio ** (2 / 1.4) - ratio ** (2.4 / 1.4)))
    return [bar, kelvin, 10 * ratio ** (1 / 1.4), 1.05 * (300 - kelvin), 0, flux]


def numbers(row):
    return [float(cell) for cell in row[1:]]


@pytest.mark.parametrize(("end", "pressures"), [(6.3, [9, 8.1, 7.2, 6.3]), (4.8, [9, 7.6, 6.2, 4.8, 4.464])])
def test_the_states_are_evenly_spaced_and_go_one_further_where_the_flow_chokes(end, pressures):
    [table] = tables(end).before(["Y"])
    assert [numbers(row) for row in table.rows] == [pytest.approx(nozzle(p), rel=5e-5) for p in pressures]
    labels = ["Start", "", "", "End", "Beyond the greatest flux"]
    assert [row[0] for row in table.rows] == labels[: len(pressures)]
    assert table.rows[0][1:4] == ("9.0000", "300.00", "10.000")
    assert "from The table." in table.table


def test_a_state_beyond_the_end_that_has_no_answer_is_left_out():
    # The data end at 150 K, and this expansion at 151.3 K.
    [table] = tables(4.8, kelvin=181).before(["Y"])
    assert [row[0] for row in table.rows] == ["Start", "", "", "End"]


@pytest.mark.parametrize(("units", "density", "value"), [("si", "kg/m³", 10), ("us", "lb/ft³", 0.62428)])
def test_the_state_keeps_its_typed_units_and_the_rest_follows_the_sheet(units, density, value):
    [table] = tables(6.3, f"units: {units}").before(["Y"])
    titles = ["", "Pressure [bara]", "Temperature [K]", f"Density, ρ [{density}]"]
    assert list(map(plain, table.columns[:4])) == titles
    assert numbers(table.rows[0])[2] == value


def test_a_table_comes_once_and_only_for_an_expansion_factor_that_the_fluid_gave():
    found = tables(6.3)
    assert [len(list(found.before(used))) for used in (["rho", "P2"], ["rho", "Y"], ["Y"])] == [0, 1, 0]
    assert not list(ExpansionTables(outcome_of("inputs: {Y: 1}\nsteps: [y = Y]")).before(["Y"]))


@pytest.mark.parametrize(
    ("uses", "names", "count"),
    [
        ("{use: m.yaml, as: s, repeat: 2, share: [P2]}", ["s1.Y", "s2.Y"], 1),
        ("{use: m.yaml, as: s, share: [P2]}, {use: m.yaml, as: t, share: [P2]}", ["s.Y", "t.Y"], 2),
    ],
)
def test_the_passes_of_a_repeat_share_one_table(uses, names, count):
    text = f"fluid: air\ninputs: {{T: 300 K, P1: 9 bara, P2: 6 bara}}\nsteps: [{uses}]"
    assert len(list(ExpansionTables(outcome_of(text, m=SYMBOLS + STEPS)).before(names))) == count


def test_the_inner_states_lie_at_exact_thirds_of_a_small_fall():
    text = f"fluid: air\ninputs: {{T: 300 K, P1: 900 Pa, P2: 800 Pa}}\n{SYMBOLS}{STEPS}"
    [table] = ExpansionTables(outcome_of(text)).before(["Y"])
    assert [row[1] for row in table.rows] == ["900.00", "866.67", "833.33", "800.00"]
