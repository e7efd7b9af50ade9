"""What the home page shows: the register of the folder."""

from collections.abc import Mapping
from typing import Any

from calcreport.errors import CalcError, printable
from calcreport.package.listing import register_rows
from calcreport.package.register_row import RegisterRow
from calcreport.server.editor.folder import CalcFolder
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
    return register_rows(folder.root, folder.allow) if folder.root.is_dir() else []


def _cells(folder: CalcFolder, row: RegisterRow) -> dict[str, object]:
    """`barred` says why the editor cannot open the calc, if it cannot."""
    barred = ""
    try:
        folder.spec_path(row.spec)
    except CalcError as error:
        barred = printable(f"{error.problems[0].cause} {error.problems[0].mend}")
    return vars(row) | {"mark": row.mark, "barred": barred}
