"""Typeset maths: our own box layout, drawn as SVG text that a browser and WeasyPrint show alike.

tree -> notation (which signs and brackets) -> boxes (where) -> rows (line breaks) -> svg
"""

from collections.abc import Iterable, Mapping, Sequence
from html import escape
from types import MappingProxyType

from markupsafe import Markup

from calcreport.expression import to_text
from calcreport.expression.names import symbol_text
from calcreport.expression.tree import Node
from calcreport.render.maths.formulas import formula_attribute
from calcreport.render.maths.names import symbol_html, symbol_svg
from calcreport.render.maths.notation import Notation
from calcreport.render.maths.rows import MathsRow, lay_out, rows_of
from calcreport.render.maths.svg import MARGIN, MATHS_CSS, row_markup

__all__ = [
    "FULL_WIDTH",
    "MATHS_CSS",
    "formula_text",
    "remember_lines",
    "symbol_html",
    "symbol_svg",
    "symbol_text",
    "typeset",
]

# A line of A4 between its margins, in em at 10.5 pt.
FULL_WIDTH = 46.0
_MOST_REMEMBERED = 2500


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


def formula_text(node: Node) -> str:
    """As `to_text`, but quicker for a formula that a remembered line holds."""
    return _memory.text_of(node) if _memory else to_text(node)


def _markup(parts: Sequence[Node], width: float, links: Mapping[str, str], label: str) -> str:
    return _drawn(map(to_text, parts), lay_out(parts, width - MARGIN, links, label), links, label)


def _drawn(texts: Iterable[str], rows: Iterable[MathsRow], links: Mapping[str, str], label: str) -> str:
    spoken = f"{' = '.join(texts)} {label}".rstrip()
    return f'role="math" aria-label="{escape(spoken)}">{"".join([row_markup(row, links) for row in rows])}'


class _Side:
    """One side of an = sign, set alone. A formula in symbols recurs, even where its line has new numbers."""

    def __init__(self, node: Node, links: Mapping[str, str]) -> None:
        self.text, self.notation = to_text(node), Notation((node,), links)
        self.term = self.notation.term(node)
        self.has_exponential = self.notation.has_exponential()


class _Memory:
    """The lines that were set with the present links. A tree holds all its digits, so none can be stale."""

    def __init__(self) -> None:
        self._links: Mapping[str, str] = {}
        self._sides: dict[tuple[Node, bool], _Side] = {}
        self._lines: dict[object, str] = {}

    def markup(self, parts: tuple[Node, ...], width: float, links: Mapping[str, str], label: str) -> str:
        has_other_links = links and links is not self._links and links != self._links
        if has_other_links or len(self._lines) > _MOST_REMEMBERED:
            self._sides, self._lines = {}, {}
        self._links = links or self._links
        sides = [self._side(part, links) for part in parts]
        key = *sides, width, label
        if key in self._lines:
            return self._lines[key]
        if any(s.has_exponential for s in sides) and any(s.notation.has_symbol_e() for s in sides):
            line = _markup(parts, width, links, label)
        else:
            rows = rows_of([side.term for side in sides], width - MARGIN, label)
            line = _drawn((side.text for side in sides), rows, links, label)
        self._lines[key] = line
        return line

    def text_of(self, node: Node) -> str:
        side = self._sides.get((node, True))
        return side.text if side else to_text(node)

    def _side(self, node: Node, links: Mapping[str, str]) -> _Side:
        if (side := self._sides.get((node, bool(links)))) is None:
            side = self._sides[node, bool(links)] = _Side(node, links)
        return side


_memory: _Memory | None = None
