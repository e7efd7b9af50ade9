"""Telling a temperature or pressure on its scale from a difference of two. See expression/weights.py."""

import itertools
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from typing import TypeGuard, assert_never

from calcreport.errors import InputError, Problem, refusal
from calcreport.expression import to_text
from calcreport.expression.functions import RANGE_FUNCTIONS, entry_of, value_arguments
from calcreport.expression.isolation import constant_value
from calcreport.expression.tree import (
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
    Relation,
    Running,
    Sum,
    Symbol,
    children,
    symbol_names,
    ungrouped,
    walk,
)
from calcreport.expression.weights import ABSOLUTE, DIFFERENCE, EITHER, Weights, added, negated
from calcreport.releases import RELEASE_1_1, Release
from calcreport.units.model import PRESSURE, TEMPERATURE, Dimension, Kind
from calcreport.units.quantity_reader import ADDED_MARKS

SCALED = (TEMPERATURE, PRESSURE)

_OF_KIND: dict[Kind | None, Weights] = {"absolute": ABSOLUTE, "difference": DIFFERENCE, None: EITHER}
_NAMES_A_DIFFERENCE = re.compile(r"d[TP]|d[pt](_|[0-9]|$)|[Dd]elta|Δ")
_MEND = (
    "°C, °F and gauge pressures are points on a scale. Write a difference in K, delta_degF, bar or psi, "
    "or give its symbol `kind: difference`."
)


def kind_by_name(name: str) -> Kind | None:
    """The kind that a name implies, if any: dT, dP and Delta_T are differences by custom."""
    return "difference" if _NAMES_A_DIFFERENCE.match(name.rpartition(".")[2]) else None


def radiating_names(relation: Relation) -> set[str]:
    """The symbols under a fourth power and no other. Such a temperature is absolute, and no term of a fit."""
    powers = [
        (node.base.name, constant_value(node.exponent))
        for node in walk(relation.left, relation.right)
        if isinstance(node, Power) and isinstance(node.base, Symbol)
    ]
    return {name for name, power in powers if power == 4} - {name for name, power in powers if power != 4}


@dataclass
class Scales:
    # For each symbol that is a temperature or a pressure.
    dimensions: Mapping[str, Dimension]
    kinds: dict[str, Kind | None]
    # Symbols typed in °C, °F or gauge: only with one of these, or such a literal, can a slip cost 273 K.
    offset: Set[str]
    release: Release
    # Those taken for differences only since they are multiples of a value of unknown kind, as 1.1*T is.
    guessed: set[str] = field(default_factory=set)

    def infer(self, relations: Sequence[Relation], conditions: Iterable[Node], fixed: Set[str]) -> None:
        """Settle the kind of each symbol that its formulas leave no choice about, but for those `fixed`."""
        self._infer_from_sides(relations, fixed)
        sides = (side for relation in relations for side in (relation.left, relation.right))
        read = (ungrouped(call.arguments[0]) for call in _scale_readings(*sides, *conditions))
        # A pressure that is typed in plain bar stays open: it may have been meant as gauge.
        points = [
            node.name
            for node in read
            if isinstance(node, Symbol) and self._is_open(node.name)
            if node.name not in fixed or self.dimensions[node.name] == TEMPERATURE
        ]
        if self.release >= RELEASE_1_1 and TEMPERATURE in self.dimensions.values():
            radiating = (name for relation in relations for name in sorted(radiating_names(relation)))
            points += (
                name
                for name in radiating
                if self._is_open(name) and name not in fixed and self.dimensions[name] == TEMPERATURE
            )
        if points:
            self.kinds.update(dict.fromkeys(points, "absolute"))
            self._infer_from_sides(relations, fixed)

    def _infer_from_sides(self, relations: Iterable[Relation], fixed: Set[str]) -> None:
        waiting = [
            (relation, names)
            for relation in relations
            if (names := set(filter(self._is_open, symbol_names(relation.left, relation.right))) - fixed)
        ]
        while True:
            unsettled = [each for each in waiting if not self._settle(*each)]
            if len(unsettled) == len(waiting):
                return
            waiting = unsettled[::-1]

    def _is_open(self, name: str) -> bool:
        return name in self.dimensions and self.kinds[name] is None

    def _settle(self, relation: Relation, names: Set[str]) -> bool:
        still_open = [name for name in names if self.kinds[name] is None]
        if len(still_open) != 1:
            return not still_open
        name, possible = still_open[0], []
        kind: Kind
        for kind in ("absolute", "difference"):
            self.kinds[name] = kind
            if self._weights(relation.left, whole=True) & self._weights(relation.right, whole=True):
                possible.append(kind)
        self.kinds[name] = possible[0] if len(possible) == 1 else None
        if possible == ["difference"] and self._could_be_absolute(name, relation):
            self.guessed.add(name)
        return True

    def _could_be_absolute(self, name: str, relation: Relation) -> bool:
        """Whether it could be, if the relation's values of unknown or guessed kind were all absolute."""
        names = [each for each in symbol_names(relation.left, relation.right) if each in self.dimensions]
        unsure = [each for each in names if self.kinds[each] is None or each in self.guessed]
        if not unsure:
            return False
        kinds: dict[str, Kind | None] = {each: self.kinds[each] for each in names}
        trial = replace(self, kinds=kinds | dict.fromkeys([name, *unsure], "absolute"))
        return bool(trial._weights(relation.left, whole=True) & trial._weights(relation.right, whole=True))

    def check_equation(self, relation: Relation) -> None:
        self._check_within(relation.left, relation.right)
        self._check_sides(relation.left, relation.right)

    def check_condition(self, condition: Node) -> None:
        self._check_within(condition)

    def _check_within(self, *roots: Node) -> None:
        # 20 °C as a function's argument is read as an input of 20 °C would be.
        passed = {id(each) for node in walk(*roots) if isinstance(node, Applied) for each in node.arguments}
        for node in walk(*roots):
            if isinstance(node, Compare):
                for left, right in itertools.pairwise(node.operands):
                    self._check_sides(left, right)
            elif isinstance(node, Product | Power):
                for operand in node.operands if isinstance(node, Product) else (node.base,):
                    number = ungrouped(operand)
                    if isinstance(number, Number) and number.unit.offset and id(number) not in passed:
                        cause = f"{to_text(number)} is multiplied or divided, so its meaning is unclear."
                        raise refusal(cause, "Write it in K, delta_degF, or an absolute pressure unit.")
            elif _reads_scale(node):
                self._check_reading(node)

    def _check_reading(self, call: Call) -> None:
        argument = ungrouped(call.arguments[0])
        weights, text = self._weights(argument), to_text(argument)
        if not weights & ABSOLUTE:
            what = "a difference" if weights == DIFFERENCE else "not one"
            cause = f"{call.function} needs a point on a scale, but {text} is {what}."
            mend = f"A difference is the same on every scale, so leave out {call.function}."
            raise refusal(cause, mend if weights == DIFFERENCE else _MEND)
        if entry_of(call).implied and weights == EITHER and self._is_typed_pressure(argument):
            cause = f"{to_text(call)} needs to know whether {text} is gauge or absolute."
            mend = "Give it in a unit that says so, such as barg, bara, psig or psia."
            symbol = argument.name if isinstance(argument, Symbol) else ""
            raise InputError(Problem(cause, mend, symbol=symbol, rewrites=ADDED_MARKS))

    def _is_typed_pressure(self, node: Node) -> bool:
        if isinstance(node, Symbol):
            return self.dimensions.get(node.name) == PRESSURE
        return isinstance(node, Number) and node.unit.dimension == PRESSURE

    def _check_sides(self, left: Node, right: Node) -> None:
        if not (self._has_offset(left) or self._has_offset(right)):
            return
        if not self._weights(left) & self._weights(right):
            cause = f"{to_text(left)} and {to_text(right)} mix points on a scale with differences."
            for call in _scale_readings(left, right):
                if entry_of(call).implied:
                    mend = f"Use {call.function} on both sides, or a unit such as bar or K on the other."
                    raise refusal(f"{cause} {to_text(call)} is a difference.", mend)
            raise refusal(cause, _MEND)

    def _has_offset(self, node: Node) -> bool:
        if isinstance(node, Symbol):
            return node.name in self.offset
        if isinstance(node, Number):
            return bool(node.unit.offset)
        if _reads_scale(node):
            # gauge(P) counts from an offset zero. absolute(P) says that P's own offset is not to count.
            return entry_of(node).implied is not None
        return any(map(self._has_offset, children(node)))

    def _weights(self, node: Node, whole: bool = False) -> Weights:
        match node:
            case Symbol(name):
                return _OF_KIND[self.kinds.get(name)]
            case Number(_, unit):
                return _OF_KIND[unit.kind]
            case Group(inner) | Running(like=inner):
                return self._weights(inner, whole)
            case Over(name, body):
                return self._weights(body, whole) if RANGE_FUNCTIONS[name].kind == "extreme" else EITHER
            case Negate(operand):
                return negated(self._weights(operand))
            case Sum(operands, operators):
                terms = zip(("+", *operators), map(self._weights, operands), strict=True)
                return added(weights if sign == "+" else negated(weights) for sign, weights in terms)
            case Product():
                return self._product_weights(node, whole)
            case Call():
                function = entry_of(node)
                if function.weights_since and self.release < function.weights_since:
                    return EITHER
                return function.weights(map(self._weights, value_arguments(node)))
            case Pi() | Power() | Lookup() | Compare() | Logic() | Not():
                return EITHER
            case _:
                assert_never(node)

    def _product_weights(self, product: Product, whole: bool) -> Weights:
        scale, variable = 1.0, []
        for operator, operand in zip(("*", *product.operators), product.operands, strict=True):
            if constant := None if self._holds_scaled(operand) else constant_value(operand):
                scale *= constant if operator == "*" else 1 / constant
            else:
                variable.append((operator, _without_absolute(operand)))
        if len(variable) == 1 and variable[0][0] == "*":
            weights = frozenset(round(weight * scale, 6) for weight in self._weights(variable[0][1]))
            # 1.1*P1 is a fair thing to want, but (P1 + P2)/2 says more.
            return weights if weights & EITHER else EITHER
        # T1*(P2/P1)^n is of T1's kind, but only as a whole side: x*T1 + (1 - x)*T2 is absolute too.
        leading = [
            o for sign, o in variable if sign == "*" and isinstance(o, Symbol) and o.name in self.dimensions
        ]
        others = [o for _, o in variable if o not in leading and isinstance(ungrouped(o), Symbol | Sum)]
        if whole and len(leading) == 1 and not others and self.dimensions[leading[0].name] == TEMPERATURE:
            return self._weights(leading[0])
        return EITHER

    def _holds_scaled(self, node: Node) -> bool:
        return any(isinstance(each, Number) and each.unit.dimension in SCALED for each in walk(node))


def _reads_scale(node: Node) -> TypeGuard[Call]:
    """Whether it is a call that takes a point on a scale, as gauge(P) and absolute(T) do."""
    reading = entry_of(node).reading if isinstance(node, Call) else None
    return reading is not None and reading.of == "absolute"


def _scale_readings(*roots: Node) -> Iterator[Call]:
    return filter(_reads_scale, walk(*roots))


def _without_absolute(node: Node) -> Node:
    return node.arguments[0] if _reads_scale(node) and not entry_of(node).implied else node


def counted_from_zero(*roots: Node) -> Iterator[str]:
    """The symbols that these formulas count from a scale's zero, as gauge(P) and celsius(T) do."""
    for call in _scale_readings(*roots):
        if entry_of(call).implied and isinstance(argument := ungrouped(call.arguments[0]), Symbol):
            yield argument.name
