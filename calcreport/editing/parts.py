"""One part of a spec as text of its own, to be edited in place."""

from collections.abc import Iterator

from calcreport.editing import changes, meanings, splices, writing
from calcreport.editing.document import Document, outline
from calcreport.editing.layout import UNNAMED, Layout, Slot, as_tree, with_line_feeds
from calcreport.editing.trees import TreePath, checked_path, refused

PART = "this part"  # the file's name in a message about a part's own text


def part_of(text: str, path: object) -> str:
    """The YAML of the value at a path, with its comments and without its indent. Empty if there is none."""
    steps, text = checked_path(path), with_line_feeds(text)
    if not steps:
        return text
    document = Document(text, UNNAMED)
    steps = changes.reach(document, steps, widen=False)
    trail = document.layout.trail(steps)
    if len(trail) == len(steps):
        return _own_text(document.layout, trail[-1])
    if trail and trail[-1].value.target:
        changes.reach(document, steps)
        return part_of(document.layout.text, steps) if document.layout.text != text else ""
    return ""


def _stretch(layout: Layout, slot: Slot) -> tuple[int, int, str]:
    """Where a part's own text starts and ends, and the indent of its lines."""
    value, text = slot.value, layout.text
    if value.in_brackets:
        return value.start, value.end, ""
    end, first_end = splices.end_with_comments(layout, slot), layout.line_end(slot.mark)
    if value.start <= first_end:
        is_compact = (
            value.kind != "scalar" and not value.style and value.slots and value.slots[0].start <= first_end
        )
        start = value.start if value.end > value.start else first_end
        return start, end, layout.indent_at(value.start if is_compact else slot.start)
    lines = [line for line in text[first_end:end].split("\n") if line.strip()]
    code = [line for line in lines if not line.lstrip().startswith("#")] or lines
    return first_end + 1, end, min((line[: len(line) - len(line.lstrip())] for line in code), key=len)


def _own_text(layout: Layout, slot: Slot) -> str:
    start, end, indent = _stretch(layout, slot)
    return "\n".join(line.removeprefix(indent) for line in layout.text[start:end].split("\n"))


def retype(document: Document, path: TreePath, typed: str) -> None:
    """Put a part's new text in its place. With no text, the part is removed."""
    typed = with_line_feeds(typed).strip("\n").rstrip()
    if typed == part_of(document.layout.text, path).strip("\n").rstrip():
        return
    if not typed:
        changes.remove(document, path)
        return
    part = Layout(typed + "\n", PART, form=None)
    written = changes.reach(document, path, as_tree(part.root))
    if len(document.layout.trail(written)) < len(written):
        changes.set_value(document, written, None)
    layout = document.layout
    parent, slot = layout.span_at(written[:-1]), layout.trail(written)[-1]
    part = Layout(typed + "\n", PART, form=meanings.inner_form(parent.form, slot.name))
    if slot.value.in_brackets and part.comments:
        raise refused("A comment cannot stand inside {…} or […].", "Edit the whole entry as text instead.")
    document.retype(written[:-1], parent.slots.index(slot), _placed(layout, slot, part), outline(part.root))


def _placed(layout: Layout, slot: Slot, part: Layout) -> Iterator[str]:
    """Texts with a part in place of an entry's value: the least changed first."""
    text, typed, root = layout.text, part.text.removesuffix("\n"), part.root
    start, end, indent = _stretch(layout, slot)
    if slot.value.in_brackets:
        for new in (typed, writing.bracketed(as_tree(root))):
            yield splices.spliced(text, (start, end, " " * (start == slot.mark > slot.start) + new))
        return
    old_lines = {
        line.removeprefix(indent): line for line in text[start:end].split("\n")[1:] if line[:1] == "#"
    }
    own, writer = layout.indent_at(slot.start), writing.EntryWriter(layout)
    was_below = start > layout.line_end(slot.mark)
    is_block = root.kind in ("map", "list") and not root.style
    if was_below and (is_block or slot.value.kind == "scalar" or slot.value.style):
        lines = (old_lines.get(line) or (indent + line if line else "") for line in typed.split("\n"))
        yield splices.spliced(text, (start, end, "\n".join(lines)))
    beside = "".join(f"  {comment}" for _, comment in layout.comments_in(slot.mark, start)[:1])
    gap = text[slot.mark : start] if not was_below and slot.value.end > slot.mark else " "
    gap = gap if not gap.strip() else " "
    if slot.key is None or not is_block:
        for inner in (own + " " + gap, own) if is_block else (own, own + writer.step):
            first, newline, rest = _indented(typed, inner).lstrip(" \t").partition("\n")
            yield splices.spliced(text, (slot.mark, end, gap + first + beside + newline + rest))
    inner = own + (writer.list_step if root.kind == "list" and slot.key and is_block else writer.step)
    yield splices.spliced(text, (slot.mark, end, f"{beside}\n{_indented(typed, inner)}"))


def _indented(text: str, indent: str) -> str:
    return "\n".join(indent + line if line else "" for line in text.split("\n"))
