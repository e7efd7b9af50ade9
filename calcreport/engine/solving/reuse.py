"""Keeping models and programs from one live edit to the next, for an edit that only changes a number."""

from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field

from calcreport.engine.planning.program import Program
from calcreport.model.system import Model
from calcreport.spec.model import Spec

_MOST_SPECS = 8


@dataclass
class Made:
    """What has been made for one spec, by the keys of its SpecSolver."""

    models: dict[object, Model] = field(default_factory=dict)
    programs: dict[object, Program] = field(default_factory=dict)


_REUSING = ContextVar("reusing", default=False)
# The most recently used comes last.
_kept: dict[str, Made] = {}


@contextmanager
def reusing_models() -> Iterator[None]:
    """A context for working a live sheet. A file or a sign-off is always worked outside it."""
    token = _REUSING.set(True)
    try:
        yield
    finally:
        _REUSING.reset(token)


def exchange(spec: Spec, made: Made) -> Made:
    """What was last made for this spec with any numbers. `made` is kept in its place."""
    if not _REUSING.get():
        return Made()
    from calcreport.model.new_numbers import without_numbers

    key = without_numbers(spec)
    earlier = _kept.pop(key, Made())
    _kept[key] = made
    if len(_kept) > _MOST_SPECS:
        del _kept[next(iter(_kept))]
    return earlier
