"""Drawing each attached page in its frame."""

import re
from collections.abc import Sequence
from typing import Any

from calcreport.errors import OutputError, Problem
from calcreport.record.record import AttachedPdf
from calcreport.render.pdf.blocks import page_margin, print_rules
from calcreport.render.pdf.files import ATTACHED
from calcreport.render.pdf.frames import ROOM
from calcreport.render.pdf.objects import Reference, Update
from calcreport.spec.pdf.drawing import PageDrawing, PdfBox, PdfObject, cm, spelt_number, turned
from calcreport.spec.pdf.reading import read_drawings

_POINTS = {"mm": 72 / 25.4, "cm": 72 / 2.54, "in": 72.0, "pt": 1.0, "px": 0.75}
_USUAL_FOOT = 15 * _POINTS["mm"]
# A page this much larger than the paper, such as an A3 drawing, gets a larger frame.
_LARGER = 1.2
# Viewers refuse a page with a longer side, in points.
_LONGEST_SIDE = 14_400
_LEAST_ROOM = 100


def with_attached_pages(sheets: bytes, html: str, attachments: Sequence[AttachedPdf]) -> bytes:
    """The PDF with the attachments drawn on its last pages, which frames.py put in `html`."""
    pdf, drawings = (
        Update(sheets),
        [d for each in attachments for d in read_drawings(each.content, each.name)],
    )
    frames = [(page, link) for page in pdf.pages() for link in _room_links(pdf, pdf.follow(page))]
    if [page for page, _ in frames] != pdf.pages()[-len(drawings) :]:
        raise _no_room()
    foot, written = _foot(html), _ObjectWriter(pdf)
    for (reference, link), drawing in zip(frames, drawings, strict=True):
        marker = PdfBox.of(link["/Rect"])
        room = PdfBox(marker.left, foot, marker.right, marker.bottom)
        if min(room.width, room.height) < _LEAST_ROOM:
            raise _no_room()
        _fill(pdf, reference, room, drawing, written.plain(drawing.form))
    return pdf.written()


def _room_links(pdf: Update, page: Any) -> list[Any]:
    links = map(pdf.follow, pdf.follow(page.get("/Annots", ())))
    return [link for link in links if "/A" in link and link["/A"].get("/URI") == ROOM.encode()][:1]


def _no_room() -> OutputError:
    cause = "The sheet's templates leave no page for an attachment to stand on."
    return OutputError(Problem(cause, "Look for an element that is never closed, or a very wide margin."))


def _foot(html: str) -> float:
    """The page's bottom margin, in points."""
    length = re.fullmatch(r"(\d*\.?\d+)([a-z]+)", page_margin(print_rules(html), "bottom"))
    return float(length[1]) * _POINTS[length[2]] if length and length[2] in _POINTS else _USUAL_FOOT


def _fill(pdf: Update, reference: Reference, room: PdfBox, drawing: PageDrawing, form: Reference) -> None:
    page = pdf.follow(reference)
    paper = PdfBox.of(page["/MediaBox"])
    # A wide page lies along the paper, which is then shown turned, so that the page reads upright.
    is_wide = drawing.area.width > max(drawing.area.height, room.width / drawing.unit)
    turn = turned(-1 if is_wide else 0)
    area = drawing.area.transformed(turn)
    size = drawing.unit * min(area.width / paper.width, area.height / paper.height)
    growth = min(size, _LONGEST_SIDE / paper.height) if size > _LARGER else 1
    scale = min(room.width / area.width, room.height / area.height, drawing.unit / growth)
    width, height = scale * area.width, scale * area.height
    left = room.left + (room.width - width) / 2
    place = PdfBox(left, room.top - height, left + width, room.top)
    edge = " ".join(map(spelt_number, (place.left, place.bottom, width, height)))
    instructions = (
        f"{cm((growth, 0, 0, growth, 0, 0))} q\n".encode(),
        page["/Contents"].get_data(),
        f"\nQ q {cm(area.onto(place))} {cm(turn)} {ATTACHED} Do Q 0.6 G 0.4 w {edge} re S".encode(),
    )
    resources = dict(page["/Resources"])
    resources["/XObject"] = {**pdf.follow(resources.get("/XObject", {})), ATTACHED: form}
    kept = {key: value for key, value in page.items() if key != "/Annots" and not key.endswith("Box")}
    entries = {
        "/MediaBox": [growth * each for each in paper],
        "/Resources": resources,
        "/Contents": pdf.add({}, b"".join(instructions)),
    }
    pdf.put(reference, kept | entries | ({"/Rotate": 90} if is_wide else {}))
    if growth != 1 or is_wide:
        _show_whole(pdf, reference)


def _show_whole(pdf: Update, page: Reference) -> None:
    """Make the bookmark of a page show all of it, since its heading has moved."""
    item = pdf.root["/Outlines"].get("/First") if "/Outlines" in pdf.root else None
    while item:
        bookmark = pdf.follow(item)
        if pdf.follow(bookmark.get("/Dest", [None]))[0] == page:
            pdf.put(item, bookmark | {"/Dest": [page, "/Fit"]})
        item = bookmark.get("/Next")


class _ObjectWriter:
    """Adds each object of the attachments once."""

    def __init__(self, pdf: Update) -> None:
        self._pdf = pdf
        self._references: dict[PdfObject, Reference] = {}

    def plain(self, value: Any) -> Any:
        """The value, with a reference in place of each object."""
        if isinstance(value, dict):
            return {key: self.plain(each) for key, each in value.items()}
        if isinstance(value, list | tuple):
            return [self.plain(each) for each in value]
        if not isinstance(value, PdfObject):
            return value
        if value not in self._references:
            self._references[value] = reference = self._pdf.reserve()
            if value.stored is None:
                self._pdf.put(reference, self.plain(value.value))
            else:
                self._pdf.put_packed(reference, self.plain(value.value), value.stored)
        return self._references[value]
