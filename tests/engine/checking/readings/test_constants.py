"""A constant that has a unit is doubted where it is typed without one."""

import pytest


@pytest.mark.parametrize(
    ("line", "mended"),
    [
        ("y = 9.81*m", "y = 9.81 [m/s2]*m"),
        ("y = 9.80665*m", "y = 9.80665 [m/s2]*m"),
        ("y = 386.1*m", "y = 386.1 [in/s2]*m"),
        ("y = 8.314*dT", "y = 8.314 [J/(mol*K)]*dT"),
        ("y = x^2/19.62 | x: 2 m/s", "y = x^2/19.62 [m/s2]"),
        ("y = g*m | g: 32.2", "g: 32.2 ft/s2"),
        ("y = R*dT | R: 8314", "R: 8314 J/(kmol*K)"),
        ("y = 5.67e-8*dT^4", "y = 5.67e-8 [W/(m2*K4)]*dT^4"),
        ("9.81*m <= x | x: 2 kg", "9.81 [m/s2]*m <= x"),
        ("H = 2.31*dP", "H = 2.31 [ft/psi]*dP"),
        ("P_h = L/2.31", "P_h = L/2.31 [ft/psi]"),
        ("P_h = 0.433*L", "P_h = 0.433 [psi/ft]*L"),
        ("H = dP/0.0981", "H = dP/0.0981 [bar/m]"),
        ("H = 10.2*dP/c", "H = 10.2 [m/bar]*dP/c"),
        ("y = V/t*L/367", "y = V/t*L/367 [m4/(h*kW)]"),
        ("y = 1.08*V/t*dT", "y = 1.08 [Btu/(h*cfm*delta_degF)]*V/t*dT"),
        ("y = W/(500*dT)", "y = W/(500 [Btu/(h*gpm*delta_degF)]*dT)"),
        ("SG = rho/1000", "SG = rho/1000 [kg/m3]"),
        ("y = rho/62.4", "y = rho/62.4 [lb/ft3]"),
        ("rho = 998*c", "rho = 998 [kg/m3]*c"),
    ],
)
def test_it_is_offered_its_unit(read, line, mended):
    solved = read(line)
    assert solved.offered() == [mended] and solved.doubts[0].changes_unit


@pytest.mark.parametrize(
    "line",
    [
        "y = 9.81*c",
        "y = 9.7*m",
        "y = 9.81 [s]*m",
        "y = g*m",
        "y = x*m | x: 9.81",
        "g = 9.81*1; y = g*m",
        "y = 2.31*dP",
        "H = 2.31*L",
        "H = dP/2.31",
        "H = 2.31^2*dP",
        "H = 2.31^1.2*dP",
        "H = 2.31^0.8*dP",
        "H = R*dP | R: 2.31",
        "H >= 2.31*dP | H: 2 bar",
        "y = rho/1000",
        "y = 998*c",
        "y = 500*W",
    ],
)
def test_a_like_number_elsewhere_is_no_constant(read, line):
    assert read(line).said("constant") == []


def test_both_readings_in_words(read):
    assert read("y = 9.81*m").said()[0][:2] == ("With 9.81 as a plain number", "as 9.81 m/s²")


@pytest.mark.parametrize(
    ("line", "example"),
    [
        ("y = 0.17*A*sqrt(x) | x: 30 ksi", "x/(1 ksi)"),
        ("y = 4700*sqrt(dP)", "dP/(1 bar)"),
        ("y = c*sqrt(dP)*sqrt(t)", "dP/(1 bar)"),
        ("y = 2*A^2*sqrt(c*dP)", "dP/(1 bar)"),
        ("y = sqrt(10.5/dP)", "dP/(1 bar)"),
        ("y = sqrt(dP)", "dP/(1 bar)"),
        ("y = 3*sqrt(L + D)", "f_c/(1 MPa)"),
        ("y = 3*L^1.5", "L/(1 m)"),
        ("x = 2*dP; y = sqrt(x)", "f_c/(1 MPa)"),
        ("y = sqrt(10/dP)", None),
        ("y = sqrt(2*L)", None),
        ("y = sqrt(c*L)", None),
        ("y = 1/sqrt(dP)", None),
        ("y = A*sqrt(dP)", None),
        ("x = D/L; y = x*sqrt(dP)", None),
        ("y = 3*sqrt(A)", None),
        ("y = 3*m^2*L^3", None),
        ("y = 1.12*dP*sqrt(L)", None),
        ("y = 3*sqrt(L) -> m^0.5", None),
        ("y = 3*sqrt(L); z = y^2", None),
        ("y*2 = 3*sqrt(L)", None),
    ],
)
def test_a_coefficient_that_leaves_a_meaningless_unit(read, line, example):
    doubts = [each for each in read(line).doubts if each.family == "dimension"]
    found = [(f"as in {example}," in each.mend, each.changes_unit) for each in doubts]
    assert found == ([(True, True)] if example else [])
