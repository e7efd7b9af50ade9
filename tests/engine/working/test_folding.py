"""A formula of an `each` is printed for one row, and the other rows' are kept for the exports."""

import pytest

from calcreport.engine.display import readable
from calcreport.record.record import Balance, Iteration, Step

TABLE = "tables: {t: {columns: [part, k], rows: [[A, 2], [B, -9], [C, 5], [D, 1]]}}\n"


@pytest.mark.parametrize(
    ("steps", "checks", "row"),
    [
        ("m = 2*k", "", "B"),
        ("m = 2*k, n = 1/k", "", "D"),
        ("n = 1/k, m = k + 9", "", "C"),
        ("m = 2*k", "k < 6", "C"),
        ("m = 2*k", "k < 6, k != 2", "A"),
        ("m = 2*k", "k != 7", "B"),
        ("m = 2*k", "k > -20, k < 4", "C"),
    ],
)
def test_the_printed_row_is_nearest_to_a_limit_or_has_the_largest_last_result(calc, steps, checks, row):
    record = calc(f"{TABLE}steps: [{{each: t, steps: [{steps}], checks: [{checks}]}}]\nchecks: [t.A.m < 0]")
    printed = [each for each in record.working if isinstance(each, Step)]
    assert [each.row for each in printed] == [row] * len(steps.split(","))
    assert sorted((each.number, each.name) for each in record.unprinted) == [
        (step.number, f"t.{other}.{step.name[-1]}") for step in printed for other in "ABCD" if other != row
    ]


def test_an_iteration_in_each_row_is_printed_once(calc):
    record = calc(TABLE + "steps: [{each: t, steps: [m = exp(x), m + x = k]}]")
    assert [each.row for each in record.working if isinstance(each, Iteration)] == ["B"]
    others = [(each.name, each.formula and readable(each.formula)) for each in record.unprinted]
    assert len(others) == 6 and {("t.A.x", None), ("t.A.m", "exp(t.A.x)")} <= set(others)
    assert len(record.loops) == 4
    assert {
        (len(each.unknowns), len(each.steps), len(each.closing), each.linear) for each in record.loops
    } == {(1, 1, 1, False)}


def test_an_equation_that_each_row_only_agrees_with_is_printed_once(calc):
    table = "tables: {t: {columns: [part, k, j], rows: [[A, 2, 4], [B, 3, 6]]}}\n"
    record = calc(table + "steps: [{each: t, steps: [m = 2*k, j = 2*k + 0*m]}]")
    assert [each.row for each in record.working if isinstance(each, Balance)] == ["B"]
    assert [(each.name, each.number) for each in record.unprinted] == [("t.A.m", 1), ("", 2)]
