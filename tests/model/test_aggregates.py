import pytest

from calcreport.expression import evaluate, to_text
from calcreport.model import aggregates

TABLES = """
tables:
  t: {columns: [n, a, b], rows: [[p, 1, 7], [q, 2, 3], [r, 6, 5]]}
  u: {columns: [n, c], rows: [[p, 10], [q, 20]]}
"""


@pytest.mark.parametrize(
    ("formula", "value"),
    [
        ("sum(t.a*t.b)", 43), ("sum(t.a, u.c, 100)", 139), ("max(4, t.a)", 6), ("count(t)", 3),
        ("count(t, u)", 5),
        ("sum(max(t.a, 4))", 14), ("sum(t.b*max(t.a, 4))", 70), ("sum(t.a*max(t.a))", 54),
        ("sum((t.a - mean(t.a))^2)", 14), ("sum(t.a*sum(u.c))", 270), ("max(t.p.a, t.q.a)", 2),
    ],
)  # fmt: skip
def test_a_total_runs_over_the_columns_that_are_still_open(model_of, formula, value):
    model = model_of(f"{TABLES}steps: ['y = {formula}']")
    values = {name: given.quantity.si for name, given in model.givens.items()}
    assert evaluate(model.equations[0].relation.right, values) == value


def test_one_total_takes_one_table(fault):
    assert "This sum mixes the columns of t and u" in fault(f"{TABLES}steps: [y = sum(t.a*u.c)]")


def test_a_table_lists_the_totals_of_one_argument_that_are_worked_outside_its_rows(model_of):
    steps = (
        "'x = sum(t.a, 1)', y = sum(2*t.b), {each: t, steps: [z = sum(t.a)]}, {if: x > 1, "
        "then: [w = max(t.a)]}"
    )
    plot = "{plot: 's*mean(t.b)', from: 0, to: 1}"
    t, u = model_of(f"{TABLES}steps: [{steps}, {plot}, v = u.p.c]").tables
    assert [to_text(each) for each in t.aggregates] == ["sum(2*t.b)"]
    assert (t.is_walked, u.is_walked) == (True, False)
    assert [each.is_walked for each in model_of(f"{TABLES}steps: [v = t.p.a*sum(u.c)]").tables] == [
        False,
        True,
    ]


def test_the_limit_of_terms(model_of, fault, monkeypatch):
    monkeypatch.setattr(aggregates, "MAX_TERMS", 6)
    assert len(model_of(f"{TABLES}steps: [x = sum(t.a), y = sum(t.b), z = sum(u.c)]").equations) == 3
    assert "limit of 6 terms" in fault(f"{TABLES}steps: [x = sum(t.a), y = sum(t.b), z = max(t.b)]")
    monkeypatch.setattr(aggregates, "MAX_TERMS", 5)
    assert "limit of 5 terms" in fault(f"{TABLES}steps: [x = sum(t.a), y = sum(t.b)]")
