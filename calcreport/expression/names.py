"""How a symbol's name is printed: rho_1 as ρ₁, dP as ΔP, Re_D as an upright Re with its subscript."""

import re
from functools import lru_cache
from typing import NamedTuple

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
