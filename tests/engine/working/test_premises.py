"""What must stay true for a working to serve for other inputs."""

import pytest

from calcreport.engine.display import readable
from calcreport.engine.working.premises import premises
from tests.small_calcs import outcome_of, plain

AIR = "fluid: air\nsymbols: {rho: Density}\ninputs: {T: 300.12345678912 K, P1: 9 bara%s}\nsteps: [y = 2*rho]"


def stated(outcome, *more):
    return [(each.kind, each.subject, plain(readable(each.condition))) for each in premises(outcome, *more)]


def test_a_property_holds_only_at_the_state_where_it_was_looked_up():
    assert stated(outcome_of(AIR % "")) == [
        ("fluid", "temperature", "T = 300.1234567891 K"),
        ("fluid", "pressure", "P1 = 9 bara"),
    ]


def test_a_property_that_is_typed_holds_at_any_state():
    assert stated(outcome_of(AIR % ", rho: 10 kg/m3")) == []


def test_a_repeat_keeps_its_count():
    text = "inputs: {x: 1, n: 2}\nsteps: [{use: m.yaml, as: cut, repeat: n + 1, share: [x]}]"
    assert stated(outcome_of(text, m="steps: [y = 2*x]")) == [("count", "cut", "n + 1 = 3")]


@pytest.mark.parametrize(("a", "condition"), [(2, "a < 5"), (7, "not a < 5")])
def test_a_block_keeps_its_branch_unless_branches_are_left_out(a, condition):
    outcome = outcome_of(f"inputs: {{a: {a}}}\nsteps: [{{if: a < 5, then: [y = 2*a], else: [y = 3*a]}}]")
    assert (stated(outcome), stated(outcome, False)) == ([("branch", "", condition)], [])


def test_a_required_check_is_a_premise_where_it_can_be_judged(calc):
    checks = [{"check": each, "required": True} for each in ("t > 0", "sqrt(-a) > 0", "y > 1")] + ["y > 0"]
    method = f"title: M\nsteps: [y = 2*a, z = y*t]\nfind: [y]\nchecks: {checks}"
    record = calc("method: m.yaml\ninputs: {a: 2}", {"m.yaml": method})
    assert [(each.kind, readable(each.condition)) for each in record.premises] == [("required", "y > 1")]
