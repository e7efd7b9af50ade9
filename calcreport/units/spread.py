"""Reads an uncertainty or a tolerance."""

import math
import re

from calcreport.errors import InputError, refusal
from calcreport.units.model import (
    DIMENSIONLESS,
    NO_CONVENTIONS,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Expectation,
    Quantity,
)
from calcreport.units.number_reader import out_of_range, scan_number, tidy_number
from calcreport.units.quantity_reader import read_quantity
from calcreport.units.unit_reader import check_length

_PLUS_OR_MINUS = re.compile(r"^ *(?:±|\+ ?/? ?-)")
_PER_CENT = r"(?:%|％|percent|per cent|pct)"
_RELATIVE = re.compile(rf"{_PER_CENT}(?P<explicit> ?(?:of (?:the )?(?:value|reading)|relative|rel))?", re.I)
_POINTS = re.compile(
    rf"(?:{_PER_CENT}[ -]?|percentage )?(?:points?|pts?)|pp|{_PER_CENT} ?(?:absolute|abs)", re.I
)


def read_spread(text: str, of: Quantity, conventions: Conventions = NO_CONVENTIONS) -> float:
    """The uncertainty or tolerance, in SI. Per cent is of the value as typed: 1 % of 40 barg is 0.4 bar."""
    check_length(text)
    # Spaces replace the sign, so that offsets still point at what was typed.
    text = _PLUS_OR_MINUS.sub(lambda sign: " " * len(sign[0]), tidy_number(text))
    number = scan_number(text, conventions)
    size, unit = float(number.digits), text[number.end :].strip()
    if size < 0:
        raise refusal("An uncertainty or tolerance cannot be negative.", "Leave out the minus sign.")
    if relative := _RELATIVE.fullmatch(unit):
        return _share(number.digits, of, bool(relative["explicit"]))
    if _POINTS.fullmatch(unit) and of.unit.dimension == DIMENSIONLESS and not of.unit.angle:
        return size / 100
    if size and not unit and of.unit.dimension == DIMENSIONLESS and of.unit.factor != 1 and not of.unit.angle:
        mend = f"Write {number.digits} {'points' if _is_per_cent(of) else of.unit.text}."
        raise refusal(f"This needs a unit, as the value is in {of.unit.pretty}.", mend)
    has_scale = of.unit.dimension in (PRESSURE, TEMPERATURE)
    expect = Expectation(of.unit.dimension, "difference" if has_scale else None, angle=of.unit.angle == 1)
    return read_quantity(text, conventions, expect).si


def _is_per_cent(quantity: Quantity) -> bool:
    return quantity.unit.text.endswith("%")


def _share(per_cent: str, of: Quantity, is_explicit: bool) -> float:
    if of.unit.dimension == TEMPERATURE and of.unit.offset:
        cause = f"A per cent of a temperature in {of.unit.pretty} is ambiguous, as its zero is arbitrary."
        raise refusal(cause, f"Give it in degrees, such as 0.5 {of.unit.pretty}.")
    if _is_per_cent(of) and not is_explicit:
        raise _ambiguous_share(per_cent, of)
    spread = abs(float(of.digits)) * of.unit.factor * float(per_cent) / 100
    if not math.isfinite(spread):
        raise out_of_range()
    return spread


def _ambiguous_share(per_cent: str, of: Quantity) -> InputError:
    cause = f"{per_cent} % on a value of {of.digits} % is ambiguous."
    return refusal(cause, f"Write `{per_cent} points` for percentage points, or `{per_cent} % of value`.")
