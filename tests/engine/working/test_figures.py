import pytest

PIPE = """
inputs: {D: 100 mm, L: 2 m, P1: 500 kPa, P_min: {value: 150 kPa, description: Least pressure}}
steps: [P2 = P1/2, r = D/2]
checks: [P2 > P_min]
figures:
  - id: own
    caption: A pipe
"""
HALVER = "title: Halver\nsteps: [y = x/2]\nfind: [y]\n"
METHOD = """
title: Bar
steps: [A = w*h, V = A*t]
find: [A]
figures:
  - id: levels
    caption: Levels
    stations: [Start, End]
    panels:
      - {title: Side, values: [w, h], limits: [t]}
      - {title: Depth, values: [t, 2*t]}
  - {id: face, caption: Face, shapes: [{shape: line, points: [[0*w, 0*w], [w, h]]}]}
  - {id: edge, caption: Edge, shapes: [{shape: line, points: [[0*w, 0*w], [w, t]]}]}
"""


def test_a_mirrored_shape_is_drawn_on_both_sides_of_the_axis(calc):
    (sketch,) = calc(PIPE + "    shapes: [{shape: line, mirror: true, points: [[-L, r], [L, D]]}]").figures
    assert [each.points for each in sketch.shapes] == [((-2, 0.05), (2, 0.1)), ((-2, -0.05), (2, -0.1))]


def test_a_dimension_states_its_symbol_as_the_sheet_shows_it(calc):
    (sketch,) = calc(PIPE + "    shapes: [{shape: dimension, symbol: D, points: [[L, -r], [L, r]]}]").figures
    (shape,) = sketch.shapes
    assert (shape.printed_name, shape.value.digits, shape.value.unit.text) == ("D", "100", "mm")


def test_a_profile_has_a_value_at_each_station_and_its_limits(calc):
    panel = "{title: Pressure, values: [P1, 0.8*P1, P2], limits: [P_min]}"
    (profile,) = calc(PIPE + f"    stations: [In, Middle, Out]\n    panels: [{panel}]").figures
    (drawn,) = profile.panels
    assert profile.stations == ("In", "Middle", "Out")
    assert (drawn.unit.text, [float(each.digits) for each in drawn.values]) == ("kPa", [500, 400, 250])
    assert [(line.si, line.text) for line in drawn.limits] == [(150e3, "Least pressure")]


def test_a_profile_through_a_repeat_states_each_joint_once(calc):
    text = """
    inputs: {a: 80}
    steps: [{use: halver.yaml, as: cut, repeat: 3, first: {x: a}, with: {x: previous.y}}]
    find: cut.last.y
    figures:
      - {id: own, caption: Cuts, each: cut, stations: [In, Out], panels: [{title: Size, values: [x, y]}]}
    """
    (profile,) = calc(text, {"halver.yaml": HALVER}).figures
    assert profile.stations == ("In 1", "Out 1", "Out 2", "Out 3")
    assert [each.si for each in profile.panels[0].values] == [80, 40, 20, 10]


@pytest.mark.parametrize(
    ("figure", "words"),
    [
        ("stations: [In, Out]\n    panels: [{title: T, values: [P1]}]", "1 values for 2 stations"),
        ("stations: [In, Out]\n    panels: [{title: T, values: [P1, P2, P1]}]", "3 values for 2 stations"),
        ("stations: [In, Out]\n    panels: [{title: T, values: [P1, D]}]", "differ in dimension"),
        ("stations: [In, Out]\n    panels: [{title: T, values: [P1, P2], limits: [D]}]", "differ in dim"),
        ("each: cut\n    stations: [In, Out]\n    panels: [{title: T, values: [P1, P2]}]", "named cut"),
        ("shapes: [{shape: line, points: [[L, r], [L, sqrt(-r*D)]]}]", "cannot use sqrt(-r*D)"),
        ("shapes: [{shape: dimension, symbol: pi, points: [[L, r], [L, D]]}]", "one symbol, not a formula"),
    ],
)
def test_a_figure_of_the_spec_that_cannot_be_drawn_is_refused(refused, figure, words):
    assert words in refused(f"{PIPE}    {figure}")


@pytest.mark.parametrize(
    ("more", "drawn"),
    [
        ("}", ["face", "levels"]),
        (", t: 1}", ["face", "edge", "levels"]),
        (", t: 1}\nhide: [edge]", ["face", "levels"]),
        (", t: 1}\nhide: [figures]", []),
    ],
)
def test_a_methods_figure_is_left_out_where_it_is_hidden_or_lacks_a_value(calc, more, drawn):
    record = calc("method: bar.yaml\ninputs: {w: 2, h: 3" + more, {"bar.yaml": METHOD})
    assert [figure.id for figure in record.figures] == drawn


def test_a_panel_or_a_limit_that_lacks_a_value_is_left_out_alone(calc):
    profile = calc("method: bar.yaml\ninputs: {w: 2, h: 3}", {"bar.yaml": METHOD}).figures[-1]
    assert [(panel.title, panel.limits) for panel in profile.panels] == [("Side", ())]
