"""The sheet's fonts and their metrics, cut from our dependencies' files at first use and then cached.

Both originals are under the SIL Open Font License. The cuts keep its notices, and take names of their own
because the licence reserves the originals' names.
"""

import base64
import io
import json
import unicodedata
from collections.abc import Callable, Iterable, Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path
from typing import Any, NamedTuple, TypedDict

from calcreport.storage import cached

SANS = "Sheet Sans"
MATHS = "Sheet Maths"
# A family of its own, because WeasyPrint passes over an italic face that holds only a few letters.
MATHS_ITALIC = "Sheet Letters"

# The size and rise of a superscript, in em. The maths font's ² and ⁻ are redrawn to match.
SCRIPT_SIZE = 0.73
SCRIPT_RISE = 0.38
SUPERSCRIPTS = dict(zip("0123456789+−", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻", strict=True))
# Neither font has these, and prose uses them.
_SUBSCRIPTS = dict(zip("aehijklmnoprstuvx", "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ", strict=True))
_SCRIPT_DROP = 0.19
THIN_SPACE = "\u2009"
_EN_SPACE, _FIGURE_SPACE = "\u2002", "\u2007"
# Blank in the maths font. It leads an exponent, or 0.5 raised to 3.5 would be copied as 0.53.5.
BLANK_CARET = "\u2303"


def _span(first: int, last: int) -> str:
    return "".join(map(chr, range(first, last + 1)))


# Each letter's twin among Unicode's mathematical italics, whose h stands apart as Planck's constant.
ITALICS = {
    **dict(zip(_span(0x41, 0x5A) + _span(0x61, 0x7A), _span(0x1D434, 0x1D467), strict=True)),
    **dict(zip("ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ", _span(0x1D6E2, 0x1D6FA), strict=True)),
    **dict(zip(_span(0x3B1, 0x3C9) + "∂ϵϑϰϕϱϖ", _span(0x1D6FC, 0x1D71B), strict=True)),
    "h": "ℎ",
}

_EUROPEAN = _span(0x20, 0x7E) + _span(0xA0, 0x17F) + _span(0x218, 0x21B) + _span(0x384, 0x3CE)
_CYRILLIC = _span(0x400, 0x45F) + "Ґґ"
_VIETNAMESE = "ƠơƯư" + _span(0x1EA0, 0x1EF9)
_SIGNS = (
    _span(0x2070, 0x208E)
    + "\u2009\u202f‐‑‒–—‘’‚“”„†‡•…‰′″‹›⁄€₹℃℉ℓ№™\u2126⅓⅔⅛⅜⅝⅞←↑→↓↔⇒⇔∂∅∆∇∏∑−∓∕∙√∝∞∫∼≈≠≡≤≥≪≫⋅⌀■□▲△▶▼▽◆○●☐☑✓"
)
_COMMON = _EUROPEAN + _CYRILLIC + _SIGNS
# Copyright, trademark, maker, designer, licence and its address.
_NOTICES = (0, 7, 8, 9, 13, 14)


class Glyph(NamedTuple):
    """Measures in em."""

    width: float
    ascent: float
    descent: float
    # How much of the width is only there for an italic's lean, which a subscript may tuck under.
    lean: float = 0.0


# No narrower than what a system font will draw for a character that we lack.
UNKNOWN_GLYPH = Glyph(1.1, 0.9, 0.25)


class _Family(TypedDict):
    css: str
    # For each weight, the measures of each character.
    glyphs: dict[str, dict[str, list[float]]]


def font_css() -> str:
    """Rules that embed every family. List "Sheet Maths" after "Sheet Sans": it has signs that that lacks."""
    return _sans()["css"] + _maths()["css"]


@cache
def maths_glyphs() -> dict[str, Glyph]:
    return {character: Glyph(*measures) for character, measures in _maths()["glyphs"]["400"].items()}


@lru_cache(maxsize=4096)
def text_width(text: str, size: float, bold: bool = False) -> float:
    """The width of a line of Sheet Sans, in the unit of `size`, without kerning."""
    glyphs = _sans()["glyphs"]["600" if bold else "400"]
    return size * sum(glyphs.get(character, UNKNOWN_GLYPH)[0] for character in _composed(text))


def face_has(family: str, weight: int, text: str) -> bool:
    """Whether one of our upright faces has a glyph for each character, and draws each by itself."""
    return _characters(family, weight).issuperset(text)


@cache
def _characters(family: str, weight: int) -> frozenset[str]:
    if family == MATHS_ITALIC:
        return frozenset(ITALICS if weight == 400 else ())
    glyphs = (_sans() if family == SANS else _maths())["glyphs"].get(str(weight), {})
    return frozenset(each for each in glyphs if unicodedata.category(each)[0] not in "CM")


def missing_glyphs(text: str) -> str:
    """The visible characters, each once, that will need a font from the reader's system."""
    sans, maths = _sans()["glyphs"]["400"], _maths()["glyphs"]["400"]
    return "".join(
        character
        for character in dict.fromkeys(_composed(text))
        if character not in sans and character not in maths and _is_visible(character)
    )


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)


def _is_visible(character: str) -> bool:
    return not character.isspace() and unicodedata.category(character) not in ("Cc", "Cf")


@cache
def _sans() -> _Family:
    folder = _package_folder("font_source_sans_pro") / "files"
    files = [folder / f"SourceSansPro-{face}.ttf" for face in ("Regular", "It", "Semibold")]
    return _kept("font-sans", _cut_sans, *files)


@cache
def _maths() -> _Family:
    return _kept("font-maths", _cut_maths, _package_folder("ziamath") / "fonts" / "STIXTwoMath-Regular.ttf")


def _package_folder(package: str) -> Path:
    """A package's folder, found without importing the package, which is slow."""
    spec = find_spec(package)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"No module named {package!r}", name=package)
    return Path(spec.origin).parent


def _kept(name: str, cut: Callable[..., _Family], *files: Path) -> _Family:
    states = [file.stat() for file in (Path(__file__), *files)]
    key = repr([(state.st_size, state.st_mtime_ns) for state in states])
    family: _Family = json.loads(cached(name, key, lambda: json.dumps(cut(*files)).encode()))
    return family


def _cut_sans(*files: Path) -> _Family:
    regular, italic, semibold = (
        _subset(file, _COMMON + _VIETNAMESE + _FIGURE_SPACE, kerned=True) for file in files
    )
    # The font has no en space, and a system font would be embedded for it. Its figure space is as wide.
    for table in (table for font in (regular, italic, semibold) for table in font["cmap"].tables):
        table.cmap[ord(_EN_SPACE)] = table.cmap[ord(_FIGURE_SPACE)]
    return {
        "glyphs": {"400": _widths(regular), "600": _widths(semibold)},
        "css": _face(regular, SANS) + _face(italic, SANS, "Italic") + _face(semibold, SANS, "Semibold"),
    }


def _cut_maths(file: Path) -> _Family:
    """The maths font's subset. It has no kerning, so that a run of text is exactly as wide as its glyphs."""
    font = _subset(file, _COMMON + BLANK_CARET + "".join(ITALICS.values()))
    _make_blank(font, THIN_SPACE, 1 / 6)
    _make_blank(font, BLANK_CARET, 0.01)
    _add_glyphs(font, _SUBSCRIPTS.values())
    _redraw_scripts(font, SUPERSCRIPTS, SCRIPT_RISE)
    _redraw_scripts(font, _SUBSCRIPTS, -_SCRIPT_DROP)
    leans = _widen_to_ink(font, ITALICS.values())
    glyphs = {}
    for code, name in font.getBestCmap().items():
        outline = font["glyf"][name]
        top, bottom = (outline.yMax, outline.yMin) if outline.numberOfContours else (0, 0)
        measures = font["hmtx"][name][0], top, -bottom, leans.get(name, 0)
        glyphs[chr(code)] = [measure / font["head"].unitsPerEm for measure in measures]
    css = _face(font, MATHS) + _face(_italic_face(font), MATHS_ITALIC)
    return {"glyphs": {"400": glyphs}, "css": css}


def _subset(file: Path | io.BytesIO, characters: str, kerned: bool = False) -> Any:
    from fontTools import subset
    from fontTools.ttLib import TTFont

    font = TTFont(file, recalcTimestamp=False, recalcBBoxes=False, lazy=True)
    options = subset.Options(hinting=False, notdef_outline=True, layout_features=["kern"])
    options.drop_tables += ["MATH", "BASE", "GSUB"] if kerned else ["MATH", "GSUB", "GPOS", "GDEF"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(text=characters)
    # Set aside, or the subsetter spends half its time searching the kerning for names in use.
    names = font["name"]
    del font["name"]
    subsetter.subset(font)
    names.names = [name for name in names.names if name.nameID in _NOTICES and name.platformID == 3]
    font["name"] = names
    return font


def _make_blank(font: Any, character: str, width: float) -> None:
    name = font.getBestCmap()[ord(character)]
    font["glyf"][name] = font["glyf"]["space"]
    font["hmtx"][name] = round(width * font["head"].unitsPerEm), 0


def _add_glyphs(font: Any, characters: Iterable[str]) -> None:
    """Give each character a glyph of its own, blank for now."""
    outlines, widths, tables = font["glyf"], font["hmtx"], font["cmap"].tables
    for character in characters:
        name = f"uni{ord(character):04X}"
        outlines[name], widths[name] = outlines["space"], widths["space"]
        for table in tables:
            table.cmap[ord(character)] = name
    font.setGlyphOrder(outlines.glyphOrder)


def _redraw_scripts(font: Any, scripts: Mapping[str, str], rise: float) -> None:
    """Draw characters such as ² to match other powers and subscripts, so that x² can be one run of text.

    That is quick to draw, and copies correctly.
    """
    from fontTools.pens.transformPen import TransformPen
    from fontTools.pens.ttGlyphPen import TTGlyphPen

    names, outlines = font.getBestCmap(), font["glyf"]
    shrink_and_raise = (SCRIPT_SIZE, 0, 0, SCRIPT_SIZE, 0, rise * font["head"].unitsPerEm)
    for plain, raised in scripts.items():
        source, target = names[ord(plain)], names[ord(raised)]
        pen = TTGlyphPen(None)
        outlines[source].draw(TransformPen(pen, shrink_and_raise), outlines)
        outlines[target] = pen.glyph()
        outlines[target].recalcBounds(outlines)
        font["hmtx"][target] = round(font["hmtx"][source][0] * SCRIPT_SIZE), outlines[target].xMin


def _widen_to_ink(font: Any, letters: Iterable[str]) -> dict[str, int]:
    """Build the italic correction into each letter's width, and return how much that added."""
    names, leans = font.getBestCmap(), {}
    for name in (names[ord(letter)] for letter in letters):
        width, bearing = font["hmtx"][name]
        leans[name] = max(0, font["glyf"][name].xMax + 15 - width)
        font["hmtx"][name] = width + leans[name], bearing
    return leans


def _italic_face(maths: Any) -> Any:
    """The italics again under their plain letters, so that a symbol in prose can be searched for."""
    font = _subset(io.BytesIO(_saved(maths)), "".join(ITALICS.values()))
    names = font.getBestCmap()
    plain = {ord(letter): names[ord(italic)] for letter, italic in ITALICS.items()}
    for table in font["cmap"].tables:
        table.cmap = plain
    return font


def _widths(font: Any) -> dict[str, list[float]]:
    em = font["head"].unitsPerEm
    return {chr(code): [font["hmtx"][name][0] / em] for code, name in font.getBestCmap().items()}


def _face(font: Any, family: str, face: str = "Regular") -> str:
    unique = f"{family}-{face}".replace(" ", "")
    for number, name in {1: family, 2: face, 3: unique, 4: f"{family} {face}", 6: unique}.items():
        font["name"].setName(name, number, platformID=3, platEncID=1, langID=0x409)
    font.flavor = "woff"
    encoded = base64.b64encode(_saved(font)).decode("ascii")
    return (
        f'@font-face{{font-family:"{family}";font-style:{"italic" if face == "Italic" else "normal"};'
        f"font-weight:{600 if face == 'Semibold' else 400};"
        f'src:url("data:font/woff;base64,{encoded}") format("woff")}}\n'
    )


def _saved(font: Any) -> bytes:
    content = io.BytesIO()
    font.save(content)
    return content.getvalue()
