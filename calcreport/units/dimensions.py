"""What a dimension is called, and the units that go with it."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cache, lru_cache

from calcreport.units.compounds import UnitTerm, compose, terms_of, word_for
from calcreport.units.model import BASE_UNITS, DIMENSIONLESS, Conventions, Dimension, Unit, UnitSystem
from calcreport.units.vocabulary import cells, data_file, read_tables


@dataclass(frozen=True, slots=True)
class NamedDimension:
    name: str
    coherent: Unit
    # The entries of dimensions.txt, such as "*mm 0.001", from small to large.
    ladders: dict[UnitSystem, tuple[str, ...]]

    def usual(self, system: UnitSystem) -> Unit:
        ladder = self.ladders[system]
        return _rung(next((entry for entry in ladder if entry.startswith("*")), ladder[0]))[0]

    def rungs(self, system: UnitSystem) -> tuple[Unit, ...]:
        return tuple(_rung(entry)[0] for entry in self.ladders[system])

    def for_size(self, system: UnitSystem, si: float) -> Unit:
        if si == 0:
            return self.usual(system)
        rungs = [_rung(entry) for entry in self.ladders[system]]
        return next((unit for unit, least in reversed(rungs) if abs(si) >= least), rungs[0][0])


@cache
def own_unit(text: str) -> Unit:
    return compose(terms_of(text), Conventions())


@cache
def _rung(entry: str) -> tuple[Unit, float]:
    text, _, least = entry.removeprefix("*").partition(" ")
    unit = own_unit(text)
    return unit, float(least or 1) * unit.factor


@cache
def _named() -> dict[tuple[Dimension, int], NamedDimension]:
    named = {}
    for rows in read_tables(data_file("dimensions.txt")).values():
        for name, coherent, si, us, *_ in rows:
            unit = own_unit(coherent)
            ladders: dict[UnitSystem, tuple[str, ...]] = {"si": cells(si), "us": cells(us or si)}
            named[unit.dimension, unit.angle] = NamedDimension(name, unit, ladders)
    return named


def named_dimension(dimension: Dimension, angle: int = 0) -> NamedDimension | None:
    """The name and usual units of a dimension, or None if it has none.

    The power of angle is ignored unless the table lists it: torque times speed is in W, not W·rad.
    """
    return _named().get((dimension, angle)) or _named().get((dimension, 0))


@lru_cache(maxsize=1024)
def coherent_unit(dimension: Dimension, angle: int = 0) -> Unit:
    """The SI unit whose factor is 1."""
    named = named_dimension(dimension, angle)
    return named.coherent if named else unit_from(BASE_UNITS, dimension)


def unit_from(base_units: tuple[str, ...], dimension: Dimension) -> Unit:
    powers = [*zip(base_units, dimension.exponents, strict=True)]
    # A price is per joule, not per kg·m²/s².
    if dimension.money and (per := named_dimension(Dimension(dimension.exponents) ** -1)):
        powers = [(word.text, -power) for word, power in terms_of(per.coherent.text.replace("N*m", "J"))]
    terms = tuple(
        UnitTerm(word_for(text), Fraction(power)) for text, power in (*dimension.money, *powers) if power
    )
    return compose(terms, Conventions())


def describe_dimension(dimension: Dimension, angle: int = 0) -> str:
    """A dimension in words, for a message: "a length (m)", "a plain number", "a quantity in kg/s⁴"."""
    if named := named_dimension(dimension, angle):
        return f"{named.name} ({named.coherent.pretty})"
    if dimension.money and not any(dimension.exponents):
        return f"money ({coherent_unit(dimension).pretty})"
    return (
        "a plain number" if dimension == DIMENSIONLESS else f"a quantity in {coherent_unit(dimension).pretty}"
    )


def example_units(dimension: Dimension, angle: int = 0) -> list[str]:
    """Units to offer someone who gave a wrong one, or none."""
    named = named_dimension(dimension, angle)
    units = [named.usual("si"), named.usual("us")] if named else [coherent_unit(dimension)]
    return list(dict.fromkeys(unit.text for unit in units))
