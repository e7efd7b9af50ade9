"""How far a condition is from its limit."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcreport.expression import evaluate
from calcreport.expression.functions import compare
from calcreport.expression.tree import Compare, Logic, Node, Not, Number, Symbol, symbol_names, ungrouped


@dataclass(frozen=True, slots=True)
class Slack:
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


def inequalities(condition: Node) -> list[tuple[Node, str, Node]]:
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
        case Not(operand):
            inner = slack(operand, values)
            return inner and Slack(inner.subject, inner.limit, -inner.distance, inner.limit_size)
        case Logic(operator, operands):
            parts = [slack(operand, values) for operand in operands]
            pick = min if operator == "and" else max
            return pick(filter(None, parts), key=lambda part: part.rank) if all(parts) else None
        case Compare(_, operators) if all(sign[0] in "<>" for sign in operators):
            return min((_of_pair(*pair, values) for pair in inequalities(node)), key=lambda part: part.rank)
    return None


def _of_pair(subject: Node, sign: str, limit: Node, values: Mapping[str, float]) -> Slack:
    value, bound = evaluate(subject, values), evaluate(limit, values)
    distance = 0.0 if compare(value, "==", bound) else (bound - value if sign[0] == "<" else value - bound)
    return Slack(subject, limit, distance, abs(bound))
