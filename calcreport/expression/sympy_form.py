"""A formula as a sympy expression in coherent SI, for users who want to do algebra on it.

It is built from the tree, so sympy never reads a user's text. What has no value in a calc, such as 9^9^9 or
a key outside its table, is nan.
"""

import cmath
import math
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise
from typing import NamedTuple, assert_never

import sympy
from sympy.core.function import AppliedUndef

from calcreport.expression.arithmetic import TOLERANCE
from calcreport.expression.functions import RANGE_FUNCTIONS, TABLE_FUNCTIONS, entry_of
from calcreport.expression.functions.entry import Expr
from calcreport.expression.lookup import reaches_beyond
from calcreport.expression.tree import (
    Call,
    Compare,
    Group,
    Logic,
    Lookup,
    Negate,
    Node,
    Not,
    Number,
    Over,
    Pi,
    Power,
    Product,
    Relation,
    Running,
    Sum,
    Symbol,
    children,
)

# Sympy works out powers of whole numbers exactly, however long that takes. Larger ones are held as floats.
_LARGEST_EXACT = 10_000
# The most calls within an argument that is put straight into a function's form, which may repeat it.
_MOST_CALLS = 20


def sympy_equation(relation: Relation) -> Expr:
    """An Eq, even where sympy could tell that it always holds, or never."""
    return sympy.Eq(sympy_form(relation.left), sympy_form(relation.right), evaluate=False)


def sympy_form(node: Node) -> Expr:
    parts = [sympy_form(child) for child in children(node)]
    # A conditional has a value though a branch has none.
    needed = parts[:-1:2] if isinstance(node, Call) and entry_of(node).conditional else parts
    return sympy.nan if any(part is sympy.nan for part in needed) else _bounded(_joined(node, parts))


def _joined(node: Node, parts: Sequence[Expr]) -> Expr:
    """The node's form, from those of its children."""
    match node:
        case Number():
            return _number(node.si)
        case Symbol(name):
            return sympy.Symbol(name)
        case Pi():
            return sympy.pi
        case Group():
            return parts[0]
        case Negate():
            return -parts[0]
        case Sum(_, operators):
            terms = zip(("+", *operators), parts, strict=True)
            return sympy.Add(*(term if sign == "+" else -term for sign, term in terms))
        case Product(_, operators):
            factors = zip(("*", *operators), parts, strict=True)
            return sympy.Mul(*(factor if sign == "*" else 1 / factor for sign, factor in factors))
        case Power():
            return sympy.Pow(*parts)
        case Call():
            function = entry_of(node)
            tested = parts[:-1:2] if function.conditional else parts
            return _applied(partial(function.sympy, sympy), parts, tested)
        case Running():
            return _variable(node)
        case Over():
            return _over(node, *parts)
        case Lookup():
            return _applied(partial(_table, node), parts, parts)
        case Compare(_, operators):
            links = zip(pairwise(parts), operators, strict=True)
            return sympy.And(*(sympy.Rel(left, right, sign) for (left, right), sign in links))
        case Logic(operator):
            return (sympy.And if operator == "and" else sympy.Or)(*parts)
        case Not():
            return sympy.Not(parts[0])
        case _:
            assert_never(node)


def _variable(variable: Running) -> Expr:
    return sympy.Dummy(variable.name, dummy_index=variable.level)


def _over(node: Over, body: Expr, first: Expr, last: Expr, step: Expr = 1) -> Expr:
    """Sympy has no form for an extreme that is left unworked, so that is a function of its own name."""
    x, kind = _variable(node.variable), RANGE_FUNCTIONS[node.function].kind
    if kind == "area":
        return sympy.Integral(body, (x, first, last))
    if kind == "extreme":
        return sympy.Function(node.function)(sympy.Lambda(x, body), first, last)
    if step == 1 and first.is_Integer:
        return sympy.Sum(body, (x, first, last if last.is_Integer else sympy.floor(last)))
    return sympy.Sum(body.xreplace({x: first + x * step}), (x, 0, sympy.floor((last - first) / step + 1e-9)))


def _number(si: float) -> Expr:
    return sympy.Integer(int(si)) if si.is_integer() and abs(si) <= _LARGEST_EXACT else sympy.Float(si)


def _bounded(form: Expr) -> Expr:
    """The form, with no number so large that the next operation on it could take for ever."""
    if not isinstance(form, sympy.Expr) or form.has(sympy.Integral, sympy.Sum, AppliedUndef):
        return form
    if form.has(sympy.zoo) or form.is_extended_real is False:
        return sympy.nan
    large = (each for each in form.atoms(sympy.Rational) if max(abs(each.p), each.q) > _LARGEST_EXACT)
    form = form.xreplace({each: each.evalf() for each in large})
    if form.is_number and (not cmath.isfinite(value := complex(form)) or value.imag):
        return sympy.nan
    return form


def _applied(build: Callable[..., Expr], arguments: Sequence[Expr], tested: Sequence[Expr]) -> Expr:
    """`build(*arguments)`, where those `tested` may come to stand in the conditions of a Piecewise.

    Sympy multiplies out a Piecewise that stands in another's condition, and fails where it has a gap, as a
    table has. So such a one is held back in a Subs, as is an argument that is too large to repeat.
    """
    inner = {each for argument in tested for each in argument.atoms(sympy.Piecewise, sympy.Subs)}
    large = {each for each in tested if isinstance(each, sympy.Expr) and _count_calls(each) > _MOST_CALLS}
    dummies = {each: sympy.Dummy() for each in inner | large}
    form = build(*(each.xreplace(dummies) if each in tested else each for each in arguments))
    held = {dummy: each for each, dummy in dummies.items() if form.has(dummy)}
    if held and (large or form.has(sympy.Piecewise)):
        return sympy.Subs(form, tuple(held), tuple(held.values()))
    return form.xreplace(held)


def _count_calls(form: Expr) -> int:
    return sum(isinstance(part, sympy.Function) for part in sympy.preorder_traversal(form))


class _Stretch(NamedTuple):
    """A range of keys, and the table's value over it."""

    value: Expr
    low: float
    high: float


def _table(lookup: Lookup, key: Expr, across: Expr | None = None) -> Expr:
    def down(column: int) -> Expr:
        rows = [(row[0].si, _number(row[column].si)) for row in lookup.table.rows]
        return _piecewise(lookup, rows, key)

    if across is None:
        return down(lookup.column)
    # Sympy would multiply out the columns' own pieces, so they are put in last.
    columns = {sympy.Dummy(): down(column) for column in range(1, len(lookup.table.columns))}
    heads = [(head.si, column) for head, column in zip(lookup.table.heads, columns, strict=True)]
    return _piecewise(lookup, heads, across).xreplace(columns)


def _piecewise(lookup: Lookup, rows: Sequence[tuple[float, Expr]], key: Expr) -> Expr:
    pieces = []
    for value, run in groupby(_stretches(lookup, rows, key), lambda stretch: stretch.value):
        stretches = list(run)
        if value is not sympy.nan:
            pieces.append((value, sympy.And(key >= stretches[0].low, key <= stretches[-1].high)))
    return sympy.Piecewise(*pieces, (sympy.nan, True))


def _stretches(lookup: Lookup, rows: Sequence[tuple[float, Expr]], key: Expr) -> Iterator[_Stretch]:
    """The table's ranges of keys, in rising order. A key within rounding error of a row counts as on it."""
    on_rows = [_Stretch(y, x - TOLERANCE * abs(x), x + TOLERANCE * abs(x)) for x, y in rows]
    rows_used = TABLE_FUNCTIONS[lookup.function].rows_used
    if len(rows_used) == 2 and len(rows) > 1:
        ends = [on_rows[0].low, *(x for x, _ in rows[1:-1]), on_rows[-1].high]
        for ((x0, y0), (x1, y1)), span in zip(pairwise(rows), pairwise(ends), strict=True):
            yield _Stretch(y0 + (key - x0) * ((y1 - y0) / (x1 - x0)), *span)
        return
    if reaches_beyond(lookup) and rows_used == (1,):
        on_rows[0] = on_rows[0]._replace(low=-math.inf)
    elif reaches_beyond(lookup):
        on_rows[-1] = on_rows[-1]._replace(high=math.inf)
    yield on_rows[0]
    for pair in pairwise(on_rows):
        yield _Stretch(pair[rows_used[0]].value if rows_used else sympy.nan, pair[0].high, pair[1].low)
        yield pair[1]
