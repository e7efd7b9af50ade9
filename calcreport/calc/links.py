"""An input that is another calc's result, and the flags that come with it."""

from collections.abc import Container, Iterator
from dataclasses import replace

from calcreport.engine.checking.readings import HIDDEN_FACTOR
from calcreport.errors import did_you_mean, refusal
from calcreport.record.record import Flag, Record
from calcreport.releases import RELEASE_1_1, Release
from calcreport.spec.model import Input, Linked, Text
from calcreport.units import format_number

UPSTREAM_VOID, UPSTREAM_SUPERSEDED = "upstream_void", "upstream_superseded"


def linked_input(name: str, entry: Input, upstream: Record) -> Input:
    assert entry.calc
    symbol = entry.symbol or Text(name, entry.where)
    value = upstream.values.get(symbol.text)
    if value is None:
        mend = did_you_mean(symbol.text, upstream.values) or "Name one of its symbols with `symbol:`."
        raise refusal(f"{cited(upstream)} has no value for {symbol.text}.", mend, symbol.where)
    if value.shown.word:
        mend = "Give it here too, or link a number that is worked from it."
        raise refusal(f"{symbol.text} is a text, and a link carries only a number.", mend, symbol.where)
    unit = value.shown.unit
    text = f"{format_number(unit.from_si(value.si), 12)} {unit.text}".strip()
    return replace(
        entry,
        value=Text(text, entry.calc.where),
        linked=Linked(value.si, value.kind, value.uncertainty, value.typed_as),
        source=f"{symbol.text} of {cited(upstream)}",
    )


def cited(record: Record) -> str:
    """As in "CAL-1, rev A"."""
    header = record.header
    return (header.number or header.title) + (f", rev {header.revision}" if header.revision else "")


def link_flags(entry: Input, upstream: Record, release: Release) -> Iterator[Flag]:
    source = cited(upstream)
    if entry.rev and entry.rev.text != upstream.header.revision:
        message = f"The spec cites rev {entry.rev.text}, but the value used is from {source}."
        yield Flag("link_revision", "warn", f"{message} Review what changed, then cite that.")
    unsettled = [flag for flag in upstream.flags if not flag.accepted]
    yield from _not_for_use(upstream, {flag.id for flag in unsettled})
    if any(flag.level == "fail" or flag.id == "upstream_fails" for flag in unsettled):
        yield Flag("upstream_fails", "fail", f"This calc takes a value from {source}, which fails a check.")
    if any(flag.id == "hold" for flag in unsettled):
        yield Flag("hold", "warn", f"This calc takes a value from {source}, which has an open hold.")
    if release >= RELEASE_1_1 and any(flag.id == HIDDEN_FACTOR for flag in unsettled):
        yield Flag(
            HIDDEN_FACTOR, "warn", f"This calc takes a value from {source}, which has a doubtful reading."
        )


def _not_for_use(upstream: Record, raised: Container[str]) -> Iterator[Flag]:
    """A warning where the source is void or superseded, or rests on a calc that is."""
    header, lead = upstream.header, f"This calc takes a value from {cited(upstream)}, which"
    if header.void:
        yield Flag(UPSTREAM_VOID, "warn", f"{lead} is void.")
    elif header.superseded_by:
        successor = " ".join(header.superseded_by.split()).rstrip(".")
        yield Flag(UPSTREAM_SUPERSEDED, "warn", f"{lead} is superseded by {successor}.")
    for name, word in ((UPSTREAM_VOID, "void"), (UPSTREAM_SUPERSEDED, "superseded")):
        if name in raised and not header.mark:
            yield Flag(name, "warn", f"{lead} rests on a {word} calc.")
