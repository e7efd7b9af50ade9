import pytest

from calcreport.engine.studies.switches import switches_in
from calcreport.expression import parse_expression, to_text


@pytest.mark.parametrize(
    ("formula", "gaps"),
    [
        ("a + sqrt(b)", []),
        ("abs(a) + sign(b)", ["a", "b"]),
        ("max(a, c, b)", ["c - a", "c - b"]),
        ("min(c, a, b)", ["a - c", "a - b"]),
        ("max(abs(a), b)", ["b - abs(a)", "a"]),
        ("if(a < b, abs(a), abs(c))", ["a - b", "a"]),
        ("if(a > b, abs(a), abs(c))", ["a - b", "c"]),
        ("if(a > b, 1, b < c, 2, a < c, 3, 4)", ["a - b", "b - c"]),
        ("if(a < b < c, if(c > a, 1, 2), 3)", ["a - b", "b - c", "c - a"]),
        ("integral(abs(x), x, 0, abs(b))", ["b"]),
        ("max(sqrt(-a), abs(b))", ["b"]),
    ],
)
def test_the_switches_that_bear_on_a_value(formula, gaps):
    found = switches_in(parse_expression(formula), {"a": 1.0, "b": 2.0, "c": 3.0})
    assert [to_text(each.gap) for each in found] == gaps
