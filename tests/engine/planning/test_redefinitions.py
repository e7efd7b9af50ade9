"""A step that tries to change a symbol is told from an equation to solve."""

import pytest

from calcreport.engine.planning.redefinitions import is_update, new_name_mend, refuse_updates
from calcreport.errors import SolveError
from calcreport.releases import Release
from tests import small_calcs
from tests.small_calcs import model_of, planned

UPDATES = (
    "x + a; a + x; a - b + (x); x - a; x*a; a*x/b; (x); max(x, a); a*ceil(x/a); min(a, floor(x)); round(x)"
)
EQUATIONS = (
    "a; a - x; a/x; x + x; x*x; x^2; cos(x); a*x + b; max(x, 2*x); a*(x + b); b + a - x; b*a/x; cos(x) + a"
)


@pytest.mark.parametrize("right", [*UPDATES.split("; "), *EQUATIONS.split("; ")])
def test_an_update_only_scales_shifts_caps_or_rounds(right):
    model = model_of(f"inputs: {{a: 1, b: 2}}\nsteps: ['x = {right}']")
    assert is_update(model, model.equations[0]) is (right in UPDATES.split("; "))


def test_a_calc_of_1_0_has_no_updates_and_neither_has_a_link():
    old = model_of("inputs: {a: 2}\nsteps: [x = x*a]", True)
    linked = model_of("inputs: {a: 2}\nsteps: [{use: m.yaml, as: s, with: {x: s.x*a}}]", m="steps: [y = x]")
    assert not any(is_update(model, each) for model in (old, linked) for each in model.equations)


@pytest.mark.parametrize(
    ("text", "is_refused"),
    [
        ("inputs: {a: 2}\nsteps: [x = x*a]", True),
        ("steps: [x = x*a]", True),
        ("inputs: {a: 2, x: 1}\nsteps: [x = x*a]", False),
        ("inputs: {b: 2}\nsteps: [x = x*a, {if: b > 0, then: [a = 1]}]", False),
        ("inputs: {a: 2}\nmethod: m.yaml", True),
        ("method: m.yaml", False),
    ],
)
def test_an_update_is_refused_unless_it_is_only_judged_or_may_never_be_worked(text, is_refused):
    try:
        refuse_updates(*planned(text, m="steps: [x = x*a]"))
        causes = []
    except SolveError as error:
        causes = [problem.cause.partition("cannot ")[2] for problem in error.problems]
    assert causes == ["change x: a symbol has one value throughout a calc."] * is_refused


TABLE = "tables: {t: {columns: [name, w], rows: [[p, 1]]}}\n"


@pytest.mark.parametrize(
    ("text", "mend"),
    [
        ("inputs: {x: 1}\nsteps: [x = x*a]", "write `x_new = x*a`, and use x_new wherever"),
        ("inputs: {x_new: 1}\nsteps: [x = x*a]", "write `x_new2 = x*a`"),
        ("inputs: {x_new: 1, x_new2: 1}\nsteps: [x = x*a]", "write `x_new3 = x*a`"),
        (
            "inputs: {x: 1}\nmethod: m.yaml\nsteps: [x = x*a*z]",
            "call the input `x_given`, and write `x = x_given*a*z`.",
        ),
        ("method: m.yaml\nsteps: [x = x*a]", "write `x_new = x*a`"),
        ("steps: [{use: own.yaml, as: s}]", "write `x_new = x*a`, and use x_new wherever"),
        (
            TABLE + "steps: [{each: t, steps: [x = x + w + z]}]",
            "write `x = previous.x + w + z`, and give `start`",
        ),
        (TABLE + "steps: [{each: t, steps: [w = 2*w]}]", "write `w_new = 2*w`"),
    ],
)
def test_the_mend_gives_a_name_that_is_free(text, mend):
    model = model_of(text, m="steps: [y = x]", own="steps: [x = x*a]")
    assert mend in new_name_mend(model, next(each for each in model.equations if is_update(model, each)))


def test_a_later_release_has_updates_too(monkeypatch):
    monkeypatch.setattr(small_calcs, "CURRENT", Release(1, 2, 0))
    model = model_of("inputs: {a: 2}\nsteps: [x = x*a]")
    assert is_update(model, model.equations[0])


def test_the_mend_renames_a_long_name_too():
    texts = (
        "inputs: {flow: 1}\nmethod: m.yaml\nsteps: [flow = 2*flow]",
        TABLE + "steps: [{each: t, steps: [run = run + w]}]",
    )
    models = [model_of(text, m="steps: [y = flow]") for text in texts]
    first, second = (new_name_mend(model, model.equations[-1]) for model in models)
    assert "`flow = 2*flow_given`" in first and "`run = previous.run + w`" in second
