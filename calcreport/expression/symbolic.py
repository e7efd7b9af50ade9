"""Sympy's part: it turns the skeleton of a formula into Python source, for its value and its derivatives.

Sympy sees only generated names. Symbols and constants alike are numbered slots, so it can neither read a
user's text nor start to work out 9^9^9. This module is imported only where the cache lacks a formula.
"""

from collections.abc import Callable
from typing import Any

import sympy
from sympy.printing.printer import Printer

from calcreport.expression.skeleton import SUM_CLOSE, SUM_OPEN, SUM_PLUS, Skeleton

Expr = Any


def _function(name: str, derivative: Callable[..., Expr] | None = None) -> Any:
    """A function that sympy never rewrites. `derivative` takes the variable, then the arguments."""

    def differentiate(self: Expr, variable: Expr) -> Expr:
        return derivative(variable, *self.args) if derivative else sympy.S.Zero

    return type(name, (sympy.Function,), {"_eval_derivative": differentiate})


def _power_derivative(x: Expr, base: Expr, exponent: Expr) -> Expr:
    # Written so that it holds at a base of zero, and for a negative base under a constant power.
    by_base = exponent * _POWER(base, exponent - 1) * base.diff(x)
    return by_base + _POWER(base, exponent) * sympy.log(base) * exponent.diff(x)


def _root_derivative(x: Expr, value: Expr, degree: Expr) -> Expr:
    relative = value.diff(x) / (degree * value) - sympy.log(value) * degree.diff(x) / degree**2
    return _OWN["root"](value, degree) * relative


def _extreme_derivative(name: str) -> Callable[..., Expr]:
    def derivative(x: Expr, *values: Expr) -> Expr:
        return _SLOPE_OF(_OWN[name](*values), *values, *(value.diff(x) for value in values))

    return derivative


_POWER = _function("power", _power_derivative)
_SLOPE_OF = _function("slope_of")
_TABLE_SLOPE = _function("table_slope")
_SIGN = _function("sign")
_OWN: dict[str, Any] = {
    "^": _POWER,
    "if": _function("choose", lambda x, test, a, b: _OWN["if"](test, a.diff(x), b.diff(x))),
    "sqrt": _function("sqrt", lambda x, a: a.diff(x) / (2 * _OWN["sqrt"](a))),
    "cbrt": _function("cbrt", lambda x, a: a.diff(x) / (3 * _OWN["cbrt"](a) ** 2)),
    "root": _function("root", _root_derivative),
    "log10": _function("log10", lambda x, a: a.diff(x) / (a * sympy.log(10))),
    "log": _function("log_base", lambda x, a, base: (sympy.log(a) / sympy.log(base)).diff(x)),
    "abs": _function("abs", lambda x, a: _SIGN(a) * a.diff(x)),
    "min": _function("min", _extreme_derivative("min")),
    "max": _function("max", _extreme_derivative("max")),
    "sum": _function("sum", lambda x, *terms: sympy.Add(*terms).diff(x)),
    "table": _function("read_table", lambda x, table, key: _TABLE_SLOPE(table, key) * key.diff(x)),
    **{name: _function(name) for name in ("floor", "ceil", "round", "compare", "and", "or", "not")},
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
        case "ln":
            return sympy.log(*operands, evaluate=False)
    return (_OWN.get(head) or getattr(sympy, head))(*operands, evaluate=False)


class _SourcePrinter(Printer):  # type: ignore[misc]
    """Python source, in the order given, with {0}, {1} for the slots."""

    def _print_Symbol(self, symbol: Expr) -> str:
        return f"{{{symbol.name[1:]}}}"

    def _print_Number(self, number: Expr) -> str:
        return repr(float(number))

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
        match name:
            case "choose":
                return f"({arguments[1]} if {arguments[0]} else {arguments[2]})"
            case "and" | "or":
                return f"({f' {name} '.join(arguments)})"
            case "not":
                return f"(not {arguments[0]})"
        name = {"log": "ln", "log_base": "log"}.get(name, name)
        return f"{name}({', '.join(arguments)})"


def value_source(skeleton: Skeleton) -> str:
    return str(_SourcePrinter().doprint(_build(skeleton)))


def derivative_sources(skeleton: Skeleton, slots: tuple[int, ...]) -> list[str]:
    expression = _build(skeleton)
    return [_SourcePrinter().doprint(expression.diff(_build(slot))) for slot in slots]
