"""Which of a calc's sign-offs hold, and why the others do not."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from calcreport.calc.fingerprint import canonical
from calcreport.calc.holding import mismatch, why_stale
from calcreport.calc.sign_off_file import Entry, Version
from calcreport.calc.worked import Calc
from calcreport.errors import listed
from calcreport.record.record import Record
from calcreport.record.review import ROLES, Review, ReviewStatus, Role, SignOff, StaleSignOff
from calcreport.review import signatures
from calcreport.review.signatures import same_person
from calcreport.spec import Spec, decode
from calcreport.spec.files import real_path

ALLOWED_SIGNERS = "allowed_signers"


@dataclass(frozen=True)
class Held:
    sign_off: SignOff
    # The SHA-256 of its SSH key, if it has one.
    key: str = ""


@dataclass
class Standing:
    holding: dict[Role, Held] = field(default_factory=dict)
    stale: list[StaleSignOff] = field(default_factory=list)
    # Entries that were edited or forged, or that break a rule of signing.
    void: list[StaleSignOff] = field(default_factory=list)
    earlier: list[SignOff] = field(default_factory=list)

    @property
    def status(self) -> ReviewStatus:
        return next((role for role in reversed(ROLES) if role in self.holding), "draft")

    def review(self) -> Review:
        return Review(
            status=self.status,
            sign_offs=tuple(held.sign_off for held in self.holding.values()),
            stale=(*self.stale, *self.void),
            earlier=tuple(self.earlier),
        )


def project_signers(spec: Spec) -> bytes | None:
    """The file that the project file names, or else one called allowed_signers, at or above the spec."""
    files = spec.files.fresh()
    folder = real_path(spec.path.parent)
    candidates = [up / ALLOWED_SIGNERS for up in (folder, *folder.parents) if up.is_relative_to(files.root)]
    files.consulted.update(candidates)
    named = spec.allowed_signers
    path = files.resolve(named) if named else next(filter(lambda each: each.is_file(), candidates), None)
    content = files.read(path, named.where if named else None) if path else None
    spec.files.consulted |= files.consulted
    return None if content is None else as_signers(content, str(path))


def as_signers(content: bytes, name: str) -> bytes:
    """PowerShell writes UTF-16, which ssh-keygen cannot read."""
    return decode(content, name).replace("\r\n", "\n").encode()


def standing(calc: Calc, versions: Sequence[Version], allowed_signers: bytes | None) -> Standing:
    """The last content signed is stale until the present one is signed in its turn; then it is history."""
    record, found = calc.record, Standing()
    signed = [version for version in versions if version.sign_offs]
    current = [version for version in signed if version.fingerprint == record.fingerprint]
    for version in signed:
        differing = mismatch(version.values, calc) if version in current else ""
        for entry in version.sign_offs:
            superseded = version not in current and version.revision == record.header.revision
            held, fault = examine(version, entry, allowed_signers, superseded, version in current)
            if fault:
                found.void.append(StaleSignOff(held.sign_off, fault))
            elif differing:
                found.stale.append(StaleSignOff(held.sign_off, f"The results do not reproduce: {differing}."))
            elif version not in current and (current or version is not signed[-1]):
                found.earlier.append(held.sign_off)
            elif version not in current:
                found.stale.append(StaleSignOff(held.sign_off, why_stale(version.stamp, calc)))
            elif breach := objection(held, found.holding, record):
                found.void.append(StaleSignOff(held.sign_off, breach))
            else:
                found.holding[entry.role] = held
    if found.holding:
        # Results that moved have been signed for again.
        found.earlier += (each.sign_off for each in found.stale)
        found.stale.clear()
    return found


def examine(
    version: Version, entry: Entry, allowed_signers: bytes | None, superseded: bool, current: bool
) -> tuple[Held, str]:
    """The entry, and what is wrong with it in itself. One who has since left may have signed the past."""
    keyed, signer, fault = bool(entry.signature), None, ""
    if entry.checksum != version.checksum(entry, keyed):
        fault = "The entry, or what it signs, was edited after it was made."
    elif keyed and signatures.can_verify():
        statement = canonical.as_json(version.statement(entry))
        signer = signatures.signer_of(statement, entry.signature, entry.date, allowed_signers)
        if signer is None:
            fault = "Its signature is forged or damaged: it was not made for this entry."
        elif allowed_signers is not None and current and not signer.is_listed_as(entry.name):
            owner = f"is that of {listed(signer.principals)}" if signer.principals else "is not listed"
            fault = f"Its key {owner} in the allowed signers, so it does not vouch for {entry.name}."
    verified = bool(signer and signer.is_listed_as(entry.name))
    sign_off = SignOff(entry.role, entry.name, entry.date, version.revision, keyed, verified, superseded)
    return Held(sign_off, signer.key if signer else ""), fault


def objection(new: Held, holding: Mapping[Role, Held], record: Record) -> str:
    """Why this role may not be signed by this person now. Empty where it may."""
    role, name = new.sign_off.role, new.sign_off.name
    if missing := [before for before in ROLES[: ROLES.index(role)] if before not in holding]:
        return f"It must be signed as {' and then as '.join(missing)} before it is {role}."
    if role in holding and not same_person(name, holding[role].sign_off.name):
        return f"This content is already signed as {role} by {holding[role].sign_off.name}."
    if role == "checked":
        originator = holding["prepared"]
        if any(same_person(name, each) for each in (originator.sign_off.name, record.header.by)):
            return f"{name} originated this calc, and so cannot be its checker."
        if new.key and new.key == originator.key:
            return "The checker's key is the originator's, and the originator cannot be the checker."
    if role == "approved":
        open_flags = (f for f in record.flags if (f.level == "fail" or f.id == "hold") and not f.accepted)
        if ids := list(dict.fromkeys(flag.id for flag in open_flags)):
            return f"It cannot be approved while a check fails or a hold is open: {listed(ids)}."
    return ""
