"""The cells of an entry under `tables`, as text: from the spec itself, or from a CSV or XLSX file."""

from collections.abc import Collection, Sequence
from pathlib import Path
from typing import Protocol

from calcreport.errors import Location, located, printable, refusal
from calcreport.spec.case_rows import RowChooser
from calcreport.spec.cell_text import STARTS_AS_NUMBER, is_blank
from calcreport.spec.columns import Columns
from calcreport.spec.files import ProjectFiles, name_shown
from calcreport.spec.grammar import CaseTable
from calcreport.spec.grid import cell_location
from calcreport.spec.header import ColumnHeading, find_header
from calcreport.spec.model import LookupTable, Text
from calcreport.spec.table_cells import CellReader
from calcreport.spec.table_file import read_grid
from calcreport.spec.table_notes import Notes, TableNote
from calcreport.spec.table_rows import RowSorter
from calcreport.units import split_header
from calcreport.units.model import Conventions


class TableText(Protocol):
    # Each column's name and unit, and where it is headed.
    headers: Sequence[tuple[str, str, Location]]
    conventions: Conventions
    # What there is to say about its rows, and about the cells that have been read.
    notes: Sequence[TableNote]

    def __len__(self) -> int: ...

    def shown(self, row: int, column: int) -> Text:
        """A cell as a reader sees it."""

    def value(self, row: int, column: int) -> Text:
        """A cell as it is to be read, without its header's unit."""


class TypedTable:
    def __init__(self, table: LookupTable, conventions: Conventions) -> None:
        self.headers: Sequence[tuple[str, str, Location]] = [
            (*split_header(header.text), header.where) for header in table.columns
        ]
        self.conventions, self._rows = conventions, table.rows
        self.notes: Sequence[TableNote] = ()

    def __len__(self) -> int:
        return len(self._rows)

    def shown(self, row: int, column: int) -> Text:
        return self._rows[row][column]

    value = shown


class FileTable:
    def __init__(
        self,
        name: str,
        table: LookupTable,
        files: ProjectFiles,
        beside: Path,
        conventions: Conventions,
        known: Collection[str],
    ) -> None:
        """`known` holds names that are likely to head columns."""
        assert table.file
        path, release = files.resolve(table.file, beside), conventions.release
        self._file = file = name_shown(path, table.file.where.file)
        self._grid = grid = read_grid(files.read(path, table.file.where), file, table.sheet, known, release)
        header = find_header(grid, known, file, release)
        self._headings = first, *others = header.headings
        self.headers: Sequence[tuple[str, str, Location]] = [
            (each.name, each.unit, cell_location(file, header.row, each.place, "", each.text))
            for each in header.headings
        ]
        body = range(header.last_row + 1, len(grid.rows))
        numeric = tuple(each for each in others if self._is_numeric(each, body))
        if not numeric and self._is_numeric(first, body):
            numeric = (first,)
        # A row that has only a name has no base case to take its values from.
        rows = [
            row._replace(kind="section", doubtful=True) if row.kind == "no_values" else row
            for row in RowSorter(grid, header, first.place, numeric, file).rows()
        ]
        notes = Notes(path.name)
        asked = CaseTable(
            table.file,
            work_rows=table.work_rows,
            skip_rows=table.skip_rows,
            hidden_rows=table.hidden_rows,
            struck_rows=table.struck_rows,
        )
        columns = Columns(first, numeric, (), None, (), (), None)
        self._rows = RowChooser(grid, columns, asked, notes, f"the table {name}").worked(rows)
        if not self._rows:
            raise refusal("This table has a header but no rows.", "Add them.", Location(file))
        self._refuse_stray_cells()
        measured = [first, *numeric] if first.unit else numeric
        numbers = [row.number for row in self._rows]
        self._cells = CellReader(grid, numbers, measured, table.decimal, conventions, notes)
        self.conventions = self._cells.conventions
        self.notes: Sequence[TableNote] = notes.found

    def _is_numeric(self, heading: ColumnHeading, body: range) -> bool:
        cells = (self._grid.cell(row, heading.place) for row in body[:200])
        return bool(heading.unit) or any(map(STARTS_AS_NUMBER.match, cells))

    def _refuse_stray_cells(self) -> None:
        """A comma within a number pushes every cell after it into the next column."""
        headed = {each.place for each in self._headings}
        for row in self._rows if self._grid.separator else ():
            for place, cell in enumerate(self._grid.rows[row.number]):
                if cell and place not in headed:
                    mend = "Put double quotes round a value that holds a comma, or give the column a header."
                    where = cell_location(self._file, row.number, place, "", cell)
                    raise refusal("This cell is in a column that has no header.", mend, where)

    def __len__(self) -> int:
        return len(self._rows)

    def shown(self, row: int, column: int) -> Text:
        number, heading = self._rows[row].number, self._headings[column]
        text = printable(self._grid.shown(number, heading.place))
        return Text(text, cell_location(self._file, number, heading.place, heading.text, text))

    def value(self, row: int, column: int) -> Text:
        (number, label, *_), heading = self._rows[row], self._headings[column]
        shown = self.shown(row, column)
        # A number format may show a zero as a dash.
        if is_blank(shown.text) and (number, heading.place) not in self._grid.formats:
            return shown
        with located(shown.where):
            heading.verify_unit()
            text = self._cells.quantity(self._grid.cell(number, heading.place), number, heading, label)
        return Text(text.removesuffix(f" {heading.unit}"), shown.where)
