"""What happens on the very limit: of a comparison, a whole number, a table's row, or a function's domain."""

import math

import pytest

from calcreport.expression import evaluate, holds, parse_condition, parse_expression
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.compiler import Compiler


def both_ways(text):
    formula = parse_expression(text)
    value = evaluate(formula, {})
    assert Compiler([formula]).evaluator(formula)({}) == value
    return value


@pytest.mark.parametrize(
    ("left", "right", "met"),
    [
        ("5", "5", "<= >= =="),
        ("6 in", "152.4 mm", "<= >= =="),
        ("0.1 + 0.2", "0.3", "<= >= =="),
        ("5", "5.000000001", "< <= !="),
        ("-5", "-6", "> >= !="),
        ("0", "1e-300", "< <= !="),
    ],
)
@pytest.mark.parametrize("sign", ["<", "<=", ">", ">=", "==", "!="])
def test_a_comparison(left, sign, right, met):
    condition = f"{left} {sign} {right}"
    assert holds(parse_condition(condition), {}) == (sign in met.split())
    assert both_ways(f"if({condition}, 1, 0)") == (sign in met.split())


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("ceil(0.1*3/0.3)", 1), ("ceil(1.000000001)", 2), ("ceil(-2.5)", -2),
        ("ceil(1e12 + 0.001)", 1e12 + 1),
        ("floor(0.3/0.1)", 3), ("floor(2.999999999)", 2), ("floor(-2.5)", -3),
        ("round(2.5)", 3), ("round(-2.5)", -3), ("round(2.49)", 2), ("round(0.285*100)", 29),
        ("round(1.005, 2)", 1.01), ("round(1250, -2)", 1300),
        ("sin(180 deg)", 0), ("cos(90 deg)", 0), ("tan(180 deg)", 0), ("sin(1e-20)", 1e-20),
        ("0.1 + 0.2 - 0.3", 0), ("sum(0.1, 0.2, -0.3)", 0), ("1 + 2^-40 - 1", 2**-40),
        ("root(-32, 5)", -2), ("(-2)^3", -8), ("atan2(0, -1)", math.pi), ("acos(-1)", math.pi),
        ("if(1 > 2, sqrt(-1), 7)", 7), ("if(1 < 2 or 1/0 > 1, 7, 1/0)", 7),
        ("if(1 > 2 and 1/0 > 1, 1, 2)", 2), ("if(not 1 > 2, 1, 2)", 1), ("if(1 < 3 < 2, 1, 2)", 2),
    ],
)  # fmt: skip
def test_an_exact_value(text, value):
    assert both_ways(text) == value


@pytest.mark.parametrize(
    ("text", "reason"),
    [
        ("1/(2 - 2)", "divides by zero"), ("0^-1", "divides by zero"), ("tan(90 deg)", "divides by zero"),
        ("(-8)^0.5", "fractional power"), ("9^9^9", "too large"), ("1e200*1e200", "too large"),
        ("1e308 + 1e308", "too large"), ("exp(1000)", "too large"), ("sqrt(-1)", "square root"),
        ("root(-16, 4)", "even or fractional root"), ("ln(0)", "logarithm"), ("acos(1.01)", "acos"),
        ("atan2(0, 0)", "atan2 of 0 and 0"), ("round(1, 0.5)", "not whole"),
    ],
)  # fmt: skip
def test_why_there_is_no_value(text, reason):
    with pytest.raises(Undefined, match=reason):
        evaluate(parse_expression(text), {})


@pytest.mark.parametrize("function", ["interpolate", "lookup", "lookup_up", "lookup_down"])
def test_a_key_in_other_units_is_on_its_row_and_none_is_beyond_the_table(function, calc, refused):
    table = "tables: {t: {columns: ['D [mm]', n], rows: [[76.2, 1], [152.4, 2], [304.8, 4]]}}"
    steps = ", ".join(f"'n{size} = {function}(t.n, {size} in)'" for size in (3, 6, 12))
    values = calc(f"{table}\nsteps: [{steps}]").values
    assert [values[f"n{size}"].si for size in (3, 6, 12)] == [1, 2, 4]
    for key in ("76 mm", "305 mm"):
        assert "runs only from 76.2 to 304.8 mm" in refused(f"{table}\nsteps: ['n = {function}(t.n, {key})']")


def test_a_substituted_line_has_the_digits_to_round_as_the_calc_did(calc):
    step = calc("inputs: {a: 7.00001}\nsteps: [x = 1*a, y = 1000000 + ceil(x)]").working[-1]
    assert evaluate(step.substituted, {}) == 1000008
