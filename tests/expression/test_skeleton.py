import math

import pytest

from calcreport.expression import parse_condition, parse_expression
from calcreport.expression.parser import Context
from calcreport.expression.ranges import range_of
from calcreport.expression.skeleton import dissect
from calcreport.expression.tree import Number, Symbol, Table

CELLS = (Number("1"), Number("2"))
CONTEXT = Context(tables={"g": Table("g", ("k", "v"), (CELLS,), heads=CELLS[:1])})


@pytest.mark.parametrize(
    ("text", "skeleton", "depth", "size"),
    [
        ("a", 0, 1, 1),
        ("((a))", 0, 1, 3),
        ("a + b - a", ("+", 0, 1, ("-", 0)), 2, 4),
        ("a/b*c*d", ("*", 0, ("/", 1), 2, 3), 2, 5),
        ("-(a^-b) + 2", ("+", ("-", ("^", 0, ("-", 1))), 2), 5, 8),
        ("max(2, 2, pi)", ("call_max", 0, 1, 2), 2, 4),
        ("lookup(g, a, b)", ("table", 0, 1, 2), 2, 3),
        ("a*integral(b*x, x, 0, a)", ("*", 0, ("range", 1, 2, 0)), 3, 5),
    ],
)
def test_the_shape_of_a_formula_and_its_measures(text, skeleton, depth, size):
    parts = dissect(parse_expression(text, CONTEXT))
    assert (parts.skeleton, parts.depth, parts.size) == (skeleton, depth, size)


def test_a_chain_of_comparisons_is_taken_link_by_link():
    parts = dissect(parse_condition("not a < b <= c or a > 1"))
    chain = ("and", ("compare", 0, 3, 1), ("compare", 1, 4, 2))
    assert parts.skeleton == ("or", ("not", chain), ("and", ("compare", 0, 6, 5)))
    assert parts.slots[3:] == ("<", "<=", 1, ">")


def test_a_symbol_has_one_slot_and_a_number_is_in_si():
    parts = dissect(parse_expression("b*(2 km) + pi*a/b"))
    assert parts.slots == (Symbol("b"), 2000, math.pi, Symbol("a"))
    assert parts.symbol_slots == {"b": 0, "a": 3}


def test_a_formula_is_dissected_once_but_a_range_always_has_its_present_worker():
    plain, area = parse_expression("a + b"), parse_expression("integral(a*x, x, 0, 1)")
    assert dissect(plain) is dissect(plain)
    dissect(area)
    range_of.cache_clear()
    assert dissect(area).slots[0] is range_of(area)


def test_a_running_variable_cannot_be_compiled_outside_its_range():
    with pytest.raises(TypeError, match="outside its range"):
        dissect(parse_expression("integral(2*x, x, 0, 1)").body)
