"""Which results are angles, and the doubts about them that a calc signed with release 1.0.0 keeps."""

import pytest

from calcreport import CalcError
from calcreport.engine.run import run
from calcreport.expression import parse_expression
from calcreport.expression.parser import Context
from calcreport.expression.tree import Number, Table
from calcreport.model.angles import angle_power, converts_by_hand, hidden_factors, read_as_angles
from calcreport.releases import Release
from calcreport.spec import read_spec
from calcreport.units import read_unit

INPUTS = "inputs: {a: 30 deg, b: 0.2 rad, N: 600 rpm, w: 9 rad/s, eta: 80 %, x: 0.5, t: 2 s, L: 3 m}\n"


@pytest.mark.parametrize(
    ("formula", "is_angle"),
    [
        *((each, True) for each in ("a + b", "-a", "x*a", "a/2", "a^2/b", "a*b/a", "sqrt(a*b)", "w*t")),
        *((each, True) for each in ("max(a, b)", "abs(a)", "asin(x)", "hypot(a, b)", "mod(a, b)")),
        *((each, True) for each in ("floor(a, 5 deg)", "ceil(a, 5 deg)", "if(x > 0, a, b)", "x^2*a")),
        *((each, False) for each in ("a/b", "a*b", "a^2", "x/a", "sin(a)", "floor(b)", "N/w", "b*180/pi")),
    ],
)
def test_an_angle_is_followed_through_a_formula(calc, formula, is_angle):
    shown = calc(f"{INPUTS}steps: ['y = {formula}']").values["y"].shown
    assert shown.unit.angle == is_angle


def doubts(write, statement):
    spec = read_spec(write("old.yaml", f"title: Test\n{INPUTS}{statement}"), release=Release(1, 0, 0))
    return [flag.message for flag in run(spec)[0].flags if flag.id == "hidden_factor"]


@pytest.mark.parametrize(
    ("formula", "unit", "words"),
    [
        ("a*pi/180", "", "a enters in radians"),
        ("a/90", "", "a enters in radians"),
        ("a/57.3", "", "a enters in radians"),
        ("a + 45", "", "a enters in radians"),
        ("pi*L*N", "", "N enters in rad/s"),
        *((f"N/{number}", "", "N enters in rad/s") for number in (30, 60, 9549, 9550, 9.55, 5252, 63025)),
        ("eta/100", "", "eta enters as a fraction"),
        ("100 - eta", "", "eta enters as a fraction"),
        ("cos(7)", "", "cos(7) is taken in radians"),
        ("asin(x)*180/pi", "deg", "the formula seems to convert it too"),
        ("60*x/t", "rpm", "the formula seems to convert it too"),
        ("2*w", "Hz", "divide by 2*pi"),
        ("100*x", "%", "from a fraction to per cent"),
    ],
)
def test_release_1_0_doubts_a_conversion_by_hand(write, formula, unit, words):
    step = f"equation: 'y = {formula}'" + (f", unit: '{unit}'" if unit else "")
    (message,) = doubts(write, f"steps: [{{{step}}}]")
    assert words in message


@pytest.mark.parametrize(
    ("formula", "unit"),
    [
        *((each, "") for each in ("a/2", "a/60", "a + 45 deg", "b*pi/180", "b + 1", "N/90", "w/60")),
        *((each, "") for each in ("1 - eta", "2*eta", "x/100", "cos(6)", "cos(30 deg)", "exp(7)")),
        ("asin(x)", "deg"),
        ("asin(x)*180/pi", "rad"),
        ("w/(2*pi)", "Hz"),
        ("x/t", "Hz"),
        ("x/100", "%"),
    ],
)
def test_release_1_0_leaves_the_rest_alone(write, formula, unit):
    step = f"equation: 'y = {formula}'" + (f", unit: '{unit}'" if unit else "")
    assert doubts(write, f"steps: [{{{step}}}]") == []


def test_release_1_0_doubts_a_check_too(write):
    (message,) = doubts(write, "steps: [y = 2*x]\nchecks: [a <= 45]")
    assert message.startswith("In a <= 45, a enters in radians")


def test_release_1_0_doubts_the_authors_own_method_too(write):
    write("slope.yaml", "title: Slope\nsteps: [y = a/90]\nfind: [y]")
    (message,) = doubts(write, "method: slope.yaml")
    assert "a enters in radians" in message


@pytest.mark.parametrize(
    ("formula", "power"),
    [
        ("a*a*a/b", 2), ("x/(a*b)", -2), ("x + 1/a", -1), ("a^3", 3), ("(1/a)^2", -2), ("(a*b)^0.5", 1),
        ("a^x", 0), ("a^12", 9), ("a^-12", -9), ("x^3", 0), ("pi*x", 0), ("5 deg", 1), ("5 m", 0),
        ("maximum(u, u, a, b)", 1), ("lookup(t.turn, x)", 1),
    ],
)  # fmt: skip
def test_the_power_of_angle_in_a_formula(formula, power):
    table = Table("t", ("k", "turn"), ((Number("1"), Number("5", read_unit("deg"))),))
    assert angle_power(parse_expression(formula, Context(tables={"t": table})), {"a": 1, "b": 1}) == power


UNITS = {
    name: read_unit(unit)
    for name, unit in {"a": "deg", "n": "rev", "N": "rpm", "f": "Hz", "eta": "%", "x": "", "L": "mm"}.items()
}


def test_what_is_read_as_an_angle_must_be_one_or_have_no_unit():
    formula = parse_expression("turns((N)) + turns(x) + turns(z) + turns(2*f) + turns(3 rpm) + celsius(T)")
    assert list(read_as_angles([formula], UNITS)) == ["N", "x", "z"]
    for argument, words in (("f", "f is in Hz"), ("50 Hz", "50 is in Hz"), ("eta", "eta is in %")):
        with pytest.raises(CalcError, match=f"turns needs an angle or an angular speed, but {words}"):
            list(read_as_angles([parse_expression(f"turns({argument})")], UNITS))


@pytest.mark.parametrize(
    ("formula", "is_doubted"),
    [
        *((each, True) for each in ("a/180", "a/360", "eta + 1.5", "sin(6.4)", "sin((7))", "atan(1)*a*pi")),
        ("n/360", True),
        *((each, False) for each in ("a/pi", "a + 0", "eta + 0.5", "eta*99", "sin(6.3)", "100*L", "100*x")),
        *((each, False) for each in ("a/(180 m)", "sin(9*x)", "z/180")),
    ],
)
def test_which_factors_look_like_a_conversion(formula, is_doubted):
    node = parse_expression(formula)
    assert len(list(hidden_factors(node, UNITS))) == is_doubted


@pytest.mark.parametrize(
    ("formula", "converts"),
    [
        *((each, True) for each in ("x/pi", "x/(2*pi)", "60*x", "x/180", "1 + 360*x", "57.3*x")),
        *((each, False) for each in ("pi*x", "x + 180", "90*x", "x*(60 s)")),
    ],
)
def test_a_conversion_by_hand(formula, converts):
    assert converts_by_hand(parse_expression(formula)) is converts
