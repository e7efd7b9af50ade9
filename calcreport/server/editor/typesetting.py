"""Typesetting formulas as they are typed, before the calc that holds them can be worked."""

import contextlib
from collections.abc import Callable
from dataclasses import replace
from functools import cache

from calcreport.errors import CalcError, refusal
from calcreport.expression import parse_condition, parse_expression, parse_relation
from calcreport.expression.definitions import Definition, read_definition
from calcreport.expression.parser import Context, parse_definition
from calcreport.expression.tokens import names_in
from calcreport.expression.tree import Applied, Node, Number, Running, symbol_names
from calcreport.model.blocks import every_step
from calcreport.model.file_tables import lookup_tables
from calcreport.render.maths import typeset
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.forms import Asked, asked_spec
from calcreport.spec import Spec
from calcreport.spec.model import EquationStep

# The width of the editor's forms, in em.
_WIDTH = 27.0


def typeset_formulas(folder: CalcFolder, asked: Asked) -> list[dict[str, object]]:
    """For each of `formulas`: its markup as `maths`, or None where it cannot be read, and its symbols."""
    formulas = asked.get("formulas")
    if not isinstance(formulas, list) or not all(isinstance(each, str) for each in formulas):
        raise refusal("This request is not one that the page makes: it needs `formulas`, as a list of texts.")
    in_the_spec = cache(lambda: _context_of(asked_spec(folder, asked)))
    return [_typeset(formula, in_the_spec) for formula in formulas]


def _typeset(formula: str, in_the_spec: Callable[[], Context]) -> dict[str, object]:
    # Reading the spec is slow, and only a call of its own functions or of a look-up needs it.
    for context in (Context, in_the_spec) if "(" in formula else (Context,):
        with contextlib.suppress(CalcError):
            parts = _parts(formula, replace(context(), symbols=frozenset(names_in(formula))))
            return {"maths": typeset(*parts, width=_WIDTH), "symbols": symbol_names(*parts)}
    return {"maths": None, "symbols": ()}


def _parts(formula: str, context: Context) -> tuple[Node, ...]:
    """The sides of an equation or of a function's definition, or else a condition or a value."""
    if definition := read_definition(formula, ()):
        body = parse_definition(definition, context)
        arguments = tuple(Running(name, 0, Number("1")) for name in definition.parameters)
        return Applied(body, definition.name, arguments), body
    with contextlib.suppress(CalcError):
        relation = parse_relation(formula, context)
        return relation.left, relation.right
    with contextlib.suppress(CalcError):
        return (parse_condition(formula, context),)
    return (parse_expression(formula, context),)


def _context_of(spec: Spec) -> Context:
    functions: dict[str, Definition] = {}
    for step in every_step(spec.steps):
        if isinstance(step, EquationStep) and (definition := read_definition(step.equation.text, functions)):
            functions[definition.name] = definition
    context = Context(spec.conventions, functions=functions)
    with contextlib.suppress(CalcError):
        return replace(context, tables=lookup_tables(spec, spec))
    return context
