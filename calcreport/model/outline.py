"""The equations, rules and remarks of a calc, flat and in the order written."""

from dataclasses import dataclass, field, replace

from calcreport.errors import CalcError, Location, Problem, located, refusal
from calcreport.expression.tree import Applied, Lookup, Number, Symbol, walk
from calcreport.model.block_scopes import require_current
from calcreport.model.cells import Cells
from calcreport.model.scopes import Scope
from calcreport.model.system import Equation, Fork, Remark, Rule, Section
from calcreport.model.text_results import has_text, named_lookups
from calcreport.model.word_symbols import compared_symbols, compared_words
from calcreport.spec.limits import LimitError

MAX_EQUATIONS = 20_000
# The rows of a table are printed once, so they may bring more.
MAX_EQUATIONS_IN_ROWS = 100_000


@dataclass
class Outline:
    cells: Cells
    equations: list[Equation] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    forks: list[Fork] = field(default_factory=list)
    # What stands in a branch that is not taken. It is checked, and never worked.
    idle: list[Equation | Rule | Fork] = field(default_factory=list)
    # The texts that each symbol is compared with, and where.
    compared: dict[str, list[tuple[Number | Symbol, Location]]] = field(default_factory=dict)
    # The look-ups in which each symbol names a row.
    naming: dict[str, list[Lookup]] = field(default_factory=dict)
    quoting: set[Equation | Rule] = field(default_factory=set)
    _with_text: dict[Location, bool] = field(default_factory=dict)
    # The inputs that are rows or texts.
    texts: set[str] = field(default_factory=set)
    _in_rows: int = 0
    # The functions that an `if` block defines, while it is not known which branch will.
    unsettled: set[str] = field(default_factory=set)
    # Methods that share a formula, or a check, bring it once.
    _seen: set[object] = field(default_factory=set)

    @property
    def position(self) -> int:
        return len(self.equations) + len(self.remarks) + len(self.idle)

    def add_remark(self, remark: Remark) -> None:
        scope = remark.scope
        if not scope.idle and not (scope.row and scope.row.index):
            self.remarks.append(replace(remark, section=remark.section.home or remark.section))

    def add(self, statement: Equation | Rule | Fork, scope: Scope, section: Section) -> None:
        """Adds it, after the equations of any cells in it that are formulas."""
        read = statement.rule if isinstance(statement, Fork) else statement
        is_quoting = self._has_text(read)
        for name, text in compared_words(*read.roots) if is_quoting else ():
            self.cells.words.add(name)
            self.compared.setdefault(name, []).append((text, read.where))
        for name, lookup in named_lookups(*read.roots) if is_quoting else ():
            self.cells.words.add(name)
            self.naming.setdefault(name, []).append(lookup)
        if not self.texts.isdisjoint(read.symbols):
            for name, other in compared_symbols(self.texts, *read.roots):
                self.cells.words.add(name)
                self.compared.setdefault(name, []).append((other, read.where))
        idle = scope.idle or (bool(self.unsettled) and self._calls_unsettled(read))
        self.take_cells(read.symbols, read.where, idle, scope, section)
        if isinstance(statement, Equation):
            statement = (
                replace(statement, position=self.position)
                if statement.position != self.position
                else statement
            )
        if is_quoting:
            require_current(scope.file, read.where)
            self.quoting.add(statement.rule if isinstance(statement, Fork) else statement)
        if idle:
            self.idle.append(statement)
        elif isinstance(statement, Equation):
            self.equations.append(statement)
        elif isinstance(statement, Rule):
            self.rules.append(statement)
        else:
            self.forks.append(statement)
        if scope.row and (idle or isinstance(statement, Equation)):
            self._in_rows += 1
            if self._in_rows > MAX_EQUATIONS_IN_ROWS:
                cause = f"The rows of this calc bring more than {MAX_EQUATIONS_IN_ROWS:,} equations."
                raise LimitError(Problem(cause, "Split the table between several calcs.", read.where))

    def take_cells(
        self, names: tuple[str, ...], where: Location, idle: bool, scope: Scope, section: Section
    ) -> None:
        try:
            formulas = list(self.cells.take(names, idle))
        except CalcError:
            with located(where):
                raise
        for relation, cell in formulas:
            beside = Section(scope.holder, section.heading) if scope.row else section
            self.add(Equation(relation, cell.where, beside, 0, scope.is_spec), scope, section)

    def _has_text(self, statement: Equation | Rule) -> bool:
        """The same in every row, so it is found once for each place."""
        if (found := self._with_text.get(statement.where)) is None:
            found = self._with_text[statement.where] = any(map(has_text, walk(*statement.roots)))
        return found

    def _calls_unsettled(self, statement: Equation | Rule) -> bool:
        return any(isinstance(n, Applied) and n.name in self.unsettled for n in walk(*statement.roots))

    def refuse_too_many(self, where: Location) -> None:
        if len(self.equations) + len(self.idle) - self._in_rows > MAX_EQUATIONS:
            raise refusal(
                f"This calc has more than {MAX_EQUATIONS} equations.", "Split it into several.", where
            )

    def is_new(self, key: object) -> bool:
        count = len(self._seen)
        self._seen.add(key)
        return len(self._seen) > count
