"""Starting a calc: from a library method, from a blank, or as a copy."""

import datetime
import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from calcreport.editing import apply_edits, decode, tree_of
from calcreport.errors import CalcError, printable, refusal
from calcreport.fluids import PROPERTY_OF
from calcreport.guide.starter import scalar
from calcreport.guide.survey import Survey
from calcreport.model.look_ups import only_from_a_fluid
from calcreport.registry.library import library_method, method_names
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.home import rows_of
from calcreport.server.editor.saving import make_folder_for, read_spec_file, write_spec
from calcreport.spec.project import Project, read_project
from calcreport.storage import locked
from calcreport.units import UnitSystem

EXAMPLE_HOLD = "Example value"
# What is true only of the calc that was copied.
_NOT_COPIED = ("number", "client_number", "revisions", "superseded_by", "void", "accept")


def methods(_: CalcFolder, __: Mapping[str, Any]) -> list[dict[str, str]]:
    files = {name: library_method(name).file for name in method_names()}
    return [
        {"name": name, "title": file.title, "description": file.description.replace("`", "")}
        for name, file in sorted(files.items(), key=lambda entry: entry[1].title)
    ]


def new_spec(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, str]:
    """Writes a spec of this `kind` to a new `file`, and returns its name."""
    title, number, by = (_one_line(text_of(asked, key, "")) for key in ("title", "number", "by"))
    if not title:
        raise refusal("A calc needs a title.")
    original = folder.spec_path(asked.get("original")) if asked.get("kind") == "copy" else None
    path = _new_path(folder, text_of(asked, "file").strip(), original)
    if number and (
        twin := next((r for r in rows_of(folder) if r.number.casefold() == number.casefold()), None)
    ):
        raise refusal(f"{twin.spec} already has the number {twin.number}.", "Give another, or none for now.")
    head = _filled({"title": title, "number": number})
    today = datetime.date.today().isoformat()
    revision = _filled({"rev": "A", "date": today, "by": by, "description": "First issue"})
    if original:
        text = _copied(decode(read_spec_file(folder, original), str(original)), head, revision)
    else:
        text = _fresh(asked, read_project(path.parent, allow=folder.allow), head, revision)
    make_folder_for(path)
    with locked(path):
        _refuse_if_taken(path)
        write_spec(folder, path, text.encode())
    return {"spec": folder.name_of(path)}


def _one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def _filled(entries: dict[str, str]) -> dict[str, str]:
    return {key: text for key, text in entries.items() if text}


def _new_path(folder: CalcFolder, typed: str, original: Path | None) -> Path:
    if not typed:
        raise refusal("A calc needs a file name.")
    name = typed.replace("\\", "/") + ("" if typed.lower().endswith((".yaml", ".yml")) else ".yaml")
    if original and "/" in name:
        cause = "A copy is put beside its original, so that the files that it names are the same."
        raise refusal(cause, "Give a file name with no folder.")
    within = PurePosixPath(folder.name_of(original)).parent.parts if original else ()
    return folder.spec_path("/".join([*within, name]))


def _refuse_if_taken(path: Path) -> None:
    """Letter case does not tell files apart on Windows. Sign-offs and comments go by the stem alone."""
    endings = (".yaml", ".yml", ".signoff.yaml", ".comments")
    names = {f"{path.stem}{ending}".casefold() for ending in endings}
    if taken := sorted(each.name for each in path.parent.iterdir() if each.name.casefold() in names):
        raise refusal(f"There is already a {taken[-1]}, which is left as it is.", "Choose another file name.")


def _copied(text: str, head: Mapping[str, str], revision: Mapping[str, str]) -> str:
    try:
        tree = tree_of(text)
    except CalcError as error:
        raise refusal(f"That calc cannot be copied until it is mended. {error.problems[0].cause}") from None
    keys = {key for key, _ in tree["map"]} if isinstance(tree, dict) else set()
    new: dict[str, Any] = {**head, "revisions": [{"map": list(map(list, revision.items()))}]}
    edits: list[Any] = [{"op": "remove", "path": [key]} for key in _NOT_COPIED if key in keys - head.keys()]
    edits += ({"op": "set", "path": [key], "value": value} for key, value in new.items())
    return apply_edits(text, edits)


def _fresh(
    asked: Mapping[str, Any], project: Project | None, head: Mapping[str, str], revision: Mapping[str, str]
) -> str:
    units: UnitSystem = "us" if asked.get("units") == "us" else "si"
    lines = [f"{key}: {scalar(text)}" for key, text in head.items()]
    if not project or project.units != units:
        lines.append(f"units: {units}")
    if asked.get("kind") == "method":
        lines += _with_example(Survey(library_method(text_of(asked, "method")).name, {}, units), project)
    elif asked.get("kind") != "blank":
        raise refusal("A calc starts from a method, from a blank, or as a copy.")
    return "\n".join([*lines, "", "revisions:", f"  - {_in_braces(revision)}", ""])


def _with_example(survey: Survey, project: Project | None) -> Iterator[str]:
    """The lines that use the method. Whatever comes from its example is on hold, so the sheet says so."""

    def as_typed(number: str) -> str:
        with_commas = project and project.conventions.decimal == "comma"
        return re.sub(r"(?<=\d)\.(?=\d)", ",", number) if with_commas else number

    yield f"method: {survey.method.name}"
    if survey.options:
        yield from ("", "options:", *(f"  {name}: {scalar(each)}" for name, each in survey.options.items()))
    examples = []
    # An example must not stand in the way of the design basis.
    given_elsewhere = set(project.inputs if project else ())
    if only_from_a_fluid(survey.model):
        given_elsewhere |= PROPERTY_OF.keys()
        yield from ("", "fluid: methane")
        examples.append("The fluid is only an example.")
    if fields := [
        each for each in survey.fields.values() if each.number and each.name not in given_elsewhere
    ]:
        yield from ("", "inputs:")
    for each in fields:
        value = f"{as_typed(each.number)} {each.unit}".strip()
        yield f"  {each.name}: {_in_braces({'value': value, 'hold': EXAMPLE_HOLD})}"
    if survey.spec.tables:
        yield from ("", "tables:")
    for name, table in survey.spec.tables.items():
        columns = ", ".join(_in_a_row(cell.text) for cell in table.columns)
        yield from (f"  {name}:", f"    columns: [{columns}]", "    rows:")
        yield from (f"      - [{', '.join(_in_a_row(as_typed(c.text)) for c in row)}]" for row in table.rows)
        examples.append(f"The rows of the table of {name} are only an example.")
    if survey.spec.find:
        yield from ("", f"find: [{', '.join(each.text for each in survey.spec.find)}]")
    if examples:
        hold = "Give your own, and then remove this assumption"
        yield from (
            "",
            "assumptions:",
            *(f"  - {_in_braces({'text': each, 'hold': hold})}" for each in examples),
        )


def _in_a_row(text: str) -> str:
    """A value for a list or a mapping that stands on one line, where commas and brackets need quotes."""
    return json.dumps(text, ensure_ascii=False) if re.search(r"[,\[\]{}?]", text) else scalar(text)


def _in_braces(entries: Mapping[str, str]) -> str:
    return "{" + ", ".join(f"{key}: {_in_a_row(text)}" for key, text in entries.items()) + "}"
