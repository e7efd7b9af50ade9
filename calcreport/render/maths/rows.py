"""Breaking a line of working into rows that fit."""

from collections.abc import Container, Sequence
from typing import NamedTuple

from calcreport.expression.tree import Node, Precedence
from calcreport.render.maths import boxes
from calcreport.render.maths.boxes import Box, Chunk, Text, text
from calcreport.render.maths.notation import Notation
from calcreport.render.maths.terms import operand

# A row cannot break across pages, so anything taller is unfolded as if it were too wide.
TALLEST = 24.0
NARROWEST = 4.0
# Ends a row, and starts the next, where one number or name is wider than a whole row.
CONTINUED = "…"


class Row(NamedTuple):
    indent: float
    box: Box


def lay_out(parts: Sequence[Node], width: float, linked: Container[str] = (), label: str = "") -> list[Row]:
    """One row if it fits; otherwise a row for each = sign, aligned, each broken further as it needs."""
    width = max(width, NARROWEST)
    first, *rest = chunks = _chunks(parts, linked, label)
    whole = boxes.row([box for chunk in chunks for box in chunk])
    if _fits([whole], width):
        return [Row(0, whole)]
    step = min(1.5, width / 16)
    if not rest:
        return _broken(first, 0, step, width)
    left = _width(first)
    # A left side that takes much of the width has a row to itself.
    if left > width / 4 and not all(_fits(chunk, width - left) for chunk in rest):
        rows, left = _broken(first, 0, 2 * step, width), step / 2
    else:
        rows = _broken(first + rest.pop(0), 0, left + step, width)
    for chunk in rest:
        rows += _broken(chunk, left, left + step, width)
    return rows


def _chunks(parts: Sequence[Node], linked: Container[str], label: str) -> list[Chunk]:
    notation = Notation(parts, linked)
    chunks = []
    for place, part in enumerate(parts):
        term = notation.term(part)
        # A comparison or cases would run on into a neighbouring part.
        is_cases = term.binding is Precedence.OR
        if place < len(parts) - 1 if is_cases else len(parts) > 1:
            term = operand(term, 1, Precedence.SUM, leading=True)
        chunks.append([text(" = "), term.box] if place else [term.box])
    if label:
        chunks[-1].append(text(" " + label))
    return chunks


def _width(chunk: Chunk) -> float:
    return sum([box.width for box in chunk])


def _fits(chunk: Chunk, room: float) -> bool:
    return _width(chunk) <= room and all(box.ascent + box.descent <= TALLEST for box in chunk)


def _broken(whole: Chunk, indent: float, later_indent: float, width: float) -> list[Row]:
    """Fill rows with the largest chunks that fit, so that breaks fall at the loosest operators."""
    rows: list[Row] = []
    filling: Chunk = []
    room, waiting = width - indent, [whole]
    while waiting:
        chunk = waiting.pop()
        if _fits(chunk, room):
            filling += chunk
            room -= _width(chunk)
        elif filling and (_fits(chunk, width - later_indent) or room < (width - later_indent) / 2):
            rows.append(Row(indent, boxes.row(filling)))
            indent, filling, room = later_indent, [], width - later_indent
            waiting.append(chunk)
        else:
            waiting += reversed(_split(chunk, room, width - later_indent))
    return [*rows, Row(indent, boxes.row(filling))]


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
    assert isinstance(box.mark, Text)
    characters, size, _ = box.mark
    if (space := characters.rstrip().rfind(" ")) > 0:
        return [[text(characters[:space], size)], [text(characters[space:], size)]]
    cut = 2
    while text(characters[: cut + 1] + CONTINUED, size).width <= room:
        cut += 1
    return [[text(characters[:cut] + CONTINUED, size)], [text(CONTINUED + characters[cut:], size)]]
