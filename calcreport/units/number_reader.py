"""Reads the number at the start of a text, as people and spreadsheets write it."""

import math
import re
import unicodedata
from collections.abc import Iterable
from typing import NamedTuple

from calcreport.errors import InputError, ambiguity, refusal
from calcreport.units.formatting import trimmed_number
from calcreport.units.model import Conventions

# Each is replaced by a single character, so that offsets still point at what was typed.
_LOOKALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣－", "-")
    | dict.fromkeys("\t\n\r\u00a0\u2002\u2003\u2007\u2009\u200a\u202f\u3000", " ")
    | dict.fromkeys("’′‘´", "'")
    | dict.fromkeys("″”“", '"')
    | dict.fromkeys("⁄∕", "/")
    | dict(zip("０１２３４５６７８９．＋", "0123456789.+", strict=True))
)
_INVISIBLE = str.maketrans("", "", "\u200b\u200e\u200f\u2060\ufeff")
_LOWERED = str.maketrans("⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺", "0123456789-+")

_SIGN = re.compile(r" *(?:([+-]) ?)?")
_MANTISSA = re.compile(
    r"[1-9][0-9]{0,2}(?P<gap>[ '_])[0-9]{3}(?:(?P=gap)[0-9]{3})*(?![0-9])(?:[.,][0-9]+)?"
    r"|[0-9]+[.,](?:[0-9]{3} )+(?:[0-9]{3}(?![0-9])|[0-9]{1,2}(?![0-9]| ?/))"
    r"|[0-9]+(?:[.,][0-9]+)*(?:\.(?![0-9.]))?|\.[0-9]+"
)
_RAISED_TEN = r"10(?: ?(?:\^|\*\*) ?(?:[({] ?([+-]?[0-9]+) ?[)}]|([+-]?[0-9]+))|([⁻⁺]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+)"
_POWER_OF_TEN = re.compile(_RAISED_TEN + ")")
_EXPONENT = re.compile(
    rf" ?[eE]([+-]?[0-9]+)| ?[eE] ?([+-] ?[0-9]+)|[dD]([+-][0-9]{{2,3}})|D([+-][0-9])"
    rf"| *[×xX*·⋅] *{_RAISED_TEN}|(-[0-9]+)|[eE]([+-][0-9]+))"
)
_FRACTION = re.compile(
    r"(?:([0-9]+)(?: +|-))?([0-9]+) ?/ ?([0-9]+)(?![0-9]|[.,][0-9])|(?:([0-9]+)[ -]?)?([¼-¾⅐-⅞])"
)
_GROUPED = {
    ",": re.compile(r"[1-9][0-9]{0,2}(?:,[0-9]{3})+|[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}"),
    ".": re.compile(r"[1-9][0-9]{0,2}(?:\.[0-9]{3})+"),
}
_LIMIT = re.compile(r"[<>≤≥~≈±]|\+/?-|(?:max|min|approx|about|ca|up to|over|under|below|above)\b", re.I)
_LARGEST_EXPONENT = 300


class ScannedNumber(NamedTuple):
    # As float() reads it.
    digits: str
    # Where it ends in the text.
    end: int
    # How it was read, where that is not plain.
    remark: str = ""
    # The numerator and denominator as typed, where it was a fraction.
    fraction: tuple[int, int] | None = None


def tidy_number(text: str) -> str:
    if text.isascii() and text.isprintable():
        return text
    return text.translate(_LOOKALIKES).translate(_INVISIBLE)


def scan_number(text: str, conventions: Conventions) -> ScannedNumber:
    """The number at the start of a text whose look-alike characters have been replaced."""
    signed = _SIGN.match(text)
    assert signed
    sign, start = "-" if signed[1] == "-" else "", signed.end()
    if fraction := _FRACTION.match(text, start):
        return _fraction(fraction, sign)
    if power := _POWER_OF_TEN.match(text, start):
        return _checked(ScannedNumber(f"{sign}1e{_exponent(power)}", power.end()), start)
    if not (mantissa := _MANTISSA.match(text, start)):
        raise _not_a_number(text)
    exponent = _EXPONENT.match(text, mantissa.end())
    digits, remark = _plain_mantissa(mantissa[0], conventions, bool(exponent), start)
    digits = (sign if float(digits) else "") + digits + (f"e{_exponent(exponent)}" if exponent else "")
    return _checked(
        ScannedNumber(digits, (exponent or mantissa).end(), remark and f"{remark}: {digits}"), start
    )


def shows_decimal_comma(text: str) -> bool:
    """Whether the text starts with a number that can only be read with a decimal comma."""
    mantissa = _MANTISSA.match(tidy_number(text[:100]).lstrip(" +-±"))
    return bool(mantissa) and _decimal_marks(mantissa[0] if mantissa else "") == [","]


def settled_commas(texts: Iterable[str]) -> frozenset[str]:
    """The numbers such as 1,002 in a file with decimal commas; none if it also holds 1.5 or 1,234,567."""
    mantissas = (_MANTISSA.match(tidy_number(text[:100]).lstrip(" +-±")) for text in texts)
    marks = {found[0]: _decimal_marks(found[0]) for found in mantissas if found}
    if any(each == ["."] or ("," in typed and "," not in each) for typed, each in marks.items()):
        return frozenset()
    return frozenset(typed for typed, each in marks.items() if "," in typed and len(each) > 1)


def _decimal_marks(typed: str) -> list[str]:
    """The marks, of point and comma, that could be this number's decimal mark."""
    marks = []
    for mark, separator in (".,", ",."):
        whole, _, decimals = typed.partition(mark)
        is_grouped = _GROUPED[separator].fullmatch(whole)
        if "." not in decimals and "," not in decimals and (is_grouped or separator not in whole):
            marks.append(mark)
    if len(marks) == 1 and marks[0] not in typed:
        # 1.234.567 shows how thousands are grouped, but has no decimal mark.
        return [""]
    return marks


def _plain_mantissa(typed: str, conventions: Conventions, has_exponent: bool, start: int) -> tuple[str, str]:
    mark = "." if typed.isdigit() else _decimal_mark(typed, conventions, has_exponent, start)
    whole, _, decimals = typed.partition(mark) if mark else (typed, "", "")
    remarks = ["decimal comma"] if mark == "," and decimals else []
    if remarks and not conventions.decimal and typed in conventions.settled_commas:
        remarks = [f"{typed} read as having a decimal comma, like the other values"]
    if whole and not whole.isdigit():
        remarks.append("grouped thousands")
        whole = "".join(filter(str.isdigit, whole))
    digits = (whole.lstrip("0") or "0") + (f".{decimals.replace(' ', '')}" if decimals else "")
    return digits, ", ".join(remarks)


def _decimal_mark(typed: str, conventions: Conventions, has_exponent: bool, start: int) -> str:
    marks = _decimal_marks(typed)
    if not marks:
        mend = "Use one decimal mark, and group thousands in threes or not at all: 1234567.8."
        raise refusal(f"`{typed}` is not a number.", mend, offset=start)
    if marks == [","] and conventions.decimal == "point" and "." not in typed:
        cause = f"`{typed}` has a decimal comma, but the file says `decimal: point`."
        raise refusal(cause, f"Write {typed.replace(',', '.')}.", offset=start)
    if len(marks) == 1:
        return marks[0]
    if "," not in typed and ("." not in typed or has_exponent):
        return "."
    if conventions.decimal:
        return "," if conventions.decimal == "comma" else "."
    if "." in typed and not conventions.decimal_commas_seen:
        return "."
    if conventions.decimal_commas_seen and typed in conventions.settled_commas:
        return ","
    thousands, decimal = re.sub("[.,]", "", typed), trimmed_number(float(typed.replace(",", ".")))
    why = ", as other values here have decimal commas" if "." in typed else ""
    mend = f"Write {thousands} or {decimal}, or set `decimal: point` or `decimal: comma` in the spec."
    # A fourth decimal shows that the point is no separator of thousands.
    plain = (
        f"{decimal}0" if decimal == typed.replace(",", ".") and conventions.decimal_commas_seen else decimal
    )
    cause = f"`{typed}` could mean {thousands} or {decimal}{why}."
    raise ambiguity(cause, mend, typed, {thousands: "", plain: ""}, start)


def _exponent(found: re.Match[str]) -> int:
    return int(next(filter(None, found.groups())).translate(_LOWERED).replace(" ", ""))


def _checked(number: ScannedNumber, start: int) -> ScannedNumber:
    mantissa, _, exponent = number.digits.partition("e")
    value = float(number.digits)
    is_lost = value == 0 and float(mantissa) != 0
    if abs(int(exponent or 0)) > _LARGEST_EXPONENT or is_lost or not math.isfinite(value):
        raise out_of_range(start)
    return number


def out_of_range(offset: int = 0) -> InputError:
    mend = f"Keep between 1e-{_LARGEST_EXPONENT} and 1e{_LARGEST_EXPONENT}."
    return refusal("This number is too large or too small to calculate with.", mend, offset=offset)


def _fraction(found: re.Match[str], sign: str) -> ScannedNumber:
    whole = int(found[1] or found[4] or 0)
    typed = unicodedata.normalize("NFKC", found[5]).split("⁄") if found[5] else (found[2], found[3])
    numerator, denominator = map(int, typed)
    if denominator == 0 or (whole and numerator >= denominator):
        raise refusal(
            f"`{found[0]}` is not a fraction.", "Write it like 3/4, 1 1/2 or 1.5.", offset=found.start()
        )
    value = (whole * denominator + numerator) / denominator
    digits = (sign if value else "") + repr(value).removesuffix(".0")
    remark = f"{sign}{found[0]} = {trimmed_number(float(digits))}"
    return ScannedNumber(digits, found.end(), remark, (numerator, denominator))


def not_one_value(text: str, offset: int = 0) -> InputError:
    mend = "Give one value. Put a limit under checks, a tolerance under uncertainty, a range under cases."
    return refusal(f"`{text.strip()}` is a range, a limit or an estimate, not a value.", mend, offset=offset)


def _not_a_number(text: str) -> InputError:
    mend = "Write a number and then its unit, such as 150 mm."
    if not text.strip():
        return refusal("The value is missing.", mend)
    if _LIMIT.match(text.strip()):
        return not_one_value(text)
    return refusal(f"`{text.strip()}` does not start with a number.", mend)
