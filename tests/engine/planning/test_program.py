"""What a compiled plan knows of its order, its limits and its loops."""

import pytest

from calcreport.engine.planning.program import Program
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.model.system import Rule
from calcreport.releases import Release
from tests import small_calcs
from tests.small_calcs import in_the_library, planned, spec_of


def program(text, old=False, **methods):
    return Program(*planned(f"inputs: {{a: 1}}\n{text}", old, **methods), {})


def test_a_required_check_comes_as_soon_as_its_symbols_are_known():
    checks = {"late": "z > x", "mid": "x > a", "input": "a > 0", "none": "1 > 0", "never": "b > 0"}
    listed = ", ".join(f"{{id: {name}, check: {check}, required: true}}" for name, check in checks.items())
    schedule = program(f"steps: [x = a, y = x, z = y]\nchecks: [{listed}, x > 0]").schedule
    order = [task.id if isinstance(task, Rule) else task.name for task in schedule]
    assert order == ["input", "none", "x", "mid", "y", "z", "late"]


@pytest.mark.parametrize(
    ("name", "marked", "limits"),
    [("m", "true", ["own", "p"]), ("m", "false", ["own", "p", "q"]), ("lib", "false", ["own"])],
)
def test_an_authors_method_that_marks_no_limit_has_all_its_checks_as_limits(
    monkeypatch, name, marked, limits
):
    in_the_library(monkeypatch)
    method = f"steps: [x = a]\nchecks: [{{id: p, check: x > 0, limit: {marked}}}, {{id: q, check: x > 1}}]"
    text = f"method: {name}.yaml\nchecks: [{{id: own, check: a > 0, limit: true}}, a > 1]"
    assert sorted(rule.id for rule in program(text, **{name: method}).limits) == limits


@pytest.mark.parametrize(("name", "asked"), [("m", "axyz"), ("lib", "ayz")])
def test_of_the_librarys_results_only_the_headlines_count_as_asked_for(monkeypatch, name, asked):
    in_the_library(monkeypatch)
    found = program(f"method: {name}.yaml\nsteps: [z = a]", **{name: "steps: [x = a, y = x]\nfind: y"})
    assert found.asked_for == set(asked)


@pytest.mark.parametrize(
    ("name", "passes", "old", "factor"),
    [("lib", 45, False, 2.25), ("lib", 29, False, 1), ("lib", 45, True, 1), ("m", 45, False, 1)],
)
def test_a_long_train_of_the_library_is_allowed_the_square_of_its_length(
    monkeypatch, name, passes, old, factor
):
    in_the_library(monkeypatch)
    methods = {name: "steps: [{use: one.yaml, as: s, repeat: n}]", "one": "steps: [y = 1]"}
    spec = spec_of(f"method: {name}.yaml\ninputs: {{n: {passes}}}", old, **methods)
    assert SpecSolver(spec).solve(Variation()).program.allowance == factor
    assert program("steps: [x = a]").allowance == 1


def test_a_break_works_only_the_steps_that_it_needs():
    steps = "[u = x^3 + x*b, v = u^3 + u, w = ln(-x) + x*a, 1/(v - 2) + v + w^w + x^x = a]"
    made = Program(*planned(f"inputs: {{a: 1, b: 1}}\nsteps: {steps}"), {})
    [found] = made.breaks[made.loops[0]]
    assert (found.uses, found.function.factory({"b": 1.0})(1.0)) == (("b",), (8, 0))


@pytest.mark.parametrize(
    ("steps", "old", "is_exact"),
    [
        ("x^3 + x = a", False, True),
        ("x^3 + x = a", True, False),
        ("x^x = a", False, False),
        ("x + x = a", False, False),
        ("x^3 + x + y^3 + y = a, x^3 + x = y^3 + y", False, False),
    ],
)
def test_exact_roots_are_for_a_polynomial_in_one_guess(steps, old, is_exact):
    assert bool(program(f"steps: [{steps}]", old).root_caches) is is_exact


def test_a_later_release_finds_its_roots_as_this_one_does(monkeypatch):
    monkeypatch.setattr(small_calcs, "CURRENT", Release(1, 2, 0))
    assert program("steps: [x^3 + x = a]").root_caches
