"""A spec's text under edit. Each change is read back, and refused unless it did just what was meant."""

from collections import Counter
from collections.abc import Callable, Iterable
from typing import Any

from calcreport.editing import splices, writing
from calcreport.editing.layout import Layout, Span, layout_of
from calcreport.editing.meanings import inner_form
from calcreport.editing.trees import Tree, TreePath, children, refused
from calcreport.errors import CalcError
from calcreport.spec.documents import SPEC
from calcreport.spec.limits import LimitError

# A value as it is typed, for comparing: a scalar's text, None, an alias, or a kind with its entries.
Outline = Any
Entries = list[tuple[str | None, Outline]]


class Document:
    """Each method takes the path of a mapping or a list that exists, and the index of an entry in it."""

    def __init__(self, text: str, name: str) -> None:
        self.layout = layout_of(text, name)

    def start(self, value: Tree) -> None:
        """Fill a file that holds nothing but comments."""
        text, writer = self.layout.text, writing.EntryWriter(self.layout)
        root = Span("map", 0, 0, 0, form=SPEC)
        lines = [writer.entry(name, item, inner_form(SPEC, name), "", root) for name, item in children(value)]
        new = (
            text + ("\n" if text and not text.endswith("\n") else "") + "".join(f"{line}\n" for line in lines)
        )
        self._take([new], _outline_of_tree(value))

    def replace(self, path: TreePath, index: int, value: Tree) -> None:
        parent = self.layout.span_at(path)
        expected = self._with_value(parent, index, _outline_of_tree(value))
        self._take(splices.replaced(self.layout, parent, parent.slots[index], value), expected)

    def insert(self, path: TreePath, index: int, name: str | None, value: Tree) -> None:
        parent = self.layout.span_at(path)
        entry = (name, _outline_of_tree(value))
        expected = self._expected(parent, lambda entries: entries.insert(index, entry))
        self._take([splices.inserted(self.layout, parent, index, name, value)], expected)

    def remove(self, path: TreePath, index: int) -> None:
        parent = self.layout.span_at(path)
        slot = parent.slots[index]
        expected = self._expected(parent, lambda entries: entries.pop(index))
        if parent is self.layout.root and len(parent.slots) == 1 and not parent.style:
            expected = None
        own = self.layout.comments_in(slot.start, self.layout.line_end(slot.end))
        self._take([splices.removed(self.layout, parent, index)], expected, [text for _, text in own])

    def move(self, path: TreePath, index: int, to: int) -> None:
        parent = self.layout.span_at(path)
        expected = self._expected(parent, lambda entries: entries.insert(to, entries.pop(index)))
        self._take([splices.moved(self.layout, parent, index, to)], expected)

    def rename(self, path: TreePath, index: int, name: str) -> None:
        parent = self.layout.span_at(path)
        slot = parent.slots[index]
        old = slot.key or slot.value
        quote = old.style if writing.is_plain(old.text, old.in_brackets) else ""
        new = splices.spliced(
            self.layout.text, (old.body, old.end, writing.key(name, old.in_brackets, quote))
        )
        entry = (name, outline(slot.value))
        self._take([new], self._expected(parent, lambda entries: entries.__setitem__(index, entry)))

    def wrap(self, path: TreePath, index: int, name: str | None, in_brackets: bool) -> None:
        """Put an entry's value under a key in a new mapping, or with no key in a new list."""
        parent = self.layout.span_at(path)
        slot = parent.slots[index]
        expected = self._with_value(parent, index, ("map" if name else "list", [(name, outline(slot.value))]))
        texts = (splices.wrapped(self.layout, slot, name, each) for each in (in_brackets, not in_brackets))
        self._take(texts, expected)

    def unwrap(self, path: TreePath, index: int) -> None:
        """Replace a mapping of one entry by its value, unless something would be lost."""
        parent = self.layout.span_at(path)
        slot = parent.slots[index]
        expected = self._with_value(parent, index, outline(slot.value.slots[0].value))
        self._take([splices.unwrapped(self.layout, slot)], expected, optional=True)

    def retype(self, path: TreePath, index: int, texts: Iterable[str], value: Outline) -> None:
        """Take the first of some texts in which this entry alone has changed, and to that value."""
        parent = self.layout.span_at(path)
        expected = self._with_value(parent, index, value)
        self._take(texts, expected, [text for _, text in self.layout.comments])

    def drop_anchors(self, names: set[str]) -> None:
        """Take these anchors off their scalars, where the reader would refuse them as unused."""
        spans = [span for span in self.layout.scalars if span.anchor in names]
        if spans:
            new = splices.spliced(self.layout.text, *((span.start, span.body, "") for span in spans))
            self._take([new], outline(self.layout.root), optional=True)

    def _with_value(self, parent: Span, index: int, value: Outline) -> Outline:
        return self._expected(parent, lambda entries: entries.__setitem__(index, (entries[index][0], value)))

    def _expected(self, parent: Span, change: Callable[[Entries], object]) -> Outline:
        return outline(self.layout.root, parent, change)

    def _take(
        self, texts: Iterable[str], expected: Outline, lost: Iterable[str] = (), optional: bool = False
    ) -> None:
        """Move on to the first text that reads as expected, and has every comment except those `lost`."""
        kept = _comments(self.layout) - Counter(comment.strip() for comment in lost)
        mend = "Edit this part as text instead."
        for text in texts:
            try:
                layout = layout_of(text, self.layout.name)
            except LimitError:
                raise
            except CalcError:
                continue
            if outline(layout.root) != expected or kept - _comments(layout):
                continue
            if strays := _stray_aliases(layout) - _stray_aliases(self.layout):
                cause = f"*{min(strays)} is a copy of &{min(strays)}, which would no longer stand above it."
                raise refused(cause, "Give the copy a value of its own first.")
            self.layout = layout
            return
        if not optional:
            raise refused("This change cannot be made without disturbing the rest of the file.", mend)


def _comments(layout: Layout) -> Counter[str]:
    return Counter(text.strip() for _, text in layout.comments)


def _stray_aliases(layout: Layout) -> set[str]:
    return {alias.text for alias in layout.aliases if alias.target is None}


def outline(span: Span, parent: Span | None = None, change: Callable[[Entries], object] = len) -> Outline:
    """A value as it is typed. `change` is applied to the entries of `parent`."""
    if span.kind == "scalar":
        return None if span.is_null else span.text
    if span.kind == "alias":
        return "alias", span.text
    entries = [
        (slot.key.text if slot.key else None, outline(slot.value, parent, change)) for slot in span.slots
    ]
    if span is parent:
        change(entries)
    return span.kind, entries


def _outline_of_tree(tree: Tree) -> Outline:
    if tree is None or isinstance(tree, str):
        return tree
    kind = "list" if isinstance(tree, list) else "map"
    return kind, [(name, _outline_of_tree(item)) for name, item in children(tree)]
