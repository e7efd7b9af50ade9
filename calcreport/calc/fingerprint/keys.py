"""A file's entries under the names that its format gives their keys, so that no renaming moves them."""

import dataclasses
from collections.abc import Iterator
from functools import cache
from typing import Any

from calcreport.spec.documents import METHOD, SPEC
from calcreport.spec.forms import NO, Key, fields_within

_ENTRIES = {each.build: each for document in (SPEC, METHOD) for each in fields_within(document)}


def is_entry(value: object) -> bool:
    return type(value) is not dict and type(value) in _ENTRIES


def stated(entry: object) -> Iterator[tuple[Key, Any]]:
    """Each content key of an entry, with its value. A default is left out, so that keys can be added."""
    kind: type = type(entry)
    for key, attribute, default in _content_keys(kind):
        value = getattr(entry, attribute)
        if value != default and value != {}:
            yield key, value


@cache
def _content_keys(kind: type) -> list[tuple[Key, str, object]]:
    defaults = {field.name: field.default for field in dataclasses.fields(kind)}
    keys = (key for key in _ENTRIES[kind].keys if key.content is not NO)
    return [(key, key.field or key.name, defaults[key.field or key.name]) for key in keys]
