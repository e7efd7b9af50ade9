"""Choosing the unit and the digits that each value is shown in."""

import math
from collections.abc import Mapping

from calcreport.expression import to_text
from calcreport.expression.tree import Node, Number, Relation, Symbol, map_children, ungrouped
from calcreport.model.system import DEFAULT_DIGITS, Given, Model
from calcreport.units import display_unit, format_number, pretty_quantity
from calcreport.units.model import Dimension, Kind, Unit


def rounded(si: float, unit: Unit, digits: int = DEFAULT_DIGITS) -> Number:
    # 273.15 K is 0 °C, not a speck of rounding.
    at_zero = unit.offset and math.isclose(si, unit.offset, rel_tol=1e-14)
    return Number(format_number(0.0 if at_zero else unit.from_si(si), digits), unit)


def spelt(number: Number) -> str:
    return pretty_quantity(number.digits, number.unit)


def readable(formula: Node | Relation) -> str:
    """A formula for a sentence: 5 kPa in place of 5 [kPa], and real comparison signs."""
    if isinstance(formula, Relation):
        return f"{readable(formula.left)} = {readable(formula.right)}"

    def plain(node: Node) -> Node:
        return (
            Symbol(spelt(node)) if isinstance(node, Number) and node.unit.text else map_children(node, plain)
        )

    return to_text(plain(formula)).replace("<=", "≤").replace(">=", "≥").replace("!=", "≠").replace("==", "=")


class Display:
    def __init__(
        self, model: Model, givens: Mapping[str, Given], units: Mapping[str, Unit] | None = None
    ) -> None:
        """`units` holds those already chosen for the base case, so that a table's column has one unit."""
        self.model, self.givens, self.units = model, givens, units or {}

    def unit(self, name: str, si: float) -> Unit:
        if name in self.givens:
            return self.givens[name].quantity.unit
        variable = self.model.variables[name]
        chosen = self.units.get(name) or variable.unit
        return chosen or self.unit_for(variable.dimension, si, variable.angle, variable.kind)

    def unit_for(self, dimension: Dimension, si: float, angle: int = 0, kind: Kind | None = None) -> Unit:
        return display_unit(dimension, self.model.spec.units, si, angle, kind)

    def unit_of_formula(self, formula: Node, si: float) -> Unit:
        if isinstance(alone := ungrouped(formula), Symbol):
            return self.unit(alone.name, si)
        return self.unit_for(self.model.dimension_of(formula), si)

    def number(self, name: str, si: float) -> Number:
        """An input as it was typed; a result to its digits."""
        if name in self.givens and si == self.givens[name].quantity.si:
            quantity = self.givens[name].quantity
            return Number(quantity.digits, quantity.unit)
        variable, unit = self.model.variables[name], self.unit(name, si)
        if variable.integer and not unit.text and abs(si) < 1e15:
            return Number(str(round(si)))
        return rounded(si, unit, self.digits(name, si))

    def digits(self, name: str, si: float) -> int:
        """How many significant digits a result is shown to."""
        return self.model.variables[name].digits

    def quoted(self, name: str, si: float) -> str:
        return f"{spelt(self.number(name, si))} {self.model.variables[name].label}".rstrip()
