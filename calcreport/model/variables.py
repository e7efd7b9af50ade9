"""Settling each symbol's dimension, kind, unit and range, and reading its given value in that light."""

import re
from collections.abc import Callable, Hashable, Mapping, Sequence, Set
from dataclasses import dataclass, field, replace
from functools import cached_property

from calcreport.errors import InputError, Location, Problems, listed, refusal
from calcreport.expression import relation_text, to_text
from calcreport.expression.dimensions import DimensionSolver, LateCheck
from calcreport.expression.findings import Findings, findings_on
from calcreport.expression.isolation import factors_of
from calcreport.expression.shapes import Shape
from calcreport.expression.tree import Node
from calcreport.model.angles import (
    FREQUENCY,
    angle_power,
    converts_by_hand,
    has_factor,
    hidden_factors,
    read_as_angles,
)
from calcreport.model.declarations import Declarations
from calcreport.model.givens import read_default, read_input, require_in_range, require_same_angle
from calcreport.model.scales import SCALED, Scales, kind_by_name
from calcreport.model.solved_angles import solved_angles
from calcreport.model.stated_pressures import require_stated_sources
from calcreport.model.system import DEFAULT_DIGITS, Caution, Equation, Given, Rule, Variable
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Input, Spec
from calcreport.units import as_difference, describe_dimension, in_system
from calcreport.units.compounds import marked
from calcreport.units.model import (
    DIMENSIONLESS,
    NO_EXPECTATION,
    PRESSURE,
    TEMPERATURE,
    Dimension,
    Expectation,
    Kind,
    Unit,
    UnitSystem,
)

_PER_SECOND = Dimension((0, 0, -1, 0, 0, 0, 0))
_OF_ANGLES = {DIMENSIONLESS, _PER_SECOND}


@dataclass
class VariableResolver:
    spec: Spec
    declared: Mapping[str, Declarations]
    equations: Sequence[Equation]
    rules: Sequence[Rule]
    problems: Problems
    # The symbols that hold text.
    words: Set[str] = frozenset()
    givens: dict[str, Given] = field(default_factory=dict)
    variables: dict[str, Variable] = field(default_factory=dict)
    cautions: list[Caution] = field(default_factory=list)
    # What each input was expected to be, when it was read.
    expected: dict[str, Expectation] = field(default_factory=dict)
    _dimensions: DimensionSolver = field(default_factory=DimensionSolver)
    _late_checks: list[tuple[Location, LateCheck]] = field(default_factory=list)
    _stated_units: dict[str, list[Unit]] = field(default_factory=dict)
    _guessed: Set[str] = frozenset()
    _by_shape: dict[Shape, Findings] = field(default_factory=dict)
    _alike: dict[Hashable, Variable] = field(default_factory=dict)

    def resolve(
        self,
        inputs: Mapping[str, Input],
        defaulted: Set[str],
        readers: Mapping[str, Callable[[Expectation], Given]],
    ) -> None:
        """Settle every variable and read every given value.

        `defaulted` names those that keep their default.
        """
        self._declare_units()
        # The method's equations come before the inputs, so that a wrong unit is blamed on the input's line.
        self._check_dimensions(from_spec=False)
        self._read_givens(inputs, defaulted, readers)
        self._check_dimensions(from_spec=True)
        self.problems.raise_any()
        kinds, angles = self._infer_kinds(), self._infer_angles()
        for name in self.declared:
            with self.problems.gathering(symbol=name):
                self.variables[name] = self._variable(name, kinds.get(name), angles.get(name, 0))
                # A chosen row's cells are held to their ranges as each row is tried.
                if name in self.givens and name.partition(".")[0] not in self.words:
                    require_in_range(self.variables[name], self.givens[name])
        self.problems.raise_any()
        require_stated_sources(self.variables, self.givens, self.equations)
        # Later releases judge readings once the calc is solved: see engine/checking/readings.
        if self.spec.conventions.release < RELEASE_1_1:
            self._caution_hidden_factors(angles)

    @property
    def dimensioned_powers(self) -> frozenset[Node]:
        return self._dimensions.dimensioned_powers()

    def _declare_units(self) -> None:
        for name, declared in self.declared.items():
            if declared.first("unit") or declared.first("us_unit"):
                with self.problems.gathering():
                    units = self._stated_units[name] = [unit for unit, _ in declared.units()]
                    self._dimensions.declare(name, units[0].dimension)

    def _check_dimensions(self, from_spec: bool) -> None:
        statements: tuple[Equation | Rule, ...] = (*self.equations, *self.rules)
        for statement in statements:
            if statement.from_spec == from_spec:
                with self.problems.gathering(statement.where):
                    for check in self._require(statement):
                        self._late_checks.append((statement.where, check))
        # Those that pass are run again when more is known.
        waiting, self._late_checks = self._late_checks, []
        for where, check in waiting:
            with self.problems.gathering(where):
                check()
                self._late_checks.append((where, check))

    def _findings(self, statement: Equation | Rule) -> Findings | None:
        """What was found about the statement's copy in another row, or in another use of its method."""
        if statement.shape:
            return self._by_shape.setdefault(statement.shape, {})
        if statement.from_spec:
            return None
        return findings_on(statement.relation if isinstance(statement, Equation) else statement.condition)

    def _require(self, statement: Equation | Rule) -> list[LateCheck]:
        """Takes in what a statement says of its dimensions. Returns the checks that must wait."""
        dimensions, findings = self._dimensions, self._findings(statement)
        known = () if findings is None else tuple(map(dimensions.of, statement.symbols))
        unknown = [statement.symbols[place] for place, dimension in enumerate(known) if not dimension]
        key = "implied dimensions", known
        if findings and (implied := findings.get(key)) is not None:
            for name, dimension in zip(unknown, implied, strict=True):
                dimensions.declare(name, dimension)
            return []
        if isinstance(statement, Equation):
            late = dimensions.require_equation(statement.relation)
        else:
            late = dimensions.require_consistent(statement.condition)
        # Two open symbols may be tied to each other in one row, and not in the next.
        if findings is not None and not late and len(unknown) <= 1 and all(map(dimensions.of, unknown)):
            findings[key] = [dimensions.assumed(name) for name in unknown]
        return late

    def _read_givens(
        self,
        inputs: Mapping[str, Input],
        defaulted: Set[str],
        readers: Mapping[str, Callable[[Expectation], Given]],
    ) -> None:
        for name in dict.fromkeys(
            (*inputs, *readers, *(name for name in self.declared if name in defaulted))
        ):
            declared, expect = self.declared[name], self._expectation(name)
            with self.problems.gathering(symbol=name):
                given: Given | None
                if name in inputs and (inputs[name].value or name not in readers):
                    given = self._read_input(inputs, name, expect)
                else:
                    given = readers[name](expect) if name in readers else read_default(declared, expect)
                if given:
                    self.givens[name] = given
                    if not self._dimensions.declare(name, given.quantity.unit.dimension):
                        wanted = describe_dimension(self._dimensions.assumed(name))
                        raise refusal(f"{name} must be {wanted}.", where=given.where)

    def _expectation(self, name: str) -> Expectation:
        declared, dimension = self.declared[name], self._dimensions.of(name)
        if not declared.stated:  # as for most cells
            return Expectation(dimension, kind_by_name(name))
        return Expectation(
            dimension,
            declared.kind,
            any(unit.angle == 1 for unit in self._stated_units.get(name, ())),
            declared.first("label") or "",
            bool(declared.first("gauge_or_absolute")),
            declared.pipe_part,
        )

    def _read_input(self, inputs: Mapping[str, Input], name: str, expect: Expectation) -> Given:
        try:
            given = read_input(inputs[name], self.spec.conventions, expect)
        except InputError as error:
            if takers := self._would_take(inputs, name):
                problem = error.problems[0]
                mend = f"{problem.mend}\nThat value would suit {listed(takers, 'or')}.".strip()
                raise InputError(replace(problem, mend=mend)) from None
            raise
        for unit in self._stated_units.get(name, ())[:1]:
            require_same_angle(name, given, unit)
        self.expected[name] = expect
        return given

    def _would_take(self, inputs: Mapping[str, Input], name: str) -> list[str]:
        """The few other symbols that have the dimension of a value typed for the wrong one."""
        try:
            dimension = read_input(
                inputs[name], self.spec.conventions, NO_EXPECTATION
            ).quantity.unit.dimension
        except InputError:
            return []
        takers = [
            f"{other} ({declared.first('description')})" if declared.first("description") else other
            for other, declared in self.declared.items()
            if self._stated_units.get(other) and self._stated_units[other][0].dimension == dimension
            if other not in inputs
            and "." not in other
            and not (declared.first("added") or declared.first("private"))
        ]
        return (
            takers if len(takers) <= 2 and dimension not in (DIMENSIONLESS, self._dimensions.of(name)) else []
        )

    def _infer_kinds(self) -> dict[str, Kind | None]:
        dimensions = {name: d for name in self.declared if (d := self._dimensions.assumed(name)) in SCALED}
        typed = {name: self.givens[name].quantity for name in dimensions if name in self.givens}
        kinds = {
            name: self.declared[name].kind or (typed[name].kind if name in typed else None)
            for name in dimensions
        }
        offset = {name for name, quantity in typed.items() if quantity.unit.offset}
        scales = Scales(dimensions, kinds, offset, self.spec.conventions.release)
        unsettled = {name for name, kind in kinds.items() if kind is None}
        scales.infer(
            [each.relation for each in self.equations if not unsettled.isdisjoint(each.symbols)],
            (rule.condition for rule in self.rules if not unsettled.isdisjoint(rule.symbols)),
            typed.keys(),
        )
        if self.spec.conventions.release >= RELEASE_1_1:
            self._guessed = scales.guessed
        statements: tuple[Equation | Rule, ...] = (*self.equations, *self.rules)
        for statement in statements:
            findings = self._findings(statement)
            names = () if findings is None else statement.symbols
            key = (
                "sound scales",
                self.spec.conventions.release,
                *[(dimensions[n], kinds[n], n in offset) if n in kinds else 0 for n in names],
            )
            if findings and key in findings:
                continue
            with self.problems.gathering(statement.where):
                if isinstance(statement, Equation):
                    scales.check_equation(statement.relation)
                else:
                    scales.check_condition(statement.condition)
                if findings is not None:
                    findings[key] = True
        return kinds

    def _infer_angles(self) -> dict[str, int]:
        stated = {name: units[0].angle for name, units in self._stated_units.items() if units}
        angles = stated | {name: given.quantity.unit.angle for name, given in self.givens.items()}
        units = {name: units[0] for name, units in self._stated_units.items() if units}
        units |= {name: given.quantity.unit for name, given in self.givens.items()}
        statements: tuple[Equation | Rule, ...] = (*self.equations, *self.rules)
        for statement in statements:
            findings = self._findings(statement)
            if findings and findings.get("reads no angle"):
                continue
            with self.problems.gathering(statement.where):
                read = list(read_as_angles(statement.roots, units))
                angles |= {name: 1 for name in read if name not in angles}
                if findings is not None:
                    findings["reads no angle"] = not read
        if self.spec.conventions.release >= RELEASE_1_1:
            angles = (
                dict.fromkeys(solved_angles(self.equations, self.declared, self.givens.keys()), 1) | angles
            )
        candidates = [
            (subject, equation.relation.right)
            for equation in self.equations
            if (subject := equation.subject) and self._dimensions.assumed(subject) in _OF_ANGLES
        ]
        # Both ways, since steps may come in any order.
        for in_turn in (candidates, candidates[::-1]):
            known = len(angles)
            for name, formula in in_turn:
                if (
                    name not in angles
                    and angle_power(formula, angles) == 1
                    and self._is_an_angle(name, formula)
                ):
                    angles[name] = 1
            if len(angles) == known:
                break
        return angles

    def _is_an_angle(self, name: str, formula: Node) -> bool:
        """Whether a result that is worked from angles is itself an angle or an angular speed.

        A speed times a time is. A ratio of speeds, a Reynolds number or a frequency is not.
        """
        if converts_by_hand(formula) or self.spec.conventions.release < RELEASE_1_1:
            return not converts_by_hand(formula)
        if self._dimensions.assumed(name) == _PER_SECOND:
            return not re.fullmatch(FREQUENCY, name.rpartition(".")[2])
        dimensions = {self._dimensions.of_formula(factor) for factor, _ in factors_of(formula)} - {
            DIMENSIONLESS
        }
        return not dimensions or dimensions == {_PER_SECOND, _PER_SECOND**-1}

    def _variable(self, name: str, kind: Kind | None, angle: int) -> Variable:
        """Symbols of which the same is declared and inferred, as in every row, differ only in their names."""
        declared, dimension = self.declared[name], self._dimensions.assumed(name)
        stated = [id(declaration) for declaration, _ in declared.stated]
        key = dimension, kind, angle, name in self.givens, name in self.words, name in self._guessed, *stated
        if (alike := self._alike.get(key)) is None:
            alike = self._alike[key] = self._first_of_its_like(name, dimension, kind, angle)
        prefix, dot, _ = name.rpartition(".")
        print_as = declared.first("print_as")
        return alike.renamed(name, prefix + dot + print_as if print_as else name)

    def _first_of_its_like(self, name: str, dimension: Dimension, kind: Kind | None, angle: int) -> Variable:
        declared = self.declared[name]
        label = declared.first("label") or ""
        unit = self._shown_unit(declared, dimension, kind)
        if kind is None and unit and dimension in SCALED:
            kind = unit.kind
        if holder := declared.holder("gauge_or_absolute"):
            if dimension != PRESSURE:
                cause = f"{name} is not a pressure, so it cannot be gauge or absolute."
                raise refusal(cause, "Delete gauge_or_absolute.", holder[0].where)
            if unit and not unit.kind:
                unit = marked(unit, "a", self.spec.conventions)
        return Variable(
            name=name,
            printed_name=name,
            description=declared.first("description") or "",
            dimension=dimension,
            kind=kind,
            angle=angle,
            unit=unit,
            digits=declared.first("digits") or DEFAULT_DIGITS,
            range=declared.range(Expectation(dimension, kind, angle == 1, label)),
            integer=bool(declared.first("integer")),
            discrete=bool(declared.first("discrete")) or name in self.words,
            is_word=name in self.words,
            label=label,
            essential=bool(declared.first("essential")),
            private=bool(declared.first("private")),
            if_unsolved=declared.first("if_unsolved") or "",
            gauge_or_absolute=bool(declared.first("gauge_or_absolute")),
            pipe_part=declared.pipe_part,
        )

    def _shown_unit(self, declared: Declarations, dimension: Dimension, kind: Kind | None) -> Unit | None:
        # A guess must not decide whether 330 K is shown as 330 °C or as 56.85 °C.
        known = None if dimension == TEMPERATURE and declared.name in self._guessed else kind
        stated = declared.shown_unit(self.spec.units, Expectation(dimension, known))
        if stated is None:
            return None
        unit, where = stated
        if kind == "absolute" and dimension == PRESSURE and where.file != self.spec.where.file:
            return self._typed_pressure_unit or unit
        if unit.offset and known is None and dimension == TEMPERATURE and declared.name not in self.givens:
            raise refusal(
                f"It is unclear whether {declared.name} is a temperature or a difference of two, "
                f"and in {unit.pretty} these are different numbers.",
                "Beside its unit, add `kind: absolute` or `kind: difference`.",
                where,
            )
        return as_difference(unit) if kind == "difference" else unit

    @cached_property
    def _typed_pressure_unit(self) -> Unit | None:
        return typed_pressure_unit(self.givens, self.spec.units)

    def _caution_hidden_factors(self, angles: Mapping[str, int]) -> None:
        units = {name: variable.unit for name, variable in self.variables.items() if variable.unit}
        units |= {name: given.quantity.unit for name, given in self.givens.items()}
        for equation in self.equations:
            method = equation.section.scope.method
            if equation.from_spec or not (method and method.in_library):
                sides = equation.relation.left, equation.relation.right
                doubts = [doubt for side in sides for doubt in hidden_factors(side, units)]
                if equation.subject in units and equation.subject not in self.givens:
                    doubts += _doubts_about_result(
                        equation.subject, units[equation.subject], sides[1], angles
                    )
                for doubt in dict.fromkeys(doubts):
                    self._caution(f"In {relation_text(equation.relation)}, {doubt}.")
        for rule in self.rules:
            if not (rule.scope.method and rule.scope.method.in_library):
                for doubt in dict.fromkeys(hidden_factors(rule.condition, units)):
                    self._caution(f"In {to_text(rule.condition)}, {doubt}.")

    def _caution(self, message: str) -> None:
        self.cautions.append(Caution("hidden_factor", "warn", message))


def typed_pressure_unit(givens: Mapping[str, Given], system: UnitSystem) -> Unit | None:
    """The unit in which to show pressures: that of the highest gauge or absolute input, if there is one.

    Where P1 is typed in barg, P2 is wanted in barg, whatever the method would show.
    """
    typed = [given.quantity for given in givens.values() if given.origin == "input"]
    units = (quantity.unit for quantity in sorted(typed, key=lambda quantity: -quantity.si))
    absolute = (unit for unit in units if unit.dimension == PRESSURE and unit.kind == "absolute")
    return next((unit for unit in absolute if in_system(unit, system)), None)


def _doubts_about_result(name: str, unit: Unit, formula: Node, angles: Mapping[str, int]) -> list[str]:
    if unit.angle and unit.factor != 1 and converts_by_hand(formula):
        return [f"{name} is converted from radians to {unit.pretty}, but the formula seems to convert it too"]
    if unit.text.endswith("Hz") and angle_power(formula, angles) == 1 and not converts_by_hand(formula):
        return [f"{name} is in radians a second but is shown in {unit.pretty}; divide by 2*pi for turns"]
    if unit.text == "%" and has_factor(formula, 100):
        return [f"{name} is converted from a fraction to per cent, but the formula seems to convert it too"]
    return []
