"""A Record as a short summary for the terminal."""

import textwrap
from collections import Counter
from collections.abc import Iterator

from calcreport.errors import printable
from calcreport.record.record import Flag, Record, Value
from calcreport.record.review import Review
from calcreport.render.view import wording
from calcreport.render.view.wording import is_noted

_MOST_CASES = 12
_MOST_FLAGS = 30
_MOST_RESULTS = 40


def summary(record: Record, width: int = 100, all_results: bool = False, review: Review | None = None) -> str:
    header = record.header
    lines = [
        " ".join(filter(None, (header.number, header.title, header.revision and f"(rev {header.revision})")))
    ]
    selected = record.selection.names if record.selection else ()
    lines += _results([record.values[name] for name in dict.fromkeys((*selected, *record.find))])
    others = [v for v in record.values.values() if v.origin == "result" and v.name not in record.find]
    others = [value for value in others if "." not in value.name]
    if all_results and others:
        lines += ["", *_results(others[:_MOST_RESULTS])]
        lines += [f"  and {len(others) - _MOST_RESULTS:,} more"] if len(others) > _MOST_RESULTS else []
    if inferred := list(_inferred_readings(record)):
        lines += ["", *inferred[:_MOST_FLAGS]]
    if record.cases:
        lines += ["", *_cases(record)]
    if record.flags:
        lines += ["", *(_flag(flag, width) for flag in record.flags[:_MOST_FLAGS])]
    if len(record.flags) > _MOST_FLAGS:
        lines.append(f"  and {len(record.flags) - _MOST_FLAGS:,} more flags, which the sheet lists")
    lines += ["", verdict(record), *textwrap.wrap(header.mark_in_full, width)]
    if review and review.stale:
        lines += textwrap.wrap(f"The sign-off is stale. {review.stale[0].reason}", width)
    elif review and review.sign_offs:
        lines.append(f"Signed: {', '.join(f'{each.role} by {each.name}' for each in review.sign_offs)}")
    if review and (still_open := sum(thread.is_open for thread in review.comments)):
        lines.append(f"{wording.counted(still_open, 'open comment')}.")
    for caution in review.cautions if review else ():
        lines += textwrap.wrap(caution, width)
    return printable("\n".join(lines))


def verdict(record: Record) -> str:
    verdicts = Counter(check.verdict for check in record.checks if not is_noted(check, check.verdict))
    levels = Counter(flag.level for flag in record.flags)
    applying = verdicts.total() - verdicts["not_applicable"]
    parts = [f"{verdicts['met']} of {wording.counted(applying, 'check')} met"] if applying else []
    if parts and record.cases:
        parts[0] += " in the base case"
    parts += [f"{verdicts['doubtful']} doubtful"] if verdicts["doubtful"] else []
    parts += [f"{verdicts['not_assessed']} not assessed"] if verdicts["not_assessed"] else []
    parts += [wording.counted(levels["fail"], "failure")] if levels["fail"] else []
    parts += [wording.counted(levels["warn"], "warning")] if levels["warn"] else []
    return f"{record.status.upper()}: {', '.join(parts) or 'no checks are made'}"


def _results(values: list[Value]) -> Iterator[str]:
    amounts = [f"{wording.amount(value)} {wording.plus_or_minus(value)}".rstrip() for value in values]
    names, numbers = (max(map(len, texts), default=0) for texts in ([v.name for v in values], amounts))
    for value, amount in zip(values, amounts, strict=True):
        yield f"  {value.name:<{names}} = {amount:<{numbers}}  {' '.join(value.description.split())}".rstrip()


def _inferred_readings(record: Record) -> Iterator[str]:
    """A line for each input whose reading rests on more than its spelling, as KPa for kPa does."""
    for value in record.values.values():
        for remark in value.reading.split("; ") if value.origin == "input" else ():
            if " read as " in remark:
                yield f"  {value.name}: {remark}"


def _cases(record: Record) -> Iterator[str]:
    shown = record.cases[:_MOST_CASES]
    width = max(len(case.name) for case in shown)
    for case in shown:
        names = dict.fromkeys((*case.changed[:2], *case.solved, *record.find[:3]))
        results = ", ".join(f"{n} = {wording.amount(case.values[n])}" for n in names if n in case.values)
        yield f"  {case.name:<{width}}  {case.status:<4}  {results}"
    if len(record.cases) > len(shown):
        counts = ", ".join(
            f"{count:,} {status}" for status, count in Counter(c.status for c in record.cases).items()
        )
        yield f"  and {len(record.cases) - len(shown):,} more cases. In all: {counts}"


def _flag(flag: Flag, width: int) -> str:
    case = f" (case {flag.case})" if flag.case else ""
    accepted = f" Accepted: {flag.accepted}" if flag.accepted else ""
    text = f"{flag.id}{case}: {flag.message}{accepted}"
    return textwrap.fill(text, width, initial_indent=f"  {flag.level:<4}  ", subsequent_indent=" " * 8)
