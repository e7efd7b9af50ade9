"""Where each key, value and comment stands in a spec's text.

The places come from libyaml, given the same lines as the spec's reader gives it, so the two cannot
disagree. It is also forty times quicker than ruamel.yaml's parser, and this runs at each keystroke.
"""

import re
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import accumulate
from typing import Any

import yaml

from calcreport.editing import meanings
from calcreport.editing.trees import Tree, TreePath, refused
from calcreport.errors import Location
from calcreport.spec import nodes
from calcreport.spec.documents import SPEC
from calcreport.spec.scalars import Form

UNNAMED = "the spec"
NULLS = ("", "~", "null", "Null", "NULL")

_SPACE = r"[\s\ufeff\u200b]"
_GAP = re.compile(rf"(?:{_SPACE}|#.*)*")
_COLON = re.compile(rf"{_SPACE}*:")
_PROPERTIES = re.compile(r"(?:[&!][^\s,\[\]{}]*[ \t]*)*")
_STRIPPED = re.compile(r"[|>]\d?-")
_COMMENT = re.compile(r"#.*")
_NUMBER_SIGN = re.compile(r" #\d.*?(?=\s+#\s|\s*$)", re.MULTILINE)


@dataclass(slots=True, eq=False)
class Span:
    """One value. It runs from `start` to `end`, and its anchor or tag ends at `body`."""

    kind: str  # scalar, list, map or alias
    start: int
    body: int
    end: int
    text: str = ""
    style: str = ""  # a scalar's quote, | or >; [ for a collection in brackets
    anchor: str = ""
    in_brackets: bool = False
    slots: list["Slot"] = field(default_factory=list)
    target: "Span | None" = None  # of an alias
    form: Form | None = None

    @property
    def is_null(self) -> bool:
        return self.kind == "scalar" and not self.style and self.text in NULLS

    def index_of(self, step: str | int) -> int | None:
        """The index of the slot that one step of a path leads to."""
        if isinstance(step, int):
            return step if self.kind == "list" and step < len(self.slots) else None
        known = meanings.grammar_key(self.form, step)
        name = known.name if known else step
        return next((index for index, slot in enumerate(self.slots) if slot.name == name), None)


@dataclass(slots=True, eq=False)
class Slot:
    """One entry of a mapping, or item of a list. It starts at its key or dash; `mark` is just past the colon
    or dash."""

    key: Span | None
    value: Span
    start: int
    mark: int
    name: str | None = None  # the key, spelt as the grammar spells it

    @property
    def end(self) -> int:
        return max(self.mark, self.value.end)


class Layout:
    """A text whose lines end in a line feed, with the places of its parts. Broken YAML raises InputError."""

    def __init__(self, text: str, name: str = UNNAMED, form: Form | None = SPEC) -> None:
        self.parsed = nodes.parse(text, name)
        self.text, self.name = text, name
        self.line_starts = [0, *accumulate(len(line) + 1 for line in text.split("\n"))]
        self.scalars: list[Span] = []
        self.anchors: dict[str, Span] = {}
        self.aliases: list[Span] = []
        self.root = self._read()
        self.used_anchors = {alias.text for alias in self.aliases}
        self._interpret(self.root, form)

    def trail(self, path: TreePath) -> list[Slot]:
        """The slots along a path, for as far as it exists."""
        found, span = [], self.root
        for step in path:
            if (index := span.index_of(step)) is None:
                break
            found.append(span.slots[index])
            span = found[-1].value
        return found

    def span_at(self, path: TreePath) -> Span:
        return self.trail(path)[-1].value if path else self.root

    def path_at(self, where: Location) -> TreePath:
        """The path of the innermost part that holds a place in this text."""
        offset = self.line_starts[min(where.line, len(self.line_starts)) - 1] + where.column - 1
        path: list[str | int] = []
        span = self.root
        while (index := bisect_right(span.slots, offset, key=lambda slot: slot.start) - 1) >= 0:
            slot = span.slots[index]
            # A fault of a whole entry is placed at its first key, and that of a whole list at its first dash.
            if offset == span.start and (not slot.name or meanings.grammar_key(span.form, slot.name)):
                break
            path.append(index if slot.name is None else slot.name)
            span = slot.value
        return tuple(path)

    def line_start(self, offset: int) -> int:
        return self.text.rfind("\n", 0, offset) + 1

    def line_end(self, offset: int) -> int:
        end = self.text.find("\n", offset)
        return len(self.text) if end < 0 else end

    def starts_line(self, offset: int) -> bool:
        return not self.text[self.line_start(offset) : offset].strip()

    def indent_at(self, offset: int) -> str:
        """The blanks that reach to this column, with any tabs that the line has."""
        return re.sub(r"[^\t]", " ", self.text[self.line_start(offset) : offset].replace("\u200b", ""))

    @cached_property
    def comments(self) -> list[tuple[int, str]]:
        """Each comment, with its offset."""
        if "#" not in self.text:
            return []
        found: list[re.Match[str]] = []
        after = 0
        for scalar in self.scalars:
            found += _COMMENT.finditer(self.text, after, scalar.body)
            if scalar.style in ("|", ">"):
                found += _COMMENT.finditer(self.text, scalar.body, self.line_end(scalar.body))
            after = scalar.end
        found += _COMMENT.finditer(self.text, after)
        return [(comment.start(), comment[0]) for comment in found]

    def comments_in(self, start: int, end: int) -> list[tuple[int, str]]:
        return [comment for comment in self.comments if start <= comment[0] < end]

    def _read(self) -> Span:
        typed = self.text.split("\n")
        lines = nodes.tidy(self.text).split("\n")
        for width in nodes.TAB_WIDTHS:
            self._spaced = nodes.without_tabs(lines, width) if "\t" in self.text else lines
            self._typed = typed
            try:
                events = iter(list(yaml.parse("\n".join(self._spaced), Loader=nodes.LOADER)))
            except yaml.YAMLError:
                continue
            roots = [
                self._span(event, events, False) for event in events if isinstance(event, yaml.NodeEvent)
            ]
            empty = Span("scalar", len(self.text), len(self.text), len(self.text))
            return next((root for root in roots if not root.is_null), empty)
        raise refused("This cannot be read as YAML.")

    def _offset(self, mark: Any) -> int:
        if mark.line >= len(self._spaced):
            return len(self.text)
        typed, spaced, column = self._typed[mark.line], self._spaced[mark.line], mark.column
        if len(typed) != len(spaced):
            column = _typed_column(typed, spaced, column)
        return int(self.line_starts[mark.line] + column)

    def _span(self, event: Any, events: Iterator[Any], in_brackets: bool) -> Span:
        start, end = self._offset(event.start_mark), self._offset(event.end_mark)
        span = Span("scalar", start, start, end, in_brackets=in_brackets)
        if isinstance(event, yaml.AliasEvent):
            span.kind, span.text, span.target = (
                "alias",
                event.anchor or "",
                self.anchors.get(event.anchor or ""),
            )
            self.aliases.append(span)
            return span
        if event.anchor or event.tag:
            span.anchor, span.body = event.anchor or "", _past(_PROPERTIES, self.text, start)
        if isinstance(event, yaml.ScalarEvent):
            span.text, span.style, span.body = event.value, event.style or "", min(span.body, end)
            if span.style in ("|", ">"):
                span.end = self.line_end(start + len(self.text[start:end].rstrip()))
                # It is to read the same whether or not anything follows it.
                if span.end == len(self.text) and span.text and not _STRIPPED.match(self.text, span.body):
                    span.text += "\n"
            if span.end > span.body:
                span.body = _past(_GAP, self.text, span.body)
                self.scalars.append(span)
        else:
            span.kind = "map" if isinstance(event, yaml.MappingStartEvent) else "list"
            span.style = "[" if event.flow_style else ""
            self._fill(span, events)
        if span.anchor:
            self.anchors[span.anchor] = span
        return span

    def _fill(self, span: Span, events: Iterator[Any]) -> None:
        bracketed, after = bool(span.style), span.body
        while not isinstance(event := next(events), yaml.CollectionEndEvent):
            value = self._span(event, events, bracketed)
            if span.kind == "map":
                key, value = value, self._span(next(events), events, bracketed)
                colon = _COLON.match(self.text, key.end)
                name = key.text if key.kind == "scalar" else self.text[key.start : key.end]
                slot = Slot(key, value, key.start, colon.end() if colon else key.end, name)
            elif bracketed:
                slot = Slot(None, value, value.start, value.start)
            else:
                dash = _past(_GAP, self.text, after)
                slot = Slot(None, value, dash, dash + 1)
            if value.start == value.end:
                value.start = value.body = value.end = slot.mark
            span.slots.append(slot)
            after = slot.end
        closed = bracketed and self.text[_past(_GAP, self.text, span.body)] in "[{"
        span.end = self._offset(event.end_mark) if closed else after

    def _interpret(self, span: Span, form: Form | None) -> None:
        """Give each part its form and each key its proper spelling, and keep the end of Pump #2."""
        keys = [(slot.name or "", slot.value.kind == "scalar") for slot in span.slots if slot.key]
        span.form = form = meanings.settled(form, span.target.kind if span.target else span.kind, keys)
        if span.kind == "scalar" and span.text and not span.style and not span.in_brackets:
            if (rest := _NUMBER_SIGN.match(self.text, span.end)) and meanings.is_prose(form):
                span.text, span.end = span.text + rest[0], rest.end()
            return
        for slot in span.slots:
            known = meanings.grammar_key(form, slot.name) if slot.name else None
            if known:
                slot.name = known.name
            self._interpret(slot.value, known.form if known else meanings.inner_form(form, slot.name))
            span.end = max(span.end, slot.end)


def _past(pattern: re.Pattern[str], text: str, offset: int) -> int:
    found = pattern.match(text, offset)
    return found.end() if found else offset


def _typed_column(typed: str, spaced: str, column: int) -> int:
    """The column in a line as typed, from that in the line with its tabs widened and invisible marks gone."""
    visible = [place for place, letter in enumerate(typed) if letter.strip() and letter not in "\ufeff\u200b"]
    before = len("".join(spaced[:column].split()))
    if column and spaced[column - 1 : column].strip():
        return visible[before - 1] + 1
    return visible[before] if before < len(visible) else len(typed)


@lru_cache(maxsize=4)
def layout_of(text: str, name: str = UNNAMED) -> Layout:
    """The layout of a text. The last few are kept, since each edit starts where the last one ended."""
    return Layout(text, name)


def as_tree(span: Span) -> Tree:
    """The tree of a part, with its aliases written out."""
    if span.kind == "alias":
        return as_tree(span.target) if span.target else f"*{span.text}"
    if span.kind == "scalar":
        return None if span.is_null else span.text
    if span.kind == "list":
        return [as_tree(slot.value) for slot in span.slots]
    return {"map": [[slot.name, as_tree(slot.value)] for slot in span.slots]}


def tree_of(text: str, name: str = UNNAMED) -> Tree:
    """A spec's text as a tree. The grammar's own keys are in lower case, however they were typed."""
    return as_tree(layout_of(with_line_feeds(text), name).root)


def with_line_feeds(text: str) -> str:
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text
