"""A dimensioned sketch, to scale, in the line styles of an engineering drawing."""

import math
from collections.abc import Callable, Iterator, Sequence
from itertools import count, pairwise

from markupsafe import Markup

from calcreport.record.studies import DrawnShape, Sketch
from calcreport.render.charts.canvas import INK, QUIET, WHITE, Canvas, Label, Point
from calcreport.units import pretty_quantity

_WIDTH, _HEIGHT = 290.0, 165.0
_HATCH_PITCH = 3.6
# A dimension shorter than this has its arrows outside.
_ROOM_FOR_ARROWS = 15.0
_LINES = {
    "line": (INK, 0.9, ""),
    "hidden": (QUIET, 0.6, "3 2"),
    "centre": (QUIET, 0.45, "10 2 1.5 2"),
    "arrow": (INK, 0.7, ""),
}


def sketch_drawing(sketch: Sketch) -> Markup:
    canvas, to_page = Canvas(), _projection(sketch)
    placed = [(shape, [to_page(point) for point in shape.points]) for shape in sketch.shapes if shape.points]
    for shape, points in placed:
        _draw(canvas, shape.shape, points)
    # Labels come last, so that they can keep clear of every line.
    for shape, points in placed:
        if label := _label(shape):
            _write(canvas, label, shape.shape, points)
    return canvas.svg(sketch.caption or "Sketch")


def _projection(sketch: Sketch) -> Callable[[Point], Point]:
    xs, ys = zip(*([point for shape in sketch.shapes for point in shape.points] or [(0.0, 0.0)]), strict=True)
    left, top = min(xs), max(ys)
    size = max((max(xs) - left) / _WIDTH, (top - min(ys)) / _HEIGHT) or 1.0
    return lambda point: ((point[0] - left) / size, (top - point[1]) / size)


def _draw(canvas: Canvas, shape: str, points: list[Point]) -> None:
    if shape == "solid":
        canvas.polygon(points, WHITE)
        for stroke in _hatching(points):
            canvas.line(stroke, QUIET, 0.4)
    if shape in ("solid", "outline"):
        canvas.line([*points, points[0]], INK, 0.9)
    elif shape == "dimension" and len(points) > 1:
        _draw_dimension(canvas, points)
    elif shape in _LINES or len(points) > 1:
        canvas.line(points, *_LINES.get(shape, (QUIET, 0.45, "")))
    if shape == "arrow" and len(points) > 1:
        canvas.arrowhead(points[-1], points[-2])


def _hatching(corners: Sequence[Point]) -> Iterator[list[Point]]:
    """The hatching strokes within a polygon: the parts of each line x + y = c that lie inside it."""
    sums = [x + y for x, y in corners]
    for i in range(math.ceil(min(sums) / _HATCH_PITCH), math.ceil(max(sums) / _HATCH_PITCH)):
        c = i * _HATCH_PITCH
        cuts = sorted(
            a[0] + (b[0] - a[0]) * (c - sum(a)) / (sum(b) - sum(a))
            for a, b in pairwise([*corners, corners[0]])
            if (sum(a) <= c) != (sum(b) <= c)
        )
        for enters, leaves in zip(cuts[::2], cuts[1::2], strict=True):
            yield [(enters, c - enters), (leaves, c - leaves)]


def _draw_dimension(canvas: Canvas, points: Sequence[Point]) -> None:
    start, end = points[:2]
    for foot, head in zip(points[2:], points[:2], strict=False):
        canvas.line([_towards(foot, head, 1.5), _towards(head, foot, -2.5)], QUIET, 0.4)
    outside = math.dist(start, end) < _ROOM_FOR_ARROWS
    tails = [_towards(start, end, -10), _towards(end, start, -10)] if outside else [end, start]
    canvas.line(tails, INK, 0.45)
    canvas.arrowhead(start, tails[0])
    canvas.arrowhead(end, tails[1])


def _towards(start: Point, end: Point, distance: float) -> Point:
    share = distance / (math.dist(start, end) or math.inf)
    return start[0] + (end[0] - start[0]) * share, start[1] + (end[1] - start[1]) * share


def _label(shape: DrawnShape) -> Label | None:
    value = pretty_quantity(shape.value.digits, shape.value.unit) if shape.value else ""
    if not (shape.text or shape.printed_name or value):
        return None
    before = f"{shape.text} " if shape.text and (shape.printed_name or value) else shape.text
    return Label(before, shape.printed_name, f" = {value}" if shape.printed_name and value else value)


def _write(canvas: Canvas, label: Label, shape: str, points: Sequence[Point]) -> None:
    start, end = (points[0], points[0]) if shape == "label" or len(points) < 2 else points[:2]
    if canvas.place(label, _spots(start, end)):
        return
    # With every near spot taken, the label stands farther off, on a leader.
    x, y = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2
    rise = next(rise for rise in count(18, 11) if canvas.place(label, [(x + 10, y - rise, 0)]))
    canvas.line([(x, y), (x + 9, y - rise)], QUIET, 0.4)


def _spots(start: Point, end: Point) -> list[tuple[float, float, float]]:
    """Places for a label, best first: beside the middle of its line, then along it, then off its ends."""
    (x0, y0), (x1, y1) = start, end
    along = [(x0 + (x1 - x0) * share, y0 + (y1 - y0) * share) for share in (0.5, 0.3, 0.7, 0.15, 0.85)]
    x, y = along[0]
    if start == end:
        return [(x, y, 0.5), (x + 3, y, 0), (x - 3, y, 1), (x, y - 8, 0.5), (x, y + 8, 0.5)]
    if abs(x1 - x0) >= abs(y1 - y0):
        beside = [(a, b + gap, 0.5) for a, b in along for gap in (-8.0, 8.0)]
        return [*beside, (max(x0, x1) + 13, y, 0), (min(x0, x1) - 13, y, 1)]
    beside = [(a + gap, b, float(gap < 0)) for a, b in along for gap in (4, -4)]
    return [*beside, (x, min(y0, y1) - 17, 0.5), (x, max(y0, y1) + 17, 0.5)]
