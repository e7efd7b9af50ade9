import pytest

from calcreport.expression import parse_condition, parse_expression, to_text
from calcreport.expression.definitions import read_definition
from calcreport.expression.parser import Context
from calcreport.expression.tree import (
    Number,
    Symbol,
    Table,
    at_value,
    children,
    is_bare_zero,
    map_symbols,
    symbol_names,
    varies_with,
    walk,
    walk_outside_ranges,
    without_calls,
)

CELLS = (Number("1"), Number("2"))
CONTEXT = Context(
    tables={"t": Table("t", ("k", "v"), (CELLS,)), "g": Table("g", ("k", "v"), (CELLS,), heads=CELLS[:1])},
    functions={"f": read_definition("f(s) = 2*s", ())},
)
EVERY_KIND = "not (a + b)*-c^d > max(e, lookup(t.v, h), lookup(g, i, j)) or f(k) < integral(l*x, x, m, n)*pi"


def names(nodes):
    return "".join(node.name for node in nodes if isinstance(node, Symbol))


def test_every_kind_of_node_is_walked_in_reading_order():
    roots = parse_condition(EVERY_KIND, CONTEXT), Symbol("z"), Symbol("a")
    assert "".join(symbol_names(*roots)) == "abcdehijklnmz"
    # The running variable holds the limit that it is like.
    assert names(walk(*roots)) == "abcdehijklnmnza"
    assert names(walk_outside_ranges(*roots)) == "abcdehijkza"
    assert children(Symbol("a")) == children(Number("1")) == ()


def test_every_kind_of_node_is_rebuilt_with_its_symbols_changed():
    changed = map_symbols(parse_condition(EVERY_KIND, CONTEXT), lambda symbol: Symbol(symbol.name.upper()))
    assert "".join(symbol_names(changed)) == "ABCDEHIJKLNM"
    assert to_text(changed) == (
        "not (A + B)*(-C^D) > max(E, lookup(t.v, H), lookup(g, I, J)) or f(K) < integral(L*x, x, M, N)*pi"
    )


def test_a_call_is_written_out():
    assert to_text(without_calls(parse_expression("1 + f(f(a + b))", CONTEXT))) == "1 + 2*(2*(a + b))"


def test_a_running_variable_is_told_from_those_around_and_within_it():
    outer = parse_expression("integral(integral(x*integral(z*y, z, 0, 1), y, 0, 2), x, 0, 3)")
    middle = outer.body
    x, inner = middle.body.operands
    variables = outer.variable, middle.variable, inner.variable
    assert [varies_with(x, each) for each in variables] == [True, False, False]
    assert [varies_with(inner.body, each) for each in variables] == [False, True, True]
    assert [varies_with(inner, each) for each in variables] == [False, True, False]
    assert [varies_with(middle, each) for each in variables] == [True, False, False]
    texts = ["7*integral(z*y, z, 0, 1)", "x*integral(z*7, z, 0, 1)", "x*integral(z*y, z, 0, 1)"]
    assert [to_text(at_value(middle.body, each, Number("7"))) for each in variables] == texts
    assert to_text(at_value(outer, middle.variable, Number("7"))) == to_text(outer)


@pytest.mark.parametrize(
    ("text", "is_zero"), [("((0))", True), ("0.0", True), ("0 m", False), ("1", False), ("a", False)]
)
def test_a_bare_zero(text, is_zero):
    assert is_bare_zero(parse_expression(text)) is is_zero
    assert not is_bare_zero(Number("-1"))
