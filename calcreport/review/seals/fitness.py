"""Whether a PDF is fit to be sealed."""

from collections.abc import Iterator

from calcreport.calc.errata import errata_of
from calcreport.errors import CalcError
from calcreport.render.pdf.files import Pdf
from calcreport.review import pages
from calcreport.review.deliverable import missing_from, package_in
from calcreport.review.manifest import PACKAGE_MANIFEST
from calcreport.review.seals.judging import is_register, judge_seals
from calcreport.review.verification import Demands, Verification, verify_bound, verify_pdf


def objections(pdf: Pdf) -> tuple[list[str], list[str]]:
    """Why it does not verify; and what else its sealer should know, such as that it is a draft."""
    faults, cautions = list(judge_seals(pdf).faults), list[str]()
    try:
        if PACKAGE_MANIFEST in pdf.files:
            digests, parts = package_in(pdf)
            check, present = pages.by_digest(pdf.pages, digests), {page.digest for page in pdf.pages}
            faults += check.faults
            cautions += filter(None, (missing_from(pdf), *_unchecked(check.notes)))
            for part in parts:
                found = verify_bound(part, digests, present, Demands())
                header = found.calc.record.header
                faults += (f"{header.number or header.title}: {fault}" for fault in found.faults)
                cautions += (f"{header.number or header.title}: {each}" for each in _cautions(found))
        elif not is_register(pdf):
            found = verify_pdf(pdf, Demands())
            faults += found.faults
            cautions += _cautions(found)
    except CalcError as error:
        faults += (problem.cause for problem in error.problems)
    return faults, cautions


def _cautions(found: Verification) -> Iterator[str]:
    record, status = found.calc.record, found.standing.status
    if status in ("draft", "prepared"):
        yield "It is a DRAFT, which nobody has checked."
    elif status == "checked":
        yield "It is checked, but not approved."
    if record.header.mark:
        yield f"It is marked {record.header.mark}."
    if any(flag.level == "fail" and not flag.accepted for flag in record.flags):
        yield "It has a failure that is not accepted."
    yield from (f"Erratum: {flag.message}" for flag in errata_of(record))
    yield from _unchecked(found.notes)


def _unchecked(notes: tuple[str, ...]) -> Iterator[str]:
    return (note for note in notes if note.startswith(("Not checked", "Not part of")))
