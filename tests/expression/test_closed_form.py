import math

import pytest
from scipy.integrate import quad

from calcreport.expression import closed_form as module
from calcreport.expression import evaluate, parse_expression, to_text
from calcreport.expression.closed_form import closed_form, polynomial_degree

VALUES = {"a": 1.3, "b": 2.9, "c": 0.7, "w": 5.1, "L": 3.7}


def closed(body, limits="0, L"):
    return closed_form(parse_expression(f"integral({body}, x, {limits})"))


@pytest.mark.parametrize(
    ("body", "limits", "text"),
    [
        ("w", "0, L", "w*L"),
        ("1", "0, L", "L"),
        ("-1", "0, L", "-L"),
        ("-1/2 - x", "0, L", "-(L/2) - L^2/2"),
        ("2*x", "0, L", "L^2"),
        ("w*x", "0, L", "w*L^2/2"),
        ("2*x^2", "0, L", "2*L^3/3"),
        ("x", "a, b", "(b^2 - a^2)/2"),
        ("1", "a, b", "(b - a)"),
        ("1", "a, 0", "-a"),
        ("1", "0 m, 2 m", "2 [m]"),
        ("x^2 - 2*x + 5", "0, L", "5*L - L^2 + L^3/3"),
        ("2*x - 3", "0, L", "-(3*L) + L^2"),
        ("w*w*x/(c*c*a)", "0, L", "w^2*L^2/(2*c^2*a)"),
        ("w*c/c", "0, L", "w*L"),
        ("(a + b)*x", "0, L", "(a + b)*L^2/2"),
        ("0.5*x", "0, L", "0.5*L^2/2"),
        ("998*x", "0, L", "499*L^2"),
        ("999*x/3", "0, L", "333*L^2/2"),
        ("1000*x", "0, L", "1000*L^2/2"),
        ("x*(4 m)", "0, L", "(4 [m])*L^2/2"),
        ("x^8", "0, L", "L^9/9"),
    ],
)
def test_it_is_written_as_one_would_on_paper(body, limits, text):
    assert to_text(closed(body, limits)) == text


@pytest.mark.parametrize(
    ("body", "function"),
    [
        ("w*x*(L - x)/2", lambda x: 5.1 * x * (3.7 - x) / 2),
        ("-(x - c)^3/w", lambda x: -((x - 0.7) ** 3) / 5.1),
        ("sin(c)*x^2 - x/c^2 - w", lambda x: math.sin(0.7) * x * x - x / 0.49 - 5.1),
        ("integral(t*x, t, 0, x)", lambda x: x**3 / 2),
        ("turns(x)", lambda x: x / math.tau),
    ],
)
def test_its_value_is_scipys(body, function):
    assert evaluate(closed(body, "a, b"), VALUES) == pytest.approx(quad(function, 1.3, 2.9)[0])


@pytest.mark.parametrize(
    "body",
    [
        "1/x", "w/(x + 1)", "x^0.5", "x^-1", "x^c", "2^x", "sin(x)", "x^9", "x^(2 %)", "x/0", "0", "x - x",
        "integral(sin(t), t, 0, x)", "(x + 1)^8*(x + 2)^2", "((x + a)^8)^8",
    ],
)  # fmt: skip
def test_what_is_no_short_polynomial_has_none(body):
    assert closed(body) is None


def test_ten_terms_are_the_most():
    assert len(closed("(x + 1)^8*(x + 2)").operands) == 10


@pytest.mark.parametrize("text", ["series(x, x, 1, 3)", "maximum(x, x, 0, 1)", "integral(x, x, 0, 0)"])
def test_only_an_integral_with_a_range_has_one(text):
    assert closed_form(parse_expression(text)) is None


@pytest.mark.parametrize(
    ("body", "is_expanded"),
    [
        # 10*10*5 products, and then one more.
        ("(x + 1)^5*(x + a)^5*(x + 1 + a + b + c)", True),
        ("x + (x + 1)^5*(x + a)^5*(x + 1 + a + b + c)", False),
        ("(x + a + b + c + w)^8", True),
        ("(x + a + b + c + w + L)^7", False),
        ("(x^5)^8", True),
        # Each constant counts as one term.
        ("(x + a)^5*(x + b)^5*(x + c)^3", False),
        ("(x^6)^8", False),
    ],
)
def test_sympy_is_not_asked_to_multiply_out_more_than_500_terms(monkeypatch, body, is_expanded):
    asked = []
    monkeypatch.setattr(module, "cached", lambda *arguments: asked.append(arguments) or b"[]")
    node = parse_expression(f"integral({body}, x, 0, 17)")
    closed_form.__wrapped__(node)
    assert bool(asked) is is_expanded


@pytest.mark.parametrize(
    ("body", "degree"),
    [
        ("sin(a)/b", 0), ("x", 1), ("-(x)", 1), ("x^3 + x - a", 3), ("a*x*x^2/b", 3), ("(x^2 + 1)^3", 6),
        ("integral(t^2*x^4, t, 0, 1)", 7), ("integral(t^2*x, t, 0, x^4)", 13),
        ("integral(t^3, t, x^2, x)", 8),
        *((each, math.inf) for each in ("1/x", "x^0.5", "x^a", "2^x", "sin(x)", "sin(x)^0", "x^(2 %)")),
        ("series(x, n, 1, 3)", math.inf), ("maximum(t*x, t, 0, 1)", math.inf),
    ],
)  # fmt: skip
def test_the_bound_on_a_degree(body, degree):
    node = parse_expression(f"integral({body}, x, 0, 1)")
    assert polynomial_degree(node.body, node.variable) == degree
