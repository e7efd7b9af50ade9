"""Adding a sign-off."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from calcreport.calc import results
from calcreport.calc.errata import errata_of
from calcreport.calc.fingerprint import canonical
from calcreport.calc.holding import mismatch
from calcreport.calc.sign_off_file import (
    Entry,
    Version,
    dump_versions,
    has_conflict,
    parse_versions,
    read_versions,
    sign_off_path,
    withdrawals_of,
    withdrawn_by,
)
from calcreport.calc.worked import Calc
from calcreport.errors import Location, refusal
from calcreport.record.review import Role, same_person
from calcreport.render.view.wording import amount
from calcreport.review import signatures
from calcreport.review.comments import refuse_while_open
from calcreport.review.not_for_use import refuse_if_not_for_use
from calcreport.review.rules import answered, refuse_by_rules
from calcreport.review.signers import checked_name, project_signers
from calcreport.review.standing import examine, objection, standing
from calcreport.review.stray_comments import refuse_if_left_behind
from calcreport.spec import ProjectFiles
from calcreport.storage import locked, write_atomically


def sign(
    calc: Calc, role: Role, name: str, date: str, key: Path | None = None, answers: Sequence[str] = ()
) -> tuple[Version, ...]:
    """Records the sign-off, and returns all that the file then holds.

    `answers` has one answer for each of `rules.questions_for(calc, role)`.
    """
    name, path = checked_name(name), sign_off_path(calc.spec.path)
    refuse_if_barred(calc, role, name, date)
    versions, place = _versions(calc)
    after = known_withdrawals(versions[place], versions)
    entry = Entry(role, name, date, after=after, checklist=answered(calc, role, answers))
    entry = sealed(entry, versions[place], key)
    with locked(path):
        versions, place = _versions(calc)
        if known_withdrawals(versions[place], versions) != after:
            cause = "Not signed. Someone has just withdrawn a sign-off."
            raise refusal(cause, "Run verify to see why, and then sign again.", Location(str(calc.spec.path)))
        _admit(calc, versions, place, entry)
        versions[place] = _with_entry(versions[place], entry, versions, path)
        write_versions(path, versions)
    return tuple(versions)


def refuse_if_barred(calc: Calc, role: Role, name: str, date: str) -> None:
    """Raises what `sign` would, whatever the key and the answers, so that neither is asked for in vain."""
    versions, place = _versions(calc)
    _admit(calc, versions, place, sealed(Entry(role, checked_name(name), date), versions[place], None))


def known_withdrawals(version: Version, versions: Sequence[Version]) -> tuple[str, ...]:
    """What a new entry of this version has as its `after`."""
    return tuple(sorted({entry.checksum for _, entry in withdrawals_of(version.fingerprint, versions)}))


def write_versions(path: Path, versions: Sequence[Version]) -> None:
    content = dump_versions(versions)
    if parse_versions(content, str(path)) != tuple(versions):
        mend = "Take unusual characters out of what you typed, the revision and the names of the cases."
        raise refusal("This entry would not read back as it was written.", mend, Location(str(path)))
    write_atomically(path, content)


def _with_entry(version: Version, entry: Entry, versions: Sequence[Version], path: Path) -> Version:
    """To sign again renews one's entry, but never trades a keyed one for one without, or a withdrawn one."""
    own = (each for each in version.sign_offs if (each.role, each.name) == (entry.role, entry.name))
    before = next((e for e in own if not (version.is_intact(e) and withdrawn_by(e, version, versions))), None)
    if before is None:
        return replace(version, sign_offs=(*version.sign_offs, entry))
    if entry.signature or not before.signature:
        return replace(
            version, sign_offs=tuple(entry if each is before else each for each in version.sign_offs)
        )
    if entry.checklist and entry.checklist != before.checklist:
        cause = f"Not signed. {entry.name} has signed with a key, so new answers need that key too."
        raise refusal(cause, "Give it with --key.", Location(str(path)))
    return version


def repair(spec_path: Path, files: ProjectFiles) -> bool:
    """Writes both sides of a merge conflict as one sign-off file. Returns whether there was a conflict."""
    path = sign_off_path(spec_path)
    if not has_conflict(spec_path, files.fresh()):
        return False
    with locked(path):
        write_atomically(path, dump_versions(read_versions(spec_path, files.fresh())))
    return True


def _versions(calc: Calc) -> tuple[list[Version], int]:
    """Those on file, and the place of the present one, which is added where it is new."""
    record = calc.record
    versions = list(read_versions(calc.spec.path, calc.spec.files.fresh()))
    for place, version in enumerate(versions):
        if version.fingerprint == record.fingerprint and not mismatch(version.values, calc):
            return versions, place
    present = Version(
        revision=canonical.one_line(record.header.revision),
        fingerprint=record.fingerprint,
        parts=dict(calc.parts),
        program=f"calcreport {calc.basis.release}",
        methods={method.name: str(method.version) for method in record.methods},
        status=record.status,
        results={name: canonical.one_line(amount(record.values[name])) for name in record.find},
        values=results.stored_values(record),
        scheme=calc.basis.scheme,
        fluid=calc.spec.fluid_data.stored(),
    )
    return [*versions, present], len(versions)


def sealed(entry: Entry, version: Version, key: Path | None) -> Entry:
    """The entry with its checksum, and with a signature if there is a key."""
    signature = signatures.sign(canonical.as_json(version.statement(entry)), key) if key else ""
    return replace(entry, checksum=version.checksum(entry, bool(key)), signature=signature)


def _admit(calc: Calc, versions: list[Version], place: int, entry: Entry) -> None:
    where, signers = Location(str(calc.spec.path)), project_signers(calc.spec)
    held, fault = examine(versions[place], entry, signers, superseded=False, current=True)
    if held.unchecked:
        raise held.unchecked
    if fault:
        mend = f"To list your key, run: {signatures.listing_command(entry.name)}"
        raise refusal(f"Not signed. {fault}", mend, where)
    refuse_if_not_for_use(calc, entry.role)
    if entry.role == "approved" and (errata := [f for f in errata_of(calc.record) if not f.accepted]):
        mend = (
            "To take the correction, add a revision to the calc that is held, or take the pin off the method."
        )
        told = " ".join(flag.message for flag in errata)
        raise refusal(f"Not signed. It cannot be approved with an erratum. {told}", mend, where)
    now = standing(calc, versions, signers)
    # Checkers may be several. A second originator or approver comes only from a merge.
    names = [each.sign_off.name for each in now.signed_as(entry.role) if entry.role != "checked"]
    if names and not any(same_person(entry.name, name) for name in names):
        raise refusal(f"Not signed. This content is already signed as {entry.role} by {names[0]}.", "", where)
    if breach := objection(held, now, calc.record):
        mend = ""
        if "cannot be approved" in breach:
            mend = "Settle each, or state why it is acceptable under `accept:` in the spec, and sign afresh."
        elif lapsed := [*now.stale, *now.void]:
            mend = f"The sign-off by {lapsed[0].sign_off.name} no longer holds. {lapsed[0].reason}"
        elif withdrawals := [
            each for each in now.withdrawals if each.by.revision == versions[place].revision
        ]:
            mend = withdrawals[-1].in_words if "must be signed" in breach else ""
        raise refusal(f"Not signed. {breach}", mend, where)
    refuse_by_rules(calc, held, now)
    refuse_while_open(calc, entry.role)
    refuse_if_left_behind(calc, entry.role, versions)
