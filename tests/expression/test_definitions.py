import pytest

from calcreport import CalcError
from calcreport.expression.definitions import is_too_large, read_definition
from calcreport.expression.tree import Applied, Call, Negate, Symbol


def test_a_definition_keeps_the_place_of_its_formula():
    found = read_definition("M( x, a ) = a*x", ())
    assert (found.name, found.parameters, found.formula) == ("M", ("x", "a"), " " * 12 + "a*x")


@pytest.mark.parametrize(
    "text",
    ["y = 2", "sin(x) = 1", "g(x) = 1", "f(2) = 1", "f(a.b) = 1", "f(pi) = 1", "f(x) == 1", "2*f(x) = 1"],
)
def test_anything_else_is_an_equation(text):
    assert read_definition(text, {"g"}) is None


def test_two_arguments_of_one_name_are_refused_at_the_first():
    with pytest.raises(CalcError, match="Two arguments of fun have one name") as raised:
        read_definition("fun(x, x) = 1", ())
    assert raised.value.problems[0].offset == 4


def test_the_limits_of_size_and_depth():
    x = deep = Symbol("x")
    for _ in range(400):
        deep = Negate(deep)
    assert (is_too_large(deep), is_too_large(Negate(deep))) == (False, True)
    wide = (x,) * 4999
    assert (is_too_large(Call("max", wide)), is_too_large(Call("max", (*wide, x)))) == (False, True)
    assert is_too_large(Applied(x, "f", wide))
