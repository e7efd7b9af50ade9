import pytest

from calcreport.expression import evaluate, parse_expression
from calcreport.expression.compiler import Compiler
from calcreport.expression.hoisting import hoisted


def test_what_is_constant_is_worked_once_and_a_repeated_call_is_made_once():
    once, body = hoisted(("x",), ("y = f(a)*2*g(x)", "return y + g(x), g(y)"))
    assert once == ["once0 = f(a) * 2"]
    assert "".join(body).count("g(") == 2


@pytest.mark.parametrize(
    "text",
    [
        "exp(a)*x^2/3 + x^2*y - sqrt(y^2 + x^2)",
        "if(a > 0, sqrt(a)*x^2, ln(-a)) + x^2",
        "if(x > 1, (x - 1)^0.5, 0) + if(x > 1 and sqrt(x - 1) > 1, (x - 1)^0.5, y)",
    ],
)
@pytest.mark.parametrize("a", [-2.0, 3.0])
def test_a_loop_gives_the_bits_that_the_tree_gives(text, a):
    step, side = parse_expression("x*a + 0.1"), parse_expression(text)
    loop = Compiler([step, side]).loop(["x"], [("y", step)], [side, step])({"a": a})
    for x in (0.3, 1.7, 2.9):
        assert loop(x)[0] == evaluate(side, {"a": a, "x": x, "y": x * a + 0.1})


def test_a_constant_part_with_no_value_fails_at_each_call():
    side = parse_expression("x + sqrt(a)")
    loop = Compiler([side]).loop(["x"], [], [side, side])({"a": -1.0})
    with pytest.raises(ValueError, match=r"domain|nonnegative"):
        loop(1.0)


@pytest.mark.parametrize(
    ("lines", "once", "body"),
    [
        (["return a * x + 2"], [], ["return a * x + 2"]),
        (["return a * b * x - a / b"], ["once0 = a * b", "once1 = a / b"], ["return once0 * x - once1"]),
        # What was worked from a guess varies too.
        (["y = x + a", "return (y * a, f(a))"], ["once0 = f(a)"], ["y = x + a", "return (y * a, once0)"]),
        (
            ["return f(x, a * b) + g(x) + f(x, a * b)"],
            ["once0 = a * b"],
            ["return (made0 := f(x, once0)) + (made1 := g(x)) + made0"],
        ),
        # Only the test of a conditional is sure to be worked.
        (
            ["return f(a) if g(x) else g(x)"],
            [],
            ["return f(a) if (made0 := g(x)) else g(x)"],
        ),
        (["return x and f(a)"], [], ["return x and f(a)"]),
    ],
)
def test_what_is_moved_out_and_what_is_left(lines, once, body):
    assert hoisted(("x",), tuple(lines)) == (once, body)
