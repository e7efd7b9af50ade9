"""A project as it stood at another time, set out in a scratch folder."""

import os
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

from calcreport.errors import CalcError, Problem
from calcreport.spec import ProjectFiles, Text


class Copy(ProjectFiles):
    """`redirects` says where paths that led out of the project lead now. `fetch` supplies a missing file."""

    def __init__(
        self,
        root: Path,
        redirects: Mapping[str, Path] | None = None,
        fetch: Callable[[Path], None] | None = None,
    ) -> None:
        super().__init__(root)
        # So that the search for a project file reaches the root, and no further.
        (root / ".git").mkdir(exist_ok=True)
        self._redirects, self._fetch = redirects or {}, fetch

    def resolve(self, text: Text, beside: Path | None = None) -> Path:
        path = self._redirects.get(text.text) or super().resolve(text, beside)
        if self._fetch:
            self._fetch(path)
        return path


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
