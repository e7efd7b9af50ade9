"""Reads a number with its unit, consuming the whole text or refusing it."""

import math
import re
from dataclasses import replace
from functools import lru_cache

from calcreport.errors import InputError, ambiguity, refusal
from calcreport.units.compounds import marked
from calcreport.units.dimensions import coherent_unit, own_unit
from calcreport.units.formatting import last_place, pretty_quantity, trimmed_number
from calcreport.units.mixed import read_mixed
from calcreport.units.model import (
    DIMENSIONLESS,
    NO_CONVENTIONS,
    NO_EXPECTATION,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Expectation,
    Kind,
    Quantity,
    Unit,
)
from calcreport.units.money import currency_before, unit_of_price
from calcreport.units.number_reader import (
    ScannedNumber,
    not_one_value,
    out_of_range,
    scan_number,
    tidy_number,
)
from calcreport.units.pipes import names_a_pipe, read_pipe
from calcreport.units.unit_reader import ReadUnit, check_length, interpret_unit

_RANGE = re.compile(
    r"(?:^|[^0-9^*(])(?: -|- |\.\.|…|~|\bto\b|\bor\b) *[+-]?\.?[0-9]|^ *-\.?[0-9]|[±<>≤≥]|\+/?-|^ *\+$"
)
_LIMIT_AFTER = re.compile(r"\b(?:max|maximum|minimum|approx|typ|typical)\b", re.I)
_MORE_NUMBER = re.compile(r"[.,:^]|\*\*| *[0-9](?! ?/ ?[^0-9 ])| *[×xX*/+:] *[0-9]|[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]")
# The rewrites of a Problem that put a mark after any pressure.
ADDED_MARKS = (("", "(g)", "gauge"), ("", "(a)", "absolute"))


def read_quantity(
    text: str, conventions: Conventions = NO_CONVENTIONS, expect: Expectation = NO_EXPECTATION
) -> Quantity:
    check_length(text)
    text = tidy_number(text).rstrip()
    if names_a_pipe(text):
        return read_pipe(text, expect)
    if before := currency_before(text):
        return _price(text, before, conventions, expect)
    number = scan_number(text, conventions)
    if mixed := read_mixed(text, number, conventions):
        return _quantity(mixed[0], interpret_unit(mixed[1], conventions, expect), expect)
    rest = text[number.end :]
    if not rest and float(number.digits) == 0 and _zero_needs_no_unit(expect):
        rest = " " + coherent_unit(expect.dimension or DIMENSIONLESS, int(expect.angle)).text
    try:
        read = _unit_after(rest, conventions, expect)
    except InputError as error:
        raise _best_refusal(text, number.end, error) from None
    if number.fraction and read.unit.text:
        _check_fraction(text, number.fraction, read.unit)
    return _quantity(number, read, expect, rest.strip())


def _price(text: str, before: re.Match[str], conventions: Conventions, expect: Expectation) -> Quantity:
    """An amount whose currency stands before its number."""
    # Spaces replace the currency, so that offsets still point at what was typed.
    text = before[1].strip().rjust(before.end()) + text[before.end() :]
    number = scan_number(text, conventions)
    try:
        read = _unit_after(unit_of_price(before[2], text[number.end :]), conventions, expect)
    except InputError as error:
        raise refusal(error.problems[0].cause, error.problems[0].mend, offset=number.end) from None
    return _quantity(number, read, expect)


def read_number(text: str, conventions: Conventions = NO_CONVENTIONS) -> str:
    """The digits of a number that stands alone, as float() reads them."""
    check_length(text)
    text = tidy_number(text).rstrip()
    number = scan_number(text, conventions)
    if rest := text[number.end :]:
        if _RANGE.search(rest):
            raise not_one_value(text)
        raise refusal(f"`{text.strip()}` is not a plain number.", "Give the number alone.", offset=number.end)
    return number.digits


@lru_cache(maxsize=4096)
def _unit_after(rest: str, conventions: Conventions, expect: Expectation) -> ReadUnit:
    # A 1 or a dash is a unit in a table's heading, but `5 1` and `5-` are slips.
    if rest.strip() == "1" or rest == "-" or _MORE_NUMBER.match(rest):
        raise refusal(
            f"Cannot read `{rest.strip()}` after the number.", "Write one number and then its unit."
        )
    return interpret_unit(rest.strip(), conventions, expect)


def _best_refusal(text: str, end: int, error: InputError) -> InputError:
    """The error that best explains why the text after the number is not a unit, at its place in the text."""
    rest = text[end:]
    if _RANGE.search(rest) or _LIMIT_AFTER.search(rest):
        return not_one_value(text)
    problem = error.problems[0]
    start = len(text) - len(rest.lstrip())
    return InputError(replace(problem, offset=min(start + problem.offset, len(text))))


def _zero_needs_no_unit(expect: Expectation) -> bool:
    """Whether a bare 0 is clear.

    It is not for a pressure or temperature, whose scales have different zeros.
    """
    return expect.dimension not in (PRESSURE, TEMPERATURE) or expect.kind == "difference"


def _check_fraction(text: str, fraction: tuple[int, int], unit: Unit) -> None:
    """Refuse a fraction that is likely to mean something else.

    50/60 Hz and 230/400 V are pairs of values, and 11/2" is usually 1 1/2" that has lost its space.
    """
    numerator, denominator = fraction
    is_usual = numerator == 1 or (denominator <= 16 and math.gcd(numerator, denominator) == 1)
    if numerator >= denominator or not (is_usual or (unit.text == "in" and denominator.bit_count() == 1)):
        cause = f"`{text.strip()}` could be a fraction or a pair of values."
        raise refusal(cause, "Give one value, as a decimal or as a fraction such as 1 1/2.")


def _quantity(number: ScannedNumber, read: ReadUnit, expect: Expectation, typed: str = "") -> Quantity:
    """`typed` is the unit as it was typed."""
    unit = read.unit
    value = float(number.digits)
    si = unit.to_si(value)
    resolution = 0.0 if number.fraction else last_place(number.digits) * unit.factor / 2
    if not math.isfinite(si + resolution) or (value and not value * unit.factor):
        raise out_of_range()
    if expect.gauge_or_absolute and unit.dimension == PRESSURE and not unit.kind:
        cause = f"{number.digits} {unit.text} could be gauge or absolute, and this pressure must say which."
        raise ambiguity(cause, f"Write {both_marks(unit, number.digits)}.", typed, _marks(unit))
    kind = expect.kind or unit.kind
    if kind == "absolute" and unit.dimension in (PRESSURE, TEMPERATURE):
        si = _checked_absolute(si, number, read, typed)
    remarks = (number.remark, read.remark, _unit_reading(si, read, kind))
    return Quantity(si, number.digits, unit, kind, resolution, "; ".join(filter(None, remarks)))


def both_marks(unit: Unit, digits: str = "") -> str:
    """A plain pressure unit spelt both ways, as in "10 barg for gauge, or 10 bara for absolute"."""
    return ", or ".join(f"{digits} {text} for {meaning}".strip() for text, meaning in _marks(unit).items())


def _marks(unit: Unit) -> dict[str, str]:
    return {marked(unit, meaning[0], NO_CONVENTIONS).text: meaning for meaning in ("gauge", "absolute")}


def _checked_absolute(si: float, number: ScannedNumber, read: ReadUnit, typed_unit: str) -> float:
    unit = read.unit
    if not unit.kind and "water gauge" in read.terms[0].word.traits:
        cause = (
            f"`{unit.text}` is usually a gauge pressure or a difference, but this is an absolute pressure."
        )
        raise ambiguity(cause, f"Write {unit.text}(g) or {unit.text}(a).", typed_unit, _marks(unit))
    # Rounding in the offset must not put -459.67 °F below absolute zero.
    if si >= -1e-12 * unit.offset:
        return max(si, 0.0)
    typed = pretty_quantity(number.digits, unit)
    if unit.dimension == TEMPERATURE:
        mend = "Check the sign and the unit. Write a difference in K, delta_degC or delta_degF."
        raise refusal(f"{typed} is below absolute zero.", mend)
    mend = "Check the sign and the unit." if unit.kind else f"For a gauge pressure, write {unit.text}(g)."
    raise refusal(f"{typed} is below a perfect vacuum.", mend)


def _unit_reading(si: float, read: ReadUnit, kind: Kind | None) -> str:
    unit = read.unit
    if unit.offset and unit.dimension == TEMPERATURE:
        return f"{trimmed_number(si, 7)} K"
    notes = [unit.note]
    if unit.offset:
        notes = [word.note for word, _ in read.terms] + ["gauge", _absolute_pressure(si, read)]
    elif kind == "absolute" and not unit.kind and unit.dimension == PRESSURE:
        notes.append("read as absolute")
    elif unit.angle == 1 and read.terms[0].word.text in ("rpm", "rps", "rev"):
        notes.append(f"{trimmed_number(si, 6)} {coherent_unit(unit.dimension, 1).pretty}")
    return "; ".join(filter(None, notes))


def _absolute_pressure(si: float, read: ReadUnit) -> str:
    if read.terms[0].word.system == "us":
        return f"{trimmed_number(si / own_unit('psi').factor, 6)} psi absolute"
    return f"{trimmed_number(si / 1000, 9)} kPa absolute"
