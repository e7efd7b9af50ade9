"""New YAML, written as a person would write it, and in the manner of the file that it goes into."""

import io
import re
from collections.abc import Iterator
from functools import cached_property, lru_cache
from typing import Any

from calcreport.editing import meanings
from calcreport.editing.layout import NULLS, Layout, Span
from calcreport.editing.trees import Tree, children, refused
from calcreport.errors import CalcError
from calcreport.spec import nodes
from calcreport.spec.forms import Fields, FixedList, ListOf
from calcreport.spec.scalars import Form

_WIDTH = 100  # of a new mapping in braces
_SIMPLE = re.compile(r"-?\w(?:[\w ./*^+=%°-]*[\w.%°])?")


@lru_cache(maxsize=256)
def scalar(text: str, in_brackets: bool, quote: str = "") -> str:
    """A text as YAML that the spec's reader gives back exactly. It is quoted only if need be, or if asked."""
    if not quote and is_plain(text, in_brackets):
        return text
    for style in ('"', "'") if quote == '"' or "\n" in text else ("'", '"'):
        written = _emitted(text, style)
        if "\n" not in written and _reads_as(written, text, in_brackets):
            return written
    # Folded in single quotes, where the reader would take \nu for a lost backslash.
    folded = "'" + re.sub(r"\n+", lambda ends: f"{ends[0]}\n{' ' * 8}", text.replace("'", "''")) + "'"
    if _reads_as(folded, text, in_brackets):
        return folded
    raise refused("This text cannot be written so that it reads back as typed.", "Take out its odd spaces.")


def is_plain(text: str, in_brackets: bool) -> bool:
    """Whether a text needs no quotes."""
    if text in NULLS or "\n" in text or (in_brackets and text.count("(") > text.count(")")):
        return False
    return bool(_SIMPLE.fullmatch(text)) or _reads_as(text, text, in_brackets)


def key(name: str, in_brackets: bool, quote: str = "") -> str:
    return scalar(name, in_brackets, quote or ("'" if name.startswith(("---", "...")) else ""))


def _emitted(text: str, style: str) -> str:
    from ruamel.yaml import YAML
    from ruamel.yaml.scalarstring import DoubleQuotedScalarString, SingleQuotedScalarString

    writer, out = YAML(), io.StringIO()
    writer.width = 1 << 30
    writer.dump((DoubleQuotedScalarString if style == '"' else SingleQuotedScalarString)(text), out)
    return out.getvalue().removesuffix("\n")


def _reads_as(written: str, text: str, in_brackets: bool) -> bool:
    try:
        root: Any = nodes.parse(
            f"a: {{b: {written}, c: [{written}]}}" if in_brackets else f"a: {written}", ""
        )
        found = root.items[1]
        read = [found.items[1], *found.items[3].items] if in_brackets else [found]
    except (CalcError, AttributeError, IndexError):
        return False
    return all(isinstance(node, nodes.Scalar) and node.text == text and not node.fault for node in read)


def bracketed(value: Tree) -> str:
    """A value as it is written inside {…} or […]."""
    if value is None:
        return "null"
    if isinstance(value, str):
        return scalar(value, True)
    inside = ", ".join(bracketed_entry(name, item) for name, item in children(value))
    return f"[{inside}]" if isinstance(value, list) else f"{{{inside}}}"


def bracketed_entry(name: str | None, value: Tree) -> str:
    return bracketed(value) if name is None else f"{key(name, True)}: {bracketed(value)}"


def suits_brackets(value: Tree) -> bool:
    """Whether a value is flat, and would need no more quotes in brackets than outside them."""
    if isinstance(value, str):
        return "\n" not in value and (is_plain(value, True) or not is_plain(value, False))
    return isinstance(value, list) and all(isinstance(item, str) and suits_brackets(item) for item in value)


def wants_braces(form: Form | None, parent: Span | None, in_list: bool) -> bool:
    """Whether a mapping goes on one line: as most of its neighbours do, or else as the manual's do."""
    others = [slot.value for slot in parent.slots] if parent else []
    styles = [bool(other.style) for other in others if other.kind == "map" and len(other.slots) > 1]
    if styles and not isinstance(parent and parent.form, Fields):
        return 2 * sum(styles) >= len(styles)
    return isinstance(form, Fields) and not (in_list and form.bare)


class EntryWriter:
    """Writes entries with the indents that a file already uses."""

    def __init__(self, layout: Layout) -> None:
        self.layout = layout

    @cached_property
    def step(self) -> str:
        """How much further in than its key a mapping stands."""
        return next(filter(None, self._steps("map")), "") or next(filter(None, self._steps("list")), "  ")

    @cached_property
    def list_step(self) -> str:
        return next(self._steps("list"), self.step)

    def _steps(self, kind: str) -> Iterator[str]:
        for slot in self.layout.root.slots:
            if slot.value.kind == kind and not slot.value.style:
                inner = self.layout.indent_at(slot.value.slots[0].start)
                yield inner.removeprefix(self.layout.indent_at(slot.start))

    def entry(
        self, name: str | None, value: Tree, form: Form | None, indent: str, parent: Span | None
    ) -> str:
        """A key or a dash with its value. `form` is the value's, and `indent` is the entry's own."""
        lead = "-" if name is None else f"{key(name, False)}:"
        return lead + self.after_mark(value, form, indent, name is None, parent)

    def after_mark(
        self, value: Tree, form: Form | None, indent: str, in_list: bool, parent: Span | None
    ) -> str:
        """What follows the colon or the dash of an entry."""
        inner = indent + ("  " if in_list else self.step)
        if value is None:
            return ""
        if isinstance(value, str):
            return " " + (_literal(value, inner) or scalar(value, False))
        entries = children(value)
        keys = [(name, isinstance(item, str)) for name, item in entries if name]
        form = meanings.settled(form, "list" if isinstance(value, list) else "map", keys)
        if not entries or _goes_on_one_line(value, form, in_list, parent):
            return " " + bracketed(value)
        if isinstance(value, list) and not in_list:
            inner = indent + self.list_step
        lines = (
            self.entry(name, item, meanings.inner_form(form, name), inner, None) for name, item in entries
        )
        return (" " if in_list else f"\n{inner}") + f"\n{inner}".join(lines)


def _goes_on_one_line(value: Tree, form: Form | None, in_list: bool, parent: Span | None) -> bool:
    items = [item for _, item in children(value)]
    if isinstance(value, list):
        flat = all(item is None or (isinstance(item, str) and "\n" not in item) for item in items)
        return flat and (isinstance(form, FixedList) or not isinstance(form, ListOf) or form.commas)
    is_table = meanings.grammar_key(form, "rows") and any(isinstance(item, list) for item in items)
    if is_table or (in_list and len(items) == 1) or not all(map(suits_brackets, items)):
        return False
    is_section = parent is not None and isinstance(parent.form, Fields)
    return not is_section and wants_braces(form, parent, in_list) and len(bracketed(value)) <= _WIDTH


def _literal(text: str, indent: str) -> str | None:
    """Several lines below a |, or None if they are one line or would not read back from there."""
    body = text.removesuffix("\n")
    if "\n" not in text or not body[:1].strip() or not body.rpartition("\n")[2].strip():
        return None
    lines = (indent + line if line else "" for line in body.split("\n"))
    return "\n".join(["|" if text.endswith("\n") else "|-", *lines])
