"""What the register says of one calc."""

from dataclasses import dataclass

from calcreport.record.record import Record
from calcreport.record.review import Review


@dataclass(frozen=True)
class RegisterRow:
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
    )
