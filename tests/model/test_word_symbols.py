from types import SimpleNamespace

import pytest

from calcreport import CalcError
from calcreport.errors import Location
from calcreport.expression import parse_condition
from calcreport.model.word_symbols import (
    compared_symbols,
    require_named_rows,
    text_inputs,
    word_doubts,
    word_given,
)
from calcreport.spec import read_spec
from calcreport.spec.model import Text

TABLES = """tables:
  t: {columns: [size, w, grade], rows: [[big, 7, B], [small, 3, A]]}
  n: {columns: [k, v], rows: [[1, 2], [2, 3]]}
"""


def spec(formula, inputs="shape: round, wet: yes, x: 2", more=""):
    return f"{TABLES}inputs: {{{inputs}}}\nsteps: ['y = {formula}']\n{more}"


@pytest.mark.parametrize(
    ("formula", "words"),
    [
        ("2*wet", "wet is a text, or yes or no, but a number is needed here. Use it in a condition"),
        ('2*"a"', "but a number is needed here."),
        ('if(shape < "a", 1, 2)', "Texts have no order."),
        ('if(shape == "a", 1, 2) + if(shape == 2, 1, 2)', "compares a text with a number"),
        ('if(other == "a", 1, 2)', "other is compared with a text, but is not given as one. Give it under"),
        ("if(other, 1, 2)", "other is not yes or no"),
        ("if(shape, 1, 2)", "shape is round, and not yes or no"),
        ('if(x > 1, "a", 2)', "A text is needed here, and 2 is not one."),
        ('if(x > 1, x, "a")', "A text is needed here, and x is not one."),
        ('if(2*wet > 1, "a", "b")', "wet is a text"),
        ("lookup(n.v, wet)", "wet is a text, but lookup takes a number"),
        ("lookup(n.v, 2*wet)", "wet is a text, or yes or no"),
        ("lookup_named(t.w, 2)", "A text is needed here, and 2 is not one."),
        ('lookup_named(t.w, "bigg")', "has no row bigg. Did you mean big? Its rows are big and small."),
        ('lookup_named(t.grade, if(wet, "big", "tiny"))', "has no row tiny."),
        ('if(lookup_named(t.grade, "tiny") == "A", 1, 2)', "has no row tiny."),
    ],
)
def test_a_text_where_it_has_no_place(fault, formula, words):
    message = fault(spec(formula, "wet: yes, x: 2" + ", shape: round" * ("shape" in formula)))
    assert message.startswith("5: ") and words in message


@pytest.mark.parametrize(
    ("formula", "inputs", "words"),
    [
        ('if("a" != (shape), x, 2)', "shape: round, x: 2", "shape"),
        ("if(shape == other, 1, 2)", "shape: round, other: 8.8", "shape other"),
        ("if(x == z, 1, 2)", "x: 2, z: 3, wet: no", "wet"),
        ("if(x == z and shape == w, 1, 2)", "x: 2, z: 3, shape: a, w: b", "shape w"),
        ("lookup_named(t.grade, shape)", "shape: big", "shape y"),
        ('if(x > 1, "a", shape)', "x: 2, shape: yes", "shape y"),
    ],
)
def test_which_symbols_hold_text(model_of, formula, inputs, words):
    variables = model_of(spec(formula, inputs)).variables
    assert {name for name, each in variables.items() if each.is_word} == set(words.split())


def test_a_text_keeps_its_source_and_a_default_its_reason(model_of):
    symbols = "symbols: {b: {default: flat, default_reason: Usual}, a: {default: flat}}"
    givens = model_of(
        spec('if(a == "r" or b == "r", 1, 2)', "a: {value: r, source: Drawing}", symbols)
    ).givens
    assert [(each.word, each.origin, each.source, each.remark) for each in map(givens.get, "ab")] == [
        ("r", "input", "Drawing", ""),
        ("flat", "default", "", "Usual"),
    ]


def test_a_text_that_is_worked_out_cannot_be_given(fault):
    formula = 'if(x > 1, "a", "b")'
    assert fault(spec(formula, "x: 2, y: a")).startswith("4: y is a text that a step works out")
    assert fault(spec(formula, "x: 2"), added={"y"}).startswith("5: y is a text that a step works out")


def test_a_choice_is_compared_only_with_its_own_rows(fault):
    assert "has no row huge" in fault(spec('if(c == "huge", c.w, 2)', "c: {row: big, of: t}"))


def doubts(model, **texts):
    changed = {name: word_given(Text(text, Location("f", 9))) for name, text in texts.items()}
    return [(each.level, each.message) for each in word_doubts(model, {**model.givens, **changed})]


def test_a_text_that_matches_nothing_is_noted_and_a_near_miss_is_warned_of(model_of):
    model = model_of(spec('if(s == "Round" or s == "M20", 1, 2)', "s: round"))
    assert doubts(model) == doubts(model, s="yes") == []
    assert doubts(model, s="M24") == [("note", 's is "M24", which is not "Round" or "M20".')]
    assert doubts(model, s="rund") == [
        ("warn", 's is "rund", which is not "Round" or "M20". If "Round" is meant, spell the two alike.')
    ]
    assert [doubts(model, s=text)[0][0] for text in ("rod", "ronde", "rind", "Round2")] == [
        "warn",
        "warn",
        "note",
        "note",
    ]


def test_two_symbols_and_cells_may_differ_without_remark(model_of):
    pair = model_of(spec("if(s == r, 1, 2)", "s: round, r: square"))
    assert doubts(pair) == [] and [level for level, _ in doubts(pair, r="rounds")] == ["warn", "warn"]
    table = "tables: {t: {columns: [n, kind], rows: [[a, flat], [b, rund], [c, rund], [d, roun]]}}\n"
    rows = model_of(table + """steps: ['y = sum(if(t.kind == "round", 1, 0))']""")
    assert [message.split()[0] for _, message in doubts(rows)] == ["t.b.kind", "t.d.kind"]
    assert doubts(model_of(spec('if(c == "small", c.w, 2)', "c: {row: big, of: t}"))) == []


def test_a_case_must_keep_a_condition_yes_or_no(model_of):
    with pytest.raises(CalcError, match="wet is damp, and not yes or no"):
        doubts(model_of(spec("if(wet, 1, 2)", "wet: no")), wet="damp")


@pytest.mark.parametrize(("count", "end"), [(20, "r18 and r19."), (21, "r18, r19 and more.")])
def test_a_given_text_must_name_a_row(model_of, count, end):
    rows = [[f"r{n}", n] for n in range(count)]
    model = model_of(
        f"tables: {{t: {{columns: [n, w], rows: {rows}}}}}\ninputs: {{s: r1}}\n"
        f"steps: ['y = lookup_named(t.w, s)']"
    )
    require_named_rows(model, model.givens)
    require_named_rows(model, {})
    with pytest.raises(CalcError) as raised:
        require_named_rows(model, {"s": word_given(Text("zzz", Location("f", 9)))})
    [problem] = raised.value.problems
    assert (
        problem.where.line == 9
        and problem.mend.startswith("Its rows are r0, ")
        and problem.mend.endswith(end)
    )


@pytest.mark.parametrize(
    ("condition", "pairs"),
    [("a == b", "ab ba"), ("b != (a)", "ba ab"), ("a == b != a", "ab ba ba ab"), ("a < b", ""),
     ("a == b < c", ""), ("b == c", ""), ("a == 2*b", "")],
)  # fmt: skip
def test_a_symbol_that_is_set_equal_to_a_text_is_compared_with_it(condition, pairs):
    found = compared_symbols({"a"}, parse_condition(condition))
    assert [name + other.name for name, other in found] == pairs.split()


def test_which_inputs_are_texts_by_their_spelling(write, release, is_old):
    inputs = "a: round, b: M, c: 8.8, d: 2 m, e: NPS 4 sch 40, f: 2 wombats, g: M20"
    spec = read_spec(write("s.yaml", f"title: T\ninputs: {{{inputs}}}"), release=release)
    assert text_inputs(SimpleNamespace(file=spec, choices={})) == (set() if is_old else {*"abg"})


def test_a_function_may_end_with_a_text_but_takes_none_before_it(model_of, fault):
    assert not model_of(spec('pipe_outside(D, "common")', "D: 170 mm")).variables["y"].is_word
    assert "wet is a text" in fault(spec('pipe_outside(wet, "common")', "wet: yes"))
    assert "wet is a text" in fault(spec('pipe_wall(170 mm, wet, "common")', "wet: yes"))
    assert "wet is a text" in fault(spec("max(2, wet)", "wet: yes"))


def test_a_row_is_no_text_for_a_step_to_pass_on(fault):
    steps = """steps: [y = c, 'z = if(c == "big", c.w, 2)']"""
    assert "For a row, name a column: c.column." in fault(
        f"{TABLES}inputs: {{c: {{row: big, of: t}}}}\n{steps}"
    )


def test_a_misused_text_is_told_alone_and_other_faults_together(faults):
    text = "inputs: {wet: yes, L: 2 m}\nsteps:\n- y = %s\n- z = L + 1 kg"
    assert [each[0] for each in faults(text % "2*wet")] == ["3"]
    assert [each[0] for each in faults(text % "2*(")] == ["3", "4"]


def test_each_symbol_is_doubted_for_itself(model_of):
    formula = 'if(wet and a == "round" and b == "round", 1, 2)'
    found = doubts(model_of(spec(formula, "wet: yes, a: rund, b: rund")))
    assert [message[0] for _, message in found] == ["a", "b"]


@pytest.mark.parametrize(
    ("typed", "level"), [("class 19", "note"), ("class 21", "note"), ("clas 20", "warn")]
)
def test_texts_with_other_numbers_differ_in_earnest(model_of, typed, level):
    assert doubts(model_of(spec('if(s == "class 20", 1, 2)', f"s: {typed}")))[0][0] == level
