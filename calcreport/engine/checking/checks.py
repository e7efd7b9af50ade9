"""Judging the checks, and the flags that they raise."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from calcreport.engine.checking.margins import Slack, slack
from calcreport.engine.display import Display, readable
from calcreport.engine.solving.messages import rule_message
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import Problem, SolveError, listed
from calcreport.expression import holds
from calcreport.expression.functions import Undefined
from calcreport.expression.tree import Number, Symbol
from calcreport.model.system import Model, Rule
from calcreport.record.record import Breach, Flag, Status, Verdict
from calcreport.spec.model import Level
from calcreport.units.model import TEMPERATURE

SEVERITY: Mapping[Level, int] = {"note": 0, "warn": 1, "fail": 2}
_WORST_FIRST = "not_met", "doubtful", "met", "not_assessed", "not_applicable"


@dataclass(frozen=True, slots=True)
class Judgement:
    rule: Rule
    verdict: Verdict
    slack: Slack | None = None
    message: str = ""
    # For the check of an `each`, its rule in every row.
    rows: tuple[Rule, ...] = ()

    @property
    def flag_level(self) -> Level | None:
        if self.verdict == "not_assessed":
            return "warn" if self.rule.level == "fail" else "note"
        return self.rule.level if self.verdict == "not_met" else None

    def margin(self, model: Model) -> float | None:
        """The margin as a fraction of the limit.

        None for a temperature or decibels, where that would mislead.
        """
        if self.slack is None:
            return None
        for side in (self.slack.subject, self.slack.limit):
            if isinstance(side, Symbol):
                variable = model.variables[side.name]
                on_a_scale = variable.dimension == TEMPERATURE and variable.kind != "difference"
                if on_a_scale or variable.label.startswith("dB"):
                    return None
            elif isinstance(side, Number) and (side.unit.offset or side.unit.text.startswith("dB")):
                return None
        return self.slack.fraction


def judge(outcome: Outcome, display: Display | None) -> list[Judgement]:
    """A judgement of each check. With no display, a broken one gets no message.

    Required checks are left out, since the solver has enforced them.
    """
    model = outcome.model
    idle = (
        each for each in model.idle if isinstance(each, Rule) and each.scope.is_block and not each.required
    )
    return [
        *(_judged(rule, outcome, display) for rule in model.rules if not rule.required),
        *(Judgement(rule, "not_applicable") for rule in idle),
    ]


def severity(judgement: Judgement) -> tuple[int, float]:
    """Least for the worst."""
    slack = judgement.slack
    margin = math.inf if slack is None else slack.distance if slack.fraction is None else slack.fraction
    return _WORST_FIRST.index(judgement.verdict), margin


def _judged(rule: Rule, outcome: Outcome, display: Display | None) -> Judgement:
    values = outcome.values
    if not all(map(values.__contains__, rule.symbols)):
        return Judgement(rule, "not_assessed", message=f"Not assessed: {outcome.why_missing(rule.symbols)}")
    try:
        distance = slack(rule.condition, values)
    except Undefined:  # perhaps only in a part of an `or` that is not needed
        distance = None
    try:
        # Most checks are met with room to spare, and need not be worked twice.
        met = (distance is not None and distance.distance > 0) or holds(rule.condition, values)
    except Undefined as reason:
        if rule.scope.is_spec:
            cause = f"The check {readable(rule.condition)} cannot be judged: {reason}."
            raise SolveError(Problem(cause, "Check its formula and the values in it.", rule.where)) from None
        return Judgement(rule, "not_assessed", message=f"Not assessed: {reason}")
    if met:
        return Judgement(rule, "met", distance)
    return Judgement(rule, "not_met", distance, rule_message(rule, values, display) if display else "")


def check_flags(judgements: Iterable[Judgement], case: str = "") -> list[Flag]:
    """The flags that the checks raise. Identical ones from several sub-calculations are merged."""
    raised: dict[tuple[str, Level, str], list[Judgement]] = defaultdict(list)
    for judgement in judgements:
        if level := judgement.flag_level:
            raised[judgement.rule.id, level, judgement.message].append(judgement)
    flags = []
    for (name, level, message), alike in raised.items():
        once = list(dict.fromkeys(each.rule.scope.title for each in alike))
        where = listed(once) if len(once) <= 3 else f"{once[0]} and {len(once) - 1} more"
        said = message if "" in once else f"{where}: {message}"
        flags.append(Flag(name, level, said, case=case, breaches=tuple(map(_breach, alike))))
    return flags


def _breach(judgement: Judgement) -> Breach:
    where, scope = judgement.rule.where, judgement.rule.scope
    check = f"{where.file}:{where.line}:{where.column}"
    in_library = bool(scope.method and scope.method.in_library)
    return Breach(check, severity(judgement), judgement.message, scope.title, in_library)


def status_of(levels: Iterable[Level | None]) -> Status:
    found = set(levels)
    return "fail" if "fail" in found else "warn" if "warn" in found else "pass"
