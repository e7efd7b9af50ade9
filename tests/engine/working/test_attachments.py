import hashlib

import pytest

from tests.vendor_pdfs import vendor_pdf

TWICE = "inputs: {a: 2}\nsteps: [y = 2*a%s]\n"
PICTURE = TWICE % ", {image: %s, caption: View}"


@pytest.mark.parametrize(
    ("name", "content", "media_type"),
    [
        ("a.jpg", b"\x89PNG\r\n\x1a\n...", "image/png"),
        ("a.png", b"\xff\xd8\xff...", "image/jpeg"),
        ("a.SVG", b"<svg/>", "image/svg+xml"),
        ("a.svg", "<svg/>".encode("utf-16"), "image/svg+xml"),
    ],
)
def test_an_image_is_known_by_its_content(calc, name, content, media_type):
    image = calc(PICTURE % name, {name: content}).working[-1]
    assert (image.name, image.content, image.media_type, image.caption) == (name, content, media_type, "View")


@pytest.mark.parametrize(
    ("name", "content"), [("a.svg", b"text"), ("a.png", b"<svg/>"), ("a.txt", b"<svg/>")]
)
def test_anything_else_is_no_image(refused, name, content):
    assert f"{name} is not a PNG, JPEG or SVG image." in refused(PICTURE % name, {name: content})


def test_only_templates_and_stylesheets_are_read_from_the_folder(calc, refused):
    files = {"own/custom.CSS": "p {}", "own/a.html": "<p>", "own/notes.txt": "x"}
    record = calc(TWICE % "" + "templates: own", files)
    assert record.template_overrides == {"a.html": "<p>", "custom.CSS": "p {}"}
    assert "own/a.html is not a folder." in refused(TWICE % "" + "templates: own/a.html")


def test_an_attached_pdf_has_its_name_digest_and_count_of_pages(calc, refused):
    content, text = vendor_pdf(), TWICE % "" + "attachments: [%s]"
    for _ in ("read", "recalled"):
        (pdf,) = calc(text % "{file: in/a.pdf, caption: Curve}", {"in/a.pdf": content}).attachments
        assert (pdf.name, pdf.caption, pdf.pages) == ("a.pdf", "Curve", 1)
        assert pdf.digest == hashlib.sha256(content).hexdigest()
    assert "./in/a.pdf is attached twice." in refused(text % "in/a.pdf, ./in/a.pdf")
