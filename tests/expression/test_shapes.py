from calcreport.expression import parse_condition
from calcreport.expression.definitions import read_definition
from calcreport.expression.parser import Context
from calcreport.expression.shapes import shape_of
from calcreport.expression.tree import Number, Symbol, Table, map_symbols

CELLS = (Number("1"), Number("2"), Number("3"))
CONTEXT = Context(
    tables={name: Table(name, ("k", "v", "w"), (CELLS,)) for name in "tu"},
    functions={name: read_definition(f"{name}(s) = s", ()) for name in "fg"},
)
FORMULAS = [
    "a + b", "a - b", "a + a", "a*b", "a^b", "a + 2", "a + 3", "-a", "(a)", "f(a)", "g(a)", "min(a, b)",
    "max(a, b)",
    "max(a, max(b, c), d)", "max(a, max(b, c, d))", "lookup(t.v, a)", "lookup(t.w, a)", "lookup(u.v, a)",
    "lookup_up(t.v, a)", "integral(x, x, a, b)", "maximum(x, x, a, b)", "integral(y, y, a, b)",
    "if(a > b and c > d, a, b)", "if(a > b or c > d, a, b)", "if(a < b or c > d, a, b)",
]  # fmt: skip


def test_a_shape_is_shared_by_copies_with_other_names_and_by_nothing_else():
    trees = [parse_condition(f"{text} > z", CONTEXT) for text in FORMULAS]
    assert len({shape_of(tree) for tree in trees}) == len(FORMULAS)
    for tree in trees:
        assert shape_of(map_symbols(tree, lambda symbol: Symbol(f"row.{symbol.name}"))) == shape_of(tree)
