"""A calc's comments: listing, raising, answering and closing them. Nothing here prints."""

import datetime
import re
import secrets
from collections.abc import Iterable, Sequence
from dataclasses import replace
from pathlib import Path

from calcreport.calc.comment_files import ID_DIGITS, CommentedLine, CommentEntry, write_entry
from calcreport.calc.fingerprint import canonical
from calcreport.calc.sign_off_file import sign_off_path
from calcreport.calc.worked import Calc
from calcreport.errors import Location, listed, printable, refusal, some_of
from calcreport.record.comments import Action, LineChange, Thread, ThreadEntry
from calcreport.record.review import Review, same_person
from calcreport.render.view.revisions import other_name
from calcreport.review.comment_lines import SheetLines, anchor_of, subject_of
from calcreport.review.signers import checked_name
from calcreport.review.threads import StoredThread, originators, read_threads
from calcreport.spec import ProjectFiles
from calcreport.storage import locked

_LONGEST_TEXT = 10_000


def threads_of(calc: Calc) -> tuple[Thread, ...]:
    """The calc's comments as they stand on disk, by number, each with what has changed in its line."""
    return _all_followed(_stored(calc), calc)


def with_comments(review: Review, calc: Calc, carried: ProjectFiles, whole_record: bool) -> Review:
    """The review with the calc's comments. The files of those that its sheet shows are read into `carried`.

    So a PDF that goes to a client carries no closed comment, unless it prints the record.
    """
    stored = _stored(calc)
    for path in (path for thread in stored if whole_record or thread.is_open for path in thread.paths):
        carried.read(path)
    return replace(review, comments=_all_followed(stored, calc), comment_record=whole_record)


def threads_at(spec_path: Path, allow: Iterable[Path | str] = ()) -> tuple[Thread, ...]:
    """The comments beside a spec, which is not read. They do not say what has changed."""
    return tuple(map(_as_raised, read_threads(spec_path, ProjectFiles.around(spec_path, allow))))


def count_open(spec_path: Path, allow: Iterable[Path | str] = ()) -> int:
    """The number of open comments beside a spec, which is not read. Raises InputError if one is damaged."""
    return sum(thread.is_open for thread in read_threads(spec_path, ProjectFiles.around(spec_path, allow)))


def refuse_while_open(calc: Calc, role: str) -> None:
    """Raises InputError if an open comment bars a sign-off in this role, or if a comment is damaged."""
    threads = [thread for thread in _stored(calc) if thread.is_open]
    if threads and role != "prepared":
        which = some_of([f"{thread.number} (by {thread.comment.name})" for thread in threads])
        cause = (
            f"Not signed. Comments {which} are open."
            if threads[1:]
            else f"Not signed. Comment {which} is open."
        )
        mend = f'Every comment must be closed first. To see them, run: calcreport comment "{calc.spec.path}"'
        raise refusal(cause, mend, Location(str(calc.spec.path)))


def raise_comment(calc: Calc, name: str, text: str, on: str = "") -> Thread:
    """Records a comment, and returns its thread. `on` names a line as `SheetLines.named` takes it."""
    name, text = checked_name(name), _text(text, "A comment")
    line = SheetLines(calc.record).named(on)
    with locked(sign_off_path(calc.spec.path)):
        number = max((thread.number for thread in _stored(calc)), default=0) + 1
        entry = _add(calc, "comment", "", number, name, text, line)
    return _thread(calc, entry.id)


def reply(calc: Calc, which: int | str, name: str, text: str) -> Thread:
    """Records an answer to the comment of this number or id, and returns its thread."""
    return _answer(calc, "reply", which, checked_name(name), _text(text, "A reply"))


def close(calc: Calc, which: int | str, name: str, text: str = "") -> Thread:
    """Closes the comment of this number or id, and returns its thread."""
    return _answer(calc, "close", which, checked_name(name), _text(text))


def _answer(calc: Calc, action: Action, which: int | str, name: str, text: str) -> Thread:
    # The lock is that of signing, so that a sign-off and a comment never cross.
    with locked(sign_off_path(calc.spec.path)):
        threads = _stored(calc)
        thread = _chosen(threads, which, calc.spec.path)
        if str(which).strip().lower() != thread.comment.id:
            _refuse_old_number(threads, thread, name, calc.spec.path)
        if thread.closings:
            closing = thread.closings[0]
            cause = f"Comment {thread.number} was closed by {closing.name} on {closing.date}."
            raise refusal(
                cause, "If there is more to say, raise a new comment.", Location(str(calc.spec.path))
            )
        if action == "close":
            _refuse_other_closer(calc, thread, name, text)
        assert thread.comment.line
        line = SheetLines(calc.record).now(thread.comment.line)
        place = max((entry.number for entry in thread.entries[1:]), default=0) + 1
        _add(calc, action, thread.comment.id, place, name, text, line)
    return _thread(calc, thread.comment.id)


def _refuse_old_number(threads: Sequence[StoredThread], chosen: StoredThread, name: str, path: Path) -> None:
    """Refuses a number under which this person knew another open comment, before a merge moved that one."""

    def is_theirs(thread: StoredThread) -> bool:
        return any(same_person(entry.name, name) for entry in thread.entries)

    for other in () if is_theirs(chosen) else threads:
        if other.comment.number == chosen.number and other.is_open and is_theirs(other):
            cause = (
                f"Your comment {chosen.number} is now comment {other.number}, since "
                f"{chosen.comment.name} raised one under the same number in another copy of the project."
            )
            mend = f"Give {other.number}. If you do mean the other, give its id, {chosen.comment.id}."
            raise refusal(cause, mend, Location(str(path)))


def _refuse_other_closer(calc: Calc, thread: StoredThread, name: str, text: str) -> None:
    raiser, where = thread.comment.name, Location(str(calc.spec.path))
    if same_person(name, raiser):
        return
    if _is_originator(calc, name, thread.comment.revision):
        cause = f"Not closed. {raiser} raised comment {thread.number}, and the originator cannot close it."
        raise refusal(cause, f"Reply to it, and ask {raiser} to close it.", where)
    if not text:
        cause = f"Not closed. {raiser} raised comment {thread.number}, so anyone else must give a reason."
        raise refusal(cause, 'Say why it is closed, as in --text "Settled at the design review".', where)


def _is_originator(calc: Calc, name: str, raised_at: str) -> bool:
    """Whether this person prepared the present revision, or the one that the comment was raised on."""
    record = calc.record
    revisions = {raised_at, canonical.one_line(record.header.revision)}
    signed = originators(calc.spec.path, calc.spec.files.fresh())
    if any(revision in revisions and same_person(signer, name) for revision, signer in signed):
        return True
    typed = (each for each in record.revisions if each.by and canonical.one_line(each.rev) in revisions)
    return any(not other_name(replace(record, revisions=(each,)), "prepared", [name]) for each in typed)


def _chosen(threads: Sequence[StoredThread], which: int | str, spec_path: Path) -> StoredThread:
    typed = str(which).strip().lower()
    key = typed if len(typed) == ID_DIGITS else typed.lstrip("#0")
    if found := [thread for thread in threads if key in (thread.comment.id, str(thread.number))]:
        return found[0]
    numbers = [str(thread.number) for thread in threads if thread.is_open]
    mend = f"Those that are open: {listed(numbers)}." if numbers else "None is open."
    raise refusal(f"This calc has no comment {which}.", mend, Location(str(spec_path)))


def _text(typed: str, needed_by: str = "") -> str:
    lines = (line.expandtabs(4).rstrip() for line in typed.splitlines())
    text = printable(re.sub(r"\n{3,}", "\n\n", "\n".join(lines)).strip())
    if not canonical.one_line(text):
        if needed_by:
            raise refusal(f"{needed_by} needs a text.", 'Give it in quotes, as in --text "State the source".')
        return ""
    if len(text) > _LONGEST_TEXT:
        raise refusal(
            f"This text has over {_LONGEST_TEXT:,} letters.", "Shorten it, or raise several comments."
        )
    return text


def _add(
    calc: Calc, action: Action, comment: str, number: int, name: str, text: str, line: CommentedLine | None
) -> CommentEntry:
    now, record = datetime.datetime.now(datetime.UTC), calc.record
    when = now.astimezone().date().isoformat(), now.strftime("%Y-%m-%dT%H:%M:%S.%fZ")
    content = canonical.one_line(record.header.revision), record.fingerprint
    entry = CommentEntry(
        action, comment, number, name, *when, text, *content, line, secrets.token_hex(8)
    ).with_id()
    write_entry(calc.spec.path, entry)
    return entry


def _stored(calc: Calc) -> list[StoredThread]:
    files = calc.spec.files.fresh()
    try:
        return read_threads(calc.spec.path, files)
    finally:
        calc.spec.files.consulted |= files.consulted


def _all_followed(stored: Sequence[StoredThread], calc: Calc) -> tuple[Thread, ...]:
    if not stored:
        return ()
    lines = SheetLines(calc.record)
    return tuple(_followed(thread, lines, calc.record.fingerprint) for thread in stored)


def _thread(calc: Calc, key: str) -> Thread:
    return next(thread for thread in threads_of(calc) if thread.id == key)


def _as_raised(thread: StoredThread) -> Thread:
    comment, line = thread.comment, thread.comment.line
    assert line
    remarks = tuple(
        ThreadEntry(
            each.action,
            printable(canonical.one_line(each.name)),
            each.date,
            printable(each.revision),
            each.fingerprint,
            printable(each.text),
            void=each.action == "close" and each not in thread.closings,
        )
        for each in thread.entries
    )
    was = tuple((printable(what), printable(text)) for what, text in line.facts.items())
    about = line.kind, line.name, printable(subject_of(line)), "", was
    return Thread(comment.id, thread.number, comment.number, remarks, thread.is_open, *about, "unknown")


def _followed(stored: StoredThread, lines: SheetLines, fingerprint: str) -> Thread:
    """The thread, with what has become of its line."""
    thread, was = _as_raised(stored), stored.comment.line
    assert was
    now, closing = lines.now(was), stored.closings[-1] if stored.closings else None
    if closing and closing.fingerprint != fingerprint:
        moved = any(lines.changes(closing.line, now)) if closing.line and now else closing.line != now
        thread = replace(thread, changed_after_closing=moved)
    if now is None:
        return replace(thread, subject=printable(subject_of(was, is_gone=True)), since="gone")
    thread = replace(thread, subject=subject_of(now), anchor=anchor_of(now), since="same")
    if stored.comment.fingerprint == fingerprint:
        return thread
    changes = tuple(LineChange(*map(printable, (c.what, c.before, c.after))) for c in lines.changes(was, now))
    return replace(thread, since="changed" if changes else "elsewhere", changes=changes)
