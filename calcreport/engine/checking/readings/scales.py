"""Gauge pressures, °C and rpm: carrying them through a calc, and finding where their two readings differ.

Each formula is tried with its typed values counted from their scale's own zero, or in turns. If it still
holds, the reading does not matter, and that also shows which of its results are on the scale.
"""

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Sequence, Set
from dataclasses import dataclass, replace

from calcreport.engine.checking.readings import forms
from calcreport.engine.checking.readings.doubts import Doubt, Edits, as_typed, edited, leave_out
from calcreport.engine.checking.readings.sites import Site
from calcreport.engine.checking.readings.typed import Typed, name_of, scope_of
from calcreport.errors import listed
from calcreport.expression.functions import FUNCTIONS, entry_of
from calcreport.expression.tree import Call, Group, Lookup, Node, Number, Over, Product, Sum, Symbol, walk
from calcreport.model.angles import FREQUENCY
from calcreport.units import as_difference, coherent_unit, without_offset
from calcreport.units.model import DIMENSIONLESS, PRESSURE, TEMPERATURE, Dimension, Unit

_MOST_CHOICES = 3
_LETTERS = {PRESSURE: "p", TEMPERATURE: "t"}


def counts_turns(unit: Unit) -> bool:
    """rev, rpm and rev/s do. Degrees and radians do not."""
    seconds = math.tau / unit.factor
    return unit.angle == 1 and any(math.isclose(seconds, each) for each in (1, 60, 3600))


@dataclass
class ScaleReader:
    """For gauge pressures or for temperatures. A subclass reads speeds."""

    typed: Typed
    dimensions: tuple[Dimension, ...]
    settled_by_form: Callable[[Site, Typed, forms.IsPoint], list[Node]]
    # Results that no point on a scale went into, such as rho*g*h. Shared among the readers.
    differences: set[str]

    def is_typed(self, unit: Unit | None) -> bool:
        return bool(unit and unit.offset and unit.dimension in self.dimensions)

    def is_point(self, node: Node) -> bool:
        """Whether it could be a point on its scale."""
        typed, unit = self.typed, self.typed.unit(node)
        if isinstance(node, Symbol):
            kind = typed.outcome.model.variables[node.name].kind
            if kind or node.name in self.differences:
                return kind == "absolute" or bool(unit and unit.offset)
        if unit is None or unit.kind or not typed.is_given(node):
            return not unit or unit.kind != "difference"
        return unit.dimension != PRESSURE or forms.is_named_as_absolute(node, typed)

    def as_typed(self, unit: Unit) -> Callable[[Node], Node]:
        zero = Number(repr(unit.offset), coherent_unit(unit.dimension))
        return lambda node: Group(Sum((node, zero), ("-",)))

    def agree(self, before: Sequence[float], after: Sequence[float], unit: Unit) -> bool:
        size = max(map(abs, (*before, *after)))
        pairs = zip(itertools.pairwise(before), itertools.pairwise(after), strict=True)
        return all(abs((a - b) - (c - d)) <= 1e-9 * size for (a, b), (c, d) in pairs)

    def read(self, site: Site, unknown: Set[str]) -> Iterator[Doubt]:
        """Also records which of the unknown symbols are on the scale."""
        leaves = [n for n in site.nodes if isinstance(n, Symbol | Number | Lookup) and self._is_ours(n)]
        results = [node for node in leaves if isinstance(node, Symbol) and node.name in unknown]
        if not leaves and not any(isinstance(node, Call | Lookup | Over) for node in site.nodes):
            return
        marked = self.marked(site, leaves)
        exposed = self._exposed(site, marked, unknown) if marked else []
        if not exposed:
            self.carry_through_settled(site, leaves, results)
            return
        unit = self.typed.unit(exposed[0]) or coherent_unit(forms.RATE, 1)
        slips = [node for node in exposed if forms.is_named_as_difference(node, self.typed)]
        free: list[Node] = [
            node for node in leaves if not _among(node, exposed) and self.is_free(node, site, unknown)
        ]
        moved = None if slips else self._consistent(site, exposed, free, unit)
        if moved is None:
            # In T_d = 1.1*T_op, the result is another of the same. In sigma = P*D/(2*t), it is not.
            letters = name_of(exposed[0])[0].lower(), _LETTERS.get(unit.dimension)
            alike = [n for n in results if _among(n, free) and n.name[0].lower() in letters]
            points: list[Node] = [
                n for n in free if (self.is_surely_on_scale(n) or _among(n, alike)) and not _among(n, marked)
            ]
            moved = points
            # Where T is in doubt, so is the T^2 beside it.
            names = set(map(name_of, slips or exposed))
            yield self._doubt(
                site, [node for node in marked if name_of(node) in names], [] if slips else points, unit
            )
        for node in results:
            if not self.is_typed(self.typed.unit(node)):
                self._record(node.name, unit if _among(node, moved) else None)

    def marked(self, site: Site, leaves: Sequence[Node]) -> list[Node]:
        return [node for node in leaves if self.is_typed(self.typed.unit(node))]

    def is_free(self, node: Node, site: Site, unknown: Set[str]) -> bool:
        """Whether it may be counted either way, to see if the formula then holds."""
        return self.is_point(node)

    def is_surely_on_scale(self, node: Node) -> bool:
        if isinstance(node, Symbol) and self.typed.outcome.model.variables[node.name].kind == "absolute":
            return True
        return self.typed.dimension(node) == PRESSURE and self.typed.is_given(node)

    def carry_through_settled(self, site: Site, leaves: Sequence[Node], results: Sequence[Symbol]) -> None:
        everything = [
            n for n in walk(*site.sides) if isinstance(n, Symbol | Number | Lookup) and self._is_ours(n)
        ]
        unit = next(filter(self.is_typed, map(self.typed.unit, everything)), None)
        readings = [
            entry_of(node) for node in site.nodes if isinstance(node, Call) and entry_of(node).reading
        ]
        for node in everything:
            if not isinstance(node, Symbol) or node.name in self.typed.units or not site.is_equation:
                continue
            is_result = _among(node, results)
            others = (each for each in leaves if each is not node and self.is_point(each))
            born = any(others) or forms.is_gas_law(site, self.typed, self.is_point) or _has_root(site)
            if self.is_surely_on_scale(node) or (is_result and born and self.is_point(node)):
                if unit and not (is_result and readings):
                    self._record(node.name, unit)
            elif is_result and not (readings and all(entry.implied is None for entry in readings)):
                self._record(node.name, None)

    def _record(self, name: str, unit: Unit | None) -> None:
        if unit:
            self.typed.units[name] = unit
        else:
            self.differences.add(name)

    def _is_ours(self, node: Node) -> bool:
        return self.typed.dimension(node) in self.dimensions

    def _exposed(self, site: Site, marked: Sequence[Node], unknown: Set[str]) -> list[Node]:
        """The typed values whose reading neither the author nor the form of the formula settles."""
        if site.statement.as_written:
            return []
        scope = scope_of(site.statement)
        declared = self.typed.declared.absolute(scope)
        # An absolute value is always above zero, so nobody would check that.
        if not site.is_equation and any(
            isinstance(n, Number) and not n.unit.text and not n.si for n in site.sides
        ):
            declared = frozenset()
        calls = (entry_of(node) for node in site.nodes if isinstance(node, Call))
        if any(entry.reading and not entry.implied for entry in calls):
            declared |= unknown
        settled = self.settled_by_form(site, self.typed, self.is_point)
        return [
            node
            for node in marked
            if name_of(node) not in declared
            and (not _among(node, settled) or forms.is_named_as_difference(node, self.typed))
        ]

    def _consistent(self, site: Site, exposed: list[Node], free: list[Node], unit: Unit) -> list[Node] | None:
        """The values to count as typed so that the site says the same as before, or None."""
        before, change = [self.typed.value(side) for side in site.sides], self.as_typed(unit)
        if not all(map(math.isfinite, before)):
            return exposed
        keys = list(dict.fromkeys(map(_key, free)))
        usual = {_key(node) for node in free if self.is_surely_on_scale(node)}
        for count in range(_MOST_CHOICES + 1 if len(keys) < 12 else 2):
            for flipped in itertools.combinations(keys, count):
                moved = [
                    *exposed,
                    *(node for node in free if _key(node) in usual.symmetric_difference(flipped)),
                ]
                edits = [dict.fromkeys(map(id, moved), change)]
                if self.agree(before, [self.typed.value(edited(side, edits)) for side in site.sides], unit):
                    return moved
        return None

    def _doubt(self, site: Site, exposed: list[Node], others: list[Node], unit: Unit) -> Doubt:
        typed = self.typed
        named = list({name_of(node): node for node in exposed}.values())
        inputs = [node for node in named if node is not site.sides[0] or not site.is_equation] or named
        units = [typed.unit(node) or unit for node in inputs[:3]]
        taken: Iterable[str] = (
            f"{name_of(n)} as {typed.shown(n, self.converted(u))}"
            for n, u in zip(inputs, units, strict=False)
        )
        other: Iterable[str] = (self.in_words(node, each) for node, each in zip(inputs, units, strict=False))
        if site.is_equation and inputs == [site.sides[0]]:
            taken, other = self.about_a_result(unit)
        return Doubt(
            self.functions(unit)[0],
            f"With {listed(taken)}",
            f"as {listed(other)}",
            self._mend(site, exposed, others, unit),
            site.statement,
            {**dict.fromkeys(map(id, (*exposed, *others)), self.as_typed(unit)), **self.other_edits(site)},
        )

    def other_edits(self, site: Site) -> Edits:
        return {}

    def converted(self, unit: Unit) -> Unit:
        return without_offset(unit)

    def in_words(self, node: Node, unit: Unit) -> str:
        number = self.typed.shown(node, unit)
        return f"a difference of {number}" if forms.is_named_as_difference(node, self.typed) else number

    def about_a_result(self, unit: Unit) -> tuple[Iterator[str], Iterator[str]]:
        zero = "the atmosphere" if unit.dimension == PRESSURE else f"0 {unit.pretty}"
        return iter(["the right side as an absolute value"]), iter([f"a value above {zero}"])

    def functions(self, unit: Unit) -> tuple[str, str]:
        """The functions that ask for the reading as typed, and for the converted one."""
        if unit.dimension == PRESSURE:
            return "gauge", "absolute"
        return "celsius" if unit.factor == 1 else "fahrenheit", "absolute"

    def _mend(self, site: Site, exposed: list[Node], others: list[Node], unit: Unit) -> str:
        as_it_is_typed, converted = self.functions(unit)
        if not any(site.sides[-1] is each for each in walk(*site.statement.roots)):
            units = f"[{unit.text}] or [{self.converted(unit).text}]"
            return f"Give the table's first column a unit that says which, such as {units}."
        second = as_typed(site.statement, self._wrapped((*exposed, *others), as_it_is_typed))
        first = as_typed(site.statement, self._wrapped(exposed, converted))
        return f"Write `{second}` for the second, or `{first}` for the first."

    def _wrapped(self, nodes: Sequence[Node], function: str) -> Edits:
        implied = FUNCTIONS[function].implied
        zero = (implied(self.typed.outcome.model.spec.conventions),) if implied else ()

        def wrap(node: Node) -> Node:
            if isinstance(node, Number) and node.unit.offset and implied:
                return replace(node, unit=as_difference(node.unit))
            return Call(function, (node, *zero))

        return dict.fromkeys(map(id, nodes), wrap)


class SpeedReader(ScaleReader):
    """Its `differences` are the rates that count cycles, such as a frequency in Hz."""

    def is_typed(self, unit: Unit | None) -> bool:
        return bool(unit and unit.dimension in self.dimensions and counts_turns(unit))

    def is_point(self, node: Node) -> bool:
        unit = self.typed.unit(node)
        if unit and unit.text:
            return unit.angle == 1
        return self.typed.dimension(node) == forms.RATE and not self._counts_cycles(node)

    def _counts_cycles(self, node: Node) -> bool:
        unit = self.typed.unit(node)
        if self.typed.dimension(node) != forms.RATE or (unit and unit.angle):
            return False
        if unit:
            return unit.text.endswith(("Hz", "min"))
        return name_of(node) in self.differences or self.typed.is_named(node, FREQUENCY)

    def marked(self, site: Site, leaves: Sequence[Node]) -> list[Node]:
        """A speed in rad/s says what it is, unless it meets one in Hz with no 2π between them."""
        rates = [node for node in leaves if self.typed.dimension(node) == forms.RATE]
        if any(map(self._counts_cycles, rates)) and not any(term.power_of_pi for term in site.terms):
            angular = (n for n in rates if (u := self.typed.unit(n)) and u.angle == 1)
            return [
                *angular,
                *(n for n in rates if not self.typed.unit(n) and self.typed.is_named(n, forms.OMEGA)),
            ]
        return super().marked(site, leaves)

    def is_free(self, node: Node, site: Site, unknown: Set[str]) -> bool:
        by_hand = name_of(node) in unknown and self._is_converted_by_hand(site)
        return self.is_point(node) and not by_hand

    def is_surely_on_scale(self, node: Node) -> bool:
        unit = self.typed.unit(node)
        return bool(unit and unit.angle == 1 and unit.dimension == forms.RATE and self.typed.is_given(node))

    def carry_through_settled(self, site: Site, leaves: Sequence[Node], results: Sequence[Symbol]) -> None:
        has_pi = any(term.power_of_pi for term in site.terms)
        in_turns = any(
            isinstance(n, Call) and entry_of(n).reading and not entry_of(n).angle([1]) for n in site.nodes
        )
        # As in sqrt(k/m)/(2*pi).
        over_pi = site.terms[0].power_of_pi == 1 and not self.typed.is_named(site.sides[0], forms.OMEGA)
        if over_pi or ((any(map(self._counts_cycles, leaves)) or in_turns) and not has_pi):
            self.differences.update(node.name for node in results if not self.typed.unit(node))

    def as_typed(self, unit: Unit) -> Callable[[Node], Node]:
        return _divided_by(math.tau)

    def other_edits(self, site: Site) -> Edits:
        """A formula that holds 60 was written for the number of turns in a minute."""
        factors = (factor for term in site.terms for factor in term.factors)
        return {id(each.node): per_second for each in factors if each.bare_number in forms.RPM_FACTORS}

    def agree(self, before: Sequence[float], after: Sequence[float], unit: Unit) -> bool:
        pairs = zip(itertools.pairwise(before), itertools.pairwise(after), strict=True)
        return all(math.isclose(a * d, b * c) for (a, b), (c, d) in pairs)

    def converted(self, unit: Unit) -> Unit:
        return coherent_unit(unit.dimension, 1)

    def in_words(self, node: Node, unit: Unit) -> str:
        return f"{self.typed.shown(node, unit)} counted in turns"

    def about_a_result(self, unit: Unit) -> tuple[Iterator[str], Iterator[str]]:
        return iter(["the right side counted in radians"]), iter(["a count of turns"])

    def functions(self, unit: Unit) -> tuple[str, str]:
        return "turns", "angular"

    def _mend(self, site: Site, exposed: list[Node], others: list[Node], unit: Unit) -> str:
        if not self.other_edits(site):
            return super()._mend(site, exposed, others, unit)
        edits = {**self._wrapped((*exposed, *others), "turns"), **self.other_edits(site)}
        return f"rpm needs no conversion. Write `{as_typed(site.statement, edits)}`."

    def _is_converted_by_hand(self, site: Site) -> bool:
        speeds = (
            (f, term) for term in site.terms for f in term.factors if self.is_typed(self.typed.unit(f.node))
        )
        return any(forms.is_converted_by_hand(factor, term) for factor, term in speeds)


def readers(typed: Typed) -> list[ScaleReader]:
    return [
        ScaleReader(typed, (PRESSURE,), forms.absolute_pressures, set()),
        ScaleReader(typed, (TEMPERATURE,), forms.absolute_temperatures, set()),
        SpeedReader(typed, (forms.RATE, DIMENSIONLESS), forms.angular_speeds, set()),
    ]


def per_second(node: Node) -> Node:
    """The edit that takes the 60 out of a factor of 30, 60 or 120."""
    assert isinstance(node, Number)
    return leave_out(node) if node.si == 60 else Number(f"{node.si / 60:g}")


def _divided_by(factor: float) -> Callable[[Node], Node]:
    return lambda node: Group(Product((node, Number(repr(factor))), ("/",)))


def _among(node: Node, nodes: Sequence[Node]) -> bool:
    return any(node is other for other in nodes)


def _key(node: Node) -> object:
    return node.name if isinstance(node, Symbol) else id(node)


def _has_root(site: Site) -> bool:
    return any(factor.rooted or 0 < abs(factor.power) < 1 for term in site.terms for factor in term.factors)
