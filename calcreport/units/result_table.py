"""The rows of results.txt. Those of a dimension are read when a result first has it."""

from dataclasses import dataclass
from functools import cache, lru_cache

from calcreport.units.compounds import terms_of
from calcreport.units.dimensions import NamedDimension, named_dimension, own_unit
from calcreport.units.model import Dimension, Unit
from calcreport.units.vocabulary import cells, data_file, read_tables

# These origins are per metre of width, so they admit only their own units: kN·m/m, and not kN.
_PER_WIDTH = ("slab", "bars")


@dataclass(frozen=True, slots=True)
class Origin:
    ladder: NamedDimension
    others: tuple[Unit, ...]
    spellings: frozenset[object]

    def lists(self, unit: Unit) -> bool:
        return _spelling(unit) in self.spellings

    def admits(self, unit: Unit) -> bool:
        """Whether a result of this origin may be shown in a unit: this origin lists it, or no other does."""
        rivals = origins(unit.dimension).values()
        is_foreign = self.ladder.name in _PER_WIDTH or any(rival.lists(unit) for rival in rivals)
        return self.lists(unit) or not is_foreign


@lru_cache(maxsize=256)
def origins(dimension: Dimension) -> dict[str, Origin]:
    found = {}
    for name, si, us, others, *_ in _rows(dimension):
        if name != "usual":
            ladder = NamedDimension(name, own_unit(_heading(dimension)), {"si": cells(si), "us": cells(us)})
            further = tuple(map(own_unit, cells(others)))
            listed = (*ladder.rungs("si"), *ladder.rungs("us"), *further)
            found[name] = Origin(ladder, further, frozenset(map(_spelling, listed)))
    return found


def usual_units(dimension: Dimension) -> list[Unit]:
    """The units, beyond those of its ladder, that a result with no origin may work out to."""
    return [own_unit(text) for row in _rows(dimension) if row[0] == "usual" for text in cells(row[3])]


@lru_cache(maxsize=256)
def customary_units(dimension: Dimension) -> tuple[Unit, ...]:
    """Every unit that a result of this dimension may be shown in, but for those per width."""
    named = named_dimension(dimension)
    if named is None:
        return ()
    plain = [origin for name, origin in origins(dimension).items() if name not in _PER_WIDTH]
    ladders = [named, *(origin.ladder for origin in plain)]
    others = (unit for origin in plain for unit in origin.others)
    rungs = (unit for ladder in ladders for unit in (*ladder.rungs("si"), *ladder.rungs("us")))
    return (*rungs, *others, *usual_units(dimension))


def _rows(dimension: Dimension) -> list[list[str]]:
    return _tables().get(_heading(dimension), [])


def _heading(dimension: Dimension) -> str:
    named = named_dimension(dimension)
    return named.coherent.text if named else ""


@cache
def _tables() -> dict[str, list[list[str]]]:
    return read_tables(data_file("results.txt"))


@lru_cache(maxsize=1024)
def _spelling(unit: Unit) -> object:
    """A key that ignores the order of words: equal for ft*lbf and lbf*ft, but not for kN and kN*m/m."""
    return frozenset((word.text, power) for word, power in terms_of(unit.text))
