"""What verify tells its reader."""

import pytest

UPSTREAM = """\
title: Beam
number: CAL-1
inputs: {L: 6 m, w: 12 kN/m}
steps: [M = w*L^2/8]
checks: [{check: M <= 90 kN*m, id: moment}]
"""


@pytest.fixture
def verify(write, cli):
    write("calcs/beam.yaml", UPSTREAM)
    write("calcs/joint.yaml", "{title: Joint, inputs: {M: {from: CAL-1}, z: 1 m}, steps: F = M/z}")
    for role, name in (("prepared", "Originator"), ("checked", "Checker")):
        assert cli("sign", "calcs", "--role", role, "--name", name).status == 0

    def verify(*words):
        done = cli("verify", *words)
        return done.status, " ".join((done.out + done.err).replace("\\", "/").split())

    return verify


@pytest.mark.parametrize(
    ("old", "new", "flag", "result"),
    [
        ("90 kN", "50 kN", "Fails (upstream_fails): This calc takes a value from CAL-1", "FAIL"),
        ("6 m", "{value: 6 m, hold: Survey}", "Warns (hold): This calc takes a value from CAL-1", "WARN"),
    ],
)
def test_a_flag_that_came_from_upstream_since_signing_is_told(verify, edit, old, new, flag, result):
    assert "first signed" not in verify("calcs/joint.yaml")[1]
    edit("calcs/beam.yaml", old, new)
    status, text = verify("calcs/joint.yaml", "--require", "checked")
    assert status == 0 and flag in text
    assert f"was PASS when it was first signed, and is {result} now" in text


def test_several_outcomes_are_summed_up(verify, edit, write):
    assert verify("calcs")[1].endswith("2 of 2 verified.")
    edit("calcs/beam.yaml", "90 kN", "50 kN")
    write("calcs/bad.yaml", "{title: Bad, steps: a = b +}")
    status, text = verify("calcs")
    assert status == 2
    assert (
        "1 of 3 verified. Not verified: calcs/bad.yaml, which could not be checked calcs/beam.yaml "
        "Verified, but with a failure: calcs/joint.yaml: Joint, checked"
    ) in text


@pytest.mark.parametrize("content", [bytes(range(128, 256)), bytes(200), b"format: [2", b"a:\n\tb: 'c"])
def test_a_garbled_sign_off_file_is_to_be_restored_and_not_edited(verify, write, content):
    write("calcs/joint.signoff.yaml", content)
    status, text = verify("calcs/joint.yaml")
    assert status == 2 and "sign-off file is damaged" in text and "Restore it" in text


def test_a_folder_of_pdfs_says_how_to_verify_them(verify, write):
    write("issued/beam.pdf", "")
    assert "calcreport verify issued/*.pdf" in verify("issued")[1]
