import random
import re
from itertools import combinations
from xml.etree import ElementTree

import pytest

from calcreport.expression.tree import Number
from calcreport.record.studies import (
    Axis,
    DrawnShape,
    LimitLine,
    Profile,
    ProfilePanel,
    Sketch,
    SweepResult,
)
from calcreport.render.charts.bars import ranked_bars
from calcreport.render.charts.canvas import ACCENT, LIMIT, Canvas
from calcreport.render.charts.profile import profile_charts
from calcreport.render.charts.sketch import sketch_drawing
from calcreport.render.charts.sweep import sweep_charts
from calcreport.units import read_unit

MM, CELSIUS, KPA = read_unit("mm"), read_unit("degC"), read_unit("kPa")


def sweep(points, limits=(), logarithmic=False, design=(20, 40)):
    """From points in mm and °C."""
    rows = tuple({"d": d / 1000, "T": None if t is None else t + 273.15} for d, t in points)
    vary, show = Axis("d", "d", "Bore <b>", MM), Axis("T", "T", "Temperature", CELSIUS)
    lines = tuple(LimitLine("T", t + 273.15, Number(str(t), CELSIUS), "too_hot") for t in limits)
    point = {"d": design[0] / 1000, "T": design[1] + 273.15}
    return SweepResult(vary, (show,), logarithmic, rows, (), (), point, lines)


def texts(svg):
    return {"".join(text.itertext()): text for text in ElementTree.fromstring(svg).iter("text")}


def paths(svg, **attributes):
    found = (p for p in ElementTree.fromstring(svg).iter("path") if attributes.items() <= p.attrib.items())
    return [
        [(float(x), float(y)) for x, y in re.findall(r"(-?[\d.]+) (-?[\d.]+)", p.get("d"))] for p in found
    ]


def test_a_sweep_draws_its_points_and_limit_against_the_marks_of_its_axis():
    (svg,) = sweep_charts(sweep([(10, 20), (20, 40), (30, 100)], limits=[60]))
    (curve,) = paths(svg, stroke=ACCENT)
    level = {name: float(texts(svg)[name].get("y")) - 2.6 for name in ("40", "60", "100")}
    assert [y for _, y in curve[1:]] == pytest.approx([level["40"], level["100"]], abs=0.2)
    assert paths(svg, stroke=LIMIT)[0][0][1] == pytest.approx(level["60"], abs=0.2)
    diamond = paths(svg, fill="#fff")[0]
    assert (diamond[1][0], diamond[0][1]) == pytest.approx(curve[1], abs=0.2)
    assert {"(mm)", "(°C)", "Bore <b>,", "Design point"} <= texts(svg).keys()


def test_a_point_with_no_solution_breaks_the_line_and_is_marked():
    (svg,) = sweep_charts(sweep([(10, 20), (20, 40), (30, None), (40, 50), (50, 55)]))
    assert [len(run) for run in paths(svg, stroke=ACCENT)] == [2, 2]
    assert "No solution" in texts(svg)


def test_a_logarithmic_sweep_spaces_decades_evenly():
    (svg,) = sweep_charts(sweep([(1, 20), (10, 30), (100, 40)], logarithmic=True))
    (a, _), (b, _), (c, _) = paths(svg, stroke=ACCENT)[0]
    assert b - a == pytest.approx(c - b, abs=0.2)
    assert "(mm, log scale)" in texts(svg)


def test_a_far_limit_is_named_but_does_not_flatten_the_curve():
    (svg,) = sweep_charts(sweep([(10, 20), (20, 40)], limits=[900]))
    assert not paths(svg, stroke=LIMIT)
    assert any(text.endswith("off the chart") for text in texts(svg))


def test_bars_are_to_scale_and_told_apart_without_colour():
    svg = ranked_bars([("d", -4.0, "−4.00"), ("Q", 2.0, "+2.00")], "Sensitivity")
    (falls,), (rises,) = paths(svg, fill="#fff"), paths(svg, fill=ACCENT)
    assert falls[1][0] - falls[0][0] == pytest.approx(-2 * (rises[1][0] - rises[0][0]), abs=0.3)


def test_a_sketch_is_to_scale_with_y_upwards():
    svg = sketch_drawing(Sketch("s", "Plate", (DrawnShape("outline", ((0, 0), (0.3, 0), (0.3, 0.1))),)))
    a, b, c, _ = paths(svg)[0]
    assert b[0] - a[0] == pytest.approx(3 * (b[1] - c[1]), abs=0.3)


def random_charts(rng):
    size = 10 ** rng.uniform(-7, 8)
    count = rng.randint(2, 30)
    points = [(size * (i + 1), rng.choice([None, 0, size * rng.random()])) for i in range(count)]
    sweep_charts(sweep(points, [size * rng.random() for _ in range(3)], rng.random() < 0.5, (size, 0)))
    values = tuple(Number(f"{size * rng.choice([1, rng.random()]):.4g}", KPA) for _ in range(count))
    stations = tuple(f"Stage {i} vena contracta" for i in range(count))
    profile_charts(Profile("p", "", stations, (ProfilePanel("Pressure", KPA, values, ()),)))
    corners = [(rng.choice([0, 0.01, 1]), rng.choice([0, 0.01, 1])) for _ in range(32)]
    shapes = (
        DrawnShape("dimension", tuple(corners[i : i + 4]), "", "d_o", values[0]) for i in range(0, 32, 4)
    )
    drawn = sketch_drawing(Sketch("s", "", (DrawnShape("solid", tuple(corners[:5])), *shapes)))
    assert drawn.count(">= ") == 8


def test_no_two_labels_overlap(monkeypatch):
    canvases, original = [], Canvas.svg
    monkeypatch.setattr(Canvas, "svg", lambda self, *given: canvases.append(self) or original(self, *given))
    rng = random.Random(3)
    for _ in range(30):
        random_charts(rng)
    assert len(canvases) == 90
    for canvas in canvases:
        for a, b in combinations(canvas.labels, 2):
            assert min(a.right, b.right) <= max(a.left, b.left) or min(a.bottom, b.bottom) <= max(
                a.top, b.top
            )
