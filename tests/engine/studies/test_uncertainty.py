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


@pytest.mark.parametrize(
    ("effects", "change", "widened"),
    [
        # Along (0.6, 0.8), the effects (5, 2.5) foretell a change of 5.
        ({"a": 5, "b": 2.5, "c": 7}, 15, {"a": 11, "b": 10.5, "c": 7}),
        ({"a": 5, "b": 2.5}, -7.5, {"a": -2.5, "b": -7.5}),
        ({"a": 5, "b": 2.5}, 4, {"a": 5, "b": 2.5}),
        ({"a": 5, "b": 2.5}, -5, {"a": 5, "b": 2.5}),
        ({"a": -5}, 2, {"a": -5}),
        ({"a": 5}, 8, {"a": 8, "b": 4}),
    ],
)
def test_a_larger_true_change_replaces_the_linear_one_in_its_own_direction(effects, change, widened):
    assert uncertainty._widened(effects, {"a": 0.6, "b": 0.8}, change) == pytest.approx(widened)


def test_a_budget_gives_each_inputs_effect_and_share_with_the_largest_first(calc):
    inputs = {"a": ("10 m", "123 mm"), "b": ("20 m", "0.4 m"), "c": ("1 m", "1e-12 m")}
    record = calc(spec(["y = 2*a - 3*b + c"], **inputs))
    (budget,), total = record.budgets, math.hypot(0.246, 1.2)
    assert (budget.relative, record.values["y"].shown_uncertainty.digits) == (
        pytest.approx(total / 39),
        "1.2",
    )
    assert [(c.name, c.input_uncertainty.digits, c.effect.digits, c.share) for c in budget.contributions] == [
        ("b", "0.40", "1.2", pytest.approx((1.2 / total) ** 2)),
        ("a", "0.12", "0.25", pytest.approx((0.246 / total) ** 2)),
    ]


@pytest.mark.parametrize("size", [1e-4, 3e4])
@pytest.mark.parametrize(("part", "listed"), [(0.8e-9, ["a"]), (1.2e-9, ["a", "b"])])
def test_an_effect_that_is_only_rounding_is_left_out_of_a_budget(calc, size, part, listed):
    (budget,) = calc(spec(["y = a + b"], a=(1, size), b=(1, part * size))).budgets
    assert [each.name for each in budget.contributions] == listed


@pytest.mark.parametrize("size", [-1e-4, 3e4])
@pytest.mark.parametrize(("part", "is_shown"), [(0.8e-12, False), (1.2e-12, True)])
def test_an_uncertainty_that_is_only_rounding_is_not_shown(calc, size, part, is_shown):
    value = calc(spec(["y = 2*a"], a=(size, part * abs(size)))).values["y"]
    assert (value.shown_uncertainty is not None) is is_shown


def test_what_is_certain_has_no_budget_and_what_is_zero_no_relative_uncertainty(calc):
    text = "inputs: {a: {value: 2, uncertainty: 0.5}, b: 2}\nsteps: [y = a - b, z = 2*b]\nfind: [y, z]"
    record = calc(text)
    assert [(each.name, each.relative) for each in record.budgets] == [("y", None)]
    assert [record.values[name].uncertainty for name in "abyz"] == [0.5, None, 0.5, 0]
    assert record.values["z"].shown_uncertainty is None


@pytest.mark.parametrize("size", [1e-3, 2e3])
@pytest.mark.parametrize(("other", "is_flagged"), [(1.2, False), (1.3, True), (-1.3, True)])
def test_a_branch_is_flagged_where_it_widens_by_a_quarter(calc, size, other, is_flagged):
    record = calc(spec([f"y = if(a > {1.5 * size}, {(1 + other) * size}, a)"], a=(size, size)))
    assert record.values["y"].uncertainty == pytest.approx(abs(other) * size)
    assert len(doubts(record)) == is_flagged


@pytest.mark.parametrize("size", [-1e-3, 2e3])
@pytest.mark.parametrize(("part", "is_flagged"), [(0.8e-9, False), (1.2e-9, True)])
def test_a_branch_that_differs_only_by_rounding_is_not_flagged(calc, size, part, is_flagged):
    record = calc(spec([f"y = if(a > 1.5, {size * (1 + part)}, {size})"], a=(1, 1)))
    assert len(doubts(record)) == is_flagged


@pytest.mark.parametrize("size", [1e-3, 50])
@pytest.mark.parametrize(
    ("a", "spread"), [(-1.1, 0), (-0.9, 7), (-1e-7, 7), (0, 7), (1e-7, 7), (0.9, 7), (1.1, 0)]
)
def test_a_switch_is_tried_from_either_side_while_it_is_within_the_uncertainty(calc, size, a, spread):
    record = calc(spec(["y = if(a > 0, 9, 2)"], a=(a * size, size)))
    assert record.values["y"].uncertainty == spread


@pytest.mark.parametrize("size", [1e-3, 50])
@pytest.mark.parametrize(("a", "spread"), [(0, 8), (1e-10, 8), (1e-8, 3), (0.5, 1.5)])
def test_only_on_the_switch_itself_are_both_ways_tried(calc, size, a, spread):
    # Upwards the curve steepens beyond its slope, which first order leaves out.
    record = calc(spec([f"y = 3*min(a/{size}, 0) + 8*(max(a, 0)/{size})^9"], a=(a * size, size)))
    assert record.values["y"].uncertainty == pytest.approx(spread, rel=0.03)


def test_several_inputs_move_together_to_the_nearest_switch(calc):
    record = calc(spec(["y = max(a - b, 0)"], a=(1, 3), b=(2, 4)))
    assert record.values["y"].uncertainty == pytest.approx(4)
    assert [each.share for each in record.budgets[0].contributions] == pytest.approx([0.64, 0.36])


def test_a_checks_uncertainty_is_found_through_its_formula(calc):
    (message,) = doubts(calc(spec(["s = 2*n"], ["s*m^2 <= 400"], n=(5, 1), m=(6, 0.5))))
    # The effects are 2*36*1 and 10*2*6*0.5.
    assert message.endswith(f"is met by 40, less than its uncertainty of ±{math.hypot(72, 60):.0f}.")


@pytest.mark.parametrize("limit", [1e-3, 4e4])
@pytest.mark.parametrize(("part", "is_doubted"), [(0, False), (0.8e-7, False), (1.2e-7, True)])
def test_a_check_at_its_limit_is_not_doubted_for_mere_rounding(calc, limit, part, is_doubted):
    record = calc(spec(["s = 2*m"], [f"n <= {limit}"], n=(limit, part * limit), m=(1, 1)))
    assert len(doubts(record)) == is_doubted


@pytest.mark.parametrize("size", [1e-3, 1, 300])
@pytest.mark.parametrize(("check", "within"), [("y <= 16", []), ("y <= 12", [2.9]), ("y >= 9.95", [0.1])])
def test_a_doubt_counts_the_other_branch_only_where_it_nears_the_limit(calc, size, check, within):
    inputs = {"a": (10 * size, 0.1 * size), "b": (9.9 * size, 3 * size)}
    record = calc(spec(["y = max(a, b)"], [f"{check}*{size}"], **inputs))
    found = [float(each.partition("±")[2].rstrip(".")) for each in doubts(record) if "check_1" in each]
    assert found == pytest.approx([each * size for each in within], rel=0.02)


@pytest.mark.parametrize(("limit", "is_doubted"), [(6, True), (4, True), (8, False)])
def test_a_block_whose_condition_is_uncertain_says_so_once(calc, limit, is_doubted):
    block = {"if": f"a < {limit} and a < {limit}.5", "then": ["y = 2*a"], "else": ["y = 3*a"]}
    found = doubts(calc(spec([block], a=(5, 2))))
    assert [each.partition(" is decided by ")[2][:39] for each in found] == [
        "1.0, less than its uncertainty of ±2.0."
    ] * is_doubted


def test_at_most_six_results_with_no_slope_are_named(calc):
    record = calc(spec(["y0 = sqrt(a)", *(f"y{n + 1} = 2*y{n}" for n in range(7))], a=(0, 1)))
    assert "of y0, y1, y2, y3, y4 and y5 cannot be found" in doubts(record)[0]
    assert (record.values["y7"].uncertainty, record.budgets) == (None, ())


def of_checks(record):
    return [each for each in doubts(record) if "(check_" in each]


@pytest.mark.parametrize("size", [0.01, 1, 100])
@pytest.mark.parametrize(
    ("way", "check", "is_doubted"),
    [(1, "y <= 4.5", True), (1, "y >= -4.5", False), (-1, "y >= -4.5", True), (-1, "y <= 4.5", False)],
)
def test_a_branch_that_only_nears_the_limit_adds_to_the_other_inputs(calc, size, way, check, is_doubted):
    # The branch moves y by 3 and c by 4, which make 5.
    inputs = {"b": (-size, 4 * size), "c": (0, 4 * size)}
    record = calc(spec([f"y = {way}*max(0, b) + c"], [f"{check}*{size}"], **inputs))
    assert len(of_checks(record)) == is_doubted


@pytest.mark.parametrize(
    ("check", "is_doubted"), [("y <= 10", True), ("not y > 10", True), ("y >= 10", False)]
)
def test_at_its_very_limit_a_check_is_doubted_only_if_the_branch_turns_it(calc, check, is_doubted):
    assert len(of_checks(calc(spec(["y = max(10, b)"], [check], b=(9, 4))))) == is_doubted


def test_a_check_takes_the_slope_at_its_value_and_none_at_the_edge_of_a_domain(calc):
    record = calc(spec(["s = n + m"], ["n^3 <= 2", "sqrt(m) <= 0.5"], n=(1, 0.5), m=(0, 1)))
    assert of_checks(record) == ["n^3 ≤ 2 (check_1) is met by 1.0, less than its uncertainty of ±1.5."]


def test_a_check_that_is_passed_over_does_not_hide_the_next(calc):
    checks = ["m <= 7", {"check": "m <= 9", "level": "note"}, {"check": "m <= 10", "level": "warn"}]
    (message,) = doubts(calc(spec(["s = 2*m"], checks, m=(8, 4))))
    assert message.startswith("m ≤ 10 (check_3) is met by 2.0")


def test_the_calc_is_solved_on_at_most_thirty_other_branches_and_each_flags_one_result(calc):
    inputs = {f"a{n}": (1, 2) for n in range(32)}
    found = doubts(calc(spec([*(f"y{n} = max(2, a{n})" for n in range(32)), "z = 2*y0"], **inputs)))
    assert ["leaves that out" in each for each in found] == [False] * 30 + [True] * 2


@pytest.mark.parametrize(
    ("steps", "checks"),
    [
        (["z = max(t, b)"], []),
        (["b = max(b, 1)"], []),
        ([], [{"check": "max(b, 1) < 9", "required": True}]),
    ],
)
def test_a_switch_that_gives_no_result_is_not_tried(calc, steps, checks):
    # Beyond the switch, y would have no value.
    method = f"title: M\nsteps: {['y = sqrt(b - 1.5)', *steps]}\nfind: [y]\nchecks: {checks}"
    record = calc("method: m.yaml\ninputs: {b: {value: 2, uncertainty: 2}}\nfind: y", {"m.yaml": method})
    assert doubts(record) == []


def test_a_switch_within_a_check_alone_is_tried(calc):
    (message,) = doubts(calc(spec(["s = 2*b"], ["max(10, b) <= 11"], b=(9, 4))))
    assert message.endswith("is met by 1.0, less than its uncertainty of ±3.0.")
