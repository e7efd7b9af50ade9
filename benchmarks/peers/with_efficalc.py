"""with_efficalc.py chain STEPS OUTPUT.html, or with_efficalc.py meter NODE_MODULES CHROMIUM OUTPUT.pdf"""

import os
import re
import subprocess
import sys
import tempfile
from math import pi
from pathlib import Path

from efficalc import Calculation, Input, Title, brackets, exp, sqrt
from efficalc.report_builder import ReportBuilder
from sizing import beta_for


def chain() -> None:
    Title("Chain")
    x, a, b = Input("x_{0}", 1, "m"), Input("a", 2, "m"), Input("b", 3, "m")
    for n in range(1, int(sys.argv[2]) + 1):
        x = Calculation(f"x_{{{n}}}", x * round(1 + n % 7 / 1000, 3) + sqrt(a * b) / (n + 1), "m")


def meter() -> None:
    Title("ISO 5167 gas meter")
    duty = {"q_m": 4.32, r"\Delta P": 28e3, "D": 0.3, "P_1": 20e5, r"\rho": 15, r"\mu": 1.12e-5, "k": 1.2}
    qm, dP, D, P1, rho, mu, k = (Input(name, value) for name, value in duty.items())
    beta = Input(r"\beta", beta_for(*duty.values()))
    d = Calculation("d", beta * D, "m")
    area, bore = Calculation("A", pi * D**2 / 4, "m^2"), Calculation("A_o", pi * d**2 / 4, "m^2")
    Q, nu = Calculation("Q", qm / rho, "m^3/s"), Calculation(r"\nu", mu / rho, "m^2/s")
    Re = Calculation("Re_D", Calculation("V", Q / area, "m/s") * D / nu)
    Calculation("Re_d", Calculation("V_o", Q / bore, "m/s") * d / nu)
    L = Calculation("L", 0.0254 / D)
    m, a = Calculation("M_2", 2 * L / (1 - beta)), Calculation("a", brackets(19000 * beta / Re) ** 0.8)
    taps = brackets(0.043 + 0.080 * exp(-10 * L) - 0.123 * exp(-7 * L))
    C = Calculation(
        "C",
        0.5961
        + 0.0261 * beta**2
        - 0.216 * beta**8
        + 0.000521 * brackets(1e6 * beta / Re) ** 0.7
        + brackets(0.0188 + 0.0063 * a) * beta**3.5 * brackets(1e6 / Re) ** 0.3
        + taps * brackets(1 - 0.11 * a) * beta**4 / (1 - beta**4)
        - 0.031 * brackets(m - 0.8 * m**1.1) * beta**1.3,
    )
    tau = Calculation(r"\tau", (P1 - dP) / P1)
    fall = brackets(0.351 + 0.256 * beta**4 + 0.93 * beta**8) * brackets(1 - tau ** (1 / k))
    epsilon = Calculation(r"\epsilon", 1 - fall)
    Calculation("q", C * epsilon * bore * sqrt(2 * dP * rho) / sqrt(1 - beta**4), "kg/s")
    w = Calculation("w", sqrt(1 - beta**4 * brackets(1 - C**2)))
    Calculation(r"\Delta P_{loss}", dP * (w - C * beta**2) / (w + C * beta**2), "Pa")


def print_pdf(page: str, modules: Path, chromium: str, output: Path) -> None:
    local = (
        f'<script>MathJax.output.fontPath = "{modules.as_uri()}/%%FONT%%-font"; MathJax.options = '
        "{menuOptions: {settings: {enrich: false, speech: false, braille: false}}};</script>"
        f'<script src="{modules.as_uri()}/mathjax/tex-mml-chtml.js">'
    )
    page, replaced = re.subn(r'<script type="text/javascript" async\s+src="[^"]+">', lambda _: local, page)
    assert replaced == 1
    output.with_suffix(".html").write_text(page, "utf-8")
    flags = "headless disable-gpu no-first-run disable-background-networking disable-component-update"
    flags += " disable-sync disable-quic virtual-time-budget=20000"
    flags += " no-sandbox" if hasattr(os, "geteuid") and os.geteuid() == 0 else ""
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        command = [chromium, *(f"--{flag}" for flag in flags.split()), f"--user-data-dir={profile}"]
        command += [f"--print-to-pdf={output}", output.with_suffix(".html").as_uri()]
        subprocess.run(command, check=True, capture_output=True)


if sys.argv[1] == "chain":
    Path(sys.argv[3]).write_text(ReportBuilder(chain).get_html_as_str(), "utf-8")
else:
    print_pdf(ReportBuilder(meter).get_html_as_str(), Path(sys.argv[2]), sys.argv[3], Path(sys.argv[4]))
