"""First-order propagation of the inputs' uncertainties, each input independent of the others."""

import math
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

from calcreport.engine.checking.checks import Judgement
from calcreport.engine.display import Display, readable, rounded, spelt
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.engine.studies.derivatives import Derivatives
from calcreport.errors import listed
from calcreport.expression import evaluate
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, Number, Sum, symbol_names
from calcreport.record.record import Flag, Value
from calcreport.record.studies import Budget, Contribution
from calcreport.units import as_difference

_DIGITS = 2


def has_uncertainty(outcome: Outcome) -> bool:
    return any(given.uncertainty for given in outcome.givens.values())


class Uncertainty:
    def __init__(self, outcome: Outcome, derivatives: Derivatives, display: Display) -> None:
        self.outcome, self.display = outcome, display
        self.inputs = {name: given.uncertainty for name, given in outcome.givens.items() if given.uncertainty}
        self.effects = derivatives.effects(self.inputs)

    def _shown(self, name: str, size: float) -> Number:
        return rounded(size, as_difference(self.display.unit(name, self.outcome.values[name])), _DIGITS)

    def total(self, name: str) -> float:
        return math.hypot(*self.effects.get(name, {}).values())

    def added_to(self, values: Mapping[str, Value]) -> dict[str, Value]:
        def with_uncertainty(value: Value) -> Value:
            total = self.total(value.name)
            if not math.isfinite(total) or (value.origin != "result" and value.name not in self.effects):
                return value
            shown = self._shown(value.name, total) if total > 1e-12 * abs(value.si) else None
            return replace(value, uncertainty=total, shown_uncertainty=shown)

        return {name: with_uncertainty(value) for name, value in values.items()}

    def budgets(self, results: Iterable[str]) -> tuple[Budget, ...]:
        return tuple(self._budget(name) for name in results if self.total(name) > 0)

    def _budget(self, name: str) -> Budget:
        total, si = self.total(name), self.outcome.values[name]
        parts = sorted(self.effects[name].items(), key=lambda item: -abs(item[1]))
        contributions = tuple(
            Contribution(
                source,
                self._shown(source, self.inputs[source]),
                self._shown(name, abs(effect)),
                (effect / total) ** 2,
            )
            for source, effect in parts
            if abs(effect) > 1e-9 * total
        )
        return Budget(name, total / abs(si) if si else None, contributions)

    def flags(self, judgements: Iterable[Judgement], case: str = "") -> Iterator[Flag]:
        if undefined := [name for name in self.effects if not math.isfinite(self.total(name))]:
            message = f"The uncertainty of {listed(undefined[:6])} cannot be found: there is no slope here."
            yield Flag("uncertainty", "warn", message, case=case)
        for judgement in judgements:
            slack, rule = judgement.slack, judgement.rule
            if judgement.verdict != "met" or slack is None or rule.level == "note":
                continue
            spread = self._of_formula(Sum((slack.subject, slack.limit), ("-",)))
            if spread > slack.distance and spread > 1e-7 * slack.limit_size:
                unit = as_difference(self.display.unit_of_formula(slack.subject, slack.limit_size or spread))
                by, within = (spelt(rounded(size, unit, _DIGITS)) for size in (slack.distance, spread))
                check = f"{readable(rule.condition)} ({rule.id})"
                message = f"{check} is met by {by}, less than its uncertainty of ±{within}."
                yield Flag("uncertainty", "warn", message, case=case)

    def _of_formula(self, formula: Node) -> float:
        names, values, part = symbol_names(formula), self.outcome.values, 1e-4

        def moved(source: str, by: float) -> float:
            return evaluate(
                formula, {n: values[n] + by * self.effects.get(n, {}).get(source, 0.0) for n in names}
            )

        sources = {source: None for name in names for source in self.effects.get(name, ())}
        try:
            return math.hypot(
                *((moved(source, part) - moved(source, -part)) / (2 * part) for source in sources)
            )
        except Undefined:
            return 0.0
