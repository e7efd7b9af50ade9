"""Rearranging gives the one answer that there is, and declines where there may be several."""

import random

import pytest

from calcreport.expression import evaluate, parse_expression, parse_relation, to_text
from calcreport.expression.isolation import isolate
from calcreport.expression.tree import Relation, Symbol


def rearranged(equation, *never_negative):
    isolated = isolate(parse_relation(equation), "x", set(never_negative))
    return isolated and to_text(isolated.formula)


@pytest.mark.parametrize(
    "equation",
    [
        "x^2 = 4", "x^-2 = 4", "x^n = 4", "(x - a)^2 = 4", "(-x)^2 = 4", "(x*b)^4 = 4", "abs(x) = 4",
        "sin(x) = 0.5", "cosh(x) = 2", "max(x, 1) = 2", "ceil(x) = 2", "root(8, x) = 2", "log(8, x) = 3",
        "x*x = 4", "if(x > 1, 1, 2) = 1",
    ],
)  # fmt: skip
def test_where_there_may_be_several_answers_none_is_picked(equation):
    assert rearranged(equation, "a") is None


def test_an_even_power_has_one_root_only_where_its_base_cannot_be_negative(calc, refused):
    assert rearranged("x^2 = 4", "x") == "sqrt(4)"
    assert rearranged("(2*pi*x + a)^4 = c", "x", "a") == "(root(c, 4) - a)/(2*pi)"
    assert rearranged("(x - a)^2 = 4", "x", "a") is None
    assert rearranged("exp(x)^2 = 4") == "ln(sqrt(4))"
    assert "range" in refused("steps: [x^2 = 4]")
    assert calc("symbols: {x: {range: [-9, 0]}}\nsteps: [x^2 = 4]").values["x"].si == pytest.approx(-2)


@pytest.mark.parametrize(("power", "result"), [("3", -8), ("-3", -1 / 8), ("-1", -1 / 2), ("5", -32)])
def test_an_odd_power_keeps_its_sign(power, result):
    formula = isolate(parse_relation(f"x^{power} = y"), "x", set()).formula
    assert evaluate(formula, {"y": result}) == pytest.approx(-2)


# Each is one to one on positive numbers, and keeps them positive.
LAYERS = [
    "({} + a)", "(a*{}/b)", "(a/{})", "(a + 1/(b + {}))", "(-(-a - {}))", "{}^1.3", "{}^-2", "{}^3",
    "a^atan({})", "sqrt({})", "cbrt({})", "root({}, b)", "ln(1 + {})", "log10(1 + {})", "log(1 + {}, a)",
    "exp(-atan({}))", "asin(1/(1 + {}))", "acos(1/(1 + {}))", "turns({})", "angular({})",
]  # fmt: skip


def test_a_planted_value_is_found_again_through_any_layers():
    chance, tried = random.Random(12), 0
    for _ in range(300):
        text = "x"
        for layer in chance.sample(LAYERS, 3):
            text = layer.format(f"({text})")
        side, values = parse_expression(text), {name: chance.uniform(1.1, 2) for name in "xab"}
        if isolated := isolate(Relation(Symbol("y"), side), "x", {"x", "a", "b"}):
            known = {"a": values["a"], "b": values["b"], "y": evaluate(side, values)}
            assert evaluate(isolated.formula, known) == pytest.approx(values["x"], rel=1e-8), text
            tried += 1
    assert tried > 270
