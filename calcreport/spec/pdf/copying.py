"""Copying what a page is drawn with, and leaving behind whatever acts or refers to the rest of its file."""

import re
import threading
import zlib
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from pypdf.generic import BooleanObject, IndirectObject, NameObject, NullObject, StreamObject

from calcreport.spec.limits import MAX_PDF_STREAM_BYTES, MEGABYTE
from calcreport.spec.pdf.drawing import PdfObject, UnshowableError, spelt_number

PRINT_IT = "Open it, print it to a new PDF, and attach that."
_NOT_OF_A_STREAM = {
    "/Length", "/Metadata", "/PieceInfo", "/AF", "/Ref", "/OPI", "/OC", "/StructParent", "/StructParents",
    "/Alternates", "/A", "/AA", "/PS", "/Measure", "/PtData",
}  # fmt: skip
_NOT_DRAWN = (
    "/Catalog", "/Page", "/Pages", "/Annot", "/Action", "/Filespec", "/EmbeddedFile", "/Metadata",
    "/StructElem", "/StructTreeRoot",
)  # fmt: skip
# These are the only values of /S that drawing uses. An action has others.
_GROUPS_AND_MASKS = ("/Transparency", "/Alpha", "/Luminosity")
_FLATE = ("/FlateDecode", "/Fl")
_ONE_AT_A_TIME = threading.Lock()


class DamagedPdfError(ValueError):
    """Part of the PDF is missing or cannot be unpacked."""


def entry(section: Any, *keys: str) -> Any:
    """What stands under the keys in turn, or None."""
    for key in keys:
        section = section[key] if isinstance(section, dict) and key in section else None
    return None if isinstance(section, NullObject) else section


def items(value: Any) -> list[Any]:
    """The items of a list, or the one value by itself, with references followed."""
    listing = value if isinstance(value, list) else [] if value is None else [value]
    return [each for each in map(followed, listing) if not isinstance(each, NullObject)]


def followed(value: Any) -> Any:
    # pypdf passes over a missing object, and the page would silently lack it.
    if isinstance(value, IndirectObject) and (value := value.get_object()) is None:
        raise DamagedPdfError
    return value


def check_whole(stream: Any) -> None:
    """Raise unless a stream unpacks to its end. pypdf would keep what it could of a broken one."""
    if not isinstance(stream, StreamObject):
        raise DamagedPdfError
    if "/F" in stream:
        raise UnshowableError("takes part of a page from another file", PRINT_IT)
    if not stream._data or next(iter(items(entry(stream, "/Filter"))), "") not in _FLATE:
        return
    unpacker, rest, size = zlib.decompressobj(), stream._data, 0
    while not unpacker.eof and (piece := unpacker.decompress(rest, MEGABYTE)):
        rest, size = unpacker.unconsumed_tail, size + len(piece)
        if size > MAX_PDF_STREAM_BYTES:
            raise UnshowableError(f"holds something that unpacks to over {size // MEGABYTE - 1} MB", PRINT_IT)
    if not unpacker.eof:
        raise DamagedPdfError


@contextmanager
def names_as_bytes() -> Iterator[None]:
    """Make pypdf read each byte of a name as one letter. Its guess at an encoding cannot be undone."""
    with _ONE_AT_A_TIME:
        usual, NameObject.CHARSETS = NameObject.CHARSETS, ("latin1",)  # type: ignore[assignment]
        try:
            yield
        finally:
            NameObject.CHARSETS = usual


class Copier:
    """Copies each object of one PDF once, however many pages use it."""

    def __init__(self) -> None:
        self._copies: dict[int, tuple[Any, PdfObject]] = {}

    def copy(self, value: Any) -> Any:
        is_shared, value = isinstance(value, IndirectObject | StreamObject), followed(value)
        if isinstance(value, dict) and not _is_for_drawing(value):
            return None
        if not (is_shared and isinstance(value, dict | list)):
            return self._direct(value)
        if id(value) not in self._copies:
            # Listed before it is filled in, since it may lead back to itself.
            self._copies[id(value)] = value, (copy := PdfObject())
            if isinstance(value, StreamObject):
                check_whole(value)
                copy.stored = value._data
            copy.value = self._direct(value)
            if copy.stored == b"":
                copy.value.pop("/Filter", None)
        return self._copies[id(value)][1]

    def _direct(self, value: Any) -> Any:
        match value:
            case dict():
                unwanted = _NOT_OF_A_STREAM if isinstance(value, StreamObject) else ()
                _refuse_inverted_layer(entry(value, "/OC") if unwanted else value)
                copies = {_name(key): self.copy(each) for key, each in value.items() if key not in unwanted}
                return {key: each for key, each in copies.items() if each is not None}
            case list():
                return [self.copy(each) for each in value]
            case NameObject():
                return _name(value)
            case BooleanObject():
                return bool(value.value)
            case int():
                return int(value)
            case float():
                return spelt_number(value)
            case str() | bytes():
                return bytes(value.original_bytes)  # type: ignore[union-attr]
        return None


def _name(name: str) -> str:
    """A name as a PDF spells it."""
    spelt = re.sub(rb"[^\w.+,*-]", lambda byte: b"#%02X" % byte[0][0], name[1:].encode("latin-1"))
    return f"/{spelt.decode()}"


def _is_for_drawing(section: Any) -> bool:
    kind = entry(section, "/S")
    is_action = isinstance(kind, NameObject) and kind not in _GROUPS_AND_MASKS
    is_other = entry(section, "/Type") in _NOT_DRAWN or entry(section, "/Subtype") == "/PS"
    return not (is_action or is_other or isinstance(entry(section, "/EF", "/F"), StreamObject))


def _refuse_inverted_layer(section: Any) -> None:
    """Layers are not carried over, so what shows only while a layer is off would appear."""
    if entry(section, "/Type") == "/OCMD" and (
        entry(section, "/P") in ("/AnyOff", "/AllOff") or "/Not" in str(entry(section, "/VE"))
    ):
        raise hidden_layers()


def hidden_layers() -> UnshowableError:
    return UnshowableError("has hidden layers, which would show on the sheet", PRINT_IT)
