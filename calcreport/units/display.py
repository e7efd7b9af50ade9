"""The units in which results are shown and substituted."""

from dataclasses import replace

from calcreport.units.compounds import compose, marked
from calcreport.units.dimensions import coherent_unit, named_dimension, own_unit, unit_from
from calcreport.units.model import (
    NO_CONVENTIONS,
    NO_EXPECTATION,
    PRESSURE,
    TEMPERATURE,
    Dimension,
    Expectation,
    Kind,
    Unit,
    UnitSystem,
)
from calcreport.units.unit_reader import interpret_unit

_US_BASE_UNITS = ("lbm", "ft", "s", "degR", "lbmol", "A", "cd")
_THERMOMETERS = {"si": "degC", "us": "degF"}
_ABSOLUTE_SCALES = {"degC": "K", "degF": "degR"}


def display_unit(
    dimension: Dimension, system: UnitSystem, si: float, angle: int = 0, kind: Kind | None = None
) -> Unit:
    """The usual unit for a result of this dimension and size. It is never a gauge pressure."""
    if kind == "absolute" and dimension == TEMPERATURE:
        return own_unit(_THERMOMETERS[system])
    named = named_dimension(dimension, angle)
    if kind == "absolute" and dimension == PRESSURE and named:
        unit = own_unit("psi") if system == "us" else named.for_size(system, si)
        return marked(unit, "a", NO_CONVENTIONS)
    if named:
        return named.for_size(system, si)
    is_electrical = dimension.exponents[_US_BASE_UNITS.index("A")] != 0
    return (
        coherent_unit(dimension) if system == "si" or is_electrical else unit_from(_US_BASE_UNITS, dimension)
    )


def in_system(unit: Unit, system: UnitSystem) -> bool:
    """Whether a unit belongs to a system of units. Some, such as s, % and deg, belong to both."""
    terms = interpret_unit(unit.text, NO_CONVENTIONS, NO_EXPECTATION).terms
    return all(word.system in (system, "both") for word, _ in terms)


def as_difference(unit: Unit) -> Unit:
    """The unit of the same size for a difference between two values: barg gives bar."""
    if unit.kind != "absolute":
        return unit
    if unit.dimension == TEMPERATURE:
        return interpret_unit(unit.text, NO_CONVENTIONS, Expectation(kind="difference")).unit
    return compose(interpret_unit(unit.text, NO_CONVENTIONS, NO_EXPECTATION).terms, NO_CONVENTIONS)


def as_margin(unit: Unit) -> Unit:
    """As a difference, and such that it cannot be taken for a temperature: 30 K, or 54 Δ°F."""
    unit = as_difference(unit)
    if unit.text == "delta_degC":
        return own_unit("K")
    return replace(unit, pretty=f"Δ{unit.pretty}") if unit.text == "delta_degF" else unit


def without_offset(unit: Unit) -> Unit:
    """The unit of the same size that counts from absolute zero: °C gives K, and barg gives bara."""
    if not unit.offset:
        return unit
    if unit.dimension == TEMPERATURE:
        return own_unit(_ABSOLUTE_SCALES[unit.text])
    return marked(as_difference(unit), "a", NO_CONVENTIONS)
