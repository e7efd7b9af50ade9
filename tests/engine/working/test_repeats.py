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


def test_the_count_is_a_premise_of_the_working(calc):
    (premise,) = cut(calc, "repeat: n + 1, with: {x: previous.y}").premises
    assert (premise.kind, premise.subject, premise.condition.operands[1].si) == ("count", "cut", 4)


@pytest.mark.parametrize(
    ("count", "lead"),
    [(2, "Cut 2"), (4, "Cut 2, Cut 3 and Cut 4"), (5, "Cut 2 and 3 more"), (8, "Cut 2 and 6 more")],
)
def test_passes_that_raise_the_same_flag_raise_it_once(calc, count, lead):
    (flag,) = cut(calc, f"repeat: {count}, with: {{x: a/4}}").flags
    assert flag.message.startswith(f"{lead}: It is small.")
