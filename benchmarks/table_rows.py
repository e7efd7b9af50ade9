"""Times `each` and `select` over tables of several lengths."""

from pathlib import Path

import workloads
from timing import CALCREPORT, Command, medians, row


def measure(work: Path, runs: int) -> None:
    builds: dict[str, Command] = {
        f"{rows:,}": [CALCREPORT, "build", workloads.fittings(work, rows), "-f", "html", "-o", work / "out"]
        for rows in (1, 100, 1000, 10000)
    }
    each = medians(builds, work / "cache", runs)
    row("`each` over 1,000 rows to HTML", each["1,000"], "one row", each["1"], 5)
    for more, fewer in (("1,000", "100"), ("10,000", "1,000")):
        row(f"`each` over {more} rows to HTML", each[more], f"{fewer} rows", each[fewer], 12, memory=True)
    checks: dict[str, Command] = {
        str(rows): [CALCREPORT, "check", workloads.catalogue(work, rows)] for rows in (1, 500)
    }
    select = medians(checks, work / "cache", runs)
    row("Check a selection among 500 rows", select["500"], "one row", select["1"], 5)
