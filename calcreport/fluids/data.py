"""The fluid states that one calc looks up, in a form that a sign-off or a PDF can carry."""

import math
from collections.abc import Mapping
from typing import cast, get_args

from calcreport.errors import CalcError
from calcreport.fluids.coolprop import fluid_properties, is_installed
from calcreport.fluids.state import FluidState, Phase

# Properties enter a calc with six digits.
_SAME = 1e-7

_Query = tuple[Mapping[str, float], float, float]


class FluidData:
    """Supplies fluid states: the signed one where there is one, and otherwise from the installed source."""

    def __init__(self, signed: Mapping[str, str] | None = None) -> None:
        self._signed = signed or {}
        self._used: dict[str, tuple[_Query, FluidState]] = {}

    def state(self, composition: Mapping[str, float], temperature: float, pressure: float) -> FluidState:
        """The fluid's state at a temperature in K and an absolute pressure in Pa.

        `composition` gives mole fractions by name.
        """
        parts = " + ".join(f"{fraction:.10g} {name}" for name, fraction in sorted(composition.items()))
        key = " ".join(f"{parts} at {temperature:.10g} K and {pressure:.10g} Pa".split())
        if key not in self._used:
            query = composition, temperature, pressure
            self._used[key] = query, _from_text(self._signed.get(key, "")) or fluid_properties(*query)
        return self._used[key][1]

    def absorb(self, other: "FluidData") -> None:
        self._used = other._used | self._used

    def stored(self) -> dict[str, str]:
        """Every state that was looked up, as text."""
        return {key: _as_text(state) for key, (_, state) in self._used.items()}

    def has_moved(self) -> bool:
        """Whether a source is installed, and now gives other properties for a state that was signed."""
        signed = [used for key, used in self._used.items() if key in self._signed]
        try:
            return (
                bool(signed) and is_installed() and any(_differ(s, fluid_properties(*q)) for q, s in signed)
            )
        except CalcError:
            return True


def _differ(old: FluidState, new: FluidState) -> bool:
    same = (math.isclose(new.values.get(name, 0.0), si, rel_tol=_SAME) for name, si in old.values.items())
    return old.phase != new.phase or not all(same)


def _as_text(state: FluidState) -> str:
    values = ", ".join(f"{name} {si!r}" for name, si in state.values.items())
    return "; ".join((state.source, state.phase, values, " ".join(state.description.split())))


def _from_text(text: str) -> FluidState | None:
    try:
        source, phase, pairs, description = text.split("; ", 3)
        values = {name: float(si) for name, si in map(str.split, pairs.split(", "))}
    except ValueError:
        return None
    sound = phase in get_args(Phase) and all(0 < si < math.inf for si in values.values())
    return FluidState(values, cast(Phase, phase), description, source) if sound else None
