"""Page one: the verdict, the flags and the sign-offs."""

from collections import Counter
from dataclasses import dataclass

from calcreport.errors import listed
from calcreport.record.record import UNJUDGED, Flag, Record, Value, Verdict
from calcreport.record.review import ROLES, Review, SignOff
from calcreport.render.view.wording import LEVELS, counted, from_id, some_of

# A flag raised in more cases than this is given once, with the names of the cases.
_MOST_REPEATS = 3


@dataclass(frozen=True, slots=True)
class FlagRow:
    # note, warn, fail or hold.
    style: str
    level: str
    subject: str
    message: str
    cases: str
    accepted: str


@dataclass(frozen=True, slots=True)
class SignOffBox:
    role: str
    signed: SignOff | None = None
    # Those who signed in the same role afterwards.
    others: tuple[SignOff, ...] = ()


@dataclass(frozen=True, slots=True)
class Summary:
    # pass, warn, fail or unchecked.
    style: str
    verdict: str
    tally: str
    results: tuple[Value, ...]
    flags: tuple[FlagRow, ...]
    boxes: tuple[SignOffBox, ...]
    any_unkeyed: bool


def summary(record: Record, review: Review) -> Summary:
    style, verdict = _verdict(record)
    selected = record.selection.names if record.selection else ()
    signed = {role: tuple(each for each in review.sign_offs if each.role == role) for role in ROLES}
    return Summary(
        style,
        verdict,
        _tally(record),
        tuple(
            record.values[name] for name in dict.fromkeys((*selected, *record.find)) if name in record.values
        ),
        _flag_rows(record),
        tuple(
            SignOffBox(role.capitalize(), next(iter(each), None), each[1:]) for role, each in signed.items()
        ),
        any(not sign_off.keyed for sign_off in (*review.sign_offs, *review.earlier)),
    )


def _verdict(record: Record) -> tuple[str, str]:
    if record.status == "fail":
        return "fail", "Fail"
    if record.status == "warn":
        return "warn", "Warning"
    # With nothing put to the test, nothing has passed.
    tested = record.comparisons or any(verdict not in UNJUDGED for verdict in _verdicts(record))
    return ("pass", "Pass") if tested else ("unchecked", "Calculated")


def _verdicts(record: Record) -> list[Verdict]:
    """Each check's worst verdict in any case."""
    order: tuple[Verdict, ...] = ("not_met", "doubtful", "not_assessed", "met", "not_applicable")
    return [
        min([check.verdict, *(case.checks[i][0] for case in record.cases)], key=order.index)
        for i, check in enumerate(record.checks)
    ]


def _tally(record: Record) -> str:
    sentences = [_checks_sentence(record)]
    if record.comparisons:
        agreed = sum(comparison.agrees for comparison in record.comparisons)
        sentences.append(f"{agreed} of {counted(len(record.comparisons), 'comparison')} within tolerance.")
    if holds := len({flag.message for flag in record.flags if flag.id == "hold"}):
        sentences.append(f"{counted(holds, 'open hold')}.")
    return " ".join(sentences)


def _checks_sentence(record: Record) -> str:
    count = Counter(_verdicts(record))
    if not (applying := len(record.checks) - count["not_applicable"]):
        return "No check applies." if record.checks else "No checks are set."
    across = f" in the base and {counted(len(record.cases), 'other case')}" if record.cases else ""
    others = [
        f"{count[key]} {key.replace('_', ' ')}"
        for key in ("not_met", "doubtful", "not_assessed")
        if count[key]
    ]
    met = f"{count['met']} of {counted(applying, 'check')} met{across}"
    return f"{met}; {listed(others)}." if others else f"{met}."


def _flag_rows(record: Record) -> tuple[FlagRow, ...]:
    alike: dict[tuple[str, str, str], list[Flag]] = {}
    for flag in record.flags:
        if flag.case:
            alike.setdefault((flag.id, flag.level, flag.accepted), []).append(flag)
    rows = []
    for flag in record.flags:
        group = alike[flag.id, flag.level, flag.accepted] if flag.case else [flag]
        if len(group) <= _MOST_REPEATS or len({other.case for other in group[:50]}) == 1:
            rows.append(_flag_row(flag, flag.message, flag.case and f"Case: {flag.case}."))
        elif flag is group[0]:
            names = list(dict.fromkeys(other.case for other in group))
            cases = f"Raised in {counted(len(names), 'case')}: {some_of(names)}."
            rows.append(_flag_row(flag, f"In {flag.case}: {flag.message}", cases))
    return tuple(rows)


def _flag_row(flag: Flag, message: str, cases: str) -> FlagRow:
    if flag.id == "hold":
        return FlagRow("hold", "Hold", "To be resolved", message, cases, flag.accepted)
    return FlagRow(flag.level, LEVELS[flag.level], from_id(flag.id), message, cases, flag.accepted)
