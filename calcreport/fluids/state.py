"""A fluid at one temperature and pressure."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

Phase = Literal["liquid", "gas", "supercritical"]

# The inputs that set the state, unless the spec names others.
TEMPERATURE_SYMBOL, PRESSURE_SYMBOL = "T", "P1"


@dataclass(frozen=True, slots=True)
class FluidState:
    # In SI: the properties that the source can give, by symbol.
    values: Mapping[str, float]
    phase: Phase
    description: str
    # The source and its version.
    source: str
