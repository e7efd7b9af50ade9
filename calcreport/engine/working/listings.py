"""The one table that shows every row's cells and results, with their totals."""

import math
from collections import Counter
from collections.abc import Mapping, Sequence
from itertools import chain

from calcreport.engine.checking.checks import Judgement, status_of
from calcreport.engine.display import Display, rounded
from calcreport.engine.planning.plan import Block
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import CalcError
from calcreport.expression import evaluate
from calcreport.expression.arithmetic import total
from calcreport.expression.functions import Undefined, entry_of
from calcreport.expression.tree import Aggregate, Node, Number, Symbol, map_symbols, ungrouped
from calcreport.model.cells import cell_given
from calcreport.model.row_tables import RowTable
from calcreport.model.rows import Rows
from calcreport.model.system import DEFAULT_DIGITS
from calcreport.record.record import Status
from calcreport.record.rows import Chosen, RowColumn, RowListing
from calcreport.spec.model import Level
from calcreport.units import last_place, without_offset
from calcreport.units.model import Unit

_MOST_DIGITS = 10


class Listings:
    """Says when each is due: after the last step of its rows, or else before the first step that uses it."""

    def __init__(
        self, outcome: Outcome, display: Display, judgements: Sequence[Judgement], blocks: Sequence[Block]
    ) -> None:
        self._make = lambda rows: _listing(rows, outcome, display, judgements)
        walked = (rows for rows in outcome.model.tables if rows.is_walked)
        self._waiting = [rows for rows in walked if any(name in outcome.values for name in rows.places)]
        self._tables = {block: _tables_of(block) for block in (blocks if self._waiting else ())}
        self._steps_left = Counter(chain.from_iterable(self._tables.values()))

    def before(self, block: Block) -> list[RowListing]:
        unworked = (rows for rows in self._waiting if rows not in self._steps_left)
        return self._take([rows for rows in unworked if not rows.places.keys().isdisjoint(block.uses)])

    def after(self, block: Block) -> list[RowListing]:
        due = []
        for rows in self._tables.get(block, ()):
            self._steps_left[rows] -= 1
            if not self._steps_left[rows] and rows in self._waiting:
                due += self._take([rows])
        return due

    def rest(self) -> list[RowListing]:
        return self._take(list(self._waiting))

    def _take(self, due: list[Rows]) -> list[RowListing]:
        for rows in due:
            self._waiting.remove(rows)
        return list(map(self._make, due))


def _tables_of(block: Block) -> list[Rows]:
    return [*{row.walk.rows: None for each in block.equations if (row := each.section.scope.row)}]


def _listing(rows: Rows, outcome: Outcome, display: Display, judgements: Sequence[Judgement]) -> RowListing:
    table, values = rows.table, outcome.values
    by_column: dict[str, dict[int, str]] = {name: {} for name in table.columns}
    # The results follow in the order of working.
    for flat in values:
        if place := rows.places.get(flat):
            by_column.setdefault(place[1], {})[place[0]] = flat
    totals = {each.written[0]: each for each in rows.aggregates if entry_of(each).is_total}
    columns = []
    for name, flats in by_column.items():
        is_the_names = table.has_names and table.columns.get(name) == 0
        if flats and not is_the_names:
            summed = totals.get(Symbol(f"{rows.name}.{name}"))
            columns.append(
                _of_symbols(name, [flats.get(row) for row in range(len(table))], summed, display, values)
            )
    for written, each in {
        each.written[0]: each for each in rows.aggregates if not entry_of(each).is_count
    }.items():
        if not isinstance(ungrouped(written), Symbol):
            columns += _of_terms(each, rows, written in totals, display, values)
    return RowListing(
        table.name,
        table.entry.description,
        rows.owner.reference(table.entry.reference),
        table.text.headers[0][0] if table.has_names else "",
        tuple(table.titles),
        tuple(columns),
        frozenset(flat for flats in by_column.values() for flat in flats.values()),
        _outcomes(rows, judgements),
    )


def _of_symbols(
    name: str,
    flats: Sequence[str | None],
    summed: Aggregate | None,
    display: Display,
    values: Mapping[str, float],
) -> RowColumn:
    """Cells are as typed. Results share the unit of the largest."""
    largest = max(filter(None, flats), key=lambda flat: abs(values[flat]))
    variable, shown = display.model.variables[largest], display.number(largest, values[largest])
    digits = display.digits(largest, values[largest])
    is_summed = summed is not None and None not in flats

    def number(flat: str | None, extra: int) -> Number | None:
        if flat is None:
            return None
        if flat in display.givens or variable.integer:
            return display.number(flat, values[flat])
        return rounded(values[flat], shown.unit, digits + extra)

    whole = (
        rounded(math.fsum(values[flat] for flat in flats if flat), shown.unit, digits) if is_summed else None
    )
    for extra in range(_MOST_DIGITS):
        numbers = tuple(number(flat, extra) for flat in flats)
        if whole is None or _adds_up(numbers, whole, digits):
            break
    return RowColumn(Symbol(name, variable.printed_name.rpartition(".")[2]), numbers, variable.label, whole)


def _of_terms(
    aggregate: Aggregate, rows: Rows, is_summed: bool, display: Display, values: Mapping[str, float]
) -> list[RowColumn]:
    try:
        terms = [evaluate(term, values) for term in aggregate.arguments]
    except (KeyError, Undefined):
        return []
    largest = max(range(len(terms)), key=lambda row: abs(terms[row]))
    unit: Unit = without_offset(display.unit_of_formula(aggregate.arguments[largest], terms[largest]))
    whole = rounded(total(*terms), unit) if is_summed else None
    for digits in range(DEFAULT_DIGITS, DEFAULT_DIGITS + _MOST_DIGITS):
        numbers = tuple(rounded(term, unit, digits) for term in terms)
        if whole is None or _adds_up(numbers, whole, DEFAULT_DIGITS):
            break
    head: Node = map_symbols(
        aggregate.written[0], lambda each: Symbol(each.name.removeprefix(f"{rows.name}."))
    )
    return [RowColumn(head, numbers, "", whole)]


def _adds_up(numbers: Sequence[Number | None], whole: Number, digits: int) -> bool:
    """Whether the printed column gives the printed total, to within one unit of its last digit."""
    parts = [number.si for number in numbers if number]
    place = last_place(whole.digits, digits) * whole.unit.factor if whole.si else 0.0
    return abs(math.fsum(parts) - whole.si) <= max(1.000001 * place, 1e-4 * max(map(abs, parts)))


def _outcomes(rows: Rows, judgements: Sequence[Judgement]) -> tuple[Status, ...]:
    levels: dict[int, list[Level | None]] = {}
    for judgement in judgements:
        if (row := judgement.rule.scope.row) and row.walk.rows is rows:
            levels.setdefault(row.index, []).append(
                "warn" if judgement.verdict == "doubtful" else judgement.flag_level
            )
    return tuple(status_of(levels.get(row, ())) for row in range(len(rows.table))) if levels else ()


def chosen_rows(outcome: Outcome) -> dict[str, Chosen]:
    model, chosen = outcome.model, {}
    for name, choice in model.spec_scope.choices.items():
        table, is_selected = choice.table, choice.entry.is_to_be_selected
        flats = {f"{name}.{column}": column for column in choice.values}
        cells = {
            flat: tuple(_in_unit(table, row, column, outcome, flat) for row in range(len(table)))
            for flat, column in flats.items()
            if flat in outcome.givens and not is_selected and not choice.has_formulas
        }
        names = tuple(cell.text for cell in table.first_cells)
        chosen[name] = Chosen(outcome.givens[name].word, table.name, is_selected, names, cells)
    return chosen


def _in_unit(table: RowTable, row: int, column: str, outcome: Outcome, flat: str) -> float | str | None:
    """A cell in the unit of the chosen row's. None where it has no value."""
    variable, unit = outcome.model.variables[flat], outcome.givens[flat].quantity.unit
    try:
        given = cell_given(table, row, column, variable.expectation, variable.is_word)
    except CalcError:
        return None
    quantity = given.quantity
    return given.word or (float(quantity.digits) if quantity.unit == unit else unit.from_si(quantity.si))
