import pytest

from calcreport.expression import evaluate, holds, parse_condition, parse_expression
from calcreport.expression.arithmetic import Undefined


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("7/2*3/5", 2.1),
        ("7 - 2 + 3", 8),
        ("-(2)^3", -8),
        ("0^0", 1),
        ("0^0.5", 0),
        ("2^-1", 0.5),
        ("(-2)^-1", -0.5),
    ],
)
def test_arithmetic(text, value):
    assert evaluate(parse_expression(text), {}) == pytest.approx(value)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("1/0", "divides by zero"), ("0^-0.5", "divides by zero"), ("0^-2", "divides by zero"),
        ("(-8)^0.5", "negative number to a fractional power"), ("10^999", "too large"),
        ("1e308*10", "too large"),
        ("1e308 + 1e308", "too large"), ("exp(999)", "too large"), ("sqrt(-1)", "square root"),
    ],
)  # fmt: skip
def test_why_there_is_no_value(text, words):
    with pytest.raises(Undefined, match=words):
        evaluate(parse_expression(text), {})


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("1 < 2 <= 2", True), ("1 < 3 < 2", False), ("1 < 2 and 2 < 1", False), ("2 < 1 or 1 < 2", True),
        ("not (1 < 2)", False), ("1 < 2 or 1/0 > 1", True), ("2 < 1 and 1/0 > 1", False),
    ],
)  # fmt: skip
def test_a_condition_is_worked_only_as_far_as_it_must_be(text, verdict):
    assert holds(parse_condition(text), {}) is verdict


def test_a_running_variable_has_a_value_only_within_its_range():
    node = parse_expression("integral(2*x, x, 0, 1)")
    assert evaluate(node.body, {node.variable.key: 3}) == 6
    with pytest.raises(Undefined, match="changes along its range"):
        evaluate(node.body, {})
