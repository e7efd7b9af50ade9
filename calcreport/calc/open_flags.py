"""Which of a calc's flags stand in the way of approval, and which are worth telling."""

from collections.abc import Iterable, Iterator

from calcreport.engine.checking.readings import HIDDEN_FACTOR
from calcreport.record.record import Flag


def blocks_approval(flag: Flag, release: str) -> bool:
    """Whether the flag bars approval of a calc that is worked with this release."""
    blocking = ("hold",) if release == "1.0.0" else ("hold", HIDDEN_FACTOR)
    return (flag.level == "fail" or flag.id in blocking) and not flag.accepted


def without_repeats(flags: Iterable[Flag]) -> Iterator[Flag]:
    """Each flag of the base, and of the cases' flags only the first with an id and level not yet seen."""
    seen: set[tuple[str, str]] = set()
    for flag in flags:
        if not flag.case or (flag.id, flag.level) not in seen:
            yield flag
        seen.add((flag.id, flag.level))
