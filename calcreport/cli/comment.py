"""calcreport comment"""

import argparse
import sys
import textwrap
from collections.abc import Iterator, Sequence
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.worked import Calc
from calcreport.cli.common import add_allow, spec_paths, terminal_width
from calcreport.errors import CalcError, Location, printable, refusal
from calcreport.record.comments import Thread
from calcreport.render.view.comments import how_many_open, meaning_for, thread_view
from calcreport.review import comments
from calcreport.review.sheets import review_of
from calcreport.spec import read_spec
from calcreport.spec.discovery import comments_folder


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("specs", nargs="+", metavar="SPEC", help="a spec; to list comments, a folder will do")
    parser.add_argument("--name", help="your name, as the sheet is to show it")
    parser.add_argument("--text", help="the comment, the reply, or the reason for closing")
    what = parser.add_mutually_exclusive_group()
    on = "the line: a symbol, a check's id, or its number on the sheet (C2, A1, 3); default: the whole calc"
    what.add_argument("--on", metavar="SYMBOL_OR_ID", help=on)
    what.add_argument("--reply", metavar="N", help="answer the comment of this number")
    what.add_argument("--close", metavar="N", help="close the comment of this number")
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    paths = spec_paths(arguments.specs, arguments.allow)
    if all(getattr(arguments, key) is None for key in ("name", "text", "on", "reply", "close")):
        return _list(paths, arguments.allow)
    if arguments.name is None:
        raise refusal(
            "--name is required.", 'Write --name "Your Name". To list the comments, give the spec alone.'
        )
    if paths[1:] or Path(arguments.specs[0]).is_dir():
        raise refusal("A comment belongs to one calc.", "Name one spec.")
    if arguments.on is not None and not arguments.on.strip():
        raise refusal("--on names no line.", "Give a symbol or an id, or leave it out for the whole calc.")
    print(printable("\n".join(_write(_worked(paths[0], arguments.allow, Evaluator()), arguments))))
    return 0


def _worked(path: Path, allow: Sequence[Path], evaluator: Evaluator) -> Calc:
    if path.suffix.lower() in (".pdf", ".docx", ".html"):
        raise refusal(
            "Comments are kept beside the spec.", "Name the calc's .yaml file.", Location(str(path))
        )
    return evaluator.evaluate(read_spec(path, allow=allow))


def _write(calc: Calc, arguments: argparse.Namespace) -> Iterator[str]:
    name, text = arguments.name, arguments.text or ""
    # Before anything is written, since it can be refused.
    status = review_of(calc).status
    if arguments.reply is not None:
        done, thread = "Answered", comments.reply(calc, arguments.reply, name, text)
    elif arguments.close is not None:
        done, thread = "Closed", comments.close(calc, arguments.close, name, text)
    else:
        done, thread = "Raised", comments.raise_comment(calc, name, text, arguments.on or "")
    threads = comments.threads_of(calc)
    yield f"{done} comment {thread.number}."
    yield from ("", *_described(thread), "")
    for other in threads:
        if other.raised_as == thread.number != other.number:
            yield from _wrapped(
                f"Another comment was raised as {thread.number}, by {other.remarks[0].name} in another "
                f"copy of the project. That one is now comment {other.number}."
            )
    yield from _standing(threads, status)
    yield f"Keep {comments_folder(calc.spec.path)} with the spec."


def _list(paths: Sequence[Path], allow: Sequence[Path]) -> int:
    evaluator, exit_status, without = Evaluator(), 0, 0
    for path in paths:
        try:
            if paths[1:] and path.is_file() and not comments.threads_at(path, allow):
                without += 1
            else:
                exit_status = max(exit_status, _list_one(path, allow, evaluator))
        except CalcError as error:
            sys.stdout.flush()
            print(error, file=sys.stderr)
            exit_status = 2
    if without == len(paths):
        print(f"None of the {without:,} calcs has a comment.")
    return exit_status


def _list_one(path: Path, allow: Sequence[Path], evaluator: Evaluator) -> int:
    try:
        calc = _worked(path, allow, evaluator)
    except CalcError:
        # The originator may be half way through an answer, and still needs to read the comments.
        if path.suffix.lower() in (".yaml", ".yml") and (threads := comments.threads_at(path, allow)):
            _print(path, threads, ["The calc cannot be worked, so what has changed is not shown."])
        raise
    review = review_of(calc)
    if review.comments:
        _print(path, review.comments, _standing(review.comments, review.status))
    else:
        print(printable(f"{path} has no comments."))
    return int(any(thread.is_open for thread in review.comments))


def _print(path: Path, threads: Sequence[Thread], ending: Sequence[str]) -> None:
    lines = (line for thread in threads for line in (*_described(thread), ""))
    print(printable("\n".join([str(path), "", *lines, *ending, ""])))


def _standing(threads: Sequence[Thread], status: str) -> list[str]:
    count = sum(thread.is_open for thread in threads)
    return _wrapped(f"{how_many_open(count)} {meaning_for(status, count) if count else ''}")


def _described(thread: Thread) -> Iterator[str]:
    view = thread_view(thread)
    yield from _wrapped(
        f"Comment {thread.number}, on {thread.subject}: {'OPEN' if thread.is_open else 'closed'}"
    )
    for remark in view.remarks:
        yield from _wrapped(f"{remark.lead}. {remark.note}", "  ")
        # The mark keeps a comment's words from passing for the program's.
        yield from (line for paragraph in remark.paragraphs for line in _wrapped(paragraph, "    > "))
    yield from (line for sentence in view.outcome for line in _wrapped(sentence, "  "))


def _wrapped(text: str, indent: str = "") -> list[str]:
    return textwrap.wrap(
        text,
        terminal_width(),
        initial_indent=indent,
        subsequent_indent=indent,
        break_long_words=False,
        break_on_hyphens=False,
    )
