"""Where a spreadsheet is given another formula in place of a call, that formula has the call's value."""

import pytest

from calcreport.expression import evaluate, parse_expression
from calcreport.expression.functions import entry_of


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("hypot(3, 4)", 5),
        ("hypot(2, 3, 6)", 7),
        ("hypot(1, 1, 3, 5)", 6),
        ("mod(-7, 3)", 2),
        ("floor(8.7, 2)", 8),
        ("ceil(8.2, 0.5)", 8.5),
    ],
)
def test_the_formula_for_a_spreadsheet_has_the_same_value(text, value):
    call = parse_expression(text)
    assert evaluate(entry_of(call).spreadsheet(*call.arguments), {}) == value
