"""A calc's results as they are stored with a sign-off or in a PDF, and whether they come out again."""

import math
from collections.abc import Mapping
from dataclasses import replace

from calcreport.engine.display import rounded, spelt
from calcreport.errors import some_of
from calcreport.record.record import Record, Value
from calcreport.units import coherent_unit, trimmed_number

# The relative change allowed in a stored result: well above solver noise, well below a printed digit.
TOLERANCE = 1e-8
# How far a change of fluid data alone may move a headline result.
DRIFT = 1e-3
_MOST_CASES = 1000


def stored_values(record: Record) -> dict[str, str]:
    """The results to store, in SI: all those of the base, and each case's headline results."""
    values = {name: (v.si, v.dimension) for name, v in record.values.items() if v.origin == "result"}
    singly = len(record.cases) <= _MOST_CASES
    for case in sorted(record.cases, key=lambda case: case.name):
        for name in filter(case.values.__contains__, (*record.find, *case.solved)):
            value = case.values[name]
            if singly:
                values[f"{name} in {' '.join(case.name.split())}"] = value.si, value.dimension
            else:
                key = f"|{name}| summed over the cases"
                values[key] = values.get(key, (0.0,))[0] + abs(value.si), value.dimension
    return {
        name: f"{trimmed_number(si, 12)} {coherent_unit(dimension).text}".strip()
        for name, (si, dimension) in values.items()
    }


def mismatch(stored: Mapping[str, str], record: Record, tolerance: float = TOLERANCE) -> str:
    """The results that do not come out as stored, in words. Empty where all do."""
    now = stored_values(record)
    differing = [
        f"{name} was {text}, and is now {now.get(name, 'not found')}"
        for name, text in stored.items()
        # Which results are headlines is a method's to change, and no part of the content.
        if (name in now or " " not in name)
        and not math.isclose(_si(text), _si(now.get(name, "")), rel_tol=tolerance)
    ]
    return some_of(differing)


def drifted(stored: Mapping[str, str], record: Record) -> str:
    """The headline results, of the base and of each case, that have moved by more than DRIFT."""
    headlines = {name: text for name, text in stored.items() if name in record.find or " " in name}
    return mismatch(headlines, record, DRIFT)


def side_by_side(stored: Mapping[str, str], record: Record) -> str:
    """Each headline result as it was stored, and as it is now."""
    values = (record.values[name] for name in record.find if math.isfinite(_si(stored.get(name, ""))))
    pairs = ((value.name, *told_apart(value, _si(stored[value.name]), value.si)) for value in values)
    return "; ".join(f"{name} was signed as {was}, and is now {now}" for name, was, now in pairs)


def told_apart(like: Value, first: float, second: float) -> tuple[str, str]:
    """Two values in the unit of `like`, with enough digits to differ."""
    for digits in range(4, 9):
        one, other = (f"{spelt(rounded(si, like.shown.unit, digits))} {like.label}" for si in (first, second))
        if one != other or first == second:
            break
    return one.rstrip(), other.rstrip()


def as_stored(record: Record, stored: Mapping[str, str] | None) -> Record:
    """The Record with the stored results of its base in place of its own."""
    values = dict(record.values)
    for name, text in (stored or {}).items():
        if name in values and math.isfinite(si := _si(text)):
            values[name] = replace(values[name], si=si, shown=rounded(si, values[name].shown.unit))
    return replace(record, values=values) if stored else record


def _si(text: str) -> float:
    try:
        return float(text.split()[0])
    except (ValueError, IndexError):
        return math.nan
