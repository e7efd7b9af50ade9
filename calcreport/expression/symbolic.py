"""Sympy's part in compiling: from the skeleton of a formula to Python source, for its value and derivatives.

Sympy sees only generated names. Symbols and constants alike are numbered slots, so it can neither read a
user's text nor start to work out 9^9^9. Calls stay as they are written, so that their values come from the
entries; their derivatives come from the entries' sympy forms. This module is imported only where the cache
lacks a formula.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

import sympy
from sympy.printing.printer import Printer

from calcreport.expression.functions import FUNCTIONS, branches
from calcreport.expression.functions.entry import Differentiation, Expr
from calcreport.expression.skeleton import CALL, SUM_CLOSE, SUM_OPEN, SUM_PLUS, Skeleton


def _function(name: str, derivative: Callable[..., Expr] | None = None) -> Any:
    """A function that sympy never rewrites. `derivative` takes the variable, then the arguments."""

    def differentiate(self: Expr, variable: Expr) -> Expr:
        return derivative(variable, *self.args) if derivative else sympy.S.Zero

    return type(name, (sympy.Function,), {"_eval_derivative": differentiate})


def _call(name: str, *arguments: Expr) -> Expr:
    return _OPERATIONS[CALL + name](*arguments)


def _power_derivative(x: Expr, base: Expr, exponent: Expr) -> Expr:
    # Written so that it holds at a base of zero, and for a negative base under a constant power.
    by_base = exponent * _POWER(base, exponent - 1) * base.diff(x)
    return by_base + _POWER(base, exponent) * _call("ln", base) * exponent.diff(x)


def _call_derivative(name: str, x: Expr, *arguments: Expr) -> Expr:
    value, slopes = _call(name, *arguments), [argument.diff(x) for argument in arguments]
    if own := FUNCTIONS[name].derivative:
        chosen = partial(_SLOPE_OF, value, *arguments, *slopes)
        return sympy.S.Zero + own(Differentiation(value, arguments, slopes, _call, chosen))
    in_place = dict(zip(_placeholders(len(arguments)), arguments, strict=True))
    return sympy.Add(
        *(
            _partial(name, len(arguments), index).xreplace(in_place) * slope
            for index, slope in enumerate(slopes)
            if slope != 0
        )
    )


@cache
def _placeholders(count: int) -> tuple[Expr, ...]:
    return tuple(sympy.Dummy(real=True) for _ in range(count))


@cache
def _partial(name: str, count: int, index: int) -> Expr:
    """The derivative of an entry's sympy form by one argument, with our functions in place of sympy's."""
    arguments = _placeholders(count)
    derivative = FUNCTIONS[name].sympy(sympy, *arguments).diff(arguments[index])
    return derivative.replace(
        lambda part: isinstance(part, sympy.Function), lambda call: _ours()[call.func](*call.args)
    )


@cache
def _ours() -> dict[Any, Any]:
    """A map from sympy's functions to ours, for each entry whose sympy form is one plain call."""
    ours = {}
    for name, entry in FUNCTIONS.items():
        arguments = _placeholders(entry.least_arguments + bool(entry.implied))
        if not entry.conditional:
            form = entry.sympy(sympy, *arguments)
            if isinstance(form, sympy.Function) and form.args == arguments:
                ours[form.func] = _OPERATIONS[CALL + name]
    return ours


def _table_derivative(x: Expr, table: Expr, *keys: Expr) -> Expr:
    slopes = zip(_TABLE_SLOPES, keys, strict=False)
    return sympy.Add(*(slope(table, *keys) * key.diff(x) for slope, key in slopes))


def _range_derivative(x: Expr, worked: Expr, *symbols: Expr) -> Expr:
    return sympy.Add(*(_RANGE_SLOPE(worked, i, *symbols) * each.diff(x) for i, each in enumerate(symbols)))


_POWER = _function("power", _power_derivative)
_SLOPE_OF = _function("slope_of")
_TABLE_SLOPES = _function("table_slope"), _function("table_slope_across")
_RANGE_SLOPE = _function("range_slope")
_OPERATIONS: dict[str, Any] = {
    "^": _POWER,
    "table": _function("read_table", _table_derivative),
    "range": _function("range_value", _range_derivative),
    **{name: _function(name) for name in ("compare", "and", "or", "not")},
    **{CALL + name: _function(CALL + name, partial(_call_derivative, name)) for name in FUNCTIONS},
}


def _build(skeleton: Skeleton) -> Expr:
    if isinstance(skeleton, int):
        return sympy.Symbol(f"x{skeleton}")
    head, *parts = skeleton
    operands = [_build(part) for part in parts]
    match head:
        case "+":
            return sympy.Add(*operands, evaluate=False)
        case "*":
            return sympy.Mul(*operands, evaluate=False)
        case "-":
            return sympy.Mul(sympy.S.NegativeOne, operands[0], evaluate=False)
        case "/":
            return sympy.Pow(operands[0], sympy.S.NegativeOne, evaluate=False)
    return _OPERATIONS[head](*operands, evaluate=False)


class _SourcePrinter(Printer):  # type: ignore[misc]
    """Python source, in the order given, with {0}, {1} for the slots."""

    def _print_Symbol(self, symbol: Expr) -> str:
        return f"{{{symbol.name[1:]}}}"

    def _print_Number(self, number: Expr) -> str:
        return repr(float(number))

    _print_NumberSymbol = _print_Number

    def _print_Add(self, add: Expr) -> str:
        return SUM_OPEN + SUM_PLUS.join(map(self._print, add.args)) + SUM_CLOSE

    def _print_Mul(self, product: Expr) -> str:
        factors = (
            f"/{self._print(factor.base)}"
            if factor.is_Pow and factor.exp == -1
            else f"*{self._print(factor)}"
            for factor in product.args
        )
        return f"(1.0{''.join(factors)})".replace("(1.0*", "(", 1)

    def _print_Pow(self, power: Expr) -> str:
        return f"power({self._print(power.base)}, {self._print(power.exp)})"

    def _print_Function(self, call: Expr) -> str:
        name, arguments = type(call).__name__, [self._print(argument) for argument in call.args]
        if name in ("and", "or"):
            return f"({f' {name} '.join(arguments)})"
        if name == "not":
            return f"(not {arguments[0]})"
        if name.startswith(CALL) and FUNCTIONS[name.removeprefix(CALL)].conditional:
            pairs, otherwise = branches(arguments)
            return f"({''.join(f'{value} if {condition} else ' for condition, value in pairs)}{otherwise})"
        return f"{name}({', '.join(arguments)})"


def value_source(skeleton: Skeleton) -> str:
    return str(_SourcePrinter().doprint(_build(skeleton)))


def derivative_sources(skeleton: Skeleton, slots: tuple[int, ...]) -> list[str]:
    expression = _build(skeleton)
    return [_SourcePrinter().doprint(expression.diff(_build(slot))) for slot in slots]
