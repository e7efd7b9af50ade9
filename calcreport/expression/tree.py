"""The author's formula as a tree that keeps order, brackets and digits.

The parser keeps typed brackets as Group. Trees made by rearranging or substituting need not have them,
so whatever prints a tree adds the brackets that `precedence` calls for.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace
from enum import IntEnum
from typing import assert_never

from calcreport.read_only import read_only
from calcreport.units.model import PLAIN, Unit


@read_only(slots=True)
class Number:
    """A literal, or a value put in place of a symbol. `digits` is what float() reads, and may be negative."""

    digits: str
    unit: Unit = PLAIN
    # The symbol that this value stands for, in a substituted formula.
    symbol: str = ""
    # True for the zero that gauge(P) or celsius(T) counts from. Nobody chose its unit or its digits.
    is_zero_point: bool = False
    # The text, or the yes or no, that this number stands for: see words.py.
    word: str = ""

    @property
    def si(self) -> float:
        return self.unit.to_si(float(self.digits))


@read_only(slots=True)
class Symbol:
    """`name` is unique in a calc, and holds a dot inside a sub-calculation (stage2.d)."""

    name: str
    # What to typeset, where that is not the name: plain d, under the heading of stage 2.
    label: str = ""


@read_only(slots=True)
class Pi:
    pass


@read_only(slots=True)
class Group:
    inner: "Node"


@read_only(slots=True)
class Applied(Group):
    """A call of the author's own function. `inner` is its formula with the arguments put in.

    To all but printing, it is that formula in brackets.
    """

    name: str
    arguments: tuple["Node", ...]


@read_only(slots=True)
class Negate:
    operand: "Node"


@read_only(slots=True)
class Sum:
    """Worked from left to right. `operators[i]`, + or -, stands before `operands[i + 1]`."""

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@read_only(slots=True)
class Product:
    """Worked from left to right, with * and /: a/b*c is (a/b)*c."""

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@read_only(slots=True)
class Power:
    base: "Node"
    exponent: "Node"


@read_only(slots=True)
class Call:
    """A function of the language, `if(condition, a, b)` among them.

    A function that counts from a zero has that as a last argument, which is not printed: gauge(P) holds the
    atmosphere. So a tree's value depends on its symbols alone.
    """

    function: str
    arguments: tuple["Node", ...]


@read_only(slots=True)
class Aggregate(Call):
    """A call over a table's rows, such as sum(fit.h). To all but printing, each row is an argument."""

    # The arguments as they were typed.
    written: tuple["Node", ...]


@read_only(slots=True)
class Table:
    """Rows in rising order of the first column, or as typed where that holds their names."""

    name: str
    columns: tuple[str, ...]
    rows: tuple[tuple[Number, ...], ...]
    description: str = ""
    reference: str = ""
    # In a two-way table, the rising values of the second key: one for each column after the first.
    heads: tuple[Number, ...] = ()
    # The same table with the rows' names for its keys, where it is read in both ways.
    named: "Table | None" = None

    def holds_text(self, column: int) -> bool:
        return bool(self.rows[0][column].word)


@read_only(slots=True)
class Lookup:
    """`function(table.column, key)`: interpolate, or one of the look-ups."""

    function: str
    table: Table
    column: int
    key: "Node"
    # The second key, for a two-way table.
    across: "Node | None" = None


@read_only(slots=True)
class Running:
    """The variable of an integral, a series or an extreme. It is no symbol of the calc."""

    name: str
    # How many such ranges it stands within, its own included. This tells apart two of one name.
    level: int
    # One of its limits, whose dimension, unit and kind it has.
    like: "Node"

    @property
    def key(self) -> str:
        """Its name among a formula's values."""
        return f"#{self.level}"


@read_only(slots=True)
class Over:
    """`function(body, variable, *limits)`: integral, series, maximum or minimum."""

    function: str
    body: "Node"
    variable: Running
    # The first value and the last; for a series, perhaps its step too.
    limits: tuple["Node", ...]


@read_only(slots=True)
class Compare:
    """A chain of < <= > >= == or !=, such as 1 <= x <= 3."""

    operands: tuple["Node", ...]
    operators: tuple[str, ...]


@read_only(slots=True)
class Logic:
    """`and` or `or`."""

    operator: str
    operands: tuple["Node", ...]


@read_only(slots=True)
class Not:
    operand: "Node"


Node = (
    Number
    | Symbol
    | Pi
    | Group
    | Negate
    | Sum
    | Product
    | Power
    | Call
    | Lookup
    | Running
    | Over
    | Compare
    | Logic
    | Not
)


@read_only(slots=True)
class Relation:
    left: Node
    right: Node


class Precedence(IntEnum):
    OR = 1
    AND = 2
    NOT = 3
    COMPARE = 4
    SUM = 5
    PRODUCT = 6
    NEGATE = 7
    POWER = 8
    ATOM = 9


def precedence(node: Node) -> Precedence:
    match node:
        case Symbol() | Pi() | Group() | Call() | Lookup() | Running() | Over():
            return Precedence.ATOM
        case Number(digits):
            return Precedence.NEGATE if digits.startswith("-") else Precedence.ATOM
        case Product():
            return Precedence.PRODUCT
        case Power():
            return Precedence.POWER
        case Sum():
            return Precedence.SUM
        case Negate():
            return Precedence.NEGATE
        case Compare():
            return Precedence.COMPARE
        case Not():
            return Precedence.NOT
        case Logic(operator):
            return Precedence.OR if operator == "or" else Precedence.AND
        case _:
            assert_never(node)


_LEAVES = frozenset({Number, Symbol, Pi})


def children(node: Node) -> tuple[Node, ...]:
    # The commonest come first, since `match` is slow.
    if type(node) is Product or type(node) is Sum:
        return node.operands
    if type(node) is Power:
        return node.base, node.exponent
    match node:
        case Number() | Symbol() | Pi():
            return ()
        case Sum() | Product() | Compare() | Logic():
            return node.operands
        case Group(inner) | Negate(inner) | Not(inner) | Running(like=inner):
            return (inner,)
        case Lookup(key=key, across=across):
            return (key, across) if across else (key,)
        case Over():
            return node.body, *node.limits
        case Power(base, exponent):
            return base, exponent
        case Call():
            return node.arguments
        case _:
            assert_never(node)


def map_children(node: Node, change: Callable[[Node], Node]) -> Node:
    match node:
        case Number() | Symbol() | Pi():
            return node
        case Sum() | Product() | Compare():
            return type(node)(tuple(map(change, node.operands)), node.operators)
        case Logic(operator, operands):
            return Logic(operator, tuple(map(change, operands)))
        case Applied(inner, name, arguments):
            return Applied(change(inner), name, tuple(map(change, arguments)))
        case Group(inner) | Negate(inner) | Not(inner):
            return type(node)(change(inner))
        case Power(base, exponent):
            return Power(change(base), change(exponent))
        case Aggregate(function, arguments, written):
            return Aggregate(function, tuple(map(change, arguments)), written)
        case Call(function, arguments):
            return Call(function, tuple(map(change, arguments)))
        case Lookup():
            return replace(node, key=change(node.key), across=node.across and change(node.across))
        case Running(name, level, like):
            return Running(name, level, change(like))
        case Over(function, body, variable, limits):
            variable = replace(variable, like=change(variable.like))
            return Over(function, change(body), variable, tuple(map(change, limits)))
        case _:
            assert_never(node)


def walk(*roots: Node) -> Iterator[Node]:
    """Every node, in reading order."""
    waiting = list(reversed(roots))
    while waiting:
        node = waiting.pop()
        yield node
        if type(node) not in _LEAVES:
            waiting += children(node)[::-1]


def walk_outside_ranges(*roots: Node) -> Iterator[Node]:
    """The same, without what stands in an integral, a series or an extreme, which may have no one value."""
    waiting = list(reversed(roots))
    while waiting:
        node = waiting.pop()
        yield node
        waiting.extend(() if isinstance(node, Over) else reversed(children(node)))


def symbol_names(*roots: Node) -> tuple[str, ...]:
    # Not by `walk`: this runs several times for every formula.
    names: dict[str, None] = {}
    waiting = list(roots[::-1])
    while waiting:
        node = waiting.pop()
        if type(node) is Symbol:
            names[node.name] = None
        elif type(node) is not Number:
            waiting += children(node)[::-1]
    return tuple(names)


def map_symbols(node: Node, change: Callable[[Symbol], Node]) -> Node:
    if isinstance(node, Symbol):
        return change(node)
    return map_children(node, lambda child: map_symbols(child, change))


def varies_with(node: Node, variable: Running) -> bool:
    if isinstance(node, Running):
        return node.level == variable.level
    if isinstance(node, Over) and node.variable.level == variable.level:
        return any(varies_with(limit, variable) for limit in node.limits)
    return any(varies_with(child, variable) for child in children(node))


def at_value(node: Node, variable: Running, value: Node) -> Node:
    """The formula with `value` in place of a running variable."""
    if isinstance(node, Running) and node.level == variable.level:
        return value
    if isinstance(node, Over) and node.variable.level == variable.level:
        return replace(node, limits=tuple(at_value(limit, variable, value) for limit in node.limits))
    return map_children(node, lambda child: at_value(child, variable, value))


def without_calls(node: Node) -> Node:
    """With each call of the author's own functions written out."""
    return without_calls(node.inner) if isinstance(node, Applied) else map_children(node, without_calls)


def is_bare_zero(node: Node) -> bool:
    """A 0 with no unit, which is zero of anything."""
    node = ungrouped(node)
    return isinstance(node, Number) and not node.unit.text and node.si == 0


def ungrouped(node: Node) -> Node:
    while isinstance(node, Group):
        node = node.inner
    return node
