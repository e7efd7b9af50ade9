import pytest

from calcreport.engine.checking.below_zero import below_zero_flags
from calcreport.engine.display import Display
from calcreport.releases import Release
from tests import small_calcs

INPUTS = "inputs: {P: 1 barg, P_b: 3 barg, dP: 3 bar, T: 20 degC, T_b: 90 degC, dT: 400 K}\n"


def warnings(record):
    return [(flag.case, flag.message) for flag in record.flags if flag.id == "below_zero"]


@pytest.mark.parametrize(
    ("step", "said"),
    [
        # 2.01325 bar less 3 bar, and 20 less 400.
        ("P_2 = P - dP", "P_2 is −0.9868 bar, which is below a perfect vacuum."),
        ("T_2 = T - dT", "T_2 is −380.0 °C, which is below absolute zero."),
        ("T_2 + dT = T", "T_2 is −380.0 °C, which is below absolute zero."),
        ("gauge(P_2) = -2*gauge(P)", "which is below a perfect vacuum."),
    ],
)
def test_an_absolute_result_below_zero_warns(calc, step, said):
    ((_, message),) = warnings(calc(f"{INPUTS}steps: ['{step}']"))
    assert said in message


@pytest.mark.parametrize(
    "step", ["x = P - P_b", "x = T - T_b", "x = T - 0.5*dT", "x = gauge(P) - dP", "x = -dP", "x = P - dP/2"]
)
def test_a_negative_difference_or_a_cold_result_is_quiet(calc, step):
    assert warnings(calc(f"{INPUTS}steps: ['{step}']")) == []


def test_results_that_follow_from_one_share_its_warning(calc):
    steps = ["T_0 = T - dT", *(f"T_{i + 1} = T_{i} - dT" for i in range(8))]
    ((_, message),) = warnings(calc(f"{INPUTS}steps: {steps}"))
    assert message.startswith("T_0 is") and "So are T_1, T_2, T_3, T_4 and 4 more." in message


def test_cases_and_sweep_points_are_judged_as_the_base_is(calc):
    record = calc(
        "inputs: {P: 1 barg, dP: 1 bar}\nsteps: [P_2 = P - dP]\n"
        "cases: {low: {dP: 2 bar}, high: {dP: 3 bar}}\n"
        "sweeps: [{vary: dP, from: 1 bar, to: 3 bar, points: 3, show: [P_2]}]"
    )
    assert record.status == "warn" and [case for case, _ in warnings(record)] == ["high"]
    assert record.sweeps[0].remarks == ("", "", "Below absolute zero or a vacuum")


def test_a_calc_held_at_the_first_release_gains_no_warning(as_1_0):
    assert warnings(as_1_0(f"{INPUTS}steps: [T_2 = T - dT]")) == []


@pytest.mark.parametrize(
    ("count", "also"),
    [(0, ""), (1, " So is T_1."), (2, " So are T_1 and T_2."), (5, " So are T_1, T_2, T_3, T_4 and T_5.")],
)
def test_the_others_are_named(calc, count, also):
    steps = [f"T_{i} = T - dT" for i in range(count + 1)]
    ((_, message),) = warnings(calc(f"{INPUTS}steps: {steps}"))
    assert f"absolute zero.{also} Check the inputs" in message


@pytest.mark.parametrize(("drop", "count"), [("1", 0), ("1.0000001", 0), ("1.00001", 1)])
def test_rounding_error_about_zero_is_not_below_it(calc, drop, count):
    text = f"inputs: {{P: {{value: 1 Pa, kind: absolute}}, dP: {drop} Pa}}\nsteps: [P_2 = P - dP]"
    assert len(warnings(calc(text))) == count


@pytest.mark.parametrize(("kind", "is_offered"), [("", True), (", kind: absolute", False)])
def test_a_result_of_no_stated_kind_may_be_a_difference(calc, kind, is_offered):
    inputs = "inputs: {P: 1 barg, gamma: 10 kN/m3, z: 40 m}\n"
    ((_, message),) = warnings(calc(f"{inputs}steps: [{{equation: P_2 = P - gamma*z{kind}}}]"))
    assert message.endswith("If P_2 is a difference, give it `kind: difference`.") is is_offered


def test_temperatures_and_pressures_have_a_warning_each(calc):
    found = warnings(calc(f"{INPUTS}steps: [P_2 = P - dP, T_2 = T - dT]"))
    assert [message[:3] for _, message in found] == ["T_2", "P_2"]


def test_a_later_release_warns_too(monkeypatch):
    monkeypatch.setattr(small_calcs, "CURRENT", Release(1, 2, 0))
    outcome = small_calcs.outcome_of(f"{INPUTS}steps: [T_2 = T - dT]")
    assert len(list(below_zero_flags(outcome, Display(outcome.model, outcome.givens)))) == 1
