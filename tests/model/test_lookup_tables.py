import pytest


def spec(rows, formula="lookup_up(t.v, k)", key=2.5):
    return f"inputs: {{k: {key}}}\ntables: {{t: {{columns: [u, v], rows: {rows}}}}}\nsteps: ['y = {formula}']"


@pytest.mark.parametrize("rows", [[[1, 2], [2, 3], [3, 7], [4, 1]], [[4, 1], [3, 7], [2, 3], [1, 2]]])
@pytest.mark.parametrize(
    ("function", "key", "expected"),
    [
        ("lookup_up", 2.5, 7),
        ("lookup_down", 2.5, 3),
        ("lookup_up", 2, 3),
        ("lookup_down", 4, 1),
        ("lookup", 1, 2),
        ("interpolate", 2.25, 4),
        ("interpolate", 3.5, 4),
    ],
)
def test_a_table_reads_alike_whether_its_keys_rise_or_fall(calc, rows, function, key, expected):
    assert calc(spec(rows, f"{function}(t.v, k)", key)).values["y"].si == expected


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        ([[1, 5], [3, 6], [3, 7], [4, 8]], "repeats a value or is out of order"),
        ([[4, 5], [3, 6], [3, 7], [1, 8]], "repeats a value or is out of order"),
        ([[1, 5], [3, 6], [2, 7], [4, 8]], "repeats a value or is out of order"),
        ([[4, 5], [2, 6], [3, 7], [1, 8]], "repeats a value or is out of order"),
        ([[1, 5], [3]], "has 1 values"),
        ([[1, 5], [3, 6, 7]], "has 3 values"),
        ([[3, 5], [4, 6]], "runs only from 3 to 4"),
        ([[1, 5], [2, 6]], "runs only from 1 to 2"),
    ],
)
def test_a_table_that_cannot_answer_is_refused(refused, rows, words):
    assert words in refused(spec(rows))


@pytest.mark.parametrize(("key", "value", "slope"), [(1, 2, 1), (2.5, 5, 4), (4, 1, -6)])
def test_a_sensitivity_takes_the_slope_between_the_rows_even_at_the_ends(calc, key, value, slope):
    record = calc(spec([[1, 2], [2, 3], [3, 7], [4, 1]], "interpolate(t.v, k)", key))
    assert record.sensitivity["y"]["k"] == pytest.approx(slope * key / value)
