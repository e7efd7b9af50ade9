"""Putting values into a formula, with as many digits as a checker needs to get the printed result."""

import math
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import assert_never

from calcreport.engine.display import Display, rounded
from calcreport.expression import evaluate, holds
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.closed_form import closed_form
from calcreport.expression.functions import RANGE_FUNCTIONS, branches, entry_of
from calcreport.expression.functions.entry import Reading
from calcreport.expression.lookup import columns_for, rows_for, straight_line, written_out
from calcreport.expression.ranges import free_names, range_of
from calcreport.expression.tree import (
    Aggregate,
    Applied,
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
    at_value,
    map_children,
    ungrouped,
    walk_outside_ranges,
)
from calcreport.model.angles import angle_power
from calcreport.read_only import read_only
from calcreport.record.record import Branch, RowsUsed
from calcreport.units import coherent_unit, without_offset
from calcreport.units.model import Unit

_ALL_DIGITS = 17
FOUND_DIGITS = 5
_MOST_TERMS = 12


@read_only(slots=True, kw_only=True)
class Found(Number):
    """A value in SI that is worked out beside a line, which gives it as many digits as it needs."""

    # A formula whose unit it is shown in.
    like: Node
    # What a condition calls it.
    name: str = ""


def found(si: float, like: Node, name: str = "") -> Found:
    return Found(repr(si), like=like, name=name)


@dataclass
class Resolved:
    """A formula with its conditionals decided and its tables read."""

    values: Mapping[str, float]
    conditions: list[tuple[Node, bool]] = field(default_factory=list)
    rows_used: list[RowsUsed] = field(default_factory=list)
    # Each integral, series, extreme and two-way look-up whose working stands beside the line.
    set_aside: list[Over | Lookup] = field(default_factory=list)

    def taken(self, node: Node) -> Node:
        """The formula with each conditional replaced by its branch, and each polynomial's integral worked."""
        if isinstance(node, Over):
            closed = closed_form(node)
            return self.taken(closed) if closed and self._gives(closed, node) else node
        if isinstance(node, Aggregate):
            return node
        if isinstance(node, Applied):
            inner = self.taken(node.inner)
            return node if inner == node.inner else inner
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
        if isinstance(node, Over):
            return self._worked(node)
        if isinstance(node, Applied):
            return self.read(node.inner)
        if isinstance(node, Aggregate):
            return self._over_rows(node)
        node = map_children(node, self.read)
        if not isinstance(node, Lookup):
            return node
        rows = rows_for(node, evaluate(node.key, self.values))
        if node.across:
            return self._read_both_ways(node, rows, node.across)
        self.rows_used.append(RowsUsed(node.table, rows))
        return written_out(node, rows, node.column)

    def _over_rows(self, node: Aggregate) -> Node:
        """Term by term where the rows are few. Otherwise its value, which the table of rows bears out."""
        if entry_of(node).is_count:
            return Number(str(len(node.arguments)))
        if len(node.arguments) > _MOST_TERMS:
            return found(evaluate(node, self.values), node.arguments[0])
        # Each row's conditions are not listed.
        terms = tuple(self.read(Resolved(self.values).taken(term)) for term in node.arguments)
        if entry_of(node).is_total and len(terms) > 1:
            return Sum(terms, ("+",) * (len(terms) - 1))
        return Call(node.function, terms)

    def _read_both_ways(self, lookup: Lookup, rows: tuple[int, ...], across: Node) -> Node:
        self.set_aside.append(lookup)
        columns = columns_for(lookup, evaluate(across, self.values))
        down = [written_out(lookup, rows, column) for column in columns]
        if len(down) == 1:
            return down[0]
        if len(rows) > 1:
            down = [found(evaluate(each, self.values), lookup.table.rows[0][1]) for each in down]
        left, right = (lookup.table.heads[column - 1] for column in columns)
        return straight_line(across, (left, down[0]), (right, down[1]))

    def _worked(self, node: Over) -> Node:
        """An extreme as its formula at its place, and an integral or a series as its value."""
        self.set_aside.append(node)
        if RANGE_FUNCTIONS[node.function].kind == "extreme":
            place = range_of(node).extreme(self.values)[0]
            end = next((each for each in node.limits if evaluate(each, self.values) == place), None)
            there = at_value(node.body, node.variable, end or found(place, node.variable, node.variable.name))
            if self._gives(there, node):
                return self.read(self.taken(there))
        return found(evaluate(node, self.values), node)

    def _gives(self, formula: Node, node: Over) -> bool:
        """Whether it has the same value, which it may not where its terms cancel."""
        value = evaluate(node, self.values)
        try:
            return bool(value) and math.isclose(evaluate(formula, self.values), value, rel_tol=1e-9)
        except Undefined:
            return False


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
        """The condition with its values put in, to enough digits that it gives the true verdict."""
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
        return tuple(Branch(_named(test), self.condition(test), verdict) for test, verdict in once.items())

    def with_values(self, formula: Node, extra: int) -> Node:
        """The formula with its values put in, to `extra` more digits than usual. A running variable stays."""
        return self._side(formula, extra, keep_degrees=False, bare=False)

    def unit_in_line(self, like: Node, si: float) -> Unit:
        """The unit for a value that is worked out beside a line. It has no offset, and is not degrees."""
        like = like.like if isinstance(like, Running) else like
        unit = like.unit if isinstance(like, Number) else self.display.unit_of_formula(_as_worked(like), si)
        return coherent_unit(unit.dimension, unit.angle) if unit.angle else without_offset(unit)

    def number_in_line(self, value: Found, extra: int = 0) -> Number:
        si = value.si
        return _converted(si, self.unit_in_line(value.like, si), max(FOUND_DIGITS, 4 + extra))

    def _filled(self, node: Node, extra: int, keep_degrees: bool, bare: bool) -> Node:
        """The node with its values put in.

        Degrees stay only where they cannot be mistaken for the number that enters. °C and gauge stay only
        where a value is `bare`: alone on one side of a comparison.
        """
        if isinstance(node, Symbol):
            return self._operand(node.name, extra, keep_degrees, bare)
        if isinstance(node, Over) and self.values.keys() >= set(free_names(node)):
            node = found(evaluate(node, self.values), node)
        if isinstance(node, Aggregate) and _is_closed(node, self.values):
            node = found(evaluate(node, self.values), node.arguments[0])
        elif isinstance(node, Aggregate):
            node = Call(node.function, node.arguments)
        if isinstance(node, Found):
            return self.number_in_line(node, extra)
        if isinstance(node, Applied):
            return self._filled(node.inner, extra, keep_degrees, bare)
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
        """One side with its values put in. For one such as P*V^k, which has no unit, they are all in SI."""
        line = self._filled(node, extra, keep_degrees, bare)
        model = self.display.model
        if model.dimensioned_powers and model.fixed_dimension_of(_as_worked(node)) is None:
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
        elif isinstance(argument, Number) and not isinstance(argument, Found):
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
            case Number() | Symbol() | Pi() | Power() | Lookup() | Running() | Over() | Logic() | Not():
                return False
            case _:
                assert_never(node)

    def _operand(self, name: str, extra: int, keep_degrees: bool, bare: bool) -> Number:
        key = name, extra, keep_degrees, bare
        if key not in self._operands:
            number = self._number(name, extra, keep_degrees, bare)
            self._operands[key] = Number(number.digits, number.unit, name, word=number.word)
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


def _as_worked(node: Node) -> Node:
    """The tree with each Found value replaced by a formula of the same dimension."""
    return _as_worked(node.like) if isinstance(node, Found) else map_children(node, _as_worked)


def _named(node: Node) -> Node:
    return Symbol(node.name) if isinstance(node, Found) and node.name else map_children(node, _named)


def _is_closed(node: Node, values: Mapping[str, float]) -> bool:
    """Whether it has a value of its own, with no running variable left open."""
    try:
        evaluate(node, values)
    except (KeyError, Undefined):
        return False
    return True


def _is_exact(number: Number, si: float) -> bool:
    return math.isclose(number.si, si, rel_tol=4e-16)


def _converted(si: float, unit: Unit, digits: int) -> Number:
    """The value in a unit, to `digits` digits, or to fewer where those are exact."""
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
    """The calls that round. Their arguments need exact digits: ceil(7.000) is not ceil(7.0001)."""
    return (
        node for node in walk_outside_ranges(formula) if isinstance(node, Call) and entry_of(node).stepped
    )
