"""Degrees and per cent are doubted where a formula expects their number as typed."""

import pytest

from calcreport.engine.checking.readings.doubts import edited
from calcreport.expression import evaluate

SHARE = "drop = D/L"


@pytest.mark.parametrize(
    ("line", "taken", "other", "mended"),
    [
        ("y = theta/90", "theta as 0.5236 rad", "as 30", "y = theta/(90 [deg])"),
        ("y = eta/100", "eta as 0.8", "as 80", "y = eta"),
        ("theta <= 45", "45 as 45 rad", "as 45°", "theta <= 45 [deg]"),
        ("y = 100 - eta", "100 as 10000 %", "as 100 %", "y = 100 [%] - eta"),
        ("y = cos(x) | x: -30", "x as -30 rad", "as −30°", "x: -30 deg"),
        ("y = ceil(theta)", "theta rounded in radians", "in degrees", "y = ceil(theta/(1 [deg]))*1 [deg]"),
        ("y = floor(eta)", "eta rounded as a fraction", "in per cent", "y = floor(eta/(1 [%]))*1 [%]"),
        ("y = 100*D/L -> %", "the factor 100", "without it", "y = D/L"),
    ],
)
def test_both_readings_in_words(read, line, taken, other, mended):
    assert read(line).said() == [(f"With {taken}", other, mended)]


@pytest.mark.parametrize(
    ("line", "mended"),
    [
        # Converted again.
        *((f"y = theta/{n}", f"y = theta/({n} [deg])") for n in (90, 180, 360, 57.3, 57.29, 57.296, 57.2958)),
        *((f"y = theta*{n}", "y = theta") for n in (0.0175, 0.01745, 0.017453, 0.0174533)),
        ("y = theta*pi/180", "y = theta"),
        ("y = 180/(pi*theta)", "y = 1/theta"),
        ("y = (theta*pi/180)^2", "y = theta^2"),
        ("y = theta*pi/360", "y = theta*pi/(360 [deg])"),
        ("y = theta*pi/90", "y = theta*pi/(90 [deg])"),
        ("y = theta/(180*pi)", "y = theta/((180 [deg])*pi)"),
        ("y = theta*pi^2/180", "y = theta*pi^2/(180 [deg])"),
        ("y = (theta + theta/2)/90", "y = (theta + theta/2)/(90 [deg])"),
        ("y = atan(c*k)/90", "y = atan(c*k)/(90 [deg])"),
        ("y = 0.01*eta*W", "y = eta*W"),
        ("y = 100*W/eta", "y = W/eta"),
        ("y = eta^2/100^3", "y = eta^2"),
        ("eta/100 = y", "eta = y"),
        # Side by side.
        ("y = 45 + theta/2", "y = 45 [deg] + theta/2"),
        ("y = 0.5 + theta", "y = 0.5 [deg] + theta"),
        ("y = 1 + x | x: 0.5 rad", "y = 1 [deg] + x"),
        ("y = 20 + x | x: 0.5 rad", "y = 20 [deg] + x"),
        ("y = 45 + 2*theta/3", "y = 45 [deg] + 2*theta/3"),
        ("y = 20 + x + theta | x: 3 rev", "y = 20 [deg] + x + theta"),
        ("y = max(theta, 20)", "y = max(theta, 20 [deg])"),
        ("y = theta + x | x: 20", "x: 20 deg"),
        ("y = theta + 2*x | x: 20", "y = theta + 2*x*1 [deg]"),
        ("x = 2*c; y = theta + x", "y = theta + x*1 [deg]"),
        ("c*theta <= 6.3", "c*theta <= 6.3 [deg]"),
        ("theta >= -20", "theta >= -20*1 [deg]"),
        ("y = 5.5 - eta", "y = 5.5 [%] - eta"),
        ("eta >= 1.5", "eta >= 1.5 [%]"),
        (f"{SHARE}; drop <= 3", "drop <= 3 [%]"),
        ("x = eta*eta; x >= 60", "x >= 60 [%]"),
        # A rate beside 1.
        ("y = 1 + margin | margin: 1.5", "margin: 1.5 %"),
        ("y = 1 - loss | loss: 100", "loss: 100 %"),
        ("y = 1 + x | x: {value: 8, description: Rate of interest}", "x: 8 %"),
        ("y = (1 + i)^c | i: 8", "i: 8 %"),
        ("y = (1 + tax)^c | tax: 8", "tax: 8 %"),
        ("y = (1 + i_tax)^c | i_tax: 8", "i_tax: 8 %"),
        # The argument of a function: whole, or past a right angle alone and a straight one in a formula.
        ("y = sin(x) | x: 1", "x: 1 deg"),
        ("y = sin(x) | x: 1.58", "x: 1.58 deg"),
        ("y = sin(2)", "y = sin(2 [deg])"),
        ("y = sin(3)", "y = sin(3 [deg])"),
        ("y = sin(3.15)", "y = sin(3.15 [deg])"),
        ("y = round(theta, 1)", "y = round(theta/(1 [deg]), 1)*1 [deg]"),
        # A hundredfold that meets a per cent, at once or later.
        ("y = 100*(D + L)/L -> %", "y = (D + L)/L"),
        ("100*D/L <= eta", "D/L <= eta"),
        ("y = (100*c) - eta", "y = c - eta"),
        ("x = 100*D/L; x <= eta", "x = D/L"),
        ("x = 100*c; y = x + eta", "x = c"),
        ("y = 100*D/L |  | compare: {y: 6.7 %}", "y = D/L"),
        # A result that is shown in degrees.
        ("y = 360/x -> deg | x: 800", "y = 360/x*1 [deg]"),
        ("y = atan(c)*180/pi -> deg", "y = atan(c)*180/pi*1 [deg]"),
        ("y = x + 0 -> deg | x: 30", "y = (x + 0)*1 [deg]"),
        ("y = -x -> deg | x: 1.58", "y = -x*1 [deg]"),
        ("x = atan(c)*180/pi; y = cos(x)", "y = cos(x*1 [deg])"),
    ],
)
def test_a_slip_and_its_mend(read, line, mended):
    assert read(line).offered("deg", "%") == [mended]


@pytest.mark.parametrize(
    "line",
    [
        "y = theta/100",
        "y = theta/0.0175",
        "y = theta*90",
        "y = eta*100",
        "y = 100*sqrt(eta)",
        "y = eta/0.01",
        "y = eta/90",
        "y = c/90",
        "y = theta/(90*x) | x: 2 deg",
        "y = eta/(100*x) | x: 2 %",
        "y = x/360 | x: 2 rev",
        "y = x/90 | x: 2 deg/s",
        "y = (c*theta + theta)/90",
        "y = 0.9 + x | x: 0.5 rad",
        "y = 2 + x | x: 3 rev",
        "x <= 20 | x: 3 rev",
        "y = 0 + theta",
        "y = pi/4 + theta",
        "y = 2 + c*theta",
        "y = 20 + c*theta",
        "y = 2 + theta^2",
        "y = 2 + theta/(90 deg)",
        "y = atan2(theta, 20)",
        "c*theta <= 6.2",
        "theta^2 <= 20",
        "c <= 20",
        "1/theta <= 20",
        "y = 5 - eta",
        "y = 1 - eta",
        "eta <= 1",
        "eta <= 0.9",
        f"{SHARE}; drop <= 1",
        f"{SHARE}; y = 30 - drop",
        "drop = L/D; drop <= 30",
        "drop = L/L; drop <= 30",
        "x = D/L; x <= 3",
        "drop <= 3 | drop: 0.5",
        "drop = c/2; drop <= 3",
        "drop = 100*D/(90*L); drop <= 3",
        "y = 1 + margin | margin: 1",
        "y = 1 + margin | margin: 0.5",
        "y = 1 + margin | margin: 101",
        "y = 1 + margin | margin: 150 %",
        "y = 2 + margin | margin: 10",
        "y = 1 + x | x: 10",
        "y = (1 + x)^c | x: 10",
        "y = (1 + i)^2 | i: 8",
        "margin = 10*c; y = 1 + margin",
        "y = sin(x) | x: 1.57",
        "y = sin(1)",
        "y = sin(2.5)",
        "y = sin(3.14)",
        "y = sin(0)",
        "y = sin(30*pi)",
        "y = sin(x) | x: 30 rad",
        "y = exp(30)",
        "y = ceil(c)",
        "y = round(eta, 2)",
        "y = if(c > 0, 30, 40)",
        "y = 100*D/L",
        "y = 100*D/L |  | compare: {y: 6.7}",
        "y = 100*D/L -> %!",
        "y = 99*D/L -> %",
        "y = 101*D/L -> %",
        "y = L/D/100 -> %",
        "y = 100^2*D/L -> %",
        "y = 100*D; y/L <= eta",
        "y = 100*D/L; y <= 20",
        "y = x -> deg | x: 1.57",
        "y = 30*c -> rad",
        "y = 30*c -> rev",
        "y = 30*c -> %",
        "y = 180*x/(180 deg)*theta -> deg | x: 1 deg",
        "y = 2*c*pi -> deg",
        "y = D/L/360 -> deg",
        "y = 360^2*D/L -> deg",
        "y = 360/t -> deg/s",
    ],
)
def test_a_plain_number_that_may_be_meant(read, line):
    assert read(line).said("deg", "%") == []


@pytest.mark.parametrize(
    ("line", "unit"),
    [
        ("y = 1 - eta", "%"),
        ("y = eta/eta", "%"),
        ("y = 2*eta", None),
        ("y = -2*eta", None),
        ("y = c*eta", None),
        ("y = pi/4", None),
    ],
)
def test_a_share_of_per_cents_is_thought_of_in_per_cent(read, line, unit):
    assert read(line).carried.get("y") == unit


@pytest.mark.parametrize(("key", "unit"), [("theta", "deg"), ("eta", "%")])
def test_a_tables_plain_key_is_mended_in_its_heading(read, key, unit):
    table = "tables: {s: {columns: [x, z], rows: [[0, 1], [90, 41]]}}"
    (doubt,) = read(f"y = interpolate(s.z, {key}) |  | {table}").doubts
    assert doubt.mend.startswith(f"Give the table's first column its unit, as in [{unit}].")


def test_a_tables_plain_key_is_read_in_degrees_the_other_way(read):
    solved = read("y = interpolate(s.z, theta) |  | tables: {s: {columns: [x, z], rows: [[0, 0], [90, 9]]}}")
    (doubt,) = solved.doubts
    other = edited(doubt.statement.relation.right, [doubt.edits])
    assert evaluate(other, solved.outcome.values) == pytest.approx(3)


def test_a_result_in_radians_is_no_doubt(read):
    assert read("y = 30*c -> rad").doubts == []
