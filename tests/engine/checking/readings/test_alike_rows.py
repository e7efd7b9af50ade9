"""A clear reading of one row stands for the next only where that row must read the same."""

import pytest

from calcreport.engine.checking.readings.alike_rows import AlikeRows
from calcreport.expression.tree import Symbol


@pytest.fixture
def rows_read(read):
    def rows_read(cells, reader=lambda *_: None):
        """The rows that had to be read afresh, and what was noted of them all."""
        rows = [[f"r{place}", cell] for place, cell in enumerate(cells)]
        table = f"tables: {{s: {{columns: [name, x], rows: {rows}}}}}"
        solved = read(f"title: T\n{table}\nsteps: [{{each: s, steps: [y = 2*x]}}]")
        typed, noted, consulted, afresh = solved.typed, [set(), set()], [set()], []
        alike = AlikeRows(typed, noted, consulted)
        for place, equation in enumerate(solved.model.equations):

            def read_afresh(statement, unknown, place=place):
                afresh.append(place)
                return reader(alike, *map(Symbol, statement.symbols)) or []

            alike.read(equation, {equation.subject}, read_afresh)
        return afresh, alike

    return rows_read


def test_a_row_is_read_afresh_for_a_new_unit_but_not_for_a_new_value(rows_read):
    assert rows_read(["1 m", "2 m", "3 mm", "4 m", "5 mm", "6 ft"])[0] == [0, 2, 5]


def test_a_row_is_read_afresh_on_the_other_side_of_a_limit(rows_read):
    def reader(rows, y, x):
        rows.typed.is_between(x, 2, 5)

    assert rows_read(["3", "4", "2", "1", "5", "6"], reader)[0] == [0, 2]
    assert rows_read(["3", "5", "4"], reader)[0] == [0, 1]
    for outside in ("1", "2", "5", "6"):
        assert rows_read([outside, "7", "3"], reader)[0] == [0, 2]


@pytest.mark.parametrize(
    "reader",
    [
        lambda rows, y, x: ["a doubt"],
        lambda rows, y, x: rows.typed.value(x) and None,
        lambda rows, y, x: rows.consulted[0].add(y.name),
    ],
    ids=["it has a doubt", "it asked for a value", "it changed what others consult"],
)
def test_a_reading_that_stands_for_no_other_row(rows_read, reader):
    assert rows_read(["1 m", "2 m", "3 m"], reader)[0] == [0, 1, 2]


def test_what_was_noted_of_the_first_row_is_noted_of_the_rest(rows_read):
    def reader(rows, y, x):
        rows.typed.units[y.name] = rows.typed.unit(x)
        rows.noted[1].add(y.name)

    afresh, rows = rows_read(["1 mm", "2 mm"], reader)
    assert (afresh, rows.noted) == ([0], [set(), {"s.r0.y", "s.r1.y"}])
    assert rows.typed.units["s.r1.y"].text == "mm"


def test_a_row_below_a_limit_is_not_read_as_one_within_it(rows_read):
    assert rows_read(["3", "1"], lambda rows, y, x: rows.typed.is_between(x, 2, 5) and None)[0] == [0, 1]


def test_a_formula_of_the_same_shape_is_read_afresh_for_other_names(read):
    table = "tables: {s: {columns: ['x [m]', 'r [m]'], rows: [[1, 1], [2, 2]]}}"
    solved, afresh = read(f"title: T\n{table}\nsteps: [{{each: s, steps: [y = 2*x, z = 2*r]}}]"), []
    alike = AlikeRows(solved.typed, [], [])
    for equation in solved.model.equations:
        alike.read(equation, {equation.subject}, lambda each, _: afresh.append(each.subject) or [])
    assert afresh == ["s.row1.y", "s.row1.z"]
