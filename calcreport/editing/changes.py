"""Setting, adding, removing, moving and renaming by path, with the grammar's short forms understood."""

from difflib import SequenceMatcher

from calcreport.editing import meanings, writing
from calcreport.editing.document import Document
from calcreport.editing.layout import Span, as_tree
from calcreport.editing.trees import EditError, Tree, TreePath, checked_key, children, mapping, refused
from calcreport.spec.documents import SPEC
from calcreport.spec.forms import ListOf, Named
from calcreport.spec.scalars import Form

# Each entry that changes costs one reading of the file. Past this many, their parent is written afresh.
_MOST_SMALL_CHANGES = 25


def set_value(document: Document, path: TreePath, value: Tree) -> None:
    """Give a part a value, making whatever parents it lacks."""
    path = reach(document, path, value)
    trail = document.layout.trail(path)
    here, missing = path[: len(trail)], path[len(trail) :]
    span = document.layout.span_at(here)
    if not missing:
        _update(document, path, value)
    elif not here and span.is_null:
        document.start(_nested(SPEC, missing, value))
    elif here and not span.slots and (span.kind != "scalar" or span.is_null or not span.text):
        parent = document.layout.span_at(here[:-1])
        _replace(document, here, _nested(meanings.inner_form(parent.form, trail[-1].name), missing, value))
    elif isinstance(missing[0], str) and span.kind == "map":
        name = checked_key(missing[0])
        place = meanings.usual_place(span.form, [slot.name or "" for slot in span.slots], name)
        document.insert(here, place, name, _nested(meanings.inner_form(span.form, name), missing[1:], value))
    elif missing[0] == len(span.slots) and span.kind == "list":
        item = _nested(meanings.inner_form(span.form, None), missing[1:], value)
        document.insert(here, len(span.slots), None, item)
    else:
        raise _absent(path[: len(here) + 1])


def reach(document: Document, path: TreePath, value: Tree = None, widen: bool = True) -> TreePath:
    """The path of a part as it is written: without `value`, say, where an input is a bare value.

    With `widen`, a short form that has no room for the part is written out in full, and so is an alias.
    """
    while (done := len(document.layout.trail(path))) < len(path) and done:
        here, step = path[:done], path[done]
        span = document.layout.span_at(here)
        bare, is_single = meanings.bare_key(span.form), span.kind in ("scalar", "alias")
        kind = span.target.kind if span.target else span.kind
        is_lone_item = isinstance(span.form, ListOf) and kind != "list" and isinstance(step, int)
        several = _between_commas(span)
        if span.is_null:
            break
        if kind == "scalar" and step == bare and isinstance(value, str | None):
            path = here + path[done + 1 :]
        elif not widen:
            if not (is_lone_item and step == 0 and not several):
                break
            path = here + path[done + 1 :]
        elif span.kind == "alias" and kind != "scalar":
            _replace(document, here, as_tree(span))
        elif is_lone_item and several:
            _replace(document, here, several)
        elif is_lone_item and step == 0 and done + 1 == len(path) and isinstance(value, str):
            path = here
        elif is_lone_item:
            commas = isinstance(span.form, ListOf) and span.form.commas
            document.wrap(here[:-1], _index(document, here), None, span.in_brackets or commas)
        elif is_single and bare and isinstance(step, str):
            parent = document.layout.span_at(here[:-1])
            braces = writing.wants_braces(span.form, parent, parent.kind == "list")
            fits = all(writing.suits_brackets(each or "") for each in (as_tree(span), value))
            one_line = "\n" not in document.layout.text[span.start : span.end]
            document.wrap(
                here[:-1], _index(document, here), bare, span.in_brackets or (braces and fits and one_line)
            )
        else:
            break
    return path


def _between_commas(span: Span) -> list[Tree]:
    """The items of a list that is written as in `find: a, b`."""
    if isinstance(span.form, ListOf) and span.form.commas and "," in span.text:
        return [part.strip() for part in span.text.split(",") if part.strip()]
    return []


def _nested(form: Form | None, path: TreePath, value: Tree) -> Tree:
    """The new parents of a value, as short as the grammar allows."""
    if not path:
        return value
    step, rest = path[0], path[1:]
    if isinstance(step, int):
        if step:
            raise refused(f"There is no list with {step} entries here.")
        return [_nested(meanings.inner_form(meanings.settled(form, "list"), None), rest, value)]
    if not rest and isinstance(value, str) and step == meanings.bare_key(meanings.settled(form, "scalar")):
        return value
    inner = meanings.inner_form(meanings.settled(form, "map", [(step, not rest)]), step)
    return mapping((checked_key(step), _nested(inner, rest, value)))


def _update(document: Document, path: TreePath, value: Tree) -> None:
    """Change only those entries of a part that differ, so that the others keep their layout."""
    span = document.layout.span_at(path)
    old, new = children(as_tree(span)), children(value)
    is_alike = span.slots and new and (span.kind == "list") == isinstance(value, list)
    if as_tree(span) == value:
        return
    if not path and span.is_null:
        document.start(value)
    elif not path and not isinstance(value, dict):
        raise refused("A spec is a mapping, with a title among its keys.")
    elif path and (not is_alike or _count_changes(old, new) > _MOST_SMALL_CHANGES):
        _replace(document, path, value)
    elif span.kind == "list":
        _update_list(document, path, [item for _, item in old], [item for _, item in new])
    else:
        _update_mapping(document, path, new)


def _count_changes(old: list[tuple[str | None, Tree]], new: list[tuple[str | None, Tree]]) -> int:
    return len(set(map(repr, old)) ^ set(map(repr, new))) + abs(len(old) - len(new))


def _update_list(document: Document, path: TreePath, old: list[Tree], new: list[Tree]) -> None:
    matcher = SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)))
    for tag, old_start, old_stop, start, stop in matcher.get_opcodes():
        paired = min(old_stop - old_start, stop - start)
        for index in range(start, start + paired) if tag != "equal" else ():
            _update(document, (*path, index), new[index])
        for index in range(start + paired, stop):
            document.insert(path, index, None, new[index])
        for _ in range(old_stop - old_start - paired):
            document.remove(path, stop)


def _update_mapping(document: Document, path: TreePath, new: list[tuple[str | None, Tree]]) -> None:
    wanted = {document.layout.span_at(path).index_of(name or "") for name, _ in new}
    spare = [index for index in range(len(document.layout.span_at(path).slots)) if index not in wanted]
    # One stays until the new entries are in, so that the mapping is never empty.
    last = spare.pop() if wanted == {None} else None
    for index in reversed(spare):
        document.remove(path, index)
    for place, (name, item) in enumerate(new):
        found = document.layout.span_at(path).index_of(name or "")
        if found is None:
            document.insert(path, place, name, item)
            continue
        if found != place:
            document.move(path, found, place)
        _update(document, (*path, name or ""), item)
    if last is not None:
        document.remove(path, len(new))


def _replace(document: Document, path: TreePath, value: Tree) -> None:
    document.replace(path[:-1], _index(document, path), value)


def insert(document: Document, path: TreePath, value: Tree) -> None:
    """Add an item to a list at an index; or the entries of a mapping to another, at an index."""
    if not path or not isinstance(index := path[-1], int):
        raise refused("The path of an insertion ends in an index.")
    here = reach(document, (*path[:-1], index + 1), [])[:-1]
    exists = len(document.layout.trail(here)) == len(here)
    parent = document.layout.span_at(here) if exists else None
    if parent is None or not parent.slots:
        is_entries = isinstance(value, dict) and isinstance(meanings.form_at(here), Named)
        set_value(document, here if is_entries else path, value)
    elif index > len(parent.slots):
        raise _absent((*here, index - 1))
    elif parent.kind == "list":
        document.insert(here, index, None, value)
    elif isinstance(value, dict):
        for place, (name, item) in enumerate(children(value), index):
            _refuse_repeat(document.layout.span_at(here), name or "")
            document.insert(here, place, name, item)
    else:
        raise refused(f"The entries of {_named(here)} have names, and this one has none.")


def remove(document: Document, path: TreePath) -> None:
    """Remove a part, if it is there. An empty section goes too, and a short form comes back."""
    if not path:
        raise refused("The whole spec cannot be removed.")
    if not _is_in(document, path):
        return
    written = reach(document, path, widen=False)
    if len(written) < len(path) and isinstance(path[-1], str):  # the value of a bare input, say
        _replace(document, written, None)
        return
    path = written if len(written) < len(path) else reach(document, path)
    here = path[:-1]
    parent = document.layout.span_at(here)
    if len(parent.slots) > 1 or not here:
        document.remove(here, _index(document, path))
        left = document.layout.span_at(here)
        is_bare = [slot.name for slot in left.slots] == [meanings.bare_key(left.form)]
        if is_bare and isinstance(as_tree(left.slots[0].value), str):
            document.unwrap(here[:-1], _index(document, here))
        return
    key = meanings.grammar_key(document.layout.span_at(here[:-1]).form, str(here[-1]))
    section = document.layout.trail(here)[-1]
    is_remarked = document.layout.comments_in(section.start, parent.slots[0].start)
    if key and not key.required and not is_remarked:
        remove(document, here)
    else:
        _replace(document, here, [] if parent.kind == "list" else mapping())


def _is_in(document: Document, path: TreePath) -> bool:
    """Whether a part exists, even if only within a short form or an alias."""
    span = document.layout.root
    for step in path:
        form, span = span.form, span.target or span
        if (index := span.index_of(step)) is not None:
            span = span.slots[index].value
        elif span.is_null:
            return False
        elif isinstance(step, int) and isinstance(form, ListOf) and span.kind != "list":
            if step >= max(1, len(_between_commas(span))):
                return False
        elif not (span.kind == "scalar" and step == meanings.bare_key(form)):
            return False
    return True


def move(document: Document, path: TreePath, to: int) -> None:
    """Move an entry among its neighbours, so that its index becomes `to`."""
    if not path or not _is_in(document, path):
        raise _absent(path)
    if path[-1] == to:
        return
    path = reach(document, path, [])
    index = _index(document, path)
    if not 0 <= to < len(document.layout.span_at(path[:-1]).slots):
        raise _absent((*path[:-1], to))
    if index != to:
        document.move(path[:-1], index, to)


def rename(document: Document, path: TreePath, name: str) -> None:
    if not path or not isinstance(path[-1], str) or not _is_in(document, path):
        raise _absent(path)
    if name == path[-1]:
        return
    path = reach(document, path, [])
    parent, index = document.layout.span_at(path[:-1]), _index(document, path)
    if parent.index_of(name) != index:
        _refuse_repeat(parent, name)
    document.rename(path[:-1], index, name)


def _refuse_repeat(parent: Span, name: str) -> None:
    if parent.index_of(name) is not None:
        raise refused(f"There is already an entry named {name} here.", "Choose another name.")


def _index(document: Document, path: TreePath) -> int:
    exists = len(document.layout.trail(path)) == len(path)
    index = document.layout.span_at(path[:-1]).index_of(path[-1]) if exists else None
    if index is None:
        raise _absent(path)
    return index


def _named(path: TreePath) -> str:
    return " > ".join(step if isinstance(step, str) else f"entry {step + 1}" for step in path) or "the spec"


def _absent(path: TreePath) -> EditError:
    return refused(f"The spec has no place for {_named(path)}.", "Edit this part as text instead.")
