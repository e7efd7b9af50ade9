"""The usual formulas in which the 2π between Hz and rad/s is lost."""

import pytest

ROOT = "With the root as cycles a second", "as radians a second"
CYCLES = "With f in cycles", "in radians"


@pytest.mark.parametrize(
    ("line", "readings", "mended"),
    [
        ("f_n = sqrt(g/L)", ROOT, "f_n = sqrt(g/L)/(2*pi)"),
        ("f_n = sqrt(3*g/L)", ROOT, "f_n = sqrt(3*g/L)/(2*pi)"),
        ("f_n = sqrt(g/(L + D))", ROOT, "f_n = sqrt(g/(L + D))/(2*pi)"),
        ("f_n = 1/sqrt(L/g)", ROOT, "f_n = 1/sqrt(L/g)/(2*pi)"),
        ("y = sqrt(g/L) -> kHz", ROOT, "y = sqrt(g/L)/(2*pi)"),
        ("y = M_t*f", CYCLES, "y = M_t*(2*pi*f)"),
        ("y = f*M_t/eta", CYCLES, "y = (2*pi*f)*M_t/eta"),
        ("y = m*D*f^2", CYCLES, "y = m*D*(2*pi*f)^2"),
        ("X_L = f*x | x: 2 mH", CYCLES, "X_L = (2*pi*f)*x"),
        ("X_C = 1/(f*x) | x: 2 uF", CYCLES, "X_C = 1/((2*pi*f)*x)"),
    ],
)
def test_it_is_put_back(read, line, readings, mended):
    assert read(line).said() == [(*readings, mended)]


@pytest.mark.parametrize(
    "line",
    [
        "f_n = sqrt(g/L)/(2*pi)",
        "f_n = sqrt(g/L)/6.28",
        "f_n = sqrt(g/L)/2",
        "f_n = c*sqrt(g/L)",
        "f_n = 1/t",
        "f_n = sqrt(g*L)",
        "f_n = sqrt(g/L) -> rad/s",
        "y = sqrt(g/L)",
        "f >= sqrt(g/L)",
        "f_n*c = sqrt(g/L)",
        "y = 6.28*M_t*f",
        "y = pi*M_t*f",
        "y = M_t/f",
        "y = M_t*f^2",
        "y = M_t*f*t",
        "y = M_t*x | x: 50 1/s",
        "y = x*f | x: 50 J",
        "y = x*f | x: 50 N*s",
        "y = E*f | E: 50 N*m",
        "x = F*L; y = x*f",
        "y = m*D*f",
        "y = m*D*f^3",
        "y = m*f^2",
        "y = f*x | x: 2 mH",
        "X_L = f*L",
    ],
)
def test_a_like_formula_that_needs_none(read, line):
    assert read(line).said("Hz") == []
