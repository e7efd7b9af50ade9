"""The parts of a Record that come from sweeps, figures and uncertainty."""

from collections.abc import Mapping
from dataclasses import dataclass

from calcreport.expression.tree import Number
from calcreport.units.model import Unit


@dataclass(frozen=True, slots=True)
class Axis:
    name: str
    printed_name: str
    description: str
    unit: Unit
    label: str = ""


@dataclass(frozen=True, slots=True)
class LimitLine:
    """A level that a check sets on one symbol."""

    name: str
    si: float
    shown: Number
    # The check's id, or the description of a limiting symbol.
    text: str
    # Where it moves with a sweep, its SI value at each row. `si` is then that of the design point.
    moving: tuple[float | None, ...] = ()


@dataclass(frozen=True, slots=True)
class SweepResult:
    vary: Axis
    show: tuple[Axis, ...]
    logarithmic: bool
    # Symbol to SI value, for `vary` and each of `show`; None where the point has no solution.
    rows: tuple[Mapping[str, float | None], ...]
    shown_rows: tuple[Mapping[str, Number | None], ...]
    # For each row, why it has no solution, or the checks that it breaks. Else empty.
    remarks: tuple[str, ...]
    design_point: Mapping[str, float]
    limits: tuple[LimitLine, ...]
    # What was held and what was solved for, where that differs from the base case.
    note: str = ""


@dataclass(frozen=True, slots=True)
class DrawnShape:
    """`solid` is a hatched polygon and `outline` an empty one; `hidden` is dashed; `centre` is chain-dotted.

    A `dimension` runs between its first two points; any further two are the ends of its extension lines.
    """

    shape: str
    # In SI, x to the right and y upwards.
    points: tuple[tuple[float, float], ...]
    text: str = ""
    printed_name: str = ""
    value: Number | None = None


@dataclass(frozen=True, slots=True)
class Sketch:
    id: str
    caption: str
    shapes: tuple[DrawnShape, ...]


@dataclass(frozen=True, slots=True)
class ProfilePanel:
    title: str
    unit: Unit
    # One for each station.
    values: tuple[Number, ...]
    limits: tuple[LimitLine, ...]


@dataclass(frozen=True, slots=True)
class Profile:
    id: str
    caption: str
    stations: tuple[str, ...]
    panels: tuple[ProfilePanel, ...]


Figure = Sketch | Profile


@dataclass(frozen=True, slots=True)
class Contribution:
    name: str
    input_uncertainty: Number
    # The size of its effect on the result, and its share of the result's variance.
    effect: Number
    share: float


@dataclass(frozen=True, slots=True)
class Budget:
    """Where a headline result's uncertainty comes from, largest part first."""

    name: str
    # As a fraction of the absolute SI value; None where that is zero.
    relative: float | None
    contributions: tuple[Contribution, ...]
