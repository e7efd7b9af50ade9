"""Typeset maths: our own box layout, drawn as SVG text that a browser and WeasyPrint show alike.

tree -> notation (which signs and brackets) -> boxes (where) -> rows (line breaks) -> svg
"""

from collections.abc import Mapping, Sequence
from html import escape
from types import MappingProxyType

from markupsafe import Markup

from calcreport.expression import to_text
from calcreport.expression.names import symbol_text
from calcreport.expression.tree import Node
from calcreport.render.maths.formulas import formula_attribute
from calcreport.render.maths.names import symbol_html, symbol_svg
from calcreport.render.maths.rows import lay_out
from calcreport.render.maths.svg import MARGIN, MATHS_CSS, row_markup

__all__ = ["FULL_WIDTH", "MATHS_CSS", "remember_lines", "symbol_html", "symbol_svg", "symbol_text", "typeset"]

# A line of A4 between its margins, in em at 10.5 pt.
FULL_WIDTH = 46.0
_MOST_REMEMBERED = 5000


def typeset(
    *parts: Node, width: float = FULL_WIDTH, links: Mapping[str, str] = MappingProxyType({}), label: str = ""
) -> Markup:
    """The parts joined by =, in rows no wider than `width` em, with `label` (such as dB) after the last.

    `links` gives the address to which a symbol, or a value put in for it, leads.
    """
    kept = formula_attribute(parts, links, label)
    drawn = _memory.markup(parts, width, links, label) if _memory else _markup(parts, width, links, label)
    return Markup(f'<span class="maths"{kept} {drawn}</span>')


def remember_lines() -> None:
    """From now on, reuse each line that recurs. It pays only where one sheet is set again and again."""
    global _memory
    _memory = _memory or _Memory()


def _markup(parts: Sequence[Node], width: float, links: Mapping[str, str], label: str) -> str:
    spoken = f"{' = '.join(map(to_text, parts))} {label}".rstrip()
    drawn = "".join([row_markup(row, links) for row in lay_out(parts, width - MARGIN, links, label)])
    return f'role="math" aria-label="{escape(spoken)}">{drawn}'


class _Memory:
    """The lines that were set with the present links. A tree holds all its digits, so none can be stale."""

    def __init__(self) -> None:
        self._links: Mapping[str, str] = {}
        self._lines: dict[object, str] = {}

    def markup(self, parts: tuple[Node, ...], width: float, links: Mapping[str, str], label: str) -> str:
        if links and links is not self._links:
            if links != self._links:
                self._lines.clear()
            self._links = links
        if len(self._lines) > _MOST_REMEMBERED:
            self._lines.clear()
        key = parts, width, bool(links), label
        if (line := self._lines.get(key)) is None:
            line = self._lines[key] = _markup(parts, width, links, label)
        return line


_memory: _Memory | None = None
