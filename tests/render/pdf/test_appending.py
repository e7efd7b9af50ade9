"""Attached PDFs, as the pages of a sheet."""

import hashlib
import io
import json
import re
import shutil
import subprocess

import pypdf
import pytest
from PIL import Image, ImageChops

import calcreport
from calcreport.render.pdf.sheet import render_pdf
from calcreport.review.sheets import FORMATS, review_of
from tests.vendor_pdfs import joined, look, scan, vendor_pdf

CALC = "title: Valve\nnumber: CAL-1\ninputs: {x: 2 m}\nsteps: [y = 2*x]\n"
ATTACHED = "attachments:\n  - {file: data/v.pdf, caption: Sizes <b>& curves}\n  - scan.pdf\n"
STAMP = "/Annots [<< /Subtype /Stamp /Rect [495 0 595 100] /AP << /N 6 0 R >> >>]"
SCRIPT = "<< /S /JavaScript /JS (evil) >>"
PAGES = [
    vendor_pdf(
        f"{STAMP} /AA << /O {SCRIPT} >>", more=[look("0 1 0 rg 0 0 10 10 re f", "/Matrix [0 2 -2 0 5 5]")]
    ),
    vendor_pdf("/Rotate 90"),
    vendor_pdf("/Rotate 180"),
    vendor_pdf("/Rotate 270 /UserUnit 2"),
    vendor_pdf("/CropBox [0 400 300 842]"),
]
COLOURS = {"red": (255, 0, 0), "blue": (0, 0, 255), "green": (0, 255, 0)}
with_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="Poppler is not installed")


def built(path, engine):
    calc = calcreport.evaluate(calcreport.load(path))._calc
    return FORMATS["pdf"](calc, review_of(calc), engine)


@pytest.fixture(scope="module")
def spec(tmp_path_factory):
    folder = tmp_path_factory.mktemp("attached")
    (folder / "data").mkdir()
    (folder / "data/v.pdf").write_bytes(joined(*PAGES))
    (folder / "scan.pdf").write_bytes(scan())
    (folder / "valve.yaml").write_text(f"{CALC}{ATTACHED}superseded_by: CAL-2\n")
    return folder / "valve.yaml"


@pytest.fixture(scope="module")
def pdf(spec, engine):
    return built(spec, engine)


@pytest.fixture
def valve(write):
    write("data/v.pdf", vendor_pdf())
    write("scan.pdf", scan())
    return write("valve.yaml", CALC + ATTACHED)


def reader(content):
    return pypdf.PdfReader(io.BytesIO(content))


def test_every_page_is_numbered_and_marked(pdf):
    texts = [" ".join(page.extract_text().split()) for page in reader(pdf).pages]
    assert [re.findall(r"Sheet (\d+) of (\d+)", text) for text in texts] == [
        [(f"{n}", "7")] for n in range(1, 8)
    ]
    assert all("SUPERSEDED by CAL-2 · Not for use" in text for text in texts)
    assert all("Attachment 1: Sizes <b>& curves" in text and "Cv 42" in text for text in texts[1:6])
    assert re.search(r"curves ?, from sheet 2 v.pdf 5 .* scan.pdf ?, from sheet 7", texts[0])


def test_each_attachment_has_a_bookmark(pdf):
    file = reader(pdf)
    found = [(x.title, file.get_destination_page_number(x)) for x in file.outline if not isinstance(x, list)]
    assert found[-2:] == [("Attachment 1: Sizes <b>& curves", 1), ("Attachment 2: scan.pdf", 6)]


def places_of_colours(content, page):
    """The box that each colour fills, as shares of the width and height of the page's coloured part."""
    command = ["pdftoppm", "-cropbox", "-scale-to", "600", "-f", str(page), "-l", str(page), "-"]
    image = Image.open(io.BytesIO(subprocess.run(command, input=content, capture_output=True).stdout))
    boxes = {}
    for name, colour in COLOURS.items():
        apart = ImageChops.difference(image, Image.new("RGB", image.size, colour)).convert("L")
        if box := apart.point(lambda level: 255 * (level == 0)).getbbox():
            boxes[name] = box
    left, top = (min(box[side] for box in boxes.values()) for side in (0, 1))
    size = max(max(box[2] - left, box[3] - top) for box in boxes.values())
    return {
        f"{name} {side}": (edge - (left, top)[side % 2]) / size
        for name, box in boxes.items()
        for side, edge in enumerate(box)
    }


@with_poppler
@pytest.mark.parametrize("number", range(len(PAGES)))
def test_a_page_looks_as_a_viewer_shows_the_original(pdf, number):
    assert places_of_colours(pdf, number + 2) == pytest.approx(places_of_colours(PAGES[number], 1), abs=0.02)


def test_a_large_page_keeps_its_size(pdf):
    assert [round(page.mediabox.height / 842) for page in reader(pdf).pages] == [1, 1, 1, 1, 2, 1, 1]


def test_nothing_acts_and_the_originals_are_embedded(pdf, spec):
    file = reader(pdf)
    assert not any("/Annots" in page or "/AA" in page for page in file.pages[1:])
    assert file.attachments["data/v.pdf"] == [(spec.parent / "data/v.pdf").read_bytes()]


def test_it_is_rebuilt_identically_and_verifies(pdf, spec, engine, cli, write):
    assert built(spec, engine) == pdf
    done = cli("verify", write("issued.pdf", pdf))
    assert done.status == 0
    assert "Its 7 sheets are all there" in done.out


def test_another_scan_on_the_page_does_not_verify(pdf, cli, write):
    assert pdf.count(b"\n\x10\x20\x30\x40\n") == 1
    done = cli("verify", write("issued.pdf", pdf.replace(b"\n\x10\x20\x30\x40\n", b"\n\x10\x20\x30\x41\n")))
    assert done.status == 1
    assert "Page 7 is not as it was built" in done.out


def test_a_package_covers_its_attachments(valve, cli, write, tmp_path):
    pytest.importorskip("plutoprint")
    assert cli("build", ".", "--combine", "-f", "pdf", "--pdf-engine", "plutoprint").status == 0
    assert cli("verify", "build/package.pdf").status == 0
    bound = (tmp_path / "build/package.pdf").read_bytes()
    assert "Attachment 2: scan.pdf" in str(reader(bound).outline)
    done = cli("verify", write("other.pdf", bound.replace(b"\n\x10\x20\x30\x40\n", b"\n\x10\x20\x30\x41\n")))
    assert done.status == 1
    assert "its sheet 3 of 3" in done.out


@with_poppler
def test_a_companys_own_sheet_keeps_the_pages_clear_of_its_footer(valve, write, engine):
    write("ours/sheet.html", "<p>Ours</p>")
    write("ours/custom.css", "@page { margin: 20mm 20mm 148mm }")
    content = built(write("own.yaml", f"{CALC}attachments: scan.pdf\ntemplates: ours\nvoid: yes"), engine)
    assert ["VOID" in page.extract_text() for page in reader(content).pages] == [True, True]
    picture = subprocess.run(
        ["pdftoppm", "-r", "25.4", "-f", "2", "-gray", "-"], input=content, capture_output=True
    )
    image = Image.open(io.BytesIO(picture.stdout))  # a pixel to the millimetre
    assert image.getpixel((105, 145)) < 100
    assert image.getpixel((105, 200)) == 255


def test_archive_is_refused_rather_than_claimed(valve):
    with pytest.raises(calcreport.CalcError, match="cannot vouch"):
        render_pdf(calcreport.evaluate(calcreport.load(valve)), archive=True)


def test_a_change_to_an_attachment_makes_the_sign_off_stale(valve, cli, write, edit):
    assert cli("sign", valve, "--role", "prepared", "--name", "Originator").status == 0
    write("scan.pdf", scan("\0\0\0\0"))
    assert cli("verify", valve).status == 1
    write("scan.pdf", scan())
    assert cli("verify", valve).status == 0
    edit("valve.yaml", "Sizes", "Limits")
    assert cli("verify", valve).status == 1


def test_the_other_formats_list_them(valve, cli, tmp_path):
    assert cli("build", valve, "-f", "html,json").status == 0
    digest = hashlib.sha256(scan()).hexdigest()
    listed = json.loads((tmp_path / "build/valve.json").read_text())["attachments"]
    assert listed[1] == {"file": "scan.pdf", "caption": "", "pages": 1, "sha256": digest}
    html = (tmp_path / "build/valve.html").read_text("utf-8")
    assert "Sizes &lt;b&gt;&amp; curves" in html
    assert digest[:12] in html
    assert "#attachment-" not in html


@pytest.mark.parametrize(
    ("entry", "words"),
    [("[scan.pdf, ./scan.pdf]", "attached twice"), ("../x.pdf", "outside the project"), ("x.pdf", "no file")],
)
def test_a_wrong_path_is_refused(valve, refused, entry, words):
    assert words in refused(f"{CALC}attachments: {entry}")
