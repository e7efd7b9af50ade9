"""A checker with a calculator must get each printed result from the printed numbers."""

import math
import random
import re
from decimal import Decimal

import pytest

from calcreport import CalcError
from calcreport.render.json_record import json_record

NUMBERS = ["3", "-3", "0.0001", "-2.5e-7", "1.00001", "1.00002", "0.10226", "123456.789", "0.999999", "47"]
FORMS = ["{} + {}", "{} - ({})", "({})*({})", "({})/({})", "-({})", "({})^2", "sqrt(abs({}))", "max({}, {})"]


def by_python(text, values=None):
    return eval(text.replace("^", "**"), {"sqrt": math.sqrt}, values)


def random_formula(rng, names, depth):
    if depth == 0:
        return rng.choice(names)
    return rng.choice(FORMS).format(*(random_formula(rng, names, rng.randrange(depth)) for _ in range(2)))


@pytest.mark.parametrize("seed", range(4))
def test_random_lines_add_up_and_keep_their_structure(calc, seed):
    rng = random.Random(seed)
    inputs = {f"a{n}": number for n, number in enumerate(NUMBERS)}
    values, steps = {name: float(number) for name, number in inputs.items()}, {}
    while len(steps) < 40:
        formula, name = random_formula(rng, list(values), 3), f"x{len(steps)}"
        try:
            value = by_python(formula, values)
        except ZeroDivisionError:
            continue
        if 1e-12 < abs(value) < 1e12:
            values[name], steps[name] = value, formula
    lines = "".join(f"  - {name} = {formula}\n" for name, formula in steps.items())
    record = json_record(calc(f"inputs: {inputs}\nsteps:\n{lines}"))
    assert len(record["steps"]) == 40
    for step in record["steps"]:
        right = values[step["symbol"]]
        assert record["values"][step["symbol"]]["si"] == pytest.approx(right, rel=1e-6)
        assert by_python(step["formula"], values) == pytest.approx(right, rel=1e-12)
        last_digit = 10.0 ** Decimal(step["result"]).as_tuple().exponent
        if re.fullmatch(r"-?\d+", step["result"]):
            last_digit = 10 ** max(len(step["result"].lstrip("-")) - 4, 0)
        assert abs(by_python(step["substituted"]) - float(step["result"])) <= 2 * last_digit, step


@pytest.mark.parametrize(
    ("inputs", "formula", "substituted", "result"),
    [
        ("a: 2, b: 3, c: 4", "a*(b + c)", "2*(3 + 4)", "14"),
        ("a: 2, b: 3, c: 4", "a - (b - c)", "2 - (3 - 4)", "3"),
        ("a: 2, b: -3", "a*b", "2*(-3)", "-6"),
        ("b: -3", "b^2", "(-3)^2", "9"),
        ("a: 2 m", "a^2", "(2 [m])^2", "4"),
        ("a: 0.0002", "a/2", "0.0002/2", "0.0001"),
        ("a: 0.01004, b: 0.00823", "a/b", "0.01004/0.00823", "1.22"),
        ("a: 0.10226", "2*a", "2*0.10226", "0.2045"),
        ("a: 2, b: 3", "-a*b", "-2*3", "-6"),
    ],
)
def test_what_other_tools_print_wrongly(calc, inputs, formula, substituted, result):
    (step,) = json_record(calc(f"inputs: {{{inputs}}}\nsteps:\n  - x = {formula}"))["steps"]
    assert step["substituted"] == substituted
    assert float(step["result"].split()[0]) == float(result)


@pytest.mark.parametrize(
    ("formula", "complaint"),
    [("sqrt(-a)", "square root of a negative"), ("a*(2 m + 3 s)", "time"), ("1/(a - 1)", "zero")],
)
def test_what_other_tools_let_pass(calc, formula, complaint):
    with pytest.raises(CalcError, match=complaint):
        calc(f"inputs: {{a: 1}}\nsteps:\n  - x = {formula}\nchecks: [x <= 1]")


def test_close_numbers_gain_digits(calc):
    record = calc("inputs: {a: 1}\nsteps: [b = a/3, c = b*1.00001, x = c - b]")
    step = json_record(record)["steps"][-1]
    assert by_python(step["substituted"]) == pytest.approx(1e-5 / 3, abs=2e-9)
