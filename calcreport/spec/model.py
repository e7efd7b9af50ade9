"""A spec or a method file as read: typed, with places, but with no formula or quantity yet interpreted."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal, NamedTuple

from calcreport.errors import Location, Problem
from calcreport.fluids import FluidData
from calcreport.read_only import read_only
from calcreport.releases import Release
from calcreport.units.model import Conventions, DecimalMark, Kind, PipePart, Unit, UnitSystem

if TYPE_CHECKING:
    from calcreport.spec.case_table import CaseSource
    from calcreport.spec.files import ProjectFiles

Level = Literal["note", "warn", "fail"]
# Option name to the choices under which an entry applies. Empty: always.
When = Mapping[str, tuple[str, ...]]


@read_only()
class Text:
    """A scalar exactly as typed, and where its first character stands (inside any quotes)."""

    text: str
    where: Location


@dataclass(frozen=True)
class Linked:
    """What another calc found, with all its digits."""

    si: float
    kind: Kind | None
    uncertainty: float | None
    # The unit that it is thought of in there, where that is a gauge pressure, °C, rpm or per cent.
    typed_as: Unit | None = None


@dataclass(frozen=True)
class Input:  # a bare scalar is `value`
    where: Location  # of its key
    value: Text | None = None  # exactly one of value and calc
    description: str = ""
    source: str = ""  # a key of `references`, or free text
    uncertainty: Text | None = None
    hold: str = ""
    kind: Kind | None = None
    calc: Text | None = None  # key `from`: another calc's number, or the path of its spec
    symbol: Text | None = None  # that calc's symbol; default: this input's own name
    rev: Text | None = None  # the revision of that calc that is cited
    linked: Linked | None = None  # set, with `value`, once that calc has been worked. Not a YAML key
    row: Text | None = None  # the name of a row of the table `of`. A `value` from --set takes its place
    of: Text | None = None
    select: Text | None = None  # a table, whose first row that passes is taken
    least: Text | None = None  # the column by which to order those rows

    @property
    def table(self) -> Text | None:
        return self.of or self.select

    @property
    def is_to_be_selected(self) -> bool:
        return bool(self.select and not self.value)


@dataclass(frozen=True)
class FluidProperty:  # a bare scalar is `name`
    where: Location
    name: str  # a key of the fluids' CATALOGUE
    to: Text | None = None  # a formula for the pressure at which a change of state ends


@dataclass(frozen=True)
class Declaration:  # a bare scalar is `description`
    where: Location
    description: str = ""
    unit: Text | None = None
    us_unit: Text | None = None
    digits: int | None = None  # 1 to 15
    range: tuple[Text, Text] | None = None  # inclusive; either may be inf, -inf, or empty/null (text "")
    above: Text | None = None  # exclusive bounds
    below: Text | None = None
    kind: Kind | None = None
    gauge_or_absolute: bool = False  # a pressure that refuses plain bar
    pipe_part: PipePart | None = None  # what a pipe's name gives it; the bore unless stated
    integer: bool = False
    discrete: bool = False  # chosen from a set of sizes, so that a small change of it means nothing
    label: str = ""  # the word after a labelled plain number, such as dB
    print_as: str = ""
    if_unsolved: str = ""  # what to tell the user where it cannot be solved for
    relative_uncertainty: Text | None = None  # the symbol that holds the uncertainty of its own equation
    # The rest are for methods.
    default: Text | None = None
    default_reason: str = ""
    constant: Text | None = None  # a fixed value, such as g
    reference: str = ""
    essential: bool = False
    private: bool = False
    added: bool = False  # yields to a spec's own symbol of the same name
    typical: tuple[Text, Text] | None = None
    property: FluidProperty | None = None  # what a named fluid supplies for it


@dataclass(frozen=True)
class EquationStep:  # a bare scalar under `steps` is `equation`
    equation: Text
    description: str = ""
    reference: str = ""
    unit: Text | None = None
    digits: int | None = None
    kind: Kind | None = None
    derived: bool = False  # our own algebra, not the source's
    as_written: bool = False  # its factors and readings are meant
    when: When = field(default_factory=dict)
    if_given: tuple[Text, ...] = ()  # applies only where the spec gives all of these symbols
    unless_given: tuple[Text, ...] = ()  # applies only where the spec gives none of them


@dataclass(frozen=True)
class HeadingStep:
    heading: str
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class TextStep:
    text: str
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class ImageStep:
    image: Text  # a path, relative to the file
    caption: str = ""


@dataclass(frozen=True)
class TableStep:
    """A table for the reader alone."""

    table: str  # its caption
    columns: tuple[str, ...] = ()
    rows: tuple[tuple[str, ...], ...] = ()


@dataclass(frozen=True)
class PlotStep:
    plot: Text  # a formula
    start: Text  # key `from`
    stop: Text  # key `to`
    vary: Text | None = None  # default: the one name that can be meant
    unit: Text | None = None
    caption: str = ""
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class UseStep:
    """Another method as a sub-calculation."""

    use: Text
    name: Text | None = None  # key `as`: its symbols become NAME.symbol; without it, names are shared
    title: str = ""
    options: Mapping[str, Text] = field(default_factory=dict)
    mapping: Mapping[str, Text] = field(default_factory=dict)  # key `with`: its symbol to our formula
    share: tuple[Text, ...] = ()  # symbols that are the same in both
    share_if_given: tuple[Text, ...] = ()  # likewise, but only where the spec gives them
    throttled: bool = False  # the named fluid reaches it at constant enthalpy
    repeat: Text | None = None  # a formula for how many times
    first: Mapping[str, Text] = field(default_factory=dict)  # replaces `with` entries in the first pass
    show: tuple[Text, ...] = ()  # the columns of the table of passes
    as_written: bool = False  # for the formulas under `with` and `first`
    only: tuple[Text, ...] = ()  # the groups to work, in place of the whole method
    when: When = field(default_factory=dict)
    if_given: tuple[Text, ...] = ()
    unless_given: tuple[Text, ...] = ()


@dataclass(frozen=True)
class GroupStep:
    """Steps of a method, with the entries that belong to them."""

    group: Text  # its name
    symbols: Mapping[str, Declaration] = field(default_factory=dict)
    steps: "tuple[Step, ...]" = ()
    checks: "tuple[Check, ...]" = ()
    assumptions: "tuple[Assumption, ...]" = ()
    references: Mapping[str, str] = field(default_factory=dict)
    sweeps: "tuple[Sweep, ...]" = ()
    figures: "tuple[Figure, ...]" = ()
    when: When = field(default_factory=dict)
    if_given: tuple[Text, ...] = ()
    unless_given: tuple[Text, ...] = ()


@dataclass(frozen=True)
class BranchStep:
    condition: Text  # key `if`
    then: "tuple[Step, ...]" = ()
    otherwise: "tuple[Step, ...]" = ()  # key `else`
    description: str = ""
    reference: str = ""
    as_written: bool = False
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class EachStep:
    """Steps that are worked for every row of a table."""

    each: Text
    steps: "tuple[Step, ...]" = ()
    checks: "tuple[Check, ...]" = ()
    start: Mapping[str, Text] = field(default_factory=dict)  # what previous.x is in the first row
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class Renaming:
    names: Mapping[str, Text]  # each name in the groups, and the symbol that it stands for
    when: When = field(default_factory=dict)
    if_given: tuple[Text, ...] = ()
    unless_given: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Check:  # a bare scalar is `check`
    check: Text
    id: str = ""
    level: Level = "fail"
    description: str = ""
    message: str = ""  # may quote a value as {symbol}
    reference: str = ""
    limit: bool = False  # a limit of the method's use: these decide between roots
    required: bool = False  # breaking it leaves no answer: the run stops, as for a value out of range
    as_written: bool = False
    when: When = field(default_factory=dict)
    if_given: tuple[Text, ...] = ()
    unless_given: tuple[Text, ...] = ()


Step = (
    EquationStep
    | HeadingStep
    | TextStep
    | ImageStep
    | TableStep
    | PlotStep
    | UseStep
    | GroupStep
    | BranchStep
    | EachStep
    | Check
)


@dataclass(frozen=True)
class Comparison:  # a bare scalar is `value`
    where: Location
    value: Text
    tolerance: Text | None = None
    source: str = ""
    level: Level = "warn"


@dataclass(frozen=True)
class Assumption:  # a bare scalar is `text`
    text: str
    hold: str = ""
    reference: str = ""
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class Revision:
    rev: str
    date: str = ""  # ISO 8601 where it can be read in only one way; otherwise as typed
    by: str = ""
    checked: str = ""
    approved: str = ""
    description: str = ""
    purpose: str = ""  # of its issue, such as IFR or IFC


@dataclass(frozen=True)
class Attachment:  # a bare scalar is `file`
    file: Text  # the path of a PDF, relative to the spec
    caption: str = ""


class ReviewRules(NamedTuple):
    """A project's rules for signing. Each is off unless it is set."""

    separate_approver: bool = False
    upstream: Literal["prepared", "checked", "approved"] | None = None  # what linked calcs must have reached
    checklist: tuple[str, ...] = ()  # questions that the checker answers when signing


@dataclass(frozen=True)
class LookupTable:
    where: Location
    columns: tuple[Text, ...] = ()  # headers such as `T [°C]`
    rows: tuple[tuple[Text, ...], ...] = ()  # none in a table that a method leaves for the spec to fill
    file: Text | None = None  # a CSV or XLSX file, in place of both
    sheet: Text | None = None
    decimal: DecimalMark | None = None
    work_rows: tuple[Text, ...] = ()
    skip_rows: tuple[Text, ...] = ()
    hidden_rows: str | None = None  # work or skip
    struck_rows: str | None = None
    unit: Text | None = None  # of the cells of a two-way table, whose later headers are values
    description: str = ""
    reference: str = ""

    @property
    def is_to_be_filled(self) -> bool:
        return not self.rows and not self.file


@dataclass(frozen=True)
class Fluid:  # a bare scalar is `name`
    where: Location
    name: Text | None = None  # exactly one of name and mixture
    mixture: Mapping[str, Text] = field(default_factory=dict)  # component to mole fraction
    temperature: Text | None = None  # a quantity or an input's name; default: the input T
    pressure: Text | None = None  # likewise; default: the input P1
    quality: Text | None = None  # for a saturated fluid, the vapour's share of its mass


@dataclass(frozen=True)
class Case:
    """In YAML, one mapping: symbol to new value, beside the reserved keys fix, solve, full, description."""

    where: Location
    changes: Mapping[str, Text] = field(default_factory=dict)
    fix: tuple[Text, ...] = ()  # results held at their base values
    solve: tuple[Text, ...] = ()  # the inputs that become unknowns
    full: bool = False  # work it in full on the sheet
    description: str = ""
    # Set for a row of a CSV or XLSX table, which has a decimal mark of its own. Not a YAML key.
    conventions: Conventions | None = None
    # For such a row, each column of remarks with its cell. Not a YAML key.
    remarks: Mapping[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Sweep:
    vary: Text
    start: Text  # key `from`
    stop: Text  # key `to`
    points: int = 11  # 2 to 1000
    scale: Literal["linear", "log"] = "linear"
    show: tuple[Text, ...] = ()
    fix: tuple[Text, ...] = ()
    solve: tuple[Text, ...] = ()
    id: str = ""
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class Shape:
    shape: Literal["outline", "solid", "line", "hidden", "centre", "arrow", "dimension", "label"]
    points: tuple[tuple[Text, Text], ...]  # formulas, x to the right and y upwards
    symbol: Text | None = None  # the value that a dimension or label states
    text: str = ""
    mirror: bool = False  # drawn again, reflected in y = 0
    when: When = field(default_factory=dict)
    if_given: tuple[Text, ...] = ()
    unless_given: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Panel:
    """One quantity along a profile."""

    title: str
    values: tuple[Text, ...]  # a formula for each station
    limits: tuple[Text, ...] = ()  # symbols drawn as level lines
    unless_given: tuple[Text, ...] = ()
    if_given: tuple[Text, ...] = ()


@dataclass(frozen=True)
class Figure:
    """A sketch (shapes) or a profile (stations and panels)."""

    where: Location
    id: str
    caption: str = ""
    shapes: tuple[Shape, ...] = ()
    stations: tuple[str, ...] = ()
    panels: tuple[Panel, ...] = ()
    each: str = ""  # the name of a repeated sub-calculation: the profile runs through every pass
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class DatasheetRow:  # a bare scalar is `symbol`
    label: str = ""  # default: the symbol's description
    symbol: Text | None = None
    entry: str = ""  # a key of the spec's `datasheet`; or tag, fluid, method or options
    when: When = field(default_factory=dict)


@dataclass(frozen=True)
class DatasheetGroup:
    heading: str
    rows: tuple[DatasheetRow, ...] = ()


@dataclass(frozen=True)
class DatasheetLayout:
    title: str
    groups: tuple[DatasheetGroup, ...] = ()
    greatest: tuple[Text, ...] = ()  # the case in which each of these is greatest is stated too
    least: tuple[Text, ...] = ()
    ordered_by: tuple[Text, ...] = ()  # sizes that no case may need more of than the base


@dataclass(frozen=True)
class Option:  # a bare list is `choices`
    choices: Mapping[str, str]  # choice to its description; a list gives no descriptions
    description: str = ""
    default: str = ""


@dataclass(frozen=True)
class Example:
    title: str
    evidence: Literal["published", "computed"]
    source: str
    inputs: Mapping[str, Input]
    expect: Mapping[str, Text]
    tolerance: Text | None = None
    options: Mapping[str, Text] = field(default_factory=dict)
    find: tuple[Text, ...] = ()
    tables: Mapping[str, LookupTable] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class CalcFile:
    """What specs and methods have in common."""

    path: Path
    where: Location
    conventions: Conventions  # from the keys decimal, atmosphere, normal_conditions, standard_conditions
    title: str
    symbols: Mapping[str, Declaration] = field(default_factory=dict)
    steps: tuple[Step, ...] = ()
    checks: tuple[Check, ...] = ()
    assumptions: tuple[Assumption, ...] = ()
    references: Mapping[str, str] = field(default_factory=dict)
    find: tuple[Text, ...] = ()
    tables: Mapping[str, LookupTable] = field(default_factory=dict)
    sweeps: tuple[Sweep, ...] = ()
    figures: tuple[Figure, ...] = ()


@dataclass(frozen=True, kw_only=True)
class MethodFile(CalcFile):
    version: int = 1
    changes: Mapping[str, str] = field(default_factory=dict)  # version to what changed in it
    description: str = ""
    usage: str = ""  # what to give it: for its help, not for the sheet
    phase: str = ""  # liquid or gas, where it holds for only one: a named fluid must then be that
    options: Mapping[str, Option] = field(default_factory=dict)
    rename_in_groups: tuple[Renaming, ...] = ()
    datasheet: DatasheetLayout | None = None
    examples: tuple[Example, ...] = ()


@dataclass(frozen=True, kw_only=True)
class Spec(CalcFile):
    files: "ProjectFiles"
    # Faults met while reading. The entries at fault are left out, so that later stages can add theirs.
    problems: tuple[Problem, ...] = ()
    number: str = ""
    project: str = ""
    client: str = ""
    company: str = ""
    tag: str = ""
    client_number: str = ""
    discipline: str = ""
    superseded_by: str = ""
    void: str | bool = False  # the reason, or True where none is given
    attachments: tuple[Attachment, ...] = ()
    logo: Text | None = None
    templates: Text | None = None  # a folder of template overrides
    paper: Literal["a4", "letter"] | None = None
    purpose: str = ""
    conclusion: str = ""
    units: UnitSystem = "si"
    method: Text | None = None
    method_folders: tuple[Text, ...] = ()
    options: Mapping[str, Text] = field(default_factory=dict)
    inputs: Mapping[str, Input] = field(default_factory=dict)
    # A project's design basis: inputs that apply only where this calc uses them. Not a spec's YAML key.
    basis: Mapping[str, Input] = field(default_factory=dict)
    # From the project file. Not a spec's YAML key.
    allowed_signers: Text | None = None
    review: ReviewRules = field(default_factory=ReviewRules)  # likewise
    # What --set changed, as typed. `inputs` and `options` already hold it. Not a YAML key.
    settings: Mapping[str, str] = field(default_factory=dict)
    # The release whose frozen library to use; None for the live library. Not a YAML key.
    library: Release | None = None
    # False works a pinned library method at its newest version. Not a YAML key.
    follow_pins: bool = True
    # Where the fluid's properties come from. Not a YAML key.
    fluid_data: FluidData = field(default_factory=FluidData, compare=False)
    # The tables that have been read, the methods' among them. Not a YAML key.
    tables_read: dict[object, Any] = field(default_factory=dict, compare=False, repr=False)
    fluid: Fluid | None = None
    compare: Mapping[str, Comparison] = field(default_factory=dict)
    revisions: tuple[Revision, ...] = ()
    cases: Mapping[str, Case] = field(
        default_factory=dict
    )  # or a table's path, or {table, fix, solve, sheet}
    # The table that `cases` came from, if any. Not a YAML key.
    case_source: "CaseSource | None" = field(default=None, compare=False)
    accept: Mapping[str, Text] = field(default_factory=dict)  # flag id to the reason for accepting it
    datasheet: Mapping[str, Text] = field(default_factory=dict)
    hide: tuple[Text, ...] = ()  # figures, sweeps, sensitivity, datasheet, or the id of a figure or sweep
    show: tuple[Text, ...] = ()
