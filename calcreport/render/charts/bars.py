"""Signed quantities as ranked bars on either side of a zero line."""

from collections.abc import Sequence

from markupsafe import Markup

from calcreport.render.charts.canvas import ACCENT, QUIET, WHITE, Canvas, Label, Rectangle
from calcreport.render.charts.plot import HALF_WIDTH

_ROW = 12.5
_BAR = 7.0


def ranked_bars(bars: Sequence[tuple[str, float, str]], title: str) -> Markup:
    """Each bar is a symbol, its size, and that size as it is to be printed. Negative bars are hollow."""
    canvas = Canvas()
    names = max(24.0, *(Label(symbol=symbol).width for symbol, _, _ in bars))
    figures = names + 8 + max(Label(text).width for _, _, text in bars)
    left, right = figures + 10, max(HALF_WIDTH - 22, figures + 90)
    low, high = min(0.0, *(size for _, size, _ in bars)), max(0.0, *(size for _, size, _ in bars))

    def across(size: float) -> float:
        return left + (right - left) * (size - low) / (high - low)

    zero = across(0)
    for row, (symbol, size, text) in enumerate(bars):
        y = (row + 0.5) * _ROW
        canvas.text(Label(symbol=symbol), 0, y)
        canvas.text(Label(text), figures, y, 1)
        top, bottom, end = y - _BAR / 2, y + _BAR / 2, across(size)
        canvas.polygon(
            [(zero, top), (end, top), (end, bottom), (zero, bottom)], ACCENT if size > 0 else WHITE, ACCENT
        )
    canvas.line([(zero, 0), (zero, len(bars) * _ROW)], QUIET)
    described = ", ".join(f"{symbol} {text}" for symbol, _, text in bars)
    return canvas.svg(f"{title}: {described}", Rectangle(0, 0, HALF_WIDTH - 8, len(bars) * _ROW + 2))
