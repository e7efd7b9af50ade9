import math
import random

import pytest

from calcreport import CalcError
from calcreport.expression import evaluate, holds, parse_condition, parse_expression, parse_relation, to_text
from calcreport.expression.definitions import read_definition
from calcreport.expression.parser import Context, parse_along, parse_definition, running_between
from calcreport.expression.tree import Lookup, Number, Symbol, Table, varies_with
from calcreport.expression.words import word
from calcreport.units.model import Conventions

VALUES = {"a": 2.0, "b": 3.0, "c": 5.0, "E": 7.0, "lambda": 11.0}


@pytest.mark.parametrize(
    ("text", "value"),
    {
        "a + b*c": 17,
        "a - (b - c)": 4,
        "c/a*b": 7.5,
        "c/a/a": 1.25,
        "-b^2": -9,
        "(-b)^2": 9,
        "a^b^a": 512,
        "a**-1": 0.5,
        "E*lambda": 77,
        "log(8, a) + ln(exp(1)) + log10(100)": 6,
        "root(-8, 3)": -2,
        "round(2.5) + round(-0.125, 2)": 2.87,
        "ceil(0.3/0.1) + floor(0.3/0.1)": 6,
        "sin(30 deg)": 0.5,
        "atan2(1, 0)": math.pi / 2,
        "if(a < b and not b > c, 1, 1/0)": 1,
        "9.81 m/s2 * 2 [km]": 19620,
        "(" * 100 + "a" + ")" * 100: 2,
    }.items(),
    ids=lambda each: str(each)[:30],
)
def test_meaning(text, value):
    tree = parse_expression(text)
    assert evaluate(tree, VALUES) == pytest.approx(value)
    assert evaluate(parse_expression(to_text(tree)), VALUES) == pytest.approx(value)


def test_conditions():
    verdicts = [
        holds(parse_condition(text), VALUES) for text in ("a < b < c", "a < c < b", "6 in >= 152.4 mm")
    ]
    assert verdicts == [True, False, True]


@pytest.mark.parametrize(
    "text",
    [
        "log(a)",
        "a b",
        "2(a)",
        "(a",
        "a)",
        "a +",
        "",
        "sqrt(a, b)",
        "f(a)",
        "a[0]",
        "__import__('os')",
        "a; b",
    ],
)
def test_what_is_refused(text):
    with pytest.raises(CalcError):
        parse_expression(text)


def test_any_text_is_a_tree_or_a_refusal():
    pieces = [
        *"ab()[]+-*/^,.<>= 012e°%²−×'\"\\\n\0",
        "sqrt(",
        "if(",
        " m",
        " kg/m3",
        "pi",
        " and ",
        "1e999",
        "**",
    ]
    rng, parsed = random.Random(1), 0
    for _ in range(5000):
        try:
            tree = parse_expression("".join(rng.choices(pieces, k=rng.randint(1, 7))))
        except CalcError:
            continue
        assert to_text(parse_expression(to_text(tree))) == to_text(tree)
        parsed += 1
    assert parsed > 100


ONE = Number("1")
CONTEXT = Context(
    tables={
        "t": Table("t", ("k", "v", "w", "grade"), ((ONE, ONE, ONE, word("A")),)),
        "pair": Table("pair", ("k", "v"), ((ONE, ONE),)),
        "sizes": Table("sizes", ("d",), ((ONE,),)),
        "bare": Table("bare", ("k", "10", "20"), ((ONE, ONE, ONE),)),
        "mixed": Table("mixed", ("k", "10", "v"), ((ONE, ONE, ONE),)),
        "units": Table("units", ("k", "1 bar", "2 bar"), ((ONE, ONE, ONE),)),
        "same": Table("same", ("d", "d"), ((ONE, ONE),)),
        "g": Table("g", ("k", "10"), ((ONE, ONE),), heads=(ONE,)),
    },
    functions={
        text[0]: read_definition(text, ())
        for text in (
            "f(s, u) = s*u",
            "p(s) = q(s)",
            "q(s) = r(s)",
            "r(s) = p(s)",
            "o(s) = o(s)",
            "w(s) = p(s)",
        )
    },
)


@pytest.mark.parametrize(
    ("marked", "cause", "mend"),
    [
        ("a + ¦", "The formula ends where it needs a number or a symbol.", ""),
        ("a ¦b", "An operator is missing before b.", "Write * to multiply."),
        ("2¦(a)", "An operator is missing before (.", "Write * to multiply."),
        ("(1¦, 5)", "Found , in place of ).", "Numbers in a formula take a decimal point."),
        ("a + ¦*b", "Found * in place of a number or a symbol.", ""),
        ("a ¦2", "An operator is missing before 2.", "Write * to multiply."),
        ("a*(b¦", "The formula ends where it needs ).", ""),
        ("if(a < b, 1, ¦a*b, 2, a < c, 3, 4)", "A comparison is needed here.", "For example"),
        ("if(a < b, 1, a < c, 2, ¦a*b, 3, 4)", "A comparison is needed here.", "For example"),
        ("if(a < b, 1, a < c, 2, ¦a < b)", "A comparison stands", "Use if("),
        ("¦if(a < b, 1)", "if takes 3 to 101 in its brackets, not 2.", "Write if("),
        ("¦if(" + "a, 1, " * 49 + "a, 1)", "This if has no value for when none", "End with that value"),
        ("¦if(" + "a, 1, " * 50 + "a, 1)", "if takes 3 to 101 in its brackets, not 102.", "Write if("),
        ("¦log(a)", "log(x) is ambiguous.", "Write ln(x), log10(x) or log(x, base)."),
        ("¦log(a, b, c)", "log takes 2 in its brackets, not 3.", "Write log(x, base)."),
        ("¦pi((a))", "pi is not a function.", "To multiply, write pi*(...)."),
        ("¦pi($5)", "pi is not a function.", "To multiply, write pi*(...)."),
        ("¦integral(x, -x, 0, 1)", "integral needs a formula", "Write integral("),
        ("¦integral(x, 'x', 0, 1)", "integral needs a formula", "Write integral("),
        ("¦integral(x,", "integral needs a formula", "Write integral("),
        ("lookup(¦mixed, 1)", "mixed does not name a column", "Write mixed.10 or mixed.v."),
        ("lookup(¦units, 1)", "units does not name a column", "For a two-way table"),
        ("a¦)", "Found ) in place of the end of the formula.", ""),
        ("2*¦(a < b)", "A comparison stands where a number is needed.", "Use if("),
        ("¦(a < b)*2", "A comparison stands", "Use if("),
        ("¦(a < b)^2", "A comparison stands", "Use if("),
        ("if(a < b, 1, ¦a < b)", "A comparison stands", "Use if("),
        ("if(a < b, ¦a < b, 1)", "A comparison stands", "Use if("),
        ("max(¦a < b, 1)", "A comparison stands", "Use if("),
        ("if(¦2*a, 1, 2)", "A comparison is needed here.", "For example"),
        ("if(a < b, 1, ¦2*a, 3, 4)", "A comparison is needed here.", "For example"),
        ("if(¦2 and a, 1, 2)", "A comparison is needed here.", "For example"),
        ("if(2*a ¦b, 1, 2)", "An operator is missing before b.", "Write *"),
        ("¦if(a < b, 1, b < c, 2)", "This if has no value for when none", "End with that value"),
        ("¦sqrt(a, b)", "sqrt takes 1 in its brackets, not 2.", "Write sqrt("),
        ("¦round(a, b, c)", "round takes 1 to 2 in its brackets, not 3.", "Write round("),
        ("¦mod(a)", "mod takes 2 in its brackets, not 1.", "Write mod("),
        ("¦sqr(a)", "sqr is not a function.", "Did you mean sqrt? To multiply, write sqr*(...)."),
        ("¦PI()", "PI is not a function.", "Write pi, with no brackets."),
        ("¦pi(a)", "pi is not a function.", "To multiply, write pi*(...)."),
        ("a + ¦1/2 in", "1/2 in can be read in two ways.", "Write 1 [in]/2, or 1/(2 in)."),
        ("¦2 [m]^2", "It is unclear whether this power", "Write (2 [m])^n"),
        ("¦f(1)", "f takes 2 in its brackets, not 1.", "Write f(s, u)."),
        ("¦f(1, 2, 3)", "f takes 2 in its brackets, not 3.", "Write f(s, u)."),
        ("2*¦o(1)", "o calls itself.", "For a total"),
        ("2*¦w(1)", "p calls itself, through q and r.", "For a total"),
        *((f"¦integral({each}", "integral needs a formula, its variable and two limits.",
          "Write integral(") for each in (
            "x)", "x", "(x), 2, 0, 1)", "x, pi, 0, 1)", "x, x)", "x, x, 0)", "x, x, 0, 1, 2)",
            "x) + max(x, x, 0, 1)",
        )),
        ("¦series(n, n, 1, 2, 3, 4)", "series needs a formula", "Write series("),
        ("¦series(n, n, 1 °C, 9 °C, 2 °C)", "The step of a series is a difference.", "Write it in K"),
        ("series(" * 3 + "¦series(1" + ", n, 1, 2)" * 4, "Integrals, series and extremes nest deeper than 3",
         "Write"),
        ("lookup(¦pairs.v, 1)", "This file has no table named pairs.", "Did you mean pair?"),
        ("lookup(¦zzz.v, 1)", "This file has no table named zzz.", "Define it under tables."),
        ("interpolate(¦t.grade, 1)", "t.grade holds text", "Use lookup_up"),
        ("lookup(¦sizes, 1)", "lookup cannot read sizes from a table of one column.",
         "To pick from it, write lookup_up(sizes.d, x)"),
        ("lookup_up(¦sizes.e, 1)", "lookup_up cannot read sizes.e", "To pick"),
        ("lookup_up(¦t, 1)", "t does not name a column to read.", "Write t.v, t.w or t.grade."),
        ("lookup(¦pair.k, 1)", "pair.k does not name a column", "Write pair.v."),
        ("lookup_up(¦pair.a, 1)", "pair.a does not name a column", "Write pair.v."),
        ("lookup(¦bare, 1)", "bare does not name a column", "For a two-way table"),
        ("lookup_named(¦g, 1)", "g is a two-way table, so its rows have no names.", "Use lookup."),
        ("lookup(¦g.v, 1)", "g is a two-way table, so its columns have no names.", "Write lookup(g, x, y)."),
        ("lookup(¦g, 1)", "g is read with two keys, not 1.", "Give the row's key"),
        ("lookup(¦t.v, 1, 2)", "t.v is read with one key, not 2.", "A two-way table states"),
        ("(" * 101 + "¦a" + ")" * 101, "The brackets here nest deeper than 100.", "Split"),
        ("-" * 101 + "¦a", "The signs and powers here nest deeper than 100.", "Split"),
    ],
    ids=lambda each: each[:30],
)  # fmt: skip
def test_a_fault_is_named_and_placed_at_the_mark(marked, cause, mend):
    with pytest.raises(CalcError) as raised:
        parse_expression(marked.replace("¦", ""), CONTEXT)
    [problem] = raised.value.problems
    assert (
        problem.cause.startswith(cause) and problem.mend.startswith(mend) and bool(problem.mend) is bool(mend)
    )
    assert problem.offset == marked.index("¦")


@pytest.mark.parametrize(
    ("text", "read"),
    [
        ("lookup(pair, a)", "lookup(pair.v, a)"), ("lookup_up(sizes, a)", "lookup_up(sizes.d, a)"),
        ("lookup_up(pair, a)", "lookup_up(pair.v, a)"), ("lookup_down(t.k, a)", "lookup_down(t.k, a)"),
        ("lookup_up(t.grade, a)", "lookup_up(t.grade, a)"), ("interpolate(t.w, a)", "interpolate(t.w, a)"),
        ("if(a, 1, (b), 2, 3)", 'if(a == "yes", 1, b == "yes", 2, 3)'),
        ("if(a = no, b, c)", 'if(a == "no", b, c)'),
        ("yes + no", "yes + no"), ("+a - +5 °C", "a - 5 [degC]"), ("--5 °C", "5 [degC]"),
        ("1/2.5 in", "1/2.5 [in]"), ("2^3 m", "2^3 [m]"), ("if(1 < 2 m, 3, 4)", "if(1 < 2 [m], 3, 4)"),
        ("if(a or b, 1, 2)", 'if(a == "yes" or b == "yes", 1, 2)'),
        ("if(a >= b and c > a, 1, 2)", "if(a >= b and c > a, 1, 2)"),
        ("integral($5*x, x, 0, 1)", "integral(5 [$]*x, x, 0, 1)"),
        ("1.5/2 in + 1*2 in + 1/2", "1.5/2 [in] + 1*2 [in] + 1/2"),
        ("series(max(n, (1)), n, 1 °C, 9 °C, 2 K)", "series(max(n, (1)), n, 1 [degC], 9 [degC], 2 [K])"),
        ("+".join(["(-a)"] * 101), " + ".join(["(-a)"] * 101)),
    ],
    ids=lambda each: each[:30],
)  # fmt: skip
def test_how_a_formula_is_read(text, read):
    assert to_text(parse_expression(text, CONTEXT)) == read


def test_a_minus_sign_belongs_to_a_point_on_a_scale():
    assert evaluate(parse_expression("-10 °C"), {}) == pytest.approx(263.15)
    assert evaluate(parse_expression("-10 K"), {}) == -10


def test_the_authors_own_symbol_named_no_is_no_text():
    assert to_text(parse_condition("a == no", Context(symbols=frozenset({"no"})))) == "a == no"


@pytest.mark.parametrize(
    ("limits", "like"), [("a, b", "b"), ("a, 0", "a"), ("a, 2*b", "a"), ("2*a, 0", "2*a")]
)
def test_a_running_variable_is_like_the_limit_that_says_most(limits, like):
    assert to_text(parse_expression(f"integral(x, x, {limits})").variable.like) == like


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("a + b", "not an equation"),
        ("a <= b", "not an equation"),
        ("a = b = c", "a second = sign"),
        ("a = b < c", "Found <"),
    ],
)
def test_a_step_has_one_equals_sign(text, cause):
    with pytest.raises(CalcError, match=cause):
        parse_relation(text)


def test_which_table_and_column_a_look_up_reads():
    named = Table("t", ("name", "v"), ((word("A"), ONE),))
    both = Table("t", ("k", "v"), ((ONE, ONE),), named=named)
    tables = [
        parse_expression(f"{function}(t.v, a)", Context(tables={"t": both})).table
        for function in ("lookup", "lookup_named")
    ]
    assert tables == [both, named]
    # A column of values may share the name of the key column.
    assert parse_expression("lookup_up(same.d, a)", CONTEXT).column == 1
    two_way = Lookup("lookup", CONTEXT.tables["g"], 1, Symbol("a"), Symbol("b"))
    assert parse_expression("lookup(g, a, b)", CONTEXT) == two_way


def test_within_a_method_the_specs_atmosphere_counts():
    hill, mine = Conventions(atmosphere=9e4), Conventions(atmosphere=11e4)
    for context, gauge in ((Context(hill), 11e4), (Context(hill, spec_conventions=mine), 9e4)):
        assert evaluate(parse_expression("gauge(2 bara)", context), {}) == gauge


def test_the_arguments_of_a_definition_are_no_symbols_and_no_variable_of_a_range():
    area = parse_definition(read_definition("A(s) = integral(s*a, x, 0, 1)", ()), Context())
    s, a = area.body.operands
    assert (s.name, s.level, a) == ("s", 0, Symbol("a"))
    assert not varies_with(area.body, area.variable)


def test_a_formula_along_a_variable_keeps_it_apart_from_those_of_its_own_ranges():
    x = running_between("x", 1, Number("0"), Symbol("L"))
    area = parse_along("integral(x*y, y, 0, 2)", x, Context())
    assert evaluate(area, {x.key: 5.0}) == pytest.approx(10)


def test_brackets_that_have_closed_allow_no_deeper_nesting_after_them():
    with pytest.raises(CalcError, match="nest deeper than 100"):
        parse_expression("(a) + " + "(" * 101 + "a" + ")" * 101)


def test_a_formula_may_write_out_so_many_calls_and_no_more(monkeypatch):
    monkeypatch.setattr("calcreport.expression.parser.MAX_PARTS", 3)
    assert evaluate(parse_expression("f(2, 3) + f(4, f(5, 6))", CONTEXT), {}) == 126
    with pytest.raises(CalcError, match="this call of f is too long"):
        parse_expression("f(2, 3) + f(4, f(5, f(6, 7)))", CONTEXT)


def test_a_call_that_is_too_large_when_written_out_is_refused():
    context = Context(functions={"f": read_definition(f"f(s) = {'+'.join('s' * 100)}", ())})
    assert evaluate(parse_expression("f(2)", context), {}) == 200
    with pytest.raises(CalcError, match="this call of f is too long"):
        parse_expression("f(f(2))", context)
