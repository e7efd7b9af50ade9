"""Checking the dimensions of equations, and inferring those of the symbols that do not state one.

Each requirement is a linear equation in the unknown dimensions' exponents, so steps may come in any order.
"""

import itertools
import re
from collections.abc import Callable, Sequence
from dataclasses import field, replace
from fractions import Fraction
from functools import partial
from typing import assert_never

from calcreport.errors import InputError, listed, refusal
from calcreport.expression.functions import RANGE_FUNCTIONS, entry_of
from calcreport.expression.generic import constant_power, generic_power, is_generic
from calcreport.expression.mismatches import mend_of_mismatch
from calcreport.expression.text import to_text
from calcreport.expression.tree import (
    Applied,
    Call,
    Compare,
    Group,
    Logic,
    Lookup,
    Negate,
    Node,
    Not,
    Number,
    Over,
    Pi,
    Power,
    Product,
    Relation,
    Running,
    Sum,
    Symbol,
    is_bare_zero,
    map_children,
    symbol_names,
)
from calcreport.read_only import read_only
from calcreport.units import coherent_unit, describe_dimension
from calcreport.units.model import DIMENSIONLESS, Dimension
from calcreport.units.money import mixed_currencies

# In the name that stands for a bare 0. No symbol's name holds it.
_MARK = "#"
_STRIP_UNITS = "An empirical formula strips a unit by dividing by it: f_c/(1 MPa)."


@read_only(slots=True)
class _OpenDimension:
    """A known dimension, times powers of the dimensions of symbols that are still open."""

    known: Dimension = DIMENSIONLESS
    open: dict[str, Fraction] = field(default_factory=dict)

    def times(self, other: "_OpenDimension", power: Fraction | int = 1) -> "_OpenDimension":
        known = self.known
        if other.known != DIMENSIONLESS:
            known = known * (other.known if power == 1 else other.known**power)
        if not other.open:
            return _OpenDimension(known, self.open)
        merged = dict(self.open)
        for name, exponent in other.open.items():
            merged[name] = merged.get(name, Fraction(0)) + exponent * power
        return _OpenDimension(known, {name: exponent for name, exponent in merged.items() if exponent})


_PLAIN = _OpenDimension()


# A requirement that can be judged only once the other equations have been taken in.
LateCheck = Callable[[], None]


class DimensionSolver:
    def __init__(self) -> None:
        self._settled: dict[str, _OpenDimension] = {}
        # Every variable power so far, with the dimension of its base.
        self._powers: list[tuple[Power, _OpenDimension]] = []
        # How many of those powers precede the current statement, and the checks that it defers.
        self._earlier = 0
        self._late: list[LateCheck] = []
        self._zeros = itertools.count()

    def of(self, name: str) -> Dimension | None:
        form = self._settled.get(name)
        if form and form.open:
            form = self._symbol(name)
        return None if form is None or form.open else form.known

    def assumed(self, name: str) -> Dimension:
        """The symbol's dimension, with any part that is still open taken as a plain number."""
        return self._symbol(name).known

    def of_formula(self, node: Node) -> Dimension | None:
        """The formula's dimension, or None where it depends on a variable power, as that of P*V^k does."""
        dimension = self._reduced(self.form(node)).known
        return None if is_generic(dimension) else dimension

    def dimensioned_powers(self) -> frozenset[Node]:
        """Each variable power whose base has a dimension."""
        return frozenset(power for power, base in self._powers if self._reduced(base).known != DIMENSIONLESS)

    def declare(self, name: str, dimension: Dimension) -> bool:
        if name not in self._settled:
            self._settled[name] = _OpenDimension(dimension)
            return True
        return self._unify(self._symbol(name), _OpenDimension(dimension))

    def require_equation(self, relation: Relation) -> list[LateCheck]:
        """Returns the checks to run once every equation has been required."""
        return self._require([relation.left, relation.right])

    def require_consistent(self, node: Node) -> list[LateCheck]:
        """As `require_equation`, for a condition or a formula."""
        return self._require([node])

    def _require(self, sides: Sequence[Node]) -> list[LateCheck]:
        self._late, self._earlier = [], len(self._powers)
        self.same(sides, "The two sides differ in dimension")
        if powers := self._powers[self._earlier :]:
            self._late.append(partial(self._require_cancelling, sides, powers))
        return self._late

    def _require_cancelling(
        self, sides: Sequence[Node], powers: Sequence[tuple[Power, _OpenDimension]]
    ) -> None:
        """Refuse an equation whose variable powers leave dimensions that do not cancel.

        A base of open dimension takes that of the equation's other bases, or else is a plain number.
        """
        bases = [self._reduced(base) for _, base in powers]
        like = next((base for base in bases if not base.open and base != _PLAIN), _PLAIN)
        for base in bases:
            if self._reduced(base).open:
                self._unify(base, like)
        if any(is_generic(self.assumed(name)) for name in symbol_names(*sides)):
            self._refuse_bases(powers)

    def _refuse_bases(self, powers: Sequence[tuple[Power, _OpenDimension]]) -> None:
        """Raises if the base of any of these variable powers has a dimension."""
        bases = {power: self._reduced(base).known for power, base in powers}
        mends = {
            power: _with_plain_base(power, dimension)
            for power, dimension in bases.items()
            if dimension != DIMENSIONLESS and not is_generic(dimension)
        }
        for power, dimension in bases.items():
            if power in mends:
                raise refusal(
                    f"{self._described(power.base, _OpenDimension(dimension))}, so the dimension of "
                    f"{to_text(power)} changes with its power, and it does not cancel here.",
                    f"Raise a ratio of like quantities, or write {listed(map(to_text, mends.values()))}.",
                )
            if is_generic(dimension):
                raise refusal(f"{to_text(power)} cannot have one dimension for every power.", _STRIP_UNITS)

    def _symbol(self, name: str) -> _OpenDimension:
        form = self._settled.get(name)
        if form is None:
            return _OpenDimension(DIMENSIONLESS, {name: Fraction(1)})
        if not form.open:
            return form
        # A loop, not recursion: steps typed in reverse order make a chain as long as the calc.
        waiting = [name]
        while waiting:
            stale = [n for n in self._settled[waiting[-1]].open if self._is_stale(n)]
            if stale:
                waiting += stale
            else:
                current = waiting.pop()
                self._settled[current] = self._substituted(self._settled[current])
        return self._settled[name]

    def _is_stale(self, name: str) -> bool:
        return name in self._settled and any(other in self._settled for other in self._settled[name].open)

    def _substituted(self, form: _OpenDimension) -> _OpenDimension:
        result = _OpenDimension(form.known)
        for name, exponent in form.open.items():
            result = result.times(
                self._settled.get(name) or _OpenDimension(open={name: Fraction(1)}), exponent
            )
        return result

    def _reduced(self, form: _OpenDimension) -> _OpenDimension:
        for name in form.open:
            self._symbol(name)
        return self._substituted(form) if form.open else form

    def _unify(self, first: _OpenDimension, second: _OpenDimension) -> bool:
        if not first.open and not second.open:
            return first.known == second.known
        ratio = self._reduced(first.times(second, -1))
        if not ratio.open:
            return ratio.known == DIMENSIONLESS
        name, exponent = next(iter(ratio.open.items()))
        rest = _OpenDimension(
            ratio.known, {other: power for other, power in ratio.open.items() if other != name}
        )
        self._settled[name] = _PLAIN.times(rest, -1 / exponent)
        return True

    def _refuse_generic(self, *forms: _OpenDimension) -> None:
        """Refuse a mismatch that a variable power causes, with a message that names the power."""
        if any(is_generic(self._reduced(form).known) for form in forms):
            self._refuse_bases(self._powers[self._earlier :])
            self._refuse_bases(self._powers)

    def _described(self, node: Node, form: _OpenDimension) -> str:
        text = to_text(node)
        shortened = text if len(text) <= 70 else f"{text[:67]}..."
        return f"{shortened} is {describe_dimension(self._reduced(form).known)}"

    # The rest is what an entry's dimension rule may call: see functions.entry.Dimensions.

    def same(self, nodes: Sequence[Node], complaint: str) -> _OpenDimension:
        # A bare 0 is zero of anything.
        first, *rest = [node for node in nodes if not is_bare_zero(node)] or nodes
        form = self.form(first)
        for node in rest:
            other = self.form(node)
            if not self._unify(form, other):
                self._refuse_generic(form, other)
                ours, theirs = self._reduced(form).known, self._reduced(other).known
                raise refusal(
                    f"{complaint}: {self._described(first, form)}, but {self._described(node, other)}.",
                    mixed_currencies(ours, theirs) or mend_of_mismatch((first, ours), (node, theirs)),
                )
        return form

    def plain(self, node: Node, role: str, mend: str = _STRIP_UNITS) -> _OpenDimension:
        return self.among(node, [DIMENSIONLESS], f"{role} must be a plain number", mend)

    def among(
        self, node: Node, allowed: Sequence[Dimension], complaint: str, mend: str = ""
    ) -> _OpenDimension:
        form = self.form(node)

        def check() -> None:
            reduced = self._reduced(form)
            if not reduced.open and reduced.known not in allowed:
                self._refuse_generic(form)
                raise refusal(f"{complaint}, but {self._described(node, form)}.", mend)

        if len(allowed) == 1 and self._unify(form, _OpenDimension(allowed[0])):
            return _OpenDimension(allowed[0])
        check()
        self._late.append(check)
        return form

    def raised(self, base: Node, exponent: Node) -> _OpenDimension:
        power, form = constant_power(exponent), self.form(base)
        if power is None:
            power = generic_power(exponent)
            self._powers.append((Power(base, exponent), form))
        return _PLAIN.times(form, power)

    def form(self, node: Node) -> _OpenDimension:
        match node:
            case Symbol(name):
                return self._symbol(name)
            case Number(_, unit):
                return _OpenDimension(unit.dimension)
            case Pi():
                return _PLAIN
            case Applied():
                return self._applied(node)
            case Over():
                return self._over(node)
            case Group(inner) | Negate(inner) | Not(inner) | Running(like=inner):
                return self.form(inner)
            case Sum(operands):
                return self.same(operands, "Unlike quantities are added or subtracted")
            case Product(operands, operators):
                form = self.form(operands[0])
                for operator, operand in zip(operators, operands[1:], strict=True):
                    form = form.times(self.form(operand), 1 if operator == "*" else -1)
                return form
            case Power(base, exponent):
                self.plain(exponent, "A power")
                return self.raised(base, exponent)
            case Compare(operands):
                self.same(operands, "Unlike quantities are compared")
                return _PLAIN
            case Logic(_, operands):
                for operand in operands:
                    self.form(operand)
                return _PLAIN
            case Lookup(_, table, column, key, across):
                complaint = f"The table {table.name} is read with the wrong quantity"
                self.same([key, table.rows[0][0]], complaint)
                if across:
                    self.same([across, table.heads[0]], complaint)
                return _OpenDimension(table.rows[0][column].unit.dimension)
            case Call():
                return entry_of(node).dimension(self, node)
            case _:
                assert_never(node)

    def _applied(self, call: Applied) -> _OpenDimension:
        """An argument that is a bare 0 takes the dimension that the function's formula needs."""
        zeros = {
            id(each): Symbol(f"0{_MARK}{next(self._zeros)}") for each in call.arguments if is_bare_zero(each)
        }

        def opened(node: Node) -> Node:
            return zeros.get(id(node)) or map_children(node, opened)

        try:
            return self.form(opened(call.inner) if zeros else call.inner)
        except InputError as error:
            problem = error.problems[0]
            cause = re.sub(rf"{_MARK}\d+", "", f"In {to_text(call)}: {problem.cause}")
            mend = "Give the 0 its unit, as in 0 m." if zeros else problem.mend
            raise InputError(replace(problem, cause=cause, mend=mend)) from None

    def _over(self, node: Over) -> _OpenDimension:
        kind = RANGE_FUNCTIONS[node.function].kind
        along = self.same(node.limits, f"The limits of this {node.function} differ in dimension")
        if kind == "terms" and len(node.limits) == 2:
            mend = "Give it a step, after its last value."
            self.plain(node.variable.like, "With no step, a series counts by 1, so each limit", mend)
        return self.form(node.body).times(along) if kind == "area" else self.form(node.body)


def _with_plain_base(power: Power, dimension: Dimension) -> Power:
    unit = Group(Number("1", coherent_unit(dimension)))
    return Power(Group(Product((power.base, unit), ("/",))), power.exponent)
