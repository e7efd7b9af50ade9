"""The fluid states that one calc looks up, in a form that a sign-off or a PDF can carry."""

import math
from collections.abc import Mapping
from typing import cast, get_args

from calcreport.errors import CalcError
from calcreport.fluids.coolprop import fluid_properties, is_installed
from calcreport.fluids.state import FluidState, Phase, Query

# Properties enter a calc with six digits.
_SAME = 1e-7
# These alone can be zero or less: a liquid's share, a fall in enthalpy, and cooling.
_OF_ANY_SIGN = ("x", "dh", "dT", "G")


class FluidData:
    """Supplies fluid states: the signed one where there is one, and otherwise from the installed source."""

    def __init__(self, signed: Mapping[str, str] | None = None) -> None:
        self._signed = signed or {}
        self._used: dict[str, tuple[Query, FluidState]] = {}

    def state(self, query: Query) -> FluidState:
        key = str(query)
        if key not in self._used:
            self._used[key] = query, _from_text(self._signed.get(key, "")) or _from_source(query)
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
            return bool(signed) and is_installed() and any(_differ(s, _from_source(q)) for q, s in signed)
        except CalcError:
            return True


def _from_source(query: Query) -> FluidState:
    if not query.is_plain:
        from calcreport.fluids.answers import answer

        return answer(query)
    assert query.temperature is not None and query.pressure is not None
    return fluid_properties(dict(query.composition), query.temperature, query.pressure)


def _differ(old: FluidState, new: FluidState) -> bool:
    same = (
        math.isclose(new.values.get(name, math.nan), si, rel_tol=_SAME) for name, si in old.values.items()
    )
    return old.phase != new.phase or not all(same)


def _as_text(state: FluidState) -> str:
    values = ", ".join(f"{name} {si!r}" for name, si in state.values.items())
    return "; ".join((state.source, state.phase, values, " ".join(state.description.split())))


def _from_text(text: str) -> FluidState | None:
    try:
        source, phase, pairs, description = text.split("; ", 3)
        values = {name: float(si) for name, si in map(str.split, filter(None, pairs.split(", ")))}
    except ValueError:
        return None
    sound = all(math.isfinite(si) and (si > 0 or name in _OF_ANY_SIGN) for name, si in values.items())
    is_state = sound and phase in get_args(Phase)
    return FluidState(values, cast(Phase, phase), description, source) if is_state else None
