import pytest

from calcreport.expression import parse_expression, to_text
from calcreport.expression.degree import Degree, degree_in, simplified

FORMULAS = {
    Degree.CONSTANT: ["2", "a*sin(b)", "a^b"],
    Degree.LINEAR: ["x", "-(x + a)", "a*x/b - y", "sum(x, a, y)", "if(a > 1, x, 2*y)"],
    Degree.RATIONAL: ["x*y", "a/x", "x^2", "x^3", "x^-1", "x^a", "a*x^2", "if(a > 1, x*x, 1)"],
    Degree.OTHER: [
        "x^0.5",
        "x^2.5",
        "a^x",
        "x^y",
        "abs(x)",
        "tan(x)",
        "sin(x)^2",
        "x*sin(x)",
        "if(x > 1, 1, 2)",
        "max(x, a)",
    ],
}


@pytest.mark.parametrize(
    ("text", "degree"), [(text, each) for each, texts in FORMULAS.items() for text in texts]
)
def test_the_degree_of_a_formula_in_its_unknowns(text, degree):
    assert degree_in(parse_expression(text), {"x", "y"}) is degree


@pytest.mark.parametrize(
    ("text", "plain"),
    [
        ("((x))", "x"),
        ("(if(a > 2, x, a > 0, (sum(x, y, a)), y))", "x + y + a"),
        ("if(a > 2, x, y)", "y"),
        ("max(x, y)", "max(x, y)"),
        ("tan(x)", "tan(x)"),
        ("sum(x, y, a, 2)", "x + y + a + 2"),
    ],
)
def test_brackets_sums_and_known_conditions_are_undone(text, plain):
    assert to_text(simplified(parse_expression(text), {"a": 1})) == plain
