"""Looking up a named fluid's properties. Only this package knows their symbols and their source."""

from calcreport.fluids.data import FluidData
from calcreport.fluids.state import PRESSURE_SYMBOL, PROPERTIES, TEMPERATURE_SYMBOL, FluidState

# The module that supplies the properties.
PROVIDER = "CoolProp"

__all__ = ["PRESSURE_SYMBOL", "PROPERTIES", "PROVIDER", "TEMPERATURE_SYMBOL", "FluidData", "FluidState"]
