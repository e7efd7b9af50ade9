"""Going through a solved calc in the order of its working, and gathering its doubts."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping, Set
from dataclasses import dataclass, field
from functools import cached_property

from calcreport.engine.checking.readings.alike_rows import AlikeRows
from calcreport.engine.checking.readings.constants import odd_dimension_doubts
from calcreport.engine.checking.readings.conversions import conversion_doubts
from calcreport.engine.checking.readings.doubts import Doubt
from calcreport.engine.checking.readings.frequencies import frequency_doubts
from calcreport.engine.checking.readings.givens import given_doubts
from calcreport.engine.checking.readings.likeness import Likeness
from calcreport.engine.checking.readings.plain_numbers import PlainNumberReader
from calcreport.engine.checking.readings.scales import readers
from calcreport.engine.checking.readings.sites import Site, Statement, sites_of
from calcreport.engine.checking.readings.typed import Declared, Typed, is_authors
from calcreport.engine.display import Display
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.expression.functions import entry_of
from calcreport.expression.functions.entry import plain_numbers
from calcreport.expression.tree import Symbol
from calcreport.model.scales import counted_from_zero
from calcreport.model.system import Model
from calcreport.units.model import Dimension, Unit


@dataclass
class DoubtFinder:
    """Holds what is the same in every case of one model."""

    model: Model
    _dimensions: dict[int, Dimension] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self._rules = (*self.model.rules, *(fork.rule for fork in self.model.forks))
        statements: tuple[Statement, ...] = (*self.model.equations, *self._rules)
        self._authors = dict.fromkeys(filter(is_authors, statements))
        self._sites: dict[Statement, list[Site]] = {}
        if Declared not in self.model.findings:
            self.model.findings[Declared] = Declared(self.model)
        self._declared: Declared = self.model.findings[Declared]
        self._raised = set(self._in_every_statement(self._raised_in))
        self._gauged = set(self._in_every_statement(lambda each: counted_from_zero(*each.roots)))
        self._used = {name for each in self.model.equations for name in each.symbols[bool(each.subject) :]}
        self._without_doubt: set[Hashable] = set()

    def _sites_of(self, statement: Statement) -> list[Site]:
        if statement not in self._sites:
            self._sites[statement] = sites_of(statement)
        return self._sites[statement]

    def _raised_in(self, statement: Statement) -> Iterator[str]:
        return (name for site in self._sites_of(statement) for name in _raised_names(site))

    def _in_every_statement(self, names_in: Callable[[Statement], Iterable[str]]) -> Iterator[str]:
        """The symbols that `names_in` picks by a formula's form. It is asked once for each shape."""
        places: dict[Hashable, list[int]] = {}
        for statement in self._authors:
            key = statement.shape or statement
            if key not in places:
                picked = set(names_in(statement))
                places[key] = [place for place, name in enumerate(statement.symbols) if name in picked]
            for place in places[key]:
                yield statement.symbols[place]

    @cached_property
    def _likeness(self) -> Likeness:
        return Likeness(self.model, [site for each in self._authors for site in self._sites_of(each)])

    def find(
        self, outcome: Outcome, display: Display, base: Outcome, carried: Mapping[str, Unit]
    ) -> tuple[list[Doubt], Typed]:
        """`carried` holds the base's units, for the results that this case holds at their base values."""
        units = dict(self._declared.units)
        for name, given in outcome.givens.items():
            if (
                unit := carried.get(name)
                if given.origin == "fixed"
                else given.typed_as or given.quantity.unit
            ):
                units[name] = unit
        typed = Typed(outcome, display, self._declared, units, self._dimensions, self._raised)
        doubts = list(given_doubts(typed, base, self._gauged))
        if outcome is base:
            doubts += self._in_formulas(typed)
        elif self._authors and (likeness := self._likeness.key(typed)) not in self._without_doubt:
            found = list(self._in_formulas(typed))
            if not found and likeness is not None:
                self._without_doubt.add(likeness)
            doubts += found
        return list({(doubt.key, doubt.statement): doubt for doubt in doubts}.values()), typed

    def _in_formulas(self, typed: Typed) -> Iterator[Doubt]:
        outcome, scales, numbers = typed.outcome, readers(typed), PlainNumberReader(typed)

        noted = [*(reader.differences for reader in scales), numbers.bare]
        rows = AlikeRows(typed, noted, (numbers.hundredfold.keys(), self._raised, self._used))
        has_value = outcome.values.__contains__

        def read(statement: Statement, unknown: Set[str]) -> list[Doubt]:
            if statement in self._authors and all(map(has_value, statement.symbols)):
                return rows.read(statement, unknown, read_afresh)
            return []

        def read_afresh(statement: Statement, unknown: Set[str]) -> list[Doubt]:
            doubts: list[Doubt] = []
            for site in self._sites_of(statement):
                ours = unknown if site.is_equation else frozenset()
                found = [doubt for reader in scales for doubt in reader.read(site, ours)]
                found += (*numbers.read(site, ours), *conversion_doubts(site, typed))
                found += frequency_doubts(site, typed)
                if (
                    site.is_equation
                    and isinstance(left := site.sides[0], Symbol)
                    and left.name not in self._used
                ):
                    found += odd_dimension_doubts(site, typed)
                doubts += (d for d in found if not (d.statement and d.statement.as_written))
            return doubts

        for block in outcome.program.plan.blocks:
            for equation in block.equations:
                if equation not in self._authors:
                    _carry_through_the_library(block.names, typed)
                yield from read(equation, frozenset(block.names))
        for rule in self._rules:
            yield from read(rule, frozenset())


def _carry_through_the_library(names: tuple[str, ...], typed: Typed) -> None:
    """A method's absolute result is thought of on the scale that its inputs were typed on."""
    for name in names:
        variable = typed.outcome.model.variables[name]
        if variable.kind == "absolute" and name not in typed.units:
            alike = (unit for unit in list(typed.units.values()) if unit.dimension == variable.dimension)
            if unit := next((each for each in alike if each.offset), None):
                typed.units[name] = unit


def _raised_names(site: Site) -> Iterator[str]:
    """The symbols that stand in a logarithm, or under a power that is not whole."""
    for term in site.terms:
        in_function = term.within is not None and entry_of(term.within).dimension is plain_numbers
        for factor in term.factors:
            if isinstance(factor.node, Symbol) and (
                in_function or factor.raised_to_a_formula or (factor.raised and factor.power % 1)
            ):
                yield factor.node.name
