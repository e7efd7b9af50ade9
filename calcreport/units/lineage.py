"""What a value inherits from the units that its inputs were typed in, carried through arithmetic."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import Literal, NamedTuple

from calcreport.units.compounds import UnitTerm, compose, terms_of, word_for
from calcreport.units.dimensions import coherent_unit
from calcreport.units.display import as_difference
from calcreport.units.model import DIMENSIONLESS, NO_CONVENTIONS, PRESSURE, TEMPERATURE, Dimension, Kind, Unit

Power = int | Fraction
Words = tuple[tuple[str, Power], ...]
# What a temperature or pressure is: a point on its scale, a multiple of one, a difference, or unknown.
# Every other quantity counts as a difference.
Level = Literal["point", "multiple", "difference", "unknown"]

_LEVELS: dict[Kind | None, Level] = {"absolute": "point", "difference": "difference", None: "unknown"}
_DEGREES = {"degC": "K", "delta_degC": "K", "delta_K": "K", "delta_degF": "degF", "degR": "degF"}
_kept = lru_cache(maxsize=4096)


class Lineage(NamedTuple):
    # None after a function whose dimension is not followed.
    dimension: Dimension | None = DIMENSIONLESS
    # The product of the typed units: kN and m for kN/m times m².
    words: Words = ()
    # The units of the like quantities that it is a sum or a multiple of.
    own: tuple[Unit, ...] = ()
    # Whether it is only a sum of the quantities in `own`, or a choice among them.
    is_sum: bool = False
    # Every unit that was typed for one of its inputs.
    typed: frozenset[Unit] = frozenset()
    level: Level = "difference"
    # A row of results.txt.
    origin: str = ""
    # What its own formula holds that bears on its origin, such as a cosine or a speed.
    marks: frozenset[str] = frozenset()


NUMBER = Lineage()


@_kept
def of_unit(unit: Unit, kind: Kind | None = None) -> Lineage:
    """The lineage of a value that was typed in `unit`."""
    if not unit.text:
        return NUMBER
    own = (unit,) if unit.dimension != DIMENSIONLESS or unit.factor != 1 or unit.angle else ()
    level = level_of(unit.dimension, kind or unit.kind)
    return Lineage(unit.dimension, words_of(unit), own, True, frozenset(own), level)


@_kept
def untyped(dimension: Dimension, kind: Kind | None = None) -> Lineage:
    """The lineage of a value that nobody typed, such as a fluid's density."""
    return Lineage(dimension, words_of(coherent_unit(dimension)), level=level_of(dimension, kind))


def level_of(dimension: Dimension, kind: Kind | None) -> Level:
    return _LEVELS[kind] if dimension in (TEMPERATURE, PRESSURE) else "difference"


@_kept
def words_of(unit: Unit) -> Words:
    terms = terms_of(as_difference(unit).text if unit.kind != "difference" else _bare(unit))
    return _gathered((_DEGREES.get(word.text, word.text), power) for word, power in terms)


def _bare(difference: Unit) -> str:
    """bar for bard, and kPa for kPa(d)."""
    text = difference.text
    return text if difference.dimension == TEMPERATURE else text.removesuffix("(d)").removesuffix("d")


def _gathered(words: Iterable[tuple[str, Power]]) -> Words:
    powers: dict[str, Power] = {}
    for word, power in words:
        powers[word] = powers.get(word, 0) + power
    return tuple((word, int(a) if a.denominator == 1 else a) for word, a in powers.items() if a)


@_kept
def product(factors: tuple[tuple[Lineage, Power], ...]) -> Lineage:
    """The lineage of a product of powers."""
    typed = frozenset[Unit]().union(*(factor.typed for factor, _ in factors))
    marks = frozenset[str]().union(*(factor.marks for factor, _ in factors))
    dimension = DIMENSIONLESS
    for factor, power in factors:
        if factor.dimension is None:
            return Lineage(None, typed=typed, level="unknown", marks=marks)
        if factor.dimension != DIMENSIONLESS:
            dimension *= factor.dimension**power
    left = _without_ratios(factors)
    words = _gathered((word, own * power) for factor, power in left for word, own in factor.words)
    sized = [(factor, power) for factor, power in left if factor.dimension != DIMENSIONLESS]
    if dimension == DIMENSIONLESS:
        angles = tuple((word, power) for word, power in words if "angle" in word_for(word).traits)
        return Lineage(words=angles, marks=marks) if not sized else Lineage(marks=marks)
    levels = [(factor.level, power) for factor, power in sized if factor.level != "difference"]
    level: Level = "unknown" if levels else "difference"
    if levels in ([("point", 1)], [("multiple", 1)]):
        level = "multiple"
    like = sized[0][0] if len(sized) == 1 else NUMBER
    if like.dimension != dimension:
        like = NUMBER
    return Lineage(dimension, words, like.own, False, typed, level, like.origin, marks)


def _without_ratios(factors: Sequence[tuple[Lineage, Power]]) -> list[tuple[Lineage, Power]]:
    """The factors, less pairs whose dimensions cancel and less units such as per cent.

    In f*L/D*v^2, the units of L and D say nothing about the result's.
    """
    left: list[tuple[Lineage, Power]] = []
    for factor, power in factors:
        if factor.dimension == DIMENSIONLESS:
            words = tuple(each for each in factor.words if _has_size(each[0]))
            left.append((factor._replace(words=words), power))
            continue
        like = (i for i in reversed(range(len(left))) if left[i][0].dimension == factor.dimension)
        if (place := next((i for i in like if left[i][1] == -power), None)) is None:
            left.append((factor, power))
        else:
            del left[place]
    return left


def _has_size(word: str) -> bool:
    return word_for(word).dimension != DIMENSIONLESS or "angle" in word_for(word).traits


@_kept
def total(terms: tuple[tuple[Lineage, int], ...]) -> Lineage:
    """The lineage of a sum. Each term has its sign, or 0 where one of them is chosen, as by max."""
    parts = [term for term, _ in terms]
    if parts[0].dimension != DIMENSIONLESS or parts[-1].dimension != DIMENSIONLESS:
        # A bare 0 is zero of anything.
        terms = tuple(each for each in terms if each[0].dimension != DIMENSIONLESS)
        parts = [term for term, _ in terms]
    elif not all(part.own for part in parts):
        return Lineage(words=parts[0].words, marks=frozenset[str]().union(*(part.marks for part in parts)))
    ordered = sorted(parts, key=lambda part: (not part.is_sum, not part.own, part.dimension is None))
    return Lineage(
        ordered[0].dimension,
        ordered[0].words,
        tuple(dict.fromkeys(unit for part in ordered for unit in part.own)),
        ordered[0].is_sum,
        frozenset[Unit]().union(*(part.typed for part in parts)),
        _level_of_sum(terms),
        next((part.origin for part in ordered if part.origin), ""),
        frozenset[str]().union(*(part.marks for part in parts)),
    )


def _level_of_sum(terms: Sequence[tuple[Lineage, int]]) -> Level:
    levels = {term.level for term, _ in terms}
    if not terms[0][1]:
        return levels.pop() if len(levels) == 1 else "unknown"
    signs = [sign for term, sign in terms if term.level != "difference"]
    if levels <= {"point", "difference"} and sum(signs) in (0, 1):
        return "point" if sum(signs) else "difference"
    return "multiple" if "unknown" not in levels and min(signs) > 0 else "unknown"


def merged(words: Words) -> Words:
    """The words, with those of one dimension combined into one: m²/mm gives m."""
    alike: dict[object, list[tuple[str, Power]]] = {}
    for word, power in words:
        alike.setdefault((word_for(word).dimension, word_for(word).traits), []).append((word, power))
    nets = [(group, sum(power for _, power in group)) for group in alike.values()]
    return _gathered((max(group, key=lambda each: each[1] * net)[0], net) for group, net in nets)


@_kept
def unit_of(words: Words) -> Unit:
    terms = (UnitTerm(word_for(word), Fraction(power)) for word, power in words)
    return compose(tuple(sorted(terms, key=lambda term: not term.word.dimension.money)), NO_CONVENTIONS)
