"""A drawing in points, y downwards, that knows where its labels stand so that none overlap.

Styles are attributes, because WeasyPrint gives an SVG none of the page's CSS.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from markupsafe import Markup, escape

from calcreport.render.fonts import MATHS, SANS, SCRIPT_SIZE, UNKNOWN_GLYPH, maths_glyphs, text_width
from calcreport.render.maths import symbol_svg, symbol_text

Point = tuple[float, float]

INK, ACCENT, QUIET, FAINT, LIMIT, WHITE = "#15191e", "#17395c", "#565f69", "#dfe3e7", "#a51d1d", "#fff"
TEXT_SIZE = 8.0
LINE_HEIGHT = 10.5
# The width of the sheet's text, and the size of its type.
FULL_WIDTH = 506.0
_REM = 9.5
# A chart wider than this scrolls on a phone, since shrinking it would leave it unreadable.
_WIDEST_SHRUNK = 350.0


class Rectangle(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    def overlaps(self, other: "Rectangle") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom

    def is_crossed_by(self, start: Point, end: Point) -> bool:
        """Whether a line segment passes through the box. It is clipped against each pair of sides in turn."""
        (x1, y1), (x2, y2), (left, top, right, bottom) = start, end, self
        # Most segments lie wholly to one side.
        if (x1 < left > x2) or (x1 > right < x2) or (y1 < top > y2) or (y1 > bottom < y2):
            return False
        enters, leaves = 0.0, 1.0
        for a, b, low, high in zip(start, end, self[:2], self[2:], strict=True):
            if a != b:
                near, far = sorted(((low - a) / (b - a), (high - a) / (b - a)))
                enters, leaves = max(enters, near), min(leaves, far)
            elif not low < a < high:
                return False
        return enters < leaves


@dataclass(frozen=True, slots=True)
class Label:
    """One line: words, then a symbol, then more words."""

    before: str = ""
    symbol: str = ""
    after: str = ""
    bold: bool = False

    @property
    def width(self) -> float:
        return text_width(self.before + self.after, TEXT_SIZE, self.bold) + _symbol_width(self.symbol)


@lru_cache(maxsize=1024)
def _symbol_width(printed_name: str) -> float:
    def width(text: str) -> float:
        return TEXT_SIZE * sum(maths_glyphs().get(character, UNKNOWN_GLYPH).width for character in text)

    if not printed_name:
        return 0.0
    stem, _, subscript = symbol_text(printed_name).partition("_")
    # An italic is a little wider than its upright.
    return width(stem) + 0.1 * TEXT_SIZE + SCRIPT_SIZE * width(subscript)


def wrapped(text: str, width: float, bold: bool = False) -> list[str]:
    lines: list[str] = []
    for word in text.split():
        if lines and text_width(f"{lines[-1]} {word}", TEXT_SIZE, bold) <= width:
            lines[-1] += f" {word}"
        else:
            lines.append(word)
    return lines


class Canvas:
    def __init__(self) -> None:
        self.labels: list[Rectangle] = []
        self._shapes: list[str] = []
        self._texts: list[str] = []
        self._segments: list[tuple[Point, Point]] = []
        self._reach: list[Point] = []

    def line(self, points: Sequence[Point], colour: str = INK, width: float = 0.6, dash: str = "") -> None:
        """A line that labels keep off where they can."""
        self._segments += pairwise(points)
        self.strokes([points], colour, width, dash)

    def strokes(self, lines: Iterable[Sequence[Point]], colour: str, width: float, dash: str = "") -> None:
        dashes = f' stroke-dasharray="{dash}"' if dash else ""
        if path := "".join(map(self._path, lines)):
            style = f'fill="none" stroke="{colour}" stroke-width="{width}" stroke-linejoin="round"{dashes}'
            self._shapes.append(f'<path d="{path}" {style}/>')

    def polygon(self, points: Sequence[Point], fill: str, stroke: str = "none") -> None:
        self._shapes.append(
            f'<path d="{self._path(points)}Z" fill="{fill}" stroke="{stroke}" stroke-width="0.8"/>'
        )

    def dot(self, at: Point, radius: float = 1.7, fill: str = ACCENT) -> None:
        self._shapes.append(f'<circle cx="{at[0]:.1f}" cy="{at[1]:.1f}" r="{radius}" fill="{fill}"/>')

    def arrowhead(self, tip: Point, tail: Point) -> None:
        angle = math.atan2(tail[1] - tip[1], tail[0] - tip[0])
        barbs = [
            (tip[0] + 5.5 * math.cos(angle + a), tip[1] + 5.5 * math.sin(angle + a)) for a in (-0.27, 0.27)
        ]
        self.polygon([tip, *barbs], INK)

    def text(self, label: Label, x: float, y: float, align: float = 0, colour: str = INK) -> None:
        """`y` is the line's middle. `align` is 0 to start at `x`, 0.5 to centre on it and 1 to end at it."""
        box = _box(label, x, y, align)
        self.labels.append(box)
        self._reach += [(box.left, box.top), (box.right, box.bottom)]
        x, style = box.left, f' fill="{colour}"' + (' font-weight="600"' if label.bold else "")
        # SVG drops a space at either end of a text, so each piece is placed by its measured width.
        first, gap = len(self._texts), ""

        def joined() -> str:
            """For a format whose fonts have other widths: what parts this piece from the one before."""
            return f' data-after="{gap[:1]}"' if len(self._texts) > first else ""

        for words, symbol in ((label.before, label.symbol), (label.after, "")):
            lead = words[: len(words) - len(words.lstrip())]
            gap += lead
            indent = text_width(lead, TEXT_SIZE, label.bold)
            self._write(escape(words.strip()), x + indent, y, style + joined())
            x += text_width(words, TEXT_SIZE, label.bold)
            gap = words[len(words.rstrip()) :]
            if symbol:
                self._write(symbol_svg(symbol), x, y, f' fill="{colour}"{joined()}')
                x, gap = x + _symbol_width(symbol), ""

    def place(
        self, label: Label, spots: Iterable[tuple[float, float, float]], colour: str = INK
    ) -> Rectangle | None:
        """Write at the first spot (x, y, align) clear of labels and lines, or else on white over a line."""
        boxes = ((spot, _box(label, *spot)) for spot in spots)
        free = [(spot, box) for spot, box in boxes if not any(map(box.overlaps, self.labels))]
        if not free:
            return None
        clear = next((option for option in free if not self._crossings(option[1])), None)
        spot, box = clear or min(free, key=lambda option: self._crossings(option[1]))
        if not clear:
            size = f'width="{box.right - box.left:.1f}" height="{box.bottom - box.top:.1f}"'
            self._texts.append(f'<rect x="{box.left:.1f}" y="{box.top:.1f}" {size} fill="{WHITE}"/>')
        self.text(label, *spot, colour)
        return box

    def svg(self, description: str, least: Rectangle | None = None) -> Markup:
        """The drawing as SVG, framed to hold all that was drawn and the box `least`."""
        reach = [*self._reach, *([least[:2], least[2:]] if least else [])] or [(0.0, 0.0)]
        xs, ys = zip(*reach, strict=True)
        left, top = min(xs) - 1, min(ys) - 1
        width, height = max(xs) + 1 - left, max(ys) + 1 - top
        scale = min(1, FULL_WIDTH / width) / _REM
        return Markup(
            f'<svg class="chart{" long" if width > _WIDEST_SHRUNK else ""}" role="img" '
            f'aria-label="{escape(description)}" viewBox="{left:.1f} {top:.1f} {width:.1f} {height:.1f}" '
            f'style="width:{width * scale:.2f}rem;height:{height * scale:.2f}rem" '
            f'font-family="{SANS},{MATHS},sans-serif" font-size="{TEXT_SIZE:g}">'
            f"{''.join(self._shapes)}{''.join(self._texts)}</svg>"
        )

    def _crossings(self, box: Rectangle) -> int:
        return sum(box.is_crossed_by(*segment) for segment in self._segments)

    def _path(self, points: Sequence[Point]) -> str:
        self._reach += points
        return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in points)

    def _write(self, markup: Markup, x: float, y: float, style: str) -> None:
        if markup:
            self._texts.append(f'<text x="{x:.1f}" y="{y + 0.33 * TEXT_SIZE:.1f}"{style}>{markup}</text>')


def _box(label: Label, x: float, y: float, align: float) -> Rectangle:
    left = x - align * label.width
    return Rectangle(
        left, y - 0.55 * TEXT_SIZE, left + label.width, y + (0.7 if label.symbol else 0.55) * TEXT_SIZE
    )
