import pytest

from calcreport.engine.display import Display
from calcreport.engine.solving.quoting import unquoted, with_values
from calcreport.record.record import Prose
from calcreport.render.prose import markdown
from tests.small_calcs import outcome_of, plain

DOUBLED = "inputs: {a: 2 m}\nsteps: [y = 2*a]\n"


def test_each_kind_of_prose_quotes_values(calc):
    record = calc("""
        inputs: {a: 2 m}
        purpose: Double {a}.
        assumptions: ["{a} is exact."]
        steps: [y = 2*a, {text: "So it is {y}."}]
        conclusion: Use **{y}**.
        """)
    [text] = (entry.markdown for entry in record.working if isinstance(entry, Prose))
    said = record.purpose, record.assumptions[0].markdown, text, record.conclusion
    assert [each.replace("\u00a0", " ") for each in said] == [
        "Double 2 m.",
        "2 m is exact.",
        "So it is 4.000 m.",
        "Use **4.000 m**.",
    ]


@pytest.mark.parametrize("text", ["{nothing}", "{a + y}", "{ y }", "{}", "`{y}`", "{a.b.c}", "{0}"])
def test_other_braces_print_as_typed(calc, text):
    assert calc(f"{DOUBLED}conclusion: 'See {text}'").conclusion == f"See {text}"


def test_the_flag_of_a_held_assumption_quotes_its_value(calc):
    [flag] = calc(DOUBLED + "assumptions: [{text: 'It is {a}.', hold: Measure it}]").flags
    assert flag.message == "It is 2 m: Measure it"


def test_a_methods_prose_quotes_its_own_symbols(calc):
    files = {"part.yaml": "steps: [y = 2*x, {text: 'Here {y}.'}]"}
    record = calc("inputs: {a: 1}\nsteps: [{use: part.yaml, as: one, with: {x: 3*a}}, y = 5*a]", files)
    assert Prose("Here 6.000.") in record.working


def test_a_quoted_text_stays_text(calc):
    spec = (
        'inputs: {a: 1}\nsteps: [\'kind = if(a > 0, "*[a](https://b.c)*", "x")\']\nconclusion: It is {kind}.'
    )
    assert markdown(calc(spec).conclusion) == "<p>It is *[a](https://b.c)*.</p>\n"


@pytest.mark.parametrize(
    "place",
    ["purpose: See {lenght}", "conclusion: See {lenght}", "assumptions: ['See {lenght}']", ""],
)
def test_a_misspelt_symbol_is_noted(calc, place):
    step = "" if place else ", {text: 'See {lenght}'}"
    record = calc(f"inputs: {{length: 2 m}}\nsteps: [y = 2*length{step}]\n{place}")
    [flag] = record.flags
    assert (flag.id, record.status) == ("missing_value", "pass")
    assert "{lenght}" in flag.message and "Did you mean length?" in flag.message


def test_only_the_base_case_can_be_quoted(calc):
    [flag] = calc(DOUBLED + "cases: {high: {a: 3 m}}\nconclusion: See {high.y}").flags
    assert "only the base case" in flag.message


def test_braces_that_hold_no_name_are_not_noted(calc):
    assert not calc(DOUBLED + "conclusion: 'See {y}, `{z}`, {a, b}, {0} and {}'").flags


@pytest.mark.parametrize(
    ("old", "filled", "left"), [(False, "2 m {b} {1b} `{c}`", ["b"]), (True, "{a} {b} {1b} `{c}`", [])]
)
def test_a_calc_of_1_0_quotes_nothing(old, filled, left):
    outcome = outcome_of(DOUBLED, old)
    arguments = (
        "{a} {b} {1b} `{c}`",
        outcome.model.spec_scope,
        outcome,
        Display(outcome.model, outcome.givens),
    )
    assert (plain(with_values(*arguments)), unquoted(*arguments)) == (filled, left)


def test_a_long_number_is_set_in_threes_and_a_text_of_digits_is_not():
    outcome = outcome_of('inputs: {a: 1234567, tag: "P 1234567"}\nsteps: [\'y = if(tag == "x", a, 0)\']')
    display = Display(outcome.model, outcome.givens)
    assert (
        plain(with_values("{a}, {tag}", outcome.model.spec_scope, outcome, display)) == "1 234 567, P 1234567"
    )
