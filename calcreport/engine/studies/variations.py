"""Turning a case or a sweep's request into changes of what is known."""

from collections.abc import Iterable, Set

from calcreport.engine.display import Display, rounded, spelt
from calcreport.engine.solving.spec_solver import Outcome
from calcreport.errors import Location, did_you_mean, listed, located, refusal
from calcreport.model.scopes import Scope
from calcreport.model.system import Given
from calcreport.spec.model import Text
from calcreport.units.model import Quantity


def known_symbol(text: Text, base: Outcome, scope: Scope | None = None) -> str:
    model = base.model
    with located(text.where):
        name = (scope or model.spec_scope).flat(text.text)
        if name not in model.variables:
            raise refusal(f"This calc has no symbol {text.text}.", did_you_mean(text.text, model.variables))
    return name


def held(name: str, si: float, display: Display, where: Location) -> Given:
    """A value that the calc itself supplies, with all its digits."""
    number = rounded(si, display.unit(name, si), display.digits(name, si))
    quantity = Quantity(si, number.digits, number.unit, display.model.variables[name].kind, 0.0)
    return Given(quantity, "fixed", spelt(number), where)


def input_to_release(names: Iterable[str], base: Outcome, kept: Set[str], where: Location) -> set[str]:
    """Giving a result a value frees one input behind it. The first in the method's `find` goes."""
    method = base.model.method_scope
    usual = [method.flat(text.text) for text in method.file.find] if method else []
    released: set[str] = set()
    for name in names:
        behind = [each for each in base.program.plan.dependencies_of([name]) if each in base.givens]
        free = [
            e for e in behind if e not in {*kept, *released} and base.givens[e].origin in ("input", "linked")
        ]
        choices = [each for each in usual if each in free][:1] or free
        if len(choices) > 1:
            cause = f"With {name} held, one input must be solved for, and it is unclear which."
            raise refusal(cause, f"Add `solve:` with one of {listed(choices, 'or')}.", where)
        released.update(choices)
    return released
