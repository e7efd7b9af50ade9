"""Finding a PDF's seals from its bytes, without checking them."""

import re
from pathlib import Path

from calcreport.errors import Location, OutputError, Problem

_SIGNED_RANGE = re.compile(rb"/ByteRange\s*\[\s*0\s+(\d{1,12})\s+(\d{1,12})\s+(\d{1,12})\s*\]")
_SIGNATURE = re.compile(rb"<[\da-fA-F\s]*+>")
_END = re.compile(rb"%%EOF\r?\n?")


def sealed_lengths(content: bytes) -> list[int]:
    """How long the file was when each seal was made, in order.

    A seal signs the whole file but for its own signature. That tells it from one in an attached PDF.
    """
    ranges = (tuple(map(int, found.groups())) for found in _SIGNED_RANGE.finditer(content))
    return sorted({end + rest for start, end, rest in ranges if _SIGNATURE.fullmatch(content, start, end)})


def unsealed(content: bytes) -> bytes:
    """The PDF as it was before its first seal, which was appended to it."""
    if not (lengths := sealed_lengths(content)):
        return content
    ends = [found.end() for found in _END.finditer(content, 0, lengths[0])]
    return content[: ends[-2]] if ends[1:] else content


def sealed_file(path: Path) -> bytes | None:
    """The content of the file, if it is a sealed PDF."""
    try:
        content = path.read_bytes() if path.suffix == ".pdf" and path.is_file() else b""
    except OSError as error:
        cause = f"Cannot read this file to see whether it is sealed: {error.strerror}."
        mend = "Close it if another program has it open, or choose another folder with -o."
        raise OutputError(Problem(cause, mend, Location(str(path)))) from None
    return content if sealed_lengths(content) else None
