"""How a symbol's name is printed: rho_1 as ρ₁, dP as ΔP, Re_D as an upright Re with its subscript."""

import re
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from calcreport.render.fonts import ITALICS, MATHS, MATHS_ITALIC, SCRIPT_SIZE, THIN_SPACE

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
# A letter that looks Latin stays spelt out, or Beta and B would be two symbols with one face.
_LOOK_LATIN = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧου"
_GREEK = {
    name: letter
    for small, small_letter in _SMALL_GREEK.items()
    for name, letter in ((small, small_letter), (small.title(), small_letter.upper()))
    if letter not in _LOOK_LATIN
} | {"\u00b5": "μ"}
_DIFFERENCE = re.compile(r"d([A-Z])|(?:Delta|Δ)(.+)")
_TRAILING_DIGITS = re.compile(r"(.*[^0-9])([0-9]+)")


class Name(NamedTuple):
    # Δ, or nothing.
    prefix: str
    stem: str
    subscript: str

    @property
    def italic(self) -> bool:
        """A stem of several letters is upright, so that it cannot be read as their product."""
        return self.stem in ITALICS and self.stem != "Δ"


@lru_cache(maxsize=4096)
def read_name(printed_name: str) -> Name:
    *scopes, local = printed_name.split(".")
    stem, *subscripts = local.split("_")
    if not stem or "" in subscripts:
        # Stray underscores stay, or x_ would print as x.
        stem, subscripts = local, []
    if numbered := _TRAILING_DIGITS.fullmatch(stem):
        stem, subscripts = numbered[1], [numbered[2], *subscripts]
    prefix = ""
    if difference := _DIFFERENCE.fullmatch(stem):
        changing = difference[1] or difference[2]
        if len(changing) == 1 or changing in _GREEK:
            prefix, stem = "Δ", changing
    subscript = ",".join([_GREEK.get(word, word) for word in subscripts] + scopes)
    return Name(prefix, _GREEK.get(stem, stem), subscript)


def symbol_text(printed_name: str) -> str:
    """Plain text, such as ΔP_loss."""
    prefix, stem, subscript = read_name(printed_name)
    return f"{prefix}{stem}_{subscript}" if subscript else prefix + stem


def symbol_html(printed_name: str) -> Markup:
    """For tables and prose."""
    name = read_name(printed_name)
    stem = Markup("<i>{}</i>").format(name.stem) if name.italic else name.stem
    subscript = Markup("<sub>{}</sub>").format(name.subscript) if name.subscript else ""
    return Markup('<span class="maths-symbol">{}{}{}</span>').format(name.prefix, stem, subscript)


def symbol_svg(printed_name: str) -> Markup:
    """For use inside an SVG <text>. What follows it is back on the baseline."""
    name = read_name(printed_name)
    span = Markup('<tspan font-family="{}, serif"{}>{}</tspan>')
    markup = span.format(MATHS, "", name.prefix) if name.prefix else Markup()
    markup += span.format(MATHS_ITALIC if name.italic else MATHS, "", name.stem)
    if name.subscript:
        size = Markup(' font-size="{}em"').format(SCRIPT_SIZE)
        markup += span.format(MATHS, size + Markup(' dy="0.28em"'), name.subscript)
        # A shift needs a character to carry it.
        markup += span.format(MATHS, size + Markup(' dy="-0.28em"'), THIN_SPACE)
    return markup
