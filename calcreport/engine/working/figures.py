"""Working out the geometry of the figures that methods and specs declare as data."""

import contextlib
from collections.abc import Iterator
from dataclasses import dataclass, replace

from calcreport.engine.display import Display, rounded
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.engine.working.lines import unit_of_formula
from calcreport.errors import did_you_mean, located, refusal
from calcreport.expression import evaluate
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Node, symbol_names
from calcreport.model.scopes import Frame
from calcreport.record.studies import DrawnShape, Figure, LimitLine, Profile, ProfilePanel, Sketch
from calcreport.spec import model as declared
from calcreport.spec.model import Text


class _Lacking(Exception):
    """A method's figure needs a value that this calc does not have, and is left out."""


def draw_figures(outcome: Outcome, display: Display, hidden: frozenset[str]) -> tuple[Figure, ...]:
    figures: dict[str, Figure] = {}
    for frame in outcome.model.frames:
        for figure in frame.file.figures:
            unwanted = figure.id in figures or (not frame.is_spec and hidden & {"figures", figure.id})
            if not frame.prefix and frame.applies(figure) and not unwanted:
                with contextlib.suppress(_Lacking):
                    figures[figure.id] = _Draughtsman(outcome, display, frame).figure(figure)
    return tuple(sorted(figures.values(), key=lambda figure: isinstance(figure, Profile)))


@dataclass
class _Draughtsman:
    outcome: Outcome
    display: Display
    frame: Frame

    def figure(self, figure: declared.Figure) -> Figure:
        if figure.shapes:
            shapes = (
                drawn for shape in figure.shapes if self.frame.applies(shape) for drawn in self._shape(shape)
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
            with contextlib.suppress(_Lacking):
                if self.frame.applies(panel):
                    panels.append(self._panel(panel, figure, passes))
        if not panels:
            raise _Lacking
        return Profile(figure.id, figure.caption, tuple(stations), tuple(panels))

    def _passes(self, figure: declared.Figure) -> list[Frame]:
        if not figure.each:
            return [self.frame]
        if figure.each not in self.frame.repeats:
            mend = did_you_mean(figure.each, self.frame.repeats)
            raise refusal(f"There is no repeated sub-calculation named {figure.each}.", mend, figure.where)
        return self.frame.passes(figure.each)

    def _worked(self, text: Text, frame: Frame) -> tuple[Node, float]:
        formula = frame.formula(text)
        missing = [name for name in symbol_names(formula) if name not in self.outcome.values]
        with located(text.where):
            try:
                if not missing:
                    self.outcome.model.dimension_of(formula)
                    return formula, evaluate(formula, self.outcome.values)
                reason = f"{missing[0]} has no value"
            except Undefined as undefined:
                reason = str(undefined)
            if self.frame.is_spec:
                raise refusal(f"The figure cannot use {text.text}: {reason}.")
        raise _Lacking

    def _shape(self, shape: declared.Shape) -> Iterator[DrawnShape]:
        points = tuple(
            (self._worked(x, self.frame)[1], self._worked(y, self.frame)[1]) for x, y in shape.points
        )
        drawn = DrawnShape(shape.shape, points, shape.text)
        if shape.symbol:
            si, name = self._worked(shape.symbol, self.frame)[1], self.frame.flat(shape.symbol.text)
            if name not in self.outcome.values:
                raise refusal(
                    "A dimension or a label states one symbol, not a formula.", where=shape.symbol.where
                )
            printed = self.outcome.model.variables[name].printed_name
            drawn = replace(drawn, printed_name=printed, value=self.display.number(name, si))
        yield drawn
        if shape.mirror:
            yield replace(drawn, points=tuple((x, -y) for x, y in points))

    def _panel(self, panel: declared.Panel, figure: declared.Figure, passes: list[Frame]) -> ProfilePanel:
        if not panel.values or len(panel.values) != len(figure.stations):
            cause = f"{panel.title} has {len(panel.values)} values for {len(figure.stations)} stations."
            raise refusal(cause, "Give one for each.", figure.where)
        worked = [
            self._worked(text, frame)
            for index, frame in enumerate(passes)
            for text in panel.values[index > 0 :]
        ]
        unit = unit_of_formula(*worked[0], self.display)
        limits = []
        for text in panel.limits:
            with contextlib.suppress(_Lacking):
                formula, si = self._worked(text, self.frame)
                variable = self.outcome.model.variables.get(self.frame.flat(text.text))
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
