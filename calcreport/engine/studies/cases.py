"""Named changes to the inputs, each solved and checked like the base."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from calcreport.engine.checking.below_zero import below_zero_flags
from calcreport.engine.checking.checks import Judgement, check_flags, judge, severity, status_of
from calcreport.engine.checking.readings import Readings
from calcreport.engine.checking.row_checks import worst_rows
from calcreport.engine.display import Display
from calcreport.engine.solving.spec_solver import Outcome, SpecSolver
from calcreport.engine.studies.deferred import DeferredValues
from calcreport.engine.studies.derivatives import Derivatives
from calcreport.engine.studies.uncertainty import Uncertainty, has_uncertainty
from calcreport.engine.studies.variations import case_variation
from calcreport.engine.working.check_lines import check_results
from calcreport.engine.working.lines import LineWriter
from calcreport.engine.working.order import WorkingWriter
from calcreport.engine.working.values import used_names, value_of, worked_values
from calcreport.errors import CalcError, Problem
from calcreport.model.system import Rule
from calcreport.record.record import CaseResult, CheckResult, Entry, Flag, Value, Verdict
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Case

Progress = Callable[[int, int], None]

BASE = "base"
# Beyond this many cases, release 1.0.0 tried a coarse scan for roots first.
_COARSE_FROM = 20
_MOST_PROBLEMS = 20


def _branches_of(outcome: Outcome) -> set[object]:
    return {(fork.rule.identity, fork.holds) for fork in outcome.model.forks}


@dataclass
class CaseRunner:
    solver: SpecSolver
    base: Outcome
    base_values: Mapping[str, Value]
    base_judgements: Sequence[Judgement]
    readings: Readings

    def __post_init__(self) -> None:
        self._units = {name: value.shown.unit for name, value in self.base_values.items()}
        # The branches that the sheet has worked in full so far.
        self._branches = _branches_of(self.base)
        self._coarse = len(self.solver.spec.cases) > _COARSE_FROM and self.base.allows_coarse_scan
        # One case for each program, and for each set of its optional results that could not be found.
        self.workings: dict[object, Outcome] = {}
        # For each of those, the symbols that it or the base uses, and its units and digits.
        self._listed: dict[object, set[str]] = {}
        self._displays: dict[object, Display] = {}
        # For each check, the least margin so far and its case. The base has no name here.
        self._worst = [(severity(judgement), "") for judgement in self.base_judgements]

    def with_governing(self, checks: Sequence[CheckResult]) -> tuple[CheckResult, ...]:
        """The base's checks, each naming the case with the least margin."""
        return tuple(
            replace(check, governing_case=name or BASE, base_governs=not name) if rank[0] < 3 else check
            for check, (rank, name) in zip(checks, self._worst, strict=True)
        )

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

    def _case(self, name: str, case: Case) -> CaseResult:
        variation = case_variation(case, self.base)
        outcome = self.solver.solve(replace(variation, coarse=True) if self._coarse else variation)
        route = id(outcome.program), frozenset(outcome.solution.failed)
        if is_first := route not in self.workings:
            self.workings[route], self._listed[route] = outcome, {*used_names(outcome), *self.base_values}
            self._displays[route] = Display(outcome.model, outcome.givens, self._units)
        listed, display = self._listed[route], self._displays[route].with_givens(outcome.givens)
        every, doubts = self.readings.judge(outcome, display, judge(outcome, display), name)
        judgements = worst_rows(every)
        flags = [*check_flags(judgements, name), *doubts, *below_zero_flags(outcome, display, name)]
        if name.casefold() == BASE and case.changes and outcome.model.spec.conventions.release >= RELEASE_1_1:
            message = f"This case is named “{name}”, as the base case is, so the two are confused. Rename it."
            flags.append(Flag("case_name", "warn", message, case=name))
        notes = outcome.root_notes if self.solver.spec.conventions.release >= RELEASE_1_1 else []
        flags += (Flag(each.id, each.level, each.message, case=name) for each in (*outcome.cautions, *notes))
        for unused in sorted(variation.changes.keys() - listed):
            flags.append(Flag("unused_input", "warn", f"Nothing uses the input {unused}.", case=name))
        values: Mapping[str, Value] = DeferredValues(
            [each for each in outcome.values if each in listed or each in variation.changes],
            partial(self._value, outcome, display),
        )
        # The first case settles the units of those like it, so that the order of reading cannot matter.
        if is_first:
            values = dict(values)
        verdicts = self._align(name, judgements, outcome)
        working: tuple[Entry, ...] = ()
        worked_checks: tuple[CheckResult, ...] = ()
        # A branch that only a case takes would otherwise be printed nowhere.
        if case.full or not _branches_of(outcome) <= self._branches:
            self._branches |= _branches_of(outcome)
            lines = LineWriter(outcome, display, every)
            working = WorkingWriter(lines).write()
            values = {**values, **worked_values(outcome, display, lines.step_numbers)}
            worked_checks = check_results(self._in_base_order(judgements), lines.substituter)
        if has_uncertainty(outcome):
            uncertainty = Uncertainty(outcome, Derivatives(outcome), display)
            values = uncertainty.added_to(values)
            flags += uncertainty.flags(every, name)
        return CaseResult(
            name=name,
            description=case.description,
            status=status_of(flag.level for flag in flags),
            changed=(*variation.rows, *variation.changes),
            values=values,
            flags=tuple(flags),
            checks=verdicts,
            working=working,
            worked_checks=worked_checks,
            solved=tuple(sorted(variation.released)),
        )

    def _value(self, outcome: Outcome, display: Display, name: str) -> Value:
        same = self.base_values.get(name)
        if (
            same
            and same.si == outcome.values[name]
            and outcome.givens.get(name) is self.base.givens.get(name)
        ):
            return same
        return value_of(name, outcome, display)

    def _in_base_order(self, judgements: Sequence[Judgement]) -> Sequence[Judgement]:
        """So that a check has one number on the sheet, whichever branch a case takes."""
        if not self.base.model.forks:
            return judgements
        places = {each.rule.identity: place for place, each in enumerate(self.base_judgements)}
        return sorted(judgements, key=lambda each: places.get(each.rule.identity, len(places)))

    def _align(
        self, name: str, judgements: Sequence[Judgement], outcome: Outcome
    ) -> tuple[tuple[Verdict, float | None], ...]:
        """The case's verdict on each of the base's checks; it may have others, or lack some."""
        if outcome.model is not self.base.model:
            idle = (each for each in outcome.model.idle if isinstance(each, Rule))
            own = {rule.identity: Judgement(rule, "not_applicable") for rule in idle}
            own |= {judgement.rule.identity: judgement for judgement in judgements}
            judgements = [
                own.get(j.rule.identity) or Judgement(j.rule, "not_assessed") for j in self.base_judgements
            ]
        for index, judgement in enumerate(judgements):
            if (rank := severity(judgement)) < self._worst[index][0]:
                self._worst[index] = rank, name
        return tuple((judgement.verdict, judgement.margin(outcome.model)) for judgement in judgements)
