"""A checker's comments, with their answers and what has changed since, in plain text."""

from dataclasses import dataclass
from typing import Literal

Action = Literal["comment", "reply", "close"]
# What a comment is on. A `step` gives a symbol its value, and an `equation` only has to hold.
LineKind = Literal["calc", "input", "step", "equation", "check", "assumption"]


@dataclass(frozen=True, slots=True)
class ThreadEntry:
    """One entry of a thread."""

    action: Action
    name: str
    date: str
    # The calc as its writer had it.
    revision: str
    fingerprint: str
    # It may have several lines, and is empty for a closing that gives no reason.
    text: str
    # True for a closing that does not count, since the originator made it for another's comment.
    void: bool = False


@dataclass(frozen=True, slots=True)
class LineChange:
    # "formula", "value", "source" and so on; or a result's symbol, for a comment on the whole calc.
    what: str
    # Empty where there was, or is, none.
    before: str
    after: str


@dataclass(frozen=True, slots=True)
class Thread:
    """A comment, with its replies and its closing."""

    id: str
    number: int
    # The number that it was given when raised. It differs where a merge brought two of one number together.
    raised_as: int
    # The comment comes first.
    remarks: tuple[ThreadEntry, ...]
    is_open: bool
    kind: LineKind
    # The line's symbol or check id, which may be empty; and its name for a reader, such as "Check C2".
    on: str
    subject: str
    # The id of the line's place on the sheet. Empty for the whole calc, and for a line that is gone.
    anchor: str
    # The line as it was when the comment was raised: each fact's name, and its text.
    was: tuple[tuple[str, str], ...]
    # `same`: the calc is as it was. `elsewhere`: it has changed, though not in this line. `changed`: see
    # `changes`. `gone`: the line is no longer there. `unknown`: the calc was not worked.
    since: Literal["same", "elsewhere", "changed", "gone", "unknown"]
    changes: tuple[LineChange, ...] = ()
    # Whether the line is no longer as it was when the comment was closed.
    changed_after_closing: bool = False
