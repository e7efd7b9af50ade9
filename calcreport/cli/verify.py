"""calcreport verify"""

import argparse
import sys
import textwrap
from collections.abc import Iterator
from pathlib import Path

from calcreport.calc.errata import errata_of
from calcreport.calc.evaluation import Evaluator
from calcreport.cli.common import add_allow, spec_paths, terminal_width
from calcreport.errors import CalcError, printable
from calcreport.record.review import ROLES
from calcreport.render.terminal import verdict
from calcreport.render.view.wording import amount, counted
from calcreport.review.verification import Demands, Verification, verify_pdf, verify_spec
from calcreport.spec import read_spec

_OF_A_PDF = (
    "This verifies the calc that the PDF carries. It does not prove that the visible pages are unaltered: "
    "read the results above against them."
)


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
        "--require-current", action="store_true", help="no correction since it was signed may touch it"
    )
    parser.add_argument("--allowed-signers", type=Path, metavar="FILE", help="whose keys to trust")
    add_allow(parser)


def run(arguments: argparse.Namespace) -> int:
    demands = Demands(
        arguments.require, arguments.require_key, arguments.allowed_signers, arguments.require_current
    )
    status, evaluator = 0, Evaluator()
    paths, touched = spec_paths(arguments.specs, arguments.allow), []
    for path in paths:
        is_pdf = path.suffix.lower() == ".pdf"
        try:
            if is_pdf:
                found = verify_pdf(path, demands)
            else:
                found = verify_spec(evaluator.evaluate(read_spec(path, allow=arguments.allow)), demands)
        except CalcError as error:
            print(error, file=sys.stderr)
            status = 2
            continue
        outcome = "NOT VERIFIED" if found.faults else f"verified, {found.standing.status}"
        print(printable(f"{path}: {outcome}"))
        for line in _details(found, is_pdf):
            print(
                printable(
                    textwrap.fill(line, terminal_width(), initial_indent="  ", subsequent_indent="    ")
                )
            )
        status = max(status, bool(found.faults))
        if errata_of(found.calc.record):
            touched.append(f"  {path}: {_cited(found)}")
    if touched and len(paths) > 1:
        print(printable("\n".join([f"\nA correction touches {counted(len(touched), 'calc')}:", *touched])))
    return status


def _cited(found: Verification) -> str:
    header = found.calc.record.header
    revision = header.revision and f"rev {header.revision}"
    return ", ".join(filter(None, (header.number, revision, header.title, found.standing.status)))


def _details(found: Verification, is_pdf: bool) -> Iterator[str]:
    record = found.calc.record
    yield from found.faults
    yield from (f"Erratum: {flag.message}" for flag in errata_of(record))
    for flag in record.flags:
        if flag.id == "fluid_data":
            yield ("" if found.faults else "The content and the signatures hold. ") + flag.message
    for held in found.standing.holding.values():
        entry = held.sign_off
        evidence = "without a key, so nothing proves who signed"
        if entry.keyed:
            evidence = (
                "with a listed key" if entry.verified else "with a key that no allowed signers vouch for"
            )
        yield f"{entry.role.capitalize()} by {entry.name} on {entry.date}, {evidence}."
    if not (found.standing.holding or found.faults):
        yield "Nobody has signed it. To make that a fault, add --require checked."
    yield f"Fingerprint {record.fingerprint[:12]}. {verdict(record)}."
    if is_pdf:
        yield from (f"{name} = {amount(record.values[name])}" for name in record.find)
        yield _OF_A_PDF
