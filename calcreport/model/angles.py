"""Degrees, rpm and per cent are converted as they are read. This finds formulas that do it again."""

from collections.abc import Iterable, Iterator, Mapping
from typing import assert_never

from calcreport.errors import refusal
from calcreport.expression.functions import entry_of
from calcreport.expression.isolation import constant_value, factors_of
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
    ungrouped,
    walk,
)
from calcreport.units.model import Unit

# The names of what counts cycles, and not radians.
FREQUENCY = r"f(?:_.*|\d.*|[a-z])?|(?i:freq.*|bpf)"
# Numbers that turn degrees into radians or turns, and rpm into turns a second or power.
_DEGREE_FACTORS = (90, 180, 360, 57.3)
_RPM_FACTORS = (30, 60, 9549, 9550, 9.55, 5252, 63025)


def angle_power(node: Node, powers: Mapping[str, int]) -> int:
    match node:
        case Symbol(name):
            return powers.get(name, 0)
        case Number(_, unit):
            return unit.angle
        case Group(inner) | Negate(inner) | Running(like=inner) | Over(body=inner):
            return angle_power(inner, powers)
        case Sum(operands):
            return max((angle_power(operand, powers) for operand in operands), key=abs)
        case Product(operands, operators):
            signed = zip(("*", *operators), operands, strict=True)
            return sum(angle_power(operand, powers) * (1 if sign == "*" else -1) for sign, operand in signed)
        case Power(base, exponent):
            power = angle_power(base, powers)
            return power and int(power * max(-9.0, min(9.0, constant_value(exponent) or 0)))
        case Call(_, arguments):
            return entry_of(node).angle(angle_power(argument, powers) for argument in arguments)
        case Lookup(_, table, column):
            return table.rows[0][column].unit.angle
        case Pi() | Compare() | Logic() | Not():
            return 0
        case _:
            assert_never(node)


def read_as_angles(roots: Iterable[Node], units: Mapping[str, Unit]) -> Iterator[str]:
    """The symbols that these formulas call angles, as turns(N) does. One that is in Hz or % is refused."""
    for node in walk(*roots):
        if isinstance(node, Call) and (reading := entry_of(node).reading) and reading.of == "angle":
            argument = ungrouped(node.arguments[0])
            if isinstance(argument, Symbol):
                _require_angle(node.function, argument.name, units.get(argument.name))
                yield argument.name
            elif isinstance(argument, Number):
                _require_angle(node.function, argument.digits, argument.unit)


def _require_angle(function: str, name: str, unit: Unit | None) -> None:
    if unit and unit.text and not unit.angle:
        raise refusal(
            f"{function} needs an angle or an angular speed, but {name} is in {unit.pretty}.",
            f"Give it in rpm, rev/s, rad/s or deg. If it already counts turns, leave out {function}.",
        )


def hidden_factors(root: Node, units: Mapping[str, Unit]) -> Iterator[str]:
    """A sentence for each place where a formula seems to expect the number as typed, not its value."""
    for node in walk(root):
        if isinstance(node, Sum | Product | Compare):
            operands = factors_of(node) if isinstance(node, Product) else [(o, True) for o in node.operands]
            plain = [o.si for o, _ in operands if isinstance(o, Number) and not o.unit.text]
            has_pi = any(isinstance(operand, Pi) and above for operand, above in operands)
            for operand, _ in operands:
                if isinstance(operand, Symbol) and operand.name in units:
                    yield from _doubts(operand.name, units[operand.name], node, plain, has_pi)
        elif isinstance(node, Call) and entry_of(node).takes_angle:
            argument = ungrouped(node.arguments[0])
            if isinstance(argument, Number) and not argument.unit.text and abs(argument.si) > 6.3:
                digits = argument.digits
                yield f"{node.function}({digits}) is taken in radians; write {digits} deg for degrees"


def _doubts(name: str, unit: Unit, node: Node, plain: list[float], has_pi: bool) -> Iterator[str]:
    in_product = isinstance(node, Product)
    if unit.angle and unit.factor != 1:
        is_speed = any(unit.dimension.exponents)
        factors = _RPM_FACTORS if is_speed else _DEGREE_FACTORS
        if (has_pi or any(n in factors for n in plain)) if in_product else any(plain):
            yield (
                f"{name} enters in {'rad/s' if is_speed else 'radians'}, but the formula seems to expect "
                f"{unit.pretty}; leave out the conversion, or write {name}/(1 {unit.text})"
            )
    elif unit.text == "%" and (100 in plain if in_product else any(number > 1 for number in plain)):
        yield (
            f"{name} enters as a fraction (1 for 100 %), but the formula seems to expect per cent; "
            f"leave out the conversion, or write {name}/(1 %)"
        )


def converts_by_hand(root: Node) -> bool:
    """Whether a formula holds a factor that turns radians into degrees or revolutions."""
    return any(
        (isinstance(operand, Pi) and not above)
        or (isinstance(operand, Number) and not operand.unit.text and operand.si in (60, 180, 360, 57.3))
        for node in walk(root)
        if isinstance(node, Product)
        for operand, above in factors_of(node)
    )


def has_factor(formula: Node, factor: float) -> bool:
    return any(above and operand == Number(f"{factor:g}") for operand, above in factors_of(formula))
