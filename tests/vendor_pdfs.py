"""Small PDFs, written out object by object, that stand for what vendors send."""

import io

import pypdf

FONT = "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"
# A red square at the bottom left, a blue one at the top left, and some text.
DRAWING = "1 0 0 rg 0 0 100 100 re f 0 0 1 rg 0 742 100 100 re f 0 g BT /F1 20 Tf 150 400 Td (Cv 42) Tj ET"


def stream(data, entries=""):
    return f"<< {entries} /Length {len(data)} >>\nstream\n{data}\nendstream"


def look(drawing, entries=""):
    """The appearance of an annotation."""
    return stream(
        drawing, f"/Subtype /Form /BBox [0 0 10 10] /Resources << /Font << /F1 5 0 R >> >> {entries}"
    )


def vendor_pdf(page="", root="", more=(), contents=None, resources="", size="0 0 595 842", count=1):
    """A PDF of one page. The objects in `more` are numbered from 6."""
    objects = [
        f"<< /Type /Catalog /Pages 2 0 R {root} >>",
        f"<< /Type /Pages /Kids [3 0 R] /Count {count} /MediaBox [{size}] >>",
        f"<< /Type /Page /Parent 2 0 R /Contents 4 0 R {page} "
        f"/Resources << /Font << /F1 5 0 R >> {resources} >> >>",
        contents or stream(DRAWING),
        FONT,
        *more,
    ]
    text, index = "%PDF-1.7\n", ""
    for number, body in enumerate(objects, 1):
        index += f"{len(text):010} 00000 n \n"
        text += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    end = f"trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{len(text)}\n%%EOF\n"
    return f"{text}xref\n0 {size}\n0000000000 65535 f \n{index}{end}".encode("latin-1")


def scan(pixels="\x10\x20\x30\x40"):
    """A page that is nothing but an image."""
    image = stream(pixels, "/Subtype /Image /Width 2 /Height 2 /ColorSpace /DeviceGray /BitsPerComponent 8")
    return vendor_pdf(
        contents=stream("595 0 0 842 0 0 cm /I Do"), resources="/XObject << /I 6 0 R >>", more=[image]
    )


def joined(*documents, **encryption):
    writer, written = pypdf.PdfWriter(), io.BytesIO()
    for each in documents:
        writer.append(io.BytesIO(each))
    if encryption:
        writer.encrypt(**encryption)
    writer.write(written)
    return written.getvalue()
