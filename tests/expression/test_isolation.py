"""Rearranging gives the one answer that there is, and declines where there may be several."""

import random

import pytest

from calcreport.expression import evaluate, parse_expression, parse_relation, to_text
from calcreport.expression.isolation import constant_value, isolate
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


@pytest.mark.parametrize(
    ("equation", "text"),
    [
        ("y = x + a - b", "y - a + b"), ("y - c = a - x", "a - y + c"), ("a + x = 0", "-a"),
        ("0 = a - x", "a"),
        ("x + 0 = 0", "0"), ("-x = a - b", "-a + b"), ("-x = -a", "a"), ("x - a = -b", "-b + a"),
        ("y = a*x/b", "y*b/a"), ("y/c = a/x", "a*c/y"), ("x/a = y", "y*a"), ("1 = a*x", "1/a"),
        ("y = a*x*2*pi", "y/(2*pi*a)"), ("y = x/(a/(b*4))", "y*a/(4*b)"), ("y = x/a/b/4", "4*y*a*b"),
        ("1 = x*1", "1"), ("y = a^x", "ln(y)/ln(a)"), ("y = x^3", "root(y, 3)"),
        ("(y) = x^(5)", "root(y, 5)"),
        ("y = x^-3", "root(1/y, 3)"), ("y = x^-1", "root(1/y, 1)"), ("y = x^1.5", "y^(1/1.5)"),
        ("y = x^2.5", "y^(1/2.5)"), ("y = x^(2/3)", "y^(3/2)"), ("y = x^-0.5", "y^(1/(-0.5))"),
        ("y = x^-1.5", "y^(1/(-1.5))"), ("y = x^1", "y^(1)"), ("y = root(x, n)", "y^n"),
    ],
)  # fmt: skip
def test_the_rearranged_line_keeps_the_authors_order(equation, text):
    assert rearranged(equation) == text


@pytest.mark.parametrize(
    ("power", "text"),
    [("4", "root(y, 4)"), ("-2", "y^(1/(-2))"), ("n", "y^(1/n)"), ("(a/b)", "y^(b/a)"), ("6", "root(y, 6)")],
)
def test_a_power_that_may_be_even_is_undone_only_on_a_positive_base(power, text):
    equation = f"y = x^{power}"
    assert (rearranged(equation), rearranged(equation, "x")) == (None, text)
    relation = parse_relation(equation)
    assert to_text(isolate(relation, "x", set(), {relation.right}).formula) == text


@pytest.mark.parametrize(
    ("term", "is_never_negative"),
    [
        *((each, True) for each in ("0", "0.5", "pi", "a", "a^b", "(a + 2)/a", "abs(b)", "5 °C")),
        *((each, False) for each in ("b", "-0.5", "b^3", "(a - 2)", "a*b", "sin(a)", "-a", "(-5 m)")),
    ],
)
def test_which_bases_cannot_be_negative(term, is_never_negative):
    assert (rearranged(f"y = (x + {term})^2", "x", "a") is not None) is is_never_negative


@pytest.mark.parametrize(
    ("equation", "flags"),
    [
        ("x = a*b", (False, False)), ("a*b = (x)", (False, False)), ("y = -(x + a)", (True, False)),
        ("y = a*x", (True, True)), ("y = sqrt(x + a)", (True, True)), ("y = sqrt(a*x) + a", (True, True)),
    ],
)  # fmt: skip
def test_whether_it_was_rearranged_and_needs_verifying(equation, flags):
    isolated = isolate(parse_relation(equation), "x", set())
    assert (isolated.rearranged, isolated.needs_verifying) == flags


@pytest.mark.parametrize("equation", ["x = 2*x - 1", "y = a", "y = x + x", "y = integral(t*x, t, 0, 1)"])
def test_a_symbol_must_stand_once_and_outside_any_range(equation):
    assert rearranged(equation) is None


@pytest.mark.parametrize("name", ["a_1", "m_1", "z_1"])
def test_any_symbol_of_an_equation_can_be_isolated(name):
    values = {"a_1": 2.0, "m_1": 6.0, "z_1": 3.0}
    formula = isolate(parse_relation("m_1 = a_1*z_1"), name, set()).formula
    assert (
        evaluate(formula, {other: value for other, value in values.items() if other != name}) == values[name]
    )


@pytest.mark.parametrize(("text", "value"), [("2*(3 m)", 6), ("0", 0), ("2*a", None), ("1/0", None)])
def test_a_constant_holds_no_symbol_and_has_a_value(text, value):
    assert constant_value(parse_expression(text)) == value
