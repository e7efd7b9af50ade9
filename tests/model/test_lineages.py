"""How a formula is built decides among units of one dimension."""

import pytest

from calcreport.expression import to_text
from calcreport.model.lineages import Lineages

INPUTS = "inputs: {A: 200 mm2, s: 150 mm, b: 150 mm, f: 50 Hz, t: 2 s}\n"


@pytest.mark.parametrize(
    ("formula", "unit"), [("A/s", "mm2/m"), ("2*A/(s)", "mm2/m"), ("A/b", "mm"), ("A/b^2*s", "mm")]
)
def test_an_area_over_a_spacing_is_an_area_for_each_metre(calc, formula, unit):
    assert calc(f"{INPUTS}steps: [y = {formula}]").values["y"].shown.unit.text == unit


@pytest.mark.parametrize(
    ("formula", "unit"), [("2*f", "Hz"), ("2*pi*f", "1/s"), ("6.28*f", "1/s"), ("6*f", "Hz"), ("7*f", "Hz")]
)
def test_a_frequency_times_a_turn_is_no_longer_in_hertz(calc, formula, unit):
    assert calc(f"{INPUTS}steps: [y = {formula}]").values["y"].shown.unit.text == unit


TYPED = """
inputs: {A: 200 mm2, s: 150 mm, L: 2 ft, F: 3 kN, f: 50 Hz, t: 2 min, x: 0.5, N: 600 rpm, T1: 20 °C,
  T2: 60 °C, P: 3 barg, Q: 5 L/s, v: 2 m/s, I: 3 A, U: 230 V}
tables: {tab: {columns: [k, "w [kg]", "z [lb]"], rows: [[0, 1, 2], [1, 2, 3]]}}
"""


@pytest.fixture
def lineage(model_of):
    """That of y, or of the formula on the right of the first step."""

    def lineage(*steps, name="y", symbols="{}", raw=False):
        model = model_of(f"{TYPED}steps: {list(steps)}\nsymbols: {symbols}")
        return (
            Lineages(model).of_result(model.equations[0].relation.right) if raw else Lineages(model).of(name)
        )

    return lineage


def texts(units):
    return sorted(unit.text for unit in units)


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("F*L/t", {"kN": 1, "ft": 1, "min": -1}),
        ("-F/(pi*s^2)", {"kN": 1, "mm": -2}),
        ("F^1.5*L^-2", {"kN": 1.5, "ft": -2}),
        ("sqrt(A)*F", {"mm": 1, "kN": 1}),
        ("F*(3 in)*x^x", {"kN": 1, "in": 1}),
        ("F*sin(x)*exp(x)", {"kN": 1}),
        ("interpolate(tab.z, x)/L", {"lb": 1, "ft": -1}),
        ("integral(F, u, 0, L)", {"kN": 1, "ft": 1}),
        ("integral(F, u, 0, 2)", {"kN": 1}),
        ("maximum(F*u, u, 0, L)", {"kN": 1, "ft": 1}),
        ("series(F, u, s, L, s)", {"kN": 1}),
        ("if(L > s, F, 0)", {"kN": 1}),
        ("L^100", {"ft": 100}),
        ("L^101", {"m": 101}),
        ("L^-101", {"m": -101}),
        ("turns(N)*F", {"kN": 1, "min": -1}),
    ],
)
def test_the_typed_units_are_multiplied_as_the_values_are(lineage, formula, words):
    assert dict(lineage(f"y = {formula}").words) == words


@pytest.mark.parametrize(
    ("formula", "level"),
    [
        ("T2 - T1", "difference"), ("T1 + (T2 - T1)", "point"), ("max(T1, T2)", "point"),
        ("2*T1", "multiple"),
        ("gauge(P)", "difference"), ("celsius(T1)", "difference"), ("absolute(T1)", "point"),
        ("integral(F, u, T1, T2)", "difference"),
    ],
)  # fmt: skip
def test_whether_a_formula_is_a_point_or_a_difference(lineage, formula, level):
    assert lineage(f"y = {formula}", raw=True).level == level


def test_a_stated_unit_ends_the_trail(lineage):
    found = lineage("y = 2*z", "z = s + L", symbols="{z: {unit: cm}}")
    assert (texts(found.own), texts(found.typed)) == (["cm"], ["cm"])
    assert texts(lineage("y = 2*z", "z = s + L").own) == ["ft", "mm"]


def test_an_unknown_on_the_right_is_traced_through_its_rearranged_formula(lineage):
    assert dict(lineage("F = y^2*L").words) == {"kN": 0.5, "ft": -0.5}
    assert dict(lineage("z = 2*F", "z = y*L").words) == {"kN": 1, "ft": -1}


def test_an_iterated_unknown_is_like_its_neighbours(lineage):
    found = lineage("y*exp(y/L) = L*F/(1 [N])")
    assert (texts(found.own), texts(found.typed)) == (["ft"], ["ft", "kN"])
    assert texts(lineage("y = z + L", "z = y/2").own) == ["ft"]


def test_a_power_that_varies_keeps_only_what_was_typed(lineage):
    found = lineage("y = F*L^x/s^x")
    assert (found.own, texts(found.typed)) == ((), ["ft", "kN", "mm"])


def test_each_row_has_the_units_of_its_own_cells(model_of):
    table = "tables: {t: {columns: [n, L], rows: [[a, 2 ft], [b, 3 mm], [c, 4 ft]]}}\n"
    lineages = Lineages(model_of(table + "steps: [{each: t, steps: [y = 2*L, z = y^2]}]"))
    assert [lineages.of(f"t.{row}.z").words for row in "abc"] == [(("ft", 2),), (("mm", 2),), (("ft", 2),)]


@pytest.mark.parametrize(
    ("formula", "marks"),
    [
        *((f"{each}*f", {"turned"}) for each in ("pi", "6.21", "6.29", "60", "120", "3600")),
        *((f"{each}*f", set()) for each in ("6.2", "6.3", "59", "(60 %)")),
        ("f/(2*pi)", {"per turn"}), ("f/6.28", {"per turn"}), ("f/60", set()), ("pi*L", set()),
        ("A/s", {"area per spacing"}), ("x*x*A/s", {"area per spacing"}), ("x*s", set()), ("A/L", set()),
        ("F/s", set()), ("A/s*x", set()),
    ],
)  # fmt: skip
def test_what_a_product_says_of_its_origin(lineage, formula, marks):
    assert lineage(f"y = {formula}", raw=True).marks - {"speed"} == marks


@pytest.mark.parametrize(
    ("name", "formula", "marks"),
    [
        ("y", "L/t", {"speed"}), ("y", "2*pi*f", {"speed"}), ("y", "v*A", {"volume flow"}),
        ("y", "Q*t", set()),
        ("pf", "x/2", {"power factor"}), ("cos_phi", "x/2", {"power factor"}), ("count", "x/2", set()),
        ("power_factor", "x/2", {"power factor"}), ("X_L", "U/I", {"reactance"}), ("R", "U/I", set()),
    ],
)  # fmt: skip
def test_a_symbol_is_marked_by_its_dimension_and_name(lineage, name, formula, marks):
    assert lineage(f"{name} = {formula}", name=name).marks == marks


def test_a_product_named_as_a_temperature_may_count_from_absolute_zero(lineage):
    named, other = (lineage(f"{name} = x*F/(2 [N/K])", name=name) for name in ("T_gas", "y"))
    assert (named.origin, named.level, other.level) == ("temperature", "unknown", "difference")
    assert lineage("T_3 = T1*x", name="T_3").level == "multiple"


def test_a_long_product_has_one_word_for_each_dimension(lineage):
    six = "y = F*t*I*U*L^2/s"
    assert len(lineage(six).words) == 6
    assert dict(lineage(six + "*(2 kg)").words) == {"kN": 1, "min": 1, "A": 1, "V": 1, "ft": 1, "kg": 1}


def test_a_short_product_keeps_every_word(lineage):
    assert dict(lineage("y = F*L^2/s").words) == {"kN": 1, "ft": 2, "mm": -1}


def test_a_name_suggests_a_temperature_or_a_spacing_only_where_it_has_that_dimension(model_of):
    lineages = Lineages(model_of("inputs: {F: 2 kN, V: 3 L, s: 2 m2}\nsteps: [T_q = F*V/s, y = V/s]"))
    assert lineages.of("T_q").origin != "temperature"
    assert "area per spacing" not in lineages.of_result(lineages.formula_for("y")).marks


def test_like_formulas_in_one_row_are_told_apart_by_their_names(model_of):
    table = "tables: {t: {columns: ['A [mm2]', 's [mm]', 'b [mm]'], rows: [[200, 150, 150]]}}\n"
    lineages = Lineages(model_of(table + "steps: [{each: t, steps: [y = A/s, z = A/b]}]"))
    plain = Lineages(model_of("inputs: {A: 200 mm2, s: 150 mm, b: 150 mm}\nsteps: [y = A/s, z = A/b]"))
    assert lineages.of("t.row1.y") == plain.of("y") != plain.of("z") == lineages.of("t.row1.z")


def test_a_given_symbol_is_not_defined_by_its_step_and_only_the_first_step_defines(model_of):
    lineages = Lineages(model_of("inputs: {a: 2}\nsteps: [a = 3*x, y = 4*a, y = 5*z]"))
    formulas = [lineages.formula_for(name) for name in "axyz"]
    assert [each and to_text(each) for each in formulas] == [None, "a/3", "4*a", "y/5"]
