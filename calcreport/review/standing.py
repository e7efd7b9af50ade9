"""Which of a calc's sign-offs hold, and why the others do not."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace

from calcreport.calc.fingerprint import canonical
from calcreport.calc.holding import mismatch, why_stale
from calcreport.calc.open_flags import blocks_approval
from calcreport.calc.sign_off_file import Entry, Version, withdrawals_of, withdrawn_by
from calcreport.calc.worked import Calc
from calcreport.errors import listed
from calcreport.record.record import Record
from calcreport.record.review import (
    ROLES,
    Review,
    ReviewStatus,
    Role,
    SignOff,
    StaleSignOff,
    Withdrawal,
    same_person,
)
from calcreport.review import signatures
from calcreport.review.signatures import CannotCheckError, Signer
from calcreport.review.signers import Signers

_LOST_WITHDRAWAL = "It was made after a withdrawal, which has since been taken out of the sign-off file."


@dataclass(frozen=True)
class Held:
    sign_off: SignOff
    # The SHA-256 of its SSH key, if it has one.
    key: str = ""
    # Why the allowed signers do not vouch for its key.
    doubt: str = ""
    # Why its signature could not be checked.
    unchecked: CannotCheckError | None = None


@dataclass
class Standing:
    # In the order of signing. Several people may hold one role.
    holding: list[Held] = field(default_factory=list)
    stale: list[StaleSignOff] = field(default_factory=list)
    # Entries that were edited or forged, or that break a rule of signing.
    void: list[StaleSignOff] = field(default_factory=list)
    earlier: list[SignOff] = field(default_factory=list)
    withdrawals: list[Withdrawal] = field(default_factory=list)
    # Why some signature, of this revision or an earlier one, could not be checked.
    unchecked: CannotCheckError | None = None

    @property
    def status(self) -> ReviewStatus:
        return next((role for role in reversed(ROLES) if self.signed_as(role)), "draft")

    def signed_as(self, role: Role) -> list[Held]:
        return [held for held in self.holding if held.sign_off.role == role]

    def hold(self, new: Held) -> None:
        """Of one person's entries in a role, the one with a key counts, and then the latest."""
        entry = new.sign_off
        for held in self.signed_as(entry.role):
            if same_person(entry.name, held.sign_off.name):
                if (entry.keyed, entry.date) >= (held.sign_off.keyed, held.sign_off.date):
                    self.holding[self.holding.index(held)] = new
                return
        self.holding.append(new)

    def review(self) -> Review:
        return Review(
            status=self.status,
            sign_offs=tuple(held.sign_off for role in ROLES for held in self.signed_as(role)),
            stale=(*self.stale, *self.void),
            earlier=tuple(self.earlier),
            withdrawals=tuple(self.withdrawals),
        )


def standing(calc: Calc, versions: Sequence[Version], signers: Signers | None) -> Standing:
    """The last content signed is stale until the present one is signed in its turn; then it is history."""
    record, found = calc.record, Standing()
    signed = [version for version in versions if version.sign_offs]
    current = [version for version in signed if version.fingerprint == record.fingerprint]
    ended: dict[Entry, list[Held]] = {}
    for version in signed:
        differing = mismatch(version.values, calc) if version in current else ""
        for entry in version.sign_offs:
            superseded = version not in current and version.revision == record.header.revision
            withdrawals = withdrawn_by(entry, version, versions)
            held, fault = examine(version, entry, signers, superseded, version in current and not withdrawals)
            found.unchecked = found.unchecked or held.unchecked
            if fault:
                found.void.append(StaleSignOff(held.sign_off, fault))
            elif withdrawals:
                for withdrawal in _causes(withdrawals):
                    ended.setdefault(withdrawal, []).append(held)
            elif _follows_a_lost_withdrawal(entry, version, versions):
                found.void.append(StaleSignOff(held.sign_off, _LOST_WITHDRAWAL))
            elif differing:
                found.stale.append(StaleSignOff(held.sign_off, f"The results do not reproduce: {differing}."))
            elif version not in current and (current or version is not signed[-1]):
                found.earlier.append(held.sign_off)
            elif version not in current:
                found.stale.append(StaleSignOff(held.sign_off, why_stale(version.stamp, calc), is_sound=True))
            elif breach := objection(held, found, record):
                found.void.append(StaleSignOff(held.sign_off, breach))
            else:
                found.hold(held)
    if found.holding:
        # Results that moved have been signed for again.
        found.earlier += (each.sign_off for each in found.stale)
        found.stale.clear()
    for version in versions:
        for entry in version.withdrawals:
            _add_withdrawal(found, version, entry, ended.get(entry, []), signers)
    return found


def _causes(withdrawals: Sequence[Entry]) -> list[Entry]:
    """Of the withdrawals that touch a sign-off, those that were not made after it had already ended."""
    checksums = {each.checksum for each in withdrawals}
    return [each for each in withdrawals if checksums.isdisjoint(each.after)] or list(withdrawals)


def _follows_a_lost_withdrawal(entry: Entry, version: Version, versions: Sequence[Version]) -> bool:
    return not {each.checksum for _, each in withdrawals_of(version.fingerprint, versions)} >= {*entry.after}


def _add_withdrawal(
    found: Standing, version: Version, entry: Entry, ended: Sequence[Held], signers: Signers | None
) -> None:
    """A withdrawal counts whatever is wrong with it: it is safer to sign again than to trust the sign-off."""
    by, fault = examine(version, entry, signers, superseded=False, current=False)
    found.unchecked = found.unchecked or by.unchecked
    if fault:
        found.void.append(StaleSignOff(by.sign_off, f"Its withdrawal cannot be trusted. {fault}"))
        return
    doubt = ""
    if not all(may_withdraw(by, own) for own in ended if own.sign_off.role == entry.role):
        doubt = "The sign-off had a key, and this was not made with it, so nothing proves who withdrew it."
    sign_offs = sorted(dict.fromkeys(each.sign_off for each in ended), key=lambda s: ROLES.index(s.role))
    again = any(
        same_person(held.sign_off.name, entry.name) and held.sign_off.revision == version.revision
        for held in found.holding
        if held.sign_off.role == entry.role
    )
    found.withdrawals.append(Withdrawal(by.sign_off, entry.reason, tuple(sign_offs), doubt, again))


def may_withdraw(by: Held, own: Held) -> bool:
    """Whether a withdrawal proves as much of who made it as the sign-off does."""
    return not own.sign_off.keyed or by.sign_off.verified or (by.sign_off.keyed and by.key == own.key)


def examine(
    version: Version, entry: Entry, signers: Signers | None, superseded: bool, current: bool
) -> tuple[Held, str]:
    """The entry, and what is wrong with it in itself. One who has since left may have signed the past."""
    stated = entry.role, entry.name, entry.date, version.revision, bool(entry.signature)
    sign_off = SignOff(*stated, superseded=superseded, checklist=entry.checklist)
    if not version.is_intact(entry):
        return Held(sign_off), "The entry, or what it signs, was edited after it was made."
    if not sign_off.keyed:
        return Held(sign_off), ""
    statement = canonical.as_json(version.statement(entry))
    try:
        signer = signatures.signer_of(
            statement, entry.signature, entry.date, signers.lines if signers else None
        )
    except CannotCheckError as error:
        return Held(sign_off, unchecked=error), ""
    if signer is None:
        return Held(sign_off), "Its signature is forged or damaged: it was not made for this entry."
    if signers is None or signer.is_listed_as(entry.name):
        return Held(replace(sign_off, verified=signers is not None), signer.key), ""
    doubt = _why_not_vouched_for(signer, entry, "the" if signers.binding else "git's")
    return Held(sign_off, signer.key, doubt), doubt if current and signers.binding else ""


def _why_not_vouched_for(signer: Signer, entry: Entry, whose: str) -> str:
    if signer.refusing_lines:
        lines = listed(map(str, signer.refusing_lines))
        return (
            f"Its key is on line {lines} of {whose} allowed signers, which does not allow this signature. "
            "A name with a space needs double quotes, any namespaces= must include "
            f"{signatures.NAMESPACE}, and any dates must cover {entry.date}."
        )
    owner = f"is that of {listed(signer.principals)}" if signer.principals else "is not listed"
    return f"Its key {owner} in {whose} allowed signers, so it does not vouch for {entry.name}."


def objection(new: Held, found: Standing, record: Record) -> str:
    """Why this role may not be signed by this person now. Empty where it may."""
    role, name = new.sign_off.role, new.sign_off.name
    if missing := [before for before in ROLES[: ROLES.index(role)] if not found.signed_as(before)]:
        return f"It must be signed as {' and then as '.join(missing)} before it is {role}."
    if role != "approved":
        others = found.signed_as("prepared" if role == "checked" else "checked")
        names = [*(held.sign_off.name for held in others), *([record.header.by] if role == "checked" else [])]
        if any(same_person(name, each) for each in names):
            return f"{name} originated this calc, and so cannot be its checker."
        if new.key and any(new.key == held.key for held in others):
            return "The checker's key is the originator's, and the originator cannot be the checker."
    if role == "approved":
        open_flags = (flag for flag in record.flags if blocks_approval(flag, record.release))
        if ids := list(dict.fromkeys(flag.id for flag in open_flags)):
            return (
                f"It cannot be approved while a check fails, or a hold or a reading is open: {listed(ids)}."
            )
    return ""
