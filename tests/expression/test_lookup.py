import pytest
from scipy.interpolate import RegularGridInterpolator

from calcreport.expression import evaluate, to_text
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.lookup import (
    columns_for,
    read_table,
    rows_for,
    table_slope,
    table_slope_across,
    written_out,
)
from calcreport.expression.tree import Lookup, Number, Symbol, Table
from calcreport.expression.words import word
from calcreport.units import read_unit

KEYS, HEADS = [3, 5, 12, 23, 29, 42], [7, 10, 17, 30, 41]
CELLS = [[key * key + head**3 / 8 + key * head for head in HEADS] for key in KEYS]


def numbers(*values, unit=""):
    return tuple(Number(f"{value:.12g}", read_unit(unit)) for value in values)


def lookup(function="interpolate", column=1, rows=6, heads=5):
    body = tuple(numbers(key, *cells[:heads]) for key, cells in zip(KEYS[:rows], CELLS, strict=False))
    table = Table("t", ("k", *"abcde"[:heads]), body, heads=numbers(*HEADS[:heads]))
    return Lookup(function, table, column, Symbol("k"))


def grid(key, across):
    return float(RegularGridInterpolator((KEYS, HEADS), CELLS)((key, across)))


@pytest.mark.parametrize(
    ("function", "key", "rows"),
    [
        ("interpolate", 4, (0, 1)), ("interpolate", 20, (2, 3)), ("interpolate", 25, (3, 4)),
        ("interpolate", 3 - 1e-12, (0,)), ("interpolate", 42 + 1e-12, (5,)), ("lookup", 12, (2,)),
        ("lookup_up", 20, (3,)), ("lookup_down", 20, (2,)), ("lookup_up", 12 + 1e-12, (2,)),
        ("lookup_down", 12 - 1e-12, (2,)), ("lookup_up", 25, (4,)), ("lookup_down", 25, (3,)),
    ],
)  # fmt: skip
def test_the_rows_that_a_key_is_read_from(function, key, rows):
    assert rows_for(lookup(function), key) == rows


def test_columns_are_counted_after_the_key_column():
    assert [columns_for(lookup(), each) for each in (7, 10, 20, 41)] == [(1,), (2,), (3, 4), (5,)]


@pytest.mark.parametrize("rows", [5, 6])
def test_a_size_beyond_a_list_takes_the_nearest_on_the_safe_side_only(rows):
    assert read_table(lookup("lookup_up", 0, rows), 1) == 3
    assert read_table(lookup("lookup_down", 0, rows), 99) == KEYS[rows - 1]
    beyond = [("lookup_up", 0, 99), ("lookup_down", 0, 1), ("lookup_up", 1, 1), ("lookup_down", 1, 99)]
    for function, column, key in (*beyond, ("interpolate", 0, 1), ("lookup", 0, 99)):
        words = f"^it looks up {key} in the table t, which runs only from 3 to {KEYS[rows - 1]}$"
        with pytest.raises(Undefined, match=words):
            read_table(lookup(function, column, rows), key)


@pytest.mark.parametrize(("last", "words"), [("mm", "from 20 to 50 mm"), ("m", "from 20 mm to 50 m")])
def test_a_key_out_of_range_is_told_in_the_tables_unit(last, words):
    keys = (*numbers(20, 30, unit="mm"), *numbers(50, unit=last))
    table = Table("t", ("k", "v"), tuple((key, Number("1")) for key in keys))
    with pytest.raises(Undefined, match=f"looks up 12.3457 mm in .* {words}$"):
        read_table(Lookup("interpolate", table, 1, Symbol("k")), 0.01234567)


def test_an_exact_look_up_says_whether_the_row_or_the_column_is_lacking():
    with pytest.raises(Undefined, match=r"the table t has no row for 4$"):
        read_table(lookup("lookup"), 4, 7)
    with pytest.raises(Undefined, match=r"the table t has no column for 8$"):
        read_table(lookup("lookup"), 5, 8)


def test_a_row_is_found_by_its_name():
    rows = tuple((word(name), *numbers(value)) for name, value in (("Tee", 9), ("Bend", 3), ("Exit", 5)))
    named = Lookup("lookup_named", Table("t", ("item", "K"), rows), 1, Symbol("k"))
    assert [read_table(named, word(name).si) for name in ("Tee", "bend", "Exit")] == [9, 3, 5]
    with pytest.raises(Undefined, match="the table t has no row of that name"):
        read_table(named, word("Valve").si)


@pytest.mark.parametrize("key", [3, 4.5, 7, 12, 20.5, 24, 40, 42])
@pytest.mark.parametrize("across", [7, 8, 12.5, 17, 21, 35, 41])
def test_a_two_way_table_and_its_slopes_against_scipy(key, across):
    here = grid(key, across)
    assert read_table(lookup(), key, across) == pytest.approx(here)
    # On a row or a column the slope is that of the stretch after it, if there is one.
    down, right = (0.25 if key < 42 else -0.25), (0.25 if across < 41 else -0.25)
    assert table_slope(lookup(), key, across) == pytest.approx((grid(key + down, across) - here) / down)
    assert table_slope_across(lookup(), key, across) == pytest.approx(
        (grid(key, across + right) - here) / right
    )


@pytest.mark.parametrize("key", [3, 4.5, 12, 20.5, 24, 40, 42])
def test_one_column_its_slope_and_its_printed_arithmetic_against_scipy(key):
    second, here, step = lookup(column=2), grid(key, 10), 0.25 if key < 42 else -0.25
    assert read_table(second, key) == pytest.approx(here)
    assert table_slope(second, key) == pytest.approx((grid(key + step, 10) - here) / step)
    assert evaluate(written_out(second, rows_for(second, key), 2), {"k": key}) == pytest.approx(here)


def test_the_printed_arithmetic_is_a_cell_or_a_straight_line():
    assert to_text(written_out(lookup(), (1,), 2)) == "200"
    assert to_text(written_out(lookup(), (1, 2), 2)) == "200 + (k - 5)/(12 - 5)*(389 - 200)"


def test_a_table_whose_keys_lie_far_apart_and_whose_slopes_are_no_whole_numbers():
    rows = (numbers(1, 2, 3, 9), numbers(8, 5, 13, 11), numbers(50, 4, 1, 70))
    table = Table("t", ("k", "a", "b", "c"), rows, heads=numbers(2, 9, 70))
    wide = Lookup("interpolate", table, 1, Symbol("k"))
    theirs = RegularGridInterpolator(([1, 8, 50], [2, 9, 70]), [[c.si for c in row[1:]] for row in rows])
    for key, across in ((6, 7), (30, 45), (50, 70)):
        here, above, left = theirs([(key, across), (key - 1, across), (key, across - 1)])
        found = [each(wide, key, across) for each in (read_table, table_slope, table_slope_across)]
        assert found == pytest.approx([here, here - above, here - left])


def test_steps_and_single_lines_have_no_slope():
    for function in ("lookup", "lookup_up", "lookup_down"):
        assert table_slope(lookup(function), 5) == table_slope_across(lookup(function), 5, 10) == 0
    assert table_slope(lookup(rows=1), 3) == table_slope_across(lookup(heads=1), 4, 7) == 0
    assert table_slope(lookup(rows=2), 4) == 3 + 5 + 7
    assert table_slope_across(lookup(heads=2), 5, 8) == (1000 - 343) / 8 / 3 + 5
