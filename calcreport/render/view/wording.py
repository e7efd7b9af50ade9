"""Numbers and verdicts in the words of the sheet."""

from calcreport.expression.tree import Number
from calcreport.record.record import CheckResult, Value, Verdict
from calcreport.units import format_number, pretty_number, pretty_quantity
from calcreport.units.formatting import in_threes

NO_VALUE = "–"
AS_WRITTEN = "Factors and readings are meant as written."
VERDICTS = {
    "met": "Met",
    "doubtful": "Depends on a reading",
    "not_met": "Not met",
    "not_assessed": "Not assessed",
    "not_applicable": "Does not apply",
}
LEVELS = {"pass": "Pass", "note": "Note", "warn": "Warning", "fail": "Fail"}


def is_noted(check: CheckResult, verdict: Verdict) -> bool:
    """Whether it tells of something that may be intended, and so does not count as a check not met."""
    return check.level == "note" and verdict == "not_met"


def verdict_of(check: CheckResult, verdict: Verdict) -> str:
    return "Noted" if is_noted(check, verdict) else VERDICTS[verdict]


def is_made_up(check_id: str) -> bool:
    """Whether the engine made this id up, from the check's number."""
    return check_id.removeprefix("check").strip("_-").isdigit()


def quantity(number: Number, label: str = "") -> str:
    return number.word or f"{pretty_quantity(number.digits, number.unit)} {label}".rstrip()


def amount(value: Value) -> str:
    return quantity(value.shown, value.label)


def printed(number: Number, label: str = "") -> str:
    """As `quantity`, but for a page, where long numbers are grouped."""
    return number.word or in_threes(quantity(number, label))


def printed_amount(value: Value) -> str:
    return printed(value.shown, value.label)


def unit(value: Value) -> str:
    return value.label or value.shown.unit.pretty


def plus_or_minus(value: Value) -> str:
    return f"± {quantity(value.shown_uncertainty, value.label)}" if value.shown_uncertainty else ""


def figures(number: float, digits: int = 3) -> str:
    return pretty_number(format_number(number, digits)) if number else "0"


def signed(number: float, digits: int = 3) -> str:
    return ("+" if number > 0 else "") + figures(number, digits)


def per_cent(fraction: float | None, digits: int = 3) -> str:
    return NO_VALUE if fraction is None else f"{figures(fraction * 100, digits)}\u00a0%"


def signed_per_cent(fraction: float | None, digits: int = 3) -> str:
    return NO_VALUE if fraction is None else f"{signed(fraction * 100, digits)}\u00a0%"


def margin(fraction: float | None) -> str:
    """A margin as text.

    A very large one is not given exactly, since it says only that the limit is far off.
    """
    return ">\u00a0+999\u00a0%" if fraction is not None and fraction >= 9.995 else signed_per_cent(fraction)


def share(fraction: float) -> str:
    return "<\u00a00.1\u00a0%" if 0 < fraction < 0.001 else f"{fraction * 100:.1f}\u00a0%"


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def described(text: str, as_written: bool) -> str:
    """A step's or a check's words, with the author's statement that it is meant as written."""
    return ". ".join(filter(None, (text.rstrip(". "), AS_WRITTEN))) if as_written else text


def shown_for(row: str) -> str:
    return f"Shown for row {row.removeprefix('Row ')}"


def for_row(text: str, row: str) -> str:
    """A step's or a check's words, with the row that its values are those of."""
    return ". ".join(filter(None, (text.rstrip(". "), shown_for(row)))) if row else text


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def from_id(identifier: str) -> str:
    return capitalised(identifier.replace("_", " "))
