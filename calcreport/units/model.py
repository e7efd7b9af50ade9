"""Dimensions, units and quantities, as plain immutable values."""

import operator
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache
from typing import Literal

from calcreport.read_only import read_only
from calcreport.releases import CURRENT, Release

BASE_UNITS = ("kg", "m", "s", "K", "mol", "A", "cd")

# Whether a pressure or a temperature is a point on its scale, or the distance between two points.
Kind = Literal["absolute", "difference"]
PipePart = Literal["bore", "outside", "wall"]
UnitSystem = Literal["si", "us"]
DecimalMark = Literal["point", "comma"]
Exponents = tuple[int | Fraction, ...]
Money = tuple[tuple[str, int | Fraction], ...]


@dataclass(frozen=True, slots=True)
class Dimension:
    """Exact exponents of BASE_UNITS, and of each currency."""

    exponents: Exponents = (0,) * len(BASE_UNITS)
    # In the order of the currencies' names, with no exponent of 0.
    money: Money = ()

    def __mul__(self, other: "Dimension") -> "Dimension":
        money = _combined(self.money, other.money, 1) if other.money else self.money
        return Dimension(tuple(map(operator.add, self.exponents, other.exponents)), money)

    def __truediv__(self, other: "Dimension") -> "Dimension":
        money = _combined(self.money, other.money, -1) if other.money else self.money
        return Dimension(tuple(map(operator.sub, self.exponents, other.exponents)), money)

    def __pow__(self, power: int | Fraction) -> "Dimension":
        money = self.money and _combined((), self.money, power)
        return Dimension(_raised(self.exponents, power.numerator, power.denominator), money)


# Fractions are slow, and a calc has few dimensions.
@lru_cache(maxsize=4096)
def _raised(exponents: Exponents, numerator: int, denominator: int) -> Exponents:
    raised = (Fraction(a * numerator, denominator) if a else 0 for a in exponents)
    return tuple(int(a) if a.denominator == 1 else a for a in raised)


def _combined(first: Money, second: Money, power: int | Fraction) -> Money:
    powers = dict(first)
    for currency, exponent in second:
        powers[currency] = powers.get(currency, 0) + exponent * power
    return tuple((name, int(a) if a.denominator == 1 else a) for name, a in sorted(powers.items()) if a)


DIMENSIONLESS = Dimension()
LENGTH = Dimension((0, 1, 0, 0, 0, 0, 0))
PRESSURE = Dimension((1, -1, -2, 0, 0, 0, 0))
TEMPERATURE = Dimension((0, 0, 0, 1, 0, 0, 0))


@dataclass(frozen=True, slots=True)
class Unit:
    """SI value = number × factor + offset. Only °C, °F and gauge pressures have an offset."""

    # A spelling that reads back as this same unit: "m3/h", "barg". Empty for a plain number.
    text: str
    # As typeset, in the author's order: "m³/h", "kN·m".
    pretty: str
    factor: float
    dimension: Dimension
    offset: float = 0.0
    # What the unit itself says: absolute for bara, barg and °C, difference for psid, None for bar and K.
    kind: Kind | None = None
    # The power of angle within it: 1 for deg, rad, rpm and rad/s.
    angle: int = 0
    # What a reader should be told wherever it is used: "US gallons", "at 0 °C and 101.325 kPa".
    note: str = ""

    def __hash__(self) -> int:
        # Units are in many keys, and those of one spelling are nearly always equal.
        return hash(self.text)

    def to_si(self, number: float) -> float:
        return number * self.factor + self.offset

    def from_si(self, si: float) -> float:
        return (si - self.offset) / self.factor


PLAIN = Unit("", "", 1.0, DIMENSIONLESS)


@dataclass(frozen=True, slots=True)
class GasReference:
    """The state, in K and absolute Pa, at which a standard volume of gas is counted."""

    temperature: float
    pressure: float


@dataclass(frozen=True, slots=True)
class Conventions:
    """What a file says about how its numbers are to be read."""

    decimal: DecimalMark | None = None
    # True where `decimal` is not set but the file holds a value such as 1,5: then 50.000 is ambiguous.
    decimal_commas_seen: bool = False
    # Numbers such as 1,002 that are read with a decimal comma, since the file's other values have one.
    settled_commas: frozenset[str] = frozenset()
    # Whether the file, its project or the command chose a system of units. If not, results follow inputs.
    units_stated: bool = False
    atmosphere: float = 101325.0
    # None leaves each unit its customary conditions. `normal` is for Nm3; `standard` for Sm3 and scf.
    normal: GasReference | None = None
    standard: GasReference | None = None
    # The release whose rules of reading and solving apply: an earlier one for a calc that was signed then.
    release: Release = CURRENT


@read_only(slots=True)
class Expectation:
    """What is known of a symbol before its value is read."""

    dimension: Dimension | None = None
    kind: Kind | None = None
    # The symbol is an angle or an angular speed, so a bare 45 is refused rather than read as radians.
    angle: bool = False
    # A word that may follow a labelled plain number, such as dB.
    label: str = ""
    # A pressure whose unit must say which it is: barg or bara, and never plain bar.
    gauge_or_absolute: bool = False
    # What a pipe's name, such as NPS 6 Sch 40, stands for.
    pipe_part: PipePart = "bore"


@read_only(slots=True)
class Quantity:
    si: float
    # The number in `unit`, with the digits typed, as float() reads it: "70.30", "-5", "1.2e-6", "1.5".
    digits: str
    # For a difference typed in °C or °F, a unit with no offset.
    unit: Unit
    kind: Kind | None
    # Half a unit of the last digit typed, in SI; 0 for an exact fraction.
    resolution: float
    # How the text was read, where that is not plain: "gauge; 4101.325 kPa absolute". Else empty.
    reading: str = ""


NO_CONVENTIONS = Conventions()
NO_EXPECTATION = Expectation()
