"""A check that every row must meet is shown once, for the row that comes nearest to breaking it."""

from collections.abc import Iterable
from dataclasses import replace

from calcreport.engine.checking.checks import Judgement, severity
from calcreport.errors import listed

_MOST_NAMED = 8


def worst_rows(judgements: Iterable[Judgement]) -> list[Judgement]:
    alike: dict[object, list[Judgement]] = {}
    for place, judgement in enumerate(judgements):
        alike.setdefault(judgement.rule.identity if judgement.rule.scope.row else place, []).append(judgement)
    return [_worst(each) if each[0].rule.scope.row else each[0] for each in alike.values()]


def _worst(rows: list[Judgement]) -> Judgement:
    worst = min(rows, key=severity)
    others = [
        each.rule.scope.row.title
        for each in rows
        if each.verdict == "not_met" and each is not worst and each.rule.scope.row
    ]
    if len(others) > _MOST_NAMED:
        others[_MOST_NAMED - 1 :] = [f"{len(others) - _MOST_NAMED + 1:,} more rows"]
    message = f"{worst.message} Nor is it met in {listed(others, 'or')}." if others else worst.message
    return replace(worst, message=message, rows=tuple(each.rule for each in rows))
