"""Reading the steps and checks of every scope, in the order written, into flat equations and rules."""

import contextlib
from dataclasses import dataclass, field

from calcreport.errors import Problems, located, refusal
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Node, Number, Relation, Symbol
from calcreport.model.functions import FunctionStep, define_functions
from calcreport.model.nesting import PASS_NUMBER, PREVIOUS, pass_mapping
from calcreport.model.scopes import Scope, Uncounted
from calcreport.model.system import Equation, Remark, Rule, Section
from calcreport.spec.model import Check, EquationStep, GroupStep, HeadingStep, Text, UseStep

MAX_EQUATIONS = 20_000


@dataclass
class Outline:
    problems: Problems
    equations: list[Equation] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    rules: list[Rule] = field(default_factory=list)
    # Methods that share a formula, or a check, bring it once.
    _seen: set[object] = field(default_factory=set)

    @property
    def _position(self) -> int:
        return len(self.equations) + len(self.remarks)

    def read(self, top: Scope) -> None:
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
                section = Section(scope, step.heading)
            elif isinstance(step, EquationStep) and (call := functions.get(step.equation.where)):
                self.remarks.append(Remark(FunctionStep(step, call), scope, section, self._position))
            elif isinstance(step, EquationStep):
                with self.problems.gathering(), contextlib.suppress(Uncounted):
                    self._add_step(step, scope, section)
            elif isinstance(step, UseStep):
                section = self._read_use(step, scope.opened[index], scope, section)
            elif isinstance(step, GroupStep):
                section = self._read_scope(scope.opened[index][0], section, scope)
            else:
                self.remarks.append(Remark(step, scope, section, self._position))
            if len(self.equations) > MAX_EQUATIONS:
                cause = f"This calc has more than {MAX_EQUATIONS} equations."
                raise refusal(cause, "Split it into several.", scope.file.where)
        for number, check in enumerate(scope.file.checks, 1):
            if scope.applies(check):
                with self.problems.gathering(), contextlib.suppress(Uncounted):
                    self._add_rule(check, number, scope)
        return section

    def _add_step(self, step: EquationStep, scope: Scope, section: Section) -> None:
        relation = scope.relation(step.equation)
        equation = Equation(
            relation,
            step.equation.where,
            section,
            self._position,
            scope.is_spec,
            step.description,
            scope.reference(step.reference),
            step.derived,
            as_written=step.as_written,
        )
        if not equation.symbols:
            raise refusal("This equation holds no symbol.", "Write it as symbol = formula.", equation.where)
        if scope.is_spec or self._is_new(relation):
            self.equations.append(equation)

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
                            self._position,
                            caller.is_spec,
                            link=True,
                            as_written=step.as_written,
                        )
                        self.equations.append(link)
            last = self._read_scope(child, inner)
            if child.shares_names:
                section = last
        if children and not children[0].shares_names:
            return Section(caller, section.heading)
        return section

    def _add_rule(self, check: Check, number: int, scope: Scope) -> None:
        condition = scope.condition(check.check)
        name = check.id or f"{'check' if scope.is_spec else 'method_check'}_{number}"
        if scope.is_spec or self._is_new((name, condition, check.level)):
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
            )
            self.rules.append(rule)

    def _is_new(self, key: object) -> bool:
        count = len(self._seen)
        self._seen.add(key)
        return len(self._seen) > count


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
