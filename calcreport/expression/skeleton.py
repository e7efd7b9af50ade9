"""A formula with its names and numbers taken out, so that formulas of one shape compile once."""

import math
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any, assert_never

from calcreport.expression.findings import findings_on
from calcreport.expression.ranges import RangeWorker, range_of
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
    Running,
    Sum,
    Symbol,
    children,
)
from calcreport.read_only import read_only

# A slot's number, or an operation's name followed by its operands.
Skeleton = int | tuple[Any, ...]

# What fills a slot: a symbol, a number in SI, a comparison's operator, a table, or a range to work.
Slot = Symbol | float | str | Lookup | RangeWorker

# By the identity of a formula: what it shares with its copies, and its symbols in reading order.
Copies = Mapping[int, tuple[Hashable, Sequence[str]]]

# Before the name of a function, so that it cannot be taken for an operation or a Python keyword.
CALL = "call_"

# Compiled source leaves open how a sum is written: plainly for speed, or so that it drops rounding noise.
SUM_OPEN, SUM_PLUS, SUM_CLOSE = "{open}", "{plus}", ")"


@read_only(slots=True)
class Dissected:
    skeleton: Skeleton
    slots: tuple[Slot, ...]
    depth: int
    size: int
    # The slot of each symbol, by its name.
    symbol_slots: dict[str, int]

    @property
    def can_be_renamed(self) -> bool:
        """A table or a range holds names of its own."""
        return not any(isinstance(slot, Lookup | RangeWorker) for slot in self.slots)

    def renamed(self, names: Sequence[str]) -> "Dissected":
        """The parts of a copy of the formula, whose symbols in reading order are these."""
        slots, symbol_slots = list(self.slots), dict(zip(names, self.symbol_slots.values(), strict=True))
        for name, slot in symbol_slots.items():
            slots[slot] = Symbol(name)
        return Dissected(self.skeleton, tuple(slots), self.depth, self.size, symbol_slots)


def dissect(node: Node) -> Dissected:
    findings = findings_on(node)
    if (parts := findings.get("dissected")) is None:
        dissector = _Dissector()
        skeleton = dissector.visit(node, 1)
        parts = Dissected(skeleton, tuple(dissector.slots), dissector.depth, dissector.size, dissector.named)
        # A range's worker is shared with whatever else works that range, and may be replaced.
        if not any(isinstance(slot, RangeWorker) for slot in parts.slots):
            findings["dissected"] = parts
    return parts


def dissect_all(formulas: Iterable[Node], copies: Copies) -> Iterator[tuple[Node, Dissected]]:
    """Each formula with its parts. Of the copies of one formula, only the first is gone through."""
    first: dict[Hashable, Dissected] = {}
    for node in formulas:
        shape, names = copies.get(id(node), (None, ()))
        if original := first.get(shape):
            yield node, original.renamed(names)
            continue
        parts = dissect(node)
        if shape and parts.can_be_renamed:
            first[shape] = parts
        yield node, parts


class _Dissector:
    def __init__(self) -> None:
        self.slots: list[Slot] = []
        self.named: dict[str, int] = {}
        self.depth = self.size = 0

    def slot(self, content: Slot) -> int:
        self.slots.append(content)
        return len(self.slots) - 1

    def visit(self, node: Node, depth: int) -> Skeleton:
        self.depth, self.size = max(self.depth, depth), self.size + 1

        def inner(child: Node) -> Skeleton:
            return self.visit(child, depth + 1)

        match node:
            case Symbol(name):
                if name not in self.named:
                    self.named[name] = self.slot(node)
                return self.named[name]
            case Number():
                return self.slot(node.si)
            case Pi():
                return self.slot(math.pi)
            case Group(operand):
                return self.visit(operand, depth)
            case Negate(operand):
                return ("-", inner(operand))
            case Sum(operands, operators) | Product(operands, operators):
                head = "+" if isinstance(node, Sum) else "*"
                signed = zip((head, *operators), operands, strict=True)
                return (
                    head,
                    *(inner(part) if sign == head else (sign, inner(part)) for sign, part in signed),
                )
            case Power(base, exponent):
                return ("^", inner(base), inner(exponent))
            case Call(function, arguments):
                return (CALL + function, *map(inner, arguments))
            case Logic(head, operands):
                return (head, *map(inner, operands))
            case Not(operand):
                return ("not", inner(operand))
            case Lookup():
                return ("table", self.slot(node), *map(inner, children(node)))
            case Over():
                worked = range_of(node)
                return ("range", self.slot(worked), *(inner(Symbol(name)) for name in worked.names))
            case Running():
                raise TypeError(f"outside its range: {node}")
            case Compare(operands, operators):
                sides = [inner(operand) for operand in operands]
                links = zip(sides, operators, sides[1:], strict=False)
                return ("and", *(("compare", left, self.slot(sign), right) for left, sign, right in links))
            case _:
                assert_never(node)
