import random
from pathlib import Path

import pytest

from calcreport.errors import CalcError, InputError
from calcreport.spec import Spec, limits, model, read_method, read_spec
from calcreport.spec.dates import iso_date

WHOLE = Path(__file__).with_name("whole_spec.yaml").read_text(encoding="utf-8")


def texts(items):
    return [item.text for item in items]


def values(spec):
    return {name: given.value.text for name, given in spec.inputs.items()}


def test_a_whole_spec_is_kept_as_typed(read, either_parser):
    spec = read(WHOLE)
    assert list(spec.inputs) == ["L", "w", "E", "T", "n", "F"]
    assert spec.inputs["n"].value.text == "045"
    assert texts([spec.inputs["F"].calc, spec.inputs["F"].symbol, spec.inputs["F"].rev]) == [
        "CAL-M-0006",
        "R_a",
        "01",
    ]
    assert spec.purpose == "Confirm that the beam is **stiff enough**.\n\n- at full load"
    assert spec.revisions == (model.Revision("1.10", "2026-12-01", "Originator", description="First issue"),)
    assert texts(spec.symbols["delta"].range) == ["0", "inf"]
    assert [type(step).__name__[:-4] for step in spec.steps] == [
        "Heading", "Text", "Equation", "Equation", "Image", "Table", "Use",
    ]  # fmt: skip
    assert spec.steps[3].when == {"Support": ("pinned",)}
    assert (spec.steps[6].name.text, spec.steps[6].mapping["F"].text) == ("lug1", "w*L/2")
    assert [check.level for check in spec.checks] == ["fail", "warn"]
    heavy = spec.cases["heavy"]
    assert (list(heavy.changes), texts(heavy.fix), texts(heavy.solve), heavy.full) == (
        ["w"],
        ["I"],
        ["delta"],
        True,
    )
    assert (spec.sweeps[0].start.text, spec.sweeps[0].stop.text, spec.sweeps[0].points) == ("4 m", "8 m", 5)
    assert texts(spec.tables["steel"].rows[1]) == ["200", "189"]


def test_a_value_stands_where_its_first_character_does(read, either_parser):
    spec = read('title: T\ninputs:\n  β: "5 m"\nfind: a,  b\nsteps:\n  - >\n    y = 2\n')
    places = [spec.inputs["β"], spec.inputs["β"].value, spec.find[1], spec.steps[0].equation]
    assert [(item.where.line, item.where.column) for item in places] == [(3, 3), (3, 7), (4, 11), (7, 5)]


@pytest.mark.parametrize(
    "text",
    [
        "title: T\r\ninputs:\r\n  a: 1 m\r\n  b: 2 m\r\n",
        "title: T\rinputs:\r  a: 1 m\r  b: 2 m",
        "title: T\ninputs:\n\ta:\t1 m\n\tb:\n\t\tvalue: 2 m\t\n",
        "title: T\ninputs:\n    a: 1 m\n\tb: 2 m\n",
        "title:\xa0T\ninputs:\n\xa0\xa0a:\xa01\xa0m\xa0\n\xa0 b\xa0: 2\u202fm\xa0# note\n",
        "Title: T\nINPUTS:\n  a: {Value: 1 m}\n  b: “2 m”\nSteps:\nchecks: []\ncompare: ~\n",
        "\ufeff---\ntitle: T\ninputs: {a: &one 1 m, b: 2 m}\ncompare: {a: *one}\n---\n",
    ],
)
def test_layout_changes_nothing(read, text, either_parser):
    assert values(read(text)) == {"a": "1 m", "b": "2 m"}


def test_tabs_in_a_list_of_sections(read):
    (step,) = read("title: T\nsteps:\n\t- equation: y = 2\n\t\tunit: m\n").steps
    assert (step.unit.text, step.unit.where.column) == ("m", 9)


def test_inch_marks_need_no_quotes(read):
    assert values(read('title: T\ninputs: {a: 6", b: 5\'6"}')) == {"a": '6"', "b": "5'6\""}


@pytest.mark.parametrize(
    ("typed", "title"),
    [
        ("Pump #2", "Pump #2"),
        ("Pump #2 and #3 outlet  # a comment", "Pump #2 and #3 outlet"),
        ("The outlet of\n  pump #2", "The outlet of pump #2"),
        ("Pump # a comment", "Pump"),
        ("Pump    #comment", "Pump"),
        ("'Pump' #2", "Pump"),
        ("泵 Насос مضخة", "泵 Насос مضخة"),
    ],
)
def test_prose_keeps_its_number_and_loses_its_comment(read, typed, title):
    assert read(f"title: {typed}\n").title == title


@pytest.mark.parametrize(
    "formula", ["y = a\n    - b", "a < b\n    - c", "a < b\n    and c < d", "a <\n    b < c"]
)
def test_a_long_formula_may_run_on(read, formula):
    assert read(f"title: T\nchecks:\n  - {formula}\n").checks[0].check.text == " ".join(formula.split())


def test_names_that_look_alike_are_one(read, faults):
    assert list(read("title: T\ninputs: {\xb5: 1, e\u0301: 2, stage1.d: 3}").inputs) == [
        "\u03bc",
        "é",
        "stage1.d",
    ]
    assert "twice" in faults("title: T\ninputs: {\xb5: 1, \u03bc: 2}")[0].cause


def test_references_may_be_a_plain_list(read):
    assert read("title: T\nreferences: [First, Second]").references == {"1": "First", "2": "Second"}


def test_a_hold_may_be_yes_or_no(read):
    spec = read("title: T\ninputs: {a: {value: 1, hold: no}, b: {value: 1, hold: true}}")
    assert [bool(given.hold) for given in spec.inputs.values()] == [False, True]


def test_conventions(read):
    conventions = read(
        "title: T\natmosphere: 0,95 bar\nnormal conditions: {temperature: 20 °C, pressure: 0 barg}\n"
        "standard_conditions: {temperature: 32 °F, pressure: 100 kPa}"
    ).conventions
    assert (conventions.atmosphere, conventions.normal.pressure) == pytest.approx((95000, 95000))
    assert (conventions.normal.temperature, conventions.standard.temperature) == pytest.approx(
        (293.15, 273.15)
    )


@pytest.mark.parametrize(
    ("text", "seen"),
    [
        ("inputs: {a: '1,5 bar'}", True),
        ("inputs: {a: '1,234.5'}", False),
        ("inputs: {a: '1,5'}\ndecimal: comma", False),
    ],
)
def test_decimal_commas_are_noticed(read, text, seen):
    assert read(f"title: T\n{text}").conventions.decimal_commas_seen is seen


@pytest.mark.parametrize(
    ("typed", "iso"),
    [
        ("1 Dec 2026", "2026-12-01"),
        ("December 1st, 2026", "2026-12-01"),
        ("01-SEPT-2026", "2026-09-01"),
        ("2026/1/2", "2026-01-02"),
        ("13.01.2026", "2026-01-13"),
        ("1/13/2026", "2026-01-13"),
        ("02/02/2026", "2026-02-02"),
        *[(same, same) for same in ("01/02/2026", "1 Dec 26", "31 Feb 2026", "Dec 2026", "TBC")],
    ],
)
def test_a_date_is_never_swapped(typed, iso):
    assert iso_date(typed) == iso


def test_a_method_in_its_short_forms():
    text = """\
name: ignored
version: 2
options:
  taps: [corner, flange]
  edge: {choices: {sharp: As machined, worn: In service}, default: sharp}
symbols: {Cd: Discharge coefficient}
defaults: {Cd: 0.61, k: {value: 1.4, reason: Air}}
essential: [dP]
examples:
  - {title: One, evidence: computed, source: Arithmetic, inputs: {a: 1}, expect: {dP: 2 Pa}}
datasheet: {title: Plate, groups: [{heading: Size, rows: [{label: Bore, symbol: d}]}]}
"""
    method = read_method(Path("methods/plate.yaml"), text.encode(), "plate")
    assert (method.title, method.version) == ("plate", 2)
    assert method.options["taps"].choices == {"corner": "", "flange": ""}
    assert (method.symbols["Cd"].description, method.symbols["Cd"].default.text) == (
        "Discharge coefficient",
        "0.61",
    )
    assert method.symbols["k"].default_reason == "Air"
    assert method.symbols["dP"].essential
    assert method.examples[0].expect["dP"].text == "2 Pa"
    assert method.datasheet.groups[0].rows[0].symbol.text == "d"


def test_a_method_raises_all_its_faults():
    text = b"symbols: {a: {default: 1}}\ndefaults: {a: 2}\nstep: []\noptions: {b: {choices: [x], default: y}}"
    with pytest.raises(InputError) as raised:
        read_method(Path("m.yaml"), text, "shown")
    assert [(p.where.file, p.where.line) for p in raised.value.problems] == [("shown", n) for n in (2, 3, 4)]


ALIAS_BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n + 1}: &a{n + 1} [{f'*a{n}, ' * 9}]\n" for n in range(12))


@pytest.mark.parametrize(
    "text",
    [
        "a: " + "[" * 200_000,
        "- " * 200_000 + "a",
        ALIAS_BOMB,
        f"a: &a {'x' * 100_000}\nb: [{'*a, ' * 1000}]",
        "#" * (limits.MAX_YAML_BYTES + 1),
        "steps:\n" + "- a\n" * (limits.MAX_STEPS + 1),
    ],
    ids=["brackets", "dashes", "aliases", "long aliases", "size", "steps"],
)
def test_a_passed_limit_is_raised(project, text):
    with pytest.raises(InputError, match="limit"):
        read_spec(project / "calc.yaml", text=text)


def test_any_text_or_bytes_give_a_spec_or_a_calc_error(write, either_parser):
    chance = random.Random(1)
    pieces = [
        *"{}[],:-#&*!|>'\"%@?\\\t\n\r \xa0\0µ\x85😀",
        ": ",
        "\n- ",
        "\n  ",
        " #2",
        "---\n",
        "~",
        "&a ",
        "*a ",
    ]
    lines = WHOLE.splitlines(keepends=True)
    outcomes = set()
    for _ in range(400):
        start = chance.choice([n for n, line in enumerate(lines) if line[0].isalpha()])
        text = "".join(lines[start : start + 12])
        for _ in range(chance.randint(1, 3)):
            at = chance.randrange(len(text) + 1)
            text = text[:at] + chance.choice(pieces) + text[at + chance.choice([0, 0, 1, 8]) :]
        encoded = text.encode(chance.choice(["utf-8", "utf-8", "utf-16", "cp1252"]), "replace")
        try:
            spec = read_spec(write("calc.yaml", encoded if chance.random() < 0.9 else chance.randbytes(30)))
            outcomes.add(type(spec))
            assert all(problem.where and str(problem) for problem in spec.problems)
        except CalcError as error:
            outcomes.add(CalcError)
            assert "calc.yaml" in str(error)
    assert outcomes == {Spec, CalcError}
