"""What stands in a formula for each symbol must be the number that really enters."""

import pytest

from calcreport.expression.tree import Number, walk

INPUTS = "inputs: {a: 30 deg, b: 15 deg, r: 2 m, x: 0.5, T: 20 °C, T_2: 50 °C, P: 3 barg, N: 600 rpm}\n"


def put_in(line):
    return {
        n.symbol: f"{n.digits} {n.unit.text}".strip()
        for n in walk(line)
        if isinstance(n, Number) and n.symbol
    }


@pytest.mark.parametrize(
    ("formula", "name", "number"),
    [
        *((each, "a", "30 deg") for each in ("a + b", "-(a - b)", "2*a", "a/b", "max(a, b)", "r*sin(a)")),
        *((each, "a", "30 deg") for each in ("cos(a + b)", "tan(a/2)", "sin(x*(a - b))")),
        *((each, "a", "0.5236 rad") for each in ("r*a", "a^2", "exp(a)", "a*b", "r*(a + b)", "r*max(a, b)")),
        ("sin(a + x)", "a", "0.5236 rad"),
        ("T_2/T", "T", "293.15 K"),
        ("T_2 - T", "T", "293.15 K"),
        ("x*gauge(P)", "P", "3 bar"),
        ("x*absolute(P)", "P", "4.01325 bara"),
        ("r*N", "N", "62.83 rad/s"),
    ],
)
def test_a_typed_unit_stays_only_where_it_cannot_mislead(calc, formula, name, number):
    (step,) = calc(f"{INPUTS}steps: ['y = {formula}']").working
    assert put_in(step.substituted)[name] == number


@pytest.mark.parametrize(
    ("check", "name", "number"),
    [
        ("a > b", "a", "30 deg"),
        ("a + b < 90 deg", "a", "30 deg"),
        ("a < 2*x", "a", "0.5236 rad"),
        ("T < T_2", "T", "20 °C"),
        ("T_2 - T < 40 K", "T", "293.15 K"),
    ],
)
def test_so_too_in_a_check(calc, check, name, number):
    (result,) = calc(f"{INPUTS}steps: [y = 2*x]\nchecks: ['{check}']").checks
    assert put_in(result.substituted)[name].replace("degC", "°C") == number


@pytest.mark.parametrize(
    ("formula", "digits"),
    [("2*u", "7.000"), ("ceil(u)", "7.00003"), ("u - 7", "7.00003333"), ("floor(u)", "7.000")],
)
def test_a_result_enters_with_no_more_digits_than_the_line_needs(calc, formula, digits):
    step = calc(f"inputs: {{a: 21.0001}}\nsteps: [u = a/3, y = {formula}]").working[-1]
    assert put_in(step.substituted) == {"u": digits}


def test_a_condition_has_the_digits_that_decide_it(calc):
    record = calc("inputs: {a: 21.0001}\nsteps: [u = a/3, 'y = if(u > 7, 1, 2)']\nchecks: [u > 7]")
    (branch,) = record.working[-1].branches
    assert branch.holds
    assert put_in(branch.substituted) == put_in(record.checks[0].substituted) == {"u": "7.00003"}
