"""Formulas at and beyond the limits of size, which are worked another way or are refused."""

import math

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, parse_expression
from calcreport.expression.compiler import Compiler
from calcreport.expression.sympy_form import sympy_form

DEEP = "sin(2*" * 70 + "x" + ")/2" * 70
LONG = " + ".join(f"x^2/{n}" for n in range(1, 701))


def by_python(text, x):
    """The value and the slope."""
    if text is LONG:
        total = math.fsum(1 / n for n in range(1, 701))
        return x * x * total, 2 * x * total
    slope = 1
    for _ in range(70):
        x, slope = math.sin(2 * x) / 2, slope * math.cos(2 * x)
    return x, slope


@pytest.mark.parametrize("text", [DEEP, LONG], ids=["deep", "long"])
@pytest.mark.parametrize("x", [0.0, -0.3, 2e-5])
def test_a_formula_too_large_to_compile_has_its_value_and_slope(text, x):
    formula = parse_expression(text)
    compiler = Compiler([formula])
    found = compiler.evaluator(formula)({"x": x}), compiler.gradients([formula])[0]["x"]({"x": x})
    assert found == pytest.approx(by_python(text, x), rel=1e-7)


@pytest.mark.parametrize(("opening", "closing"), [("(", ")"), ("-", ""), ("abs(", ")"), ("1^", "")])
def test_nesting_is_limited_but_length_is_not(opening, closing):
    def nested(depth):
        return f"{opening * depth}1{closing * depth}"

    assert evaluate(parse_expression(f"{nested(100)} + {nested(100)}"), {}) == 2
    with pytest.raises(CalcError, match="deeper than 100"):
        parse_expression(nested(101))


def test_only_small_whole_numbers_are_exact_in_sympy():
    """It works out their powers in full, however long that takes."""
    kinds = [sympy_form(parse_expression(text)).is_Integer for text in ("10000", "10001", "2.5")]
    assert kinds == [True, False, False]
