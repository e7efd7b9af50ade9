"""A calc's results as they are stored with a sign-off or in a PDF, and whether they come out again."""

import math
from collections.abc import Mapping
from itertools import islice

from calcreport.errors import listed
from calcreport.record.record import Record
from calcreport.units import coherent_unit, trimmed_number

# Well above what another machine or solver changes, and well below a printed digit.
TOLERANCE = 1e-8
_MOST_CASES = 1000
_MOST_NAMED = 5


def stored_values(record: Record) -> dict[str, str]:
    """In SI: every result of the base, and each case's headline results."""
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


def mismatch(stored: Mapping[str, str], record: Record) -> str:
    """The results that do not come out as stored, in words. Empty where all do."""
    now = stored_values(record)
    differing = [
        f"{name} was {text}, and is now {now.get(name, 'not found')}"
        for name, text in stored.items()
        # Which results are headlines is a method's to change, and no part of the content.
        if (name in now or " " not in name) and not _agree(text, now.get(name, ""))
    ]
    more = [f"{len(differing) - _MOST_NAMED} more"] if len(differing) > _MOST_NAMED else []
    return listed([*islice(differing, _MOST_NAMED), *more])


def _agree(first: str, second: str) -> bool:
    try:
        return math.isclose(float(first.split()[0]), float(second.split()[0]), rel_tol=TOLERANCE)
    except (ValueError, IndexError):
        return False
