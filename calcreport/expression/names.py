"""What may be a symbol's name, and how it is printed: rho_1 as ρ₁, dP as ΔP, f'c as f′ with its subscript."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from calcreport.releases import CURRENT, RELEASE_1_1, Release

# Keyboards, word processors and equation editors each type a prime differently.
PRIMES = "'′’″‴"
_ONE_PRIME = str.maketrans({"′": "'", "’": "'", "″": "''", "‴": "'''"})
_LOWERED_DIGITS = str.maketrans("₀₁₂₃₄₅₆₇₈₉", "0123456789")
_FIRST_LOWERED = re.compile(r"(?:^|(?<=\.))([^._₀-₉]+)(?=[₀-₉])")

_GREEK_NAMES = (
    "alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma tau "
    "upsilon phi chi psi omega"
)
_SMALL_GREEK = dict(zip(_GREEK_NAMES.split(), "αβγδεζηθικλμνξοπρστυφχψω", strict=True))
# A Greek letter that looks Latin stays spelt out, or Beta and B would print alike.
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
    # As typeset after the stem.
    primes: str = ""


def normal_name(name: str, release: Release = CURRENT) -> str:
    """One spelling for names that look alike: the micro sign is Greek mu, f′c is f'c, and P₁ is P_1."""
    if name.isascii():
        return name
    name = unicodedata.normalize("NFC", name).replace("\u00b5", "\u03bc")
    if release < RELEASE_1_1:
        return name
    return _FIRST_LOWERED.sub(r"\1_", name.translate(_ONE_PRIME)).translate(_LOWERED_DIGITS)


def is_name(name: str) -> bool:
    """Whether a normal name is one word, or several joined by dots. A prime may stand anywhere but first."""
    return all(part[:1] != "'" and part.replace("'", "").isidentifier() for part in name.split("."))


@lru_cache(maxsize=4096)
def read_name(printed_name: str) -> Name:
    scopes, dot, local = printed_name.rpartition(".")
    if dot:
        prefix, stem, own, primes = read_name(local)
        return Name(prefix, stem, (f"{own}," if own else "") + scopes.replace(".", ","), primes)
    primes = "′" * local.count("'")
    # What follows a prime is a subscript, as in f'c.
    local = re.sub(r"'+(?=[^_'])", "_", local).replace("'", "")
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
    subscript = ",".join([_GREEK.get(word, word) for word in subscripts])
    return Name(prefix, _GREEK.get(stem, stem), subscript, primes)


def symbol_text(printed_name: str) -> str:
    """Plain text, such as ΔP_loss."""
    prefix, stem, subscript, primes = read_name(printed_name)
    return prefix + stem + primes + (f"_{subscript}" if subscript else "")
