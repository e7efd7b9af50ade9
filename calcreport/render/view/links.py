"""Where each symbol and reference stands on the sheet."""

import re
from collections.abc import Collection, Iterable, Iterator, Mapping

from markupsafe import Markup, escape

from calcreport.expression.tree import Node
from calcreport.record.record import Entry, Iteration, Record, Step, Value
from calcreport.record.rows import RowListing
from calcreport.render.maths import symbol_html, typeset

_UNSAFE_IN_ID = re.compile(r"[^A-Za-z0-9_.]")


class Links:
    """A case worked in full has a `prefix`, and anchors of its own for the symbols in `own`."""

    def __init__(
        self,
        record: Record,
        values: Mapping[str, Value] | None = None,
        prefix: str = "",
        own: Collection[str] = (),
        working: Iterable[Entry] = (),
    ) -> None:
        self.values = {**record.values, **(values or {})}
        self.prefix = prefix
        self._hrefs = {name: f"#{symbol_anchor(name)}" for name in record.values}
        self._hrefs |= {name: f"#{prefix}{symbol_anchor(name)}" for name in own}
        self._listings: dict[int, str] = {}
        self._link_rows(record.working, "")
        self._link_rows(working, prefix)
        self._references = {key: number for number, key in enumerate(record.references, 1)}

    def _link_rows(self, working: Iterable[Entry], prefix: str) -> None:
        """A row's symbol stands in its table, unless its own step is printed."""
        working = list(working)
        printed = set(defined_in(working))
        for each in working:
            if isinstance(each, RowListing):
                anchor = self._listings[id(each)] = f"{prefix}rows-{len(self._listings) + 1}"
                self._hrefs |= dict.fromkeys(each.symbols - printed, f"#{anchor}")

    def listing_anchor(self, listing: RowListing) -> str:
        return self._listings[id(listing)]

    def anchor(self, name: str) -> str:
        return self._hrefs.get(name, "#")[1:]

    def anchors(self, names: Iterable[str]) -> str:
        return " ".join(dict.fromkeys(filter(None, map(self.anchor, names))))

    def uses(self, name: str) -> str:
        return self.anchors(self.values[name].uses) if name in self.values else ""

    def symbol(self, name: str, face: str = "") -> Markup:
        printed = symbol_html(face or (self.values[name].printed_name if name in self.values else name))
        if name not in self._hrefs:
            return Markup(printed)
        return Markup('<a class="symbol" href="{}" tabindex="-1">{}</a>').format(self._hrefs[name], printed)

    def cite(self, reference: str) -> Markup:
        """A key of the references as its number, with any clause after it; any other text as it is."""
        key, comma, clause = (
            (reference, "", "") if reference in self._references else reference.partition(",")
        )
        if key not in self._references:
            return escape(reference)
        number = self._references[key]
        link = Markup('<a class="citation" href="#reference-{0}" tabindex="-1">[{0}]</a>').format(number)
        return link + comma + clause

    def maths(self, *parts: Node, width: float, label: str = "") -> Markup:
        return typeset(*parts, width=width, links=self._hrefs, label=label)


def defined_in(entries: Iterable[Entry]) -> Iterator[str]:
    for entry in entries:
        if isinstance(entry, Step):
            yield entry.name
        elif isinstance(entry, Iteration):
            yield from entry.unknowns
            yield from defined_in(entry.steps)


def symbol_anchor(name: str) -> str:
    return "symbol-" + _UNSAFE_IN_ID.sub(lambda character: f"-{ord(character[0]):x}-", name)
