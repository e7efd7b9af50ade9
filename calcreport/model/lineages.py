"""Following the typed units through a calc's equations, to find the lineage of each result."""

import math
from collections.abc import Hashable, Iterator
from fractions import Fraction
from functools import cache, lru_cache
from typing import assert_never

from calcreport.expression.functions import RANGE_FUNCTIONS, entry_of, value_arguments
from calcreport.expression.functions.entry import AsRead, LikeArguments, PlainNumber, PowerOfArgument
from calcreport.expression.isolation import constant_value, factors_of, isolate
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
    symbol_names,
    ungrouped,
)
from calcreport.model.system import Equation, Model, Variable
from calcreport.units.dimensions import coherent_unit, own_unit
from calcreport.units.lineage import NUMBER, Lineage, level_of, merged, of_unit, product, total, untyped
from calcreport.units.model import DIMENSIONLESS, LENGTH, TEMPERATURE, Dimension, Kind
from calcreport.units.origins import has_origins, origin_of, suggested_by

_NO_NAMES: frozenset[str] = frozenset()
_MOST_WORDS = 6


class Lineages:
    """Each symbol's lineage is found when it is first asked for."""

    def __init__(self, model: Model) -> None:
        self.model = model
        self._found: dict[str, Lineage] = {}
        self._defining: dict[str, Equation] = {}
        self._implicit: dict[str, Equation] = {}
        self._formulas: dict[str, Node | None] = {}
        self._alike: dict[Hashable, Lineage] = {}
        for equation in model.equations:
            subject = equation.subject
            if subject and subject not in model.givens and subject not in self._defining:
                self._defining[subject] = equation
            else:
                self._implicit.update({n: equation for n in equation.symbols if n not in self._implicit})

    def formula_for(self, name: str) -> Node | None:
        """The formula that a result is worked by, where it has one."""
        if name in self._defining:
            return self._defining[name].relation.right
        if name not in self._formulas:
            equation = None if name in self.model.givens else self._implicit.get(name)
            isolated = equation and isolate(equation.relation, name, frozenset(equation.symbols))
            self._formulas[name] = isolated.formula if isolated else None
        return self._formulas[name]

    def of(self, name: str) -> Lineage:
        if name in self._found:
            return self._found[name]
        # A loop, not recursion: a chain of steps may be as long as the calc.
        waiting, opened = [name], set()
        while waiting:
            current = waiting[-1]
            if current in self._found:
                waiting.pop()
            elif current in opened:
                self._found[waiting.pop()] = self._shared(self.model.variables[current])
            else:
                opened.add(current)
                waiting += [n for n in self._uses(current) if n not in opened and n not in self._found]
        return self._found[name]

    def of_formula(self, formula: Node) -> Lineage:
        for name in symbol_names(formula):
            self.of(name)
        lineage = self._traced(formula)
        return lineage._replace(origin=origin_of(lineage, _NO_NAMES), level="unknown")

    def of_result(self, formula: Node) -> Lineage:
        """As `of_formula`, but it keeps whether the formula is a point on a scale or a difference."""
        return self.of_formula(formula)._replace(level=self._traced(formula).level)

    def _uses(self, name: str) -> tuple[str, ...]:
        if name in self.model.givens or self.model.variables[name].unit:
            return ()
        equation = self._defining.get(name) or self._implicit.get(name)
        return equation.symbols if equation else ()

    def _shared(self, variable: Variable) -> Lineage:
        """A symbol's lineage, which is traced once for all the rows that are alike in what it rests on."""
        name, given = variable.name, self.model.givens.get(variable.name)
        source: Hashable = given.quantity.unit if given else variable.unit
        if not source:
            if not ((equation := self._defining.get(name)) and equation.shape):
                return self._lineage(variable)
            source = equation.shape, *map(self._likeness, equation.symbols)
        key = source, variable.dimension, variable.kind, name[:2], name.rpartition(".")[2]
        if (lineage := self._alike.get(key)) is None:
            lineage = self._alike[key] = self._lineage(variable)
        return lineage

    def _lineage(self, variable: Variable) -> Lineage:
        name, dimension = variable.name, variable.dimension
        given = self.model.givens.get(name)
        if unit := given.quantity.unit if given else variable.unit:
            lineage = of_unit(unit, variable.kind)
        elif formula := self.formula_for(name):
            lineage = self._traced(formula)
        else:
            lineage = self._like_its_neighbours(variable)
        if lineage.dimension != dimension:
            lineage = untyped(dimension)._replace(typed=lineage.typed)
        if dimension == DIMENSIONLESS:
            # Only the start of a name is matched, as this runs for every coefficient.
            is_factor = name[:2].lower() in ("pf", "co", "po") and "power factor" in suggested_by(name)
            return _settled(lineage, variable.kind, frozenset({"power factor"}) if is_factor else _NO_NAMES)
        is_named = has_origins(dimension) or dimension == TEMPERATURE or bool(dimension.exponents[5])
        return _settled(lineage, variable.kind, suggested_by(name) if is_named else _NO_NAMES)

    def _likeness(self, name: str) -> Hashable:
        # Equal lineages are nearly always one object, which is quicker to compare.
        found = self._found.get(name)
        return name.rpartition(".")[2], id(found) if found else self.model.variables[name].dimension

    def _like_its_neighbours(self, variable: Variable) -> Lineage:
        """The lineage of an iterated unknown: that of the like quantities in its equation."""
        others = [self._found[name] for name in self._uses(variable.name) if name in self._found]
        own = (unit for other in others if other.dimension == variable.dimension for unit in other.own)
        return untyped(variable.dimension)._replace(
            own=tuple(dict.fromkeys(own)), typed=frozenset().union(*(other.typed for other in others))
        )

    def _traced(self, node: Node) -> Lineage:
        if isinstance(node, Symbol):
            # One that is not found yet is part of a loop.
            return self._found.get(node.name) or untyped(self.model.variables[node.name].dimension)
        match node:
            case Number(_, unit, is_zero_point=True):
                return untyped(unit.dimension, "absolute")
            case Number(_, unit):
                return of_unit(unit) if unit.text else NUMBER
            case Product():
                return self._product(node)
            case Sum(operands, operators):
                signs = (-1 if operator == "-" else 1 for operator in ("+", *operators))
                return total(tuple(zip(map(self._traced, operands), signs, strict=True)))
            case Group(inner) | Running(like=inner):
                return self._traced(inner)
            case Over(name, body, variable):
                along = self._traced(variable)
                if RANGE_FUNCTIONS[name].kind != "area" or along.dimension == DIMENSIONLESS:
                    return self._traced(body)
                return product(((self._traced(body), 1), (total(((along, 1), (along, -1))), 1)))
            case Negate(inner):
                return product(((self._traced(inner), 1),))
            case Power(base, exponent):
                return self._raised(base, constant_value(exponent))
            case Pi():
                return NUMBER
            case Lookup(_, table, column):
                return of_unit(table.rows[0][column].unit)
            case Call():
                return self._call(node)
            case Compare() | Logic() | Not():
                return self._unfollowed(node)
            case _:
                assert_never(node)

    def _product(self, node: Product) -> Lineage:
        factors = factors_of(node)
        traced = tuple((self._traced(factor), 1 if above else -1) for factor, above in factors)
        lineage = product(traced)
        if lineage.dimension == _dimension("1/s"):
            return lineage._replace(marks=lineage.marks.union(_turning_marks(factors)))
        if lineage.dimension == LENGTH and _is_per_spacing(factors[-1], traced[-1][0]):
            return lineage._replace(marks=lineage.marks | {"area per spacing"})
        return lineage

    def _raised(self, base: Node, power: float | None) -> Lineage:
        lineage = self._traced(base)
        if power is None or not math.isfinite(power) or abs(power) > 100:
            return NUMBER if lineage.dimension == DIMENSIONLESS else Lineage(None, typed=lineage.typed)
        exact = int(power) if power == int(power) else Fraction(power).limit_denominator(10_000)
        return product(((lineage, exact),))

    def _call(self, call: Call) -> Lineage:
        function = entry_of(call)
        match rule := function.inherits:
            case None:
                return self._unfollowed(call)
            case PlainNumber(mark):
                return Lineage(marks=frozenset({mark})) if mark else NUMBER
            case PowerOfArgument(power):
                return product(((self._traced(call.arguments[0]), power),))
            case LikeArguments() if function.implied:
                # The distance above a zero point.
                return self._traced(call.arguments[0])._replace(level="difference")
            case LikeArguments(added):
                return total(tuple((self._traced(each), int(added)) for each in value_arguments(call)))
            case AsRead():
                read = self._traced(call.arguments[0])
                if not (function.reading and read.dimension):
                    return self._unfollowed(call)
                shown = read.own[0] if read.own else coherent_unit(read.dimension)
                return product(((of_unit(function.reading.unit(shown)), 1),))
            case _:
                assert_never(rule)

    def _unfollowed(self, node: Node) -> Lineage:
        parts = [self._traced(child) for child in children(node)]
        if all(part.dimension == DIMENSIONLESS for part in parts):
            return NUMBER
        return Lineage(None, typed=frozenset().union(*(part.typed for part in parts)), level="unknown")


def _dimension(unit: str) -> Dimension:
    return own_unit(unit).dimension


def _turning_marks(factors: list[tuple[Node, bool]]) -> Iterator[str]:
    for factor, above in factors:
        number = factor.si if isinstance(factor, Number) and not factor.unit.text else 0
        if isinstance(factor, Pi) or 6.2 < number < 6.3:
            yield "turned" if above else "per turn"
        elif above and number in (60, 120, 3600):
            yield "turned"


def _is_per_spacing(factor: tuple[Node, bool], lineage: Lineage) -> bool:
    node, above = ungrouped(factor[0]), factor[1]
    is_length = not above and lineage.dimension == LENGTH
    return is_length and isinstance(node, Symbol) and "spacing" in suggested_by(node.name)


@cache
def _marks_by_dimension() -> dict[Dimension | None, str]:
    return {_dimension("m/s"): "speed", _dimension("1/s"): "speed", _dimension("m3/s"): "volume flow"}


@lru_cache(maxsize=4096)
def _settled(lineage: Lineage, kind: Kind | None, names: frozenset[str]) -> Lineage:
    """A symbol's lineage, from its formula's. The origin is decided, and the formula's marks are replaced."""
    dimension, level = lineage.dimension, lineage.level
    assert dimension
    origin = origin_of(lineage, names)
    if dimension == TEMPERATURE and "temperature" in names:
        # A product with such a name, as in a gas law, may well count from absolute zero.
        origin, level = "temperature", "unknown" if level == "difference" else level
    marks = {_marks_by_dimension().get(dimension, ""), *names & {"power factor", "reactance"}}
    marks.add("capacity" if origin == "capacity" else "")
    return lineage._replace(
        words=lineage.words if len(lineage.words) <= _MOST_WORDS else merged(lineage.words),
        level=level_of(dimension, kind) if kind else level,
        origin=origin,
        marks=frozenset(marks - {""}),
    )
