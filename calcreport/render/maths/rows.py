"""Breaking a line of working into rows that fit."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from calcreport.expression.tree import Node, Precedence
from calcreport.render.maths import boxes
from calcreport.render.maths.boxes import Box, Chunk, TextMark, text
from calcreport.render.maths.notation import Notation
from calcreport.render.maths.terms import Term

# A row cannot break across pages, so anything taller is unfolded as if it were too wide.
TALLEST = 24.0
# The least width that holds any one sign beside an indent.
NARROWEST = 5.9
# Ends a row, and starts the next, where one number or name is wider than a whole row.
CONTINUED = "…"


class MathsRow(NamedTuple):
    indent: float
    box: Box


def lay_out(
    parts: Sequence[Node], width: float, linked: Container[str] = (), label: str = ""
) -> list[MathsRow]:
    notation = Notation(parts, linked)
    return rows_of([notation.term(part) for part in parts], width, label)


def rows_of(terms: Sequence[Term], width: float, label: str) -> list[MathsRow]:
    """One row if it fits; otherwise a row for each = sign, aligned, each broken further as it needs."""
    width = max(width, NARROWEST)
    first, *rest = chunks = _chunks(terms, label)
    whole = boxes.row([box for chunk in chunks for box in chunk])
    # Cases are open on the right, so nothing may follow them on their row.
    is_open = [term.binding is Precedence.OR for term in terms[:-1]]
    if _fits([whole], width) and not any(is_open):
        return [MathsRow(0, whole)]
    step = min(1.5, width / 16)
    if not rest:
        return _broken(first, 0, step, width)
    left = _width(first)
    leaves_room = left <= width / 6 or (left <= width / 2 and all(_fits(part, width - left) for part in rest))
    if leaves_room and not is_open[0]:
        rows = _broken(first + rest.pop(0), 0, left + step, width)
    else:
        rows, left = _broken(first, 0, 2 * step, width), step / 2
    for chunk in rest:
        rows += _broken(chunk, left, left + step, width)
    return rows


def _chunks(terms: Sequence[Term], label: str) -> list[Chunk]:
    """Each part, with the = before it."""
    chunks: list[Chunk] = []
    for term in terms:
        is_condition = Precedence.AND <= term.binding <= Precedence.COMPARE
        box = boxes.fenced(term.box, 1) if is_condition and len(terms) > 1 else term.box
        chunks.append([text(" = "), box] if chunks else [box])
    if label:
        chunks[-1].append(text(" " + label))
    return chunks


def _width(chunk: Chunk) -> float:
    return sum([box.width for box in chunk])


def _fits(chunk: Chunk, room: float) -> bool:
    return _width(chunk) <= room and all(box.ascent + box.descent <= TALLEST for box in chunk)


def _broken(whole: Chunk, indent: float, later_indent: float, width: float) -> list[MathsRow]:
    """Fill rows with the largest chunks that fit, so that breaks fall at the loosest operators."""
    rows: list[MathsRow] = []
    filling: Chunk = []
    room, full_room = width - indent, width - later_indent
    waiting = [whole]
    while waiting:
        chunk = waiting.pop()
        if chunk and _fits(chunk, room):
            filling += chunk
            room -= _width(chunk)
        elif filling and (_fits(chunk, full_room) or room < full_room * 2 / 3):
            rows.append(MathsRow(later_indent if rows else indent, boxes.row(filling)))
            filling, room = [], full_room
            waiting.append(chunk)
        elif chunk:
            # An empty chunk ends the row, so that what follows a broken term stands clear of it.
            waiting += [[], *reversed(_split(chunk, room, full_room))]
    if filling:
        rows.append(MathsRow(later_indent if rows else indent, boxes.row(filling)))
    return rows


def _split(chunk: Chunk, room: float, full_room: float) -> list[Chunk]:
    """Unfold the largest box, and keep the signs and brackets round it with its first and last pieces."""
    place = max(range(len(chunk)), key=lambda i: (not _fits([chunk[i]], full_room), chunk[i].width))
    before, largest, after = chunk[:place], chunk[place], chunk[place + 1 :]
    is_unbreakable = largest.unfold is None
    if len(chunk) > 1 and (is_unbreakable or _width(before + after) > full_room / 2):
        return [[box] for box in chunk]
    pieces = [list(piece) for piece in largest.unfold()] if largest.unfold else _split_text(largest, room)
    pieces[0] = before + pieces[0]
    pieces[-1] += after
    return pieces


def _split_text(box: Box, room: float) -> list[Chunk]:
    assert isinstance(box.mark, TextMark)
    characters, size, _ = box.mark
    if (space := characters.rstrip().rfind(" ")) > 0:
        return [[text(characters[:space], size)], [text(characters[space:], size)]]
    cut = 2
    while text(characters[: cut + 1] + CONTINUED, size).width <= room:
        cut += 1
    return [[text(characters[:cut] + CONTINUED, size)], [text(CONTINUED + characters[cut:], size)]]
