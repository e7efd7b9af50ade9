"""A text as a result, and as the key of a look-up."""

import json

import pytest

from calcreport import CalcError
from tests.render.workbook.books import (
    assert_agrees,
    needs_libreoffice,
    opened,
    recalculated,
    with_input,
)

TABLES = """
tables:
  bolts:
    columns: [size, "A_s [mm2]", head]
    rows: [[M24, 353, Large], [M20, 245, Medium], [M16, 157, Small]]
  grades:
    columns: [grade, "f_u [MPa]", "f_y [MPa]"]
    rows: [[10.9, 1000, n/a], [4.6, 400, 240], [8.8, 800, 640]]
"""
BOLT = f"""{TABLES}
inputs: {{F: 100 kN, grade: 8.8}}
steps:
  - f_u = lookup_named(grades.f_u, grade)
  - A_s = lookup_up(bolts.A_s, F/(0.6*f_u))
  - size = lookup(bolts.size, A_s)
  - head = lookup_named(bolts.head, size)
  - tool = if(size == "M24", "Wrench", head)
find: [size, tool, A_s]
checks: ['size != "M24"']
"""


def words(values):
    return {name: value.shown.word for name, value in values.items() if value.shown.word}


def test_a_step_gives_a_text_in_the_base_and_in_each_case(calc):
    record = calc(BOLT + "cases: {heavy: {F: 150 kN}, strong: {grade: 10.9, F: 90 kN}}")
    assert words(record.values) == {"grade": "8.8", "size": "M20", "head": "Medium", "tool": "Medium"}
    assert record.values["f_u"].si == 800e6
    found = [(case.name, case.status, words(case.values)["tool"]) for case in record.cases[-2:]]
    assert found == [("heavy", "fail", "Wrench"), ("strong", "pass", "Small")]


def test_every_output_holds_the_text(write, cli, tmp_path):
    write("bolt.yaml", f"title: Bolt\n{BOLT}cases: {{light: {{F: 50 kN}}}}")
    assert "size = M20" in cli("check", "bolt.yaml").out
    assert cli("build", "bolt.yaml", "-f", "json", "-f", "html", "-f", "csv", "-f", "xlsx").status == 0
    record = json.loads((tmp_path / "build/bolt.json").read_text("utf-8"))
    assert (record["texts"]["size"], record["cases"]["light"]["texts"]["size"]) == ("M20", "M16")
    assert "size" not in record["values"]
    assert all("M16" in (tmp_path / "build" / name).read_text("utf-8") for name in ("bolt.html", "bolt.csv"))


def test_studies_pass_over_a_text(calc):
    spec = BOLT.replace("F: 100 kN", "F: {value: 100 kN, uncertainty: 5 %}")
    record = calc(spec + "sweeps: [{vary: F, from: 60 kN, to: 110 kN}]")
    assert [axis.name for axis in record.sweeps[0].show] == ["A_s"]
    assert record.values["size"].shown_uncertainty is None


@pytest.mark.parametrize(("theirs", "agrees"), [("m20", True), ("M24", False)])
def test_a_text_is_compared_with_another(calc, theirs, agrees):
    assert calc(BOLT + f"compare: {{size: {theirs}}}").comparisons[0].agrees is agrees


def test_the_fingerprint_covers_a_cell_that_is_read_by_name(calc):
    edits = [("", ""), ("4.6, 400", "4.6, 420"), ("Small", "Tiny")]
    assert len({calc(BOLT.replace(*edit)).fingerprint for edit in edits}) == 3


@pytest.mark.parametrize(
    ("rest", "says"),
    [
        ("inputs: {g: 12.9}\nsteps: ['x = lookup_named(grades.f_u, g)']", "no row 12.9.*10.9, 4.6 and 8.8"),
        ("steps: ['x = lookup_named(bolts.A_s, \"M30\")']", "no row M30"),
        ("steps: ['x = lookup_named(bolts.A_s, 3)']", "A text is needed"),
        ("steps: ['x = lookup_named(bolts.A_s, size)']", "A text is needed here, and size"),
        ("steps: ['x = lookup_named(bolts.area, \"M20\")']", "bolts.A_s or bolts.head"),
        ("steps: ['x = lookup(bolts.head, \"M20\")']", "use lookup_named"),
        ("steps: ['x = 2*lookup(bolts.size, 245 mm2)']", "a number is needed"),
        ("steps: ['s = lookup(bolts.size, 245 mm2)', 'x = s + 1']", "s is a text"),
        ("steps: ['s = interpolate(bolts.size, 200 mm2)']", "cannot be interpolated"),
        ("steps: ['s = if(1 < 2, \"M20\", 3)']", "A text is needed here, and 3"),
        ("inputs: {s: M20}\nsteps: ['s = lookup_up(bolts.size, A)']", "cannot also be given"),
    ],
)
def test_a_misuse_is_refused(calc, rest, says):
    with pytest.raises(CalcError, match=f"(?s)calc.yaml.*{says}"):
        calc(TABLES + rest + "\nchecks: ['lookup_named(grades.f_u, \"8.8\") > 0']")


@needs_libreoffice
def test_the_workbook_follows_a_change_of_text_or_number(calc, tmp_path):
    record = calc(BOLT)
    books = [opened(record), with_input(record, "F", 150), with_input(record, "grade", "10.9")]
    right = [record, calc(BOLT.replace("100 kN", "150 kN")), calc(BOLT.replace("grade: 8.8", "grade: 10.9"))]
    for book, expected in zip(recalculated(books, tmp_path), right, strict=True):
        assert_agrees(book, expected)


def test_a_text_is_passed_from_step_to_step_in_any_order(model_of):
    steps = [
        "c = b",
        "b = if(x > 1, a, a)",
        'a = if(x > 2, "p", if(x > 3, "q", "r"))',
        'n = if(a == "p", 1, 2)',
    ]
    model = model_of(f"inputs: {{x: 2}}\nsteps: {steps}")
    assert {name for name, each in model.variables.items() if each.is_word} == {*"abc"}
    assert {text.word for text in model.texts.values()} == {*"pqr"}


def test_a_look_up_can_give_any_text_of_its_column_and_may_be_keyed_by_one(model_of):
    model = model_of(BOLT)
    texts = {"M16", "M20", "M24", "Small", "Medium", "Large", "Wrench"}
    assert {text.word for text in model.texts.values()} == texts
    keys = {name: [each.table.name for each in lookups] for name, lookups in model.naming.items()}
    assert keys == {"grade": ["grades"], "size": ["bolts"]}
