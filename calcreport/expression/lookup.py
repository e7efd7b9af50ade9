"""Reading a table. Nothing is ever extrapolated."""

from calcreport.expression.arithmetic import Undefined, compare
from calcreport.expression.functions import TABLE_FUNCTIONS
from calcreport.expression.tree import Group, Lookup, Node, Number, Product, Sum


def rows_for(lookup: Lookup, key: float) -> tuple[int, ...]:
    """The row that holds the answer, or the two that it lies between."""
    table = lookup.table
    keys = [row[0].si for row in table.rows]
    above = next((index for index, value in enumerate(keys) if compare(value, ">=", key)), None)
    if above is not None and compare(keys[above], "==", key):
        return (above,)
    if not above:
        first, last = table.rows[0][0], table.rows[-1][0]
        raise Undefined(
            f"it looks up {_spelt(first, key)} in the table {table.name}, which runs only from "
            f"{first.digits} to {last.digits} {last.unit.pretty}".rstrip()
        )
    rows_used = TABLE_FUNCTIONS[lookup.function].rows_used
    if not rows_used:
        raise Undefined(f"the table {table.name} has no row for {_spelt(table.rows[0][0], key)}")
    return tuple(above - 1 + row for row in rows_used)


def _spelt(like: Number, si: float) -> str:
    return f"{like.unit.from_si(si):.6g} {like.unit.pretty}".rstrip()


def read_table(lookup: Lookup, key: float) -> float:
    rows = rows_for(lookup, key)
    start = lookup.table.rows[rows[0]]
    if len(rows) == 1:
        return start[lookup.column].si
    return start[lookup.column].si + (key - start[0].si) * _slope(lookup, rows[0])


def table_slope(lookup: Lookup, key: float) -> float:
    if len(TABLE_FUNCTIONS[lookup.function].rows_used) < 2 or len(lookup.table.rows) == 1:
        return 0.0
    return _slope(lookup, min(rows_for(lookup, key)[0], len(lookup.table.rows) - 2))


def _slope(lookup: Lookup, row: int) -> float:
    start, end = lookup.table.rows[row : row + 2]
    return (end[lookup.column].si - start[lookup.column].si) / (end[0].si - start[0].si)


def written_out(lookup: Lookup, rows: tuple[int, ...]) -> Node:
    """The look-up as arithmetic on the rows used, which a checker can repeat."""
    start, end = lookup.table.rows[rows[0]], lookup.table.rows[rows[-1]]
    if len(rows) == 1:
        return start[lookup.column]
    along = _difference(lookup.key, start[0])
    span = _difference(end[0], start[0])
    rise = _difference(end[lookup.column], start[lookup.column])
    return Sum((start[lookup.column], Product((along, span, rise), ("/", "*"))), ("+",))


def _difference(first: Node, second: Node) -> Node:
    return Group(Sum((first, second), ("-",)))
