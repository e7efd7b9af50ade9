"""Starting a calc: from a library method, from a blank, or as a copy."""

import datetime
import json
import re
from collections.abc import Iterator, Mapping
from pathlib import Path, PurePosixPath
from typing import Any

from calcreport.editing import apply_edits, decode, tree_of
from calcreport.errors import CalcError, printable, refusal
from calcreport.guide.starter import scalar
from calcreport.guide.survey import Survey
from calcreport.registry.library import library_method, method_names
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.home import rows_of
from calcreport.server.editor.saving import make_folder_for, read_spec_file, write_spec
from calcreport.spec.project import Project, read_project
from calcreport.storage import locked
from calcreport.units import UnitSystem

# The page knows an example by these words, and takes the hold off when the value is typed over.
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
    """The lines that use the method. Each value from its example is on hold, so that the sheet marks it."""
    yield f"method: {survey.method.name}"
    if survey.options:
        yield from ("", "options:", *(f"  {name}: {scalar(each)}" for name, each in survey.options.items()))
    # An example must not stand in the way of the design basis.
    basis = project.inputs if project else {}
    if fields := [each for each in survey.fields.values() if each.number and each.name not in basis]:
        yield from ("", "inputs:")
    mark = "," if project and project.conventions.decimal == "comma" else "."
    for each in fields:
        number = re.sub(r"(?<=\d)\.(?=\d)", mark, each.number)
        yield f"  {each.name}: {_in_braces({'value': f'{number} {each.unit}'.strip(), 'hold': EXAMPLE_HOLD})}"


def _in_braces(entries: Mapping[str, str]) -> str:
    """A mapping on one line, where commas and brackets need quotes."""

    def value(text: str) -> str:
        return json.dumps(text, ensure_ascii=False) if re.search(r"[,\[\]{}?]", text) else scalar(text)

    return "{" + ", ".join(f"{key}: {value(text)}" for key, text in entries.items()) + "}"
