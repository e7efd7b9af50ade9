"""A tree that has no brackets of its own is printed with those that it needs."""

import pytest

from calcreport.expression import parse_condition, parse_expression, to_text
from calcreport.expression.tree import Group, Number, Sum, map_children
from calcreport.expression.words import word


def bare(node):
    return bare(node.inner) if isinstance(node, Group) else map_children(node, bare)


@pytest.mark.parametrize(
    "text",
    [
        "a - (b - c)", "a/(b*c)", "(a + b)*c", "a + b*c", "-(a*b)", "-a^b", "(-a)^b", "a^b^c", "(a^b)^c",
        "a^(-b)",
        "a - (-b)", "-(-a)", "-a*b", "(2 [m])^2", "2^3", "1/(2 [in])", "1/(2 [in])*a", "1/2.5 [in]",
        "a/2 [in]",
        "1*2 [in]", "1/2", "1/a/2 [in]", "1 + 2 [in]", "1 - 2 [in]", "a*(-5 [degC])",
    ],
)  # fmt: skip
def test_a_formula(text):
    assert to_text(bare(parse_expression(text))) == text


@pytest.mark.parametrize(
    "text",
    [
        "(a < 1 or b < 1) and c < 1", "a < 1 or b < 1 and c < 1", "not (a < 1 and b < 1)",
        "not not a < -1", "1 < 2 [in]",
        "(a < 1 and b < 1) and not c + 1 < 1", "(a < 1 or b < 1) or c < 1",
    ],
)  # fmt: skip
def test_a_condition(text):
    assert to_text(bare(parse_condition(text))) == text


def test_a_text_takes_the_quotes_that_it_does_not_hold():
    assert [to_text(word(each)) for each in ("M20", '2" pipe')] == ['"M20"', "'2\" pipe'"]


def test_a_total_of_one_row_is_that_row():
    assert to_text(Sum((Number("1"),), ())) == "1"
