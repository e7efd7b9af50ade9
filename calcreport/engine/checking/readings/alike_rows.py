"""Reading a formula once for all the rows of a table in which it must read the same."""

from collections.abc import Callable, Hashable, Sequence, Set
from dataclasses import dataclass, field

from calcreport.engine.checking.readings.doubts import Doubt
from calcreport.engine.checking.readings.sites import Statement
from calcreport.engine.checking.readings.typed import Typed, scope_of
from calcreport.units.model import Unit

# What the readers have noted of a symbol: the unit that it is thought of in, and which sets hold it.
_Notes = tuple[Unit | None, tuple[bool, ...]]


@dataclass(frozen=True)
class _ClearReading:
    """One that found no doubt. Each symbol is known by its place in the formula."""

    # The limits that a symbol was compared with, and whether it lay between them.
    answers: set[tuple[int, float, float, bool]]
    changes: list[tuple[int, _Notes]]


@dataclass
class AlikeRows:
    """A reading that found no doubt, and asked for no value, holds for each copy whose symbols are alike."""

    typed: Typed
    # The sets of names that the readers add to, and those that they only look in.
    noted: Sequence[set[str]]
    consulted: Sequence[Set[str]]
    _readings: dict[Hashable, list[_ClearReading]] = field(default_factory=dict)
    _sorts: dict[str, int] = field(default_factory=dict)
    _numbers: dict[Hashable, int] = field(default_factory=dict)

    def read(
        self, statement: Statement, unknown: Set[str], reader: Callable[[Statement, Set[str]], list[Doubt]]
    ) -> list[Doubt]:
        if statement.shape is None:
            return reader(statement, unknown)
        typed, names = self.typed, statement.symbols
        key = statement.shape, statement.as_written, *self._facts(statement, unknown)
        values, readings = typed.outcome.values, self._readings.setdefault(key, [])
        for each in readings:
            if all((low < values[names[place]] < high) == was for place, low, high, was in each.answers):
                for place, notes in each.changes:
                    self._note(names[place], notes)
                return []
        typed.limits_asked.clear()
        before = tuple(map(self._notes, names))
        asked, consulted = typed.values_asked, self._sizes()
        doubts = reader(statement, unknown)
        if not doubts and typed.values_asked == asked and self._sizes() == consulted:
            answers = {
                (names.index(n), low, high, low < values[n] < high) for n, low, high in typed.limits_asked
            }
            after = enumerate(map(self._notes, names))
            readings.append(
                _ClearReading(answers, [(place, now) for place, now in after if now != before[place]])
            )
        return doubts

    def _sizes(self) -> list[int]:
        return [len(each) for each in self.consulted]

    def _facts(self, statement: Statement, unknown: Set[str]) -> list[Hashable]:
        """All that a reader may ask about each symbol, but for its value."""
        typed, scope, names = self.typed, scope_of(statement), statement.symbols
        return [
            *map(self._sort_of, names),
            *map(typed.units.get, names),
            *[typed.declared.is_absolute(name, scope) for name in names],
            *[name in each for each in (unknown, *self.noted, *self.consulted) for name in names],
        ]

    def _sort_of(self, name: str) -> int:
        """A number that stands for the facts about a symbol that no reading changes."""
        if name not in self._sorts:
            outcome = self.typed.outcome
            variable = outcome.model.variables[name]
            facts = (
                name.rpartition(".")[2],
                variable.description,
                variable.dimension,
                variable.kind,
                variable.angle,
                name in outcome.givens,
            )
            self._sorts[name] = self._numbers.setdefault(facts, len(self._numbers))
        return self._sorts[name]

    def _notes(self, name: str) -> _Notes:
        return self.typed.units.get(name), tuple([name in each for each in self.noted])

    def _note(self, name: str, notes: _Notes) -> None:
        unit, held = notes
        if unit:
            self.typed.units[name] = unit
        for names, is_held in zip(self.noted, held, strict=True):
            if is_held:
                names.add(name)
