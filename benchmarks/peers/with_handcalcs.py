"""The ISO 5167 meter in handcalcs with pint, as LaTeX: with_handcalcs.py OUTPUT"""

# handcalcs reads the function's source, one equation a line, and prints every local.
# ruff: noqa: E501, F841
import sys
from math import exp, pi, sqrt
from pathlib import Path

import pint
from handcalcs.decorator import handcalc
from sizing import beta_for

Quantity = pint.UnitRegistry(auto_reduce_dimensions=True).Quantity


# fmt: off
@handcalc()
def meter(beta, q, dP, D, P_1, rho, mu, k, inch):
    d = beta * D
    A = pi * D**2 / 4
    A_o = pi * d**2 / 4
    Q = q / rho
    V = Q / A
    V_o = Q / A_o
    nu = mu / rho
    R_D = V * D / nu
    R_d = V_o * d / nu
    L = inch / D
    M_2 = 2 * L / (1 - beta)
    a = (19000 * beta / R_D)**0.8
    C = 0.5961 + 0.0261 * beta**2 - 0.216 * beta**8 + 0.000521 * (10**6 * beta / R_D)**0.7 + (0.0188 + 0.0063 * a) * beta**3.5 * (10**6 / R_D)**0.3 + (0.043 + 0.080 * exp(-10 * L) - 0.123 * exp(-7 * L)) * (1 - 0.11 * a) * beta**4 / (1 - beta**4) - 0.031 * (M_2 - 0.8 * M_2**1.1) * beta**1.3
    tau = (P_1 - dP) / P_1
    epsilon = 1 - (0.351 + 0.256 * beta**4 + 0.93 * beta**8) * (1 - tau**(1 / k))
    q_m = C * epsilon * A_o * (2 * dP * rho)**0.5 / sqrt(1 - beta**4)
    w = sqrt(1 - beta**4 * (1 - C**2))
    loss = dP * (w - C * beta**2) / (w + C * beta**2)
    return q_m
# fmt: on


duty = (4.32, 28e3, 0.3, 20e5, 15.0, 1.12e-5)
quantities = map(Quantity, duty, ("kg/s", "Pa", "m", "Pa", "kg/m**3", "Pa*s"))
latex, flow = meter(beta_for(*duty, 1.2), *quantities, 1.2, Quantity(0.0254, "m"))
assert abs(flow.m_as("kg/s") / duty[0] - 1) < 1e-9
Path(sys.argv[1]).write_text(latex, "utf-8")
