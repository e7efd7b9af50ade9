import shutil
from pathlib import Path

import pytest

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.sign_off_file import read_versions
from calcreport.render.pdf.binding import bind
from calcreport.review.last_issue import as_signed
from calcreport.spec import read_spec

RELEASED = Path(__file__).parent.parent / "released" / "1.0.0"
QUICKLY = "-f", "pdf", "--pdf-engine", "plutoprint"


def spec(number, x, *revisions):
    listed = ", ".join(f"{{rev: {each}}}" for each in revisions or "A")
    head = f"title: Calc\nnumber: {number}" if number else "title: Calc"
    return f"{head}\ninputs: {{x: {x} m}}\nsteps: [y = 2*x]\nrevisions: [{listed}]\n"


@pytest.fixture
def moves(cli):
    """For each calc that a diff names, its first change."""

    def moves(*words):
        done = cli("diff", *words)
        assert done.status < 2, done.err
        reports = (each.replace("\\", "/").splitlines() for each in done.out.split("\n\n"))
        return {
            lines[0].partition(",")[0]: " ".join(lines[1].split()).partition(" (+")[0] for lines in reports
        }

    return moves


def test_issued_pdfs_are_matched_by_number_or_path(write, cli, moves, says, tmp_path):
    for name, number, x in (("a", "C-1", 1), ("b", "", 2), ("gone", "C-3", 3)):
        write(f"p/{name}.yaml", spec(number, x))
    assert cli("build", "p", "-o", "issued", "--combine", *QUICKLY).status == 0
    shutil.rmtree("p")
    for name, number, x in (("renamed", "C-1", 5), ("b", "", 6), ("new", "C-4", 7)):
        write(f"p/{name}.yaml", spec(number, x, "A", "B"))
    expected = ["input x: 2 m → 6 m", "calc The whole calc (added)", "input x: 1 m → 5 m"]
    expected.append("calc The whole calc (removed)")
    for words in (["p", "--against", "issued"], ["p", "--against", "issued/package.pdf"], ["issued", "p"]):
        assert list(moves(*words).values()) == expected
    assert moves("p/renamed.yaml", "--against", "issued/a.pdf") == {"p/renamed.yaml": expected[2]}
    assert "is calc C-3, and" in says("diff", "p/renamed.yaml", "--against", "issued/gone.pdf")[1]
    for command in ("diff", "build"):
        assert "holds one calc, and there are 3" in says(command, "p", "--against", "issued/a.pdf")[1]

    assert cli("build", "p", "-f", "html", "--against", "issued/package.pdf").status == 0
    sheet = (tmp_path / "build/renamed.html").read_text("utf-8")
    assert "Changes since revision A (package.pdf)" in sheet and "2.000 m" in sheet and 'changed"' in sheet
    before = (tmp_path / "issued/b.pdf").read_bytes()
    status, text = says("build", "p", "--against", "issued", "-o", "issued")
    assert status == 2 and "would overwrite" in text and (tmp_path / "issued/b.pdf").read_bytes() == before


def test_of_several_issues_the_latest_is_taken_and_a_tie_refused(write, cli, moves, says):
    for folder, x, revisions in (("z", 1, "A"), ("m", 2, "AB")):
        write("p/a.yaml", spec("C-1", x, *revisions))
        cli("build", "p/a.yaml", "-o", f"issued/{folder}", *QUICKLY)
    write("p/a.yaml", spec("C-1", 3, *"AB"))
    assert moves("p", "--against", "issued") == {"p/a.yaml": "input x: 2 m → 3 m"}
    cli("build", "p/a.yaml", "-o", "issued/n", *QUICKLY)
    assert "could each be what this calc was" in says("diff", "p", "--against", "issued")[1]
    write("p/b.yaml", spec("C-2", 3))
    write("issued/b.pdf", b"%PDF-1.7 cut short")
    assert "no calc could be read from" in says("diff", "p/b.yaml", "--against", "issued")[1]


def test_older_specs_are_matched_by_number_and_then_by_path(write, moves):
    old = {"a": ("C-1", 1), "calc": ("", 2), "sub/calc": ("", 3), "renumbered": ("C-4", 4)}
    new = {"moved": ("C-1", 11), "a": ("C-9", 9), "calc": ("", 12), "sub/calc": ("", 13)}
    new |= {"other/calc": ("", 9), "renumbered": ("C-5", 14)}
    for folder, specs in (("old", old), ("p", new)):
        for name, given in specs.items():
            write(f"{folder}/{name}.yaml", spec(*given))
    assert moves("p", "--against", "old") == {
        "p/a.yaml": "calc The whole calc (added)",
        "p/calc.yaml": "input x: 2 m → 12 m",
        "p/moved.yaml": "input x: 1 m → 11 m",
        "p/other/calc.yaml": "calc The whole calc (added)",
        "p/renumbered.yaml": "input x: 4 m → 14 m",
        "p/sub/calc.yaml": "input x: 3 m → 13 m",
    }


def test_a_package_is_built_again_when_the_older_specs_change(write, says, tmp_path):
    write("p/a.yaml", spec("C-1", 5))
    for x, count in ((1, "1 built"), (None, "1 unchanged"), (22, "1 built")):
        if x:
            write("old/a.yaml", spec("C-1", x))
        assert count in says("build", "p", "-f", "html", "--against", "old")[1]
    assert "44.00 m" in (tmp_path / "build/a.html").read_text("utf-8")


def test_a_file_that_both_sides_read_is_named(write, says):
    write("calcreport.yaml", "inputs: {x: 1 m}")
    for name in ("a.yaml", "old/a.yaml"):
        write(name, "title: A\nsteps: [y = 2*x]")
    assert "both read calcreport.yaml as it is now" in says("diff", "a.yaml", "--against", "old")[1]


def test_a_ref_keeps_its_meaning_beside_a_folder_of_its_name(write, git, moves, says):
    write("p/a.yaml", spec("C-1", 1))
    git("add", ".")
    git("commit", "-m", "Issue")
    git("tag", "rev-A")
    write("rev-A/a.yaml", spec("C-1", 2))
    write("p/a.yaml", spec("C-1", 3))
    assert moves("p", "--against", "rev-A") == {"p/a.yaml": "input x: 1 m → 3 m"}
    assert "write ./rev-A" in says("build", "p", "-f", "html", "--against", "rev-A")[1]
    assert moves("p", "--against", "./rev-A") == {"p/a.yaml": "input x: 2 m → 3 m"}


@pytest.mark.parametrize(
    ("against", "complaint"),
    [
        ("a.pdf", "no such file"),
        ("rev-A", "no file or folder rev-A"),
        ("empty", "no calc here"),
        ("b.pdf", "not a PDF"),
    ],
)
def test_what_cannot_be_compared_with_is_refused(beam, write, says, tmp_path, against, complaint):
    write("empty/notes.txt", "")
    write("b.pdf", "words")
    for command in ("diff", "build"):
        status, text = says(command, "beam.yaml", "--against", against)
        assert status == 2 and complaint in text and not (tmp_path / "build").exists()


def test_a_sheet_and_a_package_of_release_1_0_0(says, edit, tmp_path):
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    sheet = tmp_path / "pdfs/tank_beam.pdf"
    # As that release bound one: the pages, without their attachments.
    (tmp_path / "pdfs/package.pdf").write_bytes(bind("Calcs", [("Register", sheet.read_bytes())], {}))
    (path,) = (each.relative_to(tmp_path) for each in tmp_path.rglob("tank_beam.yaml"))
    assert says("diff", path, "--against", sheet)[0] == 0
    edit(path, "title: ", "title: New ")
    for against in (sheet, "pdfs", "pdfs/package.pdf"):
        status, text = says("diff", path, "--against", against)
        assert status == 1 and "header title" in text and "added" not in text.partition("header")[0]
    sheet.unlink()
    status, text = says("diff", path, "--against", "pdfs/package.pdf")
    assert status == 2 and "bound this package without its calcs" in text


@pytest.mark.parametrize("kept_in", ["git", "pdf", "nothing"])
def test_the_last_issue_is_found_by_its_fingerprint(beam, sign, cli, edit, request, kept_in):
    sign("prepared", "Originator")
    sign("checked", "Checker")
    if kept_in == "git":
        git = request.getfixturevalue("git")
        git("add", ".")
        git("commit", "-m", "Issue")
    elif kept_in == "pdf":
        cli("build", "beam.yaml", "-o", "issued", *QUICKLY)
    edit("beam.yaml", "6 m", "6.5 m")
    sign("prepared", "Originator")
    edit("beam.yaml", "6.5 m", "7 m")
    calc = Evaluator().evaluate(read_spec(beam))
    found = as_signed(calc, read_versions(beam, calc.spec.files.fresh())[0])
    assert (found and found[0].record.values["L"].si) == (None if kept_in == "nothing" else 6)


@pytest.mark.parametrize("engine", ["weasyprint", "plutoprint"])
def test_revision_bars_leave_a_step_within_the_page(write, cli, engine):
    steps = "steps: [{equation: 'y = 2*x + 3*x + 4*x + 5*x + 6*x', description: Sum}]"
    for name, x in (("old", 1), ("a", 2)):
        write(f"{name}.yaml", f"title: A\ninputs: {{x: {x}.125 m}}\n{steps}")
    done = cli("build", "a.yaml", "--against", "old.yaml", "-f", "pdf", "--pdf-engine", engine)
    assert (done.status, done.err) == (0, "")
