"""A file's look-up tables, read into numbers."""

from calcreport.errors import Problems, located, refusal
from calcreport.expression.names import normal_name
from calcreport.expression.tree import Number, Table
from calcreport.model.scales import kind_by_name
from calcreport.spec.model import CalcFile, Text
from calcreport.units import read_number, read_unit, split_header
from calcreport.units.model import Conventions, Expectation, Kind, Unit


def read_lookup_table(name: str, file: CalcFile) -> Table:
    table, conventions = file.tables[name], file.conventions
    if len(table.columns) < 2 or not table.rows:
        raise refusal(f"The table {name} needs two columns or more, and a row.", where=table.where)
    columns = [_column(header, name, file) for header in table.columns]
    problems = Problems()
    rows = []
    for cells in table.rows:
        with problems.gathering(cells[0].where if cells else table.where):
            rows.append(_row(cells, [unit for _, unit in columns], conventions))
    problems.raise_any()
    rising = rows[0][0].si < rows[-1][0].si
    for before, row, cells in zip(rows, rows[1:], table.rows[1:], strict=False):
        if row[0].si == before[0].si or (row[0].si > before[0].si) != rising:
            cause = f"The first column of {name} repeats a value or is out of order here."
            raise refusal(cause, "Sort the rows by it.", cells[0].where)
    names = tuple(column for column, _ in columns)
    return Table(name, names, tuple(rows if rising else reversed(rows)), table.description, table.reference)


def _column(header: Text, table: str, file: CalcFile) -> tuple[str, Unit]:
    conventions = file.conventions
    with located(header.where):
        name, unit = split_header(header.text)
        return normal_name(name, conventions.release), read_unit(
            unit, conventions, Expectation(kind=_kind(name, table, file))
        )


def _kind(column: str, table: str, file: CalcFile) -> Kind | None:
    declared = file.symbols.get(f"{table}.{normal_name(column)}")
    return (declared and declared.kind) or kind_by_name(column)


def _row(cells: tuple[Text, ...], units: list[Unit], conventions: Conventions) -> tuple[Number, ...]:
    if len(cells) != len(units):
        mend = "Inside [...] a comma separates values, so quote a number that holds one."
        raise refusal(f"This row has {len(cells)} values for {len(units)} columns.", mend)
    row = []
    for cell, unit in zip(cells, units, strict=True):
        with located(cell.where):
            row.append(Number(read_number(cell.text, conventions), unit))
    return tuple(row)
