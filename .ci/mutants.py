"""Makes small changes to a copy of the core, one at a time, and counts those that a test catches."""

import argparse
import ast
import contextlib
import difflib
import hashlib
import importlib.util
import json
import os
import shutil
import sys
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import mutants_runner as runner
from mutants_sample import Mutant, draw

ROOT = Path(__file__).resolve().parent.parent
PACKAGES = "calcreport/expression", "calcreport/model", "calcreport/engine"
# The core's own tests, and the quick ones elsewhere that work whole calcs.
TESTS = [
    *(f"tests/{name}/**/test_*.py" for name in ("expression", "model", "engine")),
    "tests/fluids/test_supplied_symbols.py",
    "tests/units/test_doubtful_inputs.py",
    "tests/units/test_money.py",
    "tests/units/test_result_units.py",
]
COPIED = "calcreport", "docs", "report_templates", "specs", "tests"
TARGET = 0.9

Tests = dict[str, Any]


def surveyed() -> Tests:
    """Every test that passes, with its time and lines. A file is run again only after a change."""
    files = sorted({path for pattern in TESTS for path in Path().glob(pattern)})
    shared = hashlib.sha256()
    for path in sorted(Path().rglob("*")):
        if path.is_file() and path.suffix != ".pyc" and not path.match("test_*.py"):
            shared.update(path.read_bytes())
    folder = ROOT / "build" / "mutants"
    folder.mkdir(parents=True, exist_ok=True)
    tests: Tests = {}
    for file in files:
        kept = folder / hashlib.sha256(shared.digest() + bytes(file) + file.read_bytes()).hexdigest()[:24]
        with contextlib.suppress(OSError, ValueError):
            tests |= json.loads(kept.read_text())
            continue
        found = runner.survey(file.as_posix(), PACKAGES)
        print(f"{file}: {len(found)} tests pass, in {sum(test['seconds'] for test in found.values()):.0f} s")
        kept.write_text(json.dumps(found))
        tests |= found
    return tests


def neighbourhood(path: str, line: int) -> tuple[set[int], set[int]]:
    """The lines of a line's statement, and of its function. For a constant, those that use it."""
    tree = ast.parse(Path(path).read_text("utf-8"))
    around = [n for n in ast.walk(tree) if isinstance(n, ast.stmt) and n.lineno <= line <= n.end_lineno]
    spans = [set(range(node.lineno, node.end_lineno + 1)) for node in around]
    for node, span in zip(around, spans, strict=True):
        if isinstance(node, ast.FunctionDef):
            return spans[-1], span
    defined = {ast.unparse(target) for node in around for target in getattr(node, "targets", ())}
    uses = {node.lineno for node in ast.walk(tree) if isinstance(node, ast.Name) and node.id in defined}
    return {line, *uses}, {line, *uses}


def chosen(path: str, line: int, tests: Tests, seconds: float) -> list[str]:
    """As many of the tests that run a line as fit the time, the nearest and quickest first."""
    statement, function = neighbourhood(path, line)
    runs = {name: set(test["lines"].get(path, ())) for name, test in tests.items()}
    covering = (
        [name for name in tests if line in runs[name]]
        or [name for name in tests if statement & runs[name]]
        or [name for name in tests if runs[name]]
        or list(tests)
    )
    by_file = defaultdict(list)
    for name in sorted(covering, key=lambda name: (-len(function & runs[name]), tests[name]["seconds"])):
        by_file[name.partition("::")[0]].append(name)

    def nearness(file: str) -> tuple[bool, int, int, int]:
        """A file of the same name, then one that runs most of the function, then the closest in the tree."""
        lines = set().union(*(runs[name] for name in by_file[file]))
        folders = {*Path(file).parent.parts} & {*Path(path).parent.parts}
        return Path(file).stem == f"test_{Path(path).stem}", len(function & lines), len(folders), len(lines)

    names = []
    for file in sorted(by_file, key=nearness, reverse=True):
        # No file takes more than a third of the time that is left.
        share = seconds / 3
        for name in by_file[file]:
            share -= tests[name]["seconds"]
            if share < 0 and names:
                break
            names.append(name)
            seconds -= tests[name]["seconds"]
        seconds -= 0.2
    return names


@contextlib.contextmanager
def replaced(path: str, source: str) -> Iterator[None]:
    original = Path(path).read_text("utf-8")

    def write(text: str) -> None:
        Path(path).write_text(text, "utf-8")
        # Python would take old bytecode for a file of the same size that was written in the same second.
        Path(importlib.util.cache_from_source(path)).unlink(missing_ok=True)

    write(source)
    try:
        yield
    finally:
        write(original)


class Judge:
    def __init__(self, tests: Tests, seconds: float) -> None:
        self._tests, self._seconds = tests, seconds
        self._sound: set[tuple[str, ...]] = set()

    def verdict(self, path: str, line: int, source: str) -> str:
        """'caught', 'survived', or 'unsure' where the tests that failed also fail with no change."""
        names = chosen(path, line, self._tests, self._seconds)
        limit = 5 + 2 * sum(self._tests[name]["seconds"] for name in names)
        with replaced(path, source):
            ran = runner.run(names, limit)
        if ran is None:
            return "survived"
        if tuple(ran) not in self._sound:
            # Half the time, so that a slow test is not taken for an endless loop.
            if not ran or runner.run(ran, limit / 2) is not None:
                return "unsure"
            self._sound.update(tuple(ran[: count + 1]) for count in range(len(ran)))
        return "caught"


def measure(sample: dict[int, Mutant], judge: Judge) -> float:
    """Prints each mutant that is not caught, and the totals. Returns the share that is caught."""
    tried, caught = Counter[str](), Counter[str]()
    for number, mutant in sample.items():
        original = Path(mutant.path).read_text("utf-8")
        source = mutant.applied_to(original)
        verdict = judge.verdict(mutant.path, mutant.line, source)
        tried[mutant.kind] += 1
        if verdict == "caught":
            caught[mutant.kind] += 1
            continue
        print(f"{number}: {verdict}: {mutant.path}:{mutant.line}")
        for text in list(difflib.unified_diff(original.splitlines(), source.splitlines(), n=0))[3:]:
            print(f"    {text[0]} {text[1:].strip()}")
    for kind, count in tried.most_common():
        print(f"{kind}: {caught[kind]} of {count}")
    share = caught.total() / tried.total()
    print(f"Caught {caught.total()} of {tried.total()} ({share:.1%}). The target is {TARGET:.0%}.")
    return share


@contextlib.contextmanager
def in_a_copy() -> Iterator[None]:
    with tempfile.TemporaryDirectory(prefix="mutants-") as folder:
        for name in COPIED:
            shutil.copytree(ROOT / name, Path(folder, name), ignore=shutil.ignore_patterns("__pycache__"))
        shutil.copy(ROOT / "pyproject.toml", folder)
        with contextlib.chdir(folder):
            runner.warm_up(PACKAGES)
            yield


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=4)
    parser.add_argument("--count", type=int, default=200, help="the size of the sample")
    parser.add_argument("--seconds", type=float, default=10, help="the most test time for one mutant")
    parser.add_argument("--only", type=int, nargs="+", metavar="N", help="try only these of the sample")
    options = parser.parse_args()
    if not hasattr(os, "fork"):
        parser.error("this needs Linux or macOS")
    if options.count < 1 or not all(1 <= number <= options.count for number in options.only or ()):
        parser.error("mutants are numbered from 1 to --count")
    os.nice(10)
    with in_a_copy():
        paths = [path for package in PACKAGES for path in Path(package).rglob("*.py")]
        mutants, total = draw(paths, options.count, options.seed)
        tests = surveyed()
        print(f"Seed {options.seed}: {len(mutants)} of {total} mutants, against {len(tests)} tests.")
        sample = {n: each for n, each in enumerate(mutants, 1) if not options.only or n in options.only}
        share = measure(sample, Judge(tests, options.seconds))
    sys.exit(share < TARGET)


if __name__ == "__main__":
    main()
