"""Working out the curve of a `plot` step."""

import contextlib
import math
from collections.abc import Iterator, Sequence
from itertools import pairwise

from calcreport.engine.display import Display, readable, rounded
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.engine.working.asides import unit_along
from calcreport.engine.working.substitution import Substituter
from calcreport.errors import located, refusal
from calcreport.expression import extremes, quadrature
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.quadrature import Diverges, NoValue, Span, has_value
from calcreport.expression.ranges import range_of
from calcreport.expression.tree import Applied, Node, Over, Symbol, map_symbols, symbol_names
from calcreport.model.angles import angle_power
from calcreport.model.plots import plotted_range
from calcreport.model.scopes import Scope
from calcreport.model.system import Model
from calcreport.record.asides import Curve, Extreme
from calcreport.record.record import Prose
from calcreport.record.studies import Axis
from calcreport.spec.model import PlotStep
from calcreport.units import as_difference, describe_dimension, read_unit
from calcreport.units.model import Expectation, Unit

_Point = tuple[float, float | None]


def plotted_names(model: Model) -> Iterator[str]:
    for remark in model.remarks:
        if isinstance(remark.step, PlotStep):
            yield from symbol_names(plotted_range(remark.step, remark.scope, model))


def draw_plot(step: PlotStep, scope: Scope, outcome: Outcome, display: Display) -> Curve | Prose:
    """The curve of a plot, or a sentence in its place where it needs a result that has no value."""
    model, values, node = outcome.model, outcome.values, plotted_range(step, scope, outcome.model)
    local = readable(map_symbols(node.body, lambda symbol: Symbol(symbol.name.removeprefix(scope.prefix))))
    if missing := [name for name in symbol_names(node) if name not in values]:
        return Prose(f"`{local}` is not drawn: it needs `{missing[0]}`, which has no value.")
    with located(step.plot.where):
        model.dimension_of(node)
        points, peaks = _trace(node, outcome, local)
    x_unit = unit_along(node, Substituter(display, values))
    y_unit = _unit(step, scope, node.body, display, max((y for _, y in points if y is not None), key=abs))
    name = node.variable.name
    caption = step.caption or f"{local} against {name}"
    return Curve(
        f"{scope.row.title}: {caption}" if scope.row else caption,
        Axis(name, name, "", x_unit),
        Axis(local, node.body.name, "", y_unit)
        if isinstance(node.body, Applied)
        else Axis(local, "", local, y_unit),
        tuple(points),
        tuple(Extreme(word, rounded(x, x_unit), rounded(y, y_unit)) for word, x, y in peaks),
    )


def _unit(step: PlotStep, scope: Scope, body: Node, display: Display, largest: float) -> Unit:
    model = display.model
    dimension = model.dimension_of(body)
    if step.unit is None:
        angles = {name: model.variables[name].angle for name in symbol_names(body)}
        return display.unit_of_result(body, largest, int(angle_power(body, angles) == 1))
    with located(step.unit.where):
        unit = read_unit(step.unit.text, scope.file.conventions, Expectation(dimension))
        if unit.dimension != dimension:
            raise refusal(f"This plot is of {describe_dimension(dimension)}, which {unit.pretty} is not.")
    return as_difference(unit) if display.is_difference(body) else unit


def _trace(node: Over, outcome: Outcome, text: str) -> tuple[list[_Point], list[tuple[str, float, float]]]:
    """The points to draw, and each extreme's word, place and value."""
    try:
        with range_of(node).along(outcome.values) as (curve, pieces):
            start, end = pieces[0][0], pieces[-1][1]
            if math.isclose(start, end):
                raise refusal("This plot starts where it ends.", "Give `from` and `to` different values.")
            spans = [
                span for piece in pieces for span in extremes.pieces(lambda x: has_value(curve, x), *piece)
            ]
            points = [point for span in spans for point in _points(curve, span, end - start)]
            if all(y is None for _, y in points):
                curve(start)
            defined = [(a, b) for a, b in spans if has_value(curve, (a + b) / 2)]
            peaks = list(_extremes(curve, defined))
    except Undefined as failure:
        raise refusal(f"{text} cannot be drawn: {failure}.", "Check its formula and its limits.") from None
    return sorted([*points, *((x, y) for _, x, y in peaks)], key=lambda point: point[0]), peaks


def _points(curve: quadrature.Curve, span: Span, whole: float) -> Iterator[_Point]:
    def height(x: float) -> float | None:
        with contextlib.suppress(NoValue):
            return curve(x)
        return None

    count = math.ceil(extremes.SAMPLES * (span[1] - span[0]) / whole) or 1
    xs = extremes.spaced(*span, count)
    # Beside a pole, the very last value would flatten all the rest.
    points = [(x, None if _is_at_pole(curve, x, span) else height(x)) for x in xs]
    for (left, before), (right, after) in pairwise(points):
        yield left, before
        if before is not None and after is not None and before * after < 0:
            # A curve that changes sign through a pole is not joined across it.
            middle = height((left + right) / 2)
            if middle is None or not min(before, after) <= middle <= max(before, after):
                yield (left + right) / 2, None
    yield points[-1]


def _is_at_pole(curve: quadrature.Curve, x: float, span: Span) -> bool:
    if x not in span:
        return False
    inwards = sum(span) / 2 - x
    with contextlib.suppress(NoValue):
        return abs(curve(x)) > 2 * abs(curve(x + 1e-9 * inwards)) > 4 * abs(curve(x + 1e-3 * inwards))
    return False


def _extremes(curve: quadrature.Curve, spans: Sequence[Span]) -> Iterator[tuple[str, float, float]]:
    """The word, place and value of the greatest and the least, leaving out any at a pole or a gap."""
    for word, sense in (("Greatest", 1), ("Least", -1)):
        with contextlib.suppress(Diverges, NoValue):
            place, top = extremes.greatest(_times(sense, curve), spans)
            yield word, place, sense * top + 0.0


def _times(factor: int, curve: quadrature.Curve) -> quadrature.Curve:
    return lambda x: factor * curve(x)
