"""The parts of the working that functions, integrals, plots and two-way tables add."""

from dataclasses import dataclass

from calcreport.expression.tree import Applied, Node, Number
from calcreport.record.studies import Axis


@dataclass(frozen=True, slots=True)
class Note:
    """A line that leads up to a step's own: a few words, then formulas joined by =."""

    lead: str
    parts: tuple[Node, ...]
    after_tables: bool = False


@dataclass(frozen=True, slots=True)
class Listing:
    """The numbers that a value in a step comes from."""

    caption: str
    # Words, or a name to typeset as a symbol.
    heads: tuple[str | Node, ...]
    rows: tuple[tuple[Number | str, ...], ...]
    reference: str = ""


Aside = Note | Listing


@dataclass(frozen=True, slots=True)
class FunctionDefinition:
    # The function, called with its own arguments.
    call: Applied
    description: str = ""
    reference: str = ""


@dataclass(frozen=True, slots=True)
class Extreme:
    # "Greatest" or "Least".
    word: str
    place: Number
    value: Number


@dataclass(frozen=True, slots=True)
class Curve:
    """A formula, drawn against its variable."""

    caption: str
    x: Axis
    y: Axis
    # In SI, from left to right. None where the formula has no value.
    points: tuple[tuple[float, float | None], ...]
    extremes: tuple[Extreme, ...]
