"""Finding a calc as it was signed, since a sign-off keeps only its digests and results."""

import base64
import json
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from calcreport.calc.sign_off_file import Version
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, refusal
from calcreport.record.review import Review
from calcreport.render.pdf.files import PAGES, Pdf
from calcreport.review.copies import named_after
from calcreport.review.deliverable import deliverable_in
from calcreport.review.kept import Kept
from calcreport.review.last_issue import as_signed
from calcreport.storage import recall, remember


def keep_copy(calc: Calc, review: Review) -> None:
    """Keeps in this user's cache what the calc's PDF would carry, under its fingerprint."""
    files = {name: base64.b64encode(content).decode() for name, content in review.attachments.items()}
    remember("signed", calc.record.fingerprint, json.dumps(files).encode())


def find_version(calc: Calc, version: Version, allow: Sequence[Path]) -> tuple[Calc, str] | None:
    """The calc that has this version's fingerprint, and where it was found. None if it is nowhere."""
    if kept := recall("signed", version.fingerprint):
        files = {name: base64.b64decode(content) for name, content in json.loads(kept).items()}
        # It is opened as a PDF of no pages.
        pdf = Pdf(
            calc.spec.path, (), files | {PAGES: b'[""]'}, {}, "", has_signature_field=False, content=b""
        )
        with suppress(CalcError):
            old = deliverable_in(pdf, errata=False, units=calc.record.units).calc
            if old.record.fingerprint == version.fingerprint:
                return old, "the copy that this computer kept"
    return as_signed(calc, version, allow)


def in_picked_pdf(calc: Calc, content: bytes) -> Calc:
    """The calc that a PDF carries, or this calc's earlier self in a package."""
    with tempfile.TemporaryDirectory() as folder, named_after(Path(folder), ""):
        path = Path(folder, "picked.pdf")
        path.write_bytes(content)
        if old := Kept(path).earlier(calc):
            return old
    raise refusal("This package does not hold this calc.", "Pick the calc's own PDF.")
