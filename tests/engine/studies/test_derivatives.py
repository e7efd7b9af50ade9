import math

import pytest

from calcreport.engine.studies.derivatives import Derivatives, _combined, _stepped_slope, error_of
from calcreport.expression import parse_expression
from calcreport.fluids import FluidState
from tests.small_calcs import outcome_of

INPUTS = {"a": 2.3, "b": 0.7, "c": 5.0}


@pytest.mark.parametrize(
    "steps",
    [
        ["p = a*b^2", "y = p/(c - p) + abs(b - a)"],
        ["p = y*exp(b*y)", "p*p + p*a = c*y + 9"],
        ["y^3 + a*y*z + z = c", "z^3 + z*b - y = a + z*y/9"],
        ["a*y - z/b = -c", "-(y - c*z) = a^2", "w = y"],
        ["p = sqrt(c)", "a*y + z = p", "y - b*z = 1"],
    ],
)
def test_sensitivities_agree_with_finite_differences(calc, steps):
    def worked(**inputs):
        return calc(
            f"inputs: {INPUTS | inputs}\nfind: y\nsymbols: {{y: {{range: [{low}, 3]}}}}\nsteps: {steps}"
        )

    low = -9 if "w = y" in steps else 0
    found = worked().sensitivity["y"]
    for name, value in INPUTS.items():
        above, below = (worked(**{name: value * math.exp(step)}).values["y"].si for step in (1e-5, -1e-5))
        assert found[name] == pytest.approx(math.log(above / below) / 2e-5, rel=1e-5)
    assert list(found) == sorted(found, key=lambda name: -abs(found[name]))


def test_a_result_of_zero_has_no_sensitivity_and_an_input_with_no_slope_is_left_out(calc):
    assert calc("inputs: {a: 1}\nsteps: [y = a - 1]").sensitivity == {"y": {}}
    assert calc("inputs: {a: 1, b: 2}\nsteps: [y = sqrt(a - 1) + b]").sensitivity == {"y": {"b": 1}}


def test_an_input_that_cancels_has_a_sensitivity_of_exactly_zero(calc):
    assert calc("inputs: {a: 0.3, b: 0.7}\nsteps: [p = a*b, y = p/a]").sensitivity["y"]["a"] == 0


def test_a_root_that_is_held_at_zero_does_not_hide_a_slope(calc):
    record = calc("inputs: {x: 2, c: 5}\nsteps: ['y = x^2 + sqrt(max(0, x - c))']\nfind: y")
    assert record.sensitivity["y"] == pytest.approx({"x": 2, "c": 0})


def test_slopes_are_weighted_and_a_zero_hides_one_that_does_not_exist():
    parts = [(3, {"a": 5, "b": 0}), (-0.5, {"a": 7}), (0, {"c": math.nan}), (math.nan, {"b": 0})]
    assert _combined(parts) == {"a": 11.5, "b": 0, "c": 0}


@pytest.mark.parametrize(
    ("formula", "x", "slope"),
    [
        ("7 + 3*x", 2, 3),
        ("x^2 - 40", -3, -6),
        ("7 - 3*x", 2, -3),
        ("max(x, 2 + 1.0008*(x - 2))", 2, 1.0004),
        ("max(x, 2 + 1.0012*(x - 2))", 2, math.nan),
        ("abs(x - 2)", 2, math.nan),
        ("sqrt(x - 2)", 2, math.nan),
    ],
)
def test_a_stepped_slope_must_be_the_same_on_both_sides(formula, x, slope):
    found = _stepped_slope(parse_expression(formula), {"x": x}, "x")
    assert found == pytest.approx(slope, rel=1e-6, nan_ok=True)


def test_a_calc_signed_with_1_0_takes_no_stepped_slope(as_1_0):
    assert (
        "x" not in as_1_0("inputs: {x: 2, c: 5}\nsteps: ['y = x^2 + sqrt(max(0, x - c))']").sensitivity["y"]
    )


def test_the_slopes_of_a_linear_system_are_those_of_its_solution(calc):
    record = calc("inputs: {a: 2, b: 3}\nsteps: [x + y + z = a, -(x - y) = b, x + 3*z - y = 0]\nfind: [x, y]")
    # z = b/3, so x = a/2 - 2b/3 = -1 and y = a/2 + b/3 = 2.
    assert record.sensitivity == {
        "x": pytest.approx({"a": -1, "b": 2}),
        "y": pytest.approx({"a": 0.5, "b": 0.5}),
    }


@pytest.mark.parametrize(("b", "shown"), [(0.8e-12, 0), (1.2e-12, 1.2e-12), (-1.2e-12, -1.2e-12)])
def test_a_sensitivity_that_is_only_rounding_is_zero(calc, b, shown):
    found = calc(f"inputs: {{a: 1, b: {b}}}\nsteps: [y = a + b]").sensitivity["y"]
    assert found["b"] == pytest.approx(shown, rel=1e-6, abs=0)


@pytest.mark.parametrize(("b", "order"), [("1.0000000001", "ab"), ("1.00000001", "ba")])
def test_sensitivities_that_are_equal_but_for_rounding_stay_as_typed(calc, b, order):
    assert "".join(calc(f"inputs: {{a: 1, b: {b}}}\nsteps: [y = a + b]").sensitivity["y"]) == order


def test_where_a_loop_has_no_slope_its_inputs_are_left_out(calc):
    text = "inputs: {a: 0, b: 2}\nsteps: [x^3 + x^5 = a, y = x + b]"
    assert calc(text).sensitivity["y"] == {"b": 1}


@pytest.fixture
def ideal_gas(monkeypatch):
    """Air whose density is P/(300 T), and whose viscosity is 1e-7 T."""

    def state(query):
        T, P = query.temperature, query.pressure
        values = {"T": T, "P": P, "rho": P / (300 * T), "mu": 1e-7 * T}
        return FluidState(values, "gas", "air", "An ideal gas")

    monkeypatch.setattr("calcreport.fluids.data._from_source", state)


def test_a_property_passes_on_the_slopes_of_its_state(calc, ideal_gas):
    record = calc("""
        fluid: air
        inputs: {T: 400 K, P1: 6 bara, V: 2 m3}
        symbols: {rho: Density, mu: Dynamic viscosity}
        steps: [y = rho^2*V/mu]
    """)
    expected = {"T": -3, "P1": 2, "V": 1, "rho": 2, "mu": -1}
    assert record.sensitivity["y"] == pytest.approx(expected, rel=1e-4)
    assert [(each.kind, each.subject, each.condition.operands[1].si) for each in record.premises] == [
        ("fluid", "temperature", 400),
        ("fluid", "pressure", 6e5),
    ]


def test_a_state_that_rests_on_its_own_property_is_solved_for_its_slopes(calc, ideal_gas):
    record = calc("""
        fluid: air
        inputs: {T: 400 K, P0: 6 bara, e: 30 kJ/kg}
        symbols: {rho: Density}
        steps: [P1 = P0 + rho*e]
    """)
    # P1 = P0/(1 - r), where r = e/(300 T) = 1/4.
    found = record.sensitivity["P1"]
    assert [found[name] for name in ("P0", "e", "T")] == pytest.approx([1, 1 / 3, -1 / 3], rel=2e-3)


def test_where_a_fluids_state_has_no_slope_only_the_other_inputs_keep_theirs(calc, ideal_gas, monkeypatch):
    monkeypatch.setattr("calcreport.engine.studies.derivatives.solve_linear", lambda *_: None)
    record = calc("""
        fluid: air
        inputs: {T: 400 K, P1: 6 bara, V: 2 m3}
        symbols: {rho: Density, mu: Dynamic viscosity}
        steps: [y = rho^2*V/mu]
    """)
    assert record.sensitivity["y"] == pytest.approx({"V": 1, "rho": 2, "mu": -1})


@pytest.mark.parametrize(
    ("steps", "slope"),
    [
        ("y = 2*a, z = y^2", 8),
        ("y = 2*z, a = y", -1 / 2),
        ("y = 3*a - z, z = y/2", 1 / 3),
        ("y = 3*a - z, z^2 = y", 1 / 5),
        ("y = a + 3 - exp(y - 4), z = 3*y", 3 / 2),
    ],
)
def test_an_error_that_is_added_to_a_correlation_moves_a_result_up_or_down(steps, slope):
    symbols = "symbols: {y: {relative_uncertainty: U, range: [0, 20]}, z: {above: 0}}"
    outcome = outcome_of(f"inputs: {{a: 2, U: 0.1}}\n{symbols}\nsteps: [{steps}]")
    assert Derivatives(outcome).of_result("z")[error_of("y")] == pytest.approx(slope)


def test_three_equations_that_each_hold_two_unknowns():
    # With f(u) = u³ + u, f(x) = (a - b + c)/2, and at x = 1 the slope of f is 4.
    steps = "[x^3 + x + y^3 + y = a, y^3 + y + z^3 + z = b, z^3 + z + x^3 + x = c]"
    slopes = Derivatives(outcome_of(f"inputs: {{a: 4, b: 4, c: 4}}\nsteps: {steps}")).of_result("x")
    assert [slopes[name] for name in "abc"] == pytest.approx([1 / 8, -1 / 8, 1 / 8])


def test_a_step_that_has_no_value_and_an_input_that_is_not_used_have_no_effect(calc):
    method = "title: M\nsteps: [z = sqrt(-a), w = 2*b, y = a^2]\nfind: [y]"
    record = calc("method: m.yaml\ninputs: {a: 3, b: 5}", {"m.yaml": method})
    assert record.sensitivity == {"y": {"a": 2, "b": 0}}
