"""Named changes to the inputs, each solved and checked like the base."""

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

from calcreport.engine.checking.checks import Judgement, check_flags, judge, status_of
from calcreport.engine.checking.readings import Readings
from calcreport.engine.display import Display
from calcreport.engine.solving.spec_solver import Outcome, SpecSolver, Variation
from calcreport.engine.studies.derivatives import Derivatives
from calcreport.engine.studies.uncertainty import Uncertainty, has_uncertainty
from calcreport.engine.studies.variations import held, input_to_release, known_symbol
from calcreport.engine.working.check_lines import check_results
from calcreport.engine.working.lines import LineWriter
from calcreport.engine.working.order import WorkingWriter
from calcreport.engine.working.values import used_names, value_of, worked_values
from calcreport.errors import CalcError, Problem, located, refusal
from calcreport.model.givens import read_change
from calcreport.model.system import Given, Rule
from calcreport.record.record import CaseResult, Flag, Value, Verdict
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Case, Text
from calcreport.units import read_spread

Progress = Callable[[int, int], None]

BASE = "base"
# Beyond this many cases, release 1.0.0 tried a coarse scan for roots first.
_COARSE_FROM = 20
_MOST_PROBLEMS = 20


def _identity(rule: Rule) -> object:
    return rule.where, rule.scope.prefix


@dataclass
class CaseRunner:
    solver: SpecSolver
    base: Outcome
    base_values: Mapping[str, Value]
    base_judgements: Sequence[Judgement]
    readings: Readings

    def __post_init__(self) -> None:
        self._units = {name: value.shown.unit for name, value in self.base_values.items()}
        self._display = Display(self.base.model, self.base.givens)
        self._coarse = len(self.solver.spec.cases) > _COARSE_FROM and self.base.allows_coarse_scan
        # One case for each program, and for each set of its optional results that could not be found.
        self.workings: dict[object, Outcome] = {}
        self._used: dict[object, set[str]] = {}
        self._worst = [(_severity(judgement), BASE) for judgement in self.base_judgements]

    @property
    def governing(self) -> list[str]:
        """For each check, the case with the least margin."""
        return [name if severity[0] < 3 else "" for severity, name in self._worst]

    def run(self, progress: Progress | None) -> tuple[CaseResult, ...]:
        with self.solver.study():
            return self._all_cases(progress)

    def _all_cases(self, progress: Progress | None) -> tuple[CaseResult, ...]:
        cases = self.solver.spec.cases
        results: list[CaseResult] = []
        faults: dict[object, Problem] = {}
        kind: type[CalcError] = CalcError
        for done, (name, case) in enumerate(cases.items()):
            if progress:
                progress(done, len(cases))
            try:
                results.append(self._case(name, case))
            except CalcError as error:
                kind = type(error)
                for problem in error.problems:
                    own = problem.where in [
                        text.where for text in (*case.changes.values(), *case.fix, *case.solve)
                    ]
                    in_table = problem.where and case.conventions and problem.where.file == case.where.file
                    where = problem.where if own or in_table else case.where
                    faults.setdefault(
                        problem.cause, replace(problem, cause=f"Case {name}: {problem.cause}", where=where)
                    )
                if len(faults) >= _MOST_PROBLEMS:
                    break
        if faults:
            raise kind(*faults.values())
        return tuple(results)

    def _variation(self, case: Case) -> Variation:
        base = self.base
        changes = {}
        for typed_name, text in case.changes.items():
            name = known_symbol(Text(typed_name, text.where), base)
            changes[name] = self._changed(name, text, case)
        fixed = [known_symbol(text, base) for text in case.fix]
        for name, text in zip(fixed, case.fix, strict=True):
            if name not in base.values:
                raise refusal(f"{name} has no value in the base case to be held at.", where=text.where)
            if name not in changes and name not in base.givens:
                changes[name] = held(name, base.values[name], self._display, text.where)
        released = {known_symbol(text, base) for text in case.solve}
        if both := released & changes.keys():
            raise refusal(f"{min(both)} is both given and solved for.", "Keep one of the two.", case.where)
        if fixed and not released:
            results = [name for name in fixed if name not in base.givens]
            released = input_to_release(results, base, {*changes, *fixed}, case.fix[0].where)
        return Variation(changes, frozenset(released), coarse=self._coarse)

    def _changed(self, name: str, text: Text, case: Case) -> Given:
        spec = self.solver.spec
        given = read_change(self.base.model.variables[name], text, case.conventions or spec.conventions)
        original = spec.inputs.get(name) or spec.basis.get(name)
        if original and original.uncertainty:
            with located(text.where):
                spread = read_spread(original.uncertainty.text, given.quantity, spec.conventions)
            return replace(given, uncertainty=spread)
        return given

    def _case(self, name: str, case: Case) -> CaseResult:
        variation = self._variation(case)
        outcome = self.solver.solve(variation)
        display = Display(outcome.model, outcome.givens, self._units)
        judgements, doubts = self.readings.judge(outcome, display, judge(outcome, display), name)
        flags = [*check_flags(judgements, name), *doubts]
        if name.casefold() == BASE and case.changes and outcome.model.spec.conventions.release >= RELEASE_1_1:
            message = f"This case is named “{name}”, as the base case is, so the two are confused. Rename it."
            flags.append(Flag("case_name", "warn", message, case=name))
        notes = outcome.root_notes if self.solver.spec.conventions.release >= RELEASE_1_1 else []
        flags += (Flag(each.id, each.level, each.message, case=name) for each in (*outcome.cautions, *notes))
        route = id(outcome.program), frozenset(outcome.solution.failed)
        if route not in self.workings:
            self.workings[route], self._used[route] = outcome, used_names(outcome)
        used = self._used[route]
        for unused in sorted(variation.changes.keys() - used - self.base_values.keys()):
            flags.append(Flag("unused_input", "warn", f"Nothing uses the input {unused}.", case=name))
        values = {
            symbol: self._value(symbol, outcome, display)
            for symbol in outcome.values
            if symbol in used or symbol in self.base_values or symbol in variation.changes
        }
        result = CaseResult(
            name,
            case.description,
            "pass",
            tuple(variation.changes),
            values,
            (),
            self._align(name, judgements, outcome),
            solved=tuple(sorted(variation.released)),
        )
        if case.full:
            lines = LineWriter(outcome, display)
            working = WorkingWriter(lines).write()
            values |= worked_values(outcome, display, lines.step_numbers)
            result = replace(
                result, working=working, worked_checks=check_results(judgements, lines.substituter)
            )
        if has_uncertainty(outcome):
            uncertainty = Uncertainty(outcome, Derivatives(outcome), display)
            values = uncertainty.added_to(values)
            flags += uncertainty.flags(judgements, name)
        return replace(
            result, status=status_of(flag.level for flag in flags), values=values, flags=tuple(flags)
        )

    def _value(self, name: str, outcome: Outcome, display: Display) -> Value:
        same = self.base_values.get(name)
        if (
            same
            and same.si == outcome.values[name]
            and outcome.givens.get(name) is self.base.givens.get(name)
        ):
            return same
        return value_of(name, outcome, display)

    def _align(
        self, name: str, judgements: Sequence[Judgement], outcome: Outcome
    ) -> tuple[tuple[Verdict, float | None], ...]:
        """The case's verdict on each of the base's checks; it may have others, or lack some."""
        if outcome.model is not self.base.model:
            own = {_identity(judgement.rule): judgement for judgement in judgements}
            judgements = [
                own.get(_identity(j.rule)) or Judgement(j.rule, "not_assessed") for j in self.base_judgements
            ]
        for index, judgement in enumerate(judgements):
            if (severity := _severity(judgement)) < self._worst[index][0]:
                self._worst[index] = severity, name
        return tuple((judgement.verdict, judgement.margin(outcome.model)) for judgement in judgements)


def _severity(judgement: Judgement) -> tuple[int, float]:
    """Least for the worst."""
    slack = judgement.slack
    margin = math.inf if slack is None else slack.distance if slack.fraction is None else slack.fraction
    return ("not_met", "doubtful", "met", "not_assessed").index(judgement.verdict), margin
