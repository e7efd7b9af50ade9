"""Finding the functions that a file defines, so that any of its formulas can call them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from calcreport.errors import Location, located, refusal
from calcreport.expression.definitions import Definition, read_definition
from calcreport.expression.parser import parse_definition
from calcreport.expression.tree import Applied, Number, Running, walk
from calcreport.model.scopes import Scope
from calcreport.spec.model import EquationStep


@dataclass(frozen=True)
class FunctionStep:
    """A step that defines a function. It adds no equation: each call is written out where it stands."""

    step: EquationStep
    # The function, called with its own arguments. Its symbols have their names in its file.
    call: Applied


def define_functions(scope: Scope, inherited: Iterable[Definition] = ()) -> dict[Location, Applied]:
    """Adds the scope's functions to its context. Returns each as a call, by the place of its step."""
    functions = {each.name: each for each in inherited}
    found: list[tuple[EquationStep, Definition]] = []
    for step in scope.file.steps:
        if isinstance(step, EquationStep) and scope.applies(step):
            with located(step.equation.where):
                if definition := read_definition(step.equation.text, functions):
                    functions[definition.name] = definition
                    found.append((step, definition))
    if functions:
        scope.context = replace(scope.context, functions=functions)
    calls = {}
    for step, definition in found:
        with located(step.equation.where):
            calls[step.equation.where] = _checked(step, definition, scope)
    return calls


def _checked(step: EquationStep, definition: Definition, scope: Scope) -> Applied:
    name, body = definition.name, parse_definition(definition, scope.context)
    if step.unit or step.digits or step.kind or step.as_written:
        cause = f"{name} is a function, which takes no unit, digits, kind or as_written."
        raise refusal(cause, "Put that on the step that calls it.")
    uses_none = not any(isinstance(node, Running) and not node.level for node in walk(body))
    if uses_none and name in scope.context.symbols:
        cause = f"This defines a function that uses none of its arguments, and {name} is also a symbol."
        raise refusal(cause, f"To multiply, write {name}*(...). Otherwise give the function another name.")
    return Applied(body, name, tuple(Running(each, 0, Number("1")) for each in definition.parameters))
