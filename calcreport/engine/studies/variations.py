"""Turning a case or a sweep's request into changes of what is known."""

from collections.abc import Iterable, Mapping, Set
from dataclasses import dataclass, field, replace

from calcreport.engine.display import Display, rounded, spelt
from calcreport.engine.solving.spec_solver import Outcome, Variation
from calcreport.engine.studies.repeats_as_built import Repeat, in_every_pass
from calcreport.errors import Location, did_you_mean, listed, located, refusal
from calcreport.model.givens import read_change
from calcreport.model.scopes import Scope
from calcreport.model.system import Given, Model
from calcreport.model.word_symbols import word_given
from calcreport.spec.model import Case, Text
from calcreport.units import read_spread
from calcreport.units.model import Quantity


def known_symbol(text: Text, base: Outcome, scope: Scope | None = None) -> str:
    model = base.model
    with located(text.where):
        name = (scope or model.spec_scope).flat(text.text)
        if name not in model.variables:
            raise refusal(f"This calc has no symbol {text.text}.", did_you_mean(text.text, model.variables))
    return name


def held(name: str, si: float, display: Display, where: Location) -> Given:
    """A value that the calc itself supplies, with all its digits."""
    if display.model.variables[name].is_word:
        return word_given(Text(display.number(name, si).word, where), "fixed")
    number = rounded(si, display.unit(name, si), display.digits(name, si))
    quantity = Quantity(si, number.digits, number.unit, display.model.variables[name].kind, 0.0)
    return Given(quantity, "fixed", spelt(number), where)


@dataclass
class Holding:
    """What the names under `fix` hold at their base values. A value in `changed` is left to the case."""

    base: Outcome
    changed: Mapping[str, Given] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.values: dict[str, Given] = {}
        # Every symbol that is held, inputs included.
        self.names: set[str] = set()
        # One result for each input that must now be solved for.
        self.results: list[str] = []
        self._counts: dict[str, int] = {}
        self._unruled: set[str] = set()
        # The symbols that count the repeats which are held.
        self.counted_by: set[str] = set()

    def add(self, text: Text, scope: Scope) -> None:
        base = self.base
        with located(text.where):
            repeat, names = in_every_pass(text.text, scope, base) or (None, [])
        names = names or [known_symbol(text, base, scope)]
        if names[0] not in base.values:
            raise refusal(f"{names[0]} has no value in the base case to be held at.", where=text.where)
        results = [name for name in names if name not in base.givens]
        # A standard size that is held is checked against the duty, and settles no input.
        if not base.model.variables[names[0]].discrete:
            self.results += results[:1]
        self._hold(names, text.where)
        if repeat:
            self._keep_count(repeat, text)
            self._unruled.update(repeat.shared_out if results else ())

    def _hold(self, names: list[str], where: Location) -> None:
        base = self.base
        self.names.update(names)
        for name in names:
            if name not in self.changed and name not in base.givens:
                self.values[name] = held(name, base.values[name], Display(base.model, base.givens), where)

    def _keep_count(self, repeat: Repeat, text: Text) -> None:
        count = self._counts[repeat.name] = len(repeat.passes)
        if symbol := repeat.count_symbol(self.base.model):
            if symbol in self.changed and self.changed[symbol].quantity.si != count:
                cause = f"{text.text} is held in all {count} passes, so {symbol} cannot change."
                raise refusal(cause, f"Leave out {symbol}, or take {text.text} out of fix.", text.where)
            self._hold([symbol], text.where)
            self.counted_by.add(symbol)

    def variation(self, changes: Mapping[str, Given], released: Set[str]) -> Variation:
        return Variation(
            {**self.values, **changes},
            frozenset(released),
            counts=self._counts,
            unruled=frozenset(self._unruled | self.counted_by),
        )


def input_to_release(names: Iterable[str], base: Outcome, kept: Set[str], where: Location) -> set[str]:
    """The inputs that become unknowns when the results in `names` are fixed, one for each.

    The first in the method's `find` is preferred. Raises where the choice is not clear.
    """
    method = base.model.method_scope
    usual = [method.flat(text.text) for text in method.file.find] if method else []
    released: set[str] = set()
    for name in names:
        behind = [each for each in base.program.plan.dependencies_of([name]) if each in base.givens]
        free = [
            e
            for e in behind
            if e not in {*kept, *released}
            and base.givens[e].origin in ("input", "linked")
            and not base.givens[e].word
        ]
        choices = [each for each in usual if each in free][:1] or free
        if len(choices) > 1:
            cause = f"With {name} held, one input must be solved for, and it is unclear which."
            raise refusal(cause, f"Add `solve:` with one of {listed(choices, 'or')}.", where)
        released.update(choices)
    return released


def case_variation(case: Case, base: Outcome) -> Variation:
    changes, rows, choices = {}, {}, base.model.spec_scope.choices
    for typed_name, text in case.changes.items():
        name = known_symbol(Text(typed_name, text.where), base)
        if name in choices:
            rows[name] = choices[name].table.row_named(text)
        else:
            changes[name] = _changed(name, text, case, base.model)
    holding = Holding(base, changes)
    for text in case.fix:
        holding.add(text, base.model.spec_scope)
    released = {known_symbol(text, base) for text in case.solve}
    if both := released & {*changes, *holding.values}:
        raise refusal(f"{min(both)} is both given and solved for.", "Keep one of the two.", case.where)
    if case.fix and not released:
        released = input_to_release(holding.results, base, {*changes, *holding.names}, case.fix[0].where)
    variation = holding.variation(changes, released)
    return replace(variation, rows=rows) if rows else variation


def _changed(name: str, text: Text, case: Case, model: Model) -> Given:
    spec = model.spec
    given = read_change(model.variables[name], text, case.conventions or spec.conventions)
    original = spec.inputs.get(name) or spec.basis.get(name)
    if original and original.uncertainty:
        with located(text.where):
            spread = read_spread(original.uncertainty.text, given.quantity, spec.conventions)
        return replace(given, uncertainty=spread)
    return given
