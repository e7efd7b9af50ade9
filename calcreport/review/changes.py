"""What changed between two calcs, in an engineer's terms."""

import math
from collections import Counter, defaultdict, deque
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from calcreport.calc import canonical, results
from calcreport.calc.content import Item
from calcreport.calc.evaluation import Calc
from calcreport.engine.display import rounded
from calcreport.record.record import Flag, Record, Value
from calcreport.record.review import Change
from calcreport.render.view.wording import amount, quantity, signed_per_cent
from calcreport.spec.model import Level
from calcreport.units import as_difference

SPELLING = "spelling"


@dataclass(frozen=True)
class Edit:
    old: Item | None
    new: Item | None


def changes(old: Calc, new: Calc) -> tuple[Change, ...]:
    before, after = old.record, new.record
    edited = [_change(edit, before, after) for edit in edits_between(old.content, new.content)]
    if not edited and before.fingerprint != after.fingerprint:
        edited.append(Change("order", "The steps, checks or other entries stand in another order"))
    moved = [*_moved(before.values, after.values, [*after.find, *after.values, *before.values], "")]
    old_cases = {case.name: case for case in before.cases}
    for case in after.cases:
        if was := old_cases.get(case.name):
            moved += _moved(was.values, case.values, [*after.find, *case.solved], f" in case {case.name}")
    return (*edited, *moved, *_flags(before, after), *_spellings(before, after))


def matters(found: Sequence[Change]) -> bool:
    return any(change.kind != SPELLING for change in found)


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
    edits += (Edit(item, None) for items in gone.values() for item in items)

    def follows(edit: Edit) -> bool:
        """One more input brings in many of a method's equations, which are no news."""
        item = edit.old or edit.new
        assert item
        return not (edit.old and edit.new) and item.part == "library" and item.kind in ("equation", "check")

    return [edit for edit in edits if not follows(edit)] or edits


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
    return Change(item.kind, item.name, old, new, remark)


def _by_how_much(was: Value, now: Value) -> str:
    if was.dimension != now.dimension or was.si == now.si:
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
            yield Change("result", name + where, amount(was), amount(now), _by_how_much(was, now))


def _flags(before: Record, after: Record) -> Iterator[Change]:
    def named(record: Record) -> dict[tuple[str, Level, str], list[Flag]]:
        flags = defaultdict(list)
        for flag in record.flags:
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
    if before.status != after.status:
        yield Change("status", "", before.status, after.status)


def _spellings(before: Record, after: Record) -> Iterator[Change]:
    for name, now in after.values.items():
        was = before.values.get(name)
        if was and was.origin == now.origin == "input" and was.typed.split() != now.typed.split():
            amounts = {canonical.quantity(value.si, value.dimension) for value in (was, now)}
            if len(amounts) == 1:
                yield Change(SPELLING, name, was.typed, now.typed, "the same value")
