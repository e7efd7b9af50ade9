import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, parse_expression, to_text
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


def test_a_total_is_printed_as_it_was_written(model_of):
    [equation] = model_of(f"{TABLES}steps: ['y = sum(1, t.a, 2, 3*u.c)']").equations
    assert to_text(equation.relation.right) == "sum(1, t.a, 2, 3*u.c)"


@pytest.mark.parametrize(
    ("inputs", "formula", "symbols"),
    [("", "count(t)", ""), ("t: 5", "count(t)", "t"), ("", "count(x)", "x"), ("", "count(t, x, 2)", "x"),
     ("", "max(t, 1)", "t"), ("", "sum(t, u.c)", "t u.p.c u.q.c")],
)  # fmt: skip
def test_a_tables_bare_name_stands_for_its_rows_only_in_a_count(model_of, inputs, formula, symbols):
    [equation] = model_of(f"{TABLES}inputs: {{{inputs}}}\nsteps: ['y = {formula}', z = t.p.a]").equations[:1]
    assert equation.symbols == ("y", *symbols.split())


def test_the_manuals_limit_of_300_000_terms(model_of):
    model = model_of(f"{TABLES}steps: [y = t.p.a*u.p.c]")
    (t, u), scope = model.tables, model.spec_scope
    t.terms, u.terms = 300_000 - 3, 300_000 - 1
    assert len(scope.flattened(parse_expression("sum(t.a)")).arguments) == 3
    with pytest.raises(CalcError, match="limit of 300,000 terms"):
        scope.flattened(parse_expression("sum(u.c)"))
