"""Reading a PDF's pages and attachments, and adding attachments to one."""

import hashlib
import io
import json
import logging
import re
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any

from calcreport.errors import CalcError, Location, refusal
from calcreport.render.pdf.objects import Dictionary, Reference, UnusualPdfError, Update, text_string
from calcreport.spec.files import read_regular_file
from calcreport.spec.limits import MEGABYTE

PAGES = "calcreport-pages.json"
# The name under which a page of the sheet draws a page of an attached PDF.
ATTACHED = "/Attached"
AS_WRITTEN = "Use the PDF as calcreport wrote it: printing or merging one drops what it carries."
# A PDF holds each image twice, as it is drawn and as it is carried, so it may be larger than any one file.
_MOST_BYTES = 1000 * MEGABYTE
_MEDIA_TYPES = {
    **dict.fromkeys(("yaml", "yml"), "application/yaml"),
    **dict.fromkeys(("jpg", "jpeg"), "image/jpeg"),
    **{suffix: f"application/{suffix}" for suffix in ("json", "pdf")},
    **{suffix: f"text/{suffix}" for suffix in ("csv", "css", "html")},
    "png": "image/png",
    "svg": "image/svg+xml",
}
# A page from another program may inherit these.
_OWN_ENTRIES = {"/MediaBox", "/Resources"}


class Page:
    def __init__(self, page: Any, place: int, where: Location) -> None:
        self._page, self._where = page, where
        # In the file, from 1.
        self.place = place
        self.digest = _digest(page, page.get_contents())
        annotations = (each.get_object() for each in _entry(page, "/Annots") or ())
        self.annotated = any(each.get("/Subtype") != "/Link" and _has_area(each) for each in annotations)

    @cached_property
    def text(self) -> str:
        with _reading(self._where):
            return str(self._page.extract_text())

    @property
    def letters(self) -> str:
        """The text without its spaces, which each reader of PDFs places differently."""
        return "".join(self.text.split())


@dataclass(frozen=True)
class Pdf:
    path: Path
    pages: tuple[Page, ...]
    files: Mapping[str, bytes]
    properties: Mapping[str, str]
    first_bookmark: str
    has_signature_field: bool
    content: bytes = field(repr=False)


def read_pdf(path: Path) -> Pdf:
    return parse_pdf(read_regular_file(path.absolute(), Location(str(path)), _MOST_BYTES), path)


def parse_pdf(content: bytes, path: Path) -> Pdf:
    import pypdf

    where = Location(str(path))
    with _reading(where):
        reader = pypdf.PdfReader(io.BytesIO(content))
        if reader.is_encrypted and not reader.decrypt(""):
            raise refusal("This PDF is locked with a password.", "Use a copy that has none.", where)
        files, size = {}, 0
        for name, contents in reader.attachments.items():
            files[name] = contents[0]
            if (size := size + len(files[name])) > _MOST_BYTES:
                raise refusal(f"This PDF unpacks to more than {_MOST_BYTES // MEGABYTE} MB.", "", where)
        properties = {key: str(value) for key, value in (reader.metadata or {}).items()}
        pages = tuple(Page(page, place, where) for place, page in enumerate(reader.pages, 1))
        bookmark = _entry(reader.root_object, "/Outlines", "/First", "/Title")
        form = (each.get_object() for each in _entry(reader.root_object, "/AcroForm", "/Fields") or ())
        signed = any(_entry(each, "/V", "/ByteRange") for each in form)
        return Pdf(path, pages, files, properties, str(bookmark or ""), signed, content)


def _has_area(annotation: Any) -> bool:
    """False for a seal that draws nothing. A note is drawn as an icon, whatever its size."""
    return annotation.get("/Subtype") != "/Widget" or any(_entry(annotation, "/Rect") or ())


def with_files(content: bytes, files: Mapping[str, bytes]) -> bytes:
    """The PDF with these attachments, and one more that lists the digest of each page.

    They are appended as an update, which leaves every byte of the sheets as it was.
    """
    pdf = Update(content)
    files = {**files, PAGES: json.dumps(_page_digests(pdf, content), indent=2).encode()}
    listing = {text_string(name): _embed(pdf, name, data) for name, data in sorted(files.items())}
    names = dict(pdf.follow(pdf.root.get("/Names", {})))
    names["/EmbeddedFiles"] = {"/Names": [each for entry in sorted(listing.items()) for each in entry]}
    # PDF/A asks for /AF, and for each file's type and relationship.
    pdf.amend_root({"/Names": names, "/AF": list(listing.values())})
    return pdf.written()


def _embed(pdf: Update, name: str, data: bytes) -> Reference:
    kind = _MEDIA_TYPES.get(name.rpartition(".")[2].lower(), "application/octet-stream")
    about = {
        "/Type": "/EmbeddedFile",
        "/Subtype": "/" + kind.replace("/", "#2F"),
        "/Params": {"/Size": len(data)},
    }
    stream, text = pdf.add(about, data), text_string(name)
    return pdf.add(
        {"/Type": "/Filespec", "/F": text, "/UF": text, "/AFRelationship": "/Source", "/EF": {"/F": stream}}
    )


def _page_digests(pdf: Update, content: bytes) -> list[str]:
    pages = list(map(pdf.follow, pdf.pages()))
    with suppress(UnusualPdfError):
        if all(isinstance(_entry(page, "/Contents"), dict) and page.keys() >= _OWN_ENTRIES for page in pages):
            return [_digest(page, page["/Contents"]) for page in pages]
    return [page.digest for page in parse_pdf(content, Path()).pages]


def _digest(page: Any, contents: Any) -> str:
    """The SHA-256 of a page's visible area, its drawing instructions, and the groups that they draw."""
    digest, seen = hashlib.sha256(_visible_area(page).encode()), set()
    waiting = [(b"" if contents is None else contents.get_data(), _entry(page, "/Resources"))]
    while waiting:
        instructions, resources = waiting.pop(0)
        digest.update(hashlib.sha256(instructions.strip()).digest())
        for name in re.findall(rb"(/[\w.-]+)\s+Do\b", instructions):
            group = _entry(resources, "/XObject", name.decode())
            if _entry(group, "/Subtype") == "/Form" and id(group) not in seen:
                seen.add(id(group))
                waiting.append((group.get_data(), _entry(group, "/Resources") or resources))
    for stream in _within(_entry(page, "/Resources", "/XObject", ATTACHED)):
        digest.update(hashlib.sha256(_stream_bytes(stream)).digest())
    return digest.hexdigest()


def _within(attached: Any) -> list[Any]:
    """The groups and images of an attached page. A scanned one is nothing but an image."""
    found = [] if attached is None else [attached]
    seen = set(map(id, found))
    for group in found:
        parts = _entry(group, "/Resources", "/XObject") or {}
        for part in (parts[name] for name in sorted(parts, key=_in_any_spelling)):
            if isinstance(part, dict) and id(part) not in seen:
                seen.add(id(part))
                found.append(part)
    return found


def _in_any_spelling(name: str) -> str:
    """The name's plain letters and digits, which are the same whichever reader has read it."""
    return re.sub(r"#\w\w|[^\w]", "", name, flags=re.ASCII)


def _stream_bytes(stream: Any) -> bytes:
    """As the file has them, but for a plain compression, which saving it again may change."""
    stored: bytes = stream.stored if isinstance(stream, Dictionary) else getattr(stream, "_data", b"")
    with suppress(zlib.error):
        return zlib.decompressobj().decompress(stored, _MOST_BYTES)
    return stored


def _visible_area(page: Any) -> str:
    """Its left, bottom, right and top, in whole points, since saving it again may round them."""
    media = [float(edge) for edge in page["/MediaBox"]]
    # Reading page.cropbox would add one to the page.
    crop = [float(edge) for edge in _entry(page, "/CropBox") or media]
    edges = (*map(max, media[:2], crop[:2]), *map(min, media[2:], crop[2:]))
    return " ".join(str(round(edge)) for edge in edges)


def _entry(section: Any, *keys: str) -> Any:
    """What stands under the keys in turn, or None."""
    for key in keys:
        section = section[key] if isinstance(section, dict) and key in section else None
    return section


@contextmanager
def _reading(where: Location) -> Iterator[None]:
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        yield
    except CalcError:
        raise
    except Exception:  # pypdf raises errors of many kinds on a damaged file
        raise refusal("This is not a PDF that can be read.", AS_WRITTEN, where) from None
