import pytest

from calcreport.expression import parse_expression
from calcreport.expression.compiler import Compiler
from calcreport.expression.skeleton import dissect, dissect_all
from calcreport.expression.tree import Lookup, Number, Symbol, Table, map_symbols, symbol_names

TABLE = Table("t", ("x", "y"), ((Number("0"), Number("1")), (Number("9"), Number("3"))))


def copies_of(formula):
    nodes = [map_symbols(formula, lambda each, row=row: Symbol(f"{row}.{each.name}")) for row in "pq"]
    return nodes, {id(node): ("shape", symbol_names(node)) for node in nodes}


@pytest.mark.parametrize("text", ["2*b*a^2/b - pi", "if(1 < a <= b, sqrt(c), -a)", "7"])
def test_a_copy_has_the_parts_that_going_through_it_would_find(text):
    nodes, copies = copies_of(parse_expression(text))
    (_, first), (node, second) = dissect_all(nodes, copies)
    assert node is nodes[1] and second == dissect(node)
    assert second.skeleton is first.skeleton and first == dissect(nodes[0])


@pytest.mark.parametrize(
    "formula", [Lookup("interpolate", TABLE, 1, Symbol("a")), parse_expression("integral(a*x, x, 0, b)")]
)
def test_a_table_or_a_range_is_gone_through_in_every_copy(formula):
    (_, first), (_, second) = dissect_all(*copies_of(formula))
    assert first.slots[0] != second.slots[0]


def test_formulas_that_are_no_copies_share_nothing():
    nodes = [parse_expression("a + b"), parse_expression("a*b")]
    assert [parts for _, parts in dissect_all(nodes, {})] == list(map(dissect, nodes))


def test_each_copy_is_worked_and_differentiated_on_its_own_symbols():
    nodes, copies = copies_of(parse_expression("a^2/b"))
    compiler, values = Compiler(nodes, copies), {"p.a": 1.0, "p.b": 2.0, "q.a": 3.0, "q.b": 4.0}
    assert [compiler.evaluator(node)(values) for node in nodes] == [0.5, 2.25]
    compiler.prepare_gradients(nodes)
    slopes = {name: slope(values) for name, slope in compiler.gradient(nodes[1]).items()}
    assert slopes == pytest.approx({"q.a": 6 / 4, "q.b": -9 / 16})
