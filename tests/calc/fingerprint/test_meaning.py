"""The fingerprint follows what a calc means, and not how it is spelt or what Python calls it."""

import dataclasses
import random
import re

import pytest

from calcreport.calc.fingerprint import canonical
from calcreport.render.prose import markdown
from calcreport.spec.documents import METHOD, PROJECT, SPEC
from calcreport.spec.forms import NO, Content, fields_within
from calcreport.spec.model import MethodFile, Spec

SUM = "inputs: {{x: {}}}\nsteps: [y = 2*x]"
LITERAL = "inputs: {{n: 2}}\nsteps: ['y = n*({})']"
TABLE = """
inputs: {{x: 2 m}}
steps: ['y = interpolate(t, x)']
tables: {{t: {{columns: ['a [{}]', b], rows: [[{}, {}], [{}, 6]]}}}}"""
SWEEP = "inputs: {{x: 2 m}}\nsteps: [y = 2*x]\nsweeps: [{{vary: x, from: {}, to: 3 m}}]"


@pytest.mark.parametrize(
    ("first", "second"),
    [
        *(
            (form.format(a), form.format(b))
            for form in (SUM, LITERAL)
            for a, b in [("50 Hz", "50 rad/s"), ("3 bara", "3 bard"), ("80 dB", "80 dBA"), ("5 kW", "5 kVA")]
        ),
        (SUM.format("5 mol%"), SUM.format("5 wt%")),
        (SUM.format("5 ppmv"), SUM.format("5 ppmw")),
        (SUM.format("5 kg/kg"), SUM.format("5 m3/m3")),
        (SUM.format("2 Hz") + "\ncases: {a: {x: 5 Hz}}", SUM.format("2 Hz") + "\ncases: {a: {x: 5 rad/s}}"),
        (
            SUM.format("{value: 2 m, uncertainty: 1 %}") + "\ncases: {a: {x: 5 m}}",
            SUM.format("{value: 2 m, uncertainty: 20 mm}") + "\ncases: {a: {x: 5 m}}",
        ),
        (SUM.format("2 m") + "\ncompare: {y: 4 m}", SUM.format("2 m") + "\ncompare: {y: 4.000 m}"),
        (SWEEP.format("1 m"), SWEEP.format("1 mm")),
    ],
)
def test_another_meaning_is_another_fingerprint(calc, first, second):
    assert calc(first).fingerprint != calc(second).fingerprint


@pytest.mark.parametrize(
    ("first", "second"),
    [
        (SWEEP.format("1 m"), SWEEP.format("1000 mm")),
        (SWEEP.format("0.2*x"), SWEEP.format("0.20 * x")),
        (SUM.format("3 bara"), SUM.format("300 kPa")),
        (SUM.format("5 wt%"), SUM.format("50 g/kg")),
        (
            SUM.format("2 m") + '\npurpose: "One.  \\n\\nTwo."',
            SUM.format("2 m") + '\npurpose: "One.\\n\\nTwo."',
        ),
        (SUM.format("60 rpm"), SUM.format("1 rev/s")),
        (
            SUM.format("2 m") + "\nsymbols: {y: {above: 1 m}}",
            SUM.format("2 m") + "\nsymbols: {y: {above: 100 cm}}",
        ),
        (
            SUM.format("2 m") + "\ncompare: {y: {value: 4 m, tolerance: 1 %}}",
            SUM.format("2 m") + "\ncompare: {y: {value: 4000 mm, tolerance: 40 mm}}",
        ),
        (TABLE.format("m", 1, 5, 3), TABLE.format("cm", 100, "5.0", 300)),
    ],
)
def test_another_spelling_is_the_same_fingerprint(calc, first, second):
    assert calc(first).fingerprint == calc(second).fingerprint


@pytest.mark.parametrize(
    "setting",
    ["decimal: point", "atmosphere: 95 kPa", "normal_conditions: {temperature: 20 °C, pressure: 1 bar}"],
)
def test_a_convention_counts_only_where_it_changes_a_value(calc, setting):
    plain, gauge, shown = (
        SUM.format("3 bara"),
        SUM.format("3 barg"),
        SUM.format("3 bara") + "\nsymbols: {y: {unit: barg}}",
    )
    before = [calc(spec).fingerprint for spec in (plain, gauge, shown)]
    after = [calc(spec, {"calcreport.yaml": setting}).fingerprint for spec in (plain, gauge, shown)]
    moved = "atmosphere" in setting
    assert [a != b for a, b in zip(before, after, strict=True)] == [False, moved, moved]


def test_spacing_and_units_in_an_authors_method_do_not_count(calc):
    def fingerprint(formula, unused="c = min(a,1 m)"):
        steps = f"steps:\n  - b = {formula}\n  - {{equation: '{unused}', if_given: z}}\n"
        return calc("method: own.yaml\ninputs: {a: 1 m}", {"own.yaml": steps}).fingerprint

    assert fingerprint("max(a,2 m)") == fingerprint("max(a, 2000 mm)", "c=min(a, 1 m)")
    assert (
        len({fingerprint("max(a,2 m)"), fingerprint("max(a,3 m)"), fingerprint("max(a,2 m)", "c = a")}) == 3
    )


def shown(text):
    """The page's structure and words. Within a block of code, spaces show too."""
    pieces = re.split(r"(<pre>.*?</pre>)", str(markdown(text)), flags=re.DOTALL)
    return [
        re.sub(" +\n", "\n", piece) if piece.startswith("<pre>") else " ".join(piece.split())
        for piece in pieces
    ]


def test_an_indented_list_item_is_other_content():
    assert canonical.prose("- Not covered:\n- erosion") != canonical.prose("- Not covered:\n  - erosion")
    assert canonical.prose("- One item,\n  wrapped.\n\n\nThen  more.") == canonical.prose(
        "- One item, wrapped.\n\nThen more."
    )


def test_no_change_of_spacing_that_markdown_shows_keeps_the_fingerprint():
    chance = random.Random(0)
    words = [
        "Not covered:",
        "- erosion",
        "1. noise",
        "> quoted",
        "# Head",
        "a | b",
        "---|---",
        "---",
        "```",
        "text",
    ]
    gaps = [" ", "\n", "\n", "\n\n", "\n  ", "\n    ", "\n\n  ", "\n\n    ", "  \n"]
    for _ in range(150):
        pieces, seen = chance.choices(words, k=chance.randint(2, 4)), {}
        for _ in range(30):
            text = "".join(piece + chance.choice(gaps) for piece in pieces)
            other = seen.setdefault(canonical.prose(text), text)
            assert other == text or shown(other) == shown(text), (other, text)


def test_every_key_says_whether_it_is_content():
    sections = [each for document in (SPEC, METHOD, PROJECT) for each in fields_within(document)]
    keys = [key for section in sections for key in (*section.keys, section.rest) if key]
    assert len(keys) > 200
    assert [key.name for key in keys if not isinstance(key.content, Content)] == []
    # To add to these is to decide that a key may change after a calc is signed.
    unsigned = {key.name for document in (SPEC, METHOD) for key in document.keys if key.content is NO}
    assert unsigned == {
        *("format", "decimal", "atmosphere", "normal_conditions", "standard_conditions", "method_folders"),
        *("templates", "paper", "units", "name", "changes", "usage", "examples"),
        *("superseded_by", "void"),
    }


def test_every_field_of_an_entry_is_a_key_or_is_known_not_to_be():
    """A field that no key stands for goes unsigned."""
    sections = {each.build: each for document in (SPEC, METHOD) for each in fields_within(document)}
    sections |= {Spec: SPEC, MethodFile: METHOD}
    keyless = {
        field.name
        for kind, section in sections.items()
        for field in (dataclasses.fields(kind) if kind is not dict else ())
        if field.name not in {key.field or key.name for key in (*section.keys, section.rest) if key}
    }
    places, runtime = (
        {"where", "path", "files", "problems"},
        {"library", "follow_pins", "fluid_data", "tables_read"},
    )
    signed_as_values = {"conventions", "linked", "basis", "settings", "case_source", "remarks"}
    assert keyless == places | runtime | signed_as_values | {"allowed_signers", "review"}
