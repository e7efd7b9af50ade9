"""Inputs that are typed unlike their fellows."""

import pytest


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
