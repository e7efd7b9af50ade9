"""Specs and methods, from their files."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from calcreport.errors import CalcError, Location, Problem, Problems
from calcreport.releases import CURRENT, Release
from calcreport.spec.conventions import take_conventions
from calcreport.spec.documents import METHOD, SPEC, read_document
from calcreport.spec.encoding import decode
from calcreport.spec.files import ProjectFiles, real_path
from calcreport.spec.grammar import CaseTable
from calcreport.spec.limits import LimitError
from calcreport.spec.model import Declaration, MethodFile, Spec, Text
from calcreport.spec.nodes import Node
from calcreport.spec.project import merged, open_project
from calcreport.units.model import Conventions


def read_spec(
    path: Path | str,
    *,
    allow: Iterable[Path | str] = (),
    text: str | None = None,
    files: ProjectFiles | None = None,
    release: Release = CURRENT,
    parsed: Node | None = None,
) -> Spec:
    """A spec, with its project file and its table of cases. `text` stands in for the file's content, and
    `parsed` is that text's tree, where the caller has it.

    A file that cannot be opened, a syntax error or a passed limit raises InputError. Every other fault is
    in `Spec.problems`.
    """
    name, path = str(path), Path(path)
    files = files or ProjectFiles.around(path, allow)
    files.introduce(name, path)
    if text is None:
        text = decode(files.read(path, Location(name)), name)
    else:
        files.opened[real_path(path)] = text.encode("utf-8", "replace")
    problems: list[Problem] = []
    read = read_document(SPEC, parsed or text, name, "the spec", problems)
    fields = {"title": "", "where": Location(name)} | read
    return _spec(fields, path, files, release, problems)


def _spec(
    fields: dict[str, Any], path: Path, files: ProjectFiles, release: Release, problems: list[Problem]
) -> Spec:
    project = open_project(path.parent, files, problems, release)
    table = fields.pop("cases") if isinstance(fields.get("cases"), CaseTable) else None
    inherited = project.conventions if project else Conventions(release=release)
    conventions = take_conventions(fields, _values(fields), inherited, problems)
    if project:
        fields = merged(fields, project, conventions, problems)
    if (successor := fields.get("superseded_by")) and successor == fields.get("number"):
        cause = f"superseded_by names {successor}, which is this calc's own number."
        mend = "Name the document that replaces it. For a later issue of this calc, add a revision."
        problems.append(Problem(cause, mend, Location(fields["where"].file)))
    if table:
        from calcreport.spec.case_table import CaseSource

        known = {*fields.get("inputs", ()), *fields.get("basis", ())}
        try:
            source = fields["case_source"] = CaseSource(table, files, conventions, known)
            fields["cases"] = source.first_reading.cases
            # With a column undecided, these may be no faults. The engine raises those that remain.
            problems.extend(() if source.undecided else source.first_reading.problems)
        except LimitError:
            raise
        except CalcError as error:
            problems.extend(error.problems)
    return Spec(
        path=path, files=files, conventions=conventions, problems=tuple(dict.fromkeys(problems)), **fields
    )


def read_method(path: Path, content: bytes, name_shown: str, release: Release = CURRENT) -> MethodFile:
    """A method file. Raises all of its faults at once."""
    problems: list[Problem] = []
    fields = read_document(METHOD, decode(content, name_shown), name_shown, "the method", problems)
    fields.pop("name", None)
    fields["symbols"] = _take_symbols(fields, problems)
    conventions = take_conventions(fields, _values(fields), Conventions(release=release), problems)
    Problems(problems).raise_any()
    defaults: dict[str, Any] = {"title": path.stem, "where": Location(name_shown)}
    return MethodFile(path=path, conventions=conventions, **defaults | fields)


def _take_symbols(fields: dict[str, Any], problems: list[Problem]) -> dict[str, Declaration]:
    """A method's symbols, with the short forms `defaults` and `essential` taken into them."""
    symbols: dict[str, Declaration] = dict(fields.get("symbols", {}))
    for name, default in fields.pop("defaults", {}).items():
        where = default["default"].where
        facts = symbols.get(name, Declaration(where))
        if facts.default or facts.constant:
            cause = f"{name} already has a value under symbols, on line {facts.where.line}."
            problems.append(Problem(cause, "Keep one of the two.", where))
        symbols[name] = replace(facts, **default)
    for symbol in fields.pop("essential", ()):
        symbols[symbol.text] = replace(symbols.get(symbol.text, Declaration(symbol.where)), essential=True)
    return symbols


def _values(fields: dict[str, Any]) -> Iterator[Text | None]:
    """The quantities that show which decimal mark a file's author uses."""
    for given in fields.get("inputs", {}).values():
        yield from (given.value, given.uncertainty)
    for case in fields.get("cases", {}).values():
        yield from case.changes.values()
    for comparison in fields.get("compare", {}).values():
        yield comparison.value
    for table in fields.get("tables", {}).values():
        yield from (cell for row in table.rows for cell in row)
