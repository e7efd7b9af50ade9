"""Reading the fields of a request."""

from collections.abc import Mapping
from typing import Any

from calcreport.errors import refusal


def text_of(asked: Mapping[str, Any], key: str, default: str | None = None) -> str:
    """The text under a key. Without a default, the key must be there."""
    value = asked.get(key, default)
    if not isinstance(value, str):
        raise refusal(f"This request is not one that the page makes: it needs `{key}`, as text.")
    return value
