"""A doubt: one place that has a second honest reading, and how to work it in that reading."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import reduce

from calcreport.engine.checking.readings.sites import Statement
from calcreport.expression import relation_text, to_text
from calcreport.expression.tree import (
    Applied,
    Group,
    Node,
    Number,
    Power,
    Product,
    Relation,
    Running,
    Sum,
    Symbol,
    map_children,
    map_symbols,
)
from calcreport.model.system import Given, Rule

# What to do to each node of a formula, by the node's identity: one symbol may stand in it twice.
Edits = Mapping[int, Callable[[Node], Node]]

AS_WRITTEN = "add `as_written: true`."
_LEFT_OUT = Number("1")


@dataclass(frozen=True)
class Doubt:
    # Doubts of one family are worked together, since a habit in one step is the habit in the next.
    family: str
    # The reading that was taken and the other one: "With P as 11.01 bara" and "as 10 barg".
    taken: str
    other: str
    mend: str
    statement: Statement | None = None
    edits: Edits = field(default_factory=dict)
    # The other reading of an input, by its name.
    givens: Mapping[str, Given] = field(default_factory=dict)
    # It is worth a warning even where no number changes, since the unit of the result is wrong.
    changes_unit: bool = False

    @property
    def key(self) -> object:
        """The same in every case, row and pass that has this doubt."""
        return (
            self.family,
            self.statement and self.statement.where,
            self.mend if self.statement else "",
            *self.givens,
        )


def edited(node: Node, edits: Iterable[Edits]) -> Node:
    edits = list(edits)
    if isinstance(node, Applied):
        # An edit shows only where the function is written out.
        inner = edited(node.inner, edits)
        return node if inner == node.inner else inner
    if isinstance(node, Running):
        return reduce(
            lambda so_far, each: each.get(id(node.like), _unchanged)(so_far), edits, _unchanged(node)
        )
    result = _tidied(map_children(node, lambda child: edited(child, edits)))
    if isinstance(node, Group) and isinstance(result, Group) and isinstance(node.inner, Product | Sum):
        result = result.inner if isinstance(result.inner, Symbol) else result
    for each in edits:
        if change := each.get(id(node)):
            result = change(result)
    return result


def _unchanged(node: Node) -> Node:
    return node


def leave_out(node: Node) -> Node:
    """The edit that takes a factor out of its product, or a term out of its sum."""
    return _LEFT_OUT


def replaced_by(new: Node) -> Callable[[Node], Node]:
    return lambda _: new


def _tidied(node: Node) -> Node:
    match node:
        case Group(inner) | Power(inner) if inner is _LEFT_OUT:
            return _LEFT_OUT
        case Product(operands, operators) | Sum(operands, operators) if any(o is _LEFT_OUT for o in operands):
            leading = "*" if isinstance(node, Product) else "+"
            kept = [
                pair for pair in zip((leading, *operators), operands, strict=True) if pair[1] is not _LEFT_OUT
            ]
            if kept and kept[0][0] != leading:
                kept.insert(0, (leading, Number("1" if leading == "*" else "0")))
            if len(kept) < 2:
                return kept[0][1] if kept else _LEFT_OUT
            return type(node)(tuple(each for _, each in kept), tuple(sign for sign, _ in kept[1:]))
    return node


def rewritten(statement: Statement, edits: Iterable[Edits]) -> Statement:
    edits = list(edits)
    if isinstance(statement, Rule):
        return replace(statement, condition=edited(statement.condition, edits))
    left, right = (edited(side, edits) for side in (statement.relation.left, statement.relation.right))
    return replace(statement, relation=Relation(left, right))


def as_typed(statement: Statement, edits: Edits | None = None) -> str:
    """The statement, with any edits, as its author would type it."""
    changed = rewritten(statement, [edits or {}])
    prefix = (changed.scope if isinstance(changed, Rule) else changed.section.scope).prefix

    def local(node: Node) -> Node:
        return map_symbols(node, lambda symbol: Symbol(symbol.name.removeprefix(prefix)))

    if isinstance(changed, Rule):
        return to_text(local(changed.condition))
    return relation_text(Relation(local(changed.relation.left), local(changed.relation.right)))
