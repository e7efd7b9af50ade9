"""Selecting the first row that passes."""

import random

import pytest

TABLE = """
tables:
  bars:
    columns: [name, "m [kg/m]", "A [mm2]", "r [mm]"]
    rows: [[heavy, 9, 900, 30], [light, 1, 100, 10], [flat, 3, 300, 5], [tube, 4, 250, 25]]
steps: [sigma = F/bar.A]
checks:
  - sigma <= 100 MPa
  - {check: L/bar.r <= 100, description: Slenderness}
  - {check: bar.A > 800 mm2, level: warn}
"""
SPEC = TABLE + "inputs: {bar: {select: bars, least: m}, F: 20 kN, L: 2 m}\n"


def test_each_lighter_row_is_shown_with_the_check_that_it_breaks_by_most(calc):
    selection = calc(SPEC.replace("L: 2 m", "L: 1.5 m")).selection
    assert (selection.winner.row, selection.passes) == ("tube", True)
    found = [(each.row, each.title, each.margin) for each in selection.rejected]
    assert found == [("light", "", pytest.approx(-1)), ("flat", "Slenderness", pytest.approx(-2))]


def test_every_case_counts_but_one_with_a_row_of_its_own(calc):
    record = calc(f"{SPEC}cases: {{lift: {{F: 30 kN}}, trial: {{bar: light}}}}")
    assert (record.choices["bar"].row, record.selection.rejected[-1].case) == ("heavy", "lift")
    assert [case.values["sigma"].si for case in record.cases] == pytest.approx([30e3 / 900e-6, 200e6])


def test_with_none_passing_the_calc_fails_and_shows_the_nearest(calc):
    record = calc(SPEC.replace("20 kN", "100 kN"))
    assert (record.status, record.choices["bar"].row) == ("fail", "heavy")
    assert "no_row_passes" in {flag.id for flag in record.flags}


def test_rows_are_tried_as_listed_without_least_and_a_setting_overrides(calc):
    assert calc(SPEC.replace(", least: m", "")).choices["bar"].row == "heavy"
    record = calc(SPEC, inputs={"bar": "flat"})
    assert (record.selection, record.choices["bar"].row, record.status) == (None, "flat", "fail")


def test_a_row_that_cannot_be_worked_is_not_passed_over_in_silence(calc, refused):
    for cell in ("'-'", "0"):
        record = calc(SPEC.replace("1, 100, 10", f"1, {cell}, 10"))
        assert record.choices["bar"].row == "tube"
        assert any(flag.id == "row_not_worked" and "light" in flag.message for flag in record.flags)
    assert "give F" in refused(SPEC.replace("F: 20 kN, ", ""))


@pytest.mark.parametrize("seed", range(5))
def test_two_selections_against_a_search_done_here(calc, seed):
    chance = random.Random(seed)
    first, second = (
        [(f"n{n}", w, chance.randint(1, 20)) for n, w in enumerate(chance.sample(range(99), 6))] for _ in "ab"
    )
    record = calc(f"""
        tables:
          A: {{columns: [name, w, c], rows: {[list(row) for row in first]}}}
          B: {{columns: [name, w, c], rows: {[list(row) for row in second]}}}
        inputs: {{a: {{select: A, least: w}}, b: {{select: B, least: w}}}}
        steps: [s = a.c + b.c]
        checks: [s >= 24]
    """)
    passing = [(x[1], y[1], x[0], y[0]) for x in first for y in second if x[2] + y[2] >= 24]
    assert (record.choices["a"].row, record.choices["b"].row) == min(passing)[2:]
