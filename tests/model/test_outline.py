import pytest

from calcreport import CalcError
from calcreport.model import outline

TABLE = "tables: {t: {columns: [n, a, b], rows: [[p, 1, 2*a], [q, 2, 3]]}}\n"


def test_each_entry_has_its_place_in_the_order_written(model_of):
    steps = "x = 1, text: One, y = t.p.b, text: Two, {if: x > 0, then: [v = 1, w = 2]}, text: Three, z = 1"
    model = model_of(f"{TABLE}steps: [{steps}]")
    assert [(each.subject, each.position) for each in model.equations] == [
        ("x", 0),
        ("t.p.b", 2),
        ("y", 3),
        ("z", 8),
    ]
    assert [each.position for each in model.remarks] == [1, 4, 7]
    assert [each.position for each in model.idle] == [5, 6]


def test_a_remark_is_printed_once_for_all_rows_and_not_from_an_idle_branch(model_of):
    steps = "{each: t, steps: [text: Each, y = a]}, {if: t.p.y > 0, then: [text: Idle, z = 1]}"
    [remark] = model_of(f"{TABLE}steps: [{steps}]").remarks
    assert remark.section.scope.row is None


def test_a_cells_formula_stands_outside_the_rows_that_use_it(model_of):
    cell, first, second = model_of(f"{TABLE}steps: [heading: H, {{each: t, steps: [y = b]}}]").equations
    assert (cell.section.scope.row, cell.section.heading, cell.from_spec) == (None, "H", True)
    assert [each.section.scope.row.index for each in (first, second)] == [0, 1]


@pytest.mark.parametrize(
    ("limit", "more", "words"),
    [
        ("MAX_EQUATIONS", "z = 1", "more than 3 equations"),
        (
            "MAX_EQUATIONS_IN_ROWS",
            "{each: u, steps: [z = 1]}",
            "rows of this calc bring more than 3 equations",
        ),
    ],
)
def test_the_equations_in_rows_and_the_others_have_a_limit_each(
    model_of, fault, monkeypatch, limit, more, words
):
    monkeypatch.setattr(outline, limit, 3)
    tables = "tables: {t: {columns: [a], rows: [[1], [2], [3]]}, u: {columns: [c], rows: [[1]]}}\n"
    steps = "{each: t, steps: [y = a], checks: [y > 0]}, x = u.row1.c, {if: x > 0, then: [v = 1, w = 1]}"
    assert len(model_of(f"{tables}steps: [{steps}]").equations) == 4
    assert words in fault(f"{tables}steps: [{steps}, {more}]")


def test_a_call_waits_for_the_branch_that_defines_its_function(model_of):
    text = (
        "inputs: {x: 2}\nsteps: [g(s) = s, {if: x > 0, then: [f(s) = s], "
        "else: [f(s) = -s]}, y = f(x), z = g(x)]"
    )
    model = model_of(text)
    assert [each.subject for each in model.equations] == ["z"]
    decided = model_of(text, verdicts={model.forks[0].key: False})
    assert [each.subject for each in decided.equations] == ["y", "z"]


def test_the_equations_of_an_idle_branch_count_towards_the_limit(fault, monkeypatch):
    monkeypatch.setattr(outline, "MAX_EQUATIONS", 3)
    assert "more than 3" in fault("steps: [x = 1, y = 1, {if: x > 0, then: [v = 1, w = 1]}]")


def test_a_symbol_that_is_set_equal_to_a_text_input_holds_a_text(model_of):
    model = model_of("inputs: {a: round, b: 8.8}\nsteps: ['y = if(a == b, 1, 2)']")
    assert {name: [text.name for text, _ in texts] for name, texts in model.compared.items()} == {
        "a": ["b"],
        "b": ["a"],
    }


def test_the_manuals_limit_of_20_000_equations():
    full = outline.Outline(None, equations=[None] * 20_000)
    full.refuse_too_many(None)
    full.idle.append(None)
    with pytest.raises(CalcError, match="more than 20000 equations"):
        full.refuse_too_many(None)
