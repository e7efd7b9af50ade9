import pytest

from calcreport.engine.checking.margins import inequalities, slack
from calcreport.expression import parse_condition, to_text

VALUES = {"x": 4.0, "y": 90.0, "z": -4.0}


@pytest.mark.parametrize(
    ("condition", "subject", "distance", "fraction"),
    [
        ("x <= 5", "x", 1, 0.2),
        ("x > 5", "x", -1, -0.2),
        ("5 > x", "x", 1, 0.2),
        ("2*2.5 <= x", "x", -1, -0.2),
        ("z >= -5", "z", 1, 0.2),
        ("x < y", "x", 86, 86 / 90),
        ("x > 0", "x", 4, None),
        ("x <= 4.00000000000001", "x", 0, 0),
        ("1 <= x <= 5", "x", 1, 0.2),
        ("3.2 <= x <= 50", "x", 0.8, 0.25),
        ("50 >= x >= 3.2", "x", 0.8, 0.25),
        ("z < x < y", "x", 86, 86 / 90),
        ("x <= 5 and y <= 100", "y", 10, 0.1),
        ("x <= 5 or y <= 100", "x", 1, 0.2),
        ("x <= 2 and y <= 100", "x", -2, -1),
        ("x <= 2 or y <= 80", "y", -10, -0.125),
        ("x > 0 and y <= 100", "y", 10, 0.1),
        ("x < 0 and y <= 80", "x", -4, None),
        ("not x > 5", "x", 1, 0.2),
        ("not (x <= 5 and y <= 100)", "y", -10, -0.1),
        ("not (x > 5 or y > 100)", "y", 10, 0.1),
        ("(x <= 2 or y <= 100) and x <= 5", "y", 10, 0.1),
    ],
)
def test_the_margin_is_that_of_the_part_that_decides(condition, subject, distance, fraction):
    found = slack(parse_condition(condition), VALUES)
    assert to_text(found.subject) == subject
    assert (found.distance, found.fraction) == pytest.approx((distance, fraction))
    assert (found.distance == 0) is (distance == 0)


@pytest.mark.parametrize("condition", ["x == 4", "x != 5", "not x == 5", "x == 4 and y < 100", "1 < x == 4"])
def test_an_equality_has_no_margin(condition):
    assert slack(parse_condition(condition), VALUES) is None


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("1 < x <= 5 and (y >= x)", ["x > 1", "x <= 5", "y >= x"]),
        ("x < 5 or y < 5", []),
        ("not x < 5", []),
        ("x == 4 and 5 > y", ["y < 5"]),
    ],
)
def test_the_inequalities_that_must_all_hold(condition, expected):
    found = inequalities(parse_condition(condition))
    assert [f"{to_text(subject)} {sign} {to_text(limit)}" for subject, sign, limit in found] == expected


@pytest.mark.parametrize(
    ("sign", "verdict"), [("<", "not_met"), ("<=", "met"), (">", "not_met"), (">=", "met")]
)
def test_at_its_limit_a_check_has_no_margin_left(calc, sign, verdict):
    (check,) = calc(f"inputs: {{a: 6 in}}\nsteps: [x = a]\nchecks: [x {sign} 152.4 mm]").checks
    assert (check.verdict, check.margin) == (verdict, 0)


@pytest.mark.parametrize(
    ("condition", "subject"),
    [
        # A limit of zero ranks as a margin of 100 %, met or missed, and as none at the limit itself.
        ("x > 0 and y > 46", "y"),
        ("x > 0 and y > 44", "x"),
        ("x < 0 and y < 46", "x"),
        ("x < 0 and y < 44", "y"),
        ("y > 89 and x + z >= 0", "x + z"),
        ("y > 91 and x + z >= 0", "y"),
    ],
)
def test_a_limit_of_zero_is_ranked_among_the_others(condition, subject):
    assert to_text(slack(parse_condition(condition), VALUES).subject) == subject


@pytest.mark.parametrize(
    ("condition", "expected"),
    [
        ("z < x < y", "x > z, x < y"),
        ("z < 1 < x < y", "1 > z, x > 1, x < y"),
        ("2*x < y", "2*x < y"),
        ("w < z < x < y", "z > w, x > z, x < y"),
    ],
)
def test_each_inner_value_of_a_chain_is_a_subject(condition, expected):
    found = inequalities(parse_condition(condition))
    assert (
        ", ".join(f"{to_text(subject)} {sign} {to_text(limit)}" for subject, sign, limit in found) == expected
    )
