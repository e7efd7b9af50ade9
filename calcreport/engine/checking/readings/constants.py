"""Finds a constant that has a unit, but is typed as a plain number."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from calcreport.engine.checking.readings.doubts import AS_WRITTEN, Doubt, as_typed, replaced_by
from calcreport.engine.checking.readings.sites import Factor, Site, SiteTerm
from calcreport.engine.checking.readings.typed import Typed, name_of
from calcreport.expression.tree import Number, Symbol
from calcreport.units import NO_CONVENTIONS, read_unit
from calcreport.units.dimensions import named_dimension
from calcreport.units.model import DIMENSIONLESS


@dataclass(frozen=True)
class _Constant:
    digits: str
    unit: str
    # A number that has other uses is this constant only where its unit turns its product into this.
    gives: str = ""
    # The same, where the dimension says too little: how the result is named.
    result: str = ""


_HEAD, _PRESSURE = r"(?:d|Delta_?|Δ)?[hHz](?:_.*|\d*)|NPSH.*|TDH|head.*", r"(?:d|Delta_?|Δ)?[pP](?:_.*|\d*)"
_DENSITY = r"(?:rho|ρ).*"
_WATER = r"1000(?:\.0*)?|1e3|99[789](?:\.\d*)?"
_CONSTANTS = (
    _Constant(r"9\.8(?:1|0[67]\d*)?|19\.6[12]?", "m/s2"),
    _Constant(r"32\.(?:2|17\d*)|64\.(?:4|3\d*)", "ft/s2"),
    _Constant(r"386\.[014]\d*", "in/s2"),
    _Constant(r"8\.314\d*", "J/(mol*K)"),
    _Constant(r"8314(?:\.\d*)?", "J/(kmol*K)"),
    _Constant(r"5\.67\d*e-0?8", "W/(m2*K4)"),
    # Those of handbooks, which hold the density or the heat capacity of water or air.
    _Constant(r"2\.3(?:1|0[79])\d*", "ft/psi", "m", _HEAD),
    _Constant(r"2\.3(?:1|0[79])\d*", "ft/psi", "Pa", _PRESSURE),
    _Constant(r"0\.43[34]\d*", "psi/ft", "Pa", _PRESSURE),
    _Constant(r"0\.43[34]\d*", "psi/ft", "m", _HEAD),
    _Constant(r"10\.(?:2|197)\d*", "m/bar", "m", _HEAD),
    _Constant(r"10\.(?:2|197)\d*", "m/bar", "Pa", _PRESSURE),
    _Constant(r"0\.098[01]?\d*", "bar/m", "Pa", _PRESSURE),
    _Constant(r"0\.098[01]?\d*", "bar/m", "m", _HEAD),
    _Constant(r"367(?:\.\d*)?", "m4/(h*kW)", "W"),
    _Constant(r"39(?:60|5[4-7])", "gpm*ft/hp", "W"),
    _Constant(r"1\.(?:08\d?|10?)", "Btu/(h*cfm*delta_degF)", "W"),
    _Constant(r"500", "Btu/(h*gpm*delta_degF)", "W"),
    _Constant(r"1\.08\d?", "Btu/(h*cfm*delta_degF)", "m3/s"),
    _Constant(r"500", "Btu/(h*gpm*delta_degF)", "m3/s"),
    _Constant(_WATER, "kg/m3", "1", r"(?i:s_?g|rd|s)(?:_.*)?"),
    _Constant(r"62\.[34]\d*", "lb/ft3", "1"),
    _Constant(_WATER, "kg/m3", "kg/m3", _DENSITY),
    _Constant(r"62\.[34]\d*", "lb/ft3", "kg/m3", _DENSITY),
)
_ANY_DIGITS = re.compile("|".join(each.digits for each in _CONSTANTS))


def constant_doubt(factor: Factor, term: SiteTerm, site: Site, typed: Typed) -> Doubt | None:
    node, unit = factor.node, typed.unit(factor.node)
    if unit is None or unit.text or not (isinstance(node, Number) or typed.is_named(node, "g|R|R_u|sigma|σ")):
        return None
    digits = typed.digits(node)
    if not _ANY_DIGITS.fullmatch(digits):
        return None
    for each in _CONSTANTS:
        if re.fullmatch(each.digits, digits) and _fits(each, factor, term, site, typed):
            constant = Number(digits, read_unit(each.unit, NO_CONVENTIONS))
            edits = {id(node): replaced_by(constant)}
            typing = (
                as_typed(site.statement, edits)
                if isinstance(node, Number)
                else f"{name_of(node)}: {digits} {each.unit}"
            )
            mend = f"Write `{typing}`. If a plain number is meant, {AS_WRITTEN}"
            taken, other = f"With {digits} as a plain number", f"as {name_of(constant)}"
            return Doubt("constant", taken, other, mend, site.statement, edits, changes_unit=True)
    return None


def _fits(constant: _Constant, factor: Factor, term: SiteTerm, site: Site, typed: Typed) -> bool:
    quantities = typed.quantities_beside(factor, term)
    if not constant.gives:
        return bool(quantities)
    if not (site.is_equation and factor.bare_number and abs(factor.power) == 1):
        return False
    if constant.result and not typed.is_named(site.sides[0], constant.result):
        return False
    product = read_unit(constant.unit, NO_CONVENTIONS).dimension ** round(factor.own_power)
    wanted = DIMENSIONLESS if constant.gives == "1" else read_unit(constant.gives, NO_CONVENTIONS).dimension
    return typed.dimension_of_product(quantities) * product == wanted


def odd_dimension_doubts(site: Site, typed: Typed) -> Iterator[Doubt]:
    """An empirical coefficient beside a root of a quantity leaves a unit that means nothing."""
    result, top = site.sides[0], site.terms[0]
    if not isinstance(result, Symbol) or typed.unit(result):
        return
    dimension = typed.dimension(result)
    if all(power % 1 == 0 for power in dimension.exponents) or named_dimension(dimension):
        return
    right = top.side(1)
    coefficients = (
        each for each in right if typed.is_given(each.node) and typed.dimension(each.node) == DIMENSIONLESS
    )
    rooted = [
        f"{name_of(f.node)}/(1 {unit.text})"
        for f in right
        if f.power % 1 and (unit := typed.unit(f.node)) and unit.dimension != DIMENSIONLESS
    ]
    # The 2 of sqrt(2*h) is theory. The 235 of sqrt(235/f_y) is a stress.
    empirical = ((f.bare_number or 0) > 10 if f.rooted else f.bare_number != 1 for f in coefficients)
    if any(empirical) or len(right) == 1:
        example = rooted[0] if rooted else "f_c/(1 MPa)"
        mend = (
            f"An empirical formula strips each unit, as in {example}, and gives its coefficient one. "
            f"If this unit is meant, state it under `unit`, or {AS_WRITTEN}"
        )
        yield Doubt(
            "dimension", "With its coefficient as a plain number", "", mend, site.statement, changes_unit=True
        )
