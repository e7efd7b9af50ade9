"""Tables whose columns come from the calc. One too wide for the page is continued in another."""

import heapq
from collections.abc import Sequence
from dataclasses import dataclass

from markupsafe import Markup

from calcreport.expression.tree import Number
from calcreport.read_only import read_only
from calcreport.record.record import Value
from calcreport.render.fonts import text_width
from calcreport.render.maths import symbol_html, symbol_text
from calcreport.render.view.wording import NO_VALUE, printed
from calcreport.units import pretty_number
from calcreport.units.formatting import in_threes

# Widths are in ems of a table's type.
PAGE_WIDTH = 59.0
_PADDING = 1.3
_NARROWEST = 4.5
_WIDEST_UNWRAPPED = 14.0
_WIDEST_HEADING = 8.0


@read_only(slots=True)
class CellView:
    text: str
    # A CSS class.
    style: str = ""
    # Shown in place of the text, which is then only measured.
    html: Markup | None = None
    # A second, smaller line.
    note: str = ""


@dataclass(frozen=True, slots=True)
class Column:
    head: CellView
    cells: Sequence[CellView]
    numeric: bool = True


@dataclass(frozen=True, slots=True)
class GridView:
    width: float
    # Each column's heading, its share of the width in per cent, and its alignment.
    heads: tuple[tuple[CellView, float, str], ...]
    # Each cell, and its classes.
    rows: tuple[tuple[tuple[CellView, str], ...], ...]
    continued: bool


def symbol_cell(printed_name: str, html: Markup | None = None) -> CellView:
    return CellView(symbol_text(printed_name), html=html or symbol_html(printed_name))


def number_column(head: CellView, numbers: Sequence[Number | None], label: str = "") -> Column:
    """A column of numbers. The unit is in the heading if every row shares it, or else beside each number."""
    units = {number.unit.pretty for number in numbers if number}
    if len(units) > 1:
        return Column(head, [CellView(printed(number, label) if number else NO_VALUE) for number in numbers])
    note = " ".join(filter(None, [*units, label, head.note]))
    cells = [
        CellView((number.word or in_threes(pretty_number(number.digits))) if number else NO_VALUE)
        for number in numbers
    ]
    return Column(CellView(head.text, head.style, head.html, note), cells)


def value_column(name: str, values: Sequence[Value | None]) -> Column:
    first = next(filter(None, values), None)
    numbers = [value.shown if value else None for value in values]
    head = symbol_cell(first.printed_name if first else name)
    return number_column(head, numbers, first.label if first else "")


def tabulate(
    columns: Sequence[Column], keys: int = 1, width: float = PAGE_WIDTH, fill: bool = False
) -> tuple[GridView, ...]:
    """As few tables as fit `width`, each of which repeats the first `keys` columns."""
    measured = [(column, _widths(column)) for column in columns]
    room = width - sum(least for _, (least, _) in measured[:keys])
    groups = _group([least for _, (least, _) in measured[keys:]], room)
    return tuple(
        _grid(measured[:keys] + [measured[keys + i] for i in group], width, fill, continued=number > 0)
        for number, group in enumerate(groups)
    )


def _group(widths: Sequence[float], room: float) -> list[list[int]]:
    """The fewest groups, made as even as they can be, so that no column is left alone in the last."""

    def pack(limit: float) -> list[list[int]]:
        groups: list[list[int]] = [[]]
        for i, width in enumerate(widths):
            if groups[-1] and sum(widths[j] for j in groups[-1]) + width > limit:
                groups.append([])
            groups[-1].append(i)
        return groups

    fewest = len(pack(room))
    packings = (pack(room * share / 20) for share in range(10, 21))
    return next(groups for groups in packings if len(groups) <= fewest)


def _widths(column: Column) -> tuple[float, float]:
    """The least width that reads well, and the width at which nothing wraps."""
    texts = {text for cell in column.cells for text in (cell.text, cell.note)}
    body = max(
        (text_width(text, 1, bold=True) for text in heapq.nlargest(12, texts, key=_by_length)), default=0
    )
    head = max(text_width(column.head.text, 1, bold=True), text_width(column.head.note, 1))
    word = max((text_width(word, 1, bold=True) for word in column.head.text.split()), default=0)
    least_head = min(max(word, min(head, _WIDEST_HEADING)), _WIDEST_UNWRAPPED)
    least = max(min(body, _WIDEST_UNWRAPPED), least_head, _NARROWEST - _PADDING)
    return least + _PADDING, max(least, body, head) + _PADDING


def _by_length(text: str) -> tuple[int, str]:
    return len(text), text


def _grid(
    measured: Sequence[tuple[Column, tuple[float, float]]], width: float, fill: bool, continued: bool
) -> GridView:
    least = sum(low for _, (low, _) in measured)
    wanted = sum(high for _, (_, high) in measured)
    share = min(1.0, max(0.0, width - least) / (wanted - least)) if wanted > least else 0.0
    widths = [low + (high - low) * share for _, (low, high) in measured]
    total = sum(widths)
    columns = [column for column, _ in measured]
    aligns = [_alignment(columns, i) for i in range(len(columns))]
    heads = zip(columns, widths, aligns, strict=True)
    rows = zip(*(column.cells for column in columns), strict=True)
    return GridView(
        round(width if fill else min(width, total * 1.25), 1),
        tuple((column.head, round(100 * own / total, 2), align) for column, own, align in heads),
        tuple(
            tuple((cell, f"{align} {cell.style}".strip()) for cell, align in zip(row, aligns, strict=True))
            for row in rows
        ),
        continued,
    )


def _alignment(columns: Sequence[Column], i: int) -> str:
    if columns[i].numeric:
        return "number"
    return "after-number" if i and columns[i - 1].numeric else ""
