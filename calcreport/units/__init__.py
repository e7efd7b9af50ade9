"""Typed text to quantities, the units that results are shown in, and numbers as they are printed."""

from calcreport.units.dimensions import coherent_unit, describe_dimension
from calcreport.units.display import as_difference, as_margin, display_unit, in_system, without_offset
from calcreport.units.formatting import (
    format_number,
    last_place,
    pretty_number,
    pretty_quantity,
    trimmed_number,
)
from calcreport.units.headers import split_header
from calcreport.units.model import (
    BASE_UNITS,
    DIMENSIONLESS,
    LENGTH,
    NO_CONVENTIONS,
    NO_EXPECTATION,
    PLAIN,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    DecimalMark,
    Dimension,
    Expectation,
    GasReference,
    Kind,
    Quantity,
    Unit,
    UnitSystem,
)
from calcreport.units.number_reader import shows_decimal_comma
from calcreport.units.quantity_reader import read_number, read_quantity
from calcreport.units.spread import read_spread
from calcreport.units.unit_reader import read_unit

__all__ = [
    "BASE_UNITS",
    "DIMENSIONLESS",
    "LENGTH",
    "NO_CONVENTIONS",
    "NO_EXPECTATION",
    "PLAIN",
    "PRESSURE",
    "TEMPERATURE",
    "Conventions",
    "DecimalMark",
    "Dimension",
    "Expectation",
    "GasReference",
    "Kind",
    "Quantity",
    "Unit",
    "UnitSystem",
    "as_difference",
    "as_margin",
    "coherent_unit",
    "describe_dimension",
    "display_unit",
    "format_number",
    "in_system",
    "last_place",
    "pretty_number",
    "pretty_quantity",
    "read_number",
    "read_quantity",
    "read_spread",
    "read_unit",
    "shows_decimal_comma",
    "split_header",
    "trimmed_number",
    "without_offset",
]
