"""How far a condition is from its limit."""

from collections.abc import Mapping
from operator import attrgetter
from typing import NamedTuple

from calcreport.expression import evaluate
from calcreport.expression.findings import findings_on
from calcreport.expression.functions import compare
from calcreport.expression.tree import Compare, Logic, Node, Not, Number, Symbol, symbol_names, ungrouped

Inequality = tuple[Node, str, Node]

_RANK = attrgetter("rank")


class Slack(NamedTuple):
    """The inequality that decides a condition."""

    subject: Node
    limit: Node
    # In SI; negative where the limit is broken.
    distance: float
    limit_size: float

    @property
    def fraction(self) -> float | None:
        return self.distance / self.limit_size if self.limit_size else None

    @property
    def rank(self) -> float:
        return self.distance / (self.limit_size or abs(self.distance) or 1.0)


def inequalities(condition: Node) -> list[Inequality]:
    """The comparisons that must all hold for the condition to hold, each with its limit on the right."""
    match node := ungrouped(condition):
        case Compare(operands, operators):
            last = len(operators) - 1
            return [
                # In 1 < x < 3 the middle is the subject; in 5 > x, the number is the limit.
                (right, sign.translate(_MIRRORED), left)
                if index < last or _is_fixed(left)
                else (left, sign, right)
                for index, (left, sign, right) in enumerate(
                    zip(operands, operators, operands[1:], strict=False)
                )
                if sign[0] in "<>"
            ]
        case Logic("and"):
            return [each for operand in node.operands for each in inequalities(operand)]
    return []


_MIRRORED = str.maketrans("<>", "><")


def _is_fixed(node: Node) -> bool:
    return not isinstance(node, Symbol) and (isinstance(node, Number) or not symbol_names(node))


def slack(condition: Node, values: Mapping[str, float]) -> Slack | None:
    """The distance to the limit that decides a condition. None for an equality, which has no margin."""
    match node := ungrouped(condition):
        case Compare():
            parts = [_of_pair(subject, sign, limit, values) for subject, sign, limit in _all_pairs(node)]
            return parts[0] if len(parts) == 1 else min(parts, key=_RANK, default=None)
        case Not(operand):
            inner = slack(operand, values)
            return inner and Slack(inner.subject, inner.limit, -inner.distance, inner.limit_size)
        case Logic(operator, operands):
            found = [slack(operand, values) for operand in operands]
            pick = min if operator == "and" else max
            return pick(filter(None, found), key=_RANK) if all(found) else None
    return None


def _all_pairs(comparison: Compare) -> list[Inequality]:
    """Its inequalities, which are kept for the next case. Empty if any of its links is an equality."""
    findings = findings_on(comparison)
    if (pairs := findings.get("inequalities")) is None:
        pairs = inequalities(comparison)
        pairs = findings["inequalities"] = pairs if len(pairs) == len(comparison.operators) else []
    return pairs


def _of_pair(subject: Node, sign: str, limit: Node, values: Mapping[str, float]) -> Slack:
    value, bound = evaluate(subject, values), evaluate(limit, values)
    distance = 0.0 if compare(value, "==", bound) else (bound - value if sign[0] == "<" else value - bound)
    return Slack(subject, limit, distance, abs(bound))
