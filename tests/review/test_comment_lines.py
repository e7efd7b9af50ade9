"""Naming the line that a comment is on, and finding what has become of it."""

import pytest

import calcreport
from calcreport.review import comments

SPEC = """\
title: Tank
references: {code: Tank code}
assumptions:
  - The shell is carbon steel.
  - The roof is carbon steel.
  - Wind is ignored.
inputs:
  D: 4 m
  H: 5 m
  A2: 3 m2
  k: 2
steps:
  - A = pi*D^2/4
  - V = A*H
  - x + exp(x) = k
  - H = 1.25*D
checks:
  - H <= 6 m
  - D <= 6 m
  - {check: V >= 50 m3, id: capacity}
  - {check: A >= A2, id: A}
find: [V]
"""


@pytest.fixture
def worked(write):
    path = write("tank.yaml", SPEC)
    return lambda **options: calcreport.evaluate(calcreport.load(path, **options))._calc


@pytest.fixture
def after(worked, edit):
    """The thread of a comment on a line, once the spec has been edited."""

    def after(on, *edits):
        comments.raise_comment(worked(), "Checker", "Why?", on)
        for old, new in zip(edits[::2], edits[1::2], strict=True):
            edit("tank.yaml", old, new)
        (thread,) = comments.threads_of(worked())
        return thread

    return after


def told(thread):
    return {each.what: (each.before, each.after) for each in thread.changes}


@pytest.mark.parametrize(
    ("on", "kind", "subject"),
    [
        ("", "calc", "the whole calculation"),
        ("D", "input", "D"),
        ("V", "step", "V"),
        ("2", "step", "V"),
        ("step 3", "step", "x"),
        ("4", "step", "x"),
        ("5", "equation", "step 5"),
        ("capacity", "check", "check C3"),
        ("c2", "check", "check C2"),
        ("a1", "assumption", "assumption A1"),
        # The author's names win, and the kind settles it.
        ("A2", "input", "A2"),
        ("assumption 2", "assumption", "assumption A2"),
        ("Assumption A2", "assumption", "assumption A2"),
        ("A", "step", "A"),
        ("check A", "check", "check C4"),
    ],
)
def test_naming_a_line(after, on, kind, subject):
    thread = after(on)
    assert (thread.kind, thread.subject, thread.since) == (kind, subject, "same")


@pytest.mark.parametrize("on", ["A4", "C0", "9", "check A1", "input 1", "step C1", "assumption D"])
def test_no_such_line(after, on):
    with pytest.raises(calcreport.CalcError, match="no input, step, check or assumption"):
        after(on)


def test_a_step_shows_its_new_formula_value_and_source(after):
    thread = after("V", "V = A*H", "{equation: V = 0.9*A*H, reference: 'code, 4.2'}")
    # pi*4*5 is 62.83, and nine tenths of it is 56.55.
    assert told(thread) == {
        "formula": ("V = A*H", "V = 0.9*A*H"),
        "value": ("62.83 m³", "56.55 m³"),
        "source": ("", "Tank code, 4.2"),
    }


def test_an_input_that_becomes_a_step(after):
    thread = after("H", "  H: 5 m\n", "")
    assert told(thread) == {"formula": ("", "H = 1.25*D")} and thread.anchor == "symbol-H"


def test_a_change_below_the_printed_digits_is_given_more(after):
    assert told(after("V", "V = A*H", "V = A*H + 0.001 m3"))["value"] == ("62.832 m³", "62.833 m³")


def test_other_units_and_spellings_are_no_change(after, worked):
    assert after("D", "D: 4 m", "D: 4000 mm", "k: 2", "k: 3").since == "elsewhere"
    for on in ("V", "capacity", "5", ""):
        comments.raise_comment(worked(), "Checker", "Why?", on)
    assert {thread.since for thread in comments.threads_of(worked(units="us", inputs={"k": "4"}))} == {
        "elsewhere"
    }


def test_the_whole_calc_shows_its_headline_results(after):
    assert told(after("", "V = A*H", "V = 2*A*H")) == {"V": ("62.83 m³", "125.7 m³")}


def test_a_check_is_followed_by_its_id(after):
    thread = after("capacity", "V >= 50 m3", "V >= 100 m3", "  - H <= 6 m\n", "")
    assert thread.subject == "check C2" and told(thread)["verdict"] == ("Met", "Not met")


@pytest.mark.parametrize(
    ("on", "old", "new", "subject", "since"),
    [
        ("C2", "  - H <= 6 m\n", "", "check C1", "elsewhere"),
        ("C2", "D <= 6 m", "D <= 4.5 m", "check C2", "changed"),
        ("C2", "D <= 6 m", "{check: D <= 6 m, id: width}", "check C2", "elsewhere"),
        ("C1", "  - H <= 6 m\n", "", "a check", "gone"),
        ("capacity", "id: capacity", "id: volume", "check C3", "elsewhere"),
        ("capacity", "  - {check: V >= 50 m3, id: capacity}\n", "", "check capacity", "gone"),
        ("A3", "  - The shell is carbon steel.\n", "", "assumption A2", "elsewhere"),
        ("A1", "shell is carbon", "shell is stainless", "assumption A1", "changed"),
        ("A1", "  - The shell is carbon steel.\n", "", "an assumption", "gone"),
        ("A3", "Wind is ignored.", "The tank stands on a ring beam.", "an assumption", "gone"),
        ("5", "  - H = 1.25*D\n", "", "an equation", "gone"),
        ("x", "x + exp(x)", "y + exp(y)", "x", "gone"),
    ],
)
def test_a_comment_follows_its_own_line_and_never_a_neighbour(after, on, old, new, subject, since):
    thread = after(on, old, new)
    assert (thread.subject, thread.since, bool(thread.anchor)) == (subject, since, since != "gone")


def test_a_change_after_closing_is_told_from_one_in_answer(after, worked, edit):
    after("k", "k: 2", "k: 3")
    assert not comments.close(worked(), 1, "Checker").changed_after_closing
    edit("tank.yaml", "Wind", "Snow")
    assert not comments.threads_of(worked())[0].changed_after_closing
    edit("tank.yaml", "k: 3", "k: 2")
    assert comments.threads_of(worked())[0].changed_after_closing
