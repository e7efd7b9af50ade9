import pytest

METHOD = """
title: M
options: {way: {default: a, choices: [a, b, c]}}
tables: {t: {columns: [n, K], rows: [[p, 1], [q, 2]]}}
steps: [y = 2*x, {equation: z = y, %s}]
find: [y]
"""


@pytest.mark.parametrize(
    ("condition", "applies"),
    [
        ("when: {way: a}", True), ("when: {way: [b, c]}", False), ("if_given: x", True),
        ("if_given: [x, w]", False),
        ("unless_given: w", True), ("unless_given: [w, x]", False), ("if_given: x, unless_given: w", True),
        ("when: {way: b}, if_given: x", False), ("if_given: fluid", False), ("if_given: t", False),
    ],
)  # fmt: skip
@pytest.mark.parametrize(
    "caller",
    [
        "method: m.yaml\ninputs: {x: 1}",
        "steps: [{use: m.yaml, as: s, with: {x: 1}}]",
        "steps: [x = 1, {use: m.yaml, as: s, share: [x, y]}]",
    ],
)
def test_which_steps_a_condition_lets_in(model_of, caller, condition, applies):
    model = model_of(caller, {"m.yaml": METHOD % condition})
    assert any(each.subject.endswith("z") for each in model.equations) is applies


@pytest.mark.parametrize(
    ("condition", "words"),
    [
        ("when: {wey: a}", "6: `when` names wey, which is not among this file's options. Did you mean way?"),
        (
            "when: {way: [a, d, e]}",
            "6: `when` names way: d, which is not a choice of way. It can be a, b or c.",
        ),
    ],
)
def test_a_condition_on_no_option_is_placed(fault, condition, words):
    assert fault("method: m.yaml", {"m.yaml": "#" + METHOD.replace("title", "\ntitle") % condition}) == words


def test_a_named_fluid_is_given_to_every_sub_calculation(model_of):
    model = model_of("fluid: water\nsteps: [{use: m.yaml, as: s}]", {"m.yaml": METHOD % "if_given: fluid"})
    assert [each.subject for each in model.equations] == ["s.y", "s.z"]


def test_a_scope_knows_the_branches_that_it_stands_within(model_of):
    model = model_of(
        "inputs: {x: 1}\nsteps: [{if: x > 0, then: [y = 1], else: [{if: x > 1, then: [y = 2]}]}]"
    )
    outer, inner = model.every_fork
    first, second = (each.section.scope for each in model.idle_equations)
    assert (first.guards(), second.guards()) == ([(outer, True)], [(outer, False), (inner, True)])
    assert second.holder is model.spec_scope and model.spec_scope.guards() == []
