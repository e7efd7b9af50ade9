import pytest

from calcreport.calc.evaluation import Evaluator
from calcreport.render.view.revisions import revisions
from calcreport.review.sheets import review_of
from calcreport.spec import read_spec


@pytest.mark.parametrize(("stored", "named"), [("Checker", "Checker"), ("Forger", "")])
def test_the_last_revisions_checker_is_named_before_the_next_is_signed(beam, sign, edit, stored, named):
    assert sign("prepared", "Originator").status == sign("checked", "Checker").status == 0
    edit("beam.yaml", "by: Originator}", "by: Originator}\n  - {rev: B, date: 2026-12-02}")
    edit("beam.signoff.yaml", "name: Checker", f"name: {stored}")
    calc = Evaluator().evaluate(read_spec(beam))
    first, second = revisions(calc.record, review_of(calc)).latest
    assert [first.names[1].name, second.names[1].name] == [named, ""]
