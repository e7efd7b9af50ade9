"""A page's embedded images, rewritten where an engine would draw them otherwise than a browser does."""

import base64
import io
import re
import warnings
from collections.abc import Iterator
from functools import partial
from html import unescape
from typing import TYPE_CHECKING
from xml.parsers.expat import ExpatError

from calcreport.render.images import MOST_PIXELS, truncated_images
from calcreport.render.pdf import faults

if TYPE_CHECKING:
    from xml.dom.minidom import Element

_IMAGE = re.compile(r"data:image/(png|jpeg|svg\+xml);base64,([\w+/=]+)", re.ASCII)
_UNEVEN_SVG = re.compile(rb"<(?:\w+:)?(?:switch|foreignObject|textPath|a)[\s>]|var\(--")
_VARIABLE = re.compile(r"var\((--[\w-]+)\s*(?:,\s*([#\w]+|\w+\([^()]*\))\s*)?\)")
_DEFINITION = re.compile(r"""(--[\w-]+)\s*:\s*([#\w]+|(?:rgb|hsl)a?\([^()]*\))\s*[;}"']""")
_SVG_TEXT = re.compile(r"<(?:\w+:)?text[\s>].*?</(?:\w+:)?text>", re.DOTALL)
_NOT_DRAWN = ("title", "desc", "metadata", "foreignObject")
# The EXIF tag by which a camera says which way up a photograph is.
_ORIENTATION = 0x0112


def with_plain_images(html: str, undrawn: tuple[str, ...] = ()) -> str:
    """The page, with each image in a form that both engines draw. A damaged one is left for them to refuse.

    Warns of text in an SVG's foreignObject, and in the elements named in `undrawn`.
    """
    return _IMAGE.sub(partial(_plain_uri, ("foreignObject", *undrawn)), html)


def svg_text(html: str) -> str:
    """The words in the page's embedded SVG images."""
    drawings = (
        base64.b64decode(data + "==").decode("utf-8", "ignore")
        for kind, data in _IMAGE.findall(html)
        if kind == "svg+xml"
    )
    marked_up = " ".join(text for drawing in drawings for text in _SVG_TEXT.findall(drawing))
    return unescape(re.sub(r"<[^>]*>", "", marked_up))


def _plain_uri(undrawn: tuple[str, ...], uri: re.Match[str]) -> str:
    try:
        content = base64.b64decode(uri[2] + "==")
        plain = _plain_svg(content, undrawn) if uri[1] == "svg+xml" else _plain_raster(content)
    except (OSError, SyntaxError, ValueError, LookupError, RecursionError, ExpatError):
        return uri[0]
    return f"data:image/{uri[1]};base64,{base64.b64encode(plain).decode('ascii')}" if plain else uri[0]


def _plain_raster(content: bytes) -> bytes | None:
    """The picture upright, and in 8-bit grey or RGB. None if it is so already.

    plutoprint refuses CMYK and ignores a camera's orientation. WeasyPrint garbles 16-bit grey.
    """
    import PIL.Image
    import PIL.ImageOps

    with truncated_images(allowed=False), warnings.catch_warnings(action="ignore"):
        try:
            picture: PIL.Image.Image = PIL.Image.open(io.BytesIO(content), formats=("PNG", "JPEG"))
        except PIL.Image.DecompressionBombError:
            return None
        if picture.width * picture.height > MOST_PIXELS:
            return None
        kind, is_deep = "PNG" if picture.format == "PNG" else "JPEG", picture.mode.startswith("I")
        # Asked for a PNG's EXIF where it has none, Pillow would decode the whole picture.
        is_turned = "exif" in picture.info and picture.getexif().get(_ORIENTATION) in range(2, 9)
        if not (is_deep or is_turned or picture.mode == "CMYK"):
            return None
        picture = PIL.ImageOps.exif_transpose(picture) or picture
        if is_deep:
            picture = picture.convert("I").point(lambda level: level / 257).convert("L")
        elif picture.mode == "CMYK":
            picture = picture.convert("RGB")
        picture.save(plain := io.BytesIO(), kind, quality=92, exif=b"", icc_profile=None)
    return plain.getvalue()


def _plain_svg(content: bytes, undrawn: tuple[str, ...]) -> bytes | None:
    """The drawing without switches, links and CSS variables. None if it has none.

    plutoprint leaves out what is in a switch, and the words of a link. WeasyPrint paints a variable black.
    """
    if not _UNEVEN_SVG.search(content):
        return None
    from xml.dom.minidom import parseString

    root = parseString(content).documentElement
    assert root is not None
    faults.warn_of_lost_text(list(_simplify(root, undrawn)))
    return _without_variables(root.toxml()).encode()


def _simplify(element: "Element", undrawn: tuple[str, ...], in_text: bool = False) -> Iterator[str]:
    """Turn each switch and link at or below the element into a plain group. Yields each text that is lost."""
    name, children = element.localName, _children(element)
    if name in undrawn and (words := " ".join(_words(element).split())):
        yield words
    if name == "foreignObject":
        return
    if name == "switch" and (chosen := next(filter(_is_choice, children), None)):
        for child in children:
            if child is not chosen:
                element.removeChild(child)
        children = [chosen]
    if name in ("switch", "a"):
        element.tagName = element.tagName.removesuffix(name) + ("tspan" if in_text else "g")
    for child in children:
        yield from _simplify(child, undrawn, in_text or name == "text")


def _is_choice(element: "Element") -> bool:
    languages = element.getAttribute("systemLanguage") or "en"
    return (
        element.localName not in _NOT_DRAWN
        and not element.hasAttribute("requiredExtensions")
        and any(each.strip().split("-")[0] == "en" for each in languages.split(","))
    )


def _children(element: "Element") -> list["Element"]:
    from xml.dom.minidom import Element

    return [child for child in element.childNodes if isinstance(child, Element)]


def _words(element: "Element") -> str:
    return unescape(re.sub(r"<[^>]*>", " ", element.toxml()))


def _without_variables(svg: str) -> str:
    values: dict[str, set[str]] = {}
    for name, value in _DEFINITION.findall(svg):
        values.setdefault(name, set()).add(value)

    def resolved(use: re.Match[str]) -> str:
        # One with several values depends on where it stands, and is left to the engine.
        first, *others = values.get(use[1]) or [use[2] or use[0]]
        return use[0] if others else first

    return _VARIABLE.sub(resolved, svg)
