"""Images as cameras and drawing programs write them, with both engines."""

import base64
import io
import shutil
import subprocess

import PIL.Image
import pytest
from pypdf import PdfReader

from calcreport.render.pdf.faults import LostTextWarning, MissingGlyphWarning
from calcreport.render.pdf.pictures import with_plain_images

PAGE = "<style>@page { size: 240px 80px; margin: 0 } body { margin: 0 } img { display: block }</style>"
WHITE, GREY = (255, 255, 255), (100, 100, 100)
SQUARE = '<rect width="20" height="20" fill="#646464"/>'
LABEL = (
    '<foreignObject width="80" height="40"><p xmlns="http://www.w3.org/1999/xhtml">Pump</p></foreignObject>'
)
with_poppler = pytest.mark.skipif(not shutil.which("pdftoppm"), reason="Poppler is not installed")


def page(content, kind):
    return f'{PAGE}<img src="data:image/{kind};base64,{base64.b64encode(content).decode()}">'


def raster(picture, kind, **options):
    picture.save(content := io.BytesIO(), kind, **options)
    return page(content.getvalue(), kind)


def svg(body):
    return page(
        f'<svg xmlns="http://www.w3.org/2000/svg" width="80" height="40">{body}</svg>'.encode(), "svg+xml"
    )


def corner():
    """80 by 40 and white, with a grey square at its top left."""
    picture = PIL.Image.new("RGB", (80, 40), WHITE)
    picture.paste(GREY, (0, 0, 20, 20))
    return picture


def grey_squares(pdf):
    """The column and row of each grey square of 20 pixels. All the others must be white."""
    drawn = subprocess.run(["pdftoppm", "-r", "96", "-"], input=pdf, capture_output=True, check=True).stdout
    picture = PIL.Image.open(io.BytesIO(drawn)).convert("L")
    levels = {(x, y): picture.getpixel((20 * x + 10, 20 * y + 10)) for x in range(4) for y in range(4)}
    assert all(level > 245 or 90 < level < 110 for level in levels.values())
    return [place for place, level in levels.items() if level < 245]


def words(pdf):
    return "".join(PdfReader(io.BytesIO(pdf)).pages[0].extract_text().split())


@with_poppler
@pytest.mark.parametrize(
    ("kind", "orientation", "place"),
    [("jpeg", 1, (0, 0)), ("jpeg", 3, (3, 1)), ("jpeg", 6, (1, 0)), ("jpeg", 8, (0, 3)), ("png", 6, (1, 0))],
)
def test_a_photograph_is_turned_as_its_camera_says(to_pdf, kind, orientation, place):
    exif = PIL.Image.Exif()
    exif[0x0112] = orientation
    assert grey_squares(to_pdf(raster(corner(), kind, exif=exif))) == [place]


@with_poppler
def test_cmyk_and_sixteen_bit_pictures_are_drawn(to_pdf):
    deep = corner().convert("I").point(lambda level: level * 257).convert("I;16")
    assert grey_squares(to_pdf(raster(corner().convert("CMYK"), "jpeg"))) == [(0, 0)]
    assert grey_squares(to_pdf(raster(deep, "png"))) == [(0, 0)]


def test_a_usual_image_keeps_its_bytes():
    html = raster(corner(), "jpeg") + raster(corner(), "png") + svg(SQUARE)
    assert with_plain_images(html) == html


@with_poppler
@pytest.mark.parametrize(
    "body",
    [
        f'<switch><foreignObject requiredExtensions="other"/><g>{SQUARE}</g></switch>',
        f'<switch><rect systemLanguage="de" width="80" height="40"/>{SQUARE}<circle r="70"/></switch>',
        '<rect width="20" height="20" style="fill: var(--paper, #646464)"/>',
        '<g style="--ink: #646464"><rect width="20" height="20" style="fill: var(--ink, red)"/></g>',
    ],
)
def test_switches_and_variables_are_drawn_as_a_browser_draws_them(to_pdf, body):
    assert grey_squares(to_pdf(svg(body))) == [(0, 0)]


@pytest.mark.filterwarnings("error")
def test_a_diagram_keeps_its_labels_and_not_its_notice_for_old_viewers(to_pdf, capfd):
    body = (
        f'<switch>{LABEL}<text y="12">Pump</text></switch><text y="30"><a href="#tank">Tank</a></text>'
        '<switch><g requiredFeatures="Extensibility"/><text y="20">Cannot display</text></switch>'
    )
    assert words(to_pdf(svg(body))) == "PumpTank"
    assert capfd.readouterr() == ("", "")


@pytest.mark.parametrize("body", [LABEL, f"<switch>{LABEL}</switch>"])
def test_a_label_that_cannot_be_drawn_is_warned_of(to_pdf, body):
    with pytest.warns(LostTextWarning, match='cannot show: "Pump"'):
        to_pdf(svg(body))


def test_a_character_of_a_drawing_that_no_font_has_is_warned_of(to_pdf):
    with pytest.warns(MissingGlyphWarning, match=r"U\+10FFF0"):
        to_pdf(svg('<text y="20">a<tspan>&#x10FFF0;</tspan></text>'))
