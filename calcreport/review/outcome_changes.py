"""The results that moved between two calcs, and the verdicts and flags that changed."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from calcreport.calc import results
from calcreport.calc.errata import ERRATUM
from calcreport.engine.checking.checks import status_of
from calcreport.engine.display import rounded
from calcreport.errors import some_of
from calcreport.record.record import CheckResult, Flag, Record, Value, Verdict
from calcreport.record.review import Change
from calcreport.render.view.checks import title_of
from calcreport.render.view.flags import flag_subject
from calcreport.render.view.sentences import without_advice
from calcreport.render.view.wording import (
    LEVELS,
    amount,
    counted,
    margin,
    quantity,
    signed_per_cent,
    verdict_of,
)
from calcreport.spec.model import Level
from calcreport.units import as_difference

# With more rows of one kind than this, one row stands for them all.
MOST_ROWS = 3
_WORST_FIRST: tuple[Verdict, ...] = ("not_met", "doubtful", "not_assessed", "met", "not_applicable")


def by_how_much(was: Value, now: Value) -> str:
    """The step from one value to the other, in per cent or as a difference. Empty where neither is fair."""
    if was.dimension != now.dimension or was.si == now.si or was.shown.word or now.shown.word:
        return ""
    unit = now.shown.unit
    # A per cent of a gauge pressure, a temperature or a level would mislead.
    if not was.si or unit.offset or now.label.startswith("dB"):
        step = rounded(now.si - was.si, as_difference(unit), 3)
        return ("+" if now.si > was.si else "") + quantity(step, now.label)
    return signed_per_cent((now.si - was.si) / abs(was.si))


def moved_results(before: Record, after: Record) -> list[Change]:
    """Each result of the base that moved, came or went, the headline results first."""
    names = dict.fromkeys((*headlines(before, after), *after.values, *before.values))
    return [change for name in names if (change := _moved(before.values, after.values, name))]


def headlines(before: Record, after: Record) -> list[str]:
    selected = after.selection.names if after.selection else ()
    return list(dict.fromkeys((*selected, *after.find, *before.find)))


def moved_in_cases(before: Record, after: Record, every: bool) -> Iterator[Change]:
    """The cases' headline results that moved. Of many cases, the one that moved most stands for the rest."""
    old_cases = {case.name: case for case in before.cases}
    moves: dict[str, list[tuple[float, Change]]] = defaultdict(list)
    for case in after.cases:
        if old := old_cases.get(case.name):
            for name in dict.fromkeys((*after.find, *case.solved)):
                if change := _moved(old.values, case.values, name):
                    size = _size_of_move(old.values.get(name), case.values.get(name))
                    moves[name].append((size, replace(change, what=f"{name} in case {case.name}")))
    for found in moves.values():
        if every or len(found) <= MOST_ROWS:
            yield from (change for _, change in found)
        else:
            most = max(found, key=lambda each: each[0])[1]
            remarks = most.remark, f"the most of {counted(len(found), 'case')} that moved"
            yield replace(most, remark="; ".join(filter(None, remarks)))


def _size_of_move(was: Value | None, now: Value | None) -> float:
    return abs(now.si / was.si - 1) if was and now and was.si else math.inf


def _moved(before: Mapping[str, Value], after: Mapping[str, Value], name: str) -> Change | None:
    was, now = before.get(name), after.get(name)
    if not any(value and value.origin == "result" for value in (was, now)):
        return None
    old, new = (amount(value) if value else "" for value in (was, now))
    remark = "added" if now else "removed"
    if was and now:
        if was.dimension == now.dimension and math.isclose(was.si, now.si, rel_tol=results.TOLERANCE):
            return None
        old, new = results.told_apart(now, was.si, now.si) if old == new else (old, new)
        remark = by_how_much(was, now)
    description = next(value.description for value in (now, was) if value)
    return Change("result", name, old, new, remark, description, name)


def verdict_changes(before: Record, after: Record, every: bool) -> Iterator[Change]:
    """The overall result, each check whose verdict changed, and each other flag that came or went."""
    was, now = (status_of(f.level for f in each.flags if f.id != ERRATUM) for each in (before, after))
    if was != now:
        yield Change("status", "", was, now, description="Overall result")
    old, new = _worst_verdicts(before), _worst_verdicts(after)
    turned = [key for key in new if key in old and old[key][1] != new[key][1]]
    for key in turned:
        yield _verdict_change(old[key], new[key], after)
    titles = {check.id: title_of(check) for check in (*before.checks, *after.checks)}
    groups: dict[tuple[str, Level, bool], list[Flag]] = defaultdict(list)
    for flag, came in _flags_changed(before, after):
        if every or flag.id not in turned:
            groups[flag.id, flag.level, came].append(flag)
    for (key, _, came), flags in groups.items():
        rows = [_flag_change(flag, came, titles.get(key) or flag_subject(flag)) for flag in flags]
        cases = list(dict.fromkeys(flag.case or "base" for flag in flags))
        if every or len(rows) <= MOST_ROWS or not cases[1:]:
            yield from rows
        else:
            yield replace(
                rows[0], remark=f"{rows[0].remark} in {counted(len(cases), 'case')}: {some_of(cases)}"
            )


# A check, its verdict, its margin, and the case that has them.
_Judged = tuple[CheckResult, Verdict, float | None, str]


def _worst_verdicts(record: Record) -> dict[str, _Judged]:
    """For each check's id, its worst outcome in any stage or case."""
    judged: dict[str, list[_Judged]] = defaultdict(list)
    for place, check in enumerate(record.checks):
        judged[check.id].append((check, check.verdict, check.margin, ""))
        judged[check.id] += ((check, *case.checks[place], case.name) for case in record.cases)
    return {
        key: min(found, key=lambda each: (_WORST_FIRST.index(each[1]), each[2] or 0.0))
        for key, found in judged.items()
    }


def _verdict_change(old: _Judged, new: _Judged, after: Record) -> Change:
    def said(check: CheckResult, verdict: Verdict, distance: float | None, case: str) -> str:
        words = verdict_of(check, verdict) + (f" in case {case}" if case else "")
        return words if distance is None else f"{words}, margin {margin(distance)}"

    check = new[0]
    flags = [flag for flag in after.flags if flag.id == check.id]
    number = 1 + [each.id for each in after.checks].index(check.id)
    remark = LEVELS[flags[0].level] + (", accepted" if flags[0].accepted else "") if flags else ""
    return Change("verdict", check.id, said(*old), said(*new), remark, title_of(check) or f"Check C{number}")


def _text_of(flag: Flag) -> str:
    return f"{flag.level}: {without_advice(flag.message)[0]}"


def _flag_change(flag: Flag, came: bool, description: str) -> Change:
    what = flag.id + (f" in case {flag.case}" if flag.case else "")
    texts = ("", _text_of(flag), "raised") if came else (_text_of(flag), "", "cleared")
    return Change("flag", what, *texts, description)


def _flags_changed(before: Record, after: Record) -> Iterator[tuple[Flag, bool]]:
    """Each flag that only one side has, and whether that is the new side."""

    def named(flags: Iterable[Flag]) -> dict[tuple[str, Level, str], list[Flag]]:
        found = defaultdict(list)
        for flag in flags:
            if flag.id != ERRATUM:
                found[flag.id, flag.level, flag.case].append(flag)
        return found

    old, new = named(before.flags), named(after.flags)
    for key in dict.fromkeys((*new, *old)):
        came = len(new[key]) > len(old[key])
        more, fewer = (new[key], old[key]) if came else (old[key], new[key])
        said = {flag.message for flag in fewer}
        for flag in sorted(more, key=lambda flag: flag.message in said)[: len(more) - len(fewer)]:
            yield flag, came


def folded(others: Sequence[Change]) -> Sequence[Change]:
    """The intermediate values that moved: as they are if they are few, or else as one row."""
    if len(others) <= MOST_ROWS:
        return others
    return [Change("working", f"{len(others):,} intermediate values changed too")]
