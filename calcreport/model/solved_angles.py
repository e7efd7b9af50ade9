"""Unknowns that are found from their sine, cosine or tangent, and so are shown as angles."""

import re
from collections.abc import Iterator, Mapping, Sequence, Set

from calcreport.expression.findings import findings_on
from calcreport.expression.functions import entry_of
from calcreport.expression.isolation import factors_of
from calcreport.expression.tree import Call, Negate, Node, Number, Sum, Symbol, children, ungrouped
from calcreport.model.declarations import Declarations
from calcreport.model.system import Equation

# A larger factor, or one that is not whole, may be a conversion from degrees that is typed by hand.
_MULTIPLES = range(1, 13)
_BARE_NUMBER = re.compile(r"[-−+]?[\d.,]*[1-9][\d.,]*(e[-+]?\d+)?")


def solved_angles(
    equations: Sequence[Equation], declared: Mapping[str, Declarations], given: Set[str]
) -> set[str]:
    """The unknowns to show as angles: those that stand only inside a sine, cosine or tangent.

    One that also stands outside, as in x*tan(x) = b, is more likely a plain number.
    """
    distinct = {equation.shape or equation: equation for equation in equations}.values()
    if not any(map(_holds_an_angle, distinct)):
        return set()
    angles, plain = set(), set(given)
    for equation in equations:
        for side in (equation.relation.left, equation.relation.right):
            for name, is_angle in _uses(side):
                if is_angle:
                    angles.add(name)
                elif equation.subject in (None, name) or equation.subject in given:
                    plain.add(name)
    return {name for name in angles - plain if not _has_bare_bound(declared[name])}


def _holds_an_angle(equation: Equation) -> bool:
    findings = findings_on(equation.relation)
    if "holds an angle" not in findings:
        findings["holds an angle"] = any(is_angle for side in equation.roots for _, is_angle in _uses(side))
    return bool(findings["holds an angle"])


def _uses(node: Node) -> Iterator[tuple[str, bool]]:
    """Each symbol, and whether it stands there as the angle of a function."""
    if isinstance(node, Symbol):
        yield node.name, False
    elif isinstance(node, Call) and entry_of(node).takes_angle:
        yield from _angles_in(node.arguments[0])
    else:
        for child in children(node):
            yield from _uses(child)


def _angles_in(argument: Node) -> Iterator[tuple[str, bool]]:
    argument = ungrouped(argument)
    if isinstance(argument, Sum | Negate):
        for term in children(argument):
            yield from _angles_in(term)
        return
    match [(ungrouped(factor), above) for factor, above in factors_of(argument) if not _is_multiple(factor)]:
        case [(Symbol(name), True)]:
            yield name, True
        case [(Sum() as terms, True)]:
            yield from _angles_in(terms)
        case _:
            yield from _uses(argument)


def _is_multiple(factor: Node) -> bool:
    return isinstance(factor, Number) and not factor.unit.text and factor.si in _MULTIPLES


def _has_bare_bound(declared: Declarations) -> bool:
    """Whether the symbol's range is in plain numbers, which shows that the author does not mean an angle."""
    ends = (end for each, _ in declared.stated for end in (*(each.range or ()), each.above, each.below))
    return any(end and _BARE_NUMBER.fullmatch(end.text.strip()) for end in ends)
