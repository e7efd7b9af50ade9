"""What a solved calc says about each part of a formula."""

import math
from dataclasses import replace
from fractions import Fraction

import pytest

from calcreport.engine.checking.readings.typed import is_authors, name_of, scope_of
from calcreport.expression import parse_expression as parsed
from calcreport.expression.tree import Symbol
from calcreport.units import NO_CONVENTIONS, read_unit
from calcreport.units.model import DIMENSIONLESS, LENGTH, PRESSURE

TABLE = "tables: {s: {columns: [x, 'rise [K]', 'z [mm]'], rows: [[0, 1, 5], [2, 3, 9]]}}"


def test_a_unit_is_as_typed_and_else_as_shown(read):
    typed = read("y = 2*D; z = D -> ft").typed
    nodes = [parsed(text) for text in ("D", "z", "3 in", "3", "y", "2*D")]
    assert [(unit := typed.unit(node)) and unit.text for node in nodes] == ["mm", "ft", "in", "", None, None]
    assert [typed.unit_as_read(node).text for node in nodes] == ["mm", "ft", "in", "", "mm", "mm"]
    assert [typed.is_given(node) for node in nodes] == [True, False, True, True, False, False]


def test_a_column_is_read_as_a_symbol_is(read):
    solved = read(f"y = interpolate(s.rise, c) |  | {TABLE}")
    typed, column = solved.typed, solved.sites[0].sides[1]
    assert (typed.unit(column).text, name_of(column), typed.is_given(column)) == ("K", "s.rise", True)
    assert (typed.is_named(column, "rise"), typed.is_named(column, "ris")) == (True, False)


def test_dimensions(read):
    solved = read("y = c*D^2*sqrt(L)/dP^(1/3)*k^c")
    typed, top = solved.typed, solved.sites[0].terms[0]
    nodes = [parsed(text) for text in ("dP", "2 m", "2*L + D", "2*L + 2*D", "D/L")]
    assert list(map(typed.dimension, nodes)) == [PRESSURE, LENGTH, LENGTH, LENGTH, DIMENSIONLESS]
    c, diameter, *_ = top.side(1)
    assert [name_of(each.node) for each in typed.quantities_beside(diameter, top)] == ["L", "dP"]
    product = typed.dimension_of_product(typed.quantities_beside(c, top))
    assert product == LENGTH ** Fraction(5, 2) / PRESSURE ** Fraction(1, 3)


def test_each_question_about_a_symbols_value_is_counted(read):
    typed = read("y = D*c | c: 0.70").typed
    assert (typed.value(parsed("2 km")), typed.digits(parsed("2.50 km")), typed.values_asked) == (
        2000,
        "2.50",
        0,
    )
    assert (typed.value(parsed("y")), typed.values_asked) == (pytest.approx(0.14), 1)
    assert (typed.digits(parsed("c")), typed.values_asked) == ("0.70", 2)
    assert math.isnan(typed.value(parsed("sqrt(-c)"))) and typed.values_asked == 3
    assert typed.is_between(parsed("c"), 0, 1)
    assert (typed.values_asked, typed.limits_asked) == (3, [("c", 0, 1)])


@pytest.mark.parametrize("formula", ["x", "1*x"])
def test_a_value_at_a_limit_is_not_between(read, formula):
    typed, limits = read("y = x | x: 2").typed, [(1, 3), (2, 3), (1, 2), (3, 4), (0, 1)]
    assert [each for each in limits if typed.is_between(parsed(formula), *each)] == [(1, 3)]


@pytest.mark.parametrize(
    ("node", "name", "description", "expected"),
    [
        ("r_o", "r_.", "", True),
        ("r_o", "r", "", False),
        ("r_o", "x", "radius", True),
        ("r_o", "x", "depth", False),
        ("2*r_o", ".*", "radius", False),
    ],
)
def test_a_name_matches_whole_and_a_description_in_part(read, node, name, description, expected):
    typed = read("y = r_o | r_o: {value: 2 m, description: Outer Radius}").typed
    assert typed.is_named(parsed(node), name, description) is expected


@pytest.mark.parametrize(
    ("node", "unit", "shown"),
    [
        ("D", "mm", "200 mm"),
        ("D", "m", "0.2000 m"),
        ("y", "mm", "400.0 mm"),
        ("2.5 m", "m", "2.5 m"),
        ("2.5 m", "cm", "250.0 cm"),
        ("T", "K", "323.15 K"),
    ],
)
def test_a_value_keeps_its_digits_only_in_its_own_unit(read, node, unit, shown):
    assert read("y = 2*D; z = T").typed.shown(parsed(node), read_unit(unit, NO_CONVENTIONS)) == shown


PART = {
    "part.yaml": "symbols: {p: {unit: bar, kind: absolute}, e: {unit: bar, kind: difference}}\n"
    "steps: [F = (p + e)*A]"
}
USE = """title: T
inputs: {P: {value: 5 barg, kind: absolute}, A: 2 m2}
steps: [{use: part.yaml, as: lid, share: A, with: {p: P, e: 1 bar}}]
"""


def test_a_parts_kind_speaks_for_its_own_formulas_and_the_specs_for_all(read):
    solved = read(USE, PART)
    declared, (spec, lid) = solved.typed.declared, solved.model.scopes
    assert (declared.absolute(spec), declared.absolute(lid)) == ({"P"}, {"P", "lid.p"})
    for scope in (spec, lid):
        assert {n for n in solved.model.variables if declared.is_absolute(n, scope)} == declared.absolute(
            scope
        )
    assert solved.typed.is_named(Symbol("lid.F"), "F")


def test_a_value_that_is_handed_to_a_part_is_written_in_its_caller(read):
    model = read(USE, PART).model
    in_spec = {each.subject: scope_of(each).is_spec for each in model.equations}
    assert (in_spec["lid.p"], in_spec["lid.F"]) == (True, False)
    assert all(map(is_authors, model.equations))


def test_a_unit_that_one_row_asks_for_is_known(read):
    table = "tables: {s: {columns: [name, 'x [m]'], rows: [[a, 1]]}}"
    solved = read(f"title: T\n{table}\nsteps: [{{each: s, steps: [{{equation: y = x, unit: ft}}, z = x]}}]")
    assert {name: unit.text for name, unit in solved.typed.declared.units.items()} == {"s.a.y": "ft"}


def test_a_kind_in_a_parts_row_or_around_it_speaks_for_that_row(read):
    part = (
        "tables: {t: {columns: [a], rows: [[1]]}}\nsymbols: {p: {kind: absolute}}\n"
        "steps: [{each: t, steps: [{equation: q = a*p, kind: absolute}]}]"
    )
    solved = read("title: T\nmethod: rows.yaml\ninputs: {p: 2 bara}", {"rows.yaml": part})
    found = [solved.typed.declared.absolute(scope) for scope in solved.model.scopes]
    assert found == [set(), {"p"}, {"p", "t.row1.q"}]


def test_typed_digits_are_kept_in_any_copy_of_their_unit(read):
    typed, unit = read("y = 2*D").typed, replace(read_unit("mm", NO_CONVENTIONS))
    assert [typed.shown(parsed(text), unit) for text in ("D", "2.5 mm")] == ["200 mm", "2.5 mm"]
