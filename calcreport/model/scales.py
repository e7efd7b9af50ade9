"""Telling a temperature or pressure on its scale from a difference of two.

Give an absolute value the weight 1 and a difference the weight 0. Weights add as the values do, so T1 - T2
is a difference, (T1 + T2)/2 is absolute, and T1 + T2 is neither.
"""

import itertools
import re
from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass

from calcreport.errors import refusal
from calcreport.expression import to_text
from calcreport.expression.isolation import constant_value
from calcreport.expression.tree import (
    Call,
    Compare,
    Negate,
    Node,
    Number,
    Power,
    Product,
    Relation,
    Sum,
    Symbol,
    symbol_names,
    ungrouped,
    walk,
)
from calcreport.units.model import PRESSURE, TEMPERATURE, Dimension, Kind

SCALED = (TEMPERATURE, PRESSURE)

_Weights = frozenset[float]
_EITHER: _Weights = frozenset({0.0, 1.0})
_OF_KIND: dict[Kind | None, _Weights] = {
    "absolute": frozenset({1.0}),
    "difference": frozenset({0.0}),
    None: _EITHER,
}
_MEND = (
    "°C, °F and gauge pressures are points on a scale. Write a difference in K, delta_degF, bar or psi, "
    "or give its symbol `kind: difference`."
)


def kind_by_name(name: str) -> Kind | None:
    """dT, dP and Delta_T are differences by custom."""
    return "difference" if re.match(r"d[TP]|d[pt](_|[0-9]|$)|[Dd]elta|Δ", name.rpartition(".")[2]) else None


@dataclass
class Scales:
    # For each symbol that is a temperature or a pressure.
    dimensions: Mapping[str, Dimension]
    kinds: dict[str, Kind | None]
    # Symbols typed in °C, °F or gauge: only with one of these, or such a literal, can a slip cost 273 K.
    offset: Set[str]

    def infer(self, relations: Iterable[Relation], fixed: Set[str]) -> None:
        """Settle the kind of each symbol that its equations leave no choice about."""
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
        return True

    def check_equation(self, relation: Relation) -> None:
        self._check_within(relation.left, relation.right)
        self._check_sides(relation.left, relation.right)

    def check_condition(self, condition: Node) -> None:
        self._check_within(condition)

    def _check_within(self, *roots: Node) -> None:
        for node in walk(*roots):
            if isinstance(node, Compare):
                for left, right in itertools.pairwise(node.operands):
                    self._check_sides(left, right)
            elif isinstance(node, Product | Power):
                for operand in node.operands if isinstance(node, Product) else (node.base,):
                    if isinstance(number := ungrouped(operand), Number) and number.unit.offset:
                        cause = f"{to_text(number)} is multiplied or divided, so its meaning is unclear."
                        raise refusal(cause, "Write it in K, delta_degF, or an absolute pressure unit.")

    def _check_sides(self, left: Node, right: Node) -> None:
        if not any(self._has_offset(node) for node in walk(left, right)):
            return
        if not self._weights(left) & self._weights(right):
            cause = f"{to_text(left)} and {to_text(right)} mix points on a scale with differences."
            raise refusal(cause, _MEND)

    def _has_offset(self, node: Node) -> bool:
        if isinstance(node, Symbol):
            return node.name in self.offset
        return isinstance(node, Number) and bool(node.unit.offset)

    def _weights(self, node: Node, whole: bool = False) -> _Weights:
        match node := ungrouped(node):
            case Symbol(name):
                return _OF_KIND[self.kinds.get(name)]
            case Number(_, unit):
                return _OF_KIND[unit.kind]
            case Negate(operand):
                return frozenset(-weight for weight in self._weights(operand))
            case Sum(operands, operators):
                totals = self._weights(operands[0])
                for operator, operand in zip(operators, operands[1:], strict=True):
                    sign, weights = 1 if operator == "+" else -1, self._weights(operand)
                    totals = frozenset(round(a + sign * b, 6) for a in totals for b in weights)
                    if len(totals) > 50:
                        return _EITHER
                return totals
            case Product():
                return self._product_weights(node, whole)
            case Call("min" | "max" | "if" as function, arguments):
                choices = [self._weights(argument) for argument in arguments[function == "if" :]]
                return frozenset.intersection(*choices) or frozenset.union(*choices)
            case Call("abs", (argument,)):
                return frozenset(map(abs, self._weights(argument)))
        return _EITHER

    def _product_weights(self, product: Product, whole: bool) -> _Weights:
        scale, variable = 1.0, []
        for operator, operand in zip(("*", *product.operators), product.operands, strict=True):
            if constant := None if self._holds_scaled(operand) else constant_value(operand):
                scale *= constant if operator == "*" else 1 / constant
            else:
                variable.append((operator, operand))
        if len(variable) == 1 and variable[0][0] == "*":
            weights = frozenset(round(weight * scale, 6) for weight in self._weights(variable[0][1]))
            # 1.1*P1 is a fair thing to want, but (P1 + P2)/2 says more.
            return weights if weights & _EITHER else _EITHER
        # T1*(P2/P1)^n is of T1's kind, but only as a whole side: x*T1 + (1 - x)*T2 is absolute too.
        leading = [
            o for sign, o in variable if sign == "*" and isinstance(o, Symbol) and o.name in self.dimensions
        ]
        others = [o for _, o in variable if o not in leading and isinstance(ungrouped(o), Symbol | Sum)]
        if whole and len(leading) == 1 and not others and self.dimensions[leading[0].name] == TEMPERATURE:
            return self._weights(leading[0])
        return _EITHER

    def _holds_scaled(self, node: Node) -> bool:
        return any(isinstance(each, Number) and each.unit.dimension in SCALED for each in walk(node))
