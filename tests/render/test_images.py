import base64
import io

import PIL.Image
import PIL.ImageFile
import pytest

from calcreport.errors import InputError
from calcreport.record.record import Image
from calcreport.render.images import data_uri


def raster(kind, size=(40, 20), mode="RGB"):
    content = io.BytesIO()
    PIL.Image.new(mode, size).save(content, kind)
    return content.getvalue()


def svg(inner, prologue=""):
    spaces = 'xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
    return Image("plan.svg", f"{prologue}<svg {spaces}>\n{inner}</svg>".encode(), "image/svg+xml")


def test_an_image_is_embedded_whole_as_what_it_really_is():
    content = raster("JPEG")
    head, _, encoded = data_uri(Image("photo.png", content, "image/png")).partition(",")
    assert head == "data:image/jpeg;base64"
    assert base64.b64decode(encoded) == content


@pytest.mark.parametrize("content", [b"", b"words", raster("PNG")[:45], raster("JPEG")[:-40], raster("GIF")])
def test_a_damaged_image_is_named(content, monkeypatch):
    monkeypatch.setattr("PIL.ImageFile.LOAD_TRUNCATED_IMAGES", True)
    with pytest.raises(InputError, match=r"photo\.png: This image cannot be shown"):
        data_uri(Image("photo.png", content, "image/png"))
    assert PIL.ImageFile.LOAD_TRUNCATED_IMAGES is True


def test_a_vast_image_is_refused_before_it_is_unpacked():
    with pytest.raises(InputError, match="more than 50,000,000 pixels"):
        data_uri(Image("scan.png", raster("PNG", (8000, 7000), "1"), "image/png"))


@pytest.mark.parametrize(
    "inner",
    [
        '<image href="photo.png"/>',
        '<use xlink:href="parts.svg#flange"/>',
        '<rect fill="url(paints.svg#steel)"/>',
        "<style>@import 'house.css';</style>",
        "<style><![CDATA[ @font-face { src: url( 'house.woff' ) } ]]></style>",
    ],
)
def test_an_svg_that_needs_another_file_is_refused_at_its_line(inner):
    with pytest.raises(InputError, match=r"plan\.svg:2:\d+: This image refers to something outside"):
        data_uri(svg(inner))


def test_an_svg_may_refer_to_its_own_parts():
    inner = '<g id="a" fill="url( #b)"/><use href="#a"/><text>&maker; url(x)</text>'
    image = svg(inner, '<!DOCTYPE svg [<!ENTITY maker "Drawing office">]>')
    assert data_uri(image).startswith("data:image/svg+xml;base64,")


@pytest.mark.parametrize(
    "image",
    [
        svg("<g>"),
        svg("&b;", '<!DOCTYPE svg [<!ENTITY a "x"><!ENTITY b "&a;&a;">]>'),
        svg("&a;", '<!DOCTYPE svg [<!ENTITY a SYSTEM "notes.txt">]>'),
        Image("plan.svg", b"<svg/>", "image/svg+xml"),
        Image("plan.svg", b"", "image/svg+xml"),
    ],
)
def test_a_faulty_svg_is_named(image):
    with pytest.raises(InputError, match=r"plan\.svg: This image cannot be shown"):
        data_uri(image)
