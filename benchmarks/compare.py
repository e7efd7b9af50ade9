"""Times calcreport beside its peers and itself. Run it with the Python that calcreport is installed in."""

import argparse
import os
import platform
import shutil
import subprocess
import sys
import tempfile
import venv
from pathlib import Path

import packages
import pdf_rows
import table_rows
import workloads
from timing import CALCREPORT, Command, count_processor_time, medians, once, row

PEERS = Path(__file__).parent / "peers"


def install_peers(folder: Path) -> Path:
    """The peers' own Python. MathJax is the version that efficalc asks for."""
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not (folder / "installed").exists():
        venv.create(folder, with_pip=True)
        subprocess.run([python, "-m", "pip", "install", "-q", "handcalcs", "pint", "efficalc"], check=True)
        (folder / "installed").touch()
    if (npm := shutil.which("npm")) and not (folder / "node_modules").exists():
        subprocess.run([npm, "install", "--silent", "--prefix", folder, "mathjax@4.0.0-beta.7"], check=True)
    return python


def compare(work: Path, peers: Path, runs: int) -> None:
    python, cache = install_peers(peers), work / "cache"

    def build(spec: Path, kind: str) -> Command:
        return [CALCREPORT, "build", spec, "-f", kind, "-o", work / "out"]

    def pair(
        name: str, ours: Command, beside: str, theirs: Command, most: float, memory: bool = False
    ) -> None:
        costs = medians({"ours": ours, "theirs": theirs}, cache, runs)
        row(name, costs["ours"], beside, costs["theirs"], most, memory)

    def check(cases: int) -> Command:
        return [CALCREPORT, "check", workloads.meter(work, cases)]

    def chain(steps: int, kind: str) -> Command:
        return build(workloads.chain(work, steps), kind)

    meter, efficalc = workloads.meter(work), [python, PEERS / "with_efficalc.py"]
    handcalcs = [python, PEERS / "with_handcalcs.py", work / "peer.tex"]
    pair("ISO 5167 sheet to HTML", build(meter, "html"), "handcalcs with pint", handcalcs, 0.5)
    pair(
        "1,000 steps to HTML",
        chain(1000, "html"),
        "efficalc",
        [*efficalc, "chain", "1000", work / "peer.html"],
        0.6,
    )
    pdf_rows.measure(work, peers, python, runs)
    pair("`--help`", [CALCREPORT, "--help"], "a bare Python start", [sys.executable, "-c", "pass"], 5)
    pair("10,000 steps to HTML", chain(10000, "html"), "1,000 steps", chain(1000, "html"), 12, memory=True)
    pair("1,000 steps to PDF", chain(1000, "pdf"), "100 steps", chain(100, "pdf"), 12, memory=True)
    pair("Check 1,000 sizing cases", check(1000), "one", check(0), 5)
    pair("Check 10,000 sizing cases", check(10000), "1,000", check(1000), 12, memory=True)
    table_rows.measure(work, runs)
    packages.measure(work, runs)
    first_runs = {kind: once(build(meter, kind), work / f"cold-{kind}") for kind in ("html", "pdf")}
    # Last, since a child's peak memory counts its parent's.
    import live_edit

    live_edit.measure(work, runs, pdf_rows.CHROMIUM)
    print()
    for kind, cold in first_runs.items():
        print(
            f"ISO 5167 sheet to {kind.upper()}, caches empty: {cold.seconds:.3g} s, {cold.megabytes:.0f} MB"
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--peers", type=Path, default=Path(".venv-peers"), help="where to install the peers")
    parser.add_argument("--runs", type=int, default=5)
    parser.add_argument("--rows", action="store_true", help="time only `each` and `select`; needs no peers")
    parser.add_argument("--live", action="store_true", help="time only the browser's pages; needs no peers")
    parser.add_argument("--pdf", nargs="+", choices=pdf_rows.ROWS, help="time only these PDF rows")
    parser.add_argument("--cpu", action="store_true", help="count processor time, for a busy Linux machine")
    arguments = parser.parse_args()
    if arguments.cpu:
        count_processor_time()
    system = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
    print(f"Medians of {arguments.runs} runs. Python {platform.python_version()}, {system}.\n")
    print("| Work | calcreport | Beside | That takes | Ratio | At most | |\n|---|---|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as work:
        if arguments.rows:
            table_rows.measure(Path(work), arguments.runs)
        elif arguments.live:
            import live_edit

            live_edit.measure(Path(work), arguments.runs, pdf_rows.CHROMIUM)
        elif arguments.pdf:
            peers = arguments.peers.absolute()
            pdf_rows.measure(Path(work), peers, install_peers(peers), arguments.runs, arguments.pdf)
        else:
            compare(Path(work), arguments.peers.absolute(), arguments.runs)


if __name__ == "__main__":
    main()
