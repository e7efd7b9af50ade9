"""calcreport verify"""

import argparse
import sys
import textwrap
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from functools import partial
from pathlib import Path

from calcreport.calc.errata import ERRATUM, errata_of
from calcreport.calc.evaluation import Evaluator
from calcreport.calc.open_flags import without_repeats
from calcreport.cli.common import add_allow, spec_paths, terminal_width
from calcreport.errors import CalcError, Location, listed, printable, refusal
from calcreport.record.record import Record
from calcreport.record.review import ROLES
from calcreport.render.pdf.files import Pdf, read_pdf
from calcreport.render.terminal import verdict
from calcreport.render.view.wording import amount, counted
from calcreport.review import pages
from calcreport.review.deliverable import missing_from, package_in
from calcreport.review.manifest import MANIFEST, PACKAGE_MANIFEST
from calcreport.review.seals.judging import SealCheck, is_register, is_sealed, judge_seals
from calcreport.review.standing import Held
from calcreport.review.verification import Demands, Verification, verify_bound, verify_pdf, verify_spec
from calcreport.spec import read_spec

_OF_A_PDF = (
    "This checks the calc that the PDF carries, its sign-offs, and its pages as far as is said above. "
    "It does not prove that the pages show that calc: no sign-off covers them, and a forger could change a "
    "page and its digest together. Read the results above against the pages."
)
_OF_A_SEALED_PDF = (
    "The seal proves that the pages are those that its holder sealed. That they show the calc that the PDF "
    "carries rests on that person's word."
)
_MOST_FLAGS = 5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("specs", nargs="+", metavar="SPEC|PDF", help="a spec, a folder of specs, or a PDF")
    parser.add_argument(
        "--require",
        action="append",
        default=[],
        type=str.lower,
        choices=ROLES,
        help="this role must be signed",
    )
    parser.add_argument("--require-key", action="store_true", help="every sign-off must have a listed key")
    parser.add_argument(
        "--require-current",
        action="store_true",
        help="fail a calc that is superseded or void, or has an erratum",
    )
    parser.add_argument("--allowed-signers", type=Path, metavar="FILE", help="whose keys to trust")
    parser.add_argument("--require-seal", action="store_true", help="a PDF must have a seal that you trust")
    parser.add_argument(
        "--trusted-certificates",
        action="append",
        default=[],
        type=Path,
        metavar="FILE|FOLDER",
        help="whose seals to trust (default: the folder trusted-certificates among your settings)",
    )
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    demands = Demands(
        arguments.require, arguments.require_key, arguments.allowed_signers, arguments.require_current
    )
    report, evaluator = _Report(), Evaluator()

    def of_spec(path: Path) -> Verification:
        if path.suffix.lower() == ".docx":
            cause = "A Word file is an editable copy, and cannot be verified."
            raise refusal(cause, "Verify the PDF or the spec of this calc.", Location(str(path)))
        if arguments.require_seal:
            cause = "Only a PDF has a seal, which --require-seal asks for."
            raise refusal(cause, "Verify the PDF of this calc.", Location(str(path)))
        return verify_spec(evaluator.evaluate(read_spec(path, allow=arguments.allow)), demands)

    for path in spec_paths(arguments.specs, arguments.allow):
        if path.suffix.lower() != ".pdf":
            report.calc(path, partial(of_spec, path))
            continue
        try:
            pdf = read_pdf(path)
            seals = judge_seals(pdf, arguments.trusted_certificates, arguments.require_seal)
            if PACKAGE_MANIFEST in pdf.files:
                _verify_package(pdf, demands, seals, report)
            elif is_register(pdf) or (is_sealed(pdf) and MANIFEST not in pdf.files):
                _verify_seals_alone(pdf, demands, seals, report)
            else:
                report.calc(path, partial(_verify_sheet, pdf, demands, seals), True, _closing(seals))
        except CalcError as error:
            report.error(path, error)
    report.close()
    return report.status


class _Report:
    """Prints each outcome, and keeps the exit status."""

    def __init__(self) -> None:
        self.status = self.verified = self.packages = 0
        self.unverified: list[str] = []
        # A line for each calc that verifies, but has a failure that is not accepted.
        self.failing: list[str] = []
        # A line for each calc that has an erratum.
        self.touched: list[str] = []
        # A line for each calc that is superseded or void.
        self.marked: list[str] = []

    def calc(
        self,
        path: Path,
        verify: Callable[[], Verification],
        is_pdf: bool = False,
        closing: Iterable[str] = (),
    ) -> bool:
        """Returns whether it verified."""
        try:
            found = verify()
        except CalcError as error:
            self.error(path, error)
            return False
        self.outcome(path, not found.faults, _status(found), [*_details(found, is_pdf), *closing])
        flags = found.calc.record.flags
        if not found.faults and any(flag.level == "fail" and not flag.accepted for flag in flags):
            self.failing.append(f"  {path}: {_cited(found)}")
        if found.calc.record.header.mark:
            self.marked.append(f"  {path}: {_cited(found)}")
        if errata_of(found.calc.record):
            self.touched.append(f"  {path}: {_cited(found)}")
        return not found.faults

    def outcome(self, path: Path, verified: bool, what: str, lines: Iterable[str]) -> None:
        print(printable(f"{path}: {f'verified, {what}' if verified else 'NOT VERIFIED'}"))
        wrapper = textwrap.TextWrapper(
            terminal_width(), "  ", "    ", break_long_words=False, break_on_hyphens=False
        )
        for line in lines:
            print(printable(wrapper.fill(line)))
        if verified:
            self.verified += 1
        else:
            self.unverified.append(f"  {path}")
            self.status = max(self.status, 1)

    def error(self, path: Path, error: CalcError) -> None:
        sys.stdout.flush()
        print(error, file=sys.stderr)
        self.unverified.append(f"  {path}, which could not be checked")
        self.status = 2

    def close(self) -> None:
        """Sums up several outcomes, since the first may have scrolled away."""
        total = self.verified + len(self.unverified)
        if total < 2:
            return
        counting = f", counting {counted(self.packages, 'package')} beside the calcs" if self.packages else ""
        print(f"\n{self.verified} of {total} verified{counting}.")
        for heading, lines in (
            ("Not verified:", self.unverified),
            ("Verified, but with a failure:", self.failing),
            ("Not for use:", self.marked),
            (f"A correction touches {counted(len(self.touched), 'calc')}:", self.touched),
        ):
            if lines:
                print(printable("\n".join(["", heading, *lines])))


def _verify_sheet(pdf: Pdf, demands: Demands, seals: SealCheck) -> Verification:
    found = verify_pdf(pdf, demands)
    return replace(found, faults=(*seals.faults, *found.faults))


def _closing(seals: SealCheck) -> list[str]:
    return [*seals.notes, _OF_A_SEALED_PDF if seals.trusted else _OF_A_PDF]


def _verify_seals_alone(pdf: Pdf, demands: Demands, seals: SealCheck, report: _Report) -> None:
    """For a PDF that carries no calc. Only a register can pass, and then by its seal."""
    faults = list(seals.faults)
    if not is_register(pdf):
        faults.append("This PDF carries no calc.")
    elif not (faults or seals.checked):
        cause = "This is a register, which carries no calc. Only a seal on it can be verified."
        mend = " ".join(seals.notes) or "It has none. Verify the PDFs of its calcs, or package.pdf."
        raise refusal(cause, mend, Location(str(pdf.path)))
    elif demands.of_each_calc:
        faults.append("A register carries no calc, and so none of the sign-offs or results that you require.")
    report.outcome(pdf.path, not faults, "a sealed register", [*faults, *seals.notes])


def _verify_package(pdf: Pdf, demands: Demands, seals: SealCheck, report: _Report) -> None:
    digests, parts = package_in(pdf)
    if not parts:
        raise refusal("This package holds no calcs.", "", Location(str(pdf.path)))
    present = {page.digest for page in pdf.pages}
    verified = [
        report.calc(part.path, partial(verify_bound, part, digests, present, demands), True) for part in parts
    ]
    check = pages.by_digest(pdf.pages, digests)
    what = f"a package of {counted(len(parts), 'calc')}"
    faults = [*seals.faults, *check.faults]
    if not all(verified):
        faults.append(f"It is {what}, with {verified.count(False)} not verified.")
    notes = [*check.notes, *_closing(seals)]
    if missing := missing_from(pdf):
        (faults if demands.of_each_calc else notes).insert(0, missing)
        what += ", INCOMPLETE"
    report.packages += 1
    report.outcome(pdf.path, not faults, what, [*faults, *notes])


def _status(found: Verification) -> str:
    return ", ".join(filter(None, (found.standing.status, found.calc.record.header.mark)))


def _named(record: Record) -> str:
    header = record.header
    revision = header.revision and f"rev {header.revision}"
    return ", ".join(filter(None, (header.number, revision, header.title)))


def _cited(found: Verification) -> str:
    return ", ".join(filter(None, (_named(found.calc.record), _status(found))))


def _details(found: Verification, is_pdf: bool) -> Iterator[str]:
    record = found.calc.record
    yield from found.faults
    if is_pdf:
        # The file's name may give another number or revision.
        yield f"It carries {_named(record)}."
    if record.header.mark:
        yield record.header.mark_in_full
    yield from (f"Erratum: {flag.message}" for flag in errata_of(record))
    for flag in record.flags:
        if flag.id == "fluid_data":
            holds = (
                "The content holds." if found.standing.unchecked else "The content and the signatures hold."
            )
            yield flag.message if found.faults else f"{holds} {flag.message}"
    for held in found.standing.holding:
        entry = held.sign_off
        yield f"{entry.role.capitalize()} by {entry.name} on {entry.date}, {_evidence(held)}. {held.doubt}"
    if not (found.standing.holding or found.faults):
        unsigned = "No sign-off holds" if found.standing.withdrawals else "Nobody has signed it"
        yield f"{unsigned}. To make that a fault, add --require checked."
    yield f"Fingerprint {record.fingerprint[:12]}. {verdict(record)}."
    yield from _flags(record)
    if is_pdf:
        yield from (f"{name} = {amount(record.values[name])}" for name in record.find)
    yield from found.notes


def _flags(record: Record) -> Iterator[str]:
    """The failures and warnings that the verdict counts."""
    flags = list(without_repeats(f for f in record.flags if f.level != "note" and f.id != ERRATUM))
    for flag in flags[:_MOST_FLAGS]:
        case = f" in case {flag.case}" if flag.case else ""
        accepted = f" Accepted: {flag.accepted}" if flag.accepted else ""
        yield f"{'Fails' if flag.level == 'fail' else 'Warns'}{case} ({flag.id}): {flag.message}{accepted}"
    if flags[_MOST_FLAGS:]:
        yield f"Also flagged: {listed(dict.fromkeys(flag.id for flag in flags[_MOST_FLAGS:]))}."


def _evidence(held: Held) -> str:
    if not held.sign_off.keyed:
        return "without a key, so nothing proves who signed"
    if held.unchecked:
        return "with a signature that was NOT CHECKED"
    return "with a listed key" if held.sign_off.verified else "with a key that no allowed signers vouch for"
