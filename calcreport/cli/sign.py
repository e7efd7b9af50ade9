"""calcreport sign"""

import argparse
import datetime
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.links import cited
from calcreport.calc.sign_off_file import read_versions, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.cli.common import add_allow, spec_paths, terminal_width
from calcreport.errors import CalcError, printable, refusal
from calcreport.record.review import ROLES
from calcreport.render.terminal import summary
from calcreport.review.receipts import after_signing, after_withdrawing
from calcreport.review.rules import is_answer, questions_for
from calcreport.review.signing import refuse_if_barred, repair, sign
from calcreport.review.upstream import all_upstream
from calcreport.review.withdrawing import withdraw
from calcreport.spec import ProjectFiles, read_spec


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("specs", nargs="+", metavar="SPEC", help="a spec, or a folder of specs")
    parser.add_argument("--role", type=str.lower, choices=ROLES, help="in this order")
    parser.add_argument("--name", help="your name, as the sheet is to show it")
    parser.add_argument("--key", type=Path, metavar="FILE", help="your SSH key, to prove that it was you")
    answer = "a checker's answer to the project's checklist: give one for each question, in turn"
    parser.add_argument("--answer", action="append", default=[], metavar="TEXT", help=answer)
    parser.add_argument(
        "--withdraw", action="store_true", help="withdraw your sign-off, and those that rest on it"
    )
    parser.add_argument("--text", metavar="REASON", help="why you withdraw")
    parser.add_argument(
        "--repair", action="store_true", help="sign nothing, but join both sides of a merge conflict"
    )
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    _check_flags(arguments)
    paths, errors = spec_paths(arguments.specs, arguments.allow), list[CalcError]()
    if arguments.repair:
        for path in paths:
            with _reported(errors):
                _repair(path, arguments)
        return 2 if errors else 0
    role, name, date = arguments.role, arguments.name, datetime.date.today().isoformat()
    key = arguments.key and arguments.key.expanduser()
    # Every calc is worked, and every question asked, before a file is written.
    evaluator, ready = Evaluator(), []
    for path in paths:
        with _reported(errors):
            calc = evaluator.evaluate(read_spec(path, allow=arguments.allow))
            ready.append((calc, [] if arguments.withdraw else _answers(calc, arguments, date)))
    # Upstream calcs first, since a rule may ask that they be signed.
    for calc, answers in sorted(ready, key=lambda each: len(all_upstream(each[0]))):
        with _reported(errors):
            if arguments.withdraw:
                lines = after_withdrawing(calc, withdraw(calc, role, name, arguments.text, date, key))
            else:
                sign(calc, role, name, date, key, answers)
                lines = [summary(calc.record, terminal_width()), *after_signing(calc, role, name, bool(key))]
            print(printable("\n".join(lines)))
    return 2 if errors else 0


def _check_flags(arguments: argparse.Namespace) -> None:
    given = (
        arguments.role,
        arguments.name,
        arguments.key,
        arguments.answer,
        arguments.withdraw,
        arguments.text,
    )
    if arguments.repair and any(given):
        raise refusal("--repair signs nothing.", "Leave it out: signing also joins the sides of a conflict.")
    if not arguments.repair and (arguments.role is None or arguments.name is None):
        raise refusal("Both --role and --name are required.", 'Write --role checked --name "Your Name".')
    if arguments.withdraw and arguments.text is None:
        raise refusal("A withdrawal needs its reason.", 'Add --text "Why you withdraw".')
    if arguments.withdraw and arguments.answer:
        raise refusal("A withdrawal answers no checklist.", "Leave out --answer.")
    if arguments.text is not None and not arguments.withdraw:
        raise refusal("--text is the reason for a withdrawal.", "Add --withdraw, or leave out --text.")


@contextmanager
def _reported(errors: list[CalcError]) -> Iterator[None]:
    """Prints and keeps an error, so that the other specs still have their turn."""
    try:
        yield
    except CalcError as error:
        sys.stdout.flush()
        print(error, file=sys.stderr)
        errors.append(error)


def _repair(path: Path, arguments: argparse.Namespace) -> None:
    # git names the sign-off file, so that is what many will type.
    path = path.with_name(path.name.replace(".signoff.yaml", ".yaml"))
    if not sign_off_path(path).exists():
        print(printable(f"{path} has no sign-off file."))
        return
    files = ProjectFiles.around(path, arguments.allow)
    if repair(path, files):
        print(printable(f"Wrote {sign_off_path(path)}, with the entries of both sides. Add it, and commit."))
    else:
        read_versions(path, files)  # Damage of another kind is reported.
        print(printable(f"{sign_off_path(path)} holds no conflict."))


def _answers(calc: Calc, arguments: argparse.Namespace, date: str) -> list[str]:
    """The answers to the checklist: those of --answer, or else as they are typed at the terminal."""
    questions = questions_for(calc, arguments.role)
    if arguments.answer or not (questions and sys.stdin and sys.stdin.isatty()):
        return list(arguments.answer)
    refuse_if_barred(calc, arguments.role, arguments.name, date)
    _prompt(f"The checklist for {cited(calc.record)}. Answer yes, no, n/a, or in your own words.\n")
    answers = []
    for number, question in enumerate(questions, 1):
        answer = ""
        while not is_answer(answer):
            _prompt(f"{number}. {question} ")
            if not (line := sys.stdin.readline()):
                _prompt("\n")
                raise KeyboardInterrupt  # The end of input stops the whole run, as Ctrl+C does.
            answer = " ".join(line.split())
        answers.append(answer)
    return answers


def _prompt(text: str) -> None:
    # On standard error, so that it is seen when the output goes to a file.
    print(printable(text), end="", file=sys.stderr, flush=True)
