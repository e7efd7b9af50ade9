"""What the home page shows: the register of the folder."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any

from calcreport.errors import CalcError, printable
from calcreport.package.listing import register_rows
from calcreport.package.register_row import RegisterRow, register_order
from calcreport.review.comments import count_open
from calcreport.server.editor.folder import CalcFolder
from calcreport.spec import read_spec
from calcreport.spec.project import read_project


def register(folder: CalcFolder, _: Mapping[str, Any]) -> dict[str, object]:
    answer: dict[str, object] = {"folder": str(folder.root), "title": "", "units": None, "faults": []}
    try:
        if project := read_project(folder.root, allow=folder.allow):
            answer |= {"title": project.title or project.project, "units": project.units}
    except CalcError as error:
        answer["faults"] = [printable(f"{each.where}: {each.cause} {each.mend}") for each in error.problems]
    return answer | {"rows": [_cells(folder, row) for row in rows_of(folder)]}


def rows_of(folder: CalcFolder) -> list[RegisterRow]:
    rows = register_rows(folder.root, folder.allow) if folder.root.is_dir() else []
    return sorted((_as_far_as_read(folder, row) if row.problem else row for row in rows), key=register_order)


def _as_far_as_read(folder: CalcFolder, row: RegisterRow) -> RegisterRow:
    """A calc that is half written cannot be worked, but may well have its number, title and comments."""
    path = folder.root / row.spec
    with suppress(CalcError):
        spec = read_spec(path, allow=folder.allow)
        revision = spec.revisions[-1].rev if spec.revisions else ""
        row = replace(row, number=spec.number, title=spec.title, revision=revision)
    with suppress(CalcError):
        row = replace(row, open_comments=count_open(path, folder.allow))
    return row


def _cells(folder: CalcFolder, row: RegisterRow) -> dict[str, object]:
    """`barred` says why the editor cannot open the calc, if it cannot."""
    barred = ""
    try:
        folder.spec_path(row.spec)
    except CalcError as error:
        barred = printable(f"{error.problems[0].cause} {error.problems[0].mend}")
    return vars(row) | {"mark": row.mark, "barred": barred}
