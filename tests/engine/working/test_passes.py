"""Steps of different passes share a form where they differ only in the values put in."""

import pytest

from calcreport.record.record import Step

TABLE = "tables: {t: {columns: [x, k], rows: [[0, 0], [2.5, 5], [9, 7]]}}\n"


def passes(calc, formula, count=3):
    text = (
        f"inputs: {{a: 1}}\nsteps: [{{use: m.yaml, as: cut, repeat: {count}, share: [a], with: {{x: a*i}}}}]"
    )
    record = calc(text, {"m.yaml": f"title: M\n{TABLE}steps: ['y = {formula}']\nfind: [y]"})
    return [each.in_pass for each in record.working if isinstance(each, Step) and each.name.endswith(".y")]


@pytest.mark.parametrize(
    ("formula", "forms"),
    [("a*x", [0, 0, 0]), ("if(x > 1, a, x)", [0, 1, 1]), ("interpolate(t.k, a*x)", [0, 0, 2])],
)
def test_a_pass_that_takes_another_branch_or_row_has_a_form_of_its_own(calc, formula, forms):
    found = passes(calc, formula)
    assert [(each.repeat, each.title, each.prefix) for each in found] == [
        ("cut1.", f"Cut {n}", f"cut{n}.") for n in (1, 2, 3)
    ]
    assert [[each.form for each in found].index(each.form) for each in found] == forms
    assert found[2].given_to_first == (("a", "a"),)


def test_a_single_pass_has_none_to_be_compared_with(calc):
    assert passes(calc, "a*x", 1) == [None]
    assert None not in passes(calc, "a*x", 2)
