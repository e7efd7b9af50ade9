"""Checking the dimensions of equations, and inferring those of the symbols that do not state one.

Each requirement is a linear equation in the unknown dimensions' exponents, so steps may come in any order.
"""

from dataclasses import dataclass, field
from fractions import Fraction

from calcreport.errors import InputError, refusal
from calcreport.expression.functions import AGGREGATES, ROUNDING
from calcreport.expression.isolation import constant_value
from calcreport.expression.text import to_text
from calcreport.expression.tree import (
    Call,
    Compare,
    Group,
    Logic,
    Lookup,
    Negate,
    Node,
    Not,
    Number,
    Pi,
    Power,
    Product,
    Relation,
    Sum,
    Symbol,
    ungrouped,
)
from calcreport.units import describe_dimension
from calcreport.units.model import DIMENSIONLESS, Dimension

_STRIP_UNITS = "An empirical formula strips a unit by dividing by it: f_c/(1 MPa)."


@dataclass(frozen=True, slots=True)
class _Form:
    """A known dimension, times powers of the dimensions of symbols that are still open."""

    known: Dimension = DIMENSIONLESS
    open: dict[str, Fraction] = field(default_factory=dict)

    def times(self, other: "_Form", power: Fraction | int = 1) -> "_Form":
        known = self.known
        if other.known != DIMENSIONLESS:
            known = known * (other.known if power == 1 else other.known**power)
        if not other.open:
            return _Form(known, self.open)
        merged = dict(self.open)
        for name, exponent in other.open.items():
            merged[name] = merged.get(name, Fraction(0)) + exponent * power
        return _Form(known, {name: exponent for name, exponent in merged.items() if exponent})


_PLAIN = _Form()


class DimensionSolver:
    def __init__(self) -> None:
        self._settled: dict[str, _Form] = {}

    def of(self, name: str) -> Dimension | None:
        form = self._symbol(name)
        return None if form.open else form.known

    def assumed(self, name: str) -> Dimension:
        """The dimension, taking whatever nothing has settled to be a plain number."""
        return self._symbol(name).known

    def of_formula(self, node: Node) -> Dimension:
        return self._reduced(self._form(node)).known

    def declare(self, name: str, dimension: Dimension) -> bool:
        return self._unify(self._symbol(name), _Form(dimension))

    def require_equation(self, relation: Relation) -> None:
        self._same([relation.left, relation.right], "The two sides differ in dimension")

    def require_consistent(self, node: Node) -> None:
        self._form(node)

    def _symbol(self, name: str) -> _Form:
        if name not in self._settled:
            return _Form(DIMENSIONLESS, {name: Fraction(1)})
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

    def _substituted(self, form: _Form) -> _Form:
        result = _Form(form.known)
        for name, exponent in form.open.items():
            result = result.times(self._settled.get(name) or _Form(open={name: Fraction(1)}), exponent)
        return result

    def _reduced(self, form: _Form) -> _Form:
        for name in form.open:
            self._symbol(name)
        return self._substituted(form) if form.open else form

    def _unify(self, first: _Form, second: _Form) -> bool:
        if not first.open and not second.open:
            return first.known == second.known
        ratio = self._reduced(first.times(second, -1))
        if not ratio.open:
            return ratio.known == DIMENSIONLESS
        name, exponent = next(iter(ratio.open.items()))
        rest = _Form(ratio.known, {other: power for other, power in ratio.open.items() if other != name})
        self._settled[name] = _PLAIN.times(rest, -1 / exponent)
        return True

    def _same(self, nodes: "list[Node] | tuple[Node, ...]", complaint: str) -> _Form:
        # A bare 0 is zero of anything.
        first, *rest = [node for node in nodes if not _is_bare_zero(node)] or nodes
        form = self._form(first)
        for node in rest:
            other = self._form(node)
            if not self._unify(form, other):
                raise refusal(
                    f"{complaint}: {self._described(first, form)}, but {self._described(node, other)}.",
                    "Check the formula and its inputs' units. A constant needs its unit too: 9.81 m/s2.",
                )
        return form

    def _plain(self, node: Node, role: str) -> _Form:
        form = self._form(node)
        if not self._unify(form, _PLAIN):
            raise self._not_plain(node, form, role)
        return _PLAIN

    def _not_plain(self, node: Node, form: _Form, role: str) -> InputError:
        return refusal(f"{role} must be a plain number, but {self._described(node, form)}.", _STRIP_UNITS)

    def _described(self, node: Node, form: _Form) -> str:
        text = to_text(node)
        shortened = text if len(text) <= 70 else f"{text[:67]}..."
        return f"{shortened} is {describe_dimension(self._reduced(form).known)}"

    def _form(self, node: Node) -> _Form:
        match node:
            case Symbol(name):
                return self._symbol(name)
            case Number(_, unit):
                return _Form(unit.dimension)
            case Pi():
                return _PLAIN
            case Group(inner) | Negate(inner) | Not(inner):
                return self._form(inner)
            case Sum(operands):
                return self._same(operands, "Unlike quantities are added or subtracted")
            case Product(operands, operators):
                form = self._form(operands[0])
                for operator, operand in zip(operators, operands[1:], strict=True):
                    form = form.times(self._form(operand), 1 if operator == "*" else -1)
                return form
            case Power(base, exponent):
                self._plain(exponent, "A power")
                return self._raised(base, constant_value(exponent))
            case Compare(operands):
                self._same(operands, "Unlike quantities are compared")
                return _PLAIN
            case Logic(_, operands):
                for operand in operands:
                    self._form(operand)
                return _PLAIN
            case Lookup(_, table, column, key):
                self._same([key, table.rows[0][0]], f"The table {table.name} is read with the wrong quantity")
                return _Form(table.rows[0][column].unit.dimension)
            case Call():
                return self._call(node)

    def _raised(self, base: Node, power: float | None) -> _Form:
        if power is None:
            return self._plain(base, "What is raised to a variable power")
        exact = Fraction(power).limit_denominator(10_000)
        return _PLAIN.times(self._form(base), exact)

    def _call(self, call: Call) -> _Form:
        first, *rest = call.arguments
        match call.function:
            case "if":
                self._form(first)
                return self._same(rest, "The branches of if differ in dimension")
            case "sqrt" | "cbrt":
                return self._raised(first, 1 / 2 if call.function == "sqrt" else 1 / 3)
            case "root":
                self._plain(rest[0], "The degree of a root")
                degree = constant_value(rest[0])
                return self._raised(first, 1 / degree if degree and abs(degree) > 1e-9 else None)
            case function if function in (*AGGREGATES, "abs", "atan2"):
                form = self._same(call.arguments, f"{function} is given unlike quantities")
                return _PLAIN if function == "atan2" else form
            case function if function in ROUNDING and not self._unify(self._form(first), _PLAIN):
                cause = f"{function} needs a plain number, but {self._described(first, self._form(first))}."
                raise refusal(cause, f"Say what to round to: {function}(d/(1 mm))*1 mm.")
        for argument in call.arguments:
            self._plain(argument, f"The argument of {call.function}")
        return _PLAIN


def _is_bare_zero(node: Node) -> bool:
    node = ungrouped(node)
    return isinstance(node, Number) and not node.unit.text and node.si == 0
