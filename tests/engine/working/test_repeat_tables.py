import pytest

HALVER = """
title: Halver
steps: [y = x/2, z = y + x]
checks: [{check: y > 15, id: small, level: warn, message: It is small}]
find: [y]
"""


def cut(calc, more):
    use = f"use: halver.yaml, as: cut, first: {{x: a}}, {more}"
    return calc(f"inputs: {{a: 80, n: 3}}\nsteps: [{{{use}}}, b = n*cut.last.y]", {"halver.yaml": HALVER})


@pytest.mark.parametrize(
    ("more", "columns", "rows"),
    [
        ("with: {x: previous.y}", ("y",), [[40], [20], [10]]),
        ("with: {x: previous.y}, show: [x, z]", ("x", "z"), [[80, 120], [40, 60], [20, 30]]),
        ("with: {x: 60/i}", ("y",), [[40], [15], [10]]),
    ],
)
def test_the_passes_stand_side_by_side_each_with_its_own_status(calc, more, columns, rows):
    record = cut(calc, f"repeat: n, {more}")
    (table,) = record.pass_tables
    assert (table.title, table.columns) == ("Cut by cut", columns)
    assert [(title, [each.si for each in values]) for title, values, _ in table.rows] == [
        (f"Cut {number}", row) for number, row in enumerate(rows, 1)
    ]
    halves = [record.values[f"cut{number}.y"].si for number in (1, 2, 3)]
    assert [status for *_, status in table.rows] == ["pass" if y > 15 else "warn" for y in halves]
    assert record.values["b"].si == 30


@pytest.mark.parametrize(
    ("count", "lead"),
    [(2, "Cut 2"), (4, "Cut 2, Cut 3 and Cut 4"), (5, "Cut 2 and 3 more"), (8, "Cut 2 and 6 more")],
)
def test_passes_that_raise_the_same_flag_raise_it_once(calc, count, lead):
    (flag,) = cut(calc, f"repeat: {count}, with: {{x: a/4}}").flags
    assert flag.message.startswith(f"{lead}: It is small.")


def test_each_repeat_has_a_table_wherever_it_stands_and_a_single_use_has_none(calc):
    steps = [
        {"use": "halver.yaml", "as": "cut", "repeat": 2, "with": {"x": "a*i"}},
        {"use": "halver.yaml", "as": "once", "with": {"x": "a"}},
        {"use": "halver.yaml", "as": "fold", "repeat": 1, "with": {"x": "a"}, "show": ["z"]},
    ]
    tables = calc(f"inputs: {{a: 80}}\nsteps: {steps}", {"halver.yaml": HALVER}).pass_tables
    assert [(each.title, each.columns, len(each.rows)) for each in tables] == [
        ("Cut by cut", ("y",), 2),
        ("Fold by fold", ("z",), 1),
    ]


@pytest.mark.parametrize(
    ("find", "tables"), [("[y, z]", [[(2, None), (4, 12)]]), ("[y, w]", [[(2,), (4,)]]), ("[w]", [])]
)
def test_a_column_needs_a_value_in_some_pass_and_a_table_needs_a_column(calc, find, tables):
    method = f"title: M\nsteps: [y = 2*x, z = y*t, w = y*u]\nfind: {find}"
    text = "inputs: {a: 1, cut2.t: 3}\nsteps: [{use: m.yaml, as: cut, repeat: 2, with: {x: a*i}}, b = cut1.y]"
    found = calc(text, {"m.yaml": method}).pass_tables
    assert [[tuple(v and v.si for v in row[1]) for row in each.rows] for each in found] == tables


def test_a_repeat_within_the_specs_method_has_one_table(calc):
    method = "title: M\nsteps: [{use: halver.yaml, as: cut, repeat: 2, with: {x: a*i}}]"
    record = calc("method: m.yaml\ninputs: {a: 80}", {"m.yaml": method, "halver.yaml": HALVER})
    assert [each.title for each in record.pass_tables] == ["Cut by cut"]
