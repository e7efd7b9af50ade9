"""What plutoprint leaves to us: keeping headings with their text, the contents, and bookmarks.

It reports only where the targets of links fall. So each block that we must find is given an id and a hidden
link, and the page is laid out again until what depends on those places has settled.
"""

import re
from collections.abc import Iterator, Mapping
from html import escape, unescape
from itertools import pairwise
from typing import Any, NamedTuple
from urllib.parse import unquote

from calcreport.render.pdf.blocks import Block, page_margin, print_rules, read_blocks

# Two marks at the top of the first page, this far apart in CSS pixels, show whether it was shrunk.
_ORIGIN, _RULER, _RULER_LENGTH = "page-origin", "page-ruler", 200
# Drawing is clipped at the margin, so the page's area is widened by this much for the revision bars.
_GUTTER = "5mm"
_CSS = """
[data-spacer] {
  border: 0 !important; break-inside: avoid !important; counter-increment: none !important;
  display: block !important; min-height: 0 !important; padding: 0 !important; visibility: hidden !important;
}
[data-spaced] { break-before: auto !important; margin-top: 0 !important; }
[data-whole] { break-inside: avoid !important; }
[data-new-page] { break-before: page !important; }
"""
_EMPTY_ROW, _MOST_EMPTY_ROWS = '<tr style="height:1.3rem"></tr>', 8
_TARGET_PAGE = re.compile(r"target-counter\(\s*attr\(\s*href[^)]*\)\s*,\s*page\s*\)")
_LINK = re.compile(r'(?<=<a) [^>]*?\bhref="#([^"]*)')
_MARKUP = re.compile(r"<svg\b.*?</svg>|<[^>]*>", re.DOTALL)
_DRAWING_HEIGHT = re.compile(r"<svg\b[^>]*?height:([\d.]+)r?em")
# In rem, as the built-in styles have them. A wrong guess costs some white space or one more layout.
_LINE, _HEADING, _IMAGE, _LETTERS_A_LINE, _HALF_A_PAGE = 1.6, 2.5, 20.0, 110, 36.0


class Place(NamedTuple):
    # From 0.
    page: int
    # In points from the page's bottom left corner.
    x: float
    y: float


class Bookmark(NamedTuple):
    level: int
    title: str
    place: Place


class Paging:
    def __init__(self, html: str) -> None:
        self._html = html
        rules = print_rules(html)
        self._css = _CSS + _gutter(rules)
        root = read_blocks(html, rules)
        # The ids of the blocks that we must find, and what goes into or before each block's start tag.
        self._ids: dict[Block, str] = {}
        self._attributes: dict[Block, str] = {}
        self._spacers: dict[Block, str] = {}
        self._new_pages: set[Block] = set()
        self._page_numbers: dict[Block, int] = {}
        shown = list(_shown(root))
        for block in shown:
            is_captioned = block.tag == "figure" and any(each.avoids("before") for each in block.children)
            if is_captioned and self._height(block) < 2 * _HALF_A_PAGE:
                block.style["break-inside"] = "avoid"
                self._mark(block, "data-whole")
        # A block that runs over several pages would be found on its last.
        self._starts = {
            block.attributes["id"]: self._id(first)
            for block in shown
            if "id" in block.attributes and (first := next(_pieces(block), block)) is not block
        }
        self._headings = {block: self._id(block) for block in shown if _level(block)}
        self._numbered = [block for block in shown if _TARGET_PAGE.search(block.style.get("content", ""))]
        self._runs = list(_runs(root))
        for run in self._runs:
            self._keep_together(run)
        self._runs = sorted([*self._runs, *self._ties(root)], key=lambda run: run[0].start)

    def html(self) -> str:
        """The page to lay out, given what is known so far."""
        parts: list[str] = []
        done = 0
        for block in sorted(
            {*self._attributes, *self._spacers, *self._new_pages, *self._numbered}, key=lambda b: b.start
        ):
            name_end = block.start + len(block.tag) + 1
            spacer, attributes = self._spacers.get(block, ""), self._attributes.get(block, "")
            if block in self._new_pages:
                spacer = spacer.replace(" data-spacer", " data-spacer data-new-page")
                attributes += "" if spacer else " data-new-page"
            if block in self._page_numbers:
                attributes += f' data-page="{self._page_numbers[block]}"'
            parts += self._html[done : block.start], spacer, f"<{block.tag}{attributes}"
            done = name_end
        html = _LINK.sub(self._redirected, "".join([*parts, self._html[done:]]))
        head, style_end, body = html.partition("</style>")
        marks = "".join(
            f'<div id="{name}" style="position:absolute;top:0;left:{left}px;width:1px;height:1px"></div>'
            for name, left in ((_ORIGIN, 0), (_RULER, _RULER_LENGTH))
        )
        links = "".join(f'<a href="#{escape(name)}"></a>' for name in (_ORIGIN, _RULER, *self._ids.values()))
        head = _TARGET_PAGE.sub("attr(data-page)", head) if style_end else head
        unseen = f'{marks}<div style="display:none">{links}</div>'
        return f"{head}{style_end}{body}<style>{self._css}</style>{unseen}"

    def settle(self, places: Mapping[str, Place]) -> bool:
        """Take note of a layout. Returns whether it is right, or else the page must be laid out again."""
        numbers = {
            link: places[target].page + 1
            for link in self._numbered
            if (target := self._target(link.attributes.get("href", "")[1:])) in places
        }
        settled, self._page_numbers = numbers == self._page_numbers, numbers
        # Only the first is moved, since that moves all the others.
        stranded = next((run for run in self._runs if self._is_split(run, places)), None)
        if stranded and stranded[0].tag == "tr":
            # A row takes no page break, so it is pushed on by empty rows until it no longer fits.
            self._spacers[stranded[0]] = self._spacers.get(stranded[0], "") + _EMPTY_ROW
        elif stranded:
            self._new_pages.add(stranded[0])
        return settled and not stranded

    def bookmarks(self, places: Mapping[str, Place]) -> list[Bookmark]:
        return [
            Bookmark(_level(block), " ".join(self._text(block).split()), places[name])
            for block, name in self._headings.items()
            if name in places
        ]

    def scale(self, places: Mapping[str, Place]) -> float:
        """1, unless plutoprint shrank the pages to fit something that is too wide."""
        if _ORIGIN not in places or _RULER not in places:
            return 1
        return (places[_RULER].x - places[_ORIGIN].x) / (0.75 * _RULER_LENGTH)

    def _id(self, block: Block) -> str:
        if block not in self._ids:
            self._ids[block] = block.attributes.get("id") or f"block-{len(self._ids)}"
            if not block.attributes.get("id"):
                self._mark(block, f'id="{self._ids[block]}"')
        return self._ids[block]

    def _mark(self, block: Block, attribute: str) -> None:
        self._attributes[block] = f"{self._attributes.get(block, '')} {attribute}"

    def _target(self, fragment: str) -> str:
        return self._starts.get(unquote(fragment), unquote(fragment))

    def _redirected(self, link: re.Match[str]) -> str:
        start = self._starts.get(link[1])
        return link[0].removesuffix(link[1]) + escape(start) if start else link[0]

    def _keep_together(self, run: list[Block]) -> None:
        """Put an unseen block before the run, as tall as the run but taking no room.

        Where it does not fit it starts a new page, and the run follows. It is a copy of the first block, to
        have the same margin. A wrapper would do too, but would hide the run from selectors like section > h2.
        """
        first, last = run[0], run[-1]
        self._id(first)
        self._id(last)
        if first.tag != "tr":
            rest = self._height(last) if last.avoids("inside") else min(self._height(last), 3 * _LINE)
            height = min(sum(map(self._height, run[:-1])) + rest, _HALF_A_PAGE)
            style = f"height:{height:.1f}rem !important;margin-bottom:-{height:.1f}rem !important"
            kind = escape(first.attributes.get("class", ""))
            self._spacers[first] = f'<{first.tag} data-spacer class="{kind}" style="{style}"></{first.tag}>'
            self._mark(first, "data-spaced")

    def _ties(self, root: Block) -> Iterator[list[Block]]:
        """A run for each piece that must not start a page, such as the colophon, from the piece before it.

        These get no spacer: a guess that was too tall would add a page to a sheet that just fits.
        """
        ending_in = {run[-1]: run for run in self._runs}
        for before, piece in pairwise(_pieces(root)):
            if not piece.avoids("before") or piece in ending_in or "figcaption" in (before.tag, piece.tag):
                continue
            run = [*ending_in.get(before, [before]), piece]
            # Empty rows that fail to push a row off its page would be left as a gap in the table.
            if run[0].tag != "tr" or self._height(piece) < _MOST_EMPTY_ROWS:
                self._id(run[0])
                self._id(piece)
                ending_in[piece] = run
                yield run

    def _is_split(self, run: list[Block], places: Mapping[str, Place]) -> bool:
        first, last, top = (places.get(name) for name in (self._ids[run[0]], self._ids[run[-1]], _ORIGIN))
        if not (first and last and top) or run[0] in self._new_pages:
            return False
        if self._spacers.get(run[0], "").count(_EMPTY_ROW) >= _MOST_EMPTY_ROWS:
            return False
        # A block that began on an earlier page is found above the top of its last.
        return first.page < last.page and last.y < top.y + 1 and first.y < top.y - 30

    def _text(self, block: Block) -> str:
        return unescape(_MARKUP.sub("", self._html[block.start : block.end]))

    def _height(self, block: Block) -> float:
        """A guess, in rem."""
        if block.tag[1:].isdigit():
            return _HEADING
        html = self._html[block.start : block.end]
        drawn = 1.1 * sum(map(float, _DRAWING_HEIGHT.findall(html))) + _IMAGE * html.count("<img")
        lines = sum(each.tag in ("p", "tr", "li", "figcaption") for each in block.walk())
        letters = len(" ".join(self._text(block).split())) * (3 if block.tag == "tr" else 1)
        # A caption often stands beside its formula.
        return drawn + _LINE * (max(lines, 1) - bool(drawn) + letters // _LETTERS_A_LINE) + 0.5


def _level(block: Block) -> int:
    level = block.style.get("bookmark-level", block.tag[1:] if block.tag[0] == "h" else "")
    return int(level) if level.isdecimal() else 0


def _is_shown(block: Block) -> bool:
    return block.style.get("display") != "none" and not block.style.get("position", "").startswith("running")


def _shown(block: Block) -> Iterator[Block]:
    yield block
    for child in filter(_is_shown, block.children):
        yield from _shown(child)


def _pieces(block: Block) -> Iterator[Block]:
    """The blocks, in order, between which a page can end."""
    inner = [child for child in block.children if child.tag != "a" and _is_shown(child)]
    if not inner or block.avoids("inside") or block.tag in ("tr", "thead"):
        yield block
    else:
        for child in inner:
            yield from _pieces(child)


def _runs(root: Block) -> Iterator[list[Block]]:
    """Each series of pieces that must stand on one page. A table's head is repeated, so it ends none."""
    run: list[Block] = []
    for piece in _pieces(root):
        if piece.style.get("break-before") in ("page", "always", "left", "right"):
            run = []
        if piece.avoids("after") or (run and piece.tag == "thead"):
            run.append(piece)
        elif run:
            yield [*run, piece]
            run = []


def _gutter(rules: list[Any]) -> str:
    """CSS that turns part of the left margin into padding."""
    margin = page_margin(rules, "left")
    if not re.fullmatch(r"[\d.]+[a-z]+", margin):
        return ""
    boxes = ("top-left", "top-center", "bottom-left", "bottom-center")
    padded = "".join(f"@{box} {{ padding-left: {_GUTTER}; box-sizing: border-box }}" for box in boxes)
    return f"@page {{ margin-left: calc({margin} - {_GUTTER}); {padded} }} html {{ padding-left: {_GUTTER} }}"
