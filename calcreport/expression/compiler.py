"""Formulas as fast Python functions of SI floats.

The source comes from sympy, and is cached by the formulas' shapes, since importing sympy takes longer than
building a sheet. No text of the user's reaches it: only generated names, and floats.
"""

import json
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache, lru_cache, partial
from pathlib import Path
from types import CodeType
from typing import Any, cast

from calcreport.expression.arithmetic import compare, total
from calcreport.expression.differences import stepped
from calcreport.expression.evaluation import evaluate
from calcreport.expression.functions import FUNCTIONS
from calcreport.expression.hoisting import hoisted
from calcreport.expression.lookup import read_table, table_slope, table_slope_across
from calcreport.expression.ranges import RangeWorker
from calcreport.expression.scan_table import ScanTable
from calcreport.expression.skeleton import CALL, Copies, Dissected, Skeleton, Slot, dissect_all
from calcreport.expression.tree import Node, Symbol
from calcreport.storage import cached

Values = Mapping[str, float]
Compiled = Callable[[Values], float]

# What compiled code raises where a value is not real or not finite.
NO_VALUE = (ArithmeticError, ValueError)

# Python cannot compile, nor sympy differentiate in good time, beyond these. The tree is then walked.
_MAX_DEPTH = 24
_MAX_SIZE = 400

_EXACT_SUMS = {"open": "total(", "plus": ", "}
_PLAIN_SUMS = {"open": "(", "plus": " + "}

_Job = tuple[Skeleton, tuple[int, ...] | None]
_sources: dict[_Job, list[str]] = {}


def _slope_of(chosen: float, *values_then_slopes: float) -> float:
    return values_then_slopes[values_then_slopes.index(chosen) + len(values_then_slopes) // 2]


_NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    **{CALL + name: function.value for name, function in FUNCTIONS.items()},
    "NO_VALUE": NO_VALUE,
    "power": math.pow,
    "total": total,
    "compare": compare,
    "slope_of": _slope_of,
    "read_table": read_table,
    "table_slope": table_slope,
    "table_slope_across": table_slope_across,
    "range_value": RangeWorker.__call__,
    "range_slope": RangeWorker.slope,
}


@cache
def _generator_text() -> str:
    """The text of the code generator and of every function's entry. It is part of the cache's key."""
    folder = Path(__file__).parent
    paths = [folder / "symbolic.py", folder / "skeleton.py", *sorted((folder / "functions").glob("*.py"))]
    return "".join(path.read_text("utf-8") for path in paths)


def _obtain(jobs: Iterable[_Job]) -> None:
    wanted = list(dict.fromkeys(jobs))
    if all(job in _sources for job in wanted):
        return

    def make() -> bytes:
        from calcreport.expression.symbolic import derivative_sources, value_source

        made = [
            _sources.get((skeleton, slots))
            or ([value_source(skeleton)] if slots is None else derivative_sources(skeleton, slots))
            for skeleton, slots in wanted
        ]
        return json.dumps(made).encode()

    stored = cached("formulas", _generator_text() + repr(wanted), make)
    _sources.update(zip(wanted, json.loads(stored), strict=True))


def _gradient_job(parts: Dissected) -> _Job:
    return parts.skeleton, tuple(parts.symbol_slots.values())


def _is_oversize(parts: Dissected) -> bool:
    return parts.depth > _MAX_DEPTH or parts.size > _MAX_SIZE


@lru_cache(maxsize=4096)
def _factory(sources: tuple[str, ...], is_symbol: tuple[bool, ...]) -> Callable[..., list[Compiled]]:
    """Takes what fills each slot, and gives a function for each source. So one shape is compiled once."""
    slots = [f"a{index}" for index in range(len(is_symbol))]
    spelt = [f"v[{slot}]" if symbol else slot for slot, symbol in zip(slots, is_symbol, strict=True)]
    functions = ", ".join(f"lambda v: {source.format(*spelt, **_EXACT_SUMS)}" for source in sources)
    return cast(Callable[..., list[Compiled]], eval(f"lambda {', '.join(slots)}: [{functions}]", _NAMESPACE))


@lru_cache(maxsize=64)
def _compiled(source: str) -> CodeType:
    return compile(source, "<string>", "exec")


def _functions(sources: Sequence[str], parts: Dissected) -> list[Compiled]:
    factory = _factory(tuple(sources), tuple([isinstance(slot, Symbol) for slot in parts.slots]))
    return factory(*[slot.name if isinstance(slot, Symbol) else slot for slot in parts.slots])


@dataclass(frozen=True)
class LoopFactory:
    _make: Callable[[Values], Callable[..., tuple[float, ...]]]
    # For scans of a loop with one guess.
    table: ScanTable

    def __call__(self, values: Values) -> Callable[..., tuple[float, ...]]:
        """From the known values, a function from the guesses to both sides of each closing equation, flat."""
        return self._make(values)


class Compiler:
    """Compiles from a set of formulas that is known at the start, so that one cache entry serves them all."""

    def __init__(self, formulas: Iterable[Node], copies: Copies | None = None) -> None:
        self._parts = {id(node): (node, parts) for node, parts in dissect_all(formulas, copies or {})}
        self._namespace = dict(_NAMESPACE)
        _obtain((parts.skeleton, None) for _, parts in self._parts.values() if not _is_oversize(parts))

    def size(self, node: Node) -> int:
        parts = self._parts[id(node)][1]
        return parts.size * (30 if _is_oversize(parts) else 1)

    def has_ranges(self, node: Node) -> bool:
        return any(isinstance(slot, RangeWorker) for slot in self._parts[id(node)][1].slots)

    def evaluator(self, node: Node) -> Compiled:
        parts = self._parts[id(node)][1]
        if _is_oversize(parts):
            names = list(parts.symbol_slots)
            return lambda values: evaluate(node, {name: values[name] for name in names})
        return _functions(_sources[parts.skeleton, None], parts)[0]

    def loop(
        self, guesses: Sequence[str], sequence: Sequence[tuple[str, Node]], sides: Sequence[Node]
    ) -> LoopFactory:
        """One function for a whole loop of equations, since a root finder calls it many times."""
        inside = [*guesses, *(name for name, _ in sequence)]
        formulas = [*(formula for _, formula in sequence), *sides]
        used = [name for node in formulas for name in self._parts[id(node)][1].symbol_slots]
        local = {name: f"s{index}" for index, name in enumerate(dict.fromkeys([*inside, *used]))}
        known = {local[name]: name for name in list(local)[len(inside) :]}
        arguments = [local[name] for name in guesses]
        body = [
            *(f"{local[name]} = {self._value(node, local)}" for name, node in sequence),
            f"return {', '.join(self._value(side, local) for side in sides)}",
        ]
        once, quicker = hoisted(tuple(arguments), tuple(body))
        header = f"def loop({', '.join(arguments)}):"
        lines = [
            "def factory(v):",
            *(f" {name} = v[{self._held(symbol)}]" for name, symbol in known.items()),
            # If a hoisted part has no value, the error is left for each call to raise.
            f" try: {'; '.join(once) or 'pass'}",
            " except NO_VALUE:",
            f"  {header} {'; '.join(body)}",
            " else:",
            f"  {header} {'; '.join(quicker)}",
            " return loop",
        ]
        return LoopFactory(
            self._defined("\n".join(lines)), ScanTable(arguments[0], known, body, self._defined)
        )

    def _defined(self, source: str) -> Any:
        """The function that the source defines, under the name `factory`."""
        defined: dict[str, Any] = {}
        exec(_compiled(source), self._namespace, defined)
        return defined["factory"]

    def gradients(self, nodes: Sequence[Node]) -> list[dict[str, Compiled]]:
        """For each formula, its partial derivative by each of its symbols."""
        self.prepare_gradients(nodes)
        return list(map(self.gradient, nodes))

    def prepare_gradients(self, nodes: Iterable[Node]) -> None:
        """Lets `gradient` be asked for each of these in turn, so that they need not all be held at once."""
        dissected = (self._parts[id(node)][1] for node in nodes)
        _obtain(_gradient_job(parts) for parts in dissected if not _is_oversize(parts))

    def gradient(self, node: Node) -> dict[str, Compiled]:
        parts = self._parts[id(node)][1]
        names = list(parts.symbol_slots)
        if _is_oversize(parts):
            return {name: _central_difference(node, names, name) for name in names}
        return dict(zip(names, _functions(_sources[_gradient_job(parts)], parts), strict=True))

    def _held(self, thing: object) -> str:
        name = f"k{len(self._namespace)}"
        self._namespace[name] = thing
        return name

    def _value(self, node: Node, spelling: Mapping[str, str]) -> str:
        parts = self._parts[id(node)][1]
        if not _is_oversize(parts):
            return self._filled(_sources[parts.skeleton, None][0], parts, spelling)
        names = list(parts.symbol_slots)
        direct = self._held(lambda *values: evaluate(node, dict(zip(names, values, strict=True))))
        return f"{direct}({', '.join(spelling[name] for name in names)})"

    def _filled(self, source: str, parts: Dissected, spelling: Mapping[str, str]) -> str:
        def spelt(slot: Slot) -> str:
            if isinstance(slot, Symbol):
                return spelling[slot.name]
            return repr(slot) if isinstance(slot, float) else self._held(slot)

        return source.format(*map(spelt, parts.slots), **_PLAIN_SUMS)


def _central_difference(node: Node, names: Sequence[str], name: str) -> Compiled:
    def slope(values: Values) -> float:
        return stepped(partial(evaluate, node), {each: values[each] for each in names}, name).slope

    return slope
