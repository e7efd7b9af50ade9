"""A broken check quotes its values with enough digits for the reader to see that it is broken."""

import pytest


def message(calc, value, check):
    return calc(f"inputs: {{a: {value}, b: 3}}\nsteps: [u = a/b]\nchecks: [{check}]").checks[0].message


@pytest.mark.parametrize(
    ("value", "check", "quoted"),
    [
        ("3.7", "u <= 1", "1.233"),
        ("3.0013", "u <= 1", "1.0004"),
        ("3.00013", "u <= 1", "1.00004"),
        ("2.99987", "u >= 1", "0.99996"),
        ("3", "u < 1", "1.000"),
        ("3.00013", "{check: a/b <= 1, message: 'u is {u}.'}", "1.00004"),
        ("2.99987", "{check: a/b >= 1, message: 'u is {u}.'}", "0.99996"),
        ("3.00013", "{check: 0 < a/b <= 1, message: 'u is {u}.'}", "1.00004"),
        ("3.7", "{check: a/b <= 1, message: 'u is {u}.'}", "1.233"),
        ("3.00013", "{check: a <= 2, message: 'u is {u}.'}", "1.000"),
    ],
)
def test_no_more_digits_are_quoted_than_show_the_fault(calc, value, check, quoted):
    assert message(calc, value, check).endswith(f"u is {quoted}.")


@pytest.mark.parametrize(
    ("entry", "said"),
    [
        ("", "a ≤ b is not met: a is 6 and b is 3."),
        ("message: Too big", "Too big. a ≤ b is not met: a is 6 and b is 3."),
        ("description: Size!", "Size! a ≤ b is not met: a is 6 and b is 3."),
        ("message: '{a} is over {b}, {nothing}'", "6 is over 3, {nothing}"),
    ],
)
def test_a_message_that_quotes_nothing_is_followed_by_the_values(calc, entry, said):
    assert message(calc, 6, f"{{check: a <= b, {entry}}}") == said
