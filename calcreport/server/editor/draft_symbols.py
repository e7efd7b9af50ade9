"""The symbols that the editor offers to complete, each with its description and unit."""

import contextlib
from collections.abc import Iterator

from calcreport.editing.layout import Layout
from calcreport.errors import CalcError
from calcreport.record.record import Record
from calcreport.registry.finding import find_method
from calcreport.server.calculator.form import survey_of
from calcreport.server.editor.draft_places import Places
from calcreport.server.editor.draft_sources import entry_path
from calcreport.spec import Spec
from calcreport.spec.scalars import is_symbol, symbol_name
from calcreport.units import read_quantity

_MOST = 2000


def symbols_of(record: Record) -> list[dict[str, str]]:
    """Those of a calc that has been worked. A table's cells are left out where there are very many."""
    values = [
        value for value in record.values.values() if len(record.values) < _MOST or "." not in value.name
    ]
    found = [_symbol(value.name, value.description, value.shown.unit.text) for value in values[:_MOST]]
    return found + [_symbol(each.name, each.description, "") for each in record.not_assessed]


def typed_symbols(layout: Layout, spec: Spec | None) -> list[dict[str, str]]:
    """Those of a calc that has an error: what its text names, and what its method and project do."""
    found: dict[str, dict[str, str]] = {}
    for name, description, unit in (*_in_text(Places(layout, spec)), *(_inherited(spec) if spec else ())):
        if is_symbol(name):
            known = found.setdefault(symbol_name(name), _symbol(symbol_name(name), "", ""))
            known["description"], known["unit"] = known["description"] or description, known["unit"] or unit
    return list(found.values())[:_MOST]


def _in_text(places: Places) -> Iterator[tuple[str, str, str]]:
    def text(*path: str | int) -> str:
        span = places.span(path)
        return span.text.strip() if span else ""

    for name, path in places.inputs.items():
        yield name, text(*path, "description"), _unit_of(text(*path) or text(*path, "value"))
    steps = places.span(("steps",))
    for path, typed in places.scalars(steps, ("steps",)) if steps else ():
        step = entry_path(path)
        if path[len(step) :] in ((), ("equation",)) and "checks" not in path and "=" in typed:
            yield typed.partition("=")[0].strip(), text(*step, "description"), text(*step, "unit")
    for name, path in places.named("symbols").items():
        yield name, text(*path) or text(*path, "description"), text(*path, "unit")


def _inherited(spec: Spec) -> Iterator[tuple[str, str, str]]:
    for name, given in spec.basis.items():
        yield name, given.description, _unit_of(given.value.text if given.value else "")
    if spec.method is None:
        return
    with contextlib.suppress(CalcError):
        method = find_method(spec.method, spec)
        for name, facts in method.file.symbols.items():
            if not facts.private:
                yield name, facts.description, facts.unit.text if facts.unit else ""
        if method.in_library:  # Most of its symbols are declared in its parts.
            options = tuple((name, choice.text) for name, choice in spec.options.items())
            for name, variable in survey_of(method.name, options, spec.units).model.variables.items():
                if not variable.private and "." not in name:
                    yield name, variable.description, variable.unit.text if variable.unit else ""


def _unit_of(value: str) -> str:
    with contextlib.suppress(CalcError):
        return read_quantity(value).unit.text
    return ""


def _symbol(name: str, description: str, unit: str) -> dict[str, str]:
    return {"name": name, "description": description, "unit": unit}
