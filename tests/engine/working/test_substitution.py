"""What stands in a formula for each symbol must be the number that really enters."""

import math
from decimal import Decimal

import pytest

from calcreport.engine.display import Display, readable
from calcreport.engine.working.substitution import Resolved, Substituter
from calcreport.expression import evaluate, parse_condition, parse_expression
from calcreport.expression.tree import Number, walk
from tests.small_calcs import outcome_of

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


def line_of(calc, formula, inputs="a: 1", before="", more=""):
    record = calc(f"{more}\ninputs: {{{inputs}}}\nsteps: [{before}'y = {formula}']")
    return readable(next(each for each in record.working if getattr(each, "name", "") == "y").substituted)


@pytest.mark.parametrize(
    ("formula", "inputs", "before", "line"),
    [
        ("2*gauge(P)", "P: 3.50 barg", "", "2*3.50 bar"),
        ("2*gauge((P))", "P: 3 barg", "", "2*3 bar"),
        ("2*gauge(P)", "P: 3 bara", "", "2*1.98675 bar"),
        ("2*gauge(P)", "P: 3.0001234 bara", "", "2*1.98687 bar"),
        ("a*gauge(3 barg)", "a: 2", "", "2*3 bar"),
        ("a*gauge(3.0001234 bara)", "a: 2", "", "2*1.98687 bar"),
        ("2*celsius(T)", "T: 20.1 °C", "", "2*20.1 K"),
        ("2*celsius(T)", "T: 300 K", "", "2*26.85 K"),
        ("2*celsius(U)", "T: 300 K, d: 1 K", "U = T + d/3, ", "2*27.18 K"),
        ("celsius(U) - 27 K", "T: 300 K, d: 1 K", "U = T + d/3, ", "27.1833 K - 27 K"),
        ("celsius(T + d)", "T: 300 K, d: 1 K", "", "(300 K + 1 K - 273.15 K)"),
        ("T/(2 K)", "T: 20.1234567 °C", "", "293.273 K/2 K"),
        ("T - 20.1234567 °C", "T: 300 K", "", "300 K - 293.2734567 K"),
        ("2*(T - 293 K)", "T: 20.0000123 °C", "", "2*293.150 K - 293 K"),
        ("2*(T - 293.15 K)", "T: 20.0012344 °C", "", "2*293.151234 K - 293.15 K"),
        ("U/(1 K)", "T: 20 °C, d: 1 K", "U = T + d/3, ", "293.5 K/(1 K)"),
    ],
)
def test_a_value_on_a_scale_enters_as_the_formula_reads_it(calc, formula, inputs, before, line):
    def bare(text):
        return text.replace("(", "").replace(")", "")

    assert bare(line_of(calc, formula, inputs, before)) == bare(line)


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("u - 0.33*a", "0.333333 - 0.33*1"),
        ("u - v*1.32", "0.333333 - 0.2500*1.32"),
        ("1/(u - 0.3333)", "1/(0.33333333 - 0.3333)"),
    ],
)
def test_only_a_value_that_was_rounded_gains_digits(calc, formula, line):
    assert line_of(calc, formula, before="u = a/3, v = a/4, ") == line


def test_a_condition_that_has_no_value_when_rounded_gains_digits(calc):
    (check,) = calc("inputs: {a: 1}\nsteps: [u = a/3]\nchecks: [1/(u - 0.3333) > 5]").checks
    assert put_in(check.substituted) == {"u": "0.33333"}


@pytest.mark.parametrize(
    ("check", "line"),
    [("u < 0.5", "0.3333 < 0.5"), ("u > 0.5", "0.3333 > 0.5"), ("u < 0.33332", "0.33333 < 0.33332")],
)
def test_a_condition_that_is_broken_has_only_the_digits_that_show_it(calc, check, line):
    (result,) = calc(f"inputs: {{a: 1}}\nsteps: [u = a/3]\nchecks: [{check}]").checks
    assert readable(result.substituted) == line


@pytest.mark.parametrize(
    ("formula", "name", "number"),
    [
        ("r*sin(a)*b", "b", "0.2618 rad"),
        ("x*a/b*r", "a", "30 deg"),
        ("r/a", "a", "0.5236 rad"),
        ("sin(a*b)", "a", "0.5236 rad"),
        ("sin(x/a)", "a", "0.5236 rad"),
        ("sin(a + b^2)", "a", "0.5236 rad"),
        ("r*c", "c", "0.25 rad"),
    ],
)
def test_degrees_stay_only_in_an_angle_or_a_ratio_of_angles(calc, formula, name, number):
    (step,) = calc(f"{INPUTS.replace('{', '{c: 0.25 rad, ')}steps: ['y = {formula}']").working
    assert put_in(step.substituted)[name] == number


@pytest.mark.parametrize(
    ("count", "formula", "line"),
    [
        (1, "sum(t.k)", "sum(1)"),
        (2, "sum(t.k)", "1 + 2"),
        (4, "sum(t.k)", "1 + 2 + 3 + 4"),
        (12, "sum(t.k)", " + ".join(map(str, range(1, 13)))),
        (13, "sum(t.k)", "91.00"),
        (13, "sum(t.k/3)", "30.333"),
        (13, "count(t)", "13"),
        (3, "max(t.k)", "max(1, 2, 3)"),
        (3, "sum(if(t.k > 1, t.k, 7))", "7 + 2 + 3"),
    ],
)
def test_a_total_is_written_out_for_up_to_twelve_rows(calc, count, formula, line):
    table = f"tables: {{t: {{columns: [k], rows: {[[n + 1] for n in range(count)]}}}}}"
    assert line_of(calc, formula, more=table) == line


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("series(n*sum(t.k), n, 1, 2)", "n*7.000"),
        ("series(sum(t.k*n), n, 1, 2)", "sum(3*n, 4*n)"),
        ("series(n*series(m, m, 1, 3), n, 1, 2)", "n*6.000"),
        ("series(series(m*a, m, 1, n), n, 1, 2)", "series(m*5, m, 1, n)"),
    ],
)
def test_within_a_term_a_total_is_a_number_unless_it_holds_the_variable(calc, formula, line):
    record = calc(
        f"tables: {{t: {{columns: [k], rows: [[3], [4]]}}}}\ninputs: {{a: 5}}\nsteps: ['y = {formula}']"
    )
    (step,) = [each for each in record.working if hasattr(each, "asides")]
    assert readable(step.asides[0].parts[1]) == line


@pytest.mark.parametrize(
    ("keys", "line"),
    [
        ("4, 50", "1700"),
        ("4, 30", "900 + (30 - 20)/(50 - 20)*(1700 - 900)"),
        ("2, 20", "200 + (2 - 1)/(4 - 1)*(900 - 200)"),
        ("2, 30", "433.33 + (30 - 20)/(50 - 20)*(1033.3 - 433.33)"),
    ],
)
def test_a_two_way_table_is_read_down_and_then_across(calc, keys, line):
    table = "tables: {h: {columns: [x, 10, 20, 50], unit: 1, rows: [[1, 1, 200, 700], [4, 4, 900, 1700]]}}"
    assert line_of(calc, f"interpolate(h, {keys})", more=table) == line


@pytest.mark.parametrize(
    ("formula", "line"),
    [
        ("maximum(2*x, x, 1, a)", "2*7"),
        ("minimum(2*x, x, a, 1)", "2*1"),
        ("maximum(x*(a - x), x, 0, a)", "3.500*(7 - 3.500)"),
        ("minimum((x - 2)^2, x, 0, a)", "0"),
        ("integral(exp(x), x, 0, 1)", "1.7183"),
        ("integral(exp(x), x, 0, 1) - 1.71", "1.718282 - 1.71"),
        ("g(a)", "2*7"),
    ],
)
def test_an_extreme_is_its_formula_at_its_place_and_an_integral_its_value(calc, formula, line):
    assert line_of(calc, formula, "a: 7", "g(u) = 2*u, ").strip("()") == line.strip("()")


def test_a_function_stays_a_call_unless_it_takes_a_branch(calc):
    steps = "[g(u) = 2*u, 'h(u) = if(u > 1, 3*u, 0)', y = g(a), z = h(a)]"
    plain, branching = calc(f"inputs: {{a: 2}}\nsteps: {steps}").working[-2:]
    assert (readable(plain.taken), readable(branching.taken)) == ("g(a)", "3*a")


def test_a_condition_at_an_extreme_names_the_variable(calc):
    (step,) = calc("steps: ['y = maximum(if(x < 9, x*(4 - x), 0), x, 0, 5)']").working
    assert [(readable(b.condition), readable(b.substituted)) for b in step.branches] == [
        ("x < 9", "2.000 < 9")
    ]


def test_a_side_that_has_no_unit_is_worked_in_si(calc):
    inputs = "P_1: 2 bara, V_1: 500 L, P_2: 800000 Pa, V_2: 0.25 m3, k: 2"
    balance = calc(f"inputs: {{{inputs}}}\nsteps: [P_1*V_1^k = P_2*V_2^k, y = 2*V_1]").working
    assert put_in(balance[0].substituted.left) == {"P_1": "200000 Pa", "V_1": "0.5000 m3", "k": "2"}
    assert put_in(balance[0].substituted.right)["V_2"].startswith("0.25 ")
    assert put_in(balance[1].substituted) == {"V_1": "500 L"}


@pytest.fixture(scope="module")
def substituter():
    outcome = outcome_of(
        "inputs: {x: 1, a: 30 deg, w: 0.1 rev, T: 20.12345678912 °C, d: 1 K, P: 3.12345678912345 bara}\n"
        "steps: [u = x/3, {equation: U = T + d/3, digits: 4}]"
    )
    return Substituter(Display(outcome.model, outcome.givens), outcome.values)


@pytest.mark.parametrize(
    ("formula", "number", "counts"),
    [
        ("u", 1 / 3, [4, 5, 6, 7, 8, 9]),
        ("a", math.pi / 6, [4, 5, 6, 7, 8, 9]),
        ("w", math.pi / 5, [4, 5, 6, 7, 8, 9]),
        ("T", 293.27345678912, [6, 7, 8, 9, 10, 11]),
        ("U", 293.27345678912 + 1 / 3, [4, 5, 6, 7, 8, 9]),
        ("gauge(P)", 3.12345678912345 - 1.01325, [6, 7, 8, 9, 10, 11]),
        ("celsius(U)", 20.12345678912 + 1 / 3, [4, 5, 6, 7, 8, 9]),
        ("integral(exp(t), t, 0, x)", math.e - 1, [5, 5, 6, 7, 8, 9]),
        ("20.1234567891234 [degC]", 293.2734567891234, [12] * 6),
    ],
)
def test_each_try_gives_a_value_one_more_digit(substituter, formula, number, counts):
    tries = [substituter.with_values(parse_expression(formula), extra).digits for extra in range(6)]
    assert [Decimal(each) for each in tries] == [Decimal(f"{number:.{count}g}") for count in counts]


def test_a_reading_has_twelve_digits_until_the_last_try_which_has_them_all(substituter):
    tries = []
    assert substituter.proved(parse_expression("gauge(P)"), tries.append) is None
    assert {float(each.digits) for each in tries[6:-1]} == {2.11020678912}
    assert float(tries[-1].digits) == pytest.approx(2.11020678912345, abs=2e-15)


@pytest.mark.parametrize(("formula", "line"), [("T", "293.273 K"), ("2*a", "2*0.5236 rad")])
def test_a_line_has_neither_a_scale_nor_degrees_unless_it_asks_for_them(substituter, formula, line):
    assert readable(substituter.proved(parse_expression(formula), lambda _: True)) == line


def test_a_rounding_must_come_out_the_same_though_the_line_would_add_up(substituter):
    line = substituter.proved(parse_expression("1000000 + ceil(u + 6.66669)"), lambda _: True)
    assert evaluate(line, {}) == 1000008


@pytest.mark.parametrize(("start", "is_written_out"), [(1, True), (1e6, False)])
def test_a_polynomials_integral_is_written_out_unless_its_terms_cancel(start, is_written_out):
    integral = parse_expression("integral(x^2 - 2*a*x + a^2 + 1000*a, x, a, a + 0.001)")
    resolved = Resolved({"a": start})
    assert (resolved.taken(integral) != integral) is is_written_out


def test_a_value_between_four_cells_is_worked_in_the_tables_unit(calc):
    table = "tables: {h: {columns: ['x [km]', 10, 20], unit: mm, rows: [[1, 100, 200], [3, 300, 600]]}}"
    line = line_of(calc, "interpolate(h, 2 km, 15)", more=table)
    assert line == "200.0 mm + (15 - 10)/(20 - 10)*(400.0 mm - 200.0 mm)"


def test_each_side_of_a_check_that_has_no_unit_is_in_si_to_fifteen_digits(calc):
    inputs = "P: 1 psia, V: 500 L, W: 1 m3, k: 2"
    (check,) = calc(f"inputs: {{{inputs}}}\nchecks: [P*V^k < P*W^k]").checks
    pascals = 0.45359237 * 9.80665 / 0.0254**2
    assert put_in(check.substituted.operands[0]) == {"P": f"{pascals:.15g} Pa", "V": "0.5000 m3", "k": "2"}


@pytest.mark.parametrize("condition", ["u <= 0.3333", "u > 0.3333"])
def test_a_condition_gains_digits_whichever_way_rounding_would_turn_it(substituter, condition):
    assert put_in(substituter.condition(parse_condition(condition))) == {"u": "0.33333"}
