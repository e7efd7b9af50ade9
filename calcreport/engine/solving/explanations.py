"""Why a calc has no answer, in words that say where to look and what to do."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from calcreport.engine.display import Display, readable, rounded, spelt
from calcreport.engine.numerics.roots import Root, Search
from calcreport.engine.planning.plan import Assignment, Loop, Plan
from calcreport.errors import Location, Problem, SolveError, listed
from calcreport.expression import evaluate
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node
from calcreport.model.system import Equation, Given, Model

_MOST_NAMED = 8

Values = Mapping[str, float]


class SeveralRoots(SolveError):
    pass


def short(equation: Equation) -> str:
    text = readable(equation.relation)
    return text if len(text) <= 110 else f"{text[:107]}..."


def why_undefined(formula: Node, values: Values) -> str:
    try:
        evaluate(formula, values)
    except Undefined as reason:
        return str(reason)
    return "its value is not a finite real number"


@dataclass
class Explainer:
    model: Model
    plan: Plan
    givens: Mapping[str, Given]

    @property
    def display(self) -> Display:
        return Display(self.model, self.givens)

    def quote(self, names: Iterable[str], values: Values) -> str:
        known = [name for name in names if name in values][:_MOST_NAMED]
        return listed(f"{name} = {self.display.quoted(name, values[name])}" for name in known)

    def inputs_used_by(self, names: Iterable[str]) -> list[str]:
        behind = self.plan.dependencies_of(names)
        return [name for name in behind if name in self.givens and self.givens[name].origin != "constant"]

    def error(self, cause: str, mend: str, names: Sequence[str], own_place: Location | None) -> SolveError:
        """A fault in a method's line is put at the nearest input behind it, which the user can change."""
        typed = [
            name for name in self.inputs_used_by(names) if self.givens[name].origin in ("input", "linked")
        ]
        if own_place or not typed:
            spec = self.model.spec
            return SolveError(
                Problem(cause, mend, own_place or (spec.method.where if spec.method else spec.where))
            )
        return SolveError(Problem(cause, mend, self.givens[typed[0]].where, symbol=typed[0]))

    def at_equation(self, equation: Equation, names: Sequence[str], cause: str, mend: str = "") -> SolveError:
        title = equation.section.scope.title
        inputs = self.inputs_used_by(names)[:_MOST_NAMED]
        mend = mend or (f"Check {listed(inputs)}." if inputs else "Check the formula.")
        own_place = equation.where if equation.from_spec else None
        return self.error(f"{title}: {cause}" if title else cause, mend, names, own_place)

    def no_value(self, step: Assignment, values: Values, reason: str) -> SolveError:
        given = self.quote(step.uses, values)
        cause = f"{step.name} cannot be worked out from {short(step.equation)}: {reason}."
        hint = self.model.variables[step.name].if_unsolved
        return self.at_equation(step.equation, step.uses, f"{cause} Here {given}." if given else cause, hint)

    def out_of_range(self, step: Assignment, values: Values, value: float) -> SolveError:
        variable = self.model.variables[step.name]
        whole = value in variable.range
        shown = spelt(rounded(value, self.display.unit(step.name, value), 8 if whole else variable.digits))
        cause = (
            f"{short(step.equation)} makes {step.name} {shown}, "
            f"but it must be {'a whole number' if whole else variable.range}."
        )
        given = self.quote(step.uses, values)
        return self.at_equation(step.equation, step.uses, f"{cause} Here {given}." if given else cause)

    def point(self, loop: Loop, point: Sequence[float]) -> str:
        return self.quote(loop.guesses, dict(zip(loop.guesses, point, strict=True)))

    def no_root(self, loop: Loop, search: Search, rejected: Sequence[str]) -> SolveError:
        unknown, equations = listed(loop.guesses), listed(map(short, loop.closing[:3]))
        hints = [self.model.variables[name].if_unsolved for name in loop.names]
        inputs = self.inputs_used_by(loop.uses)[:_MOST_NAMED]
        mend = f"Check {listed([*inputs, f'the range of {unknown}'])}."
        if search.plateau:
            start, end = (self.display.quoted(unknown, x) for x in search.plateau)
            everywhere = abs(search.plateau[1] - search.plateau[0]) >= 1e30
            stretch = "a whole stretch of values" if everywhere else f"every value from {start} to {end}"
            cause = f"{unknown} cannot be found from {equations}, which holds for {stretch}."
            mend = f"Give {unknown} as an input, and solve for something else."
        elif search.dependent:
            names = listed(loop.names[:_MOST_NAMED])
            cause = f"The equations for {names} are not independent, so many values fit."
            mend = "Give one of these as an input, or replace the equation that repeats the others."
        elif rejected:
            cause = f"No root of {equations} can be used. {' '.join(rejected[:3])}"
        elif search.jumps:
            at = self.point(loop, search.jumps[:1])
            cause = f"No value of {unknown} satisfies {equations}: the sides jump past each other at {at}."
        else:
            ranges = [self.model.variables[name].range for name in loop.guesses]
            within = (
                f" {ranges[0]}" if len(ranges) == 1 and (ranges[0].low.text or ranges[0].high.text) else ""
            )
            cause = f"No value of {unknown}{within} was found that satisfies {equations}."
            if len(ranges) > 1:
                mend += " A close range for each, under symbols, helps the search."
        return self.at_equation(
            loop.closing[0], loop.uses, cause, "\n".join([*filter(None, dict.fromkeys(hints)), mend])
        )

    def several_roots(self, loop: Loop, roots: Sequence[tuple[Root, str]]) -> SolveError:
        nearest = sorted(roots, key=lambda each: sum(map(abs, each[0].point)))[:_MOST_NAMED]
        found = "; ".join(
            f"{self.point(loop, root.point)}{remark}"
            for root, remark in sorted(nearest, key=lambda e: e[0].point)
        )
        more = "; and more" if len(roots) > _MOST_NAMED else ""
        cause = f"{listed(map(short, loop.closing[:3]))} has several roots: {found}{more}."
        name = loop.guesses[0]
        mend = (
            f"Choose one with a range under symbols, such as {name}: {{range: [low, high]}}. "
            f"For a positive root, write {name}: {{above: 0}}."
        )
        return SeveralRoots(*self.at_equation(loop.closing[0], loop.uses, cause, mend).problems)
