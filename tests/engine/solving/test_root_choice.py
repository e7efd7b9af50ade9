import math

import pytest

from calcreport import CalcError

SQUARE = "inputs: {c: 4}\nmethod: m.yaml\n"
# Three roots where y is between 50 and 54. The curve turns at x = 3 and x = 5.
CUBIC = "x^3 - 12*x^2 + 45*x = y"


def method(steps, more=""):
    return {"m.yaml": f"title: M\nsteps: {steps}\n{more}"}


def said(record, level):
    return " ".join(flag.message for flag in record.flags if (flag.id, flag.level) == ("other_root", level))


@pytest.mark.parametrize(("later", "x"), [("y = sqrt(x)", 2), ("y = ln(-x)", -2), ("exp(y) + y^4 = x", None)])
def test_a_root_that_stops_a_later_step_is_passed_over(calc, later, x):
    spec = f"inputs: {{c: 4}}\nsymbols: {{y: {{above: 0}}}}\nsteps: [x^2 = c, {later}]"
    record = calc(spec)
    assert record.values["x"].si == (x or 2)
    assert "Another root was passed over. With x = " in said(record, "note")
    assert record.status == "pass"


def test_a_later_step_may_also_rest_on_another_loop(solved):
    for steps in (["x^2 = c", "z^3 + z = 2", "y = sqrt(x*z)"], ["z^3 + z = 2", "x^2 = c", "y = sqrt(x*z)"]):
        assert solved(f"inputs: {{c: 4}}\nsteps: {steps}")["x"] == 2


def test_it_goes_back_through_two_loops(solved):
    values = solved("inputs: {c: 4}\nsteps: [x^2 = c, y^2 = x + 7, z = sqrt(y - 2.5)]")
    assert (values["x"], values["y"]) == (2, 3)


def test_with_no_root_that_leads_anywhere_each_is_explained(refused):
    message = refused("inputs: {c: 4}\nsteps: [x^2 = c, y = sqrt(x - 5)]")
    assert "With x = −2.000: y cannot be worked out" in message
    assert "With x = 2.000: y cannot be worked out" in message


def test_a_result_of_the_method_counts_before_its_limits(calc, as_1_0):
    files = method("[x^2 = c, y = sqrt(x)]", "find: y\nchecks: [{check: x <= 1, limit: true, level: warn}]")
    record = calc(SQUARE, files)
    assert record.values["y"].si == pytest.approx(math.sqrt(2))
    assert "x = −2.000, was passed over: with it, y cannot be worked out" in said(record, "note")
    assert "x = 2.000 was taken, though it is outside the limits of use" in said(record, "warn")
    assert "y" not in as_1_0(SQUARE).values


def test_a_later_result_with_several_values_says_nothing_against_a_root(calc):
    record = calc(SQUARE, method("[x^2 = c, y^2 = x + 2, z = 2*y]"))
    assert "x" not in record.values


def test_roots_that_lose_different_results_are_not_chosen_between(refused):
    assert "several roots" in refused(SQUARE + "find: x", method("[x^2 = c, y = sqrt(x), z = sqrt(-x)]"))


def test_surplus_inputs_choose_the_root(calc, refused):
    record = calc("inputs: {a: 4, b: -10}\nsteps: [x^2 = a, x^3 + x = b]")
    assert record.values["x"].si == -2
    assert calc("inputs: {a: 0.8, b: -0.6}\nsteps: [cos(x) = a, sin(x) = b]").values["x"].si < 0
    assert "several roots" in refused("inputs: {a: 4, b: 16}\nsteps: [x^2 = a, x^4 = b]")


def test_the_one_root_within_the_limits_is_taken_in_the_base_and_in_a_case(calc):
    files = method("[x^2 = c]", "checks: [{check: x <= 0, id: sense}]")
    record = calc(SQUARE + "cases: {nine: {c: 9}}", files)
    assert (record.values["x"].si, record.cases[0].values["x"].si, record.status) == (-2, -3, "pass")
    assert "x = 2.000, was passed over: it lies outside the limits of use (sense)" in said(record, "note")
    assert "x = 3.000, was passed over" in record.cases[0].flags[0].message


def test_a_check_of_the_design_chooses_no_root(refused):
    assert "several roots" in refused("inputs: {c: 4}\nsteps: [x^2 = c]\nchecks: [x >= 0]")


@pytest.mark.parametrize(
    ("valid", "root"),
    [("u <= 2", 4 - math.sqrt(3)), ("8.6 <= u <= 9.4", 4), ("14 <= u <= 16", 4 + math.sqrt(3))],
)
def test_outside_the_limits_the_root_on_the_valid_branch_is_taken_with_a_warning(calc, as_1_0, valid, root):
    files = method(f"[{CUBIC}, u = 2*x]", f"checks: [{{check: {valid}, id: span, level: warn}}]")
    spec = "inputs: {y: 52}\nmethod: m.yaml\nfind: x\nsymbols: {x: {range: [0, 10]}}"
    record = calc(spec, files)
    assert record.values["x"].si == pytest.approx(root)
    assert f"x = {root:.3f} was taken" in said(record, "warn")
    assert said(record, "note").count("another branch") == 2
    assert "span" in [flag.id for flag in record.flags]
    with pytest.raises(CalcError, match="several roots"):
        as_1_0(spec)


@pytest.mark.parametrize("valid", ["2.5 <= x <= 3.5", "x <= 1 or x >= 7", "x >= 20", "x >= 3"])
def test_where_the_valid_range_is_on_several_branches_or_none_no_root_is_taken(refused, valid):
    files = method(f"[{CUBIC}]", f"checks: [{{check: {valid}, id: span}}]")
    message = refused("inputs: {y: 52}\nmethod: m.yaml\nfind: x\nsymbols: {x: {range: [0, 10]}}", files)
    assert "several roots: x = 2.268 (breaks span); x = 4.000" in message


AIR = "T: 20 °C, M: 28.96 kg/kmol, Z: 1, k: 1.4, mu: 0.018 cP"


def test_a_nozzle_past_its_reynolds_limit_is_not_stopped_by_a_creeping_flow(calc):
    fluids = pytest.importorskip("fluids")
    record = calc("""
        method: iso5167.nozzle
        options: {type: long_radius, phase: gas}
        inputs: {D: 0.4 m, d: 0.3 m, P1: 6 MPa(a), dP: 8 kPa, rho: 45 kg/m3, mu: 1.3e-5 Pa*s, k: 1.3}
    """)
    theirs = fluids.differential_pressure_meter_solver(
        D=0.4, D2=0.3, P1=6e6, P2=6e6 - 8e3, rho=45, mu=1.3e-5, k=1.3, meter_type="long radius nozzle"
    )
    assert record.values["qm"].si == pytest.approx(theirs, rel=1e-6)
    assert {"reynolds", "other_root"} <= {flag.id for flag in record.flags if flag.level == "warn"}


def test_a_small_bore_in_a_thin_plate_is_not_stopped_by_one_as_wide_as_the_pipe(solved):
    duty = f"D: 52.5 mm, P1: 10 bara, P2: 9 bara, {AIR}"
    spec = "method: ro.gas\nhide: [sweeps]\noptions: {plate: thin}\ninputs: "
    flow = solved(spec + f"{{d: 9 mm, {duty}}}")["qm"]
    assert solved(spec + f"{{qm: {flow!r} kg/s, {duty}}}")["d"] == pytest.approx(0.009)


def test_a_root_that_breaks_a_required_check_is_noted_without_the_checks_advice(calc):
    files = method("[x^2 = c]", "checks: [{check: x > 0, required: true, message: Use a larger pipe.}]")
    note = said(calc(SQUARE + "find: x", files), "note")
    assert note == "Another root, x = −2.000, was passed over: the calc needs x > 0."


def test_the_range_that_is_suggested_is_for_an_unknown_that_tells_the_roots_apart(refused):
    message = refused("inputs: {r: 5, s: 4}\nsteps: [x^2 + y^2 = r^2, (x - 6)^2 + y^2 = s^2]")
    assert "have several roots" in message
    assert "write y: {above: 0}" in message


@pytest.mark.parametrize(
    ("formula", "ends"),
    [("ceil(x/2)", "6.000 to 8.000"), ("floor(x/2)", "8.000 to 10.00"), ("round(x)", "3.500 to 4.500")],
)
def test_a_stretch_of_roots_is_given_with_its_true_ends(refused, formula, ends):
    assert f"every value from {ends}" in refused(f"inputs: {{n: 4}}\nsteps: [n = {formula}]")


def test_a_range_is_blamed_only_where_there_is_one(refused):
    spec = "inputs: {y: 1.5}\nsteps: [y = sin(x)]\n"
    assert "Check y and the equation." in refused(spec)
    assert "Check y and the range of x." in refused(spec + "symbols: {x: {range: [0, 1]}}")
