import shutil
import subprocess

import pytest

BEAM = """\
title: Beam
number: CAL-1
inputs:
  L: 6 m
  w: 12 kN/m
steps:
  - M = w*L^2/8
checks:
  - {check: M <= 90 kN*m, id: moment}
revisions:
  - {rev: A, date: 2026-12-01, by: Originator}
"""


@pytest.fixture
def beam(write):
    return write("beam.yaml", BEAM)


@pytest.fixture
def sign(cli):
    def sign(role, name, *more, spec="beam.yaml"):
        return cli("sign", spec, "--role", role, "--name", name, *more)

    return sign


@pytest.fixture
def keys(tmp_path_factory):
    """Each role's private key, and the text of an allowed-signers file that lists the first three."""
    if not shutil.which("ssh-keygen"):
        pytest.skip("ssh-keygen is not installed")
    folder = tmp_path_factory.mktemp("keys")
    principals = {
        "Originator": "originator@example.com",
        "Checker": '"The Checker,Checker"',
        "Approver": "Approver",
    }
    made = {name: folder / name for name in (*principals, "Stranger")}
    for path in made.values():
        subprocess.run(["ssh-keygen", "-q", "-t", "ed25519", "-N", "", "-f", path], check=True)
    return made, "".join(f"{who} {(folder / f'{name}.pub').read_text()}" for name, who in principals.items())


@pytest.fixture
def link():
    def link(path, target):
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            path.symlink_to(target)
        except OSError:
            pytest.skip("links cannot be made here")

    return link


@pytest.fixture
def says(cli):
    """A command's exit status, and all that it printed on one line."""

    def says(*words):
        done = cli(*words)
        return done.status, " ".join((done.out + done.err).split())

    return says
