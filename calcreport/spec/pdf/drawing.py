"""What a page shows, as plain data. A name or a number is a str as a PDF spells it, and a string is bytes."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

# The six numbers of a PDF's transformation.
Matrix = tuple[float, float, float, float, float, float]
IDENTITY: Matrix = (1, 0, 0, 1, 0, 0)


class UnshowableError(Exception):
    """The PDF cannot be shown as it is meant to look. Its arguments are the cause and the mend."""


@dataclass(eq=False)
class PdfObject:
    """An object that others refer to."""

    value: Any = None
    # A stream's bytes, packed as its /Filter says.
    stored: bytes | None = None


class PdfBox(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def of(cls, corners: Sequence[Any]) -> "PdfBox":
        """The rectangle round some points, given as x, y, x, y."""
        xs, ys = ([float(each) for each in corners[start::2]] for start in (0, 1))
        return cls(min(xs), min(ys), max(xs), max(ys))

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def within(self, other: "PdfBox") -> "PdfBox":
        return PdfBox(*map(max, self[:2], other[:2]), *map(min, self[2:], other[2:]))

    def transformed(self, matrix: Matrix) -> "PdfBox":
        a, b, c, d, e, f = matrix
        points = [(x, y) for x in (self.left, self.right) for y in (self.bottom, self.top)]
        return PdfBox.of([each for x, y in points for each in (a * x + c * y + e, b * x + d * y + f)])

    def onto(self, other: "PdfBox") -> Matrix:
        """The transformation that makes this rectangle fill the other."""
        across, up = other.width / self.width, other.height / self.height
        return across, 0, 0, up, other.left - across * self.left, other.bottom - up * self.bottom


class PageDrawing(NamedTuple):
    # A form XObject, which draws the page upright within `area`.
    form: PdfObject
    area: PdfBox
    # How many points one unit of `area` stands for.
    unit: float


def turned(quarters: int) -> Matrix:
    """The transformation that turns a drawing clockwise by this many quarter turns."""
    cos, sin = ((1, 0), (0, 1), (-1, 0), (0, -1))[quarters % 4]
    return cos, -sin, sin, cos, 0, 0


def spelt_number(number: float) -> str:
    return f"{number + 0.0:.10f}".rstrip("0").rstrip(".")


def cm(matrix: Matrix) -> str:
    """The instruction that applies a transformation."""
    return f"{' '.join(map(spelt_number, matrix))} cm"
