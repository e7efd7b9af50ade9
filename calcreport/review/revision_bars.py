"""What a sheet marks as changed since an earlier version."""

from dataclasses import replace

from calcreport.calc.fingerprint import canonical
from calcreport.calc.results import as_stored
from calcreport.calc.worked import Calc
from calcreport.expression.tree import symbol_names
from calcreport.record.record import Heading, Prose, Record
from calcreport.record.review import Change, Review
from calcreport.review.changes import changes, edits_between
from calcreport.review.outcome_changes import moved_results


def marked(review: Review, old: Calc | None, new: Calc, label: str) -> Review:
    """The review, with a table of changes and with what gets a revision bar."""
    if old is None:
        return replace(review, against=label, changes=(Change("calc", "The whole calc", remark="added"),))
    found, before, after = changes(old, new), old.record, new.record
    edits = [
        item for edit in edits_between(old.content, new.content) for item in (edit.old, edit.new) if item
    ]

    def names(*kinds: str) -> set[str]:
        # "Q, source" is a fact about Q, and "x in a.yaml" is a step of a method.
        return {item.name.split(",")[0].split(" in ")[0] for item in edits if item.kind in kinds}

    def passages(record: Record) -> set[str]:
        texts = (entry.text for entry in record.working if isinstance(entry, Heading))
        return {*texts, *(entry.markdown for entry in record.working if isinstance(entry, Prose))}

    def unlike(now: set[str], then: set[str]) -> frozenset[str]:
        known = set(map(canonical.prose, then))
        return frozenset(text for text in now if canonical.prose(text) not in known)

    verdicts = {
        (check.id, check.scope): (check.verdict, canonical.formula(check.rule)) for check in before.checks
    }
    stored = (as_stored(each.record, each.signed_values) for each in (old, new))
    moved = {change.what for change in moved_results(*stored)}
    symbols = moved | names("input", "equation", "symbol")
    return replace(
        review,
        against=label,
        changes=found,
        changed_symbols=frozenset(symbols),
        changed_checks=frozenset(
            check.id
            for check in after.checks
            if verdicts.get((check.id, check.scope)) != (check.verdict, canonical.formula(check.rule))
            or check.id in names("check")
            or not symbols.isdisjoint(symbol_names(check.rule))
        ),
        changed_assumptions=unlike(*({each.markdown for each in r.assumptions} for r in (after, before))),
        changed_references=frozenset(
            k for k in after.references if k.removeprefix("method.") in names("reference")
        ),
        changed_fields=frozenset(
            names("header", "text")
            | ({"method"} if {"method", "option"} & {change.kind for change in found} else set())
        )
        | unlike(passages(after), passages(before)),
    )
