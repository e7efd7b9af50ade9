"""Page one: the verdict, the flags and the sign-offs."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from calcreport.errors import listed, some_of
from calcreport.record.record import UNJUDGED, Record, Value, Verdict
from calcreport.record.review import ROLES, Review, SignOff
from calcreport.render.view.flags import FlagRow, flag_rows
from calcreport.render.view.wording import counted, is_noted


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
    style, verdict = overall_verdict(record)
    selected = record.selection.names if record.selection else ()
    signed = {role: tuple(each for each in review.sign_offs if each.role == role) for role in ROLES}
    flags = flag_rows(record)
    return Summary(
        style,
        verdict,
        _tally(record, flags),
        tuple(
            record.values[name] for name in dict.fromkeys((*selected, *record.find)) if name in record.values
        ),
        flags,
        tuple(
            SignOffBox(role.capitalize(), next(iter(each), None), each[1:]) for role, each in signed.items()
        ),
        any(not sign_off.keyed for sign_off in (*review.sign_offs, *review.earlier)),
    )


def overall_verdict(record: Record) -> tuple[str, str]:
    if record.status == "fail":
        return "fail", "Fail"
    if record.status == "warn":
        return "warn", "Warning"
    # With nothing put to the test, nothing has passed.
    tested = record.comparisons or any(verdict not in UNJUDGED for verdict in _verdicts(record))
    return ("pass", "Pass") if tested else ("unchecked", "Calculated")


def _verdicts(record: Record) -> list[Verdict]:
    """Each check's worst verdict in any case. One that only raises a note is left out while it is not met."""
    order: tuple[Verdict, ...] = ("not_met", "doubtful", "not_assessed", "met", "not_applicable")
    worst = (
        (check, min([check.verdict, *(case.checks[i][0] for case in record.cases)], key=order.index))
        for i, check in enumerate(record.checks)
    )
    return [verdict for check, verdict in worst if not is_noted(check, verdict)]


def _tally(record: Record, flags: Sequence[FlagRow]) -> str:
    sentences = [_checks_sentence(record)]
    if record.comparisons:
        agreed = sum(comparison.agrees for comparison in record.comparisons)
        sentences.append(f"{agreed} of {counted(len(record.comparisons), 'comparison')} within tolerance.")
    if holds := len({flag.message for flag in record.flags if flag.id == "hold"}):
        sentences.append(f"{counted(holds, 'open hold')}.")
    others = (flag for flag in flags if flag.style in ("warn", "fail") and not flag.from_check)
    if subjects := list(
        dict.fromkeys(flag.subject.lower() for flag in others if flag.subject != "Comparison")
    ):
        sentences.append(f"Flagged below: {some_of(subjects, 4)}.")
    # That there are no checks is not the reason for a warning.
    return " ".join(sentences[1:] if sentences[1:] and not record.checks else sentences)


def _checks_sentence(record: Record) -> str:
    verdicts = _verdicts(record)
    count = Counter(verdicts)
    noted = len(record.checks) - len(verdicts)
    notes = f"{counted(noted, 'note')}." if noted else ""
    if not (applying := len(verdicts) - count["not_applicable"]):
        return notes or ("No check applies." if record.checks else "No checks are set.")
    across = f" in the base and {counted(len(record.cases), 'other case')}" if record.cases else ""
    others = [
        f"{count[key]} {key.replace('_', ' ')}"
        for key in ("not_met", "doubtful", "not_assessed")
        if count[key]
    ]
    met = f"{count['met']} of {counted(applying, 'check')} met{across}"
    return f"{met}{f'; {listed(others)}' if others else ''}. {notes}".rstrip()
