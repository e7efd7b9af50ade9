"""Numbers as they are printed."""

import math
import re
from decimal import Decimal

from calcreport.units.model import Unit

_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
_PLAIN_EXPONENTS = range(-4, 7)
_MOST_DIGITS = 17
_LONG_WHOLE_PART = re.compile(r"(?<![\w./#])(?<!\w-)[1-9]\d{4,}(?![\w-])")


def format_number(value: float, digits: int) -> str:
    """`value` to so many significant digits, as float() reads it: "0.5000", "155000", "1.234e-6"."""
    if value == 0:
        return "0"
    if not math.isfinite(value):
        return str(value)
    # The usual case, which needs no zeros added. It is three times as quick.
    if abs(value) < 1e6 and 1 <= digits <= _MOST_DIGITS and "e" not in (plain := f"{value:#.{digits}g}"):
        return plain.removesuffix(".")
    scientific = f"{value:.{min(max(digits, 1), _MOST_DIGITS) - 1}e}"
    mantissa, exponent = scientific.split("e")
    if int(exponent) in _PLAIN_EXPONENTS:
        return f"{Decimal(scientific):f}"
    return f"{mantissa}e{int(exponent)}"


def trimmed_number(value: float, digits: int = 10) -> str:
    """As format_number, without trailing zeros: for a value that is exact, or is only mentioned."""
    mantissa, mark, exponent = format_number(value, digits).partition("e")
    return (mantissa.rstrip("0").rstrip(".") if "." in mantissa else mantissa) + mark + exponent


def last_place(digits_text: str, significant: int | None = None) -> float:
    """The size of one unit in the last digit. `significant` tells the zeros of "155000" from its digits."""
    if significant is not None and float(digits_text):
        return float(f"1e{Decimal(digits_text).adjusted() - significant + 1}")
    mantissa, _, exponent = digits_text.lower().partition("e")
    return float(f"1e{int(exponent or 0) - len(mantissa.partition('.')[2])}")


def superscript(power: int) -> str:
    return str(power).translate(_SUPERSCRIPTS)


def pretty_number(digits: str) -> str:
    mantissa, _, exponent = digits.lower().partition("e")
    mantissa = mantissa.replace("-", "−")
    return f"{mantissa} × 10{superscript(int(exponent))}" if exponent else mantissa


def in_threes(text: str) -> str:
    """The text with each whole part of five digits or more in groups of three, as 535 500."""
    return _LONG_WHOLE_PART.sub(lambda digits: f"{int(digits[0]):,}".replace(",", "\u202f"), text)


def pretty_quantity(digits: str, unit: Unit) -> str:
    is_angle = unit.pretty.startswith("°") and not unit.pretty[1:2].isalpha()
    return pretty_number(digits) + ("" if is_angle or not unit.pretty else " ") + unit.pretty
