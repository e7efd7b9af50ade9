"""Working an integral, a series or an extreme.

Its formula is worked hundreds of times, so it is first turned into nested Python functions.
"""

import math
import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from functools import lru_cache, partial
from typing import assert_never

from calcreport.expression import extremes, quadrature
from calcreport.expression.arithmetic import Undefined, compare, total
from calcreport.expression.closed_form import polynomial_degree
from calcreport.expression.evaluation import evaluate
from calcreport.expression.functions import RANGE_FUNCTIONS, branches, entry_of
from calcreport.expression.lookup import columns_for, read_table, rows_for
from calcreport.expression.quadrature import Diverges, NoValue, Span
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
    Over,
    Pi,
    Power,
    Product,
    Running,
    Sum,
    Symbol,
    children,
    varies_with,
    walk,
)
from calcreport.units.model import Unit

MAX_TERMS = 10_000
# In operations on floats, for one range and all within it.
MAX_EFFORT = 10_000_000
_MOST_REMEMBERED = 256
_HIGHEST_DEGREE = 20


@dataclass(slots=True)
class _State:
    values: dict[str, float]
    # The effort that is left, shared with the ranges within.
    left: list[int] = field(default_factory=lambda: [MAX_EFFORT])
    # Where it is a list, each switch adds the way that it went.
    choices: list[object] | None = None


_Worker = Callable[[_State], float]


class _TooMuch(Exception):
    pass


_tally = threading.local()


def take_effort() -> int:
    """The effort that ranges have cost in this thread since it was last taken."""
    return int(vars(_tally).pop("effort", 0))


def free_names(node: Node) -> tuple[str, ...]:
    """The symbols that a formula's value depends on, and the keys of running variables from outside it."""
    if isinstance(node, Symbol | Running):
        return (node.name if isinstance(node, Symbol) else node.key,)
    names = [free_names(child) for child in children(node)]
    if isinstance(node, Over):
        names[0] = tuple(name for name in names[0] if name != node.variable.key)
    return tuple(dict.fromkeys(name for each in names for name in each))


class RangeWorker:
    """One integral, series or extreme, ready to be worked. Each method raises Undefined where it fails."""

    def __init__(self, node: Over) -> None:
        self.node, self.function = node, RANGE_FUNCTIONS[node.function]
        self.names = free_names(node)
        self._body, self._limits = _worker(node.body), [_worker(limit) for limit in node.limits]
        parts = list(walk(node.body))
        self._size = len(parts)
        self._switches = any(_is_switch(part) and varies_with(part, node.variable) for part in parts)
        self._degree = polynomial_degree(node.body, node.variable)
        self._is_inner = any(name.startswith("#") for name in self.names)
        self._remembered: dict[tuple[float, ...], float] = {}

    def __call__(self, *arguments: float) -> float:
        """The value, from those of `names`."""
        return self.value(dict(zip(self.names, arguments, strict=True)))

    def value(self, values: Mapping[str, float]) -> float:
        with self._working(values) as state:
            return self.within(state)

    def slope(self, index: float, *arguments: float) -> float:
        """The derivative by one of `names`, from differences. A series keeps its number of terms."""
        point, name = dict(zip(self.names, arguments, strict=True)), self.names[int(index)]
        count = len(self.steps(point)) if self.function.kind == "terms" else None
        step = 1e-5 * (abs(point[name]) or 1e-3)
        found = []
        for shift in (-step, step, 0.0):
            try:
                with self._working({**point, name: point[name] + shift}) as state:
                    found.append((shift, self.within(state) if count is None else self._total(state, count)))
            except Undefined:
                continue
            if len(found) == 2:
                (low, below), (high, above) = found
                return total(above, -below) / (high - low)
        raise Undefined("it has no slope")

    def limits(self, values: Mapping[str, float]) -> list[float]:
        return [evaluate(limit, values) for limit in self.node.limits]

    @contextmanager
    def along(self, values: Mapping[str, float]) -> Iterator[tuple[quadrature.Curve, list[Span]]]:
        """The formula as a curve, with its pieces. All that is done with it counts as one effort."""
        with self._working(values) as state:
            yield partial(self._height, state), _wide(self._pieces(state))

    def steps(self, values: Mapping[str, float]) -> list[float]:
        """The values that the variable of a series takes."""
        with self._working(values) as state:
            return self._steps(state)

    def extreme(self, values: Mapping[str, float]) -> tuple[float, float]:
        """The place and the value of the extreme."""
        with self._working(values) as state:
            return self._extreme(state)

    def within(self, outer: _State) -> float:
        """The value, as a part of a formula that is being worked."""
        key = tuple([outer.values[name] for name in self.names])
        if (value := self._remembered.get(key)) is None:
            state = _State(dict(outer.values), outer.left)
            with self._explaining():
                value = self._value(state)
            if not math.isfinite(value):
                raise Undefined("its value is too large to hold")
            if len(self._remembered) > _MOST_REMEMBERED:
                self._remembered.clear()
            if not self._is_inner:
                self._remembered[key] = value
        return value

    def _value(self, state: _State) -> float:
        if self.function.kind == "terms":
            return self._total(state)
        if self.function.kind == "extreme":
            return self._extreme(state)[1]
        start, end = self._ends(state)
        if not total(end, -start):
            return 0.0
        if self._degree <= _HIGHEST_DEGREE:
            # These few ordinates give a polynomial exactly, which keeps integrals of integrals quick.
            rule = quadrature.gauss_rule((start, end), int(self._degree) // 2 + 1)
            terms = [weight * self._height(state, x) for x, weight in rule]
            return sum(terms) if abs(sum(terms)) > 1e-12 * sum(map(abs, terms)) else 0.0
        area = quadrature.integrate(partial(self._height, state), _wide(self._pieces(state)))
        return area if start < end else -area

    def _ends(self, state: _State) -> list[float]:
        try:
            ends = [limit(state) for limit in self._limits]
        except (ArithmeticError, ValueError):
            ends = self.limits(state.values)
        if not math.isfinite(ends[1] - ends[0]):
            raise Undefined("its limits are too large to hold")
        return ends

    def _steps(self, state: _State, count: int | None = None) -> list[float]:
        first, last, step = [*self._ends(state), 1.0][:3]
        if not step:
            raise Undefined("the step of its series is zero")
        if count is None:
            reach = (last - first) / step + 1e-9
            if reach >= MAX_TERMS:
                raise Undefined(f"its series has more than {MAX_TERMS} terms")
            if reach < -1:
                raise Undefined("the step of its series leads away from its last value")
            count = math.floor(reach) + 1
        return [total(first, index * step) for index in range(count)]

    def _total(self, state: _State, count: int | None = None) -> float:
        return total(0.0, *(self._height(state, x) for x in self._steps(state, count)))

    def _extreme(self, state: _State) -> tuple[float, float]:
        sense = self.function.sense
        place, top = extremes.greatest(lambda x: sense * self._height(state, x), self._pieces(state))
        return place, sense * top + 0.0

    def _pieces(self, state: _State) -> list[Span]:
        start, end = sorted(self._ends(state))
        return extremes.pieces(partial(self._form, state), start, end) if self._switches else [(start, end)]

    def _form(self, state: _State, x: float) -> object:
        traced = _State(state.values, state.left, [])
        with suppress(NoValue):
            self._height(traced, x, explain=False)
        return traced.choices

    def _height(self, state: _State, x: float, explain: bool = True) -> float:
        state.left[0] -= self._size
        if state.left[0] < 0:
            raise _TooMuch
        state.values[self.node.variable.key] = x
        try:
            if math.isfinite(height := self._body(state)):
                return height
        except (ArithmeticError, ValueError) as failure:
            if isinstance(failure, Undefined) or not explain:
                raise NoValue(x, str(failure)) from None
        try:
            return evaluate(self.node.body, state.values)
        except Undefined as failure:
            raise NoValue(x, str(failure)) from None

    @contextmanager
    def _working(self, values: Mapping[str, float]) -> Iterator[_State]:
        if any(name.startswith("#") and name not in values for name in self.names):
            raise Undefined("it changes along its range")
        state = _State({name: values[name] for name in self.names})
        try:
            with self._explaining():
                yield state
        except _TooMuch:
            raise Undefined(f"its {self.node.function} is beyond the limit of effort") from None
        finally:
            _tally.effort = take_effort() + MAX_EFFORT - state.left[0]

    @contextmanager
    def _explaining(self) -> Iterator[None]:
        try:
            yield
        except NoValue as hole:
            raise Undefined(f"{hole.reason}, at {self._place(hole.place)}") from None
        except Diverges as failure:
            what = "grows without limit" if self.function.sense else "does not converge"
            raise Undefined(f"its {self.node.function} {what}, near {self._place(failure.place)}") from None
        except extremes.TooManyPieces:
            raise Undefined(f"it switches more than {extremes.MAX_PIECES} times along its range") from None

    def _place(self, x: float) -> str:
        ends = (end.unit for end in self.node.limits if isinstance(end, Number) and end.unit.text)
        unit: Unit | None = next(ends, None)
        if unit:
            return f"{self.node.variable.name} = {unit.from_si(x):.6g} {unit.pretty}"
        is_plain = not x or all(isinstance(end, Number) for end in self.node.limits)
        return f"{self.node.variable.name} = {x:.6g}{'' if is_plain else ' in SI units'}"


@lru_cache(maxsize=256)
def range_of(node: Over) -> RangeWorker:
    return RangeWorker(node)


def _wide(spans: Sequence[Span]) -> list[Span]:
    """The spans without the slivers that a comparison's allowance for rounding leaves. They hold no area."""
    whole = spans[-1][1] - spans[0][0]
    wide = [(a, b) for a, b in spans if b - a > min(3e-11 * max(abs(b), 1e-3 * whole), 1e-8 * whole)]
    return wide or [(spans[0][0], spans[-1][1])]


def _is_switch(node: Node) -> bool:
    return isinstance(node, Compare | Lookup) or (isinstance(node, Call) and bool(entry_of(node).piece))


def _worker(node: Node) -> _Worker:
    """A function that gives the node's value, or a condition's truth."""
    match node:
        case Number() | Pi():
            constant = evaluate(node, {})
            return lambda state: constant
        case Symbol() | Running():
            [name] = free_names(node)
            return lambda state: state.values[name]
        case Over():
            return range_of(node).within
    parts = [_worker(child) for child in children(node)]
    first = parts[0]
    match node:
        case Group():
            return first
        case Negate():
            return lambda state: -first(state)
        case Not():
            return lambda state: not first(state)
        case Sum(_, operators):
            signs = [1.0, *(1.0 if operator == "+" else -1.0 for operator in operators)]
            terms = list(zip(signs, parts, strict=True))
            return lambda state: total(*[sign * term(state) for sign, term in terms])
        case Product(_, operators):
            return partial(_product, first, list(zip(operators, parts[1:], strict=True)))
        case Power():
            return lambda state: math.pow(first(state), parts[1](state))
        case Compare(_, operators):
            return partial(_comparison, operators, parts)
        case Logic(operator):
            joined = all if operator == "and" else any
            return lambda state: joined(part(state) for part in parts)
        case Lookup():
            return partial(_table, node, parts)
        case Call():
            return _call(node, parts)
        case _:
            assert_never(node)


def _product(first: _Worker, rest: Sequence[tuple[str, _Worker]], state: _State) -> float:
    result = first(state)
    for operator, factor in rest:
        result = result * factor(state) if operator == "*" else result / factor(state)
    return result


def _comparison(operators: Sequence[str], parts: Sequence[_Worker], state: _State) -> bool:
    sides = [part(state) for part in parts]
    verdicts = list(map(compare, sides, operators, sides[1:]))
    if state.choices is not None:
        state.choices += verdicts
    return all(verdicts)


def _table(lookup: Lookup, parts: Sequence[_Worker], state: _State) -> float:
    keys = [part(state) for part in parts]
    if state.choices is not None:
        state.choices.append(rows_for(lookup, keys[0])[0])
        state.choices += (columns_for(lookup, across)[0] for across in keys[1:])
    return read_table(lookup, *keys)


def _call(call: Call, parts: Sequence[_Worker]) -> _Worker:
    function = entry_of(call)
    if function.conditional:
        pairs, otherwise = branches(parts)
        return lambda state: next((value for test, value in pairs if test(state)), otherwise)(state)

    def worked(state: _State) -> float:
        arguments = [part(state) for part in parts]
        value = function.value(*arguments)
        if state.choices is not None and function.piece:
            state.choices.append(function.piece(value, *arguments))
        return value

    return worked
