import pytest

from calcreport import CalcError
from calcreport.errors import Location
from calcreport.model import row_tables
from calcreport.model.file_tables import row_table
from calcreport.model.row_tables import RowTable, column_name
from calcreport.spec import read_spec
from calcreport.spec.model import Text
from calcreport.units.model import Expectation


@pytest.fixture
def table(write):
    """A table whose rows stand one to a line, from line 6."""

    def table(columns, *rows):
        lines = "".join(f"\n      - {list(row)}" for row in rows)
        spec = read_spec(
            write("t.yaml", f"title: T\ntables:\n  t:\n    columns: {columns}\n    rows:{lines}")
        )
        return row_table("t", spec, spec)

    return table


def named(table, *names, header="item"):
    return table([header, "K"], *((name, "1") for name in names))


def refusal(call, *arguments):
    with pytest.raises(CalcError) as raised:
        call(*arguments)
    [problem] = raised.value.problems
    return problem.where and problem.where.line, f"{problem.cause} {problem.mend}"


def test_what_a_formula_calls_a_column():
    assert list(map(column_name, ["K", "Unit mass", "No. off.", "%"])) == ["K", "Unit_mass", "No_off", "%"]


def test_a_row_goes_by_its_name_where_that_is_its_own_and_usable(table):
    rows = named(table, "Gate valve", "Tee", "Tee", "", "2 in", "last", "row1", "(Exit)")
    assert rows.keys == ["Gate_valve", "row2", "row3", "row4", "row5", "row6", "row7", "Exit"]
    assert rows.titles == [
        "Gate valve",
        "Tee (row 2)",
        "Tee (row 3)",
        "Row 4",
        "2 in",
        "last",
        "row1",
        "(Exit)",
    ]
    keys = "first", "last", "Exit", "row1", "row3", "row7", "row8"
    assert list(map(rows.row_of_key, keys)) == [0, 7, 7, 0, 2, 6, 7]
    for key in ("row9", "row0"):
        assert f"has no row {key}. Did you mean" in refusal(rows.row_of_key, key)[1]


@pytest.mark.parametrize(("header", "names"), [("n", ("10", "2.5", "-3")), ("D [mm]", ("a", "b", "c"))])
def test_rows_that_start_with_a_quantity_go_by_their_numbers(table, header, names):
    rows = named(table, *names, header=header)
    assert (rows.keys, rows.titles) == (["row1", "row2", "row3"], ["Row 1", "Row 2", "Row 3"])
    assert rows.row_of_key("last") == 2


def test_a_row_is_chosen_by_a_name_that_only_it_has(table):
    rows, where = named(table, "Tee", "Bend", "tee", "Exit", "TEE"), Location("t.yaml", 99)
    assert rows.row_named(Text("exit", where)) == 3
    line, words = refusal(rows.row_named, Text("Tee", where))
    assert line == 8 and "has 3 rows named Tee" in words
    line, words = refusal(rows.row_named, Text("Bendd", where))
    assert line == 99 and words.endswith("Did you mean Bend? Its rows are Tee, Bend, tee, Exit and TEE.")


@pytest.mark.parametrize(("count", "end"), [(9, "h and i."), (10, "h and 2 more.")])
def test_a_long_list_of_rows_or_columns_is_cut(table, count, end):
    letters = list("abcdefghij"[:count])
    assert refusal(named(table, *letters).row_of_key, "zzz")[1].endswith(end)
    assert refusal(table(letters, ["1"] * count).require_column, "zzz")[1].endswith(end)


def test_the_limit_of_rows(table, monkeypatch):
    monkeypatch.setattr(row_tables, "MAX_ROWS", 2)
    assert [len(named(table, *names)) for names in ("a", "ab")] == [1, 2]
    assert "limit of 2 rows" in refusal(named, table, *"abc")[1]


def test_a_blank_is_not_zero_and_a_doubled_column_is_refused_only_when_read(table):
    rows = table(["n", "a b", "K", "a-b"], ("p", "1", "2", "3"), ("q", "1", "", "3"))
    assert (rows.cell(0, "K").text, rows.cell(1, "K")) == ("2", None)
    assert refusal(rows.filled, 1, "K") == (
        7,
        "Row q of t has no value for K. Fill it in. A blank is not taken for zero.",
    )
    assert refusal(rows.cell, 0, "a_b") == (4, "The table t has two columns named a_b. Rename one.")


@pytest.mark.parametrize(
    ("cell", "plain", "under_a_unit"),
    [
        *((each, False, False) for each in ("", "5", "1/2", "5 mm", "10-20", "5 wombats")),
        *((each, True, True) for each in ("2*3", "(2)", "2^3", "1+2", "known", "K/known", "2*other")),
        ("other", False, True),
        ("K/other", False, True),
    ],
)
def test_which_cells_are_formulas(table, cell, plain, under_a_unit):
    rows = table(["n", "K", "a", "b [mm]"], ("p", "1", cell, cell))
    assert [rows.is_formula(0, column, {"known"}.__contains__) for column in "ab"] == [plain, under_a_unit]


def test_a_cell_takes_its_headers_unit_unless_it_has_its_own(table):
    rows = table(["n", "L [mm]", "x"], ("p", "5", "5"), ("q", "2 in", "2 in"), ("r", "2 kg", "1"))
    found = [rows.quantity(row, column, Expectation()).si for row in (0, 1) for column in "Lx"]
    assert found == pytest.approx([0.005, 5, 0.0508, 0.0508])
    assert refusal(rows.quantity, 2, "L", Expectation())[0] == 8


def test_the_manuals_limit_of_10_000_rows(table):
    class Blank(list):
        headers = ()

    entry = named(table, "a").entry
    assert len(RowTable("t", entry, Blank(range(10_000)))) == 10_000
    assert "limit of 10,000 rows" in refusal(RowTable, "t", entry, Blank(range(10_001)))[1]
