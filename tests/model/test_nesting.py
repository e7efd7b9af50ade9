import pytest

from calcreport.model import nesting

HALVER = """
title: Halver
options:
  way: {default: half, choices: {half: By two, one_third: By three}}
steps:
  - {equation: y = x/2, when: {way: half}}
  - {equation: y = x/3, when: {way: one_third}}
find: [y]
"""
FILES = {"halver.yaml": HALVER}


def cut(count, formula="cut.last.y"):
    use = f"use: halver.yaml, as: cut, repeat: {count}, first: {{x: a}}, with: {{x: previous.y}}"
    return f"inputs: {{a: 80}}\nsteps: [{{{use}}}, 'b = {formula}']"


@pytest.mark.parametrize(
    ("formula", "expected"),
    [
        ("cut.first.y", 40),
        ("cut2.y", 20),
        ("cut.last.y", 10),
        ("sum(cut.y)", 70),
        ("max(cut.x)", 80),
        ("mean(cut.x, 20)", 40),
        ("min(cut.x, 30)", 20),
        ("sum(cut.last.y, cut.first.y)", 50),
    ],
)
def test_each_way_to_reach_the_passes(calc, formula, expected):
    assert calc(cut(3, formula), FILES).values["b"].si == expected


@pytest.mark.parametrize("formula", ["cut.y", "abs(cut.y)", "cut.last"])
def test_a_name_with_a_value_for_each_pass_is_refused(refused, formula):
    assert "has one value for each pass" in refused(cut(3, formula), FILES)


@pytest.mark.parametrize("count", ["a - 80", "a + 21", "a/33", "a/30", "-a"])
def test_a_count_must_be_whole_and_from_1_to_100(refused, count):
    assert "a whole number from 1 to 100" in refused(cut(count), FILES)


@pytest.mark.parametrize(("count", "passes"), [("a - 79", 1), ("0.1*3/0.1", 3), ("a + 20", 100)])
def test_such_a_count_is_worked(calc, count, passes):
    assert calc(cut(count), FILES).values["b"].si == 80 / 2**passes


def test_the_number_of_sub_calculations_is_limited(calc, refused, monkeypatch):
    monkeypatch.setattr(nesting, "MAX_SCOPES", 4)
    assert calc(cut(4), FILES).values["b"].si == 5
    assert "more than 4 sub-calculations" in refused(cut(5))


def test_a_method_may_not_use_itself(refused):
    files = {"own.yaml": "title: Own\nsteps: [{use: own.yaml, as: again}, y = 2*x]"}
    assert "uses itself" in refused("method: own.yaml\ninputs: {x: 1}", files)


@pytest.mark.parametrize(
    ("options", "value", "choice"),
    [
        ("{}", 3, ("half", "By two", True)),
        ("{way: half}", 3, ("half", "By two", False)),
        ("{Way: One-Third}", 2, ("one_third", "By three", False)),
    ],
)
def test_an_option_picks_the_steps_and_is_recorded(calc, options, value, choice):
    record = calc(f"method: halver.yaml\noptions: {options}\ninputs: {{x: 6}}", FILES)
    assert (record.values["y"].si, record.methods[0].options) == (value, {"way": choice})


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("method: halver.yaml\noptions: {way: fifth}", "fifth is not a choice of way"),
        ("method: halver.yaml\noptions: {mode: half}", "has no option mode"),
        ("steps: [y = x]\noptions: {way: half}", "this spec names none"),
        ("steps: [{use: halver.yaml, as: one, with: {z: x}}]", "has no symbol z"),
        ("steps: [{use: halver.yaml, as: one}, {use: halver.yaml, as: one}]", "it is taken"),
        ("method: halver.yaml\nsymbols: {x: {range: [7, 7]}}", "No value of x"),
        ("method: halver.yaml\nsymbols: {x: {range: [7, 5]}}", "No value of x"),
    ],
)
def test_a_use_that_cannot_be_meant_is_refused(refused, text, words):
    assert words in refused(f"inputs: {{x: 6}}\n{text}", FILES)
