import pytest


@pytest.fixture
def slips(model_of):
    def slips(lines, inputs="margin: 2", **options):
        files = {"m.yaml": f"title: M\nfind: [y]\n{lines}", "n.yaml": "title: N\nsteps: [v = 2*u]"}
        return [
            each.message
            for each in model_of(f"method: m.yaml\ninputs: {{{inputs}}}", files, **options).cautions
        ]

    return slips


def conditional(name, more=""):
    return f"steps: [y = 2*margin*length, {{equation: z = y, if_given: {name}}}, {more}]"


def test_a_condition_that_is_near_a_given_symbol_is_warned_of(slips):
    [message] = slips(conditional("margn"))
    assert message.endswith("line 3: A condition names margn, which no formula uses. Did you mean margin?")


@pytest.mark.parametrize("name", ["margin", "switch", "lenth", "a.margin"])
def test_other_conditions_are_not(slips, name):
    assert slips(conditional(name)) == []


def test_nor_is_a_switch_that_is_given_or_a_name_that_an_unworked_use_might_have(slips):
    assert slips(conditional("margn"), "margin: 2, margn: 1") == []
    assert slips(conditional("margn", "{use: n.yaml, if_given: other}")) == []
    for use in ("{use: n.yaml}", "{use: n.yaml, as: a, if_given: other}"):
        assert len(slips(conditional("margn", use))) == 1


def test_a_renaming_of_no_symbol_is_warned_of(slips):
    lines = "steps: [{group: g, steps: [y = 2*margin]}]\nrename_in_groups: [{names: {%s: other}}]"
    assert slips(lines % "margin") == []
    [message] = slips(lines % "margn")
    assert "line 4: rename_in_groups names margn" in message and message.endswith("Did you mean margin?")


def test_release_1_0_doubts_no_name(slips, release, is_old):
    assert len(slips(conditional("margn"), release=release)) == (not is_old)
