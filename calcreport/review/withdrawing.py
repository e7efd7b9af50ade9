"""Withdrawing a sign-off."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcreport.calc.fingerprint import canonical
from calcreport.calc.sign_off_file import Entry, Version, live_entries, read_versions, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.errors import InputError, Location, listed, printable, refusal
from calcreport.record.review import Role, Withdrawal, same_person
from calcreport.review.signers import checked_name, project_signers
from calcreport.review.signing import known_withdrawals, sealed, write_versions
from calcreport.review.standing import examine, may_withdraw, standing
from calcreport.storage import locked

_LONGEST_REASON = 1000


def withdraw(
    calc: Calc, role: Role, name: str, reason: str, date: str, key: Path | None = None
) -> Withdrawal:
    """Withdraws this person's sign-off and those that rest on it. Returns what was withdrawn.

    The sign-off may be stale, since it would hold again if the edit were undone.
    """
    name, reason = checked_name(name), canonical.one_line(reason)
    if not any(map(str.isalnum, reason)) or len(reason) > _LONGEST_REASON or printable(reason) != reason:
        mend = f'Write --text "Why you withdraw", in at most {_LONGEST_REASON:,} letters.'
        raise refusal("A withdrawal needs its reason.", mend)
    path, where = sign_off_path(calc.spec.path), Location(str(calc.spec.path))
    versions = read_versions(calc.spec.path, calc.spec.files.fresh())
    own = _own_entries(calc, versions, role, name)
    version, first = own[0]
    # Under the name as it was signed, which is the one that the allowed signers list.
    entry = Entry(role, first.name, date, reason=reason, after=known_withdrawals(version, versions))
    entry, signers = sealed(entry, version, key), project_signers(calc.spec)
    by, _ = examine(version, entry, signers, superseded=False, current=False)
    if by.unchecked:
        raise by.unchecked
    if not all(may_withdraw(by, examine(*each, signers, superseded=False, current=False)[0]) for each in own):
        given = "this is another" if key else "you gave none"
        cause = f"Not withdrawn. {first.name} signed with a key, and {given}."
        mend = (
            "Give that key with --key. If it is lost, give a new one that the allowed signers list for you."
        )
        raise refusal(cause, mend, where)
    with locked(path):
        if read_versions(calc.spec.path, calc.spec.files.fresh()) != versions:
            raise refusal("Not withdrawn. Someone has just changed the sign-offs.", "Try again.", where)
        added = replace(version, withdrawals=(*version.withdrawals, entry))
        written = [added if each is version else each for each in versions]
        write_versions(path, written)
    made = (each for each in reversed(standing(calc, written, signers).withdrawals))
    return next(each for each in made if (each.by, each.reason) == (by.sign_off, reason))


def _own_entries(
    calc: Calc, versions: Sequence[Version], role: Role, name: str
) -> list[tuple[Version, Entry]]:
    """This person's entries in the role: for the present content, or else for the last that was signed."""
    signed = [each.fingerprint for each in versions if each.sign_offs]
    fingerprint = calc.record.fingerprint if calc.record.fingerprint in signed or not signed else signed[-1]
    content = [each for each in versions if each.fingerprint == fingerprint]
    live = [(version, entry) for version in content for entry in live_entries(version, versions)]
    if own := [each for each in live if each[1].role == role and same_person(name, each[1].name)]:
        return own
    was_signed = any(
        entry.role == role and same_person(name, entry.name) and version.is_intact(entry)
        for version in content
        for entry in version.sign_offs
    )
    raise _nothing_to_withdraw(calc, role, name, [entry for _, entry in live], was_signed)


def _nothing_to_withdraw(
    calc: Calc, role: Role, name: str, live: list[Entry], was_signed: bool
) -> InputError:
    where = Location(str(calc.spec.path))
    if was_signed:
        return refusal(f"The sign-off as {role} by {name} has already been withdrawn.", "", where)
    signed = listed(dict.fromkeys(f"as {entry.role} by {entry.name}" for entry in live))
    mend = f"It is signed {signed}. Each can withdraw only their own." if live else ""
    return refusal(f"Not withdrawn. {name} has not signed this calc as {role}.", mend, where)
