"""What the home page shows: the register of the folder."""

import os
from collections.abc import Mapping
from typing import Any

from calcreport.errors import CalcError, printable
from calcreport.package.listing import register_rows
from calcreport.package.register_row import RegisterRow
from calcreport.review.comments import count_open
from calcreport.server.editor.folder import CalcFolder
from calcreport.spec.discovery import comments_folder
from calcreport.spec.project import read_project


def register(folder: CalcFolder, _: Mapping[str, Any]) -> dict[str, object]:
    answer: dict[str, object] = {"folder": str(folder.root), "title": "", "units": None, "faults": []}
    try:
        if project := read_project(folder.root, allow=folder.allow):
            answer |= {"title": project.title or project.project, "units": project.units}
    except CalcError as error:
        answer["faults"] = [printable(f"{each.where}: {each.cause} {each.mend}") for each in error.problems]
    return answer | {"rows": [_with_comments(folder, row) for row in rows_of(folder)]}


def rows_of(folder: CalcFolder) -> list[RegisterRow]:
    return register_rows(folder.root, folder.allow) if folder.root.is_dir() else []


def _with_comments(folder: CalcFolder, row: RegisterRow) -> dict[str, object]:
    """The row's cells. `barred` says why the editor cannot open the calc, if it cannot."""
    cells = vars(row) | {"mark": row.mark, "barred": "", "open_comments": 0}
    try:
        path = folder.spec_path(row.spec)
    except CalcError as error:
        return cells | {"barred": printable(f"{error.problems[0].cause} {error.problems[0].mend}")}
    try:
        if os.path.lexists(comments_folder(path)):
            cells["open_comments"] = count_open(path, folder.allow)
    except CalcError as error:
        cells["problem"] = row.problem or error.problems[0].cause
    return cells
