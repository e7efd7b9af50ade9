"""The review of a saved calc: its sign-offs and comments, and adding to them."""

import datetime
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import asdict, replace
from typing import Any

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.open_flags import blocks_approval
from calcreport.calc.sign_off_file import sign_off_path
from calcreport.calc.worked import Calc
from calcreport.engine.display import readable
from calcreport.errors import CalcError, refusal
from calcreport.package.naming import file_stem
from calcreport.record.record import Balance, Iteration, Record
from calcreport.record.review import ROLES, Role, same_person
from calcreport.render.view.links import symbol_anchor
from calcreport.review import comments
from calcreport.review.receipts import after_signing, after_withdrawing
from calcreport.review.rules import questions_for
from calcreport.review.sheets import review_of
from calcreport.review.signing import refuse_if_barred, sign
from calcreport.review.withdrawing import withdraw
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.draft_sources import numbered_working
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.issues import keep_copy
from calcreport.server.editor.saving import digest_of, read_spec_file
from calcreport.spec import read_spec
from calcreport.spec.discovery import comments_folder

# Advice that only a terminal can follow.
_FOR_A_TERMINAL = re.compile(r"(?<!\S)--[a-z]|\b[Rr]un:? (calcreport|verify)\b")
_TABS = {"accept": "Checks", "revisions": "Revisions"}
_KEYS_AS_TABS = re.compile(r"under `(accept|revisions):?`(?: in the spec)?")


def review(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    """How the saved calc stands, for the user called `name`. If it cannot be worked, only its comments."""
    path, name = folder.spec_path(asked.get("spec")), text_of(asked, "name", "")
    digest = digest_of(read_spec_file(folder, path))
    try:
        calc = Evaluator().evaluate(read_spec(path, allow=folder.allow))
    except CalcError as error:
        threads = comments.threads_at(path, folder.allow)
        return {"digest": digest, "problem": error.problems[0].cause, "threads": list(map(asdict, threads))}
    record, now = calc.record, review_of(calc)
    return {
        "digest": digest_of(calc.spec.files.opened[path]),
        "fingerprint": record.fingerprint,
        "title": record.header.title,
        "revision": record.header.revision,
        "file_name": file_stem(path, folder.allow),
        "status": now.status,
        "result": record.status,
        "bars_approval": any(blocks_approval(flag, record.release) for flag in record.flags),
        "sign_offs": [asdict(each) | {"mine": same_person(name, each.name)} for each in now.sign_offs],
        "stale": [asdict(each.sign_off) | {"reason": each.reason} for each in now.stale],
        "remarks": [*now.cautions, *(each.in_words for each in now.withdrawals)],
        "barred": {role: _why_barred(calc, role, name) if name else "" for role in ROLES},
        "checklist": questions_for(calc, "checked"),
        "threads": list(map(asdict, now.comments)),
        "lines": list(_lines(record)),
    }


def comment(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    """Raises a comment `on` a line; or, given a thread's id as `reply` or `close`, answers or closes that."""
    calc, name, text = _to_write_beside(folder, asked), text_of(asked, "name"), text_of(asked, "text", "")
    with _for_the_page():
        if "reply" in asked:
            thread = comments.reply(calc, text_of(asked, "reply"), name, text)
        elif "close" in asked:
            thread = comments.close(calc, text_of(asked, "close"), name, text)
        else:
            thread = comments.raise_comment(calc, name, text, text_of(asked, "on", ""))
    return {"id": thread.id, "number": thread.number}


def sign_off(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    calc, role, name = _to_write_beside(folder, asked), _role(asked), text_of(asked, "name")
    answers = asked.get("answers", [])
    if not isinstance(answers, list) or not all(isinstance(each, str) for each in answers):
        raise refusal("This request is not one that the page makes: `answers` is a list of texts.")
    if asked.get("questions", []) != list(questions_for(calc, role)):
        raise refusal("Not signed. The project's checklist has changed.", "Cancel, and sign again.")
    with _for_the_page():
        sign(calc, role, name, _today(), answers=answers)
    keep_copy(calc, review_of(calc))
    return {"lines": _for_a_reader(after_signing(calc, role, name, keyed=False))}


def withdraw_sign_off(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    calc = _to_write_beside(folder, asked)
    with _for_the_page():
        done = withdraw(calc, _role(asked), text_of(asked, "name"), text_of(asked, "text"), _today())
    return {"lines": _for_a_reader(after_withdrawing(calc, done))}


def calc_as_shown(folder: CalcFolder, asked: Mapping[str, Any]) -> Calc:
    """The saved calc. It is refused unless it has the `digest` and the `fingerprint` that the page holds."""
    path = folder.spec_path(asked.get("spec"))
    read_spec_file(folder, path)
    calc = Evaluator().evaluate(read_spec(path, allow=folder.allow))
    mend = "Reload the page, and look it over again."
    if digest_of(calc.spec.files.opened[path]) != text_of(asked, "digest"):
        raise refusal(f"{path.name} has changed on disk since this page showed it.", mend)
    if calc.record.fingerprint != text_of(asked, "fingerprint"):
        cause = "The saved calc is not the one that this page shows. Something that it draws on has changed."
        raise refusal(cause, mend)
    return calc


def _to_write_beside(folder: CalcFolder, asked: Mapping[str, Any]) -> Calc:
    path = folder.spec_path(asked.get("spec"))
    folder.unlinked(sign_off_path(path))
    folder.unlinked(comments_folder(path))
    return calc_as_shown(folder, asked)


def _role(asked: Mapping[str, Any]) -> Role:
    for role in ROLES:
        if asked.get("role") == role:
            return role
    raise refusal("The roles are prepared, checked and approved.")


def _today() -> str:
    return datetime.date.today().isoformat()


def _why_barred(calc: Calc, role: Role, name: str) -> str:
    try:
        with _for_the_page():
            refuse_if_barred(calc, role, name, _today())
    except CalcError as error:
        return f"{error.problems[0].cause.removeprefix('Not signed. ')} {error.problems[0].mend}".strip()
    return ""


@contextmanager
def _for_the_page() -> Iterator[None]:
    """Takes the sentences that name a command or a flag out of an error's advice."""
    try:
        yield
    except CalcError as error:
        plain = (
            replace(each, mend=" ".join(_for_a_reader(re.split(r"(?<=\.)\s+", each.mend))))
            for each in error.problems
        )
        raise type(error)(*plain) from None


def _for_a_reader(lines: list[str]) -> list[str]:
    kept = (line for line in lines if not _FOR_A_TERMINAL.search(line) and not line.startswith("Wrote "))
    return [_KEYS_AS_TABS.sub(lambda key: f"on the {_TABS[key[1]]} tab", line) for line in kept]


def _lines(record: Record) -> Iterator[dict[str, object]]:
    """Each line that a comment can be on. `on` names it, and `ids` are those of its places on the sheet."""
    searches = {}
    for place, entry in numbered_working(record):
        if isinstance(entry, Iteration):
            searches[entry.unknowns[0]] = [f"working-{place}"]
        elif isinstance(entry, Balance):
            label = f"({entry.number}) {entry.description or readable(entry.equation)}"
            yield _line(
                "Steps", f"step {entry.number}", label, f"working-{place}", f"equation-{entry.number}"
            )
    for name, value in record.values.items():
        group = "Steps" if value.origin == "result" else "Inputs"
        label = f"{name}: {value.description}" if value.description else name
        yield _line(group, name, label, symbol_anchor(name), *searches.get(name, ()))
    for number, check in enumerate(record.checks, 1):
        label = f"C{number}: {check.description or readable(check.rule)}"
        yield _line("Checks", f"check {number}", label, f"check-{number}")
    for number, each in enumerate(record.assumptions, 1):
        yield _line(
            "Assumptions", f"assumption {number}", f"A{number}: {each.markdown}", f"assumption-{number}"
        )


def _line(group: str, on: str, label: str, *ids: str) -> dict[str, object]:
    return {"group": group, "on": on, "label": label, "ids": ids}
