"""What a correction changes in a calc that is held at an older library."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcreport.calc import results
from calcreport.calc.worked import Calc
from calcreport.engine.checking.checks import SEVERITY, status_of
from calcreport.engine.checking.flags import accepted
from calcreport.errors import CalcError, listed
from calcreport.record.record import Flag, Record, Value
from calcreport.registry.library import live_library
from calcreport.releases import CURRENT

ERRATUM = "erratum"
# Far above what another solver changes, and below a printed digit.
_MOVED = 1e-6
_MOST_NAMED = 5


def is_behind(calc: Calc) -> bool:
    """Whether the calc, or one that it draws on, was worked with anything but the current library."""
    return any(_has_old_library(each) or any(_corrections(each)) for each in _with_upstream(calc))


def has_old_fluid_data(calc: Calc) -> bool:
    return any(each.spec.fluid_data.has_moved() for each in _with_upstream(calc))


def _has_old_library(calc: Calc) -> bool:
    return calc.basis.release != CURRENT or calc.basis.library is not None


def _with_upstream(calc: Calc) -> list[Calc]:
    calcs, seen = [calc], {id(calc)}
    for each in calcs:
        calcs += (upstream for upstream in each.upstream if id(upstream) not in seen)
        seen.update(map(id, each.upstream))
    return calcs


def with_errata(held: Calc, current: Calc | CalcError) -> Calc:
    """The held calc, with a warning for each way in which the current release works it otherwise."""
    if isinstance(current, CalcError):
        findings = [f"it is refused. {current.problems[0].cause}"]
    else:
        findings = [*_moved(held, current), *_new_flags(held.record, current.record)]
    if not findings:
        return held
    if len(findings) > _MOST_NAMED:
        findings[_MOST_NAMED:] = [f"there are {len(findings) - _MOST_NAMED} more such findings."]
    messages = [f"With release {CURRENT}, {finding}" for finding in findings]
    messages[0] = " ".join((_what_holds(held), messages[0], *_what_changed(held)))
    # An erratum that the spec accepts is raised after all.
    unused = f"The spec accepts {ERRATUM},"
    others = (flag for flag in held.record.flags if not flag.message.startswith(unused))
    flags = accepted((*(Flag(ERRATUM, "warn", message) for message in messages), *others), held.spec)
    return replace(held, record=replace(held.record, flags=flags, status=status_of(f.level for f in flags)))


def errata_of(record: Record) -> list[Flag]:
    return [flag for flag in record.flags if flag.id == ERRATUM]


def _what_holds(calc: Calc) -> str:
    if _has_old_library(calc) or calc.basis.fluid:
        return f"This calc is held as release {calc.basis.release} worked it, until it is revised."
    if any(_corrections(calc)):
        return "This calc pins an older version of a method."
    return "This calc draws on one that is held at an older release."


def _corrections(calc: Calc) -> Iterator[str]:
    library = live_library()
    for used in calc.record.methods:
        if used.in_library and used.name in library.files:
            file = library.method_to_work(used.name).file
            for version in map(str, range(used.version + 1, file.version + 1)):
                if version in file.changes:
                    yield f"{used.name}, version {version}: {file.changes[version].rstrip('.')}."


def _what_changed(calc: Calc) -> list[str]:
    corrections = dict.fromkeys(line for each in _with_upstream(calc) for line in _corrections(each))
    fluid = ["The fluid data has moved since."] if has_old_fluid_data(calc) else []
    return [*(f"Corrected in {line}" for line in corrections), *fluid]


def _moved(held: Calc, current: Calc) -> Iterator[str]:
    old, new = held.record, current.record
    tolerance = results.DRIFT if has_old_fluid_data(held) else _MOVED

    def moves(
        before: Mapping[str, Value], after: Mapping[str, Value], names: tuple[str, ...]
    ) -> Iterator[str]:
        for name in filter(before.__contains__, dict.fromkeys(names)):
            if name not in after:
                yield f"{name} has no value"
            elif not math.isclose(before[name].si, after[name].si, rel_tol=tolerance):
                was, now = results.told_apart(before[name], before[name].si, after[name].si)
                yield f"{name} is {now} in place of {was}"

    found = list(moves(old.values, new.values, old.find))
    cases = {case.name: case for case in new.cases}
    for case in old.cases:
        if case.name in cases:
            differing = moves(case.values, cases[case.name].values, (*old.find, *case.solved))
            found += (f"{text} in case {case.name}" for text in differing)
        else:
            found.append(f"{case.name} is not a case")
    sweeps = {sweep.vary.name: sweep for sweep in new.sweeps}
    for sweep in old.sweeps:
        if (now := sweeps.get(sweep.vary.name)) and _gaps(now.rows) > _gaps(sweep.rows):
            found.append(f"the sweep of {sweep.vary.name} has points with no single answer")
    if found:
        more = [f"{len(found) - _MOST_NAMED} more results move"] if len(found) > _MOST_NAMED else []
        yield f"{listed([*found[:_MOST_NAMED], *more])}."


def _gaps(rows: tuple[Mapping[str, float | None], ...]) -> int:
    return sum(None in row.values() for row in rows)


def _new_flags(old: Record, new: Record) -> Iterator[str]:
    """One finding for each id, however many cases raise it."""
    raised: dict[tuple[str, str], int] = {}
    for flag in old.flags:
        raised[flag.id, flag.case] = max(SEVERITY[flag.level], raised.get((flag.id, flag.case), 0))
    said: set[str] = set()
    for flag in new.flags:
        before = max(raised.get((flag.id, case), 0) for case in (flag.case, ""))
        if SEVERITY[flag.level] > before and flag.id not in said:
            said.add(flag.id)
            case = f" in case {flag.case}" if flag.case else ""
            yield f"it {'fails' if flag.level == 'fail' else 'warns'}{case} ({flag.id}): {flag.message}"
