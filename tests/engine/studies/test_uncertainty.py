import math

import pytest

from calcreport.engine.studies import uncertainty


def spec(steps, checks=(), **inputs):
    """Each input is a value and its uncertainty."""
    given = {name: {"value": value, "uncertainty": spread} for name, (value, spread) in inputs.items()}
    return f"inputs: {given}\nsteps: {list(steps)}\nchecks: {list(checks)}\n"


def doubts(record):
    return [flag.message for flag in record.flags if (flag.id, flag.level) == ("uncertainty", "warn")]


@pytest.mark.parametrize(
    ("formula", "spread", "other"),
    [
        ("max(a, b)", 2.9, "12.90"),
        ("max(1, b, a)", 2.9, "12.90"),
        ("min(a, b + 0.2)", 2.9, "7.100"),
        ("if(b > 11, 50, a)", 40, "50.00"),
        ("if(b < 0, 0, if(b > 11, 50, a))", 40, "50.00"),
        ("if(a > 0 and not 0 < b < 11, 50, a)", 40, "50.00"),
        ("abs(b - 9.9)", 3, "3.000"),
    ],
)
def test_a_branch_that_is_not_taken_may_govern(calc, as_1_0, formula, spread, other):
    text = spec([f"y = {formula}", "z = 2*y"], a=(10, 0.001), b=(9.9, 3))
    record = calc(text)
    assert (record.values["y"].uncertainty, record.values["z"].uncertainty) == pytest.approx(
        (spread, 2 * spread)
    )
    assert f"y may then be {other}" in doubts(record)[0]
    assert record.budgets[0].contributions[0].name == "b"
    assert sum(each.share for each in record.budgets[0].contributions) == pytest.approx(1)
    assert as_1_0(text).values["y"].uncertainty <= 0.0011


@pytest.mark.parametrize(
    ("formula", "spread"),
    [
        ("max(a, b - 3)", 0.1),
        ("min(a, b)", 3),
        ("abs(b)", 3),
        ("abs(b - 9)", 3),
        ("if(b > 13, 50, a)", 0.1),
        ("if(a > 0, a, max(a, b))", 0.1),
        ("if(a > 0, a, if(b > 11, 50, a))", 0.1),
        ("max(b, b - 0.001)", 3),
    ],
)
def test_a_branch_that_is_out_of_reach_or_moves_less_changes_nothing(calc, formula, spread):
    record = calc(spec([f"y = {formula}", "z = a*b^3"], a=(10, 0.1), b=(9.9, 3)))
    assert record.values["y"].uncertainty == pytest.approx(spread)
    assert record.values["z"].uncertainty == pytest.approx(math.hypot(0.1 * 9.9**3, 10 * 3 * 9.9**2 * 3))
    assert doubts(record) == []


def test_other_inputs_still_add_to_it(calc):
    record = calc(spec(["y = max(10, b) + c"], b=(9, 4), c=(1, 4)))
    assert record.values["y"].uncertainty == pytest.approx(5)


def test_a_branch_is_followed_through_an_iteration_and_in_a_case(calc):
    record = calc(spec(["x^3 + x = max(2, b)"], b=(-20, 9)) + "cases: {near: {b: 1}}")
    assert record.values["x"].uncertainty == 0
    assert record.cases[0].values["x"].uncertainty == pytest.approx(1)
    assert [flag.case for flag in record.flags] == ["near"]


def test_a_branch_with_no_solution_or_beyond_the_limit_is_said_to_be_left_out(calc, monkeypatch):
    (message,) = doubts(calc(spec(["y = if(b > 0, b, sqrt(b))"], b=(1, 2))))
    assert "leaves that out" in message
    monkeypatch.setattr(uncertainty, "_MOST_OTHER_BRANCHES", 1)
    first, second = doubts(calc(spec(["y = max(2, a)", "z = max(2, b)"], a=(1, 2), b=(1, 2))))
    assert ("y may then be 3.000" in first, "leaves that out" in second) == (True, True)


@pytest.mark.parametrize(
    ("check", "warns"),
    [
        ("y <= 11", True),
        ("y <= 13", False),
        ("y >= 9", False),
        ("max(a, b) <= 11", True),
        ("abs(b - 9.9) <= 2", True),
        ("abs(b - 9.9) <= 4", False),
        ("a <= if(b > 11, 5, 20)", True),
    ],
)
def test_a_check_is_doubted_where_the_other_branch_would_break_it(calc, check, warns):
    record = calc(spec(["y = max(a, b)"], [check], a=(10, 0.1), b=(9.9, 3)))
    assert any("check_1" in message for message in doubts(record)) is warns


@pytest.mark.parametrize(
    ("check", "parts"),
    [
        ("n <= 5.1 and m <= 10", ["m ≤ 10"]),
        ("n <= 5.0005 and m <= 10", ["n ≤ 5.0005", "m ≤ 10"]),
        ("n <= 5.1 and m <= 13", []),
        ("n <= 5.1 or m <= 10", []),
        ("n <= 4.9 or m <= 100 and m >= 5", ["m ≥ 5"]),
        ("n <= 5.0005 or m <= 10", ["n ≤ 5.0005", "m ≤ 10"]),
        ("m <= 10 or sqrt(-n) > 0", ["m ≤ 10"]),
        ("not m > 10", ["m > 10"]),
        ("not (n > 5.1 or m > 10)", ["m > 10"]),
        ("not (n > 5.1 and m > 10)", []),
        ("not (n < 5.1 and m > 10)", ["m > 10"]),
        ("4.9 <= n <= m", ["n ≤ m"]),
        ("not 1 < m < 7", ["m < 7"]),
        ("n <= 5.1 and m != 9", ["m ≠ 9"]),
    ],
)
def test_every_part_of_a_condition_is_held_to_its_own_uncertainty(calc, check, parts):
    record = calc(spec(["s = n + m"], [check], n=(5, 0.001), m=(8, 4)))
    assert [message.partition(", but ")[2].partition(" is decided")[0] for message in doubts(record)] == parts


def test_a_plain_check_gives_its_distance_and_its_uncertainty(calc):
    (message,) = doubts(calc(spec(["s = n + m"], ["s <= 17"], n=(5, 3), m=(8, 4))))
    assert message == "s ≤ 17 (check_1) is met by 4.0, less than its uncertainty of ±5.0."


@pytest.mark.parametrize("check", ["m <= 7", {"check": "m <= 10", "level": "note"}])
def test_a_broken_check_and_a_note_are_not_doubted(calc, check):
    assert doubts(calc(spec(["s = 2*m"], [check], m=(8, 4)))) == []


def test_a_calc_signed_with_1_0_doubts_only_the_part_with_the_least_margin(as_1_0):
    assert doubts(as_1_0(spec(["s = n + m"], ["n <= 5.1 and m <= 10"], n=(5, 0.001), m=(8, 4)))) == []
    (message,) = doubts(as_1_0(spec(["s = n + m"], ["n <= 50 and m <= 10"], n=(5, 0.001), m=(8, 4))))
    assert "is met by 2.0" in message


def test_a_result_with_no_slope_says_so(calc):
    assert "y cannot be found: there is no slope" in doubts(calc(spec(["y = sqrt(a)"], a=(0, 1))))[0]
