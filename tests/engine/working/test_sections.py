import pytest

DOUBLED = "inputs: {a: 2 m}\nsteps: [y = 2*a]\n"
PLATE = "method: orifice.sharp\ninputs: {Q: 50 m3/h, D: 100 mm, d: 40 mm, rho: 998 kg/m3, mu: 1 cP}\n"


def test_a_misspelt_section_is_refused(refused):
    assert "Did you mean sensitivity?" in refused(DOUBLED + "show: [sensitivty]")


def test_a_section_cannot_be_both_shown_and_hidden(refused):
    assert "contents is under both show and hide" in refused(DOUBLED + "show: contents\nhide: contents")


def test_one_figure_can_be_shown_while_the_rest_are_hidden(calc):
    assert len(calc(PLATE).figures) > 1
    assert [each.id for each in calc(PLATE + "hide: figures\nshow: profile").figures] == ["profile"]


def test_what_is_shown_is_signed(calc):
    assert calc(DOUBLED).fingerprint != calc(DOUBLED + "show: sensitivity").fingerprint


DRAWN = """
title: M
steps: [y = 2*x]
figures:
  - {id: one, caption: One, shapes: [{shape: line, points: [[x, x], [y, y]]}]}
  - {id: two, caption: Two, shapes: [{shape: line, points: [[x, x], [y, x]]}]}
sweeps:
  - {id: up, vary: x, from: 1, to: 2, points: 2}
  - {id: back, vary: y, from: 1, to: 2, points: 2, show: x}
"""


@pytest.mark.parametrize(
    ("asked", "figures", "sweeps"),
    [
        ("show: one", ["one", "two"], ["x", "y"]),
        ("hide: figures\nshow: two", ["two"], ["x", "y"]),
        ("hide: figures\nshow: up", [], ["x", "y"]),
        ("hide: [figures, sweeps]\nshow: up", [], ["x"]),
        ("hide: [figures, two, up]\nshow: one", ["one"], ["y"]),
    ],
)
def test_an_id_under_show_is_an_exception_to_its_hidden_section(calc, asked, figures, sweeps):
    record = calc(f"method: m.yaml\ninputs: {{x: 1}}\n{asked}", {"m.yaml": DRAWN})
    assert ([each.id for each in record.figures], [each.vary.name for each in record.sweeps]) == (
        figures,
        sweeps,
    )


@pytest.mark.parametrize(
    ("asked", "mend"),
    [
        ("hide: comments", "Open comments are always shown."),
        ("hide: stages", "It can hide figures,"),
        ("show: abc", "contents, iterations or stages."),
    ],
)
def test_what_cannot_be_shown_or_hidden_says_what_can(refused, asked, mend):
    assert mend in refused(DOUBLED + asked)
