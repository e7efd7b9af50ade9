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
from calcreport.review.against import Against, Earlier, resolve
from calcreport.review.changes import changes, matters
from calcreport.review.deliverable import open_deliverable
from calcreport.review.kept import pdfs_in
from calcreport.spec import read_spec

# Takes a path, and whether it is the new side. Only that side is told of errata.
Opener = Callable[[Path, bool], Calc]
# A title, and the means of finding its changes.
Comparison = tuple[str, Callable[[], tuple[Change, ...]]]


def add_arguments(parser: argparse.ArgumentParser) -> None:
    help_text = "OLD and NEW, each a spec, a PDF or a folder; or, with --against, what to compare"
    parser.add_argument("specs", nargs="+", metavar="SPEC", help=help_text)
    against = "compare with this: an issued PDF, a folder of PDFs or specs, or a git ref"
    parser.add_argument("--against", metavar="EARLIER", help=against)
    parser.add_argument(
        "--all", action="store_true", help="list every intermediate value and case that moved"
    )
    parser.add_argument("--markdown", action="store_true", help="print Markdown, for a pull request")
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    if not arguments.against and len(arguments.specs) != 2:
        raise refusal(
            "There is nothing to compare with.", "Write diff OLD NEW, or diff SPEC --against OLD.pdf."
        )
    evaluator = Evaluator()

    def opened(path: Path, is_new: bool) -> Calc:
        if path.suffix.lower() == ".pdf":
            return open_deliverable(path, errata=is_new).calc
        return (evaluator.evaluate if is_new else evaluator.as_issued)(read_spec(path, allow=arguments.allow))

    comparisons: Iterator[Comparison]
    if arguments.against:
        meanings = resolve(arguments.against, list(map(Path, arguments.specs)))
        for note in {each.note for each in meanings.values() if each.note}:
            print(printable(note), file=sys.stderr)
        comparisons = (
            each for name, against in meanings.items() for each in _since(name, against, opened, arguments)
        )
    else:
        comparisons = _between(Path(arguments.specs[0]), Path(arguments.specs[1]), opened, arguments)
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


def _between(old: Path, new: Path, opened: Opener, arguments: argparse.Namespace) -> Iterator[Comparison]:
    def compare(first: Path, second: Path) -> tuple[Change, ...]:
        return changes(opened(first, False), opened(second, True), arguments.all)

    before = {path.relative_to(old) for path in specs_in(old, arguments.allow)} if old.is_dir() else set()
    if before and new.is_dir():
        after = {path.relative_to(new) for path in specs_in(new, arguments.allow)}
        for name in sorted(before | after):
            if name in before & after:
                yield str(name), partial(compare, old / name, new / name)
            else:
                yield str(name), partial(_whole, "added" if name in after else "removed")
    elif old.is_dir() and new.is_dir() and not pdfs_in(old):
        yield from (
            (str(path.relative_to(new)), partial(_whole, "added")) for path in specs_in(new, arguments.allow)
        )
    elif old.exists() and (old.is_dir() or new.is_dir()):
        yield from _since(new, Against(str(old), ""), opened, arguments)
    else:
        yield f"{old} → {new}", partial(compare, old, new)


def _since(
    name: Path, against: Against, opened: Opener, arguments: argparse.Namespace
) -> Iterator[Comparison]:
    allow, since = arguments.allow, f", since {against.typed}"
    with closing(Earlier()) as earlier:

        def compare(path: Path) -> tuple[Change, ...]:
            new = opened(path, True)
            old, _ = earlier.calc(new, path, against, allow)
            return changes(old, new, arguments.all) if old else _whole("added")

        paths = spec_paths([str(name)], allow)
        earlier.refuse_one_for_many(
            against, max(len(paths), len(arguments.specs) if arguments.against else 0), allow
        )
        yield from ((f"{path}{since}", partial(compare, path)) for path in paths)
        if name.is_dir():
            gone = earlier.removed(name, paths, against, allow)
            yield from ((f"{path}{since}", partial(_whole, "removed")) for path in gone)
