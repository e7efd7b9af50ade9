"""Which rows of a table are worked as cases, with a note on each unusual row."""

import json
import re
from collections.abc import Iterable, Sequence

from calcreport.errors import did_you_mean, refusal
from calcreport.spec.columns import Columns
from calcreport.spec.grammar import CaseTable
from calcreport.spec.grid import Grid, tidy
from calcreport.spec.header import TableHeader
from calcreport.spec.model import Text
from calcreport.spec.table_notes import Notes
from calcreport.spec.table_rows import TableRow

_LEFT_OUT = {
    "total": ("total_row", "a total"),
    "footnote": ("footnote_row", "a footnote"),
    "section": ("section_row", "a heading"),
    "header": ("repeated_header", "the header again"),
}
# A row of this name and no values is the base case under another name.
_BASE_NAMES = ("base", "base case", "normal", "nominal", "design", "rated", "as designed")


def as_listed(key: str, text: str) -> str:
    """A key and its list of one entry, as they are to be typed under `cases`."""
    is_plain = re.fullmatch(r"\w[\w .\-/]*", text)
    return f"`{key}: [{text if is_plain else json.dumps(text, ensure_ascii=False)}]`"


def rows_of_release_1_0(grid: Grid, header: TableHeader, names: int) -> list[TableRow]:
    """The rows that release 1.0.0 worked: all but comments and exact repeats of the header."""
    return [
        TableRow(number, grid.cell(number, names))
        for number, cells in enumerate(grid.rows)
        if number > header.last_row and any(cells) and cells != grid.rows[header.row]
        if not cells[0].startswith("# ") or any(cells[1:])
    ]


class RowChooser:
    def __init__(
        self, grid: Grid, columns: Columns, table: CaseTable, notes: Notes, under: str = "cases"
    ) -> None:
        """`under` says where in the spec the table's keys stand."""
        self.under = under
        self.grid, self.columns, self.table, self.notes = grid, columns, table, notes
        self.marked = grid.hidden_rows | {row for row, _ in grid.struck}

    def worked(self, rows: Sequence[TableRow]) -> list[TableRow]:
        work, skip = self._listed(self.table.work_rows, rows), self._listed(self.table.skip_rows, rows)
        for text in self.table.skip_rows:
            if tidy(text.text) in work:
                raise refusal(f"{text.text} is under work_rows too.", "Keep one of the two.", text.where)
        worked = []
        for row in rows:
            if row.label in skip:
                self.notes.add("skipped_row", "note", row.number, row.label, "is left out, as the spec asks.")
            elif row.label in work or (self._is_case(row) and self._is_in_force(row)):
                worked.append(row)
                if row.number in self.marked:
                    self._note_struck_cells(row)
        return worked

    def _listed(self, texts: Iterable[Text], rows: Sequence[TableRow]) -> set[str]:
        wanted = {tidy(text.text): text for text in texts}
        labels = {row.label for row in rows} if wanted else set()
        for label, text in wanted.items():
            if label not in labels:
                mend = did_you_mean(label, labels) or "Give a row's name as the table has it."
                raise refusal(f"{self.notes.file} has no row named {label}.", mend, text.where)
        return set(wanted)

    def _is_case(self, row: TableRow) -> bool:
        if row.kind == "data":
            return True
        number, label = row.number, row.label
        work, skip = as_listed("work_rows", label), as_listed("skip_rows", label)
        if row.kind in _LEFT_OUT and not (label.lower() in _BASE_NAMES and row.kind != "total"):
            id, what = _LEFT_OUT[row.kind]
            words = f"is {what}, and is not worked."
            if row.doubtful:
                words = f"seems to be {what}, and is not worked. Under {self.under}, write {skip} or {work}."
            self.notes.add(id, "warn" if row.doubtful else "note", number, label, words)
            return False
        if self._is_left_out(row):
            return True  # it has its note already
        settle = f"Under {self.under}, write {work} or {skip}."
        if row.kind == "may_be_total" and row.doubtful:
            self.notes.add(
                "may_be_total", "warn", number, label, f"adds up the rows above, but is worked. {settle}"
            )
        elif row.kind == "may_be_total":
            self.notes.add(
                "may_be_total", "note", number, label, "is no sum of the rows above, so it is worked."
            )
        elif label.lower() in _BASE_NAMES:
            self.notes.add(
                "empty_row", "note", number, label, "gives no values, so it is the base case again."
            )
        else:
            words = f"gives no values, so it is worked with those of the base case. {settle}"
            self.notes.add("empty_row", "warn", number, label, words)
        return True

    def _is_struck(self, row: TableRow) -> bool:
        """Whether its name is struck out, or else each of its several values."""
        grid, number = self.grid, row.number
        filled = [(number, each.place) for each in self.columns.values if grid.cell(number, each.place)]
        return (number, self.columns.names.place) in grid.struck or (
            len(filled) > 1 and {*filled} <= grid.struck
        )

    def _is_left_out(self, row: TableRow) -> bool:
        is_hidden = row.number in self.grid.hidden_rows and self.table.hidden_rows == "skip"
        return is_hidden or (self._is_struck(row) and self.table.struck_rows != "work")

    def _is_in_force(self, row: TableRow) -> bool:
        """Whether a row is worked. By default a hidden or filtered row is, and a struck-out row is not."""
        if row.number not in self.marked:
            return True
        if self._is_struck(row) and not self._settle(
            row, "struck", "struck out", self.table.struck_rows, "skip"
        ):
            return False
        is_hidden = row.number in self.grid.hidden_rows
        return not is_hidden or self._settle(
            row, "hidden", "hidden or filtered out", self.table.hidden_rows, "work"
        )

    def _settle(self, row: TableRow, kind: str, state: str, stated: str | None, usual: str) -> bool:
        """Whether a hidden or struck-out row is worked. Adds a note that says which."""
        is_worked = (stated or usual) == "work"
        words = f"is {state}, {'but is' if is_worked else 'and is not'} worked"
        other = "skip" if is_worked else "work"
        key = f"{kind}_rows"
        mend = f". Under {self.under}, write `{key}: {usual}` if that is right, or else `{key}: {other}`."
        words += ", as the spec asks." if stated else mend
        self.notes.add(f"{kind}_row", "note" if stated else "warn", row.number, row.label, words)
        return is_worked

    def _note_struck_cells(self, row: TableRow) -> None:
        for column in () if self._is_struck(row) else self.columns.values:
            cell = self.grid.shown(row.number, column.place)
            if cell and (row.number, column.place) in self.grid.struck:
                words = f"has {cell} struck out under {column.text}, but it is used."
                words += " Clear the cell, or the strike."
                self.notes.add("struck_cell", "warn", row.number, row.label, words)
