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
