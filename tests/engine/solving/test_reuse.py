import random
import re
from pathlib import Path

import pytest

from calcreport.calc.evaluation import Evaluator
from calcreport.engine.solving.reuse import reusing_models
from calcreport.engine.solving.spec_solver import SpecSolver, Variation
from calcreport.errors import CalcError
from calcreport.render.html import live_sheet
from calcreport.spec import read_spec

SPECS = Path(__file__).parents[3] / "specs"
FORKED = """title: Forked
inputs: {a: 2 m, n: 2, P: {value: 3 barg, uncertainty: 1 %}, P_2: 380 kPaa}
steps:
  - {if: a > 2 m, then: [y = 3*a], else: [y = a/n]}
  - x^3 + x*a^2 = y*a^2
  - dP = P - P_2
checks: [dP > 0 bar]
cases: {long: {a: 5 m}, short: {fix: [x], solve: [a]}}
"""
EXAMPLES = "bevelled_orifice", "flow_from_reading", "floor_beam", "oil_us_units", "pump_bypass_ro"


@pytest.fixture
def solved(tmp_path):
    def solved(a, title="Test"):
        text = f"title: {title}\ninputs: {{a: {a}}}\nsteps: [y = 2*a]"
        return SpecSolver(read_spec(tmp_path / "calc.yaml", text=text)).solve(Variation())

    return solved


def test_a_new_number_keeps_the_plan_and_gives_its_own_result(solved):
    with reusing_models():
        first, second, third = solved("2 m"), solved("30 m"), solved("30 mm")
    assert [each.values["y"] for each in (first, second, third)] == [4, 60, 0.06]
    assert second.program.plan is first.program.plan is not third.program.plan
    assert [each.model.givens["a"].typed for each in (first, second)] == ["2 m", "30 m"]


def test_a_model_that_is_made_afresh_is_planned_afresh(solved):
    with reusing_models():
        assert solved("2 m").program.plan is not solved("0 m").program.plan


def test_nothing_is_kept_or_reused_outside_the_context(solved):
    before = solved("2 m")
    with reusing_models():
        within = solved("3 m")
    assert len({id(each.program.plan) for each in (before, within, solved("4 m"))}) == 3


@pytest.mark.parametrize(("others", "is_kept"), [(7, True), (8, False)])
def test_only_the_last_few_specs_are_kept(solved, others, is_kept):
    with reusing_models():
        first = solved("2 m")
        for number in range(others):
            solved("2 m", f"Other {number}")
        assert (solved("3 m").program.plan is first.program.plan) is is_kept


def sheet_or_error(path, text):
    try:
        calc = Evaluator().evaluate(read_spec(path, text=text))
    except CalcError as error:
        return None, str(error)
    return calc.outcome.model.equations, (calc.record.fingerprint, live_sheet(calc.record))


def with_another_number(text, path, chance):
    values = [each.value for each in read_spec(path, text=text).inputs.values() if each.value]
    where = chance.choice([each.where for each in values if each.text[0].isdigit()])
    lines, factor = text.split("\n"), chance.choice([0.1, 0.93, 1.07, 1.5, 30, -1])
    before, rest = lines[where.line - 1][: where.column - 1], lines[where.line - 1][where.column - 1 :]
    lines[where.line - 1] = before + re.sub(r"[\d.]+", lambda n: f"{float(n[0]) * factor:.4g}", rest, count=1)
    return "\n".join(lines)


@pytest.mark.parametrize("name", ["forked", *EXAMPLES])
def test_an_edited_calc_has_the_sheet_or_the_error_of_a_fresh_one(name):
    path, chance = SPECS / f"{name}.yaml", random.Random(name)
    text, kept = FORKED if name == "forked" else path.read_text("utf-8"), 0
    for _ in range(12 if name == "forked" else 3):
        edited = with_another_number(text, path, chance)
        with reusing_models():
            (before, _), (after, shown) = sheet_or_error(path, text), sheet_or_error(path, edited)
        assert shown == sheet_or_error(path, edited)[1]
        kept += after is before
    assert kept
