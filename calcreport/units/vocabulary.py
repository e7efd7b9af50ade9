"""The tables of vocabulary.txt, with the size and dimension that pint gives each word."""

import importlib.util
import json
from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from pathlib import Path
from typing import Any

from calcreport import storage
from calcreport.units.model import Dimension

_PINT_DIMENSIONS = ("mass", "length", "time", "temperature", "substance", "current", "luminosity")
_MOST_COLUMNS = 7


@dataclass(frozen=True, slots=True)
class Word:
    """One named unit, such as kPa or gpm. The factor is exact, so that a compound is rounded only once."""

    text: str
    pretty: str
    factor: Fraction
    dimension: Dimension
    system: str = "both"
    traits: tuple[str, ...] = ()
    note: str = ""


@dataclass(frozen=True, slots=True)
class Meanings:
    """The senses that a spelling may have, by where it stands. Each is a word, or a unit made of words."""

    alone: tuple[str, ...]
    first: tuple[str, ...]
    later: tuple[str, ...]
    if_asked: tuple[str, ...] = ()


class Vocabulary:
    def __init__(self, source: str) -> None:
        tables = read_tables(source)
        sizes = _sizes(source, [row[2] for row in tables["words"]])
        self.words = {row[0]: _word(row, sizes[row[2]]) for row in tables["words"]}
        self.weights = {row[0]: cells(row[1]) for row in tables["weights"]}
        self.idioms = {row[0]: cells(row[1]) for row in tables["idioms"]}
        self.advice = {word.casefold(): row[1] for row in tables["advice"] for word in cells(row[0])}
        self.meanings = {word: _meanings(row) for row in tables["meanings"] for word in cells(row[0])}
        # Each gives the sense of a spelling: as typed, of several parts run together, and in any letter case.
        self.spellings: dict[str, str] = {}
        self.phrases: dict[str, str] = {}
        self.folded: dict[str, dict[str, None]] = defaultdict(dict)
        for row in tables["words"]:
            self._learn((row[0], *cells(row[4])), row[0])
        for row in tables["shorthands"]:
            self._learn(cells(row[0]), row[1])
        self.joined = {
            product.replace(" ", ""): product.split() for row in tables["joined"] for product in cells(row[0])
        }
        for spelling, parts in self.joined.items():
            self._learn((spelling,), "*".join(self.spellings[part] for part in parts))

    def _learn(self, spellings: tuple[str, ...], sense: str) -> None:
        for spelling in spellings:
            if " " in spelling:
                self.phrases[spelling.replace(" ", "").casefold()] = sense
            else:
                self.spellings[spelling] = sense
                self.folded[spelling.casefold()][sense] = None


@cache
def vocabulary() -> Vocabulary:
    return Vocabulary(data_file("vocabulary.txt"))


def data_file(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


def read_tables(source: str) -> dict[str, list[list[str]]]:
    """The rows under each [heading], with missing columns left empty."""
    tables: dict[str, list[list[str]]] = {}
    for line in source.splitlines():
        if line.startswith("["):
            rows = tables[line.strip("[]")] = []
        elif line and not line.startswith("#"):
            row = [column.strip() for column in line.split("|")]
            rows.append(row + [""] * (_MOST_COLUMNS - len(row)))
    return tables


def cells(column: str) -> tuple[str, ...]:
    return tuple(column.split(", ")) if column else ()


def _word(row: list[str], size: list[int]) -> Word:
    text, pretty, _, system, _, traits, note = row
    numerator, denominator, *exponents = size
    factor = Fraction(numerator, denominator)
    return Word(text, pretty or text, factor, Dimension(tuple(exponents)), system, cells(traits), note)


def _meanings(row: list[str]) -> Meanings:
    alone, first, later, if_asked = map(cells, row[1:5])
    return Meanings(alone, first or alone, later or first or alone, if_asked)


def _sizes(source: str, definitions: list[str]) -> dict[str, list[int]]:
    stored = storage.cached("units", f"{_pint_release()}\n{source}", lambda: _ask_pint(definitions))
    sizes: dict[str, list[int]] = json.loads(stored)
    return sizes


def _pint_release() -> str:
    """Pint's release, read from its metadata folder's name since importlib.metadata is slow to import."""
    spec = importlib.util.find_spec("pint")
    if spec and spec.origin:
        for folder in Path(spec.origin).parent.parent.glob("[Pp]int-*.dist-info"):
            return folder.name
    from importlib.metadata import version

    return version("pint")


def _ask_pint(definitions: list[str]) -> bytes:
    """For each definition, the numerator and denominator of its SI factor, and then its exponents."""
    import pint

    registry: Any = pint.UnitRegistry(non_int_type=Fraction)
    sizes = {}
    for definition in definitions:
        size = registry.Quantity(registry.parse_expression(definition)).to_base_units()
        exponents = [int(size.dimensionality[f"[{name}]"]) for name in _PINT_DIMENSIONS]
        sizes[definition] = [*Fraction(size.magnitude).as_integer_ratio(), *exponents]
    return json.dumps(sizes).encode("ascii")
