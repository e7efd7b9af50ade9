import pytest

from calcreport.expression import parse_expression
from calcreport.expression.mismatches import mend_of_mismatch
from calcreport.units import read_unit


@pytest.mark.parametrize(
    ("one", "other", "start"),
    [
        (("a", "m"), ("(5)", ""), "Write the unit after (5)."),
        (("a", "m"), ("b", ""), "Check that b, or the input"),
        (("a", "N"), ("b", "kg"), "They differ by an acceleration. Where b holds a mass"),
        (("a", "m3"), ("5 m2", "m2"), "They differ by a length"),
        (("a", "s"), ("2*b", ""), "They differ by a time"),
        (("a", "m"), ("b", "m2"), "They differ by a length"),
        (("a", "m/s"), ("b/c", ""), "They differ by a velocity"),
    ],
)
def test_the_mend_is_the_same_whichever_side_is_at_fault(one, other, start):
    sides = [(parse_expression(text), read_unit(unit).dimension) for text, unit in (one, other)]
    assert mend_of_mismatch(*sides) == mend_of_mismatch(*reversed(sides))
    assert mend_of_mismatch(*sides).startswith(start)
