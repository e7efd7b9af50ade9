"""Copying a formula of an `each` into every row. What the copies have in common is found only once."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from calcreport.errors import located
from calcreport.expression.findings import findings_on
from calcreport.expression.functions import entry_of
from calcreport.expression.parser import Context
from calcreport.expression.shapes import shape_of
from calcreport.expression.tree import (
    Applied,
    Call,
    Node,
    Number,
    Pi,
    Power,
    Product,
    Relation,
    Sum,
    Symbol,
    map_symbols,
    symbol_names,
    walk,
)
from calcreport.model.scopes import Scope, every_name
from calcreport.model.system import RowForm, is_explicit
from calcreport.spec.model import Text

# Takes the flat name of each of a formula's names, and gives the formula under those.
_Copier = Callable[[dict[str, str]], Node]


class RowCopy(NamedTuple):
    # The two sides of an equation, or a condition alone.
    roots: Sequence[Node]
    # None where it is unlike the other copies.
    form: RowForm | None


def row_copy(text: Text, scope: Scope, parse: Callable[[str, Context], Node | Relation]) -> RowCopy | None:
    """The formula under the row's names. None outside a row, and where more than its names would change."""
    if scope.row is None:
        return None
    with located(text.where):
        parsed = parse(text.text, scope.context)
        findings = findings_on(parsed)
        if "row formula" not in findings:
            findings["row formula"] = _RowFormula(parsed)
        formula: _RowFormula = findings["row formula"]
        return None if formula.may_spread else formula.copy(scope)


class _RowFormula:
    def __init__(self, parsed: Node | Relation) -> None:
        roots = (parsed.left, parsed.right) if isinstance(parsed, Relation) else (parsed,)
        self._names, self._symbols = every_name(roots), symbol_names(*roots)
        self._copiers = [_copier(root) for root in roots]
        self._shape = shape_of(*roots)
        self._is_explicit = isinstance(parsed, Relation) and is_explicit(parsed)
        self.may_spread = any(map(_may_spread, roots))

    def copy(self, scope: Scope) -> RowCopy:
        flat = {name: scope.flat(name) for name in self._names}
        roots = [copier(flat) for copier in self._copiers]
        symbols = tuple([flat[name] for name in self._symbols])
        # Two names may be one symbol, as v and fit.first.v are in the first row.
        is_alike = len(set(symbols)) == len(symbols)
        return RowCopy(roots, RowForm(symbols, self._shape, self._is_explicit) if is_alike else None)


def _may_spread(root: Node) -> bool:
    """Whether it may run over the rows of a table, or the passes of a repeat, as sum(fit.h) does."""
    for node in walk(root):
        if isinstance(node, Applied) and any(map(_may_spread, node.arguments)):
            return True
        is_aggregate = isinstance(node, Call) and (entry := entry_of(node)).aggregate
        if is_aggregate and (entry.is_count or any("." in name for name in every_name([node]))):
            return True
    return False


def _copier(node: Node) -> _Copier:
    """The commonest nodes have a way of their own, since `map_symbols` takes three times as long."""
    if isinstance(node, Symbol):
        name = node.name
        return lambda flat: Symbol(flat[name])
    if isinstance(node, Number | Pi):
        return lambda flat: node
    if isinstance(node, Sum | Product):
        kind, parts, operators = type(node), [_copier(each) for each in node.operands], node.operators
        return lambda flat: kind(tuple([part(flat) for part in parts]), operators)
    if isinstance(node, Power):
        base, exponent = _copier(node.base), _copier(node.exponent)
        return lambda flat: Power(base(flat), exponent(flat))
    return lambda flat: map_symbols(node, lambda symbol: Symbol(flat[symbol.name]))
