"""The cells that a calc uses. Each is a given value, or else a formula that becomes an equation."""

import contextlib
import math
from collections.abc import Callable, Iterator, Mapping, Set
from dataclasses import dataclass, field, replace
from functools import partial

from calcreport.errors import CalcError, InputError, Problem, located, refusal
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Group, Node, Number, Product, Relation, Symbol, symbol_names, walk
from calcreport.expression.words import TRUTHS, folded
from calcreport.model.declarations import Declarations
from calcreport.model.givens import require_in_range
from calcreport.model.row_tables import RowTable, column_name
from calcreport.model.rows import Cell, Choice
from calcreport.model.scopes import Scope, Uncounted
from calcreport.model.system import Caution, Given, Model, Variable
from calcreport.model.word_symbols import word_given
from calcreport.spec.model import Declaration, Input, Spec, Text
from calcreport.units import describe_dimension, read_spread, read_unit, split_header
from calcreport.units.model import Dimension, Expectation


def cell_given(table: RowTable, row: int, column: str, expect: Expectation, is_word: bool) -> Given:
    source = table.entry.reference
    remark = f"Row {table.first_cells[row].text} of the table {table.name}"
    if is_word:
        text = table.shown(row, column)
        return replace(word_given(replace(text, text=text.text or "-"), "cell", source), remark=remark)
    text = table.with_unit(row, column)
    return Given(table.quantity(row, column, expect), "cell", text.text, text.where, source, remark=remark)


def with_row(givens: dict[str, Given], choice: Choice, row: int, variables: Mapping[str, Variable]) -> None:
    """Puts the name and the cells of one row among the givens."""
    entry, table = choice.entry, choice.table
    source = entry.source or choice.rows.owner.reference(table.entry.reference)
    how = "Selected from" if entry.is_to_be_selected else "A row of"
    own = word_given(table.first_cells[row], "input", source, entry.hold)
    givens[choice.name] = replace(own, where=entry.where, remark=f"{how} the table {table.name}")
    for column in choice.values:
        variable = variables[f"{choice.name}.{column}"]
        if column in choice.columns or table.cell(row, column):
            given = cell_given(table, row, column, variable.expectation, variable.is_word)
            givens[variable.name] = _with_uncertainty(given, choice.uncertain.get(column), choice.rows.owner)
            require_in_range(variable, given)
        else:
            givens.pop(variable.name, None)


def _refuse_text(table: RowTable, column: str) -> None:
    """Refuses a column that holds no number at all, with how such a column is used."""
    cells = [cell for row in range(len(table)) if (cell := table.cell(row, column))]
    if table.unit(column) or not cells or any(map(str.isdigit, "".join(cell.text for cell in cells))):
        return
    is_truth = all(folded(cell.text) in TRUTHS for cell in cells)
    holds, condition = ("yes or no", column) if is_truth else ("text", f'{column} == "{cells[0].text}"')
    cause = f"The column {column} of {table.name} holds {holds}, but a number is needed."
    mend = f"Use it in a condition. To count rows, write sum(if({table.name}.{condition}, 1, 0))."
    # Naming the column, and not the cell, makes it one fault for all the rows.
    raise InputError(Problem(cause, mend, cells[0].where, symbol=f"{table.name}.{column}"))


def _is_known(owner: Scope, name: str) -> bool:
    """Whether a word in a cell may be a symbol."""
    is_sought = any(name == text.text for text in owner.file.find)
    return "." in name or name in owner.context.symbols or is_sought or name in ("pi", "π")


def _with_uncertainty(given: Given, entry: Input | None, scope: Scope) -> Given:
    if entry is None or entry.uncertainty is None:
        return given
    with located(entry.uncertainty.where):
        spread = read_spread(entry.uncertainty.text, given.quantity, scope.file.conventions)
    return replace(given, uncertainty=spread, hold=entry.hold, source=entry.source or given.source)


def kept_cells(choice: Choice, row: int, model: Model, changed: Set[str]) -> Iterator[Caution]:
    """A warning for each input that stands in for a cell of another row than the one it was typed beside."""
    table = choice.table
    for column in sorted(choice.columns - choice.values.keys()):
        name = f"{choice.name}.{column}"
        given, cell = model.givens.get(name), table.cell(row, column)
        if given is None or cell is None or name in changed:
            continue
        title = table.first_cells[row].text
        if choice.entry.row and folded(choice.entry.row.text) == folded(title):
            continue
        with contextlib.suppress(CalcError):
            own = cell_given(table, row, column, model.variables[name].expectation, bool(given.word))
            if math.isclose(own.quantity.si, given.quantity.si, rel_tol=1e-12):
                continue
        yield Caution(
            "cell_replaced",
            "warn",
            f"{name} is {given.typed} under inputs, but row {title} has {table.with_unit(row, column).text}. "
            "The input is used. For each row's own value, delete it, or leave only its uncertainty.",
        )


@dataclass
class Cells:
    top: Scope
    # The flat names that are given otherwise, or are to be solved for.
    taken: Set[str]
    # Those that a case will give.
    added: Set[str]
    # The symbols that hold text.
    words: set[str] = field(default_factory=set)
    # The cells that formulas in force use, and those that only a branch which is not taken uses.
    used: dict[str, Cell] = field(default_factory=dict)
    idle: dict[str, Cell] = field(default_factory=dict)
    formulas: set[str] = field(default_factory=set)
    # The names that plots use, which may stand in no equation.
    plotted: set[str] = field(default_factory=set)
    # Blank cells of a branch that is not taken, which are read from another row to check that branch's units.
    stand_ins: set[str] = field(default_factory=set)
    _dimensions: dict[tuple[RowTable, str], Dimension] = field(default_factory=dict)

    def __post_init__(self) -> None:
        every = (
            rows for scope in self.top.descendants() if not scope.is_block for rows in scope.tables.values()
        )
        self.tables = {rows.prefix: rows for rows in every}
        spec = self.top.file
        assert isinstance(spec, Spec)
        self._uncertain: dict[str, Input] = {}
        for name, entry in spec.inputs.items():
            if entry.uncertainty and not entry.value and not entry.calc:
                with located(entry.where), contextlib.suppress(Uncounted):
                    self._uncertain[self.top.flat(name)] = entry
                self.taken = self.taken - {name}

    def find(self, name: str) -> Cell | None:
        head, dot, column = name.rpartition(".")
        if not dot:
            return None
        if choice := self.top.choices.get(head):
            choice.table.require_column(column)
            return Cell(choice.rows, choice.row, column, choice)
        rows = self.tables.get(f"{head.rpartition('.')[0]}.")
        if rows and name in rows.places and column in rows.table.columns:
            return Cell(rows, rows.places[name][0], column)
        return None

    def take(self, names: tuple[str, ...], idle: bool) -> Iterator[tuple[Relation, Text]]:
        """Notes the cells among these names. Yields the equation of each new one that is a formula."""
        found = self.idle if idle else self.used
        for name in names if self.tables else ():
            if name in self.used or name in found or not (cell := self.find(name)):
                continue
            found[name] = cell
            if cell.choice:
                cell.choice.columns.update(() if idle else [cell.column])
                rows = range(len(cell.rows.table))
                cell.choice.has_formulas |= any(self._is_formula(name, cell._replace(row=r)) for r in rows)
            if name not in self.taken and self._is_formula(name, cell):
                self.formulas.add(name)
                if name in self.added:
                    continue
                text = cell.rows.table.filled(cell.row, cell.column)
                yield Relation(Symbol(name), self._formula(name, cell, text)), text

    def _is_formula(self, name: str, cell: Cell) -> bool:
        is_known = partial(_is_known, cell.rows.owner)
        return name not in self.words and cell.rows.table.is_formula(cell.row, cell.column, is_known)

    def _formula(self, name: str, cell: Cell, text: Text) -> Node:
        rows, head = cell.rows, name.rpartition(".")[0]
        beside = [each for each in names_in(text.text) if rows.has(each) and each != cell.column]
        bound = {e: Symbol(f"{head}.{e}" if cell.choice else rows.flat(cell.row, e)) for e in beside}
        formula = rows.owner.formula(text, bound)
        unit = rows.table.unit(cell.column)
        if (
            unit
            and not symbol_names(formula)
            and not any(isinstance(n, Number) and n.unit.text for n in walk(formula))
        ):
            with located(unit.where):
                one = Number("1", read_unit(unit.text, rows.table.text.conventions))
            if one.unit.offset:
                raise refusal(
                    f"A formula under {one.unit.pretty} needs its units.", "Write them in it.", text.where
                )
            return Product((Group(formula), one), ("*",))
        return formula

    def declare_units(self, declared: dict[str, Declarations]) -> None:
        """A formula must give what its header says, and a method may ask a dimension of a column."""
        for name, cell in (self.idle | self.used).items():
            if name in self.plotted:
                declared.setdefault(name, Declarations(name))
            stated = []
            if name in self.formulas or name in self.taken:
                stated.append((cell.rows.table.unit(cell.column), cell.rows.owner))
            if cell.rows.declared:
                scope, entry = cell.rows.declared
                headers = ((split_header(each.text), each.where) for each in entry.columns)
                stated += (
                    (Text(u, at), scope)
                    for (column, u), at in headers
                    if u and column_name(column) == cell.column
                )
            for unit, scope in stated:
                if unit:
                    own = declared.setdefault(name, Declarations(name))
                    own.stated.append((Declaration(unit.where, unit=unit), scope))

    def readers(self) -> dict[str, Callable[[Expectation], Given]]:
        """How to read each cell that is a value, once more is known of its symbol."""
        readers: dict[str, Callable[[Expectation], Given]] = {}
        for name, cell in (self.idle | self.used).items():
            table, choice = cell.rows.table, cell.choice
            if name in self.taken or name in self.formulas:
                continue
            if choice:
                choice.values[cell.column] = None
                if name in self._uncertain:
                    choice.uncertain[cell.column] = self._uncertain[name]
            if (name not in self.used or (choice and choice.entry.select)) and not table.cell(
                cell.row, cell.column
            ):
                # Any other row shows the column's dimension.
                self.stand_ins.update([name] if name not in self.used else [])
                rows = (cell._replace(row=row) for row in range(len(table)) if table.cell(row, cell.column))
                other = next((each for each in rows if not self._is_formula(name, each)), None)
                if other is None and name in self.stand_ins:
                    continue
                cell = other or cell
            readers[name] = partial(self._read, name, cell)
        return readers

    def _read(self, name: str, cell: Cell, expect: Expectation) -> Given:
        table = cell.rows.table
        try:
            given = cell_given(table, cell.row, cell.column, expect, name in self.words)
        except CalcError:
            _refuse_text(table, cell.column)
            raise
        dimension = given.quantity.unit.dimension
        if (first := self._dimensions.setdefault((table, cell.column), dimension)) != dimension:
            ours, theirs = describe_dimension(dimension), describe_dimension(first)
            cause = f"This cell is {ours}, but its column is {theirs}."
            raise refusal(cause, f"Put the unit in the header, as in `{cell.column} [mm]`.", given.where)
        return _with_uncertainty(given, self._uncertain.get(name), self.top)
