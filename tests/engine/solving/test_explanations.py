"""Where a calc has no answer, the message says which kind of fault it is, with the values."""

import pytest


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
