"""A list of changes, for the terminal and as Markdown."""

import re
import textwrap
from collections.abc import Sequence

from calcreport.errors import printable
from calcreport.record.review import Change

_MARKDOWN = re.compile(r"[\\`*\[\]<>|~&$#!]|(?<![^\W_])_|_(?![^\W_])")


def changes_as_text(title: str, changes: Sequence[Change], width: int) -> str:
    lines = [title]
    kinds = max((len(change.kind) for change in changes), default=0)
    for change in changes:
        lead, hang = f"  {change.kind:<{kinds}}  ", " " * (kinds + 6)
        values = " → ".join(filter(None, (change.before, change.after)))
        remark = f" ({change.remark})" if change.remark else ""
        line = ": ".join(filter(None, (change.title, values))) + remark
        if len(lead + line) > width and change.before and change.after:
            lines.append(f"{lead}{change.title}{remark}")
            for word, text in (("was", change.before), ("now", change.after)):
                lines += textwrap.wrap(
                    text, width, initial_indent=f"{hang}{word}  ", subsequent_indent=hang + " " * 5
                )
        else:
            lines += textwrap.wrap(line, width, initial_indent=lead, subsequent_indent=hang)
    return printable("\n".join(lines if changes else [title, "  Nothing has changed."])).replace(
        "\u00a0", " "
    )


def changes_as_markdown(title: str, changes: Sequence[Change]) -> str:
    rows = [(c.kind.capitalize(), c.title, c.before, c.after, c.remark) for c in changes]
    table = ["| Kind | What | Before | After | Remark |", "|---|---|---|---|---|"]
    table += (f"| {' | '.join(map(_literal, row))} |" for row in rows)
    return "\n".join([f"### {_literal(title)}", "", *(table if rows else ["Nothing has changed."])])


def _literal(text: str) -> str:
    """The text as literal Markdown. A word joiner after @ stops a pull request from notifying that name."""
    return printable(_MARKDOWN.sub(r"\\\g<0>", " ".join(text.split()))).replace("@", "@\u2060")
