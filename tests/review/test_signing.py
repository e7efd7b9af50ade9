import hashlib
import json
import shutil
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

import calcreport
from calcreport.calc.sign_off_file import dump_versions, parse_versions


def said(done):
    return " ".join((done.out + done.err).split())


def forge(path, change):
    """As one who knows the format would: with the checksums made good."""
    (version,) = parse_versions(path.read_bytes(), path.name)
    version = change(version)
    entries = tuple(replace(e, checksum=version.checksum(e, bool(e.signature))) for e in version.sign_offs)
    path.write_bytes(dump_versions([replace(version, sign_offs=entries)]))


def test_from_draft_to_approved_to_revision_b(beam, cli, sign, git, keys, write, edit, tmp_path):
    key, signers = keys
    write("allowed_signers", signers)
    people = {"prepared": "Originator", "checked": "Checker", "approved": "Approver"}

    def sheet(*more):
        assert cli("build", "beam.yaml", *more).status == 0
        return (tmp_path / "build/beam.html").read_text("utf-8")

    assert "DRAFT" in sheet("-f", "html")
    assert cli("verify", "beam.yaml", "--require", "prepared").status == 1
    for role, name in people.items():
        assert sign(role, name, "--key", key[name]).status == 0
    approved = sheet()
    assert "DRAFT" not in approved and approved.count("Signed with a key, verified") == 3
    strictly = "--require", "approved", "--require-key"
    assert cli("verify", "beam.yaml", *strictly).status == 0
    assert cli("verify", "build/beam.pdf", *strictly).status == 1, "a PDF cannot vouch for its own keys"
    assert cli("verify", "build/beam.pdf", *strictly, "--allowed-signers", "allowed_signers").status == 0
    git("add", "beam.yaml", "beam.signoff.yaml", "allowed_signers")
    git("commit", "-m", "Issue rev A")
    git("tag", "rev-A")
    assert cli("diff", "beam.yaml", "--against", "rev-A").status == 0

    edit("beam.yaml", "6 m", "6.6 m")
    edit("beam.yaml", "by: Originator}\n", "by: Originator}\n  - {rev: B, by: Originator}\n")
    stale = cli("verify", "beam.yaml")
    assert stale.status == 1 and "as approved by Approver is stale" in said(stale)
    changed = cli("diff", "beam.yaml", "--against", "rev-A")
    assert changed.status == 1 and "M: 54.00 kN·m → 65.34 kN·m (+21.0 %)" in changed.out
    marked = sheet("-f", "html", "--against", "rev-A")
    assert all(
        text in marked for text in ("DRAFT", "The sign-off is stale", "Changes since rev-A", "step changed")
    )
    assert "signed as prepared before" in sign("checked", "Checker").err
    for role, name in people.items():
        assert sign(role, name, "--key", key[name]).status == 0
    assert cli("verify", ".", *strictly).status == 0
    assert "Earlier sign-offs" in sheet("-f", "html")
    stored = yaml.safe_load((tmp_path / "beam.signoff.yaml").read_text("utf-8"))["versions"]
    assert [
        (each["revision"], each["values"]["M"].split()[0], len(each["sign_offs"])) for each in stored
    ] == [
        ("A", "54000", 3),
        ("B", "65340", 3),
    ]


@pytest.mark.parametrize(
    "name", ["Originator", " originator ", "ORIGINATOR.", "Preparer Two", "Two, Preparer"]
)
def test_the_checker_is_not_the_originator(beam, sign, name):
    sign("prepared", "Preparer Two")
    done = sign("checked", name)
    assert done.status == 2 and "cannot be its checker" in done.err


def test_the_checker_cannot_use_the_originators_key(beam, sign, keys):
    sign("prepared", "Originator", "--key", keys[0]["Originator"])
    assert "is the originator's" in sign("checked", "Checker", "--key", keys[0]["Originator"]).err


@pytest.mark.parametrize(
    ("old", "new", "flag"),
    [
        ("6 m", "9 m", "moment"),
        ("6 m", "{value: 6 m, hold: Survey it}", "hold"),
        ("steps:", "cases: {long: {L: 9 m}}\nsteps:", "moment"),
    ],
)
def test_approval_waits_for_each_failure_and_hold(beam, cli, sign, edit, tmp_path, old, new, flag):
    def approve():
        assert sign("prepared", "Originator").status == sign("checked", "Checker").status == 0
        return sign("approved", "Approver")

    edit("beam.yaml", old, new)
    assert f"is open: {flag}." in approve().err
    edit("beam.yaml", "steps:", f"accept: {{{flag}: Agreed with the client}}\nsteps:")
    assert approve().status == 0
    cli("build", "beam.yaml", "-f", "html")
    assert "Accepted:</b> Agreed with the client" in (tmp_path / "build/beam.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new"),
    [("name: Originator", "name: Other"), ("54000", "45000"), ("role: prepared", "role: approved")],
)
def test_an_edit_by_hand_voids_a_sign_off(beam, cli, sign, edit, old, new):
    sign("prepared", "Originator")
    edit("beam.signoff.yaml", old, new)
    done = cli("verify", "beam.yaml")
    assert done.status == 1 and "was edited" in said(done)


def test_forgeries(beam, cli, sign, keys, write, tmp_path):
    key, signers = keys
    path = tmp_path / "beam.signoff.yaml"
    sign("prepared", "Originator", "--key", key["Originator"])
    genuine = path.read_bytes()

    def verdict(change, *more):
        path.write_bytes(genuine)
        forge(path, change)
        done = cli("verify", "beam.yaml", *more)
        assert done.status == 1
        return said(done)

    def entry(**fields):
        return lambda version: replace(version, sign_offs=(replace(version.sign_offs[0], **fields),))

    assert "forged" in verdict(entry(name="Other"))
    assert "forged" in verdict(entry(signature="-----BEGIN SSH SIGNATURE-----"))
    assert "must be signed as prepared" in verdict(entry(role="checked", signature=""))
    assert "no signature that" in verdict(entry(signature=""), "--require-key")
    unkeyed = entry(signature="")
    assert "do not reproduce: M was 1" in verdict(
        lambda version: replace(unkeyed(version), values={"M": "1"})
    )

    for name, complaint in (("Stranger", "is not listed"), ("Approver", "is that of Approver")):
        path.write_bytes(genuine)
        assert sign("checked", "Checker", "--key", key[name]).status == 0
        write("elsewhere", signers.replace("\n", "\r\n").encode("utf-16"))
        done = cli("verify", "beam.yaml", "--allowed-signers", "elsewhere")
        assert done.status == 1 and complaint in said(done)


def test_gits_allowed_signers_serve(beam, cli, sign, keys, git, write):
    sign("prepared", "Originator", "--key", keys[0]["Originator"])
    assert cli("verify", "beam.yaml", "--require-key").status == 1
    git("config", "gpg.ssh.allowedSignersFile", str(write("team", keys[1])))
    assert cli("verify", "beam.yaml", "--require-key").status == 0


def test_the_checksum_is_as_the_manual_says(beam, sign, tmp_path):
    sign("prepared", "Originator")
    (version,) = yaml.safe_load((tmp_path / "beam.signoff.yaml").read_text("utf-8"))["versions"]
    (entry,) = version.pop("sign_offs")
    checksum = entry.pop("checksum")

    def digest(form):
        return hashlib.sha256(json.dumps(form, sort_keys=True, separators=(",", ":")).encode()).hexdigest()

    assert checksum == digest([version | entry | {"format": 2}, False])
    assert version["fingerprint"] == digest(version["parts"])


@pytest.mark.parametrize(
    ("content", "complaint"),
    [
        ("", "damaged"),
        ("format: 4\nother: 1", "in format 4"),
        ("format: 1\nversions: [{revision: A}]", "fingerprint is missing"),
        ("format: 1\n<<<<<<< HEAD\n", "merge conflict"),
    ],
)
def test_a_damaged_file_is_named_and_kept(beam, cli, sign, write, content, complaint):
    path = write("beam.signoff.yaml", content)
    for done in (sign("prepared", "Originator"), cli("verify", "beam.yaml"), cli("build", "beam.yaml")):
        assert done.status == 2 and complaint in done.err and "beam.signoff.yaml" in done.err
    assert path.read_text() == content


def test_of_several_who_sign_at_once_none_is_told_falsely_that_it_worked(beam, tmp_path):
    command = [sys.executable, "-m", "calcreport", "sign", beam, "--role", "prepared", "--name"]
    runs = {
        name: subprocess.Popen([*command, name], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        for name in "ABCD"
    }
    succeeded = [name for name, run in runs.items() if run.wait() == 0]
    (version,) = parse_versions((tmp_path / "beam.signoff.yaml").read_bytes(), "file")
    assert [entry.name for entry in version.sign_offs] == succeeded != []


def test_a_later_release_keeps_a_sign_off_and_names_its_correction(write, sign, edit, tmp_path):
    write(
        "o.yaml",
        "title: O\nmethod: orifice.incompressible\ninputs: {Q: 36 m3/h, D: 0.15 m, d: 75 mm, rho: 1 kg/L}",
    )
    sign("prepared", "Originator", spec="o.yaml")
    shutil.copytree(Path(calcreport.__file__).parent, tmp_path / "calcreport")
    method = "calcreport/methods/orifice/incompressible.yaml"

    def verify():
        command = [sys.executable, "-m", "calcreport", "verify", "o.yaml"]
        done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
        return done.returncode, " ".join(done.stdout.split())

    edit("calcreport/version.py", calcreport.__version__, "9.9.0")
    assert verify()[0] == 0
    edit(method, "(2*Cd^2", "(2.5*Cd^2")
    edit(method, "version: 2\nchanges:\n", "version: 3\nchanges:\n  3: A larger factor.\n")
    status, text = verify()
    assert status == 0 and "With release 9.9.0, dP is" in text and "version 3: A larger factor." in text


@pytest.mark.parametrize("name", ["signed.yaml", "signed.pdf"])
def test_what_was_stored_in_format_1_still_verifies(cli, name):
    """These files are never to be made again: a release that fails here voids its users' sign-offs."""
    done = cli(
        "verify", Path(__file__).parent.parent / "released" / "format_1" / name, "--require", "checked"
    )
    assert done.status == 0, said(done)


@pytest.mark.parametrize(("name", "differs"), [("Stand-in", True), ("Lead Originator", False)])
def test_signing_says_when_the_revision_gives_another_name(cli, write, name, differs):
    write("a.yaml", "title: A\ninputs: {a: 1}\nsteps: [y = a]\nrevisions: [{rev: B, by: L. Originator}]")
    done = cli("sign", "a.yaml", "--role", "prepared", "--name", name)
    assert done.status == 0
    assert ("Revision B is entered as prepared by L. Originator" in said(done)) == differs
