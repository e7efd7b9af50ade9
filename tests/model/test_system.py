import math

import pytest

from calcreport.expression import parse_expression
from calcreport.model.system import Bound, Range, Variable
from calcreport.units.model import DIMENSIONLESS, LENGTH


@pytest.mark.parametrize(
    ("value", "in_closed", "in_open"),
    [
        (3, True, True), (2, True, False), (5, True, False), (2 - 1e-12, True, False),
        (5 + 1e-11, True, False),
        (2 - 1e-10, False, False), (5 + 1e-10, False, False), (math.nan, False, False),
    ],
)  # fmt: skip
def test_a_range_allows_for_rounding_at_a_closed_end(value, in_closed, in_open):
    assert (value in Range(Bound(2), Bound(5))) is in_closed
    assert (value in Range(Bound(2, "", False), Bound(5, "", False))) is in_open


def test_no_range_holds_infinity():
    assert [value in Range() for value in (-math.inf, -1e308, 1e308, math.inf)] == [False, True, True, False]


def test_a_range_in_words():
    assert str(Range()) == "any value"
    assert str(Range(Bound(2, "2 m"), Bound(5, "5 m", False))) == "at least 2 m and below 5 m"
    assert str(Range(Bound(2, "2 m", False))) == "above 2 m"
    assert str(Range(high=Bound(5, "5 m"))) == "at most 5 m"


def test_only_a_first_power_of_angle_expects_an_angle():
    plain = Variable("x", "x")
    assert [Variable("x", "x", angle=n).expectation == plain.expectation for n in (-1, 0, 1, 2)] == [
        True,
        True,
        False,
        True,
    ]


BRANCHED = """
inputs: {x: 2 m, k: 3}
steps:
  - if: x > 1 m
    then: [y = 2*x]
    else: [y = w*k, w = 3*x, {if: k > 1, then: [v = x]}]
  - z = y + x
"""


def test_a_branch_that_is_not_taken_leaves_its_own_results_absent(model_of):
    open_model = model_of(BRANCHED)
    [fork] = open_model.undecided
    assert (len(open_model.every_fork), open_model.absent) == (2, {"y", "w", "v"})
    taken = model_of(BRANCHED, verdicts={fork.key: True})
    assert (taken.undecided, taken.absent, taken.idle_names) == ([], {"w", "v"}, {*"ywkxv"})
    assert [each.subject for each in taken.idle_equations] == ["y", "w", "v"]
    other = model_of(BRANCHED, verdicts={fork.key: False})
    assert ([each.holds for each in other.forks], other.absent) == ([False, None], {"v"})


def test_each_row_knows_the_one_before(model_of):
    model = model_of("""
        tables:
          t: {columns: [n, a], rows: [[p, 1], [q, 2], [r, 3], [s, 4], [u, 5]]}
          idle: {columns: [n, a], rows: [[p, 1]]}
        steps: [{each: t, steps: [y = 2*a], checks: [y > 0]}, z = sum(idle.a)]
        checks: [z > 0]
    """)
    before = ["t.start.", "t.p.", "t.q.", "t.r.", "t.s."]
    assert model.previous_rows == dict(zip((f"t.{row}." for row in "pqrsu"), before, strict=True))
    assert [rows.name for rows in model.tables] == ["t", "idle"]
    for statements in (model.equations, model.rules):
        *in_rows, outside = statements
        assert len({each.shape for each in in_rows}) == 1 and in_rows[0].shape and outside.shape is None
    assert len({rule.identity for rule in model.rules}) == 2


def test_a_dimension_that_changes_with_a_power_counts_as_none(model_of):
    model = model_of("inputs: {L: 2 m, k: 3}\nsteps: [y = L*k]")
    fixed, changing = parse_expression("L*k"), parse_expression("L^k")
    assert (model.dimension_of(fixed), model.dimension_of(changing)) == (LENGTH, DIMENSIONLESS)
    assert model.fixed_dimension_of(changing) is None


def test_the_texts_that_steps_can_give(model_of):
    model = model_of("""
        inputs: {x: 2, kind: round}
        steps: ['c = if(x > 1, "big", "small")', 'y = if(kind == "round", 1, 2)', 2*z = x]
    """)
    assert {text.word for text in model.texts.values()} == {"big", "small"}
