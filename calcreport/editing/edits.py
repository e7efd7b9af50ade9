"""The edits that the editor's page sends, applied to a spec's text."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any

from calcreport.editing import changes, parts
from calcreport.editing.document import Document
from calcreport.editing.file_bytes import with_line_ends
from calcreport.editing.layout import UNNAMED, with_line_feeds
from calcreport.editing.trees import EditError, TreePath, checked_key, checked_path, checked_tree, refused
from calcreport.errors import CalcError

MAX_EDITS = 500


def apply_edits(
    text: str,
    edits: Sequence[Mapping[str, Any]],
    name: str = UNNAMED,
    inherits_commas: Callable[[], bool] = bool,
) -> str:
    """The text after each edit in turn. If any cannot be made, EditError says which and why.

    An edit has an `op` and a `path`, and with them: `value` to set or insert; `to` to move or rename;
    `text` to retype a part (op `text`) or to paste a table; nothing to remove. `name` is for messages.
    `inherits_commas` says whether the project file has decimal commas, and is asked only for a paste.
    """
    if not isinstance(edits, list | tuple) or len(edits) > MAX_EDITS:
        raise refused(f"The edits are a list of up to {MAX_EDITS}.")
    new = old = with_line_feeds(text)
    for edit in edits:
        if not isinstance(edit, Mapping):
            raise refused("An edit has an op and a path.")
        path = checked_path(edit.get("path"))
        try:
            new = _applied(new, edit, path, name, inherits_commas)
        except CalcError as error:
            failure = EditError(*error.problems)
            failure.path = path
            raise failure from None
    return text if new == old else with_line_ends(new, text)


def _applied(
    text: str, edit: Mapping[str, Any], path: TreePath, name: str, inherits_commas: Callable[[], bool]
) -> str:
    op = edit.get("op")
    if op == "text" and not path:
        return with_line_feeds(_text(edit))
    document = Document(text, name)
    used = document.layout.used_anchors
    if op in ("set", "insert") and "value" not in edit:
        raise refused(f"To {op} needs a value.")
    if op == "set":
        changes.set_value(document, path, checked_tree(edit["value"]))
    elif op == "insert":
        changes.insert(document, path, checked_tree(edit["value"]))
    elif op == "remove":
        changes.remove(document, path)
    elif op == "move" and type(edit.get("to")) is int:
        changes.move(document, path, edit["to"])
    elif op == "rename":
        changes.rename(document, path, checked_key(edit.get("to")))
    elif op == "text":
        parts.retype(document, path, _text(edit))
    elif op == "paste":
        from calcreport.editing.pasting import paste

        paste(document, path, _text(edit), inherits_commas)
    else:
        raise refused("An edit is set, remove, insert, move (to an index), rename, text or paste.")
    document.drop_anchors(used - document.layout.used_anchors)
    return document.layout.text


def _text(edit: Mapping[str, Any]) -> str:
    text = edit.get("text")
    if not isinstance(text, str):
        raise refused("This edit needs a text.")
    return text
