"""Shortening a command's start. None of this is done in a program that imports calcreport.

Python compiles the methods of every dataclass, and every regular expression, anew at each start, which is
over a third of a short build. Here the compiled code is kept between runs. It is found by its whole text
and by Python's version, so it cannot be stale.
"""

import contextlib
import dataclasses
import inspect
import marshal
import re
import sys
from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any

from calcreport.storage import recall, remember
from calcreport.version import __version__

_KEY = f"{__version__} {sys.version}"
# Some patterns are made from a calc's own names, and must not fill the cache.
_MOST_PATTERNS = 1500


@contextlib.contextmanager
def _kept(name: str) -> Iterator[dict[Any, Any]]:
    stored = recall(name, _KEY)
    entries: dict[Any, Any] = marshal.loads(stored) if stored else {}
    known = len(entries)
    try:
        yield entries
    finally:
        if len(entries) > known:
            remember(name, _KEY, marshal.dumps(dict(entries)))


@contextlib.contextmanager
def cached_dataclasses() -> Iterator[None]:
    """`dataclasses` hands the text of each method to `exec`, which is shadowed in that module."""
    with _kept("dataclasses") as compiled:

        def run(text: str, *namespaces: Any) -> None:
            if text not in compiled:
                compiled[text] = compile(text, "<string>", "exec")
            exec(compiled[text], *namespaces)

        # A class with no docstring is given its signature for one, which is slow, and which no command reads.
        unsigned = SimpleNamespace(**vars(inspect) | {"signature": lambda *_, **__: ""})
        vars(dataclasses).update(exec=run, inspect=unsigned)
        try:
            yield
        finally:
            del vars(dataclasses)["exec"]
            vars(dataclasses)["inspect"] = inspect


@contextlib.contextmanager
def cached_patterns() -> Iterator[None]:
    """This leans on the insides of `re`. Where they differ, patterns are compiled as usual."""
    compiler = vars(re).get("_compiler")
    if not hasattr(compiler, "compile"):
        yield
        return
    insides = vars(compiler)
    usual = insides["compile"]
    with _kept("patterns") as compiled:

        def compile_pattern(text: Any, flags: int = 0) -> Any:
            if parts := compiled.get((text, int(flags))):
                return insides["_sre"].compile(*parts)
            pattern = usual(text, flags)
            if type(text) is str and len(compiled) < _MOST_PATTERNS:
                with contextlib.suppress(Exception):
                    compiled[text, int(flags)] = _parts_of(pattern, int(flags), insides)
            return pattern

        insides["compile"] = compile_pattern
        try:
            yield
        finally:
            insides["compile"] = usual


def _parts_of(pattern: re.Pattern[str], flags: int, insides: dict[str, Any]) -> tuple[object, ...]:
    """The arguments that make this very pattern again. Raises if they do not."""
    code = [int(each) for each in insides["_code"](insides["_parser"].parse(pattern.pattern, flags), flags)]
    names = {number: name for name, number in pattern.groupindex.items()}
    in_order = tuple(names.get(number) for number in range(pattern.groups + 1))
    parts = pattern.pattern, int(pattern.flags), code, pattern.groups, dict(pattern.groupindex), in_order
    if insides["_sre"].compile(*parts) != pattern:
        raise ValueError(pattern.pattern)
    return parts
