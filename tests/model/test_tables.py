import pytest


@pytest.fixture
def table(model_of):
    """The look-up table t, as its columns and its rows in SI."""

    def table(entry, formula, more="", **options):
        model = model_of(f"tables: {{t: {{{entry}}}}}\nsteps: ['y = {formula}']\n{more}", **options)
        return model.equations[0].relation.right.table

    return table


def cells(table):
    return [[cell.word or pytest.approx(cell.si) for cell in row] for row in table.rows]


@pytest.mark.parametrize("across", [1, -1])
@pytest.mark.parametrize("down", [1, -1])
def test_a_two_way_table_is_sorted_both_ways(table, across, down):
    heads = ["1 m", "200 cm", "4 m"][::across]
    rows = [[key, *values[::across]] for key, values in ((1, [3, 4, 5]), (2, [6, 7, 8]))][::down]
    found = table(f"unit: kN, columns: {['k [min]', *heads]}, rows: {rows}", "interpolate(t, 1 s, 1 m)")
    assert cells(found) == [[60, 3e3, 4e3, 5e3], [120, 6e3, 7e3, 8e3]]
    assert (found.columns, [head.si for head in found.heads]) == (("k", "1 m", "200 cm", "4 m"), [1, 2, 4])


def test_a_two_way_table_may_hold_plain_numbers_in_one_column(table):
    assert cells(table("unit: 1, columns: [k, 5], rows: [[1, 3]]", "lookup(t, 1, 5)")) == [[1, 3]]


@pytest.mark.parametrize(
    ("headers", "start"),
    [
        ([], "3: The two-way table t has only one column."),
        (["1 m", "wide"], "8: wide is not a value"),
        (["1 m", "2 m", "2 m", "3 m"], "9: The header row of t repeats"),
        (["3 m", "1 m", "2 m"], "9: The header row of t repeats"),
        (["1 m", "2 m", "3 kg"], "9: "),
    ],
)
def test_a_fault_in_the_header_row_is_placed(fault, headers, start):
    columns = "".join(f"\n      - {each}" for each in ["k", *headers])
    rows = [[1] * (len(headers) + 1)]
    text = (
        f"steps: ['y = lookup(t, 1, 1 m)']\ntables:\n  t:\n    unit: m\n"
        f"    columns:{columns}\n    rows: {rows}"
    )
    assert fault(text).startswith(start)


@pytest.mark.parametrize(
    ("keys", "line"), [([1, 3, 2, 4], 8), ([1, 1], 7), ([5, 4, 3, 3], 9), ([2, 3, 1], 7)]
)
def test_a_key_out_of_order_is_placed(fault, keys, line):
    rows = "".join(f"\n      - [{key}, 0]" for key in keys)
    text = f"steps: ['y = lookup(t.v, 1)']\ntables:\n  t:\n    columns: [k, v]\n    rows:{rows}"
    assert fault(text).startswith(f"{line}: The first column of t repeats")


MIXED = "columns: [size, 'D [mm]', grade, 'w [kg]', note], rows: [[big, 20, B, 7, x], [small, 10, A, 3, z]]"


def test_a_table_read_by_number_leaves_out_its_names_and_puts_its_texts_last(table):
    found = table(MIXED, "lookup(t.grade, 10 mm)")
    assert (found.columns, cells(found)) == (("D", "w", "grade"), [[0.01, 3, "A"], [0.02, 7, "B"]])


def test_a_table_read_by_name_keeps_its_order_and_only_the_columns_used(model_of):
    steps = [f'{name} = lookup_named(t.{name}, "big")' for name in ("w", "D", "grade", "note")]
    found = model_of(f"tables: {{t: {{{MIXED}}}}}\nsteps: {steps}").equations[0].relation.right.table
    assert found.columns == ("size", "D", "w", "grade", "note")
    assert cells(found) == [["big", 0.02, 7, "B", "x"], ["small", 0.01, 3, "A", "z"]]


@pytest.mark.parametrize(
    ("column", "more", "kelvin"),
    [("T", "", 283.15), ("dT", "", 10), ("T", "symbols: {t.T: {kind: difference}}", 10)],
)
def test_a_column_in_celsius_is_a_point_unless_it_is_called_a_difference(table, column, more, kelvin):
    found = table(f"columns: [k, '{column} [°C]'], rows: [[1, 10]]", f"lookup(t.{column}, 1)", more)
    assert cells(found) == [[1, kelvin]]


def test_a_two_way_table_may_be_in_per_cent(table):
    assert cells(table("unit: '%', columns: [k, 5], rows: [[1, 3]]", "lookup(t, 1, 5)")) == [[1, 0.03]]


def test_a_table_read_by_name_may_have_one_column_of_numbers(model_of):
    steps = [f'{name} = lookup_named(t.{name}, "big")' for name in ("w", "grade")]
    found = model_of(f"tables: {{t: {{{MIXED}}}}}\nsteps: {steps}").equations[0].relation.right.table
    assert cells(found) == [["big", 7, "B"], ["small", 3, "A"]]


def test_a_key_out_of_order_is_placed_at_its_own_cell(fault):
    rows = "".join(f"\n    - - {key}\n      - 0\n      - 0" for key in (1, 2, 1))
    text = f"steps: ['y = lookup(t.v, 1)']\ntables:\n  t:\n    columns: [k, v, w]\n    rows:{rows}"
    assert fault(text).startswith("12: The first column of t repeats")


def test_release_1_0_needs_a_row_in_every_table(fault):
    assert "needs a column and a row" in fault("tables: {t: {columns: [k, v]}}\nsteps: [y = 1]", old=True)
