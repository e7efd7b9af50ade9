"""Opening a scope for the spec, its method, and each sub-calculation within them."""

import re
from collections.abc import Mapping, Set
from dataclasses import dataclass, field

from calcreport.errors import Location, Problems, did_you_mean, listed, located, refusal
from calcreport.expression.names import is_name, normal_name
from calcreport.expression.parser import Context
from calcreport.expression.tokens import names_in
from calcreport.expression.words import TRUTHS
from calcreport.model.block_scopes import open_branches, open_rows, scope_within
from calcreport.model.blocks import defined_names, formula_texts
from calcreport.model.choices import open_choices, open_tables, word_inputs
from calcreport.model.file_tables import lookup_tables
from calcreport.model.groups import borrowed, group_as_file, groups_in, only_groups, renamed_in_groups
from calcreport.model.rows import PREVIOUS, Rows
from calcreport.model.scopes import Scope
from calcreport.registry.finding import find_method
from calcreport.registry.library import Method
from calcreport.spec.model import (
    BranchStep,
    CalcFile,
    EachStep,
    GroupStep,
    MethodFile,
    Spec,
    Text,
    UseStep,
)

MAX_NESTED_METHODS = 12
MAX_SCOPES = 5000

# In the formulas under a repeat's `with`, the number of the pass.
PASS_NUMBER = "i"


def pass_mapping(step: UseStep, number: int) -> dict[str, Text]:
    return {**step.mapping, **(step.first if number <= 1 else {})}


@dataclass
class Nester:
    spec: Spec
    given: Set[str]
    counts: Mapping[str, int]
    problems: Problems
    # Whether the condition of each `if` block holds, where that is known.
    verdicts: Mapping[object, bool] = field(default_factory=dict)
    # The row of each choice, where it is not the spec's own.
    rows: Mapping[str, int] = field(default_factory=dict)
    # Each repeat's caller, and the formula for its count.
    repeats: dict[str, tuple[Scope, Text]] = field(default_factory=dict)
    _contexts: dict[int, Context] = field(default_factory=dict)
    _methods: dict[tuple[int, str], Method] = field(default_factory=dict)
    # What each group, or each `use` with `only`, stands for, by the identity of its step.
    _extracts: dict[int, MethodFile] = field(default_factory=dict)
    _scopes_opened: int = 0
    _top: Scope = field(init=False)
    _tables: dict[str, Rows] = field(default_factory=dict)

    def open_spec(self) -> Scope:
        top = self._open_top(frozenset())
        method = top.children.get("method")
        yielded = _names_to_yield(top, method) if method else set()
        return self._open_top(yielded) if yielded else top

    def _open_top(self, yielded: Set[str]) -> Scope:
        spec = self.spec
        self.repeats.clear()
        self._tables.clear()
        top = self._top = Scope(spec, self._context(spec))
        kept = {f"method.{name}" for name in yielded}
        given = {name if name in kept else name.removeprefix("method.") for name in self.given}
        top.given = given
        open_tables(top, top, self._tables)
        if spec.method:
            method = self._method(spec.method, top)
            scope = Scope(method.file, self._context(method.file), method, given=given, yielded=yielded)
            _choose_options(scope, spec.options, spec.method.where)
            top.children["method"] = scope
            top.opened[-1] = [scope]
            open_tables(scope, top, self._tables)
            self._open_uses(scope, (method.file,))
            top.children.update(scope.children)
            top.repeats.update(scope.repeats)
        elif spec.options:
            where = next(iter(spec.options.values())).where
            raise refusal("Options belong to a method, and this spec names none.", "Add `method:`.", where)
        open_choices(top, spec, self.rows)
        self._open_uses(top, ())
        return top

    def _method(self, reference: Text, caller: Scope) -> Method:
        key = id(caller.method.file if caller.method else caller.file), reference.text
        if key not in self._methods:
            with located(reference.where):
                self._methods[key] = find_method(reference, self.spec, caller.method)
        return self._methods[key]

    def _context(self, file: CalcFile) -> Context:
        if id(file) not in self._contexts:
            symbols = {name for text in formula_texts(file) for name in names_in(text)}
            symbols.update(name for group in groups_in(file) for name in group.symbols)
            symbols.update(file.symbols, file.inputs if isinstance(file, Spec) else ())
            symbols -= TRUTHS.keys() - {*file.symbols, *self.given, *defined_names(file)}
            tables = lookup_tables(file, self.spec)
            self._contexts[id(file)] = Context(file.conventions, symbols, tables, self.spec.conventions)
        return self._contexts[id(file)]

    def _open_uses(self, scope: Scope, within: tuple[CalcFile, ...]) -> None:
        for index, step in enumerate(scope.file.steps):
            if isinstance(step, GroupStep) and scope.applies(step):
                scope.opened[index] = [self._open_group(scope, step)]
                self._open_uses(scope.opened[index][0], within)
            elif isinstance(step, BranchStep | EachStep) and scope.applies(step):
                scope.opened[index] = (
                    open_branches(scope, step, self.verdicts)
                    if isinstance(step, BranchStep)
                    else open_rows(scope, step, self.spec)
                )
                for block in scope.opened[index]:
                    self._open_uses(block, within)
            elif isinstance(step, UseStep) and scope.applies(step):
                with located(step.use.where):
                    method = self._method(step.use, scope)
                    # A method may work some of its own groups again.
                    loops = not step.only and any(method.file.path == file.path for file in within)
                    if loops or len(within) >= MAX_NESTED_METHODS:
                        cause = (
                            f"{method.name} uses itself, or methods nest deeper than {MAX_NESTED_METHODS}."
                        )
                        raise refusal(cause, "To apply a method several times, use `repeat`.")
                    if step.only and method.in_library:
                        method = borrowed(method, scope, step.only[0].where)
                    scope.opened[index] = self._open_use(scope, step, method)
                for child in scope.opened[index]:
                    self._open_uses(child, (*within, method.file))
                    self._refuse_unknown_names(step, child)

    def _open_group(self, caller: Scope, group: GroupStep) -> Scope:
        if id(group) not in self._extracts:
            self._extracts[id(group)] = group_as_file(group, caller.file)
        return scope_within(caller, self._extracts[id(group)], aliases=renamed_in_groups(caller))

    def _file_used(self, step: UseStep, method: Method) -> MethodFile:
        if step.only and id(step) not in self._extracts:
            self._extracts[id(step)] = only_groups(method, step.only)
        return self._extracts.get(id(step), method.file)

    def _open_use(self, caller: Scope, step: UseStep, method: Method) -> list[Scope]:
        if not (step.name or step.repeat or caller.is_spec or caller.row):
            return [self._child(caller, step, method, "", "", 0)]
        name = step.name.text if step.name else re.sub(r"\W", "_", method.file.path.stem)
        if not name.isidentifier() or name in (*caller.children, *caller.repeats, "method", PREVIOUS):
            cause = f"{name} cannot name this sub-calculation: it is taken, or is not one word."
            raise refusal(cause, "Give it a name of its own with `as`.", (step.name or step.use).where)
        title = step.title or name.replace("_", " ").capitalize()
        if step.repeat is None:
            return [self._child(caller, step, method, name, step.title or f"{title}: {method.file.title}", 0)]
        # One pass is enough to check the units of a branch that is not taken.
        count = 1 if caller.idle else self.counts.get(caller.prefix + name)
        if not caller.idle:
            self.repeats[caller.prefix + name] = caller, step.repeat
        if count is None:
            caller.repeats[name] = None
            return []
        passes = [
            self._child(caller, step, method, f"{name}{n}", f"{title} {n}", n) for n in range(1, count + 1)
        ]
        caller.repeats[name] = passes
        return passes

    def _child(
        self, caller: Scope, step: UseStep, method: Method, name: str, title: str, number: int
    ) -> Scope:
        self._scopes_opened += 1
        if self._scopes_opened > MAX_SCOPES:
            raise refusal(f"This calc has more than {MAX_SCOPES} sub-calculations.", "Split it into several.")
        release = caller.file.conventions.release
        mapping = {
            inner: normal_name(text.text, release) for inner, text in pass_mapping(step, number).items()
        }
        # Under a name of its own, only a symbol of the same name is shared, so printed names never clash.
        aliases = {
            inner: outer
            for inner, outer in mapping.items()
            if (outer == inner != PASS_NUMBER if name else is_name(outer) and "." not in outer)
        }
        # No equation can hand on a text or a table.
        aliases |= {inner: outer for inner, outer in mapping.items() if outer in word_inputs(self.spec)}
        tables = {inner: step.mapping[inner] for inner in step.mapping if inner in method.file.tables}
        shared = (*step.share, *(text for text in step.share_if_given if caller.is_given(text.text)))
        aliases.update({text.text: text.text for text in shared if text.text not in mapping})
        child = Scope(
            self._file_used(step, method),
            self._context(method.file),
            method,
            caller=caller,
            prefix=f"{caller.prefix}{name}." if name else caller.prefix,
            title=", ".join(filter(None, (caller.title, title))),
            shares_names=not name,
            aliases=aliases,
            supplied=mapping.keys() - aliases.keys() - tables.keys(),
            given=caller.given,
            idle=caller.idle,
            throttled=step.throttled,
        )
        open_tables(child, self._top, self._tables, tables)
        if name:
            caller.children[name] = child
        else:
            child.children, child.repeats = caller.children, caller.repeats
        _choose_options(child, step.options, step.use.where)
        return child

    def _refuse_unknown_names(self, step: UseStep, child: Scope) -> None:
        assert child.method
        # A library method may share a name that only some options of the one that it calls have.
        if child.caller and child.caller.method and child.caller.method.in_library:
            return
        names = (name for scope in _same_names(child) for name in (*scope.context.symbols, *scope.tables))
        known = {part for name in names for part in (name, name.partition(".")[0])}
        listed_names = (*step.share, *step.share_if_given, *step.show)
        named = {**step.mapping, **step.first, **{text.text: text for text in listed_names}}
        for name, text in named.items():
            if name not in known and "." not in name:
                self.problems.add(
                    f"{child.method.name} has no symbol {name}.", did_you_mean(name, known), text.where
                )


def _same_names(scope: Scope) -> list[Scope]:
    return [each for each in scope.descendants() if each.prefix == scope.prefix]


def _choose_options(scope: Scope, chosen: Mapping[str, Text], where: Location) -> None:
    assert scope.method
    offered, name = scope.method.file.options, scope.method.name
    inherited = scope.caller.options_in_force() if scope.caller else {}
    problems = Problems()
    typed = {option.casefold(): text for option, text in chosen.items()}
    for option, given in chosen.items():
        if option.casefold() not in map(str.casefold, offered):
            mend = f"Its options are {listed(offered)}." if offered else "It has no options."
            problems.add(f"{name} has no option {option}.", mend, given.where)
    options: dict[str, str] = {}
    defaulted: set[str] = set()
    for option, definition in offered.items():
        text = typed.get(option.casefold())
        wanted = text.text if text else inherited.get(option, definition.default)
        choice = next((each for each in definition.choices if _folded(each) == _folded(wanted)), None)
        if choice is None and text is None and scope.method.borrowed:
            # The groups that are worked may have no use for this option.
            continue
        if choice is None:
            cause = (
                f"{wanted} is not a choice of {option}." if wanted else f"{name} needs the option {option}."
            )
            choices = listed((f"{option}: {each}" for each in definition.choices), "or")
            problems.add(cause, f"Under options, write {choices}.", text.where if text else where)
            continue
        options[option] = choice
        if text is None and option not in inherited:
            defaulted.add(option)
    problems.raise_any()
    scope.options, scope.defaulted = options, defaulted


def _folded(choice: str) -> str:
    return re.sub(r"[-_ ]", "", choice.casefold())


def _names_to_yield(top: Scope, method: Scope) -> set[str]:
    """The method's names that must step aside, because the spec has a symbol of its own by that name."""
    spec = top.file
    assert isinstance(spec, Spec) and method.method
    in_formulas = {name for text in formula_texts(spec) for name in names_in(text)}
    defined = defined_names(spec)
    files = [scope.file for scope in _same_names(method)]
    facts = [(name, fact) for file in files for name, fact in file.symbols.items()]
    declared = {name for name, _ in facts} | {text.text for file in files for text in file.find}
    private = {name for name, fact in facts if fact.private}
    added = {name for name, fact in facts if fact.added and not method.method.pinned}
    working = set().union(*map(defined_names, files)) - declared
    return (
        (private & (in_formulas | spec.inputs.keys() | spec.basis.keys()))
        | (added & (defined | (in_formulas & spec.inputs.keys())))
        | (working & defined)
    )
