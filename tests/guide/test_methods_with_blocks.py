"""The guide, the starter and the validation report of a method that has blocks, and a table to fill."""

import pytest

import calcreport

METHOD = """
title: Wet mass
tables: {parts: {columns: [part, "m [kg]"]}}
defaults: {wet: no}
find: [M]
steps:
  - {if: wet, then: [k = 1 + soak], else: [k = 1]}
  - {each: parts, steps: [h = k*m]}
  - M = sum(parts.h)
"""
EXAMPLE = """
examples:
  - title: Two parts
    evidence: computed
    source: 1.5 times 3 kg
    inputs: {wet: yes, soak: 0.5}
    tables: {parts: {columns: [part, "m [g]"], rows: [["a, b", 1000], [c, 2000]]}}
    expect: {M: 4.50 kg}
"""


@pytest.mark.parametrize(("example", "mass"), [("", 1), (EXAMPLE, 4.5)], ids=["bare", "with an example"])
def test_its_starter_works_and_its_guide_names_every_input(cli, write, example, mass):
    write("wet.yaml", METHOD + example)
    guide = cli("methods", "wet.yaml")
    assert guide.status == 0 and "soak" in guide.out
    assert cli("new", "wet.yaml", "-o", "start.yaml").status == 0
    assert calcreport.evaluate(calcreport.load("start.yaml")).values["M"].si == pytest.approx(mass)
    assert "k = 1 + soak" in [each.text for each in calcreport.method("wet.yaml").equations]


def test_an_example_fills_the_table(cli, write):
    for expected, status in (("4.50", 0), ("4.60", 1)):
        write("wet.yaml", METHOD + EXAMPLE.replace("4.50", expected))
        assert cli("validate", "wet.yaml", "-f", "html").status == status
