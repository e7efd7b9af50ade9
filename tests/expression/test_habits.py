import pytest

from calcreport import CalcError
from calcreport.expression import parse_condition, parse_relation
from calcreport.expression.habits import mend_of_step, rewritten


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("a =< b && c => d || e", "a <= b and c >= d or e"), ("a AND b OR c", "a and b or c"),
        ("|a - b|", "abs(a - b)"), ("√(a + b)*√2", "sqrt(a + b)*sqrt(2)"), ("a x b", "a*b"),
        ("a*[b + c]/{d}", "a*(b + c)/(d)"), ("SQRT(a) + Ln(b) + F(c)", "sqrt(a) + ln(b) + F(c)"),
        ("POWER(a + 1, 2)", "(a + 1)^(2)"), ("sin^-1(a) + arctan(b)", "asin(a) + atan(b)"),
        ("cos²(a)", "cos(a)²"), ("2(a + b)³", "2*(a + b)³"), ("2 (a + b)(c + d)e", "2*(a + b)*(c + d)*e"),
        ("max(a ; b)", "max(a, b)"),
        ("y = a*b = 12.5 kN", "y = a*b"),
    ],
)  # fmt: skip
def test_a_habit_is_put_in_our_notation(typed, meant):
    assert rewritten(typed) == meant


@pytest.mark.parametrize("typed", ["a/2(b + c)", "a^2(b)", "max(1,5; 2)", "AND(a, b)", "2 [m]", "x2(a)"])
def test_what_could_be_meant_in_two_ways_is_left(typed):
    assert rewritten(typed) == typed


@pytest.mark.parametrize(
    ("typed", "mend"),
    [
        (" = a*b ", "A step starts with the symbol that it works out. Did you mean `result = a*b`?"),
        ("F = m*a [kN]", "To set its unit, delete [kN], and write `F: {unit: kN}` under symbols."),
        ("A = d^2 [mm2]", "To set its unit, delete [mm2], and write `A: {unit: mm2}` under symbols."),
        ("F = m*9.81 [m/s2]", ""),
        ("F = m*a", ""),
    ],
)
def test_a_step_with_no_symbol_or_with_its_results_unit(typed, mend):
    assert mend_of_step(typed) == mend


def mend_of(parse, text):
    with pytest.raises(CalcError) as raised:
        parse(text)
    return raised.value.problems[0].mend


def test_a_rewrite_is_offered_only_where_it_can_be_read():
    assert mend_of(parse_relation, "y = |a|") == "Did you mean `y = abs(a)`?"
    assert mend_of(parse_relation, "y = 2(a)") == "Did you mean `y = 2*(a)`?"
    assert mend_of(parse_condition, "a =< b") == "Did you mean `a <= b`?"
    assert mend_of(parse_relation, "y = |a| +") == ""
    assert mend_of(parse_relation, "y = a b").startswith("Write * to multiply")
    assert mend_of(parse_relation, "F = m*a [kN]").startswith("To set its unit")


@pytest.mark.parametrize(("length", "is_offered"), [(300, True), (301, False)])
def test_a_long_formula_is_not_repeated_in_the_message(length, is_offered):
    assert bool(mend_of(parse_relation, f"y = |{'a' * (length - 6)}|")) is is_offered
