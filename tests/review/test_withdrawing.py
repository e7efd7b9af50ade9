import hashlib
import json
import random
import shutil
import subprocess
from dataclasses import replace
from pathlib import Path

import pytest
import yaml

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.sign_off_file import Entry, dump_versions, parse_versions
from calcreport.errors import CalcError
from calcreport.record.review import ROLES
from calcreport.review import signing, withdrawing
from calcreport.review.standing import standing
from calcreport.spec import read_spec

RELEASED = Path(__file__).parent.parent / "released" / "1.0.0"
PEOPLE = {"prepared": "Originator", "checked": "Checker", "approved": "Approver"}


@pytest.fixture
def approved(beam, sign, tmp_path):
    for role, name in PEOPLE.items():
        assert sign(role, name).status == 0
    return tmp_path / "beam.signoff.yaml"


@pytest.fixture
def withdraw(says):
    def withdraw(role, name, *more, spec="beam.yaml", why="The span is wrong"):
        return says("sign", spec, "--role", role, "--name", name, "--withdraw", "--text", why, *more)

    return withdraw


@pytest.mark.parametrize(
    ("role", "left", "with_it"),
    [
        ("approved", "checked", ""),
        ("checked", "prepared", "approved by Approver."),
        ("prepared", "draft", "checked by Checker and approved by Approver."),
    ],
)
def test_those_that_rest_on_it_go_too(approved, withdraw, says, role, left, with_it):
    before = yaml.safe_load(approved.read_text("utf-8"))["versions"][0]["sign_offs"]
    status, text = withdraw(role, PEOPLE[role].upper())
    assert status == 0 and text.partition("Withdrawn with it: ")[2].startswith(with_it)
    assert ("with it" in text) == bool(with_it)
    status, text = says("verify", "beam.yaml")
    assert status == 0 and f"verified, {left}" in text and "Reason: The span is wrong." in text
    assert says("verify", "beam.yaml", "--require", role)[0] == 1
    assert yaml.safe_load(approved.read_text("utf-8"))["versions"][0]["sign_offs"] == before


def test_the_sheet_and_its_pdf_give_the_reason_as_text(approved, withdraw, says, tmp_path):
    withdraw("checked", "Checker", why="L <b>is</b> wrong:\n#2")
    says("build", "beam.yaml", "--pdf-engine", "plutoprint")
    sheet = (tmp_path / "build/beam.html").read_text("utf-8")
    assert "L &lt;b&gt;is&lt;/b&gt; wrong: #2" in sheet and "DRAFT" in sheet
    assert sheet.count('class="signer"') == 1 and "is stale" not in sheet
    status, text = says("verify", "build/beam.pdf")
    assert status == 0 and "verified, prepared" in text and "L <b>is</b> wrong: #2" in text


def test_signing_again_on_the_same_day_revives_no_approval(approved, withdraw, sign, says):
    for _ in range(2):
        assert withdraw("checked", "Checker")[0] == 0
        assert "The span is wrong" in sign("approved", "Approver").err
        assert sign("checked", "Checker").status == 0
        assert "verified, checked" in says("verify", "beam.yaml")[1]
        assert sign("approved", "Approver").status == 0
        assert says("verify", "beam.yaml", "--require", "approved")[0] == 0
    assert says("verify", "beam.yaml")[1].count("Withdrawn with it: approved by Approver.") == 2


def test_another_checkers_sign_off_stays(approved, withdraw, sign, says):
    sign("checked", "Second")
    withdraw("checked", "Checker")
    text = says("verify", "beam.yaml")[1]
    assert "verified, checked" in text and "Checked by Second" in text and "Checked by Checker" not in text


@pytest.mark.parametrize(
    ("words", "complaint"),
    [
        (["checked", "Stranger", "--withdraw", "--text", "No"], "has not signed this calc as checked"),
        (["approved", "Checker", "--withdraw", "--text", "No"], "as checked by Checker"),
        (["checked", "Checker", "--withdraw"], "needs its reason"),
        (["checked", "Checker", "--withdraw", "--text", " . "], "needs its reason"),
        (["checked", "Checker", "--withdraw", "--text", "a\x1b[2J"], "needs its reason"),
        (["checked", "Checker", "--text", "No"], "Add --withdraw"),
        (["checked", "Checker", "--withdraw", "--text", "No", "--key", "none"], "no such key"),
    ],
)
def test_a_refusal_changes_no_file(approved, sign, tmp_path, words, complaint):
    before = {path: path.read_bytes() for path in tmp_path.iterdir()}
    done = sign(*words)
    assert done.status == 2 and complaint in done.err
    assert {path: path.read_bytes() for path in tmp_path.iterdir()} == before


def test_nothing_is_withdrawn_twice_or_from_an_earlier_revision(approved, withdraw, sign, edit):
    edit("beam.yaml", "Originator}\n", "Originator}\n  - {rev: B}\n")
    sign("prepared", "Originator")
    assert "has not signed" in withdraw("checked", "Checker")[1]
    assert withdraw("prepared", "Originator")[0] == 0
    assert "already been withdrawn" in withdraw("prepared", "Originator")[1]


def test_a_stale_sign_off_that_is_withdrawn_does_not_return(approved, withdraw, says, edit):
    edit("beam.yaml", "6 m", "7 m")
    assert withdraw("checked", "Checker")[0] == 0
    edit("beam.yaml", "7 m", "6 m")
    assert "verified, prepared" in says("verify", "beam.yaml")[1]


def test_a_keyed_sign_off_needs_its_key_or_a_listed_one(beam, keys, sign, withdraw, says, write):
    key = keys[0]
    sign("prepared", "Originator")
    sign("checked", "Checker", "--key", key["Stranger"])
    assert "you gave none" in withdraw("checked", "Checker")[1]
    assert "this is another" in withdraw("checked", "Checker", "--key", key["Checker"])[1]
    assert withdraw("checked", "Checker", "--key", key["Stranger"])[0] == 0
    sign("checked", "Checker", "--key", key["Stranger"])
    write("allowed_signers", keys[1])
    assert withdraw("checked", "Checker", "--key", key["Approver"])[0] == 2
    assert "with a verified key" in withdraw("checked", "Checker", "--key", key["Checker"])[1]
    status, text = says("verify", "beam.yaml")
    assert status == 0 and "nothing proves who withdrew" not in text


def test_a_withdrawal_that_lacks_the_key_counts_and_is_called_that(beam, keys, sign, says, tmp_path):
    sign("prepared", "Originator", "--key", keys[0]["Originator"])
    path = tmp_path / "beam.signoff.yaml"
    (version,) = parse_versions(path.read_bytes(), path.name)
    entry = signing.sealed(Entry("prepared", "Originator", "2026-12-02", reason="No"), version, None)
    path.write_bytes(dump_versions([replace(version, withdrawals=(entry,))]))
    text = says("verify", "beam.yaml")[1]
    assert "verified, draft" in text and "nothing proves who withdrew it" in text


@pytest.mark.parametrize(
    ("key", "text"), [("reason", "All is well"), ("name", "Other"), ("role", "approved")]
)
def test_an_edited_withdrawal_revives_nothing(approved, withdraw, says, key, text):
    withdraw("checked", "Checker")
    content = yaml.safe_load(approved.read_text("utf-8"))
    content["versions"][0]["withdrawals"][0][key] = text
    approved.write_text(yaml.dump(content), "utf-8")
    status, said = says("verify", "beam.yaml")
    assert status == 1 and "withdrawal cannot be trusted" in said and "Checked by" not in said


def test_later_entries_show_that_a_withdrawal_was_deleted(approved, withdraw, sign, says):
    withdraw("checked", "Checker")
    sign("checked", "Second")
    content = yaml.safe_load(approved.read_text("utf-8"))
    del content["versions"][0]["withdrawals"]
    approved.write_text(yaml.dump(content), "utf-8")
    status, text = says("verify", "beam.yaml")
    assert status == 1 and "taken out of the sign-off file" in text


def test_only_a_file_that_needs_it_is_in_format_3_with_the_manuals_checksum(approved, withdraw):
    assert yaml.safe_load(approved.read_text("utf-8"))["format"] == 2
    withdraw("approved", "Approver")
    content = yaml.safe_load(approved.read_text("utf-8"))
    version = content["versions"][0]
    (entry,), _ = version.pop("withdrawals"), version.pop("sign_offs")
    checksum = entry.pop("checksum")
    text = json.dumps([version | entry | {"format": 2}, False], sort_keys=True, separators=(",", ":"))
    assert content["format"] == 3 and checksum == hashlib.sha256(text.encode()).hexdigest()


def test_a_calc_leaves_its_release_with_its_last_sign_off(withdraw, cli, sign, tmp_path):
    shutil.copytree(RELEASED, tmp_path, dirs_exist_ok=True)
    spec, path = "slips/gauge_product.yaml", tmp_path / "slips/gauge_product.signoff.yaml"
    names = {
        each["role"]: each["name"] for each in yaml.safe_load(path.read_bytes())["versions"][0]["sign_offs"]
    }

    def flags():
        return {flag["id"] for flag in json.loads(cli("check", spec, "--json").out)["flags"]}

    assert withdraw("checked", names["checked"], spec=spec)[0] == 0
    assert "erratum" in flags() and yaml.safe_load(path.read_bytes())["format"] == 3
    assert (
        "No sign-off now holds it at release 1.0.0" in withdraw("prepared", names["prepared"], spec=spec)[1]
    )
    assert "erratum" not in flags() and "hidden_factor" in flags()
    assert cli("verify", spec).status == 0 and sign("prepared", "Originator", spec=spec).status == 0
    assert yaml.safe_load(path.read_bytes())["versions"][-1]["program"] != "calcreport 1.0.0"


@pytest.mark.skipif(not shutil.which("git"), reason="git is not installed")
def test_two_clones_merge_to_the_same_in_either_order(beam, tmp_path):
    """A sign-off holds unless a withdrawal that touches it was unknown where it was made."""
    calc, path = Evaluator().evaluate(read_spec(beam)), tmp_path / "beam.signoff.yaml"
    people = [*PEOPLE.items(), ("checked", "Second")]
    chance, with_withdrawals = random.Random(18), 0

    def act(start, known, count, signed, withdrawn):
        path.write_bytes(start)
        known = set(known)
        while count:
            role, name = chance.choice(people)
            try:
                if chance.random() < 0.3:
                    withdrawing.withdraw(calc, role, name, f"Reason {len(withdrawn)}", "2026-12-02")
                    known.add(len(withdrawn))
                    withdrawn.append((role, name))
                else:
                    signing.sign(calc, role, name, "2026-12-02")
                    signed.append((role, name, set(known)))
                count -= 1
            except CalcError:
                continue
        return path.read_bytes(), known

    for _ in range(25):
        signed, withdrawn = [], []
        base, known = act(dump_versions([]), (), chance.randint(1, 5), signed, withdrawn)
        sides = [act(base, known, chance.randint(1, 3), signed, withdrawn)[0] for _ in range(2)]
        expected = {
            (role, name)
            for role, name, known in signed
            if not any(
                number not in known and (who == (role, name) or ROLES.index(who[0]) < ROLES.index(role))
                for number, who in enumerate(withdrawn)
            )
        }
        with_withdrawals += bool(withdrawn)
        for ours, theirs in (sides, sides[::-1]):
            for name, content in {"ours": ours, "base": base, "theirs": theirs}.items():
                (tmp_path / name).write_bytes(content)
            command = ["git", "merge-file", "-p", "ours", "base", "theirs"]
            merged = subprocess.run(command, cwd=tmp_path, capture_output=True, check=False).stdout
            found = standing(calc, parse_versions(merged, "merged"), None)
            assert {(each.sign_off.role, each.sign_off.name) for each in found.holding} == expected
            assert len(found.withdrawals) == len(withdrawn) and not found.void
    assert with_withdrawals > 10


def test_a_withdrawal_says_when_its_signer_has_signed_again(beam, sign, says, edit):
    again = "Checker has signed again, and that sign-off holds."
    sign("prepared", "Originator")
    sign("checked", "Checker")
    sign("checked", "Checker", "--withdraw", "--text", "A doubt")
    sign("checked", "Lead")
    assert "signed again" not in says("verify", beam)[1]
    sign("checked", "Checker")
    assert f"Reason: A doubt. {again}" in says("verify", beam)[1]
    edit("beam.yaml", "6 m", "7 m")
    assert again not in says("verify", beam)[1]
