import pytest

from calcreport.expression import evaluate, to_text
from calcreport.expression.functions import FUNCTIONS
from calcreport.expression.weights import ABSOLUTE, DIFFERENCE, negated
from calcreport.units.model import DIMENSIONLESS, LENGTH
from tests.expression.functions.routes import dimension, in_sympy, refusal_of, rewritten, slopes, value

STAIRS = "if(x < 1, 3*x, x < 2, 5*x, x < 4, 7*x, 11*x)"


@pytest.mark.parametrize(
    ("text", "x", "expected", "slope"),
    [
        ("abs(x)", -3, 3, -1), ("sign(x)", -0.5, -1, 0), ("sign(x)", 0.5, 1, 0), ("sign(x)", 0, 0, 0),
        ("min(9, 2*x, 5*x)", 2, 4, 2), ("min(9, 2*x, 5*x)", -2, -10, 5), ("min(9, 2*x, 5*x)", 7, 9, 0),
        ("max(9, 2*x, 5*x)", 2, 10, 5), ("max(9, 2*x, 5*x)", 1, 9, 0), ("sum(9, 2*x, 5*x)", 2, 23, 7),
        ("mean(9, 2*x, 5*x, 3)", 2, 6.5, 1.75), ("count(9, 2*x, 5*x)", 2, 3, 0),
        (STAIRS, 0.5, 1.5, 3), (STAIRS, 1.5, 7.5, 5), (STAIRS, 3, 21, 7), (STAIRS, 5, 55, 11),
    ],
)  # fmt: skip
def test_values_and_slopes_worked_by_hand(text, x, expected, slope):
    assert value(text, x=x) == in_sympy(text, x=x) == expected
    assert slopes(text, x=x) == [slope]


@pytest.mark.parametrize(
    ("verdicts", "expected"), [((1, 1, 1), 20), ((0, 1, 1), 30), ((0, 0, 1), 40), ((0, 0, 0), 50)]
)
def test_from_verdicts_if_takes_the_first_that_holds(verdicts, expected):
    first, second, third = verdicts
    assert FUNCTIONS["if"].value(first, 20, second, 30, third, 40, 50) == expected


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        # Of equal values, the first takes it all.
        ("min", [0, 0, 1, 0, 0]), ("max", [0, 1, 0, 0, 0]), ("sum", [1] * 5), ("mean", [0.2] * 5),
        ("count", [0] * 5),
    ],
)  # fmt: skip
def test_the_share_of_each_row_in_an_aggregate(name, expected):
    assert FUNCTIONS[name].shares([4.0, 9.0, 2.0, 9.0, 2.0]) == expected


def test_the_share_of_a_row_far_down_a_table():
    assert FUNCTIONS["max"].shares([float(row) for row in range(300)]) == [0] * 299 + [1]


@pytest.mark.parametrize(
    ("name", "alike"),
    [
        ("abs", [[(-5,), (-0.5,)], [(0,), (0.5,), (5,)]]),
        ("sign", [[(-5,), (-0.5,)], [(0,)], [(0.5,), (5,)]]),
        # Values that differ only by rounding must not cut a range into a thousand pieces.
        ("min", [[(1, 2, 3), (0.1 + 0.2, 0.3, 3)], [(5, 2, 3)], [(5, 4, 3)]]),
        ("max", [[(5, 2, 3), (0.3, 0.1 + 0.2, 0)], [(1, 4, 3)], [(1, 2, 3)]]),
    ],
)
def test_which_arguments_lie_on_one_smooth_piece(name, alike):
    entry = FUNCTIONS[name]
    pieces = [{entry.piece(entry.value(*each), *each) for each in group} for group in alike]
    assert all(len(each) == 1 for each in pieces) and len(set().union(*pieces)) == len(alike)


def test_a_spreadsheet_is_given_one_condition_at_a_time():
    assert rewritten("if(a < 1, b, c)") == "IF"
    assert to_text(rewritten("if(a < 1, b, a < 2, c, d)")) == "if(a < 1, b, if(a < 2, c, d))"


@pytest.mark.parametrize(("text", "expected"), [("mean(3, 2, 7, 2)", 3.5), ("count(3, 2, 7)", 3)])
def test_the_formula_for_a_spreadsheet_has_the_same_value(text, expected):
    assert evaluate(rewritten(text), {}) == expected


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sign(3 m)", DIMENSIONLESS), ("count(3 m, 2 kg)", DIMENSIONLESS), ("mean(3 m, 2 mm)", LENGTH),
        ("if(1 s < 2 s, 3 m, 1 kg < 2 kg, 4 m, 0)", LENGTH),
    ],
)  # fmt: skip
def test_the_dimension_of_the_result(text, expected):
    assert dimension(text) == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("sign(3 m + 2 kg)", "Unlike quantities are added"),
        ("if(1 s < 2 m, 3, 4)", "Unlike quantities are compared"),
        ("if(1 < 2, 3, 1 < 2, 4, 1 s < 2 m, 5, 6)", "Unlike quantities are compared"),
        ("if(1 < 2, 3 m, 1 < 2, 4 m, 5 kg)", "The branches of if differ"),
        ("if(1 < 2, 3 m, 1 < 2, 4 kg, 5 m)", "The branches of if differ"),
        ("max(3 m, 2 kg)", "max is given unlike quantities"),
    ],
)
def test_every_argument_is_checked(text, cause):
    assert refusal_of(text)[0].startswith(cause)


def test_the_size_of_a_value_is_of_its_kind():
    weights = FUNCTIONS["abs"].weights
    assert (weights([negated(ABSOLUTE)]), weights([DIFFERENCE])) == (ABSOLUTE, DIFFERENCE)
