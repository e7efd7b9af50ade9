"""A formula that cannot be read is refused at the right place, with the mend that fits."""

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, parse_condition, parse_expression, parse_relation, to_text
from calcreport.expression.tree import Number, Product


@pytest.mark.parametrize(
    ("text", "cause", "mend"),
    [
        ("a +", "The formula ends where it needs a number or a symbol.", ""),
        ("(a", "The formula ends where it needs ).", ""),
        ("a)", "Found ) in place of the end of the formula.", ""),
        ("a * / b", "Found / in place of a number or a symbol.", ""),
        (
            "2,5*a",
            "Found , in place of the end of the formula.",
            "Numbers in a formula take a decimal point.",
        ),
        ("a b", "An operator is missing before b.", "Write * to multiply."),
        ("(a)(b)", "An operator is missing before (.", "Write * to multiply."),
        ("a ? b", "'?' has no meaning in a formula.", ""),
        ("a*{b}", "'{' has no meaning in a formula.", "Use round brackets;"),
        ("1 + (a < b)", "A comparison stands where a number is needed.", "Use if("),
        ("if(a < b, a < b, 1)", "A comparison stands where a number is needed.", "Use if("),
        ("if(a < b, 1, 2*a, 2, 3)", "A comparison is needed here.", "For example"),
        ("if(a < b, 1, a > b, 2)", "This if has no value for when none of its conditions holds.", "End with"),
        ("sqrt(a, b)", "sqrt takes 1 in its brackets, not 2.", "Write sqrt(x)."),
        ("root(a)", "root takes 2 in its brackets, not 1.", "Write root(x, n)."),
        ("round(a, 1, 2)", "round takes 1 to 2 in its brackets, not 3.", "Write round("),
        ("PI()", "PI is not a function.", "Write pi, with no brackets."),
        ("pi(a)", "pi is not a function.", "To multiply, write pi*(...)."),
        ("a + 1/2 in", "1/2 in can be read in two ways.", "Write 1 [in]/2, or 1/(2 in)."),
        ("2 [m]^2", "It is unclear whether this power is of the unit or the quantity.", "Write (2 [m])^n"),
        ("1e-999", "1e-999 is too large or too small a number to hold.", ""),
        ("1e308 km", "1e308 km is too large a number to hold.", ""),
        ("max(1,000)", "A comma between digits could be part of a number, or could separate two.", "In a"),
    ],
)
def test_each_fault_has_its_own_words(text, cause, mend):
    with pytest.raises(CalcError) as raised:
        parse_expression(text)
    (problem,) = raised.value.problems
    assert problem.cause == cause
    assert problem.mend.startswith(mend) and bool(problem.mend) == bool(mend)


@pytest.mark.parametrize(
    ("parse", "text", "words"),
    [
        (parse_relation, "a + b", "it has no single = sign"),
        (parse_relation, "a <= b", "it has no single = sign"),
        (parse_relation, "a = b = c", "a second = sign"),
        (parse_condition, "a + b", "A comparison is needed"),
        (parse_condition, "2*a and b < 1", "A comparison is needed"),
        (parse_condition, "a b < 1", "An operator is missing"),
    ],
)
def test_an_equation_and_a_condition_are_not_taken_for_each_other(parse, text, words):
    with pytest.raises(CalcError, match=words):
        parse(text)


@pytest.mark.parametrize(
    ("text", "si"),
    [
        ("1/2.5 [m]", 0.4),
        ("1.0/2 [m]", 0.5),
        ("3*2 [m]", 6),
        ("2 cm**2/4", 5e-5),
        ("2 kg*cm**-1/4", 50),
        ("-10 °C", 263.15),
    ],
)
def test_what_is_near_such_a_fault_is_read(text, si):
    assert evaluate(parse_expression(text), {}) == pytest.approx(si)


def test_a_quotient_is_written_so_that_it_cannot_be_read_as_a_fraction_of_a_unit():
    quotient = Product((Number("1"), parse_expression("2 m")), ("/",))
    assert evaluate(parse_expression(to_text(quotient)), {}) == 0.5
