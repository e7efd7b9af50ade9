"""Editing a formula into its other reading."""

import pytest

from calcreport.engine.checking.readings.doubts import as_typed, edited, leave_out, replaced_by
from calcreport.expression import parse_expression, to_text
from calcreport.expression.tree import Number, Symbol, walk


def each_x(formula, change):
    return {id(node): change for node in walk(formula) if node == Symbol("x")}


@pytest.mark.parametrize(
    ("formula", "left"),
    [
        ("a*x", "a"),
        ("x*a", "a"),
        ("x/a", "1/a"),
        ("x/a*b", "1/a*b"),
        ("a/x*b/c", "a*b/c"),
        ("a*x/b", "a/b"),
        ("x + a - b", "a - b"),
        ("x - a", "0 - a"),
        ("a - x + b - c", "a + b - c"),
        ("a*(x)^2", "a"),
        ("a*(x/x)", "a"),
        ("x*x", "1"),
        ("(a/x)^2", "a^2"),
        ("(a + x)*b", "a*b"),
        ("(a*b/x)^2", "(a*b)^2"),
        ("(a)*x*b", "(a)*b"),
        ("1*a*(1)^2", "1*a*(1)^2"),
    ],
)
def test_a_part_is_left_out_tidily(formula, left):
    node = parse_expression(formula)
    assert to_text(edited(node, [each_x(node, leave_out)])) == left


def test_an_edit_is_to_one_place_and_not_to_a_name():
    node = parse_expression("x*a + x")
    assert to_text(edited(node, [{id(node.operands[1]): replaced_by(Number("7"))}])) == "x*a + 7"


def test_every_set_of_edits_is_made():
    node = parse_expression("x*a + b")
    edits = iter([each_x(node, leave_out), {id(node.operands[1]): replaced_by(Number("7"))}])
    assert to_text(edited(node, edits)) == "a + 7"


def test_the_authors_function_is_written_out_only_where_it_is_edited(read):
    solved = read(
        "title: T\ninputs: {P: 5 barg, P_a: 2 bara, A: 2 m2}\nsteps: ['u(x) = x*A', 'y = u(P) + u(P_a)']"
    )
    (equation,) = solved.model.equations
    places = {id(node): replaced_by(Symbol("z")) for node in walk(*equation.roots) if node == Symbol("P")}
    assert as_typed(equation) == "y = u(P) + u(P_a)"
    assert as_typed(equation, places) == "y = z*A + u(P_a)"


def test_a_running_variable_is_read_as_its_limit_is(read):
    (mend,) = read("y = integral(x*A, x, P, P_2)").offered()
    assert mend == "y = integral(gauge(x)*A, x, P, P_2)"


def test_a_doubt_is_the_same_in_every_case_and_unlike_any_other(read):
    base = read("x = P*A; y = D/1000 + L*T/(1 K); P > 0 | eta: 80, eta_2: 70")
    keys = [doubt.key for doubt in base.doubts]
    assert len(set(keys)) == 6
    assert [doubt.key for doubt in base.case(P="8 barg", eta="60").doubts] == keys
