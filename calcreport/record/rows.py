"""What the Record holds of tables that are used by their rows, of choices, and of branches."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Literal

from calcreport.expression.tree import Node, Number, Relation
from calcreport.read_only import read_only


@dataclass(frozen=True, slots=True)
class RowColumn:
    # A column's or a result's name, or the formula that a total runs over.
    head: Node
    numbers: tuple[Number | None, ...]
    label: str = ""
    total: Number | None = None


@dataclass(frozen=True, slots=True)
class RowListing:
    """Every row of a table, with its cells and results."""

    table: str
    description: str
    reference: str
    # The header of the column that names the rows, and each name.
    names_head: str
    names: tuple[str, ...]
    columns: tuple[RowColumn, ...]
    # The symbols whose values it shows.
    symbols: frozenset[str]
    # Each row's worst flag. Empty where the rows have no checks.
    outcomes: tuple[Literal["pass", "warn", "fail"], ...] = ()


@read_only(slots=True)
class Unprinted:
    """A row's step that the sheet prints for another row. `formula` is None for an iterated unknown."""

    name: str
    number: int
    formula: Node | None
    equation: Relation
    rearranged: bool = False


@dataclass(frozen=True, slots=True)
class Chosen:
    """A row that an input names, with what another row would give."""

    row: str
    table: str
    selected: bool
    # The name of every row, and for each cell's symbol its value in every row: in its unit, or as text.
    names: tuple[str, ...]
    cells: Mapping[str, tuple[float | str | None, ...]]


@dataclass(frozen=True, slots=True)
class Rejection:
    row: str
    # Its value in the column that orders the rows.
    key: Number | None
    # The check that it breaks by most, with its values, and the case in which it does.
    title: str = ""
    rule: Node | None = None
    substituted: Node | None = None
    margin: float | None = None
    case: str = ""
    # Why it could not be worked, where there is no such check.
    fault: str = ""


@dataclass(frozen=True, slots=True)
class Selection:
    names: tuple[str, ...]
    # How the rows were tried, in a sentence.
    order: str
    # The first selection's `least`, if any.
    key: str
    winner: Rejection
    passes: bool
    rejected: tuple[Rejection, ...]
