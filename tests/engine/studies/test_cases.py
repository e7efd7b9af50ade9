"""What each case holds, flags and prints."""

import pytest

from calcreport.engine.run import run
from calcreport.engine.solving.spec_solver import SpecSolver
from calcreport.errors import InputError, SolveError
from calcreport.spec import read_spec

TWICE = "inputs: {a: 2}\nsteps: [y = 2*a]\n"
FORKED = """
inputs: {a: 2}
steps:
  - if: a < 5
    then: [y = 2*a, {check: y < 9, id: low}]
    else: [y = 3*a, {check: y < 30, id: high}]
checks: [{check: a < 40, id: always}]
"""


def flagged(case):
    return [flag.id for flag in case.flags]


def test_progress_is_told_before_each_case(write):
    told = []
    run(
        read_spec(write("c.yaml", f"title: T\n{TWICE}cases: {{p: {{a: 1}}, q: {{a: 3}}}}")),
        lambda *n: told.append(n),
    )
    assert told == [(0, 2), (1, 2)]


@pytest.mark.parametrize(
    ("values", "governs"), [((1, 0), "base"), ((2, 2), "base"), ((3, 3), "p"), ((3, 9), "q"), ((9, 7), "p")]
)
def test_the_first_case_with_the_least_margin_governs(calc, values, governs):
    cases = {name: {"a": a} for name, a in zip("pq", values, strict=True)}
    (check,) = calc(f"{TWICE}checks: [y < 10]\ncases: {cases}").checks
    assert (check.governing_case, check.base_governs) == (governs, governs == "base")


def test_a_check_that_no_case_judges_has_no_governing_case(calc):
    method = "title: M\nsteps: [y = 2*a, z = y*t]\nfind: [y]\nchecks: [z < 5]"
    text = "method: m.yaml\ninputs: {a: 2}\ncases: {p: {a: 3}%s}"
    assert calc(text % "", {"m.yaml": method}).checks[0].governing_case == ""
    record = calc(text % ", q: {t: 1}")
    assert (record.checks[0].governing_case, record.cases[1].values["z"].si) == ("q", 4)


def test_only_the_first_case_to_take_a_new_branch_is_worked_in_full(calc):
    record = calc(FORKED + "cases: {same: {a: 3}, new: {a: 6}, again: {a: 20}, back: {a: 1}}")
    assert [bool(case.working) for case in record.cases] == [False, True, False, False]
    order = [check.id for check in record.checks]
    assert [check.id for check in record.cases[1].worked_checks] == order
    assert dict(zip(order, record.cases[2].checks, strict=True)) == {
        "low": ("not_applicable", None),
        "high": ("not_met", pytest.approx(-1)),
        "always": ("met", pytest.approx(0.5)),
    }
    assert [case.status for case in record.cases] == ["pass", "pass", "fail", "pass"]
    assert [case.values["y"].step for case in record.cases] == [None, 1, None, None]


def test_a_case_that_takes_one_new_branch_of_two_is_worked_in_full(calc):
    blocks = "[{if: a > 0, then: [y = 2*a], else: [y = 3*a]}, {if: b > 0, then: [z = 2*b], else: [z = 3*b]}]"
    cases = "{p: {a: -1}, q: {b: -1}, both: {a: -1, b: -1}, asked: {a: 5, full: true}}"
    record = calc(f"inputs: {{a: 1, b: 1}}\nsteps: {blocks}\ncases: {cases}")
    assert [bool(case.working) for case in record.cases] == [True, True, False, True]


@pytest.mark.parametrize(
    ("case", "flags"),
    [("Base: {a: 3}", ["case_name"]), ("base: {}", []), ("alpha: {a: 3}", []), ("based: {a: 3}", [])],
)
def test_a_case_that_changes_an_input_cannot_pass_for_the_base(calc, as_1_0, case, flags):
    assert flagged(calc(f"{TWICE}cases: {{{case}}}").cases[0]) == flags
    assert flagged(as_1_0(f"{TWICE}cases: {{{case}}}").cases[0]) == []


def test_a_case_notes_its_other_roots_since_release_1_1(calc, as_1_0):
    text = "inputs: {a: 2}\nsteps: [x^2 + x = a, y = sqrt(x)]\ncases: {p: {a: 6}}"
    assert (flagged(calc(text).cases[0]), flagged(as_1_0(text).cases[0])) == (["other_root"], [])


def test_a_change_that_nothing_uses_is_flagged_unless_the_base_is(calc):
    method = "title: M\nsteps: [y = 2*a, z = t*u*v]\nfind: [y]"
    record = calc("method: m.yaml\ninputs: {a: 2, u: 1}\ncases: {p: {a: 3, t: 1, u: 2}}", {"m.yaml": method})
    (case,) = record.cases
    assert [flag.message for flag in case.flags] == ["Nothing uses the input t."]
    assert {name: each.si for name, each in case.values.items()} == {"a": 3, "t": 1, "u": 2, "y": 6}


def test_a_value_that_a_case_types_again_is_shown_as_typed_there(calc):
    record = calc("inputs: {a: 2 m, b: 1 m}\nsteps: [y = a + b]\ncases: {p: {a: 2000 mm}, q: {b: 0.5 m}}")
    p, q = (case.values for case in record.cases)
    assert (p["a"].typed, p["y"], q["a"], q["y"].si) == (
        "2000 mm",
        record.values["y"],
        record.values["a"],
        2.5,
    )


def test_a_bad_value_is_pointed_at_and_a_failed_solve_at_its_case(calc):
    text = "inputs: {a: 2}\nsteps: [y = sqrt(a)]\ncases:\n  p:\n    description: P\n    a: %s"
    with pytest.raises(InputError) as bad:
        calc(text % "lots")
    with pytest.raises(SolveError) as failed:
        calc(text % "-1")
    assert [each.value.problems[0].where.line for each in (bad, failed)] == [6, 4]
    assert failed.value.problems[0].cause.startswith("Case p: ")


@pytest.mark.parametrize(("count", "reported"), [(3, 3), (25, 20)])
def test_the_faults_of_up_to_twenty_cases_are_reported_together(calc, count, reported):
    cases = {f"c{n}": {f"b{n}": 1} for n in range(count)}
    with pytest.raises(InputError) as raised:
        calc(f"{TWICE}cases: {cases}")
    assert [each.cause.split(":")[0] for each in raised.value.problems] == [
        f"Case c{n}" for n in range(reported)
    ]


def test_a_fault_in_a_table_of_cases_points_into_the_table(calc):
    with pytest.raises(SolveError) as raised:
        calc("inputs: {a: 2}\nsteps: [y = sqrt(a)]\ncases: t.csv", {"t.csv": "Case,a\np,4\nq,-1\n"})
    where = raised.value.problems[0].where
    assert (where.file.endswith("t.csv"), where.line) == (True, 3)


@pytest.mark.parametrize(("count", "is_coarse"), [(20, False), (21, True)])
def test_only_a_long_study_signed_with_1_0_scans_coarsely(calc, as_1_0, monkeypatch, count, is_coarse):
    asked, solve = [], SpecSolver.solve
    monkeypatch.setattr(
        SpecSolver, "solve", lambda self, each: asked.append(each.coarse) or solve(self, each)
    )
    text = f"{TWICE}cases: { {f'c{n}': {'a': n} for n in range(count)} }"
    calc(text)
    assert not any(asked)
    as_1_0(text)
    assert asked[-1] is is_coarse
