"""A sweep as one chart for each result, with the design point, the limits and any gaps."""

import math
from collections.abc import Iterable, Sequence
from functools import partial
from itertools import groupby

from markupsafe import Markup

from calcreport.record.studies import Axis, LimitLine, SweepResult
from calcreport.render.charts.canvas import (
    ACCENT,
    FAINT,
    INK,
    LINE_HEIGHT,
    QUIET,
    WHITE,
    Canvas,
    Label,
    Point,
)
from calcreport.render.charts.plot import HALF_WIDTH, Plot, axis_title
from calcreport.render.charts.scale import Scale, scale_for

# A value for each row of a sweep, or None where it has none.
Column = Sequence[float | None]

_LONE_WIDTH = 340.0
_MOST_DOTS = 30
# A result that spans more than this ratio would lie flat along a linear axis.
_WIDE_RATIO = 100

# The calculator shows a chart beside its form, and again on its sheet.
_latest: tuple[SweepResult, float, tuple[Markup, ...]] | None = None


def sweep_charts(sweep: SweepResult, beside_table: bool = False) -> tuple[Markup, ...]:
    global _latest
    width, latest = HALF_WIDTH if beside_table or len(sweep.show) > 1 else _LONE_WIDTH, _latest
    if not (latest and latest[0] is sweep and latest[1] == width):
        latest = _latest = sweep, width, tuple(_chart(sweep, axis, width) for axis in sweep.show)
    return latest[2]


def _chart(sweep: SweepResult, shown: Axis, width: float) -> Markup:
    xs, ys = _column(sweep, sweep.vary), _column(sweep, shown)
    x = _scale(sweep, sweep.vary, sweep.logarithmic, reach=0.15)
    solved = [value for value in ys if value is not None]
    wide = bool(solved) and min(solved) > 0 and max(solved) > min(solved) * _WIDE_RATIO
    y = _scale(sweep, shown, wide, reach=0.6)
    plot = Plot(_title(shown, y, width), y, width, height=145)
    mark_x_axis(plot, x, _title(sweep.vary, x, width - 40))
    _draw_curve(plot, x, xs, ys)
    for limit in sweep.limits:
        if limit.name == shown.name and limit.moving:
            _draw_moving_limit(plot, x, xs, limit, shown)
        elif limit.name == shown.name:
            plot.level_limit(limit, shown.unit)
        elif limit.name == sweep.vary.name and x.holds(value := sweep.vary.unit.from_si(limit.si)):
            at = plot.across(x.fraction(value))
            plot.limit(limit, [(at, plot.frame.top), (at, plot.frame.bottom)])
    _draw_design_point(plot, x, sweep, shown)
    return plot.svg(
        f"Chart of {shown.name} against {sweep.vary.name}. The table that follows has its values."
    )


def _column(sweep: SweepResult, axis: Axis) -> Column:
    return _in_unit(axis, (row.get(axis.name) for row in sweep.rows))


def _in_unit(axis: Axis, values: Iterable[float | None]) -> Column:
    return [None if si is None else axis.unit.from_si(si) for si in values]


def _scale(sweep: SweepResult, axis: Axis, logarithmic: bool, reach: float) -> Scale:
    """A scale that holds the curve, and the limits within `reach` of it, as a share of its span.

    Farther limits would flatten the curve.
    """
    values = [value for value in _column(sweep, axis) if value is not None]
    if axis.name in sweep.design_point:
        design = axis.unit.from_si(sweep.design_point[axis.name])
        if design > 0 or not logarithmic:
            values.append(design)
    tight = scale_for(values, logarithmic)
    limits = (
        axis.unit.from_si(si)
        for limit in sweep.limits
        for si in limit.moving or (limit.si,)
        if limit.name == axis.name and si is not None
    )
    near = [
        v for v in limits if (v > 0 or not tight.logarithmic) and -reach <= tight.fraction(v) <= 1 + reach
    ]
    return scale_for([*values, *near], tight.logarithmic)


def _title(axis: Axis, scale: Scale, width: float) -> list[Label]:
    notes = (axis.label or axis.unit.pretty, "log scale" if scale.logarithmic else "")
    return axis_title(axis.description, axis.printed_name, notes, width)


def mark_x_axis(plot: Plot, x: Scale, title: Sequence[Label]) -> None:
    places = [plot.across(x.fraction(value)) for value, _ in x.ticks]
    plot.canvas.strokes(([(at, plot.frame.top), (at, plot.frame.bottom)] for at in places[1:]), FAINT, 0.5)
    plot.canvas.strokes(
        ([(at, plot.frame.bottom), (at, plot.frame.bottom + 2.5)] for at in places), QUIET, 0.6
    )
    closest = min(places[i + 1] - places[i] for i in range(len(places) - 1))
    stride = math.ceil((max(Label(text).width for _, text in x.ticks) + 4) / closest)
    for at, (_, text) in list(zip(places, x.ticks, strict=True))[::stride]:
        label = Label(text)
        plot.canvas.place(label, [(min(at, plot.width - label.width / 2), plot.below, 0.5)], QUIET)
    plot.below += 1
    for line in title:
        plot.below += LINE_HEIGHT
        plot.canvas.text(line, plot.across(0.5), plot.below, 0.5)
    plot.below += LINE_HEIGHT + 3


def _draw_curve(plot: Plot, x: Scale, xs: Column, ys: Column) -> None:
    """The line is broken at a point with no solution, and a cross on the axis marks the place."""
    for curve in unbroken_runs(plot, x, xs, ys):
        plot.canvas.line(curve, ACCENT, 1.3)
        for point in curve if len(xs) <= _MOST_DOTS else (curve[0], curve[-1]):
            plot.canvas.dot(point)
    for a, b in zip(xs, ys, strict=True):
        if a is not None and b is None:
            _cross(plot.canvas, (plot.across(x.fraction(a)), plot.frame.bottom))
    if None in ys:
        plot.key("No solution", partial(_cross, plot.canvas))


def _draw_moving_limit(plot: Plot, x: Scale, xs: Column, limit: LimitLine, shown: Axis) -> None:
    levels = [v if v is not None and plot.y.holds(v) else None for v in _in_unit(shown, limit.moving)]
    plot.limit(limit, *(run for run in unbroken_runs(plot, x, xs, levels) if len(run) > 1))


def unbroken_runs(plot: Plot, x: Scale, xs: Column, ys: Column) -> list[list[Point]]:
    points = (
        None if a is None or b is None else (plot.across(x.fraction(a)), plot.level(b))
        for a, b in zip(xs, ys, strict=True)
    )
    return [list(filter(None, run)) for drawn, run in groupby(points, key=bool) if drawn]


def _draw_design_point(plot: Plot, x: Scale, sweep: SweepResult, shown: Axis) -> None:
    if not {sweep.vary.name, shown.name} <= sweep.design_point.keys():
        return
    a, b = (axis.unit.from_si(sweep.design_point[axis.name]) for axis in (sweep.vary, shown))
    if x.holds(a) and plot.y.holds(b):
        _diamond(plot.canvas, (plot.across(x.fraction(a)), plot.level(b)))
        plot.key("Design point", partial(_diamond, plot.canvas))


def _cross(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.strokes(
        [[(x - 2.6, y - 2.6), (x + 2.6, y + 2.6)], [(x - 2.6, y + 2.6), (x + 2.6, y - 2.6)]], INK, 1.1
    )


def _diamond(canvas: Canvas, at: Point) -> None:
    x, y = at
    canvas.polygon([(x - 4.4, y), (x, y - 4.4), (x + 4.4, y), (x, y + 4.4)], WHITE, INK)
    canvas.dot(at, 1.3, INK)
