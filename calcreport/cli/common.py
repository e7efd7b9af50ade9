"""What several commands share: their arguments, finding specs, and progress."""

import argparse
import os
import re
import shutil
import sys
import time
from collections.abc import Iterable, Sequence
from pathlib import Path

from calcreport.errors import Location, listed, printable, refusal
from calcreport.spec.discovery import folder_contents, is_comments_folder

_PROGRESS_AFTER_SECONDS = 0.5
_MOST_NAMED = 5


def add_spec_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("specs", nargs="+", metavar="SPEC", help="a spec, or a folder of specs")
    parser.add_argument(
        "--set",
        action="append",
        default=[],
        type=_setting,
        metavar="NAME=VALUE",
        help='give an input another value, as in --set "Q=36 m3/h"; with no value, solve for it',
    )
    add_units(parser)
    parser.add_argument("--strict", action="store_true", help="exit with 1 on a warning too")
    add_allow(parser)


def add_units(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--units", type=str.lower, choices=("si", "us"), help="the units to show results in")


def add_options(parser: argparse.ArgumentParser) -> None:
    help_text = "one of the method's choices, as in --option edge=thick"
    parser.add_argument(
        "--option", action="append", default=[], type=_setting, metavar="NAME=CHOICE", help=help_text
    )


def add_allow(parser: argparse.ArgumentParser) -> None:
    help_text = "let specs read files in this folder, outside their project"
    parser.add_argument("--allow", action="append", default=[], type=Path, metavar="FOLDER", help=help_text)


def add_output(parser: argparse.ArgumentParser) -> None:
    help_text = "the folder to write to (default: build)"
    parser.add_argument("-o", "--output", type=Path, default=Path("build"), metavar="DIR", help=help_text)


def _setting(text: str) -> tuple[str, str]:
    name, equals, value = text.partition("=")
    if not equals:
        raise argparse.ArgumentTypeError('write NAME=VALUE, in quotes if it holds a space: "Q=36 m3/h"')
    return name, value


def spec_paths(names: Iterable[str], allow: Sequence[Path] = ()) -> list[Path]:
    """Each file, and the specs in each folder. Windows leaves a wildcard for the program to expand."""
    paths: list[Path] = []
    given = list(map(Path, names))
    for name in given:
        is_pattern = "*" in name.name and not name.exists()
        for path in (is_pattern and sorted(name.parent.glob(name.name))) or [name]:
            if not os.path.isdir(path):  # noqa: PTH112  Path.is_dir can raise.
                paths.append(path)
            elif (is_pattern or given[1:]) and is_comments_folder(path):
                continue  # A wildcard, as in calcs/*, has brought it in.
            elif found := specs_in(path, allow):
                paths += found
            else:
                mend = "A spec is a .yaml file."
                if is_comments_folder(path):
                    mend += " This folder holds the comments on the spec of its name."
                if any(path.glob("*.pdf")):
                    mend += f" To verify its PDFs, run: calcreport verify {as_argument(path / '*.pdf')}"
                raise refusal("This folder holds no specs.", mend, Location(str(path)))
    if given and not paths:
        raise refusal("These folders hold comments, and no specs.", "Name the specs that stand beside them.")
    return list({os.path.normcase(path.absolute()): path for path in paths}.values())


def specs_in(folder: Path, allow: Sequence[Path] = ()) -> list[Path]:
    """The specs in and below a folder. Says on standard error what was skipped, and why."""
    contents = folder_contents(folder, allow)
    groups: dict[tuple[Path, str], list[Path]] = {}
    for path, reason in contents.skipped.items():
        groups.setdefault((path.parent, reason), []).append(path)
    for (parent, reason), paths in groups.items():
        what = listed(map(str, paths)) if len(paths) <= _MOST_NAMED else f"{len(paths)} files in {parent}"
        print(printable(f"Skipped {what}: {reason}."), file=sys.stderr)
    return contents.specs


def as_argument(path: Path) -> str:
    """A path for a command that the user may copy: in quotes, if a shell would split it."""
    return f'"{path}"' if re.search(r"[\s&()';,]", str(path)) else str(path)


def exit_status(status: str, strict: bool) -> int:
    return int(status == "fail" or (strict and status == "warn"))


def terminal_width() -> int:
    return min(max(shutil.get_terminal_size((100, 24)).columns - 1, 50), 120)


class ProgressLine:
    """A count that rewrites itself, shown only on a terminal and only once a run is slow."""

    def __init__(self, what: str) -> None:
        self.what = what
        self._next = time.monotonic() + _PROGRESS_AFTER_SECONDS
        self._width = 0

    def __call__(self, done: int, total: int) -> None:
        if time.monotonic() >= self._next and sys.stderr.isatty():
            self._next = time.monotonic() + 0.1
            line = f"{done:,} of {total:,} {self.what}"
            self._width = len(line)
            print(f"\r{line}", end="", file=sys.stderr, flush=True)

    def __enter__(self) -> "ProgressLine":
        return self

    def __exit__(self, *_: object) -> None:
        if self._width:
            print(f"\r{' ' * self._width}\r", end="", file=sys.stderr, flush=True)
