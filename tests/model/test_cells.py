import pytest

from calcreport import CalcError
from calcreport.expression import evaluate
from calcreport.model.cells import kept_cells, with_row

TABLE = """tables:
  t:
    columns: [n, "L [mm]", K, "T [°C]"]
    reference: Catalogue
    rows:
      - [p, 10, %s, 20]
      - [q, %s, 2, 2*10]
      - [r, 30, '', 40]
"""


def spec(steps, inputs="", K="1", L="20", more=""):
    return f"{TABLE % (K, L)}inputs: {{{inputs}}}\nsteps: [{steps}]\n{more}"


def test_a_cell_is_a_given_that_says_where_it_is_from(model_of):
    [(name, given)] = model_of(spec("y = t.q.L")).givens.items()
    assert (name, given.origin, given.typed, given.where.line) == ("t.q.L", "cell", "20 mm", 7)
    assert (given.source, given.remark) == ("Catalogue", "Row q of the table t")


@pytest.mark.parametrize(
    ("cell", "metres"), [("2*3", 0.006), ("2*(3 in)", 0.1524), ("K*w", 14), ("pi*t.p.L", 0.0314159265)]
)
def test_a_formula_takes_its_headers_unit_only_where_it_has_none(model_of, cell, metres):
    model = model_of(spec("y = t.q.L + w", "w: 7 m", L=cell))
    values = {name: given.quantity.si for name, given in model.givens.items()}
    assert evaluate(model.equations[0].relation.right, values) == pytest.approx(metres)
    assert model.variables["t.q.L"].unit.text == "mm"


def test_a_formula_that_is_given_otherwise_is_not_worked(model_of):
    for inputs, changes in (("t.q.L: 5 mm", {}), ("", {"added": {"t.q.L"}}), ("", {"released": {"t.q.L"}})):
        model = model_of(spec("y = t.q.L", inputs, L="2*3"), **changes)
        assert ([each.subject for each in model.equations], model.variables["t.q.L"].unit.text) == (
            ["y"],
            "mm",
        )


@pytest.mark.parametrize(
    ("step", "K", "start"),
    [
        ("y = t.q.T", "1", "7: A formula under °C needs its units."),
        ("y = t.r.K", "1", "8: Row r of t has no value for K."),
        ("y = t.p.K*t.q.K", "1 m", "7: This cell is a plain number, but its column is a length"),
        ("y = sum(t.n)", "1",
         '6: The column n of t holds text, but a number is needed. Use it in a condition. '
        'To count rows, write sum(if(t.n == "p", 1, 0)).'),
    ],
)  # fmt: skip
def test_a_cell_that_cannot_be_used(fault, step, K, start):
    assert fault(spec(step, K=K)).startswith(start)


@pytest.mark.parametrize(
    ("header", "cells", "words"),
    [
        ("c", ("yes", "no"), "holds yes or no"), ("c", ("yes", "no"), "write sum(if(t.c, 1, 0))."),
        ("c", ("yes", "maybe"), "holds text"), ("c", ("many", "2"), ""), ("c", ("", ""), ""),
    ],
)  # fmt: skip
def test_only_a_column_with_no_number_at_all_is_called_text(faults, header, cells, words):
    rows = [[name, cell] for name, cell in zip("pq", cells, strict=True)]
    found = faults(f"tables: {{t: {{columns: [n, '{header}'], rows: {rows}}}}}\nsteps: [y = t.p.c]")[0]
    assert words in found and ("The column" in found) is bool(words)


def test_a_blank_in_a_branch_that_is_not_taken_is_no_fault(model_of):
    model = model_of(spec("{if: x > 0, then: [y = t.r.K]}", "x: 1", K="3 m"))
    assert (
        "t.r.K" not in model.givens and model.variables["y"].dimension == model.variables["t.r.K"].dimension
    )
    assert any(model.variables["y"].dimension.exponents)


def test_an_input_may_give_a_cell_only_its_uncertainty(model_of):
    given = model_of(spec("y = t.q.L", "t.q.L: {uncertainty: 5 %, hold: Confirm}")).givens["t.q.L"]
    assert (given.quantity.si, given.uncertainty) == pytest.approx((0.02, 0.001))
    assert (given.hold, given.source) == ("Confirm", "Catalogue")


def moved(model, row):
    givens = dict(model.givens)
    with_row(givens, model.spec_scope.choices["c"], row, model.variables)
    return givens


def test_another_row_brings_its_name_and_cells(model_of):
    inputs = "c: {row: p, of: t}, c.L: {uncertainty: 10 %, source: Test}, x: 1"
    model = model_of(
        spec("y = c.L, {if: x > 0, then: [z = c.K]}", inputs, more="symbols: {c.L: {above: 5 mm}}")
    )
    second, third = moved(model, 1), moved(model, 2)
    assert (second["c"].word, second["c"].remark, second["c"].source) == (
        "q",
        "A row of the table t",
        "Catalogue",
    )
    assert (second["c.L"].quantity.si, second["c.L"].uncertainty) == pytest.approx((0.02, 0.002))
    assert (second["c.L"].source, second["c.K"].quantity.si, "c.K" in third) == ("Test", 2, False)


def test_a_row_that_is_out_of_range_or_lacks_a_cell_is_refused_when_tried(model_of):
    model = model_of(spec("y = c.L*c.K", "c: {row: p, of: t}", more="symbols: {c.L: {below: 15 mm}}"))
    with pytest.raises(CalcError, match="must be below 15 mm"):
        moved(model, 1)
    with pytest.raises(CalcError, match="has no value for K"):
        moved(model_of(spec("y = c.K", "c: {row: p, of: t}")), 2)


def test_a_choice_knows_whether_any_row_has_a_formula_for_it(model_of):
    steps = ["y = c.L", "y = c.T", "y = c.T, z = c.L", "y = c.L, z = c.T"]
    choices = [model_of(spec(each, "c: {row: p, of: t}")).spec_scope.choices["c"] for each in steps]
    assert [each.has_formulas for each in choices] == [False, True, True, True]


@pytest.mark.parametrize(
    ("typed", "row", "changed", "is_warned"),
    [
        ("15", 1, (), True), ("25", 2, (), True), ("15", 0, (), False), ("20", 1, (), False),
        ("15", 1, ["c.L"], False),
    ],
)  # fmt: skip
def test_an_input_that_stands_in_for_another_rows_cell_is_warned_of(model_of, typed, row, changed, is_warned):
    model = model_of(spec("y = c.K*c.L", f"c: {{row: p, of: t}}, c.K: 2, c.L: {typed} mm"))
    found = [each.message for each in kept_cells(model.spec_scope.choices["c"], row, model, set(changed))]
    start = f"c.L is {typed} mm under inputs, but row {'pqr'[row]} has {10 * row + 10} mm."
    assert [message.startswith(start) for message in found] == [True] * is_warned


def test_only_an_input_stands_in_for_a_cell_and_in_any_row_but_its_own(model_of):
    model = model_of(spec("y = c.L, {if: y > 0, then: [z = c.K]}", "c: {row: q, of: t}, c.L: 15 mm"))
    warned = [kept_cells(model.spec_scope.choices["c"], row, model, set()) for row in range(3)]
    assert [[each.message[:3] for each in row] for row in warned] == [["c.L"], [], ["c.L"]]


def test_a_case_that_gives_one_formula_leaves_the_next(model_of):
    model = model_of(spec("y = t.q.L*t.p.K", K="2*3", L="2*3"), added={"t.q.L"})
    assert [each.subject for each in model.equations] == ["t.p.K", "y"]


def test_a_formula_in_a_chosen_row_reads_that_rows_cells_and_is_worked_once(model_of):
    model = model_of(spec("y = c.L, z = c.L", "c: {row: q, of: t}", L="K*(3 mm)"))
    assert [each.symbols for each in model.equations] == [("c.L", "c.K"), ("y", "c.L"), ("z", "c.L")]


def test_a_lone_name_is_a_formula_where_the_calc_seeks_it(model_of, fault):
    for cell, symbols in (("width", ("t.p.K", "width")), ("pi", ("t.p.K",))):
        assert (
            model_of(spec("y = t.p.K", K=cell, more="find: [width]" * (cell != "pi"))).equations[0].symbols
            == symbols
        )
    for cell in ("b", "zz"):
        assert fault(spec("y = t.p.K", K=cell, more="find: [y]")).startswith("6: ")


def test_each_column_has_the_dimension_that_the_method_asks_of_it(model_of, fault):
    files = {
        "m.yaml": "title: M\ntables: {t: {columns: [n, 'a [m]', 'mass [kg]', c]}}\n"
        "steps: [y = sum(t.a*t.mass*t.c)]"
    }
    text = "method: m.yaml\ntables: {t: {columns: [n, a, mass, c], rows: [[p, 2 ft, %s, 4 s]]}}"
    variables = model_of(text % "3 lb", files).variables
    assert [(unit := variables[f"t.p.{name}"].unit) and unit.text for name in ("a", "mass", "c")] == [
        "m",
        "kg",
        None,
    ]
    assert "mass" in fault(text % "3 ft")


def test_a_column_that_is_all_blank_hinders_no_other_in_a_branch_that_is_not_taken(model_of):
    table = "tables: {t: {columns: [n, a, b], rows: [[p, '', 2]]}}\n"
    model = model_of(table + "steps: [{if: t.p.b > 0, then: [y = t.p.a]}, z = t.p.b]")
    assert list(model.givens) == ["t.p.b"]


def test_an_input_with_a_value_replaces_its_cell_and_keeps_its_uncertainty(model_of):
    given = model_of(spec("y = t.q.L", "t.q.L: {value: 50 mm, uncertainty: 2 mm}", L="2*3")).givens["t.q.L"]
    assert (given.origin, given.quantity.si, given.uncertainty) == ("input", 0.05, 0.002)


def test_a_cell_that_holds_its_columns_name_means_the_calcs_symbol(model_of):
    table = "tables: {t: {columns: [n, span], rows: [[p, 2*span]]}}\n"
    assert model_of(table + "steps: [span = 3, y = t.p.span]").equations[1].symbols == ("t.p.span", "span")
