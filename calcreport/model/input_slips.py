"""Inputs that look like formulas: `Q_d: 1.1*Q`, and `s: 3d`, which is three days."""

import re
from collections.abc import Container, Iterator, Mapping

from calcreport.errors import CalcError, Problem
from calcreport.expression import parse_expression
from calcreport.expression.names import normal_name
from calcreport.expression.tree import Call, Negate, Number, Pi, Product, Sum, symbol_names, walk
from calcreport.model.system import Caution, Given
from calcreport.releases import RELEASE_1_1
from calcreport.spec.model import Input
from calcreport.units import describe_dimension, read_quantity
from calcreport.units.model import Conventions

_PLAIN_VALUE = re.compile(r"-?[0-9.]+(?: [^\W\d]+[0-9]?)?")
_RUN_ON = re.compile(r"(-?[0-9.]+)(/?)([^\W\d][\w']*)")


def formulas_as_inputs(
    inputs: Mapping[str, Input], symbols: Container[str], conventions: Conventions
) -> Iterator[Problem]:
    for name, entry in inputs.items():
        text = entry.value.text if entry.value and not entry.linked else ""
        if entry.value and text and not _PLAIN_VALUE.fullmatch(text) and not _is_value(text, conventions):
            run_on = _RUN_ON.fullmatch(text)
            if run_on and normal_name(run_on[3]) == name:
                continue
            formula = _as_formula(run_on) if run_on else text
            if _is_formula(formula, symbols):
                cause = f"`{text}` is a formula, and an input takes a value."
                mend = f"Take {name} out of inputs, and write under steps: {name} = {formula}"
                yield Problem(cause, mend, entry.value.where, symbol=name)


def symbols_read_as_units(
    givens: Mapping[str, Given], symbols: Container[str], conventions: Conventions
) -> Iterator[Caution]:
    """A warning for each input whose unit touches its number and is also a symbol of the calc."""
    if conventions.release < RELEASE_1_1:
        return
    typed = {name: given for name, given in givens.items() if given.origin == "input"}
    run_on = {name: found for name, given in typed.items() if (found := _RUN_ON.fullmatch(given.typed))}
    run_on = {name: found for name, found in run_on.items() if typed[name].quantity.unit.text}
    doubtful = [name for name, found in run_on.items() if found[3] != name and found[3] in symbols]
    for name in doubtful:
        found, unit = run_on[name], typed[name].quantity.unit
        # An author who types 5kg means metres by 2m, though m is a mass.
        if unit.factor != 1 or len(doubtful) == len(run_on):
            what = describe_dimension(unit.dimension, unit.angle).partition(" (")[0]
            message = (
                f"{name} is typed as {found[0]} and read as {what}, but {found[3]} is also a symbol. For the "
                f"unit, write {found[1]} {found[2]}{found[3]}, with a space. For the symbol, take {name} out "
                f"of inputs, and write under steps: {name} = {_as_formula(found)}"
            )
            yield Caution("unit_or_symbol", "warn", message)


def _as_formula(run_on: re.Match[str]) -> str:
    return f"{run_on[1]}{run_on[2] or '*'}{run_on[3]}"


def _is_value(text: str, conventions: Conventions) -> bool:
    try:
        read_quantity(text, conventions)
    except CalcError:
        return False
    return True


def _is_formula(text: str, symbols: Container[str]) -> bool:
    """Whether the text is arithmetic on the calc's symbols, or on numbers. 50/60 Hz and 10-20 bar are not."""
    try:
        formula = parse_expression(text)
    except CalcError:
        return False
    if names := symbol_names(formula):
        return all(name in symbols for name in names)
    return not isinstance(formula, Number | Negate) and any(
        isinstance(node, Call | Pi) or (isinstance(node, Sum | Product) and {"*", "+"} & set(node.operators))
        for node in walk(formula)
    )
