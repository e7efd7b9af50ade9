"""A broken check quotes its values with enough digits for the reader to see that it is broken."""

import pytest

from calcreport.engine.display import Display
from calcreport.engine.solving.messages import rule_message
from tests.small_calcs import in_the_library, outcome_of, plain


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


def said(inputs, check, steps="z = 1", old=False, more=""):
    outcome = outcome_of(f"inputs: {{{inputs}}}\nsteps: [{steps}]\nchecks: [{check}]\n{more}", old)
    return plain(rule_message(outcome.model.rules[0], outcome.values, Display(outcome.model, outcome.givens)))


def test_six_values_are_quoted_at_most_and_none_where_there_are_none():
    names = "abcdfgh"
    assert said(", ".join(f"{n}: 1" for n in names), f"{'*'.join(names)} > 1").endswith("f is 1 and g is 1.")
    assert said("a: 1", "1 > 2") == "1 > 2 is not met."


@pytest.mark.parametrize(
    ("check", "old", "ending"),
    [
        ("a < 1 ft", False, "a is 2 m. 1 ft is 0.3048 m."),
        ("a < 1 yd", False, "a is 2 m. 1 yd is 0.9144 m."),
        ("a < 1 ft", True, "a is 2 m."),
        ("a < 1 m", False, "a is 2 m."),
        ("0 < a < b < 9 m", False, "a is 2 m and b is 0.5 m."),
        ("a < b", True, "a is 2 m and b is 500 mm."),
    ],
)
def test_a_limit_in_another_unit_is_converted_from_release_1_1(check, old, ending):
    assert said("a: 2 m, b: 500 mm", check, old=old).endswith(f"is not met: {ending}")


def test_an_authors_own_message_keeps_the_limit_as_typed():
    assert said("a: 2 m", "{check: a < 1 ft, message: '{a} is over 1 ft.'}") == "2 m is over 1 ft."


def test_a_typed_value_keeps_its_digits_beside_one_that_needs_more():
    assert said("a: 3.00013, b: 1", "u <= b", "u = a/3").endswith("u is 1.00004 and b is 1.")


@pytest.mark.parametrize(
    ("a", "check", "quoted"),
    [
        ("3.0000000003", "a/3 <= 1", "1.0000000001"),
        ("3.0013", "1 >= a/3", "1.0004"),
        ("3", "a/3 < 1", "1.000"),
    ],
)
def test_a_symbol_that_equals_a_side_gains_digits_as_that_side_would(a, check, quoted):
    assert said(f"a: {a}", f"{{check: {check}, message: '{{u}}'}}", "u = a/3") == quoted


def test_a_message_may_quote_a_label_a_cell_and_a_symbol_with_no_value():
    more = "tables: {t: {columns: [name, 'w [m]', 'h [m]'], rows: [[p, 1, 2], [q, 3, 4]]}}"
    check = "{check: a > 9, message: '{t.q.h}, {t.p.h}, {t.q.none}, {y}'}"
    assert said("a: 1", check, "z = t.p.w, {if: a > 2, then: [y = a]}", more=more) == (
        "4 m, 2 m, {t.q.none}, (not assessed)"
    )


@pytest.mark.parametrize(
    ("typed", "shown"),
    [
        ("1,000 ft or 1000 ft.", "304.8 m or 304.8 m."),
        ("21000 ft, 0.1000 ft or 1000 ft/s.", "21000 ft, 0.1000 ft or 1000 ft/s."),
    ],
)
def test_the_librarys_message_gives_its_limit_in_the_unit_of_the_value(monkeypatch, typed, shown):
    in_the_library(monkeypatch)
    method = f"steps: [z = 1]\nchecks: [{{check: 0 < a < 1000 ft, message: '{{a}} is over {typed}'}}]"
    outcome = outcome_of("method: lib.yaml\ninputs: {a: 400 m}", lib=method)
    message = rule_message(outcome.model.rules[0], outcome.values, Display(outcome.model, outcome.givens))
    assert plain(message) == f"400 m is over {shown}"


@pytest.mark.parametrize(
    ("inputs", "check", "expected"),
    [
        # Nothing is converted, so each value keeps the digits that the whole check needs.
        ("a: 3.00013 m", "u <= 1 m or u > 5 m", "u is 1.00004 m."),
        ("a: 3.00013 m, b: 1000 mm", "u <= b", "u is 1.00004 m and b is 1 m."),
        ("a: 3000.13 mm, b: 1 m", "u <= b", "u is 1000.04 mm and b is 1000 mm."),
    ],
)
def test_a_value_is_converted_to_the_unit_of_the_result(inputs, check, expected):
    assert said(inputs, check, "u = a/3").endswith(f"is not met: {expected}")


def test_a_message_may_quote_any_cell_of_a_chosen_row():
    more = "tables: {t: {columns: [name, 'w [m]', 'h [m]'], rows: [[p, 1, 2], [q, 3, 4]]}}"
    check = "{check: a > 9, message: '{c.h}, {c.none}, {t.none.h}'}"
    assert said("a: 1, c: {row: q, of: t}", check, "z = c.w", more=more) == "4 m, {c.none}, {t.none.h}"


def test_a_check_that_is_met_needs_no_more_digits():
    assert said("a: 1", "{check: u < 1, message: '{u} is low'}", "u = a/3") == "0.3333 is low"
