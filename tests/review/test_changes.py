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
