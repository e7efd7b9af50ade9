"""Inputs typed unlike the rest: plain bar among gauge pressures, or 65 where the base is 72 %."""

from collections.abc import Iterator, Set
from dataclasses import replace

from calcreport.engine.checking.readings import forms
from calcreport.engine.checking.readings.doubts import Doubt
from calcreport.engine.checking.readings.plain_numbers import per_cent
from calcreport.engine.checking.readings.typed import Typed
from calcreport.engine.display import spelt
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.expression.tree import Number, Symbol
from calcreport.model.system import Given
from calcreport.units import NO_CONVENTIONS, as_difference, without_offset
from calcreport.units.compounds import marked
from calcreport.units.model import PRESSURE, Unit


def given_doubts(typed: Typed, base: Outcome, gauged: Set[str]) -> Iterator[Doubt]:
    """`gauged` holds the symbols that a formula reads as gauge(P)."""
    givens = typed.outcome.givens
    has_gauge = any(_is_gauge(each.quantity.unit) for each in givens.values() if each.origin == "input")
    for name, given in givens.items():
        unit = given.quantity.unit
        is_plain_cell = given.origin == "cell" and not unit.text and not given.word
        if (given.origin != "input" and not is_plain_cell) or (unit.text and unit.dimension != PRESSURE):
            continue
        symbol, in_base = Symbol(name), base.givens.get(name, given).quantity
        if unit.dimension == PRESSURE and given.quantity.kind != "difference":
            yield from _plain_pressure(symbol, given, in_base.unit, has_gauge, name in gauged, typed)
        elif not unit.text and (meant := _unit_left_out(symbol, given, in_base.si, in_base.unit, typed)):
            in_radians = "1/rad" if meant.angle == -1 else f"rad^{meant.angle}"
            taken = (
                f"{given.quantity.digits} {in_radians}" if meant.angle else f"{100 * given.quantity.si:.6g} %"
            )
            mend = f"Write `{name}: {given.quantity.digits} {meant.text}`, or {taken} if that is meant."
            if is_plain_cell:
                header = f"{name.rpartition('.')[2]} [{meant.text}]"
                mend = f"Head its column `{header}`, or write {taken} if that is meant."
            yield _retyped(name, given, meant, taken, mend)


def _is_gauge(unit: Unit) -> bool:
    return unit.dimension == PRESSURE and bool(unit.offset)


def _plain_pressure(
    symbol: Symbol, given: Given, in_base: Unit, has_gauge: bool, is_gauged: bool, typed: Typed
) -> Iterator[Doubt]:
    unit, model = given.quantity.unit, typed.outcome.model
    if unit.kind or symbol.name in typed.declared.absolute(model.spec_scope):
        return
    among_gauges = has_gauge and model.variables[symbol.name].kind == "absolute"
    like_others = _is_gauge(in_base) or (among_gauges and not forms.is_named_as_absolute(symbol, typed))
    if like_others or is_gauged:
        gauge = marked(
            as_difference(unit), "g", replace(NO_CONVENTIONS, atmosphere=model.spec.conventions.atmosphere)
        )
        digits, absolute = given.quantity.digits, without_offset(gauge)
        why = "Other pressures here are gauge" if like_others else f"gauge({symbol.name}) needs to know which"
        mend = f"{why}. Write `{symbol.name}: {digits} {gauge.text}`, or {digits} {absolute.text}."
        yield _retyped(symbol.name, given, gauge, spelt(Number(digits, absolute)), mend)


def _unit_left_out(
    symbol: Symbol, given: Given, base_si: float, base_unit: Unit, typed: Typed
) -> Unit | None:
    size = abs(given.quantity.si)
    # Such as 1/deg. An angle itself is refused without its unit.
    if base_unit.angle and base_unit.factor != 1:
        return base_unit if size else None
    stated = typed.outcome.model.variables[symbol.name].unit
    if base_unit.text == "%":
        # Nearer to the base's number than to its fraction.
        return per_cent() if size > 1 or size > 10 * abs(base_si) > 0 else None
    is_efficiency = typed.is_named(symbol, r"(?:eta|η|eff|efficiency)(?:_.*|\d*)", r"\befficiency")
    return (
        per_cent()
        if (is_efficiency and 10 <= size <= 100) or (stated and stated.text == "%" and size > 1)
        else None
    )


def _retyped(name: str, given: Given, unit: Unit, taken: str, mend: str) -> Doubt:
    number = Number(given.quantity.digits, unit)
    retyped = replace(given, quantity=replace(given.quantity, si=number.si, unit=unit))
    return Doubt("input", f"With {name} as {taken}", f"as {spelt(number)}", mend, givens={name: retyped})
