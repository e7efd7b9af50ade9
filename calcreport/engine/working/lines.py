"""The lines of working: each is proved, on its printed digits, before it enters the Record."""

import math
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from calcreport.engine.checking.checks import Judgement
from calcreport.engine.display import Display, rounded
from calcreport.engine.numerics.roots import Search
from calcreport.engine.planning.plan import Agreement, Assignment, Block, Loop
from calcreport.engine.solving.explanations import Explainer, short
from calcreport.engine.solving.solver import mismatch, term_size
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.engine.working.asides import asides
from calcreport.engine.working.folding import Folding, row_of, unprinted
from calcreport.engine.working.passes import Passes
from calcreport.engine.working.substitution import Resolved, Substituter
from calcreport.errors import SolveError
from calcreport.expression import evaluate
from calcreport.expression.compiler import NO_VALUE
from calcreport.expression.tree import Node, Number, Relation, Symbol, map_symbols, symbol_names
from calcreport.model.rows import PREVIOUS
from calcreport.model.system import Equation, Fork, Model
from calcreport.record.record import Balance, Branch, BranchTaken, Iteration, Step, Trial
from calcreport.record.rows import Unprinted
from calcreport.units import as_difference, last_place, without_offset
from calcreport.units.model import Unit

_MOST_TRIALS = 6
_TRIAL_DIGITS = 6


def labelled(node: Node, model: Model, prefix: str = "") -> Node:
    """The tree with each symbol's name to typeset.

    Under a sub-calculation's heading, its prefix is dropped.
    """

    before = model.previous_rows.get(prefix) if prefix else None

    def label(symbol: Symbol) -> Node:
        # A function that is never called may hold a name that is no symbol of the calc.
        variable = model.variables.get(symbol.name)
        printed = (variable.printed_name if variable else symbol.name).removeprefix(prefix)
        if before and printed.startswith(before):
            printed = f"{PREVIOUS}.{printed.removeprefix(before)}"
        return symbol if printed == symbol.name else Symbol(symbol.name, printed)

    return map_symbols(node, label)


class LineWriter:
    def __init__(self, outcome: Outcome, display: Display, judgements: Sequence[Judgement] = ()) -> None:
        self.outcome, self.display, self.judgements = outcome, display, judgements
        self.folding = Folding(outcome, judgements)
        self.unprinted: list[Unprinted] = []
        self.model, self.values = outcome.model, outcome.values
        self.substituter = Substituter(display, self.values)
        self.passes = Passes(self.model)
        self.count = 0
        self.step_numbers: dict[str, int] = {}

    def _next_number(self, *names: str) -> int:
        self.count += 1
        self.step_numbers.update(dict.fromkeys(names, self.count))
        return self.count

    def _relation(self, relation: Relation, prefix: str) -> Relation:
        return Relation(
            labelled(relation.left, self.model, prefix), labelled(relation.right, self.model, prefix)
        )

    def fold(self, others: Iterable[Block], number: int) -> None:
        """Gives other rows' steps the number of the one that was printed for them all."""
        for block in others:
            self.step_numbers.update(dict.fromkeys(block.names, number))
            self.unprinted += unprinted(block, number)

    def fork(self, fork: Fork) -> BranchTaken:
        rule, resolved = fork.rule, Resolved(self.values)
        substituted = self.substituter.condition(resolved.read(resolved.taken(rule.condition)))
        branch = Branch(
            labelled(rule.condition, self.model, rule.scope.prefix), substituted, bool(fork.holds)
        )
        taken = (rule.where, fork.holds)
        has_steps = any(each.file.steps for each in self.model.scopes if each.guard == taken)
        return BranchTaken(branch, rule.description, rule.reference, rule.as_written, has_steps)

    def _branches(self, resolved: Resolved, prefix: str, equation: Equation) -> tuple[Branch, ...]:
        scope = equation.section.scope
        # Each row takes its own branch, so the condition is printed with the step.
        forks = [(self.model.every_fork[key], wanted) for key, wanted in scope.guards()] if scope.row else []
        resolved.conditions[:0] = [(f.rule.condition, wanted) for f, wanted in forks if f.rule.scope.row]
        branches = self.substituter.branches(resolved)
        return tuple(
            replace(each, condition=labelled(each.condition, self.model, prefix)) for each in branches
        )

    def _unprovable(self, equation: Equation, cause: str) -> SolveError:
        mend = "It rests on a difference too small for the computer to hold. Rewrite it without that one."
        explainer = Explainer(self.model, self.outcome.program.plan, self.outcome.givens)
        return explainer.at_equation(equation, equation.symbols, f"{short(equation)} {cause}.", mend)

    def step(self, step: Assignment, prefix: str) -> Step:
        equation, formula, variable = step.equation, step.isolated.formula, self.model.variables[step.name]
        prefix = "" if equation.link else prefix
        si = self.values[step.name]
        if not math.isclose(evaluate(formula, self.values), si, rel_tol=1e-9):
            raise self._unprovable(equation, "gives different values when it is worked in two ways")
        resolved = Resolved(self.values)
        taken = resolved.taken(formula)
        result = self.display.number(step.name, si)
        digits = self.display.digits(step.name, si)
        substituted = self.substituter.proved(
            resolved.read(taken), lambda line: _adds_up(line, result, digits), variable.angle == 1
        )
        if substituted is None:
            raise self._unprovable(equation, "cannot be printed so that it adds up")
        shown = labelled(formula, self.model, prefix)
        is_subject = step.name == equation.subject
        line = Step(
            number=self._next_number(step.name),
            symbol=labelled(Symbol(step.name), self.model, prefix),
            name=step.name,
            description=(equation.description if is_subject else "")
            or variable.description
            or equation.description,
            reference=equation.reference,
            derived=equation.derived,
            equation=self._relation(equation.relation, prefix),
            rearranged=step.isolated.rearranged,
            formula=shown,
            taken=labelled(taken, self.model, prefix) if taken != formula else shown,
            substituted=substituted,
            result=result,
            branches=self._branches(resolved, prefix, equation),
            row=_row_title(Agreement(equation)),
            rows_used=tuple(resolved.rows_used),
            asides=asides(resolved, self.substituter),
            as_written=equation.as_written,
        )
        in_pass = self.passes.place([step.name], [equation], [line])
        return replace(line, in_pass=in_pass) if in_pass else line

    def _side_unit(self, relation: Relation) -> Unit:
        """The unit that both sides of an equation are shown in."""
        sides = sorted(
            (relation.left, relation.right), key=lambda s: (not isinstance(s, Symbol), not symbol_names(s))
        )
        return without_offset(self.display.unit_of_formula(sides[0], term_size(relation, self.values)))

    def balance(self, equation: Equation, prefix: str) -> Balance:
        prefix = "" if equation.link else prefix
        resolved = Resolved(self.values)
        unit = self._side_unit(equation.relation)
        size = term_size(equation.relation, self.values)
        lines = []
        for side in (equation.relation.left, equation.relation.right):
            true = evaluate(side, self.values)
            # A side that is zero can be met only to within the size of its terms.
            tolerance = 5e-5 * (abs(true) if abs(true) > 1e-6 * size else size if size > 1e-12 else 1e-6)
            formula = resolved.read(resolved.taken(side))
            line = self.substituter.proved(formula, partial(_rounds_alike, true, tolerance, unit))
            if line is None:
                raise self._unprovable(equation, "cannot be printed so that it adds up")
            lines.append(line)
        subject = self.model.variables[equation.subject].description if equation.subject else ""
        return Balance(
            number=self._next_number(),
            description=equation.description or subject,
            reference=equation.reference,
            equation=self._relation(equation.relation, prefix),
            substituted=Relation(*lines),
            left=rounded(evaluate(lines[0], {}), unit),
            right=rounded(evaluate(lines[1], {}), unit),
            branches=self._branches(resolved, prefix, equation),
            row=_row_title(Agreement(equation)),
            rows_used=tuple(resolved.rows_used),
            asides=asides(resolved, self.substituter),
            as_written=equation.as_written,
        )

    def iteration(self, loop: Loop, prefix: str) -> Iteration | Step:
        converged = self.outcome.solution.loops[loop]
        if isinstance(converged.shown, Assignment):
            step = self.step(converged.shown, prefix)
            said = f"{step.description} (principal value)" if step.description else "Principal value"
            return replace(step, description=said)
        loop = converged.shown
        number = self._next_number(*loop.guesses)
        found = Iteration(
            number=number,
            unknowns=loop.guesses,
            results=tuple(self.display.number(name, self.values[name]) for name in loop.guesses),
            search=self._search(loop, converged.search),
            trials=self._trials(loop),
            residual=max(map(self._relative_mismatch, loop.closing)),
            steps=tuple(self._steps_within(loop, prefix)),
            row=_row_title(loop),
            balances=tuple(self.balance(equation, prefix) for equation in loop.closing),
            notes=converged.others,
        )
        lines: list[Step | Balance] = [*found.steps, *found.balances]
        return replace(found, in_pass=self.passes.place(loop.names, loop.equations, lines))

    def _steps_within(self, loop: Loop, prefix: str) -> Iterator[Step]:
        groups = {} if row_of(loop) else self.folding.groups(loop.sequence)
        last = {id(group): step for step in loop.sequence if (group := groups.get(step))}
        for step in loop.sequence:
            if (group := groups.get(step)) is None:
                yield replace(self.step(step, prefix), row="")
            elif step is last[id(group)] and isinstance(shown := group[0], Assignment):
                yield self.step(shown, shown.equation.section.scope.prefix)
                self.fold(group[1:], self.count)

    def _relative_mismatch(self, equation: Equation) -> float:
        error, size = abs(mismatch(equation.relation, self.values)), term_size(equation.relation, self.values)
        return error / size if size > error else error

    def _search(self, loop: Loop, search: Search) -> str:
        span = self.model.variables[loop.guesses[0]].range
        has_range = bool(span.low.text or span.high.text)
        if search.method == "linear" and len(loop.names) == 1:
            return "The equation is linear in its unknown, and was solved directly. It has no other root."
        if search.method == "linear":
            which = "With the steps below, these make" if loop.sequence else "These are"
            return (
                f"{which} {len(loop.names)} equations that are linear in their unknowns. They were solved "
                f"together by Gaussian elimination, and have no other solution."
            )
        if search.method == "newton":
            return (
                f"Newton's method was run from {search.starts} starting points, within the symbols' ranges."
            )
        if search.method == "polynomial":
            inside = sum(root.point[0] in span for root in search.roots)
            return (
                f"The equation reduces to a polynomial of degree {search.degree}, so every real root was "
                f"isolated exactly, and then closed in on. It has {len(search.roots)}"
                + (f", of which {inside} {'is' if inside == 1 else 'are'} {span}." if has_range else ".")
            )
        within = f"Values {span}" if has_range else "Positive and negative values"
        within = "Values over one whole turn" if search.method == "one_turn" else within
        return f"{within} were scanned for roots, and each was closed in on from both sides."

    def _trials(self, loop: Loop) -> tuple[Trial, ...]:
        if loop.linear:
            solution = (
                (self.values[name], self.display.unit(name, self.values[name])) for name in loop.guesses
            )
            return (Trial(1, tuple(rounded(x, unit, _TRIAL_DIGITS) for x, unit in solution), ()),)
        every = list(self._distinct_trials(loop))
        return (*every[: _MOST_TRIALS - 1], *every[_MOST_TRIALS - 1 :][-1:])

    def _distinct_trials(self, loop: Loop) -> Iterator[Trial]:
        """The loop's trials, without repeats. Each residual is worked from the guess as it is printed."""
        function = self.outcome.program.functions[loop].factory(self.values)
        units = [self.display.unit(name, self.values[name]) for name in loop.guesses]
        side_units = [as_difference(self._side_unit(equation.relation)) for equation in loop.closing]
        points = [
            tuple(rounded(x, unit, _TRIAL_DIGITS) for x, unit in zip(point, units, strict=True))
            for point in self.outcome.solution.loops[loop].root.trials
        ]
        distinct = [*(point for point in dict.fromkeys(points) if point != points[-1]), points[-1]]
        for number, guesses in enumerate(distinct, 1):
            try:
                sides = function(*(guess.si for guess in guesses))
            except NO_VALUE:
                continue
            pairs = zip(sides[::2], sides[1::2], side_units, strict=True)
            residuals = tuple(
                rounded(0.0 if math.isclose(a, b, rel_tol=1e-13) else a - b, unit, 3) for a, b, unit in pairs
            )
            yield Trial(number, guesses, residuals)


def _row_title(block: Block) -> str:
    row = row_of(block)
    return row.title if row else ""


def _rounds_alike(true: float, tolerance: float, unit: Unit, line: Node) -> bool:
    """Whether a line's value is close to the true one and rounds as it does, so equal sides print alike."""
    value = evaluate(line, {})
    alike = abs(true) < tolerance or math.isclose(value, true, rel_tol=1e-12)
    return abs(value - true) <= tolerance and (alike or rounded(value, unit) == rounded(true, unit))


def _adds_up(line: Node, result: Number, digits: int) -> bool:
    printed, value = float(result.digits), result.unit.from_si(evaluate(line, {}))
    if printed == 0:
        return abs(value) <= (1e-9 if result.unit.offset else 0)
    # Within one unit of the last digit, so that the checker's own rounding stays within two.
    return abs(value - printed) <= 1.000001 * last_place(result.digits, digits)
