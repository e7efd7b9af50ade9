"""Where a calc has no answer, the message says which kind of fault it is, with the values."""

import pytest

from calcreport.engine.numerics.roots import Root, Search
from calcreport.engine.solving.explanations import Explainer, short, some, why_undefined
from calcreport.expression.tree import Symbol
from tests.small_calcs import model_of, plain, planned, problem_of


@pytest.mark.parametrize(
    ("steps", "symbol", "words"),
    [
        ("sqrt(x) = -a", "", "no value makes its two sides equal"),
        ("acos(x) = -a", "", "no value makes its two sides equal"),
        ("x = ln(-a)", "", "logarithm of zero or a negative number. Here a = 3."),
        ("x = a/7", "above: 1", "makes x 0.4286, but it must be above 1. Here a = 3."),
        ("x = a/7", "integer: true", "makes x 0.42857143, but it must be a whole number."),
        ("x + 6*x = a", "above: 1", "x would be 0.4286, but it must be above 1."),
        ("x + 6*x = a", "integer: true", "x would be 0.42857143, but it must be a whole number."),
        ("x + 6*x = a", "integer: true", "x = ceil(x_exact)"),
        ("x^2 + x = -a", "", "it has no real root"),
        ("x^2 = a + 1", "", "x = −2.000; x = 2.000."),
        ("x^2 = a + 1", "", "For the positive root, write x: {above: 0}."),
        ("(x - a)*(x - 3.00002) = 0", "", "x = 3.00000; x = 3.00002."),
        ("x + a = x + 1", "", "it cancels out, and the sides differ"),
        ("x + a = a + x", "", "holds for every value of it"),
        ("'max(x, a) = a'", "range: [1, 11]", "holds for every value from 1.000 to 3.000"),
        ("'max(x, a) = a'", "", "holds for a whole stretch of values"),
        ("'x + if(x > 2, 5, 0) = a'", "", "the sides jump past each other at x = 2.000"),
        ("x + exp(x) = a", "above: 2", "No value of x above 2 was found"),
        ("x + exp(x) = a", "below: 0", "No value of x below 0 was found"),
        ("exp(x) + cosh(x) = -a", "", "No value of x was found"),
        ("x + y = a, 2*x + 2*y = 2*a", "", "are not independent"),
        ("x + y = a, 2*x + 2*y = a", "", "contradict each other"),
        ("x + x/(a - 3) = 1", "", "cannot be worked out from"),
        ("cosh(x) + cosh(y) = -a, x^3 + x = y^3 + y", "", "A close range for each"),
    ],
)
def test_each_kind_of_fault_is_named(refused, steps, symbol, words):
    assert words in refused(f"inputs: {{a: 3}}\nsymbols: {{x: {{{symbol}}}}}\nsteps: [{steps}]\nfind: x")


def test_a_range_above_zero_is_not_offered_where_it_would_not_decide(refused):
    assert "positive root" not in refused("inputs: {a: 3}\nsteps: [(x - a)*(x - 1)*(x + 1) = 0]")


def test_of_many_roots_the_eight_nearest_to_zero_are_named_in_order(refused):
    product = "*".join(f"(x - ({root}))" for root in (-9, -4, -2, -1, 1, 2, 3, 5, 6, 8))
    named = "; ".join(f"x = {root}.000" for root in (-4, -2, -1, 1, 2, 3, 5, 6)).replace("-", "−")
    assert f"several roots: {named}; and more." in refused(f"inputs: {{a: 0}}\nsteps: [{product} = a]")


def test_a_root_found_beside_endless_others_is_not_taken(refused):
    """The equations hold at x = 3, y = 1, and also wherever x = y."""
    steps = "[(x - y)*(x + y - 4) = 0, (x - y)*(x - 2*y + 2 - a) = 0]"
    assert "not independent" in refused(f"inputs: {{a: 3}}\nsteps: {steps}\nfind: x")


@pytest.mark.parametrize(
    ("step", "mend"),
    [
        ("2*a = 7", "Leave out a, so"),
        ("2*a = b", "Leave out one of a or b, so"),
    ],
)
def test_a_contradiction_names_the_inputs_that_could_go(refused, step, mend):
    assert mend in refused(f"inputs: {{a: 3.000, b: 9.000}}\nsteps: [y = a + b, {step}]")


def test_of_many_cases_that_fail_only_the_first_twenty_are_named(refused):
    message = refused(
        f"inputs: {{a: 3}}\nsteps: [y = ln(a)]\ncases: { {f'c{n}': {'a': -n} for n in range(30)} }"
    )
    assert message.count("cannot be worked out") == 20


def test_a_long_equation_and_a_long_list_are_cut():
    def written(length):
        return short(model_of(f"steps: [y = {'a' * (length - 4)}]").equations[0])

    assert (written(110), written(111)) == ("y = " + "a" * 106, "y = " + "a" * 103 + "...")
    assert some("abcdefgh") == "a, b, c, d, e, f, g and h"
    assert some("abcdefghi") == "a, b, c, d, e, f, g, h and 1 more"
    assert some("a" * 27).endswith("a and 19 more")


def test_a_value_that_is_too_large_has_no_other_reason():
    assert why_undefined(Symbol("a"), {"a": 1.0}) == "its value is not a finite real number"


def explained(steps, symbols=""):
    model, plan = planned(f"inputs: {{a: 3}}\nsymbols: {{{symbols}}}\nsteps: [{steps}]")
    return Explainer(model, plan, model.givens), plan.blocks[0]


ONE, TWO = "x + x = a", "x + y = a, x - y = a"
AS_INPUT, REPLACE = "Give x as an input, and", "Give one of these as an input, or replace"


@pytest.mark.parametrize(
    ("steps", "search", "cause", "mend"),
    [
        (ONE, Search(plateau=(1, 2)), "which holds for every value from 1.000 to 2.000.", AS_INPUT),
        (ONE, Search(plateau=(6e29, 9e29)), "which holds for every value from", AS_INPUT),
        (ONE, Search(plateau=(0, 1e30)), "which holds for a whole stretch of values.", AS_INPUT),
        (ONE, Search(plateau=(-1e30, 1e30)), "which holds for a whole stretch of values.", AS_INPUT),
        (ONE, Search(dependent=True), "which holds for every value of it.", AS_INPUT),
        (TWO, Search(dependent=True), "for x and y are not independent, so many values fit.", REPLACE),
        (TWO, Search(dependent=True, ill_conditioned=True), "rounding would decide the answer.", REPLACE),
        (ONE, Search(contradictory=True), "it cancels out", "Check a and the equation."),
        (
            TWO,
            Search(contradictory=True),
            "for x and y contradict each other",
            "Check a and the equations. One",
        ),
        (
            ONE,
            Search(undefined="so"),
            "x cannot be worked out from x + x = a: so.",
            "Check a and the equations.",
        ),
        (ONE, Search(method="polynomial"), "it has no real root.", "Check a and the equation."),
        (
            ONE,
            Search(method="linear"),
            "No value of x was found that satisfies x + x = a.",
            "Check a and the",
        ),
        (ONE, Search(jumps=[1, 2]), "jump past each other at x = 1.000.", "Check a and the equation."),
    ],
)
def test_each_outcome_of_a_search_has_its_cause_and_its_mend(steps, search, cause, mend):
    explainer, loop = explained(steps)
    [problem] = explainer.no_root(loop, search, []).problems
    assert cause in problem.cause and problem.mend.startswith(mend)
    assert "close range" not in problem.mend


def test_three_equations_and_three_rejected_roots_are_named_at_most():
    explainer, loop = explained(", ".join(f"w^w + x^x + y^y + z^z = {n}" for n in range(4)), "x: {above: 0}")
    roots = [(Root((n,) * 4, ()), "") for n in (1, 2)]
    none, rejected, several = (
        error.problems[0]
        for error in (
            explainer.no_root(loop, Search(), []),
            explainer.no_root(loop, Search(), ["A.", "B.", "C.", "D."]),
            explainer.several_roots(loop, Search(), roots),
        )
    )
    assert none.cause.startswith("No value of w, x, y and z was found") and none.cause.endswith("= 2.")
    assert none.mend.startswith("Check the range of w, x, y and z. A close range for each")
    assert rejected.cause.endswith("= 2 can be used. A. B. C.")
    assert "= 2 have several roots" in several.cause


@pytest.mark.parametrize(
    ("symbol", "root", "is_offered"),
    [
        ("integer: true", 2.5, True),
        ("integer: true", 3 - 2e-8, True),
        ("integer: true", 3 + 5e-9, False),
        ("integer: true, above: 3", 2.5, False),
        ("above: 0", 2.5, False),
    ],
)
def test_rounding_is_offered_only_for_an_integer_that_is_in_range_and_not_whole(symbol, root, is_offered):
    explainer, loop = explained(ONE, f"x: {{{symbol}}}")
    mend = explainer.no_root(loop, Search([Root((root,), ())]), ["No."]).problems[0].mend
    assert ("add the step x = ceil(x_exact)" in mend) is is_offered


@pytest.mark.parametrize(
    ("roots", "search", "ending", "offers_positive"),
    [
        ([-1, 0, 0.5], Search(), "x = 0.5000.", True),
        ([-1, -2], Search(), "x = -2.000; x = -1.000.", False),
        ([-1, 1], Search(cut_short=True), "x = 1.000; and more.", False),
        ([-1, 1], Search(method="one_turn"), "x = 1.000; and the same in every turn.", False),
        ([-1, 1], Search(method="newton"), "x = 1.000.", True),
        (range(1, 9), Search(), "x = 8.000.", False),
        (range(1, 10), Search(), "x = 8.000; and more.", False),
        ([1, 1.0001], Search(), "x = 1.0000; x = 1.0001.", False),
        ([1, 1 + 2**-52], Search(), "x = 1.0000000000000002.", False),
    ],
)
def test_how_several_roots_are_listed(roots, search, ending, offers_positive):
    explainer, loop = explained(ONE)
    [problem] = explainer.several_roots(loop, search, [(Root((x,), ()), "") for x in roots]).problems
    assert problem.cause.startswith("x + x = a has several roots: ") and plain(problem.cause).endswith(ending)
    assert ("For the positive root" in problem.mend) is offers_positive


@pytest.mark.parametrize(
    ("step", "inputs", "place", "mend"),
    [
        ("y = ln(k - b - a)", "a: 1, b: 2", (2, "b"), "Check k, b and a."),
        ("y = ln(-k)", "", (1, ""), "Check k."),
        ("y = ln(-1)", "", (1, ""), "Check the formula."),
    ],
)
def test_a_fault_in_a_method_is_placed_at_the_nearest_typed_input(step, inputs, place, mend):
    method = f"symbols: {{k: {{default: 2}}}}\nsteps: [{step}, z = k]"
    problem = problem_of(f"method: m.yaml\ninputs: {{{inputs}}}\nfind: y", m=method)
    assert (problem.where.line, problem.symbol) == place
    assert problem.cause.startswith("y cannot be worked out") and problem.mend == mend
    assert ("Here" in problem.cause) == ("k" in step)


def test_eight_values_are_quoted_at_most_and_a_symbols_own_advice_comes_first():
    names = "abcdfghjk"
    text = f"inputs: {dict.fromkeys(names, 1)}\nsteps: [y = ln(-{'*'.join(names)})]"
    problem = problem_of(text)
    assert problem.cause.endswith("h = 1 and j = 1.") and problem.mend.endswith("h and j.")
    assert problem_of(text + "\nsymbols: {y: {if_unsolved: Try less.}}").mend == "Try less."
    explainer, loop = explained(ONE, "x: {if_unsolved: Try less.}")
    assert explainer.no_root(loop, Search(), []).problems[0].mend == "Try less.\nCheck a and the equation."


def test_a_fault_in_a_method_points_at_the_line_of_that_input_or_else_of_the_method():
    inputs = "inputs:\n  a: 1\n  b: 2\n  c: 3\nmethod: m.yaml\nfind: y"
    steps = ("ln(-a - b - c)", "ln(-c - b - a)", "ln(-1), z = a + b + c")
    assert [problem_of(inputs, m=f"steps: [y = {each}]").where.line for each in steps] == [2, 4, 5]


def test_a_constant_is_not_among_the_inputs_to_check():
    method = "symbols: {k: {constant: 2}}\nsteps: [y = ln(-a/k)]"
    assert problem_of("inputs: {a: 1}\nmethod: m.yaml\nfind: y", m=method).mend == "Check a."


def test_a_fault_of_several_equations_is_placed_at_the_first():
    model, plan = planned("inputs: {a: 3}\nsteps:\n- x^x + y^y = a\n- x^x - y^y = a")
    explainer, [loop] = Explainer(model, plan, model.givens), plan.blocks
    errors = explainer.no_root(loop, Search(), []), explainer.several_roots(loop, Search(), [])
    assert [error.problems[0].where.line for error in errors] == [3, 3]
    assert "such as x: {range" in errors[1].problems[0].mend


@pytest.mark.parametrize(
    ("is_principal", "which"),
    [(True, "the principal value"), (False, "the root in the turn nearest to zero")],
)
def test_a_root_that_repeats_says_which_it_is_and_how_to_take_another(is_principal, which):
    explainer, loop = explained("tan(x) = a")
    said = plain(explainer.repeating_root(loop, Root((1.0,), ()), is_principal))
    assert said.partition(" is ")[2] == (
        f"{which}. Other angles also satisfy tan(x) = a: to take one of those, give x a range under symbols."
    )


def test_the_unknown_that_tells_the_roots_apart_is_the_one_to_give_a_range():
    explainer, loop = explained("x^x + y^y = a, x^x - y^y = a")
    roots = [(Root((1.0, y), ()), "") for y in (-2.0, 2.0)]
    assert explainer.several_roots(loop, Search(), roots).problems[0].mend.endswith("write y: {above: 0}.")


def test_roots_that_read_alike_gain_digits_from_five_even_where_fewer_are_shown():
    explainer, loop = explained(ONE, "x: {digits: 2}")
    roots = [(Root((x,), ()), "") for x in (1.01, 1.02)]
    cause = plain(explainer.several_roots(loop, Search(), roots).problems[0].cause)
    assert cause.endswith("x = 1.0100; x = 1.0200.")
