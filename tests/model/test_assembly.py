import pytest

PROJECT = {"calcreport.yaml": "inputs: {a: 2 m, b: 3 m, unused: 4 m}"}


def test_the_design_basis_gives_only_what_is_used_and_not_otherwise_settled(model_of):
    def given(text, **changes):
        return {name: each.typed for name, each in model_of(text, PROJECT, **changes).givens.items()}

    assert given("steps: [y = a + b]") == {"a": "2 m", "b": "3 m"}
    assert given("inputs: {a: 5 m}\nsteps: [y = a + b, b = 1 m]") == {"a": "5 m"}
    assert given("steps: [y = a]\nchecks: [b > 0]\nfind: [a]") == {"b": "3 m"}
    assert given("steps: [y = a + b]", released={"a"}) == {"b": "3 m"}
    assert set(model_of("steps: [y = a]", PROJECT).variables) == {"y", "a"}
    assert (
        "unused"
        in model_of("steps: [y = a]\nsymbols: {y: {unit: m}}\nchecks: [unused > 0]", PROJECT).variables
    )


@pytest.mark.parametrize(
    ("more", "changes", "origin"),
    [
        ("", {}, "default"), ("inputs: {x: 1}", {}, "input"), ("find: [x]", {}, None),
        ("", {"released": {"x"}}, None), ("", {"added": {"x"}}, None),
        ("inputs: {x: 1}\nfind: [x]", {}, "input"),
    ],
)  # fmt: skip
def test_a_default_stands_until_its_symbol_is_given_or_sought(model_of, more, changes, origin):
    givens = model_of(f"symbols: {{x: {{default: 2}}}}\nsteps: [y = x]\n{more}", **changes).givens
    assert (givens["x"].origin if givens else None) == origin


@pytest.mark.parametrize(
    ("inputs", "words"),
    [
        ("pi: 3", "pi is the constant"),
        ("Fluid: sea water", "write `fluid: sea water` at the start"),
        ("x: 1, method.x: 2", "method.x is another name for an input above"),
    ],
)
def test_an_input_that_cannot_be_one(faults, inputs, words):
    files = {"m.yaml": "title: M\nsteps: [y = x]\nfind: [y]"}
    assert words in faults(f"method: m.yaml\ninputs: {{{inputs}}}", files)[0]


def test_a_number_may_be_called_fluid(model_of):
    assert model_of("inputs: {fluid: 2 kg}\nsteps: [y = fluid]").givens["fluid"].quantity.si == 2


@pytest.mark.parametrize("entry", ["find: [%s]", "compare: {%s: 2}", "symbols: {%s: {unit: m}}"])
def test_a_name_that_the_calc_lacks(fault, entry):
    assert (
        fault("steps: [flow = x]\n" + entry % "flw") == "2: This calc has no symbol flw. Did you mean flow?"
    )


@pytest.mark.parametrize(
    ("count", "end"), [(2, "are a0 and a1."), (12, "a8 and a9."), (13, "or add a step that works it out.")]
)
def test_only_a_few_symbols_are_listed(fault, count, end):
    assert fault(f"steps: {[f'a{n} = 1' for n in range(count)]}\nfind: [zzz]").endswith(end)


def test_a_count_of_rows_is_a_whole_number(model_of):
    table = "tables: {t: {columns: [a], rows: [[1]]}}\n"
    variables = model_of(table + "steps: [n = count(t), s = sum(t.a), 2*m = count(t)]").variables
    assert [variables[name].integer for name in "nsm"] == [True, False, False]


def test_assumptions_come_once_each_with_the_specs_last(model_of):
    files = {
        "m.yaml": "title: M\nsteps: [y = x]\nassumptions: [Steady, {text: Wet, when: {way: b}}, "
        "Level]\noptions: {way: {default: a, choices: [a, b]}}"
    }
    model = model_of("steps: [{use: m.yaml, as: a}, {use: m.yaml, as: b}]\nassumptions: [Mine]", files)
    assert [each.text for each, _ in model.assumptions] == ["Steady", "Level", "Mine"]


def method(lines):
    return {"m.yaml": f"title: M\nfind: [y]\n{lines}"}


@pytest.mark.parametrize(
    ("changes", "subjects"),
    [({}, "yu"), ({"released": {"a"}}, "y"), ({"released": {"b"}}, "yu"), ({"added": {"b"}}, "yuv")],
)
def test_a_case_changes_what_counts_as_given(model_of, changes, subjects):
    files = method("steps: [y = a*b, {equation: u = a, if_given: a}, {equation: v = b, if_given: b}]")
    model = model_of("method: m.yaml\ninputs: {a: 1}", files, **changes)
    assert "".join(each.subject for each in model.equations) == subjects


def test_a_named_fluid_counts_as_given_after_release_1_0(model_of, release, is_old):
    files = method("steps: [y = 1, {equation: z = 2, if_given: fluid}]")
    models = (model_of(f"method: m.yaml\n{each}", files, release=release) for each in ("fluid: water", ""))
    assert [len(each.equations) for each in models] == [1 if is_old else 2, 1]


@pytest.mark.parametrize(
    ("text", "changes", "defaults"),
    [
        ("method: m.yaml", {}, ["x"]),
        ("method: m.yaml\nsteps: [x = 3]", {}, []),
        ("steps: [{use: m.yaml, as: s, with: {x: 3}}]", {}, []),
        # A default that no formula uses is never read.
        ("steps: [{use: m.yaml, as: s, with: {spare: 3}}]", {}, ["s.x"]),
        ("method: m.yaml\nfind: [y, spare]", {}, ["x"]),
        ("method: m.yaml", {"added": {"spare"}}, ["x"]),
        ("method: m.yaml", {"released": {"spare"}}, ["x"]),
    ],
)
def test_a_methods_default_gives_way_to_a_step_or_a_link(model_of, text, changes, defaults):
    files = method("symbols: {x: {default: 2}, spare: {default: 5}}\nsteps: [y = x]")
    assert list(model_of(text, files, **changes).givens) == defaults


@pytest.mark.parametrize(
    ("inputs", "step", "is_blamed"),
    [("", "y = beam.I", True), ("beam.I: 2", "y = beam.I", False), ("beam.I: 2", "y = 1", False)],
)
def test_a_bare_name_of_a_row_is_blamed_only_where_a_column_is_lacking(faults, inputs, step, is_blamed):
    table = "tables: {t: {columns: [n, I], rows: [[W12, 1]]}}\n"
    [message] = faults(f"{table}inputs: {{beam: W12, {inputs}}}\nsteps: [{step}]")
    assert ("names a row, but not its table" in message) is is_blamed


def test_only_the_input_called_fluid_is_taken_for_one_and_the_rest_are_still_read(model_of, faults):
    steps = """steps: ['y = if(colour == "red" and shape == "round", 1, 2)']"""
    assert set(model_of(f"inputs: {{colour: red, shape: round}}\n{steps}").givens) == {"colour", "shape"}
    found = faults("inputs:\n  fluid: water\n  pi: 3\nsteps: [y = 1]")
    assert [each[:10] for each in found] == ["2: A fluid", "3: pi is t"]


def test_a_column_may_be_described_though_it_is_no_symbol(model_of):
    table = "tables: {t: {columns: [k, v], rows: [[1, 2]]}}\nsymbols: {%s: {digits: 6}}\n"
    assert set(model_of(table % "t.v" + "steps: ['y = lookup(t.v, 1)']").variables) == {"y"}
    assert model_of(table % "t.w" + "steps: [{each: t, steps: [w = v]}]").variables["t.row1.w"].digits == 6


def test_a_methods_assumptions_come_before_the_specs(model_of):
    model = model_of("method: m.yaml\nassumptions: [Mine]", method("steps: [y = 1]\nassumptions: [Steady]"))
    assert [each.text for each, _ in model.assumptions] == ["Steady", "Mine"]
