"""A fluid at one temperature and pressure, and the symbols of its properties."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Phase = Literal["liquid", "gas", "supercritical"]

# The inputs that set the state, unless the spec names others.
TEMPERATURE_SYMBOL, PRESSURE_SYMBOL = "T", "P1"
# Each with its SI unit, in order of preference: a gas's density follows from M and Z, where a method has
# that equation.
PROPERTIES = {"M": "kg/mol", "Z": "", "k": "", "Pv": "Pa", "rho": "kg/m3", "mu": "Pa*s"}


@dataclass(frozen=True, slots=True)
class FluidState:
    # In SI: those of PROPERTIES that the source can give.
    values: Mapping[str, float]
    phase: Phase
    description: str
    # The source and its version.
    source: str
