"""A list of changes, for the terminal and as Markdown."""

import re
import textwrap
from collections.abc import Sequence

from calcreport.errors import printable
from calcreport.record.review import Change

_MARKDOWN = re.compile(r"[\\`*\[\]<>|~&$#!]|(?<![^\W_])_|_(?![^\W_])")


def changes_as_text(title: str, changes: Sequence[Change], width: int) -> str:
    kinds = max((len(change.kind) for change in changes), default=0)
    lines = [line for change in changes for line in _lines(change, kinds, width)]
    return printable("\n".join([title, *(lines or ["  Nothing has changed."])])).replace("\u00a0", " ")


def _lines(change: Change, kinds: int, width: int) -> list[str]:
    """A change on one line; or else with its values on the next; or else with each on lines of its own."""

    def wrapped(text: str, first: str, rest: str) -> list[str]:
        lines = textwrap.wrap(
            text, width, initial_indent=first, subsequent_indent=rest, break_on_hyphens=False
        )
        return lines or [first.rstrip()]

    lead, hang = f"  {change.kind:<{kinds}}  ", " " * (kinds + 6)
    values = " → ".join(filter(None, (change.before, change.after)))
    remark = f" ({change.remark})" if change.remark else ""
    line = ": ".join(filter(None, (change.title, values))) + remark
    if len(lead + line) <= width or not (change.before and change.after):
        return wrapped(line, lead, hang)
    if change.title and len(hang + values) <= width:
        return [*wrapped(f"{change.title}:", lead, hang), *wrapped(values + remark, hang, hang)]
    return [
        *wrapped((change.title + remark).strip(), lead, hang),
        *wrapped(change.before, f"{hang}was  ", hang + " " * 5),
        *wrapped(change.after, f"{hang}now  ", hang + " " * 5),
    ]


def changes_as_markdown(title: str, changes: Sequence[Change]) -> str:
    rows = [(c.kind.capitalize(), c.title, c.before, c.after, c.remark) for c in changes]
    table = ["| Kind | What | Before | After | Remark |", "|---|---|---|---|---|"]
    table += (f"| {' | '.join(map(_literal, row))} |" for row in rows)
    return "\n".join([f"### {_literal(title)}", "", *(table if rows else ["Nothing has changed."])])


def _literal(text: str) -> str:
    """The text as literal Markdown. A word joiner after @ stops a pull request from notifying that name."""
    return printable(_MARKDOWN.sub(r"\\\g<0>", " ".join(text.split()))).replace("@", "@\u2060")
