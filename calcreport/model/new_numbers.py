"""The model of a spec that differs from an earlier one only in the numbers of its inputs.

As with a case, such a spec needs no new model. Whatever `assemble` decides from the size of an input must be
decided again here. Where anything is in doubt the answer is None, and the caller assembles afresh.
"""

import re
from collections.abc import Set
from dataclasses import replace

from calcreport.errors import CalcError
from calcreport.model.givens import read_input, require_in_range
from calcreport.model.scopes import Uncounted
from calcreport.model.system import Given, Model
from calcreport.model.variables import typed_pressure_unit
from calcreport.spec.model import Input, Spec
from calcreport.units.pipes import names_a_pipe

# A number that touches its unit, as in 3d, may be a formula.
_NUMBER_AND_UNIT = re.compile(r"[-+]?[0-9][0-9.,]*(?:[eE][-+]?[0-9]+)?( .+|)")
_NOT_ASSEMBLED = ("files", "fluid_data", "tables_read", "case_source")


def without_numbers(spec: Spec) -> str:
    """A text that is the same for two specs only if they differ at most in their inputs' numbers."""
    inputs = {name: _without_number(entry) for name, entry in spec.inputs.items()}
    # Unlike ==, a repr tells two orders of one mapping apart.
    return repr({**vars(spec), **dict.fromkeys(_NOT_ASSEMBLED), "inputs": inputs})


def _without_number(entry: Input) -> object:
    if (unit := _unit_typed(entry)) is None:
        return entry
    # A longer number moves the rest of its line. These parts are read again, with their places.
    return {**vars(entry), "where": entry.where.line, "value": unit, "uncertainty": bool(entry.uncertainty)}


def _unit_typed(entry: Input) -> str | None:
    """What follows the number. None for an input that is not a plain number and unit."""
    if entry.value is None or entry.linked or entry.table or names_a_pipe(entry.value.text):
        return None
    found = _NUMBER_AND_UNIT.fullmatch(entry.value.text)
    return found[1] if found else None


def with_numbers(model: Model, spec: Spec, released: Set[str]) -> Model | None:
    """What `assemble` would make of `spec`, given the model of one with the same `without_numbers`."""
    if _rests_on_other_files(model):
        return None
    givens = dict(model.givens)
    try:
        for typed_name, entry in spec.inputs.items():
            if _unit_typed(entry) is None or (name := model.spec_scope.flat(typed_name)) in released:
                continue
            if name not in model.expected:
                return None
            givens[name] = read_input(entry, spec.conventions, model.expected[name])
            if _apart_from_size(givens[name]) != _apart_from_size(model.givens[name]):
                return None
            require_in_range(model.variables[name], givens[name])
    except (CalcError, Uncounted):
        return None
    if typed_pressure_unit(givens, spec.units) != typed_pressure_unit(model.givens, spec.units):
        return None
    return replace(model, spec=spec, givens=givens)


def _rests_on_other_files(model: Model) -> bool:
    """Whether it may hold a table or an author's method, which can change while the spec does not."""
    methods = (scope.method for scope in model.spec_scope.descendants() if scope.method)
    return bool(model.spec.tables_read or model.spec.method_folders or any(not m.in_library for m in methods))


def _apart_from_size(given: Given) -> object:
    # Only a zero may be typed in rpm for a symbol in Hz.
    return given.quantity.unit, given.quantity.kind, given.quantity.si == 0
