import math
import random

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, holds, parse_condition, parse_expression, to_text

VALUES = {"a": 2.0, "b": 3.0, "c": 5.0, "E": 7.0, "lambda": 11.0}


@pytest.mark.parametrize(
    ("text", "value"),
    {
        "a + b*c": 17,
        "a - (b - c)": 4,
        "c/a*b": 7.5,
        "c/a/a": 1.25,
        "-b^2": -9,
        "(-b)^2": 9,
        "a^b^a": 512,
        "a**-1": 0.5,
        "E*lambda": 77,
        "log(8, a) + ln(exp(1)) + log10(100)": 6,
        "root(-8, 3)": -2,
        "round(2.5) + round(-0.125, 2)": 2.87,
        "ceil(0.3/0.1) + floor(0.3/0.1)": 6,
        "sin(30 deg)": 0.5,
        "atan2(1, 0)": math.pi / 2,
        "if(a < b and not b > c, 1, 1/0)": 1,
        "9.81 m/s2 * 2 [km]": 19620,
        "(" * 100 + "a" + ")" * 100: 2,
    }.items(),
    ids=lambda each: str(each)[:30],
)
def test_meaning(text, value):
    tree = parse_expression(text)
    assert evaluate(tree, VALUES) == pytest.approx(value)
    assert evaluate(parse_expression(to_text(tree)), VALUES) == pytest.approx(value)


def test_conditions():
    verdicts = [
        holds(parse_condition(text), VALUES) for text in ("a < b < c", "a < c < b", "6 in >= 152.4 mm")
    ]
    assert verdicts == [True, False, True]


@pytest.mark.parametrize(
    "text",
    [
        "log(a)",
        "a b",
        "2(a)",
        "(a",
        "a)",
        "a +",
        "",
        "sqrt(a, b)",
        "f(a)",
        "a[0]",
        "__import__('os')",
        "a; b",
    ],
)
def test_what_is_refused(text):
    with pytest.raises(CalcError):
        parse_expression(text)


def test_any_text_is_a_tree_or_a_refusal():
    pieces = [
        *"ab()[]+-*/^,.<>= 012e°%²−×'\"\\\n\0",
        "sqrt(",
        "if(",
        " m",
        " kg/m3",
        "pi",
        " and ",
        "1e999",
        "**",
    ]
    rng, parsed = random.Random(1), 0
    for _ in range(5000):
        try:
            tree = parse_expression("".join(rng.choices(pieces, k=rng.randint(1, 7))))
        except CalcError:
            continue
        assert to_text(parse_expression(to_text(tree))) == to_text(tree)
        parsed += 1
    assert parsed > 100
