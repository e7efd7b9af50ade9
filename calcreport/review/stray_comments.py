"""Open comments that a renamed spec has left behind, where they would no longer bar a sign-off."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from pathlib import Path

from calcreport.calc.sign_off_file import Version
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, Location, refusal
from calcreport.record.review import Role
from calcreport.review.threads import StoredThread, read_threads
from calcreport.spec.discovery import comments_folder, stray_comments_in


def refuse_if_left_behind(calc: Calc, role: Role, versions: Sequence[Version]) -> None:
    """Raises if a stray comment is open, and was made on content that this calc has or was signed with."""
    own = {calc.record.fingerprint, *(version.fingerprint for version in versions)}
    for folder, threads in _still_open(calc, role):
        if any(entry.fingerprint in own for thread in threads for entry in thread.entries):
            cause = f"Not signed. A comment on this calc is open in {folder.name}, which has another name."
            raise refusal(cause, _mend(calc), Location(str(calc.spec.path)))


def stray_comment_notes(calc: Calc, role: Role) -> list[str]:
    """A note for each folder of stray open comments, which may or may not be this calc's."""
    return [
        f"A comment is open in {folder.name}, which has no spec of its name. If it is on this calc, "
        f"withdraw your sign-off. {_mend(calc)}"
        for folder, _ in _still_open(calc, role)
    ]


def _mend(calc: Calc) -> str:
    return f"Move its files into {comments_folder(calc.spec.path).name}, and close each comment."


def _still_open(calc: Calc, role: Role) -> Iterator[tuple[Path, list[StoredThread]]]:
    for folder in stray_comments_in(calc.spec.path.parent) if role != "prepared" else ():
        threads = []
        with suppress(CalcError):  # Damage to what may be another calc's comments is no reason to stop.
            threads = read_threads(folder.with_suffix(".yaml"), calc.spec.files.fresh())
        if still_open := [thread for thread in threads if thread.is_open]:
            yield folder, still_open
