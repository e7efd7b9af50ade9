import math
from itertools import pairwise
from types import SimpleNamespace

import pytest

from calcreport.engine.checking.checks import Judgement, check_flags, judge, severity, status_of
from calcreport.engine.checking.margins import Slack
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.errors import Location
from calcreport.spec import read_spec


@pytest.mark.parametrize(
    ("declared", "check", "margin"),
    [
        ("x: 4 m", "x <= 5 m", 0.2),
        ("x: 4 m, y: 8 m", "y >= x", 1),
        ("x: {value: 4 K, kind: difference}", "x <= 5 K", 0.2),
        ("x: 4 m", "x == 4 m", None),
        # A share of a temperature, or of decibels, would mislead.
        ("x: 300 K", "x <= 400 K", None),
        ("x: 20 °C", "x <= 400 K", None),
        ("x: 20 °C", "x + 5 K <= 80 °C", None),
        ("x: 4 barg", "x <= 5 barg", None),
        ("x: 80", "x <= 85 dB", None),
        ("z: 80", "z <= 85", None),
        ("z: 80, y: 60", "y <= z", None),
    ],
)
def test_the_margin_is_a_share_of_the_limit(calc, declared, check, margin):
    symbols = "symbols: {z: {label: dBA}}" if "z" in check else ""
    (found,) = calc(f"inputs: {{{declared}}}\nchecks: [{check}]\n{symbols}").checks
    assert found.margin == pytest.approx(margin)


def test_the_authors_check_that_has_no_value_is_refused(refused):
    message = refused("inputs: {x: -4}\nchecks: [sqrt(x) < 3]")
    assert "calc.yaml:2:" in message and "The check sqrt(x) < 3 cannot be judged" in message


def test_a_methods_check_that_has_no_value_is_not_assessed(calc):
    method = {"m.yaml": "steps: [y = 2*x]\nfind: [y]\nchecks: [sqrt(x) < 3]"}
    assert [each.verdict for each in calc("method: m.yaml\ninputs: {x: -4}", method).checks] == [
        "not_assessed"
    ]


def test_each_verdict(write):
    checks = "[x > 1, x > 5, 'x > 1 or sqrt(-x) > 1', {check: x > 0, required: true}]"
    idle = "{if: x > 9, then: [y = 1, check: x > 20, {check: x > 30, required: true}], else: [y = 2]}"
    spec = read_spec(write("calc.yaml", f"title: T\ninputs: {{x: 4}}\nsteps: [{idle}]\nchecks: {checks}"))
    found = judge(SpecSolver(spec).solve(Variation()), None)
    assert [(each.verdict, each.slack and each.slack.distance, each.message) for each in found] == [
        ("met", 3, ""),
        ("not_met", -1, ""),
        ("met", None, ""),
        ("not_applicable", None, ""),
    ]


def judgement(verdict="not_met", level="fail", title="", method=None, slack=None, message="Too big."):
    scope = SimpleNamespace(title=title, method=method)
    rule = SimpleNamespace(id="big", level=level, scope=scope, where=Location("calc.yaml", 3, 5))
    return Judgement(rule, verdict, slack, message)


def test_the_level_that_each_verdict_raises():
    verdicts = "not_met", "not_assessed", "met", "doubtful", "not_applicable"
    raised = {
        level: [judgement(each, level).flag_level for each in verdicts] for level in ("fail", "warn", "note")
    }
    assert raised == {
        "fail": ["fail", "warn", None, None, None],
        "warn": ["warn", "note", None, None, None],
        "note": ["note", "note", None, None, None],
    }


def test_the_worst_is_by_verdict_and_then_by_margin():
    worst_first = [
        judgement(slack=Slack(None, None, -3, 0)),
        judgement(slack=Slack(None, None, -1, 2)),
        judgement(slack=Slack(None, None, -5, 100)),
        judgement(),
        *map(judgement, ("doubtful", "met", "not_assessed", "not_applicable")),
    ]
    assert all(severity(worse) < severity(better) for worse, better in pairwise(worst_first))
    assert [severity(each)[1] for each in worst_first[:4]] == [-3, -0.5, -0.05, math.inf]


@pytest.mark.parametrize(
    ("titles", "message"),
    [
        ([""], "Too big."),
        (["A", ""], "Too big."),
        (["A", "A"], "A: Too big."),
        (["A", "B", "C"], "A, B and C: Too big."),
        (["A", "B", "C", "D"], "A and 3 more: Too big."),
        (["A", "B", "C", "D", "E"], "A and 4 more: Too big."),
    ],
)
def test_one_flag_names_the_parts_that_raise_it(titles, message):
    (flag,) = check_flags([judgement("met"), *(judgement(title=each) for each in titles)], "hot")
    assert (flag.id, flag.level, flag.message, flag.case) == ("big", "fail", message, "hot")
    assert [(each.check, each.scope) for each in flag.breaches] == [
        ("calc.yaml:3:5", each) for each in titles
    ]


def test_a_breach_says_whether_its_check_is_the_librarys():
    methods = None, SimpleNamespace(in_library=False), SimpleNamespace(in_library=True)
    (flag,) = check_flags(judgement(method=each) for each in methods)
    assert [each.in_library for each in flag.breaches] == [False, False, True]


def test_the_status_is_the_worst_level():
    levels = [], [None, "note"], ["note", "warn"], ["warn", "fail"]
    assert list(map(status_of, levels)) == ["pass", "pass", "warn", "fail"]
