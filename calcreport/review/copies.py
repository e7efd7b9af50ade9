"""A project as it stood at another time, set out in a scratch folder."""

import os
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from calcreport.errors import CalcError, InputError, Problem
from calcreport.spec import ProjectFiles, Text


def end_search_at(folder: Path) -> None:
    """Makes the search for a project file reach this folder, and go no further."""
    (folder / ".git").mkdir(parents=True, exist_ok=True)


class Copy(ProjectFiles):
    """A scratch folder that is a project to itself."""

    def __init__(self, root: Path, allow: Iterable[Path] = ()) -> None:
        super().__init__(root, allow)
        end_search_at(root)


class Unpacked(Copy):
    """The files that a PDF carries. Its manifest says where each path led that does not lead there now."""

    def __init__(
        self, folder: Path, outside: str, paths: Mapping[str, Mapping[str, str]], detours: Mapping[str, str]
    ) -> None:
        # Apart from the project, so that its project file is not taken for theirs.
        self.outside, self._outside_name = folder / "elsewhere", outside
        super().__init__(folder / "project", [self.outside])
        end_search_at(self.outside)
        self._paths = {
            (self.place(start), typed): self.place(name)
            for start, table in paths.items()
            for typed, name in table.items()
        }
        self._by_text = {typed: self.place(name) for typed, name in detours.items()}

    def place(self, name: str) -> Path:
        """Where the attachment of this name is set out."""
        return (self.outside if name.split("/")[0] == self._outside_name else self.root) / name

    def resolve(self, text: Text, beside: Path | None = None) -> Path:
        if path := self._paths.get((self._folder_of(text, beside), text.text)):
            return path
        try:
            path = super().resolve(text, beside)
        except InputError:
            # It led outside, and nothing was carried from there. A method may be under its other suffix.
            path = self.outside / "not carried" / PureWindowsPath(text.text).name
        # Release 1.0.0 did not say in which file a path was typed, so one that leads to a file still is left.
        still_leads = path.is_file() and not path.is_relative_to(self.root / "outside")
        return path if still_leads else self._by_text.get(text.text, path)


@contextmanager
def named_after(root: Path, label: str) -> Iterator[None]:
    """Errors name a file by `label` and its path in the project, since the scratch folder will be gone."""

    def renamed(problem: Problem) -> Problem:
        def text(words: str) -> str:
            return words.replace(f"{root}{os.sep}", label).replace(str(root), label.rstrip(":"))

        where = problem.where and replace(problem.where, file=text(problem.where.file))
        return replace(problem, cause=text(problem.cause), mend=text(problem.mend), where=where)

    try:
        yield
    except CalcError as error:
        raise type(error)(*map(renamed, error.problems)) from None
