"""The Record: everything that was given, worked out and found. Every output is a view of it.

A Number holds the digits and the unit exactly as they are to be printed.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Literal, NamedTuple

from calcreport.errors import Location
from calcreport.expression.tree import Node, Number, Relation, Table
from calcreport.model.system import Range
from calcreport.record.asides import Aside, Curve, FunctionDefinition
from calcreport.record.loops import LoopEquations
from calcreport.record.rows import Chosen, RowListing, Selection, Unprinted
from calcreport.record.studies import Budget, Figure, SweepResult
from calcreport.registry.published import Equation, citation
from calcreport.spec.model import Level, Revision, TableStep
from calcreport.units.model import Dimension, Kind, Unit, UnitSystem
from calcreport.version import __version__

Status = Literal["pass", "warn", "fail"]
# `doubtful` means met as the formula was read, but not in its second reading (gauge for absolute, say).
# `not_applicable` is for a check in a branch that is not taken.
Verdict = Literal["met", "doubtful", "not_met", "not_assessed", "not_applicable"]
UNJUDGED = ("not_assessed", "not_applicable")
# `property` comes from a fluid library, `linked` from another calc, `fixed` from the base case, and
# `cell` from a table.
Origin = Literal["input", "default", "constant", "property", "linked", "fixed", "cell", "result"]


# Frozen at run time, since users' programs hold these.
@dataclass(frozen=True, slots=True)
class Value:
    name: str
    # The name to typeset.
    printed_name: str
    description: str
    si: float
    shown: Number
    dimension: Dimension
    origin: Origin
    kind: Kind | None = None
    # The word after a labelled plain number: dB.
    label: str = ""
    typed: str = ""
    # How the typed text was read, where that is not plain; for a default, why it is reasonable.
    reading: str = ""
    # A key of Record.references, or free text. So is every `reference` below.
    source: str = ""
    hold: str = ""
    uncertainty: float | None = None
    shown_uncertainty: Number | None = None
    # The number of the step that gave a result, and the symbols that it used.
    step: int | None = None
    uses: tuple[str, ...] = ()
    # The values that the symbol may take.
    range: Range = field(default_factory=Range)
    integer: bool = False
    # The gauge pressure, °C, rpm or per cent that its inputs were typed in.
    typed_as: Unit | None = None


@dataclass(frozen=True, slots=True)
class Branch:
    """A condition of an if(), which shows why its branch was or was not taken."""

    condition: Node
    substituted: Node
    holds: bool


@dataclass(frozen=True, slots=True)
class BranchTaken:
    """The condition of an `if` block. The steps of the branch that it chose follow."""

    branch: Branch
    description: str
    reference: str
    as_written: bool
    # Whether that branch has any steps.
    has_steps: bool = True


@dataclass(frozen=True, slots=True)
class RowsUsed:
    table: Table
    rows: tuple[int, ...]


@dataclass(frozen=True, slots=True)
class InPass:
    """Where a step stands in a repeated sub-calculation."""

    # The prefix of the repeat's first pass; then this pass's title and prefix: "Stage 2" and "stage2.".
    repeat: str
    title: str
    prefix: str
    # Equal for steps of different passes that differ only in the values put in.
    form: str
    # The first pass's symbols that are its caller's, each with its name there.
    given_to_first: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True, slots=True)
class Step:
    """symbol = formula = substituted = result."""

    number: int
    symbol: Node
    name: str
    description: str
    reference: str
    derived: bool
    # As the author wrote it.
    equation: Relation
    rearranged: bool
    # What gives the symbol, with any conditional whole.
    formula: Node
    # The formula with each conditional replaced by the branch taken. Equal to it where there is none.
    taken: Node
    substituted: Node
    result: Number
    branches: tuple[Branch, ...] = ()
    rows_used: tuple[RowsUsed, ...] = ()
    asides: tuple[Aside, ...] = ()
    # The row that it is printed for, within an `each`.
    row: str = ""
    as_written: bool = False
    in_pass: InPass | None = None


@dataclass(frozen=True, slots=True)
class Balance:
    """An equation with values put into both sides, to show that it holds."""

    number: int
    description: str
    reference: str
    equation: Relation
    substituted: Relation
    left: Number
    right: Number
    branches: tuple[Branch, ...] = ()
    rows_used: tuple[RowsUsed, ...] = ()
    asides: tuple[Aside, ...] = ()
    # The row that it is printed for, within an `each`.
    row: str = ""
    as_written: bool = False


@dataclass(frozen=True, slots=True)
class Trial:
    number: int
    # One for each of Iteration.unknowns.
    guesses: tuple[Number, ...]
    # Left side less right side, for each of Iteration.balances.
    residuals: tuple[Number, ...]


@dataclass(frozen=True, slots=True)
class Iteration:
    """Equations that depend on each other. The unknowns are guessed, `steps` follow, and `balances` close."""

    number: int
    unknowns: tuple[str, ...]
    results: tuple[Number, ...]
    # How and where the root was sought, in a sentence.
    search: str
    # A short selection; the last is the converged one.
    trials: tuple[Trial, ...]
    # The largest relative mismatch left in the balances.
    residual: float
    steps: tuple[Step, ...]
    balances: tuple[Balance, ...]
    # Other roots, and why they were not taken.
    notes: tuple[str, ...] = ()
    # The row that it is printed for, within an `each`.
    row: str = ""
    in_pass: InPass | None = None


@dataclass(frozen=True, slots=True)
class Heading:
    text: str
    # 1 for a section of the working or a sub-calculation; 2 for a section within a sub-calculation.
    level: int = 1


@dataclass(frozen=True, slots=True)
class Prose:
    markdown: str


@dataclass(frozen=True, slots=True)
class Image:
    # The file's name, its bytes, and image/png, image/jpeg or image/svg+xml.
    name: str
    content: bytes
    media_type: str
    caption: str = ""


@dataclass(frozen=True, slots=True)
class AttachedPdf:
    # The file's name.
    name: str
    caption: str
    content: bytes
    # The SHA-256 of its bytes.
    digest: str
    pages: int


# A Balance on its own is an equation that the inputs over-determine, and agree with.
Entry = (
    Step
    | Iteration
    | Balance
    | Heading
    | Prose
    | Image
    | TableStep
    | FunctionDefinition
    | Curve
    | RowListing
    | BranchTaken
)


@dataclass(frozen=True, slots=True)
class CheckResult:
    id: str
    description: str
    level: Level
    verdict: Verdict
    rule: Node
    # None where the check is not assessed; `message` then says what it needs.
    substituted: Node | None
    # The distance to the nearest limit, as a fraction of that limit; negative where it is broken.
    margin: float | None
    message: str
    reference: str = ""
    # A limit of the method's use.
    limit: bool = False
    # The title of the sub-calculation that it belongs to: "Stage 2".
    scope: str = ""
    # The case with the least margin, or "base". Empty where the calc has no cases.
    governing_case: str = ""
    # The distance to the nearest limit, in the unit of what is limited: for where `margin` has no meaning.
    clearance: Number | None = None
    # For a check in a branch or an `each`: for each row, the condition under which it applies, and the rule.
    parts: tuple[tuple[Node | None, Node], ...] = ()
    # The row that `rule` and `substituted` are of.
    governing_row: str = ""
    # The working of any integral, series, extreme or two-way look-up in it.
    asides: tuple[Aside, ...] = ()
    # Tells the base case from a case that is named "base".
    base_governs: bool = False
    as_written: bool = False
    # Each side as one number, all in one unit, where `substituted` still holds arithmetic.
    compared: Node | None = None


@dataclass(frozen=True, slots=True)
class Premise:
    """A condition that the working relies on. If it failed, the steps would differ or have no answer."""

    kind: Literal["required", "count", "fluid", "branch"]
    # The required check's description, the name of the repeat, or "temperature" or "pressure".
    subject: str
    condition: Node


@dataclass(frozen=True, slots=True)
class ComparisonResult:
    name: str
    ours: Number
    theirs: Number
    # Ours less theirs, as a fraction of theirs; None where that has no meaning (zero, °C).
    deviation: float | None
    difference: Number
    tolerance: str
    agrees: bool
    source: str


@dataclass(frozen=True, slots=True)
class Breach:
    """A check that raises a flag."""

    # Equal for one check in every case and in every stage.
    check: str
    # Least for the worst.
    severity: tuple[int, float]
    # The flag's message, without the titles of any sub-calculations.
    message: str
    # The title of the sub-calculation that it is in.
    scope: str
    in_library: bool


class DoubtfulReading(NamedTuple):
    """The formula or value that has two readings, and the pieces of its flag's message."""

    where: Location | None
    # As in "With P as 11.01 bara" and "as 10 barg".
    taken: str
    other: str
    # What to type stands between backticks.
    mend: str
    is_of_value: bool


@dataclass(frozen=True, slots=True)
class Flag:
    id: str
    level: Level
    message: str
    # The spec's stated reason for living with it.
    accepted: str = ""
    # The case that raised it; empty for the base.
    case: str = ""
    breaches: tuple[Breach, ...] = field(default=(), compare=False, repr=False)
    reading: DoubtfulReading | None = field(default=None, compare=False, repr=False)


@dataclass(frozen=True, slots=True)
class NotAssessed:
    name: str
    description: str
    reason: str


@dataclass(frozen=True, slots=True)
class AssumptionEntry:
    markdown: str
    from_method: bool
    hold: str = ""
    reference: str = ""


@dataclass(frozen=True, slots=True)
class MethodUsed:
    name: str
    title: str
    version: int
    description: str
    # Option name to (choice, its description, whether it was left to the default).
    options: Mapping[str, tuple[str, str, bool]]
    in_library: bool = True


@dataclass(frozen=True, slots=True)
class PassTable:
    """The passes of a repeated sub-calculation, side by side."""

    title: str
    # The title of each pass, its Value for each column (None if not assessed), and its worst flag.
    rows: tuple[tuple[str, tuple[Value | None, ...], Status], ...]
    columns: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Datasheet:
    title: str
    # Heading, then rows of label and a Value or text. Empty text is a box to fill in.
    groups: tuple[tuple[str, tuple[tuple[str, Value | str], ...]], ...]


@dataclass(frozen=True, slots=True)
class CaseResult:
    name: str
    description: str
    status: Status
    # The symbols that the case gives or fixes.
    changed: tuple[str, ...]
    values: Mapping[str, Value]
    flags: tuple[Flag, ...]
    # Verdict and margin for each of Record.checks, in order.
    checks: tuple[tuple[Verdict, float | None], ...]
    # Only for a case worked in full.
    working: tuple[Entry, ...] = ()
    worked_checks: tuple[CheckResult, ...] = ()
    # The base's inputs that become unknowns in this case.
    solved: tuple[str, ...] = ()
    # For a row of a table, each column that no formula uses, with its cell as text.
    remarks: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class Header:
    title: str
    number: str = ""
    project: str = ""
    client: str = ""
    company: str = ""
    tag: str = ""
    logo: Image | None = None
    paper: Literal["a4", "letter"] = "a4"
    # From the latest revision.
    revision: str = ""
    date: str = ""
    by: str = ""
    issue_purpose: str = ""
    client_number: str = ""
    discipline: str = ""
    superseded_by: str = ""
    void: bool = False
    void_reason: str = ""

    @property
    def mark(self) -> str:
        """VOID or SUPERSEDED for a calc that is not to be used, and otherwise empty."""
        return "VOID" if self.void else "SUPERSEDED" if self.superseded_by else ""

    @property
    def mark_in_full(self) -> str:
        """The mark as a notice, with the reason and the successor. Empty for a calc that is in use."""
        reason, successor = (" ".join(x.split()).rstrip(".") for x in (self.void_reason, self.superseded_by))
        sentences = (
            self.void and (f"VOID: {reason}." if reason else "VOID."),
            successor and f"SUPERSEDED by {successor}.",
            self.mark and "This calculation is not to be used.",
        )
        return " ".join(each for each in sentences if each)


@dataclass(frozen=True, kw_only=True)
class Record:
    path: Path
    header: Header
    status: Status
    units: UnitSystem = "si"
    fingerprint: str = ""
    # The release whose rules were used: an earlier one if the calc was signed with that.
    release: str = __version__
    purpose: str = ""
    conclusion: str = ""
    revisions: tuple[Revision, ...] = ()
    # The spec's method first, then any that it calls by name as sub-calculations.
    methods: tuple[MethodUsed, ...] = ()
    # Key to citation, in the order of their numbers.
    references: Mapping[str, str] = field(default_factory=dict)
    assumptions: tuple[AssumptionEntry, ...] = ()
    # Inputs in the order typed, then other given values, then results in the order worked.
    values: Mapping[str, Value] = field(default_factory=dict)
    find: tuple[str, ...] = ()
    working: tuple[Entry, ...] = ()
    # The steps of the rows that the working does not print.
    unprinted: tuple[Unprinted, ...] = ()
    # For each result of an `if` block, every condition under which it is worked, with the formula. None where
    # a branch is not a run of plain steps: `premises` then holds the conditions.
    alternatives: Mapping[str, tuple[tuple[Node, Node], ...]] | None = None
    choices: Mapping[str, Chosen] = field(default_factory=dict)
    selection: Selection | None = None
    not_assessed: tuple[NotAssessed, ...] = ()
    checks: tuple[CheckResult, ...] = ()
    premises: tuple[Premise, ...] = ()
    loops: tuple[LoopEquations, ...] = ()
    comparisons: tuple[ComparisonResult, ...] = ()
    # Worst first. Those of the cases are here too; holds have the id `hold`.
    flags: tuple[Flag, ...] = ()
    pass_tables: tuple[PassTable, ...] = ()
    cases: tuple[CaseResult, ...] = ()
    sweeps: tuple[SweepResult, ...] = ()
    figures: tuple[Figure, ...] = ()
    # For each headline result, its elasticity to each input, largest in size first.
    sensitivity: Mapping[str, Mapping[str, float]] = field(default_factory=dict)
    budgets: tuple[Budget, ...] = ()
    datasheet: Datasheet | None = None
    attachments: tuple[AttachedPdf, ...] = ()
    # Sections that the spec asks the sheet to leave out: "nomenclature".
    hidden: frozenset[str] = frozenset()
    # Those that it asks for.
    shown: frozenset[str] = frozenset()
    # File name to text, for each of the project's template and stylesheet overrides.
    template_overrides: Mapping[str, str] = field(default_factory=dict)
    # Each file's bytes, by its path within the project: the spec first, then all it depends on.
    sources: Mapping[str, bytes] = field(default_factory=dict)

    @cached_property
    def equations(self) -> tuple[Equation, ...]:
        """Each equation as it was written, in the order worked."""
        other_rows: dict[int, list[Relation]] = {}
        for each in self.unprinted:
            other_rows.setdefault(each.number, []).append(each.equation)
        return tuple(
            Equation(relation, line.description, citation(line.reference, self.references))
            for entry in self.working
            for line, relation in _with_other_rows(entry, other_rows)
        )


def _with_other_rows(
    entry: Entry, others: Mapping[int, list[Relation]]
) -> Iterator[tuple[Step | Balance, Relation]]:
    """Each equation of an entry, and of the rows that it is printed for, with the line that describes it."""
    lines = list(_lines((entry,)))
    for line in lines:
        yield from ((line, relation) for relation in (line.equation, *others.get(line.number, ())))
    if isinstance(entry, Iteration):
        yield from ((lines[-1], relation) for relation in others.get(entry.number, ()))


def _lines(working: tuple[Entry, ...]) -> Iterator[Step | Balance]:
    for entry in working:
        if isinstance(entry, Iteration):
            yield from entry.steps
            yield from entry.balances
        elif isinstance(entry, Step | Balance):
            yield entry
