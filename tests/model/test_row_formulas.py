from dataclasses import replace

import pytest

from calcreport.expression import parse_relation
from calcreport.expression.shapes import shape_of
from calcreport.expression.tree import Relation, Symbol, symbol_names
from calcreport.model.row_formulas import row_copy

SPEC = """
    inputs: {k: 2}
    tables:
      t: {columns: [item, a, b], rows: [[p, 1, 4], [q, 2, 5], [r, 3, 6]]}
      curve: {columns: [u, w], rows: [[0, 1], [9, 3]]}
    steps:
      - twice(c, unused) = 2*c
      - {each: t, steps: ["%s"], checks: ["0 < y < a + k"], start: {y: 1}}
"""
COPIED = [
    "y = pi*a^2/4 - b + k",
    "y = -(a + 1)^(b/k)",
    "y = previous.y + a",
    "y = max(a, b) + if(a > 1, k, b)",
    "y = interpolate(curve.w, a)",
    "y = integral(z*a, z, 0, b)",
    "y = twice(a, b)",
    "y = a + y/k",
    "y*a = b",
]
SPREAD = ["y = a/sum(t.a)", "y = a/count(t)", "y = twice(a, sum(t.b))", "y = twice(max(t.a*k), b)"]


def in_rows(model):
    return [each for each in model.equations if each.section.scope.row]


@pytest.mark.parametrize("formula", [*COPIED, *SPREAD, "y = a + t.q.a"])
def test_each_copy_is_what_reading_the_formula_afresh_in_its_row_gives(model_of, formula):
    model = model_of(SPEC % formula)
    assert len(in_rows(model)) == len(model.rules) == 3
    for each in in_rows(model):
        scope = each.section.scope
        afresh = scope.relation(scope.file.steps[0].equation)
        assert each.relation == afresh
        assert each.symbols == symbol_names(afresh.left, afresh.right)
        assert each.shape == shape_of(*each.roots)
        assert each.is_explicit == (formula not in ("y = a + y/k", "y*a = b"))
    for rule in model.rules:
        assert rule.condition == rule.scope.condition(rule.scope.file.checks[0].check)
        assert rule.symbols == (f"{rule.scope.prefix}y", f"{rule.scope.prefix}a", "k")
        assert rule.shape == shape_of(rule.condition) and rule.shape is model.rules[0].shape


@pytest.mark.parametrize("formula", [*COPIED, *SPREAD])
def test_only_a_formula_that_keeps_its_form_is_copied(model_of, formula):
    first, _, last = in_rows(model_of(SPEC % formula))
    assert (first.shape is last.shape) == (formula in COPIED)


def test_nothing_is_copied_outside_a_row(model_of):
    top = model_of("inputs: {a: 1}\nsteps: [y = 2*a]").spec_scope
    assert row_copy(top.file.steps[0].equation, top, parse_relation) is None


def test_a_row_in_which_two_names_are_one_symbol_is_unlike_the_others(model_of):
    p, q, r = in_rows(model_of(SPEC % "y = a + t.q.a"))
    assert p.shape == r.shape != q.shape
    assert q.symbols == ("t.q.y", "t.q.a")


def test_a_copy_that_is_given_another_formula_forgets_what_it_shared(model_of):
    copy = in_rows(model_of(SPEC % "y = a*b"))[1]
    changed = replace(copy, relation=Relation(Symbol("k"), Symbol("k")))
    assert (changed.symbols, changed.subject, changed.is_explicit) == (("k",), "k", False)
    assert changed.shape != copy.shape
