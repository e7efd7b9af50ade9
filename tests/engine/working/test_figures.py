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
        ("panels: [{title: T, values: []}]", "T has no values."),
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


@pytest.mark.parametrize("count", [1, 2, 4])
def test_every_pass_after_the_first_leaves_out_its_first_station(calc, count):
    text = f"""
    inputs: {{a: 80}}
    steps: [{{use: halver.yaml, as: cut, repeat: {count}, first: {{x: a}}, with: {{x: previous.y}}}}]
    figures:
      - id: own
        caption: Cuts
        each: cut
        stations: [In, Mid, Out]
        panels: [{{title: Size, values: [x, x - 1, y], limits: [a]}}]
    """
    (profile,) = calc(text, {"halver.yaml": HALVER}).figures
    (panel,) = profile.panels
    later = [(f"Mid {n + 1}", 80 / 2**n - 1, f"Out {n + 1}", 40 / 2**n) for n in range(count)]
    found = [
        each for pair in zip(profile.stations, (v.si for v in panel.values), strict=True) for each in pair
    ]
    assert found == ["In 1", 80, *(each for row in later for each in row)]
    assert [(line.si, line.text) for line in panel.limits] == [(80, "a")]


def test_a_panel_takes_the_unit_of_its_first_value(calc):
    panel = "{title: Size, values: [D, L, L], limits: [L]}"
    (drawn,) = calc(PIPE + f"    stations: [A, B, C]\n    panels: [{panel}]").figures[0].panels
    assert [each.digits for each in drawn.values] == ["100.0", "2000", "2000"]
    assert [line.text for line in drawn.limits] == ["L"]


def test_a_shape_is_drawn_once_and_a_label_states_its_own_symbol(calc):
    (sketch,) = calc(PIPE + "    shapes: [{shape: dimension, symbol: r, points: [[L, D], [r, L]]}]").figures
    assert [(each.points, each.value.si) for each in sketch.shapes] == [(((2, 0.1), (0.05, 2)), 0.05)]


def test_a_fault_names_the_first_missing_value_and_points_at_the_panels_first(refused):
    method = "title: M\nsteps: [y = 2*x, p = 2*t, q = 2*u]\nfind: [y]"
    text = (
        "method: m.yaml\ninputs: {x: 1 m}\nfigures:\n- id: f\n  caption: F\n  stations: [A, B]\n  panels:\n"
    )
    text += "  - title: T\n    values:\n    - %s\n    - x"
    assert "cannot use p + q: p has no value." in refused(text % "p + q", {"m.yaml": method})
    assert "calc.yaml:10" in refused(text % "x*x")


OPTIONAL = """
title: M
options: {kind: {default: plain, choices: {plain: Plain, odd: Odd}}}
steps: [y = 2*x, z = y*t, w = 2*u]
find: [y]
figures:
  - id: face
    caption: Face
    shapes:
      - {shape: line, points: [[x, x], [y, y]]}
      - {shape: line, points: [[y, x], [x, y]], when: {kind: odd}}
  - {id: odd, caption: Odd, when: {kind: odd}, shapes: [{shape: line, points: [[x, x], [y, x]]}]}
  - {id: void, caption: Void, shapes: [{shape: line, points: [[x, x], [y, sqrt(-x)]]}]}
  - id: levels
    caption: Levels
    stations: [A, B]
    panels: [{title: Lacking, values: [x, z]}, {title: Odd, values: [x, y], if_given: [u]}]
"""
OWN = "figures: [{id: %s, caption: Own, shapes: [{shape: line, points: [[x, x], [x, y]]}]}]"


@pytest.mark.parametrize(
    ("more", "drawn"),
    [
        ("}", [("Face", 1)]),
        ("}\noptions: {kind: odd}", [("Face", 2), ("Odd", 1)]),
        (", u: 1}", [("Face", 1), ("Levels", 1)]),
        ("}\n" + OWN % "face", [("Own", 1)]),
        ("}\nhide: figures\n" + OWN % "own", [("Own", 1)]),
    ],
)
def test_only_what_applies_is_drawn_and_the_specs_own_figure_wins(calc, more, drawn):
    figures = calc(f"method: m.yaml\ninputs: {{x: 1{more}", {"m.yaml": OPTIONAL}).figures
    assert [(each.caption, len(getattr(each, "shapes", None) or each.panels)) for each in figures] == drawn


def test_a_sub_calculation_brings_no_figures(calc):
    assert (
        calc("inputs: {x: 1}\nsteps: [{use: m.yaml, as: p, share: [x]}]", {"m.yaml": OPTIONAL}).figures == ()
    )
