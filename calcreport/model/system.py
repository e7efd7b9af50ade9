"""A calc as mathematics: symbols, given values, equations and rules, each under one flat name."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import InitVar, dataclass, field, fields
from functools import cached_property
from operator import attrgetter
from typing import NamedTuple

from calcreport.errors import Location
from calcreport.expression.dimensions import DimensionSolver
from calcreport.expression.findings import Findings
from calcreport.expression.shapes import Shape, shape_of
from calcreport.expression.tree import Lookup, Node, Number, Relation, Symbol, symbol_names
from calcreport.model.functions import FunctionStep
from calcreport.model.rows import Cell, Rows
from calcreport.model.scopes import Scope
from calcreport.model.text_results import texts_in
from calcreport.read_only import read_only
from calcreport.spec.model import Assumption, ImageStep, Level, PlotStep, Spec, TableStep, TextStep
from calcreport.units.model import DIMENSIONLESS, Dimension, Expectation, Kind, PipePart, Quantity, Unit

DEFAULT_DIGITS = 4


@dataclass(frozen=True, slots=True)
class Bound:
    si: float
    # As typed, for messages. Empty where there is no bound.
    text: str = ""
    inclusive: bool = True


@dataclass(frozen=True, slots=True)
class Range:
    low: Bound = Bound(-math.inf)
    high: Bound = Bound(math.inf)

    def __contains__(self, value: float) -> bool:
        if self.low.si < value < self.high.si:
            return True
        at_end = (
            end.inclusive and math.isclose(value, end.si, rel_tol=1e-11) for end in (self.low, self.high)
        )
        return math.isfinite(value) and any(at_end)

    def __str__(self) -> str:
        low = self.low.text and f"{'at least' if self.low.inclusive else 'above'} {self.low.text}"
        high = self.high.text and f"{'at most' if self.high.inclusive else 'below'} {self.high.text}"
        return " and ".join(filter(None, (low, high))) or "any value"


@read_only(slots=True)
class Variable:
    name: str
    printed_name: str
    description: str = ""
    dimension: Dimension = DIMENSIONLESS
    kind: Kind | None = None
    # The power of angle in it: 1 for an angle or an angular speed.
    angle: int = 0
    # The unit that a result is shown in; None leaves the choice to its size.
    unit: Unit | None = None
    digits: int = DEFAULT_DIGITS
    range: Range = Range()
    integer: bool = False
    discrete: bool = False
    label: str = ""
    essential: bool = False
    private: bool = False
    # What to tell the user where it cannot be solved for.
    if_unsolved: str = ""
    # Its value is a text, or yes or no.
    is_word: bool = False
    gauge_or_absolute: bool = False
    pipe_part: PipePart = "bore"

    @property
    def expectation(self) -> Expectation:
        return Expectation(
            self.dimension, self.kind, self.angle == 1, self.label, self.gauge_or_absolute, self.pipe_part
        )

    def renamed(self, name: str, printed_name: str) -> "Variable":
        return Variable(name, printed_name, *_all_but_the_names(self))


_all_but_the_names = attrgetter(*(each.name for each in fields(Variable)[2:]))


@read_only(slots=True)
class Given:
    quantity: Quantity
    # One of the Record's origins, other than `result`.
    origin: str
    typed: str
    where: Location | None = None
    source: str = ""
    hold: str = ""
    remark: str = ""
    uncertainty: float | None = None
    # For a linked value, the unit that the other calc thinks of it in.
    typed_as: Unit | None = None
    # The text that its number stands for.
    word: str = ""


@read_only(eq=False, slots=True)
class Section:
    """A run of steps under one heading."""

    scope: Scope
    heading: str = ""
    # For a branch or a row, the section that it is printed in.
    home: "Section | None" = None


def is_explicit(relation: Relation) -> bool:
    return isinstance(relation.left, Symbol) and relation.left.name not in symbol_names(relation.right)


class RowForm(NamedTuple):
    """What is known of a formula in a row without going through it, since it is a copy."""

    symbols: tuple[str, ...]
    shape: Shape
    is_explicit: bool


@dataclass(eq=False, slots=True)
class Equation:
    relation: Relation
    where: Location
    section: Section
    # Its place in the order of writing.
    position: int
    from_spec: bool
    description: str = ""
    reference: str = ""
    derived: bool = False
    # It hands a value to a sub-calculation, so it holds names from both sides.
    link: bool = False
    as_written: bool = False
    form: InitVar[RowForm | None] = None
    symbols: tuple[str, ...] = field(init=False)
    # What it shares with its copies in other rows. None outside the rows of an `each`.
    shape: Shape | None = field(init=False)
    # The symbol that stands alone on the left.
    subject: str | None = field(init=False)
    # Whether there is such a symbol, and it stands nowhere on the right.
    is_explicit: bool = field(init=False)
    printed_in: Section = field(init=False)

    def __post_init__(self, form: RowForm | None) -> None:
        left = self.relation.left
        self.subject = left.name if isinstance(left, Symbol) else None
        self.printed_in = self.section.home or self.section
        if form:
            self.symbols, self.shape, self.is_explicit = form
        else:
            self.symbols, self.is_explicit = symbol_names(*self.roots), is_explicit(self.relation)
            self.shape = shape_of(*self.roots) if self.section.scope.row else None

    @property
    def roots(self) -> tuple[Node, ...]:
        return self.relation.left, self.relation.right


@dataclass(frozen=True, eq=False)
class Fork:
    """An `if` block. Its condition is held as a rule, so that it is checked as those are."""

    rule: "Rule"
    # None until the values in its condition are known.
    holds: bool | None

    @property
    def key(self) -> object:
        return self.rule.scope.prefix, self.rule.where


@dataclass(frozen=True)
class Remark:
    """Prose, an image, a table, a plot or a function among the steps."""

    step: Fork | TextStep | ImageStep | TableStep | PlotStep | FunctionStep
    scope: Scope
    section: Section
    position: int


@dataclass(eq=False, slots=True)
class Rule:
    id: str
    condition: Node
    level: Level
    where: Location
    scope: Scope
    description: str = ""
    message: str = ""
    reference: str = ""
    limit: bool = False
    required: bool = False
    as_written: bool = False
    form: InitVar[RowForm | None] = None
    # As an equation's.
    symbols: tuple[str, ...] = field(init=False)
    shape: Shape | None = field(init=False)

    def __post_init__(self, form: RowForm | None) -> None:
        if form:
            self.symbols, self.shape, _ = form
        else:
            self.symbols = symbol_names(self.condition)
            self.shape = shape_of(self.condition) if self.scope.row else None

    @property
    def roots(self) -> tuple[Node, ...]:
        return (self.condition,)

    @property
    def identity(self) -> object:
        """The same in every case, and in every row of an `each`."""
        return self.where, self.scope.row.walk.rows.prefix if self.scope.row else self.scope.prefix

    @property
    def from_spec(self) -> bool:
        return self.scope.is_spec


@dataclass(frozen=True)
class Caution:
    """Something that is allowed, but may not be what the author meant."""

    id: str
    level: Level
    message: str


@dataclass(frozen=True, kw_only=True)
class Model:
    spec: Spec
    # The spec's scope first, then its method's, then every sub-calculation's.
    scopes: tuple[Scope, ...]
    variables: Mapping[str, Variable]
    givens: Mapping[str, Given]
    equations: tuple[Equation, ...]
    remarks: tuple[Remark, ...]
    rules: tuple[Rule, ...]
    assumptions: tuple[tuple[Assumption, Scope], ...]
    references: Mapping[str, str]
    # Repeats whose count is yet to be worked out: its formula and place, by the name of the repeat.
    uncounted: Mapping[str, tuple[Node, Location]] = field(default_factory=dict)
    # The formula for the count of every repeat, by its name.
    repeats: Mapping[str, Node] = field(default_factory=dict)
    cautions: tuple[Caution, ...] = ()
    # Each variable power whose base has a dimension, as V^k has.
    dimensioned_powers: frozenset[Node] = frozenset()
    # The `if` blocks that are reached, and what stands in the branches that are not taken.
    forks: tuple[Fork, ...] = ()
    idle: tuple[Equation | Rule | Fork, ...] = ()
    # The texts that each symbol is compared with, and where.
    compared: Mapping[str, Sequence[tuple[Number | Symbol, Location]]] = field(default_factory=dict)
    # The look-ups in which each symbol names a row.
    naming: Mapping[str, Sequence[Lookup]] = field(default_factory=dict)
    # The cells that the formulas use, in any branch.
    cells: Mapping[str, Cell] = field(default_factory=dict)
    # What each input that holds a number was expected to be, when it was read.
    expected: Mapping[str, Expectation] = field(default_factory=dict)
    # A place for results that rest only on its scopes and variables. A copy with other givens shares it.
    findings: Findings = field(default_factory=dict, compare=False, repr=False)

    @property
    def undecided(self) -> list[Fork]:
        return [fork for fork in self.forks if fork.holds is None]

    @cached_property
    def texts(self) -> dict[float, Number]:
        """Each text that a step can give, by the number that stands for it."""
        steps = (each for each in self.equations if each.subject and self.variables[each.subject].is_word)
        return {text.si: text for step in steps for text in texts_in(step.relation.right)}

    @cached_property
    def every_fork(self) -> dict[object, Fork]:
        return {fork.key: fork for fork in (*self.forks, *self.idle) if isinstance(fork, Fork)}

    @cached_property
    def tables(self) -> tuple[Rows, ...]:
        """Each table under each name that the calc has for it."""
        return tuple(
            dict.fromkeys(rows for each in self.scopes if not each.is_block for rows in each.tables.values())
        )

    @cached_property
    def previous_rows(self) -> dict[str, str]:
        """For the prefix of each row's symbols, that of the row before."""
        walked = (rows for rows in self.tables if rows.results)
        return {
            rows.row_prefix(row): rows.row_prefix(row - 1) if row else rows.start("")
            for rows in walked
            for row in range(len(rows.table))
        }

    @cached_property
    def idle_equations(self) -> tuple[Equation, ...]:
        return tuple(each for each in self.idle if isinstance(each, Equation))

    @cached_property
    def idle_names(self) -> frozenset[str]:
        """Every symbol of a branch that is not taken."""
        statements = (each.rule if isinstance(each, Fork) else each for each in self.idle)
        return frozenset(name for each in statements for name in each.symbols)

    @cached_property
    def absent(self) -> frozenset[str]:
        """The results that only such a branch would give."""
        subjects = {each.subject for each in self.idle_equations if each.subject}
        in_force = {name for each in self.equations for name in each.symbols} if subjects else set()
        lost = (self.idle_names - in_force) | (subjects - {each.subject for each in self.equations})
        return frozenset(lost - self.givens.keys())

    @cached_property
    def own_uncertainties(self) -> dict[str, str]:
        """For each symbol whose own equation is uncertain, the symbol that says by what fraction."""
        return {
            scope.flat(name): scope.flat(stated.relative_uncertainty.text)
            for scope in reversed(self.scopes)
            for name, stated in scope.file.symbols.items()
            if stated.relative_uncertainty
        }

    @property
    def counted_by(self) -> frozenset[str]:
        return frozenset(symbol_names(*self.repeats.values()))

    def dimension_of(self, formula: Node) -> Dimension:
        """A formula's dimension. One that changes with a power, as that of P*V^k does, counts as none."""
        return self.fixed_dimension_of(formula) or DIMENSIONLESS

    def fixed_dimension_of(self, formula: Node) -> Dimension | None:
        dimensions = DimensionSolver()
        for name in symbol_names(formula):
            dimensions.declare(name, self.variables[name].dimension)
        return dimensions.of_formula(formula)

    @property
    def statements(self) -> tuple[Equation | Rule, ...]:
        return (*self.equations, *self.rules)

    @property
    def spec_scope(self) -> Scope:
        return self.scopes[0]

    @property
    def method_scope(self) -> Scope | None:
        return self.spec_scope.children.get("method")
