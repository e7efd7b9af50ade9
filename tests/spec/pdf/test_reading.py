"""What an attached PDF may be, and what is said where it cannot be shown."""

import random
import zlib

import pytest

from calcreport.errors import InputError
from calcreport.spec.pdf.drawing import PdfObject
from calcreport.spec.pdf.reading import read_drawings
from tests.vendor_pdfs import DRAWING, joined, look, stream, vendor_pdf

PACKED = zlib.compress(DRAWING.encode()).decode("latin-1")
FIELD = "/Annots [<< /Subtype /Widget /FT /Tx /T (a) /V (42) /Rect [0 0 50 20] {} >>]"
DRAWN = FIELD.format("/AP << /N 6 0 R >>")
REDRAW = "/AcroForm << /Fields [] /NeedAppearances true >>"
LAYER = "<< /Type /OCG /Name (Notes) >>"


def everything(value, seen=None):
    """Every name, string and stream of a drawing, as one text."""
    seen = set() if seen is None else seen
    if isinstance(value, PdfObject) and value not in seen:
        seen.add(value)
        stored = value.stored or b""
        data = zlib.decompress(stored) if stored and "/Filter" in value.value else stored
        return f"{everything(value.value, seen)} {data.decode('latin-1')}"
    if isinstance(value, dict | list):
        parts = [part for pair in value.items() for part in pair] if isinstance(value, dict) else value
        return " ".join(everything(part, seen) for part in parts)
    return str(value)


def shown(content):
    [page] = read_drawings(content, "v.pdf")
    return everything(page.form)


REFUSED = {
    "is not a PDF": [b"", b"PK\3\4", b"<html>Please log in</html>"],
    "Git LFS": [b"version https://git-lfs.github.com/spec/v1\noid sha256:00\n"],
    "is damaged": [
        vendor_pdf()[:-200],
        vendor_pdf() + b"6 0 obj\n<< /Type /Annot",
        vendor_pdf(count=2),
        vendor_pdf(contents=stream(PACKED[:-20], "/Filter /FlateDecode")),
        vendor_pdf(contents="(no stream)"),
        vendor_pdf(resources="/XObject << /I 9 0 R >>"),
        vendor_pdf(size="0 0 0 0"),
    ],
    "locked with a password": [joined(vendor_pdf(), user_password="secret")],
    "limit is 500": [vendor_pdf(count=501)],
    "portfolio": [vendor_pdf(root="/Collection << >>")],
    "made by the viewer": [vendor_pdf(root="/NeedsRendering true")],
    "another file": [vendor_pdf(contents=stream("", "/F (other.dat)"))],
    "hidden layers": [
        vendor_pdf(root="/OCProperties << /OCGs [6 0 R] /D << /OFF [6 0 R] >> >>", more=[LAYER]),
        vendor_pdf(root="/OCProperties << /OCGs [6 0 R] /D << /BaseState /OFF >> >>", more=[LAYER]),
        vendor_pdf(resources="/Properties << /L << /Type /OCMD /OCGs 6 0 R /P /AllOff >> >>", more=[LAYER]),
    ],
    "filled field": [
        vendor_pdf(FIELD.format("")),
        vendor_pdf(DRAWN, more=[look("/Tx BMC EMC")]),
        vendor_pdf(DRAWN, REDRAW, [look("BT /F1 9 Tf (41) Tj ET")]),
        vendor_pdf("/Annots [<< /Subtype /Widget /FT /Btn /V /Yes /Rect [0 0 9 9] >>]"),
    ],
    "mark-up": [vendor_pdf("/Annots [<< /Subtype /FreeText /Contents (Rejected) /Rect [0 0 90 20] >>]")],
}


@pytest.mark.parametrize(
    ("words", "content"),
    [pytest.param(words, each, id=words) for words, files in REFUSED.items() for each in files],
)
def test_what_cannot_be_shown_is_refused_at_its_line(refused, words, content):
    message = refused("inputs: {x: 1}\nsteps: [y = x]\nattachments:\n  - v.pdf", {"v.pdf": content})
    assert "calc.yaml:4:5: v.pdf " in message
    assert words in message


@pytest.mark.parametrize(
    "content",
    [
        b"\xef\xbb\xbfjunk\n" + vendor_pdf() + b"\0" * 50,
        joined(vendor_pdf(), user_password="", owner_password="owner"),
        vendor_pdf(contents=stream(PACKED, "/Filter [/FlateDecode]")),
        vendor_pdf(contents="[6 0 R 7 0 R]", more=[stream("q"), stream(f"{DRAWING} Q")]),
        vendor_pdf(root="/OCProperties << /OCGs [6 0 R] /D << /ON [6 0 R] >> >>", more=[LAYER]),
        vendor_pdf("/Annots [<< /Subtype /Square /Border [0 0 0] /Rect [0 0 9 9] >> null]"),
        vendor_pdf(FIELD.format("").replace("(42)", "()"), REDRAW),
        vendor_pdf(DRAWN, REDRAW, [look("BT /F1 9 Tf [(4) 5 (2)] TJ ET")]),
    ],
    ids=range(8),
)
def test_a_file_that_is_unusual_but_whole_is_read(content):
    assert DRAWING in shown(content)


@pytest.mark.parametrize(
    ("page", "size"),
    [
        ("/Rotate -90", (842, 595)),
        ("/Rotate 540", (595, 842)),
        ("/CropBox [300 900 100 342]", (200, 500)),
        ("/CropBox [0 0 0 0]", (595, 842)),
    ],
)
def test_a_page_is_the_size_that_a_viewer_shows(page, size):
    [drawing] = read_drawings(vendor_pdf(page), "v.pdf")
    assert (drawing.area.width, drawing.area.height) == size


def test_only_the_annotations_that_show_are_drawn():
    annotations = (
        "<< /Subtype /Stamp /Rect [0 0 9 9] /AP << /N 6 0 R >> >>"
        "<< /Subtype /Stamp /F 2 /Rect [0 0 9 9] /AP << /N 7 0 R >> >>"
        "<< /Subtype /Widget /FT /Btn /AS /Off /Rect [0 0 9 9] /AP << /N << /Yes 8 0 R /Off 9 0 R >> >> >>"
    )
    words = ["%certified", "%hidden", "%ticked", "%clear"]
    text = shown(vendor_pdf(f"/Annots [{annotations}]", more=map(look, words)))
    assert [word for word in words if word in text] == ["%certified", "%clear"]


def test_nothing_that_acts_is_copied_wherever_it_stands():
    script = "<< /S /JavaScript /JS (evil) >>"
    text = shown(
        vendor_pdf(
            f"/AA << /O {script} >> /Annots [<< /Subtype /Link /Rect [0 0 9 9] /A {script} >>]",
            f"/OpenAction {script}",
            [
                look("", f"/AA << /O {script} >> /AF [7 0 R] /Own 3 0 R"),
                "<< /EF << /F 8 0 R >> >>",
                stream("evil"),
            ],
            resources=f"/XObject << /X 6 0 R >> /Properties << /P << /A {script} /File 7 0 R >> >>",
        )
    )
    assert "/X" in text.split()
    assert "evil" not in text


def test_names_and_small_numbers_are_copied_exactly():
    font = "<< /Type /Font /BaseFont /#CB#CE#CC#E5#20A /FontMatrix [0.00048828125 -3] /Self 6 0 R >>"
    text = shown(vendor_pdf(resources="/Other << /S 6 0 R >>", more=[font]))
    assert "/#CB#CE#CC#E5#20A /FontMatrix 0.0004882812 -3" in text


def test_damage_anywhere_is_read_or_refused():
    chance, whole, refusals = random.Random(1), vendor_pdf(DRAWN, more=[look("BT (42) Tj ET")]), 0
    for _ in range(300):
        at = chance.randrange(len(whole))
        try:
            read_drawings(whole[:at] + chance.randbytes(2) + whole[at + chance.randint(1, 30) :], "v.pdf")
        except InputError:
            refusals += 1
    assert refusals > 100
