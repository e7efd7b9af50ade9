"""What the sheet is told about peer review: who signed, what has gone stale, and what changed."""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Literal

from calcreport.errors import listed

if TYPE_CHECKING:
    from calcreport.record.comments import Thread

Role = Literal["prepared", "checked", "approved"]
ReviewStatus = Literal["draft", "prepared", "checked", "approved"]
ROLES: tuple[Role, ...] = ("prepared", "checked", "approved")


def same_person(first: str, second: str) -> bool:
    def letters(name: str) -> list[str]:
        return re.findall(r"[^\W_]+", unicodedata.normalize("NFKC", name).casefold())

    one, other = letters(first), letters(second)
    return bool(one) and ("".join(one) == "".join(other) or sorted(one) == sorted(other))


@dataclass(frozen=True, slots=True)
class SignOff:
    role: Role
    name: str
    # As it is to be printed.
    date: str
    revision: str = ""
    # Whether it carries an SSH signature, and whether that was verified against the allowed signers.
    keyed: bool = False
    verified: bool = False
    # The content changed afterwards, under the same revision.
    superseded: bool = False
    # Each question of the project's checklist, with the checker's answer.
    checklist: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class StaleSignOff:
    sign_off: SignOff
    # A whole sentence: "The content has changed since it was signed."
    reason: str
    # Whether it still holds for the content that was signed.
    is_sound: bool = False


@dataclass(frozen=True, slots=True)
class Withdrawal:
    # Who withdrew, from what role, when, and whether with a key.
    by: SignOff
    reason: str
    # That person's sign-off, and those that rested on it.
    sign_offs: tuple[SignOff, ...]
    # A sentence, where the sign-off had a key and this was not made with it.
    doubt: str = ""
    # Whether the same person holds that role again, in the same revision.
    signed_again: bool = False

    @property
    def in_words(self) -> str:
        """Who withdrew what, when and why, as whole sentences."""
        by = self.by
        revision = f" of revision {by.revision}" if by.revision else ""
        key = "with a verified key" if by.verified else "with a key that is not verified"
        resting = [f"{each.role} by {each.name}" for each in self.sign_offs if each.role != by.role]
        sentences = (
            f"{by.name} withdrew the sign-off{revision} as {by.role} on {by.date}, "
            f"{key if by.keyed else 'without a key'}.",
            f"Reason: {self.reason}{'' if self.reason.endswith(tuple('.!?')) else '.'}",
            f"Withdrawn with it: {listed(dict.fromkeys(resting))}." if resting else "",
            self.doubt,
            f"{by.name} has signed again, and that sign-off holds." if self.signed_again else "",
        )
        return " ".join(filter(None, sentences))


@dataclass(frozen=True, slots=True)
class Change:
    """A row of the table of changes, in plain text."""

    # Printed with a capital: "input", "equation", "result", "flag".
    kind: str
    what: str
    # Empty for something added, or something removed.
    before: str = ""
    after: str = ""
    remark: str = ""
    # What the sheet calls it. `what` then starts with its symbol or its id.
    description: str = ""
    # That symbol, if it is one.
    symbol: str = ""

    @property
    def is_long(self) -> bool:
        """Whether a text of it needs the whole width of the table."""
        return max(len(self.before), len(self.after), 2 * len(self.remark)) > 64

    @property
    def in_words(self) -> str:
        """Its description with no id, and then any case that it is of."""
        return (
            self.description + "".join(self.what.partition(" in case ")[1:])
            if self.description
            else self.what
        )

    @property
    def title(self) -> str:
        """Its description and its name, as in "Orifice bore, d". A name that only repeats it stands alone."""
        repeats = (
            self.what.replace("_", " ").casefold().partition(" in case ")[0] == self.description.casefold()
        )
        return self.what if repeats else ", ".join(filter(None, (self.description, self.what)))


@dataclass(frozen=True, kw_only=True)
class Review:
    """A calc's sign-offs and changes. The default is a draft that nobody has signed."""

    status: ReviewStatus = "draft"
    # Those that hold for this content. Only these fill the sign-off boxes and the title block.
    sign_offs: tuple[SignOff, ...] = ()
    stale: tuple[StaleSignOff, ...] = ()
    # Those of earlier revisions, oldest first.
    earlier: tuple[SignOff, ...] = ()
    withdrawals: tuple[Withdrawal, ...] = ()
    # Sentences on what the sign-offs leave open, such as an upstream calc that nobody has signed.
    cautions: tuple[str, ...] = ()
    # Open and closed, by number; and whether the sheet is to end with them all.
    comments: tuple["Thread", ...] = ()
    comment_record: bool = False
    # The label of the version compared with, such as a git ref. Empty where there is no comparison.
    against: str = ""
    changes: tuple[Change, ...] = ()

    # What gets a revision bar. Symbols are keys of Record.values; assumptions are their Markdown.
    changed_symbols: frozenset[str] = frozenset()
    changed_checks: frozenset[str] = frozenset()
    changed_assumptions: frozenset[str] = frozenset()
    changed_references: frozenset[str] = frozenset()
    # Any of title, number, project, client, company, tag, method, purpose and conclusion;
    # or the whole text of a heading or a passage of prose in the working.
    changed_fields: frozenset[str] = frozenset()

    # Name to content of each file to embed in the PDF. A name may hold forward slashes.
    attachments: Mapping[str, bytes] = field(default_factory=dict)
