"""A symbol's name as markup."""

from functools import lru_cache

from markupsafe import Markup

from calcreport.expression.names import Name, read_name
from calcreport.render.fonts import ITALICS, MATHS, MATHS_ITALIC, SCRIPT_SIZE, THIN_SPACE


def is_italic(name: Name) -> bool:
    """Whether a name is set in italics.

    A stem of several letters is upright, or it would read as a product.
    """
    return name.stem in ITALICS and name.stem != "Δ"


@lru_cache(maxsize=1024)
def symbol_html(printed_name: str) -> Markup:
    """The symbol's name as HTML, for tables and prose."""
    name = read_name(printed_name)
    stem = Markup("<i>{}</i>").format(name.stem) if is_italic(name) else name.stem
    subscript = Markup("<sub>{}</sub>").format(name.subscript) if name.subscript else ""
    return Markup('<span class="maths-symbol">{}{}{}{}</span>').format(
        name.prefix, stem, name.primes, subscript
    )


@lru_cache(maxsize=1024)
def symbol_svg(printed_name: str) -> Markup:
    """The symbol's name as markup for an SVG <text>. What follows it is back on the baseline."""
    name = read_name(printed_name)
    span = Markup('<tspan font-family="{}, serif"{}>{}</tspan>')
    markup = span.format(MATHS, "", name.prefix) if name.prefix else Markup()
    markup += span.format(MATHS_ITALIC if is_italic(name) else MATHS, "", name.stem)
    markup += span.format(MATHS, "", name.primes) if name.primes else Markup()
    if name.subscript:
        size = Markup(' font-size="{}em"').format(SCRIPT_SIZE)
        markup += span.format(MATHS, size + Markup(' dy="0.28em"'), name.subscript)
        # A shift needs a character to carry it.
        markup += span.format(MATHS, size + Markup(' dy="-0.28em"'), THIN_SPACE)
    return markup
