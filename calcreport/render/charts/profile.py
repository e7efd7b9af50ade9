"""Quantities along a line of stations, one chart for each, against their limits."""

from collections.abc import Sequence

from markupsafe import Markup

from calcreport.record.studies import Profile, ProfilePanel
from calcreport.render.charts.canvas import ACCENT, FAINT, FULL_WIDTH, LINE_HEIGHT, QUIET, Label, wrapped
from calcreport.render.charts.plot import HALF_WIDTH, Plot, axis_title
from calcreport.render.charts.scale import scale_for
from calcreport.units import pretty_number

_MOST_SIDE_BY_SIDE = 4
_HEIGHT = 112.0


def profile_charts(profile: Profile) -> tuple[Markup, ...]:
    width = HALF_WIDTH if len(profile.stations) <= _MOST_SIDE_BY_SIDE else FULL_WIDTH - 2
    return tuple(_chart(profile.stations, panel, width) for panel in profile.panels)


def _chart(stations: Sequence[str], panel: ProfilePanel, width: float) -> Markup:
    values = [panel.unit.from_si(number.si) for number in panel.values]
    levels = [*values, *(panel.unit.from_si(limit.si) for limit in panel.limits)]
    # Room for the figure over the highest point.
    headroom = max(levels) + (max(levels) - min(levels)) * 0.08
    plot = Plot(
        axis_title(panel.title, "", [panel.unit.pretty], width),
        scale_for([*levels, headroom]),
        width,
        _HEIGHT,
    )
    places = [plot.across((i + 0.5) / len(stations)) for i in range(len(stations))]
    plot.canvas.strokes(([(at, 0), (at, _HEIGHT + 2.5)] for at in places), FAINT, 0.5)
    _name_stations(plot, stations, places)
    for limit in panel.limits:
        plot.level_limit(limit, panel.unit)
    points = [(at, plot.level(value)) for at, value in zip(places, values, strict=True)]
    plot.canvas.line(points, ACCENT, 1.3)
    for (x, y), number in zip(points, panel.values, strict=True):
        plot.canvas.dot((x, y), 2)
        spots = [(x, y - 8, 0.5), (x, y + 8.5, 0.5), (x + 4, y - 6.5, 0), (x - 4, y - 6.5, 1)]
        spots += [(x + 4, y + 7, 0), (x - 4, y + 7, 1), (x + 7, y, 0), (x - 7, y, 1)]
        unit = "" if number.unit.pretty == panel.unit.pretty else f" {number.unit.pretty}"
        inside = [spot for spot in spots if spot[1] < _HEIGHT - 4]
        plot.canvas.place(Label(pretty_number(number.digits) + unit), inside)
    described = ", ".join(
        f"{name} {number.digits}" for name, number in zip(stations, panel.values, strict=True)
    )
    return plot.svg(f"{panel.title}, in {panel.unit.pretty}: {described}")


def _name_stations(plot: Plot, stations: Sequence[str], places: Sequence[float]) -> None:
    """Label the stations. Where their names do not fit, they are numbered, with a key."""
    room = (plot.frame.right - plot.frame.left) / len(stations) - 2
    names = [wrapped(station, room) for station in stations]
    fits = all(len(lines) <= 4 and all(Label(line).width <= room for line in lines) for lines in names)
    if not fits:
        names = [[str(number)] for number in range(1, len(stations) + 1)]
    for at, lines in zip(places, names, strict=True):
        for i, line in enumerate(lines):
            plot.canvas.place(Label(line), [(at, plot.below + i * (LINE_HEIGHT - 1), 0.5)], QUIET)
    plot.below += max(map(len, names)) * (LINE_HEIGHT - 1) + 4
    if not fits:
        plot.key("; ".join(f"{number}: {station}" for number, station in enumerate(stations, 1)))
