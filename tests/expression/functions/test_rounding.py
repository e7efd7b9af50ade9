import pytest

from calcreport.expression import evaluate
from calcreport.expression.arithmetic import Undefined
from calcreport.expression.functions import FUNCTIONS
from calcreport.expression.weights import ABSOLUTE, DIFFERENCE, EITHER
from calcreport.units.model import DIMENSIONLESS, LENGTH, TEMPERATURE
from tests.expression.functions.routes import dimension, in_sympy, refusal_of, rewritten, slopes, value


@pytest.mark.parametrize(
    ("text", "x", "expected"),
    [
        ("floor(x)", 2.7, 2), ("floor(x)", -2.2, -3), ("ceil(x)", 2.2, 3), ("ceil(x)", -2.7, -2),
        ("floor(x, 3)", 17.5, 15), ("floor(x, 3)", -7, -9), ("floor(x, 0.25)", 1.4, 1.25),
        ("ceil(x, 3)", 13, 15), ("ceil(x, 3)", -7, -6), ("ceil(x, 0.25)", 1.3, 1.5), ("ceil(x, 3)", 12, 12),
        ("round(x)", 2.49, 2), ("round(x)", 2.5, 3), ("round(x)", -2.5, -3), ("round(x)", -7.4, -7),
        ("round(x)", 0.3, 0), ("round(x, 2)", 3.14159, 3.14), ("round(x, 2)", -0.375, -0.38),
        ("round(x, 3)", 2.71828, 2.718), ("round(x, -2)", 1250, 1300), ("round(x, -1)", 1234, 1230),
        ("mod(x, 3)", 17.5, 2.5), ("mod(x, 3)", -7, 2), ("mod(x, -3)", 7, -2), ("mod(x, 3)", 15, 0),
        ("mod(x, 5)", 0.5, 0.5),
    ],
)  # fmt: skip
def test_values_worked_by_hand(text, x, expected):
    assert value(text, x=x) == expected
    assert in_sympy(text, x=x) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "expected"),
    [("floor(17.5, 3)", 15), ("ceil(13, 3)", 15), ("ceil(8.2, 0.5)", 8.5), ("mod(-7, 3)", 2)],
)
def test_the_formula_for_a_spreadsheet_has_the_same_value(text, expected):
    assert evaluate(rewritten(text), {}) == expected


@pytest.mark.parametrize(
    ("text", "start", "has_places"),
    [("floor(x)", "INT(", False), ("ceil(x)", "(-INT(", False), ("round(x)", "ROUND(", False),
     ("round(x, 2)", "IF(", True)],
)  # fmt: skip
def test_a_spreadsheet_rounds_to_a_whole_number_itself(text, start, has_places):
    pattern = rewritten(text)
    assert (pattern.startswith(start), "{1}" in pattern) == (True, has_places)


@pytest.mark.parametrize(
    ("whole", "within", "beyond"),
    [(3, 2.9e-11, 3.1e-11), (-40, 3.9e-10, 4.1e-10), (10**7, 0.9e-6, 1.1e-6), (-(10**7), 0.9e-6, 1.1e-6)],
)
def test_only_the_rounding_of_floats_is_overlooked(whole, within, beyond):
    assert [value("floor(x)", x=whole - miss) for miss in (within, beyond)] == [whole, whole - 1]
    assert [value("ceil(x)", x=whole + miss) for miss in (within, beyond)] == [whole, whole + 1]
    assert value("mod(x, 1)", x=whole - within) == 0
    assert value("mod(x, 1)", x=whole - beyond) == pytest.approx(1 - beyond, abs=1e-8)


@pytest.mark.parametrize("times", range(1, 13))
def test_a_whole_number_of_tenths_leaves_nothing_over(times):
    assert value("mod(x, 0.1)", x=times / 10) == 0
    assert value("floor(x, 0.1)", x=times / 10) == value("ceil(x, 0.1)", x=times / 10) == times * 0.1


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("floor(5, 0)", "step that is not above zero"), ("ceil(5, -0.5)", "step that is not above zero"),
        ("round(5, 1.5)", "not whole"), ("round(5, -1.5)", "not whole"), ("mod(5, 0)", "divides by zero"),
    ],
)  # fmt: skip
def test_why_there_is_no_value(text, words):
    with pytest.raises(Undefined, match=words):
        value(text)


@pytest.mark.parametrize(
    ("text", "by_x", "by_s"),
    [
        # 37.3 holds five steps of 7, and part of a sixth.
        ("floor(x, 2*s)", 0, 5 * 2), ("ceil(x, 2*s)", 0, 6 * 2), ("floor(x) + s", 0, 1),
        ("round(x) + s", 0, 1), ("mod(x, 2*s)", 1, -5 * 2), ("mod(3*x, 2*s)", 3, -15 * 2),
    ],
)  # fmt: skip
def test_slopes_between_the_jumps(text, by_x, by_s):
    assert slopes(text, x=37.3, s=3.5) == pytest.approx([by_x, by_s])


@pytest.mark.parametrize("step", [(), (0.1,), (0.3,), (7.0,)])
@pytest.mark.parametrize(("name", "shift"), [("floor", 0), ("ceil", 1), ("mod", 0)])
def test_each_step_is_a_piece_of_its_own(name, shift, step):
    entry, step = FUNCTIONS[name], step or ((1.0,) if name == "mod" else ())
    for count in range(-30, 30):
        for part in (0.2, 0.8):
            x = (count + part) * (step[0] if step else 1)
            assert entry.piece(entry.value(x, *step), x, *step) == count + shift


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("floor(2.5)", DIMENSIONLESS), ("round(2.5, 1)", DIMENSIONLESS), ("ceil(3 m, 2 mm)", LENGTH),
        ("mod(3 m, (2 mm))", LENGTH), ("floor(25 °C, 2 K)", TEMPERATURE), ("ceil(3 m, 2*(1 mm))", LENGTH),
    ],
)  # fmt: skip
def test_the_result_is_like_its_step(text, expected):
    assert dimension(text) == expected


@pytest.mark.parametrize(
    ("text", "cause", "mend"),
    [
        ("floor(3 m)", "The argument of floor must be a plain number", "floor(d, 1 mm)"),
        ("round(3 m)", "The argument of round must be a plain number", "round(d/(1 mm))*1 mm"),
        ("round(3, 2 m)", "The argument of round must be a plain number", "round(d/(1 mm))*1 mm"),
        ("ceil(3 m, 2)", "ceil is given unlike quantities", "Write the unit after 2"),
        ("mod(300 K, (5 °C))", "The step of mod is a difference, but °C is for points", "Write it in K"),
    ],
)
def test_a_wrong_dimension_is_refused(text, cause, mend):
    said = refusal_of(text)
    assert said[0].startswith(cause) and mend in said[1]


@pytest.mark.parametrize("name", ["floor", "ceil"])
def test_only_a_multiple_of_a_step_keeps_its_angle_and_its_kind(name):
    entry = FUNCTIONS[name]
    assert [entry.angle(iter(each)) for each in ([1], [1, 1], [0, -1], [0, 0])] == [0, 1, -1, 0]
    assert entry.weights(iter([ABSOLUTE, DIFFERENCE])) == ABSOLUTE
    assert entry.weights(iter([ABSOLUTE])) == EITHER
