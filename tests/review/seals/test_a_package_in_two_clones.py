"""A package's whole life: comment, revision, close-out, approval, seal and supersession."""

import json
import shutil
from pathlib import Path

import openpyxl
import pypdf

PROJECT = """\
project: Platform
pdf_engine: plutoprint
file_name: "{number}_{rev}"
review:
  separate_approver: true
  upstream: approved
  checklist: ["Do the inputs agree with their sources?"]
"""
BEAM = """\
title: Beam
number: S-1
client_number: X-100
discipline: Structural
assumptions: [It is simply supported.]
inputs: {L: 6 m, w: 12 kN/m}
steps:
  - R = w*L/2
attachments: [{file: grating.pdf, caption: Grating datasheet}]
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, purpose: IFR}
"""
POST = """\
title: Post
number: S-2
inputs:
  R: {from: S-1, symbol: R}
  A: 1000 mm2
steps:
  - {equation: sigma = R/A, unit: MPa}
checks:
  - {check: sigma <= 50 MPa, id: stress}
revisions:
  - {rev: A, date: 2026-12-01, by: Originator, purpose: IFR}
"""
REVISION_B = "purpose: IFR}\n  - {rev: B, date: 2026-12-08, by: Originator, purpose: IFC}"


def pages_of(path):
    return [" ".join(page.extract_text().split()) for page in pypdf.PdfReader(path).pages]


def register(folder):
    return {row["number"]: row for row in json.loads(Path(folder, "register.json").read_bytes())["calcs"]}


def test_from_the_first_comment_to_supersession(says, git, write, edit, identity, monkeypatch):
    def run(*words, status=0):
        done, text = says(*words)
        assert done == status, text
        return text

    def comment(spec, name, *more, status=0):
        return run("comment", spec, "--name", name, *more, status=status)

    def sign(spec, role, name, *more, status=0):
        answer = ("--answer", "yes") if role == "checked" and "--withdraw" not in more else ()
        return run("sign", spec, "--role", role, "--name", name, *answer, *more, status=status)

    def exchange():
        """Each commits, and pulls from the other. A conflict would fail the test."""
        for clone in ("design", "review"):
            git("-C", clone, "add", "."), git("-C", clone, "commit", "--allow-empty", "-m", "Work")
        git("-C", "design", "pull", "--no-rebase", "../review")
        git("-C", "review", "pull", "--no-rebase", "../design")

    # The originator issues revision A for review. The checker's clone has Windows line ends.
    write("calcreport.yaml", PROJECT), write("beam.yaml", BEAM), write("post.yaml", POST)
    vendor = pypdf.PdfWriter()
    vendor.add_blank_page(595, 842), vendor.write("grating.pdf")
    write(".gitattributes", "*.pdf binary\n")
    sign(".", "prepared", "Originator")
    git("add", "."), git("commit", "-m", "Revision A")
    git("clone", ".", "design"), git("clone", "-c", "core.autocrlf=true", ".", "review")
    run("build", "design/beam.yaml", "-f", "pdf", "-o", "for-review")

    # Two people comment at once, and both comments are raised as 1.
    assert "Raised comment 1." in comment(
        "review/beam.yaml", "Checker", "--on", "L", "--text", "It is 6.5 m."
    )
    assert "Raised comment 1." in comment("design/beam.yaml", "Lead", "--on", "A1", "--text", "Not welded?")
    comment("review/post.yaml", "Checker", "--on", "stress", "--text", "Recheck with the new span.")
    exchange()
    assert "Comment 2, on assumption A1: OPEN" in run("comment", "review", status=1)
    assert "are open" in sign("review/beam.yaml", "checked", "Checker", status=2)
    run("build", "design", "-f", "html,json", "-o", "draft")
    assert [row["open_comments"] for row in register("draft").values()] == [2, 1]
    assert "It is 6.5 m." in Path("draft/S-1_A.html").read_text("utf-8")

    # The originator revises and answers, while the checker adds to a comment.
    edit("design/beam.yaml", "L: 6 m", "L: 6.5 m")
    for spec in ("design/beam.yaml", "design/post.yaml"):
        edit(spec, "purpose: IFR}", REVISION_B)
    comment("design/beam.yaml", "Originator", "--reply", "1", "--text", "Corrected.")
    comment("design/beam.yaml", "Originator", "--reply", "2", "--text", "Bolted cleats.")
    comment("design/beam.yaml", "Originator", "--close", "1", "--text", "Done.", status=2)
    sign("design", "prepared", "Originator")
    comment("review/beam.yaml", "Checker", "--reply", "1", "--text", "See drawing 12.")
    exchange()

    # The checker sees what changed. R = 12*6.5/2 = 39 kN, which is 39 MPa against 50, where it was 36.
    listing = run("comment", "review", status=1)
    assert "the value was 6 m, and is now 6.5 m" in listing
    assert "the margin was +28.0 %, and is now +22.0 %" in listing
    first, second = listing.split("Comment 2")
    assert "Corrected." in first and "See drawing 12." in first and "Bolted cleats." in second
    assert "39.00 kN" in run("diff", "review/beam.yaml", "--against", "for-review/S-1_A.pdf", status=1)

    # Close-out, in both clones.
    (
        comment("review/beam.yaml", "Checker", "--close", "1"),
        comment("review/post.yaml", "Checker", "--close", "1"),
    )
    sign("review/beam.yaml", "checked", "Checker", status=2)
    comment("design/beam.yaml", "Lead", "--close", "2")
    exchange()
    run("comment", "review")

    # The check, a withdrawal, and approval under the project's rules.
    sign("review", "checked", "Checker")
    sign("review/post.yaml", "checked", "Checker", "--withdraw", "--text", "I had not seen the area.")
    run("verify", "review/post.yaml", "--require", "checked", status=1)
    sign("review/post.yaml", "checked", "Checker")
    exchange()
    sign("design/beam.yaml", "approved", "Originator", status=2)
    assert "S-1" in sign("design/post.yaml", "approved", "Approver", status=2)
    sign("design", "approved", "Approver")
    exchange()
    run("verify", "review", "--require", "approved")

    # The issue, from the other clone, and its seal.
    run("build", "review", "-f", "json,xlsx", "--combine", "--comments", "-o", "issue")
    pages = pages_of("issue/S-1_B.pdf")
    assert all("X-100" in page and "IFC" in page and "DRAFT" not in page for page in pages)
    for words in ("Comment record", "Closed by Lead", "agree with their sources?", "Grating datasheet"):
        assert words in " ".join(pages)
    assert "I had not seen the area." in " ".join(pages_of("issue/S-2_B.pdf"))
    for row in register("issue").values():
        assert (row["revision"], row["approved_by"], row["open_comments"]) == ("B", "Approver", 0)
    assert any("X-100" in row for row in openpyxl.load_workbook("issue/register.xlsx").active.values)
    approver, issued = identity("Approver", password="secret"), ("issue/S-1_B.pdf", "issue/package.pdf")
    monkeypatch.setenv("CALCREPORT_SEAL_PASSWORD", "secret")
    strictly = "--require", "approved", "--require-seal", "--trusted-certificates", approver.cer
    run("verify", *issued, *strictly, status=1)
    run("seal", *issued, "--certificate", approver.p12)
    run("verify", *issued, *strictly)
    shutil.copy(issued[0], "altered.pdf")
    altered = pypdf.PdfWriter("altered.pdf", incremental=True)
    altered.add_metadata({"/Title": "Another beam"}), altered.write("altered.pdf")
    run("verify", "altered.pdf", *strictly, status=1)

    # One clone supersedes the beam, while a late comment is raised in the other. The sign-offs stand.
    edit("design/beam.yaml", "number: S-1\n", "number: S-1\nsuperseded_by: S-9\n")
    comment("review/beam.yaml", "Checker", "--text", "Is S-9 ready?")
    exchange()
    text = run("verify", "review", "--require", "approved")
    assert "S-9" in text and "1 comment is open. The calculation was approved without it." in text
    sealed = Path(issued[0]).read_bytes()
    run("build", "review/beam.yaml", "-f", "pdf", "-o", "issue", status=2)
    assert Path(issued[0]).read_bytes() == sealed
    run("build", "review", "-f", "pdf,json", "-o", "later")
    assert all("SUPERSEDED" in page for page in pages_of("later/S-1_B.pdf"))
    before, after = register("issue")["S-1"], register("later")["S-1"]
    assert (after["superseded_by"], after["status"], after["open_comments"]) == ("S-9", "approved", 1)
    assert after["fingerprint"] == before["fingerprint"]
    run("verify", "later/S-1_B.pdf", "--require", "approved")
    run("verify", *issued, *strictly)
