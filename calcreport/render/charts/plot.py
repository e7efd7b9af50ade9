"""What sweeps and profiles share: a titled frame with a marked y axis, level lines and a key."""

import functools
from collections.abc import Callable, Sequence
from itertools import cycle

from markupsafe import Markup

from calcreport.record.studies import LimitLine
from calcreport.render.charts.canvas import (
    FAINT,
    LIMIT,
    LINE_HEIGHT,
    QUIET,
    Canvas,
    Label,
    Point,
    Rectangle,
    wrapped,
)
from calcreport.render.charts.scale import Scale
from calcreport.units import pretty_quantity
from calcreport.units.model import Unit

HALF_WIDTH = 248.0
_DASHES = ("5 2.5", "1.2 1.8", "7 2 1.2 2", "9 4", "4 1.5 1 1.5 1 1.5")
_KEY_INDENT = 24.0
_RIGHT_MARGIN = 14.0


class Plot:
    def __init__(self, title: Sequence[Label], y: Scale, width: float, height: float) -> None:
        self.canvas, self.y, self.width = Canvas(), y, width
        for i, line in enumerate(title):
            self.canvas.text(line, 0, (i - len(title)) * LINE_HEIGHT - 3)
        left = max(22.0, *(Label(text).width for _, text in y.ticks)) + 5
        self.frame = Rectangle(left, 0, width - _RIGHT_MARGIN, height)
        # Where the next row under the frame goes.
        self.below = height + 9
        self._dashes = cycle(_DASHES)
        levels = [self.level(value) for value, _ in y.ticks]
        self.canvas.strokes(([(left, at), (self.frame.right, at)] for at in levels), FAINT, 0.5)
        for at, (_, text) in zip(levels, y.ticks, strict=True):
            self.canvas.place(Label(text), [(left - 4, at, 1)], QUIET)
        self.canvas.line([(left, 0), (left, height), (self.frame.right, height)], QUIET)

    def level(self, value: float) -> float:
        return self.frame.bottom * (1 - self.y.fraction(value))

    def across(self, fraction: float) -> float:
        return self.frame.left + fraction * (self.frame.right - self.frame.left)

    def level_limit(self, limit: LimitLine, unit: Unit) -> None:
        value = unit.from_si(limit.si)
        if self.y.holds(value):
            at = self.level(value)
            self.limit(limit, [(self.frame.left, at), (self.frame.right, at)])
        else:
            self.limit(limit)

    def limit(self, limit: LimitLine, *lines: Sequence[Point]) -> None:
        """Draw a limit and its row of the key. If it lies off the chart, the key says so."""
        text = limit.text.replace("_", " ") if " " not in limit.text else limit.text
        words = f"{text[:1].upper()}{text[1:]}: {pretty_quantity(limit.shown.digits, limit.shown.unit)}"
        words += " at the design point" if limit.moving else ""
        if not lines:
            self.key(f"{words}, off the chart")
            return
        stroke = functools.partial(self.canvas.line, colour=LIMIT, width=0.9, dash=next(self._dashes))
        for line in lines:
            stroke(line)
        self.key(words, lambda at: stroke([(at[0] - 9, at[1]), (at[0] + 9, at[1])]))

    def key(self, words: str, sample: Callable[[Point], None] | None = None) -> None:
        """A row of the key, which stands under the chart so that it can hide nothing."""
        if sample:
            sample((self.frame.left + 9, self.below))
        for line in wrapped(words, self.width - self.frame.left - _KEY_INDENT):
            self.canvas.text(Label(line), self.frame.left + _KEY_INDENT, self.below, colour=QUIET)
            self.below += LINE_HEIGHT

    def svg(self, description: str) -> Markup:
        return self.canvas.svg(description, Rectangle(0, -24, self.width, self.below))


def axis_title(description: str, symbol: str, notes: Sequence[str], width: float) -> list[Label]:
    """An axis's title, such as "Bore, d (mm)", on as many lines as it needs."""
    said = ", ".join(filter(None, notes))
    after = f" ({said})" if said else ""
    *first, last = wrapped(description, width, bold=True) or [""]
    ending = Label(f"{last}, " if last and symbol else last, symbol, after, bold=True)
    if ending.width > width and last:
        first, ending = [*first, last], Label("", symbol, after, bold=True)
    return [*(Label(line, bold=True) for line in first), ending]
