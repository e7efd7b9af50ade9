"""The symbols that a table's rows have in a calc: fit.Elbow.v for a row's own, and beam.Ix for a choice's."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, NamedTuple

from calcreport.errors import did_you_mean, listed, refusal
from calcreport.expression.tree import Aggregate
from calcreport.model.row_tables import START, RowTable
from calcreport.read_only import read_only
from calcreport.spec.model import EachStep, Input, LookupTable

if TYPE_CHECKING:
    from calcreport.model.scopes import Scope

PREVIOUS = "previous"


@dataclass(eq=False)
class Rows:
    """A table under the name that one scope has for it."""

    table: RowTable
    name: str
    prefix: str
    # The scope in whose names a cell's formula is written.
    owner: "Scope"
    # The results that `each` works for every row.
    results: set[str] = field(default_factory=set)
    # Those that have a value before the first row.
    started: set[str] = field(default_factory=set)
    # The units that a method asks of its columns.
    declared: "tuple[Scope, LookupTable] | None" = None
    # The row and column of every flat name that has been asked for.
    places: dict[str, tuple[int, str]] = field(default_factory=dict)
    # The sums, means and extremes that run over it.
    aggregates: list[Aggregate] = field(default_factory=list)
    # Whether an `each` or an aggregate uses every row.
    is_walked: bool = False
    # How many terms those aggregates have in all.
    terms: int = 0

    def has(self, name: str) -> bool:
        return name in self.results or name in self.table.columns

    def row_prefix(self, row: int) -> str:
        return f"{self.prefix}{self.table.keys[row]}."

    def flat(self, row: int, name: str) -> str:
        if not self.has(name):
            known = [*self.table.columns, *sorted(self.results)]
            mend = did_you_mean(name, known) or f"Each row has {listed(known[:20])}."
            raise refusal(f"The table {self.name} has no column or result {name}.", mend)
        flat = self.row_prefix(row) + name
        self.places[flat] = row, name
        return flat

    def start(self, name: str) -> str:
        return f"{self.prefix}{START}.{name}"

    def one_cell(self, path: str) -> str:
        """The flat name of what follows the table's name in fit.Elbow.v."""
        key, _, name = path.partition(".")
        if not name:
            self.flat(0, key)
            whole, one = f"{self.name}.{key}", f"{self.name}.{self.table.keys[0]}.{key}"
            mend = f"Write {one}, {self.name}.last.{key} or sum({whole}). Within `each`, write {key} alone."
            raise refusal(f"{whole} has one value for each row.", mend)
        if key == START:
            return self.start(name)
        row = self.table.row_of_key(key)
        # What has a further dot belongs to a sub-calculation of that row.
        return self.row_prefix(row) + name if "." in name else self.flat(row, name)


@dataclass(eq=False)
class Walk:
    """One `each` step, in one scope."""

    rows: Rows
    step: EachStep
    caller: "Scope"


@read_only(slots=True)
class Row:
    walk: Walk
    index: int
    # Its own names so far, so that all its formulas share one string for each.
    _flat_names: dict[str, str] = field(default_factory=dict, compare=False, repr=False)

    @property
    def title(self) -> str:
        return self.walk.rows.table.titles[self.index]

    def flat(self, name: str) -> str | None:
        """None for a name that is not the row's own."""
        if flat := self._flat_names.get(name):
            return flat
        rows = self.walk.rows
        head, _, rest = name.partition(".")
        if head != PREVIOUS or not rest:
            if rows.has(name):
                flat = self._flat_names[name] = rows.flat(self.index, name)
            return flat
        if self.index:
            return rows.flat(self.index - 1, rest)
        rows.flat(0, rest)
        if rest not in self.walk.step.start:
            mend = f"Beside each, give it as in `start: {{{rest}: …}}`."
            raise refusal(f"The first row has no previous {rest}.", mend)
        return rows.start(rest)


@dataclass(eq=False)
class Choice:
    """An input whose value is a row of a table."""

    name: str
    rows: Rows
    entry: Input
    # For a selection, the first row stands in until the others are tried.
    row: int
    # The columns that the formulas in force use.
    columns: set[str] = field(default_factory=set)
    # Those, in any branch, whose cells are given values.
    values: dict[str, None] = field(default_factory=dict)
    # Whether another row may need other equations, since some of those cells are formulas.
    has_formulas: bool = False
    # By column, the inputs that give a cell an uncertainty and leave its value to the row.
    uncertain: dict[str, Input] = field(default_factory=dict)

    @property
    def table(self) -> RowTable:
        return self.rows.table


class Cell(NamedTuple):
    rows: Rows
    row: int
    column: str
    choice: Choice | None = None
