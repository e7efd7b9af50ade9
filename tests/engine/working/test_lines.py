"""What each printed line holds, and how closely it must add up."""

import math
from dataclasses import replace

import pytest

from calcreport.engine.display import Display, readable, spelt
from calcreport.engine.working import lines
from calcreport.engine.working.lines import LineWriter, _adds_up, _rounds_alike
from calcreport.expression.tree import Number, walk
from calcreport.record.record import Balance, BranchTaken, Iteration, Step
from calcreport.units import read_unit
from tests.small_calcs import outcome_of

ROWS = "tables: {t: {columns: [name, k], rows: [[One, 1], [Two, 5], [Three, 2]]}}\n"


def only(kind, record):
    (entry,) = [each for each in record.working if isinstance(each, kind)]
    return entry


@pytest.mark.parametrize(
    ("shown", "unit", "digits", "near", "far"),
    [
        ("25.00", "kN", 4, [24990, 25000, 25010], [24989, 25011, 50000, -25000]),
        ("-0.0250", "kN", 3, [-24.9, -25.1], [-24.88, -25.12]),
        ("155000", "N", 3, [154000, 156000], [153900, 156100]),
        ("1.000", "N", 4, [0.999, 1.001], [0.9989, 1.0011]),
        ("1.0000000", "N", 8, [1.0000001], [1.00000012]),
        ("0", "kN", 4, [0], [1e-12, -1e-12]),
        ("0", "degC", 4, [273.15, 273.15 + 1e-11], [273.15001, 273.14999]),
    ],
)
def test_a_line_must_give_its_result_to_one_in_the_last_digit(shown, unit, digits, near, far):
    result = Number(shown, read_unit(unit))
    assert [si for si in (*near, *far) if _adds_up(Number(repr(si)), result, digits)] == near


@pytest.mark.parametrize(
    ("true", "tolerance", "near", "far"),
    [
        (20, 0.001, [20, 20.0009, 19.9991], [20.0011, 19.9989, 40]),
        (20.0049, 0.001, [20.0041], [20.0051]),
        (-20.0051, 0.001, [-20.0059], [-20.0049]),
        (20.0051, 0.001, [20.0059], [20.0049]),
        (20.005, 0.001, [20.005 - 1e-13, 20.005 + 1e-13], []),
        (0, 0.5, [0.25, -0.5, 0.5], [0.51, -0.51]),
        (0.25, 0.5, [0, 0.7], [0.8]),
    ],
)
def test_a_side_of_a_balance_must_be_close_and_print_alike(true, tolerance, near, far):
    unit = read_unit("m")
    assert [x for x in (*near, *far) if _rounds_alike(true, tolerance, unit, Number(repr(x)))] == near


@pytest.mark.parametrize("power", [-3, 0, 3])
@pytest.mark.parametrize(
    ("equation", "c", "digits"),
    [
        # A third to five digits is out by 1 in 100,000, and to four by 1 in 10,000.
        ("3*u = c", "1", "33333"),
        ("3*u - c = 0", "1", "33333"),
        ("u + 2*a/3 + 0*c = c", "1", "3333"),
        ("3*u - 0.99*a = c", "0.01", "3333333"),
        ("3*u - 0.9999*a = c", "0.0001", "333333333"),
        ("3*u - 0.99999*a = c", "0.00001", "3333333333"),
        # Below a millionth of its terms, a side counts as zero.
        ("3*u - 0.9999999*a = c", "0.0000001", "33333"),
    ],
)
def test_a_balance_has_the_digits_that_bring_each_side_within_half_its_last(calc, power, equation, c, digits):
    record = calc(f"inputs: {{a: 1e{power}, c: {c}e{power}}}\nsteps: [u = a/3, {equation}]")
    line = only(Balance, record).substituted.left
    (third,) = [each for each in walk(line) if isinstance(each, Number) and each.symbol == "u"]
    assert third.digits.replace(".", "").lstrip("0") == digits


@pytest.mark.parametrize(
    ("equation", "left", "right"),
    [
        ("a = b", "2000 mm", "2001 mm"),
        ("b = a", "2.001 m", "2.000 m"),
        ("1*a = b", "2.000 m", "2.001 m"),
        ("2 m = 1*a", "2000 mm", "2000 mm"),
        ("T = U", "293.1 K", "293.1 K"),
    ],
)
def test_both_sides_take_the_unit_of_a_lone_symbol_or_else_of_the_side_with_symbols(
    calc, equation, left, right
):
    inputs = "a: 2000 mm, b: 2.001 m, T: 19.95 °C, U: 293.1 K"
    balance = only(Balance, calc(f"inputs: {{{inputs}}}\nsteps: [y = 2*a, {equation}]"))
    assert (spelt(balance.left), spelt(balance.right), balance.number) == (left, right, 2)


@pytest.mark.parametrize(
    ("equation", "described", "symbols", "said"),
    [
        ("y = 2*a", "Step", "y: Own", "Step"),
        ("y = 2*a", "", "y: Own", "Own"),
        ("a = 2*y", "Step", "y: Own", "Own"),
        ("a = 2*y", "Step", "", "Step"),
        ("z = 2*y + a", "Step", "y: Own", "Own"),
        ("2*y = a", "Step", "y: Own", "Own"),
        ("a = cos(y)", "", "y: Own", "Own (principal value)"),
        ("a = cos(y)", "", "", "Principal value"),
        ("z = 2*a", "Step", "z: Own", "Step"),
        ("z = 2*a", "", "z: Own", "Own"),
    ],
)
def test_a_step_is_described_by_what_it_gives(calc, equation, described, symbols, said):
    step = {"equation": equation} | ({"description": described} if described else {})
    record = calc(f"inputs: {{a: 0.5, z: 1}}\nsymbols: {{{symbols}}}\nsteps: [{step}]")
    assert record.working[0].description == said


def test_a_step_shows_its_whole_formula_and_the_branch_taken(calc):
    (step,) = calc("inputs: {a: 2}\nsteps: ['y = if(a > 3, 1, a > 1, 5*a, 7)']").working
    assert (readable(step.formula), readable(step.taken)) == ("if(a > 3, 1, a > 1, 5*a, 7)", "5*a")
    assert [(readable(b.condition), readable(b.substituted), b.holds) for b in step.branches] == [
        ("a > 3", "2 > 3", False),
        ("a > 1", "2 > 1", True),
    ]
    assert (step.number, step.row, step.in_pass, step.rearranged) == (1, "", None, False)


@pytest.mark.parametrize(
    ("a", "otherwise", "holds", "has_steps"),
    [(5, "", True, True), (1, "", False, False), (1, ", else: [c = 3*a]", False, True)],
)
def test_a_block_states_its_condition_and_whether_any_steps_follow(calc, a, otherwise, holds, has_steps):
    record = calc(f"inputs: {{a: {a}}}\nsteps: [b = 2*a, {{if: a > 3, then: [c = 2*a]{otherwise}}}]")
    taken = only(BranchTaken, record)
    assert (readable(taken.branch.substituted), taken.branch.holds) == (f"{a} > 3", holds)
    assert taken.has_steps is has_steps
    assert all(each.branches == () for each in record.working if isinstance(each, Step))


def test_a_rows_own_condition_is_printed_with_its_step(calc):
    each = "{each: t, steps: [{if: k > 0, then: ['m = if(k > 9, 0, k)']}]}"
    step = only(Step, calc(f"{ROWS}inputs: {{a: 1}}\nsteps: [{{if: a > 0, then: [{each}]}}]"))
    assert [(readable(each.substituted), each.holds) for each in step.branches] == [
        ("5 > 0", True),
        ("5 > 9", False),
    ]


def test_a_rows_symbols_are_printed_by_their_own_names(calc):
    record = calc(ROWS + "steps: [{each: t, start: {m: 0}, steps: [m = previous.m + k]}]")
    step = record.working[-2]
    names = [each.label or each.name for each in (step.symbol, *step.formula.operands)]
    assert (step.row, names) == ("Three", ["m", "previous.m", "k"])
    assert {record.values[f"t.{row}.m"].step for row in ("One", "Two", "Three")} == {step.number}


def test_a_sub_calculations_symbols_lose_its_prefix_except_where_they_are_handed_over(calc):
    text = "inputs: {a: 1}\nsteps: [{use: m.yaml, as: p, with: {x: 3*a}}]"
    record = calc(text, {"m.yaml": "title: M\nsteps: [y = 2*x]"})
    steps = [each for each in record.working if isinstance(each, Step)]
    assert [each.symbol.label or each.symbol.name for each in steps] == ["p.x", "y"]


@pytest.mark.parametrize(("error", "is_refused"), [(5e-10, False), (2e-9, True), (-2e-9, True)])
def test_the_build_stops_where_two_evaluations_differ(calc, refused, monkeypatch, error, is_refused):
    plain = lines.evaluate
    monkeypatch.setattr(lines, "evaluate", lambda node, values: plain(node, values) * (1 + error))
    text = "inputs: {a: 3}\nsteps: [y = 2*a]"
    if is_refused:
        assert "y = 2*a gives different values when it is worked in two ways." in refused(text)
    else:
        assert calc(text).working[0].result.si == 6


@pytest.mark.parametrize("equation", ["y = 2*a", "b = 2*a"])
def test_the_build_stops_where_no_digits_make_a_line_add_up(refused, monkeypatch, equation):
    monkeypatch.setattr(lines.Substituter, "proved", lambda *_: None)
    message = refused(f"inputs: {{a: 3, b: 6}}\nsteps: [{equation}]")
    assert f"{equation} cannot be printed so that it adds up." in message


@pytest.mark.parametrize(
    ("steps", "bounds", "said"),
    [
        ("x + 2*x = a", "{}", "The equation is linear in its unknown, and was solved directly."),
        ("x + y + 2*x = a + 2*y, x - 2*y + y = 3*x", "{}", "These are 2 equations that are linear"),
        ("y = a - x, z = 2*y, 3*x = z + y", "{}", "With the steps below, these make 3 equations"),
        ("x^3 - 7*x = a", "{above: 0}", "It has 3, of which 1 is above 0."),
        ("x^3 - 7*x = a, z = sqrt(-1.5 - x)", "{below: 0}", "It has 3, of which 2 are below 0."),
        ("x^3 + x = a", "{}", "degree 3, so every real root was isolated exactly, and then closed in on."),
        ("x + exp(x) = a", "{below: 9}", "Values below 9 were scanned"),
        ("x + exp(x) = a", "{}", "Positive and negative values were scanned"),
        ("3*sin(x) + 3*sin(x)^3 = a/2", "{}", "Values over one whole turn were scanned"),
    ],
)
def test_an_iteration_says_how_its_root_was_sought(calc, steps, bounds, said):
    assert (
        said in only(Iteration, calc(f"inputs: {{a: 6}}\nsymbols: {{x: {bounds}}}\nsteps: [{steps}]")).search
    )


def test_a_linear_equation_has_one_trial_and_no_residual(calc):
    (trial,) = only(Iteration, calc("inputs: {a: 1 m}\nsteps: [x + 2*x = a]")).trials
    assert (trial.number, trial.guesses[0].si, trial.residuals) == (1, pytest.approx(0.333333, abs=1e-9), ())


def test_a_long_search_shows_its_first_five_trials_and_its_last(calc):
    found = only(Iteration, calc("inputs: {a: 1e6}\nsteps: [x + exp(x) = a]"))
    *first, last = found.trials
    assert [each.number for each in first] == [1, 2, 3, 4, 5] and last.number >= 6
    assert last.guesses[0].digits == "13.8155"
    for trial in found.trials:
        x = trial.guesses[0].si
        assert trial.residuals[0].si == float(f"{x + math.exp(x) - 1e6:.3g}")


def test_a_residual_that_is_only_rounding_is_shown_as_zero(calc):
    found = only(Iteration, calc("inputs: {a: 0.11}\nsymbols: {x: {above: 0}}\nsteps: [x^2 + x = a]"))
    assert (found.trials[-1].guesses[0].si, found.trials[-1].residuals[0].digits) == (0.1, "0")


@pytest.mark.parametrize(
    ("error", "size", "residual"), [(-3, 600, 0.005), (0.01, 0.5, 0.02), (2, 2, 2), (2, 1, 2), (0, 0, 0)]
)
def test_the_residual_is_relative_unless_the_terms_are_no_larger(calc, monkeypatch, error, size, residual):
    monkeypatch.setattr(lines, "mismatch", lambda *_: error)
    monkeypatch.setattr(lines, "term_size", lambda *_: size)
    assert only(Iteration, calc("inputs: {a: 3}\nsteps: [x + 2*x = a]")).residual == pytest.approx(residual)


def test_a_loop_through_every_row_prints_each_formula_once(calc):
    steps = "[{each: t, steps: [m = k*exp(x), n = 2*m]}, sum(t.n) + x = 16]"
    record = calc(f"{ROWS}steps: {steps}\nfind: x")
    found = only(Iteration, record)
    assert [(each.number, each.row) for each in found.steps] == [(2, "Two"), (3, "Two")]
    assert (found.number, found.row, found.balances[0].number) == (1, "", 4)
    assert sorted(each.number for each in record.unprinted) == [2, 2, 3, 3]
    assert len({each.name for each in (*record.unprinted, *found.steps)}) == 6


def test_a_loop_within_a_row_names_the_row_once(calc):
    found = only(Iteration, calc(ROWS + "steps: [{each: t, steps: [m = exp(x), m + x = k]}]"))
    assert (found.row, [each.row for each in found.steps]) == ("Two", [""])


@pytest.mark.parametrize(
    ("formula", "unit"), [("2*a", "deg"), ("a*b", "rad"), ("r*a", "rad"), ("r/a", "rad")]
)
def test_degrees_stay_in_the_line_of_a_result_that_is_an_angle(calc, formula, unit):
    (step,) = calc(f"inputs: {{a: 30 deg, b: 15 deg, r: 2 m}}\nsteps: [y = {formula}]").working
    assert {each.unit.text for each in walk(step.substituted) if getattr(each, "symbol", "") == "a"} == {unit}


def test_a_side_whose_one_term_is_zero_is_met_to_ten_places(calc):
    balance = only(Balance, calc("inputs: {a: 1}\nsteps: [u = a/3, sin(3*u - a) = 0]"))
    assert readable(balance.substituted.left) == "sin(3*0.33333333333 - 1)"


def test_a_symbol_is_printed_as_it_is_declared(calc):
    (step,) = calc("inputs: {a: 1}\nsymbols: {y: {print_as: Delta_p}}\nsteps: [y = 2*a]").working
    assert (step.symbol.name, step.symbol.label) == ("y", "Delta_p")


def test_a_balance_in_a_sub_calculation_loses_its_prefix(calc):
    text = "inputs: {a: 1, p.x: 3}\nsteps: [{use: m.yaml, as: p, share: [a]}]"
    record = calc(text, {"m.yaml": "title: M\nsteps: [y = 2*a, x = 1.5*y]"})
    assert only(Balance, record).equation.left.label == "x"


def tried(steps, points):
    """The Iteration of a calc's one loop, had the search passed through these points."""
    outcome = outcome_of(f"inputs: {{a: 10, b: 2}}\nsteps: [{steps}]")
    ((loop, found),) = outcome.solution.loops.items()
    outcome.solution.loops[loop] = replace(found, root=replace(found.root, trials=tuple(points)))
    return LineWriter(outcome, Display(outcome.model, outcome.givens)).iteration(loop, "")


@pytest.mark.parametrize(
    ("points", "shown"),
    [
        ([4], {1: 4}),
        ([1, 2, 3, 4, 5], {1: 1, 2: 2, 3: 3, 4: 4, 5: 5}),
        ([1, 2, 3, 4, 5, 6], {1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 6: 6}),
        ([1, 2, 3, 4, 5, 6, 7], {1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 7: 7}),
        (range(1, 13), {1: 1, 2: 2, 3: 3, 4: 4, 5: 5, 12: 12}),
        ([1, 5, 3, 1.000001, 2, 5], {1: 1, 2: 3, 3: 2, 4: 5}),
        ([1, -1, 1.00001], {1: 1, 3: 1.00001}),
    ],
)
def test_at_most_six_trials_are_shown_without_repeats_or_those_that_have_no_value(points, shown):
    trials = tried("x + ln(x) = a", [(float(x),) for x in points]).trials
    assert [(each.number, each.guesses[0].si, each.residuals[0].si) for each in trials] == [
        (number, x, float(f"{x + math.log(x) - 10:.3g}")) for number, x in shown.items()
    ]


def test_with_two_unknowns_each_equation_has_its_residual():
    found = tried("x^3 + x + y^3 + y = a + b, x^3 + x - y^3 - y = a - b", [(2.0, 2.0)])
    assert sorted(each.si for each in found.trials[0].residuals) == [-8, 8]
    assert found.search.startswith("Newton's method was run from ")
