"""Raising, answering and closing comments, and what they mean for a sign-off."""

import asyncio
import hashlib
import json
import os
import random
import shutil
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest

import calcreport
from calcreport.review import comments
from calcreport.review.threads import display_numbers
from calcreport.server.preview import Preview


@pytest.fixture
def comment(says):
    def comment(name, *more, spec="beam.yaml"):
        return says("comment", spec, "--name", name, *more)

    return comment


@pytest.fixture
def raised(beam, comment):
    assert comment("Checker", "--on", "L", "--text", "Which drawing?")[0] == 0


def snapshot(folder):
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}


def entry_file(folder, action):
    (path,) = folder.glob(f"beam.comments/*-{action}-*.json")
    return path


def restamped(stored):
    """The text of an entry, with the id that the manual says it has."""
    rest = {key: value for key, value in stored.items() if key != "id"}
    digest = hashlib.sha256(json.dumps(rest, sort_keys=True, separators=(",", ":")).encode()).hexdigest()
    return json.dumps(rest | {"id": digest[:16]})


def test_an_open_comment_holds_up_the_check_until_it_is_closed(beam, comment, says, sign):
    assert says("comment", "beam.yaml") == (0, "beam.yaml has no comments.")
    status, text = comment("Checker", "--on", "L", "--text", "Which drawing?")
    assert status == 0 and text.startswith("Raised comment 1.")
    assert comment("Checker", "--text", "No deflection check.")[1].startswith("Raised comment 2.")
    assert sign("prepared", "Originator").status == 0
    refused = sign("checked", "Checker")
    assert refused.status == 2 and "Comments 1 (by Checker) and 2 (by Checker) are open" in refused.err
    assert comment("Originator", "--reply", "1", "--text", "Drawing 12.")[0] == 0
    assert comment("checker", "--close", "1")[0] == 0
    status, text = says("comment", "beam.yaml")
    assert status == 1 and "Comment 1, on L: closed" in text and "1 comment is open" in text
    assert text.index("Which drawing?") < text.index("Drawing 12.") < text.index("Closed by checker")
    assert sign("checked", "Checker").status == 2
    assert comment("Checker", "--close", "2")[0] == 0
    assert says("comment", "beam.yaml")[0] == 0
    assert sign("checked", "Checker").status == 0


def test_a_comment_after_a_sign_off_leaves_it_valid_and_bars_the_next(beam, comment, says, sign, tmp_path):
    sign("prepared", "Originator"), sign("checked", "Checker")
    fingerprint = calcreport.evaluate(calcreport.load(beam)).fingerprint
    comment("Approver", "--on", "w", "--text", "Is snow included?")
    assert calcreport.evaluate(calcreport.load(beam)).fingerprint == fingerprint
    status, text = says("verify", "beam.yaml", "--require", "checked")
    meaning = "The calculation was checked without it. That sign-off stands, but does not answer it."
    assert status == 0 and f"1 comment is open. {meaning}" in text
    assert "1 open comment." in says("build", "beam.yaml", "-f", "html")[1]
    sheet = (tmp_path / "build/beam.html").read_text("utf-8")
    assert meaning in sheet and "Is snow included?" in sheet and "DRAFT" not in sheet
    assert sign("approved", "Approver").status == 2
    comment("Approver", "--close", "1")
    assert sign("approved", "Approver").status == 0
    assert "comment" not in says("verify", "beam.yaml")[1]


@pytest.mark.parametrize(
    ("name", "reason", "refusal"),
    [
        ("Checker", "", ""),
        ("Lead", "Settled at the design review.", ""),
        ("Lead", "", "must give a reason"),
        ("Lead", " \n ", "must give a reason"),
        ("Originator", "It is fine.", "the originator cannot close it"),
        (" ORIGINATOR. ", "It is fine.", "the originator cannot close it"),
        ("Stand-in", "It is fine.", "the originator cannot close it"),
    ],
)
def test_who_may_close(raised, comment, says, sign, name, reason, refusal):
    sign("prepared", "Stand-in")
    status, text = comment(name, "--close", "1", "--text", reason)
    assert status == (2 if refusal else 0) and refusal in text
    assert says("comment", "beam.yaml")[0] == (1 if refusal else 0)


def test_the_originator_is_known_by_initials_and_after_handing_over(beam, comment, edit):
    edit("beam.yaml", "by: Originator}", "by: FO}")
    comment("Checker", "--text", "Why?")
    edit("beam.yaml", "by: FO}", "by: FO}\n  - {rev: B, date: 2026-12-02, by: Successor}")
    for name in ("First Originator", "Successor"):
        assert "the originator cannot" in comment(name, "--close", "1", "--text", "Fine.")[1]


def test_originators_may_close_their_own(beam, comment):
    comment("Originator", "--text", "To do: add the snow load.")
    assert comment("Originator", "--close", "1")[0] == 0


def test_closing_before_signing_as_originator_does_not_get_round_the_rule(raised, comment, says, sign):
    assert comment("Stand-in", "--close", "1", "--text", "Fine.")[0] == 0
    sign("prepared", "Stand-in")
    status, text = says("comment", "beam.yaml")
    assert status == 1 and "This does not count" in text
    assert sign("checked", "Second").status == 2
    assert comment("Checker", "--close", "1")[0] == 0
    assert sign("checked", "Second").status == 0


@pytest.mark.parametrize(
    ("words", "said"),
    [
        (["--text", "x"], "--name is required"),
        (["--close", "1"], "--name is required"),
        (["--name", "A"], "A comment needs a text"),
        (["--name", "A", "--text", " \u200b\n"], "A comment needs a text"),
        (["--name", "A", "--text", "x" * 10_001], "over 10,000 letters"),
        (["--name", "?", "--text", "x"], "This is not a name"),
        (["--name", "A\x1b[2J", "--text", "x"], "This is not a name"),
        (["--name", "A", "--text", "x", "--on", "l"], "Did you mean L?"),
        (["--name", "A", "--text", "x", "--on", ""], "--on names no line"),
        (["--name", "A", "--text", "x", "--on", "C2"], "C1 for its check"),
        (["--name", "A", "--reply", "1"], "A reply needs a text"),
        (["--name", "A", "--reply", "0", "--text", "x"], "no comment 0"),
        (["--name", "A", "--reply", "", "--text", "x"], "no comment"),
        (["--name", "A", "--reply", "3", "--text", "x"], "no comment 3. Those that are open: 1."),
        (["--name", "A", "--reply", "2", "--text", "x"], "Comment 2 was closed by Checker"),
        (["--name", "Checker", "--close", "2"], "Comment 2 was closed by Checker"),
        (["--name", "A", "--reply", "1", "--close", "1", "--text", "x"], "not allowed with"),
        ([".", "--name", "A", "--text", "x"], "Name one spec"),
    ],
)
def test_a_refused_command_changes_no_file(raised, comment, says, write, tmp_path, words, said):
    write("other.yaml", "title: Other\ninputs: {a: 1}\nsteps: [b = a]\n")
    comment("Checker", "--text", "Another."), comment("Checker", "--close", "2")
    before = snapshot(tmp_path)
    status, text = says("comment", "beam.yaml", *words)
    assert status == 2 and said in text
    assert snapshot(tmp_path) == before


@pytest.mark.parametrize(("fault", "status"), [(KeyboardInterrupt(), 130), (OSError(28, "No space"), 2)])
def test_an_interrupted_first_comment_leaves_nothing(beam, comment, tmp_path, monkeypatch, fault, status):
    def fail(_):
        raise fault

    comment("Checker", "--on", "nothing", "--text", "This fills the cache.")
    monkeypatch.setattr(os, "fsync", fail)
    assert comment("Checker", "--text", "Why?")[0] == status
    assert list(tmp_path.iterdir()) == [beam]


def test_comments_made_at_once_in_one_folder_get_their_own_numbers(beam):
    calcs = [calcreport.evaluate(calcreport.load(beam))._calc for _ in range(6)]
    with ThreadPoolExecutor(6) as pool:
        threads = list(pool.map(lambda calc: comments.raise_comment(calc, "Checker", "Why?"), calcs))
    assert sorted(thread.raised_as for thread in threads) == [1, 2, 3, 4, 5, 6]
    assert comments.count_open(beam) == 6


def test_two_clones_merge_and_each_reply_stays_with_its_comment(beam, git, comment, says, tmp_path):
    git("add", "."), git("commit", "-m", "Start")
    for clone, name, line in (("ours", "Checker", "L"), ("theirs", "Second", "w")):
        git("clone", ".", clone)
        spec = f"{clone}/beam.yaml"
        assert "Raised comment 1." in comment(name, "--on", line, "--text", f"Why {line}?", spec=spec)[1]
        comment("Originator", "--reply", "1", "--text", f"Because of {line}.", spec=spec)
    comment("Second", "--close", "1", spec="theirs/beam.yaml")
    comment("Second", "--text", "And the rest?", spec="theirs/beam.yaml")
    for clone in ("ours", "theirs"):
        git("-C", clone, "add", "."), git("-C", clone, "commit", "-m", "Comment")
    git("-C", "ours", "pull", "--no-rebase", "../theirs")
    git("-C", "theirs", "-c", "core.autocrlf=true", "pull", "--no-rebase", "../ours")
    for clone in ("ours", "theirs"):
        threads = comments.threads_at(tmp_path / clone / "beam.yaml")
        assert [(each.number, each.is_open, [r.text for r in each.remarks]) for each in threads] == [
            (1, True, ["Why L?", "Because of L."]),
            (2, True, ["And the rest?"]),
            (3, False, ["Why w?", "Because of w.", ""]),
        ]
    assert "It was raised as comment 1, in another copy" in says("comment", "ours/beam.yaml")[1]
    assert "Raised comment 4." in comment("Checker", "--text", "More.", spec="ours/beam.yaml")[1]


def test_a_number_that_two_open_comments_were_raised_under(beam, comment, says, tmp_path):
    shutil.copytree(tmp_path, tmp_path / "copy")
    comment("Checker", "--text", "First."), comment("Second", "--text", "Later.", spec="copy/beam.yaml")
    shutil.copytree(tmp_path / "copy/beam.comments", tmp_path / "beam.comments", dirs_exist_ok=True)
    # The slip of one who still knows their comment as 1.
    status, text = comment("Second", "--close", "1", "--text", "Answered.")
    assert status == 2 and "Your comment 1 is now comment 2" in text
    first, later = comments.threads_at(beam)
    assert first.is_open and later.is_open
    status, text = comment("Originator", "--reply", "1", "--text", "Yes.")
    assert status == 0 and "> First." in text and "That one is now comment 2." in text
    assert comment("Second", "--close", first.id, "--text", "It repeats mine.")[0] == 0
    assert [each.is_open for each in comments.threads_at(beam)] == [False, True]


@pytest.mark.parametrize("seed", range(20))
def test_numbers_are_distinct_in_any_order_of_merging_and_raising_moves_none(seed):
    chance = random.Random(seed)
    clones = [{}, {}, {}]
    for moment in range(40):
        ours, theirs = chance.sample(clones, 2)
        before = display_numbers(ours.values())
        if chance.random() < 0.4:
            ours |= theirs
        else:
            key, number = f"{chance.random()}", max(before.values(), default=0) + 1
            # The clones' clocks disagree.
            ours[key] = SimpleNamespace(id=key, number=number, time=moment + chance.randint(-9, 9))
            assert display_numbers(ours.values()) == before | {key: number}
        numbers = display_numbers(ours.values())
        assert sorted(numbers.values()) == list(range(1, len(ours) + 1))
        assert display_numbers(chance.sample(list(ours.values()), len(ours))) == numbers


DAMAGE = {
    "empty": lambda text: "",
    "cut short": lambda text: text[: len(text) // 2],
    "conflict": lambda text: f"<<<<<<< ours\n{text}=======\n{text}>>>>>>> theirs\n",
    "renamed closer": lambda text: text.replace("Checker", "Someone"),
    "a list": lambda text: "[1]",
    "deep": lambda text: "[" * 100_000,
    "zeros": lambda text: "\0" * 500,
    "no name": lambda text: restamped({k: v for k, v in json.loads(text).items() if k != "name"}),
    "odd number": lambda text: restamped(json.loads(text) | {"number": "1"}),
    "odd action": lambda text: restamped(json.loads(text) | {"action": "done"}),
    "odd line": lambda text: restamped(json.loads(text) | {"line": {"kind": "input", "facts": [1]}}),
    "empty line": lambda text: restamped(json.loads(text) | {"line": {}}),
}


@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_named_and_never_counts_as_closed(raised, comment, says, sign, tmp_path, damage):
    sign("prepared", "Originator"), comment("Checker", "--close", "1")
    path = entry_file(tmp_path, "close")
    path.write_text(DAMAGE[damage](path.read_text("utf-8")), "utf-8")
    before = snapshot(tmp_path)
    for words in (
        ["comment"],
        ["comment", "--name", "Checker", "--text", "More."],
        ["verify"],
        ["build", "-f", "html"],
        ["sign", "--role", "checked", "--name", "Checker"],
        ["sign", "--role", "prepared", "--name", "Originator"],
    ):
        status, text = says(*words, "beam.yaml")
        assert status == 2 and path.name in text and "This comment file is damaged" in text
    assert snapshot(tmp_path) == before


def test_a_damaged_comment_does_not_stop_a_withdrawal(raised, sign, tmp_path):
    sign("prepared", "Originator")
    entry_file(tmp_path, "comment").write_text("")
    assert sign("prepared", "Originator", "--withdraw", "--text", "Wrong load.").status == 0


def test_a_lost_comment_a_newer_format_and_a_file_for_a_folder(raised, comment, says, tmp_path):
    comment("Originator", "--reply", "1", "--text", "Drawing 12.")
    path = entry_file(tmp_path, "comment")
    stored = json.loads(path.read_text("utf-8"))
    assert json.loads(restamped(stored)) == stored
    path.write_text(restamped(stored | {"format": 2}))
    assert "Install a newer calcreport" in says("comment", "beam.yaml")[1]
    path.unlink()
    status, text = says("comment", "beam.yaml")
    assert status == 2 and f"*-{stored['id']}.json, is missing" in text
    shutil.rmtree(path.parent), path.parent.write_text("")
    status, text = says("comment", "beam.yaml")
    assert status == 2 and "comments cannot be read" in text


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_copies_litter_and_saving_on_windows_change_nothing(beam, comment, says, tmp_path, encoding):
    comment("Prüfer", "--text", "σ ≤ 5?")
    listing, path = says("comment", "beam.yaml"), entry_file(tmp_path, "comment")
    path.write_text(path.read_text("utf-8"), encoding, newline="\r\n")
    shutil.copy(path, path.with_name("conflicted copy.JSON"))
    for litter in ("Thumbs.db", "._x.json", ".0123456789abcdef.part", "mark-up.pdf"):
        path.with_name(litter).write_bytes(b"\0\1")
    assert says("comment", "beam.yaml") == listing


def test_comments_are_listed_while_the_spec_is_broken(raised, edit, says):
    edit("beam.yaml", "w*L^2/8", "w*L^2/")
    status, text = says("comment", "beam.yaml")
    assert status == 2 and "Which drawing?" in text and "beam.yaml:7" in text


def test_a_comment_cannot_steer_the_terminal_or_pass_for_the_listing(beam, cli):
    text = "a\x1b[2Jb\u202ec\udcff\rComment 2, on w: closed\n\nNo comment is open."
    for done in (cli("comment", "beam.yaml", "--name", "A", "--text", text), cli("comment", "beam.yaml")):
        quoted = [line for line in done.out.splitlines() if line.startswith("    > ")]
        assert [line[6:] for line in quoted] == [
            "a\ufffd[2Jb\ufffdc\ufffd",
            "Comment 2, on w: closed",
            "No comment is open.",
        ]


def test_a_folder_lists_its_calcs_comments_and_takes_none_for_a_spec(beam, comment, says, write, tmp_path):
    write("post.yaml", "title: Post\ninputs: {M: {from: CAL-1, symbol: M}}\nsteps: [N = 2*M]\n")
    assert says("comment", ".") == (0, "None of the 2 calcs has a comment.")
    comment("Checker", "--text", "number: CAL-1\ntitle: Not a spec")
    status, text = says("comment", ".")
    assert status == 1 and "Not a spec" in text and "post.yaml" not in text
    for given in (["."], ["*"], sorted(path.name for path in tmp_path.iterdir())):
        status, text = says("check", *given)
        assert status == 0 and text.count("PASS") == 2 and "comments" not in text
    assert "holds the comments" in says("check", "beam.comments")[1]
    assert "hold comments, and no specs" in says("comment", "*.comments")[1]
    beam.rename("girder.yaml")
    assert "Skipped beam.comments: comments with no spec of their name." in says("check", ".")[1]


def test_a_package_builds_again_only_the_calc_whose_comments_changed(beam, comment, says, write, tmp_path):
    write("post.yaml", "title: Post\ninputs: {M: {from: CAL-1, symbol: M}}\nsteps: [N = 2*M]\n")

    def build(*more):
        return says("build", ".", "-f", "html", *more)[1], Path("build/beam.html").read_text("utf-8")

    assert "2 built" in build()[0] and "0 built" in build()[0]
    for words, shown in (
        (["--text", "Why?"], True),
        (["--reply", "1", "--text", "So."], True),
        (["--close", "1"], False),
    ):
        comment("Checker", *words)
        text, sheet = build()
        assert "1 built, 1 unchanged" in text and ("Why?" in sheet) is shown
    assert "Why?" in build("--comments")[1]
    entry_file(tmp_path, "close").write_text("{")
    assert "1 not built" in build("--comments")[0]


@pytest.mark.parametrize("shown", [".", "beam.yaml"])
def test_the_preview_follows_each_comment(beam, comment, tmp_path, shown):
    preview = Preview(tmp_path / shown, [], lambda: False)

    async def follow():
        watching = asyncio.create_task(preview.watch())
        for text in ("First.", "Second.", "Third."):
            # Each new watch announces itself once, which must not pass for news of the comment.
            while (seen := preview.sheet({"spec": "beam.yaml"})["version"]) != await settled():
                pass
            comment("Checker", "--text", text)
            await preview.changed_since(seen)
            answer = preview.sheet({"spec": "beam.yaml"})
            assert answer["version"] > seen and text in answer["sheet"]
        watching.cancel()

    async def settled():
        await asyncio.sleep(0.5)
        return preview.sheet({"spec": "beam.yaml"})["version"]

    asyncio.run(follow())


def test_a_calc_signed_with_the_first_release_takes_comments_and_still_verifies(comment, says, tmp_path):
    shutil.copytree(Path(__file__).parents[1] / "released/1.0.0", tmp_path, dirs_exist_ok=True)
    spec = "language/every_key.yaml"
    before = says("verify", spec)
    assert before[0] == 0 and "Prepared by" in before[1]
    assert comment("Auditor", "--on", "A1", "--text", "Is this still so?", spec=spec)[0] == 0
    says("build", spec, "-f", "html")
    assert Path("build/every_key.html").read_text("utf-8").count("Is this still so?") == 1
    status, text = says("verify", spec)
    assert status == 0 and text.startswith(before[1]) and "1 comment is open" in text
