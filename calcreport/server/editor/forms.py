"""What the editor's forms offer: methods and their inputs, functions, fluids, units and rows of tables."""

import functools
from collections.abc import Mapping
from dataclasses import asdict
from typing import Any

from calcreport.errors import Location, printable
from calcreport.expression.functions import FUNCTIONS, RANGE_FUNCTIONS, TABLE_FUNCTIONS
from calcreport.expression.functions.entry import Function, RangeFunction, TableFunction
from calcreport.expression.tree import Number
from calcreport.expression.words import TRUTHS
from calcreport.guide.survey import Field, Survey
from calcreport.model.file_tables import row_table
from calcreport.model.groups import optional_tables
from calcreport.model.system import Model
from calcreport.record.record import Record
from calcreport.registry.finding import find_method
from calcreport.render.maths import symbol_html
from calcreport.render.view.sentences import without_advice
from calcreport.server.calculator.fields import CalculatorField, fields_of
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.lists import fluid_list, units_for, units_like
from calcreport.spec import Spec, Text, read_spec
from calcreport.units import UnitSystem

Asked = Mapping[str, Any]
Options = tuple[tuple[str, str], ...]


def asked_spec(folder: CalcFolder, asked: Asked) -> Spec:
    """The spec that a request's text holds, whatever faults its entries have."""
    return read_spec(folder.spec_path(asked.get("spec")), allow=folder.allow, text=text_of(asked, "text"))


def lists(folder: CalcFolder, asked: Asked) -> dict[str, object]:
    entries: list[Function | TableFunction | RangeFunction] = [
        *FUNCTIONS.values(),
        *TABLE_FUNCTIONS.values(),
        *RANGE_FUNCTIONS.values(),
    ]
    functions = [
        {"name": each.name, "usage": _plain(each.usage), "description": _plain(each.manual)}
        for each in entries
    ]
    return {"functions": functions, "fluids": fluid_list()}


def units(folder: CalcFolder, asked: Asked) -> object:
    """The units that measure what the request's `unit` does."""
    return units_like(f"1 {text_of(asked, 'unit')}", "us" if asked.get("system") == "us" else "si")


def basis(folder: CalcFolder, asked: Asked) -> object:
    """The inputs that the project file offers to every calc."""
    return [
        {"name": name, "description": given.description, "value": given.value.text if given.value else ""}
        for name, given in asked_spec(folder, asked).basis.items()
    ]


def table_outline(folder: CalcFolder, asked: Asked) -> dict[str, object]:
    """The names of the columns and rows of one of the spec's tables, which may be in a file."""
    spec, name = asked_spec(folder, asked), text_of(asked, "table")
    if name not in spec.tables:
        return {"columns": [], "rows": []}
    table = row_table(name, spec, spec)
    return {"columns": list(table.columns), "rows": [cell.text for cell in table.first_cells]}


def flags_to_accept(record: Record) -> list[dict[str, str]]:
    """The first flag of each id, with its check's line of the sheet, if any. A note needs no acceptance."""
    lines = {check.id: f"check-{number}" for number, check in enumerate(record.checks, 1)}
    found: dict[str, dict[str, str]] = {}
    for flag in record.flags:
        if flag.level != "note":
            text, line = printable(without_advice(flag.message)[0]), lines.get(flag.id, "")
            found.setdefault(flag.id, {"id": flag.id, "level": flag.level, "text": text, "line": line})
    return list(found.values())


def method_form(folder: CalcFolder, asked: Asked) -> dict[str, object]:
    """A method's options, inputs, results and tables, under the options that are chosen."""
    spec = asked_spec(folder, asked)
    method = find_method(Text(text_of(asked, "method"), Location(spec.where.file)), spec)
    typed = asked.get("options")
    given = {key.lower(): str(text).lower() for key, text in typed.items()} if isinstance(typed, dict) else {}
    # A choice that the method lacks is reported at its field. Meanwhile the default gives the form.
    options = tuple(
        (name, choice)
        for name, option in method.file.options.items()
        if (choice := {each.lower(): each for each in option.choices}.get(given.get(name.lower(), "")))
        or (choice := option.default)
    )
    if method.in_library:
        return _library_form(method.name, options, spec.units)
    return _form(Survey(str(method.file.path), dict(options), spec.units))


@functools.lru_cache(maxsize=64)
def _library_form(name: str, options: Options, system: UnitSystem) -> dict[str, object]:
    return _form(Survey(name, dict(options), system))


def _form(survey: Survey) -> dict[str, object]:
    file, model = survey.method.file, survey.model
    optional = optional_tables(file)
    return {
        "title": file.title,
        "description": _plain(file.description),
        "usage": _plain(file.usage),
        "options": [
            asdict(option) | {"name": name, "choices": [*option.choices.items()]}
            for name, option in file.options.items()
        ],
        "fields": [_field(survey, field) for field in survey.fields.values()],
        "fluidState": [
            _state_field(survey, each) for each in fields_of(survey).values() if each.fluid == "state"
        ],
        "unknowns": survey.unknowns,
        "find": [text.text for text in file.find],
        "symbols": [
            {"name": name, "description": variable.description}
            for name, variable in model.variables.items()
            if not variable.private and "." not in name
        ],
        "tables": [
            {
                "name": name,
                "description": table.description,
                "columns": [column.text for column in table.columns],
                "needed": name not in optional,
            }
            for name, table in file.tables.items()
            if table.is_to_be_filled
        ],
    }


def _field(survey: Survey, field: Field) -> dict[str, object]:
    name = field.name
    models = (survey.with_optional.get(name, survey.model), *survey.with_optional.values())
    model = next(each for each in models if name in each.variables)
    variable, example = model.variables[name], survey.spec.inputs.get(name)
    is_unknown = name in survey.unknowns
    return {
        "name": name,
        "symbol": symbol_html(field.printed_name),
        "description": field.description,
        "unit": field.unit,
        "units": [] if variable.is_word else units_for(variable.expectation, survey.spec.units),
        "typical": field.typical,
        "default": field.default,
        # With no example to go by, whatever has no default may be needed.
        "needed": bool(example or is_unknown) if survey.example else not field.default,
        "fromFluid": fields_of(survey)[name].fluid == "supplied",
        "isText": variable.is_word,
        "choices": _choices(model, name, (field.number, field.default)) if variable.is_word else [],
    }


def _state_field(survey: Survey, state: CalculatorField) -> dict[str, object]:
    """The temperature or pressure at which a named fluid is looked up. The method may not use it."""
    field = state.field
    return {
        "name": field.name,
        "symbol": symbol_html(field.printed_name),
        "description": field.description,
        "unit": field.unit,
        "units": units_for(state.expect, survey.spec.units),
    }


def _choices(model: Model, name: str, samples: tuple[str, ...]) -> list[str]:
    """All the texts that an input may hold. There are none where it may hold any."""
    for lookup in model.naming.get(name, ()):
        return [row[0].word for row in (lookup.table.named or lookup.table).rows]
    compared = [text.word for text, _ in model.compared.get(name, ()) if isinstance(text, Number)]
    return ["yes", "no"] if any(text.lower() in TRUTHS for text in (*compared, *samples)) else []


def _plain(markdown: str) -> str:
    return " ".join(markdown.replace("`", "").split())
