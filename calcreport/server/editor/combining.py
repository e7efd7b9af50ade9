"""Two people's changes to one text: showing how they differ, and joining them."""

import difflib
import itertools


def difference(old: str, new: str) -> list[str]:
    """The lines that differ, with their neighbours. Each starts with `-`, `+`, a space or `@@`."""
    return list(difflib.unified_diff(old.splitlines(), new.splitlines(), n=2, lineterm=""))[2:]


def combined(opened: str, mine: str, theirs: str) -> str | None:
    """The opened text with the changes of both. None where they change one line, or add at one place."""
    lines = opened.split("\n")
    changes = sorted(_changes(lines, mine) | _changes(lines, theirs))
    for (start, end, _), (later, later_end, _) in itertools.pairwise(changes):
        # Lines that are added next to a change may belong to what was there, as a key does to its section.
        one_for_one = start < end and later < later_end
        if later < end or (later == end and not one_for_one):
            return None
    for start, end, new in reversed(changes):
        lines[start:end] = new
    return "\n".join(lines)


def _changes(lines: list[str], text: str) -> set[tuple[int, int, tuple[str, ...]]]:
    """Each run of `lines` that the text replaces, with what it puts there."""
    new = text.split("\n")
    runs = difflib.SequenceMatcher(None, lines, new).get_opcodes()
    return {(start, end, tuple(new[first:last])) for kind, start, end, first, last in runs if kind != "equal"}
