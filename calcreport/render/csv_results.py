"""Results as CSV: a row for the base and for each case, a column for each symbol and each remark."""

import csv
import io
from collections.abc import Iterable, Mapping

from calcreport.engine.studies.cases import BASE
from calcreport.record.record import Flag, Record, Value

# A spreadsheet takes a cell that starts with one of these, or their full-width forms, for a formula.
_FORMULA_STARTS = tuple("=+-@＝＋－＠")


def render_csv(record: Record) -> bytes:
    """The CSV file, in UTF-8 with the byte-order mark that Excel needs.

    Numbers are unrounded, in the unit of their column.
    """
    columns = {name: record.values[name] for name in record.find} | dict(record.values)
    for case in record.cases:
        for name in case.values.keys() - columns.keys():
            columns[name] = case.values[name]
    given = [name for name, value in record.values.items() if value.origin == "input"]
    order = dict.fromkeys((*given, *record.find, *record.values, *sorted(columns)))
    columns = {name: columns[name] for name in order}
    marks = [record.header.mark] if record.header.mark else []

    def row(name: str, values: Mapping[str, Value], flags: Iterable[Flag]) -> list[str]:
        raised = [flag for flag in flags if flag.level != "note"]
        status = min((flag.level for flag in raised), default="pass")
        numbers = (_cell(values.get(symbol), column) for symbol, column in columns.items())
        ids = as_text(" ".join(dict.fromkeys(flag.id for flag in raised)))
        return [as_text(name), *numbers, status, ids, *marks]

    text = io.StringIO()
    writer = csv.writer(text)
    headers = ["case", *map(_header, columns.values()), "status", "flags", *["not for use"] * len(marks)]
    titles = list(record.cases[0].remarks) if record.cases else []
    taken = {header.casefold() for header in headers}
    writer.writerow(headers + [as_text(f"{t} (remark)" if t.casefold() in taken else t) for t in titles])
    base_flags = (flag for flag in record.flags if not flag.case)
    writer.writerow(row(BASE, record.values, base_flags) + [""] * len(titles))
    for case in record.cases:
        writer.writerow(row(case.name, case.values, case.flags) + [as_text(case.remarks[t]) for t in titles])
    return text.getvalue().encode("utf-8-sig")


def _cell(value: Value | None, column: Value) -> str:
    if value is None:
        return ""
    return as_text(value.shown.word) or f"{column.shown.unit.from_si(value.si):.12g}"


def _header(value: Value) -> str:
    unit = value.shown.unit.text or value.label
    return as_text(f"{value.name} [{unit}]" if unit else value.name)


def as_text(cell: str) -> str:
    """The cell, escaped so that no spreadsheet takes any of it for a formula.

    That includes what follows a semicolon or a tab, where some spreadsheets start a new cell.
    """
    parts = " ".join(cell.split()).split(";")
    return ";".join(f"'{part}" if part.lstrip('" ').startswith(_FORMULA_STARTS) else part for part in parts)
