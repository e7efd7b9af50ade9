"""Working a calc again in the other reading of each doubt, and saying what that changes."""

import contextlib
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from typing import TypeVar

from calcreport.engine.checking.checks import Judgement
from calcreport.engine.checking.margins import slack
from calcreport.engine.checking.readings.doubts import Doubt, rewritten
from calcreport.engine.checking.readings.finding import DoubtFinder
from calcreport.engine.checking.readings.plotted import plot_messages
from calcreport.engine.checking.readings.sites import Statement
from calcreport.engine.display import Display, readable, rounded, spelt
from calcreport.engine.planning.plan import make_plan
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.solver import Solver
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import CalcError
from calcreport.expression import evaluate, holds
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, Number, walk
from calcreport.model.system import Equation, Rule
from calcreport.record.record import UNJUDGED, DoubtfulReading, Flag, Value
from calcreport.releases import RELEASE_1_1
from calcreport.units import as_margin, display_unit, in_system
from calcreport.units.model import Dimension, Unit

HIDDEN_FACTOR = "hidden_factor"
_MOST_WARNINGS = 20
_MOST_TRIED = 1000
_Key = TypeVar("_Key")


@dataclass(frozen=True)
class _OtherWay:
    values: Mapping[str, float]
    statements: Mapping[Statement, Statement]

    def condition(self, rule: Rule) -> Node:
        changed = self.statements.get(rule, rule)
        assert isinstance(changed, Rule)
        return changed.condition

    def is_met(self, rule: Rule) -> bool | None:
        return _is_met(self.condition(rule), self.values)

    def moves(self, name: str, values: Mapping[str, float]) -> bool:
        """Whether a symbol that has a value among `values` has another here, or none."""
        return name in values and not math.isclose(values[name], self.values.get(name, math.nan))


def _is_met(condition: Node, values: Mapping[str, float]) -> bool | None:
    with contextlib.suppress(KeyError, Undefined):
        return holds(condition, values)
    return None


class Readings:
    """Judges the readings of a calc's base, and then of its cases and sweep points."""

    def __init__(self, base: Outcome, headline: Sequence[str]) -> None:
        self._base, self._headline = base, headline
        self._finders: dict[int, DoubtFinder] = {}
        self._programs: dict[object, Program] = {}
        # The unit that each symbol of the base is thought of in.
        self._units: Mapping[str, Unit] = {}
        self._doubts_of_base: set[object] = set()

    def judge(
        self,
        outcome: Outcome,
        display: Display,
        judgements: Sequence[Judgement],
        case: str = "",
        only_new: bool = False,
    ) -> tuple[list[Judgement], list[Flag]]:
        """The judgements, marked where they turn on a reading, and a warning for each doubt.

        `only_new` leaves out the warnings that the base has too.
        """
        model = outcome.model
        if model.spec.conventions.release < RELEASE_1_1:
            return list(judgements), []
        if id(model) not in self._finders:
            self._finders[id(model)] = DoubtFinder(model)
        doubts, typed = self._finders[id(model)].find(outcome, display, self._base, self._units)
        if outcome is self._base:
            self._units, self._doubts_of_base = typed.units, {doubt.key for doubt in doubts}
        # Only the base is drawn.
        drawn = dict.fromkeys(plot_messages(typed, display) if outcome is self._base else ())
        flags = [Flag(HIDDEN_FACTOR, "warn", message) for message in drawn]
        if not doubts:
            return list(judgements), flags
        copies = _grouped(doubts, lambda doubt: doubt.key)
        families = _grouped(doubts, lambda doubt: doubt.family)
        tried = dict.fromkeys(alike[0].family for alike in islice(copies.values(), _MOST_TRIED))
        ways = {family: self._other_way(outcome, families[family]) for family in tried}
        said = (
            _most_telling(alike, outcome, ways[alike[0].family])
            for key, alike in copies.items()
            if alike[0].family in ways and not (only_new and key in self._doubts_of_base)
        )
        found = [(text, d) for d in said if (text := self._message(d, outcome, ways[d.family], display))]
        warnings = [
            Flag(HIDDEN_FACTOR, "warn", text, case=case, reading=_reading(doubt, outcome))
            for text, doubt in found[:_MOST_WARNINGS]
        ]
        if more := len(found) - len(warnings):
            warnings.append(
                Flag(HIDDEN_FACTOR, "warn", f"{more} more formulas have such a doubt.", case=case)
            )
        every = [*ways.values(), *([self._other_way(outcome, doubts)] if len(ways) > 1 else [])]
        flags += dict.fromkeys(warnings)
        return [_marked(judgement, every) for judgement in judgements], flags

    def added_to(self, values: Mapping[str, Value]) -> dict[str, Value]:
        """The base's values, each with any scale that it is thought of on, for the calcs that link to it."""
        scales = {
            name: unit for name, unit in self._units.items() if unit.offset or unit.angle or unit.text == "%"
        }
        return {
            name: replace(each, typed_as=scales[name]) if name in scales else each
            for name, each in values.items()
        }

    def _other_way(self, outcome: Outcome, doubts: Sequence[Doubt]) -> _OtherWay:
        model, program = outcome.model, outcome.program
        edited = {doubt.statement for doubt in doubts if doubt.statement and not doubt.changes_unit}
        about = _grouped(doubts, lambda doubt: doubt.statement)
        statements = {each: rewritten(each, (doubt.edits for doubt in about[each])) for each in edited}
        givens = {**outcome.givens, **{name: each for d in doubts for name, each in d.givens.items()}}
        try:
            if any(isinstance(each, Equation) for each in statements):
                key = id(program), *((doubt.key, doubt.statement) for doubt in doubts)
                if key not in self._programs:
                    equations = tuple(statements.get(each, each) for each in model.equations)
                    other = replace(model, equations=tuple(e for e in equations if isinstance(e, Equation)))
                    self._programs[key] = Program(other, make_plan(other, givens.keys()), {})
                program = self._programs[key]
            return _OtherWay(Solver(program, givens).solve().values, statements)
        except CalcError:
            return _OtherWay({}, statements)

    def _message(self, doubt: Doubt, outcome: Outcome, other: _OtherWay, display: Display) -> str:
        """Empty where the other reading changes nothing."""
        statement = doubt.statement
        if isinstance(statement, Rule):
            was, now = _verdicts(statement, outcome, other, display, in_turns=doubt.family == "turns")
            found = f"the check is {was}; {doubt.other}, it is {now}" if was != now else ""
        elif isinstance(statement, Equation) and doubt.changes_unit:
            found = _other_unit(doubt, statement, outcome, display)
        else:
            found = self._other_values(doubt, outcome, other, display)
        place = statement.condition if isinstance(statement, Rule) else statement and statement.relation
        lead = f"{readable(place)} has two readings. " if place and doubt.other else ""
        return found and f"{lead}{doubt.taken}, {found}. {doubt.mend}"

    def _other_values(self, doubt: Doubt, outcome: Outcome, other: _OtherWay, display: Display) -> str:
        statement, values = doubt.statement, outcome.values
        blocks = (block for block in outcome.program.plan.blocks if statement in block.equations)
        own = [name for block in blocks for name in block.names if statement and name in statement.symbols]
        results = [name for name in values if name not in outcome.givens]

        def shown(name: str, si: float) -> str:
            variable = outcome.model.variables[name]
            # That it is an angle was inferred from the very reading that is in doubt.
            if variable.angle and not variable.unit and doubt.family == "turns":
                return spelt(rounded(si, _usual_unit(display, variable.dimension, si)))
            return display.quoted(name, si)

        def quoted(name: str) -> str:
            return shown(name, other.values[name]) if name in other.values else "there is no answer"

        headline = [name for name in self._headline if name in results and other.moves(name, values)]
        first = next((name for name in own or [*headline, *results] if other.moves(name, values)), None)
        if first is None:
            # An input that only a check uses, or an equation that has no unknown.
            return "" if own else f"the calc is as shown; {doubt.other}, a check may differ"
        found = f"{first} is {shown(first, values[first])}; {doubt.other}, {quoted(first)}"
        last = next((name for name in headline if name in other.values), first)
        if first not in headline and last != first and first in outcome.program.plan.dependencies_of([last]):
            found += f", and {last} is then {quoted(last)} in place of {shown(last, values[last])}"
        return found


def _grouped(doubts: Iterable[Doubt], by: Callable[[Doubt], _Key]) -> dict[_Key, list[Doubt]]:
    groups: dict[_Key, list[Doubt]] = {}
    for doubt in doubts:
        groups.setdefault(by(doubt), []).append(doubt)
    return groups


def _most_telling(copies: Sequence[Doubt], outcome: Outcome, other: _OtherWay) -> Doubt:
    """Of one doubt's rows or passes, the last whose verdict turns, or else the last whose result moves."""
    values = outcome.values

    def effect(doubt: Doubt) -> bool:
        if isinstance(statement := doubt.statement, Rule):
            return other.is_met(statement) != _is_met(statement.condition, values)
        names = statement.symbols if statement else ()
        return any(other.moves(name, values) for name in names)

    return max(reversed(copies), key=effect)


def _reading(doubt: Doubt, outcome: Outcome) -> DoubtfulReading:
    places = (outcome.givens[name].where for name in doubt.givens)
    where = doubt.statement.where if doubt.statement else next(places, None)
    return DoubtfulReading(where, doubt.taken, doubt.other, doubt.mend, is_of_value=not doubt.statement)


def _other_unit(doubt: Doubt, equation: Equation, outcome: Outcome, display: Display) -> str:
    name = equation.subject
    if name is None:
        return "the units are not what they seem"
    found = f"{name} is {display.quoted(name, outcome.values[name])}"
    if not doubt.edits:
        return f"{found}, which is no usual unit"
    changed = rewritten(equation, [doubt.edits])
    assert isinstance(changed, Equation)
    try:
        si = evaluate(changed.relation.right, outcome.values)
        in_us_units = any(isinstance(n, Number) and not in_system(n.unit, "si") for n in walk(*changed.roots))
        system = "us" if in_us_units else outcome.model.spec.units
        unit = display_unit(outcome.model.dimension_of(changed.relation.right), system, si)
    except (CalcError, Undefined):
        return ""
    return f"{found}; {doubt.other}, {spelt(rounded(si, unit))}"


def _verdicts(
    rule: Rule, outcome: Outcome, other: _OtherWay, display: Display, in_turns: bool
) -> tuple[str, str]:
    def in_words(condition: Node, values: Mapping[str, float]) -> str:
        try:
            met, margin = holds(condition, values), slack(condition, values)
        except (KeyError, Undefined):
            return "without an answer"
        if margin is None or ours is None:
            return "met" if met else "not met"
        size = ours.limit_size or abs(ours.distance)
        unit = as_margin(display.unit_of_formula(ours.subject, size))
        unit = _usual_unit(display, unit.dimension, size) if in_turns else unit
        return f"{'met' if met else 'missed'} by {spelt(rounded(abs(margin.distance), unit, 3))}"

    ours = None
    with contextlib.suppress(Undefined):
        ours = slack(rule.condition, outcome.values)
    return in_words(rule.condition, outcome.values), in_words(other.condition(rule), other.values)


def _marked(judgement: Judgement, ways: Sequence[_OtherWay]) -> Judgement:
    if judgement.verdict in UNJUDGED:
        return judgement
    met = judgement.verdict == "met"
    if all(way.is_met(judgement.rule) in (met, None) for way in ways):
        return judgement
    if met:
        return replace(
            judgement,
            verdict="doubtful",
            message="It is not met in the other reading of a formula or a value.",
        )
    return replace(
        judgement, message=f"{judgement.message} It is met in the other reading of a formula or a value."
    )


def _usual_unit(display: Display, dimension: Dimension, si: float) -> Unit:
    return display_unit(dimension, display.model.spec.units, si)
