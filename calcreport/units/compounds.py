"""Builds a Unit from words and their powers."""

import math
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple

from calcreport.errors import refusal
from calcreport.units.formatting import superscript, trimmed_number
from calcreport.units.model import DIMENSIONLESS, PLAIN, Conventions, Dimension, GasReference, Kind, Unit
from calcreport.units.money import money_word
from calcreport.units.unit_grammar import is_spelling, split_unit
from calcreport.units.vocabulary import Word, vocabulary

# J/(mol·K): the Avogadro constant times the Boltzmann constant, both exact.
_GAS_CONSTANT = 6.02214076e23 * 1.380649e-23
_STANDARD_ATMOSPHERE = 101325.0
_MOLES_PER_VOLUME = Dimension((0, -3, 0, 0, 1, 0, 0))
# Where each scale has its zero, in K.
_ZEROS = {"degC": 273.15, "degF": 459.67 * (5 / 9)}
# Pressures whose g, a or d is written without brackets.
_RUN_ON = ("bar", "mbar", "psi")
_PRESSURE_KINDS: dict[str, Kind] = {"g": "absolute", "a": "absolute", "d": "difference"}


class UnitTerm(NamedTuple):
    word: Word
    power: Fraction


Terms = tuple[UnitTerm, ...]


@lru_cache(maxsize=1024)
def terms_of(text: str) -> Terms:
    """The terms of a unit of our own, written with the vocabulary's words and no other spellings."""
    parts = split_unit(text) if text else []
    return tuple(UnitTerm(word_for(part.spelling), part.power) for part in parts)


def word_for(text: str) -> Word:
    if text.isdigit():
        return Word(text, text, Fraction(text), DIMENSIONLESS)
    return money_word(text) or vocabulary().words[text]


def is_gas_volume(word: Word) -> bool:
    return "normal" in word.traits or "standard" in word.traits


def dimension_of(terms: Terms) -> Dimension:
    dimension = DIMENSIONLESS
    for word, power in terms:
        dimension *= (word.dimension * _MOLES_PER_VOLUME if is_gas_volume(word) else word.dimension) ** power
    return dimension**1


def compose(terms: Terms, conventions: Conventions) -> Unit:
    """The Unit that the terms make.

    Only a temperature that stands alone has an offset: within a compound, °C is the size of a kelvin.
    """
    if not terms:
        return PLAIN
    terms = tuple(sorted(terms, key=lambda term: term.power < 0))
    notes = dict.fromkeys(note for word, _ in terms for note in _notes(word, conventions))
    unit = Unit(
        written(terms),
        _typeset(terms),
        _factor(terms, conventions),
        dimension_of(terms),
        angle=int(sum(power for word, power in terms if "angle" in word.traits)),
        note="; ".join(notes),
    )
    if unit.text in _ZEROS:
        return replace(unit, offset=_ZEROS[unit.text], kind="absolute")
    if unit.text == terms[0].word.text and "difference" in terms[0].word.traits:
        return replace(unit, kind="difference")
    return unit


def marked(pressure: Unit, mark: str, conventions: Conventions) -> Unit:
    """A pressure unit as gauge (g), absolute (a) or a difference (d)."""
    suffix = mark if pressure.text in _RUN_ON else f"({mark})"
    unit = replace(
        pressure, text=pressure.text + suffix, pretty=pressure.pretty + suffix, kind=_PRESSURE_KINDS[mark]
    )
    if mark != "g":
        return unit
    gauge = f"gauge, above an atmosphere of {trimmed_number(conventions.atmosphere / 1000)} kPa"
    return replace(unit, offset=conventions.atmosphere, note="; ".join(filter(None, (unit.note, gauge))))


def written(terms: Terms) -> str:
    """The terms as ASCII text, such as "m3/h", for Unit.text."""
    above = [_written_term(word, power) for word, power in terms if power > 0]
    below = [_written_term(word, -power) for word, power in terms if power < 0]
    return _quotient(above, below, "*")


def _typeset(terms: Terms) -> str:
    word, power = terms[0]
    # ms⁻¹ would be taken for metres a second.
    if len(terms) == 1 and power < 0 and f"{word.text}-" not in vocabulary().meanings:
        return word.pretty + _typeset_power(word, power)
    above = [word.pretty + _typeset_power(word, power) for word, power in terms if power > 0]
    below = [word.pretty + _typeset_power(word, -power) for word, power in terms if power < 0]
    return _quotient(above, below, "·").replace("0·", "0 ")


def _quotient(above: list[str], below: list[str], times: str) -> str:
    numerator, denominator = times.join(above) or "1", times.join(below)
    if not below:
        return numerator
    return f"{numerator}/({denominator})" if len(below) > 1 else f"{numerator}/{denominator}"


def _written_term(word: Word, power: Fraction) -> str:
    # nm3 would be taken for a normal cubic metre.
    if power == 3 and is_spelling(f"{word.text}3"):
        return f"({word.text})^3"
    return word.text + _written_power(word, power)


def _written_power(word: Word, power: Fraction) -> str:
    if power == 1:
        return ""
    if power in (2, 3, 4) and word.text[-1].isalpha():
        return str(power)
    is_short_decimal = 10_000 % power.denominator == 0
    return f"^{trimmed_number(float(power))}" if is_short_decimal else f"^({power})"


def _typeset_power(word: Word, power: Fraction) -> str:
    if power == 1 or power.denominator != 1 or word.pretty.endswith("³"):
        return _written_power(word, power)
    return superscript(int(power))


def _factor(terms: Terms, conventions: Conventions) -> float:
    try:
        factor = float(math.prod(_size(word, conventions) ** power for word, power in terms))
    except (OverflowError, ZeroDivisionError):
        factor = math.inf
    if not 1e-200 < factor < 1e200:
        raise refusal(f"The unit `{written(terms)}` is too large or too small.", "Check its exponents.")
    return factor


def _size(word: Word, conventions: Conventions) -> Fraction:
    if not is_gas_volume(word):
        return word.factor
    reference = _reference(word, conventions)
    return word.factor * Fraction(reference.pressure / (_GAS_CONSTANT * reference.temperature))


def _reference(word: Word, conventions: Conventions) -> GasReference:
    family, customary = word.traits
    degrees, scale = customary.split()
    temperature = float(degrees) * float(word_for(scale).factor) + _ZEROS[scale]
    chosen = conventions.normal if family == "normal" else conventions.standard
    return chosen or GasReference(temperature, _STANDARD_ATMOSPHERE)


def _notes(word: Word, conventions: Conventions) -> list[str]:
    notes = [word.note] if word.note else []
    if is_gas_volume(word):
        reference = _reference(word, conventions)
        scale, pressure_unit, symbol = (
            ("degF", "psi", "psia") if word.system == "us" else ("degC", "kPa", "kPa")
        )
        degrees = round((reference.temperature - _ZEROS[scale]) / float(word_for(scale).factor), 2)
        pressure = round(reference.pressure / float(word_for(pressure_unit).factor), 3)
        state = f"{trimmed_number(degrees)} {word_for(scale).pretty} and {trimmed_number(pressure)} {symbol}"
        notes.append(f"ideal gas at {state}")
    return notes
