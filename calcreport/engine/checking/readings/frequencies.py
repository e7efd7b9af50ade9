"""Hz and rad/s have one dimension. This finds the usual formulas in which the 2π between them is lost."""

from collections.abc import Iterator

from calcreport.engine.checking.readings import forms
from calcreport.engine.checking.readings.doubts import AS_WRITTEN, Doubt, Edits, as_typed
from calcreport.engine.checking.readings.sites import Factor, Site
from calcreport.engine.checking.readings.typed import Typed, name_of
from calcreport.expression.tree import Group, Node, Number, Pi, Product, Symbol
from calcreport.model.angles import FREQUENCY
from calcreport.units.dimensions import own_unit
from calcreport.units.model import DIMENSIONLESS, LENGTH

_TWO_PI = Number("2"), Pi()


def frequency_doubts(site: Site, typed: Typed) -> Iterator[Doubt]:
    result, top = site.sides[0], site.terms[0]
    if not site.is_equation or not isinstance(result, Symbol) or top.power_of_pi:
        return
    factors = top.side(1)
    # Any other number may be the 2π, as 6.28 or 0.159.
    if any(each.bare_number not in (None, 1) and not each.rooted for each in factors):
        return
    is_a_root = any(f.rooted for f in factors) and all(f.rooted or f.bare_number for f in factors)
    if is_a_root and _is_a_frequency(result, typed):
        edits: Edits = {id(site.sides[1]): lambda node: Product((node, Group(_product(*_TWO_PI))), ("/",))}
        yield _doubt("With the root as cycles a second", "as radians a second", site, edits)
    for factor in factors:
        unit = typed.unit(factor.node)
        if unit and unit.text.endswith("Hz") and _needs_radians(factor, factors, result, typed):
            edits = {id(factor.node): lambda node: Group(_product(*_TWO_PI, node))}
            yield _doubt(f"With {name_of(factor.node)} in cycles", "in radians", site, edits)


def _product(*factors: Node) -> Product:
    return Product(factors, ("*",) * (len(factors) - 1))


def _doubt(taken: str, other: str, site: Site, edits: Edits) -> Doubt:
    mend = f"Hz holds no 2π: write `{as_typed(site.statement, edits)}`. If it is meant, {AS_WRITTEN}"
    return Doubt("Hz", taken, other, mend, site.statement, edits)


def _is_a_frequency(result: Symbol, typed: Typed) -> bool:
    if typed.dimension(result) != forms.RATE:
        return False
    unit = typed.unit(result)
    return unit.text.endswith("Hz") if unit else typed.is_named(result, FREQUENCY)


def _needs_radians(frequency: Factor, factors: list[Factor], result: Symbol, typed: Typed) -> bool:
    """Beside a torque, in the force of a mass at a radius, or in a reactance."""
    others = [f for f in factors if f is not frequency and typed.dimension(f.node) != DIMENSIONLESS]
    units = [unit for each in others if (unit := typed.unit(each.node))]
    if len(others) == 1 and units and "*" in units[0].text and units[0].dimension == forms.TORQUE:
        return frequency.own_power == 1 and not typed.is_named(others[0].node, forms.ENERGY)
    if frequency.own_power == 2:
        return typed.dimension_of_product(others) == forms.MASS * LENGTH
    return (
        typed.is_named(result, r"X(?:_.*|[LClc\d]*)") and typed.dimension(result) == own_unit("ohm").dimension
    )
