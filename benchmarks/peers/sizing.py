"""The peers cannot solve, so their scripts iterate for the bore in plain Python first."""

from math import exp, pi, sqrt


def beta_for(qm: float, dP: float, D: float, P1: float, rho: float, mu: float, k: float) -> float:
    beta, reynolds, spacing = 0.5, 4 * qm / (pi * mu * D), 0.0254 / D
    for _ in range(20):
        a, m = (19000 * beta / reynolds) ** 0.8, 2 * spacing / (1 - beta)
        taps = 0.043 + 0.080 * exp(-10 * spacing) - 0.123 * exp(-7 * spacing)
        coefficient = (
            0.5961
            + 0.0261 * beta**2
            - 0.216 * beta**8
            + 0.000521 * (1e6 * beta / reynolds) ** 0.7
            + (0.0188 + 0.0063 * a) * beta**3.5 * (1e6 / reynolds) ** 0.3
            + taps * (1 - 0.11 * a) * beta**4 / (1 - beta**4)
            - 0.031 * (m - 0.8 * m**1.1) * beta**1.3
        )
        epsilon = 1 - (0.351 + 0.256 * beta**4 + 0.93 * beta**8) * (1 - (1 - dP / P1) ** (1 / k))
        x = qm / (coefficient * epsilon * pi * D**2 / 4 * sqrt(2 * dP * rho))
        beta = (x**2 / (1 + x**2)) ** 0.25
    return beta
