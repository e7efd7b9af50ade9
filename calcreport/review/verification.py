"""Whether a calc's sign-offs hold and its results reproduce."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from pathlib import Path

from calcreport.calc.errata import errata_of
from calcreport.calc.holding import mismatch, why_stale
from calcreport.calc.sign_off_file import read_versions
from calcreport.calc.worked import Calc
from calcreport.record.review import Role, SignOff
from calcreport.review.deliverable import Deliverable, open_deliverable
from calcreport.review.history import git
from calcreport.review.standing import Standing, as_signers, project_signers, standing
from calcreport.spec import ProjectFiles


@dataclass(frozen=True)
class Demands:
    roles: Collection[Role] = ()
    # Whether only a signature with a listed key counts.
    keys: bool = False
    allowed_signers: Path | None = None
    # Whether an erratum is a fault.
    current: bool = False


@dataclass(frozen=True)
class Verification:
    calc: Calc
    standing: Standing
    faults: tuple[str, ...]


def verify_spec(calc: Calc, demands: Demands) -> Verification:
    spec = calc.spec
    signers = _read_signers(demands.allowed_signers) if demands.allowed_signers else project_signers(spec)
    signers = _signers_of_git(spec.path) if signers is None else signers
    found = standing(calc, read_versions(spec.path, spec.files.fresh()), signers)
    return Verification(calc, found, tuple(_faults(calc, found, demands)))


def verify_pdf(path: Path, demands: Demands) -> Verification:
    """A PDF cannot vouch for its own keys, so the allowed signers must come from elsewhere."""
    opened = open_deliverable(path)
    signers = _read_signers(demands.allowed_signers) if demands.allowed_signers else _signers_of_git(path)
    found = standing(opened.calc, opened.versions, signers)
    return Verification(
        opened.calc, found, (*_untruths(opened, found), *_faults(opened.calc, found, demands))
    )


def _read_signers(path: Path) -> bytes:
    return as_signers(ProjectFiles(path.absolute().parent, [path]).read(path), str(path))


def _signers_of_git(path: Path) -> bytes | None:
    folder = path.absolute().parent
    named = git(folder, "config", "--path", "gpg.ssh.allowedSignersFile")
    if not named:
        return None
    top = git(folder, "rev-parse", "--show-toplevel")
    return _read_signers(Path(top.decode().strip() if top else folder, named.decode().strip()))


def _untruths(opened: Deliverable, found: Standing) -> Iterator[str]:
    record = opened.calc.record
    if {opened.fingerprint, opened.stamp.fingerprint} != {record.fingerprint}:
        cause = why_stale(opened.stamp, opened.calc).replace("signed", "built")
        yield f"What this PDF carries does not give its fingerprint. {cause}"
    elif differing := mismatch(opened.stamp.values, opened.calc):
        yield f"The PDF's results do not reproduce: {differing}."
    elif record.fingerprint[:12] not in opened.text:
        yield "The first page does not show the fingerprint of the calc that this PDF carries."
    elif opened.status != found.status and not found.void:
        yield f"The PDF was built as {opened.status or 'unknown'}, but its sign-offs make it {found.status}."


def _faults(calc: Calc, found: Standing, demands: Demands) -> Iterator[str]:
    if demands.current and errata_of(calc.record):
        yield "A correction touches it. Review the erratum, and revise the calc."
    for word, lapsed in (("is stale", found.stale), ("is void", found.void)):
        yield from (f"{_who(each.sign_off)} {word}. {each.reason}" for each in lapsed)
    yield from (f"It is not signed as {role}." for role in demands.roles if role not in found.holding)
    for held in found.holding.values():
        if demands.keys and not held.sign_off.verified:
            yield f"{_who(held.sign_off)} has no signature that the allowed signers vouch for."


def _who(sign_off: SignOff) -> str:
    revision = f" of rev {sign_off.revision}" if sign_off.revision else ""
    return f"The sign-off{revision} as {sign_off.role} by {sign_off.name}"
