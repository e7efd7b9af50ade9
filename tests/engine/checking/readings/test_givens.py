"""Inputs that are typed unlike their fellows."""

import math
from dataclasses import replace

import pytest

from calcreport.engine.solving.spec_solver import Variation


@pytest.mark.parametrize(
    ("typed", "doubted"),
    [
        *((f"eta: {number}", True) for number in (10, 72, 100)),
        *((f"eta: {number}", False) for number in (0.72, 9.9, 100.5, "72 %", "72 m")),
        ("x: {value: 72, description: Pump efficiency}", True),
        ("x: 72", False),
    ],
)
def test_an_efficiency_that_lacks_its_per_cent(read, typed, doubted):
    assert bool(read(f"y = 1 | {typed}").doubts) is doubted


@pytest.mark.parametrize(
    ("base", "case", "meant"),
    [
        ("72 %", "65", "65 %"),
        ("72 %", "1.5", "1.5 %"),
        ("72 %", "-65", "-65 %"),
        ("72 %", "1", None),
        ("72 %", "0.65", None),
        ("72 %", "65 %", None),
        ("300 %", "4", "4 %"),
        # More than ten times the base is nearer to its number than to its fraction.
        ("5 %", "0.51", "0.51 %"),
        ("-5 %", "0.51", "0.51 %"),
        ("5 %", "0.5", None),
        ("5 %", "0.49", None),
        ("0 %", "0.5", None),
        ("30 deg", "0", None),
        ("0.72", "65", None),
        ("72 ppm", "65", None),
    ],
)
def test_a_plain_number_in_a_case_whose_base_has_a_unit(read, base, case, meant):
    assert read(f"y = 2*x | x: {base}").case(x=case).offered() == ([f"x: {meant}"] if meant else [])


def test_both_readings_of_a_plain_number(read):
    (doubt,) = read("y = 2*x | x: 72 %").case(x="65").doubts
    assert (doubt.taken, doubt.other) == ("With x as 6500 %", "as 65 %")
    assert doubt.mend == "Write `x: 65 %`, or 6500 % if that is meant."
    assert doubt.givens["x"].quantity.si == pytest.approx(0.65)


def test_a_plain_cell_is_mended_in_its_heading(read):
    table = "tables: {s: {columns: [name, eta, 'eta_2 [%]'], rows: [[a, 72, 72]]}}"
    (doubt,) = read(f"y = sum(s.eta) + sum(s.eta_2) |  | {table}").doubts
    assert doubt.mend == "Head its column `eta [%]`, or write 7200 % if that is meant."


ABSOLUTE = "title: T\nmethod: m.yaml\ninputs: {%s}\n"
METHOD = {
    "m.yaml": "symbols: {x: {unit: bar, kind: absolute}, P_v: {unit: bar, kind: absolute}}\n"
    "steps: [y = x - P_v]\nfind: [y]"
}


@pytest.mark.parametrize(
    ("inputs", "doubted"),
    [
        ("x: 3 bar, P_v: 2 bara, z: 1 barg", ["x"]),
        ("x: 3 bar, P_v: 2 bar, z: 1 barg, e: 4 bar", ["x"]),
        ("x: 3 bara, P_v: 2 bara, z: 1 barg", []),
        ("x: 3 bar, P_v: 2 bara, z: 1 bara", []),
        ("x: 3 bar, P_v: 2 bara, z: 1 °C", []),
        ("x: {value: 3 bar, kind: absolute}, P_v: 2 bara, z: 1 barg", []),
    ],
)
def test_a_plain_pressure_among_gauge_ones(read, inputs, doubted):
    assert [name for each in read(ABSOLUTE % inputs, METHOD).doubts for name in each.givens] == doubted


@pytest.mark.parametrize(
    ("line", "why"),
    [
        ("y = P - P_a", "Other pressures here are gauge"),
        ("y = gauge(P) | P: 5 bara", "gauge(P) needs to know which"),
    ],
)
def test_a_plain_pressure_in_a_case(read, line, why):
    line += " | " * (2 - line.count(" | ")) + "atmosphere: 90 kPa"
    (doubt,) = read(line).case(P="12 bar").doubts
    assert (doubt.taken, doubt.other) == ("With P as 12 bara", "as 12 barg")
    assert doubt.mend == f"{why}. Write `P: 12 barg`, or 12 bara."
    assert doubt.givens["P"].quantity.si == pytest.approx(12e5 + 90e3)


@pytest.mark.parametrize(("number", "doubted"), [(0.5, False), (1, False), (1.5, True), (-30, True)])
def test_a_plain_number_for_a_symbol_that_is_shown_in_per_cent(read, number, doubted):
    for unit in ("%", "ppm", "1"):
        solved = read(f"y = 2*x | x: {number} | symbols: {{x: {{unit: '{unit}'}}}}")
        assert solved.offered() == [f"x: {number} %"] * (doubted and unit == "%")


def test_a_plain_number_in_a_case_whose_base_is_per_degree(read):
    (doubt,) = read("y = 2*x | x: 0.1 1/deg").case(x="0.2").doubts
    assert doubt.mend == "Write `x: 0.2 1/deg`, or 0.2 1/rad if that is meant."
    assert doubt.givens["x"].quantity.si == pytest.approx(0.2 * 180 / math.pi)
    assert "or 2 rad^2 if" in read("y = 2*x | x: 1 deg^2").case(x="2").doubts[0].mend
    assert read("y = 2*x | x: 0.1 1/deg").case(x="0").doubts == []
    assert read("y = 2*x | x: 0.1 1/rad").case(x="0.2").doubts == []


def test_an_input_is_read_whatever_comes_before_it_but_a_default_is_not(read):
    solved = read("y = L*eta*eta_2*eta_3 | eta: 72 | symbols: {eta_2: {default: 72}, eta_3: {constant: 72}}")
    assert solved.offered() == ["eta: 72 %"]


@pytest.mark.parametrize("origin", ["default", "linked"])
def test_only_typed_inputs_are_compared_with_each_other(read, origin):
    solved = read(ABSOLUTE % "x: 3 bar, P_v: 2 bara, z: 1 barg", METHOD)
    for name in "xz":
        given = replace(solved.outcome.givens[name], origin=origin)
        case = type(solved)(solved.solver, solved.solver.solve(Variation({name: given})))
        assert case.doubts == []
