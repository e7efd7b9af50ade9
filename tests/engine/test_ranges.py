"""Integrals, series and extremes in a calc."""

import math
import random

import pytest
import sympy
from scipy.integrate import quad

from calcreport.expression import evaluate, parse_expression, to_text
from calcreport.expression.closed_form import closed_form
from calcreport.expression.functions import RANGE_FUNCTIONS
from calcreport.expression.sympy_form import sympy_form
from calcreport.units import read_quantity


@pytest.mark.parametrize("entry", RANGE_FUNCTIONS.values(), ids=RANGE_FUNCTIONS)
def test_the_manuals_example(entry, calc):
    stated, found = (
        read_quantity(entry.example.result),
        calc(f"steps: ['y = {entry.example.formula}']").values["y"],
    )
    assert (found.si, found.dimension) == (pytest.approx(stated.si), stated.unit.dimension)
    node = parse_expression(entry.example.formula)
    assert parse_expression(to_text(node)) == node
    if entry.kind != "extreme":
        assert float(sympy_form(node).doit()) == pytest.approx(stated.si)


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("integral(if(x > 0.3 and x < 0.3001, 1e4, 0), x, 0, 1)", 1),
        ("integral(if(abs(x - 0.7) < 1e-4, 1, 0), x, 0, 1)", 2e-4),
        ("integral(max(0, min(x - 0.4, 0.4002 - x)), x, 0, 1)", 1e-8),
        ("integral(1/sqrt(abs(x - 0.36)), x, 0, 1)", 2.8),
        ("integral(floor(x), x, 0, 10.5)", 50),
        ("integral(x, x, 3, 1)", -4),
        ("integral(1/x, x, 2, 2)", 0),
        ("integral(integral(x*y, y, 0, x), x, 0, 2)", 2),
        ("integral(integral(x, x, 0, x), x, 0, 3)", 4.5),
        ("series(n, n, 0.1, 0.3, 0.1)", 0.6),
        ("series(n, n, 5, 1, -2)", 9),
        ("series(n, n, 1, 0)", 0),
        ("maximum(if(x < 2, x, 0), x, 0, 5)", 2),
        ("maximum(if(x == 5, 9, x), x, 0, 5)", 9),
        ("maximum(if(x > 0.3 and x < 0.3001, 7, x), x, 0, 1)", 7),
        ("minimum((x - 1/3)^2, x, 1, 0)", 0),
        ("minimum(x^2 - 0.2*x + 0.01, x, 0, 3)", 0),
        ("minimum(exp(x), x, 0, 30)", 1),
        ("maximum(-exp(-x), x, 0, 30)", -math.exp(-30)),
        ("minimum(2 + x^6, x, -100, 300)", 2),
        ("maximum(x, x, 2, 2)", 2),
        ("maximum(integral(cos(u), u, 0, x), x, 0, 3)", 1),
    ],
)
def test_values_each_with_a_line_that_is_proved(formula, expected, calc):
    record = calc(f"steps: ['y = {formula}']")
    assert record.values["y"].si == pytest.approx(expected, rel=1e-6, abs=0)
    assert evaluate(record.working[0].substituted, {}) == pytest.approx(expected, rel=1e-3, abs=0)


def test_a_polynomial_is_shown_in_closed_form(calc):
    [step] = calc("inputs: {w: 2 kN/m, L: 3 m}\nsteps: ['A = integral(w*x*(L - x)/2, x, 0, L)']").working
    assert to_text(step.taken) == "w*L*L^2/4 - w*L^3/6"
    assert step.result.si == pytest.approx(4500) and not step.asides


@pytest.mark.parametrize("seed", range(5))
def test_random_closed_forms_against_scipy(seed):
    draw = random.Random(seed)
    factors = draw.sample(["(x - a)", "(2*b - x/3)", "x^2", "(-x)", "(x + 1.5)^2/b", "(a - b)"], 2)
    formula, values = "*".join([*factors, "x"]), {name: draw.uniform(0.5, 3) for name in "abc"}
    expected = quad(lambda x: eval(formula.replace("^", "**"), {**values, "x": x}), values["c"], 4)[0]
    closed = closed_form(parse_expression(f"integral({formula}, x, c, 4)"))
    assert evaluate(closed, values) == pytest.approx(expected)


def test_a_checker_can_repeat_the_ordinates(calc):
    [step] = calc("inputs: {R: 1.2 m}\nsteps: ['A = integral(2*sqrt(R^2 - y^2), y, -R, R)']").working
    note, listing = step.asides
    *rows, total = listing.rows
    assert to_text(note.parts[1]) == "2*sqrt((1.2 [m])^2 - y^2)"
    for y, height, weight, product in rows:
        assert height.si == pytest.approx(2 * math.sqrt(1.44 - y.si**2), rel=1e-4)
        assert product.si == pytest.approx(height.si * weight.si, rel=1e-4)
    assert sum(row[-1].si for row in rows) == pytest.approx(total[-1].si, abs=1e-4)
    assert total[-1].si == pytest.approx(math.pi * 1.44, abs=1e-4)


@pytest.mark.parametrize(
    ("formula", "expected", "count"),
    [("integral(sin(x)^2, x, 0, 40*pi)", 20 * math.pi, 11), ("series(1/n^2, n, 1, 1000)", 1.64393457, 12)],
)
def test_a_long_working_is_shortened_and_still_adds_up(formula, expected, count, calc):
    rows = calc(f"steps: ['y = {formula}']").working[0].asides[-1].rows
    assert len(rows) == count and rows[-1][-1].si == pytest.approx(expected, rel=1e-4)
    assert sum(row[-1].si for row in rows[:-1]) == pytest.approx(expected, rel=1e-4)


def test_an_extreme_gives_its_place(calc):
    [step] = calc("inputs: {L: 900 mm}\nsteps: ['y = maximum(x^2*(L - x), x, 0, L)']").working
    assert to_text(step.asides[0].parts[1]) == "600.00 [mm]"
    assert step.result.si == pytest.approx(0.108)


@pytest.mark.parametrize(("function", "lead"), [("maximum", "Greatest at"), ("minimum", "Least at")])
def test_an_extreme_says_which_it_is(calc, function, lead):
    [step] = calc(f"steps: ['y = {function}(sin(x), x, 0, 6)']").working
    assert step.asides[0].lead == lead


def test_the_place_of_a_level_extreme_is_the_first(calc):
    [step] = calc("steps: ['y = maximum(if(x < 1, 12, 22 - 10*x), x, 0, 5)']").working
    assert step.asides[0].parts[1].si == 0


def test_unknowns_in_limits_and_in_formulas_are_solved_for(calc):
    record = calc(
        """
        symbols: {h: {range: [0 m, 2 m]}, k: {above: 0}, r: {range: [0, 1]}, L: {above: 0}}
        steps:
          - integral(2*sqrt(2 [m]*y - y^2), y, 0, h) = pi*1 m2/2
          - integral(exp(-k*t), t, 0, 1) = (1 - exp(-2))/2
          - series(1/(1 + r)^n, n, 1, 2) = 0.8 + 0.64
          - maximum(x*(L - x), x, 0, L) = 4 m2
        """
    )
    assert [record.values[name].si for name in "hkrL"] == pytest.approx([1, 2, 0.25, 4], rel=1e-7)


@pytest.mark.parametrize("count", [1, 10, 57])
def test_a_whole_number_of_terms_is_solved_for(count, calc):
    steps = f"steps: ['series(n, n, 1, N) = {count * (count + 1) // 2}']"
    assert calc("symbols: {N: {integer: true, range: [1, 100]}}\n" + steps).values["N"].si == count


def test_a_deflection_from_integrals_of_integrals(calc):
    record = calc(
        """
        inputs: {w: 10 kN/m, L: 6 m, EI: 8000 kN*m2}
        steps:
          - slope(x) = integral(w*u*(L - u)/(2*EI), u, x, L/2)
          - v(x) = integral(slope(u), u, 0, x)
          - v_max = maximum(v(x), x, 0, L)
        """
    )
    assert record.values["v_max"].si == pytest.approx(5 * 10 * 6**4 / (384 * 8000))


def test_sensitivity_uncertainty_and_cases(calc):
    record = calc(
        """
        inputs: {R: {value: 2 m, uncertainty: 1 %}, N: 3, c: 2}
        find: [A, S]
        steps: ["A = integral(max(sqrt(R^2 - y^2), 0 m), y, 0, R)", "S = series(c*n, n, 1, N)"]
        cases: {more: {R: 4 m, N: 4}}
        """
    )
    assert record.sensitivity["A"]["R"] == pytest.approx(2, rel=1e-5)
    assert (record.sensitivity["S"]["c"], record.sensitivity["S"]["N"]) == pytest.approx((1, 0))
    assert record.values["A"].uncertainty == pytest.approx(0.02 * math.pi, rel=1e-4)
    assert [record.cases[0].values[name].si for name in "AS"] == pytest.approx([4 * math.pi, 20])


@pytest.mark.parametrize(
    ("integrand", "warns"), [("c*alpha*T", True), ("c*(1 + alpha*celsius(T))", False), ("c", False)]
)
@pytest.mark.parametrize("limits", ["T_1, T_2", "20 °C, 80 °C", "T_1, T_1 + 60 K"])
def test_the_reading_of_a_running_temperature_is_guarded(integrand, warns, limits, calc):
    inputs = "inputs: {c: 400 J/(kg K), alpha: 0.001 1/K, T_1: 20 °C, T_2: 80 °C}"
    record = calc(f"{inputs}\nsteps: ['q = integral({integrand}, T, {limits})']")
    doubts = [flag.message for flag in record.flags if flag.id == "hidden_factor"]
    assert len(doubts) == warns and all("celsius(T)" in each and "1200 J/kg" in each for each in doubts)


def test_each_part_is_in_the_fingerprint(calc):
    formulas = [
        "integral(x, x, 0, 2)",
        "integral(x, x, 1, 2)",
        "integral(x^3, x, 0, 2)",
        "maximum(x, x, 0, 2)",
    ]
    assert len({calc(f"steps: ['y = {each}']").fingerprint for each in formulas}) == len(formulas)


def test_the_variable_is_no_symbol_in_the_sympy_form():
    assert sympy_form(parse_expression("maximum(a*x, x, 0, x)")).free_symbols == set(sympy.symbols("a x"))


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("integral(1/x, x, 0 m, 1 m)", "does not converge, near x = 0 m"),
        ("integral(sqrt(1 - x), x, 0, 2)", "square root of a negative number, at x ="),
        ("maximum(tan(x), x, 0, 2)", "grows without limit, near x = 1.5708"),
        ("integral(x, x, 1 m, 2 kg)", "limits of this integral differ"),
        ("integral(x + 1 kg, x, 1 m, 2 m)", "Unlike quantities"),
        ("series((2 m)^n, n, 1, 3)", "changes with its power"),
        ("series(x, x, 1 m, 3 m)", "Give it a step"),
        ("series(n, n, 1, 3, 0)", "step of its series is zero"),
        ("series(n, n, 9, 3)", "leads away"),
        ("series(n, n, 1, 1e9)", "more than 10000 terms"),
        ("integral(floor(x), x, 0, 1e6)", "switches more than 1000 times"),
        ("integral(floor(x), x, 0, 1200)", "switches more than 1000 times"),
        ("maximum(1, 2)", "Write maximum(f, x, a, b)"),
        ("integral(x, x, 0)", "two limits"),
        ("integral(x", "two limits"),
        ("series(series(series(series(a, a, 1, 2), b, 1, 2), c, 1, 2), d, 1, 2)", "deeper than 3"),
    ],
)
def test_a_fault_is_located(formula, said, refused):
    message = refused(f"steps: ['y = {formula}']")
    assert said in message and "calc.yaml:1:" in message


def test_effort_is_limited(refused, monkeypatch):
    monkeypatch.setattr("calcreport.expression.ranges.MAX_EFFORT", 1000)
    assert "limit of effort" in refused("steps: ['y = series(series(a*b, a, 1, 99), b, 1, 99)']")


def test_a_search_counts_the_effort_of_its_integrals(refused, monkeypatch):
    monkeypatch.setattr("calcreport.engine.solving.solver.MAX_EFFORT", 300_000)
    assert "limit of effort" in refused("steps: ['integral(sin(x)^2, x, 0, b) = 3']")


def test_an_integral_in_a_check_has_ordinates_that_add_up(calc):
    record = calc("inputs: {a: 2}\nchecks: ['integral(exp(x), x, 0, a) < 7']")
    *rows, _ = record.checks[0].asides[-1].rows
    assert sum(row[-1].si for row in rows) == pytest.approx(math.exp(2) - 1, rel=1e-4)
    assert "For check C1" in record._repr_html_()
