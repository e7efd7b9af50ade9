"""The top-level keys of the three kinds of file, and the JSON Schema of each."""

from dataclasses import replace
from typing import Any, Literal

from calcreport.errors import InputError, Location, Problem, refusal
from calcreport.spec import grammar, model, rules
from calcreport.spec.forms import (
    AS_PATH,
    AS_VALUE,
    NO,
    YES,
    Converted,
    Either,
    Fields,
    Key,
    ListOf,
    Named,
    attempt,
    key_name,
)
from calcreport.spec.limits import MAX_STEPS
from calcreport.spec.nodes import Node, Pairs, Scalar, is_empty, parse
from calcreport.spec.scalars import (
    FORMULA,
    PATH,
    PLACED_PROSE,
    PROSE,
    REASON_OR_FLAG,
    SUCCESSOR,
    SYMBOL,
    VALUE,
    Schema,
    choice,
    whole,
)

FORMAT = 1


def _file_name(pattern: model.Text) -> model.Text:
    from calcreport.spec.file_name import verified

    return verified(pattern)


# fmt: off
_GAS_REFERENCE = Fields(dict, (
    Key("temperature", VALUE, NO, "As in 15 °C.", required=True),
    Key("pressure", VALUE, NO, "As in 101.325 kPa.", required=True),
))

# These keys are not signed themselves. The values whose reading they change are.
_EVERY_FILE = (
    Key("format", whole(1, FORMAT), NO, "The version of this file format."),
    Key("decimal", grammar.DECIMAL_MARK, NO, "The decimal mark, which settles 50,000 and 50.000."),
    Key("atmosphere", VALUE, NO, "The pressure that gauge pressures count from. The default is 101.325 kPa."),
    Key("normal_conditions", _GAS_REFERENCE, NO, "The temperature and pressure at which Nm3 are counted."),
    Key("standard_conditions", _GAS_REFERENCE, NO, "The same for Sm3 and standard cubic feet."),
    Key("references", grammar.REFERENCES, YES, "The documents that are cited, each under a short key."),
)

_WORKING = (
    Key("symbols", Named(grammar.DECLARATION, symbols=True), YES, "Facts about any symbol."),
    Key("steps", ListOf(grammar.STEP, most=MAX_STEPS), YES,
        "The working: equations in any order, and prose."),
    Key("checks", ListOf(grammar.CHECK, most=MAX_STEPS), YES, "Conditions that the results must meet."),
    Key("assumptions", ListOf(grammar.ASSUMPTION), YES, "What the calculation takes to be so."),
    Key("find", grammar.SYMBOLS, YES, "The headline results."),
    Key("tables", Named(grammar.LOOKUP_TABLE, symbols=True), YES,
        "Tables to look values up in, to choose a row from, or to work row by row."),
    Key("sweeps", ListOf(grammar.SWEEP), YES, "Results over a range of one input, as a table and a chart."),
    Key("figures", ListOf(grammar.FIGURE), YES, "Sketches and profiles, drawn from the results."),
)

_CONDITIONS = [key for key in grammar.CHECK.keys if key.name in ("when", "if_given", "unless_given")]


def _steps_and_groups(depth: int) -> Key:
    """A method's `steps`, among which groups may nest to this depth."""
    keys = {key.name: key for key in _WORKING}
    if not depth:
        return keys["steps"]
    group = Fields(model.GroupStep, (
        Key("group", SYMBOL, YES, "A name for some steps and the entries that go with them.", required=True),
        _steps_and_groups(depth - 1),
        *(keys[name] for name in ("symbols", "checks", "assumptions", "sweeps", "figures")),
        *(key for key in _EVERY_FILE if key.name == "references"),
        *_CONDITIONS,
    ))
    step = Either((*grammar.STEP.forms, group), rules.step_or_group)
    return replace(keys["steps"], form=ListOf(step, most=MAX_STEPS))


_RENAMING = Fields(model.Renaming, (
    Key("names", Named(SYMBOL, symbols=True), YES, "Each name, and the symbol it stands for.", required=True),
    *_CONDITIONS,
))

SHARED_WITH_PROJECT = (
    Key("project", PROSE, YES, "The project, for the title block."),
    Key("client", PROSE, YES, "The client, for the title block."),
    Key("company", PROSE, YES, "The company that issues the sheet."),
    Key("discipline", PROSE, YES, "The discipline, such as Process, for the title block."),
    Key("logo", PATH, AS_PATH, "The path of the company's logo."),
    Key("templates", PATH, NO, "A folder of templates and CSS that override the standard ones."),
    Key("paper", choice("a4", "letter"), NO, "The size of the PDF's pages."),
    Key("units", choice("si", "us", also={"metric": "si"}), NO, "The units that results are shown in."),
)

_METHOD_FOLDERS = Key("method_folders", ListOf(PATH), NO, "Folders in which to look for methods by name.")
_HINTS = {
    **dict.fromkeys(("equations", "formulas", "calculations", "working"), "Equations go under steps."),
    **dict.fromkeys(("outputs", "results", "solve"), "Name the results under find."),
}

SPEC = Fields(dict, (
    Key("title", PROSE, YES, "What is calculated, in a few words.", required=True),
    Key("number", PROSE, YES, "The calc's document number."),
    Key("client_number", PROSE, YES, "The client's own number for this document."),
    Key("tag", PROSE, YES, "The tag of the item that it is about."),
    *SHARED_WITH_PROJECT,
    Key("purpose", PROSE, YES, "The question that it answers, in Markdown."),
    Key("method", PATH, AS_PATH,
        "A method of the library, or the path of a method file. name@1 pins a version."),
    _METHOD_FOLDERS,
    Key("options", grammar.CHOSEN_OPTIONS, YES, "The method's discrete choices, such as taps: flange."),
    Key("inputs", grammar.INPUTS, YES, "What is known: each symbol with its value and unit."),
    Key("fluid", grammar.FLUID, YES, "A fluid whose properties are to be looked up."),
    *_WORKING,
    Key("compare", Named(grammar.COMPARISON, symbols=True), YES,
        "Independent values to hold results against."),
    Key("conclusion", PROSE, YES, "The answer, in Markdown."),
    Key("revisions", ListOf(grammar.REVISION), YES, "The history of the calc, oldest first."),
    Key("superseded_by", SUCCESSOR, NO, "The document that replaces this calc. Every page is then marked."),
    Key("void", REASON_OR_FLAG, NO, "Why this calc is not to be used, or true. Every page is then marked."),
    Key("attachments", ListOf(grammar.ATTACHMENT), YES, "PDFs to append to the sheet, each with a caption."),
    Key("cases", grammar.CASES, YES,
        "Named changes to the inputs, or the path of a CSV or XLSX table of them."),
    Key("accept", Named(PLACED_PROSE), YES, "Each flag that is accepted, with the reason."),
    Key("datasheet", Named(PLACED_PROSE, any_case=True), YES, "Entries for the method's datasheet."),
    Key("hide", ListOf(VALUE, commas=True), YES,
        "contents, nomenclature, datasheet, figures, sweeps, or the id of a figure or a sweep."),
    Key("show", ListOf(VALUE, commas=True), YES,
        "sensitivity, iterations, stages, contents, nomenclature, or the id of a figure or a sweep."),
    *_EVERY_FILE,
), hints=_HINTS | {
    **dict.fromkeys(("author", "by", "date", "rev"), "It goes under revisions: - {rev: A, date: …, by: …}."),
    **dict.fromkeys(("given", "data", "variables", "parameters"), "Values go under inputs."),
    **dict.fromkeys(("superseded", "replaced_by"), "Name the document that replaces it under superseded_by."),
    **dict.fromkeys(("file_name", "review"), "It goes in the project file, calcreport.yaml."),
    "description": "A spec says what it is for under purpose.",
    "version": "Only a method has a version. To use a method file, name it in a spec with method:.",
})

METHOD = Fields(dict, (
    Key("title", PROSE, YES, "What the method calculates. The default is the file's name."),
    Key("name", PROSE, NO, "Ignored: a method's name comes from its path."),
    Key("version", whole(1, 9999), YES, "Goes up by one with each change that could move a result."),
    Key("changes", Named(PROSE), NO, "Each version with what changed in it."),
    Key("description", PROSE, YES, "What it is for, in Markdown."),
    Key("usage", PROSE, NO, "What to give it. This is shown in its help, and not on the sheet."),
    Key("phase", choice("liquid", "gas"), YES,
        "The one phase that it holds for. A named fluid must be in it."),
    Key("options", Named(grammar.OPTION, any_case=True), YES, "Its discrete choices."),
    Key("defaults", Named(Fields(dict, (
        Key("value", FORMULA, AS_VALUE, "The default.", required=True, field="default"),
        Key("reason", PROSE, YES, "Why it is reasonable.", field="default_reason"),
    ), bare="value"), symbols=True), YES,
        "Values that hold unless the spec gives them or names them under find."),
    Key("essential", grammar.SYMBOLS, YES, "The results without which the method is of no use."),
    *(_steps_and_groups(2) if key.name == "steps" else key for key in _WORKING),
    Key("rename_in_groups", ListOf(_RENAMING), YES, "Names that stand for other symbols within its groups."),
    Key("datasheet", grammar.DATASHEET_LAYOUT, YES, "The layout of a one-page datasheet."),
    Key("examples", ListOf(grammar.EXAMPLE), NO, "Worked examples, which the validation report runs."),
    *_EVERY_FILE,
), hints=_HINTS | {
    "inputs": "A method describes its inputs under symbols, and gives values under defaults.",
    "purpose": "A method says what it is for under description.",
    "method": "A method works another with a step: - use: NAME.",
})

PROJECT = Fields(dict, (
    Key("title", PROSE, NO, "The title of the package's register."),
    Key("number", PROSE, NO, "The document number of the register."),
    Key("client_number", PROSE, NO, "The client's own number for the register."),
    Key("revisions", ListOf(grammar.REVISION), NO, "The history of the register, oldest first."),
    *SHARED_WITH_PROJECT,
    _METHOD_FOLDERS,
    Key("inputs", grammar.INPUTS, YES, "The design basis: inputs for any calc that uses them."),
    Key("allowed_signers", PATH, NO, "The path of an allowed-signers file, as git has it."),
    Key("pdf_engine", choice("weasyprint", "plutoprint"), NO, "The program that lays out the PDFs."),
    Key("file_name", Converted(PLACED_PROSE, _file_name), NO,
        'What to call the files that are built, as in "{number}_{rev}".'),
    Key("review", grammar.REVIEW_RULES, NO, "Rules for signing. Each is off unless it is set."),
    *_EVERY_FILE,
))
# fmt: on


def read_document(
    record: Fields, text: str | Node, file: str, what: str, problems: list[Problem]
) -> dict[str, Any]:
    """The top-level values of a file that can be read. `what` names the kind of file in messages."""
    root = parse(text, file) if isinstance(text, str) else text
    _refuse_newer_format(root)
    if not isinstance(root, Pairs) and not is_empty(root):
        attempt(record, root, what, problems)
        return {}
    if root.fault:
        raise InputError(root.fault)
    fields = record.fields(root, what, problems)
    fields.pop("format", None)
    return fields | {"where": root.where if isinstance(root, Pairs) else Location(file)}


def _refuse_newer_format(root: Node) -> None:
    """Refuse a file of a newer format. This is checked first, since its other faults may not be real."""
    for key, value in root.pairs() if isinstance(root, Pairs) else ():
        if key_name(key) == "format" and isinstance(value, Scalar):
            number = value.text.strip()
            if number.replace(".", "", 1).isdecimal() and float(number) > FORMAT:
                cause = f"This file is in format {number}, and this calcreport reads only format {FORMAT}."
                raise refusal(cause, "Install a newer calcreport.", value.where)


def json_schema(kind: Literal["spec", "method", "project"] = "spec") -> Schema:
    """A JSON Schema, for editors to complete and validate a file with."""
    record = {"spec": SPEC, "method": METHOD, "project": PROJECT}[kind]
    header = {"$schema": "http://json-schema.org/draft-07/schema#", "title": f"calcreport {kind}"}
    steps = {} if kind == "project" else {"definitions": {"step": grammar.STEP.schema()}}
    return header | record.schema() | steps
