"""Naming each calc's files as its project's file_name says."""

import contextlib
import functools
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from calcreport.errors import CalcError, Location, Problem, some_of
from calcreport.package.jobs import Job
from calcreport.spec import ProjectFiles, decode
from calcreport.spec.discovery import specs_by_number
from calcreport.spec.documents import SPEC, read_document
from calcreport.spec.file_name import filled, has_field, safe_text
from calcreport.spec.files import PROJECT_FILE, name_shown, real_path
from calcreport.spec.model import Revision
from calcreport.spec.project import Project, open_project


def with_names(jobs: Sequence[Job], output: Path, reserved: Sequence[str]) -> list[Job]:
    """The jobs, with their names. One whose name is another's carries the problem, and is not built."""
    namer = _Namer(jobs[0].allow)
    names = [namer.name(job.path) for job in jobs]
    jobs = [
        replace(job, target=output / name) if name else job for job, name in zip(jobs, names, strict=True)
    ]
    owners: dict[str, set[Path]] = defaultdict(set)
    for job in jobs:
        owners[str(job.target).casefold()].add(real_path(job.path))
    # A calc that is not in this run would overwrite these files in the next.
    for path in set(namer.neighbours(jobs)).difference(*owners.values()):
        if name := namer.name(path):
            owners[str(output / name).casefold()].add(path)
    return [
        replace(job, problem=_clash(job, owners[str(job.target).casefold()], reserved)) if name else job
        for job, name in zip(jobs, names, strict=True)
    ]


def file_stem(path: Path, allow: Sequence[Path] = ()) -> str:
    """What one spec's files are called, without a suffix."""
    return _Namer(allow).name(path) or path.stem


def _clash(job: Job, owners: set[Path], reserved: Sequence[str]) -> Problem | None:
    others = [name_shown(path, job.path) for path in sorted(owners - {real_path(job.path)})]
    if job.target.name.casefold() in reserved:
        others.append("the package")
    if not others:
        return None
    cause = f"file_name gives this calc the name {job.target.name}, which is also that of {some_of(others)}."
    mend = f"Give each its own number, or add a field such as {{spec}} to file_name in {PROJECT_FILE}."
    return Problem(cause, mend, Location(str(job.path)))


class _Namer:
    """A file that cannot be read has no name here. Its own build reports why."""

    def __init__(self, allow: Sequence[Path]) -> None:
        self._allow = allow
        self._project = functools.cache(self._read_project)
        self._numbers: set[str] = set()

    def name(self, path: Path) -> str:
        """The name of a spec's files, or nothing if its project has no pattern."""
        project = self._project(path.parent)
        if not (project and project.file_name):
            return ""
        try:
            text = decode(project.files.fresh().read(path), str(path))
            fields = read_document(SPEC, text, str(path), "the spec", [])
        except CalcError:
            return ""
        latest = (Revision(""), *fields.get("revisions", ()))[-1]
        values = {key: fields.get(key, "") for key in ("number", "client_number", "tag", "title")}
        values |= {"rev": latest.rev, "purpose": latest.purpose, "date": latest.date, "spec": path.stem}
        self._numbers.add(safe_text(values["number"]).casefold())
        return filled(
            project.file_name, values | {"discipline": fields.get("discipline", project.discipline)}
        )

    def neighbours(self, jobs: Sequence[Job]) -> Iterator[Path]:
        """The numbered specs of these jobs' projects that could have the name of one that has been named."""
        projects = {each.path: each for job in jobs if (each := self._project(job.path.parent))}
        for path, project in projects.items():
            if project.file_name:
                by_number = has_field(project.file_name, "number")
                for number, paths in specs_by_number(path.parent).items():
                    if not by_number or safe_text(number).casefold() in self._numbers:
                        yield from map(real_path, paths)

    def _read_project(self, folder: Path) -> Project | None:
        with contextlib.suppress(CalcError):
            return open_project(folder, ProjectFiles.around(folder / PROJECT_FILE, self._allow), [])
        return None
