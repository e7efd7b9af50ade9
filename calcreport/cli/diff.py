"""calcreport diff"""

import argparse
import sys
from collections.abc import Callable, Iterator
from contextlib import closing
from functools import partial
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.worked import Calc
from calcreport.cli.common import add_allow, spec_paths, specs_in, terminal_width
from calcreport.errors import CalcError, printable, refusal
from calcreport.package.outputs import own_warnings
from calcreport.record.review import Change
from calcreport.render.change_list import changes_as_markdown, changes_as_text
from calcreport.review.changes import changes, matters
from calcreport.review.deliverable import open_deliverable
from calcreport.review.history import History, find_commit
from calcreport.spec import read_spec

# Takes a path, and whether it is the new side. Only that side is told of errata.
Opener = Callable[[Path, bool], Calc]
# A title, and the means of finding its changes.
Comparison = tuple[str, Callable[[], tuple[Change, ...]]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    help_text = "OLD and NEW, each a spec, a PDF or a folder; or, with --against, what to compare"
    parser.add_argument("specs", nargs="+", metavar="SPEC", help=help_text)
    parser.add_argument("--against", metavar="GITREF", help="compare with this commit, branch or tag")
    parser.add_argument("--markdown", action="store_true", help="print Markdown, for a pull request")
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    if not arguments.against and len(arguments.specs) != 2:
        raise refusal("There is nothing to compare with.", "Write diff OLD NEW, or diff SPEC --against HEAD.")
    evaluator = Evaluator()

    def opened(path: Path, is_new: bool) -> Calc:
        if path.suffix.lower() == ".pdf":
            return open_deliverable(path, errata=is_new).calc
        return (evaluator.evaluate if is_new else evaluator.as_issued)(read_spec(path, allow=arguments.allow))

    comparisons: Iterator[Comparison]
    if arguments.against:
        comparisons = (
            each
            for name in arguments.specs
            for each in _since(name, arguments.against, opened, arguments.allow)
        )
    else:
        comparisons = _between(Path(arguments.specs[0]), Path(arguments.specs[1]), opened, arguments.allow)
    status, gap = 0, ""
    for title, compare in comparisons:
        try:
            with own_warnings() as said:
                found = compare()
        except CalcError as error:
            print(error, file=sys.stderr)
            status = 2
            continue
        as_text = (
            changes_as_markdown if arguments.markdown else partial(changes_as_text, width=terminal_width())
        )
        print(gap + as_text(title, found))
        for warning in said:
            print(printable(warning), file=sys.stderr)
        status, gap = max(status, matters(found)), "\n"
    return status


def _whole(remark: str) -> tuple[Change, ...]:
    return (Change("calc", "The whole calc", remark=remark),)


def _between(old: Path, new: Path, opened: Opener, allow: list[Path]) -> Iterator[Comparison]:
    def compare(first: Path, second: Path) -> tuple[Change, ...]:
        return changes(opened(first, False), opened(second, True))

    if not (old.is_dir() and new.is_dir()):
        yield f"{old} → {new}", partial(compare, old, new)
        return
    before, after = ({path.relative_to(folder) for path in specs_in(folder, allow)} for folder in (old, new))
    for name in sorted(before | after):
        if name in before & after:
            yield str(name), partial(compare, old / name, new / name)
        else:
            yield str(name), partial(_whole, "added" if name in after else "removed")


def _since(name: str, ref: str, opened: Opener, allow: list[Path]) -> Iterator[Comparison]:
    with closing(History(*find_commit(Path(name), ref), ref)) as history:

        def compare(path: Path) -> tuple[Change, ...]:
            new = opened(path, True)
            old = history.calc(path, new.record.units, allow)
            return changes(old, new) if old else _whole("added")

        paths = spec_paths([name], allow)
        yield from ((f"{path}, since {ref}", partial(compare, path)) for path in paths)
        if Path(name).is_dir():
            gone = (path for path in history.specs_in(Path(name)) if path not in paths)
            yield from ((f"{path}, since {ref}", partial(_whole, "removed")) for path in gone)
