"""The project file, which holds what the specs of a package share."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, Literal

from calcreport import units
from calcreport.errors import CalcError, Problem, Problems
from calcreport.releases import CURRENT, Release
from calcreport.spec.conventions import take_conventions
from calcreport.spec.documents import PROJECT, SHARED_WITH_PROJECT, read_document
from calcreport.spec.encoding import decode
from calcreport.spec.files import PROJECT_FILE, ProjectFiles, find_project_file, name_shown
from calcreport.spec.model import Input, ReviewRules, Revision, Text
from calcreport.units.model import Conventions, UnitSystem

PdfEngine = Literal["weasyprint", "plutoprint"]
_MARKED_NUMBER = re.compile(r"(?<!\d)\d+(?:[.,]\d+)+")


@dataclass(frozen=True, kw_only=True)
class Project:
    path: Path
    files: ProjectFiles  # resolves the paths below
    conventions: Conventions
    title: str = ""
    number: str = ""
    client_number: str = ""
    revisions: tuple[Revision, ...] = ()
    project: str = ""
    client: str = ""
    company: str = ""
    discipline: str = ""
    logo: Text | None = None
    templates: Text | None = None
    paper: Literal["a4", "letter"] | None = None
    units: UnitSystem | None = None
    method_folders: tuple[Text, ...] = ()
    references: Mapping[str, str] = field(default_factory=dict)
    inputs: Mapping[str, Input] = field(default_factory=dict)
    allowed_signers: Text | None = None
    pdf_engine: PdfEngine | None = None
    file_name: Text | None = None
    review: ReviewRules = field(default_factory=ReviewRules)


def read_project(folder: Path | str, *, allow: Iterable[Path | str] = ()) -> Project | None:
    """The nearest project file at or above a folder. Raises all of its faults at once."""
    problems: list[Problem] = []
    project = open_project(Path(folder), ProjectFiles.around(Path(folder, PROJECT_FILE), allow), problems)
    Problems(problems).raise_any()
    return project


def open_project(
    folder: Path, files: ProjectFiles, problems: list[Problem], release: Release = CURRENT
) -> Project | None:
    path = find_project_file(folder)
    if path is None:
        return None
    name = name_shown(path, folder)
    files.introduce(name, path)
    fields = read_document(PROJECT, decode(files.read(path), name), name, "the project file", problems)
    fields.pop("where", None)
    for symbol, given in list(fields.get("inputs", {}).items()):
        if given.calc:
            mend = "Give its value here, or link to it in each spec that needs it."
            problems.append(Problem("The design basis cannot come from a calc.", mend, given.calc.where))
            del fields["inputs"][symbol]
    values = [given.value for given in fields.get("inputs", {}).values()]
    conventions = take_conventions(fields, values, Conventions(release=release), problems)
    return Project(path=path, files=files, conventions=conventions, **fields)


def merged(
    fields: dict[str, Any], project: Project, conventions: Conventions, problems: list[Problem]
) -> dict[str, Any]:
    """A spec's fields, filled in from its project."""
    shared = {key.name: value for key in SHARED_WITH_PROJECT if (value := getattr(project, key.name))}
    own = fields.get("references", {})
    citations = set(_citations(fields))
    cited = {
        key: text for key, text in project.references.items() if key not in own and _cites(citations, key)
    }
    basis = {}
    for name, given in project.inputs.items():
        if name not in fields.get("inputs", {}):
            problems.extend(_decimal_conflicts(name, given, project.conventions, conventions))
            # Its source is written out, so that a calc that has no use for it lists no reference for it.
            source = given.source if given.source in cited else project.references.get(given.source)
            basis[name] = replace(given, source=source or given.source)
    folders = (*fields.get("method_folders", ()), *project.method_folders)
    return (
        shared
        | fields
        | {
            "references": own | cited,
            "basis": basis,
            "method_folders": folders,
            "allowed_signers": project.allowed_signers,
            "review": project.review,
        }
    )


def _citations(fields: dict[str, Any]) -> Iterator[str]:
    for section in ("inputs", "symbols", "steps", "checks", "assumptions", "compare", "tables"):
        entries = fields.get(section, ())
        for entry in entries.values() if isinstance(entries, dict) else entries:
            yield getattr(entry, "source", "") or getattr(entry, "reference", "")


def _cites(citations: set[str], key: str) -> bool:
    """Whether any citation uses this key, alone or with a place, as in `basis, section 4`."""
    return key in citations or any(text.startswith((f"{key},", f"{key} ", f"{key};")) for text in citations)


def _decimal_conflicts(name: str, given: Input, project: Conventions, spec: Conventions) -> Iterator[Problem]:
    """A problem for each value of the project's input that the spec's decimal mark would read differently."""
    if spec.decimal == project.decimal:
        return
    for text in filter(None, (given.value, given.uncertainty)):
        if any(_reading(n, spec) != _reading(n, project) for n in _MARKED_NUMBER.findall(text.text)):
            cause = f"The spec says decimal: {spec.decimal}, which would change how {text.text} is read."
            mend = f"Give the spec and the project file the same decimal:, or give {name} in the spec."
            yield Problem(cause, mend, text.where, symbol=name)


def _reading(number: str, conventions: Conventions) -> float | None:
    try:
        return units.read_quantity(number, conventions).si
    except CalcError:
        return None
