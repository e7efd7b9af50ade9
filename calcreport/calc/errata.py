"""What a correction changes in a calc that is held at an older library."""

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import replace

from calcreport.calc import results
from calcreport.calc.links import cited
from calcreport.calc.open_flags import blocks_approval, without_repeats
from calcreport.calc.worked import Calc
from calcreport.engine.checking.checks import SEVERITY, status_of
from calcreport.engine.checking.flags import accepted
from calcreport.errors import CalcError, listed
from calcreport.record.record import Flag, Record, Value
from calcreport.registry.library import live_library
from calcreport.releases import CURRENT

ERRATUM = "erratum"
# A relative change above this is an erratum. It is well above solver noise, and below a printed digit.
_MOVED = 1e-6
_MOST_NAMED = 5


def is_behind(calc: Calc) -> bool:
    """Whether the calc, or one that it draws on, was worked with anything but the current library."""
    return any(_has_old_library(each) or any(_corrections(each)) for each in with_upstream(calc))


def has_old_fluid_data(calc: Calc) -> bool:
    return any(each.spec.fluid_data.has_moved() for each in with_upstream(calc))


def _has_old_library(calc: Calc) -> bool:
    return calc.basis.release != CURRENT or calc.basis.library is not None


def with_upstream(calc: Calc) -> list[Calc]:
    calcs, seen = [calc], {id(calc)}
    for each in calcs:
        calcs += (upstream for upstream in each.upstream if id(upstream) not in seen)
        seen.update(map(id, each.upstream))
    return calcs


def with_errata(held: Calc, current: Calc | CalcError) -> Calc:
    """The held calc, with a warning for each way in which the current release works it otherwise."""
    if isinstance(current, CalcError):
        # Where a link is refused, the upstream calc's reason comes after the link's.
        causes = dict.fromkeys(problem.cause for problem in current.problems[:_MOST_NAMED])
        findings = [f"it is refused. {' '.join(causes)}"]
    else:
        findings = _findings(held, current)
    if not findings:
        return held
    if len(findings) > _MOST_NAMED:
        findings[_MOST_NAMED:] = [f"there are {len(findings) - _MOST_NAMED} more such findings."]
    messages = [f"With release {CURRENT}, {finding}" for finding in findings]
    messages[0] = " ".join((_what_holds(held), messages[0], *_what_changed(held)))
    if isinstance(current, Calc):
        messages[-1] += _upstream_erratum(held, current)
    # An erratum that the spec accepts is raised after all.
    unused = f"The spec accepts {ERRATUM},"
    others = (flag for flag in held.record.flags if not flag.message.startswith(unused))
    flags = accepted((*(Flag(ERRATUM, "warn", message) for message in messages), *others), held.spec)
    return replace(held, record=replace(held.record, flags=flags, status=status_of(f.level for f in flags)))


def errata_of(record: Record) -> list[Flag]:
    return [flag for flag in record.flags if flag.id == ERRATUM]


def _findings(held: Calc, current: Calc) -> list[str]:
    return [*_moved(held, current), *_new_flags(held.record, current.record)]


def _upstream_erratum(held: Calc, current: Calc) -> str:
    """Names the furthest upstream calc that a correction touches, since revising this one would not do."""
    now = {each.spec.path: each for each in with_upstream(current)}
    for each in reversed(with_upstream(held)[1:]):
        if each.spec.path in now and (findings := _findings(each, now[each.spec.path])):
            return f" Start with {cited(each.record)}, which this calc draws on. There, {findings[0]}"
    return ""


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
    corrections = dict.fromkeys(line for each in with_upstream(calc) for line in _corrections(each))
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
            found.append(f"the row “{case.name}” of its table is no longer worked as a case")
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
    for flag in without_repeats(_not_raised_before(old, new)):
        case = f" in case {flag.case}" if flag.case else ""
        yield f"it {'fails' if flag.level == 'fail' else 'warns'}{case} ({flag.id}): {flag.message}"


def _not_raised_before(old: Record, new: Record) -> Iterator[Flag]:
    """Messages are reworded between releases, so flags are told apart by their id, level and number."""
    before, after = _by_id_and_case(old), _by_id_and_case(new)
    for (name, case), flags in after.items():
        earlier = before[name, case] or before[name, ""]
        for flag in flags:
            if flag.level == "note":
                continue
            then, now = (
                [each.message for each in group if SEVERITY[each.level] >= SEVERITY[flag.level]]
                for group in (earlier, flags)
            )
            is_new = not then or (len(now) > len(then) and flag.message not in then)
            # Release 1.0.0 let a calc be approved with a doubtful reading open.
            if is_new or (blocks_approval(flag, new.release) and not blocks_approval(flag, old.release)):
                yield flag


def _by_id_and_case(record: Record) -> defaultdict[tuple[str, str], list[Flag]]:
    groups = defaultdict(list)
    for flag in record.flags:
        groups[flag.id, flag.case].append(flag)
    return groups
