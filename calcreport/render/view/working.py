"""The working, entry by entry, with its maths typeset."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import count
from typing import assert_never

from markupsafe import Markup

from calcreport.expression import to_text
from calcreport.expression.tree import Applied, Node, Number, Symbol, symbol_names, walk
from calcreport.record import record
from calcreport.record.asides import Aside, Curve, FunctionDefinition, Listing, Note
from calcreport.record.review import Review
from calcreport.record.rows import RowListing
from calcreport.render.charts.curve import curve_chart
from calcreport.render.images import data_uri
from calcreport.render.maths import formula_text
from calcreport.render.prose import markdown
from calcreport.render.view import stages
from calcreport.render.view.grid import (
    PAGE_WIDTH,
    CellView,
    Column,
    GridView,
    number_column,
    symbol_cell,
    tabulate,
)
from calcreport.render.view.links import Links
from calcreport.render.view.rows import listing_grids
from calcreport.render.view.sentences import SymbolSetter, without_advice
from calcreport.render.view.widths import Widths
from calcreport.render.view.wording import described, figures, for_row, shown_for
from calcreport.spec.model import TableStep

# The ems that are left of a line beside a step's description, and the most letters that stand there.
_SHORT_WIDTH = 36.0
_SHORT_DESCRIPTION = 84
_LETTER_WIDTH = 0.42
_BRANCH_WORDS = 11.0
_INDENTED_TABLE = PAGE_WIDTH - 5
# In a system of more equations than this, each is printed only once in symbols.
_MOST_REPEATED = 10
_SVG_WIDTH = re.compile(r'style="width:([\d.]+)em')
_NUMERIC = re.compile(r"[-+−<>≤≥±]?\s*[\d.,]+.{0,10}|[-–]?")


@dataclass(frozen=True, slots=True)
class Line:
    """Maths, after a few words that say what it is."""

    maths: Markup
    lead: str = ""
    # Set where the line gives a symbol its value.
    anchor: str = ""
    uses: str = ""


@dataclass(frozen=True, slots=True)
class BranchView:
    condition: Markup
    substituted: Markup
    holds: bool


@dataclass(frozen=True, slots=True)
class TableView:
    caption: str
    grids: tuple[GridView, ...]
    reference: str = ""
    kind: str = "table"


@dataclass(frozen=True, slots=True)
class StepView:
    """A step, or an equation shown to balance."""

    number: int | None
    anchor: str
    uses: str
    description: str
    reference: str
    changed: bool
    # The equation as written, then why it went as it did, then the sum itself.
    preamble: tuple[Line, ...]
    branches: tuple[BranchView, ...]
    tables: tuple[TableView, ...]
    lines: tuple[Line, ...]
    kind: str = "step"
    # The step as a spec would hold it, for copying.
    formula: str = ""

    @property
    def short(self) -> bool:
        """Whether its maths fits beside its description."""
        widths = [_width(each.condition) + _width(each.substituted) + _BRANCH_WORDS for each in self.branches]
        is_brief = 0 < len(self.description) + len(self.reference) <= _SHORT_DESCRIPTION
        fits = max(widths, default=0) <= _SHORT_WIDTH and _fit_beside((*self.preamble, *self.lines))
        return is_brief and fits and not self.tables


@dataclass(frozen=True, slots=True)
class IterationView:
    number: int
    unknowns: tuple[Markup, ...]
    changed: bool
    equations: tuple[Line, ...]
    search: str
    trials: tuple[GridView, ...]
    results: tuple[Line, ...]
    residual: str
    notes: tuple[str, ...]
    steps: tuple[StepView, ...]
    # Such as "Diameter ratio. Solve for β by iteration", and what stands between the result and its proof.
    caption: Markup
    lead: str
    # Whether the sheet gives the search, the trials and the mismatch.
    detailed: bool
    formula: str
    kind: str = "iteration"

    @property
    def short(self) -> bool:
        return not self.detailed and _fit_beside((*self.equations, *self.results))


@dataclass(frozen=True, slots=True)
class HeadingView:
    text: str
    level: int
    anchor: str
    changed: bool
    kind: str = "heading"


@dataclass(frozen=True, slots=True)
class ProseView:
    html: Markup
    changed: bool
    kind: str = "prose"


@dataclass(frozen=True, slots=True)
class ImageView:
    number: int
    uri: str
    caption: str
    name: str
    kind: str = "image"


@dataclass(frozen=True, slots=True)
class PlotView:
    number: int
    caption: str
    chart: Markup
    kind: str = "plot"


EntryView = PlotView | StepView | IterationView | HeadingView | ProseView | ImageView | TableView


@dataclass
class Working:
    links: Links
    review: Review
    figure_numbers: Iterator[int]
    widths: Widths
    symbols: SymbolSetter
    shown: frozenset[str] = frozenset()
    _heading_numbers: Iterator[int] = field(default_factory=lambda: count(1))

    def entries(
        self, entries: Sequence[record.Entry], checks: Sequence[record.CheckResult]
    ) -> tuple[EntryView, ...]:
        for_checks = (self._for_check(each, number) for number, each in enumerate(checks, 1) if each.asides)
        printed = entries if "stages" in self.shown else stages.folded(entries)
        return (*map(self._entry, printed), *for_checks)

    def _for_check(self, check: record.CheckResult, number: int) -> StepView:
        """What a check rests on that its row in the table of checks has no room for."""
        before = Line(self._fitted(check.rule)), *self._notes(check.asides, after_tables=False)
        after = tuple(self._notes(check.asides, after_tables=True))
        tables = tuple(_listings(check.asides))
        return StepView(None, "", "", f"For check C{number}", "", False, before, (), tables, after)

    def _entry(self, entry: record.Entry | stages.Tabulated) -> EntryView:
        match entry:
            case stages.Tabulated():
                return TableView(
                    stages.caption_of(entry), stages.grids_of(entry, self.links), stages.LEFT_OUT
                )
            case record.Step():
                return self._step(entry)
            case record.Balance():
                return self._balance(entry)
            case record.Iteration():
                return self._iteration(entry)
            case record.Heading(text, level):
                anchor = f"{self.links.prefix}heading-{next(self._heading_numbers)}"
                return HeadingView(text, level, anchor, text in self.review.changed_fields)
            case record.Prose(text):
                return ProseView(markdown(text), text in self.review.changed_fields)
            case record.Image():
                return ImageView(next(self.figure_numbers), data_uri(entry), entry.caption, entry.name)
            case FunctionDefinition(call, description, reference):
                line = Line(self._fitted(call, call.inner))
                uses = self.links.anchors(symbol_names(call))
                return StepView(None, "", uses, description, reference, False, (), (), (), (line,))
            case Curve():
                return PlotView(next(self.figure_numbers), entry.caption, curve_chart(entry))
            case RowListing(table, description, reference):
                caption = f"Every row of {table}" + (f": {description}" if description else "")
                return TableView(caption, listing_grids(entry, self.links), reference)
            case record.BranchTaken(branch, description, reference, as_written, has_steps):
                said = f"The condition {'holds' if branch.holds else 'does not hold'}, so "
                worked = f"{'its' if branch.holds else 'the other'} branch is worked"
                said += worked if has_steps else "no step is added"
                words = described(". ".join(filter(None, (description.rstrip(". "), said))), as_written)
                uses = self.links.anchors(symbol_names(branch.condition))
                return StepView(None, "", uses, words, reference, False, (), (self._branch(branch),), (), ())
            case TableStep():
                return _authors_table(entry)
            case _:
                assert_never(entry)

    def _chain(self, *parts: Node, label: str = "") -> Markup:
        """The parts typeset and joined by =, leaving out any that repeats the one before."""
        parts = tuple(part for i, part in enumerate(parts) if i < 1 or not _same(part, parts[i - 1]))
        return self._fitted(*parts, label=label)

    def _fitted(self, *parts: Node, label: str = "") -> Markup:
        wide = self.links.maths(*parts, width=self.widths.line, label=label)
        if not self.widths.phone or _width(wide) <= self.widths.phone:
            return wide
        narrow = self.links.maths(*parts, width=self.widths.phone, label=label)
        return Markup(f'<span class="wide">{wide}</span><span class="narrow">{narrow}</span>')

    def _step(self, step: record.Step, within: int | None = None) -> StepView:
        preamble = []
        if step.rearranged:
            preamble.append(Line(self._fitted(step.equation.left, step.equation.right), "Rearranged from"))
        if step.taken != step.formula or step.asides:
            preamble.append(Line(self._fitted(step.symbol, step.formula)))
        preamble += self._notes(step.asides, after_tables=False)
        # A formula that stands above its asides is not printed again.
        formula = () if step.asides and step.taken == step.formula else (step.taken,)
        return StepView(
            None if step.number == within else step.number,
            self.links.anchor(step.name),
            self.links.uses(step.name),
            described(for_row(step.description, step.row), step.as_written),
            step.reference or ("Derived" if step.derived else ""),
            not self.review.changed_symbols.isdisjoint(
                (step.name, step.row and step.name.rpartition(".")[2])
            ),
            tuple(preamble),
            tuple(map(self._branch, step.branches)),
            (*map(_rows_used, step.rows_used), *_listings(step.asides)),
            (
                *self._notes(step.asides, after_tables=True),
                Line(
                    self._chain(
                        step.symbol, *formula, step.substituted, step.result, label=self._label(step.name)
                    )
                ),
            ),
            formula=_as_typed(step.symbol, step.formula),
        )

    def _balance(self, balance: record.Balance, within: int | None = None) -> StepView:
        equation, substituted = balance.equation, balance.substituted
        written = () if within else (Line(self._fitted(equation.left, equation.right)),)
        return StepView(
            None if balance.number == within else balance.number,
            "",
            self.links.anchors(symbol_names(equation.left, equation.right)),
            described(
                for_row(balance.description or "Both sides agree", "" if within else balance.row),
                balance.as_written,
            ),
            balance.reference,
            False,
            (*written, *self._notes(balance.asides, after_tables=False)),
            tuple(map(self._branch, balance.branches)),
            (*map(_rows_used, balance.rows_used), *_listings(balance.asides)),
            (
                *self._notes(balance.asides, after_tables=True),
                Line(self._side(equation.left, substituted.left, balance.left), "Left side"),
                Line(self._side(equation.right, substituted.right, balance.right), "Right side"),
            ),
            formula=_as_typed(equation.left, equation.right),
        )

    def _numbered_balance(self, balance: record.Balance, index: int) -> StepView:
        """A balance of a large system. It cites its equation, where a smaller one prints that again."""
        values_only = replace(
            balance,
            description=f"Equation ({index}). {balance.description}".strip(),
            equation=balance.substituted,
        )
        uses = self.links.anchors(symbol_names(balance.equation.left, balance.equation.right))
        return replace(self._balance(values_only, balance.number), uses=uses)

    def _notes(self, asides: Iterable[Aside], after_tables: bool) -> list[Line]:
        notes = (each for each in asides if isinstance(each, Note) and each.after_tables == after_tables)
        return [Line(self._chain(*note.parts), note.lead) for note in notes]

    def _side(self, formula: Node, substituted: Node, result: Number) -> Markup:
        return (
            self._chain(formula, result)
            if isinstance(formula, Symbol)
            else self._chain(formula, substituted, result)
        )

    def _branch(self, branch: record.Branch) -> BranchView:
        return BranchView(self._fitted(branch.condition), self._fitted(branch.substituted), branch.holds)

    def _iteration(self, iteration: record.Iteration) -> IterationView:
        links, number = self.links, iteration.number
        several = len(iteration.balances) > 1
        equations = (
            Line(self._fitted(balance.equation.left, balance.equation.right), f"({i})" if several else "")
            for i, balance in enumerate(iteration.balances, 1)
        )
        results = (
            Line(
                self._fitted(Symbol(name, self._printed(name, iteration)), result, label=self._label(name)),
                "",
                links.anchor(name),
                links.uses(name),
            )
            for name, result in zip(iteration.unknowns, iteration.results, strict=True)
        )
        iterated = bool(iteration.trials and iteration.trials[-1].residuals)
        detailed = "iterations" in self.shown
        values = "values" if iteration.unknowns[1:] else "value"
        return IterationView(
            number,
            tuple(map(links.symbol, iteration.unknowns)),
            not self.review.changed_symbols.isdisjoint(iteration.unknowns),
            tuple(equations),
            iteration.search,
            self._trials(iteration),
            tuple(results),
            figures(iteration.residual, 2),
            tuple(self.symbols(without_advice(note)[0]) for note in iteration.notes),
            (
                *(self._step(step, number) for step in iteration.steps),
                *(
                    self._numbered_balance(balance, index)
                    if len(iteration.balances) > _MOST_REPEATED
                    else self._balance(balance, number)
                    for index, balance in enumerate(iteration.balances, 1)
                ),
            ),
            self._solved_for(iteration, "by iteration" if iterated else "directly"),
            f"With the {'converged ' * iterated}{values} put back in",
            detailed,
            "\n".join(_as_typed(each.equation.left, each.equation.right) for each in iteration.balances),
        )

    def _solved_for(self, iteration: record.Iteration, how: str) -> Markup:
        symbols = Markup(", ").join(
            self.links.symbol(name, self._printed(name, iteration)) for name in iteration.unknowns
        )
        value = None if iteration.unknowns[1:] else self.links.values.get(iteration.unknowns[0])
        before = f"{value.description.rstrip('.')}. " if value and value.description else ""
        after = f". {shown_for(iteration.row)}" if iteration.row else ""
        return Markup("{}Solve for {} {}{}").format(before, symbols, how, after)

    def _trials(self, iteration: record.Iteration) -> tuple[GridView, ...]:
        trials = iteration.trials
        if not trials or not trials[-1].residuals:
            return ()
        columns = [
            Column(CellView("Trial"), [CellView(str(trial.number)) for trial in trials], numeric=False)
        ]
        for i, name in enumerate(iteration.unknowns):
            columns.append(
                number_column(symbol_cell(self._printed(name, iteration)), [t.guesses[i] for t in trials])
            )
        for i in range(len(iteration.balances)):
            head = CellView(f"Left − right ({i + 1})" if len(iteration.balances) > 1 else "Left − right")
            columns.append(number_column(head, [trial.residuals[i] for trial in trials]))
        return tabulate(columns, width=_INDENTED_TABLE)

    def _label(self, name: str) -> str:
        value = self.links.values.get(name)
        return value.label if value else ""

    def _printed(self, name: str, iteration: record.Iteration) -> str:
        """An unknown's name as its equations print it: without its stage's, under that stage's heading."""
        equations = (
            *(each.equation for each in iteration.balances),
            *(each.equation for each in iteration.steps),
        )
        nodes = (node for each in equations for node in walk(each.left, each.right))
        found = (node.label or name for node in nodes if isinstance(node, Symbol) and node.name == name)
        return next(found, name)


def _width(maths: Markup) -> float:
    """In ems, of its widest row."""
    return max(map(float, _SVG_WIDTH.findall(maths)), default=0)


def _fit_beside(lines: Iterable[Line]) -> bool:
    return all(
        _width(line.maths) + _LETTER_WIDTH * len(line.lead) + bool(line.lead) <= _SHORT_WIDTH
        for line in lines
    )


def _as_typed(left: Node, right: Node) -> str:
    return f"{formula_text(left)} = {formula_text(right)}"


def _same(a: Node, b: Node) -> bool:
    if isinstance(a, Number) and isinstance(b, Number):
        return (a.digits, a.unit.pretty) == (b.digits, b.unit.pretty)
    return a == b


def _rows_used(used: record.RowsUsed) -> TableView:
    table = used.table
    columns = [Column(CellView("Row"), [CellView(str(row + 1)) for row in used.rows], numeric=False)]
    columns += [
        number_column(symbol_cell(name), [table.rows[row][i] for row in used.rows])
        for i, name in enumerate(table.columns)
    ]
    caption = f"Rows used of table {table.name}" + (f": {table.description}" if table.description else "")
    return TableView(caption, tabulate(columns, 2, _INDENTED_TABLE), table.reference)


def _listings(asides: Iterable[Aside]) -> Iterator[TableView]:
    for each in asides:
        if isinstance(each, Listing):
            columns = list(map(_listed_column, each.heads, zip(*each.rows, strict=True)))
            yield TableView(each.caption, tabulate(columns, 1, _INDENTED_TABLE), each.reference)


def _listed_column(head: str | Node, entries: Sequence[Number | str]) -> Column:
    """Numbers, among which a few cells hold words."""
    if isinstance(head, Applied):
        name, variable = symbol_cell(head.name), symbol_cell(to_text(head.arguments[0]))
        title = CellView(
            f"{name.text}({variable.text})", html=Markup("{}({})").format(name.html, variable.html)
        )
    else:
        title = CellView(head) if isinstance(head, str) else symbol_cell(to_text(head))
    column = number_column(title, [None if isinstance(each, str) else each for each in entries])
    pairs = zip(entries, column.cells, strict=True)
    return Column(column.head, [CellView(each) if isinstance(each, str) else cell for each, cell in pairs])


def _authors_table(table: TableStep) -> TableView:
    def at(texts: Sequence[str], i: int) -> str:
        return texts[i] if i < len(texts) else ""

    columns = []
    for i in range(max(map(len, (table.columns, *table.rows)))):
        cells = [CellView(at(row, i)) for row in table.rows]
        numeric = i > 0 and all(_NUMERIC.fullmatch(cell.text) for cell in cells)
        columns.append(Column(CellView(at(table.columns, i)), cells, numeric))
    return TableView(table.table, tabulate(columns) if columns else ())
