"""Which inputs a case solves for when it holds results."""

import pytest

BOX = "inputs: {a: 2, b: 3, c: 5}\nsteps: [y = a*b, z = y*c]\n"
METHOD = """
title: M
symbols: {k: {default: 1, default_reason: Usual}, size: {discrete: true}}
steps: [y = k*a*b*c, size = ceil(y/7)]
find: [y, c, b]
"""


@pytest.mark.parametrize(
    ("case", "solved", "values"),
    [
        ("a: 4, fix: y", "b", (4, 1.5, 5)),
        ("fix: [y, a], c: 7", "b", (2, 3, 7)),
        ("a: 4, fix: [y, z]", "bc", (4, 1.5, 5)),
        ("a: 4, fix: [z, b]", "c", (4, 3, 2.5)),
        ("a: 4, fix: z, solve: c", "c", (4, 3, 2.5)),
        ("a: 4, y: 2, fix: y", "b", (4, 0.5, 5)),
        ("a: 4, fix: b", "", (4, 3, 5)),
    ],
)
def test_each_held_result_frees_one_input(calc, case, solved, values):
    (found,) = calc(f"{BOX}cases: {{p: {{{case}}}}}").cases
    assert ("".join(found.solved), tuple(found.values[name].si for name in "abc")) == (solved, values)


@pytest.mark.parametrize(
    ("case", "solved"),
    [("a: 4, fix: y", "c"), ("c: 4, fix: y", "b"), ("b: 4, c: 1, fix: y", "a"), ("a: 2.1, fix: size", "")],
)
def test_a_method_says_which_input_is_usually_solved_for(calc, case, solved):
    record = calc(
        f"method: m.yaml\ninputs: {{a: 2, b: 3, c: 5}}\ncases: {{p: {{{case}}}}}", {"m.yaml": METHOD}
    )
    assert "".join(record.cases[0].solved) == solved


@pytest.mark.parametrize(
    ("case", "words"),
    [
        ("fix: y", "Add `solve:` with one of a or b."),
        ("fix: y, solve: y", "y is both given and solved for"),
        ("b: 1, a: 1, solve: [b, a]", "a is both given and solved for"),
        ("fix: w", "no symbol w"),
    ],
)
def test_a_case_that_is_unclear_is_refused(refused, case, words):
    assert words in refused(f"{BOX}cases: {{p: {{{case}}}}}")


def test_what_has_no_value_cannot_be_held(refused):
    text = "method: m.yaml\ninputs: {a: 2}\ncases: {p: {fix: z}}"
    message = refused(text, {"m.yaml": "title: M\nsteps: [y = 2*a, z = y*t]\nfind: [y]"})
    assert "z has no value in the base case to be held at." in message


def test_a_held_value_keeps_all_its_digits_and_a_switch_is_never_solved_for(calc):
    text = "inputs: {a: 1, b: 3, on: yes}\nsteps: ['y = if(on, a, 0)/b']\ncases: {p: {b: 6, fix: y}}"
    values = calc(text).cases[0].values
    assert (values["y"].origin, values["y"].typed, values["y"].si) == ("fixed", "0.3333", 1 / 3)


@pytest.mark.parametrize(("spread", "expected"), [("5 %", 2), ("0.5 m", 0.5)])
def test_a_changed_input_keeps_its_uncertainty_as_it_was_typed(calc, spread, expected):
    text = (
        f"inputs: {{a: {{value: 10 m, uncertainty: {spread}}}}}\nsteps: [y = 2*a]\ncases: {{p: {{a: 40 m}}}}"
    )
    assert calc(text).cases[0].values["a"].uncertainty == pytest.approx(expected)


def test_an_unclear_choice_points_at_the_first_name_that_is_held(refused):
    assert "calc.yaml:6" in refused(BOX + "cases:\n  p:\n    fix:\n      - y\n      - z")


def test_a_result_that_is_held_in_every_pass_frees_one_input(calc):
    steps = "[{use: m.yaml, as: cut, repeat: 2, first: {x: a}, with: {x: previous.y, y: a - i*b}}]"
    text = f"inputs: {{a: 9, b: 2, c: 1}}\nsteps: {steps}\ncases: {{p: {{a: 20, fix: cut.d}}}}"
    (case,) = calc(text, {"m.yaml": "title: M\nsteps: [d = x - y]"}).cases
    assert (case.solved, case.values["cut1.y"].si, case.values["b"].si) == (("b",), 18, 2)
