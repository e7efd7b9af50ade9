import pytest

from calcreport.engine.display import readable, spelt

TABLE = "tables: {t: {columns: [part, k], rows: [[A, 2], [B, 5]]}}\n"


@pytest.mark.parametrize(
    ("check", "substituted", "compared", "clearance"),
    [
        ("a < 3 m", "2 m < 3 m", None, "1.00 m"),
        ("2*a < 7 m", "2*2 m < 7 m", "4.000 m < 7 m", "3.00 m"),
        ("a > 0 m", "2 m > 0 m", None, "2.00 m"),
        ("a != 3 m", "2 m ≠ 3 m", None, None),
    ],
)
def test_a_check_shows_its_values_and_its_distance_from_the_limit(
    calc, check, substituted, compared, clearance
):
    (found,) = calc(f"inputs: {{a: 2 m}}\nchecks: [{check}]").checks
    assert (readable(found.substituted), found.compared and readable(found.compared)) == (
        substituted,
        compared,
    )
    assert (found.clearance and spelt(found.clearance), found.parts, found.scope) == (clearance, (), "")


def test_two_values_in_different_units_are_compared_in_one(calc):
    (found,) = calc("inputs: {a: 2 m, b: 900 mm}\nchecks: [a > b]").checks
    assert len({each.unit for each in found.substituted.operands}) == 1 and found.compared is None


def test_a_part_that_has_no_value_stays_as_it_is_written(calc):
    (found,) = calc("inputs: {a: 2}\nchecks: ['a > 0 or if(sqrt(-a) > 0, 1, 2) > 0']").checks
    assert readable(found.substituted) == "2 > 0 or if(sqrt(-2) > 0, 1, 2) > 0"


@pytest.mark.parametrize(("limit", "verdict", "row"), [(0, "met", "B"), (9, "not_applicable", "")])
def test_a_check_of_each_row_names_the_row_that_governs(calc, limit, verdict, row):
    steps = f"[{{each: t, steps: [m = 2*k, {{if: k > {limit}, then: [{{check: m < 20}}]}}]}}]"
    (found,) = calc(f"{TABLE}steps: {steps}").checks
    assert (found.scope, found.verdict, found.governing_row) == ("Each row of t", verdict, row)
    assert sorted(tuple(map(readable, part)) for part in found.parts) == [
        (f"t.{name}.k > {limit}", f"t.{name}.m < 20") for name in "AB"
    ]


@pytest.mark.parametrize(("check", "verdict"), [("a < 3", "met"), ("a > 3", "not_met")])
def test_a_check_in_a_branch_or_a_row_keeps_its_parts(calc, check, verdict):
    steps = f"[{{if: a > 0, then: [{{check: {check}}}]}}, {{each: t, steps: [m = a*k], checks: [{check}]}}]"
    branch, rows = calc(f"{TABLE}inputs: {{a: 2}}\nsteps: {steps}").checks
    assert [tuple(map(readable, part)) for part in branch.parts] == [("a > 0", check)]
    assert ([part[0] for part in rows.parts], rows.verdict, rows.governing_row) == (
        [None, None],
        verdict,
        "A",
    )
