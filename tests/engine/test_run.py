"""The parts of a Record that are gathered and not worked."""

import pytest

STEPS = "inputs: {a: 2}\nsteps: [c = 3*b, b = 2*a, d + b = c]\n"


@pytest.mark.parametrize(
    ("text", "headline"),
    [
        (STEPS, ("d",)),
        (STEPS + "find: [c, b, c]", ("c", "b")),
        ("inputs: {a: 2}\nsteps: [c = 3*b, b = 2*a]", ("b",)),
        ("inputs: {a: 2}\nsteps: [a = 3*b]", ("b",)),
        ("method: m.yaml\ninputs: {x: 2}", ("y",)),
        ("method: m.yaml\ninputs: {y: 2}", ("x",)),
    ],
)
def test_the_headline_is_what_is_asked_for_or_else_the_last_result(calc, text, headline):
    assert calc(text, {"m.yaml": "title: M\nsteps: [y = 2*x, z = 3*y]\nfind: [x, y]"}).find == headline


@pytest.mark.parametrize(
    ("more", "paper"), [("", "a4"), ("units: us", "letter"), ("units: us\npaper: a4", "a4")]
)
def test_the_paper_follows_the_units(calc, more, paper):
    assert calc(STEPS + more).header.paper == paper


def test_the_title_block_has_the_last_revision(calc):
    revisions = [{"rev": rev, "by": by, "date": "2026-01-05"} for rev, by in ("AX", "BY", "CZ")]
    header = calc(f"{STEPS}revisions: {revisions}").header
    assert (header.revision, header.by) == ("C", "Z")


def test_a_methods_assumptions_come_first_and_each_is_stated_once(calc):
    method = "title: M\nsteps: [y = 2*x]\nassumptions: [Steady.]"
    uses = "[{use: m.yaml, as: p, share: [x]}, {use: m.yaml, as: q, share: [x]}]"
    record = calc(f"inputs: {{x: 1}}\nsteps: {uses}\nassumptions: [Dry.]", {"m.yaml": method})
    assert [(each.markdown, each.from_method) for each in record.assumptions] == [
        ("Steady.", True),
        ("Dry.", False),
    ]


def test_sensitivities_are_powers_with_the_largest_first(calc):
    record = calc("inputs: {a: 2, b: 3, c: 5, d: 7}\nsteps: [y = a*sqrt(c)/b^3 + d - d]")
    assert list(record.sensitivity["y"].items()) == [
        (name, pytest.approx(power)) for name, power in (("b", -3), ("a", 1), ("c", 0.5), ("d", 0))
    ]


def test_only_what_the_sheet_has_can_be_hidden(calc, refused):
    assert calc(STEPS + "hide: [sensitivity]").hidden == {"sensitivity"}
    assert "has no plots to hide" in refused(STEPS + "hide: [plots]")


def test_the_assumptions_of_the_specs_method_are_stated(calc):
    record = calc(
        "method: m.yaml\ninputs: {x: 1}", {"m.yaml": "title: M\nsteps: [y = 2*x]\nassumptions: [Steady.]"}
    )
    assert [each.markdown for each in record.assumptions] == ["Steady."]
