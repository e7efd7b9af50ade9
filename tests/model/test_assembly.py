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


@pytest.mark.parametrize(("count", "end"), [(12, "a8 and a9."), (13, "or add a step that works it out.")])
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
