"""What counts of a table that is used by its rows: every row's name, and its cells in the columns used."""

import contextlib
from collections.abc import Iterator, Sequence

from calcreport.calc.fingerprint import canonical
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import CalcError
from calcreport.model.row_tables import RowTable
from calcreport.model.system import Variable
from calcreport.units import NO_EXPECTATION


def row_forms(outcomes: Sequence[Outcome]) -> Iterator[tuple[str, str, object]]:
    """The name, text and form of each row, and of each table's order of rows."""
    used: dict[RowTable, dict[str, Variable | None]] = {}
    for model in {id(each.model): each.model for each in outcomes}.values():
        for rows in model.tables:
            if rows.is_walked:
                used.setdefault(rows.table, {})
        for choice in model.spec_scope.choices.values():
            columns = used.setdefault(choice.table, {})
            columns.update({choice.entry.least.text: None} if choice.entry.least else {})
        for name, cell in model.cells.items():
            used.setdefault(cell.rows.table, {})[cell.column] = model.variables[name]
    for table, columns in used.items():
        names = [canonical.one_line(cell.text) for cell in table.first_cells]
        # A first column of numbers names a row only for a choice, and counts as its cells otherwise.
        order = names if table.has_names or table.text.headers[0][0] not in columns else len(names)
        yield f"the rows of {table.name}", ", ".join(names[:30]) + ", …" * (len(names) > 30), order
        for row, title in enumerate(table.titles):
            text = "; ".join(f"{column} = {_typed(table, row, column)}" for column in columns)
            yield f"{title} of {table.name}", text, {c: _form(table, row, c, v) for c, v in columns.items()}


def _typed(table: RowTable, row: int, column: str) -> str:
    with contextlib.suppress(CalcError):
        return table.with_unit(row, column).text
    return table.shown(row, column).text


def _form(table: RowTable, row: int, column: str, variable: Variable | None) -> str:
    """A quantity by its meaning. A text or a formula as it is typed, but for its spaces."""
    if variable and variable.is_word:
        return canonical.one_line(table.shown(row, column).text)
    try:
        quantity = table.quantity(row, column, variable.expectation if variable else NO_EXPECTATION)
    except CalcError:
        unit = table.unit(column)
        return "".join(table.shown(row, column).text.split()) + (f" [{unit.text}]" if unit else "")
    return canonical.meaning(quantity.si, quantity.unit, quantity.kind)
