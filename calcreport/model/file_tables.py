"""The entries under a file's `tables`: each is read by its rows, or for look-ups, or both."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calcreport.errors import did_you_mean, listed, refusal
from calcreport.expression.functions import TABLE_FUNCTIONS
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Table
from calcreport.model.blocks import every_step, formula_texts
from calcreport.model.row_tables import RowTable, column_name
from calcreport.model.tables import read_lookup_table, read_named_table
from calcreport.releases import RELEASE_1_1
from calcreport.spec.cell_text import STARTS_AS_NUMBER
from calcreport.spec.model import CalcFile, EachStep, LookupTable, Spec, Text

_LOOKED_UP = re.compile(rf"\b({'|'.join(TABLE_FUNCTIONS)})\s*\(\s*(\w+)(?:\.(\w+))?")


def row_table(name: str, file: CalcFile, spec: Spec) -> RowTable:
    """Read once for the spec, however many times its model is put together."""
    entry = file.tables[name]
    key = entry.where, name, file.conventions
    if key not in spec.tables_read:
        from calcreport.spec.table_text import FileTable, TableText, TypedTable

        if entry.is_to_be_filled:
            raise refusal("This table has no rows.", "Add them, as in - [20, 998.2].", entry.where)
        text: TableText = TypedTable(entry, file.conventions)
        if entry.file:
            known = {
                *_likely_headers(file),
                *(each.least.text for each in spec.inputs.values() if each.least),
            }
            text = FileTable(name, entry, spec.files, file.path, file.conventions, known)
        spec.tables_read[key] = RowTable(name, entry, text)
    table: RowTable = spec.tables_read[key]
    return table


def filled_by_spec(name: str, file: CalcFile, spec: Spec, given_as: Text | None = None) -> RowTable:
    """The spec's table that fills one which a method declares."""
    ours = given_as.text if given_as else name
    headers = listed(header.text for header in file.tables[name].columns)
    if ours not in spec.tables:
        where = given_as.where if given_as else spec.method.where if spec.method else spec.where
        mend = f"Under tables, give {ours}, with the columns {headers}."
        raise refusal(f"{file.title} needs the table {ours}.", mend, where)
    table = row_table(ours, spec, spec)
    if lacking := [each for each in _declared_columns(name, file) if column_name(each) not in table.columns]:
        mend = f"{file.title} needs the columns {headers}."
        raise refusal(f"The table {ours} has no column {listed(lacking, 'or')}.", mend, table.entry.where)
    return table


def _declared_columns(name: str, file: CalcFile) -> list[str]:
    """The headers after the first, of a table that a method declares."""
    from calcreport.spec.table_text import TypedTable

    return [header for header, _, _ in TypedTable(file.tables[name], file.conventions).headers[1:]]


def refuse_misnamed_table(name: str, file: CalcFile, spec: Spec) -> None:
    """Raises where a method's optional table is absent, and the spec has an unused one that is like it."""
    wanted = set(map(column_name, _declared_columns(name, file)))
    for other in sorted(spec.tables.keys() - _named_in(spec, spec) - file.tables.keys()):
        if did_you_mean(other, [name]) or wanted <= row_table(other, spec, spec).columns.keys():
            cause = f"Nothing uses the table {other}, and {file.title} looks for one named {name}."
            mend = f"Rename it {name}. For a sub-calculation, write with: {{{name}: {other}}}."
            raise refusal(cause, mend, spec.tables[other].where)


def _named_in(file: CalcFile, spec: Spec) -> set[str]:
    """The names that the file's formulas and walks, or the spec's choices, may mean a table by."""
    names = {name.partition(".")[0] for text in formula_texts(file) for name in names_in(text)}
    names |= {step.each.text for step in every_step(file.steps) if isinstance(step, EachStep)}
    return names | {text.text for each in spec.inputs.values() if (text := each.table)}


def lookup_tables(file: CalcFile, spec: Spec) -> dict[str, Table]:
    """The tables that formulas can look values up in. One that nothing uses must be fit for that too."""
    if not file.tables:
        return {}
    texts = list(formula_texts(file))
    looked_up: dict[str, list[tuple[str, str]]] = {}
    for function, name, column in (call for text in texts for call in _LOOKED_UP.findall(text)):
        looked_up.setdefault(name, []).append((function, column))
    by_rows = _named_in(file, spec)
    tables = {}
    for name, entry in file.tables.items():
        is_open = entry.is_to_be_filled and file is not spec
        if spec.conventions.release < RELEASE_1_1:
            tables[name] = read_lookup_table(name, file)
        elif name in looked_up or (
            name not in by_rows and not is_open and not entry.file and not spec.method
        ):
            table = filled_by_spec(name, file, spec) if is_open else row_table(name, file, spec)
            if name in looked_up and not entry.unit:
                tables[name] = _for_calls(name, table, file, looked_up[name])
            elif name in looked_up or not table.has_names:
                numbers = _columns(table, _places_of_numbers(table))
                as_typed = replace(file, tables={name: numbers}, conventions=table.text.conventions)
                tables[name] = read_lookup_table(name, as_typed)
    return tables


def _for_calls(name: str, table: RowTable, file: CalcFile, calls: Sequence[tuple[str, str]]) -> Table:
    """The table as these calls read it. Each is a function and a column."""

    def with_only(places: Sequence[int]) -> CalcFile:
        return replace(file, tables={name: _columns(table, places)}, conventions=table.text.conventions)

    def texts(columns: Sequence[str]) -> dict[str, list[str]]:
        places = {column: table.columns[column] for column in columns if column in table.columns}
        return {
            column: [table.shown(row, column).text or "-" for row in range(len(table))]
            for column, place in places.items()
            if place not in numbers
        }

    numbers, named = _places_of_numbers(table), None
    by_name = [column for function, column in calls if TABLE_FUNCTIONS[function].by_name]
    by_number = [column for function, column in calls if not TABLE_FUNCTIONS[function].by_name]
    if by_name:
        for cell in table.first_cells:
            table.row_named(cell)
        key, *others = table.columns
        # The other columns may hold blanks. A wrong name brings them all, so that the error can list them.
        read = by_name if set(by_name) <= set(others) else others
        places = [place for place in numbers if any(table.columns[column] == place for column in read)]
        names = {key: [cell.text or "-" for cell in table.first_cells]}
        named = read_named_table(name, with_only(places), names | texts(read))
        if not by_number:
            return named
    if not numbers:
        mend = "To find a row by its name, use lookup_named."
        raise refusal(f"The table {name} has no column of numbers to look up in.", mend, table.entry.where)
    return replace(read_lookup_table(name, with_only(numbers), texts(by_number)), named=named)


def _places_of_numbers(table: RowTable) -> list[int]:
    """Where the columns that are not text stand. The first is a look-up's key."""
    text, rows = table.text, range(len(table))
    return [
        place
        for place, (_, unit, _) in enumerate(text.headers)
        if unit or any(STARTS_AS_NUMBER.match(text.shown(row, place).text) for row in rows)
        if place or not table.has_names or not any(cell.text[:1].isalpha() for cell in table.first_cells)
    ]


def _columns(table: RowTable, places: Sequence[int]) -> LookupTable:
    text = table.text
    headers = table.entry.columns or [Text(f"{n} [{u}]" if u else n, where) for n, u, where in text.headers]
    cells = tuple(tuple(text.value(row, place) for place in places) for row in range(len(table)))
    return replace(table.entry, columns=tuple(headers[place] for place in places), rows=cells)


def _likely_headers(file: CalcFile) -> Iterator[str]:
    return (name.rpartition(".")[2] for text in formula_texts(file) for name in names_in(text))
