import pytest

from calcreport.model.assembly import assemble
from calcreport.model.new_numbers import with_numbers, without_numbers
from calcreport.spec import read_spec

NOTHING = frozenset()
STEPS = "steps: [y = 2*a]\n"


@pytest.fixture
def spec_of(write):
    return lambda text: read_spec(write("calc.yaml", f"title: Test\n{text}"))


@pytest.mark.parametrize(
    ("one", "other", "is_alike"),
    [
        ("a: 2 m", "a: -12.5e3 m", True), ("a: 2", "a: 3.5", True),
        ("a: 2 m, b: 1 m", "a: 2.25 m, b: 1 m", True),
        ("a: {value: 2 m, uncertainty: 1 %}", "a: {value: 25 m, uncertainty: 2 %}", True),
        ("a: {value: 2 m, uncertainty: 1 %}", "a: {value: 2 m}", False),
        ("a: {value: 2 m, kind: absolute}", "a: {value: 2 m}", False),
        ("a: 2 m", "a: 2 mm", False), ("a: 2 m", "b: 2 m", False), ("a: 2 m", "a: 2", False),
        ("a: 2 m, b: 1 m", "b: 1 m, a: 2 m", False), ("a: 2d", "a: 3d", False), ("a: yes", "a: no", False),
        ("a: 2 in sch 40", "a: 3 in sch 40", False), ("a: {hold: Soon}", "a: {hold: Later}", False),
        ("a: {row: 2, of: t, value: 2}", "a: {row: 2, of: t, value: 3}", False),
    ],
)  # fmt: skip
def test_only_the_numbers_of_inputs_are_left_out(spec_of, one, other, is_alike):
    first, second = (without_numbers(spec_of(f"inputs: {{{each}}}\n{STEPS}")) for each in (one, other))
    assert (first == second) is is_alike


@pytest.mark.parametrize(
    ("one", "other"),
    [
        ("steps: [y = 2*a]", "steps: [y = 3*a]"),
        ("references: {p: One, q: Two}", "references: {q: Two, p: One}"),
        ("atmosphere: 100 kPa", "atmosphere: 90 kPa"),
        ("units: si", "units: us"),
    ],
)
def test_any_other_change_counts(spec_of, one, other):
    first, second = (without_numbers(spec_of(f"inputs: {{a: 2 m}}\n{each}")) for each in (one, other))
    assert first != second


def test_the_new_model_has_the_new_values_and_their_places(spec_of):
    text = "inputs: {{c: yes, a: {} mm, b: {{value: 4 barg, uncertainty: {} kPa}}}}\n" + STEPS
    old, spec = assemble(spec_of(text.format(2, 1))), spec_of(text.format(250, 3))
    new = with_numbers(old, spec, NOTHING)
    assert (new.givens["a"].quantity.si, new.givens["b"].uncertainty) == pytest.approx((0.25, 3000))
    assert new.givens["b"].where.column == old.givens["b"].where.column + 2
    assert new.spec is spec and new.equations is old.equations
    assert old.givens["a"].quantity.si == 0.002


def test_an_input_that_is_solved_for_stays_unknown(spec_of):
    text, released = "inputs: {{a: {0} m, b: {0} m}}\n" + STEPS, frozenset("a")
    new = with_numbers(
        assemble(spec_of(text.format(2)), released=released), spec_of(text.format(3)), released
    )
    assert {name: given.quantity.si for name, given in new.givens.items()} == {"b": 3}


@pytest.mark.parametrize(
    ("text", "old", "kept", "afresh"),
    [
        ("inputs: {a: # m}\nsymbols: {a: {range: [0 m, 5 m]}}\n" + STEPS, 2, 5, 6),
        ("inputs: {a: #}\nsymbols: {a: {integer: true}}\n" + STEPS, 2, 3, 2.5),
        ("inputs: {a: # K}\nsymbols: {a: {kind: absolute}}\n" + STEPS, 2, 3, "1.2.3"),
        ("inputs: {a: # rpm}\nsymbols: {a: {unit: Hz}}\n" + STEPS, 0, "0.0", 5),
        # Pressures are shown in the unit of the highest.
        ("inputs: {a: # bara, b: 300 kPaa}\n" + STEPS, 5, 4, 2),
    ],
)
def test_what_rests_on_a_size_is_decided_again(spec_of, text, old, kept, afresh):
    specs = [spec_of(text.replace("#", str(number))) for number in (old, kept, afresh)]
    model = assemble(specs[0])
    assert [with_numbers(model, spec, NOTHING) is None for spec in specs[1:]] == [False, True]


@pytest.mark.parametrize(
    "text",
    [
        "method: own.yaml",
        "steps: [{use: own.yaml, with: {a: a}}]",
        "steps: [{if: a > 5 m, then: [{use: own.yaml, with: {a: a}}], else: [z = a]}]",
        "method_folders: [.]\n" + STEPS,
        "tables: {t: {file: t.csv}}\nsteps: [y = a + sum(t.L)]",
    ],
)
def test_a_model_that_rests_on_another_file_is_not_kept(spec_of, write, text):
    write("own.yaml", f"title: Own\n{STEPS}")
    write("t.csv", "name,L [m]\nA,1\n")
    spec = spec_of(f"inputs: {{a: 2 m}}\n{text}")
    assert with_numbers(assemble(spec), spec, NOTHING) is None


def test_a_number_that_is_read_as_a_text_is_not_kept(spec_of):
    spec = spec_of("inputs: {a: 2 B}\nsteps: ['y = if(a == \"2 B\", 1, 2)']")
    assert with_numbers(assemble(spec), spec, NOTHING) is None
