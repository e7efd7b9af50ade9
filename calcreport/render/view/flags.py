"""The flags of page one. Each stands once, at its worst, with the cases and stages that raise it."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from markupsafe import Markup, escape

from calcreport.errors import some_of
from calcreport.record.record import Breach, Flag, Record
from calcreport.render.prose import with_code
from calcreport.render.view.sentences import SymbolSetter, without_advice
from calcreport.render.view.wording import LEVELS, counted, from_id, is_made_up
from calcreport.units.formatting import in_threes

_NUMBER = re.compile(r"(?<![\w.])[-−+]?\d[\d.,]*(?:e[-+]?\d+| × 10[⁻⁰¹²³⁴-⁹]+)?")
_STAGE = re.compile(r"\b([^\W\d]+)(\d+)\.(?=[^\W\d])")
_SUBJECTS = {
    "agreement": "Surplus input",
    "below_zero": "Below zero",
    "compare": "Comparison",
    "hidden_factor": "Reading of a formula",
    "hold": "To be resolved",
    "link_revision": "Source's revision",
    "look_alike": "Symbols alike",
    "no_row_passes": "Selection",
    "nothing_to_select_by": "Selection",
    "other_root": "Other solution",
    "own_symbol": "Symbols alike",
    "pipe_name": "Reading of a pipe",
    "row_not_worked": "Selection",
    "unit_or_symbol": "Reading of a unit",
    "upstream_fails": "Source fails",
    "upstream_superseded": "Source superseded",
    "upstream_void": "Source void",
}
# What is left of a message once the solver's own words are taken off.
_SOLVERS_WORDS = re.compile(r"(?<=cannot be worked): .*?(?=(?: So were [\d,]+ more\.)?$)", re.DOTALL)


@dataclass(frozen=True, slots=True)
class FlagRow:
    # note, warn, fail or hold.
    style: str
    level: str
    subject: str
    message: str
    # The cases and stages that raise it, in a sentence.
    cases: str
    accepted: str
    # The message, with its symbols typeset.
    html: Markup
    # What the author might type to mend it. The sheet leaves it out.
    advice: str
    from_check: bool


class _Raised(NamedTuple):
    flag: Flag
    breach: Breach | None
    # The title of its sub-calculation.
    scope: str


def subject_of(flag_id: str) -> str:
    """What a flag is about, in a word or two."""
    return "Check" if is_made_up(flag_id) else from_id(flag_id)


def flag_subject(flag: Flag) -> str:
    return subject_of(flag.id) if flag.breaches else _SUBJECTS.get(flag.id) or subject_of(flag.id)


def flag_rows(record: Record) -> tuple[FlagRow, ...]:
    """Worst first, as the record has them."""
    groups: dict[object, list[_Raised]] = {}
    seen: Counter[object] = Counter()
    for flag in _every_flag(record):
        kind = flag.id, flag.level, flag.accepted
        for breach in flag.breaches:
            groups.setdefault((kind, breach.check, breach.severity[0]), []).append(
                _Raised(flag, breach, breach.scope)
            )
        if not flag.breaches:
            # Messages of different cases or stages are one flag if only their numbers differ.
            stage = _STAGE.search(flag.message) if flag.id == "other_root" and record.pass_tables else None
            scope = f"{from_id(stage[1])} {stage[2]}" if stage else ""
            pattern = kind, _NUMBER.sub("#", _STAGE.sub(r"\1", flag.message) if stage else flag.message)
            seen[pattern, flag.case, scope] += 1
            groups.setdefault((pattern, seen[pattern, flag.case, scope]), []).append(
                _Raised(flag, None, scope)
            )
    symbols = SymbolSetter(record)
    return tuple(_row(group, record, symbols) for group in groups.values())


def flags_with_advice(record: Record) -> list[Flag]:
    """The flags that the sheet prints without their advice to the author. Each advice is given once."""
    printed = {row.message for row in flag_rows(record)}
    flags: dict[object, Flag] = {}
    for flag in record.flags:
        found, advice = without_advice(flag.message)
        if flag.message not in printed and (advice or "cannot be worked: " in found):
            flags.setdefault((flag.id, advice or found, flag.reading and flag.reading.where), flag)
    return list(flags.values())


def _every_flag(record: Record) -> Iterator[Flag]:
    """The record's flags, then those that it leaves out because a case only repeats the base."""
    yield from record.flags
    listed = {(flag.id, flag.message, flag.case) for flag in record.flags}
    for case in record.cases:
        yield from (
            flag for flag in case.flags if flag.case and (flag.id, flag.message, flag.case) not in listed
        )


def _row(group: Sequence[_Raised], record: Record, symbols: SymbolSetter) -> FlagRow:
    # Stage 2 comes before Stage 10.
    group = sorted(group, key=lambda each: (len(each.scope), each.scope))
    worst = min(group, key=lambda each: (each.breach.severity if each.breach else (), bool(each.flag.case)))
    flag, breach, _ = worst
    message, advice = breach.message if breach else flag.message, ""
    if flag.id == "hold":
        name, equals, rest = message.partition(" = ")
        html = symbols.in_formula(name) + equals + rest if name in record.values else escape(message)
    elif breach and message.startswith("Not assessed"):
        html = symbols.needs(message)
    elif breach and not breach.in_library:
        html = with_code(message) if "`" in message else symbols(message)
    else:
        message, advice = without_advice(_SOLVERS_WORDS.sub(".", message))
        html = symbols(in_threes(message) if breach else message)
    style, level = ("hold", "Hold") if flag.id == "hold" else (flag.level, LEVELS[flag.level])
    subject = flag_subject(flag)
    if breach and is_made_up(flag.id):
        numbers = (f"Check C{n}" for n, check in enumerate(record.checks, 1) if check.id == flag.id)
        subject = next(numbers, subject)
    where = _where(group, worst, record)
    return FlagRow(style, level, subject, message, where, flag.accepted, html, advice, bool(breach))


def _where(group: Sequence[_Raised], worst: _Raised, record: Record) -> str:
    cases = list(dict.fromkeys(each.flag.case for each in group))
    scopes = list(dict.fromkeys(each.scope for each in group if each.scope))
    # What the cases cannot raise, such as a hold, is not said to be of the base case alone.
    names_cases = bool(record.cases) and (cases != [""] or worst.breach is not None)
    places = [some_of(scopes)] if scopes else []
    if names_cases:
        places.append(_cases(cases, len(record.cases) + 1))
    if not places:
        return ""
    said = f"Raised in {', in '.join(places)}."
    if len({each.breach.message if each.breach else each.flag.message for each in group}) == 1:
        return said
    at = [worst.scope] if worst.scope and scopes[1:] else []
    at += [_cases([worst.flag.case], 0)] if cases[1:] else []
    lead = "Worst in" if worst.breach else "Shown for"
    return f"{said} {lead} {', '.join(at)}." if at else said


def _cases(names: Sequence[str], total: int) -> str:
    if len(names) == total:
        return "both cases" if total == 2 else f"all {total:,} cases"
    if not names[1:]:
        return f"case {names[0]}" if names[0] else "the base case"
    return f"{counted(len(names), 'case')}: {some_of([name or 'base' for name in sorted(names, key=bool)])}"
