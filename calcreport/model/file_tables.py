"""The entries under a file's `tables`: each is read by its rows, or for look-ups, or both."""

import re
from collections.abc import Iterator
from dataclasses import replace

from calcreport.errors import listed, refusal
from calcreport.expression.functions import TABLE_FUNCTIONS
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Table
from calcreport.model.blocks import every_step, formula_texts
from calcreport.model.row_tables import RowTable, column_name
from calcreport.model.tables import read_lookup_table
from calcreport.releases import RELEASE_1_1
from calcreport.spec.header import STARTS_AS_NUMBER
from calcreport.spec.model import CalcFile, EachStep, LookupTable, Spec, Text
from calcreport.spec.table_text import FileTable, TableText, TypedTable

_LOOKED_UP = re.compile(rf"\b(?:{'|'.join(TABLE_FUNCTIONS)})\s*\(\s*(\w+)")


def row_table(name: str, file: CalcFile, spec: Spec) -> RowTable:
    """Read once for the spec, however many times its model is put together."""
    entry = file.tables[name]
    key = entry.where, name, file.conventions
    if key not in spec.tables_read:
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
    wanted, ours = TypedTable(file.tables[name], file.conventions), given_as.text if given_as else name
    headers = listed(header.text for header in file.tables[name].columns)
    if ours not in spec.tables:
        where = given_as.where if given_as else spec.method.where if spec.method else spec.where
        mend = f"Under tables, give {ours}, with the columns {headers}."
        raise refusal(f"{file.title} needs the table {ours}.", mend, where)
    table = row_table(ours, spec, spec)
    if lacking := [column for column, _, _ in wanted.headers[1:] if column_name(column) not in table.columns]:
        mend = f"{file.title} needs the columns {headers}."
        raise refusal(f"The table {ours} has no column {listed(lacking, 'or')}.", mend, table.entry.where)
    return table


def lookup_tables(file: CalcFile, spec: Spec) -> dict[str, Table]:
    """The tables that formulas can look values up in. One that nothing uses must be fit for that too."""
    if not file.tables:
        return {}
    texts = list(formula_texts(file))
    looked_up = {name for text in texts for name in _LOOKED_UP.findall(text)}
    by_rows = {name.partition(".")[0] for text in texts for name in names_in(text)}
    by_rows |= {step.each.text for step in every_step(file.steps) if isinstance(step, EachStep)}
    by_rows |= {text.text for each in spec.inputs.values() if (text := each.table)}
    tables = {}
    for name, entry in file.tables.items():
        is_open = entry.is_to_be_filled and file is not spec
        if spec.conventions.release < RELEASE_1_1:
            tables[name] = read_lookup_table(name, file)
        elif name in looked_up or (
            name not in by_rows and not is_open and not entry.file and not spec.method
        ):
            table = filled_by_spec(name, file, spec) if is_open else row_table(name, file, spec)
            if name in looked_up or not table.has_names:
                as_typed = replace(file, tables={name: _numbers(table)}, conventions=table.text.conventions)
                tables[name] = read_lookup_table(name, as_typed)
    return tables


def _numbers(table: RowTable) -> LookupTable:
    """The table without its columns of text. The first of the others is then the key."""
    text, rows = table.text, range(len(table))
    places = [
        place
        for place, (_, unit, _) in enumerate(text.headers)
        if unit or any(STARTS_AS_NUMBER.match(text.shown(row, place).text) for row in rows)
        if place or not table.has_names or not any(cell.text[:1].isalpha() for cell in table.first_cells)
    ]
    headers = table.entry.columns or [Text(f"{n} [{u}]" if u else n, where) for n, u, where in text.headers]
    cells = tuple(tuple(text.value(row, place) for place in places) for row in rows)
    return replace(table.entry, columns=tuple(headers[place] for place in places), rows=cells)


def _likely_headers(file: CalcFile) -> Iterator[str]:
    return (name.rpartition(".")[2] for text in formula_texts(file) for name in names_in(text))
