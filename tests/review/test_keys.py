import os
import re
import shutil
import subprocess
from pathlib import Path

import pytest

MANUAL = Path(__file__).parent.parent.parent / "docs" / "keys.md"
needs_a_shell = pytest.mark.skipif(os.name == "nt", reason="needs a POSIX shell")


@pytest.fixture
def key(keys, beam, sign):
    """The public key with which the beam is signed as prepared."""
    private = keys[0]["Originator"]
    assert sign("prepared", "The Originator", "--key", private).status == 0
    return Path(f"{private}.pub").read_text()


@pytest.fixture
def sheet(cli, tmp_path):
    def sheet():
        assert cli("build", "beam.yaml", "-f", "html").status == 0
        return (tmp_path / "build/beam.html").read_text("utf-8")

    return sheet


def test_without_ssh_keygen_no_key_is_passed_as_checked(key, says, sheet, write, monkeypatch, tmp_path):
    write("list", f'"The Originator" {key}')
    monkeypatch.setenv("PATH", str(tmp_path / "nothing"))
    status, text = says("verify", "beam.yaml")
    assert status == 0 and "a signature that was NOT CHECKED" in text and "ssh-keygen" in text
    for more in (["--allowed-signers", "list"], ["--require-key"]):
        status, text = says("verify", "beam.yaml", *more)
        assert status == 2 and "keys cannot be checked" in text and "not found" in text
    shutil.copy("list", "allowed_signers")
    assert says("verify", "beam.yaml")[0] == 2
    assert "<b>not verified</b>" in sheet()


def test_a_calc_without_keys_needs_no_ssh_keygen_and_no_list(beam, sign, says, git, write, monkeypatch):
    sign("prepared", "Originator")
    git("config", "gpg.ssh.allowedSignersFile", "gone")
    assert says("verify", "beam.yaml")[0] == 0
    write("calcreport.yaml", "allowed_signers: gone")
    monkeypatch.setenv("PATH", "")
    assert says("verify", "beam.yaml")[0] == 0


def test_a_missing_list_of_gits_is_named_where_there_are_keys(key, says, git):
    git("config", "gpg.ssh.allowedSignersFile", "gone")
    for more, expected in (([], 0), (["--require-key"], 2)):
        status, text = says("verify", "beam.yaml", *more)
        assert (
            status == expected and "gpg.ssh.allowedSignersFile cannot be used. There is no file gone" in text
        )


@pytest.mark.parametrize(
    ("line", "why"),
    [('"The Originator" namespaces="git" {key}', "namespaces="), ("# nobody", "is not listed")],
)
def test_gits_list_never_sets_verify_against_build(key, says, sheet, git, write, line, why):
    git("config", "gpg.ssh.allowedSignersFile", str(write("team", line.format(key=key))))
    status, text = says("verify", "beam.yaml")
    assert status == 0 and "verified, prepared" in text and why in text
    assert "<b>not verified</b>" in sheet()
    assert says("verify", "beam.yaml", "--require-key")[0] == 1


@pytest.mark.parametrize(
    "other",
    ["someone@example.com", '"The Originator" namespaces="git"', '"The Originator" valid-before="20010101"'],
)
def test_a_key_is_judged_by_all_its_lines(key, says, write, other):
    lines = [f"{other} {key}", f'"The Originator" {key}']
    for listing, status in ((lines, 0), (lines[::-1], 0), (lines[:1], 1), ([f"# {lines[1]}"], 1)):
        write("allowed_signers", "".join(listing))
        assert says("verify", "beam.yaml", "--require-key")[0] == status


def test_a_name_without_its_quotes_is_pointed_out(key, says, write):
    write("allowed_signers", f"# The team\nThe Originator {key}")
    status, text = says("verify", "beam.yaml")
    assert status == 1 and "on line 2" in text and "needs double quotes" in text


def test_a_certificate_is_vouched_for_by_its_authority(keys, beam, sign, says, write):
    private, authority = keys[0]["Originator"], keys[0]["Stranger"]
    certify = (
        "ssh-keygen",
        "-q",
        "-s",
        authority,
        "-I",
        "id",
        "-n",
        "originator@example.com",
        f"{private}.pub",
    )
    subprocess.run(certify, check=True)
    write("allowed_signers", f"*@example.com cert-authority {Path(f'{authority}.pub').read_text()}")
    assert sign("prepared", "Originator", "--key", f"{private}-cert.pub").status == 0
    assert says("verify", "beam.yaml", "--require-key")[0] == 0


@needs_a_shell
def test_the_manuals_line_lists_a_name_with_a_space(keys, beam, sign, says, write, tmp_path):
    (line,) = re.findall(r"^echo .*allowed_signers$", MANUAL.read_text("utf-8"), re.MULTILINE)
    write(".ssh/id_ed25519.pub", Path(f"{keys[0]['Checker']}.pub").read_text())
    subprocess.run(["sh", "-c", line], env=os.environ | {"HOME": str(tmp_path)}, check=True)
    assert sign("prepared", "The Checker", "--key", keys[0]["Checker"]).status == 0
    assert says("verify", "beam.yaml", "--require-key")[0] == 0


@needs_a_shell
def test_the_advice_to_list_a_key_works(keys, beam, sign, write):
    write("allowed_signers", "")
    signing = "prepared", "O'Riginator, The", "--key", keys[0]["Originator"]
    command = sign(*signing).err.split("run: ")[1].replace("KEY", str(keys[0]["Originator"]))
    subprocess.run(["sh", "-c", command], check=True)
    assert sign(*signing).status == 0


@needs_a_shell
@pytest.mark.parametrize("unknown", ["-Y", "verify-time"])
def test_an_old_ssh_keygen_is_called_old(key, keys, sign, says, sheet, write, monkeypatch, unknown):
    write("allowed_signers", f'"The Originator" {key}')
    script = f"""\
        #!/bin/sh
        case "$*" in *{unknown}*) echo "unknown option -- O" >&2; echo "usage: ssh-keygen" >&2; exit 1;; esac
        exec "{shutil.which("ssh-keygen")}" "$@"
    """
    program = write("bin/ssh-keygen", script)
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(program.parent), prepend=os.pathsep)
    status, text = says("verify", "beam.yaml")
    assert status == 2 and "too old" in text and "not listed" not in text
    assert "too old" in sign("prepared", "The Originator", "--key", keys[0]["Originator"]).err
    assert "<b>not verified</b>" in sheet() and "no longer holds" not in sheet()
