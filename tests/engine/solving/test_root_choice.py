import math

import pytest

from calcreport import CalcError
from calcreport.engine.numerics.roots import Root, sample_points
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.explanations import Explainer
from calcreport.engine.solving.root_choice import Candidate, RootChoice
from tests.small_calcs import outcome_of, planned, problem_of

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


def narrowed(*differences, steps="[x^2 = c]", more="", principal=()):
    """The choice among the roots 1, 2 and so on, each with what is said of it."""
    program = Program(*planned(f"{SQUARE}{more}", m=f"steps: {steps}"), {})
    loop, explainer = program.loops[0], Explainer(program.model, program.plan, program.model.givens)
    roots = [Root((float(n),) * len(loop.guesses), ()) for n in range(1, len(differences) + 1)]
    candidates = [Candidate(r, **{"worked": {}} | each) for r, each in zip(roots, differences, strict=True)]
    choice = RootChoice(program, loop, explainer, lambda effort: None, candidates)
    choice.narrow([roots[n - 1] for n in principal])
    return choice


def kept(choice):
    return [each.root.point[0] for each in choice.candidates]


@pytest.mark.parametrize(
    ("misses", "expected"),
    [((0.01, 0.1, 0.11), [1, 2]), ((0.011, 0.5), [1, 2]), ((0.5, 0), [2]), ((0.005, 0.05), [1, 2])],
)
def test_surplus_inputs_decide_only_where_one_root_agrees_and_another_plainly_does_not(misses, expected):
    assert kept(narrowed(*({"disagreement": miss} for miss in misses))) == expected


@pytest.mark.parametrize(
    ("symbol", "values", "expected"),
    [
        ("unit: K, kind: absolute", (-0.5, 0, 0.5), [2, 3]),
        ("unit: K, kind: absolute", (-2, -1), [1, 2]),
        ("unit: K, kind: difference", (-1, 1), [1, 2]),
        ("unit: m", (-1, 1), [1, 2]),
        ("unit: mol", (-1, 1), [1, 2]),
    ],
)
def test_a_radiating_temperature_is_not_below_absolute_zero(symbol, values, expected):
    more = f"symbols: {{x: {{{symbol}}}, k: {{default: 1 {symbol.split()[1].strip(',')}}}}}"
    choice = narrowed(*({"worked": {"x": x}} for x in values), steps="[x^4 + 2*x^4 = c*k^4]", more=more)
    assert kept(choice) == expected


def test_a_root_that_loses_more_results_goes_and_four_of_them_are_named():
    steps = f"[x^2 = c, {', '.join(f'{name} = x' for name in 'pqrst')}]"
    choice = narrowed(
        {"lost": frozenset("pqrst")}, {"lost": frozenset("p")}, {"lost": frozenset("q")}, steps=steps
    )
    assert kept(choice) == [2, 3]
    assert choice.notes == [
        "Another root, x = 1.000, was passed over: with it, p, q, r and s cannot be worked out."
    ]


def test_the_principal_value_decides_last_and_without_a_note():
    assert (kept(choice := narrowed({}, {}, principal=[2])), choice.notes) == ([2], [])
    assert kept(narrowed({}, {"broken": ["span"]}, principal=[2])) == [1]


def test_a_root_outside_the_limits_is_warned_of_only_beside_one_within_them():
    outside, contradicted = {"broken": ["span"]}, {"disagreement": 1}
    assert narrowed(outside, outside | contradicted).warnings == []
    assert narrowed(outside | contradicted, {}).warnings == []
    [warning] = narrowed(contradicted, outside).warnings
    assert warning.startswith(
        "x = 2.000 was taken, though it is outside the limits of use. x = 1.000 is within"
    )


def test_branches_are_not_followed_in_several_unknowns():
    outside = {"broken": ["span"]}
    assert kept(narrowed(outside, outside, steps="[x^x + y^y = c, x^x - y^y = 1]")) == [1, 2]


@pytest.mark.parametrize("size", [1e-7, 1e7])
def test_the_valid_branch_is_found_at_any_size_through_later_steps(size):
    steps = "[x^2 = c, u = x*k, v = u + u, w = ln(-abs(x)), z^3 + z = x]"
    more = f"symbols: {{k: {{default: {1 / size:.7f}}}}}\n"
    more += "checks: [{check: v > 9, limit: true}, {check: c < 0, limit: true}]"
    outcome = outcome_of(f"inputs: {{c: {size**2!r}}}\nmethod: m.yaml", m=f"steps: {steps}\n{more}")
    assert outcome.values["x"] == pytest.approx(size)
    assert "No root is within the limits of use" in outcome.cautions[0].message


def test_a_branch_ends_where_a_later_step_leaves_its_range_or_has_no_value():
    for step, symbol in (("u = x", "u: {below: 3}"), ("u = x + 0*sqrt(abs(x - 4) - 1)", "")):
        more = f"symbols: {{{symbol}}}\nchecks: [{{check: u > 9, limit: true}}]"
        assert "several roots" in problem_of(SQUARE + "find: x", m=f"steps: [x^2 = c, {step}]\n{more}").cause


def followed_along(roots, steps="x^2 = c", checks="x > 900", span=(-240, 240)):
    """The choice among roots that all break a limit, and what it spent on following their branches."""
    limits = ", ".join(f"{{check: {each}, limit: true}}" for each in checks.split(","))
    method = f"symbols: {{x: {{range: {list(span)}}}}}\nsteps: [{steps}]\nchecks: [{limits}]"
    program, spent = Program(*planned(SQUARE, m=method), {}), []
    explainer = Explainer(program.model, program.plan, program.model.givens)
    candidates = [Candidate(Root((x,), ()), {"x": x, "c": x * x}, broken=["span"]) for x in roots]
    choice = RootChoice(program, program.loops[0], explainer, spent.append, candidates)
    choice.narrow([])
    return choice, spent


PLACES = len(sample_points(-240, 240, True))


@pytest.mark.parametrize(
    ("steps", "checks", "work"),
    [
        ("x^2 = c", "x > 900", 4),
        ("x^2 = c, u = 2*x, v = 2*u, w = 2*v", "w > 900, x > 900, u > 900", 3 + 3 * 4),
        ("x^2 = c, u = 2*x, v = 2*u, w = 2*v, z = 2*w", "z > 900", 4 + 4),
        # Only what a limit rests on is worked, and only a limit that the root moves and that can be judged.
        ("x^2 = c, u = 2*x, v = 2*u, w = 2*c", "u > 900, c > 900, x > unknown", 1 + 4),
    ],
)
def test_following_a_branch_costs_thirty_operations_a_step_and_four_steps_a_limit(steps, checks, work):
    assert followed_along([-101.0, 101.0], steps, checks)[1] == [(PLACES + 2) * work * 30]


@pytest.mark.parametrize(("share", "added"), [(5e-7, 0), (-5e-7, 0), (2e-6, 2), (-2e-6, 2)])
def test_a_root_takes_the_place_of_a_sample_that_is_within_six_digits_of_it(share, added):
    root = 200 * (1 + share)
    assert followed_along([-root, root])[1] == [(PLACES + added) * 4 * 30]
    lopsided = len(sample_points(-120, 360, True))
    assert followed_along([root, 101.0], span=(-120, 360))[1] == [(lopsided + 1 + added // 2) * 4 * 30]


def test_where_both_branches_reach_the_valid_range_neither_is_warned_of():
    choice = followed_along([-101.0, 101.0], checks="abs(x) > 200")[0]
    assert (kept(choice), choice.warnings, choice.notes) == ([-101, 101], [], [])
    choice = followed_along([-101.0, 101.0], checks="x < -200")[0]
    assert (kept(choice), len(choice.warnings)) == ([-101], 1)
