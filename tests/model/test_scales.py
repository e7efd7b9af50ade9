"""A temperature on its scale is told from a difference of two."""

from itertools import permutations

import pytest

from calcreport import CalcError
from calcreport.expression import parse_condition, parse_expression, parse_relation
from calcreport.model.scales import Scales, counted_from_zero, kind_by_name
from calcreport.releases import RELEASE_1_1, Release
from calcreport.units.model import PRESSURE, TEMPERATURE

INPUTS = "inputs: {T1: 20 °C, T2: 60 °C, T3: 100 °C, dT: 5 K, x: 0.25}\n"


@pytest.mark.parametrize(
    ("formula", "kind", "kelvin"),
    [
        ("T2 - T1", "difference", 40),
        ("-(T1 - T2)", "difference", 40),
        ("-T1 + T2 + dT", "difference", 45),
        ("(T2 - T1)/2", "difference", 20),
        ("(T1 + T2)/2 - T1", "difference", 20),
        ("abs(T1 - T2)", "difference", 40),
        ("2*dT", "difference", 10),
        ("T1 + dT", "absolute", 298.15),
        ("T1 + T3 - T2", "absolute", 333.15),
        ("(T1 + T2)/2", "absolute", 313.15),
        ("(T1 + T2 + T3)/3", "absolute", 333.15),
        ("max(T1, T2)", "absolute", 333.15),
        ("if(x > 0, T1, T2)", "absolute", 293.15),
        ("T1*4^x", "absolute", 293.15 * 2**0.5),
    ],
)
def test_a_result_is_of_the_kind_that_its_formula_leaves(calc, formula, kind, kelvin):
    value = calc(f"{INPUTS}steps: ['y = {formula}']").values["y"]
    assert (value.kind, value.si) == (kind, pytest.approx(kelvin))
    assert bool(value.shown.unit.offset) is (kind == "absolute")


def test_a_kind_is_carried_through_steps_in_any_order(calc):
    values = calc(INPUTS + "steps: [d = c - T1, b = a + T3, c = b - dT, a = T2 - T1]").values
    assert [values[name].kind for name in "abcd"] == ["difference", "absolute", "absolute", "difference"]


@pytest.mark.parametrize(
    "statement",
    [
        "steps: [y = T1 + T2]",
        "steps: [y = T1 + 10 °C]",
        "steps: [y = dT - T1]",
        "steps: [y = T1 + T2 + T3]",
        "steps: [dT_2 = T1 + dT]",
        "steps: [y = 2*dT]\nchecks: [T2 - T1 < 50 °C]",
        "steps: [y = 2*dT]\nchecks: [0 K < dT < T1]",
    ],
)
def test_points_and_differences_do_not_mix(refused, statement):
    assert "mix points on a scale with differences" in refused(INPUTS + statement)


@pytest.mark.parametrize("formula", ["x*(20 °C)", "(20 °C)^2", "dT/(3 barg)"])
def test_a_typed_point_is_not_multiplied(refused, formula):
    assert "is multiplied or divided" in refused(f"{INPUTS}steps: ['y = {formula}']")


def test_kelvins_may_be_added_since_no_offset_can_slip(calc):
    assert calc("inputs: {T1: 300 K, T2: 310 K}\nsteps: [y = T1 + T2]").values["y"].si == 610


def test_gauge_refuses_a_difference(refused):
    text = "inputs: {dP: 2 bard}\nsteps: [y = gauge(dP)]"
    assert "gauge needs a point on a scale, but dP is a difference" in refused(text)


KINDS = {"T1": "absolute", "T2": "absolute", "dT": "difference", "P1": "absolute", "dP": "difference"}
KINDS |= dict.fromkeys(("T", "Ta", "Tb", "Tc", "P", "Pa_"))


def scales(release=RELEASE_1_1):
    dimensions = {name: TEMPERATURE if "T" in name else PRESSURE for name in KINDS}
    return Scales(dimensions, dict(KINDS), {"T1", "T2", "P1"}, release)


def inferred(steps, fixed=(), conditions=(), release=RELEASE_1_1):
    """The kinds that these steps settle."""
    found = scales(release)
    relations = [parse_relation(step) for step in steps.split("; ") if step]
    found.infer(relations, map(parse_condition, conditions), set(fixed))
    assert all(found.kinds[name] == kind for name, kind in KINDS.items() if kind)
    return {name: kind for name, kind in found.kinds.items() if kind and not KINDS[name]}


@pytest.mark.parametrize(
    ("step", "kind"),
    [
        *((f"T = {each}", "absolute") for each in (
            "0.25*(T1 + T1 + T2 + T2)", "(T1 + T2)*3/6", "(T1 + T2)/4*2", "0.3333333*(T1 + T2 + T2)",
            "T1*(x/z)^n", "(T1*x^n)", "sqrt(x)*T1", "T1/x^n", "2*T1*x^n", "1*absolute(T1)",
            "maximum(T1 + dT, s, 0, 1)", "maximum(T1*s^2, s, 0, 1)", "maximum(s, s, T1, T2)", "20 °C",
        )),
        *((f"T = {each}", "difference") for each in ("dT*x^n", "-2*dT", "3*(T1 - T2)/7", "celsius(T1)")),
        ("T = 1*celsius(T1)", "difference"), ("T = 0.5*celsius(T1)", "difference"),
        *((f"T = {each}", None) for each in (
            "x*T1", "T1*(1 + x)", "1.1*T1", "0.99999*T1", "T1*T2/dT", "x^n/T1", "2/T1", "T1*x^n + dT",
            "300 K", "1/T1", "0.999996*T1", "T1*T2*dT^-1", "series(T1, s, 1, 3)",
            "integral(T1, s, 0, 1)", "T1^1", "Ta", "T1*(2 K)/(2 K)*x", "T1 + T2", "0*T1*x",
        )),
        ("T1*x^n = T", "absolute"), ("T1 = T + dT", "absolute"), ("T1 = T2 - T", "difference"),
        ("dT = T1 - T", "absolute"),
    ],
)  # fmt: skip
def test_the_kind_that_one_equation_leaves(step, kind):
    assert inferred(step) == ({"T": kind} if kind else {})


def test_a_pressure_times_a_power_is_left_open():
    assert inferred("P = P1*x^n") == {}


@pytest.mark.parametrize(
    "steps", list(permutations(["Ta = T1", "Tb = Ta - T2", "Tc = Tb", "T = Tc + T1"]))[::5]
)
def test_kinds_are_passed_along_in_any_order(steps):
    kinds = {"Ta": "absolute", "Tb": "difference", "Tc": "difference", "T": "absolute"}
    assert inferred("; ".join(steps)) == kinds
    assert inferred("; ".join(steps), fixed=["Tc"]) == {"T": "absolute", "Ta": "absolute", "Tb": "difference"}


@pytest.mark.parametrize(
    ("steps", "fixed", "points"),
    [
        ("y = gauge(P); Pa_ = P + dP", [], ["P", "Pa_"]),
        ("y = gauge(P)", ["P"], []),
        ("celsius((T)) = y", ["T"], ["T"]),
        ("y = gauge(dP) + gauge(2*P) + absolute(x)", [], []),
        ("y = T^4 - Ta^4; Tb = T", [], ["T", "Ta", "Tb"]),
        ("y = T^4 - Ta^4", ["Ta"], ["T"]),
        ("y = T^4 + T^3 + Ta^4 + Ta^5 + Tb^n + (2*Tc)^4", [], []),
        ("y = P^4 + dT^4 + x^4", [], []),
    ],
)
def test_a_reading_or_a_fourth_power_marks_a_point(steps, fixed, points):
    assert inferred(steps, fixed) == dict.fromkeys(points, "absolute")


def test_a_check_marks_a_point_too_and_release_1_0_knew_no_fourth_power():
    assert inferred("", conditions=["gauge(P) > 0"]) == {"P": "absolute"}
    assert inferred("y = T^4", release=Release(1, 0, 0)) == {}
    assert inferred("y = T^4", release=Release(1, 2, 0)) == {"T": "absolute"}


@pytest.mark.parametrize(
    ("condition", "cause", "mend"),
    [
        ("T1 < T2 < dT", "T2 and dT mix points", "kind: difference"),
        ("dT < 20 °C", "mix points", "kind: difference"),
        ("gauge(P1) < 2 barg", "differences. gauge(P1) is a difference.", "Use gauge on both sides"),
        ("absolute(T1) + T2 < T1", "mix points", "kind: difference"),
        ("gauge(dP) > 0", "but dP is a difference.", "leave out gauge"),
        ("celsius(T1 + T2) > 0", "but T1 + T2 is not one.", "kind: difference"),
        ("celsius(T - T1) > 0", "but T - T1 is not one.", "kind: difference"),
        ("celsius(-T1) > 0", "but -T1 is not one.", "kind: difference"),
        ("gauge(P) > 0", "whether P is gauge or absolute", "barg, bara"),
        ("gauge(2 bar) > 0", "is gauge or absolute", "barg, bara"),
        ("x^2*((20 °C)) > 0", "is multiplied or divided", "Write it in K"),
    ],
)
def test_each_slip_has_its_own_mend(condition, cause, mend):
    with pytest.raises(CalcError) as raised:
        scales().check_condition(parse_condition(condition))
    [problem] = raised.value.problems
    assert cause in problem.cause and mend in problem.mend


@pytest.mark.parametrize(
    "condition",
    [
        "T1 < T2 + dT", "T < T1", "gauge(P1) < dP", "gauge(2 bara) > 0", "absolute(P) > 0", "celsius(T) > 0",
        "celsius(300 K) > 0", "gauge(P*x) > 0", "absolute(T1) > dT", "x*(20 K) > dT", "T1*x^n > dT",
        "turns(-N) > 0",
    ],
)  # fmt: skip
def test_what_cannot_slip_is_let_through(condition):
    assert scales().check_condition(parse_condition(condition)) is None


def test_a_point_may_be_handed_to_the_authors_function(calc):
    assert calc("steps: [f(T) = 2*T/(1 K), y = f(20 °C)]").values["y"].si == pytest.approx(586.3)


def test_names_that_are_differences_by_custom():
    names = ["dT", "dP_1", "dp", "dp_line", "dt2", "Delta_T", "delta", "ΔT", "a.b.dT"]
    assert [kind_by_name(name) for name in names] == ["difference"] * len(names)
    assert not any(map(kind_by_name, ["dpipe", "T", "d", "dT.x", "T_dT"]))


def test_only_a_reading_from_a_zero_counts_from_zero():
    formula = parse_expression("gauge((P)) + celsius(T) + absolute(Q) + gauge(2*R) + sin(S)")
    assert list(counted_from_zero(formula)) == ["P", "T"]


@pytest.mark.parametrize(
    "steps",
    [
        "[{equation: y = 1.1*T1, unit: °C}]",
        "[{equation: y = T1/2, unit: °F}]",
        "[z = 1.1*T1, {equation: y = z, unit: °C}]",
        "[z = 1.1*T1, {equation: y = 2*z, unit: °C}]",
    ],
)
def test_a_multiple_of_a_value_in_kelvin_is_not_guessed_to_be_a_difference(refused, steps):
    assert "unclear whether y is a temperature or a difference" in refused(
        f"title: T\ninputs: {{T1: 300 K}}\nsteps: {steps}"
    )


@pytest.mark.parametrize(
    ("steps", "shown"),
    [
        ("[{equation: y = 1.1*T1, unit: °C, kind: absolute}]", 330 - 273.15),
        ("[{equation: y = 1.1*T1, unit: °C, kind: difference}]", 330),
        ("[{equation: y = 1.1*T1, unit: K}]", 330),
        ("[{equation: y = 2*(T1 - T2), unit: °C}]", 20),
        ("[z = 2*rise, {equation: y = T0 + z, unit: °C}]", 30),
    ],
)
def test_a_multiple_whose_kind_is_told_or_does_not_matter_is_shown(calc, steps, shown):
    record = calc(f"title: T\ninputs: {{T1: 300 K, T2: 290 K, T0: 20 °C, rise: 5 K}}\nsteps: {steps}")
    assert float(record.values["y"].shown.digits) == pytest.approx(shown)


@pytest.mark.parametrize(
    ("steps", "guessed"),
    [
        ("T = 1.1*Ta", "T"), ("Tb = 1.1*Ta; T = Tb", "T Tb"), ("Tb = 1.1*Ta; T = Tb*x^n", "T Tb"),
        ("T = (T1 + Ta)/2", ""), ("T = T1 - T2", ""), ("T = 2*(T1 - Ta)", ""),
        ("T = dT*(Ta/T1)^n", ""), ("dT*(Ta/T1)^n = T", ""),
    ],
)  # fmt: skip
def test_a_difference_is_only_a_guess_where_it_rests_on_a_value_of_unknown_kind(steps, guessed):
    found = scales()
    found.infer(list(map(parse_relation, steps.split("; "))), (), {"Ta"})
    assert found.kinds["T"] and found.guessed == set(guessed.split())


def test_release_1_0_did_not_weigh_the_terms_of_the_function_sum(release, is_old):
    assert inferred("T = sum(T1, dT)", release=release) == ({} if is_old else {"T": "absolute"})
