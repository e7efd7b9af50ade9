"""A table of cases, such as a line list, from CSV or XLSX."""

import re
from collections.abc import Collection, Iterator
from dataclasses import replace

from calcreport.errors import CalcError, Location, Problem, listed, refusal
from calcreport.spec.columns import Column, best_row, cell_location, find_header, merit
from calcreport.spec.encoding import decode
from calcreport.spec.files import ProjectFiles, name_shown
from calcreport.spec.forms import report
from calcreport.spec.grammar import CaseTable
from calcreport.spec.grid import Grid, csv_grid
from calcreport.spec.limits import MAX_CASES, LimitError
from calcreport.spec.model import Case, Text
from calcreport.spec.scalars import TRUTHS
from calcreport.spec.table_marks import table_marks
from calcreport.spec.workbook import SAVE_AS_XLSX, workbook_grids
from calcreport.units.model import Conventions

_ZIP, _OLD_EXCEL = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_EXPONENT = re.compile(r"(?<=[\d.])\s?[eEdD]\s?[-+−]?\d|[xX]\s*10")
_UNIT = re.compile(r"""[A-Za-zµμΩ%‰°º℃℉"″”]|['′’](?!\d{3})""")


def read_case_table(
    table: CaseTable, files: ProjectFiles, spec: Conventions, known: Collection[str], problems: list[Problem]
) -> dict[str, Case]:
    """`known` names the spec's inputs. A row at fault is left out, and added to `problems`."""
    path = files.resolve(table.table)
    name = name_shown(path, table.table.where.file)
    grid = _grid(files.read(path, table.table.where), name, table.sheet, known)
    before = len(problems)
    cases = _Rows(grid, name, table, spec, known).cases(problems)
    if not cases and len(problems) == before:
        raise refusal("This table has a header but no cases.", "Add a row for each case.", Location(name))
    return cases


def _grid(content: bytes, name: str, sheet: Text | None, known: Collection[str]) -> Grid:
    if content.startswith(_OLD_EXCEL):
        raise refusal("This is an old .xls workbook, or one with a password.", SAVE_AS_XLSX, Location(name))
    if not content.startswith(_ZIP):
        if sheet:
            raise refusal("A CSV file has no sheets.", "Delete sheet, or name an XLSX file.", sheet.where)
        return csv_grid(decode(content, name), name, lambda row: merit(row, known))
    grids = workbook_grids(content, name, sheet)
    tables = [grid for grid in grids if best_row(grid, known)[0][0]] or [g for g in grids if any(g.rows)]
    if len(tables) > 1:
        cause = f"The cases could be on any of the sheets {listed(grid.sheet for grid in tables)}."
        raise refusal(
            cause, f"Say which, as in cases: {{table: …, sheet: {tables[0].sheet}}}.", Location(name)
        )
    return tables[0] if tables else Grid([])


class _Rows:
    def __init__(
        self, grid: Grid, file: str, table: CaseTable, spec: Conventions, known: Collection[str]
    ) -> None:
        self.grid, self.file, self.table = grid, file, table
        self.header = find_header(grid, known, file)
        self.headed = {self.header.names, *(column.place for column in self.header.columns)}
        self.width = len(grid.rows[self.header.row])
        self.body = [(row, cells) for row, cells in enumerate(grid.rows) if self._is_case(row, cells)]
        if len(self.body) > MAX_CASES:
            cause = f"This table passes the limit of {MAX_CASES:,} cases."
            raise LimitError(Problem(cause, "Split it between several specs.", Location(file)))
        lengths = {len(cells) for _, cells in self.body}
        # Some programs end every row but the header with a separator.
        padded = len(lengths) == 1 and len(self.body) > 1 and not any(cells[-1] for _, cells in self.body)
        self.ragged = grid.separator == "," and not padded
        self.marks = table_marks(self._typed_values(), grid.separator, table.decimal, spec)
        with_point = replace(spec, decimal="point", decimal_commas_seen=False)
        self.conventions = self.marks.conventions if grid.separator else with_point

    def _is_case(self, row: int, cells: list[str]) -> bool:
        remark = bool(cells) and cells[0].startswith("# ") and not any(cells[1:])
        repeats_header = cells == self.grid.rows[self.header.row]
        return row >= self.header.first_case and any(cells) and not remark and not repeats_header

    def _typed_values(self) -> Iterator[str]:
        places = [column.place for column in self.header.columns if column.symbol]
        for row, cells in self.body:
            for place in places:
                if place < len(cells) and (self.grid.separator or (row, place) in self.grid.typed):
                    yield cells[place]

    def cases(self, problems: list[Problem]) -> dict[str, Case]:
        cases = {}
        rows_by_name: dict[str, int] = {}
        for row, cells in self.body:
            name = cells[self.header.names]
            where = cell_location(self.file, row, self.header.names, "", name)
            faults = list(self._faults_of_shape(row, cells))
            if not name:
                faults.append(Problem("This case has no name.", "Name it in the first column.", where))
            elif rows_by_name.setdefault(name, row) != row:
                cause = f"The case {name} is given twice, here and in row {rows_by_name[name] + 1}."
                faults.append(Problem(cause, "Give each case a name of its own.", where))
            case = self._case(row, cells, where, faults)
            if faults:
                report(problems, *faults)
            else:
                cases[name] = case
        return cases

    def _faults_of_shape(self, row: int, cells: list[str]) -> Iterator[Problem]:
        commas = self.grid.separator == ","
        mend = "Put double quotes round a value that holds a comma, or give the column a header."
        mend = mend if commas else "Give the column a header, or clear the cell."
        for place, cell in enumerate(cells):
            # An empty cell too many is what 36,5 leaves behind in a row that ends with an empty cell.
            if place not in self.headed and (cell or (self.ragged and place >= self.width)):
                where = cell_location(self.file, row, place, "", cell)
                yield Problem("This cell is in a column that has no header.", mend, where)
                return

    def _case(self, row: int, cells: list[str], where: Location, faults: list[Problem]) -> Case:
        changes, prose, full = {}, [], False
        for column in self.header.columns:
            cell = cells[column.place] if column.place < len(cells) else ""
            fault = self.grid.faults.get((row, column.place))
            if column.holds == "description":
                prose.append(cell)
            elif cell or fault:
                place = cell_location(self.file, row, column.place, column.header, cell)
                try:
                    if fault:
                        raise refusal(*fault)
                    if column.holds == "full":
                        full = _truth(cell)
                    else:
                        changes[column.symbol] = Text(self._quantity(cell, row, column), place)
                except CalcError as error:
                    faults.extend(replace(problem, where=place) for problem in error.problems)
        description = "; ".join(filter(None, prose))
        return Case(where, changes, self.table.fix, self.table.solve, full, description, self.conventions)

    def _quantity(self, cell: str, row: int, column: Column) -> str:
        if self.grid.separator:
            self.marks.verify(cell)
        elif (row, column.place) in self.grid.typed:
            self.marks.verify(cell)
            cell = self.marks.with_point(cell)
        has_unit = _UNIT.search(cell) and _UNIT.search(_EXPONENT.sub("", cell))
        return f"{cell} {column.unit}" if column.unit and not has_unit else cell


def _truth(cell: str) -> bool:
    if cell.lower() not in TRUTHS:
        raise refusal(f"full cannot be {cell}.", "Write yes or no, or leave it empty.")
    return TRUTHS[cell.lower()]
