import re

import pytest

from calcreport import render_html
from calcreport.engine.run import run
from calcreport.expression.names import is_name, normal_name, read_name, symbol_text
from calcreport.releases import Release
from calcreport.spec import read_spec

PRIMED = """
    title: Primes
    inputs:
      f'c: 30 MPa
      f_c: 1 MPa
      σ′_v: 100 kPa
      P₁: 2 bar
      h: 5'6"
    steps:
      - s₂ = 0.5*f’c + σ'_v + P_1 + f_c
      - q″ = s_2*h
    checks:
      - {check: f'c <= 25 MPa, message: "It is {f′c}, with {P₁}."}
    cases: weak.csv
"""
CASES = {"weak.csv": "Case,f′c [MPa],P₁ [bar]\nweak,20,3\n"}


@pytest.mark.parametrize(
    ("typed", "name", "printed"),
    [
        ("f’c", "f'c", "f′_c"),
        ("sigma′_v", "sigma'_v", "σ′_v"),
        ("f_c'", "f_c'", "f′_c"),
        ("q″", "q''", "q′′"),
        ("P₁₂", "P_12", "P_12"),
        ("x_CO₂", "x_CO2", "x_CO2"),
        ("stage.P₁", "stage.P_1", "P_1,stage"),
        ("\u00b5_w", "\u03bc_w", "\u03bc_w"),
        ("A\u030a", "\u00c5", "\u00c5"),
    ],
)
def test_spellings(typed, name, printed):
    assert (normal_name(typed), symbol_text(name)) == (name, printed)
    assert is_name(name)


@pytest.mark.parametrize(
    ("name", "prefix", "stem", "subscript"),
    [
        ("rho", "", "ρ", ""), ("omega_n", "", "ω", "n"), ("Sigma", "", "Σ", ""),
        ("k_theta_2", "", "k", "θ,2"),
        ("\u00b5", "", "\u03bc", ""), ("Re", "", "Re", ""), ("P12", "", "P", "12"),
        ("rho1_in", "", "ρ", "1,in"),
        # These would pass for Latin letters.
        ("Beta", "", "Beta", ""), ("omicron", "", "omicron", ""),
        ("dP", "Δ", "P", ""), ("dT2_max", "Δ", "T", "2,max"), ("Deltarho", "Δ", "ρ", ""),
        ("Δx", "Δ", "x", ""),
        ("Delta", "", "Δ", ""), ("dx", "", "dx", ""), ("dPa", "", "dPa", ""), ("DeltaEp", "", "DeltaEp", ""),
        ("x_", "", "x_", ""), ("_x", "", "_x", ""), ("a__b", "", "a__b", ""), ("a.b.d_o", "", "d", "o,a,b"),
    ],
)  # fmt: skip
def test_the_parts_that_a_name_is_printed_in(name, prefix, stem, subscript):
    assert read_name(name) == (prefix, stem, subscript, "")
    assert symbol_text(name) == f"{prefix}{stem}{'_' * bool(subscript)}{subscript}"


@pytest.mark.parametrize(
    ("release", "name"),
    [(Release(1, 0, 0), "\u03bc₁"), (Release(1, 1, 0), "\u03bc_1"), (Release(1, 2, 0), "\u03bc_1")],
)
def test_lowered_digits_are_a_subscript_from_release_1_1(release, name):
    assert normal_name("\u00b5₁", release) == name


@pytest.mark.parametrize("typed", ["'f", "a.'b", "₁", "5'", "f c", ""])
def test_what_is_no_name(typed):
    assert not is_name(normal_name(typed))


def test_every_spelling_is_one_symbol(calc):
    record = calc(PRIMED, CASES, inputs={"f′c": "40 MPa"})
    assert record.values["q''"].si == pytest.approx(21.3e6 * 66 * 0.0254)
    assert record.cases[0].values["s_2"].si == pytest.approx(11.4e6)
    assert record.checks[0].message == "It is 40 MPa, with 2 bar."


def test_a_link_to_a_primed_name(calc):
    files = CASES | {"up.yaml": PRIMED}
    record = calc(
        "inputs: {f′c: {from: up.yaml}, x: {from: up.yaml, symbol: s₂}}\nsteps: [y = f'c + x]", files
    )
    assert record.values["y"].si == pytest.approx(46.3e6)


def test_each_name_has_its_own_anchor(calc):
    anchors = re.findall(r'id="(symbol-[^"]*)"', render_html(calc(PRIMED, CASES)))
    assert len(anchors) == len(set(anchors)) == 7
    assert all(re.fullmatch(r"[\w.-]+", anchor, re.ASCII) for anchor in anchors)


def test_the_workbook_names_a_prime(cli, write, tmp_path):
    openpyxl = pytest.importorskip("openpyxl")
    write("calc.yaml", PRIMED)
    write("weak.csv", CASES["weak.csv"])
    cli("build", "calc.yaml", "-f", "xlsx", "-o", "out")
    book = openpyxl.load_workbook(tmp_path / "out" / "calc.xlsx")
    sheet, cell = next(book.defined_names["_s_2"].destinations)
    assert {"_f_prime_c", "_f_c"} <= set(re.findall(r"\w+", book[sheet][cell].value)) & set(
        book.defined_names
    )


def test_a_calc_held_at_the_first_release_keeps_its_subscripts(write):
    path = write("old.yaml", "title: Old\ninputs: {x_1: 2}\nsteps: [x₁ = 3*x_1]")
    values = run(read_spec(path, release=Release(1, 0, 0)))[0].values
    assert {name: value.si for name, value in values.items()} == {"x_1": 2, "x₁": 6}
