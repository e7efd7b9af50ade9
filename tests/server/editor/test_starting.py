"""The register, and starting a calc from it."""

import pytest
import yaml

import calcreport
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.starting import new_spec

SIGNED = """\
title: Beam
number: CAL-7
client_number: C-70
tag: B-1   # on the platform
inputs: {M: 92 kN*m}
checks:
  - {check: M <= 90 kN*m, id: moment}
accept: {moment: It is propped.}
revisions:
  - {rev: A, date: 2026-11-01}
  - {rev: B, date: 2026-12-01, checked: Checker}
"""


def started(folder, **asked):
    name = new_spec(CalcFolder(folder), {"title": "Trial", "file": "trial", "kind": "method"} | asked)["spec"]
    return folder / name


def test_the_register_has_a_row_for_each_calc_however_it_stands(own_editor):
    editor = own_editor
    assert editor.call("register")["rows"] == []
    assert not editor.folder.exists()
    editor.write(SIGNED, "beams/beam.yaml")
    editor.write("title: [Broken\n", "broken.yaml")
    editor.write("title: Hidden\nnumber: CAL-9\n", ".old/hidden.yaml")
    editor.sign("beams/beam.yaml", "prepared")
    editor.call("comment", **editor.shown("beams/beam.yaml"), name="Checker", text="Why?")
    beam, hidden, broken = editor.call("register")["rows"]
    expected = {"spec": "beams/beam.yaml", "revision": "B", "status": "prepared", "open_comments": 1}
    assert expected.items() <= beam.items()
    assert (beam["flags"], beam["errata"], beam["barred"]) == ("moment (accepted)", 0, "")
    assert "start with a dot" in hidden["barred"]
    assert broken["problem"]
    assert editor.call("open", spec="broken.yaml")["text"] == "title: [Broken\n"
    editor.write(SIGNED.replace("92 kN*m", "92 kN"), "beams/beam.yaml")
    beam = editor.call("register")["rows"][0]
    assert (beam["number"], beam["revision"], beam["open_comments"], beam["status"]) == ("CAL-7", "B", 1, "")
    editor.write("paper: a9\n", "calcreport.yaml")
    assert "calcreport.yaml:1" in editor.call("register")["faults"][0]


@pytest.mark.parametrize(
    ("method", "units"), [("ro.liquid", "us"), ("pipe.line", "si"), ("relief.gas", "si")]
)
def test_a_method_starts_a_calc_that_works_with_every_example_value_on_hold(tmp_path, method, units):
    record = calcreport.evaluate(calcreport.load(started(tmp_path, method=method, units=units)))
    assert record.units == units
    assert {value.hold for value in record.values.values() if value.origin == "input"} == {"Example value"}


def test_an_example_follows_the_project_s_decimal_comma_and_design_basis(tmp_path):
    (tmp_path / "calcreport.yaml").write_text("decimal: comma\ninputs: {rho: '850,5 kg/m3'}\n")
    values = calcreport.evaluate(calcreport.load(started(tmp_path, method="ro.liquid"))).values
    assert values["mu"].si == pytest.approx(1.002e-3)
    assert values["rho"].si == pytest.approx(850.5)


def test_what_is_typed_stays_text(tmp_path):
    title, by = 'No: "#1", {x}\ninputs: 3', "A, B [c]"
    spec = calcreport.load(started(tmp_path, kind="blank", title=title, number="007", by=by))
    assert (spec.title, spec.number, spec.revisions[0].by) == (" ".join(title.split()), "007", by)
    assert not spec.inputs


def test_a_copy_takes_the_content_and_none_of_the_record(editor):
    editor.write(SIGNED, "beams/beam.yaml")
    editor.call("sign", **editor.shown("beams/beam.yaml"), role="prepared", name="Originator")
    editor.call("comment", **editor.shown("beams/beam.yaml"), name="Checker", text="Why?")
    editor.write(SIGNED + "superseded_by: CAL-8\n", "beams/beam.yaml")
    asked = {"kind": "copy", "original": "beams/beam.yaml", "title": "Other beam", "by": "Second"}
    assert editor.call("new", **asked, file="other")["spec"] == "beams/other.yaml"
    text = (editor.folder / "beams/other.yaml").read_text()
    copy = yaml.safe_load(text)
    assert set(copy) == {"title", "tag", "inputs", "checks", "revisions"}
    assert [(each["rev"], each["by"], "checked" in each) for each in copy["revisions"]] == [
        ("A", "Second", False)
    ]
    assert "tag: B-1   # on the platform\n" in text
    review = editor.call("review", spec="beams/other.yaml")
    assert (review["status"], review["threads"], review["stale"]) == ("draft", [], [])
    assert "beside its original" in editor.refusal("new", **asked, file="../other")
    assert "already has the number" in editor.refusal("new", **asked, file="third", number="cal-7")


@pytest.mark.parametrize("there", ["Taken.yaml", "taken.yml", "taken.signoff.yaml", "taken.comments/a.json"])
def test_a_new_calc_takes_no_name_that_is_in_use(tmp_path, there):
    (tmp_path / there).parent.mkdir(exist_ok=True)
    (tmp_path / there).write_text("kept")
    with pytest.raises(calcreport.CalcError, match="There is already"):
        started(tmp_path, kind="blank", file="taken")
    assert [path.read_text() for path in tmp_path.rglob("*") if path.is_file()] == ["kept"]


@pytest.mark.parametrize(
    "asked",
    [{"file": "../out"}, {"file": "nul"}, {"file": "calcreport"}, {"title": " "}, {"method": "../own.yaml"}],
)
def test_a_bad_start_writes_nothing(tmp_path, asked):
    with pytest.raises(calcreport.CalcError):
        started(tmp_path / "calcs", **{"method": "ro.liquid"} | asked)
    assert not list(tmp_path.iterdir())
