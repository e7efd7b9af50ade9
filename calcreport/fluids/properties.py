"""The properties that a fluid can supply: their symbols, and what shows that a symbol means one."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal

from calcreport.fluids.state import Phase
from calcreport.units import Dimension, read_unit


@dataclass(frozen=True, slots=True)
class Property:
    # The first is its key in a FluidState.
    spellings: tuple[str, ...]
    # What a description may call it. The first is the name that we use.
    names: tuple[str, ...]
    unit: str = ""
    us_unit: str = ""
    # Units of what formulas work out from it. A ratio or a coefficient with its symbol gives none of them.
    gives: tuple[str, ...] = ()
    # For a plain number, whose dimension shows nothing: the form of formula that marks it.
    form: Literal["gas law", "isentropic"] | None = None

    @property
    def symbol(self) -> str:
        return self.spellings[0]

    @property
    def name(self) -> str:
        return self.names[0]

    @property
    def dimension(self) -> Dimension:
        return read_unit(self.unit).dimension

    def is_named_in(self, description: str) -> bool:
        return any(f" {name} " in f" {_words(description)} " for name in self.names)

    def is_described_by(self, description: str, fluid_names: Iterable[str]) -> bool:
        """Whether the description names this property, and says nothing of another substance or state."""
        allowed = {*_NEUTRAL_WORDS, *_words(" ".join(fluid_names)).split()}
        return self.is_named_in(description) and allowed.issuperset(self._other_words(description))

    def suits_phase(self, description: str, phase: Phase) -> bool:
        """Whether a symbol's description fits the fluid's phase.

        A liquid has no "Gas density", and its isentropic exponent is far from its ratio of heats.
        """
        others = self._other_words(description)
        if phase != "liquid":
            return "liquid" not in others
        by_another_name = self.form == "isentropic" and self.name not in _words(description)
        return not by_another_name and others.isdisjoint(("gas", "vapour", "vapor"))

    def _other_words(self, description: str) -> set[str]:
        words = _words(description)
        for name in sorted(self.names, key=len, reverse=True):
            words = words.replace(name, " ")
        return set(words.split())


def _words(text: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", re.sub(r"['’]s\b", "", text.casefold())))


_NEUTRAL = (
    "of the at for in a its and fluid liquid gas vapour vapor mixture medium coolant process cooling feed "
    "working hot cold upstream inlet suction line flowing operating actual conditions temperature pressure"
)
_NEUTRAL_WORDS = _NEUTRAL.split()
_OF_A_FLOW = ("", "m", "m/s", "m3/s", "Pa", "Pa/m", "N", "J", "W")

MOLAR_MASS = Property(
    ("M",),
    ("molar mass", "molecular weight", "molecular mass", "molar weight"),
    "kg/kmol",
    "lb/lbmol",
    ("kg/m3", "kg", "kg/s", "mol/s", "m/s", "m3", "m3/s", "Pa", "J/kg", "J/(kg*K)", "W"),
)
DENSITY = Property(
    ("rho", "ρ"),
    ("density", "mass density"),
    "kg/m3",
    "lb/ft3",
    (*_OF_A_FLOW, "kg", "kg/s", "kg/(m2*s)", "m2", "m3", "m2/s", "J/kg", "K", "s"),
)
# In order of preference: a gas's density follows from M and Z, where a method has that equation.
PROPERTIES = (
    MOLAR_MASS,
    Property(("Z",), ("compressibility factor", "compressibility", "z factor"), form="gas law"),
    Property(
        ("k",),
        (
            "isentropic exponent",
            "isentropic index",
            "isentropic coefficient",
            "adiabatic exponent",
            "adiabatic index",
            "ratio of specific heats",
            "specific heat ratio",
            "heat capacity ratio",
            "cp cv",
        ),
        form="isentropic",
    ),
    Property(
        ("Pv", "P_v"),
        ("vapour pressure", "vapor pressure", "saturation pressure"),
        "kPa(a)",
        "psia",
        ("", "m"),
    ),
    DENSITY,
    Property(("mu", "μ"), ("dynamic viscosity", "absolute viscosity", "viscosity"), "cP", "cP", _OF_A_FLOW),
)
PROPERTY_OF = {spelling: each for each in PROPERTIES for spelling in each.spellings}
