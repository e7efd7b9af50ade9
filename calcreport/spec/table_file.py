"""The grid of a table that a spec names, from a CSV or an XLSX file."""

from collections.abc import Collection

from calcreport.errors import Location, listed, refusal
from calcreport.releases import Release
from calcreport.spec.encoding import decode
from calcreport.spec.grid import HEADER_WITHIN, Grid, csv_grid
from calcreport.spec.header import merit, merit_after_names, row_merit
from calcreport.spec.model import Text
from calcreport.spec.workbook import SAVE_AS_XLSX, workbook_grids

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_grid(
    content: bytes, file: str, sheet: Text | None, known: Collection[str], release: Release
) -> Grid:
    """The grid of a CSV or XLSX file.

    `known` holds names that are likely to head columns. They help to find the separator and the sheet.
    """
    if content.startswith(_OLD_EXCEL):
        raise refusal("This is an old .xls workbook, or one with a password.", SAVE_AS_XLSX, Location(file))
    if not content.startswith(_ZIP):
        if sheet:
            raise refusal("A CSV file has no sheets.", "Delete sheet, or name an XLSX file.", sheet.where)
        return csv_grid(decode(content, file), file, lambda row: row_merit(release)(row, known))
    grids = [grid for grid in workbook_grids(content, file, sheet, release) if any(map(any, grid.rows))]
    for measure in (merit_after_names, merit):
        if headed := [g for g in grids if any(measure(row, known)[0] > 0 for row in g.rows[:HEADER_WITHIN])]:
            grids = headed
            break
    if len(grids) > 1:
        cause = f"The table could be on any of the sheets {listed(grid.sheet for grid in grids)}."
        raise refusal(cause, f"Say which, as in {{table: …, sheet: {grids[0].sheet}}}.", Location(file))
    return grids[0] if grids else Grid([])
