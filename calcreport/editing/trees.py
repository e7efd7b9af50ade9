"""Trees and paths, as the editor's page sends and receives them.

A tree is YAML as JSON: a text, None for an empty value, a list, or {"map": [[key, tree], ...]}.
A path is the keys and indexes that lead to a part of it.
"""

import re
from typing import Any

from calcreport.errors import InputError, Location, Problem
from calcreport.spec.limits import MAX_NESTING
from calcreport.spec.nodes import CONTROL, tidy

Tree = str | list[Any] | dict[str, Any] | None
TreePath = tuple[str | int, ...]


class EditError(InputError):
    """An edit that was not made. `path` is the part that it was meant for."""

    path: TreePath | None = None


def refused(cause: str, mend: str = "", where: Location | None = None) -> EditError:
    return EditError(Problem(cause, mend, where))


def mapping(*pairs: tuple[str, Tree]) -> dict[str, Any]:
    return {"map": [list(pair) for pair in pairs]}


def children(tree: Tree) -> list[tuple[str | None, Tree]]:
    """Each key of a mapping with its value, or each item of a list with None for a key."""
    if isinstance(tree, dict):
        return [(key, value) for key, value in tree["map"]]
    return [(None, item) for item in tree] if isinstance(tree, list) else []


def checked_path(sent: object) -> TreePath:
    if not isinstance(sent, list | tuple) or len(sent) > MAX_NESTING:
        raise refused("A path is a short list of keys and indexes.")
    for step in sent:
        if not (isinstance(step, str) or (type(step) is int and step >= 0)):
            raise refused("A path holds only keys, and indexes that count from 0.")
    return tuple(sent)


def checked_tree(sent: object, depth: int = 0) -> Tree:
    """The tree, with each text as `checked_text` leaves it."""
    if depth > MAX_NESTING:
        raise refused(f"This value passes the limit of {MAX_NESTING} levels of nesting.")
    if sent is None:
        return None
    if isinstance(sent, str):
        return checked_text(sent)
    if isinstance(sent, list):
        return [checked_tree(item, depth + 1) for item in sent]
    pairs = sent.get("map") if isinstance(sent, dict) else None
    if not isinstance(pairs, list) or not all(isinstance(pair, list) and len(pair) == 2 for pair in pairs):
        raise refused('A value is a text, a list, null or {"map": [[key, value]]}.', "Send a number as text.")
    keys = [checked_key(key) for key, _ in pairs]
    if len(set(keys)) < len(keys):
        raise refused(f"{next(key for key in keys if keys.count(key) > 1)} is given twice.", "Rename one.")
    return mapping(*((key, checked_tree(pair[1], depth + 1)) for key, pair in zip(keys, pairs, strict=True)))


def checked_key(sent: object) -> str:
    key = checked_text(sent).strip() if isinstance(sent, str) else ""
    if not key or "\n" in key:
        raise refused("A name is one line of text, and cannot be empty.")
    return key


def checked_text(typed: str) -> str:
    """The text as the reader would see it in a file: spaces for tabs, and no invisible characters."""
    # Word puts a vertical tab for a line break.
    text = tidy(re.sub("[\x0b\u2028\u2029]", "\n", typed)).replace("\t", " ")
    if found := CONTROL.search(text):
        raise refused(f"This holds a control character (U+{ord(found[0]):04X}).", "Delete it.")
    return text
