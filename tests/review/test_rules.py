import io
import sys

import pytest
import yaml

CHECKLIST = "review:\n  checklist: ['Do the <inputs> agree?', 'Is it within range?']\n"
PEOPLE = {"prepared": "Originator", "checked": "Checker", "approved": "Approver"}


@pytest.fixture
def sheet(cli, tmp_path):
    def sheet(spec="beam.yaml", name="beam"):
        assert cli("build", spec, "-f", "html").status == 0
        return (tmp_path / f"build/{name}.html").read_text("utf-8")

    return sheet


@pytest.fixture
def sign_up_to(sign):
    def sign_up_to(last, spec):
        roles = list(PEOPLE)[: list(PEOPLE).index(last) + 1]
        return [sign(role, PEOPLE[role], spec=spec) for role in roles][-1]

    return sign_up_to


@pytest.fixture
def chain(write):
    """a draws on b, which draws on c."""
    write("p/calcreport.yaml", "project: Plant")
    write("p/c.yaml", "title: C\nnumber: C-3\ninputs: {x: 1 m}\nsteps: [y = 2*x]\nrevisions: [{rev: A}]")
    write("p/b.yaml", "title: B\nnumber: C-2\ninputs: {y: {from: C-3, rev: A}}\nsteps: [z = 2*y]")
    write("p/a.yaml", "title: A\nnumber: C-1\ninputs: {z: {from: C-2}}\nsteps: [u = 2*z]")


@pytest.fixture
def terminal(monkeypatch):
    class Typed(io.StringIO):
        def isatty(self):
            return True

        def readline(self):
            if (line := super().readline()) == "^C\n":
                raise KeyboardInterrupt
            return line

    return lambda text: monkeypatch.setattr(sys, "stdin", Typed(text))


def test_an_originator_who_approves_is_named_and_stays_valid(beam, sign, sign_up_to, says, sheet, write):
    sign_up_to("checked", "beam.yaml")
    assert "also approved" not in sheet()
    assert "The originator also approved" in sign("approved", "originator").out
    write("calcreport.yaml", CHECKLIST + "  separate_approver: true\n  upstream: approved")
    status, text = says("verify", "beam.yaml", "--require", "approved")
    assert status == 0 and "The originator also approved" in text and "originator also approved" in sheet()


def test_a_separate_approver_is_a_third_person(beam, sign, write, keys):
    write("calcreport.yaml", "review: {separate_approver: true}")
    sign("prepared", "Colleague", "--key", keys[0]["Originator"])
    sign("checked", "Checker")
    # The revision names the originator too.
    for name, did in (("Colleague", "originated"), ("Originator", "originated"), ("checker", "checked")):
        assert f"separate approver, and {name} has {did}" in sign("approved", name).err
    assert "separate approver" in sign("approved", "Approver", "--key", keys[0]["Originator"]).err
    done = sign("approved", "Approver")
    assert done.status == 0 and "also approved" not in done.out
    assert "Approver has approved" in sign("checked", "Approver").err


def test_with_no_rule_the_state_of_upstream_calcs_is_told(chain, sign_up_to, sheet, edit):
    done = sign_up_to("approved", "p/a.yaml")
    assert done.status == 0 and "The upstream calcs C-2 and C-3 rev A are unsigned." in done.out
    assert "C-3 rev A are unsigned" in sheet("p", "a")
    sign_up_to("approved", "p/b.yaml")
    sign_up_to("checked", "p/c.yaml")
    assert "The upstream calc C-3 rev A is checked but not approved." in sheet("p", "a")
    sign_up_to("approved", "p/c.yaml")
    assert "upstream calc" not in sheet("p", "a")
    edit("p/c.yaml", "title: C", "title: D")
    assert "C-3 rev A is unsigned, having changed" in sheet("p", "a")


def test_the_upstream_rule_holds_all_the_way_up(chain, sign, sign_up_to, write, edit, tmp_path):
    write("p/calcreport.yaml", "review: {upstream: checked}")
    sign_up_to("checked", "p/b.yaml")
    sign_up_to("prepared", "p/c.yaml")
    assert sign_up_to("checked", "p/a.yaml").status == 0
    before = (tmp_path / "p/a.signoff.yaml").read_bytes()

    def refusal():
        done = sign("approved", "Approver", spec="p/a.yaml")
        assert done.status == 2 and (tmp_path / "p/a.signoff.yaml").read_bytes() == before
        return done.err

    assert "C-3 rev A is prepared but not checked" in refusal()
    sign_up_to("checked", "p/c.yaml")
    sign("checked", "Checker", "--withdraw", "--text", "No", spec="p/b.yaml")
    assert "C-2 is prepared but not checked" in refusal()
    sign("checked", "Checker", spec="p/b.yaml")
    edit("p/c.yaml", "title: C", "title: C\nsuperseded_by: C-9")
    assert "C-2, which rests on a superseded calc" in refusal()
    edit("p/c.yaml", "superseded_by: C-9", "")
    done = sign("approved", "Approver", spec="p/a.yaml")
    assert done.status == 0 and "upstream" not in done.out


def test_a_folder_is_signed_from_the_top_down(chain, sign_up_to, write, says):
    write("p/calcreport.yaml", "review: {upstream: approved}")
    assert sign_up_to("approved", "p").status == 0
    assert says("verify", "p", "--require", "approved")[0] == 0


def test_a_link_to_another_revision_is_told_or_refused(chain, sign_up_to, sheet, write, edit):
    edit("p/c.yaml", "rev: A", "rev: B")
    sign_up_to("approved", "p/c.yaml")
    write("p/calcreport.yaml", "project: Plant\nreview: {upstream: prepared}")
    assert "cites rev A" in sign_up_to("approved", "p/b.yaml").err
    write("p/calcreport.yaml", "project: Plant")
    done = sign_up_to("approved", "p/b.yaml")
    assert done.status == 0 and "not at the revision" in done.out and "not at the revision" in sheet("p", "b")
    write("p/calcreport.yaml", "project: Plant\nreview: {upstream: prepared}")
    edit("p/b.yaml", "title: B", "title: B\naccept: {link_revision: The value is the same.}")
    done = sign_up_to("approved", "p/b.yaml")
    assert done.status == 0 and "not at the revision" not in done.out


def test_answers_are_kept_under_the_checksum_and_shown(beam, sign, sheet, write, says, edit, tmp_path):
    write("calcreport.yaml", CHECKLIST)
    assert sign("prepared", "Originator").status == 0
    done = sign("checked", "Checker", "--answer", "y", "--answer", "No, <it> is not")
    assert "answered no to question 2 " in done.out
    stored = yaml.safe_load((tmp_path / "beam.signoff.yaml").read_bytes())
    assert stored["format"] == 3 and stored["versions"][0]["sign_offs"][1]["checklist"] == [
        {"question": "Do the <inputs> agree?", "answer": "Yes"},
        {"question": "Is it within range?", "answer": "No, <it> is not"},
    ]
    write("calcreport.yaml", "review: {checklist: [Another question]}")
    assert "Do the &lt;inputs&gt; agree?" in sheet() and "No, &lt;it&gt; is not" in sheet()
    assert says("verify", "beam.yaml", "--require", "checked")[0] == 0
    edit("beam.signoff.yaml", "No, <it> is not", "It is")
    assert "by Checker is void" in says("verify", "beam.yaml")[1]


def test_new_answers_need_the_key_of_the_old(beam, sign, write, keys):
    write("calcreport.yaml", "review: {checklist: [Is it right]}")
    sign("prepared", "Originator")
    assert (
        "answered no"
        not in sign("checked", "Checker", "--answer", "No welds", "--key", keys[0]["Checker"]).out
    )
    assert "need that key" in sign("checked", "Checker", "--answer", "yes").err


@pytest.mark.parametrize(
    ("role", "answers", "complaint"),
    [
        ("checked", [], "(1) Do the <inputs> agree? (2) Is it within range?"),
        ("checked", ["y"], "you gave 1 answer"),
        ("checked", ["y", "y", "y"], "you gave 3 answers"),
        ("checked", ["y", " "], "Question 2 needs an answer"),
        ("prepared", ["y", "y"], "Only a checker"),
    ],
)
def test_each_question_needs_one_answer(beam, sign, write, tmp_path, role, answers, complaint):
    write("calcreport.yaml", CHECKLIST)
    sign("prepared", "Originator")
    before = (tmp_path / "beam.signoff.yaml").read_bytes()
    done = sign(role, PEOPLE[role], *(f"--answer={each}" for each in answers))
    assert done.status == 2 and complaint in done.err
    assert (tmp_path / "beam.signoff.yaml").read_bytes() == before


def test_a_terminal_is_asked_and_an_interruption_signs_nothing(chain, sign, write, terminal, sheet, tmp_path):
    write("p/calcreport.yaml", CHECKLIST)
    terminal("")
    assert "agree?" not in sign("checked", "Checker", spec="p/c.yaml").err, "it is not yet prepared"
    sign("prepared", "Originator", spec="p")
    before = {path: path.read_bytes() for path in (tmp_path / "p").iterdir()}
    for typed in ("y\ny\ny\n^C\n", "y\ny\ny\n"):
        terminal(typed)
        assert sign("checked", "Checker", spec="p").status == 130
        assert {path: path.read_bytes() for path in (tmp_path / "p").iterdir()} == before
    terminal("\nn/a\nChecked by hand\n")
    done = sign("checked", "Checker", spec="p/c.yaml")
    assert done.status == 0 and done.err.count("1. Do the <inputs> agree?") == 2
    assert "Checked by hand" in sheet("p/c.yaml", "c")
