"""The Record as JSON. docs/api.md describes the format."""

import json
from collections.abc import Container, Iterable, Iterator, Mapping
from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from calcreport.expression import relation_text, to_text
from calcreport.record.record import (
    Balance,
    CaseResult,
    CheckResult,
    Entry,
    Flag,
    Iteration,
    Record,
    Step,
    Value,
)
from calcreport.record.rows import Selection
from calcreport.spec.model import Revision
from calcreport.version import __version__

if TYPE_CHECKING:
    from calcreport.record.comments import Thread

FORMAT = 1

Json = dict[str, Any]


def render_json(record: Record, comments: Iterable["Thread"] = ()) -> str:
    return as_text(json_record(record, comments))


def as_text(content: object) -> str:
    """The JSON text, in ASCII so that any console shows it.

    A long table of cases is not indented, for speed.
    """
    compact = json.dumps(content, allow_nan=False)
    return (compact if len(compact) > 1_000_000 else json.dumps(content, indent=2)) + "\n"


def json_record(record: Record, comments: Iterable["Thread"] = ()) -> Json:
    header = record.header
    content = {
        "format": FORMAT,
        "program": f"calcreport {__version__}",
        "release": record.release,
        "title": header.title,
        "number": header.number,
        "revision": header.revision,
        "status": record.status,
        "fingerprint": record.fingerprint,
        "methods": [
            {"name": m.name, "version": m.version, "options": {k: v[0] for k, v in m.options.items()}}
            for m in record.methods
        ],
        "find": record.find,
        "values": {name: _described(value) for name, value in record.values.items() if not value.shown.word},
        "steps": list(_steps(record.working)),
        "not_assessed": {each.name: each.reason for each in record.not_assessed},
        "checks": [_check(check) for check in record.checks],
        "comparisons": [
            {"symbol": c.name, "theirs": to_text(c.theirs), "deviation": c.deviation, "agrees": c.agrees}
            for c in record.comparisons
        ],
        "flags": _flags(record.flags),
        "assumptions": [each.markdown for each in record.assumptions],
        "references": dict(record.references),
        "revisions": [_revision(revision) for revision in record.revisions],
        "sensitivity": record.sensitivity,
    }
    where_used = {
        "client_number": header.client_number,
        "discipline": header.discipline,
        "superseded_by": header.superseded_by,
        "void": header.void_reason or header.void,
        "attachments": [
            {"file": each.name, "caption": each.caption, "pages": each.pages, "sha256": each.digest}
            for each in record.attachments
        ],
        **_words(record.values, record.choices),
        "selection": record.selection and _selection(record.selection),
        "cases": {case.name: _case(case, record) for case in record.cases},
        "sweeps": [{"vary": s.vary.name, "rows": s.rows, "remarks": s.remarks} for s in record.sweeps],
        "budgets": {b.name: {part.name: part.share for part in b.contributions} for b in record.budgets},
        "comments": list(map(_comment, comments)),
    }
    return content | _filled(where_used)


def _revision(revision: Revision) -> Json:
    return {key: text for key, text in asdict(revision).items() if text or key != "purpose"}


def _comment(thread: "Thread") -> Json:
    return {
        "number": thread.number,
        "id": thread.id,
        "open": thread.is_open,
        "kind": thread.kind,
        "on": thread.on,
        "subject": thread.subject,
        "was": dict(thread.was),
        "since": thread.since,
        "changes": list(map(asdict, thread.changes)),
        "entries": list(map(asdict, thread.remarks)),
    }


def _value(value: Value) -> Json:
    unit = value.shown.unit
    in_unit = float(value.shown.digits) if value.shown.si == value.si else unit.from_si(value.si)
    content: Json = {"value": in_unit, "unit": unit.text, "si": value.si}
    if value.uncertainty is not None:
        content["uncertainty"] = value.uncertainty
    return content


def _described(value: Value) -> Json:
    facts = {"origin": value.origin, "description": value.description, "label": value.label}
    facts |= {"typed": value.typed, "reading": value.reading, "source": value.source, "hold": value.hold}
    return _value(value) | _filled(facts)


def _filled(content: Mapping[str, object]) -> Json:
    return {key: value for key, value in content.items() if value}


def _steps(working: Iterable[Entry]) -> Iterator[Json]:
    for entry in working:
        if isinstance(entry, Step):
            yield _step(entry)
        elif isinstance(entry, Iteration):
            yield from _iterated(entry)
            yield from map(_step, entry.steps)


def _step(step: Step) -> Json:
    content = {
        "number": step.number,
        "symbol": step.name,
        "equation": relation_text(step.equation),
        "formula": to_text(step.taken),
        "substituted": to_text(step.substituted),
        "result": to_text(step.result),
    }
    return content | _filled({"description": step.description, "reference": step.reference})


def _iterated(iteration: Iteration) -> Iterator[Json]:
    """The JSON steps of an iteration.

    An iterated unknown has no formula, and `substituted` is the last trial.
    """
    trials = [
        {"guesses": [*map(to_text, trial.guesses)], "residuals": [*map(to_text, trial.residuals)]}
        for trial in iteration.trials
    ]
    details = {"trials": trials, "residual": iteration.residual, "notes": iteration.notes}
    for index, (name, balance) in enumerate(zip(iteration.unknowns, iteration.balances, strict=True)):
        yield {
            "number": iteration.number,
            "symbol": name,
            "equation": relation_text(balance.equation),
            "substituted": to_text(iteration.trials[-1].guesses[index]),
            "result": to_text(iteration.results[index]),
            "iteration": details | {"balance": _balance(balance)},
        }


def _balance(balance: Balance) -> Json:
    sides = {"left": to_text(balance.left), "right": to_text(balance.right)}
    return {"substituted": relation_text(balance.substituted), **sides}


def _check(check: CheckResult) -> Json:
    content = {
        "id": check.id,
        "verdict": check.verdict,
        "level": check.level,
        "check": to_text(check.rule),
        "substituted": check.substituted and to_text(check.substituted),
        "margin": check.margin,
    }
    return content | _filled(
        {"scope": check.scope, "governing_case": check.governing_case, "governing_row": check.governing_row}
    )


def _flags(flags: Iterable[Flag]) -> list[Json]:
    return [
        {"id": flag.id, "level": flag.level, "message": flag.message}
        | _filled({"case": flag.case, "accepted": flag.accepted})
        for flag in flags
    ]


def _words(values: Mapping[str, Value], choices: Container[str]) -> Json:
    words = {name: value.shown.word for name, value in values.items() if value.shown.word}
    return {
        "choices": {name: word for name, word in words.items() if name in choices},
        "texts": {name: word for name, word in words.items() if name not in choices},
    }


def _selection(selection: Selection) -> Json:
    rejected = [
        {"row": each.row}
        | _filled({"check": each.rule and to_text(each.rule), "case": each.case, "fault": each.fault})
        | ({} if each.margin is None else {"margin": each.margin})
        for each in selection.rejected
    ]
    return {"row": selection.winner.row, "passes": selection.passes, "rejected": rejected}


def _case(case: CaseResult, record: Record) -> Json:
    values = {name: _value(value) for name, value in case.values.items() if not value.shown.word}
    return {"status": case.status, "values": values, "flags": _flags(case.flags)} | _filled(
        {"remarks": dict(case.remarks), **_words(case.values, record.choices)}
    )
