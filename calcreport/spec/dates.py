"""Dates as people spell them."""

import re
from datetime import date

_MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_PART = re.compile(r"(\d+)(?:st|nd|rd|th)?|([^\W\d]+)")
_MIDNIGHT = re.compile(r"[ T]00:00(:00)?Z?$")


def iso_date(typed: str) -> str:
    """The date in ISO 8601 where it can be read in only one way, and otherwise as typed."""
    if len(typed) > 40:
        return typed
    parts = [digits or word for digits, word in _PART.findall(_MIDNIGHT.sub("", typed).lower())]
    readings = {
        found for order in _orders([part for part in parts if part != "of"]) if (found := _date(*order))
    }
    return readings.pop().isoformat() if len(readings) == 1 else typed


def _orders(parts: list[str]) -> list[tuple[str, str, str]]:
    """Each year, month and day that the parts might be."""
    if len(parts) != 3:
        return []
    first, second, third = parts
    return [(first, second, third), (third, second, first), (third, first, second)]


def _date(year: str, month: str, day: str) -> date | None:
    named = [n for n, name in enumerate(_MONTHS, 1) if len(month) >= 3 and name.startswith(month)]
    try:
        return date(int(year), named[0] if named else int(month), int(day)) if len(year) == 4 else None
    except ValueError:
        return None
