"""SVG outlines of the signs that stretch. They are drawn, not scaled, so their strokes keep their weight."""

from calcreport.render.maths.boxes import RULE, DrawnSign, radical_width

# SVG user units to the em.
SCALE = 100

# A path command and its points, each measured right and down from the sign's top left corner.
_Path = list[tuple[str, *tuple[tuple[float, float], ...]]]


def outline(shape: DrawnSign, left: float, top: float, width: float, height: float) -> str:
    sign, size = shape
    if sign == "—":
        length = round(width * SCALE)
        return f"M{left * SCALE:.0f} {top * SCALE:.0f}h{length}v{height * SCALE:.1f}h-{length}z"
    path = _DRAW[sign](width, height, size)
    start, direction = (left + width, -1) if sign in ")⌋⌉" else (left, 1)
    if sign in "⌈⌉":
        path = [(command, *((x, height - y) for x, y in points)) for command, *points in path]
    return (
        "".join(
            command
            + " ".join([f"{(start + direction * x) * SCALE:.1f} {(top + y) * SCALE:.1f}" for x, y in points])
            for command, *points in path
        )
        + "z"
    )


def _parenthesis(width: float, height: float, size: float) -> _Path:
    back, tip = 0.11 * size, width - 0.05 * size
    belly, point = min(0.066 * size + 0.011 * height, 0.115), 0.03 * size
    # A cubic curve reaches three quarters of the way to its control points.
    outer = tip - point - (tip - point - back) / 0.75
    inner = tip - (tip - back - belly) / 0.75
    shoulder = min(0.23 * height, 0.9)
    return [
        ("M", (tip - point, 0)),
        ("C", (outer, shoulder), (outer, height - shoulder), (tip - point, height)),
        ("L", (tip, height - point)),
        ("C", (inner, height - shoulder - point), (inner, shoulder + point), (tip, point)),
    ]


def _polygon(*points: tuple[float, float]) -> _Path:
    return [("M", points[0]), *(("L", point) for point in points[1:])]


def _upright(width: float, height: float, size: float) -> _Path:
    left, right = (width - RULE * size) / 2, (width + RULE * size) / 2
    return _polygon((left, 0), (right, 0), (right, height), (left, height))


def _floor(width: float, height: float, size: float) -> _Path:
    left, rule = 0.1 * size, RULE * size
    foot = height - rule
    return _polygon(
        (left, 0), (left + rule, 0), (left + rule, foot), (width, foot), (width, height), (left, height)
    )


def _radical(width: float, height: float, size: float) -> _Path:
    rule, corner = RULE * size, radical_width(height, size)
    hook, foot = height - min(0.5 * height, 1.1), 0.52 * corner
    return _polygon(
        (0.04 * size, hook + 0.09 * size),
        (0.23 * size, hook),
        (foot + 0.015 * size, height - 0.17 * (height - hook) - 0.05 * size),
        (corner - 0.04 * size, 0),
        (width, 0),
        (width, rule),
        (corner, rule),
        (foot + 0.015 * size, height),
        (foot - 0.025 * size, height),
        (0.14 * size, hook + 0.09 * size),
        (0.055 * size, hook + 0.125 * size),
    )


def _brace(width: float, height: float, size: float) -> _Path:
    point, back, front, tip = 0.06, 0.27, 0.355, width - 0.17
    middle, curl, thin = height / 2, 0.32, 0.03
    return [
        ("M", (tip, 0)),
        ("Q", (back, thin), (back, curl)),
        ("L", (back, middle - curl)),
        ("Q", (back, middle - 2 * thin), (point, middle - thin / 2)),
        ("L", (point, middle + thin / 2)),
        ("Q", (back, middle + 2 * thin), (back, middle + curl)),
        ("L", (back, height - curl)),
        ("Q", (back, height - thin), (tip, height)),
        ("L", (tip, height - thin)),
        ("Q", (front, height - 2 * thin), (front, height - curl)),
        ("L", (front, middle + curl)),
        ("Q", (front, middle + 2 * thin), (point + 2 * thin, middle)),
        ("Q", (front, middle - 2 * thin), (front, middle - curl)),
        ("L", (front, curl)),
        ("Q", (front, 2 * thin), (tip, thin)),
    ]


_DRAW = {
    **dict.fromkeys("()", _parenthesis),
    **dict.fromkeys("⌊⌋⌈⌉", _floor),
    "|": _upright,
    "√": _radical,
    "{": _brace,
}
