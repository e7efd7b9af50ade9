"""How a file says that its numbers are to be read."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any

from calcreport import units
from calcreport.errors import CalcError, Problem, located, refusal
from calcreport.spec.model import Text
from calcreport.units.model import PRESSURE, TEMPERATURE, Conventions, Dimension, Expectation, GasReference
from calcreport.units.number_reader import settled_commas


def take_conventions(
    fields: dict[str, Any], values: Iterable[Text | None], inherited: Conventions, problems: list[Problem]
) -> Conventions:
    """Take the keys that set conventions out of `fields`. `values` may show the file's decimal mark."""
    decimal = fields.pop("decimal", inherited.decimal)
    atmosphere = fields.pop("atmosphere", None)
    typed = [value.text for value in (atmosphere, *values) if value]
    shows_comma = decimal is None and any("," in text and units.shows_decimal_comma(text) for text in typed)
    conventions = replace(
        inherited,
        decimal=decimal,
        decimal_commas_seen=shows_comma or (decimal is None and inherited.decimal_commas_seen),
        settled_commas=inherited.settled_commas | (settled_commas(typed) if shows_comma else frozenset()),
        units_stated=inherited.units_stated or "units" in fields,
    )
    states = {name: fields.pop(f"{name}_conditions", None) for name in ("normal", "standard")}
    try:
        if atmosphere:
            conventions = replace(conventions, atmosphere=_atmosphere(atmosphere, conventions))
        return replace(
            conventions,
            normal=_gas_reference(states["normal"], conventions) or conventions.normal,
            standard=_gas_reference(states["standard"], conventions) or conventions.standard,
        )
    except CalcError as error:
        problems.extend(error.problems)
        return conventions


def _atmosphere(text: Text, conventions: Conventions) -> float:
    pressure = _absolute(text, PRESSURE, conventions)
    if pressure != _absolute(text, PRESSURE, replace(conventions, atmosphere=2 * conventions.atmosphere)):
        mend = "Give it as an absolute pressure, as in 101.325 kPa."
        raise refusal("The atmosphere cannot be a gauge pressure.", mend, text.where)
    return pressure


def _gas_reference(state: Mapping[str, Text] | None, conventions: Conventions) -> GasReference | None:
    if state is None:
        return None
    temperature = _absolute(state["temperature"], TEMPERATURE, conventions)
    return GasReference(temperature, _absolute(state["pressure"], PRESSURE, conventions))


def _absolute(text: Text, dimension: Dimension, conventions: Conventions) -> float:
    with located(text.where):
        quantity = units.read_quantity(text.text, conventions, Expectation(dimension, "absolute"))
    if quantity.unit.dimension != dimension or quantity.si <= 0:
        what, example = ("pressure", "101.325 kPa") if dimension == PRESSURE else ("temperature", "15 °C")
        raise refusal(f"{text.text} is not an absolute {what}.", f"Write it as in {example}.", text.where)
    return quantity.si
