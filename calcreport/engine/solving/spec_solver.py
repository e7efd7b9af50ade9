"""Solving a spec as it stands, or with some of its inputs changed."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from calcreport.engine.planning.plan import Plan, make_plan
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.agreement import check_agreements
from calcreport.engine.solving.reuse import Made, exchange
from calcreport.engine.solving.solver import Solution, Solver
from calcreport.engine.solving.stages import next_targets, refuse_long_chain, require_verdicts, verdict
from calcreport.engine.solving.vapour_pressure import VAPOUR_PRESSURE, waits_for_vapour_pressure
from calcreport.errors import Location, Problem, SolveError
from calcreport.expression import evaluate, to_text
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, symbol_names
from calcreport.model.assembly import assemble
from calcreport.model.cells import kept_cells, with_row
from calcreport.model.givens import require_in_range
from calcreport.model.rows import Choice
from calcreport.model.scopes import Uncounted
from calcreport.model.system import Caution, Given, Model
from calcreport.model.word_symbols import require_named_rows, word_doubts
from calcreport.spec.model import Spec

if TYPE_CHECKING:
    from calcreport.engine.solving.properties import FluidSource
    from calcreport.engine.solving.settling import FluidSolver

MAX_PASSES = 100


@dataclass(frozen=True)
class Variation:
    changes: Mapping[str, Given] = field(default_factory=dict)
    # Inputs that become unknowns.
    released: frozenset[str] = frozenset()
    # Where set, only these need evaluate.
    wanted: tuple[str, ...] | None = None
    # Only for a calc signed with release 1.0.0, which tried a coarse scan first in some studies.
    coarse: bool = False
    # Another row for each of some choices.
    rows: Mapping[str, int] = field(default_factory=dict)
    # For repeats that are kept as built: the passes that each makes, and the symbols that lose their rule.
    counts: Mapping[str, int] = field(default_factory=dict)
    unruled: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Outcome:
    program: Program
    givens: Mapping[str, Given]
    solution: Solution
    cautions: tuple[Caution, ...]
    fluid: "FluidSource | None"

    @property
    def model(self) -> Model:
        return self.program.model

    @property
    def values(self) -> Mapping[str, float]:
        return self.solution.values

    @property
    def allows_coarse_scan(self) -> bool:
        """Whether a study of this base searches for roots coarsely, as release 1.0.0 did."""
        had_other_roots = any(loop.others for loop in self.solution.loops.values())
        return self.program.is_of_1_0 and not had_other_roots

    @property
    def root_notes(self) -> list[Caution]:
        loops = self.solution.loops.values()
        return [Caution("other_root", "note", note) for each in loops for note in each.others[:3]]

    def why_missing(self, names: Sequence[str]) -> str:
        """Why some of these symbols have no value, in words that follow "Not assessed:"."""
        if self.model.absent.intersection(names):
            return "is worked only in a branch that is not taken"
        if needs := self.program.missing_inputs.needs(names):
            return f"needs {', '.join(needs)}"
        return next(self.solution.failed[name] for name in names if name in self.solution.failed)


class SpecSolver:
    """Keeps each model and program that it makes, so that a further case costs only its arithmetic."""

    def __init__(self, spec: Spec) -> None:
        self.spec = spec
        self._models: dict[object, Model] = {}
        self._programs: dict[object, Program] = {}
        self._earlier = exchange(spec, Made(self._models, self._programs))
        self._with_fluid: dict[object, FluidSolver] = {}
        self._in_study = False
        # Whether the named fluid was a liquid in the last solve. Only a solve can tell its phase.
        self._as_liquid = False
        # The row that is selected, or is being tried, for each selection.
        self.rows: Mapping[str, int] = {}

    @property
    def choices(self) -> Mapping[str, Choice]:
        return self._model(Variation(), {}, {}, {})[1].spec_scope.choices

    @contextlib.contextmanager
    def study(self) -> Iterator[None]:
        """A context for many solves, so that the cache of roots is written once, at its end."""
        self._in_study = True
        try:
            yield
        finally:
            self._in_study = False
            self._save_roots()

    def _save_roots(self) -> None:
        for program in self._programs.values():
            for cache in program.root_caches.values():
                cache.save()

    def solve(self, variation: Variation) -> Outcome:
        outcome = self._solve_in_stages(variation)
        is_liquid = outcome.fluid is not None and outcome.fluid.state.phase == "liquid"
        if is_liquid != self._as_liquid and (self._as_liquid or waits_for_vapour_pressure(outcome.model)):
            self._as_liquid = is_liquid
            return self._solve_in_stages(variation)
        return outcome

    def _solve_in_stages(self, variation: Variation) -> Outcome:
        counts = dict(variation.counts)
        verdicts: dict[object, bool] = {}
        effort = 0
        while True:
            outcome = self._solve(variation, counts, verdicts)
            model, values = outcome.model, outcome.solution.values
            if not (model.uncounted or model.undecided):
                require_verdicts(model, values)
                return outcome
            effort += len(model.equations) + len(model.idle)
            refuse_long_chain(model, effort)
            for name, (formula, where) in model.uncounted.items():
                if values.keys() >= set(symbol_names(formula)):
                    counts[name] = self._count(name, formula, where, outcome)
            for fork in model.undecided:
                if values.keys() >= set(fork.rule.symbols):
                    verdicts[fork.key] = verdict(fork, values)

    def _model(
        self,
        variation: Variation,
        counts: Mapping[str, int],
        verdicts: Mapping[object, bool],
        rows: Mapping[str, int],
    ) -> tuple[object, Model]:
        added = frozenset(variation.changes.keys() - self.spec.inputs.keys())
        added |= {VAPOUR_PRESSURE} if self._as_liquid else set()
        choices = tuple(counts.items()), tuple(verdicts.items()), tuple(rows.items())
        key = added, variation.released, variation.unruled, choices
        if key not in self._models:
            self._models[key] = self._earlier_model(key, variation.released) or _without_rules(
                assemble(self.spec, added, variation.released, counts, verdicts, rows), variation.unruled
            )
        return key, self._models[key]

    def _earlier_model(self, key: object, released: frozenset[str]) -> Model | None:
        if key not in self._earlier.models:
            return None
        from calcreport.model.new_numbers import with_numbers

        return with_numbers(self._earlier.models[key], self.spec, released)

    def _program(
        self, key: object, model: Model, givens: Mapping[str, Given], wanted: tuple[str, ...] | None
    ) -> Program:
        earlier = self._earlier.programs.get(key)
        if earlier and earlier.model.variables is model.variables:
            return earlier.for_model(model)
        plan = make_plan(model, givens.keys())
        return Program(model, plan, _targets(model, plan, wanted))

    def _solve(
        self, variation: Variation, counts: Mapping[str, int], verdicts: Mapping[object, bool]
    ) -> Outcome:
        key, model = self._model(variation, counts, verdicts, {})
        rows, choices = {**self.rows, **variation.rows}, model.spec_scope.choices
        # Another row only gives other values, unless its cells may be formulas.
        if reshaping := {
            name: row for name, row in rows.items() if name in choices and choices[name].has_formulas
        }:
            key, model = self._model(variation, counts, verdicts, reshaping)
        givens = dict(model.givens)
        for name, choice in model.spec_scope.choices.items():
            with_row(givens, choice, rows.get(name, choice.row), model.variables)
        for name, given in variation.changes.items():
            if name in model.variables:
                require_in_range(model.variables[name], given)
                givens[name] = given
        require_named_rows(model, givens)

        def solve(givens: Mapping[str, Given]) -> tuple[Solver, Solution]:
            properties = tuple(name for name, given in givens.items() if given.origin == "property")
            program_key = key, variation.wanted, len(givens), properties
            if program_key not in self._programs:
                self._programs[program_key] = self._program(program_key, model, givens, variation.wanted)
            solver = Solver(self._programs[program_key], givens, variation.coarse)
            return solver, solver.solve()

        fluid = None
        if self.spec.fluid:
            from calcreport.engine.solving.settling import FluidSolver

            with_fluid = self._with_fluid.setdefault((key, len(givens)), FluidSolver(model, self.spec.fluid))
            solver, solution, fluid = with_fluid.solve(givens, solve)
            givens = dict(solver.givens)
        else:
            solver, solution = solve(givens)
        doubts = (warning for each in solution.loops.values() for warning in each.warnings[:1])
        cautions = *check_agreements(solver, solution), *(Caution("other_root", "warn", d) for d in doubts)
        cautions += (*word_doubts(model, givens),)
        for name, choice in model.spec_scope.choices.items():
            cautions += (*kept_cells(choice, rows.get(name, choice.row), model, variation.changes.keys()),)
        if not self._in_study:
            self._save_roots()
        return Outcome(solver.program, givens, solution, cautions, fluid)

    def _count(self, name: str, formula: Node, where: Location, outcome: Outcome) -> int:
        try:
            count = evaluate(formula, outcome.values)
        except Undefined as reason:
            raise SolveError(Problem(f"{name} cannot be counted: {reason}.", "", where)) from None
        if abs(count - round(count)) > 1e-9 or not 1 <= round(count) <= MAX_PASSES:
            cause = f"{name} is to be repeated {to_text(formula)} = {count:.6g} times."
            mend = f"The count must be a whole number from 1 to {MAX_PASSES}. Check what it is worked from."
            raise SolveError(
                Problem(cause, mend, where if where.file == self.spec.where.file else self.spec.where)
            )
        return round(count)


def _without_rules(model: Model, names: frozenset[str]) -> Model:
    """The model without the equations that count a repeat, or that give its passes these symbols."""
    if not names:
        return model
    counts = model.counted_by
    kept = (e for e in model.equations if not (e.subject in names and (e.link or e.subject in counts)))
    return replace(model, equations=tuple(kept))


def _targets(model: Model, plan: Plan, wanted: tuple[str, ...] | None) -> dict[str, Location]:
    """The symbols that must evaluate, and the place in the spec that asks for each."""
    spec = model.spec
    general = spec.method.where if spec.method else spec.where
    if model.uncounted or model.undecided:
        return next_targets(model, plan, general)
    if wanted is not None:
        return dict.fromkeys((n for n in wanted if n in model.variables and n not in model.absent), general)
    used = {name for equation in model.equations for name in equation.symbols}
    targets = {name: general for name, each in model.variables.items() if each.essential and name in used}
    for entry in model.statements:
        for name in entry.symbols if entry.from_spec else ():
            targets.setdefault(name, entry.where)
    asked = [
        *((text.text, text.where) for text in spec.find),
        *((n, c.where) for n, c in spec.compare.items()),
    ]
    for name, where in asked:
        with contextlib.suppress(Uncounted):
            if (flat := model.spec_scope.flat(name)) not in model.absent or name in spec.compare:
                targets.setdefault(flat, where)
    return targets
