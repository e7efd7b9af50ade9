"""Keeping a run's draft from overwriting a signed sheet."""

import logging
import re
from collections.abc import Iterable
from pathlib import Path

from calcreport.errors import Location, OutputError, Problem, some_of
from calcreport.record.review import ROLES

_HEAD_BYTES = 100_000
_HTML_STATUS = re.compile(rb'<meta name="status" content="(\w+)">')


def refuse_to_overwrite_signed(paths: Iterable[Path]) -> None:
    """Raise OutputError if any of these files is a signed sheet, or binds one."""
    if signed := [path for path in paths if _is_signed(path)]:
        others = [str(path) for path in signed[1:]]
        cause = "This sheet is signed, and --set would replace it with a draft."
        cause += f" The same holds for {some_of(others, 4)}." if others else ""
        mend = "Nothing was written. Send the draft to another folder, as in: -o build/trial"
        raise OutputError(Problem(cause, mend, Location(str(signed[0]))))


def _is_signed(path: Path) -> bool:
    try:
        if path.suffix not in (".html", ".pdf") or not path.is_file():
            return False
        return _html_is_signed(path) if path.suffix == ".html" else _pdf_is_signed(path)
    except OSError as error:
        cause = f"Cannot read this file to see whether it is signed: {error.strerror}."
        mend = "Close it if another program has it open, or choose another folder with -o."
        raise OutputError(Problem(cause, mend, Location(str(path)))) from None


def _html_is_signed(path: Path) -> bool:
    with path.open("rb") as file:
        status = _HTML_STATUS.search(file.read(_HEAD_BYTES))
    return bool(status and status[1].decode() in ROLES)


def _pdf_is_signed(path: Path) -> bool:
    import pypdf

    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    with path.open("rb") as file:
        try:
            properties = pypdf.PdfReader(file).metadata
            return any(properties and properties.get(key) in ROLES for key in ("/status", "/highest_status"))
        except Exception:  # pypdf raises errors of many kinds on a damaged file, which is no loss
            return False
