"""What a calc lacks: the inputs that would let a symbol be worked out."""

from collections.abc import Iterable, Mapping
from functools import cached_property

from calcreport.engine.planning.graph import reachable
from calcreport.engine.planning.plan import Matching, Plan, match_unknowns
from calcreport.errors import Location, Problem, SolveError, did_you_mean, listed
from calcreport.model.system import Model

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

    def require(self, targets: Mapping[str, Location]) -> None:
        lacking = [name for name in targets if name not in self.plan.determined]
        if not lacking:
            return
        needs = self.needs(lacking)
        results = [name for name in lacking if name not in needs] or lacking
        others = f" and {len(results) - 4} more" if len(results) > 4 else ""
        named = f"{', '.join(results[:4])}{others}" if others else listed(results)
        mend = [f"Under inputs, give {listed(map(self._described, needs[:12]))}."]
        if alternatives := self._alternatives(needs, lacking):
            mend.append(f"In place of {needs[0]}, {listed(alternatives, 'or')} would also do.")
        mend += filter(None, map(self._misspelling, needs[:12]))
        where = targets[next((name for name in needs if name in targets), results[0])]
        cause = f"There are too few inputs to work out {named}."
        raise SolveError(Problem(cause, "\n".join(mend), where, symbol=needs[0]))

    def _described(self, name: str) -> str:
        description = self.model.variables[name].description
        return f"{name} ({description})" if description else name

    def _alternatives(self, needs: list[str], lacking: list[str]) -> list[str]:
        if len(self.plan.unsolved) > _MAX_EQUATIONS_TO_RETRY:
            return []
        known = self.plan.determined.union(needs[1:])
        method = self.model.method_scope
        usual = [text.text for text in method.file.find] if method else []
        found = []
        for name in dict.fromkeys((*usual, *self.model.variables)):
            if name in self._matching.needs and not self.model.variables[name].private and "." not in name:
                retried = match_unknowns(self.model, self.plan.unsolved, known | {name})
                settled = {*known, name, *retried.needs} - retried.undetermined
                if settled.issuperset(lacking):
                    found.append(name)
        # Giving the result of one's own step is seldom the mend.
        own = {equation.subject for equation in self.plan.unsolved if equation.from_spec}
        return [name for name in found if name not in own][:_MAX_ALTERNATIVES]

    def _misspelling(self, name: str) -> str:
        if f"method.{name}" in self.model.variables:
            return f"The method has a {name} of its own: to use that, write method.{name}."
        used = {symbol for block in self.plan.blocks for symbol in block.uses}
        in_equations = {symbol for equation in self.model.equations for symbol in equation.symbols}
        spare = [other for other in self.model.givens if other not in in_equations]
        if suggestion := did_you_mean(name, spare):
            return f"Nothing gives {name}, and an input like it is not used. {suggestion}"
        in_method = any(name in e.symbols for e in self.plan.unsolved if not e.from_spec)
        suggestion = "" if in_method else did_you_mean(name, {*used, *self.plan.determined})
        return suggestion and f"Nothing gives {name}. {suggestion}"
