"""Where the unit after a number ends, in a formula: MPa in `235 MPa/f_y`."""

import re
from collections.abc import Iterator, Set
from functools import lru_cache
from itertools import pairwise

from calcreport.errors import CalcError, InputError, ambiguity, refusal
from calcreport.expression.names import PRIMES, normal_name
from calcreport.units import read_unit
from calcreport.units.dimensions import named_dimension
from calcreport.units.model import LENGTH
from calcreport.units.money import SIGNS
from calcreport.units.senses import senses_of
from calcreport.units.unit_grammar import tidy_unit
from calcreport.units.unit_reader import LONGEST_TEXT

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
# The C of °C and the k of k$ could never be symbols.
_WORD = re.compile(
    rf"(?<![°º˚\w])[^\W\d{_SUPERSCRIPTS}](?:[^\W{_SUPERSCRIPTS}]|[{PRIMES}])*+(?![{SIGNS}])|[°º˚{SIGNS}%‰]"
)
_PRIMED_NAME = re.compile(rf"\w[{PRIMES}]")
_GOES_ON = "*/×·⋅÷-−–"


@lru_cache(maxsize=4096)
def longest_unit(run: str) -> str:
    """The longest start of `run` that is a unit, and after which a formula could go on; else all of it."""
    cuts = [cut for cut in _operators(run) if cut <= LONGEST_TEXT]
    # The prime of MPa/f'c is no sign for feet.
    primed = cuts and _PRIMED_NAME.search(run, cuts[0])
    ends = [end for end in (len(run), *reversed(cuts)) if not primed or end <= primed.start()]
    return next((run[:end] for end in ends if _is_unit(run[:end])), run)


def refuse_symbol_in_unit(digits: str, run: str, symbols: Set[str], offset: int) -> None:
    """Refuses a unit, at the start of `run`, of which a part could as well be one of the author's symbols."""
    unit = longest_unit(run)
    words = [normal_name(word) for word in _WORD.findall(unit)]
    clashes = [name for word in words for name in (word, word.rstrip("0123456789")) if name in symbols]
    if not _is_unit(unit):
        if words and words[0] in (*symbols, "pi", "π"):
            raise refusal(
                f"An operator is missing before {words[0]}.", f"Write {digits}*{run}.", offset=offset
            )
    elif clashes:
        is_familiar = _is_familiar(unit, words)
        for cut, end in pairwise((*_operators(unit), len(unit))):
            factor = unit[cut + 1 : end]
            named = [word for word in _WORD.findall(factor) if normal_name(word) in symbols]
            if named and _is_unit(unit[:cut]) and (_is_all_symbols(factor, symbols) or not is_familiar):
                raise _unit_or_symbol(named[0], digits, unit, f" [{unit[:cut]}]{unit[cut:]}", offset)
        if _is_all_symbols(unit, symbols) or not is_familiar:
            raise _unit_or_symbol(clashes[0], digits, unit, f"*{unit}", offset)


def _operators(run: str) -> Iterator[int]:
    """The places of the operators that no bracket encloses. Those of a power do not count."""
    depth = 0
    for place, character in enumerate(run):
        depth += (character == "(") - (character == ")")
        in_power = "**" in run[max(place - 2, 0) : place + 2] or run[place - 1] == "^"
        if place and not depth and character in _GOES_ON and not in_power:
            yield place


@lru_cache(maxsize=4096)
def _is_unit(text: str) -> bool:
    """Whether the text is a unit.

    An ambiguous one such as kg/cm2 counts, so it is refused and not cut short.
    """
    try:
        read_unit(text)
    except CalcError:
        try:
            return len(text) <= LONGEST_TEXT and bool(senses_of(tidy_unit(text)))
        except CalcError:
            return False
    return True


def _is_all_symbols(text: str, symbols: Set[str]) -> bool:
    words = [word for word in _WORD.findall(text) if word != "sqrt"]
    return bool(words) and all(normal_name(word) in symbols for word in words)


def _is_familiar(unit: str, words: list[str]) -> bool:
    """Whether it is a usual unit, such as m/s2, and not symbols of which one was left undefined."""
    try:
        dimension = read_unit(unit).dimension
        if len(words) == 1:
            return read_unit(words[0].rstrip("0123456789")).dimension == LENGTH
    except CalcError:
        return False
    return bool(dimension.money or named_dimension(dimension))


def _unit_or_symbol(name: str, digits: str, unit: str, as_symbol: str, offset: int) -> InputError:
    return ambiguity(
        f"{name} could be a unit here, and is also a symbol in this file.",
        f"Write {digits} [{unit}] for the unit, or {digits}{as_symbol} for the symbol.",
        unit,
        {f"[{unit}]": f"{name} is the unit", as_symbol.lstrip(): f"{name} is the symbol"},
        offset,
    )
