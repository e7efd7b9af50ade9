"""Finding a calc as it was when it was signed, since a sign-off keeps only its digests and results."""

import base64
import json
import re
from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from functools import partial
from pathlib import Path

from calcreport.calc.sign_off_file import Version, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, refusal
from calcreport.record.review import Review
from calcreport.render.pdf.files import PAGES, Pdf, parse_pdf, read_pdf
from calcreport.review.deliverable import MANIFEST, PACKAGE_MANIFEST, deliverable_in, package_in
from calcreport.review.git import git
from calcreport.review.history import History
from calcreport.spec.files import relative_name, repository_of
from calcreport.spec.folders import walk
from calcreport.storage import recall, remember

# Each costs a checkout or the reading of a PDF.
_MOST_COMMITS, _MOST_PDFS = 8, 20


def keep_copy(calc: Calc, review: Review) -> None:
    """Keeps in this user's cache what the calc's PDF would carry, under its fingerprint."""
    files = {name: base64.b64encode(content).decode() for name, content in review.attachments.items()}
    remember("signed", calc.record.fingerprint, json.dumps(files).encode())


def as_signed(calc: Calc, version: Version, allow: Sequence[Path]) -> tuple[Calc, str] | None:
    """The calc that has this version's fingerprint, and where it was found. None if it is nowhere."""
    for search in (_in_cache, partial(_in_git, allow=allow), _in_pdfs):
        with suppress(CalcError, OSError):
            for old, where in search(calc, version.fingerprint):
                if old.record.fingerprint == version.fingerprint:
                    return old, where
    return None


def in_picked_pdf(calc: Calc, name: str, content: bytes) -> Calc:
    """The calc that a PDF carries. From a package, it is the one with this calc's number or file name."""
    pdf = parse_pdf(content, Path(name))
    if PACKAGE_MANIFEST not in pdf.files:
        return _carried(pdf, calc)
    for each in package_in(pdf)[1]:
        if _is_named_for(calc, each.path.name.removeprefix(f"{pdf.path.name}:")):
            old = _carried(each, calc)
            number = old.record.header.number
            if old.spec.path.name == calc.spec.path.name or (number and number == calc.record.header.number):
                return old
    raise refusal("This package does not hold this calc.", "Pick the calc's own PDF.")


def _carried(pdf: Pdf, like: Calc) -> Calc:
    return deliverable_in(pdf, errata=False, units=like.record.units).calc


def _in_cache(calc: Calc, fingerprint: str) -> Iterator[tuple[Calc, str]]:
    if kept := recall("signed", fingerprint):
        files = {name: base64.b64decode(content) for name, content in json.loads(kept).items()}
        # It is opened as a PDF of no pages.
        pdf = Pdf(
            calc.spec.path, (), files | {PAGES: b'[""]'}, {}, "", has_signature_field=False, content=b""
        )
        yield _carried(pdf, calc), "the copy that this computer kept"


def _in_git(calc: Calc, fingerprint: str, allow: Sequence[Path]) -> Iterator[tuple[Calc, str]]:
    path = calc.spec.path
    if not (repository := repository_of(path.parent)):
        return

    def commits(of: Path, *only: str) -> list[str]:
        command = "--literal-pathspecs", "log", "--format=%H", "--no-show-signature", "--no-textconv", *only
        return git(repository, *command, "--", relative_name(of, repository)).decode().split()

    # Most often it was committed with its sign-off.
    likely = [*commits(sign_off_path(path), f"-S{fingerprint}"), *commits(path, f"-{_MOST_COMMITS}")]
    for commit in list(dict.fromkeys(likely))[:_MOST_COMMITS]:
        with suppress(CalcError), closing(History(repository, commit, commit[:8])) as history:
            if old := history.calc(path, calc.record.units, allow):
                yield old, f"git commit {commit[:8]}"


def _in_pdfs(calc: Calc, fingerprint: str) -> Iterator[tuple[Calc, str]]:
    files = calc.spec.files.fresh()
    pdfs = (each.path for each in walk(files.root, files) if not each.way_out)
    named = [path for path in pdfs if path.suffix.lower() == ".pdf" and _is_named_for(calc, path.name)]
    newest = sorted(filter(Path.is_file, named), key=lambda path: -path.stat().st_mtime)
    for path in newest[:_MOST_PDFS]:
        with suppress(CalcError):
            if fingerprint.encode() in (pdf := read_pdf(path)).files.get(MANIFEST, b""):
                yield _carried(pdf, calc), relative_name(path, files.root)


def _is_named_for(calc: Calc, name: str) -> bool:
    """Whether a file's name holds the name of the calc's spec, or one of its numbers."""

    def letters(text: str) -> str:
        return re.sub(r"[\W_]", "", text).casefold()

    own = map(letters, (calc.spec.path.stem, calc.spec.number, calc.spec.client_number))
    return any(each and each in letters(name) for each in own)
