import pytest

from calcreport.units import read_unit
from calcreport.units.model import DIMENSIONLESS, LENGTH


def method(symbols, steps):
    return {"m.yaml": f"title: M\nsymbols: {{{symbols}}}\nsteps: [{steps}]\nfind: [y]"}


def test_what_is_stated_reaches_the_variable_and_the_rest_has_its_default(model_of):
    stated = (
        "description: Bore, unit: mm, digits: 6, integer: true, discrete: true, "
        "essential: true, private: true, "
        "print_as: d_i, if_unsolved: Give more., above: 2 mm"
    )
    files = method(f"x: {{{stated}}}", "y = 2*x")
    variables = model_of("steps: [{use: m.yaml, as: a, with: {x: 3 m}}]", files).variables
    keys = [
        "printed_name",
        "description",
        "digits",
        "integer",
        "discrete",
        "essential",
        "private",
        "if_unsolved",
        "is_word",
    ]
    assert [getattr(variables["a.x"], key) for key in keys] == [
        "a.d_i",
        "Bore",
        6,
        True,
        True,
        True,
        True,
        "Give more.",
        False,
    ]
    assert [getattr(variables["a.y"], key) for key in keys] == ["a.y", "", 4, *[False] * 4, "", False]
    assert (variables["a.x"].unit.text, variables["a.x"].range.low.si) == ("mm", 0.002)
    assert (variables["a.y"].unit, variables["a.y"].dimension, variables["a.y"].angle) == (None, LENGTH, 0)


def test_a_text_is_discrete(model_of):
    wet = model_of("inputs: {wet: yes}\nsteps: ['y = if(wet, 1, 2)']").variables["wet"]
    assert wet.discrete and wet.is_word


def test_a_wrong_unit_is_blamed_on_the_input_or_on_the_authors_step(fault):
    assert fault("method: m.yaml\ninputs: {x: 2 kg}", method("y: {unit: m}", "y = 2*x")).startswith("2: ")
    assert fault("symbols: {y: {unit: m}}\ninputs: {x: 2 kg}\nsteps: [y = 2*x]").startswith(
        "3: The two sides"
    )
    assert fault("inputs: {x: 2 kg}\nchecks: [x > 1 m]").startswith("2: Unlike quantities are compared")


@pytest.mark.parametrize(
    ("others", "inputs", "suited"),
    [
        ("a: {unit: kg, description: Load}, b: {unit: s}", "", "a (Load)"),
        ("a: {unit: kg}, b: {unit: t}", "", "a or b"),
        ("a: {unit: kg}, b: {unit: t}, c: {unit: lb}", "", ""),
        ("a: {unit: kg}, b: {unit: t}", "a: 1 kg", "b"),
        ("a: {unit: kg, private: true}, b: {unit: t}", "", "b"),
        ("a: {unit: s}", "", ""),
    ],
)
def test_a_value_typed_for_the_wrong_symbol_names_the_few_that_it_suits(fault, others, inputs, suited):
    files = method(f"x: {{unit: m}}, {others}", "y = x*a*b*c")
    message = fault(f"method: m.yaml\ninputs: {{x: 2 kg, {inputs}}}", files)
    assert message.partition("That value would suit ")[2] == (suited and f"{suited}.")


@pytest.mark.parametrize("value", ["2", "two m", "2 rad/s"])
def test_a_plain_or_unreadable_value_suits_nothing(fault, value):
    files = method("x: {unit: Hz}, a: {unit: '%'}, b: {unit: Hz}", "y = x*a*b")
    assert "would suit" not in fault(f"method: m.yaml\ninputs: {{x: {value}}}", files)


def rows(cells, step):
    return f"tables: {{t: {{columns: [n, a, b], rows: {cells}}}}}\nsteps: [{{each: t, steps: [{step}]}}]"


def test_rows_that_share_a_formula_each_get_its_dimension(model_of):
    variables = model_of(rows("[[p, 1 m, 2 s], [q, 3 m, 4 s], [r, 5 m, 6 s]]", "v = a/b, w = v*b")).variables
    assert {variables[f"t.{row}.v"].dimension for row in "pqr"} == {read_unit("m/s").dimension}
    assert {variables[f"t.{row}.w"].dimension for row in "pqr"} == {LENGTH}


def test_a_later_row_is_checked_where_its_kinds_differ(fault):
    assert "t.q.a + t.q.b mix points" in fault(rows("[[p, 20 °C, 5 K], [q, 20 °C, 5 °C]]", "y = a + b"))


def test_a_later_row_is_checked_where_a_formula_reads_an_angle(fault):
    assert "t.q.a is in Hz" in fault(rows("[[p, 20 rpm, 1], [q, 20 Hz, 1]]", "y = turns(a)"))


@pytest.mark.parametrize(
    ("steps", "now", "before"),
    [
        ("y = z, z = 2*a", 1, 1), ("z = 2*a, y = z", 1, 1), ("y = a*a", 0, 0), ("y = x/a", 0, 0),
        ("y = N*t", 1, 1), ("y = 2*N", 1, 1), ("y = a*180/pi", 0, 0), ("y = N*L/v", 0, 1), ("y = N*L", 0, 0),
        ("z = turns(y), z = 2/t", 1, 1), ("x = sin(y)", 1, 0), ("f = 2*N, y = f", 0, 1), ("y = a*L/L", 0, 1),
    ],
)  # fmt: skip
def test_which_results_are_angles_now_and_in_release_1_0(model_of, steps, now, before):
    text = f"inputs: {{a: 30 deg, N: 60 rpm, t: 2 s, L: 1 m, v: 2 m/s, x: 0.5}}\nsteps: [{steps}]"
    assert [model_of(text, old=old).variables["y"].angle for old in (False, True)] == [now, before]


def test_a_stated_unit_says_whether_it_is_an_angle(model_of):
    text = (
        "inputs: {a: 30 deg, x: 2}\nsteps: [y = a, z = x]\nsymbols: {y: {unit: '%'}, "
        "z: {unit: deg, below: 90 deg}}"
    )
    variables = model_of(text).variables
    assert [(variables[name].angle, variables[name].dimension) for name in "yz"] == [
        (0, DIMENSIONLESS),
        (1, DIMENSIONLESS),
    ]


@pytest.mark.parametrize(
    ("inputs", "unit"),
    [
        ("P: 2 barg, Q: 400 kPa(a), R: 90 bar, T: 1e7 °C", "kPa(a)"),
        ("P: 5 barg, Q: 400 kPa(a)", "barg"),
        ("P: 500 psig, Q: 400 kPa(a)", "kPa(a)"),
        ("P: 500 psig, Q: 4 bard", "MPa(a)"),
    ],
)
def test_a_methods_pressure_is_shown_as_the_highest_input_was_typed(model_of, inputs, unit):
    files = method("y: {unit: MPa(a)}, z: {unit: MPa}, W: {default: 900 bara}", "y = P, z = P - W")
    variables = model_of(f"method: m.yaml\nunits: si\ninputs: {{{inputs}}}", files).variables
    assert (variables["y"].unit.text, variables["z"].kind) == (unit, "difference")
    assert variables["z"].unit.factor == 1e6


def test_the_specs_own_unit_for_a_pressure_stands(model_of):
    assert (
        model_of("inputs: {P: 2 barg}\nsteps: [{equation: y = P, unit: MPa(a)}]").variables["y"].unit.text
        == "MPa(a)"
    )


def test_a_unit_settles_the_kind_of_a_pressure_but_not_of_a_temperature(model_of, fault):
    text = "inputs: {F: 2 kN}\nsteps:\n  - equation: y = F/(%s)\n    unit: %s"
    assert model_of(text % ("1 m2", "barg")).variables["y"].kind == "absolute"
    assert model_of(text % ("1 m2", "bar")).variables["y"].kind is None
    assert model_of(text % ("1 N/K", "K")).variables["y"].kind is None
    assert fault(text % ("1 N/K", "°C")).startswith("4: It is unclear whether y is a temperature")


def test_a_difference_in_celsius_has_no_offset(model_of):
    unit = (
        model_of("inputs: {a: 50 °C, b: 20 °C}\nsteps: [{equation: y = a - b, unit: °C}]").variables["y"].unit
    )
    assert unit.from_si(30) == 30


def test_only_a_pressure_can_be_gauge_or_absolute(model_of, fault):
    text = "inputs: {x: 2 %s}\nsteps: [y = x]\nsymbols: {y: {gauge_or_absolute: true, unit: %s}}"
    assert fault(text % ("m", "m")).startswith("3: y is not a pressure")
    assert [model_of(text % ("barg", unit)).variables["y"].unit.text for unit in ("bar", "barg")] == [
        "bara",
        "barg",
    ]


def test_a_default_is_held_to_its_range_and_dimension(fault):
    assert "must be above 3 m" in fault("symbols: {x: {default: 2 m, above: 3 m}}\nsteps: [y = x]")
    assert fault("steps: [y = x]\nsymbols: {x: {default: 2 kg, unit: m}}").startswith("2: ")


def test_only_release_1_0_doubts_a_factor_before_solving(model_of):
    text = "inputs: {a: 30 deg, e: 5 %}\nsteps: [y = a/90, e = 100*z]\nchecks: [a < 45]"
    assert model_of(text).cautions == ()
    doubts = [each.message.partition(",")[0] for each in model_of(text, old=True).cautions]
    assert doubts == ["In y = a/90", "In a < 45"]


def test_the_rules_that_came_after_release_1_0(model_of, release, is_old):
    steps = "[y = a/90, x = sin(z), f = 2*N, {equation: T_2 = 1.1*T, unit: K}]"
    model = model_of(f"inputs: {{a: 30 deg, x: 0.5, N: 60 rpm, T: 300 K}}\nsteps: {steps}", release=release)
    found = len(model.cautions), model.variables["z"].angle, model.variables["f"].angle
    assert found == ((1, 0, 1) if is_old else (0, 1, 0))


def test_only_release_1_0_takes_a_multiple_of_kelvins_for_a_difference(model_of, fault, release, is_old):
    text = "inputs: {T: 300 K}\nsteps: [{equation: y = 1.1*T, unit: °C}]"
    if is_old:
        assert model_of(text, release=release).variables["y"].unit.from_si(330) == 330
    else:
        assert "unclear whether y is a temperature" in fault(text, release=release)


def test_a_multiple_of_a_plain_pressure_is_a_difference_in_any_unit(model_of):
    y = model_of("inputs: {P: 3 bar}\nsteps: [{equation: y = 1.1*P, unit: bar}]").variables["y"]
    assert (y.kind, y.unit.from_si(3.3e5)) == ("difference", 3.3)


def test_a_check_may_settle_the_kind_of_a_result(model_of):
    text = "inputs: {F: 2 kN, A: 1 m2}\nsteps: [y = F/A, z = F/A]\nchecks: [gauge(y) > 0, F > 0]"
    assert [model_of(text).variables[name].kind for name in "yz"] == ["absolute", None]


@pytest.mark.parametrize("file", ["a.yaml", "m.yaml"])
def test_only_a_methods_pressures_follow_the_inputs(model_of, file):
    symbols = "y: {unit: MPa(a)}, z: {unit: °C, kind: absolute}"
    files = {file: method(symbols, "y = P, z = T")["m.yaml"]}
    variables = model_of(f"method: {file}\ninputs: {{P: 2 barg, T: 300 K}}", files).variables
    assert [variables[name].unit.text for name in "yz"] == ["barg", "degC"]


@pytest.mark.parametrize("formula", ["N/f", "a*f/f", "N*t*L/L"])
def test_a_ratio_that_holds_an_angle_is_no_angle(model_of, formula):
    inputs = "inputs: {N: 60 rpm, f: 5 Hz, t: 2 s, L: 1 m, a: 30 deg}"
    assert model_of(f"{inputs}\nsteps: [y = {formula}]").variables["y"].angle == 0


def test_a_bound_or_a_value_needs_a_unit_only_for_an_angle_itself(model_of, fault):
    text = "symbols: {y: {unit: %s, below: 2}}\nsteps: [y = x]"
    assert "An angle needs its unit" in fault(text % "deg")
    for unit in ("deg^2", "1/deg"):
        assert model_of(text % unit).variables["y"].range.high.si == 2
    assert "hidden factor" in fault("symbols: {x: {unit: deg^2}}\ninputs: {x: 2}\nsteps: [y = x]")


def test_an_angle_is_read_after_rows_that_read_none(model_of):
    table = "tables: {t: {columns: [a], rows: [[1], [2]]}}\n"
    assert model_of(table + "steps: [{each: t, steps: [v = a]}, 2 = turns(y)]").variables["y"].angle == 1


def test_a_selection_may_start_with_a_row_that_is_out_of_range(model_of, fault):
    text = (
        "tables: {t: {columns: [n, L], rows: [[p, 1], [q, 9]]}}\nsteps: [y = c.L*x]\n"
        "symbols: {c.L: {above: 5}, x: {above: 5}}\ninputs: {c: {select: t, least: L}, x: %s}"
    )
    assert model_of(text % 6).givens["c.L"].quantity.si == 1
    assert fault(text % 4).startswith("4: x is 4, but must be above 5.")


def test_an_input_needs_a_value(fault):
    assert fault("inputs: {x: {uncertainty: 5 %}}\nsteps: [y = x]").startswith("1: This input has no value.")


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("b*180/pi", "deg", "from radians to °"), ("b/(2*pi)", "rev", "from radians to rev"),
        ("b*180/pi", "rad", ""), ("2*b", "deg", ""), ("2*w", "Hz", "divide by 2*pi"), ("w*b", "Hz", ""),
        ("w/(2*pi)", "Hz", ""), ("100*x", "%", "from a fraction"), ("100*x", "ppm", ""), ("99*x", "%", ""),
    ],
)  # fmt: skip
def test_release_1_0_doubts_a_result_that_is_converted_twice(model_of, formula, unit, words):
    step = f"{{equation: y = {formula}, unit: '{unit}'}}"
    model = model_of(f"inputs: {{b: 0.2 rad, w: 9 rad/s, x: 0.5}}\nsteps: [{step}]", old=True)
    assert [words in each.message for each in model.cautions] == [True] * bool(words)
