"""Putting values into a formula, with as many digits as a checker needs to get the printed result."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import assert_never

from calcreport.engine.display import Display, rounded
from calcreport.expression import evaluate, holds
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.functions import branches, entry_of
from calcreport.expression.functions.entry import Reading
from calcreport.expression.lookup import rows_for, written_out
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
    Pi,
    Power,
    Product,
    Sum,
    Symbol,
    map_children,
    ungrouped,
    walk,
)
from calcreport.model.angles import angle_power
from calcreport.record.record import Branch, RowsUsed
from calcreport.units import coherent_unit, without_offset
from calcreport.units.model import Unit

_ALL_DIGITS = 17


@dataclass
class Resolved:
    """A formula with its conditionals decided and its tables read."""

    values: Mapping[str, float]
    conditions: list[tuple[Node, bool]] = field(default_factory=list)
    rows_used: list[RowsUsed] = field(default_factory=list)

    def taken(self, node: Node) -> Node:
        if not (isinstance(node, Call) and entry_of(node).conditional):
            return map_children(node, self.taken)
        pairs, otherwise = branches(node.arguments)
        for condition, value in pairs:
            verdict = holds(condition, self.values)
            self.conditions.append((condition, verdict))
            if verdict:
                return self.taken(value)
        return self.taken(otherwise)

    def read(self, node: Node) -> Node:
        node = map_children(node, self.read)
        if not isinstance(node, Lookup):
            return node
        rows = rows_for(node, evaluate(node.key, self.values))
        self.rows_used.append(RowsUsed(node.table, rows))
        return written_out(node, rows)


class Substituter:
    def __init__(self, display: Display, values: Mapping[str, float]) -> None:
        self.display, self.values = display, values
        self._angles = {name: each.angle for name, each in display.model.variables.items() if each.angle}
        self._operands: dict[tuple[str, int, bool, bool], Number] = {}

    def proved(self, formula: Node, adds_up: Callable[[Node], bool], is_angle: bool = False) -> Node | None:
        """The formula with the fewest digits that satisfy `adds_up`; None where no number of digits does."""
        whole = [evaluate(call, self.values) for call in _roundings(formula)]
        for extra in range(_ALL_DIGITS):
            line = self._side(formula, extra, keep_degrees=is_angle, bare=False)
            try:
                if adds_up(line) and _rounds_to(whole, line):
                    return line
            except Undefined:
                continue
        return None

    def condition(self, condition: Node) -> Node:
        """With enough digits that it comes out as it really does."""
        verdict = holds(condition, self.values)
        for extra in range(_ALL_DIGITS):
            line = self._filled(condition, extra, keep_degrees=False, bare=False)
            try:
                if holds(line, {}) == verdict:
                    break
            except Undefined:
                continue
        return line

    def branches(self, resolved: Resolved) -> tuple[Branch, ...]:
        once = dict(resolved.conditions)
        return tuple(Branch(test, self.condition(test), verdict) for test, verdict in once.items())

    def _filled(self, node: Node, extra: int, keep_degrees: bool, bare: bool) -> Node:
        """Degrees stay only where they cannot be mistaken for the number that enters; °C and gauge only where
        a value is `bare`, alone on one side of a comparison."""
        if isinstance(node, Symbol):
            return self._operand(node.name, extra, keep_degrees, bare)
        if isinstance(node, Number):
            return (
                node if bare or not node.unit.offset else _converted(node.si, without_offset(node.unit), 12)
            )
        if isinstance(node, Call) and (reading := entry_of(node).reading):
            return self._read(node, reading, extra)
        if self._angles:
            keep_degrees = self._keeps_degrees(node, keep_degrees)
        bare = isinstance(node, Compare) and all(isinstance(side, Symbol | Number) for side in node.operands)
        fill = self._side if isinstance(node, Compare) else self._filled
        return map_children(node, lambda child: fill(child, extra, keep_degrees, bare))

    def _side(self, node: Node, extra: int, keep_degrees: bool, bare: bool) -> Node:
        """A whole side. One such as P*V^k has no unit to be shown in, so all its values are given in SI."""
        line = self._filled(node, extra, keep_degrees, bare)
        model = self.display.model
        if model.dimensioned_powers and model.fixed_dimension_of(node) is None:
            return _in_si(line)
        return line

    def _read(self, call: Call, reading: Reading, extra: int) -> Node:
        """gauge(P) as 10 bar, where P is 10 barg. A reading of a longer formula is written out."""
        argument = ungrouped(call.arguments[0])
        if isinstance(argument, Symbol):
            name = argument.name
            shown = self.display.number(name, self.values[name])
            digits = max(
                self.display.digits(name, self.values[name]), 6 if name in self.display.givens else 0
            )
        elif isinstance(argument, Number):
            name, shown, digits = "", argument, 6
        else:
            return self._filled(reading.written_out(*call.arguments), extra, keep_degrees=False, bare=False)
        si, unit = evaluate(call, self.values), reading.unit(shown.unit)
        if extra < _ALL_DIGITS - 1:
            # Taking off the zero blurs the last few digits, which would hide that a value is exact.
            si = unit.to_si(float(f"{unit.from_si(si):.12g}"))
        as_shown = Number(shown.digits, unit, name)
        if _is_exact(as_shown, si):
            return as_shown
        return Number(_converted(si, unit, digits + extra).digits, unit, name)

    def _keeps_degrees(self, node: Node, outside: bool) -> bool:
        match node:
            case Group() | Negate():
                return outside
            case Call():
                degrees = entry_of(node).degrees
                return degrees == "always" or (outside and degrees == "as_result")
            case Compare(operands):
                return all(angle_power(side, self._angles) == 1 for side in operands)
            case Sum(operands):
                return outside and all(angle_power(term, self._angles) == 1 for term in operands)
            case Product():
                power = angle_power(node, self._angles)
                return power == 0 or (outside and power == 1)
            case Number() | Symbol() | Pi() | Power() | Lookup() | Logic() | Not():
                return False
            case _:
                assert_never(node)

    def _operand(self, name: str, extra: int, keep_degrees: bool, bare: bool) -> Number:
        key = name, extra, keep_degrees, bare
        if key not in self._operands:
            number = self._number(name, extra, keep_degrees, bare)
            self._operands[key] = Number(number.digits, number.unit, name)
        return self._operands[key]

    def _number(self, name: str, extra: int, keep_degrees: bool, bare: bool) -> Number:
        si = self.values[name]
        shown, digits = self.display.number(name, si), self.display.digits(name, si)
        unit = shown.unit
        if unit.offset and not bare:
            return _converted(
                si, without_offset(unit), max(digits, 6 if name in self.display.givens else 0) + extra
            )
        if unit.angle and unit.factor != 1 and not keep_degrees:
            return _converted(si, coherent_unit(unit.dimension, unit.angle), digits + extra)
        if not extra or _is_exact(shown, si):
            return shown
        return _converted(si, unit, digits + extra)


def _is_exact(number: Number, si: float) -> bool:
    return math.isclose(number.si, si, rel_tol=4e-16)


def _converted(si: float, unit: Unit, digits: int) -> Number:
    """To so many digits, or to fewer where those are exact."""
    most = min(digits, _ALL_DIGITS)
    for fewer in range(min(4, most), most):
        if _is_exact(number := rounded(si, unit, fewer), si):
            return number
    return rounded(si, unit, most)


def _in_si(node: Node) -> Node:
    if not isinstance(node, Number):
        return map_children(node, _in_si)
    unit = coherent_unit(node.unit.dimension, node.unit.angle)
    return node if node.unit.factor == 1 else Number(_converted(node.si, unit, 15).digits, unit, node.symbol)


def _rounds_to(whole: list[float], line: Node) -> bool:
    pairs = zip(whole, _roundings(line), strict=True)
    return all(math.isclose(value, evaluate(call, {}), rel_tol=1e-14) for value, call in pairs)


def _roundings(formula: Node) -> Iterator[Node]:
    """Where a formula rounds, being near enough will not do: ceil(7.000) is not ceil(7.0001)."""
    return (node for node in walk(formula) if isinstance(node, Call) and entry_of(node).stepped)
