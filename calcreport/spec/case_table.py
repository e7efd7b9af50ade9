"""A table of cases, such as a line list, from CSV or XLSX."""

from collections.abc import Collection, Iterator, Set
from dataclasses import dataclass, replace

from calcreport.errors import CalcError, Location, Problem, printable
from calcreport.expression.words import TRUTHS
from calcreport.releases import RELEASE_1_1
from calcreport.spec.case_rows import RowChooser, as_listed, rows_of_release_1_0
from calcreport.spec.columns import PROSE_HEADERS, Columns, ColumnSorter
from calcreport.spec.files import ProjectFiles, name_shown
from calcreport.spec.forms import report
from calcreport.spec.grammar import CaseTable
from calcreport.spec.grid import cell_location
from calcreport.spec.header import ColumnHeading, find_header
from calcreport.spec.limits import MAX_CASES, LimitError
from calcreport.spec.model import Case, Text
from calcreport.spec.table_cells import CellReader
from calcreport.spec.table_file import read_grid
from calcreport.spec.table_notes import Notes, TableNote
from calcreport.spec.table_rows import RowSorter, TableRow
from calcreport.units.model import Conventions


@dataclass(frozen=True)
class TableReading:
    # The names of the columns that were taken to hold values.
    symbols: Set[str]
    # None where the header is at fault.
    columns: Columns | None
    # A row at fault is left out.
    cases: dict[str, Case]
    notes: tuple[TableNote, ...]
    problems: tuple[Problem, ...]


class CaseSource:
    """A table of cases and its first reading.

    Whether a column such as `e` or `From` holds values depends on the calc's methods, which are not yet open
    when a spec is read. So the first reading goes by what the cells hold, and the engine asks for another if
    that was wrong.
    """

    def __init__(
        self, table: CaseTable, files: ProjectFiles, spec: Conventions, known: Collection[str]
    ) -> None:
        """`known` names the spec's inputs."""
        path = files.resolve(table.table)
        self.table, self.conventions = table, spec
        self.file = name_shown(path, table.table.where.file)
        self.short_name = path.name
        self.grid = read_grid(
            files.read(path, table.table.where), self.file, table.sheet, known, spec.release
        )
        self.header = find_header(self.grid, known, self.file, spec.release)
        self._sorter = ColumnSorter(self.grid, self.header, table, self.file, spec.release)
        # The names of the columns that the first reading may have taken wrongly.
        self.undecided = self._sorter.possible_symbols - {*known} if spec.release >= RELEASE_1_1 else set()
        self.first_reading = self.read(self._sorter.likely_symbols(known))

    def read(self, symbols: Set[str]) -> TableReading:
        """The cases, where `symbols` names the columns that hold values."""
        problems: list[Problem] = []
        columns = None
        try:
            columns = self._sorter.sort(symbols)
            reader = _CaseReader(self, columns)
            cases = reader.cases(problems)
        except LimitError as error:
            if not problems:
                raise
            return TableReading(symbols, columns, {}, (), (*problems, *error.problems))
        except CalcError as error:
            return TableReading(symbols, columns, {}, (), error.problems)
        notes = (*_column_notes(self, columns), *reader.notes.found) if reader.is_current else ()
        if not cases and not problems:
            mend = " ".join(["Add a row for each case.", *(note.message for note in notes[:3])])
            problems.append(Problem("This table has a header but no cases.", mend, Location(self.file)))
        return TableReading(symbols, columns, cases, notes, tuple(problems))


def _column_notes(source: CaseSource, columns: Columns) -> Iterator[TableNote]:
    grid = source.grid

    def about(heading: ColumnHeading) -> str:
        return f"Column {heading.title} of {source.short_name}"

    for heading in columns.skipped:
        yield TableNote("skipped_column", "note", f"{about(heading)} is left out, as the spec asks.")
    for heading in columns.values:
        skip = f"or write {as_listed('skip_columns', heading.title)} under cases."
        if heading.place in grid.hidden_columns:
            words = f"is hidden, but its values are used. Unhide it, {skip}"
            yield TableNote("hidden_column", "warn", f"{about(heading)} {words}")
        if (source.header.row, heading.place) in grid.struck:
            words = f"has its header struck out, but its values are used. Clear the strike, {skip}"
            yield TableNote("struck_column", "warn", f"{about(heading)} {words}")
    for heading in (columns.names, *(each.heading for each in columns.remarks if each.sample)):
        if heading.place in grid.hidden_columns:
            yield TableNote("hidden_column", "note", f"{about(heading)} is hidden there, but is shown here.")


class _CaseReader:
    def __init__(self, source: CaseSource, columns: Columns) -> None:
        grid, header, table = source.grid, source.header, source.table
        self.grid, self.file, self.table, self.columns = grid, source.file, table, columns
        self.notes = Notes(source.short_name)
        is_current = source.conventions.release >= RELEASE_1_1
        if is_current:
            rows = list(RowSorter(grid, header, columns.names.place, columns.values, self.file).rows())
            self.rows = RowChooser(grid, columns, table, self.notes).worked(rows)
        else:
            self.rows = rows_of_release_1_0(grid, header, columns.names.place)
        if len(self.rows) > MAX_CASES:
            cause = f"This table passes the limit of {MAX_CASES:,} cases."
            raise LimitError(Problem(cause, "Split it between several specs.", Location(self.file)))
        numbers = [row.number for row in self.rows]
        self.cells = CellReader(grid, numbers, columns.values, table.decimal, source.conventions, self.notes)
        headings = [each.heading for each in columns.remarks]
        self.prose = [each.place for each in headings if each.text.lower() in PROSE_HEADERS]
        self.remarks = _titled(headings) if is_current else {}
        self.is_current = is_current
        self.headed = {heading.place for heading in header.headings}
        self.width = len(grid.rows[header.row])
        body = [grid.rows[number] for number in numbers]
        # Some programs end every row but the header with a separator.
        padded = len(set(map(len, body))) == 1 and len(body) > 1 and not any(cells[-1] for cells in body)
        self.ragged = grid.separator == "," and not padded

    def cases(self, problems: list[Problem]) -> dict[str, Case]:
        cases = {}
        rows_by_name: dict[str, int] = {}
        names = self.columns.names
        for row in self.rows:
            name, number = row.label, row.number
            where = cell_location(self.file, number, names.place, "", name)
            faults = self._faults_of_shape(number)
            if not name:
                faults.append(Problem("This case has no name.", self._names_mend("Give it a name"), where))
            elif name[0] in "=#" and self.is_current and (number, names.place) in self.grid.faults:
                faults.append(Problem(*self.grid.faults[number, names.place], where))
            elif rows_by_name.setdefault(name, number) != number:
                cause = f"The case {name} is given twice, here and in row {rows_by_name[name] + 1}."
                faults.append(Problem(cause, self._names_mend("Give each case a name of its own"), where))
            case = self._case(row, where, faults)
            if faults:
                report(problems, *faults)
            else:
                cases[name] = case
        return cases

    def _names_mend(self, mend: str) -> str:
        other = " If another column holds the names, give its header as `names` under cases."
        return f"{mend}, under {self.columns.names.title}.{other if self.columns.remarks else ''}"

    def _faults_of_shape(self, row: int) -> list[Problem]:
        cells = self.grid.rows[row]
        if len(cells) <= self.width == len(self.headed):
            return []
        mend = "Put double quotes round a value that holds a comma, or give the column a header."
        mend = mend if self.grid.separator == "," else "Give the column a header, or clear the cell."
        for place, cell in enumerate(cells):
            # An empty cell too many is what 36,5 leaves behind in a row that ends with an empty cell.
            if place not in self.headed and (cell or (self.ragged and place >= self.width)):
                where = cell_location(self.file, row, place, "", cell)
                return [Problem("This cell is in a column that has no header.", mend, where)]
        return []

    def _case(self, row: TableRow, where: Location, faults: list[Problem]) -> Case:
        grid, number = self.grid, row.number
        cells, changes = grid.rows[number], {}
        for column in self.columns.values:
            cell = cells[column.place] if column.place < len(cells) else ""
            place = cell_location(self.file, number, column.place, column.text, cell)
            try:
                if text := self.cells.quantity(cell, number, column, row.label):
                    changes[column.name] = Text(text, place)
            except CalcError as error:
                faults.extend(replace(problem, where=place) for problem in error.problems)
        full = self._is_full(number, self.columns.full, faults) if self.columns.full else False
        prose = "; ".join(filter(None, [grid.cell(number, at) for at in self.prose])) if self.prose else ""
        remarks = (
            {title: self._remark(number, at) for title, at in self.remarks.items()} if self.remarks else {}
        )
        table = self.table
        return Case(where, changes, table.fix, table.solve, full, prose, self.cells.conventions, remarks)

    def _remark(self, row: int, place: int) -> str:
        text = printable(self.grid.shown(row, place))
        if text == "=…" and (row, place) in self.grid.faults:
            return "(not calculated)"
        return f"{text} (struck out)" if text and (row, place) in self.grid.struck else text

    def _is_full(self, row: int, column: ColumnHeading, faults: list[Problem]) -> bool:
        cell = self.grid.shown(row, column.place)
        if cell and cell.lower() not in TRUTHS:
            where = cell_location(self.file, row, column.place, column.text, cell)
            faults.append(Problem(f"full cannot be {cell}.", "Write yes or no, or leave it empty.", where))
        return TRUTHS.get(cell.lower(), False)


def _titled(headings: list[ColumnHeading]) -> dict[str, int]:
    """The place of each column, under a title of its own."""
    places: dict[str, int] = {}
    for heading in headings:
        taken = heading.title in places
        places[f"{heading.title} (column {heading.place + 1})" if taken else heading.title] = heading.place
    return places
