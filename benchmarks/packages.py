"""Building a package of calcs: for the first time, and again with nothing changed."""

from pathlib import Path

import workloads
from timing import CALCREPORT, Command, medians, row


def measure(work: Path, runs: int) -> None:
    def build(spec: Path, *more: str) -> Command:
        return [CALCREPORT, "build", spec, "-f", "html", "-o", work / f"out_{spec.stem}", *more]

    large, small = workloads.package(work, 200), workloads.package(work, 50)
    costs = medians({"again": build(large), "one": build(workloads.meter(work))}, work / "cache", runs)
    row("200 unchanged calcs again", costs["again"], "one calc to HTML", costs["one"], 2)
    costs = medians(
        {"large": build(large, "--force"), "small": build(small, "--force")}, work / "cache", runs
    )
    row("First build of 200 calcs", costs["large"], "50 calcs", costs["small"], 4)
