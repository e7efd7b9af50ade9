"""Authors' images as data URIs. One that would leave a gap on the sheet is refused."""

import base64
import io
import re
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from xml.parsers import expat

from calcreport.errors import InputError, Location, refusal
from calcreport.record.record import Image

MOST_PIXELS = 50_000_000
_SVG_ROOT = "http://www.w3.org/2000/svg svg"
_INSIDE = re.compile(r"\s*(#|data:image/(png|jpe?g|gif|webp)[;,]|$)", re.IGNORECASE)
_CSS_OUTSIDE = re.compile(r"""@import[^;]*|url\((?!\s*["']?\s*(?:#|data:))[^)]*\)?""", re.IGNORECASE)
_PILLOW_SETTING = threading.RLock()


def data_uri(image: Image) -> str:
    """The image as a data URI for an <img> element, where a browser runs none of an SVG's scripts."""
    media_type = _checked_svg(image) if image.media_type == "image/svg+xml" else _checked_raster(image)
    return f"data:{media_type};base64,{base64.b64encode(image.content).decode('ascii')}"


@contextmanager
def truncated_images(allowed: bool) -> Iterator[None]:
    """Set whether Pillow loads a truncated image. The setting is the whole process's, so it is put back."""
    import PIL.ImageFile

    with _PILLOW_SETTING:
        before = PIL.ImageFile.LOAD_TRUNCATED_IMAGES
        PIL.ImageFile.LOAD_TRUNCATED_IMAGES = allowed
        try:
            yield
        finally:
            PIL.ImageFile.LOAD_TRUNCATED_IMAGES = before


def _checked_raster(image: Image) -> str:
    import PIL.Image

    too_large = refusal(
        f"This image has more than {MOST_PIXELS:,} pixels.", "Save a smaller copy.", Location(image.name)
    )
    try:
        with truncated_images(allowed=False), warnings.catch_warnings(action="ignore"):
            picture = PIL.Image.open(io.BytesIO(image.content), formats=("PNG", "JPEG"))
            if picture.width * picture.height > MOST_PIXELS:
                raise too_large
            picture.load()
    except PIL.Image.DecompressionBombError:
        raise too_large from None
    except (OSError, SyntaxError, ValueError):
        raise _damaged(image, "it is damaged, or is not a PNG or JPEG file") from None
    return "image/png" if picture.format == "PNG" else "image/jpeg"


def _checked_svg(image: Image) -> str:
    parser = expat.ParserCreate(namespace_separator=" ")
    parser.buffer_text = True
    elements: list[str] = []

    def outside(target: str) -> InputError:
        return refusal(
            f"This image refers to something outside itself: {target[:80]}",
            "Export it again with its images and fonts embedded, or as PNG.",
            Location(image.name, parser.CurrentLineNumber, parser.CurrentColumnNumber + 1),
        )

    def check_css(text: str) -> None:
        if found := _CSS_OUTSIDE.search(text):
            raise outside(found[0])

    def check_element(name: str, attributes: dict[str, str]) -> None:
        elements.append(name)
        for key, value in attributes.items():
            is_hyperlink = name.endswith(" a")
            if key.split(" ")[-1] in ("href", "src") and not is_hyperlink and not _INSIDE.match(value):
                raise outside(value)
            check_css(value)

    def check_text(text: str) -> None:
        if elements[-1].endswith(" style"):
            check_css(text)

    def check_entity(name: str, _parameter: bool, value: str | None, *_: object) -> None:
        # Drawing programs declare short plain entities. One that holds others can grow without bound.
        if value is None or "&" in value or len(value) > 1000:
            raise _damaged(image, f"its entity {name} is not plain text")

    def check_instruction(target: str, text: str) -> None:
        if target == "xml-stylesheet":
            raise outside(text)

    parser.StartElementHandler = check_element
    parser.CharacterDataHandler = check_text
    parser.EntityDeclHandler = check_entity
    parser.ProcessingInstructionHandler = check_instruction
    try:
        parser.Parse(image.content, True)
    except (expat.ExpatError, LookupError, ValueError) as error:
        raise _damaged(image, f"it is not well-formed SVG ({error})") from None
    if elements[0] != _SVG_ROOT:
        raise _damaged(image, 'it does not start with <svg xmlns="http://www.w3.org/2000/svg">')
    return image.media_type


def _damaged(image: Image, reason: str) -> InputError:
    mend = "Open it in a drawing program, and save it again as PNG, JPEG or plain SVG."
    return refusal(f"This image cannot be shown: {reason}.", mend, Location(image.name))
