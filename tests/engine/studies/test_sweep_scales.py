import pytest

METHOD = """
title: Root
steps: [y = sqrt(x - c)]
find: [y]
sweeps: [{id: own, vary: x, from: 0*x, to: 2*x, points: 5}]
"""


def sweep_of(calc, inputs, steps, sweep, checks=""):
    return calc(f"inputs: {{{inputs}}}\nsteps: [{steps}]\nchecks: [{checks}]\nsweeps: [{{{sweep}}}]").sweeps[
        0
    ]


def column(sweep, name):
    return [row[name] for row in sweep.rows]


@pytest.mark.parametrize(
    ("value", "ends", "expected"),
    [
        ("5 mm", "from: 3 mm, to: 81 mm", [0.003, 0.009, 0.027, 0.081]),
        ("5 mm", "from: 0.5 m, to: 0.5 mm", [0.5, 0.05, 0.005, 0.0005]),
        ("5 barg", "from: 1 barg, to: 8 barg", [201325, 301325, 501325, 901325]),
    ],
)
def test_a_log_sweep_has_one_ratio_between_the_numbers_as_they_are_shown(calc, value, ends, expected):
    sweep = sweep_of(calc, f"x: {value}", "y = x", f"vary: x, {ends}, points: 4, scale: log")
    assert sweep.logarithmic
    assert column(sweep, "x") == column(sweep, "y") == pytest.approx(expected)


def test_a_point_with_no_solution_is_a_gap_that_says_why(calc):
    sweep = sweep_of(calc, "x: 4", "y = sqrt(x)", "vary: x, from: -9, to: 9, points: 3")
    assert column(sweep, "y") == [None, 0, 3]
    assert [row["y"] and row["y"].si for row in sweep.shown_rows] == [None, 0, 3]
    assert [remark.partition(":")[0] for remark in sweep.remarks] == ["No solution", "", ""]


@pytest.mark.parametrize(
    ("check", "lines"),
    [
        ("y < 3*x", [("y", 12, (3, 6, 9))]),
        ("y > x", [("y", 4, (1, 2, 3))]),
        ("x < y", [("y", 4, (1, 2, 3))]),
        ("c > y", [("y", 20, ())]),
        ("y < c + x/1000", [("y", 20.004, (20.001, 20.002, 20.003))]),
        ("y < c + x - x", [("y", 20, ())]),
        ("x < 2*y", []),
        ("x + y < c", []),
    ],
)
def test_a_limit_on_a_result_may_move_with_the_sweep(calc, check, lines):
    sweep = sweep_of(calc, "x: 4, c: 20", "y = 2*x", "vary: x, from: 1, to: 3, points: 3", check)
    assert [(line.name, line.si, line.moving) for line in sweep.limits] == lines


@pytest.mark.parametrize(
    ("more", "counts"),
    [
        ("c: 0}", [5]),
        ("c: 0}\nhide: [own]", []),
        ("c: 0}\nhide: [sweeps]", []),
        ("c: 0}\nsweeps: [{vary: x, from: 1, to: 2, points: 3}]", [3]),
        ("c: 0}\nsweeps: [{vary: c, from: 1, to: 2, points: 3}]", [3, 5]),
    ],
)
def test_a_methods_sweep_yields_to_the_spec(calc, more, counts):
    record = calc("method: root.yaml\ninputs: {x: 4, " + more, {"root.yaml": METHOD})
    assert [len(sweep.rows) for sweep in record.sweeps] == counts


@pytest.mark.parametrize(("least", "count"), [(1, 1), (3.5, 1), (6.5, 0)])
def test_a_methods_sweep_with_one_point_is_left_out(calc, least, count):
    method = METHOD.replace("from: 0*x, to: 2*x, points: 5", "from: 0*x, to: x, points: 3")
    record = calc(f"method: root.yaml\ninputs: {{x: 8, c: {least}}}", {"root.yaml": method})
    assert len(record.sweeps) == count
