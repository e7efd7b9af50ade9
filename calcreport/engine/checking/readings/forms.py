"""The forms of formula that show a value to be meant as absolute, or in radians. The manual lists them.

Differences and means need no entry here: they come out the same in both readings.
"""

import itertools
from collections.abc import Callable, Iterator

from calcreport.engine.checking.readings.sites import Factor, Site, SiteTerm
from calcreport.engine.checking.readings.typed import Typed, name_of
from calcreport.expression.functions import entry_of
from calcreport.expression.functions.entry import plain_numbers
from calcreport.expression.tree import Lookup, Node, Number, Pi, Power, Product, Sum, Symbol, walk
from calcreport.units.model import DIMENSIONLESS, LENGTH, PRESSURE, TEMPERATURE, Dimension

MASS, TIME = Dimension((1, 0, 0, 0, 0, 0, 0)), Dimension((0, 0, 1, 0, 0, 0, 0))
RATE = TIME**-1
_AMOUNT = Dimension((0, 0, 0, 0, 1, 0, 0))
_VOLUME = LENGTH**3
TORQUE = PRESSURE * _VOLUME
_POWER = TORQUE / TIME
_ENTROPY = TORQUE / TEMPERATURE
_VOLUMES = (_VOLUME, _VOLUME / TIME, _VOLUME / MASS, MASS / _VOLUME, _VOLUME / _AMOUNT)
_STEFAN = _POWER / LENGTH**2 / TEMPERATURE**4
# For a molecule, and for a mole.
_GAS_CONSTANTS = {_ENTROPY: 1.380649e-23, _ENTROPY / _AMOUNT: 8.314}
# What turns rpm into turns or radians a second, or a frequency into rpm.
RPM_FACTORS = (30, 60, 120)

OMEGA = r"(?i:omega|om|ω|w)(?:_.*|\d.*|[a-z])?|Ω.*"
ENERGY = r"[WEQ](?:_.*|\d.*)?"
_DIFFERENCE_WORDS = "mtd|rise|diff|drop|approach|swing|superheat|subcool|glide|pinch|delta"
_ABSOLUTE_WORDS = "abs|atm|amb|baro|sat|vap|crit|std"

# Whether a value could be a point on its scale, and not a difference.
IsPoint = Callable[[Node], bool]


def is_named_as_difference(node: Node, typed: Typed) -> bool:
    name = rf"(?i:.*(?:{_DIFFERENCE_WORDS}).*|t?td|.*_lm|.*_loss|range|t_range|margin|t_margin)"
    return typed.is_named(node, name, rf"\b(?:{_DIFFERENCE_WORDS})")


def is_named_as_absolute(node: Node, typed: Typed) -> bool:
    """A vapour or an atmospheric pressure is absolute in whatever unit it is typed."""
    name = rf"(?i:.*(?:{_ABSOLUTE_WORDS}).*|p_?(?:v|c|a|n|pc))"
    return is_the_atmosphere(node, typed) or typed.is_named(node, name, rf"\b(?:{_ABSOLUTE_WORDS})")


def is_the_atmosphere(node: Node, typed: Typed) -> bool:
    if not typed.is_given(node):
        return False
    value, local = typed.value(node), typed.outcome.model.spec.conventions.atmosphere
    near = abs(value / 101325 - 1) < 0.004
    named = typed.is_named(node, r"(?i:.*(?:atm|amb|baro).*)", r"\b(?:atmos|ambient|barom)")
    return near or (named and 0.5 < value / local < 1.1)


def absolute_pressures(site: Site, typed: Typed, is_point: IsPoint) -> list[Node]:
    """A form that shows one pressure to be absolute shows it for the whole formula."""
    shown = is_gas_law(site, typed, is_point) or any(_shows_absolute(t, typed, is_point) for t in site.terms)
    return site.nodes if shown else []


def is_gas_law(site: Site, typed: Typed, is_point: IsPoint) -> bool:
    # Each form needs a temperature with something of another dimension, or a named plain number.
    dimensions = {
        typed.dimension(node) for node in site.nodes if not isinstance(node, Number) or node.unit.text
    }
    if len(dimensions) == 1 and DIMENSIONLESS not in dimensions:
        return False
    for term in site.terms:
        temperatures = [
            f for f in _points(term, TEMPERATURE, typed, is_point) if not _is_difference(f, typed)
        ]
        beside = (f for f in term.factors if _goes_with_absolute_temperature(f.node, typed))
        if temperatures and (_points(term, PRESSURE, typed, is_point) or any(beside)):
            return True
    # The ratio of specific heats, in an exponent or as k - 1, or beside a pressure over a density.
    if any(_is_heat_ratio(node, typed) and _is_exponent_or_beside_one(node, site) for node in site.nodes):
        return True
    return any(
        _points(term, PRESSURE, typed, is_point)
        and any(_is_heat_ratio(factor.node, typed) for factor in term.factors)
        and any(typed.dimension(factor.node) in (MASS / _VOLUME, _VOLUME / MASS) for factor in term.factors)
        for term in site.terms
    )


def _is_exponent_or_beside_one(symbol: Node, site: Site) -> bool:
    for node in walk(*site.sides):
        if isinstance(node, Power) and any(each is symbol for each in walk(node.exponent)):
            return True
        if isinstance(node, Sum) and any(each is symbol for each in node.operands):
            return any(isinstance(each, Number) and each.si == 1 for each in node.operands)
    return False


def _is_difference(factor: Factor, typed: Typed) -> bool:
    return is_named_as_difference(factor.node, typed)


def _points(term: SiteTerm, dimension: Dimension, typed: Typed, is_point: IsPoint) -> list[Factor]:
    def is_one(node: Node) -> bool:
        if isinstance(node, Sum):
            return "-" not in node.operators and is_one(node.operands[0])
        return (
            isinstance(node, Symbol | Number | Lookup)
            and typed.dimension(node) == dimension
            and is_point(node)
        )

    return [factor for factor in term.factors if is_one(factor.node)]


def _volumes(term: SiteTerm, typed: Typed) -> list[Factor]:
    return [factor for factor in term.factors if typed.dimension(factor.node) in _VOLUMES]


def _is_heat_ratio(node: Node, typed: Typed) -> bool:
    named = typed.is_named(node, r"(?:k|n|gamma|kappa|γ|κ)(?:_.*)?")
    return named and typed.dimension(node) == DIMENSIONLESS and typed.is_between(node, 1.0, 1.7)


def _goes_with_absolute_temperature(node: Node, typed: Typed) -> bool:
    """A gas constant, an entropy, a Seebeck coefficient, or Boltzmann's or Stefan's constant."""
    dimension = typed.dimension(node)
    per_kelvin = -dimension.exponents[TEMPERATURE.exponents.index(1)]
    if per_kelvin != 1:
        return dimension == _STEFAN
    if isinstance(node, Sum):
        return _goes_with_absolute_temperature(node.operands[0], typed)
    value = typed.value(node)
    if isinstance(node, Number) and dimension == _ENTROPY / MASS:
        return 180 < value < 470
    if is_a_gas_constant(dimension, value):
        return True
    return typed.is_named(node, r"(?:R|(?:d|Delta_?|Δ)?[sS])(?:_.*|\d.*|[a-z]{1,3})?", "gas constant|entropy")


def is_a_gas_constant(dimension: Dimension, si: float) -> bool:
    return dimension in _GAS_CONSTANTS and abs(si / _GAS_CONSTANTS[dimension] - 1) < 0.01


def is_near_a_scales_zero(number: float) -> bool:
    return any(abs(number / zero - 1) < 0.001 for zero in (273.15, 459.67))


def _shows_absolute(term: SiteTerm, typed: Typed, is_point: IsPoint) -> bool:
    pressures = _points(term, PRESSURE, typed, is_point)
    if any(factor.raised_to_a_formula or (factor.raised and abs(factor.power) == 2) for factor in pressures):
        return True
    for first, second in itertools.combinations(pressures, 2):
        if first.power * second.power > 0:
            if first.rooted and second.rooted:
                return True
            continue
        in_a_power = first.raised and second.raised
        in_a_logarithm = term.within is not None and entry_of(term.within).dimension is plain_numbers
        boyle = len(_volumes(term, typed)) == 2 and not first.rooted
        # The ratio may have a name, and stand in its power in a later step.
        isentropic = any(f.raised_to_a_formula or name_of(f.node) in typed.raised for f in term.factors)
        beside_absolute = any(_is_known_absolute(each.node, typed) for each in (first, second))
        if in_a_power or in_a_logarithm or boyle or isentropic or beside_absolute:
            return True
    return False


def _is_known_absolute(node: Node, typed: Typed) -> bool:
    unit = typed.unit(node)
    if not (unit and typed.is_given(node)) or unit.offset:
        return False
    return unit.kind == "absolute" or is_named_as_absolute(node, typed)


def absolute_temperatures(site: Site, typed: Typed, is_point: IsPoint) -> list[Node]:
    if is_gas_law(site, typed, is_point) or any(_has_ratio(term, typed, is_point) for term in site.terms):
        return site.nodes
    if any(typed.dimension(node) == _STEFAN for node in site.nodes):
        return site.nodes
    # T/(1 K) - 273.15 is in kelvins, and so is a result named T_K.
    if typed.is_named(site.sides[0], r"T_?(?:K|R|abs)") or any(map(_takes_off_the_ice_point, site.nodes)):
        return site.nodes
    return [
        node for term in site.terms for factor in _raised_or_below(term, typed) for node in walk(factor.node)
    ]


def _takes_off_the_ice_point(node: Node) -> bool:
    match node:
        case Sum((_, Number() as zero), ("-",)):
            return not zero.unit.text and is_near_a_scales_zero(zero.si)
    return False


def _has_ratio(term: SiteTerm, typed: Typed, is_point: IsPoint) -> bool:
    def counts(node: Node) -> bool:
        """T + 235 K belongs to a formula in °C, and T/(1 K) may ask for the number in °C."""
        if isinstance(node, Sum) and "-" not in node.operators:
            units = map(typed.unit, node.operands)
            has_literal = any(isinstance(each, Number) for each in node.operands)
            return not (has_literal or any(unit and not unit.offset for unit in units))
        if isinstance(node, Number) and float(node.digits) == 1:
            in_logarithm = term.within is not None and entry_of(term.within).dimension is plain_numbers
            return in_logarithm and node.unit.kind != "difference"
        return not isinstance(node, Number) or node.unit.kind != "difference"

    temperatures = [f for f in term.factors if typed.dimension(f.node) == TEMPERATURE and counts(f.node)]
    points = _points(term, TEMPERATURE, typed, is_point)
    return any(
        first.power * second.power < 0
        and (first in points or second in points)
        and (
            first.side == second.side
            or (first in points and second in points and not _only_scales(term, typed))
        )
        for first, second in itertools.combinations(temperatures, 2)
    )


def _only_scales(term: SiteTerm, typed: Typed) -> bool:
    """Whether all else in the term is a plain factor, as in 1.1*T or (1 + margin)*T."""
    others = [factor for factor in term.factors if typed.dimension(factor.node) != TEMPERATURE]
    return all(
        isinstance(factor.node, Number)
        or (
            typed.dimension(factor.node) == DIMENSIONLESS
            and not (
                factor.raised
                or factor.rooted
                or typed.is_named(factor.node, r"(?:r|tau|τ|theta|θ)(?:_.*|.)?")
            )
            and (isinstance(factor.node, Symbol) or factor.own_power > 0)
            and not any(isinstance(node, Product) for node in walk(factor.node))
        )
        for factor in others
    )


def _raised_or_below(term: SiteTerm, typed: Typed) -> Iterator[Factor]:
    """Nobody takes a root of, or divides by, a reading in °C. But a duty is divided by U and a difference."""

    def per_kelvin(node: Node) -> bool:
        dimension = typed.dimension(node)
        return dimension.exponents[TEMPERATURE.exponents.index(1)] == -1

    for factor in term.factors:
        if typed.dimension(factor.node) == TEMPERATURE and not isinstance(factor.node, Number):
            conducted = any(per_kelvin(other.node) and other.side == factor.side for other in term.factors)
            divides = factor.own_power < 0 and isinstance(factor.node, Symbol) and not conducted
            if factor.raised or factor.rooted or divides:
                yield factor


def angular_speeds(site: Site, typed: Typed, is_point: IsPoint) -> list[Node]:
    def is_rotor(node: Node) -> bool:
        """A moment of inertia, or an angular acceleration."""
        dimension = typed.dimension(node)
        return dimension == MASS * LENGTH**2 or (
            dimension == RATE**2 and typed.is_named(node, "(?:alpha|α).*")
        )

    by_hand = any(term.power_of_pi or term.has_number(*RPM_FACTORS) for term in site.terms)
    if not by_hand and any(map(is_rotor, site.nodes)):
        return site.nodes
    return [
        factor.node
        for term in site.terms
        for factor in term.factors
        if (unit := typed.unit(factor.node)) and unit.angle == 1 and _is_angular(factor, term, typed)
    ]


def is_converted_by_hand(speed: Factor, term: SiteTerm) -> bool:
    return term.has_number(*RPM_FACTORS) or term.power_of_pi * speed.power > 0


def _is_angular(speed: Factor, term: SiteTerm, typed: Typed) -> bool:
    if term.has_number(*RPM_FACTORS):
        return False
    named = typed.is_named(speed.node, OMEGA)
    if is_converted_by_hand(speed, term):
        return named and typed.is_given(speed.node) and not (term.has_number(2) and len(term.factors) <= 5)
    if term.power_of_pi or (term.within and entry_of(term.within).takes_angle):
        return True
    others = [f for f in term.factors if f is not speed and not isinstance(f.node, Pi)]
    # A feed in mm/rev, a constant in rpm/V or an angle turned holds the angle that the speed does.
    unlike = (f.node for f in others if typed.dimension(f.node) != typed.dimension(speed.node))
    if any(unit and unit.angle for unit in map(typed.unit, unlike)):
        return True
    others = [factor for factor in others if typed.dimension(factor.node) != DIMENSIONLESS]
    if any(typed.dimension(factor.node) == RATE for factor in others):
        return False
    torques = [f for f in others if typed.dimension(f.node) == TORQUE and not typed.is_named(f.node, ENERGY)]
    shaft = all(typed.dimension(f.node) in ((_POWER, TORQUE, TIME) if torques else (_POWER,)) for f in others)
    lengths = [f for f in others if typed.dimension(f.node) == LENGTH]
    halved = len(lengths) == 1 and any(
        f.bare_number == 2 and f.power == -lengths[0].power for f in term.factors
    )
    turning = halved or any(typed.is_named(f.node, r"[rRe](?:_.*|\d.*|.)?", "radius") for f in lengths)
    natural = all(factor.rooted or factor.raised for factor in others) and not speed.raised
    return named or (bool(others) and ((shaft and abs(speed.power) == 1) or turning or natural))
