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
    found: set[tuple[int, int, tuple[str, ...]]] = set()
    for kind, start, end, first, last in runs:
        if kind == "equal":
            continue
        # Lines that keep their keys are changes apart, so that one which both have made is seen as the same.
        if list(map(_key, lines[start:end])) == list(map(_key, new[first:last])):
            found |= {
                (at, at + 1, (line,)) for at, line in enumerate(new[first:last], start) if line != lines[at]
            }
        else:
            found.add((start, end, tuple(new[first:last])))
    return found


def _key(line: str) -> str:
    return line.partition(":")[0]
