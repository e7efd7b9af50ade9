"""What the files say about each symbol. The spec's declarations override its methods'."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from calcreport.errors import InputError, Location, located, refusal
from calcreport.model.blocks import defined_names, subject_of
from calcreport.model.scales import kind_by_name
from calcreport.model.scopes import Scope, Uncounted
from calcreport.model.system import Bound, Range
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Declaration, EquationStep, Spec, Text
from calcreport.units import in_system, read_quantity, read_unit
from calcreport.units.model import Expectation, Kind, PipePart, Unit, UnitSystem

_ANY_VALUE = Range()
_NO_BOUND = ("", "inf", "-inf", "+inf", ".inf", "-.inf", "∞", "-∞", "−∞", "null", "~", "none")


@dataclass
class Declarations:
    name: str
    stated: list[tuple[Declaration, Scope]] = field(default_factory=list)

    def first(self, key: str) -> Any:
        for declaration, _ in self.stated:
            if value := getattr(declaration, key):
                return value
        return None

    def holder(self, key: str) -> tuple[Declaration, Scope] | None:
        return next(
            ((declaration, scope) for declaration, scope in self.stated if getattr(declaration, key)), None
        )

    @property
    def kind(self) -> Kind | None:
        kind: Kind | None = "absolute" if self.first("gauge_or_absolute") else self.first("kind")
        return kind or kind_by_name(self.name)

    @property
    def pipe_part(self) -> PipePart:
        """What a pipe's name stands for."""
        return self.first("pipe_part") or "bore"

    def units(self) -> Iterator[tuple[Unit, Location]]:
        """Every unit that is stated for it, innermost first, since that one settles how the others read."""
        dimension = None
        for declaration, scope in reversed(self.stated):
            for text in filter(None, (declaration.unit, declaration.us_unit)):
                unit = _unit(text, scope, Expectation(dimension, self.kind))
                dimension = unit.dimension
                yield unit, text.where

    def shown_unit(self, system: UnitSystem, expect: Expectation) -> tuple[Unit, Location] | None:
        for declaration, scope in self.stated:
            if text := (declaration.us_unit if system == "us" else None) or declaration.unit:
                unit = _unit(text, scope, expect)
                if scope.is_spec or text is declaration.us_unit or in_system(unit, system):
                    return unit, text.where
        return None

    def range(self, expect: Expectation) -> Range:
        """The symbol's range: the narrowest that all the files allow."""
        bounding = [(each, scope) for each, scope in self.stated if each.range or each.above or each.below]
        if not bounding:
            return _ANY_VALUE
        low, high = _ANY_VALUE.low, _ANY_VALUE.high
        for declaration, scope in bounding:
            least, most = declaration.range or (None, None)
            lows = _bounds(((least, True), (declaration.above, False)), scope, expect)
            highs = _bounds(((most, True), (declaration.below, False)), scope, expect)
            low = max([low, *lows], key=lambda bound: (bound.si, not bound.inclusive))
            high = min([high, *highs], key=lambda bound: (bound.si, bound.inclusive))
        if low.si >= high.si:
            cause = f"No value of {self.name} is {Range(low, high)}."
            raise refusal(cause, "Write range: [low, high].", self.stated[0][0].where)
        return Range(low, high)


def _unit(text: Text, scope: Scope, expect: Expectation) -> Unit:
    with located(text.where):
        return read_unit(text.text, scope.file.conventions, expect)


def _bounds(ends: Iterable[tuple[Text | None, bool]], scope: Scope, expect: Expectation) -> Iterator[Bound]:
    for text, inclusive in ends:
        if text and text.text.lower() not in _NO_BOUND:
            with located(text.where):
                si = 0.0 if text.text == "0" else _read_bound(text.text, scope, expect)
            yield Bound(si, text.text, inclusive)


def _read_bound(text: str, scope: Scope, expect: Expectation) -> float:
    try:
        return read_quantity(text, scope.file.conventions, expect).si
    except InputError:
        # In `2 m` the m is a unit, even where it is a symbol too.
        names = re.findall(r"(?:^|[-+*/(])\s*([^\W\d]\w*)", text)
        is_formula = "*" in text or not text.lstrip("-−")[:1].isdigit()
        if not is_formula or set(names).isdisjoint(scope.context.symbols):
            raise
    mend = "Write a number and its unit, such as 150 mm. To compare it with a symbol, add a check."
    raise refusal(f"A bound must be a value, and `{text}` holds a symbol.", mend)


def gather_declarations(scopes: Iterable[Scope]) -> dict[str, Declarations]:
    gathered: dict[str, Declarations] = {}
    # The rows of an `each` share one file.
    of_steps: dict[int, tuple[str, Declaration] | None] = {}
    for scope in scopes:
        for name, declaration in _stated_in(scope, of_steps):
            try:
                with located(declaration.where):
                    flats = names_in_rows(name, scope)
                    flats = [scope.flat(name)] if flats is None else flats
            except Uncounted:
                continue
            for flat in flats:
                gathered.setdefault(flat, Declarations(flat)).stated.append((declaration, scope))
    return gathered


def names_in_rows(name: str, scope: Scope) -> list[str] | None:
    """The symbols that `fit.v` or a bare `v` stands for under `symbols`. None where it is no row's."""
    if scope.is_block or not scope.tables:
        return None
    head, _, column = name.partition(".")
    if column:
        rows = scope.rows_named(head, name)
        meant = [rows] if rows and rows.has(column) else []
    else:
        column = name
        meant = [rows for rows in scope.tables.values() if rows.is_walked and rows.has(name)]
        meant = [] if scope.is_given(name) else meant
    if not meant:
        return None
    chosen = (
        f"{each.name}.{column}" for each in scope.choices.values() if each.rows in meant and "." in name
    )
    in_rows = (flat for rows in meant for flat, (_, own) in rows.places.items() if own == column)
    starts = (rows.start(column) for rows in meant if column in rows.started)
    return [*chosen, *in_rows, *starts, *([] if "." in name else [scope.flat(name)])]


def _stated_in(
    scope: Scope, of_steps: dict[int, tuple[str, Declaration] | None]
) -> Iterator[tuple[str, Declaration]]:
    """`of_steps` keeps what each step states, by the step's identity."""
    if isinstance(scope.file, Spec):
        spec = scope.file
        # The design basis does not describe a symbol that this calc works out for itself.
        worked = defined_names(spec) if spec.basis and spec.conventions.release >= RELEASE_1_1 else ()
        basis = {name: given for name, given in spec.basis.items() if name not in worked}
        for name, given in {**basis, **spec.inputs}.items():
            yield name, Declaration(given.where, given.description, kind=given.kind)
    yield from scope.file.symbols.items()
    for step in scope.file.steps:
        if isinstance(step, EquationStep) and scope.applies(step):
            if id(step) not in of_steps:
                of_steps[id(step)] = _stated_by(step, scope)
            if stated := of_steps[id(step)]:
                yield stated


def _stated_by(step: EquationStep, scope: Scope) -> tuple[str, Declaration] | None:
    where = step.equation.where
    if name := subject_of(step, scope.file.conventions.release):
        return name, Declaration(where, step.description, step.unit, digits=step.digits, kind=step.kind)
    if step.unit or step.digits or step.kind:
        cause = "This step has no single symbol on its left for its unit, digits or kind to apply to."
        raise refusal(cause, "State them under symbols, for the symbol that you mean.", where)
    return None
