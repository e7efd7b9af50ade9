"""What lies over a page: filled fields, stamps, signatures and mark-ups. Each becomes part of its drawing."""

from collections.abc import Iterator
from typing import Any

from pypdf.generic import ContentStream, StreamObject

from calcreport.spec.pdf.copying import PRINT_IT, Copier, entry, items
from calcreport.spec.pdf.drawing import IDENTITY, Matrix, PdfBox, PdfObject, UnshowableError

_HIDDEN, _NOT_ON_SCREEN = 2, 32
# A viewer draws these by itself where they hold no drawing.
_MARK_UPS = (
    "/FreeText", "/Line", "/Square", "/Circle", "/Polygon", "/PolyLine", "/Highlight", "/Underline",
    "/Squiggly", "/StrikeOut", "/Stamp", "/Caret", "/Ink", "/Redact",
)  # fmt: skip
_DEEPEST_FIELD = 30


def overlays(page: Any, form: Any, copier: Copier) -> Iterator[tuple[PdfObject, Matrix]]:
    """The drawing of each annotation that shows, and where it goes. `form` is the file's /AcroForm."""
    for annotation in items(entry(page, "/Annots")):
        kind, flags = entry(annotation, "/Subtype"), int(entry(annotation, "/F") or 0)
        if kind in (None, "/Popup") or flags & (_HIDDEN | _NOT_ON_SCREEN):
            continue
        place = PdfBox.of(items(entry(annotation, "/Rect")) or (0, 0))
        if not (place.width and place.height):
            continue
        look = _appearance(annotation)
        if kind == "/Widget" and not _shows_its_value(annotation, look, form, page):
            raise UnshowableError("has a filled field that it leaves for the viewer to draw", PRINT_IT)
        if look is None:
            # CAD programs leave unseen boxes, with no border, round the text of a drawing.
            if kind in _MARK_UPS and not _is_unseen_box(annotation):
                raise UnshowableError("has a mark-up that it leaves for the viewer to draw", PRINT_IT)
            continue
        a, b, c, d, e, f = map(float, items(entry(look, "/Matrix")) or IDENTITY)
        drawn = PdfBox.of(items(entry(look, "/BBox")) or (0, 0)).transformed((a, b, c, d, e, f))
        if drawn.width and drawn.height and (copy := copier.copy(look)):
            copy.value |= {"/Type": "/XObject", "/Subtype": "/Form"}
            copy.value.setdefault("/Resources", copier.copy(entry(form, "/DR")) or {})
            yield copy, drawn.onto(place)


def _appearance(annotation: Any) -> Any:
    look = entry(annotation, "/AP", "/N")
    look = look if isinstance(look, StreamObject) else entry(look, str(entry(annotation, "/AS")))
    return look if isinstance(look, StreamObject) else None


def _is_unseen_box(annotation: Any) -> bool:
    widths = [entry(annotation, "/BS", "/W"), *items(entry(annotation, "/Border"))[2:3]]
    width = next((each for each in widths if each is not None), 1)
    return bool(entry(annotation, "/Subtype") == "/Square" and not width and not entry(annotation, "/IC"))


def _inherited(field: Any, key: str) -> Any:
    for _ in range(_DEEPEST_FIELD):
        if (value := entry(field, key)) is not None:
            return value
        field = entry(field, "/Parent")
    return None


def _shows_its_value(field: Any, look: Any, form: Any, page: Any) -> bool:
    kind, value = _inherited(field, "/FT"), _inherited(field, "/V")
    if kind == "/Btn":
        # The buttons of a group share one value, and each has drawings for its own states.
        return bool(entry(field, "/AP")) or (entry(field, "/AS") or value) in (None, "", "/Off")
    if kind not in ("/Tx", "/Ch") or not (typed := "".join("".join(map(str, items(value))).split())):
        return True
    if look is None:
        return False
    shown = "".join("".join(_texts(look)).split())
    # With this set, the drawing may be that of an earlier value.
    if getattr(entry(form, "/NeedAppearances"), "value", False):
        return typed in (shown, "".join(page.extract_xform_text(look).split()))
    return bool(shown) or b"Do" in look.get_data()


def _texts(look: Any) -> Iterator[str]:
    for operands, operator in ContentStream(look, None).operations:
        if operator in (b"Tj", b"TJ", b"'", b'"'):
            for text in operands[-1] if operator == b"TJ" else operands[-1:]:
                if isinstance(text, str | bytes):
                    yield text.decode("latin-1") if isinstance(text, bytes) else text
