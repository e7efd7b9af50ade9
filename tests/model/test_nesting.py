import pytest

from calcreport.expression import relation_text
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


def subjects(model):
    return [each.subject for each in model.equations]


def test_each_sub_calculation_has_its_prefix_and_title(model_of):
    files = {
        **FILES,
        "outer.yaml": "title: Outer\nsteps: [use: halver.yaml, {use: halver.yaml, as: in_side}]",
    }
    uses = "use: halver.yaml, {use: outer.yaml, title: Mine}, {use: halver.yaml, as: cut, repeat: 2}"
    model = model_of(f"steps: [{uses}]", files, counts={"cut": 2})
    assert [(each.prefix, each.title) for each in model.scopes[1:]] == [
        ("halver.", "Halver: Halver"),
        ("outer.", "Mine"),
        ("outer.", "Mine"),
        ("outer.in_side.", "Mine, In side: Halver"),
        ("cut1.", "Cut 1"),
        ("cut2.", "Cut 2"),
    ]


@pytest.mark.parametrize(
    ("use", "equations"),
    [
        ("as: s, with: {x: a}", ["s.x = a", "s.y = s.x/2"]),
        ("as: s, with: {x: x}", ["s.y = x/2"]),
        ("as: s, with: {x: z}", ["s.x = z", "s.y = s.x/2"]),
        ("as: s, share: [x, y]", ["y = x/2"]),
        ("as: s, share_if_given: [x, y]", ["s.y = x/2"]),
        ("as: s, share: [x], with: {x: a}", ["s.x = a", "s.y = s.x/2"]),
        ("with: {x: a}", ["y = a/2"]),
        ("with: {x: 2*a}", ["x = 2*a", "y = x/2"]),
        ("with: {x: b.c}", ["x = b.c", "y = x/2"]),
    ],
)
def test_a_name_is_shared_or_linked(model_of, use, equations):
    files = {**FILES, "outer.yaml": f"title: Outer\nsteps: [{{use: halver.yaml, {use}}}]"}
    model = model_of(
        "method: outer.yaml\ninputs: {x: 1}" if "if_given" in use else "method: outer.yaml", files
    )
    assert [relation_text(each.relation) for each in model.equations] == equations


def test_a_repeat_in_an_idle_branch_is_checked_once_and_needs_no_count(model_of):
    model = model_of(
        "inputs: {a: 1}\nsteps: [{if: a > 0, then: [{use: halver.yaml, as: s, repeat: 5}]}]", FILES
    )
    assert ([each.subject for each in model.idle_equations], model.uncounted) == (["s1.y"], {})


@pytest.mark.parametrize(
    ("text", "start"),
    [
        ("steps: [y = 1]\noptions: {way: half}", "2: Options belong to a method"),
        ("method: halver.yaml\noptions: {wey: half}",
         "2: halver.yaml has no option wey. Its options are way."),
        ("method: plain.yaml\noptions: {way: half}", "2: plain.yaml has no option way. It has no options."),
        ("method: halver.yaml\noptions: {way: all}",
         "2: all is not a choice of way. Under options, write way: half or way: one_third."),
        ("steps: [y = 1]\nmethod: open.yaml", "2: open.yaml needs the option way."),
        ("steps: [use: halver.yaml, use: halver.yaml]", "1: halver cannot name this sub-calculation"),
        ("steps: [{use: halver.yaml, as: previous}]", "1: previous cannot name"),
        ("steps: [{use: halver.yaml, with: {xx: 1}}]", "1: halver.yaml has no symbol xx. Did you mean x?"),
        ("steps: [{use: halver.yaml, share: [q]}]", "1: halver.yaml has no symbol q."),
    ],
)  # fmt: skip
def test_a_use_that_cannot_be_opened(fault, text, start):
    files = {
        **FILES,
        "plain.yaml": "title: P\nsteps: [y = x]",
        "open.yaml": HALVER.replace("default: half, ", ""),
    }
    assert fault(text, files).startswith(start)


@pytest.mark.parametrize(
    ("chosen", "inner", "ways", "defaulted"),
    [
        ("", "", ["half", "half"], [{"way"}, set()]),
        ("WAY: One Third", "", ["one_third", "one_third"], [set(), set()]),
        ("way: one-third", "way: half", ["one_third", "half"], [set(), set()]),
    ],
)
def test_an_option_is_chosen_inherited_or_defaulted(model_of, chosen, inner, ways, defaulted):
    outer = HALVER.replace("steps:", f"steps:\n  - {{use: halver.yaml, as: s, options: {{{inner}}}}}")
    scopes = model_of(f"method: outer.yaml\noptions: {{{chosen}}}", {**FILES, "outer.yaml": outer}).scopes[1:]
    assert ([each.options["way"] for each in scopes], [each.defaulted for each in scopes]) == (
        ways,
        defaulted,
    )


@pytest.mark.parametrize(
    ("own", "yielded"),
    [
        ("steps: [z = y + work + new + known]", ""),
        ("steps: [z = hidden]", "hidden"),
        ("inputs: {hidden: 1}", "hidden"),
        ("steps: [z = hidden]\ninputs: {hidden: 1}", "hidden"),
        ("inputs: {new: 1, work: 1}", ""),
        ("inputs: {new: 1}\nsteps: [z = new]", "new"),
        ("inputs: {new: 1}\nsteps: [new = 1]", "new"),
        ("steps: [new = 1, work = 1, known = 1, y = 1, hidden = 1]", "new work hidden"),
    ],
)
def test_a_methods_name_steps_aside_for_the_specs_own(model_of, own, yielded):
    symbols = "hidden: {private: true}, new: {added: true}, known: {unit: '%'}, y: {digits: 3}"
    steps = "y = x, hidden = x, new = x, known = x, work = x"
    model = model_of(
        f"method: m.yaml\n{own}", {"m.yaml": f"title: M\nsymbols: {{{symbols}}}\nsteps: [{steps}]\nfind: [y]"}
    )
    assert {name for name in subjects(model) if "." in name} == {f"method.{name}" for name in yielded.split()}
    assert len(model.cautions) == (yielded not in ("", "hidden"))


def test_the_limits_of_depth_and_number(model_of, fault, monkeypatch):
    files = {
        **FILES,
        **{f"m{n}.yaml": f"title: M\nsteps: [use: m{n - 1}.yaml]" for n in (1, 2)},
        "m0.yaml": HALVER,
    }
    monkeypatch.setattr(nesting, "MAX_NESTED_METHODS", 2)
    assert subjects(model_of("method: m1.yaml", files)) == ["y"]
    assert "nest deeper than 2" in fault("method: m2.yaml", files)
    monkeypatch.setattr(nesting, "MAX_SCOPES", 3)
    text = "steps: [{use: halver.yaml, as: s, repeat: 3}]"
    assert subjects(model_of(text, files, counts={"s": 3})) == ["s1.y", "s2.y", "s3.y"]
    assert "more than 3 sub-calculations" in fault(text, files, counts={"s": 4})


def test_only_the_number_of_the_pass_is_not_shared_under_its_own_name(model_of):
    use = "{use: m.yaml, as: s, repeat: 2, with: {area: area, i: i, x: x}}"
    model = model_of(f"steps: [{use}]", {"m.yaml": "title: M\nsteps: [y = area*i*x]"}, counts={"s": 2})
    assert [relation_text(each.relation) for each in model.equations][2:] == [
        "s2.i = 2",
        "s2.y = area*s2.i*x",
    ]


def test_a_shared_name_is_given_only_where_the_caller_gives_it(model_of):
    files = {"m.yaml": "title: M\nsteps: [y = x, {equation: z = x, if_given: x}]"}
    text = "steps: [{use: m.yaml, as: s, share: [x]}]\ninputs: {%s: 1}"
    assert [subjects(model_of(text % name, files)) for name in "xw"] == [["s.y", "s.z"], ["s.y"]]


def test_a_use_may_name_a_row_of_the_method_but_no_symbol_of_a_deeper_one(model_of, fault):
    files = {**FILES, "m.yaml": "title: M\nsteps: [z = metal.f, {use: halver.yaml, as: deep}]"}
    text = (
        "tables: {t: {columns: [n, f], rows: [[p, 1]]}}\ninputs: {c: {row: p, of: t}}\n"
        "steps: [{use: m.yaml, as: s, with: {%s}}]"
    )
    assert relation_text(model_of(text % "metal: c", files).equations[0].relation) == "s.z = c.f"
    assert fault(text % "x: 1", files).startswith("3: m.yaml has no symbol x.")


def test_a_name_for_a_sub_calculation_is_one_word(fault):
    assert "or is not one word" in fault("steps: [use: 2nd.yaml]", {"2nd.yaml": HALVER})


def test_every_wrong_option_is_told(faults):
    files = {"m.yaml": "title: M\noptions: {a: {choices: [p, q]}, b: {choices: [p, q]}}\nsteps: [y = 1]"}
    assert [each[:4] for each in faults("method: m.yaml\noptions:\n  a: x\n  b: z", files)] == [
        "3: x",
        "4: z",
    ]


@pytest.mark.parametrize("own", ["", "steps: [z = hidden]", "inputs: {hidden: 2}"])
def test_a_private_name_steps_aside_for_the_design_basis(model_of, own):
    files = {
        "calcreport.yaml": "inputs: {hidden: 1}",
        "m.yaml": "title: M\nsymbols: {hidden: {private: true}}\nsteps: [hidden = x, y = hidden]\nfind: [y]",
    }
    assert subjects(model_of(f"method: m.yaml\n{own}", files))[0] == "method.hidden"


def test_a_name_that_is_both_private_and_new_steps_aside(model_of):
    files = {"m.yaml": "title: M\nsymbols: {k: {private: true, added: true}}\nsteps: [k = x, y = k]\nfind: y"}
    assert subjects(model_of("method: m.yaml\nsteps: [k = 1]", files)) == ["method.k", "y", "k"]


def test_methods_nest_twelve_deep(model_of, fault):
    files = {f"m{n}.yaml": f"title: M\nsteps: [use: m{n - 1}.yaml]" for n in range(2, 14)} | {
        "m1.yaml": HALVER
    }
    assert subjects(model_of("method: m12.yaml", files)) == ["y"]
    assert "nest deeper than 12" in fault("method: m13.yaml")


def test_yes_is_a_word_unless_the_calc_has_a_symbol_of_that_name(model_of):
    steps = "steps: ['y = if(x == yes, 1, 2)']"
    assert set(model_of(f"inputs: {{x: no}}\n{steps}").variables) == {"x", "y"}
    assert model_of(f"inputs: {{x: 1, yes: 2}}\n{steps}").equations[0].symbols == ("y", "x", "yes")
