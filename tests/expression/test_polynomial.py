import pytest

from calcreport.expression import parse_expression, parse_relation
from calcreport.expression.polynomial import NotPolynomial, is_rational, polynomial_lines


def test_the_lines_hold_places_for_unknowns_and_floats_for_the_rest():
    sequence = [("u", parse_expression("-x^n/a"))]
    lines = polynomial_lines("x", sequence, parse_relation("u + x = a^0.5"), {"a": 4, "n": 3})
    assert lines == (("*", "*/", ("+", "-", ("^", 3, 0)), 4.0), ("+", "+-", ("+", "++", 1, 0), 2.0))
    with pytest.raises(NotPolynomial):
        polynomial_lines("x", sequence, parse_relation("u = 1"), {"a": 4, "n": 2.5})


@pytest.mark.parametrize(
    ("step", "closing", "is_one"),
    [
        ("2*x", "u = 1", True),
        ("1/x", "u*x = x^3", True),
        ("ln(x)", "u = 1", False),
        ("x", "1 = sqrt(u)", False),
    ],
)
def test_every_line_must_be_a_ratio_of_polynomials(step, closing, is_one):
    assert is_rational("x", [("u", parse_expression(step))], parse_relation(closing)) is is_one
