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


def test_a_named_fluid_gives_no_other_name(model_of):
    for name in "aw":
        model = model_of("fluid: water\nmethod: m.yaml", {"m.yaml": METHOD % f"if_given: {name}"})
        assert [each.subject for each in model.equations] == ["y"]


PART = {"part.yaml": "title: Part\nsteps: [K = 2*x]"}


def table(name):
    return f"tables: {{{name}: {{columns: [n, K], rows: [[p, 1], [q, 2]]}}}}\n"


@pytest.mark.parametrize("name", ["t", "tab", "fittings"])
def test_an_input_outranks_a_column_of_its_name_but_a_given_cell_is_still_the_tables(model_of, name):
    inputs = f"inputs: {{{name}.K: 5, {name}.last.K: 7}}\n"
    model = model_of(f"{table(name)}{inputs}steps: [y = sum({name}.K), z = {name}.q.K]")
    assert {flat: each.typed for flat, each in model.givens.items()} == {f"{name}.K": "5", f"{name}.q.K": "7"}


@pytest.mark.parametrize(("repeat", "symbols"), [("", ("y", "t.K")), (", repeat: 2", ("y", "t1.K", "t2.K"))])
def test_a_sub_calculation_outranks_a_table_of_its_name(model_of, repeat, symbols):
    steps = f"steps: [{{use: part.yaml, as: t{repeat}}}, y = sum(t.K)]"
    assert model_of(table("t") + steps, PART, counts={"t": 2}).equations[-1].symbols == symbols


def test_the_passes_of_a_repeat_by_name(model_of, fault):
    text = "steps: [{use: part.yaml, as: s, repeat: 3}, 'y = %s']"
    model = model_of(text % "s*s.first.K*s.last.K", PART, counts={"s": 3})
    assert model.equations[-1].symbols == ("y", "s", "s1.K", "s3.K")
    for name in ("s.K", "s.last", "s.middle.K"):
        assert f"{name} has one value for each pass" in fault(text % name, counts={"s": 3})


def test_a_methods_total_is_written_out_for_each_calc(model_of):
    files = {
        **PART,
        "passes.yaml": "title: M\nsteps: [{use: part.yaml, as: s, repeat: 1}, y = sum(s.K)]",
        "rows.yaml": "title: M\ntables: {t: {columns: [n, K]}}\nsteps: [y = sum(t.K)]",
    }
    for count in (2, 3):
        rows = f"tables: {{t: {{columns: [n, K], rows: {[[n, 1] for n in range(count)]}}}}}"
        for text in ("method: passes.yaml", f"method: rows.yaml\n{rows}"):
            assert len(model_of(text, files, counts={"s": count}).equations[-1].symbols) == 1 + count


def test_only_a_shared_name_is_given_by_the_caller(model_of):
    text = "inputs: {x: 1, w: 1}\nsteps: [{use: m.yaml, as: s, share: [x]}]"
    spec, inner = model_of(text, {"m.yaml": METHOD % "description: Plain"}).scopes
    assert [inner.is_given(name) for name in "xw"] == [True, False]
    assert [inner.flat(name) for name in ("x", "x.K", "w", "w.K")] == ["x", "x.K", "s.w", "s.w.K"]
    assert (spec.is_spec, inner.is_spec, inner.holder) == (True, False, inner)


def test_a_group_sees_what_its_method_is_handed(model_of):
    files = {"m.yaml": "title: M\nsteps: [y = x, {group: g, steps: [{equation: z = x, if_given: x}]}]"}
    model = model_of("steps: [{use: m.yaml, as: s, with: {x: 2}}]", files)
    assert [each.subject for each in model.equations] == ["s.x", "s.y", "s.z"]
