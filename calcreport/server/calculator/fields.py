"""The fields of a method's form: their units, and which values from another method they can take."""

import contextlib
import functools
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from calcreport.errors import CalcError
from calcreport.fluids import PRESSURE_SYMBOL, PROPERTY_OF, TEMPERATURE_SYMBOL
from calcreport.guide.survey import Field, Survey, spelt_in
from calcreport.model.declarations import gather_declarations
from calcreport.units import (
    NO_CONVENTIONS,
    PRESSURE,
    TEMPERATURE,
    Conventions,
    Expectation,
    as_difference,
    in_system,
    read_quantity,
    read_unit,
)
from calcreport.units.compounds import marked
from calcreport.units.pipes import names_a_pipe

# A converted input keeps this many, so that a change of units leaves the results as they were.
DIGITS = 7
_STATE = {
    TEMPERATURE_SYMBOL: ("Temperature", TEMPERATURE, {"si": "degC", "us": "degF"}),
    PRESSURE_SYMBOL: ("Pressure", PRESSURE, {"si": "bara", "us": "psia"}),
}


@dataclass(frozen=True)
class CalculatorField:
    field: Field
    expect: Expectation
    # `supplied` where a named fluid gives its value, `state` where it sets the fluid's state, or empty.
    fluid: str
    # The method has no such symbol, and it serves only to look up the fluid.
    only_for_fluid: bool = False


@functools.lru_cache(maxsize=64)
def fields_of(survey: Survey) -> dict[str, CalculatorField]:
    models = (survey.model, *survey.with_optional.values())
    variables = {name: each for model in reversed(models) for name, each in model.variables.items()}
    declared = {
        name for m in models for name, d in gather_declarations(m.scopes).items() if d.first("property")
    }
    fields = {}
    for name, field in survey.fields.items():
        expect = variables[name].expectation
        is_property = name in PROPERTY_OF and PROPERTY_OF[name].dimension == expect.dimension
        # The kinematic viscosity follows from two properties.
        is_supplied = is_property or name in declared or name == "nu"
        fields[name] = CalculatorField(
            field, expect, "supplied" if is_supplied else "state" * (name in _STATE)
        )
    if any(each.fluid == "supplied" for each in fields.values()):
        for name, (description, dimension, units) in _STATE.items():
            field = Field(name, name, description, units[survey.spec.units], "", "", "")
            fields.setdefault(name, CalculatorField(field, Expectation(dimension, "absolute"), "state", True))
    return fields


def carried(survey: Survey, offered: Mapping[str, str]) -> Iterator[str]:
    """The names of those values, typed for other methods, that this method can take beside its example's.

    It cannot take one of another dimension, or one that it works out from the others.
    """
    fields = fields_of(survey)
    usual = {*survey.spec.inputs, *survey.unknowns}
    outcome = survey.outcome
    results = outcome.values.keys() - outcome.givens.keys() if outcome else set()
    known = {*results, *survey.model.givens}
    for name, text in offered.items():
        if name not in fields or (name in results and name not in usual) or _misfits(text, fields[name]):
            continue
        yield name
        known.add(name)
        while following := {
            left.pop() for each in survey.model.equations if len(left := set(each.symbols) - known) == 1
        }:
            known |= following
            results |= following


def _misfits(text: str, field: CalculatorField) -> bool:
    try:
        return read_quantity(text, NO_CONVENTIONS, field.expect).unit.dimension != field.expect.dimension
    except CalcError:
        return True


def converted(survey: Survey, inputs: Mapping[str, str], conventions: Conventions) -> dict[str, str]:
    """Each value that is not in the survey's system of units, as a text that is. Gauge stays gauge.

    A pipe's name, and a text that cannot be read, are left out.
    """
    fields, texts = fields_of(survey), {}
    has_commas = conventions.decimal == "comma" or conventions.decimal_commas_seen
    for name, text in inputs.items():
        with contextlib.suppress(CalcError, KeyError):
            expect = fields[name].expect
            quantity = read_quantity(text, conventions, expect)
            unit = read_unit(fields[name].field.unit, conventions, expect)
            if names_a_pipe(text) or in_system(quantity.unit, survey.spec.units):
                continue
            if unit.dimension == PRESSURE and quantity.unit.kind == "absolute":
                unit = marked(as_difference(unit), "g" if quantity.unit.offset else "a", conventions)
            elif unit.dimension == PRESSURE and unit.offset:
                unit = marked(as_difference(unit), "a", conventions)
            if unit.dimension == quantity.unit.dimension:
                digits = spelt_in(quantity, unit, DIGITS)
                texts[name] = f"{digits.replace('.', ',') if has_commas else digits} {unit.text}".strip()
    return texts
