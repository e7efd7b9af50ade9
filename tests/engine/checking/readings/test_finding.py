"""Gathering the doubts of a whole calc, and of its cases."""

from dataclasses import replace

import pytest

from calcreport.engine.checking.readings import finding
from calcreport.engine.solving.spec_solver import Variation
from tests.small_calcs import in_the_library


@pytest.mark.parametrize(
    ("later", "is_settled"),
    [
        ("r^0.3", True),
        ("r^2.5", True),
        ("r^-1.5", True),
        ("r^c", True),
        ("ln(r)", True),
        ("ln(2*r)", True),
        ("r^2", False),
        ("r^3", False),
        ("sqrt(r)", False),
        ("abs(r)", False),
        ("r*c^0.3", False),
    ],
)
def test_a_later_step_shows_a_ratio_to_be_of_absolute_pressures(read, later, is_settled):
    assert read(f"r = P/P_2; y = {later}").offered() == ([] if is_settled else ["r = gauge(P)/gauge(P_2)"])


def test_steps_are_read_in_the_order_of_working_and_checks_last(read):
    assert read("z > 0; y = z*A; z = P - dP").offered() == ["y = gauge(z)*A", "gauge(z) > 0"]


def test_the_condition_of_a_branch_is_read(read):
    solved = read("title: T\ninputs: {P: 5 barg}\nsteps: [{if: P > 0, then: [y = 1], else: [y = 2]}]")
    assert solved.offered() == ["gauge(P) > 0"]


def test_a_comparison_inside_a_step_solves_for_nothing(read):
    solved = read("y = if(P > P_2, dP, 2*dP)")
    assert (solved.doubts, "y" in solved.carried) == ([], False)


def test_a_formula_that_lacks_a_value_is_not_read(read):
    method = {"m.yaml": "steps: [y = 2*A, z = P*x]\nfind: [y]"}
    assert read("title: T\nmethod: m.yaml\ninputs: {P: 5 barg, A: 2 m2}", method).doubts == []


def test_a_doubt_that_is_found_twice_is_given_once(read):
    assert read("y = max(theta, theta, 20)").offered() == ["y = max(theta, theta, 20 [deg])"]


def find(finder, solved, carried=None):
    return finder.find(solved.outcome, solved.display, solved.base, carried or {})[0]


@pytest.mark.parametrize(
    ("line", "readings", "doubts"),
    [("y = gauge(P)*A", 2, 0), ("y = P*A", 4, 1), ("y = max(P, P_2)", 4, 0)],
)
def test_only_a_case_with_no_doubt_speaks_for_its_like(read, monkeypatch, line, readings, doubts):
    base, done, readers = read(line), [], finding.readers
    monkeypatch.setattr(finding, "readers", lambda typed: done.append(typed) or readers(typed))
    finder = finding.DoubtFinder(base.model)
    cases = [base, *(base.case(P=f"{gauge} barg") for gauge in (2, 3, 4))]
    assert [len(find(finder, each)) for each in cases] == [doubts] * 4
    assert len(done) == readings


@pytest.mark.parametrize("origin", ["fixed", "linked"])
def test_a_value_from_elsewhere_is_thought_of_as_it_was_there(read, origin):
    base = read("y = P_a*A; z = P")
    gauge = base.outcome.givens["P"].quantity.unit
    given = replace(base.outcome.givens["P_a"], origin=origin, typed_as=None if origin == "fixed" else gauge)
    case = type(base)(base.solver, base.solver.solve(Variation({"P_a": given})), base.outcome)
    carried = {"P_a": gauge} if origin == "fixed" else {}
    (doubt,) = find(finding.DoubtFinder(case.model), case, carried)
    assert doubt.other == "as 5.987 barg"
    assert find(finding.DoubtFinder(base.model), base, {"P_a": gauge}) == []


@pytest.mark.parametrize(("typed", "offered"), [("8 barg", ["F_x = gauge(P_2)*A"]), ("9 bara", [])])
def test_a_library_result_is_thought_of_as_its_inputs_were_typed(read, monkeypatch, typed, offered):
    in_the_library(monkeypatch)
    symbols = "{P_2: {kind: absolute}, T_2: {kind: absolute}, loss: {kind: difference}}"
    method = {"lib.yaml": f"title: Lib\nsymbols: {symbols}\nsteps: [loss = P/2, P_2 = P - loss, T_2 = T]"}
    inputs = f"{{T: 20 °C, P: {typed}, A: 1 m2}}"
    solved = read(f"title: T\nmethod: lib.yaml\ninputs: {inputs}\nsteps: [F_x = P_2*A]", method)
    assert solved.offered() == offered
    assert (solved.carried["T_2"], "loss" in solved.carried) == ("degC", False)


def test_an_odd_unit_is_doubted_only_in_a_result_that_no_other_step_uses(read):
    lines = "root = 3*sqrt(L)", "root = 3*sqrt(L); z = root^2", "root >= 3*sqrt(L) | root: 9 m^0.5"
    assert [len(read(line).said("dimension")) for line in lines] == [1, 0, 0]
