"""Opening an attached PDF, and turning each page into one drawing."""

import io
import logging
import zlib
from collections.abc import Mapping
from typing import Any

import pypdf

from calcreport.errors import Location, refusal
from calcreport.spec.limits import MAX_ATTACHED_PAGES
from calcreport.spec.pdf.annotations import overlays
from calcreport.spec.pdf.copying import (
    PRINT_IT,
    Copier,
    DamagedPdfError,
    check_whole,
    entry,
    hidden_layers,
    items,
    names_as_bytes,
)
from calcreport.spec.pdf.drawing import PageDrawing, PdfBox, PdfObject, UnshowableError, cm, turned

_ANOTHER_COPY = "Get another copy. Or, if it opens and is whole, print it to a new PDF and attach that."
_UNLOCK_IT = "Ask for a copy that has none. Or open it, print it to a new PDF, and attach that."
# A PDF may have other bytes before its first line, up to this many.
_SLACK = 1024


def read_drawings(content: bytes, name: str, where: Location | None = None) -> list[PageDrawing]:
    """What each page shows. Raises InputError for a file that cannot be shown as it is meant to look."""
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        with names_as_bytes():
            return _drawings(_opened(content))
    except UnshowableError as error:
        cause, mend = error.args
    except pypdf.errors.DependencyError:
        cause, mend = "is encrypted, and reading it needs the cryptography package", PRINT_IT
        mend += "\nOr run: python -m pip install cryptography"
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        cause, mend = "is damaged or incomplete", _ANOTHER_COPY
    raise refusal(f"{name} {cause}.", mend, where)


def _opened(content: bytes) -> pypdf.PdfReader:
    if content.startswith(b"version https://git-lfs"):
        raise UnshowableError("is only a pointer to a file in Git LFS", "Run: git lfs pull")
    if (start := content.find(b"%PDF-", 0, _SLACK)) < 0:
        raise UnshowableError("is not a PDF", "Save it as a PDF. For a picture, an image step will also do.")
    # A file that is cut short may still open, as an earlier version of itself.
    if b" obj" in content[content.rindex(b"%%EOF") :]:
        raise DamagedPdfError
    reader = pypdf.PdfReader(io.BytesIO(content[start:]))
    if reader.is_encrypted and not reader.decrypt(""):
        raise UnshowableError("is locked with a password", _UNLOCK_IT)
    return reader


def _drawings(reader: pypdf.PdfReader) -> list[PageDrawing]:
    root = reader.root_object
    if "/Collection" in root:
        raise UnshowableError("is a portfolio of other files", "Save each as a PDF, and attach those.")
    if getattr(entry(root, "/NeedsRendering"), "value", False):
        raise UnshowableError("is a form whose pages are made by the viewer", PRINT_IT)
    if _has_hidden_layer(entry(root, "/OCProperties")):
        raise hidden_layers()
    stated = int(entry(root, "/Pages", "/Count"))
    if stated > MAX_ATTACHED_PAGES:
        cause = f"has {stated:,} pages, and the limit is {MAX_ATTACHED_PAGES}"
        raise UnshowableError(cause, "Save the pages that you need as a PDF of their own.")
    if len(reader.pages) != stated:
        raise DamagedPdfError
    if not stated:
        raise UnshowableError("has no pages", _ANOTHER_COPY)
    copier = Copier()
    return [_drawing(page, entry(root, "/AcroForm"), copier) for page in reader.pages]


def _has_hidden_layer(layers: Any) -> bool:
    on, off = ({id(each) for each in items(entry(layers, "/D", key))} for key in ("/ON", "/OFF"))
    starts_off = entry(layers, "/D", "/BaseState") == "/OFF"
    return any(
        id(layer) in off
        or (starts_off and id(layer) not in on)
        or entry(layer, "/Usage", "/View", "/ViewState") == "/OFF"
        for layer in items(entry(layers, "/OCGs"))
    )


def _drawing(page: Any, form: Any, copier: Copier) -> PageDrawing:
    media = PdfBox.of(items(page["/MediaBox"]))
    area = PdfBox.of(items(entry(page, "/CropBox")) or media).within(media)
    # Viewers pass over a crop that leaves nothing.
    area = area if min(area.width, area.height) > 0 else media
    if min(area.width, area.height) < 1:
        raise DamagedPdfError
    streams = items(page.raw_get("/Contents") if "/Contents" in page else None)
    streams = items(streams[0]) if streams and isinstance(streams[0], list) else streams
    for stream in streams:
        check_whole(stream)
    own = {"/Resources": copier.copy(page.raw_get("/Resources")) if "/Resources" in page else None}
    own |= {"/Group": copier.copy(entry(page, "/Group"))}
    parts = {"/Page": _form(b"\n".join(stream.get_data() for stream in streams), area, own)}
    instructions = ["/Page Do"]
    for number, (overlay, place) in enumerate(overlays(page, form, copier)):
        parts[f"/Over{number}"] = overlay
        instructions.append(f"q {cm(place)} /Over{number} Do Q")
    turn = turned(int(entry(page, "/Rotate") or 0) // 90)
    whole = _form(
        "\n".join(instructions).encode(), area, {"/Matrix": turn, "/Resources": {"/XObject": parts}}
    )
    return PageDrawing(whole, area.transformed(turn), float(entry(page, "/UserUnit") or 1))


def _form(instructions: bytes, area: PdfBox, entries: Mapping[str, Any]) -> PdfObject:
    about = {"/Type": "/XObject", "/Subtype": "/Form", "/BBox": area, "/Filter": "/FlateDecode"}
    given = {key: value for key, value in entries.items() if value is not None}
    return PdfObject({**about, "/Resources": {}, **given}, zlib.compress(instructions))
