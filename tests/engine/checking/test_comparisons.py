import pytest


def compared(calc, ours, entry):
    record = calc(f"inputs: {{a: {ours}}}\nsteps: [y = a]\ncompare: {{y: {entry}}}")
    (result,) = record.comparisons
    assert [flag.id for flag in record.flags] == ([] if result.agrees else ["compare"])
    return result


@pytest.mark.parametrize(
    ("ours", "tolerance", "agrees"),
    [
        ("204 mm", "2 %", True),
        ("196 mm", "2 %", True),
        ("204.01 mm", "2 %", False),
        ("195.99 mm", "2 %", False),
        ("203 mm", "3 mm", True),
        ("196.9 mm", "3 mm", False),
    ],
)
def test_a_tolerance_holds_on_both_sides_up_to_its_very_end(calc, ours, tolerance, agrees):
    assert compared(calc, ours, f"{{value: 0.2 m, tolerance: {tolerance}}}").agrees is agrees


@pytest.mark.parametrize(("ours", "agrees"), [("2.504 m", True), ("2.496 m", True), ("2.52 m", False)])
def test_with_no_tolerance_the_last_typed_digit_decides(calc, ours, agrees):
    assert compared(calc, ours, "2.50 m").agrees is agrees


@pytest.mark.parametrize(("ours", "theirs"), [(206, 200), (194, 200), (-206, -200)])
def test_the_deviation_is_ours_less_theirs_in_their_unit(calc, ours, theirs):
    result = compared(calc, f"{ours / 1000} m", f"{{value: {theirs} mm, tolerance: 5 %}}")
    assert result.deviation == pytest.approx((ours - theirs) / 200)
    assert (float(result.difference.digits), result.difference.unit.text) == (ours - theirs, "mm")
    assert result.ours.digits == f"{ours}.0"


@pytest.mark.parametrize(
    ("ours", "theirs", "step"), [("21 °C", "20 °C, tolerance: 2 K", 1), ("1 m", "0 m, tolerance: 2 m", 1)]
)
def test_a_fraction_of_zero_or_of_a_celsius_value_is_not_given(calc, ours, theirs, step):
    result = compared(calc, ours, f"{{value: {theirs}}}")
    assert (result.deviation, result.difference.si) == (None, pytest.approx(step))


def test_the_rounding_of_a_conversion_is_no_difference(calc):
    assert compared(calc, "6 in", "152.4 mm").deviation == 0


@pytest.mark.parametrize(("theirs", "shown"), [("0.33", "0.3333"), ("0.333333", "0.333333")])
def test_ours_has_as_many_digits_as_theirs(calc, theirs, shown):
    assert compared(calc, "0.33333333333", theirs).ours.digits == shown


def test_a_disagreement_names_both_values_and_the_source(calc):
    entry = "{value: 3 m, tolerance: 1 %, source: book, level: fail}"
    record = calc(
        f"inputs: {{a: 2 m}}\nsteps: [y = a]\nreferences: {{book: A table.}}\ncompare: {{y: {entry}}}"
    )
    assert record.status == "fail"
    assert record.flags[0].message == "y is 2.000 m, against 3 m from A table: outside the tolerance of 1 %."


@pytest.mark.parametrize(
    ("ours", "theirs", "agrees"), [("2.504999 m", "2.50 m", True), ("2.5101 m", "2.50 m", False)]
)
def test_the_last_digit_is_named_as_the_tolerance(calc, ours, theirs, agrees):
    result = compared(calc, ours, theirs)
    assert result.agrees is agrees and result.tolerance.endswith(" m (its last digit)")


@pytest.mark.parametrize(("ours", "agrees"), [("3", True), ("3.0000000001", True), ("3.00000001", False)])
def test_only_rounding_error_may_pass_a_tolerance(calc, ours, agrees):
    assert compared(calc, ours, "{value: 2, tolerance: 1}").agrees is agrees


@pytest.mark.parametrize(
    ("ours", "theirs", "difference"),
    [
        ("1000000.00000001", "1000000", 0),
        ("1000000.00001", "1000000", 1e-5),
        ("1.00000000001e-6", "1e-6", 1e-17),
        ("2.1234", "2", 0.12),
    ],
)
def test_the_difference_has_two_digits_and_no_rounding_error(calc, ours, theirs, difference):
    assert compared(calc, ours, theirs).difference.si == difference


@pytest.mark.parametrize(
    ("theirs", "digits"), [("-0.00333333", 6), ("3.3333e-10", 5), ("0.333333333333333", 12)]
)
def test_only_significant_digits_are_matched_and_at_most_twelve(calc, theirs, digits):
    assert compared(calc, "0.3333333333333333", theirs).ours.digits == "0." + "3" * digits


@pytest.mark.parametrize(("theirs", "agrees"), [("mid", True), ("low", False), ("high", False)])
def test_a_text_agrees_only_with_the_same_text(calc, theirs, agrees):
    step = 'y = if(a < 1, "low", if(a < 3, "mid", "high"))'
    (result,) = calc(f"inputs: {{a: 2}}\nsteps: ['{step}']\ncompare: {{y: {theirs}}}").comparisons
    assert (result.ours.word, result.theirs.word, result.agrees) == ("mid", theirs, agrees)
    assert result.difference.word == ("none" if agrees else "another text")


def test_a_source_that_is_not_named_is_the_independent_value(calc):
    (flag,) = calc("inputs: {a: 2}\nsteps: [y = a]\ncompare: {y: 3.0}").flags
    assert "from the independent value:" in flag.message


@pytest.mark.parametrize(("ours", "theirs"), [("p", "q"), ("q", "p")])
def test_two_texts_disagree_either_way_round(calc, ours, theirs):
    (result,) = calc(f"""steps: ['y = "{ours}"']\ncompare: {{y: {theirs}}}""").comparisons
    assert (result.agrees, result.difference.word) == (False, "another text")
