"""HTML to PDF by plutoprint, which needs nothing but its wheel."""

import base64
import binascii
import io
import os
import re
import sys
from collections.abc import Sequence
from functools import cache, partial
from html import unescape
from pathlib import Path
from typing import Any
from urllib.parse import unquote_to_bytes

import plutoprint

from calcreport.errors import OutputError, Problem
from calcreport.render.fonts import MATHS, SANS, missing_glyphs
from calcreport.render.pdf import faults
from calcreport.render.pdf.font_proof import font_faces, mismeasured, own_families
from calcreport.render.pdf.objects import Reference, Update, text_string
from calcreport.render.pdf.paging import Bookmark, Paging, Place
from calcreport.render.pdf.pictures import svg_text, with_plain_images

# Without an address of its own, a page loses its internal links.
_ADDRESS = "sheet:/"
# So that builds are identical. It is taken out again.
_NO_DATE = "2000-01-01T00:00:00Z"
_MOST_LAYOUTS = 200
_EMPTY_IMAGE = b'<svg xmlns="http://www.w3.org/2000/svg"/>'
_DATA_IMAGE = re.compile(
    r"""(?:(?:src|href)=|url\()(?:"(data:image/[^"]*)|'(data:image/[^']*)|(data:image/[^)\s>]*))"""
)
_META = re.compile(r'<meta name="(\w+)" content="([^"]*)">')
_PROPERTIES = {"generator": "Creator", "author": "Author", "description": "Subject"}
# No font has a glyph for this.
_NOT_A_CHARACTER = "\U0010fffd"


class _NoFetching(plutoprint.ResourceFetcher):
    """Is asked for everything but data: URIs. It keeps a list, and fetches nothing."""

    def __init__(self) -> None:
        self.refused: list[str] = []

    def fetch_url(self, url: str) -> plutoprint.ResourceData:
        self.refused.append(url.removeprefix(_ADDRESS))
        return plutoprint.ResourceData(_EMPTY_IMAGE, "image/svg+xml")


def write(html: str) -> bytes:
    html = with_plain_images(html)
    _refuse_broken_images(html)
    paging = Paging(html)
    for _ in range(_MOST_LAYOUTS):
        pdf = _printed(paging.html())
        if paging.settle(places := _places(pdf)):
            break
    else:
        cause = "plutoprint could not settle the sheet's page numbers."
        raise OutputError(Problem(cause, "Look for a template whose layout depends on them."))
    _refuse_missing_fonts(html, pdf)
    unusual = missing_glyphs(unescape(html) + svg_text(html))
    faults.warn_of_missing_glyphs([each for each in unusual if _is_in_no_font(each)])
    if (scale := paging.scale(places)) < 0.995:
        faults.warn_of_width(f"every page of the PDF is shrunk to {100 * scale:.0f} %")
    _describe(pdf, html)
    _add_bookmarks(pdf, paging.bookmarks(places))
    return pdf.written()


@cache
def _find_font_settings() -> None:
    """On Windows, name the folder of plutoprint's font settings in a way that Fontconfig can read.

    plutoprint names it in UTF-8, and Fontconfig reads the old code page. So with an accent in the user's
    name, every build would print an error. A folder's short name has no accents.
    """
    folder = str(Path(plutoprint.__file__).parent / "fontconfig")
    if sys.platform == "win32" and not folder.isascii():
        import ctypes

        short = ctypes.create_unicode_buffer(32768)
        ctypes.windll.kernel32.GetShortPathNameW(folder, short, len(short))
        folders = (os.environ.get("FONTCONFIG_PATH"), short.value or folder)
        os.putenv("FONTCONFIG_PATH", os.pathsep.join(filter(None, folders)))


def _book() -> tuple[plutoprint.Book, _NoFetching]:
    _find_font_settings()
    book = plutoprint.Book()
    book.custom_resource_fetcher = fetcher = _NoFetching()
    return book, fetcher


def _printed(html: str) -> Update:
    (book, fetcher), content = _book(), io.BytesIO()
    try:
        book.load_html(html, base_url=_ADDRESS)
        book.set_metadata(plutoprint.PDF_METADATA_CREATION_DATE, _NO_DATE)
        book.write_to_pdf_stream(content)
    except plutoprint.Error as error:
        raise faults.undrawable(str(error)) from None
    if fetcher.refused:
        raise faults.outside_reference(fetcher.refused[0])
    return Update(content.getvalue())


def _places(pdf: Update) -> dict[str, Place]:
    """Where each id that is linked to has fallen."""
    if "/Names" not in pdf.root or "/Dests" not in pdf.root["/Names"]:
        return {}
    pages = {page: number for number, page in enumerate(pdf.pages())}
    targets = pdf.names(pdf.root["/Names"]["/Dests"])
    return {name: Place(pages[page], x, y) for name, (page, _, x, y, _) in targets}


def _refuse_broken_images(html: str) -> None:
    """plutoprint would leave a gap, and tell only the terminal."""
    for uri in {"".join(found) for found in _DATA_IMAGE.findall(html)}:
        kind, _, data = unescape(uri).removeprefix("data:").partition(",")
        content, (book, fetcher) = unquote_to_bytes(data), _book()
        try:
            content = base64.b64decode(content + b"==") if kind.endswith(";base64") else content
            book.load_image(content, kind.partition(";")[0])
        except (plutoprint.Error, binascii.Error) as error:
            raise faults.undrawable(f"An image cannot be read: {error}") from None
        if fetcher.refused:
            raise faults.outside_reference(fetcher.refused[0])


def _refuse_missing_fonts(html: str, pdf: Update) -> None:
    resources = (pdf.follow(page)["/Resources"] for page in pdf.pages())
    fonts = {font for each in resources if "/Font" in each for font in each["/Font"].values()}
    # Measuring takes time, and there is no call for it unless some other font has been used.
    if all("+Sheet" in pdf.follow(font).get("/BaseFont", "") for font in fonts):
        return
    across = partial(_across, f"<style>{''.join(font_faces(html))}</style>")
    if failed := mismeasured(own_families(html), across):
        raise faults.fonts_not_loaded(f"plutoprint {plutoprint.__version__}", failed, "plutoprint")


def _across(style: str, html: str) -> dict[str, float]:
    return {name: place.x / 0.75 for name, place in _places(_printed(style + html)).items()}


def _is_in_no_font(character: str) -> bool:
    return _picture(character) == _picture(_NOT_A_CHARACTER)


@cache
def _picture(character: str) -> bytes:
    (book, _), canvas = _book(), plutoprint.ImageCanvas(64, 64)
    book.load_html(
        f'<body style=\'margin: 8px; font: 32px "{SANS}", "{MATHS}", sans-serif\'>&#{ord(character)};'
    )
    book.render_document(canvas)
    canvas.flush()
    return bytes(canvas.get_data())


def _describe(pdf: Update, html: str) -> None:
    """Give the PDF the page's title, language and <meta> entries, as WeasyPrint does."""
    head = html.partition("<style")[0]
    entries = {_PROPERTIES.get(name, name): text for name, text in _META.findall(head) if name != "viewport"}
    if title := re.search(r"<title>(.*?)</title>", head, re.DOTALL):
        entries["Title"] = title[1]
    entries["Producer"] = f"plutoprint {plutoprint.__version__}"
    properties = {f"/{name}": text_string(unescape(text)) for name, text in entries.items()}
    pdf.put(pdf.trailer.get("/Info"), properties)
    if language := re.search(r'<html lang="([^"]*)"', head):
        pdf.amend_root({"/Lang": text_string(language[1])})


def _add_bookmarks(pdf: Update, bookmarks: Sequence[Bookmark]) -> None:
    if not bookmarks:
        return
    pages, top = pdf.pages(), pdf.reserve()
    items: dict[Reference, dict[str, Any]] = {top: {"/Type": "/Outlines"}}
    parents: list[tuple[int, Reference]] = [(0, top)]
    for level, title, (page, x, y) in bookmarks:
        while parents[-1][0] >= level:
            parents.pop()
        own, parent = pdf.reserve(), items[parents[-1][1]]
        target = [pages[page], "/XYZ", x, y, 0]
        items[own] = {"/Title": text_string(title), "/Parent": parents[-1][1], "/Dest": target}
        if before := parent.get("/Last"):
            items[before]["/Next"], items[own]["/Prev"] = own, before
        parent.setdefault("/First", own)
        parent["/Last"] = own
        for _, above in parents:
            items[above]["/Count"] = items[above].get("/Count", 0) + 1
        parents.append((level, own))
    for reference, item in items.items():
        pdf.put(reference, item)
    pdf.amend_root({"/Outlines": top})
