"""What the register says of one calc."""

import re
from dataclasses import dataclass
from typing import Any

from calcreport.calc.errata import errata_of
from calcreport.record.record import Header, Record
from calcreport.record.review import ROLES, Review


@dataclass(frozen=True)
class RegisterRow:
    """Its fields are the keys of register.json and the columns of register.csv, so new ones go last."""

    spec: str
    number: str = ""
    title: str = ""
    revision: str = ""
    # pass, warn or fail; empty where it could not be built, and `problem` then says why.
    result: str = ""
    problem: str = ""
    # draft, prepared, checked or approved.
    status: str = ""
    stale: bool = False
    flags: str = ""
    holds: int = 0
    fingerprint: str = ""
    client_number: str = ""
    discipline: str = ""
    # The revision's date, and what it is issued for.
    date: str = ""
    purpose: str = ""
    # Everyone whose sign-off holds, and the date of the last of them.
    prepared_by: str = ""
    prepared_on: str = ""
    checked_by: str = ""
    checked_on: str = ""
    approved_by: str = ""
    approved_on: str = ""
    open_comments: int = 0
    errata: int = 0
    superseded_by: str = ""
    void: bool = False
    void_reason: str = ""

    @property
    def mark(self) -> str:
        """VOID or SUPERSEDED for a calc that is not to be used, and otherwise empty."""
        return Header("", void=self.void, superseded_by=self.superseded_by).mark


def row_of(record: Record, review: Review) -> RegisterRow:
    raised = (flag for flag in record.flags if flag.level != "note" and flag.id != "hold")
    header = record.header
    return RegisterRow(
        spec=str(record.path),
        number=header.number,
        title=header.title,
        revision=header.revision,
        result=record.status,
        status=review.status,
        stale=bool(review.stale),
        flags=", ".join(dict.fromkeys(flag.id + (" (accepted)" if flag.accepted else "") for flag in raised)),
        holds=len({flag.message for flag in record.flags if flag.id == "hold"}),
        fingerprint=record.fingerprint,
        client_number=header.client_number,
        discipline=header.discipline,
        date=header.date,
        purpose=header.issue_purpose,
        open_comments=sum(thread.is_open for thread in review.comments),
        errata=len(errata_of(record)),
        superseded_by=header.superseded_by,
        void=header.void,
        void_reason=header.void_reason,
        **_signers(review),
    )


def unwritten(row: RegisterRow, problem: str) -> RegisterRow:
    """The row of a calc that was worked, but whose files were not written: what it is, and no more."""
    kept = ("spec", "number", "client_number", "title", "discipline", "revision", "date", "purpose")
    marks = ("superseded_by", "void", "void_reason")
    return RegisterRow(**{name: getattr(row, name) for name in (*kept, *marks)}, problem=problem)


def _signers(review: Review) -> dict[str, Any]:
    cells = {}
    for role in ROLES:
        signed = [each for each in review.sign_offs if each.role == role]
        cells[f"{role}_by"] = "; ".join(each.name for each in signed)
        cells[f"{role}_on"] = max((each.date for each in signed), default="")
    return cells


def register_order(row: RegisterRow) -> tuple[bool, str]:
    """A key to sort by: CAL-9 comes before CAL-10, and calcs without a number come last."""
    return not row.number, re.sub(r"\d+", lambda digits: digits[0].zfill(20), f"{row.number} {row.spec}")
