import dataclasses

import pytest

from calcreport.expression import parse_condition, parse_expression, parse_relation, to_text
from calcreport.expression.definitions import read_definition
from calcreport.expression.parser import Context
from calcreport.expression.tree import (
    Aggregate,
    Number,
    Symbol,
    Table,
    at_value,
    children,
    is_bare_zero,
    map_symbols,
    precedence,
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


def test_nodes_that_are_alike_are_equal_and_hash_alike():
    """Parsed trees are shared between calcs, and are the keys of caches."""

    def parts(text):
        condition, table = parse_condition(text, CONTEXT), CONTEXT.tables["t"]
        return [*walk(condition), parse_relation(f"a = {text[-2:]}"), table, Aggregate("sum", CELLS, CELLS)]

    for node, twin in zip(parts(EVERY_KIND), parts(f" {EVERY_KIND}"), strict=True):
        assert {node} == {twin}


def test_the_order_in_which_operators_bind():
    conditions = map(parse_condition, ("a or b", "a and b", "not a", "a < b"))
    formulas = map(parse_expression, ("a - b", "a/b", "-a", "a^b", "a"))
    ranks = [precedence(node) for node in (*conditions, *formulas)]
    # Printers ask for the next rank by adding 1.
    assert ranks == list(range(ranks[0], ranks[0] + 9))
    assert [precedence(Number(digits)) for digits in ("-2", "2")] == [ranks[6], ranks[8]]


def test_a_typed_number_is_no_zero_point_and_a_column_holds_text_by_its_cells():
    assert not Number("1").is_zero_point
    table = Table("t", ("k", "grade"), ((Number("1"), Number("5", word="A")),))
    assert [table.holds_text(0), table.holds_text(1)] == [False, True]


def test_the_rows_of_an_aggregate_are_changed_and_what_was_typed_is_kept():
    total = Aggregate("sum", (Symbol("a"), Symbol("b")), (Symbol("t.h"),))
    assert map_symbols(total, lambda symbol: CELLS[0]) == Aggregate("sum", CELLS[:1] * 2, total.written)


def test_a_range_that_was_passed_as_an_argument_keeps_its_own_variable():
    one, other = (parse_expression(f"integral({name}, {name}, 0, 1)") for name in "xy")
    limited = dataclasses.replace(other, limits=(CELLS[0], one.variable))
    assert (varies_with(other, one.variable), varies_with(limited, one.variable)) == (False, True)
    assert to_text(at_value(limited, one.variable, Number("7"))) == "integral(y, y, 1, 7)"
