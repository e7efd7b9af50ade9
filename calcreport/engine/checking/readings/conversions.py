"""Finds a conversion that a formula types by hand, and a constant with no unit."""

import math
import re
from collections.abc import Callable, Iterator

from calcreport.engine.checking.readings import forms
from calcreport.engine.checking.readings.doubts import AS_WRITTEN, Doubt, as_typed, leave_out
from calcreport.engine.checking.readings.scales import counts_turns, per_second
from calcreport.engine.checking.readings.sites import Factor, Site, Term
from calcreport.engine.checking.readings.typed import Typed, name_of
from calcreport.expression.tree import Node, Number, Product, Sum, Symbol, ungrouped
from calcreport.units import NO_CONVENTIONS, read_unit
from calcreport.units.dimensions import named_dimension
from calcreport.units.model import DIMENSIONLESS, LENGTH, PRESSURE, TEMPERATURE

# Numbers that are nothing but conversions: of lengths, volumes and flows, powers, times, and torque with rpm.
_CONVERSIONS = (
    *(25.4, 0.0254, 39.37, 0.3048, 3.281, 1728, 7.48, 448.8, 60000),
    *(550, 33000, 745.7, 3.412, 1714, 3960, 3600, 86400, 8760, 3.6e6, 9.549, 9549, 5252, 63025),
)
# Numbers that convert only these units, each with its direction: 1 multiplies and -1 divides.
_CONVERSIONS_OF = (
    (12, -1, r"in"), (12, 1, r"ft|(?:kip|lbf)\*ft|ft\*(?:kip|lbf)"),
    (144, 1, r"psi[agd]?|ksi"), (144, -1, r"in2"),
    (60, -1, r"s|min|.*/(?:min|h)|gpm|cfm"), (60, 1, r"h|min|.*/(?:s|min)|gpm|cfm"), (24, 1, r"d|.*/h"),
    (24, -1, r"h|.*/d"), (3.6, 1, r"m/s"), (100, 1, r"bar[agd]?"), (10, -1, r"bar[agd]?"),
)  # fmt: skip
_CONSTANTS = (
    (r"9\.8(?:1|0[67]\d*)?|19\.6[12]?", "m/s2"), (r"32\.(?:2|17\d*)|64\.(?:4|3\d*)", "ft/s2"),
    (r"386\.[014]\d*", "in/s2"), (r"8\.314\d*", "J/(mol*K)"), (r"8314(?:\.\d*)?", "J/(kmol*K)"),
    (r"5\.67\d*e-0?8", "W/(m2*K4)"),
)  # fmt: skip
_NAMED_FOR_A_UNIT = r".*_(?:[mck]m|[mc]m[234]|[kM](?:N|Nm|W|Pa|J|V|Wh)|mA|ms)"
_SCALE_ZEROS = (273.15, 459.67)


def conversion_doubts(site: Site, typed: Typed) -> Iterator[Doubt]:
    for term in site.terms:
        for factor in term.factors:
            if factor.bare_number:
                yield from _factor_typed_again(factor, term, site, typed)
            yield from _constant_without_its_unit(factor, term, site, typed)
            if isinstance(factor.node, Sum):
                yield from _zero_added_again(factor.node, site, typed)


def _quantities_beside(factor: Factor, term: Term, typed: Typed) -> list[Factor]:
    beside = (each for each in term.side(factor.side) if each is not factor and each.power)
    return [each for each in beside if typed.dimension(each.node) != DIMENSIONLESS]


def _factor_typed_again(literal: Factor, term: Term, site: Site, typed: Typed) -> Iterator[Doubt]:
    assert isinstance(literal.node, Number)
    if literal.node.si <= 0 or abs(literal.power) > 12 or literal.node.si in (1, 2, 3, 4):
        return
    quantities, digits = _quantities_beside(literal, term, typed), literal.node.digits
    if not quantities:
        return
    if literal.raised and digits == "10":
        digits += f"^{literal.own_power:g}"
    change = leave_out
    if _turns_a_rate_into_rpm(literal, quantities, site, typed):
        change = per_second
    elif not _is_a_conversion(literal, quantities, site, typed):
        return
    edits = {id(literal.node): change}
    mended = as_typed(site.statement, edits)
    mend = f"Units convert themselves: write `{mended}`. If {digits} is meant, {AS_WRITTEN}"
    yield Doubt("factor", f"With the factor {digits}", "without it", mend, site.statement, edits)


def _turns_a_rate_into_rpm(literal: Factor, quantities: list[Factor], site: Site, typed: Typed) -> bool:
    """As in 120*f/poles. Where rpm is typed or asked for, the reader of speeds speaks."""
    in_rpm = any((unit := typed.unit(node)) and counts_turns(unit) for node in site.nodes)
    rates = [each for each in quantities if typed.dimension(each.node) == forms.RATE and each.own_power == 1]
    return (
        literal.bare_number in forms.RPM_FACTORS
        and literal.own_power == 1
        and not in_rpm
        and rates == quantities
    )


def _is_a_conversion(literal: Factor, quantities: list[Factor], site: Site, typed: Typed) -> bool:
    number = literal.bare_number or 1.0
    effect, first = number**literal.own_power, quantities[0]
    units = [(each, unit) for each in quantities if (unit := typed.unit(each.node)) and not unit.angle]
    to_si = math.prod(unit.factor**each.own_power for each, unit in units)
    if all(not sum(typed.dimension(q.node).exponents[i] * q.own_power for q in quantities) for i in range(7)):
        return _near(effect, to_si) or _near(number, *_CONVERSIONS)
    if any(_near(effect, unit.factor**each.own_power) for each, unit in units) or _near(effect, to_si):
        return True
    alone = len(quantities) == 1 and abs(first.own_power) == abs(literal.own_power)
    for size, direction, pattern in _CONVERSIONS_OF:
        for each, unit in units:
            converts = _near(effect, size ** (direction * each.own_power)) and re.fullmatch(
                pattern, unit.text
            )
            if converts and (alone or size in (60, 144, 3.6) or (size == 12 and literal.raised)):
                return size != 10 or _is_for_the_result(effect, to_si, site, typed)
    if _is_for_the_result(effect, to_si, site, typed):
        return True
    # A deflection limit is a share of a span, and a modulus is often a multiple of a strength.
    dimension = typed.dimension(first.node)
    if alone and ((dimension == LENGTH and effect < 1) or (dimension == PRESSURE and effect > 1)):
        return _near(number, 25.4, 0.0254, 0.3048, 3.281)
    assert isinstance(literal.node, Number)
    decades = abs(math.log10(effect))
    thousands = (
        decades >= 3 and math.isclose(decades, round(decades)) and not literal.node.digits.startswith("0.")
    )
    may_be_a_share = alone and typed.is_given(first.node) and dimension != LENGTH
    return _near(number, *_CONVERSIONS) or (thousands and not may_be_a_share)


def _is_for_the_result(effect: float, to_si: float, site: Site, typed: Typed) -> bool:
    """Whether it converts to the unit that the result is asked for in, or is named for."""
    result = site.sides[0]
    if not site.is_equation or not isinstance(result, Symbol):
        return False
    if (unit := typed.unit(result)) and _near(effect, 1 / unit.factor, to_si / unit.factor):
        return True
    return typed.is_named(result, _NAMED_FOR_A_UNIT) and math.isclose(math.log10(effect) % 1, 0, abs_tol=1e-9)


def _near(value: float, *others: float) -> bool:
    return any(abs(value / other - 1) < 0.001 and abs(math.log(other)) > 0.7 for other in others)


def _constant_without_its_unit(factor: Factor, term: Term, site: Site, typed: Typed) -> Iterator[Doubt]:
    node, unit = factor.node, typed.unit(factor.node)
    if unit is None or unit.text or not (isinstance(node, Number) or typed.is_named(node, "g|R|R_u|sigma|σ")):
        return
    digits = node.digits if isinstance(node, Number) else typed.outcome.givens[name_of(node)].quantity.digits
    for pattern, text in _CONSTANTS:
        if re.fullmatch(pattern, digits) and _quantities_beside(factor, term, typed):
            constant = Number(digits, read_unit(text, NO_CONVENTIONS))
            edits = {id(node): _replaced_by(constant)}
            typing = (
                as_typed(site.statement, edits)
                if isinstance(node, Number)
                else f"{name_of(node)}: {digits} {text}"
            )
            mend = f"Write `{typing}`. If a plain number is meant, {AS_WRITTEN}"
            taken, other = f"With {digits} as a plain number", f"as {name_of(constant)}"
            yield Doubt("constant", taken, other, mend, site.statement, edits, changes_unit=True)


def _replaced_by(new: Node) -> Callable[[Node], Node]:
    return lambda _: new


def _zero_added_again(total: Sum, site: Site, typed: Typed) -> Iterator[Doubt]:
    """P + P_atm where P is in barg already counts the atmosphere; so does P - P_atm, shown in barg."""
    terms = list(zip(("+", *total.operators), map(ungrouped, total.operands), strict=True))
    added = [_stripped(node) for sign, node in terms if sign == "+"]
    result = site.sides[0] if site.is_equation and ungrouped(site.sides[1]) is total else None
    for (sign, node), operand in zip(terms, total.operands, strict=True):
        if not _is_a_scales_zero(node, typed):
            continue
        if sign == "+":
            units = (typed.unit(each) for each in added if each is not node)
        else:
            units = (typed.display.unit(n.name, typed.value(n)) for n in [result] if isinstance(n, Symbol))
        if unit := next((each for each in units if each and each.offset), None):
            edits = {id(operand): leave_out}
            mended = as_typed(site.statement, edits)
            mend = f"{unit.pretty} converts itself: write `{mended}`. If it is meant, {AS_WRITTEN}"
            verb = "added" if sign == "+" else "taken off"
            yield Doubt("zero", f"With {name_of(node)} {verb}", "without that", mend, site.statement, edits)


def _stripped(node: Node) -> Node:
    """T, for T/(1 K)."""
    match node:
        case Product((value, unit), ("/",)) if isinstance(ungrouped(unit), Number):
            return value
    return node


def _is_a_scales_zero(node: Node, typed: Typed) -> bool:
    unit = typed.unit(node)
    if not (unit and typed.is_given(node)) or unit.offset:
        return False
    if unit.dimension == PRESSURE:
        return forms.is_the_atmosphere(node, typed)
    number = unit.from_si(typed.value(node))
    plain = isinstance(node, Number) or not typed.is_named(node, "T.*")
    return unit.dimension in (TEMPERATURE, DIMENSIONLESS) and plain and _near(number, *_SCALE_ZEROS)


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
    if any(not each.rooted and each.bare_number != 1 for each in coefficients) or len(right) == 1:
        example = rooted[0] if rooted else "f_c/(1 MPa)"
        mend = (
            f"An empirical formula strips each unit, as in {example}, and gives its coefficient one. "
            f"If this unit is meant, state it under `unit`, or {AS_WRITTEN}"
        )
        yield Doubt(
            "dimension", "With its coefficient as a plain number", "", mend, site.statement, changes_unit=True
        )
