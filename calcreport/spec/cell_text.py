"""What a cell's text looks like. It stands apart from the readers of tables, which few calcs load."""

import re

STARTS_AS_NUMBER = re.compile(r"(?!1/[^\W\d]|1/°)[-+−]?[.,]?\d")
# What people type where a table has no value.
_BLANKS = frozenset(("", "-", "–", "—", "n/a", "na", "n.a.", "tbc", "tbd", "?"))


def is_blank(text: str) -> bool:
    return text.casefold() in _BLANKS
