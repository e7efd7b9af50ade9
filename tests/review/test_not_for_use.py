"""Superseding or voiding a calc, and what that does to its sign-offs and to the calcs that draw on it."""

import json
import shutil
from pathlib import Path

import pytest

RELEASED = Path(__file__).parent.parent / "released"
MARKS = [("superseded_by: CAL-9", "SUPERSEDED", "superseded"), ("void: Deleted", "VOID", "void")]
LINKED = "title: Next\nnumber: CAL-{}\ninputs: {{M: {{from: CAL-{}}}}}\nsteps: [N = 2*M]\n"
ROLES = {"prepared": "Originator", "checked": "Checker", "approved": "Approver"}


def add(path, line):
    path.write_bytes(path.read_bytes() + f"\n{line}\n".encode())


def flags(cli, spec):
    return [(flag["id"], flag["level"]) for flag in json.loads(cli("check", spec, "--json").out)["flags"]]


@pytest.mark.parametrize(("key", "mark", "word"), MARKS)
def test_the_sign_offs_stay_and_no_more_are_taken(beam, sign, cli, key, mark, word):
    assert sign("prepared", "Originator").status == sign("checked", "Checker").status == 0
    signed = beam.with_suffix(".signoff.yaml").read_bytes()
    add(beam, key)
    done = cli("verify", beam, "--require", "checked")
    assert done.status == 0
    assert f"verified, checked, {mark}" in done.out
    assert key.partition(": ")[2] in done.out
    assert mark in cli("check", beam).out
    assert word in cli("build", ".", "-f", "json").out
    refused = sign("approved", "Approver")
    assert refused.status == 2
    assert f"marked {mark}" in refused.err
    assert beam.with_suffix(".signoff.yaml").read_bytes() == signed


@pytest.mark.parametrize(("key", "mark", "word"), MARKS)
def test_calcs_downstream_are_told(beam, write, sign, cli, key, mark, word):
    write("signed.yaml", LINKED.format(2, 1))
    later = write("later.yaml", LINKED.format(3, 2))
    assert [sign(*each, spec="signed.yaml").status for each in ROLES.items()] == [0, 0, 0]
    assert flags(cli, later) == []
    add(beam, key)
    done = cli("verify", "signed.yaml", "--require", "approved", "--require-current")
    assert done.status == 0
    assert f"CAL-1, rev A, which is {word}" in " ".join(done.out.split())
    assert flags(cli, later) == [(f"upstream_{word}", "warn")]
    assert [sign(*each, spec=later).status for each in ROLES.items()] == [0, 0, 2]
    add(later, f"accept: {{upstream_{word}: The moment is unchanged.}}")
    assert [sign(*each, spec=later).status for each in ROLES.items()] == [0, 0, 0]


@pytest.mark.parametrize(
    ("line", "status"),
    [("superseded_by: CAL-9", 0), ("void: yes", 0), ("client_number: C", 1), ("discipline: Process", 1)],
)
def test_a_calc_signed_with_the_first_release(tmp_path, cli, line, status):
    shutil.copytree(RELEASED / "1.0.0", tmp_path, dirs_exist_ok=True)
    assert cli("verify", "slips/factor_typed.yaml", "--require", "prepared").status == 0
    add(tmp_path / "slips/factor_typed.yaml", line)
    assert cli("verify", "slips/factor_typed.yaml", "--require", "prepared").status == status


@pytest.mark.parametrize(("key", "mark", "word"), MARKS)
def test_it_is_not_current(beam, sign, says, key, mark, word):
    sign("prepared", "Originator")
    assert says("verify", beam, "--require-current")[0] == 0
    add(beam, key)
    status, said = says("verify", beam, "--require-current")
    assert status == 1 and f"NOT VERIFIED It is {word}, and so is not current." in said


@pytest.mark.parametrize(("key", "mark", "word"), MARKS)
def test_its_sheet_says_that_it_is_unchecked_only_where_it_is(beam, sign, cli, key, mark, word):
    shutil.copy(beam, "unchecked.yaml")
    assert sign("prepared", "Originator").status == sign("checked", "Checker").status == 0
    for spec, is_draft in ((beam, False), (Path("unchecked.yaml"), True)):
        add(spec, key)
        cli("build", spec, "-f", "html")
        sheet = Path(f"build/{spec.stem}.html").read_text(encoding="utf-8")
        assert ("no check of this calculation" in sheet) == is_draft
        assert 'class="strong draft"' in sheet


@pytest.mark.parametrize(("key", "mark", "word"), MARKS)
def test_the_mark_is_a_change_when_it_comes_and_when_it_goes(beam, says, key, mark, word):
    shutil.copy(beam, "issued.yaml")
    add(beam, key)
    for pair in ((beam, "issued.yaml"), ("issued.yaml", beam)):
        status, said = says("diff", *pair)
        assert status == 1 and mark in said and key.partition(": ")[2] in said
        assert (said.index("In use") < said.index(mark)) == (pair[1] == beam)
    assert says("diff", beam, beam)[0] == 0


def test_an_edit_between_two_sign_offs_does_not_call_the_calc_superseded(beam, sign, cli, edit):
    sign("prepared", "Originator")
    edit("beam.yaml", "6 m", "7 m")
    sign("prepared", "Originator")
    cli("build", beam, "-f", "html")
    sheet = Path("build/beam.html").read_text(encoding="utf-8")
    assert ">Since edited<" in sheet and ">Superseded<" not in sheet
