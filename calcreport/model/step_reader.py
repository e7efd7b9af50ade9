"""Reading the steps and checks of every scope into an outline."""

import contextlib
import re
from dataclasses import dataclass, replace

from calcreport.errors import Problems, located, refusal
from calcreport.expression import parse_condition, parse_relation
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Node, Number, Relation, Symbol, symbol_names
from calcreport.model.aggregates import unlisted
from calcreport.model.block_scopes import require_current
from calcreport.model.blocks import every_step, formula_texts
from calcreport.model.functions import FunctionStep, define_functions
from calcreport.model.nesting import PASS_NUMBER, pass_mapping
from calcreport.model.outline import Outline
from calcreport.model.row_formulas import row_copy
from calcreport.model.rows import PREVIOUS
from calcreport.model.scopes import Scope, Uncounted
from calcreport.model.system import Equation, Fork, Remark, Rule, Section
from calcreport.model.word_symbols import compared_words, text_inputs
from calcreport.spec.model import (
    BranchStep,
    Check,
    EachStep,
    EquationStep,
    GroupStep,
    HeadingStep,
    PlotStep,
    Text,
    UseStep,
)


@dataclass
class StepReader:
    outline: Outline
    problems: Problems

    def read(self, top: Scope) -> None:
        self.outline.texts = text_inputs(top)
        if method := top.children.get("method"):
            self._read_scope(method, Section(method))
        self._read_scope(top, Section(top, "Further working" if method else ""))

    def _read_scope(self, scope: Scope, section: Section, outer: Scope | None = None) -> Section:
        """Returns the section that is open at its end. A group can call its `outer` scope's functions."""
        functions = define_functions(scope, outer.context.functions.values() if outer else ())
        for index, step in enumerate(scope.file.steps):
            if not scope.applies(step):
                continue
            if isinstance(step, HeadingStep):
                if scope.row:
                    raise refusal(
                        "The rows of an `each` take no heading.",
                        "Put it above.",
                        scope.row.walk.step.each.where,
                    )
                section = Section(scope, step.heading)
            elif (
                isinstance(step, EquationStep) and functions and (call := functions.get(step.equation.where))
            ):
                self.outline.add_remark(
                    Remark(FunctionStep(step, call), scope, section, self.outline.position)
                )
            elif isinstance(step, EquationStep):
                with self.problems.gathering(), contextlib.suppress(Uncounted):
                    self._add_step(step, scope, section)
            elif isinstance(step, UseStep):
                section = self._read_use(step, scope.opened[index], scope, section)
            elif isinstance(step, GroupStep):
                section = self._read_scope(scope.opened[index][0], section, scope)
            elif isinstance(step, BranchStep):
                section = self._read_branches(step, scope.opened[index], scope, section)
            elif isinstance(step, EachStep):
                section = self._read_rows(step, scope.opened[index], scope, section)
            elif isinstance(step, Check):
                require_current(scope.file, step.check.where)
                self._add_check(step, _number_among_steps(step, scope), scope, section)
            else:
                if isinstance(step, PlotStep):
                    self._take_plotted_cells(step, scope, section)
                self.outline.add_remark(Remark(step, scope, section, self.outline.position))
            self.outline.refuse_too_many(scope.file.where)
        for number, check in enumerate(scope.file.checks, 1):
            if scope.applies(check):
                self._add_check(
                    check, _number_among_steps(check, scope) if scope.is_block else number, scope, section
                )
        return section

    def _take_plotted_cells(self, step: PlotStep, scope: Scope, section: Section) -> None:
        """A plot may use cells that no step does."""
        for text in (step.plot, step.start, step.stop) if self.outline.cells.tables else ():
            with self.problems.gathering(text.where), contextlib.suppress(Uncounted):
                with unlisted(scope):
                    formula = scope.formula(text)
                for name, word in compared_words(formula):
                    self.outline.cells.words.add(name)
                    self.outline.compared.setdefault(name, []).append((word, text.where))
                self.outline.cells.plotted.update(symbol_names(formula))
                self.outline.take_cells(symbol_names(formula), text.where, scope.idle, scope, section)

    def _read_branches(
        self, step: BranchStep, branches: list[Scope], caller: Scope, section: Section
    ) -> Section:
        taken = next((branch for branch in branches if not branch.idle), None)
        with self.problems.gathering(), contextlib.suppress(Uncounted):
            condition, cited = caller.condition(step.condition), caller.reference(step.reference)
            where = step.condition.where
            rule = Rule(
                "if",
                condition,
                "note",
                where,
                caller,
                step.description,
                reference=cited,
                as_written=step.as_written,
            )
            fork = Fork(rule, None if taken is None else taken is branches[0])
            self.outline.add(fork, caller, section)
            if taken and not caller.row:
                section = Section(caller, section.heading)
                self.outline.add_remark(Remark(fork, caller, section, self.outline.position))
        after = section
        for branch in branches:
            last = self._read_scope(branch, Section(branch, section.heading, section.home or section), caller)
            after = last if branch is taken else after
        # What follows the block can call the functions that its branch defines.
        defining = [taken] if taken else branches
        functions = {name: each for branch in defining for name, each in branch.context.functions.items()}
        if new := functions.keys() - caller.context.functions.keys():
            self.outline.unsettled.update(() if taken or caller.idle else new)
            caller.context = replace(caller.context, functions=functions)
        return section if caller.row else Section(caller, after.heading)

    def _read_rows(self, step: EachStep, rows: list[Scope], caller: Scope, section: Section) -> Section:
        assert rows[0].row
        table = rows[0].row.walk.rows
        home = Section(caller, section.heading)
        for name, text in step.start.items():
            with self.problems.gathering(text.where), contextlib.suppress(Uncounted):
                table.flat(0, name)
                table.started.add(name)
                relation = Relation(Symbol(table.start(name)), caller.formula(text))
                start = Equation(
                    relation, text.where, home, self.outline.position, caller.is_spec, "Before the first row"
                )
                self.outline.add(start, caller, home)
        _refuse_hidden_names(step, rows[0], caller)
        faults = len(self.problems.found)
        for row in rows:
            self._read_scope(row, Section(row, section.heading, home), caller)
            if len(self.problems.found) > faults:
                break
        return Section(caller, section.heading)

    def _add_step(self, step: EquationStep, scope: Scope, section: Section) -> None:
        copy = row_copy(step.equation, scope, parse_relation)
        relation = Relation(*copy.roots) if copy else scope.relation(step.equation)
        equation = Equation(
            relation,
            step.equation.where,
            section,
            self.outline.position,
            scope.is_spec,
            step.description,
            scope.reference(step.reference),
            step.derived,
            as_written=step.as_written,
            form=copy.form if copy else None,
        )
        if not equation.symbols:
            raise refusal("This equation holds no symbol.", "Write it as symbol = formula.", equation.where)
        if scope.is_spec or scope.idle or self.outline.is_new(relation):
            self.outline.add(equation, scope, section)

    def _read_use(self, step: UseStep, children: list[Scope], caller: Scope, section: Section) -> Section:
        for number, child in enumerate(children, 1):
            inner = section if child.shares_names else Section(child)
            previous = children[number - 2] if number > 1 else None
            for name, text in pass_mapping(step, number).items():
                if name in child.supplied:
                    with self.problems.gathering(), contextlib.suppress(Uncounted):
                        bound = _pass_names(text, number, previous) if step.repeat else {}
                        relation = Relation(Symbol(child.flat(name)), caller.formula(text, bound))
                        link = Equation(
                            relation,
                            text.where,
                            inner,
                            self.outline.position,
                            caller.is_spec,
                            link=True,
                            as_written=step.as_written,
                        )
                        self.outline.add(link, caller, inner)
            last = self._read_scope(child, inner)
            if child.shares_names:
                section = last
        if children and not children[0].shares_names:
            return Section(caller, section.heading, section.home)
        return section

    def _add_check(self, check: Check, number: int, scope: Scope, section: Section) -> None:
        with self.problems.gathering(), contextlib.suppress(Uncounted):
            self._add_rule(check, number, scope, section)

    def _add_rule(self, check: Check, number: int, scope: Scope, section: Section) -> None:
        copy = row_copy(check.check, scope, parse_condition)
        condition = copy.roots[0] if copy else scope.condition(check.check)
        name = check.id or f"{'check' if scope.is_spec else 'method_check'}_{number}"
        if scope.is_spec or scope.is_block or self.outline.is_new((name, condition, check.level)):
            rule = Rule(
                name,
                condition,
                check.level,
                check.check.where,
                scope,
                check.description,
                check.message,
                scope.reference(check.reference),
                check.limit,
                check.required,
                check.as_written,
                copy.form if copy else None,
            )
            self.outline.add(rule, scope, section)


def _number_among_steps(check: Check, scope: Scope) -> int:
    """Such checks are numbered after the file's own, so that no number depends on the branch taken."""
    file = scope.holder.file
    among_steps = (step for step in every_step(file.steps) if isinstance(step, Check))
    return len(file.checks) + next(n for n, each in enumerate(among_steps, 1) if each is check)


def _refuse_hidden_names(step: EachStep, row: Scope, caller: Scope) -> None:
    """A function from outside the rows must not mean one thing where it is printed, and another in a row."""
    assert row.row
    written = " ".join(formula_texts(step))
    for name, function in caller.context.functions.items():
        if re.search(rf"(?<![\w.]){re.escape(name)} *\(", written):
            for symbol in set(names_in(function.formula)) - set(function.parameters):
                if row.row.walk.rows.has(symbol) and caller.is_given(symbol):
                    cause = f"{name} uses {symbol}, which is both a symbol of the calc and each row's own."
                    raise refusal(
                        cause, f"Make {symbol} an argument of {name}, or rename one.", step.each.where
                    )


def _pass_names(text: Text, number: int, previous: Scope | None) -> dict[str, Node]:
    bound: dict[str, Node] = {PASS_NUMBER: Number(str(number))}
    for name in names_in(text.text):
        head, _, rest = name.partition(".")
        if head == PREVIOUS and rest:
            with located(text.where):
                if previous is None:
                    raise refusal("The first pass has no previous one.", "Give its value under `first`.")
                bound[name] = Symbol(previous.flat(rest))
    return bound
