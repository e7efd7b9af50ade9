"""Symbols that are alike share the work of settling them. One that differs in anything must not."""

import pytest


def test_each_row_has_its_own_names_and_what_is_declared_of_it_alone(model_of):
    variables = model_of("""
        tables: {t: {columns: [item, "a [m]"], rows: [[p, 1], [q, 2], [r, 3]]}}
        symbols: {t.y: {description: Span, print_as: L}, t.q.y: {unit: ft, digits: 2}}
        steps: [{each: t, steps: [y = 2*a]}]
    """).variables
    p, q, r = (variables[f"t.{row}.y"] for row in "pqr")
    assert [(each.name, each.printed_name) for each in (p, r)] == [("t.p.y", "t.p.L"), ("t.r.y", "t.r.L")]
    assert variables["t.r.a"].printed_name == "t.r.a"
    assert [each.description for each in (p, q, r)] == ["Span"] * 3
    assert [each.digits for each in (p, q, r)] == [4, 2, 4]
    assert [each.unit and each.unit.text for each in (p, q, r)] == [None, "ft", None]


@pytest.mark.parametrize(
    ("first", "second", "fact"),
    [("1 m", "1 kg", "dimension"), ("2 bara", "2 psid", "kind"), ("0.5", "30 deg", "angle")],
)
def test_cells_that_differ_give_variables_that_differ(model_of, first, second, fact):
    variables = model_of(f"""
        tables: {{t: {{columns: [item, a, b], rows: [[p, {first}, {second}]]}}}}
        steps: [{{each: t, steps: [x = 2*a, y = 2*b]}}]
    """).variables
    assert getattr(variables["t.p.a"], fact) != getattr(variables["t.p.b"], fact)


def test_a_cell_of_text_is_unlike_one_of_a_plain_number(model_of):
    variables = model_of("""
        tables: {t: {columns: [item, a, b], rows: [[p, 1, steel]]}}
        steps: [{each: t, steps: ['y = a*if(b == "steel", 1, 2)']}]
    """).variables
    assert [variables[name].is_word for name in ("t.p.a", "t.p.b")] == [False, True]


def test_a_cell_is_a_difference_by_its_name_and_the_same_text_beside_it_is_not(model_of):
    givens = model_of("""
        tables: {t: {columns: [item, "T [degC]", "dT [degC]"], rows: [[p, 20, 20]]}}
        steps: [{each: t, steps: [T_out = T + dT]}]
    """).givens
    assert [givens[name].quantity.si for name in ("t.p.T", "t.p.dT")] == pytest.approx([293.15, 20])


def test_an_angle_is_followed_through_steps_that_are_typed_backwards(model_of):
    variables = model_of("inputs: {a: 30 deg}\nsteps: [e = 2*d, d = 2*c, c = 2*b, b = 2*a]").variables
    assert [variables[name].angle for name in "bcde"] == [1] * 4
