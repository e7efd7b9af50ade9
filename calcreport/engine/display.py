"""Choosing the unit and the digits that each value is shown in."""

import math
from collections.abc import Mapping
from functools import cached_property
from typing import ClassVar

from calcreport.expression import to_text
from calcreport.expression.tree import Node, Number, Relation, Symbol, map_children, ungrouped
from calcreport.model.declarations import gather_declarations
from calcreport.model.lineages import Lineages
from calcreport.model.scales import counted_from_zero
from calcreport.model.sums import Sums
from calcreport.model.system import DEFAULT_DIGITS, Given, Model, Variable
from calcreport.releases import RELEASE_1_1
from calcreport.units import display_unit, format_number, pretty_quantity
from calcreport.units.model import PRESSURE, Unit
from calcreport.units.result_units import UnitChoice, is_at_home, unit_choice


def rounded(si: float, unit: Unit, digits: int = DEFAULT_DIGITS) -> Number:
    # 273.15 K is 0 °C, not a speck of rounding.
    at_zero = unit.offset and math.isclose(si, unit.offset, rel_tol=1e-14)
    return Number(format_number(0.0 if at_zero else unit.from_si(si), digits), unit)


def spelt(number: Number) -> str:
    return number.word or pretty_quantity(number.digits, number.unit)


def readable(formula: Node | Relation) -> str:
    """A formula for a sentence: 5 kPa in place of 5 [kPa], and real comparison signs."""
    if isinstance(formula, Relation):
        return f"{readable(formula.left)} = {readable(formula.right)}"

    def plain(node: Node) -> Node:
        return (
            Symbol(spelt(node)) if isinstance(node, Number) and node.unit.text else map_children(node, plain)
        )

    return to_text(plain(formula)).replace("<=", "≤").replace(">=", "≥").replace("!=", "≠").replace("==", "=")


class _Inheritance:
    """What the results of one model take from their inputs: a choice of units, and digits."""

    def __init__(self, model: Model) -> None:
        self.model, self.lineages = model, Lineages(model)
        self.sums = Sums(self.lineages)
        spec = model.spec
        # A method shows its own results in the spec's system, and the author's must match them.
        is_stated = spec.conventions.units_stated or spec.method or spec.units != "si"
        self.system = spec.units if is_stated else None
        self._choices: dict[str, UnitChoice] = {}

    def choice(self, variable: Variable) -> UnitChoice:
        if variable.name not in self._choices:
            self._choices[variable.name] = unit_choice(
                self.lineages.of(variable.name),
                variable.dimension,
                variable.angle,
                variable.kind,
                self.system,
                variable.dimension == PRESSURE and self._is_solved_inside_gauge(variable.name),
            )
        return self._choices[variable.name]

    def _is_solved_inside_gauge(self, name: str) -> bool:
        """Whether a symbol has no step of its own, and an equation reads it as gauge(P) does."""
        return name not in self._subjects and name in self._counted_from_zero

    @cached_property
    def _subjects(self) -> set[str | None]:
        return {equation.subject for equation in self.model.equations}

    @cached_property
    def _counted_from_zero(self) -> set[str]:
        return {name for equation in self.model.equations for name in counted_from_zero(*equation.roots)}

    @cached_property
    def with_stated_digits(self) -> set[str]:
        files = [scope.file for scope in self.model.scopes]
        if not any(getattr(each, "digits", None) for f in files for each in (*f.steps, *f.symbols.values())):
            return set()
        return {name for name, each in gather_declarations(self.model.scopes).items() if each.first("digits")}


class Display:
    # Every case and sweep point has a Display, and nearly all share the model of the one before.
    _latest: ClassVar[_Inheritance | None] = None

    def __init__(
        self, model: Model, givens: Mapping[str, Given], units: Mapping[str, Unit] | None = None
    ) -> None:
        """`units` holds those already chosen for the base case, so that a table's column has one unit."""
        self.model, self.givens, self.units = model, givens, units or {}
        self._results: dict[tuple[str, float], tuple[Number, int]] = {}
        self._follows_inputs = model.spec.conventions.release >= RELEASE_1_1

    @cached_property
    def _inheritance(self) -> _Inheritance:
        latest = Display._latest
        if latest is None or latest.model is not self.model:
            Display._latest = latest = _Inheritance(self.model)
        return latest

    def with_givens(self, givens: Mapping[str, Given]) -> "Display":
        """The Display of another case of this model. It shares what has been found of units and digits."""
        other = Display(self.model, givens, self.units)
        other._inheritance = self._inheritance
        return other

    def unit(self, name: str, si: float) -> Unit:
        if name in self.givens:
            return self.givens[name].quantity.unit
        variable = self.model.variables[name]
        if chosen := self.units.get(name) or variable.unit:
            return chosen
        if self._follows_inputs:
            return self._inheritance.choice(variable).for_size(si)
        return display_unit(variable.dimension, self.model.spec.units, si, variable.angle, variable.kind)

    def unit_of_formula(self, formula: Node, si: float) -> Unit:
        if isinstance(alone := ungrouped(formula), Symbol):
            return self.unit(alone.name, si)
        dimension = self.model.dimension_of(formula)
        if not self._follows_inputs:
            return display_unit(dimension, self.model.spec.units, si)
        lineage = self._inheritance.lineages.of_formula(formula)
        return unit_choice(lineage, dimension, 0, None, self._inheritance.system).for_size(si)

    def unit_of_result(self, formula: Node, si: float, angle: int = 0) -> Unit:
        """The unit that a step with this formula would show it in."""
        lineage, dimension = self._inheritance.lineages.of_result(formula), self.model.dimension_of(formula)
        return unit_choice(lineage, dimension, angle, None, self._inheritance.system).for_size(si)

    def is_in_system(self, unit: Unit) -> bool:
        """Whether a unit suits the sheet. Any does, unless the spec or its method states a system."""
        system = self._inheritance.system
        return system is None or is_at_home(unit, system)

    def unit_in_system(self, like: Unit, si: float) -> Unit:
        return display_unit(like.dimension, self.model.spec.units, si, like.angle, like.kind)

    def is_absolute(self, name: str, si: float) -> bool:
        """Whether a temperature or pressure is a point on its scale, by its kind or else by its formula."""
        if kind := self.model.variables[name].kind:
            return kind == "absolute"
        return self._inheritance.lineages.of(name).level == "point" or bool(self.unit(name, si).offset)

    def is_difference(self, formula: Node) -> bool:
        return self._inheritance.lineages.of_result(formula).level == "difference"

    def number(self, name: str, si: float) -> Number:
        """The value as it is printed: an input as it was typed, and a result rounded to its digits."""
        if name in self.givens and si == self.givens[name].quantity.si:
            quantity = self.givens[name].quantity
            return Number(quantity.digits, quantity.unit, word=self.givens[name].word)
        return self._result(name, si)[0]

    def digits(self, name: str, si: float) -> int:
        """How many significant digits a result is shown to."""
        return self._result(name, si)[1]

    def _result(self, name: str, si: float) -> tuple[Number, int]:
        if self.model.variables[name].is_word:
            given = (
                Number(each.quantity.digits, word=each.word) for each in self.givens.values() if each.word
            )
            text = self.model.texts.get(si) or next((each for each in given if each.si == si), None)
            return text or Number(repr(si), word="-"), DEFAULT_DIGITS
        if (name, si) not in self._results:
            variable, unit = self.model.variables[name], self.unit(name, si)
            digits = self._digits(variable, si, unit)
            is_whole = variable.integer and not unit.text and abs(si) < 1e15
            self._results[name, si] = (
                Number(str(round(si))) if is_whole else rounded(si, unit, digits),
                digits,
            )
        return self._results[name, si]

    def _digits(self, variable: Variable, si: float, unit: Unit) -> int:
        if not self._follows_inputs or variable.name in self.givens:
            return variable.digits
        needed = self._inheritance.sums.digits(variable.name, si, unit, self.givens)
        if needed <= variable.digits or variable.name in self._inheritance.with_stated_digits:
            return variable.digits
        return needed

    def quoted(self, name: str, si: float) -> str:
        return f"{spelt(self.number(name, si))} {self.model.variables[name].label}".rstrip()
