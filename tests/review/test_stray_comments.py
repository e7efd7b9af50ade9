"""Renaming a spec without its folder of comments."""

from pathlib import Path

import pytest


@pytest.fixture
def commented(beam, sign, cli):
    assert sign("prepared", "Originator").status == 0
    assert cli("comment", beam, "--name", "Checker", "--on", "L", "--text", "Source?").status == 0


def rename(*suffixes):
    for suffix in suffixes:
        Path(f"beam{suffix}").rename(f"girder{suffix}")


@pytest.mark.parametrize("is_edited", [False, True])
def test_an_open_comment_still_bars_the_check(commented, sign, cli, edit, is_edited):
    rename(".yaml", ".signoff.yaml")
    if is_edited:
        edit("girder.yaml", "6 m", "7 m")
    assert sign("prepared", "Originator", spec="girder.yaml").status == 0
    before = Path("girder.signoff.yaml").read_bytes()
    done = sign("checked", "Checker", spec="girder.yaml")
    assert done.status == 2 and "open in beam.comments" in done.err and "girder.comments" in done.err
    assert Path("girder.signoff.yaml").read_bytes() == before
    rename(".comments")
    cli("comment", "girder.yaml", "--name", "Checker", "--close", "1")
    assert sign("checked", "Checker", spec="girder.yaml").status == 0


def test_a_comment_that_may_be_on_another_calc_is_only_named(commented, sign, edit):
    rename(".yaml")
    edit("girder.yaml", "6 m", "7 m")
    assert "beam.comments" not in sign("prepared", "Originator", spec="girder.yaml").out
    done = sign("checked", "Checker", spec="girder.yaml")
    assert done.status == 0 and "A comment is open in beam.comments" in done.out


@pytest.mark.parametrize("why", ["closed", "damaged", "its spec is there"])
def test_other_comments_are_passed_over(commented, beam, sign, cli, write, why):
    write("girder.yaml", beam.read_text())
    if why == "closed":
        cli("comment", beam, "--name", "Checker", "--close", "1")
    if why == "damaged":
        next(Path("beam.comments").iterdir()).write_text("{")
    if why != "its spec is there":
        beam.unlink()
    sign("prepared", "Originator", spec="girder.yaml")
    done = sign("checked", "Checker", spec="girder.yaml")
    assert done.status == 0 and "beam.comments" not in done.out + done.err
