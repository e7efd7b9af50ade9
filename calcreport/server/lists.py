"""What the pages' lists offer: units for quantity_field.js, and fluids for fluid_picker.js."""

import functools
from importlib.util import find_spec

from calcreport.errors import CalcError
from calcreport.fluids import PROVIDER
from calcreport.fluids.names import USUAL_FLUIDS
from calcreport.units import (
    DIMENSIONLESS,
    NO_CONVENTIONS,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Dimension,
    Expectation,
    Kind,
    Unit,
    UnitSystem,
    coherent_unit,
    in_system,
    read_quantity,
    read_unit,
)
from calcreport.units.dimensions import named_dimension
from calcreport.units.result_table import customary_units

_PLAIN_PRESSURES = "bar mbar Pa kPa MPa GPa N/mm2 kgf/cm2 mmH2O mmHg psi ksi psf inH2O inHg"
_POINT_PRESSURES = "barg bara mbarg mbara kPa(g) kPa(a) MPa(g) MPa(a) Pa(a) kgf/cm2(g) psig psia"
_BY_KIND: dict[tuple[Dimension, Kind | None], str] = {
    (PRESSURE, "absolute"): _POINT_PRESSURES,
    (PRESSURE, "difference"): _PLAIN_PRESSURES,
    (PRESSURE, None): f"{_PLAIN_PRESSURES} {_POINT_PRESSURES}",
    (TEMPERATURE, "absolute"): "degC K degF degR",
    (TEMPERATURE, "difference"): "K delta_degC delta_degF",
    (TEMPERATURE, None): "degC K delta_degC degF degR delta_degF",
}
# Units that are often typed, though no result is shown in them. Each line is of one dimension.
_OFTEN_TYPED = ("cP", "Nm3/h Sm3/h scfm MMscfd", "g/mol", "m2/s")
_ANGULAR = ("deg rad", "rpm rad/s")


@functools.lru_cache(maxsize=512)
def units_for(expect: Expectation, system: UnitSystem = "si") -> list[tuple[str, str]]:
    """The text and label of each usual unit of a symbol, with those of `system` first.

    A pressure that is a point on its scale is offered only as gauge or absolute, and a difference as neither.
    """
    dimension = expect.dimension
    if dimension is None or (dimension == DIMENSIONLESS and not expect.angle):
        return [] if dimension is None or expect.label else [("", ""), ("%", "%")]
    kind = "absolute" if expect.gauge_or_absolute else expect.kind
    if (dimension, kind) in _BY_KIND:
        units = _read(_BY_KIND[dimension, kind])
    elif not (expect.angle and (units := _of_dimension(_ANGULAR, dimension))):
        named = named_dimension(dimension, int(expect.angle))
        rungs = (*named.rungs("si"), *named.rungs("us")) if named else (coherent_unit(dimension),)
        others = () if expect.angle else customary_units(dimension)
        units = [*rungs, *others, *_of_dimension(_OFTEN_TYPED, dimension)]
    ordered = sorted(units, key=lambda unit: not in_system(unit, system))
    return list({unit.text: _label(unit) for unit in ordered}.items())


def units_like(
    text: str, system: UnitSystem = "si", conventions: Conventions = NO_CONVENTIONS
) -> list[tuple[str, str]]:
    """The units for a value of which only its text is known. There are none if it cannot be read."""
    try:
        unit = read_quantity(text, conventions).unit
    except CalcError:
        return []
    return units_for(Expectation(unit.dimension, unit.kind, unit.angle == 1), system)


def fluid_list() -> dict[str, object]:
    """The usual fluids in groups, and under `missing` what to install if none can be looked up."""
    missing = f"Fluid properties need {PROVIDER}, which is not installed. Run: pip install {PROVIDER}"
    return {"groups": list(USUAL_FLUIDS.items()), "missing": "" if find_spec(PROVIDER) else missing}


def _read(texts: str) -> list[Unit]:
    return [read_unit(text) for text in texts.split()]


def _of_dimension(lines: tuple[str, ...], dimension: Dimension) -> list[Unit]:
    return [unit for line in lines for unit in _read(line) if unit.dimension == dimension]


def _label(unit: Unit) -> str:
    return f"Δ{unit.pretty}" if unit.text.startswith("delta_") else unit.pretty
