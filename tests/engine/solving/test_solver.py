"""Running a program: what is refused, what is left without a value, and which root is kept."""

import contextlib
import math

import pytest

from calcreport.engine.planning.plan import Assignment
from calcreport.engine.solving import solver
from calcreport.engine.solving.explanations import SeveralRoots
from calcreport.engine.solving.solver import Solver, mismatch, term_size
from calcreport.expression import parse_relation
from tests.small_calcs import in_the_library, outcome_of, plain, problem_of

METHOD = "inputs: {c: 4}\nmethod: m.yaml\n"


def converged(text, old=False, **methods):
    return next(iter(outcome_of(text, old, **methods).solution.loops.values()))


@pytest.mark.parametrize(
    ("relation", "size", "miss"),
    [("(a - b + 1) = 2", 7, -5), ("a*(b - 6) = -b", 7, 10), ("1 = a + a", 3, -5)],
)
def test_a_mismatch_is_judged_against_the_largest_term(relation, size, miss):
    relation, values = parse_relation(relation), {"a": 3.0, "b": 7.0}
    assert (term_size(relation, values), mismatch(relation, values)) == (size, miss)


def test_inputs_may_be_shifted():
    outcome = outcome_of("inputs: {a: 3, b: 5}\nsteps: [y = a*b]")
    assert Solver(outcome.program, outcome.givens).solve({"a": 0.5}).values == {"a": 3.5, "b": 5, "y": 17.5}


def test_a_result_that_nobody_asks_for_may_have_no_value_or_several():
    solution = outcome_of(METHOD, m="steps: [u = ln(-c), v = 2*u, x^2 = c, y = 2*x, z = 2*c]").solution
    assert (solution.values, solution.undecided) == ({"c": 4, "z": 8}, {"x", "y"})
    assert "logarithm of zero or a negative number" in solution.failed["u"]
    assert "several roots" in solution.failed["x"]
    assert [solution.failed[name] for name in "vy"] == [f"needs {name}, which has no value" for name in "ux"]


def test_a_required_check_stops_the_calc_before_the_step_that_it_guards():
    check = "checks: [{check: c > 5, required: true, message: 'Only {c}.'}]"
    own = problem_of(f"inputs: {{c: 4}}\nsteps: [y = ln(c - 5)]\n{check}")
    theirs = problem_of(METHOD + "find: y", m=f"steps: [y = ln(c - 5)]\n{check}")
    assert (own.cause, own.mend, own.where.line) == ("Only 4.", "The calc needs c > 5.", 3)
    assert (theirs.cause, theirs.where.line, theirs.symbol) == ("Only 4.", 1, "c")


@pytest.mark.parametrize("check", ["ln(-c) > 0", "u > 0"])
def test_one_that_cannot_be_judged_stops_nothing(check):
    method = f"steps: [u = ln(-c), y = c]\nchecks: [{{check: {check}, required: true}}]"
    assert outcome_of(METHOD, m=method).values == {"c": 4, "y": 4}


@pytest.mark.parametrize("size", [1e-3, 1, 1e3])
@pytest.mark.parametrize(("beyond", "holds"), [(4e-7, True), (6e-7, False)])
def test_a_rearranged_step_must_satisfy_its_equation_to_six_digits(size, beyond, holds):
    # Squaring gives a root whose sides differ by twice the excess.
    text = f"inputs: {{a: {size * (1 + beyond)!r}, b: {size}}}\nmethod: m.yaml"
    assert ("x" in outcome_of(text, m="steps: [sqrt(x) + a = b]").values) is holds


@pytest.mark.parametrize(
    ("root", "whole"),
    [
        (5e-9, 0),
        (-2e-8, None),
        (300.000002, 300),
        (299.999998, 300),
        (-299.999998, -300),
        (300.000004, None),
        (1000000.00005, 1000000),
        (1000000.0002, None),
    ],
)
def test_an_integer_is_rounded_only_within_the_precision_of_a_search(root, whole):
    text = f"inputs: {{a: {root!r}}}\nsymbols: {{n: {{integer: true}}}}\nsteps: [n + n = 2*a]"
    if whole is None:
        assert "but it must be a whole number" in problem_of(text).cause
    else:
        assert outcome_of(text).values["n"] == whole


def test_an_end_that_a_range_excludes_is_a_reason_only_where_every_root_is_known():
    text = "inputs: {c: 4}\nsymbols: {x: {above: 0}}\nsteps: [%s = 0]"
    assert "x would be 0" in problem_of(text % "x^3 + c*x").cause
    assert problem_of(text % "sinh(x) + c*x").cause.startswith("No value of x above 0 was found")


def test_a_root_is_rejected_where_a_step_of_its_loop_is_out_of_range():
    text = (
        "inputs: {c: 6}\nsymbols: {x: {range: [-9, 9]}, y: {above: %d}}\nsteps: [y = 2*x, x^2 + y^2 = c - 1]"
    )
    assert outcome_of(text % 0).values["x"] == 1
    cause = plain(problem_of(text % 5).cause)
    assert "With x = -1.000: y = 2" in cause and "makes y 2.000, but it must be above 5" in cause


def test_a_root_beside_a_stretch_of_them_is_not_taken():
    text = "inputs: {c: 4}\nsymbols: {x: {range: [0, 9]}}\nsteps: ['max(x - c, 0)*(x - 7) = 0']"
    assert "holds for every value from" in problem_of(text).cause


def test_endless_roots_are_refused_even_where_one_alone_leads_anywhere():
    text = "inputs: {c: 0}\nsymbols: {x: {range: [0.5, 60]}}\nsteps: [sin(pi*x) = c, y = sqrt(1.5 - x)]"
    assert problem_of(text).cause.endswith("; and more.")
    assert outcome_of(text, True).values["x"] == pytest.approx(1)


def test_the_inverse_is_shown_only_for_the_principal_value():
    first, second = (
        converged(f"inputs: {{c: 0.5}}\nsteps: [sin(x) = c{more}]") for more in ("", ", y = ln(x - 1)")
    )
    assert isinstance(first.shown, Assignment) and not isinstance(second.shown, Assignment)
    assert "is the principal value" in first.others[0] and len(first.others) == 1
    assert "is the root in the turn nearest to zero" in second.others[0] and len(second.others) == 2
    assert converged("inputs: {c: 2}\nsteps: [x + exp(x) = c]").others == ()


@pytest.mark.parametrize(("weight", "steps"), [(0.5, 1), (1e-13, 0), (0, 0)])
def test_the_steps_of_a_linear_loop_are_shown_only_where_they_give_its_values(weight, steps):
    text = (
        f"inputs: {{c: {weight}}}\nsymbols: {{x: {{range: [0, 9]}}}}\nsteps: [x + c*y = 1.1, x + y + y = 3]"
    )
    outcome = outcome_of(text)
    assert outcome.values["y"] == pytest.approx(1.9 / (2 - weight), rel=1e-14)
    assert [len(each.shown.sequence) for each in outcome.solution.loops.values()] == [steps]


@pytest.mark.parametrize(
    ("old", "note"),
    [
        (False, "Another root, x = -2.000, was passed over: the calc needs x > 0."),
        (True, "Another root was passed over. With x = -2.000: Not -2.000."),
    ],
)
def test_a_root_that_breaks_a_required_check_is_noted(old, note):
    method = "steps: [x^2 = c]\nchecks: [{check: x > 0, required: true, message: 'Not {x}.'}]"
    assert list(map(plain, converged(METHOD, old, m=method).others)) == [note]


@pytest.mark.parametrize("scale", [1e-3, 1e3])
@pytest.mark.parametrize(("share", "decides"), [(0.095, False), (0.105, True)])
def test_surplus_inputs_rule_out_a_root_that_they_miss_by_a_tenth_of_the_largest_term(scale, share, decides):
    # The root x = 2 agrees exactly, and with x = −2 the left side falls by the share.
    slope = scale * share / 4
    text = f"inputs: {{c: 4, b: {scale}, k: {slope!r}}}\nsteps: [x^2 = c, b + k*(abs(x) + x - 4) = b]"
    if decides:
        assert converged(text).root.point == (2,)
    else:
        assert "several roots" in problem_of(text).cause


@pytest.mark.parametrize("surplus", ["sqrt(x) + x = x + sqrt(2)", "x + x - 4 = 0*x", "(x - 2)*x = 0"])
def test_a_surplus_equation_with_no_value_or_no_size_is_judged_too(surplus):
    assert converged(f"inputs: {{c: 4}}\nsteps: [x^2 = c, {surplus}]").root.point == (2,)


def test_a_limit_is_judged_with_results_that_come_after_the_loop():
    method = "steps: [x^2 = c, z^3 + z = c - 2]\nchecks: [{check: x > z, limit: true}]"
    assert outcome_of(METHOD, m=method).values["x"] == 2


def test_a_limit_that_cannot_be_judged_counts_as_broken_and_one_that_no_root_moves_does_not():
    checks = "checks: [{check: y + z < 1, id: low, limit: true}, {check: c < 1, id: other, limit: true}]"
    cause = problem_of(METHOD + "find: x", m=f"steps: [x^2 = c, y = sqrt(x), z = sqrt(-x)]\n{checks}").cause
    assert plain(cause).endswith("x = -2.000 (breaks low); x = 2.000 (breaks low).")


def test_the_limit_of_effort_is_on_all_the_searches_of_a_case_together(monkeypatch):
    steps = "steps: [x + exp(x) = c, y + exp(y) = x]"
    outcome = outcome_of(METHOD, m=steps)
    counting = Solver(outcome.program, outcome.givens)
    counting.solve()
    monkeypatch.setattr(solver, "MAX_EFFORT", counting.effort)
    assert "y" in outcome_of(METHOD, m=steps).values
    monkeypatch.setattr(solver, "MAX_EFFORT", counting.effort - 1)
    theirs, own = problem_of(METHOD, m=steps), problem_of(f"inputs: {{c: 4}}\n\n{steps}")
    assert theirs.cause == own.cause == "The search for y is beyond the limit of effort."
    assert (theirs.where.file.endswith("calc.yaml"), own.where.line) == (True, 3)
    outcome.program.allowance = 1.5
    assert "y" in Solver(outcome.program, outcome.givens).solve().values


def test_a_search_is_not_repeated_for_the_same_values():
    outcome = outcome_of("inputs: {c: 4, d: 1}\nsteps: [x + exp(x) = c, y = x*d]")
    again, efforts = Solver(outcome.program, outcome.givens), []
    for shifts in ({}, {"d": 1}, {"c": 1}):
        again.solve(shifts)
        efforts.append(again.effort)
    assert 0 < efforts[0] == efforts[1] < efforts[2]


def test_a_choice_of_root_is_made_afresh_where_a_later_step_or_limit_has_other_values():
    for method in (
        "steps: [x^2 = c, y = sqrt(x*d)]",
        "steps: [x^2 = c]\nchecks: [{check: x*d > 0, limit: true}]",
    ):
        outcome = outcome_of("inputs: {c: 4, d: 1}\nmethod: m.yaml", m=method)
        again = Solver(outcome.program, outcome.givens)
        assert [again.solve({"d": shift}).values["x"] for shift in (0, -2)] == [2, -2]


@pytest.mark.parametrize(
    ("more", "old", "notes"),
    [
        ("checks: [{check: x > 0, required: true}]", False, 0),
        ("checks: [{check: x > 0, required: true}]", True, 1),
        ("symbols: {y: {above: 0}}", False, 1),
    ],
)
def test_a_root_that_the_librarys_own_physics_rules_out_is_not_noted(monkeypatch, more, old, notes):
    in_the_library(monkeypatch)
    found = converged("inputs: {c: 4}\nmethod: lib.yaml", old, lib=f"steps: [x^2 = c, y = x]\n{more}")
    assert (found.root.point, len(found.others)) == ((pytest.approx(2),), notes)


def test_a_sub_calculation_is_named_in_its_faults():
    text = "inputs: {c: 4}\nsteps: [{use: m.yaml, as: s, share: [c]}]\nfind: s.y"
    for method in ("steps: [y = ln(-c)]", "steps: [y = c]\nchecks: [{check: c > 5, required: true}]"):
        assert problem_of(text, m=method).cause.partition(": ")[0] == "S"


def effort_of(steps):
    outcome = outcome_of(f"inputs: {{c: 4}}\nsteps: [{steps}]")
    counting = Solver(outcome.program, outcome.givens)
    counting.solve()
    return counting.effort


def test_a_calc_with_no_search_costs_nothing_and_each_root_that_is_followed_pays_for_each_step():
    assert effort_of("y = 2*c") == 0
    for loop, roots in (("x^2 = c", 2), ("x^3 = c*x", 3)):
        steps = f"{loop}, y = ln(x)"
        assert effort_of(f"{steps}, u = 2*c, v = 2*u, w = 2*v") - effort_of(steps) == roots * 3 * 200


@pytest.mark.parametrize(("allowance", "is_refused"), [(3.9, True), (4, False)])
def test_an_allowance_multiplies_the_limit_of_effort(monkeypatch, allowance, is_refused):
    outcome = outcome_of("inputs: {c: 4}\nsteps: [x^3 + x = c]")
    monkeypatch.setattr(solver, "MAX_EFFORT", effort_of("x^3 + x = c") / 4)
    outcome.program.allowance = allowance
    with pytest.raises(solver.EffortExceeded) if is_refused else contextlib.nullcontext():
        assert "x" in Solver(outcome.program, outcome.givens).solve().values


def test_a_search_in_several_unknowns_that_is_too_dear_is_placed_at_its_first_equation(monkeypatch):
    monkeypatch.setattr(solver, "MAX_EFFORT", 1)
    problem = problem_of("inputs: {c: 4}\nsteps:\n- x^3 + x + y^3 + y = c\n- x^3 + x = y^3 + y")
    assert (problem.cause, problem.where.line) == ("The search for x and y is beyond the limit of effort.", 3)


@pytest.mark.parametrize("steps", ["n = c - 1", "n + n = c + 2", "n^2 + n = c + 8"])
def test_a_whole_number_is_taken_from_a_step_or_a_search_past_a_root_that_is_out_of_range(steps):
    text = f"inputs: {{c: 4}}\nsymbols: {{n: {{integer: true, above: 0}}}}\nsteps: [{steps}]"
    assert outcome_of(text).values["n"] == 3


def test_a_step_that_gives_a_fraction_for_a_whole_number_is_refused():
    text = "inputs: {c: 4}\nsymbols: {n: {integer: true}}\nsteps: [n = c/8]"
    assert "must be a whole number" in problem_of(text).cause


def test_a_solver_scans_thoroughly_unless_it_is_told_otherwise():
    text = "inputs: {c: 1}\nsymbols: {x: {range: [0, 100]}}\nsteps: [x^3 - 12*x^2 + 45*x = c]"
    outcome = outcome_of(text, True)
    with pytest.raises(SeveralRoots):
        Solver(outcome.program, outcome.givens).solve({"c": 51})


@pytest.mark.parametrize(("steps", "found"), [("a/x = c", None), ("sqrt(x) = a", 0), ("x*c = a", 0)])
def test_a_rearranged_step_that_gives_zero_stands_only_where_its_equation_has_a_value_there(steps, found):
    assert outcome_of("inputs: {a: 0, c: 4}\nmethod: m.yaml", m=f"steps: [{steps}]").values.get("x") == found


# The loop for z rests on a step, so it is worked after that for x.
TWO_LOOPS = "inputs: {c: 4}\nsteps: [x^2 = c, k = c - 2, z^3 + z = k, y = sqrt(5*x*z)%s]"


def test_what_a_later_step_needs_is_worked_ahead_of_its_turn_to_choose_a_root():
    outcome = outcome_of(TWO_LOOPS % "")
    assert [loop.names for loop in outcome.solution.loops] == [("x",), ("z",)]
    assert outcome.values["y"] == pytest.approx(math.sqrt(10))


def test_a_calc_of_1_0_passes_by_such_a_step_and_goes_on_to_the_next():
    assert "several roots" in problem_of(TWO_LOOPS % "", True).cause
    assert outcome_of(TWO_LOOPS % ", q^3 + q = x, w = ln(q)", True).values["x"] == pytest.approx(2)


def test_a_result_that_is_lost_whichever_root_is_taken_breaks_no_limit():
    checks = "checks: [{check: x > 0, id: sense, limit: true}, {check: x > u, limit: true}]"
    found = converged(METHOD, m=f"steps: [u = ln(-c), x^2 = c]\n{checks}")
    assert (found.root.point, found.warnings) == ((2,), ())
    assert found.others[0].endswith("outside the limits of use (sense).")


def test_a_later_result_with_several_values_is_not_lost():
    assert outcome_of(METHOD, m="steps: [x^2 = c, y^2 = x + 2]").solution.undecided == {"x", "y"}


def test_a_step_is_worked_although_another_has_no_value():
    solution = outcome_of(METHOD, m="steps: [u = ln(-c), v = 2*c, w = u + v]").solution
    assert (solution.values["v"], solution.failed["w"]) == (8, "needs u, which has no value")
