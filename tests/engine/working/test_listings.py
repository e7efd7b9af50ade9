"""The table of every row: where it stands, its columns, and totals that add up."""

import pytest

from calcreport.engine.display import readable, spelt
from calcreport.engine.working.listings import _adds_up
from calcreport.expression.tree import Number
from calcreport.record.rows import RowListing
from calcreport.units import read_unit

TABLE = "tables: {t: {columns: [part, 'w [mm]', n], rows: [[A, 1, 5], [B, 2000, 6], [C, 40, 7]]}}\n"


def listings(record):
    return [each for each in record.working if isinstance(each, RowListing)]


def columns(record):
    return {
        readable(column.head): [each and spelt(each) for each in (*column.numbers, column.total)]
        for column in listings(record)[0].columns
    }


@pytest.mark.parametrize(
    ("parts", "whole", "adds_up"),
    [
        (["20", "10.01"], "30.00", True),
        (["20", "9.99"], "30.00", True),
        (["20", "10.011"], "30.00", False),
        (["20", "9.989"], "30.00", False),
        (["-300", None, "301.029"], "1.000", True),
        (["-300", "301.031"], "1.000", False),
        (["3", "-3.00029"], "0", True),
        (["3", "-3.00031"], "0", False),
    ],
)
def test_a_column_adds_up_to_the_last_digit_of_its_total_or_the_fourth_of_its_largest(parts, whole, adds_up):
    unit = read_unit("kN")
    assert _adds_up([each and Number(each, unit) for each in parts], Number(whole, unit), 4) is adds_up


def test_cells_are_as_typed_and_only_what_is_summed_has_a_total(calc):
    steps = "[{each: t, steps: [m = w/3, k = 2*n]}, y = sum(t.m), z = max(t.k), u = sum(t.n)]"
    record = calc(f"{TABLE}symbols: {{t.k: {{integer: true}}}}\nsteps: {steps}")
    assert columns(record) == {
        "w": ["1 mm", "2000 mm", "40 mm", None],
        "n": ["5", "6", "7", "18.00"],
        "m": ["0.3333 mm", "666.7 mm", "13.33 mm", "680.3 mm"],
        "k": ["10", "12", "14", None],
    }
    (listing,) = listings(record)
    assert (listing.names_head, listing.names, listing.outcomes) == ("part", ("A", "B", "C"), ())
    assert listing.symbols == {f"t.{row}.{name}" for row in "ABC" for name in "wnmk"}


def test_a_formula_that_is_totalled_has_a_column_of_its_own(calc):
    steps = "[y = sum(t.n/3), z = max(2*t.n), u = count(3*t.n), v = sum((t.n))]"
    found = columns(calc(f"{TABLE}steps: {steps}"))
    assert list(found) == ["n", "n/3", "2*n"]
    assert found["n/3"] == ["1.667", "2.000", "2.333", "6.000"]
    assert found["2*n"] == ["10.00", "12.00", "14.00", None]


@pytest.mark.parametrize(
    ("steps", "head"), [("y = sum(t.x/3)", "x/3"), ("{each: t, steps: [m = x/3]}, y = sum(t.m)", "m")]
)
def test_rows_that_nearly_cancel_gain_digits(calc, steps, head):
    record = calc(f"tables: {{t: {{columns: [x], rows: [[4], [4], [-8.003]]}}}}\nsteps: [{steps}]")
    assert columns(record)[head] == ["1.3333", "1.3333", "−2.6677", "−0.001000"]
    assert (listings(record)[0].names_head, columns(record)["x"][0]) == ("", "4")


def test_a_row_that_skips_a_step_has_a_blank(calc):
    record = calc(TABLE + "steps: [{each: t, steps: [k = 2*n, {if: n > 5, then: [m = 3*n]}]}]")
    assert columns(record)["m"] == [None, "18.00", "21.00", None]


def test_each_row_has_the_status_of_its_own_checks(calc):
    tables = TABLE.replace("{t:", "{u: {columns: [k], rows: [[1], [2]]}, t:")
    steps = [
        {"each": "t", "steps": ["m = 2*n"], "checks": ["n < 7", {"check": "n < 6", "level": "warn"}]},
        {"each": "u", "steps": ["j = 2*k"], "checks": ["k > 1"]},
    ]
    found = listings(calc(f"{tables}steps: {steps}"))
    assert [(each.table, each.outcomes) for each in found] == [
        ("t", ("pass", "warn", "fail")),
        ("u", ("fail", "pass")),
    ]


@pytest.mark.parametrize(
    ("steps", "order"),
    [
        ("b = 2*a, y = sum(t.n), z = 2*y", "b t y z"),
        ("b = 2*a, {each: t, steps: [m = b*n, k = 2*m]}, c = 3*a, y = sum(t.k)", "b m k t c y"),
        ("y = sum(t.n), {each: t, steps: [m = n/y]}, z = 2*a", "y m t z"),
    ],
)
def test_the_table_follows_its_rows_steps_or_else_leads_its_first_use(calc, steps, order):
    working = calc(f"{TABLE}inputs: {{a: 1}}\nsteps: [{steps}]").working
    names = [each.table if isinstance(each, RowListing) else each.name[-1] for each in working]
    assert " ".join(names) == order


def test_a_table_that_only_a_check_totals_comes_last(calc):
    working = calc(TABLE + "inputs: {a: 1}\nsteps: [b = 2*a]\nchecks: [sum(t.n) > b]").working
    assert [type(each).__name__ for each in working] == ["Step", "RowListing"]


def test_a_choice_records_what_each_other_row_would_give(calc):
    table = "tables: {t: {columns: [size, w], rows: [[A, 2 m], [B, 300 mm], [C, '-'], [D, 0.1 mm]]}}\n"
    chosen = calc(table + "inputs: {s: {row: B, of: t}}\nsteps: [y = 2*s.w]").choices["s"]
    assert (chosen.row, chosen.table, chosen.selected, chosen.names) == ("B", "t", False, tuple("ABCD"))
    assert chosen.cells == {"s.w": (2000, 300, None, 0.1)}
    selected = calc(table + "inputs: {s: {select: t}}\nsteps: [y = 2*s.w]").choices["s"]
    assert (selected.selected, selected.cells) == (True, {})


@pytest.mark.parametrize("steps", ["y = sum(t.x/3)", "{each: t, steps: [m = x/3]}, y = sum(t.m)"])
def test_a_column_is_headed_by_its_own_name_and_not_a_rows(calc, steps):
    (listing,) = listings(calc(f"tables: {{t: {{columns: [x], rows: [[4], [5]]}}}}\nsteps: [{steps}]"))
    assert listing.columns[0].head.label == "x"


def test_a_column_of_names_is_not_repeated_where_a_formula_reads_it(calc):
    record = calc(TABLE + """steps: [{each: t, steps: ['m = if(part == "A", n, 0)']}]""")
    assert list(columns(record)) == ["n", "m"]


def test_a_row_whose_check_turns_on_a_reading_warns(calc):
    # At 1 barg the force is 100 kN or 201 kN on each square metre.
    table = "tables: {t: {columns: ['A [m2]'], rows: [[9], [1]]}}"
    record = calc(table + "\ninputs: {P: 1 barg}\nsteps: [{each: t, steps: [F = P*A], checks: [F > 150 kN]}]")
    assert (record.checks[0].verdict, listings(record)[0].outcomes) == ("doubtful", ("pass", "warn"))
    assert (record.values["t.row1.F"].step, record.values["t.row2.F"].step, len(record.unprinted)) == (
        1,
        1,
        1,
    )
