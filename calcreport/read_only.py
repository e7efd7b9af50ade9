"""A dataclass for the objects that a calc makes by the ten thousand."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TypeVar, dataclass_transform

_Class = TypeVar("_Class")


@dataclass_transform(frozen_default=True, field_specifiers=(field,))
def read_only(
    *, eq: bool = True, slots: bool = False, kw_only: bool = False
) -> Callable[[type[_Class]], type[_Class]]:
    """As `dataclass(frozen=True)`, but it is mypy that refuses an assignment, and not Python.

    Python's own guard makes each object several times slower to create.
    """
    return dataclass(eq=eq, unsafe_hash=eq, slots=slots, kw_only=kw_only)
