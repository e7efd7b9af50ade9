import random
import subprocess
import sys

import pytest
import sympy

from calcreport.expression import evaluate, parse_expression, parse_relation
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.parser import Context
from calcreport.expression.sympy_form import sympy_equation, sympy_form
from calcreport.expression.tree import Number, Table

ROWS = tuple(
    (Number(key), Number(value)) for key, value in (("-9", "4"), ("0.5", "-2"), ("2", "1"), ("9", "1.5"))
)
CONTEXT = Context(tables={"t": Table("t", ("k", "v"), ROWS)})


def form(text):
    return sympy_form(parse_expression(text, CONTEXT))


def test_names_that_sympy_knows_are_the_authors():
    names = "E", "I", "S", "N", "Q", "beta", "lambda", "oo", "stage2.d", "ρ"
    assert form(" + ".join(names)) == sympy.Add(*map(sympy.Symbol, names))


def test_constants_are_in_si_and_small_whole_numbers_are_exact():
    x, P = sympy.symbols("x P")
    assert form("pi*x^2/4 - x^(1/3)") == sympy.pi * x**2 / 4 - x ** sympy.Rational(1, 3)
    assert form("x + 2 km + 5 mm") == x + 2000.005
    assert form("gauge(P)") == P - 101325.0


def test_an_equation_stays_one_though_it_always_holds():
    assert isinstance(sympy_equation(parse_relation("x - x = 0")), sympy.Eq)


@pytest.mark.parametrize(
    "text", ["x/0", "sqrt(-1)", "x + ln(0)", "if(1/0 > x, 1, 2)", "lookup(t, 1)", "max(x, 9^9^9)"]
)
def test_what_has_no_value_is_nan(text):
    assert form(text) is sympy.nan


HUGE = [
    "9^9^9", "9^9^9^9^9", "(9*x)^9^9", "(x - x + 9)^9^9", "(((9*x)^9999)^9999)^9999", "exp(exp(exp(99)))",
    "sin(9^9^9)", "floor(9.5^9^9)", "round(x, 9^9)", "root(9, 1/9^9)", "if(x > 9^9^9, 1, 2)",
    "if(x > 1, 9^9^9, 2)", "9^(9^9*x)", "9^(9^9 + x)", "log(9999^9999*x, 9)", "1e308^1e308*x",
    "(1e308*x)^1e308", "round(1 + " * 30 + "x" + ")" * 30, "if(sqrt(-exp(abs(x))) > 1, 1, 2)",
]  # fmt: skip


def test_no_formula_hangs_or_breaks_sympy():
    script = (
        "import sys\nfrom calcreport.expression import parse_expression\n"
        "from calcreport.expression.sympy_form import sympy_form\n"
        "for text in sys.argv[1:]: sympy_form(parse_expression(text))"
    )
    assert subprocess.run([sys.executable, "-c", script, *HUGE], timeout=120).returncode == 0


SHAPES = [
    "({} + {})", "({} - {})", "({}*{})", "({}/{})", "(-{})^2", "sqrt({})", "cbrt({})", "abs({})",
    "min({}, {})", "atan({})", "if({} < {}, {}, {})", "if(not {} > 1 and x != {} or 0 <= y < {}, 2, {})",
    "interpolate(t, {})", "lookup_up(t, {})", "lookup_down(t, {})",
]  # fmt: skip


def random_formula(chance, depth):
    if not depth:
        return chance.choice(["x", "y", "z", "1.7", "3"])
    shape = chance.choice(SHAPES)
    return shape.format(*(random_formula(chance, chance.randrange(depth)) for _ in range(shape.count("{}"))))


def test_a_random_formula_has_the_same_value_in_sympy():
    chance, compared = random.Random(4), 0
    for _ in range(120):
        text, values = random_formula(chance, 3), {name: chance.uniform(-3, 3) for name in "xyz"}
        symbolic = form(text)
        try:
            value = evaluate(parse_expression(text, CONTEXT), values)
        except Undefined:
            continue
        known = {sympy.Symbol(name): x for name, x in values.items()}
        assert float(symbolic.subs(known).doit()) == pytest.approx(value, rel=1e-9), text
        compared += 1
    assert compared > 90


def test_a_series_over_whole_numbers_keeps_its_limits():
    assert form("series(n^2, n, 3, 7)").limits[0][1:] == (3, 7)


def test_a_worked_fraction_stays_exact():
    assert form("1/3 + 1/6").is_Rational


def numbers(*values):
    return tuple(Number(str(value)) for value in values)


TABLES = Context(
    tables={
        "t": Table("t", ("k", "v"), (numbers(-4, 3), numbers(2, 9), numbers(5, 9), numbers(10, -1))),
        "one": Table("one", ("k", "v"), (numbers(2, 9),)),
        "zero": Table("zero", ("k", "v"), (numbers(0, 9),)),
        "two": Table("two", ("k", "v"), (numbers(2, 9), numbers(5, 0))),
        "g": Table("g", ("k", "a", "b"), (numbers(1, 2, 6), numbers(3, 4, 12)), heads=numbers(10, 20)),
    }
)
NEAR, OFF = 1 + 3e-12, 1 + 3e-11


@pytest.mark.parametrize(
    ("text", "values"),
    [
        (
            "interpolate(t, x)",
            {-4 * NEAR: 3, -1: 6, 2: 9, 4: 9, 6: 7, 10 * NEAR: -1, 10 * OFF: None, -4 * OFF: None},
        ),
        ("interpolate(one, x)", {2: 9, 3: None, 1: None}),
        ("lookup(zero, x)", {0: 9, 1e-30: None}),
        ("interpolate(two, x)", {3: 6}),
        ("lookup(t, x)", {-4: 3, 2 * NEAR: 9, 2 / NEAR: 9, 2 * OFF: None, 3: None, 10: -1}),
        ("lookup_up(t, x)", {-5: None, -3: 9, 5 * NEAR: 9, 5 * OFF: -1, 11: None}),
        ("lookup_down(t, x)", {-5: None, 2 / OFF: 3, 2 / NEAR: 9, 9: 9, 10: -1, 11: None}),
        ("lookup_up(t.k, x)", {-99: -4, 3: 5, 11: None}),
        ("lookup_down(t.k, x)", {-5: None, 3: 2, 99: 10}),
        ("interpolate(g, 2, x)", {10: 3, 15: 6, 21: None}),
    ],
)
def test_a_table_in_sympy_against_readings_by_hand(text, values):
    symbolic = sympy_form(parse_expression(text, TABLES))
    found = [symbolic.subs("x", x) for x in values]
    assert [None if each is sympy.nan else float(each) for each in found] == pytest.approx([*values.values()])


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("series(n, n, 1, 3.5)", 6), ("series(n, n, 1.5, 4)", 7.5), ("series(n, n, 3, 12, 4)", 21),
        ("series(n, n, 7, 2, -2)", 15), ("series(n, n, 0, 0.3, 0.1)", 0.6), ("series(n, n, 1, 2, 0.5)", 4.5),
        ("integral(x, x, 1, 3)", 4), ("if(1 < 2, 5, 1/0)", 5), ("if(1 > 2, 1/0, 1 < 2, 5, 1/0)", 5),
        ("if(1 < 2 and 2 < 1, 3, 1 < 2 or 2 < 1, 4, 5)", 4), ("if(not 1 < 3 < 2, -(3 - 8), 0)", 5),
    ],
)  # fmt: skip
def test_ranges_and_conditions_in_sympy_against_values_by_hand(text, value):
    assert float(form(text).doit()) == pytest.approx(value)


def test_an_extreme_is_a_function_of_its_own_name():
    extreme = form("minimum(x^2, x, 1, b)")
    assert (extreme.func.__name__, extreme.args[0](3), extreme.args[1:]) == (
        "minimum",
        9,
        (1, sympy.Symbol("b")),
    )


@pytest.mark.parametrize(
    ("text", "is_exact"),
    [
        ("10000", True),
        ("10001", False),
        ("2.5", False),
        ("1/100/100", True),
        ("1/73/137", False),
        ("-73*137", False),
    ],
)
def test_only_small_numbers_stay_exact(text, is_exact):
    assert bool(form(text).is_Rational) is is_exact


@pytest.mark.parametrize(
    "text", ["if(1 > 2, 1, 1/0 > 2, 3, 4)", "(-8)^0.5", "1e308*10", "x*(1/0)", "max(1/0, x)"]
)
def test_no_value_spreads_to_what_needs_it(text):
    assert form(text) is sympy.nan


def test_only_an_argument_that_would_be_multiplied_out_is_held_back():
    def is_held(text):
        return form(text).has(sympy.Subs)

    assert is_held("if(lookup_up(t, x) > 1, 1, 2)")
    assert is_held("if(y > 1, 3, lookup_up(t, x) > 1, 1, 2)")
    assert not any(map(is_held, ["if(x > 1, lookup_up(t, x), 2)", "sin(lookup_up(t, x))"]))
    calls = [" + ".join(f"sin(x{n})" for n in range(count)) for count in (20, 21)]
    assert [is_held(f"cos({each})") for each in calls] == [False, True]
