"""The places in an author's formulas where values must agree, each cut into its products."""

import itertools
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from calcreport.expression.functions import entry_of, value_arguments
from calcreport.expression.functions.entry import Radical
from calcreport.expression.isolation import constant_value
from calcreport.expression.tree import (
    Call,
    Compare,
    Group,
    Lookup,
    Negate,
    Node,
    Number,
    Over,
    Pi,
    Power,
    Product,
    Running,
    Sum,
    Symbol,
    ungrouped,
    walk,
)
from calcreport.model.system import Equation, Rule

Statement = Equation | Rule


@dataclass(frozen=True, slots=True)
class Factor:
    """A part of a product that is not itself a product, a power or a root."""

    node: Node
    # Negative below the line. A power that is a formula counts as 1.
    power: float = 1.0
    # Which side of its equation or comparison it is on. Those on the right have their power negated.
    side: int = 0
    raised: bool = False
    raised_to_a_formula: bool = False
    rooted: bool = False

    @property
    def bare_number(self) -> float | None:
        return self.node.si if isinstance(self.node, Number) and not self.node.unit.text else None

    @property
    def own_power(self) -> float:
        """The power that it has on its own side."""
        return -self.power if self.side % 2 else self.power


@dataclass(frozen=True)
class SiteTerm:
    """One product. At the top of a site it takes in both sides, since a*b = c says the same as a = c/b."""

    factors: tuple[Factor, ...]
    # The function whose argument it is.
    within: Call | None = None

    @cached_property
    def power_of_pi(self) -> float:
        return sum(factor.power for factor in self.factors if isinstance(factor.node, Pi))

    def has_number(self, *numbers: float) -> bool:
        return any(factor.bare_number in numbers for factor in self.factors)

    def side(self, side: int) -> list[Factor]:
        return [factor for factor in self.factors if factor.side == side]


@dataclass(frozen=True)
class Site:
    """The two sides of an equation, the operands of a comparison, or a table's key beside its key column."""

    statement: Statement
    sides: tuple[Node, ...]
    is_equation: bool = False
    terms: list[SiteTerm] = field(default_factory=list)

    def __post_init__(self) -> None:
        each_side = [list(_factors(side, Factor(side, (-1.0) ** i, i))) for i, side in enumerate(self.sides)]
        self.terms.extend(SiteTerm((*left, *right)) for left, right in itertools.pairwise(each_side))
        self.terms.extend(term for factors in each_side for each in factors for term in _inner_terms(each))

    @cached_property
    def nodes(self) -> list[Node]:
        """Each factor of each term, once."""
        return list({id(each.node): each.node for term in self.terms for each in term.factors}.values())


def sites_of(statement: Statement) -> list[Site]:
    sites = [Site(statement, statement.roots, True)] if isinstance(statement, Equation) else []
    for node in walk(*statement.roots):
        if isinstance(node, Compare):
            sites.append(Site(statement, node.operands))
        elif isinstance(node, Lookup):
            keys = (row[0] for row in node.table.rows)
            sites.append(Site(statement, (node.key, max(keys, key=lambda key: abs(float(key.digits))))))
            if node.across:
                sites.append(Site(statement, (node.across, node.table.heads[-1])))
    return sites


def _factors(node: Node, outer: Factor) -> Iterator[Factor]:
    def inner(
        part: Node, power: float = 1, raised: bool = False, formula: bool = False, root: bool = False
    ) -> Iterator[Factor]:
        marks = outer.raised or raised, outer.raised_to_a_formula or formula, outer.rooted or root
        return _factors(part, Factor(part, outer.power * power, outer.side, *marks))

    match node:
        case Group(operand) | Negate(operand):
            yield from inner(operand)
        # A running variable is read as its limit is.
        case Running(like=like) if isinstance(like, Symbol) or (isinstance(like, Number) and like.unit.text):
            yield from inner(like)
        case Product(operands, operators):
            for sign, operand in zip(("*", *operators), operands, strict=True):
                yield from inner(operand, 1 if sign == "*" else -1)
        case Power(base, exponent):
            power = constant_value(exponent)
            yield from inner(base, power or 1, True, power is None)
            if power is None:
                yield Factor(Group(exponent), 0, outer.side)
        case Call(_, (radicand, *_)) if isinstance(entry_of(node).printed, Radical):
            yield from inner(radicand, 0.5, root=True)
        case _:
            yield outer


def _inner_terms(factor: Factor, within: Call | None = None) -> Iterator[SiteTerm]:
    """The products inside a sum, an exponent or a function. What a reading function holds is settled."""
    node, parts = factor.node, list[Node]()
    if isinstance(node, Sum):
        parts += node.operands
    elif isinstance(node, Group):
        parts, within = [node.inner], None
    elif isinstance(node, Over):
        # A value that a limit only adds or subtracts is read where the variable stands.
        limits = map(ungrouped, node.limits)
        terms = (term for each in limits for term in (each.operands if isinstance(each, Sum) else [each]))
        parts = [node.body, *(term for term in terms if not isinstance(term, Symbol | Number))]
    elif isinstance(node, Call) and not entry_of(node).reading:
        parts, within = list(value_arguments(node)), node
    for part in parts:
        term = SiteTerm(tuple(_factors(part, Factor(part))), within)
        yield term
        yield from (inner for each in term.factors for inner in _inner_terms(each, within))
