"""A formula is cut into products, each factor with its power and its side."""

import pytest

from calcreport.engine.checking.readings.sites import Site
from calcreport.expression import parse_condition, parse_expression, to_text


def site_of(text):
    return Site(None, parse_condition(text).operands)


def written(term):
    return " ".join(f"{to_text(each.node).replace(' ', '')}:{each.power:g}" for each in term.factors)


@pytest.mark.parametrize(
    ("text", "terms"),
    [
        ("a*b/c < d", ["a:1 b:1 c:-1 d:-1"]),
        ("a < -(b/(c/d))", ["a:1 b:-1 c:1 d:-1"]),
        ("a < b < c/d", ["a:1 b:-1", "b:-1 c:1 d:-1"]),
        ("a < b < c < d", ["a:1 b:-1", "b:-1 c:1", "c:1 d:-1"]),
        ("(a^3/b)^2 < c^(1/4)", ["a:6 b:-2 c:-0.25"]),
        ("sqrt(a/b^3) < c", ["a:0.5 b:-1.5 c:-1"]),
        ("1/a^(n/2) < c", ["1:1 a:-1 ((n/2)):0 c:-1", "n:1 2:-1"]),
        ("a*(b/c + d) < e", ["a:1 b/c+d:1 e:-1", "b:1 c:-1", "d:1"]),
        ("a < ln(b*(c - d))", ["a:1 ln(b*(c-d)):-1", "b:1 c-d:1", "c:1", "d:1"]),
        ("a < turns(b*c)", ["a:1 turns(b*c):-1"]),
        # A running variable is read as its limit is, unless that is a plain number.
        ("a < integral(x^2, x, 0, b)", ["a:1 integral(x^2,x,0,b):-1", "b:2"]),
        ("a < integral(x, x, 0, 2 m)", ["a:1 integral(x,x,0,2[m]):-1", "2[m]:1"]),
        ("a < integral(x, x, 1, (b + c/d))", ["a:1 integral(x,x,1,(b+c/d)):-1", "x:1", "c:1 d:-1"]),
    ],
)
def test_the_products(text, terms):
    assert [written(term) for term in site_of(text).terms] == terms


def test_a_factor_knows_what_it_stands_under():
    top = site_of("a*(b*sqrt(c))^2*sqrt(d*(e)) < (f/g)^n*h").terms[0]

    def marked(mark):
        return "".join(to_text(each.node) for each in top.factors if getattr(each, mark))

    assert (marked("raised"), marked("rooted"), marked("raised_to_a_formula")) == ("bcfg", "cde", "fg")
    assert [to_text(each.node) for each in top.side(0)] == [*"abcde"]


def test_each_side_keeps_its_own_powers():
    site = site_of("a^2 < b^3 < 1/c < d")
    powers = {to_text(each.node): each.own_power for term in site.terms for each in term.factors}
    assert powers == {"a": 2, "b": 3, "1": 1, "c": -1, "d": 1}
    assert [to_text(each.node) for each in site.terms[1].side(1)] == ["b"]
    assert [to_text(node) for node in site.nodes] == ["a", "b", "1", "c", "d"]


def test_a_term_knows_its_function_but_an_exponent_stands_outside_it():
    terms = site_of("y < ln(a + b^n) + c").terms
    within = {written(term): term.within and term.within.function for term in terms}
    assert (within["a:1"], within["n:1"], within["c:1"]) == ("ln", None, None)


def test_the_numbers_and_the_pi_of_a_term():
    top = Site(None, (parse_expression("pi^3*60*(30 m)"), parse_expression("pi*a"))).terms[0]
    assert (top.power_of_pi, top.has_number(2, 60), top.has_number(30)) == (2, True, False)


@pytest.mark.parametrize(
    ("line", "sides"),
    [
        ("y = if(c < 1, 2, 3)", [("y", "if(c < 1, 2, 3)"), ("c", "1")]),
        ("c < 1 and 0 < k < 2", [("c", "1"), ("0", "k", "2")]),
        # The key of the greatest size stands for its column.
        (
            "y = interpolate(s.z, c) |  | tables: {s: {columns: [x, z], rows: [[-9, 1], [0, 5], [4, 2]]}}",
            [("y", "interpolate(s.z, c)"), ("c", "-9")],
        ),
        (
            "y = interpolate(s, c, k) |  | "
            "tables: {s: {columns: [x, 0, 1, 7], unit: m, rows: [[0, 1, 2, 3], [4, 5, 6, 7]]}}",
            [("y", "interpolate(s, c, k)"), ("c", "4"), ("k", "7")],
        ),
    ],
)
def test_the_sites_of_a_statement(read, line, sides):
    sites = read(line).sites
    assert [tuple(map(to_text, site.sides)) for site in sites] == sides
    assert [site.is_equation for site in sites] == [each[0] == "y" for each in sides]
