"""Evaluating a tree directly.

This cross-checks the compiled code, and explains why a formula has no value.
"""

import math
from collections.abc import Mapping
from typing import assert_never

from calcreport.expression.arithmetic import Undefined, compare, total
from calcreport.expression.functions import FUNCTIONS, branches
from calcreport.expression.lookup import read_table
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
)

_TOO_LARGE = "its value is too large to hold"


def evaluate(node: Node, values: Mapping[str, float]) -> float:
    """The value in SI. Raises Undefined where there is no finite, real one."""
    try:
        return _value(node, values)
    except ZeroDivisionError:
        raise Undefined("it divides by zero") from None
    except OverflowError:
        raise Undefined(_TOO_LARGE) from None


def holds(condition: Node, values: Mapping[str, float]) -> bool:
    match condition:
        case Compare(operands, operators):
            sides = [evaluate(operand, values) for operand in operands]
            return all(map(compare, sides, operators, sides[1:]))
        case Logic(operator, operands):
            verdicts = (holds(operand, values) for operand in operands)
            return all(verdicts) if operator == "and" else any(verdicts)
        case Not(operand):
            return not holds(operand, values)
        case Group(inner):
            return holds(inner, values)
        case (
            Number()
            | Symbol()
            | Pi()
            | Negate()
            | Sum()
            | Product()
            | Power()
            | Call()
            | Lookup()
            | Running()
            | Over()
        ):
            raise TypeError(f"not a condition: {condition}")
        case _:
            assert_never(condition)


def _value(node: Node, values: Mapping[str, float]) -> float:
    match node:
        case Symbol():
            return values[node.name]
        case Number():
            return node.si
        case Product(operands, operators):
            result = _value(operands[0], values)
            for operator, operand in zip(operators, operands[1:], strict=True):
                factor = _value(operand, values)
                result = result * factor if operator == "*" else result / factor
            return _finite(result)
        case Sum(operands, operators):
            signed = zip(("+", *operators), operands, strict=True)
            terms = [_value(term, values) if sign == "+" else -_value(term, values) for sign, term in signed]
            return _finite(total(*terms))
        case Group(inner):
            return _value(inner, values)
        case Power(base, exponent):
            return _power(_value(base, values), _value(exponent, values))
        case Negate(operand):
            return -_value(operand, values)
        case Pi():
            return math.pi
        case Call():
            return _call(node, values)
        case Lookup():
            return read_table(node, *(_value(key, values) for key in children(node)))
        case Running():
            if node.key not in values:
                raise Undefined("it changes along its range")
            return values[node.key]
        case Over():
            # That module is built on this one.
            from calcreport.expression.ranges import range_of

            return range_of(node).value(values)
        case Compare() | Logic() | Not():
            raise TypeError(f"not a number: {node}")
        case _:
            assert_never(node)


def _call(call: Call, values: Mapping[str, float]) -> float:
    function = FUNCTIONS[call.function]
    if function.conditional:
        pairs, otherwise = branches(call.arguments)
        return _value(next((value for test, value in pairs if holds(test, values)), otherwise), values)
    try:
        return _finite(function.value(*[_value(argument, values) for argument in call.arguments]))
    except ValueError:
        raise Undefined(f"it {function.fault}") from None


def _power(base: float, exponent: float) -> float:
    if base == 0 and exponent < 0:
        raise ZeroDivisionError
    try:
        return math.pow(base, exponent)
    except ValueError:
        raise Undefined("it raises a negative number to a fractional power") from None


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise Undefined(_TOO_LARGE)
    return value
