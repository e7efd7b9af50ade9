import re

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, parse_expression
from calcreport.expression.parser import Context
from calcreport.expression.tokens import names_in
from calcreport.expression.unit_runs import longest_unit, refuse_symbol_in_unit

VALUES = {"f_y": 355e6, "r": 0.5, "b_w": 6.0, "C": 2.0, "T": 323.15, "h": 10.0, "K": 3.0, "d": 0.02, "L": 4.0}


def value(text, **more):
    values = VALUES | more
    return evaluate(parse_expression(text, Context(symbols=frozenset(values))), values)


@pytest.mark.parametrize(
    ("text", "si"),
    {
        "235 MPa/f_y": 235 / 355,
        "16 mm/2": 0.008,
        "398 MPa/(1 - r^2)": 398e6 / 0.75,
        "4700 MPa*sqrt(f_y/(1 MPa))": 4700e6 * 355**0.5,
        "25 kN/m3*0.2 m*b_w": 30e3,
        "C*(T - 20 °C)": 60,
        "4.18 kJ/(kg*K)": 4180,
        "2 mm**2*b_w": 12e-6,
        "2 mm^-1*b_w": 12e3,
        "2 mm×b_w": 0.012,
        "7000 mm-b_w": 1,
        "2 mm*min(b_w,h)": 0.012,
        "50 %*b_w": 3,
        "0.013 s/m^(1/3)*b_w": 0.078,
    }.items(),
)
def test_a_formula_goes_on_after_a_unit(text, si):
    assert value(text) == pytest.approx(si)


def test_a_prime_after_a_unit_is_part_of_a_name():
    assert value("240 MPa/f'c + 60 MPa/(2*f′c)", **{"f'c": 30e6}) == pytest.approx(9)


def test_a_usual_unit_is_read_beside_a_symbol_of_its_name():
    assert value("m*9.81 m/s2 + 2 kN/m2*3 m2", m=2.0) == pytest.approx(19.62 + 6000)


@pytest.mark.parametrize(
    ("text", "as_unit", "as_symbol"),
    [
        ("9.81 m/s2*h", 9.81 / 3600, 98.1),
        ("2 kN/L", 2e6, 500),
        ("3d", 3 * 86400, 0.06),
        ("2 kN/(L*h)", 2e6 / 3600, 50),
        ("2 kN*L^2", 2e-3, 32e3),
    ],
)
def test_a_unit_that_could_be_a_symbol_is_refused_with_both_spellings(text, as_unit, as_symbol):
    with pytest.raises(CalcError) as raised:
        value(text)
    spellings = re.search("Write (.*) for the unit, or (.*) for the symbol", str(raised.value)).groups()
    assert list(map(value, spellings)) == pytest.approx([as_unit, as_symbol])


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("2 b_w", "Write 2*b_w"),
        ("2pi", "Write 2*pi"),
        ("10 kg/cm2*b_w", "ambiguous"),
        ("5 kN*L*t", "also a symbol"),
        ("3 L2", "also a symbol"),
    ],
)
def test_what_is_refused(text, said):
    with pytest.raises(CalcError, match=re.escape(said)):
        value(text)


def test_the_names_after_a_unit_are_found():
    assert list(names_in("235 MPa/f_y + $5/kg*x + 4 kJ/(kg*K)")) == ["f_y", "x"]


@pytest.mark.parametrize(
    "cut",
    [
        "kN*m¦", "kN*m¦*b_w", "m¦/2", "m¦-b_w", "kN/m¦/(b_w*m)", "W/(m2*K)¦*b_w", "W/((m2)*K)¦/b_w",
        "m**2¦*b_w",
        "m**-1¦*b_w", "kg*m**-3¦-b_w", "kg*m^-3¦-b_w", "kg/cm2¦*b_w", "kN¦/f'c", "kN*m¦/f'c", "kN/m¦*b_w*f'c",
        "kN¦/f'c*b_w", "kg*m¦*b_w**2", "kN*m¦/h**k_1",
        "zork*b_w¦", "m**b_w¦", "m^-b_w¦", "kg*m**2¦/b_w", "m¦*b_w**2", "m¦*(b_w)**2",
    ],
)  # fmt: skip
def test_where_the_unit_ends(cut):
    assert longest_unit(cut.replace("¦", "")) == cut.partition("¦")[0]


def test_a_unit_ends_within_200_characters():
    unit = "kPa" + "*s*Hz" * 39 + "*m"
    assert len(unit) == 200
    assert longest_unit(f"{unit}*b_w") == longest_unit(f"{unit}*m*b_w") == unit


def problem_of(run, symbols):
    try:
        refuse_symbol_in_unit("2", run, frozenset(symbols.split()), 7)
    except CalcError as error:
        [problem] = error.problems
        assert problem.offset == 7
        return problem
    return None


@pytest.mark.parametrize(
    ("run", "symbols"),
    [
        ("kN*m", "a"), ("m/s2", "m"), ("m/s2", "s"), ("m2", "m"), ("mm4", "mm"), ("N*m", "N"), ("°C", "C"),
        ("k$", "k"), ("kJ/(kg*K)", "K"), ("$/(kW*h)", "h"), ("MPa/f_y", "f_y"), ("zork", "a"),
        ("zork*a", "a"),
        ("%", "a"),
    ],
)  # fmt: skip
def test_a_usual_unit_is_not_mistaken_for_symbols(run, symbols):
    assert problem_of(run, symbols) is None


@pytest.mark.parametrize(
    ("run", "symbols", "name", "as_symbol"),
    [
        ("m", "m", "m", "*m"), ("kg2", "kg", "kg", "*kg2"), ("L2", "L", "L", "*L2"),
        ("h*b_w", "h", "h", "*h"),
        ("m/s", "m s", "s", "[m]/s"), ("N*m", "m", "m", "[N]*m"), ("kN*m/s", "m", "m", "[kN]*m/s"),
        ("kN*m/s", "s", "s", "[kN*m]/s"), ("kg*m*K", "kg", "kg", "*kg*m*K"), ("$/h", "h", "h", "[$]/h"),
        ("MPa*sqrt(m)", "m", "m", "[MPa]*sqrt(m)"), ("kJ/(kg*K)", "kg K", "kg", "[kJ]/(kg*K)"),
        ("kN/(L*h)", "h", "h", "[kN]/(L*h)"), ("kg/cm2", "kg", "kg", "*kg/cm2"),
        ("kN/L**2", "L", "L", "[kN]/L**2"), ("kN/t", "t", "t", "[kN]/t"),
        ("kg2*K3", "kg K", "kg", "*kg2*K3"),
    ],
)  # fmt: skip
def test_the_symbol_that_is_named_and_how_to_write_each_meaning(run, symbols, name, as_symbol):
    problem, unit = problem_of(run, symbols), run.removesuffix("*b_w")
    assert problem.cause == f"{name} could be a unit here, and is also a symbol in this file."
    assert problem.rewrites == (
        (unit, f"[{unit}]", f"{name} is the unit"),
        (unit, as_symbol, f"{name} is the symbol"),
    )


@pytest.mark.parametrize(("run", "name"), [("b_w*c_w", "b_w"), ("pi*c_w", "pi"), ("π", "π")])
def test_a_symbol_straight_after_a_number_lacks_its_operator(run, name):
    problem = problem_of(run, "b_w")
    assert (problem.cause, problem.mend) == (f"An operator is missing before {name}.", f"Write 2*{run}.")
