"""Working out the geometry of the figures that methods and specs declare as data."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calcreport.engine.display import Display, rounded
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import did_you_mean, located, refusal
from calcreport.expression import evaluate
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, symbol_names
from calcreport.model.scopes import Scope
from calcreport.record.studies import DrawnShape, Figure, LimitLine, Profile, ProfilePanel, Sketch
from calcreport.spec import model as declared
from calcreport.spec.model import Text


class _MissingValue(Exception):
    """A method's figure needs a value that this calc does not have, and is left out."""


def draw_figures(outcome: Outcome, display: Display, hidden: frozenset[str]) -> tuple[Figure, ...]:
    figures: dict[str, Figure] = {}
    for scope in outcome.model.scopes:
        for figure in scope.file.figures:
            unwanted = figure.id in figures or (not scope.is_spec and hidden & {"figures", figure.id})
            if not scope.prefix and scope.applies(figure) and not unwanted:
                with contextlib.suppress(_MissingValue):
                    figures[figure.id] = _FigureBuilder(outcome, display, scope).figure(figure)
    return tuple(sorted(figures.values(), key=lambda figure: isinstance(figure, Profile)))


@dataclass
class _FigureBuilder:
    outcome: Outcome
    display: Display
    scope: Scope

    def figure(self, figure: declared.Figure) -> Figure:
        if figure.shapes:
            shapes = (
                drawn for shape in figure.shapes if self.scope.applies(shape) for drawn in self._shape(shape)
            )
            return Sketch(figure.id, figure.caption, tuple(shapes))
        passes = self._passes(figure)
        stations = [
            f"{station} {number}" if figure.each else station
            for number, _ in enumerate(passes, 1)
            # One pass starts where the one before it ends.
            for station in figure.stations[number > 1 :]
        ]
        panels = []
        for panel in figure.panels:
            with contextlib.suppress(_MissingValue):
                if self.scope.applies(panel):
                    panels.append(self._panel(panel, figure, passes))
        if not panels:
            raise _MissingValue
        return Profile(figure.id, figure.caption, tuple(stations), tuple(panels))

    def _passes(self, figure: declared.Figure) -> list[Scope]:
        if not figure.each:
            return [self.scope]
        if figure.each not in self.scope.repeats:
            mend = did_you_mean(figure.each, self.scope.repeats)
            raise refusal(f"There is no repeated sub-calculation named {figure.each}.", mend, figure.where)
        return self.scope.passes(figure.each)

    def _worked(self, text: Text, scope: Scope) -> tuple[Node, float]:
        model, key = self.outcome.model, ("figure", scope, text.text)
        # A formula is kept once its dimensions have passed.
        formula = model.findings.get(key) or scope.formula(text)
        missing = [name for name in symbol_names(formula) if name not in self.outcome.values]
        with located(text.where):
            try:
                if not missing:
                    if key not in model.findings:
                        model.dimension_of(formula)
                        model.findings[key] = formula
                    return formula, evaluate(formula, self.outcome.values)
                reason = f"{missing[0]} has no value"
            except Undefined as undefined:
                reason = str(undefined)
            if self.scope.is_spec:
                raise refusal(f"The figure cannot use {text.text}: {reason}.")
        raise _MissingValue

    def _shape(self, shape: declared.Shape) -> Iterator[DrawnShape]:
        points = tuple(
            (self._worked(x, self.scope)[1], self._worked(y, self.scope)[1]) for x, y in shape.points
        )
        drawn = DrawnShape(shape.shape, points, shape.text)
        if shape.symbol:
            si, name = self._worked(shape.symbol, self.scope)[1], self.scope.flat(shape.symbol.text)
            if name not in self.outcome.values:
                raise refusal(
                    "A dimension or a label states one symbol, not a formula.", where=shape.symbol.where
                )
            printed = self.outcome.model.variables[name].printed_name
            drawn = replace(drawn, printed_name=printed, value=self.display.number(name, si))
        yield drawn
        if shape.mirror:
            yield replace(drawn, points=tuple((x, -y) for x, y in points))

    def _panel(self, panel: declared.Panel, figure: declared.Figure, passes: list[Scope]) -> ProfilePanel:
        if not panel.values:
            raise refusal(f"{panel.title} has no values.", "Give a formula for each station.", figure.where)
        worked = [
            self._worked(text, scope)
            for index, scope in enumerate(passes)
            for text in panel.values[index > 0 :]
        ]
        unit = self.display.unit_of_formula(*worked[0])
        limits = []
        for text in panel.limits:
            with contextlib.suppress(_MissingValue):
                formula, si = self._worked(text, self.scope)
                variable = self.outcome.model.variables.get(self.scope.flat(text.text))
                limits.append(
                    (
                        formula,
                        LimitLine(
                            text.text, si, rounded(si, unit), (variable and variable.description) or text.text
                        ),
                    )
                )
        if any(
            self.outcome.model.dimension_of(formula) != unit.dimension for formula, _ in (*worked, *limits)
        ):
            raise refusal(f"The values of {panel.title} differ in dimension.", where=panel.values[0].where)
        return ProfilePanel(
            panel.title, unit, tuple(rounded(si, unit) for _, si in worked), tuple(line for _, line in limits)
        )
