"""calcreport seal"""

import argparse
import getpass
import os
import sys
from collections.abc import Iterator, Sequence
from contextlib import ExitStack
from pathlib import Path

from calcreport.cli.common import as_argument, spec_paths
from calcreport.errors import InputError, Location, Problems, printable, refusal
from calcreport.render.pdf.files import Pdf, read_pdf
from calcreport.review.seals.fitness import objections
from calcreport.review.seals.library import why_missing
from calcreport.spec.files import real_path
from calcreport.storage import locked, write_together

PASSWORD = "CALCREPORT_SEAL_PASSWORD"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("pdfs", nargs="+", metavar="PDF", help="a PDF that calcreport built")
    parser.add_argument(
        "--certificate",
        type=Path,
        required=True,
        metavar="FILE.p12",
        help=f"your certificate and key, as .p12 or .pfx; the password is asked for, or is in {PASSWORD}",
    )
    parser.add_argument("--force", action="store_true", help="seal a PDF even though it does not verify")


def run(arguments: argparse.Namespace) -> int:
    if missing := why_missing():
        raise InputError(missing)
    from calcreport.review.seals.adding import with_seal
    from calcreport.review.seals.certificates import holder_of, read_signer

    pdfs = list(map(read_pdf, _paths(arguments.pdfs)))
    # Before the password is asked for, so that the user can still think better of it.
    for line in _warnings(pdfs, arguments.force):
        print(printable(line), file=sys.stderr)
    signer = read_signer(arguments.certificate, lambda: _password(arguments.certificate))
    _replace({pdf.path: with_seal(pdf, signer) for pdf in pdfs}, pdfs)
    for pdf in pdfs:
        print(printable(f"Sealed {pdf.path} with the certificate of {holder_of(signer)}."))
    return 0


def _paths(names: Sequence[str]) -> Iterator[Path]:
    for folder in filter(os.path.isdir, names):
        mend = f"Name its PDFs, as in: calcreport seal {as_argument(Path(folder, '*.pdf'))}"
        raise refusal("This is a folder.", mend, Location(folder))
    for path in {real_path(path): path for path in spec_paths(names)}.values():
        if path.suffix.lower() != ".pdf":
            mend = "Build the calc, and name its PDF."
            raise refusal("Only a PDF can be sealed.", mend, Location(str(path)))
        yield path


def _warnings(pdfs: Sequence[Pdf], force: bool) -> list[str]:
    """What to tell the sealer. Raises InputError if a PDF does not verify, unless that is forced."""
    problems, lines = Problems(), list[str]()
    for pdf in pdfs:
        faults, cautions = objections(pdf)
        if faults and not force:
            mend = "Nothing was sealed. Build it again, or add --force to seal it as it is."
            problems.add(f"This PDF does not verify. {' '.join(faults)}", mend, Location(str(pdf.path)))
        said = [*(f"It does not verify. {fault}" for fault in faults), *cautions]
        lines += (f"{pdf.path}: Warning: {each}" for each in said)
    problems.raise_any()
    return lines


def _password(certificate: Path) -> str:
    if PASSWORD in os.environ:
        return os.environ[PASSWORD]
    if not (sys.stdin and sys.stdin.isatty()):
        cause = "This file has a password, and there is no terminal to ask for it."
        raise refusal(cause, f"Put it in the environment variable {PASSWORD}.", Location(str(certificate)))
    try:
        return getpass.getpass(printable(f"Password of {certificate.name}: "))
    except EOFError:
        raise refusal("No password was given.", "Nothing was sealed.", Location(str(certificate))) from None


def _replace(sealed: dict[Path, bytes], pdfs: Sequence[Pdf]) -> None:
    """Write all or none, and none if one has been built or sealed again since it was read."""
    with ExitStack() as locks:
        for pdf in sorted(pdfs, key=lambda each: real_path(each.path)):
            locks.enter_context(locked(real_path(pdf.path)))
            if pdf.path.read_bytes() != pdf.content:
                cause = "This PDF changed while it was being sealed."
                raise refusal(cause, "Nothing was sealed. Run the command again.", Location(str(pdf.path)))
        write_together(sealed)
