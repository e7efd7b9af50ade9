import codecs
import random

import pytest

from calcreport.server.editor.combining import combined

SPEC = """\
title: Beam at 20 °C   # as built
inputs:
  L: 6 m
  w: 12 kN/m
steps:
  - M = w*L^2/8
revisions:
  - {rev: A, date: 2026-12-01}
"""
STORED = {
    "plain": SPEC.encode(),
    "Notepad": codecs.BOM_UTF8 + SPEC.replace("\n", "\r\n").encode(),
    "UTF-16": codecs.BOM_UTF16_LE + SPEC.replace("\n", "\r\n").encode("utf-16-le"),
    "code page": SPEC.encode("cp1252"),
    "mixed ends": SPEC.replace("\n", "\r\n", 3).rstrip().encode(),
}


@pytest.mark.parametrize("kind", STORED)
def test_open_and_save_changes_no_byte_and_one_value_changes_one(editor, kind):
    name = editor.write(STORED[kind])
    path, opened = editor.folder / name, editor.call("open", spec=name)
    before = path.stat().st_mtime_ns
    assert editor.call("save", spec=name, text=opened["text"], digest=opened["digest"])
    assert (path.read_bytes(), path.stat().st_mtime_ns) == (STORED[kind], before)
    saved = editor.call("save", spec=name, text=opened["text"].replace("6 m", "7 m"), digest=opened["digest"])
    assert [(a, b) for a, b in zip(STORED[kind], path.read_bytes(), strict=True) if a != b] == [(54, 55)]
    assert saved["digest"] == editor.call("open", spec=name)["digest"] != opened["digest"]
    assert not list(editor.folder.glob(".*"))


def test_a_file_that_changed_on_disk_is_not_overwritten_until_its_digest_is_given(editor):
    name = editor.write(SPEC)
    digest = editor.call("open", spec=name)["digest"]
    theirs, mine = SPEC.replace("12 kN", "15 kN"), SPEC.replace("6 m", "7 m")
    editor.write(theirs, name)
    status, disk = editor.ask("save", spec=name, text=mine, digest=digest, opened=SPEC)
    assert (status, disk["text"]) == (409, theirs)
    assert {"-  w: 15 kN/m", "+  L: 7 m"} <= set(disk["difference"])
    assert disk["combined"] == theirs.replace("6 m", "7 m")
    assert (editor.folder / name).read_text("utf-8") == theirs
    editor.call("save", spec=name, text=mine, digest=disk["digest"])
    assert (editor.folder / name).read_text("utf-8") == mine


def test_a_deleted_file_is_not_brought_back_unasked(editor):
    name = editor.write(SPEC)
    digest = editor.call("open", spec=name)["digest"]
    (editor.folder / name).unlink()
    status, disk = editor.ask("save", spec=name, text=SPEC, digest=digest)
    assert (status, disk["digest"], (editor.folder / name).exists()) == (409, "", False)
    editor.call("save", spec=name, text=SPEC, digest="")
    assert (editor.folder / name).read_text("utf-8") == SPEC


@pytest.mark.parametrize("slip", ["title: [Beam\n", "", "title: Beam\nversion: 2\n", "titel: Beam\n"])
def test_a_slip_can_be_saved_and_mended(editor, slip):
    name = editor.write(SPEC)
    digest = editor.call("open", spec=name)["digest"]
    for text in (slip, SPEC):
        digest = editor.call("save", spec=name, text=text, digest=digest)["digest"]
        assert editor.call("open", spec=name)["text"] == text


def test_a_save_that_makes_a_sign_off_stale_must_be_confirmed(editor):
    name = editor.write(SPEC)
    editor.sign(name, "prepared", "checked")
    same = SPEC.replace("6 m", "6000 mm  # from the drawing")
    digest = editor.call("save", spec=name, text=same, digest=editor.shown(name)["digest"])["digest"]
    for text in (SPEC.replace("6 m", "7 m"), "title: [Beam"):
        status, answer = editor.ask("save", spec=name, text=text, digest=digest)
        stale = [(each["role"], each["name"], each["revision"]) for each in answer["stale"]]
        assert (status, stale) == (409, [("prepared", "Originator", "A"), ("checked", "Checker", "A")])
    assert editor.call("review", spec=name)["status"] == "checked"
    editor.call("save", spec=name, text=SPEC.replace("6 m", "7 m"), digest=digest, accept_stale=True)
    assert editor.call("review", spec=name)["status"] == "draft"


def test_a_read_only_file_stays_as_it_is(editor):
    name = editor.write(SPEC)
    (editor.folder / name).chmod(0o444)
    assert "read-only" in editor.refusal("save", spec=name, text="", digest=editor.shown(name)["digest"])


def test_what_cannot_be_written_is_named(editor):
    name = editor.write(SPEC)
    assert "cannot be made" in editor.refusal("save", spec=f"{name}/a.yaml", text=SPEC, digest="")
    assert "half of a character" in editor.refusal("save", spec="half.yaml", text="\ud800", digest="")
    assert "needs `text`" in editor.refusal("save", spec=name, digest="")


def test_changes_to_different_lines_combine_and_to_one_line_do_not():
    chance = random.Random(19)
    lines = [f"key{number}: 0" for number in range(12)]

    def changed(**values):
        return "\n".join(f"{line[:-3]}: {values.get(line[:-3], 0)}" for line in lines)

    for _ in range(200):
        mine = {line[:-3]: 1 for line in chance.sample(lines, 2)}
        theirs = {line[:-3]: 2 for line in chance.sample(lines, 2)}
        expected = None if mine.keys() & theirs.keys() else changed(**mine, **theirs)
        assert combined(changed(), changed(**mine), changed(**theirs)) == expected


def test_a_change_that_both_have_made_combines_beside_another():
    assert combined("a: 0\nb: 0\n", "a: 1\nb: 1\n", "a: 0\nb: 1\n") == "a: 1\nb: 1\n"


def test_a_line_added_to_a_section_that_the_other_removed_does_not_combine():
    opened = "inputs:\n  L: 6 m\naccept:\n  a: Why\n"
    assert combined(opened, "inputs:\n  L: 6 m\n", opened + "  b: Why\n") is None
    assert combined("a\nb\n", "a\nx\nb\n", "a\ny\nb\n") is None
    assert combined("a\nb\n", "a\nx\nb\n", "a\nx\nb\n") == "a\nx\nb\n"
