"""A check with a margin to spare is not worked again, so a margin above zero must mean that it is met."""

import itertools
import random

from calcreport.engine.checking.margins import slack
from calcreport.expression import parse_condition


def condition(chance, depth):
    if depth and (kind := chance.choice(["and", "or", "not"])):
        left, right = (condition(chance, chance.randrange(depth)) for _ in range(2))
        return f"not ({left})" if kind == "not" else f"({left}) {kind} ({right})"
    if chance.random() < 0.3:
        return f"0 {chance.choice(['<', '<='])} x {chance.choice(['<', '<='])} y"
    return f"{chance.choice('xy')} {chance.choice(['<', '<=', '>', '>=', '==', '!='])} {chance.choice('01y')}"


def test_the_sign_of_a_margin_is_the_verdict():
    chance, seen = random.Random(0), set()
    for text in [condition(chance, 3) for _ in range(150)]:
        parsed = parse_condition(text)
        for x, y in itertools.product([-1.0, 0.0, 0.5, 1.0, 2.0], repeat=2):
            if (found := slack(parsed, {"x": x, "y": y})) and found.distance:
                seen.add(met := eval(text, {"x": x, "y": y}))
                assert (found.distance > 0) == met, (text, x, y)
    assert seen == {True, False}


def test_at_the_limit_the_sign_decides(calc):
    checks = calc("inputs: {x: 5}\nchecks: [x < 5, x <= 5, x < 5.5, x < 4.5, x == 5]").checks
    assert [check.verdict for check in checks] == ["not_met", "met", "met", "not_met", "met"]
