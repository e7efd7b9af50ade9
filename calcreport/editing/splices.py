"""The text with one entry added, removed, moved or given a new value. Nothing here checks the result."""

import re
from collections.abc import Iterator
from itertools import pairwise

from calcreport.editing import meanings, writing
from calcreport.editing.layout import Layout, Slot, Span
from calcreport.editing.trees import Tree
from calcreport.errors import CalcError, Location
from calcreport.spec.nodes import Scalar
from calcreport.spec.scalars import refuse_lost_number

_REST_OF_OWN_LINE = re.compile(r"((?:[ \t]*,)?)([ \t]*(?:#.*)?)(?=\n)")
_LONGEST_IN_BRACKETS = 80


def spliced(text: str, *changes: tuple[int, int, str]) -> str:
    """The text with each stretch, from a start to an end, replaced."""
    for start, end, new in sorted(changes, key=lambda change: change[:2], reverse=True):
        text = text[:start] + new + text[end:]
    return text


def extent(layout: Layout, parent: Span, slot: Slot) -> tuple[int, int]:
    """Where the comments directly above an entry start, and where those that are indented below it end.

    The first is the entry's own start if it shares its line with a dash.
    """
    text, index = layout.text, parent.slots.index(slot)
    end = end_with_comments(layout, slot)
    if not layout.starts_line(slot.start):
        return slot.start, end
    top = layout.line_start(slot.start)
    if index:
        floor = end_with_comments(layout, parent.slots[index - 1])
    else:  # What stands above a file's first entry is about the whole file.
        floor = top if parent is layout.root else 0
    while top > floor + 1 and text[(above := layout.line_start(top - 1)) : top].lstrip().startswith("#"):
        top = above
    return top, end


def end_with_comments(layout: Layout, slot: Slot) -> int:
    deeper = re.compile(rf"(?:\n[ \t]{{{len(layout.indent_at(slot.start)) + 1},}}#.*)*")
    end = layout.line_end(slot.end)
    below = deeper.match(layout.text, end)
    return below.end() if below else end


def inserted(layout: Layout, parent: Span, index: int, name: str | None, value: Tree) -> str:
    if parent.style:
        return _inserted_in_brackets(layout, parent, index, writing.bracketed_entry(name, value))
    slots, indent = parent.slots, layout.indent_at(parent.slots[0].start)
    new = writing.EntryWriter(layout).entry(
        name, value, meanings.inner_form(parent.form, name), indent, parent
    )
    gap = "\n\n" if _is_spaced_out(layout, parent, index) else "\n"
    if index:
        end = extent(layout, parent, slots[index - 1])[1]
        return spliced(layout.text, (end, end, gap + indent + new))
    top = extent(layout, parent, slots[0])[0]
    new = indent + new + gap if layout.starts_line(slots[0].start) else new + gap + indent
    return spliced(layout.text, (top, top, new))


def _is_spaced_out(layout: Layout, parent: Span, index: int) -> bool:
    """Whether blank lines part the entries on either side of this place."""
    near = parent.slots[max(0, index - 2) : index + 2]
    gaps = [layout.text[above.end : below.start] for above, below in pairwise(near)]
    return bool(gaps) and all(re.search(r"\n[ \t]*\n", gap) for gap in gaps)


def _inserted_in_brackets(layout: Layout, parent: Span, index: int, new: str) -> str:
    text, slots = layout.text, parent.slots
    if not slots:
        return spliced(text, (parent.end - 1, parent.end - 1, new))
    near = slots[min(index, len(slots) - 1)]
    own_line = (
        layout.starts_line(near.start) and len(slots) > 1 and "\n" in text[slots[0].end : slots[1].start]
    )
    if own_line or (len(slots) == 1 and layout.starts_line(near.start)):
        comma = f",\n{layout.indent_at(near.start)}"
    else:
        comma = "," if slots[1:] and text[slots[0].end : slots[1].start] == "," else ", "
    if index < len(slots):
        return spliced(text, (near.start, near.start, new + comma))
    if "\n" in comma and (rest := _REST_OF_OWN_LINE.match(text, near.end)):
        return spliced(text, (near.end, rest.end(), f",{rest[2]}{comma[1:]}{new}{rest[1]}"))
    return spliced(text, (near.end, near.end, comma + new))


def removed(layout: Layout, parent: Span, index: int) -> str:
    """The text without an entry, and without the comments on its own lines. Those above it stay."""
    text, slot = layout.text, parent.slots[index]
    if parent.style:
        return _removed_from_brackets(layout, parent, index)
    end = layout.line_end(slot.end)
    if not layout.starts_line(slot.start):
        following = parent.slots[index + 1].start
        return spliced(
            text, (slot.start, following, ""), _above(layout, slot, layout.comments_in(end, following))
        )
    start = layout.line_start(slot.start)
    if end == len(text):
        return text[:start].rstrip("\n")
    blank_above, blank_below = text.endswith("\n\n", 0, start), text.startswith("\n\n", end)
    if blank_above and (blank_below or _is_spaced_out(layout, parent, index)):
        start -= 1
    elif blank_below and not index and parent.slots[1:]:
        end += 1
    return spliced(text, (start, end + 1, ""))


def _removed_from_brackets(layout: Layout, parent: Span, index: int) -> str:
    text, slots, slot = layout.text, parent.slots, parent.slots[index]
    rest = _REST_OF_OWN_LINE.match(text, slot.end)
    if rest and layout.starts_line(slot.start):
        changes = [(layout.line_start(slot.start), rest.end() + 1, "")]
        if index and not rest[1] and text[slots[index - 1].end] == ",":
            changes.append((slots[index - 1].end, slots[index - 1].end + 1, ""))
        return spliced(text, *changes)
    if index + 1 < len(slots) and not (rest and index):
        start, end = slot.start, slots[index + 1].start
    else:
        start, end = (slots[index - 1].end, slot.end) if index else (slot.start, parent.end - 1)
    kept = [comment for comment in layout.comments_in(start, end) if not slot.start <= comment[0] < slot.end]
    lines = "".join(f"  {comment}\n{layout.indent_at(slot.start)}" for _, comment in kept)
    return spliced(text, (start, end, lines))


def _above(layout: Layout, slot: Slot, comments: list[tuple[int, str]]) -> tuple[int, int, str]:
    """The change that puts these comments on lines of their own above an entry."""
    start = layout.line_start(slot.start)
    line = layout.text[start : slot.start]
    indent = line[: len(line) - len(line.lstrip())]
    return start, start, "".join(f"{indent}{comment}\n" for _, comment in comments)


def moved(layout: Layout, parent: Span, index: int, to: int) -> str:
    """The text with an entry at a new index. Each entry takes its comments, and blank lines stay."""
    text, first = layout.text, min(index, to)
    places = parent.slots[first : max(index, to) + 1]
    order = list(places)
    order.insert(to - first, order.pop(index - first))
    changes = []
    for place, slot in zip(places, order, strict=True):
        if parent.style:
            changes.append((place.start, place.end, text[slot.start : slot.end]))
            here, there = (_REST_OF_OWN_LINE.match(text, each.end) for each in (place, slot))
            if here and there and all(_REST_OF_OWN_LINE.match(text, each.end) for each in places):
                changes.append((here.start(2), here.end(), there[2]))
            continue
        (top, end), (place_top, place_end) = extent(layout, parent, slot), extent(layout, parent, place)
        comments = text[top : max(top, layout.line_start(slot.start))]
        line = layout.line_start(place.start)
        changes += [(min(place_top, line), line, comments), (place.start, place_end, text[slot.start : end])]
    return spliced(text, *changes)


def replaced(layout: Layout, parent: Span, slot: Slot, value: Tree) -> Iterator[str]:
    """Texts in which an entry has a new value: the least changed first."""
    text, old = layout.text, slot.value
    keeps_properties = old.anchor in layout.used_anchors or text.startswith("!!str ", old.start)
    properties = text[old.start : old.body].split("#")[0].strip() if keeps_properties else ""
    start = old.body if properties and old.body < old.end else old.start
    # An empty value has no space before it, and in braces it may have no colon.
    lead = "" if old.end > slot.mark else " " if text[slot.mark - 1] in ":-" else ": "
    is_wrapped = old.kind == "scalar" and (old.style in ("|", ">") or "\n" in text[old.body : old.end])
    if isinstance(value, str) and is_wrapped:
        yield from _reworded(layout, old, value)
    if isinstance(value, str) and old.kind in ("scalar", "alias") and not is_wrapped and "\n" not in value:
        written = writing.scalar(value, old.in_brackets, _quote(layout, old, value))
        yield spliced(text, (start, old.end, lead + written))
    if old.in_brackets:
        comments = _above(layout, slot, layout.comments_in(start, old.end))
        yield spliced(text, (start, old.end, lead + writing.bracketed(value)), comments)
        return
    form, indent = meanings.inner_form(parent.form, slot.name), layout.indent_at(slot.start)
    stays_in_brackets = old.style == "[" and old.slots and isinstance(value, list | dict)
    if stays_in_brackets and len(short := writing.bracketed(value)) < _LONGEST_IN_BRACKETS:
        new = f" {short}"
    else:
        new = writing.EntryWriter(layout).after_mark(value, form, indent, slot.key is None, parent)
    if properties and slot.key is None and isinstance(value, list | dict):
        new = f"\n{indent} {new}"
    yield with_new_value(layout, slot, f" {properties}{new}" if properties else new)


def with_new_value(layout: Layout, slot: Slot, new: str) -> str:
    """The text with `new` after an entry's colon or dash. The old value's comments go beside it or above."""
    text, end = layout.text, layout.line_end(slot.end)
    comments = layout.comments_in(slot.mark, end)
    # Within quotes, a comment would be taken for text.
    first, newline, rest = (new, "", "") if new.lstrip()[:1] in "'[{" else new.partition("\n")
    if comments and (comments[0][0] < layout.line_end(slot.mark) or slot.value.kind == "scalar"):
        offset, comment = comments.pop(0)
        gap = text[len(text[:offset].rstrip()) : offset]
        first += (gap if "\n" not in gap and len(gap) > 1 else "  ") + comment
    return spliced(text, (slot.mark, end, first + newline + rest), _above(layout, slot, comments))


def _quote(layout: Layout, old: Span, value: str) -> str:
    """The quotation mark that a new text is to have, if any.

    Quotes that the old text needed are dropped, or half-typed words would leave them behind.
    """
    if not writing.is_plain(value, old.in_brackets) or writing.is_plain(old.text, old.in_brackets):
        quote = old.style
    else:
        quote = ""
    after = layout.text[old.end : layout.line_end(old.end)]
    if not quote and "#" in after and meanings.is_prose(old.form):
        try:
            refuse_lost_number(Scalar(Location(""), text=value, after=after))
        except CalcError:
            return old.style or "'"
    return quote


def _reworded(layout: Layout, old: Span, value: str) -> Iterator[str]:
    """The text with only the changed words of a wrapped scalar replaced, so that it wraps as before."""
    text, is_block = layout.text, old.style in ("|", ">")
    start = layout.line_end(old.body) if is_block else old.body + len(old.style)
    end = old.end if is_block else old.end - len(old.style)
    words = list(re.finditer(r"\S+", text[start:end]))
    old_words, new_words = list(re.finditer(r"\S+", old.text)), list(re.finditer(r"\S+", value))
    if not words or not new_words or len(words) != len(old_words):
        return
    same_start = _shared_length(old.text, value)
    same_end = _shared_length(old.text[same_start:][::-1], value[same_start:][::-1])
    first = max(0, sum(word.start() <= same_start for word in old_words) - 1)
    last = min(len(words) - 1, sum(word.end() < len(old.text) - same_end for word in old_words))
    last = max(first, last)
    kept_end = min(
        len(old.text) - old_words[last].end(),
        len(value) - len(value.rstrip()) if last == len(words) - 1 else len(value),
    )
    new = value[old_words[first].start() : len(value) - kept_end]
    indent = layout.indent_at(start + words[0 if is_block else -1].start())
    if not is_block:
        line = text[layout.line_start(old.end) : old.end]
        indent = line[: len(line) - len(line.lstrip())]
    if old.style == "'":
        new = new.replace("'", "''")
    extra = "" if old.style == "|" else "\n"
    new = re.sub(r"\n+", lambda ends: ends[0] + extra + indent, new)
    yield spliced(text, (start + words[first].start(), start + words[last].end(), new))


def _shared_length(one: str, other: str) -> int:
    differing = (index for index, (a, b) in enumerate(zip(one, other, strict=False)) if a != b)
    return next(differing, min(len(one), len(other)))


def wrapped(layout: Layout, slot: Slot, name: str | None, in_brackets: bool) -> str:
    """The text with an entry's value made the one entry of a new mapping, or the one item of a new list."""
    text, old = layout.text, slot.value
    if in_brackets:
        source = text[old.start : old.end]
        if old.kind == "scalar" and not old.style:
            source = text[old.start : old.body] + writing.scalar(old.text, True)
        return spliced(text, (old.start, old.end, f"[{source}]" if name is None else f"{{{name}: {source}}}"))
    writer, indent = writing.EntryWriter(layout), layout.indent_at(slot.start)
    step = "  " if slot.key is None else writer.step if name else writer.list_step
    lead = "- " if name is None else f"{name}: "
    if layout.starts_line(old.start):
        step = "  "
    elif slot.key is not None:
        lead = f"\n{indent}{step}{lead}"
    source = re.sub(r"\n(?=.)", "\n" + (step or "  "), text[old.start : old.end])
    return spliced(text, (slot.mark if lead[0] == "\n" else old.start, old.end, lead + source))


def unwrapped(layout: Layout, slot: Slot) -> str:
    """The text with a mapping of one entry replaced by that entry's value."""
    inner = slot.value.slots[0]
    deeper = len(layout.indent_at(inner.start)) - len(layout.indent_at(slot.start))
    source = layout.text[inner.value.start : inner.value.end]
    if not slot.value.style:
        source = re.sub(rf"\n[ \t]{{0,{deeper}}}", "\n", source)
        return spliced(layout.text, (slot.mark, slot.value.end, f" {source}"))
    return spliced(layout.text, (slot.value.start, slot.value.end, source))
