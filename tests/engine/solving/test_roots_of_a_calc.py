import math
import subprocess
import sys

import pytest
from scipy import optimize

from calcreport.engine.solving import solver

CUBIC = "symbols: {x: {range: [0, 100]}}\nsteps: [x^3 - 12*x^2 + 45*x = c]\n"
# The same curve, in a form that is no polynomial.
SCANNED = CUBIC.replace("x^3", "abs(x)^3")


def test_both_signs_of_a_square_are_roots(refused):
    message = refused("inputs: {c: 4}\nsteps: [x^2 = c]")
    assert "several roots: x = −2.000; x = 2.000." in message
    assert "x: {above: 0}" in message
    assert "above: 0" not in refused("inputs: {c: 6}\nsteps: [x^2 - 5*x + c = 0]")


@pytest.mark.parametrize("equation", ["x^2 = c*x", "x*exp(x) = x*exp(c)"])
def test_above_zero_excludes_zero_and_a_range_includes_it(solved, refused, equation):
    spec = f"inputs: {{c: 3}}\nsteps: [{equation}]\nsymbols:\n  x: "
    assert solved(spec + "{above: 0}")["x"] == pytest.approx(3)
    assert solved(spec + "{below: 3}")["x"] == 0
    assert "x = 0; x = 3.000" in refused(spec + "{range: [0, 3]}").replace("0.000", "0")


def test_above_zero_excludes_zero_from_a_step_and_an_input(refused):
    assert "must be above 0" in refused("inputs: {c: 3}\nsteps: [x = c - 3]\nsymbols: {x: {above: 0}}")
    assert "above 0" in refused("inputs: {c: 0}\nsteps: [x = c]\nsymbols: {c: {above: 0}}")


def test_a_square_root_is_never_negative(refused):
    assert "no value makes its two sides equal" in refused("inputs: {c: -3}\nsteps: [sqrt(x) = c]")


def test_roots_are_found_and_told_apart_however_close(refused):
    message = refused("inputs: {a: 1, b: 1.000000001}\nsteps: [(x - a)*(x - b)*(x - a + 1e-10) = 0]")
    assert "x = 0.9999999999; x = 1.000000000; x = 1.000000001" in message


def test_a_polynomial_is_seen_through_the_steps_of_a_loop(calc):
    record = calc("""
        inputs: {P: 14 m, A: 12 m2, n: 2}
        symbols: {w: {range: [0 m, 3.5 m]}}
        steps: [P = 2*(w + h), A^n = w^n*h^n]
    """)
    assert record.values["w"].si == pytest.approx(3, rel=1e-14)
    assert "degree 4" in record.working[0].search
    assert "It has 4, of which 1 is at least 0 m and at most 3.5 m." in record.working[0].search
    assert record.sensitivity[record.find[0]]["A"] == pytest.approx({"w": 4, "h": -3}[record.find[0]])


@pytest.mark.parametrize("power", [2.5, 70])
def test_a_power_that_is_not_whole_or_is_too_high_is_scanned(calc, power):
    record = calc(f"inputs: {{n: {power}}}\nsymbols: {{x: {{above: 0}}}}\nsteps: [x^n + x = 3]")
    assert record.values["x"].si == pytest.approx(optimize.brentq(lambda x: x**power + x - 3, 1, 2))
    assert record.working[0].search.startswith("Values above 0 were scanned")


def test_a_rate_of_return_over_thirty_years(solved):
    income = " + ".join(f"c/(1 + r)^{year}" for year in range(1, 31))
    rate = optimize.brentq(lambda r: 9 * (1 - (1 + r) ** -30) / r - 100, 0.01, 1, xtol=1e-15)
    spec = f"inputs: {{c: 9}}\nsymbols: {{r: {{above: -1}}}}\nsteps: [{income} = 100]"
    assert solved(spec)["r"] == pytest.approx(rate, rel=1e-12)


def test_a_polynomial_with_no_usable_root_says_what_it_has(refused):
    assert "it has no real root" in refused("inputs: {c: 6}\nsteps: [x^2 + x + c = 0]")
    message = refused("inputs: {c: 6}\nsymbols: {x: {above: 5}}\nsteps: [x^2 - 5*x + c = 0]")
    assert "x would be 2.000, but it must be above 5. x would be 3.000" in message


def test_a_second_build_of_a_polynomial_imports_no_sympy(write):
    path = write("cubic.yaml", f"title: T\ninputs: {{c: 30}}\n{CUBIC}cases: {{low: {{c: 20}}}}")
    script = "import calcreport as c, sys; c.evaluate(c.load(sys.argv[1])); print('sympy' in sys.modules)"
    runs = [subprocess.check_output([sys.executable, "-c", script, path], text=True) for _ in range(2)]
    assert runs[1].strip() == "False"


@pytest.mark.parametrize(
    "equation",
    [
        "exp(x) + 1e-9/(x - 1.31)^2 = c",
        "exp(x) + 1e-9/(x - 1.31) = c",
        "exp(x) + 1e-9*tan(x) = c",
        "'exp(x) + if(1.311 < x < 1.312, 1e5*(x - 1.311), 0) = c'",
    ],
)
def test_a_root_beside_a_pole_or_a_jump_is_not_missed(refused, as_1_0, equation):
    spec = f"inputs: {{c: 20}}\nsymbols: {{x: {{range: [0, 4]}}}}\nsteps: [{equation}]"
    assert "several roots" in refused(spec)
    assert as_1_0(spec).values["x"].si == pytest.approx(math.log(20))


def test_a_pole_is_followed_from_case_to_case(refused):
    assert "Case near: " in refused("""
        inputs: {p: 9}
        symbols: {x: {range: [0, 4]}}
        steps: [y = x - p, exp(x) + x + 1e-9/y^2 + 0*y = 20]
        cases: {near: {p: 1.31}}
    """)


def test_a_fully_rough_pipe_whose_root_lies_beside_a_pole_of_colebrook(solved):
    def friction(flow):
        return optimize.brentq(
            lambda f: f**-0.5 + 2 * math.log10(1e-4 + 2.51 / (1e9 * flow * f**0.5)), 1e-3, 1
        )

    flow = optimize.brentq(lambda q: friction(q) * q**2 - 0.05, 0.1, 10)
    assert solved("""
        inputs: {loss: 0.05}
        symbols: {q: {above: 0}, f: {range: [0, 1]}}
        steps: [Re = 1e9*q, 1/sqrt(f) = -2*log10(1e-4 + 2.51/(Re*sqrt(f))), f*q*q = loss]
    """)["q"] == pytest.approx(flow)


def test_endless_roots_are_named_from_zero_outwards(refused):
    message = refused("inputs: {b: 1}\nsymbols: {x: {above: 0}}\nsteps: [x*tan(x) = b]")
    assert "x = 0.8603; x = 3.426; x = 6.437; x = 9.529; and more" in message


@pytest.mark.parametrize("curve", [CUBIC, SCANNED])
def test_each_of_many_cases_gets_the_care_of_the_base(refused, as_1_0, curve):
    cases = {f"c{n}": {"c": 20 + n} for n in range(21)} | {"fold": {"c": 52}}
    spec = f"inputs: {{c: 30}}\n{curve}cases: {cases}"
    assert "Case fold: " in (message := refused(spec))
    assert "x = 2.268; x = 4.000; x = 5.732" in message
    assert len(as_1_0(spec).cases) == 22


@pytest.mark.parametrize("curve", [CUBIC, SCANNED])
def test_so_does_each_point_of_a_sweep(calc, as_1_0, curve):
    spec = f"inputs: {{c: 30}}\n{curve}sweeps: [{{vary: c, from: 34, to: 70, points: 3, show: x}}]"
    (sweep,) = calc(spec).sweeps
    assert [row["x"] for row in sweep.rows] == [pytest.approx(1), None, pytest.approx(7)]
    assert "several roots" in sweep.remarks[1]
    assert as_1_0(spec).sweeps[0].rows[1]["x"] is not None


@pytest.mark.parametrize(
    "steps", ["[n^2 + n = c]", "[n + n = c - 3]", "[n*ln(n) = c]", "[n + m = c, n = 2*m]"]
)
def test_an_integer_that_is_not_whole_is_refused_with_a_mend_that_works(refused, solved, as_1_0, steps):
    spec = f"inputs: {{c: 10}}\nsymbols: {{n: {{integer: true, above: 0}}}}\nsteps: {steps}"
    assert "must be a whole number" in (message := refused(spec))
    assert "n = ceil(n_exact)" in message
    exact = as_1_0(spec).values["n"].si
    steps = (
        steps.replace("ln", "LN")
        .replace("n", "n_exact")
        .replace("LN", "ln")
        .replace("]", ", n = ceil(n_exact)]")
    )
    assert solved(f"inputs: {{c: 10}}\nsymbols: {{n_exact: {{above: 0}}}}\nsteps: {steps}")["n"] == math.ceil(
        exact
    )


@pytest.mark.parametrize(
    ("equation", "whole"),
    [
        ("2*n^2 - 7*n + c = 0", 3),
        ("2^n = c*n - 1 + 0*sqrt(n - 2)", 3),
        ("n*ln(n)/ln(1e6) = 1e6*c/3", 1_000_000),
    ],
)
def test_among_several_roots_only_whole_ones_count(solved, equation, whole):
    assert solved(f"inputs: {{c: 3}}\nsymbols: {{n: {{integer: true}}}}\nsteps: [{equation}]")["n"] == whole


def test_a_step_must_give_a_whole_number_too(refused):
    assert "makes n 2.5000000, but it must be a whole number" in refused(
        "inputs: {c: 5}\nsymbols: {n: {integer: true}}\nsteps: [n = c/2]"
    )


def test_a_search_stops_at_the_limit_of_effort(refused, monkeypatch):
    monkeypatch.setattr(solver, "MAX_EFFORT", 10_000)
    assert "calc.yaml:2" in (message := refused("inputs: {c: 5}\nsteps: [x*exp(x) = c]"))
    assert "The search for x is beyond the limit of effort" in message


def test_one_root_beside_a_whole_line_or_stretch_of_them_is_not_taken(refused):
    assert "x and y are not independent" in refused("""
        inputs: {a: 3}
        symbols: {x: {range: [0, 4]}, y: {range: [0, 4]}}
        steps: [(x - y)*(x + y - 4) + 1 = 1, (x - y)*(x - a*y) + 1 = 1]
    """)
    assert "holds for every value from 1.000 to 4.000" in refused("""
        inputs: {a: 7}
        symbols: {x: {range: [1, 11]}}
        steps: ['max(x - 4, 0)*(x - a) + 1 = 1']
    """)


def test_sides_that_jump_past_each_other_are_said_to(refused):
    message = refused("inputs: {a: 1}\nsteps: ['if(x > 3, 2, 0) + tanh(x)/9 = a']")
    assert "the sides jump past each other at x = 3.000" in message


def test_the_trials_can_be_repeated_and_end_at_the_root(calc):
    (loop,) = calc("inputs: {a: 5}\nsteps: [x*exp(x) = a]").working
    guesses = [trial.guesses[0].si for trial in loop.trials]
    assert 3 <= len(guesses) == len(set(guesses)) <= 6
    assert guesses[-1] == pytest.approx(optimize.brentq(lambda x: x * math.exp(x) - 5, 1, 2), abs=5e-6)
    residuals = [trial.residuals[0].si for trial in loop.trials]
    assert residuals == pytest.approx([x * math.exp(x) - 5 for x in guesses], rel=5e-3)
    assert loop.residual < 1e-14


def test_newtons_method_says_how_many_starts_it_had(calc):
    (loop,) = calc("""
        inputs: {a: 19}
        symbols: {x: {range: [3.6, 10]}, y: {range: [0, 10]}}
        steps: [x^2 + y^2 + x*y = 37, x*y + x + y = a]
    """).working
    assert loop.search.startswith("Newton's method was run from 48 starting points")


@pytest.mark.parametrize(
    ("equation", "symbols", "other"),
    [
        ("x*y = a", "{}", "x = 0 and y = 3.000"),
        ("(x - 1)*(y - a) = 0", "{}", "x = 1.000 and y = 1.000"),
        ("x*y = a", "{x: {above: 0}}", None),
        ("x*y = a", "{x: {range: [0, 9]}, y: {below: 2}}", None),
        ("x*y = a - 1", "{x: {range: [0, 9]}}", None),
    ],
)
def test_a_solution_that_rearranging_divides_away_is_named(calc, equation, symbols, other):
    record = calc(f"inputs: {{a: 0}}\nsymbols: {symbols}\nsteps: [{equation}, x + x + y + y - y = 3]")
    warnings = [flag.message.replace("0.000", "0") for flag in record.flags if flag.level == "warn"]
    assert [f"but {other} also satisfy" in message for message in warnings] == [True] * bool(other)


def test_where_that_is_the_only_solution_the_mend_reaches_it(refused, solved):
    spec = "symbols: {y: {below: 2}}\nsteps: [x*y = a, x + x + y + y - y = 3]\ninputs: "
    assert "x = 1.500 satisfy the equations" in (message := refused(spec + "{a: 0}"))
    assert "give y as an input, and leave out x*y = a" in message
    assert solved(spec.replace("x*y = a, ", "") + "{y: 0}")["x"] == 1.5
