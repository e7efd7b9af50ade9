import pytest

from calcreport.engine.run import run
from calcreport.releases import Release
from calcreport.spec import read_spec
from calcreport.units import Conventions, Expectation, read_quantity, read_unit

FIRST = Release(1, 0, 0)


def spec(*inputs, step):
    return "title: Test\ninputs:\n" + "".join(f"  {each}\n" for each in inputs) + f"steps:\n  - {step}\n"


@pytest.mark.parametrize(
    ("inputs", "warns"),
    [
        (["d: 20 mm", "x: 3d"], True),
        (["d: 20mm", "x: 3d"], True),
        (["d: 20 mm", "x: 1/d"], True),
        (["d: 20 mm", "m: 5 kg", "x: 2m"], True),
        (["d: 20mm", "m: 5kg", "x: 2m"], False),
        (["d: 20 mm", "x: 28 d"], False),
        (["d: 20d", "x: 3"], False),
    ],
)
def test_a_unit_that_is_also_a_symbol(calc, inputs, warns):
    record = calc(spec(*inputs, step="y = x/d"))
    assert ("unit_or_symbol" in [flag.id for flag in record.flags]) == warns


def test_a_calc_held_at_the_first_release_has_no_new_warning(write):
    path = write("old.yaml", spec("d: 20 mm", "s: 3d", step="y = s/d"))
    assert run(read_spec(path, release=FIRST))[0].flags == ()


@pytest.mark.parametrize(
    ("typed", "value"),
    [("1.1*Q", 11), ("Q", 10), ("Q/2", 5), ("Q + 2*Q", 30), ("1.5Q", 15), ("2*pi", 6.283185), ("3*4", 12)],
)
def test_a_formula_under_inputs_is_told_to_move(calc, refused, typed, value):
    step = refused(spec("Q: 10", f"Qd: {typed}", step="y = Qd*Q")).partition("write under steps: ")[2]
    assert calc(spec("Q: 10", step=step.strip())).values["Qd"].si == pytest.approx(value)


@pytest.mark.parametrize("typed", ["10-20 bar", "50/60 Hz", "5 kg/hrr", "high"])
def test_other_bad_values_are_not_called_formulas(refused, typed):
    assert "under steps" not in refused(spec(f"x: {typed}", step="y = 2*x"))


def test_kelvin_metres_or_kilometres(refused):
    assert "K*m/W" in refused(spec("r: 1 Km/W", step="y = 2*r"))
    assert read_quantity("1 Km/W", expect=Expectation(read_unit("K*m/W").dimension)).si == 1
    assert read_quantity("1 Km/W", Conventions(release=FIRST)).si == 1000
    assert read_quantity("36 Km/h").si == pytest.approx(10)


@pytest.mark.parametrize(
    ("label", "typed"), [("m³/h", "m3/h"), ("m³/h", "m3/hr"), ("m³/h", "cmh"), ("gpm", "US gpm")]
)
def test_a_label_may_be_typed_in_any_spelling(calc, label, typed):
    record = calc(spec(f"K: 120 {typed}", step="y = 2*K") + f"symbols: {{K: {{label: {label}}}}}")
    assert record.values["y"].si == 240


def test_a_label_is_never_converted(refused):
    assert "m³/h" in refused(spec("K: 120 gpm", step="y = 2*K") + "symbols: {K: {label: m³/h}}")


def test_a_comma_is_decimal_where_the_file_leaves_no_doubt(calc):
    value = calc(spec("rho: 998,2 kg/m3", "mu: 1,002 cP", step="nu = 0.5*mu/rho")).values["mu"]
    assert value.si == pytest.approx(1.002e-3)
    assert "decimal comma" in value.reading


@pytest.mark.parametrize("others", [["a: 998"], ["a: 998,2", "b: 1.5"], ["a: 998,2", "b: 1,234,567"]])
def test_a_comma_in_doubt_is_refused(refused, others):
    assert "could mean 1002 or 1.002" in refused(spec(*others, "mu: 1,002", step="y = a*mu"))


def test_the_file_s_mark_does_not_speak_for_the_command_line(refused):
    assert "could mean" in refused(spec("a: 998,2", "b: 1,002", step="y = a*b"), inputs={"b": "1,500"})


def test_check_says_how_it_read_a_value(cli, write):
    write("calc.yaml", spec("P: 200 KPa", "a: 998,2", "b: 1,002", "c: 3 kPa", step="y = a*b*P + c"))
    said = [line.strip() for line in cli("check", "calc.yaml").out.splitlines() if "read as" in line]
    assert said == [
        "P: KPa read as kPa",
        "b: 1,002 read as having a decimal comma, like the other values: 1.002",
    ]
