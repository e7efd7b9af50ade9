"""Walking a folder and its links, for the files that could be specs."""

import heapq
import os
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Literal

from calcreport.spec.files import ProjectFiles, real_path

# What other programs keep for themselves.
_TOOL_FOLDERS = frozenset(
    {".git", ".hg", ".svn", ".tox", ".nox", ".mypy_cache", ".pytest_cache", ".ruff_cache", "__pycache__"}
    | {"node_modules", "site-packages", "lost+found", "$recycle.bin", "system volume information"}
)
_ENVIRONMENT_MARKS = frozenset({"pyvenv.cfg", "conda-meta"})
_ENVIRONMENT_FOLDERS = frozenset(
    {"bin", "scripts", "lib", "lib64", "library", "include", "share", "etc", "pkgs", "envs"}
)


@dataclass(frozen=True)
class FolderEntry:
    path: Path
    # "loop" is a link to a folder that holds the one being walked.
    kind: Literal["file", "folder", "unreadable folder", "broken link", "loop"] = "folder"
    # Whether its own name, or that of a folder on the way to it, starts with a dot.
    hidden: bool = False
    in_build: bool = False
    linked: bool = False
    # The symbolic link by which its path leaves the project, if it does.
    way_out: Path | None = None

    @property
    def is_ordinary(self) -> bool:
        return not (self.hidden or self.in_build or self.linked)


def walk(folder: Path, files: ProjectFiles, ordinary_only: bool = False) -> Iterator[FolderEntry]:
    """The files in and below a folder, and the places that cannot be entered.

    A folder that can be reached in several ways is entered once, by the plainest.
    """
    top = real_path(folder)
    seen: set[Path] = set()
    waiting = [((False, False, False), str(folder), FolderEntry(folder))]
    while waiting:
        parent = heapq.heappop(waiting)[-1]
        real = real_path(parent.path)
        if real in seen:
            continue
        seen.add(real)
        if real in top.parents:
            yield replace(parent, kind="loop")
            continue
        if not (parent.way_out or any(map(real.is_relative_to, (files.root, *files.allow)))):
            parent = replace(parent, way_out=parent.path)
        for entry in _entries(parent, is_top=real == top):
            if ordinary_only and not entry.is_ordinary:
                continue
            if entry.kind == "folder":
                rank = entry.hidden, entry.in_build, entry.linked
                heapq.heappush(waiting, (rank, str(entry.path), entry))
            else:
                yield entry


def _entries(parent: FolderEntry, is_top: bool) -> Iterator[FolderEntry]:
    try:
        with os.scandir(parent.path) as listing:
            children = list(listing)
    except OSError:
        yield replace(parent, kind="unreadable folder")
        return
    is_environment = not is_top and any(child.name in _ENVIRONMENT_MARKS for child in children)
    for child in children:
        name, path = child.name.lower(), parent.path / child.name
        entry = replace(parent, path=path, hidden=parent.hidden or name.startswith("."))
        if child.is_symlink() and not os.path.exists(child):  # noqa: PTH110  Path.exists can raise.
            yield replace(entry, kind="broken link")
        elif not child.is_dir():
            yield replace(entry, kind="file")
        elif name not in _TOOL_FOLDERS and not (is_environment and name in _ENVIRONMENT_FOLDERS):
            in_build = parent.in_build or child.name == "build"
            yield replace(entry, in_build=in_build, linked=parent.linked or child.is_symlink())
