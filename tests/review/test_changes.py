import re
import shutil

import pytest


@pytest.fixture
def diff(beam, cli, edit, tmp_path):
    shutil.copy(beam, tmp_path / "old.yaml")

    def diff(old, new, *more):
        edit("beam.yaml", old, new)
        done = cli("diff", "old.yaml", "beam.yaml", *more)
        return done.status, [" ".join(line.split()) for line in done.out.splitlines()[1:]]

    return diff


def test_another_spelling_is_no_change(diff):
    assert diff("6 m", "6000 mm") == (0, ["spelling L: 6 m → 6000 mm (the same value)"])


def test_layout_is_no_change(diff):
    assert diff("w*L^2/8", "w * L**2 / 8  # midspan") == (0, ["Nothing has changed."])


def test_an_input_moves_results_and_raises_a_flag(diff):
    status, lines = diff("6 m", "9 m")
    assert status == 1
    assert lines[:2] == ["input L: 6 m → 9 m (+50.0 %)", "result M: 54.00 kN·m → 121.5 kN·m (+125 %)"]
    assert lines[2] == "status Overall result: pass → fail"
    assert lines[3].startswith("verdict moment") and "Not met, margin −35.0 %" in " ".join(lines[3:])


@pytest.mark.parametrize(
    ("old", "new", "line"),
    [
        ("/8", "/12", "equation M: M = w*L^2/8 → M = w*L^2/12"),
        ("M = w*L^2/8", "8*M = w*L^2", "equation M: M = w*L^2/8 → 8*M = w*L^2"),
        ("90 kN", "80 kN", "check moment: M <= 90 kN*m → M <= 80 kN*m"),
        ("steps:", "assumptions: [Pinned ends.]\nsteps:", "assumption Pinned ends. (added)"),
        ("steps:", "references: {a: A book}\nsteps:", "reference a: A book (added)"),
        ("  w: 12 kN/m", "  M: 54 kN*m", "input w: 12 kN/m (now solved for)"),
    ],
)
def test_each_kind_of_change_is_named(diff, old, new, line):
    status, lines = diff(old, new)
    assert status == 1 and line in lines


def test_a_change_of_layout_alone_is_called_that(write, says):
    write("old.yaml", 'title: A\npurpose: "- Wind\\n- Snow"')
    write("new.yaml", 'title: A\npurpose: "- Wind\\n  - Snow"')
    status, text = says("diff", "old.yaml", "new.yaml")
    assert status == 1 and "its indents or line breaks differ" in text


def test_markdown_keeps_text_as_text(diff):
    _, lines = diff("title: Beam", "title: 'a|b <i> *c* W_h'", "--markdown")
    assert lines[-1] == r"| Header | title | Beam | a\|b \<i\> \*c\* W_h | |"


def test_against_a_ref_takes_every_file_as_it_was(write, cli, git, edit, tmp_path):
    write("p/a.yaml", "title: A\ninputs: {x: 1}\nsteps: [y = 2*x]\ncases: ../data/cases.csv")
    write("p/gone.yaml", "title: Gone")
    write("data/cases.csv", "case,x\nhigh,2\n")
    git("add", ".")
    git("commit", "-m", "First")
    edit("data/cases.csv", "2", "3")
    (tmp_path / "p/gone.yaml").rename(tmp_path / "p/new.yaml")
    text = " ".join(cli("diff", "p", "--against", "HEAD").out.replace("\\", "/").split())
    assert "y in case high: 4.000 → 6.000 (+50.0 %)" in text
    assert "p/new.yaml, since HEAD calc The whole calc (added)" in text
    assert "p/gone.yaml, since HEAD calc The whole calc (removed)" in text
    for ref in ("nowhere", "--output=x"):
        done = cli("diff", "p", f"--against={ref}")
        assert done.status == 2 and "git knows no commit" in done.err


def test_against_a_ref_needs_a_repository(beam, cli):
    assert "in no git repository" in cli("build", "beam.yaml", "--against", "HEAD").err


SPAN = """\
title: Span
inputs:
  L: {{value: {L} m, description: Clear span}}
  w: {{value: {w} kN/m, description: Load}}
assumptions: [{assumption}]
steps:
  - a = 2*L
  - b = 2*a
  - c = 2*b
  - d = 2*c
  - {{equation: M = w*L^2/8, description: Bending moment, unit: kN*m}}
find: M
checks:
  - {{check: M <= 90 kN*m, id: moment, description: Strength}}
  - {{check: L <= 20 m, id: length}}
"""


@pytest.fixture
def span(write, cli):
    def span(*more, cases=""):
        write("old.yaml", SPAN.format(L=6, w=12, assumption="Pinned.") + cases)
        write("new.yaml", SPAN.format(L=9, w=16, assumption="Simple.") + cases)
        lines = cli("diff", "old.yaml", "new.yaml", *more).out.replace(":\n", ": ").splitlines()[1:]
        return [" ".join(line.split()) for line in lines]

    return span


def test_inputs_headlines_and_verdicts_lead_by_their_descriptions(span):
    assert span() == [
        "input Clear span, L: 6 m → 9 m (+50.0 %)",
        "input Load, w: 12 kN/m → 16 kN/m (+33.3 %)",
        "result Bending moment, M: 54.00 kN·m → 162.0 kN·m (+200 %)",
        "status Overall result: pass → fail",
        "verdict Strength, moment: Met, margin +40.0 % → Not met, margin −80.0 % (Fail)",
        "assumption Pinned. → Simple.",
        "working 4 intermediate values changed too",
    ]
    assert "result d: 96.00 m → 144.0 m (+50.0 %)" in span("--all")


def test_the_case_that_moved_most_stands_for_many(span):
    cases = "cases: {p: {L: 1 m}, q: {L: 2 m}, r: {w: 8 kN/m}, s: {L: 3 m}}"
    text = " ".join(span(cases=cases))
    assert "M in case r: 36.00 kN·m → 81.00 kN·m (+125 %; the most of 4 cases that moved)" in text
    assert "in case q" not in text and "in case q" in " ".join(span("--all", cases=cases))


def test_a_folded_value_keeps_its_bar(span, cli, tmp_path):
    span()
    cli("build", "new.yaml", "-f", "html", "--against", "old.yaml")
    working, table = (tmp_path / "build/new.html").read_text("utf-8").split('<table class="changes">')
    assert working.count('<div class="step') == len(re.findall('class="step[ a-z]* changed"', working)) == 5
    assert table.partition("</table>")[0].count("<tr>") == 8 and "Bending moment, <a" in table


def test_the_number_of_the_client_is_named_in_words(beam, write, says):
    write("new.yaml", beam.read_text() + "client_number: X-1\n")
    assert "Client's number: X-1 (added)" in says("diff", beam, "new.yaml")[1]
