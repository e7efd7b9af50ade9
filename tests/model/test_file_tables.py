import pytest

from calcreport.expression.tree import Lookup, walk
from calcreport.units.model import LENGTH

METHOD = {"m.yaml": "title: Loads\ntables: {t: {columns: [n, 'a [m]', b]}}\nsteps: [y = sum(t.a)]\nfind: [y]"}
PLAIN_METHOD = {"m.yaml": "title: Plain\nsteps: [y = 1]"}


def table(columns, *rows, name="t"):
    return f"tables: {{{name}: {{columns: {columns}, rows: {list(rows)}}}}}\n"


def test_a_spec_fills_a_methods_table_under_any_first_header(model_of):
    model = model_of("method: m.yaml\n" + table(["tag", "b", "a"], ["p", 1, "2 ft"]), METHOD)
    assert (model.variables["y"].dimension, len(model.tables)) == (LENGTH, 1)


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("\nsteps: [z = 1]\nmethod: m.yaml",
         "2: Loads needs the table t. Under tables, give t, with the columns n, a [m] and b."),
        ("method: m.yaml\n" + table(["n", "c"], ["p", 1]),
         "2: The table t has no column a or b. Loads needs"),
        ("method: m.yaml\n" + table(["n", "a", "b"], ["p", "1 kg", 1]), "2: "),
        ("steps: [y = sum(t.a)]\ntables: {t: {columns: [n, a]}}", "2: This table has no rows."),
        (table(["n", "a"], ["p", "x"]) + "steps: ['y = lookup(t.a, 1)']",
         "1: The table t has no column of numbers"),
        (table(["n", "a"], ["p", 1], ["p", 2]) + """steps: ['y = lookup_named(t.a, "p")']""",
         "1: The table t has 2 rows named p"),
    ],
)  # fmt: skip
def test_a_table_that_cannot_serve(fault, text, start):
    assert fault(text, METHOD).startswith(start)


def test_an_unused_table_of_numbers_must_be_fit_for_a_look_up(model_of, fault):
    jumbled = table(["k", "v"], [1, 1], [3, 1], [2, 1])
    assert "out of order" in fault(jumbled + "steps: [y = 1]")
    for steps in ("y = sum(t.v)", "{each: t, steps: [y = v]}"):
        assert model_of(f"{jumbled}steps: [{steps}]").spec_scope.context.tables == {}
    assert model_of(table(["n", "v"], ["b", 1], ["a", 1]) + "steps: [y = 1]").spec_scope.context.tables == {}


@pytest.mark.parametrize(
    ("first", "names", "key"),
    [("n", ("1", "2"), "n"), ("n", ("1", "x2"), "v"), ("n", ("a", "b"), "v"), ("n [mm]", ("1", "2"), "n")],
)
def test_the_key_is_the_first_column_of_numbers(model_of, first, names, key):
    text = table([first, "note", "v", "w"], [names[0], "x", 1, 5], [names[1], "z", 2, 6])
    columns = model_of(text + "steps: ['y = lookup(t.w, k)']").spec_scope.context.tables["t"].columns
    assert (columns[0], columns[-1], "note" in columns) == (key, "w", False)


def test_one_table_may_be_read_by_name_and_by_number(model_of):
    steps = ['y = lookup_named(t.w, "b") + lookup(t.w, 2)']
    model = model_of(table(["n", "v", "w"], ["a", 2, 5], ["b", 1, 6]) + f"steps: {steps}")
    read = [each.table for each in walk(*model.equations[0].roots) if isinstance(each, Lookup)]
    assert [(each.columns, each.rows[0][1].si) for each in read] == [(("n", "w"), 5), (("v", "w"), 6)]


def test_blanks_in_other_columns_do_not_hinder_a_look_up_by_name(model_of):
    steps = ['y = lookup_named(t.w, "b")']
    model = model_of(table(["n", "u", "w", "z"], ["a", "", 5, 1], ["b", 1, 6, ""]) + f"steps: {steps}")
    assert model.spec_scope.context.tables["t"].columns == ("n", "w")


def test_a_look_up_by_name_may_read_every_column(model_of):
    model = model_of(table(["n", "w"], ["a", 5]) + """steps: ['y = lookup_named(t.w, "a")']""")
    assert model.spec_scope.context.tables["t"].columns == ("n", "w")


def test_release_1_0_read_every_table_for_look_ups(model_of, release, is_old):
    model = model_of(table(["k", "v"], [1, 2]) + "method: m.yaml", PLAIN_METHOD, release=release)
    assert list(model.spec_scope.context.tables) == ["t"] * is_old


@pytest.mark.parametrize("step", ["y = c.v", "y = c.v*sum(t.v)"])
def test_a_table_that_a_row_is_chosen_from_needs_no_order(model_of, step):
    text = table(["k", "v"], [1, 4], [3, 5], [2, 6]) + f"inputs: {{c: {{row: 3, of: t}}}}\nsteps: [{step}]"
    assert model_of(text).givens["c.v"].typed == "5"


def test_a_method_looks_up_in_the_table_that_the_spec_fills(model_of):
    files = {"m.yaml": "title: M\ntables: {t: {columns: [k, v]}}\nsteps: ['y = lookup(t.v, 1)']"}
    model = model_of("method: m.yaml\n" + table(["k", "v"], [1, 7]), files)
    assert model.equations[0].relation.right.table.rows[0][1].si == 7


@pytest.mark.parametrize(
    ("columns", "step", "is_refused"),
    [
        (["F"], "z = 1", True), (["n", "F"], "z = 1", True), (["n", "G"], "z = x", False),
        (["n", "F"], "z = sum(roof.F)", False),
    ],
)  # fmt: skip
def test_an_unused_table_with_an_optional_ones_columns_is_not_passed_over(
    model_of, fault, columns, step, is_refused
):
    steps = "[y = 1, {equation: w = sum(loads.F), if_given: loads}]"
    files = {"m.yaml": f"title: M\ntables: {{loads: {{columns: [n, F]}}}}\nsteps: {steps}"}
    text = table(columns, [1] * len(columns), name="roof") + f"method: m.yaml\nsteps: [{step}]"
    if is_refused:
        assert "Rename it loads" in fault(text, files)
    else:
        assert [each.subject for each in model_of(text, files).equations] == ["y", "z"]


def test_a_file_is_read_for_look_ups_under_its_own_headers(model_of):
    files = {"t.csv": "k [mm],v\n1,5\n2,6\n"}
    model = model_of("tables: {t: {file: t.csv}}\nsteps: ['y = lookup(t.v, 1 mm)']", files)
    found = model.spec_scope.context.tables["t"]
    assert (found.columns, [cell.si for cell in found.rows[1]]) == (("k", "v"), [0.002, 6])
