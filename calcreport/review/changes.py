"""What changed between two calcs, in an engineer's terms."""

import re
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calcreport.calc import results
from calcreport.calc.errata import ERRATUM, errata_of
from calcreport.calc.fingerprint import canonical
from calcreport.calc.fingerprint.scheme_2 import Item, digests
from calcreport.calc.worked import Calc
from calcreport.record.record import Record
from calcreport.record.review import Change
from calcreport.registry.finding import changes_since
from calcreport.registry.library import live_library
from calcreport.render.view.checks import title_of
from calcreport.review.outcome_changes import (
    by_how_much,
    folded,
    headlines,
    moved_in_cases,
    moved_results,
    verdict_changes,
)

SPELLING = "spelling"
_PROPERTY = "property"
_ABOUT_A_SYMBOL = ("input", "equation", "symbol", "comparison")


@dataclass(frozen=True)
class Edit:
    old: Item | None
    new: Item | None


def changes(old: Calc, new: Calc, every: bool = False) -> tuple[Change, ...]:
    """The table of changes: inputs, headline results and verdicts, and then the rest.

    Unless `every` is set, one row stands for many intermediate values, or for many cases.
    """
    before, after = (results.as_stored(each.record, each.signed_values) for each in (old, new))
    edited = [_change(edit, before, after) for edit in edits_between(old.content, new.content)]
    if not edited and digests(old.content) != digests(new.content) and not new.signed_values:
        edited.append(Change("order", "The steps, checks or other entries stand in another order"))
    moved, leading = moved_results(before, after), headlines(before, after)
    in_cases = list(moved_in_cases(before, after, every))
    # In the order of the sheet's table of inputs.
    order = {name: place for place, name in enumerate({**after.values, **before.values})}
    inputs = [each for each in edited if each.kind == "input" and each.what in order]
    inputs.sort(key=lambda each: order[each.what])
    inputs += (each for each in edited if each.kind in ("option", "case"))
    others = [each for each in edited if each.kind == _PROPERTY]
    listed = set(map(id, (*inputs, *others)))
    others += (each for each in moved if each.what not in leading)
    return (
        *_marks(before, after),
        *inputs,
        *(each for each in moved if each.what in leading),
        *in_cases,
        *verdict_changes(before, after, every),
        *_sources(old, new, bool(edited or moved or in_cases)),
        *(each for each in edited if id(each) not in listed),
        *(others if every else folded(others)),
        *(Change(ERRATUM, "", "", flag.message) for flag in errata_of(after)),
        *_spellings(before, after),
    )


def matters(found: Sequence[Change]) -> bool:
    return any(change.kind not in (SPELLING, ERRATUM) for change in found)


def _marks(before: Record, after: Record) -> Iterator[Change]:
    """Being superseded or void is no part of the content, so nothing else would show it."""
    then, now = (each.header.mark_in_full or "In use" for each in (before, after))
    if then != now:
        yield Change("status", "The whole calc", then, now)


def _sources(old: Calc, new: Calc, differ: bool) -> Iterator[Change]:
    """A new version of a method; and a new release or source of fluid data, where anything else differs."""
    versions = {method.name: method.version for method in old.record.methods if method.in_library}
    library = live_library()
    for method in new.record.methods:
        if method.in_library and (was := versions.get(method.name, method.version)) != method.version:
            lines = changes_since(library.method(method.name).file, was)[: max(method.version - was, 0)]
            yield Change(
                "method", method.name, f"version {was}", f"version {method.version}", " ".join(lines)
            )
    if differ and old.record.release != new.record.release:
        yield Change("release", "calcreport", old.record.release, new.record.release)
    then, now = _fluid_source(old), _fluid_source(new)
    if differ and then and now and then != now:
        yield Change("fluid data", "source", then, now)


def _fluid_source(calc: Calc) -> str:
    source = next((value.source for value in calc.record.values.values() if value.origin == "property"), "")
    return source and ("data that has since moved" if calc.signed_values else source)


def _key(item: Item) -> tuple[str, str, str]:
    return item.kind, item.name, canonical.as_json(item.form)


def _without(items: Sequence[Item], others: Sequence[Item]) -> Iterator[Item]:
    left = Counter(map(_key, others))
    for item in items:
        left[key := _key(item)] -= 1
        if left[key] < 0:
            yield item


def edits_between(old: Sequence[Item], new: Sequence[Item]) -> list[Edit]:
    gone: dict[tuple[str, str], deque[Item]] = defaultdict(deque)
    for item in _without(old, new):
        gone[item.kind, item.name].append(item)
    edits = [
        Edit(gone[item.kind, item.name].popleft() if gone[item.kind, item.name] else None, item)
        for item in _without(new, old)
    ]
    removed = [item for items in gone.values() for item in items]
    for place, edit in enumerate(edits):
        if edit.new and not edit.old and (was := next((x for x in removed if _rewrites(edit.new, x)), None)):
            removed.remove(was)
            edits[place] = Edit(was, edit.new)
    edits += (Edit(item, None) for item in removed)

    def follows(edit: Edit) -> bool:
        """One more input brings in many of a method's equations, which are no news."""
        item = edit.old or edit.new
        assert item
        return not (edit.old and edit.new) and item.part == "library" and item.kind in ("equation", "check")

    return [edit for edit in edits if not follows(edit)] or edits


def _rewrites(new: Item, old: Item) -> bool:
    """Whether one is an equation for a symbol, and the other has it within its left side, as gauge(P) has."""
    if not (new.kind == old.kind == "equation" and new.part == old.part) or bool(new.name) == bool(old.name):
        return False
    left_side = (old if new.name else new).text.partition("=")[0]
    return (new.name or old.name) in re.findall(r"[\w.']+", left_side)


def _change(edit: Edit, before: Record, after: Record) -> Change:
    item = edit.new or edit.old
    assert item
    remark = "" if edit.old and edit.new else "added" if edit.new else "removed"
    was, now = before.values.get(item.name), after.values.get(item.name)
    if item.kind == "input" and was and now:
        remark = by_how_much(was, now) if edit.old and edit.new else ""
        if not (edit.old and edit.new):
            remark = "was solved for" if edit.new else "now solved for"
    old, new = (each.text if each else "" for each in (edit.old, edit.new))
    if old == new and not remark:
        is_prose = item.kind in ("text", "assumption")
        remark = (
            "its indents or line breaks differ" if is_prose else "typed alike, but laid out or read otherwise"
        )
    what = item.name or (edit.old.name if edit.old else "")
    # "Q, source" is a fact about Q.
    name = what.partition(",")[0]
    if item.kind in _ABOUT_A_SYMBOL and (value := after.values.get(name) or before.values.get(name)):
        is_looked_up = all(each.part == "properties" for each in (edit.old, edit.new) if each)
        return Change(
            _PROPERTY if is_looked_up else item.kind, what, old, new, remark, value.description, name
        )
    if item.kind == "header" and what == "client_number":
        return Change(item.kind, "Client's number", old, new, remark)
    checks = (check for check in (*after.checks, *before.checks) if item.kind == "check" and check.id == what)
    return Change(item.kind, what, old, new, remark, next(map(title_of, checks), ""))


def _spellings(before: Record, after: Record) -> Iterator[Change]:
    for name, now in after.values.items():
        was = before.values.get(name)
        if was and was.origin == now.origin == "input" and was.typed.split() != now.typed.split():
            amounts = {canonical.meaning(value.si, value.shown.unit, value.kind) for value in (was, now)}
            if len(amounts) == 1:
                yield Change(SPELLING, name, was.typed, now.typed, "the same value", now.description, name)
