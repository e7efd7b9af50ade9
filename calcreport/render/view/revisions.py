"""The revision history, with the names of those who signed each revision."""

import re
from dataclasses import dataclass

from calcreport.errors import listed
from calcreport.record.record import Record
from calcreport.record.review import ROLES, Review, Role, same_person
from calcreport.spec.model import Revision

# With more than this, page one keeps the latest few, so that the sign-off stays on it.
_MOST_ON_PAGE_ONE = 4
_LATEST = 2


@dataclass(frozen=True, slots=True)
class RevisionName:
    name: str
    # Says where a typed name is not the signer's, or has no sign-off behind it.
    note: str = ""


@dataclass(frozen=True, slots=True)
class RevisionRow:
    rev: str
    date: str
    description: str
    # By, checked and approved.
    names: tuple[RevisionName, ...]
    purpose: str = ""


@dataclass(frozen=True, slots=True)
class RevisionsView:
    latest: tuple[RevisionRow, ...]
    earlier: tuple[RevisionRow, ...]
    # A sentence for each name of the present revision that is not its signer's.
    differences: tuple[str, ...]


def revisions(record: Record, review: Review) -> RevisionsView:
    rows, differences = [], []
    # The last revision's sign-offs are stale until this one is signed.
    earlier = (*review.earlier, *(each.sign_off for each in review.stale if each.is_sound))
    for revision in record.revisions:
        is_present = revision is record.revisions[-1]
        signed = (
            review.sign_offs
            if is_present
            else [each for each in earlier if each.revision == revision.rev and not each.superseded]
        )
        names = []
        for role in ROLES:
            typed = _typed(revision, role)
            signers = list(dict.fromkeys(each.name for each in signed if each.role == role))
            differs = bool(typed and signers) and not _names_them(typed, signers)
            if differs and is_present:
                differences.append(
                    f"Revision {revision.rev} was entered as {role} by {typed}, but {listed(signers)} signed."
                )
            unsigned = is_present and typed and not signers and role != "prepared"
            note = f"Entered as {typed}" if differs else "Unsigned" if unsigned else ""
            names.append(RevisionName(", ".join(signers) or typed, note))
        rows.append(
            RevisionRow(revision.rev, revision.date, revision.description, tuple(names), revision.purpose)
        )
    split = len(rows) - _LATEST if len(rows) > _MOST_ON_PAGE_ONE else 0
    return RevisionsView(tuple(rows[split:]), tuple(rows[:split]), tuple(differences))


def other_name(record: Record, role: Role, signers: list[str]) -> str:
    """The name that the present revision gives for a role, if it is none of the signers'."""
    typed = _typed(record.revisions[-1], role) if record.revisions else ""
    return "" if _names_them(typed, signers) else typed


def _typed(revision: Revision, role: Role) -> str:
    return {"prepared": revision.by, "checked": revision.checked, "approved": revision.approved}[role]


def _names_them(typed: str, signers: list[str]) -> bool:
    in_full = (*signers, " ".join(signers), listed(signers))
    return any(same_person(typed, name) for name in in_full) or any(
        _shortens(typed, name) for name in signers
    )


def _shortens(typed: str, name: str) -> bool:
    """Whether it is the name with initials for some or all of its words, as a revision table often has."""
    short, full = (re.findall(r"[^\W_]+", each.casefold()) for each in (typed, name))
    if len(short) == 1 and typed.isupper():
        short = list(short[0])
    return len(short) == len(full) > 1 and all(
        part in (word, word[0]) for part, word in zip(short, full, strict=True)
    )
