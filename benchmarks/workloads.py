"""The specs that are timed. peers/ holds the same work for the other tools."""

import random
import subprocess
import sys
from pathlib import Path

_METER = """title: ISO 5167 gas meter
method: iso5167.orifice
options: {taps: flange, phase: gas}
inputs: {qm: 4.32 kg/s, dP: 280 mbar, D: 300 mm, P1: 20 bara, rho: 15 kg/m3, mu: 0.0112 cP, k: 1.2}
"""
_PAGE_FOR_PRINT = """
import calcreport, pathlib, sys
from calcreport.render.html import sheet_page
from calcreport.record.review import Review
record = calcreport.evaluate(calcreport.load(sys.argv[1]))
pathlib.Path(sys.argv[2]).write_text(sheet_page(record, Review(), "pdf"), "utf-8")
"""


def meter(folder: Path, cases: int = 0) -> Path:
    """Sizes the bore: for one duty, or for a table of them."""
    path = folder / f"meter_{cases}.yaml"
    chance = random.Random(0)
    rows = (f"FE-{n},{chance.uniform(2, 15):.3f},{chance.uniform(200, 500):.1f}\n" for n in range(cases))
    path.with_suffix(".csv").write_text("case,qm [kg/s],dP [mbar]\n" + "".join(rows), "utf-8")
    path.write_text(_METER + (f"cases: {path.stem}.csv\n" if cases else ""), "utf-8")
    return path


def bare_meter(folder: Path) -> Path:
    path = folder / "bare_meter.yaml"
    path.write_text(f"{_METER}hide: [figures, sweeps, sensitivity, datasheet]\n", "utf-8")
    return path


def page_for_print(spec: Path) -> Path:
    """In a process of its own, since a child's peak memory counts its parent's."""
    path = spec.with_suffix(".html")
    subprocess.run([sys.executable, "-c", _PAGE_FOR_PRINT, spec, path], check=True)
    return path


def chain(folder: Path, steps: int) -> Path:
    path = folder / f"chain_{steps}.yaml"
    lines = (f"  - x_{n} = x_{n - 1}*{1 + n % 7 / 1000:g} + sqrt(a*b)/{n + 1}\n" for n in range(1, steps + 1))
    path.write_text("title: Chain\ninputs: {x_0: 1 m, a: 2 m, b: 3 m}\nsteps:\n" + "".join(lines), "utf-8")
    return path


def package(folder: Path, calcs: int) -> Path:
    path = folder / f"package_{calcs}"
    path.mkdir(exist_ok=True)
    for number in range(calcs):
        text = _METER.replace("4.32", f"{3 + number / 100:.2f}")
        (path / f"meter_{number}.yaml").write_text(f"{text}number: CAL-{number}\n", "utf-8")
    return path
