"""The rows are x = 2, 3 and 7, and a is 5."""

import pytest

from calcreport.engine.studies.aggregate_slopes import slopes_through_rows


@pytest.mark.parametrize(
    ("formula", "by_rows", "by_a"),
    [
        ("sum(t.x)", [1, 1, 1], 0),
        ("a*sum(t.x^2)", [20, 30, 70], 62),
        ("a*mean(a*t.x)", [25 / 3] * 3, 40),
        ("3*max(t.x*a) - min(t.x)^2", [-4, 0, 15], 21),
        ("sum(t.x)*max(t.x)", [7, 7, 19], 0),
        ("0*sum(t.x) + a", [0, 0, 0], 1),
        ("if(a > 0, 2*a, sum(sqrt(-t.x)))", [0, 0, 0], 2),
        ("series(sum(t.x*n), n, 1, 2)", [3, 3, 3], 0),
    ],
)
def test_a_slope_passes_through_each_rows_share_of_a_total(calc, formula, by_rows, by_a):
    table = "tables: {t: {columns: [x], rows: [[2], [3], [7]]}}"
    record = calc(f"{table}\ninputs: {{a: 5}}\nsteps: [b = 2*a, 'y = {formula}']")
    (step,) = [each for each in record.working if getattr(each, "name", "") == "y"]
    values = {"a": 5.0, "t.row1.x": 2.0, "t.row2.x": 3.0, "t.row3.x": 7.0}
    slopes = {"a": 0} | slopes_through_rows(step.formula, values)
    assert [slopes[name] for name in values] == pytest.approx([by_a, *by_rows], rel=1e-6)
