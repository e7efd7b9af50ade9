import json
from pathlib import Path

import pytest

from calcreport.errors import MissingLibraryError, Problem
from calcreport.review.sheets import FORMATS

SQUARE = "title: Square\ninputs: {L: 2 m}\nsteps: [A = L^2]\n"
SIGN = "sign", "p/a.yaml", "--role", "prepared", "--name", "Originator"
TRIAL = "--set", "L=3 m"


def built():
    return {path.name: path.read_bytes() for path in Path("build").iterdir() if path.is_file()}


def area(path="build/a.json"):
    return json.loads(Path(path).read_text())["values"]["A"]["si"]


@pytest.fixture(autouse=True)
def square(write):
    write("p/a.yaml", SQUARE)


@pytest.mark.parametrize(
    ("what", "formats"), [("p/a.yaml", "html,json"), ("p", "html,json"), ("p/a.yaml", "pdf")]
)
def test_a_trial_never_replaces_a_signed_sheet(cli, what, formats):
    cli(*SIGN)
    cli("build", what, "-f", formats)
    before = built()
    done = cli("build", what, "-f", formats, *TRIAL)
    assert done.status == 2 and "This sheet is signed" in done.err and "-o " in done.err
    assert built() == before
    assert cli("build", what, "-f", "html,json", "-o", "build/trial", *TRIAL).status == 0
    assert area("build/trial/a.json") == 9


def test_a_trial_never_replaces_a_package_of_signed_sheets(cli):
    cli(*SIGN)
    cli("build", "p", "-f", "pdf", "--combine")
    Path("build/a.pdf").unlink()
    done = cli("build", "p", "-f", "pdf", "--combine", *TRIAL)
    assert done.status == 2 and "package.pdf: This sheet is signed" in done.err


def test_a_trial_is_written_as_ever_where_no_signed_sheet_is_lost(cli):
    cli("build", "p/a.yaml", "-f", "html")
    cli(*SIGN)
    for length in (3, 4):
        assert cli("build", "p/a.yaml", "-f", "html,json", "--set", f"L={length} m").status == 0
        assert area() == length**2


def test_other_units_make_no_draft_and_an_edit_replaces_the_sheet(cli, edit):
    cli(*SIGN)
    assert cli("build", "p/a.yaml", "-f", "html", "--units", "us").status == 0
    assert b'name="status" content="prepared"' in built()["a.html"]
    edit("p/a.yaml", "2 m", "5 m")
    assert cli("build", "p/a.yaml", "-f", "html,json").status == 0
    assert area() == 25


@pytest.mark.parametrize(("held", "kept"), [("a.json", "a."), ("register.json", "register.")])
def test_a_file_that_is_held_open_keeps_its_set_as_it_was(cli, edit, monkeypatch, held, kept):
    def guarded(self, target):
        if target.name == held:
            raise PermissionError(13, "Access is denied")
        return replace(self, target)

    cli("build", "p", "-f", "html,json,csv")
    before, replace = built(), Path.replace
    edit("p/a.yaml", "2 m", "5 m")
    with monkeypatch.context() as patch:
        patch.setattr(Path, "replace", guarded)
        done = cli("build", "p", "-f", "html,json,csv")
    assert done.status == 2 and f"{held}: Cannot write" in done.err
    assert built().keys() == before.keys()
    assert all(content == before[name] for name, content in built().items() if name.startswith(kept))
    assert cli("build", "p", "-f", "html,json,csv").status == 0 and area() == 25


def test_a_pdf_that_cannot_be_made_is_left_out_but_never_left_behind(cli, edit, write, monkeypatch):
    def missing(*_):
        raise MissingLibraryError(Problem("No Pango."))

    monkeypatch.setitem(FORMATS, "pdf", missing)
    assert cli("build", "p/a.yaml", "-f", "json,pdf").status == 2 and area() == 4
    write("build/a.pdf", "earlier")
    edit("p/a.yaml", "2 m", "5 m")
    done = cli("build", "p/a.yaml", "-f", "json,pdf")
    assert done.status == 2 and "No Pango." in done.err and area() == 4
