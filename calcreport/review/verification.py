"""Whether a calc's sign-offs hold and its results reproduce."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from calcreport.calc.errata import ERRATUM, errata_of
from calcreport.calc.holding import mismatch, why_stale
from calcreport.calc.sign_off_file import Version, any_keyed, has_conflict, read_versions
from calcreport.calc.worked import Calc
from calcreport.engine.checking.checks import status_of
from calcreport.errors import CalcError, InputError, Location, refusal
from calcreport.record.review import Role, SignOff
from calcreport.render.pdf.files import Pdf, read_pdf
from calcreport.render.view.comments import how_many_open, meaning_for
from calcreport.review import pages
from calcreport.review.deliverable import Deliverable, deliverable_in
from calcreport.review.rules import cautions
from calcreport.review.signers import GIT_SETTING, Signers, project_signers, signers_in, signers_of_git
from calcreport.review.standing import Standing, standing
from calcreport.review.threads import read_threads

_RANK = {"pass": 0, "warn": 1, "fail": 2}


@dataclass(frozen=True)
class Demands:
    roles: Collection[Role] = ()
    # Whether only a signature with a listed key counts.
    keys: bool = False
    allowed_signers: Path | None = None
    # Whether an erratum is a fault, and so is being superseded or void.
    current: bool = False

    @property
    def of_each_calc(self) -> bool:
        """Whether anything is asked that a calc must be there to meet."""
        return bool(self.roles or self.keys or self.current)


@dataclass(frozen=True)
class Verification:
    calc: Calc
    standing: Standing
    faults: tuple[str, ...]
    # What else the reader should know, and above all what was not checked.
    notes: tuple[str, ...] = ()


def verify_spec(calc: Calc, demands: Demands) -> Verification:
    spec, files = calc.spec, calc.spec.files.fresh()
    found = _verify(calc, read_versions(spec.path, files), demands, spec.path, lambda: project_signers(spec))
    found = replace(found, notes=(*found.notes, *cautions(calc, found.standing)))
    found = _with_open_comments(found, sum(thread.is_open for thread in read_threads(spec.path, files)))
    if has_conflict(spec.path, files):
        note = (
            "Its sign-off file holds a merge conflict, and both sides were read. To join them, run: "
            f'calcreport sign "{spec.path}" --repair'
        )
        return replace(found, notes=(*found.notes, note))
    return found


def verify_pdf(source: Path | Pdf, demands: Demands) -> Verification:
    pdf = read_pdf(source) if isinstance(source, Path) else source
    opened = deliverable_in(pdf)
    found = _verify_carried(opened, demands, pdf.path)
    if opened.pages:
        check = pages.by_digest(pdf.pages, opened.pages, opened.fingerprint)
    else:
        status = opened.status or found.standing.status
        check = pages.by_title_block(pdf.pages, opened.fingerprint, status, opened.has_templates)
    return replace(found, faults=(*check.faults, *found.faults), notes=(*found.notes, *check.notes))


def verify_bound(
    part: Pdf, digests: Sequence[str], present: Collection[str], demands: Demands
) -> Verification:
    """One calc of a package, whose pages had `digests` when it was built, and have `present` now."""
    opened = deliverable_in(part)
    found = _verify_carried(opened, demands, part.path)
    if not opened.pages or " ".join(opened.pages) not in " ".join(digests):
        return replace(found, faults=("The package's sheets are not those of this calc.", *found.faults))
    return replace(found, faults=(*pages.lost(opened.pages, present), *found.faults))


def _verify_carried(opened: Deliverable, demands: Demands, path: Path) -> Verification:
    # A PDF cannot vouch for its own keys, so the allowed signers must come from elsewhere.
    found = _verify(opened.calc, opened.versions, demands, path, lambda: None)
    found = _with_open_comments(found, opened.open_comments, "When this PDF was built: ")
    return replace(found, faults=(*_untruths(opened, found.standing), *found.faults))


def _with_open_comments(found: Verification, count: int, lead: str = "") -> Verification:
    """An open comment is no fault, since a sign-off is of the content, and a comment changes none."""
    note = f"{lead}{how_many_open(count)} {meaning_for(found.standing.status, count)}"
    return replace(found, notes=(*found.notes, note)) if count else found


def _verify(
    calc: Calc,
    versions: Sequence[Version],
    demands: Demands,
    path: Path,
    of_project: Callable[[], Signers | None],
) -> Verification:
    signers = signers_in(demands.allowed_signers) if demands.allowed_signers else None
    notes = []
    if signers is None and any_keyed(versions) and (signers := of_project()) is None:
        try:
            signers = signers_of_git(path)
        except CalcError as error:
            cause = f"git's {GIT_SETTING} cannot be used. {error.problems[0].cause}"
            if demands.keys:
                raise refusal(cause, "Mend that, or give --allowed-signers.", Location(str(path))) from None
            notes.append(cause)
    found = standing(calc, versions, signers)
    if found.unchecked:
        problem = found.unchecked.problems[0]
        if demands.keys or (signers and signers.binding):
            cause = f"Its keys cannot be checked. {problem.cause}"
            raise InputError(replace(problem, cause=cause, where=Location(str(path))))
        notes.append(f"Not checked: its signatures. {problem.cause} {problem.mend}")
    notes += (each.in_words for each in found.withdrawals)
    if found.holding:
        notes += _worsened(calc, versions)
    return Verification(calc, found, tuple(_faults(calc, found, demands)), tuple(notes))


def _worsened(calc: Calc, versions: Sequence[Version]) -> Iterator[str]:
    """An upstream calc's flags are no part of the fingerprint, so they can come after a sign-off."""
    record = calc.record
    signed = next(each.status for each in reversed(versions) if each.fingerprint == record.fingerprint)
    now = status_of(flag.level for flag in record.flags if flag.id != ERRATUM)
    if calc.upstream and _RANK[now] > _RANK.get(signed, 0):
        yield (
            f"Its result was {signed.upper()} when it was first signed, and is {now.upper()} now. Its own "
            "content is the same: review the calcs that it draws on."
        )


def _untruths(opened: Deliverable, found: Standing) -> Iterator[str]:
    record = opened.calc.record
    if {opened.fingerprint, opened.stamp.fingerprint} != {record.fingerprint}:
        cause = why_stale(opened.stamp, opened.calc).replace("signed", "built")
        yield f"What this PDF carries does not give its fingerprint. {cause}"
    elif differing := mismatch(opened.stamp.values, opened.calc):
        yield f"The PDF's results do not reproduce: {differing}."
    elif opened.status and opened.status != found.status and not found.void:
        yield f"The PDF was built as {opened.status}, but its sign-offs make it {found.status}."


def _faults(calc: Calc, found: Standing, demands: Demands) -> Iterator[str]:
    if demands.current and (mark := calc.record.header.mark):
        yield f"It is {mark.lower()}, and so is not current."
    if demands.current and errata_of(calc.record):
        yield "A correction touches it. Review the erratum, and revise the calc."
    for word, lapsed in (("is stale", found.stale), ("is void", found.void)):
        yield from (f"{_who(each.sign_off)} {word}. {each.reason}" for each in lapsed)
    yield from (f"It is not signed as {role}." for role in demands.roles if not found.signed_as(role))
    for held in found.holding:
        if demands.keys and not held.sign_off.verified:
            yield f"{_who(held.sign_off)} has no signature that the allowed signers vouch for."


def _who(sign_off: SignOff) -> str:
    revision = f" of rev {sign_off.revision}" if sign_off.revision else ""
    return f"The sign-off{revision} as {sign_off.role} by {sign_off.name}"
