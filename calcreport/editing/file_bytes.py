"""A file's bytes to the editor's text and back, keeping its encoding, its mark and its line ends."""

import codecs
import re
from collections import Counter
from difflib import SequenceMatcher

from calcreport.editing.layout import UNNAMED, with_line_feeds
from calcreport.errors import CalcError, refusal
from calcreport.spec import encoding

_LINE_END = re.compile(r"\r\n|\r|\n")
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32-le",
    codecs.BOM_UTF32_BE: "utf-32-be",
    codecs.BOM_UTF16_LE: "utf-16-le",
    codecs.BOM_UTF16_BE: "utf-16-be",
    codecs.BOM_UTF8: "utf-8",
}
_MOST_LINES_COMPARED = 2000


def decode(content: bytes, name: str = UNNAMED) -> str:
    """The text of a file, with no byte-order mark and with a line feed at each line's end."""
    return with_line_feeds(encoding.decode(content, name))


def encode(text: str, like: bytes = b"") -> bytes:
    """The bytes to save for a text, in the encoding and with the line ends of the file's content `like`.

    Where that code page lacks a letter, or would be misread, it is UTF-8 with a byte-order mark.
    """
    try:
        old = encoding.decode(like, UNNAMED)
    except CalcError:
        old, like = "", b""
    text = with_line_ends(with_line_feeds(text), old)
    if text == old:
        return like
    mark = next((mark for mark in _MARKS if like.startswith(mark)), b"")
    codec = _MARKS[mark] if mark else encoding.unmarked_codec(like, UNNAMED) or "cp1252"
    try:
        content = mark + text.encode(codec)
        if encoding.decode(content, UNNAMED) == text:
            return content
    except (UnicodeError, CalcError):
        pass
    try:
        return codecs.BOM_UTF8 + text.encode("utf-8")
    except UnicodeError:
        raise refusal("This text holds half of a character.", "Delete it, and type it again.") from None


def with_line_ends(text: str, like: str) -> str:
    """The text with the line ends of `like`. Where those are mixed, each unchanged line keeps its own."""
    if "\r" not in like:
        return text
    old_ends = _LINE_END.findall(like)
    counts = Counter(old_ends)
    usual = counts.most_common(1)[0][0]
    if len(counts) == 1:
        return text.replace("\n", usual)
    old, (*lines, last) = _LINE_END.split(like)[:-1], text.split("\n")
    ends = [usual] * len(lines)
    matcher = SequenceMatcher(None, old, lines, autojunk=len(lines) > _MOST_LINES_COMPARED)
    for _, old_start, old_stop, start, stop in matcher.get_opcodes():
        if old_stop - old_start == stop - start:
            ends[start:stop] = old_ends[old_start:old_stop]
    for number in range(1, len(lines)):
        # A carriage return and then an empty line's feed would read as one line end.
        if not lines[number] and ends[number - 1 : number + 1] == ["\r", "\n"]:
            ends[number] = "\r\n"
    return "".join(line + end for line, end in zip(lines, ends, strict=True)) + last
