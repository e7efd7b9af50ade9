"""Spreading sum(fit.n*fit.K) over the rows of its table."""

import contextlib
from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from calcreport.errors import listed, refusal
from calcreport.expression.functions import entry_of
from calcreport.expression.tree import Aggregate, Call, Node, Number, Symbol, children
from calcreport.model.rows import Rows

if TYPE_CHECKING:
    from calcreport.model.scopes import Scope

MAX_TERMS = 300_000


def over_rows(call: Call, scope: "Scope", bound: Mapping[str, Node]) -> Aggregate | None:
    """The call with a term for each row, or None where it names no column that is still open.

    Within sum(max(fit.v, 0 m/s)), max takes one row at a time, since the sum has bound its column.
    A call with one argument always runs over the whole table, as the mean in sum(fit.v - mean(fit.v)) does.
    """
    outer = {name: node for name, node in bound.items() if call.arguments[1:] or not _column(name, scope)}
    counts_rows = entry_of(call).is_count and any(_is_table(each, scope) for each in call.arguments)
    if not counts_rows and all(name in outer for each in call.arguments for name, _ in _columns(each, scope)):
        return None
    terms: list[Node] = []
    written: list[Node] = []
    used: list[Rows] = []
    for argument in call.arguments:
        columns = {name: found for name, found in _columns(argument, scope) if name not in outer}
        tables = list(dict.fromkeys(rows for rows, _ in columns.values()))
        if len(tables) > 1:
            cause = f"This {call.function} mixes the columns of {listed(rows.name for rows in tables)}."
            raise refusal(cause, "Put those columns in one table, or take each table by itself.")
        if counts_rows and isinstance(argument, Symbol) and _is_table(argument, scope):
            tables = [scope.tables[argument.name]]
            terms += [Number("1")] * len(tables[0].table)
            written.append(argument)
        elif tables:
            rows = tables[0]
            _count_terms(rows)
            for row in range(len(rows.table)):
                cells = {name: Symbol(rows.flat(row, column)) for name, (_, column) in columns.items()}
                terms.append(scope.flattened(argument, {**outer, **cells}))
            written.append(scope.flattened(argument, {**outer, **{name: Symbol(name) for name in columns}}))
        else:
            terms.append(scope.flattened(argument, outer))
            written.append(terms[-1])
        used += tables
    aggregate = Aggregate(call.function, tuple(terms), tuple(written))
    for rows in used:
        rows.is_walked = True
    if len(written) == 1 and scope.row is None and not scope.idle:
        used[0].aggregates.append(aggregate)
    return aggregate


@contextlib.contextmanager
def unlisted(scope: "Scope") -> Iterator[None]:
    """Totals that are spread within this context get no column in their table's listing."""
    before = {rows: len(rows.aggregates) for rows in scope.tables.values()}
    try:
        yield
    finally:
        for rows, count in before.items():
            del rows.aggregates[count:]


def _count_terms(rows: Rows) -> None:
    rows.terms += len(rows.table)
    if rows.terms > MAX_TERMS:
        cause = f"Written out, the totals over {rows.name} pass the limit of {MAX_TERMS:,} terms."
        raise refusal(cause, "Work a total that every row needs in a step of its own, outside the rows.")


def _is_table(node: Node, scope: "Scope") -> bool:
    return isinstance(node, Symbol) and node.name in scope.tables and not scope.is_given(node.name)


def _column(name: str, scope: "Scope") -> tuple[Rows, str] | None:
    head, _, column = name.partition(".")
    rows = scope.rows_named(head, name) if column and "." not in column else None
    return (rows, column) if rows else None


def _columns(node: Node, scope: "Scope") -> Iterator[tuple[str, tuple[Rows, str]]]:
    if isinstance(node, Symbol) and (found := _column(node.name, scope)):
        yield node.name, found
    if not (isinstance(node, Call) and entry_of(node).aggregate and len(node.arguments) == 1):
        for child in children(node):
            yield from _columns(child, scope)
