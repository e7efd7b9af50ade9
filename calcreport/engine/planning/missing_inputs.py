"""What a calc lacks: the inputs that would let a symbol be worked out."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property

from calcreport.engine.planning.graph import reachable
from calcreport.engine.planning.likely_names import LikelyNames, near_spelling
from calcreport.engine.planning.plan import Matching, Plan, make_plan, match_unknowns
from calcreport.engine.planning.redefinitions import refuse_updates
from calcreport.errors import Location, Problem, SolveError, did_you_mean, listed
from calcreport.expression import to_text
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Node, Power, Product, Symbol, ungrouped, walk
from calcreport.fluids import PROPERTY_OF
from calcreport.model.blocks import formula_texts
from calcreport.model.fluid_symbols import property_symbols
from calcreport.model.system import Model
from calcreport.units import read_unit

_MAX_NAMED = 12
_MAX_ALTERNATIVES = 6
_MAX_EQUATIONS_TO_RETRY = 300


class MissingInputs:
    def __init__(self, model: Model, plan: Plan) -> None:
        self.model, self.plan = model, plan
        self._needs: dict[tuple[str, ...], list[str]] = {}

    @cached_property
    def _matching(self) -> Matching:
        return match_unknowns(self.model, self.plan.unsolved, self.plan.determined)

    def needs(self, names: Iterable[str]) -> list[str]:
        """Inputs that together would determine these symbols."""
        lacking = tuple(name for name in names if name not in self.plan.determined)
        if lacking not in self._needs:
            behind = reachable(lacking, self._matching.needs)
            self._needs[lacking] = [name for name in behind if name not in self._matching.needs]
        return self._needs[lacking]

    @cached_property
    def _names(self) -> LikelyNames:
        return LikelyNames(self.model)

    def require(self, targets: Mapping[str, Location]) -> None:
        refuse_updates(self.model, self.plan)
        if self.plan.determined.issuperset(targets):
            return
        problems, guesses = self._misnamed_inputs()
        meant = {name for guess in guesses for name in guess}
        # What would still be lacking once those names are mended.
        mended = MissingInputs(self.model, make_plan(self.model, self._given | meant)) if meant else self
        if not mended.plan.determined.issuperset(targets):
            problems.append(mended._too_few(targets))
        raise SolveError(*problems)

    @property
    def _given(self) -> set[str]:
        return set(self.plan.determined - self.plan.uses.keys())

    def _misnamed_inputs(self) -> tuple[list[Problem], list[list[str]]]:
        """A problem for each input that has an unknown name, and the symbols that each may be meant for."""
        model, names = self.model, self._names
        problems: list[Problem] = []
        guesses: list[list[str]] = []
        defaults = {name for name, given in model.givens.items() if given.origin == "default"}
        lacking = model.variables.keys() - self.plan.determined
        typed = [*model.givens, "pi", "π"]
        # The m of F = ma is no misspelling.
        factors = {part for name in lacking if not model.spec.method for part in _run_together(name, typed)}
        for stray in [name for name in names.strays if name not in factors][:_MAX_NAMED]:
            if gravity := names.specific_gravity(stray):
                meant, mend = [gravity[0]], gravity[1]
            else:
                taken = {guess[0] for guess in guesses if len(guess) == 1}
                meant = names.meant_by(stray, (lacking | defaults) - taken)
                mend = names.rename_mend(stray, meant)
            guesses.append(meant)
            where = model.spec.inputs[stray].where
            if model.spec.method:
                method = model.spec.method.text
                mend = mend or f"Rename or delete it. `calcreport methods {method}` lists the symbols."
                problems.append(Problem(f"{method} has no symbol {stray}.", mend, where, symbol=stray))
            elif mend:
                gap = f", and nothing gives {listed(meant, 'or')}" if lacking.issuperset(meant) else ""
                problems.append(Problem(f"No step uses {stray}{gap}.", mend, where, symbol=stray))
        return problems, guesses

    def _too_few(self, targets: Mapping[str, Location]) -> Problem:
        lacking = [name for name in targets if name not in self.plan.determined]
        needs = self.needs(lacking)
        results = [name for name in lacking if name not in needs]
        others = f" and {len(results) - 4} more" if len(results) > 4 else ""
        named = f"{', '.join(results[:4])}{others}" if others else listed(results)
        mend = [f"Under inputs, give {listed(map(self._names.described, needs[:_MAX_NAMED]))}."]
        if alternatives := self._alternatives(needs, lacking):
            mend.append(f"Instead of {needs[0]}, you can give {listed(alternatives, 'or')}.")
        mend += dict.fromkeys(filter(None, map(self._hint, needs[:_MAX_NAMED])))
        where = targets[next((name for name in needs if name in targets), (results or lacking)[0])]
        cause = f"There are too few inputs to work out {named}."
        if not results:
            cause = f"There are too few inputs: nothing gives {listed(lacking[:_MAX_NAMED])}."
        return Problem(cause, "\n".join(mend), where, symbol=needs[0], missing=tuple(needs))

    def _alternatives(self, needs: list[str], lacking: list[str]) -> list[str]:
        if len(self.plan.unsolved) > _MAX_EQUATIONS_TO_RETRY:
            return []
        known = self.plan.determined.union(needs[1:])
        method = self.model.method_scope
        usual = [text.text for text in method.file.find] if method else []
        found = []
        for name in dict.fromkeys((*usual, *self.model.variables)):
            variable = self.model.variables.get(name)
            is_open = variable and not variable.private and (name in usual or not variable.is_word)
            if name in self._matching.needs and is_open and "." not in name:
                retried = match_unknowns(self.model, self.plan.unsolved, known | {name})
                settled = {*known, name, *retried.needs} - retried.undetermined
                if settled.issuperset(lacking):
                    found.append(name)
        # Giving the result of one's own step is seldom the mend.
        own = {equation.subject for equation in self.plan.unsolved if equation.from_spec}
        return [name for name in found if name not in own][:_MAX_ALTERNATIVES]

    def _hint(self, name: str) -> str:
        """What else the author may have meant by a symbol that nothing gives."""
        variables, could_have = self.model.variables, self._names.could_have
        if f"method.{name}" in variables:
            return f"The method has a {name} of its own. To use that, {_write(f'method.{name}', name)}"
        if name in self.model.absent and name in {each.subject for each in self.model.idle_equations}:
            return f"{name} is worked only in a branch that is not taken. Move what uses it into that branch."
        if hint := self._row_hint(name) or self._sub_calculation_hint(name) or self._fluid_hint(name):
            return hint
        if any(name in equation.symbols for equation in self.plan.unsolved if not equation.from_spec):
            return ""
        known = [n for n, variable in variables.items() if n in self.plan.determined and not variable.private]
        if near := near_spelling(name, [n for n in known if could_have(name, variables[n].dimension)]):
            return f"Did you mean `{near}`? Write that in place of {name}."
        term = next((n for n in self._nodes if isinstance(n, Power) and n.base == Symbol(name)), Symbol(name))
        if factors := _run_together(name, [*known, "pi", "π"]):
            product = to_text(term).replace(name, "*".join(factors), 1)
            return f"To multiply, {_write(f'({product})' if self._binds(term) else product, to_text(term))}"
        if name == "g" and could_have(name, read_unit("m/s2").dimension):
            return "For standard gravity, that is `g: 9.80665 m/s2`."
        if name == "e" and isinstance(term, Power):
            return (
                f"For the exponential, {_write(f'exp({to_text(ungrouped(term.exponent))})', to_text(term))}"
            )
        return ""

    def _row_hint(self, name: str) -> str:
        for rows in self.model.tables:
            if rows.has(name):
                whole = f"{rows.name}.{name}"
                return (
                    f"Each row of {rows.name} has its own {name}. Outside `each`, "
                    f"write sum({whole}), max({whole}) or {rows.name}.{rows.table.keys[0]}.{name}."
                )
        for cell in self.model.cells.values():
            if cell.rows.table.shown(cell.row, cell.column).text == name:
                return f'If {name} is a text in the table {cell.rows.name}, write "{name}" in quotes.'
        return ""

    def _sub_calculation_hint(self, name: str) -> str:
        head, dot, own = name.rpartition(".")
        scopes = [each for each in self.model.scopes if each.prefix == head + dot and not each.is_block]
        # Not the scopes' contexts, which know every name of a part, and not only of the groups that are used.
        written = (each for scope in scopes for text in formula_texts(scope.file) for each in names_in(text))
        if not dot or not scopes or own in written or any(own in each.file.symbols for each in scopes):
            return ""
        inner = (n.removeprefix(head + dot) for n in self.plan.determined if n.startswith(head + dot))
        known = sorted(n for n in inner if not self.model.variables[head + dot + n].private)
        longer = [n for n in known if n.startswith(f"{own}_")]
        guess = f"Did you mean {listed(longer[:3], 'or')}?" if longer else did_you_mean(own, known)
        return f"{scopes[0].file.title} has no symbol {own}. {guess}".strip()

    @cached_property
    def _nodes(self) -> list[Node]:
        sides = (side for each in self.plan.unsolved for side in (each.relation.left, each.relation.right))
        return list(walk(*sides, *(rule.condition for rule in self.model.rules)))

    def _binds(self, term: Node) -> bool:
        """Whether the term is a divisor or an exponent, where a product in its place needs brackets."""
        return any(
            (isinstance(node, Power) and node.exponent == term)
            or (
                isinstance(node, Product)
                and ("/", term) in zip(node.operators, node.operands[1:], strict=True)
            )
            for node in self._nodes
        )

    def _fluid_hint(self, name: str) -> str:
        meant = PROPERTY_OF.get(name)
        if not (self.model.spec.fluid and meant and self._names.could_have(name, meant.dimension)):
            return ""
        if not self.model.givens.keys().isdisjoint(meant.spellings):
            return ""
        if name in property_symbols(self.model):
            description = self.model.variables[name].description
            return f"The fluid has no value for {name} ({description}) at this temperature and pressure."
        return (
            f"The fluid does not supply {name}, since nothing shows that it means the fluid's {meant.name}. "
            f"If it does, write `{name}: {meant.name.capitalize()}` under symbols."
        )


def _write(new: str, old: str) -> str:
    return f"write `{new}` in place of {old}."


def _run_together(name: str, known: Sequence[str], most: int = 4) -> list[str]:
    """The two or more known names that make up this one, as w and L make up wL. Empty if there are none."""
    for first in known if most > 1 else ():
        if (rest := name.removeprefix(first)) not in ("", name):
            others = [rest] if rest in known else _run_together(rest, known, most - 1)
            if others:
                return [first, *others]
    return []
