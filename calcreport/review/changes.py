"""What changed between two calcs, in an engineer's terms."""

import math
import re
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcreport.calc import results
from calcreport.calc.errata import ERRATUM, errata_of
from calcreport.calc.fingerprint import canonical
from calcreport.calc.fingerprint.scheme_2 import Item, digests
from calcreport.calc.worked import Calc
from calcreport.engine.checking.checks import status_of
from calcreport.engine.display import rounded
from calcreport.record.record import Flag, Record, Value
from calcreport.record.review import Change
from calcreport.registry.finding import changes_since
from calcreport.registry.library import live_library
from calcreport.render.view.wording import amount, quantity, signed_per_cent
from calcreport.spec.model import Level
from calcreport.units import as_difference

SPELLING = "spelling"


@dataclass(frozen=True)
class Edit:
    old: Item | None
    new: Item | None


def changes(old: Calc, new: Calc) -> tuple[Change, ...]:
    before, after = (results.as_stored(each.record, each.signed_values) for each in (old, new))
    edited = [_change(edit, before, after) for edit in edits_between(old.content, new.content)]
    if not edited and digests(old.content) != digests(new.content) and not new.signed_values:
        edited.append(Change("order", "The steps, checks or other entries stand in another order"))
    moved = [*_moved(before.values, after.values, [*after.find, *after.values, *before.values], "")]
    old_cases = {case.name: case for case in before.cases}
    for case in after.cases:
        if was := old_cases.get(case.name):
            moved += _moved(was.values, case.values, [*after.find, *case.solved], f" in case {case.name}")
    errata = (Change(ERRATUM, "", "", flag.message) for flag in errata_of(after))
    sources = _sources(old, new, bool(edited or moved))
    return (*sources, *edited, *moved, *_flags(before, after), *errata, *_spellings(before, after))


def matters(found: Sequence[Change]) -> bool:
    return any(change.kind not in (SPELLING, ERRATUM) for change in found)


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
        remark = _by_how_much(was, now) if edit.old and edit.new else ""
        if not (edit.old and edit.new):
            remark = "was solved for" if edit.new else "now solved for"
    old, new = (each.text if each else "" for each in (edit.old, edit.new))
    if old == new and not remark:
        is_prose = item.kind in ("text", "assumption")
        remark = (
            "its indents or line breaks differ" if is_prose else "typed alike, but laid out or read otherwise"
        )
    return Change(item.kind, item.name or (edit.old.name if edit.old else ""), old, new, remark)


def _by_how_much(was: Value, now: Value) -> str:
    if was.dimension != now.dimension or was.si == now.si or was.shown.word or now.shown.word:
        return ""
    unit = now.shown.unit
    # A per cent of a gauge pressure, a temperature or a level would mislead.
    if not was.si or unit.offset or now.label.startswith("dB"):
        step = rounded(now.si - was.si, as_difference(unit), 3)
        return ("+" if now.si > was.si else "") + quantity(step, now.label)
    return signed_per_cent((now.si - was.si) / abs(was.si))


def _moved(
    before: Mapping[str, Value], after: Mapping[str, Value], names: Sequence[str], where: str
) -> Iterator[Change]:
    for name in dict.fromkeys(names):
        was, now = before.get(name), after.get(name)
        if not any(value and value.origin == "result" for value in (was, now)):
            continue
        if not (was and now):
            old, new = (amount(value) if value else "" for value in (was, now))
            yield Change("result", name + where, old, new, "added" if now else "removed")
        elif was.dimension != now.dimension or not math.isclose(was.si, now.si, rel_tol=results.TOLERANCE):
            old, new = amount(was), amount(now)
            old, new = results.told_apart(now, was.si, now.si) if old == new else (old, new)
            yield Change("result", name + where, old, new, _by_how_much(was, now))


def _flags(before: Record, after: Record) -> Iterator[Change]:
    def named(record: Record) -> dict[tuple[str, Level, str], list[Flag]]:
        flags = defaultdict(list)
        for flag in record.flags:
            if flag.id != ERRATUM:
                flags[flag.id, flag.level, flag.case].append(flag)
        return flags

    old, new = named(before), named(after)
    for key in dict.fromkeys((*new, *old)):
        what, came = key[0] + (f" in case {key[2]}" if key[2] else ""), len(new[key]) > len(old[key])
        more, fewer = (new[key], old[key]) if came else (old[key], new[key])
        said = {flag.message for flag in fewer}
        for flag in sorted(more, key=lambda flag: flag.message in said)[: len(more) - len(fewer)]:
            text = f"{flag.level}: {flag.message}"
            yield (
                Change("flag", what, "", text, "raised")
                if came
                else Change("flag", what, text, "", "cleared")
            )
    was, now = (status_of(key[1] for key, flags in each.items() if flags) for each in (old, new))
    if was != now:
        yield Change("status", "", was, now)


def _spellings(before: Record, after: Record) -> Iterator[Change]:
    for name, now in after.values.items():
        was = before.values.get(name)
        if was and was.origin == now.origin == "input" and was.typed.split() != now.typed.split():
            amounts = {canonical.meaning(value.si, value.shown.unit, value.kind) for value in (was, now)}
            if len(amounts) == 1:
                yield Change(SPELLING, name, was.typed, now.typed, "the same value")
