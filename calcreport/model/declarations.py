"""What the files say about each symbol. The spec's word comes first, then the outermost method's."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from calcreport.errors import Location, located, refusal
from calcreport.model.nesting import subject_of
from calcreport.model.scales import kind_by_name
from calcreport.model.scopes import Frame, Uncounted
from calcreport.model.system import Bound, Range
from calcreport.spec.model import EquationStep, Spec, SymbolFacts, Text
from calcreport.units import in_system, read_quantity, read_unit
from calcreport.units.model import Expectation, Kind, Unit, UnitSystem

_NO_BOUND = ("", "inf", "-inf", "+inf", ".inf", "-.inf", "∞", "-∞", "−∞", "null", "~", "none")


@dataclass
class Facts:
    name: str
    stated: list[tuple[SymbolFacts, Frame]] = field(default_factory=list)

    def first(self, key: str) -> Any:
        return next((value for facts, _ in self.stated if (value := getattr(facts, key))), None)

    def holder(self, key: str) -> tuple[SymbolFacts, Frame] | None:
        return next(((facts, frame) for facts, frame in self.stated if getattr(facts, key)), None)

    @property
    def kind(self) -> Kind | None:
        kind: Kind | None = self.first("kind")
        return kind or kind_by_name(self.name)

    def units(self) -> Iterator[tuple[Unit, Location]]:
        """Every unit that is stated for it, innermost first, since that one settles how the others read."""
        dimension = None
        for facts, frame in reversed(self.stated):
            for text in filter(None, (facts.unit, facts.us_unit)):
                unit = _unit(text, frame, Expectation(dimension, self.kind))
                dimension = unit.dimension
                yield unit, text.where

    def shown_unit(self, system: UnitSystem, expect: Expectation) -> tuple[Unit, Location] | None:
        for facts, frame in self.stated:
            if text := (facts.us_unit if system == "us" else None) or facts.unit:
                unit = _unit(text, frame, expect)
                if frame.is_spec or text is facts.us_unit or in_system(unit, system):
                    return unit, text.where
        return None

    def range(self, expect: Expectation) -> Range:
        """The narrowest that all the files allow."""
        low, high = Range().low, Range().high
        for facts, frame in self.stated:
            least, most = facts.range or (None, None)
            lows = _bounds(((least, True), (facts.above, False)), frame, expect)
            highs = _bounds(((most, True), (facts.below, False)), frame, expect)
            low = max([low, *lows], key=lambda bound: (bound.si, not bound.inclusive))
            high = min([high, *highs], key=lambda bound: (bound.si, bound.inclusive))
        if low.si >= high.si:
            cause = f"No value of {self.name} is {Range(low, high)}."
            raise refusal(cause, "Write range: [low, high].", self.stated[0][0].where)
        return Range(low, high)


def _unit(text: Text, frame: Frame, expect: Expectation) -> Unit:
    with located(text.where):
        return read_unit(text.text, frame.file.conventions, expect)


def _bounds(ends: Iterable[tuple[Text | None, bool]], frame: Frame, expect: Expectation) -> Iterator[Bound]:
    for text, inclusive in ends:
        if text and text.text.lower() not in _NO_BOUND:
            with located(text.where):
                si = 0.0 if text.text == "0" else read_quantity(text.text, frame.file.conventions, expect).si
            yield Bound(si, text.text, inclusive)


def gather_facts(frames: Iterable[Frame]) -> dict[str, Facts]:
    gathered: dict[str, Facts] = {}
    for frame in frames:
        for name, facts in _stated_in(frame):
            try:
                with located(facts.where):
                    flat = frame.flat(name)
            except Uncounted:
                continue
            gathered.setdefault(flat, Facts(flat)).stated.append((facts, frame))
    return gathered


def _stated_in(frame: Frame) -> Iterator[tuple[str, SymbolFacts]]:
    if isinstance(frame.file, Spec):
        for name, given in {**frame.file.basis, **frame.file.inputs}.items():
            yield name, SymbolFacts(given.where, given.description, kind=given.kind)
    yield from frame.file.symbols.items()
    for step in frame.file.steps:
        if isinstance(step, EquationStep) and frame.applies(step):
            where = step.equation.where
            if name := subject_of(step):
                yield (
                    name,
                    SymbolFacts(where, step.description, step.unit, digits=step.digits, kind=step.kind),
                )
            elif step.unit or step.digits or step.kind:
                cause = "This step has no single symbol on its left for its unit, digits or kind to apply to."
                raise refusal(cause, "State them under symbols, for the symbol that you mean.", where)
