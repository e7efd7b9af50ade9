"""Values written in two or three parts: 5'6", 30°15'20", 1 h 30 min, 5 lb 4 oz."""

import re

from calcreport.errors import CalcError
from calcreport.units.dimensions import own_unit
from calcreport.units.formatting import pretty_quantity, trimmed_number
from calcreport.units.model import Conventions, Expectation
from calcreport.units.number_reader import ScannedNumber, scan_number
from calcreport.units.unit_reader import interpret_unit

# What follows the first number; its unit; and the unit of the next part.
_STEPS = [
    (r"(?:'|ft\.?|feet|foot)(?=[ ,-]*[0-9¼-¾⅐-⅞])", "ft", "in"),
    (r"(?:[°º˚]|deg)(?= *[0-9])", "deg", "arcmin"),
    (r"(?:h|hr|hrs|hours?)(?= *[0-9].*m)", "h", "min"),
    (r"(?:min|mins|minutes?)(?= *[0-9].*s)", "min", "s"),
    (r"lbs?(?= *[0-9].*oz)", "lb", "oz"),
    (r"'(?= *[0-9])", "arcmin", "arcsec"),
]
_ANY_STEP = re.compile(" *(?:" + "|".join(pattern for pattern, _, _ in _STEPS) + ")", re.I)


def read_mixed(
    text: str, number: ScannedNumber, conventions: Conventions, first: str = ""
) -> tuple[ScannedNumber, str] | None:
    """The whole as a number of its smallest part, with that unit. `first` fixes the first part's unit."""
    if not _ANY_STEP.match(text, number.end) or not number.digits.lstrip("-").isdigit():
        return None
    rest = text[number.end :].lstrip()
    for pattern, large, small in _STEPS:
        if (found := re.match(pattern, rest, re.I)) and first in ("", large):
            tail = rest[found.end() :]
            # The inch mark is often left off, as in 5'6. But 5 ft2 and 5 ft-1 are powers.
            implied = '"' if large == "ft" and (found[0] == "'" or tail.startswith(" ")) else ""
            part = _smaller_part(tail.lstrip(" ,-"), small, implied, conventions)
            return part and _sum(text, number, large, *part)
    return None


def _smaller_part(
    text: str, unit: str, implied: str, conventions: Conventions
) -> tuple[ScannedNumber, str] | None:
    try:
        number = scan_number(text, conventions)
        if further := read_mixed(text, number, conventions, first=unit):
            return further
        expect = Expectation(own_unit(unit).dimension, angle=bool(own_unit(unit).angle))
        typed = interpret_unit(text[number.end :].strip() or implied, conventions, expect).unit
    except CalcError:
        return None
    return (number, unit) if typed.text == unit else None


def _sum(
    text: str, number: ScannedNumber, large: str, part: ScannedNumber, small: str
) -> tuple[ScannedNumber, str] | None:
    ratio = round(own_unit(large).factor / own_unit(small).factor)
    if float(part.digits) >= ratio:
        return None
    total = abs(float(number.digits)) * ratio + float(part.digits)
    decimals = len(part.digits.partition(".")[2])
    digits = trimmed_number(total, 15) if part.fraction or "e" in part.digits else f"{total:.{decimals}f}"
    if total and text.lstrip().startswith("-"):
        digits = f"-{digits}"
    remark = f"{text.strip()} = {pretty_quantity(digits, own_unit(small))}"
    return ScannedNumber(digits, len(text), remark, part.fraction), small
