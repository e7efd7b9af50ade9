"""Choosing among the roots of a loop. A root is passed over only for a reason that the sheet can state."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from calcreport.engine.numerics.branches import Sample, on_valid_branch
from calcreport.engine.numerics.roots import Root, sample_points
from calcreport.engine.planning.plan import Assignment, Loop
from calcreport.engine.planning.program import Program
from calcreport.engine.solving.explanations import Explainer
from calcreport.errors import listed
from calcreport.expression import holds
from calcreport.expression.compiler import NO_VALUE
from calcreport.model.scales import radiating_names
from calcreport.units.model import TEMPERATURE

_EFFORT_OF_A_STEP = 30


@dataclass(eq=False)
class Candidate:
    """A root, and what the rest of the calc comes to with it."""

    root: Root
    # The values of the loop's symbols, and of those that it uses.
    worked: dict[str, float]
    # The later results that have no value.
    lost: frozenset[str] = frozenset()
    # The ids of the limits of use that are broken.
    broken: Sequence[str] = ()
    # The greatest relative mismatch in the equations that surplus inputs must satisfy.
    disagreement: float = 0.0
    # The values that do not depend on the root.
    beside: Mapping[str, float] = field(default_factory=dict)

    @property
    def remark(self) -> str:
        return f" (breaks {listed(self.broken)})" if self.broken else ""


@dataclass
class RootChoice:
    program: Program
    loop: Loop
    explainer: Explainer
    spend: Callable[[int], None]
    # Those that are still in the running.
    candidates: list[Candidate]
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def narrow(self, principal: Sequence[Root]) -> None:
        """Applies each reason in turn, the strongest first."""
        if self.program.is_of_1_0:
            self._keep_within_limits()
            return
        self._keep_above_absolute_zero()
        everyone = self.candidates
        self._keep_agreeing()
        self._keep_solving(self.program.asked_for)
        if any(not each.broken for each in self.candidates) or len(self.candidates) == 1:
            self._keep_within_limits()
        else:
            self._keep_on_valid_branch(everyone)
        self._keep_solving(self.program.plan.determined)
        if kept := [each for each in self.candidates if each.root in principal]:
            # The solver adds one note that covers all the other roots.
            self.candidates = kept
        if self.candidates[0].broken and not self.warnings:
            self.warnings += (
                f"{self._named(self.candidates[0])} was taken, though it is outside the limits of use. "
                f"{self._named(other)} is within them, but leaves a result or an equation unsolved."
                for other in everyone
                if not other.broken
            )

    def _named(self, candidate: Candidate) -> str:
        return self.explainer.point(self.loop, candidate.root.point)

    def _keep(self, kept: list[Candidate], reason: Callable[[Candidate], str]) -> None:
        if kept:
            self.notes += (
                f"Another root, {self._named(each)}, was passed over: {reason(each)}."
                for each in self.candidates
                if each not in kept
            )
            self.candidates = kept

    def _keep_above_absolute_zero(self) -> None:
        variables = self.program.model.variables
        radiating = [
            name
            for equation in self.loop.equations
            for name in radiating_names(equation.relation)
            if variables[name].dimension == TEMPERATURE and variables[name].kind != "difference"
        ]
        kept = [each for each in self.candidates if all(each.worked.get(name, 0) >= 0 for name in radiating)]
        self._keep(kept, lambda _: "it gives a temperature below absolute zero")

    def _keep_agreeing(self) -> None:
        """Drop the roots that surplus inputs contradict by over 10 %, if some root agrees within 1 %.

        Between those figures, the inputs' typed digits may or may not explain a mismatch.
        """
        if any(each.disagreement <= 0.01 for each in self.candidates):
            kept = [each for each in self.candidates if each.disagreement <= 0.1]
            self._keep(kept, lambda _: "the other inputs contradict it")

    def _keep_solving(self, results: frozenset[str]) -> None:
        lost = {each: each.lost & results for each in self.candidates}
        kept = [each for each in lost if not any(other < lost[each] for other in lost.values())]
        self._keep(kept, lambda each: f"with it, {listed(sorted(lost[each])[:4])} cannot be worked out")

    def _keep_within_limits(self) -> None:
        kept = [each for each in self.candidates if not each.broken]
        self._keep(kept, lambda each: f"it lies outside the limits of use ({listed(each.broken)})")

    def _keep_on_valid_branch(self, everyone: Sequence[Candidate]) -> None:
        if len(self.loop.guesses) > 1:
            return
        span = self.program.model.variables[self.loop.guesses[0]].range
        roots = [each.root.point[0] for each in everyone]
        # A sample that is all but on a root would show rounding, not the way that the sides part.
        apart = (
            x
            for x in sample_points(span.low.si, span.high.si, True)
            if all(abs(x - r) > 1e-6 * abs(r) for r in roots)
        )
        places = sorted({*apart, *roots})
        joined = on_valid_branch(self._samples(places), [places.index(root) for root in roots])
        kept = [each for each in self.candidates if places.index(each.root.point[0]) in joined]
        if len(kept) == 1:
            others = listed(self._named(each) for each in self.candidates if each not in kept)
            self._keep(kept, lambda _: "it lies on another branch than the valid range")
            self.warnings.append(
                f"No root is within the limits of use. {self._named(kept[0])} was taken, and not {others}, "
                f"since it lies on the same branch as the valid range. Check that it is the one meant."
            )

    def _samples(self, places: Sequence[float]) -> list[Sample | None]:
        """The equation's sides and the limits that are broken, with each place taken for the root."""
        program, loop = self.program, self.loop
        known = {**self.candidates[0].beside, **self.candidates[0].worked}
        steps = list(loop.sequence)
        moving = set(loop.names)
        needed = set(program.plan.dependencies_of(name for rule in program.limits for name in rule.symbols))
        for block in program.plan.blocks:
            wanted = needed.intersection(block.names) and moving.intersection(block.uses)
            if isinstance(block, Assignment) and wanted and moving.union(known).issuperset(block.uses):
                steps.append(block)
                moving.add(block.name)
        limits = [
            rule
            for rule in program.limits
            if moving.intersection(rule.symbols) and all(n in moving or n in known for n in rule.symbols)
        ]
        self.spend(len(places) * (len(steps) + 4 * len(limits)) * _EFFORT_OF_A_STEP)
        sides = program.functions[loop].factory(known)

        def sample(x: float) -> Sample | None:
            values = {**known, loop.guesses[0]: x}
            try:
                for step in steps:
                    values[step.name] = program.evaluators[step](values)
                if not all(values[name] in program.model.variables[name].range for name in moving):
                    return None
                left, right = sides(x)
                return Sample(left, right, frozenset(r.id for r in limits if not holds(r.condition, values)))
            except NO_VALUE:
                return None

        return [sample(x) for x in places]
