"""Choices, blocks and the tables of rows enter the fingerprint, the diff and the PDF."""

import pytest

SPEC = """
title: Rows
tables:
  sizes: {file: sizes.csv}
  loads: {columns: [name, "F [kN]", note], rows: [[a, 1, x], [b, 2, y]]}
inputs: {size: {select: sizes, least: m}, wet: no}
steps:
  - {if: wet, then: [k = 2], else: [k = 1]}
  - each: loads
    start: {S: 0 kN}
    steps: [S = previous.S + k*F]
    checks: [S/size.A <= 100 MPa]
"""
SIZES = "name,m [kg],A [mm2],price\nS,1,10,5\nM,2,40,6\nL,3,90,7\n"


def fingerprint(calc, old, new):
    assert old in SPEC + SIZES
    return calc(SPEC.replace(old, new), {"sizes.csv": SIZES.replace(old, new)}).fingerprint


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("k = 2", "k = 3"),
        ("then: [k = 2], else: [k = 1]", "then: [k = 2, j = 1], else: [k = 1]"),
        ("wet: no", "wet: yes"),
        ("S: 0 kN", "S: 0.1 kN"),
        ("100 MPa", "101 MPa"),
        ("[[a, 1, x], [b, 2, y]]", "[[b, 2, y], [a, 1, x]]"),
        ("[a, 1,", "[c, 1,"),
        ("F [kN]", "F [N]"),
        ("S,1,10", "S,1,11"),
        ("L,3,", "L,4,"),
        ("select: sizes, least: m", "row: M, of: sizes"),
    ],
)
def test_content_moves_the_fingerprint(calc, old, new):
    assert fingerprint(calc, old, new) != fingerprint(calc, old, old)


@pytest.mark.parametrize(
    ("old", "new"),
    [("k*F", "k * F"), ("[b, 2,", "[b, 2000 N,"), ("40,6", "40.0,9"), ("wet: no", "wet: false")],
)
def test_spelling_and_columns_that_are_not_used_do_not(calc, old, new):
    assert fingerprint(calc, old, new) == fingerprint(calc, old, old)


def test_a_diff_names_the_cell_and_the_step_and_a_pdf_carries_the_file(cli, write, edit, tmp_path):
    write("a/calc.yaml", SPEC)
    write("a/sizes.csv", SIZES)
    assert cli("sign", "a/calc.yaml", "--role", "prepared", "--name", "Originator").status == 0
    assert cli("build", "a/calc.yaml", "-f", "pdf", "-o", "out").status == 0
    edit("a/sizes.csv", "M,2,40", "M,2,20")
    edit("a/calc.yaml", "k = 2", "k = 5")
    assert cli("verify", "out/calc.pdf").status == 0
    assert cli("verify", "a/calc.yaml").status == 1
    said = " ".join(cli("diff", "out/calc.pdf", "a/calc.yaml").out.split())
    assert all(text in said for text in ("M of sizes", "A = 20 mm2", "k = 5"))
    assert "previous" not in said
