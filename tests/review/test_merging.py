import subprocess

import pytest
import yaml


@pytest.fixture
def merged(beam, git, sign, tmp_path):
    """Two clones each sign, and the first pulls the second. Gives the text of the file that git leaves."""

    def merged(before, ours, theirs, style="merge"):
        for signing in before:
            assert sign(*signing).status == 0
        git("add", ".")
        git("commit", "-m", "Start")
        for clone, signings in (("ours", ours), ("theirs", theirs)):
            git("clone", ".", clone)
            for signing in signings:
                assert sign(*signing, spec=f"{clone}/beam.yaml").status == 0
            git("-C", clone, "add", "beam.signoff.yaml")
            git("-C", clone, "commit", "-m", "Sign")
        with pytest.raises(subprocess.CalledProcessError):
            git("-C", "ours", "-c", f"merge.conflictStyle={style}", "pull", "--no-rebase", "../theirs")
        text = (tmp_path / "ours/beam.signoff.yaml").read_text("utf-8")
        assert "<<<<<<<" in text
        return text

    return merged


def entries(path):
    versions = yaml.safe_load(path.read_text("utf-8"))["versions"]
    return [[entry["name"] for entry in version["sign_offs"]] for version in versions]


@pytest.mark.parametrize("style", ["merge", "diff3"])
def test_two_checkers_merge(merged, keys, says, sign, git, tmp_path, style):
    key = keys[0]
    ours, theirs = (
        ("checked", "Checker", "--key", key["Checker"]),
        ("checked", "Second", "--key", key["Stranger"]),
    )
    merged([("prepared", "Originator")], [ours], [theirs], style)
    status, text = says("verify", "ours/beam.yaml", "--require", "checked")
    assert status == 0 and "Checked by Checker" in text and "Checked by Second" in text
    assert 'calcreport sign "ours/beam.yaml" --repair' in text.replace("\\", "/")
    assert says("sign", "ours/beam.yaml", "--repair")[0] == 0
    git("-C", "ours", "commit", "-am", "Merge")
    assert entries(tmp_path / "ours/beam.signoff.yaml") == [["Originator", "Checker", "Second"]]
    status, text = says("verify", "ours/beam.yaml", "--require", "checked")
    assert status == 0 and "conflict" not in text


def test_signing_joins_two_new_files(merged, sign, says, tmp_path):
    merged([], [("prepared", "Originator")], [("prepared", "Colleague"), ("checked", "Checker")])
    assert "cannot be its checker" in sign("checked", "Colleague", spec="ours/beam.yaml").err
    assert sign("approved", "Approver", spec="ours/beam.yaml").status == 0
    assert entries(tmp_path / "ours/beam.signoff.yaml") == [
        ["Originator", "Colleague", "Checker", "Approver"]
    ]
    assert says("verify", "ours/beam.yaml", "--require", "approved")[0] == 0


def test_the_advice_mends_a_conflict_that_was_resolved_by_hand(merged, says, git, write):
    text = merged([("prepared", "Originator")], [("checked", "Checker")], [("checked", "Second")])
    write("ours/beam.signoff.yaml", "".join(line for line in text.splitlines(True) if line[0] not in "<=>"))
    git("-C", "ours", "add", ".")
    status, text = says("verify", "ours/beam.yaml")
    assert status == 2 and "git checkout --merge FILE" in text
    git("-C", "ours", "checkout", "--merge", "beam.signoff.yaml")
    assert "both sides" in says("sign", "ours/beam.signoff.yaml", "--repair")[1]
    status, text = says("verify", "ours/beam.yaml")
    assert status == 0 and "Checked by Second" in text


def test_an_entry_edited_inside_a_conflict_is_void(merged, says, edit):
    merged([("prepared", "Originator")], [("checked", "Checker")], [("checked", "Second")])
    edit("ours/beam.signoff.yaml", "Second", "Third")
    says("sign", "ours/beam.yaml", "--repair")
    status, text = says("verify", "ours/beam.yaml")
    assert status == 1 and "by Third is void" in text


def test_a_second_checker_may_sign_and_is_shown(beam, sign, cli, tmp_path):
    for role, name in (("prepared", "Originator"), ("checked", "Checker"), ("checked", "Second")):
        assert sign(role, name).status == 0
    assert "already signed as prepared by Originator" in sign("prepared", "Colleague").err
    assert cli("verify", "beam.yaml").status == cli("build", "beam.yaml", "-f", "html").status == 0
    sheet = (tmp_path / "build/beam.html").read_text("utf-8")
    assert "Checker, Second" in sheet and all(f'"signer">{name}<' in sheet for name in ("Checker", "Second"))


def test_sign_needs_a_role_and_a_name_or_else_repair(beam, sign, cli):
    assert cli("sign", "beam.yaml", "--role", "prepared").status == 2
    assert sign("prepared", "Originator", "--repair").status == 2
    sign("prepared", "Originator")
    assert "holds no conflict" in cli("sign", "beam.yaml", "--repair").out
