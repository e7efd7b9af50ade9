"""Comments, sign-offs, changes and downloads, as the review panel asks for them."""

import base64
import io
import shutil
import subprocess
import zipfile

import pypdf
import pytest

from calcreport.server.editor import comparing, reviewing
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.saving import save_spec

SPEC = """\
title: Beam
inputs:
  L: 6 m
  w: 12 kN/m
steps:
  - {equation: M = w*L^2/8, unit: kN*m}
find: [M]
checks:
  - M <= 90 kN*m
assumptions:
  - It is simply supported.
revisions:
  - {rev: A, date: 2026-12-01}
"""
REVISED = SPEC.replace("6 m", "7 m") + "  - {rev: B, date: 2026-12-08}\n"


def test_only_the_file_and_the_fingerprint_that_were_shown_are_signed(editor):
    editor.write("inputs: {w: 12 kN/m}\n", "basis/calcreport.yaml")
    name = editor.write(SPEC.replace("  w: 12 kN/m\n", ""), "basis/beam.yaml")
    shown, signer = editor.shown(name), {"role": "prepared", "name": "Originator"}
    assert "changed on disk" in editor.refusal("sign", **shown | {"digest": "0"}, **signer)
    assert editor.refusal("sign", spec=name, digest=shown["digest"], **signer)
    editor.write("inputs: {w: 13 kN/m}\n", "basis/calcreport.yaml")
    assert editor.shown(name)["digest"] == shown["digest"]
    assert "not the one that this page shows" in editor.refusal("sign", **shown, **signer)
    assert not (editor.folder / "basis/beam.signoff.yaml").exists()
    editor.call("sign", **editor.shown(name), **signer)
    assert editor.shown(name)["fingerprint"] in (editor.folder / "basis/beam.signoff.yaml").read_text()


def test_a_comment_bars_the_check_until_it_is_closed(editor):
    name = editor.write(SPEC)
    editor.sign(name, "prepared")
    shown = editor.shown(name)
    raised = editor.call("comment", **shown, name="Checker", text="Which drawing?", on="L")["id"]
    barred = editor.call("review", spec=name, name="Checker")["barred"]["checked"]
    assert "Comment 1" in barred
    assert "calcreport" not in barred
    editor.call("comment", **shown, name="Originator", text="D-100", reply=raised)
    assert "cannot close" in editor.refusal("comment", **shown, name="Originator", close=raised)
    assert "--text" not in editor.refusal("comment", **shown, name="Approver", close=raised)
    editor.call("comment", **shown, name="Checker", close=raised)
    editor.sign(name, "checked", "approved")
    editor.call("withdraw", **shown, role="checked", name="Checker", text="Wrong drawing")
    review = editor.call("review", spec=name, name="Originator")
    assert [(each["role"], each["mine"]) for each in review["sign_offs"]] == [("prepared", True)]
    assert "Wrong drawing" in review["remarks"][-1]


def test_a_hold_is_said_to_bar_approval_before_anyone_signs(editor):
    assert not editor.call("review", spec=editor.write(SPEC))["bars_approval"]
    name = editor.write(SPEC.replace("6 m", "{value: 6 m, hold: Measure it}"))
    assert editor.call("review", spec=name)["bars_approval"]
    editor.sign(name, "prepared", "checked")
    assert "on the Checks tab" in editor.call("review", spec=name, name="Approver")["barred"]["approved"]


def test_each_line_that_is_offered_takes_a_comment_at_its_own_place(editor):
    name = editor.write(
        SPEC.replace("find: [M]", "  - C1 = 2*M\n  - A1 = 3*M\n  - x + exp(x) = 3\n  - 8*M = w*L^2")
    )
    lines, shown = editor.call("review", spec=name)["lines"], editor.shown(name)
    assert len(lines) == 9
    for line in lines:
        editor.call("comment", **shown, name="Checker", text="Why?", on=line["on"])
    threads = editor.call("review", spec=name)["threads"]
    sheet = editor.call("work", spec=name, text=editor.call("open", spec=name)["text"])["sheet"]
    for thread, line in zip(threads, lines, strict=True):
        assert thread["anchor"] in line["ids"]
        assert f'id="{line["ids"][0]}"' in sheet
    editor.write("title: [Beam", name)
    broken = editor.call("review", spec=name)
    assert broken["problem"]
    assert len(broken["threads"]) == 9


def test_the_checker_answers_the_checklist_that_was_shown(editor):
    editor.write("review: {checklist: [Are the inputs current?]}\n", "listed/calcreport.yaml")
    name = editor.write(SPEC, "listed/beam.yaml")
    editor.sign(name, "prepared")
    asked = editor.shown(name) | {"role": "checked", "name": "Checker", "answers": ["Yes, rev 3"]}
    assert "checklist has changed" in editor.refusal("sign", **asked, questions=["Is it wrong?"])
    editor.call("sign", **asked, questions=editor.call("review", spec=name)["checklist"])
    checked = editor.call("review", spec=name)["sign_offs"][1]
    assert checked["checklist"] == [["Are the inputs current?", "Yes, rev 3"]]


def test_sign_offs_and_comments_are_not_written_through_a_link(editor, tmp_path):
    name = editor.write(SPEC, "linked/beam.yaml")
    shown = editor.shown(name)
    for link, target in (("beam.signoff.yaml", tmp_path / "beam.signoff.yaml"), ("beam.comments", tmp_path)):
        try:
            (editor.folder / "linked" / link).symlink_to(target)
        except OSError:
            pytest.skip("This user may not make links")
        assert "through a link" in editor.refusal("sign", **shown, role="prepared", name="Originator")
        assert "through a link" in editor.refusal("comment", **shown, name="Checker", text="Why?")
        (editor.folder / "linked" / link).unlink()
    assert not list(tmp_path.iterdir())


def test_the_downloads_are_of_the_saved_calc(editor):
    editor.write('file_name: "{title} rev {rev}"\n', "named/calcreport.yaml")
    shown = editor.shown(editor.write(SPEC, "named/beam.yaml"))
    assert editor.call("review", spec="named/beam.yaml")["file_name"] == "Beam rev A"
    for suffix, part in (("docx", "word/document.xml"), ("xlsx", "xl/sharedStrings.xml")):
        content = editor.call("file", **shown, format=suffix)
        assert b"simply supported" in zipfile.ZipFile(io.BytesIO(content)).read(part)
    assert "formats are" in editor.refusal("file", **shown, format="exe")


class TestWhatChanged:
    """The calc is signed by the command, so that the editor has kept no copy unless a test says so."""

    @pytest.fixture(autouse=True)
    def signed(self, cli, tmp_path, write):
        self.folder, self.write = CalcFolder(tmp_path), write
        # A title of its own gives it a fingerprint that no other test has left in the cache.
        self.revise = lambda text=REVISED: write("beam.yaml", text.replace("Beam", f"Beam {tmp_path}"))
        self.revise(SPEC)
        for role, name in (("prepared", "Originator"), ("checked", "Checker"), ("approved", "Approver")):
            assert not cli("sign", "beam.yaml", "--role", role, "--name", name).err

    def shown(self):
        review = reviewing.review(self.folder, {"spec": "beam.yaml"})
        return {"spec": "beam.yaml", "digest": review["digest"], "fingerprint": review["fingerprint"]}

    def changes(self, **asked):
        answer = comparing.changes_since(self.folder, self.shown() | asked)
        rows = [" ".join(" ".join(row.values()).split()) for row in answer["changes"] or ()]
        return " ".join(answer["notes"]), "\n".join(rows)

    def assert_whole(self, source, **asked):
        notes, rows = self.changes(**asked)
        assert source in notes
        assert "6 m 7 m" in rows
        # 12 * 6^2 / 8, and 12 * 7^2 / 8.
        assert "54.00 kN·m 73.50 kN·m" in rows

    def test_with_nothing_else_the_signed_results_are_compared(self):
        assert self.changes() == ("No earlier version was signed.", "")
        self.revise()
        notes, rows = self.changes()
        assert "only its headline results" in notes
        assert rows == "result M 54.00 kN·m 73.50 kN·m"

    def test_saving_over_a_signed_calc_keeps_a_copy(self, tmp_path):
        text = REVISED.replace("Beam", f"Beam {tmp_path}")
        save_spec(self.folder, self.shown() | {"text": text, "accept_stale": True})
        self.assert_whole("this computer kept")

    def test_git_gives_the_issue_and_not_a_later_draft(self, cli, tmp_path):
        if not shutil.which("git"):
            pytest.skip("git is not installed")

        def commit():
            who = "-c", "user.name=Originator", "-c", "user.email=o@example.com", "-c", "commit.gpgsign=false"
            for words in (["init"], ["add", "."], [*who, "commit", "-m", "Calc"]):
                subprocess.run(["git", *words], cwd=tmp_path, check=True, capture_output=True)

        commit()
        self.revise(REVISED.replace("7 m", "6.5 m"))
        cli("sign", "beam.yaml", "--role", "prepared", "--name", "Originator")
        commit()
        self.revise()
        self.assert_whole("git commit")
        draft = comparing.changes_since(self.folder, self.shown())["issues"][0]
        assert draft["label"].startswith("Revision B, prepared")
        assert "6.5 m 7 m" in self.changes(since=draft["since"])[1]

    def test_an_issued_pdf_serves_whether_it_is_found_or_picked(self, cli, tmp_path):
        cli("build", "beam.yaml", "-f", "pdf", "-o", "issued")
        self.write("beam notes.pdf", "Not a PDF")
        self.revise()
        self.assert_whole("issued/beam.pdf")
        picked = {"pdf": base64.b64encode((tmp_path / "issued/beam.pdf").read_bytes()).decode()}
        (tmp_path / "issued/beam.pdf").unlink()
        self.assert_whole("sent.pdf", **picked, pdf_name="sent.pdf")
        barred = pypdf.PdfReader(io.BytesIO(comparing.file(self.folder, self.shown() | picked).body))
        assert "54.00" in "".join(page.extract_text() for page in barred.pages)
