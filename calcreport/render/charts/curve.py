"""A formula against its variable, with its extremes marked, and gaps where it has no value."""

from functools import partial

from markupsafe import Markup

from calcreport.record.asides import Curve, Extreme
from calcreport.render.charts.canvas import ACCENT, INK, QUIET, WHITE, Canvas, Point
from calcreport.render.charts.plot import Plot, axis_title
from calcreport.render.charts.scale import scale_for
from calcreport.render.charts.sweep import mark_x_axis, unbroken_runs
from calcreport.render.maths import symbol_text
from calcreport.units import pretty_quantity

_WIDTH, _HEIGHT = 340.0, 130.0


def curve_chart(curve: Curve) -> Markup:
    xs = [curve.x.unit.from_si(x) for x, _ in curve.points]
    ys = [None if y is None else curve.y.unit.from_si(y) for _, y in curve.points]
    x, y = scale_for(xs), scale_for([value for value in ys if value is not None])
    titles = [axis_title(a.description, a.printed_name, [a.unit.pretty], _WIDTH) for a in (curve.x, curve.y)]
    plot = Plot(titles[1], y, _WIDTH, _HEIGHT)
    mark_x_axis(plot, x, titles[0])
    if y.low < 0 < y.high:
        plot.canvas.line([(plot.frame.left, plot.level(0)), (plot.frame.right, plot.level(0))], QUIET)
    for run in unbroken_runs(plot, x, xs, ys):
        plot.canvas.line(run, ACCENT, 1.3)
    said = [_in_words(extreme, curve) for extreme in curve.extremes]
    for extreme, words in zip(curve.extremes, said, strict=True):
        mark = partial(_triangle, plot.canvas, -1 if extreme.word == "Greatest" else 1)
        mark((plot.across(x.fraction(float(extreme.place.digits))), plot.level(float(extreme.value.digits))))
        plot.key(words, mark)
    if None in ys:
        plot.key("The line is broken where the formula has no value.")
    return plot.svg(". ".join([f"Chart of {curve.y.name} against {curve.x.name}", *said]))


def _in_words(extreme: Extreme, curve: Curve) -> str:
    value, place = (pretty_quantity(each.digits, each.unit) for each in (extreme.value, extreme.place))
    return f"{extreme.word}: {value}, at {symbol_text(curve.x.printed_name)} = {place}"


def _triangle(canvas: Canvas, pointing: int, at: Point) -> None:
    x, y = at
    base = y - 2.2 * pointing
    canvas.polygon([(x - 3.6, base), (x + 3.6, base), (x, y + 4 * pointing)], WHITE, INK)
