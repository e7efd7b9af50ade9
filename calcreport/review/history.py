"""Calcs as they stood at a git ref."""

import os
import tempfile
import warnings
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.sign_off_file import read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, Location, listed, refusal
from calcreport.review.copies import Copy, end_search_at, named_after
from calcreport.review.git import git, git_lookup
from calcreport.spec import ProjectFiles, find_specs, read_spec
from calcreport.spec.files import in_real_folder, real_path, repository_of
from calcreport.units import UnitSystem

_LINK, _SUBMODULE = "120000", "160000"


class NoHistoryWarning(UserWarning):
    """Part of what a calc was is not known, so its changes may not all be shown."""


def find_commit(path: Path, ref: str) -> tuple[Path, str]:
    """The repository that holds a file or folder, and the commit that a ref names in it."""
    where = Location(str(path))
    repository = repository_of(real_path(path) if path.is_dir() else in_real_folder(path))
    if repository is None:
        mend = "Name an issued PDF, or a folder of earlier PDFs or specs."
        raise refusal(f"This is in no git repository, so there is no {ref} to compare with.", mend, where)
    commit = git_lookup(
        repository, "rev-parse", "--verify", "--quiet", "--end-of-options", f"{ref}^{{commit}}"
    )
    if commit is None:
        mend = "Name a branch, a tag or a commit, such as HEAD; or an issued PDF, or a folder."
        raise refusal(f"git knows no commit {ref} in {repository}.", mend, where)
    return repository, commit


@dataclass(frozen=True)
class _Tree:
    """A commit of the repository or of a submodule."""

    repository: Path
    index: Path
    # Where its files are set out.
    folder: Path


class History:
    """One commit. Its YAML files are fetched at once, to be searched; others as they are asked for."""

    def __init__(self, repository: Path, commit: str, label: str) -> None:
        self._repository, self._label = repository, label
        self._scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self._root = real_path(Path(self._scratch.name)) / "project"
        self._trees: list[_Tree] = []
        self._unfetched: dict[Path, _Tree] = {}
        # Each submodule whose commit cannot be had, with the reason.
        self._absent: dict[Path, str] = {}
        self._list(repository, commit, self._root)
        self._fetch([path for path in self._unfetched if path.suffix.lower() in (".yaml", ".yml")])
        self._evaluator = Evaluator()

    def close(self) -> None:
        self._scratch.cleanup()

    def calc(self, path: Path, units: UnitSystem, allow: Sequence[Path] = ()) -> Calc | None:
        """As it was signed, then or since. None where the file was not there."""
        then = self._root / in_real_folder(path).relative_to(self._repository)
        if not then.is_file():
            return None
        signed = read_versions(path, ProjectFiles.around(path, allow))
        with named_after(self._root, f"{self._label}:"):
            spec = read_spec(then, files=_Past(self, self._root, [self._repository, *allow]))
            calc = self._evaluator.as_issued(replace(spec, units=units, templates=None), signed_later=signed)
        if outside := [each.name for each in calc.spec.files.opened if not each.is_relative_to(self._root)]:
            message = (
                f"{path} reads {listed(outside)} from outside the repository. Both sides use what is "
                f"there now, so a change there since {self._label} is not shown. To see one, compare with "
                "the issued PDF."
            )
            warnings.warn(message, NoHistoryWarning, stacklevel=2)
        return calc

    def specs_in(self, folder: Path) -> list[Path]:
        then = self._root / real_path(folder).relative_to(self._repository)
        return [folder / path.relative_to(then) for path in find_specs(then)] if then.is_dir() else []

    def locate(self, folder: Path, typed: str) -> Path:
        """Where a path typed in a file of the copy leads: into the copy, or out of the repository."""
        path = folder / typed
        if folder.is_relative_to(self._root) and not Path(os.path.normpath(path)).is_relative_to(self._root):
            path = self._repository / folder.relative_to(self._root) / typed
        path = real_path(path)
        if path.is_relative_to(self._repository) and not path.is_relative_to(self._root):
            path = real_path(self._root / path.relative_to(self._repository))
        for submodule, reason in self._absent.items():
            if path.is_relative_to(submodule):
                name = submodule.relative_to(self._root).as_posix()
                cause = f"The submodule {name} cannot be read as it stood at {self._label}. {reason}"
                raise refusal(cause, "Run: git submodule update --init --recursive, and git fetch in it.")
        self._fetch([path])
        return path

    def _list(self, repository: Path, commit: str, folder: Path) -> None:
        tree = _Tree(repository, self._root.with_name(f"index-{len(self._trees)}"), folder)
        self._trees.append(tree)
        # git refuses a commit with a path that would lead out of its folder.
        git(repository, "-c", "core.splitIndex=false", "read-tree", commit, index=tree.index)
        end_search_at(folder)
        for line in git(repository, "ls-tree", "-r", "-z", commit).split(b"\0")[:-1]:
            facts, _, name = os.fsdecode(line).partition("\t")
            mode, _, target = facts.split()
            if mode == _SUBMODULE:
                self._list_submodule(repository / name, target, folder / name)
            elif mode == _LINK:
                self._link(folder / name, os.fsdecode(git(repository, "cat-file", "blob", target)))
            else:
                self._unfetched[folder / name] = tree

    def _list_submodule(self, repository: Path, commit: str, folder: Path) -> None:
        if repository_of(repository) != repository:
            self._absent[folder] = "It is not checked out."
            return
        try:
            self._list(repository, commit, folder)
        except CalcError as error:
            self._absent[folder] = error.problems[0].cause

    def _link(self, link: Path, typed: str) -> None:
        target = Path(os.path.normpath(self._repository / link.parent.relative_to(self._root) / typed))
        if target.is_relative_to(self._repository):
            target = self._root / target.relative_to(self._repository)
        # Windows may not let us make one. What it led to is then reported as missing.
        with suppress(OSError):
            if real_path(link.parent) == link.parent:
                link.parent.mkdir(parents=True, exist_ok=True)
                link.symlink_to(target)

    def _fetch(self, paths: Iterable[Path]) -> None:
        """As a checkout would write them: through git's filters, and with its line ends."""
        wanted = [path for path in paths if path in self._unfetched and real_path(path) == path]
        for tree in self._trees:
            if own := [path for path in wanted if self._unfetched.get(path) is tree]:
                names = b"".join(
                    os.fsencode(path.relative_to(tree.folder).as_posix()) + b"\0" for path in own
                )
                command = "checkout-index", "--force", "-z", f"--prefix={tree.folder.as_posix()}/", "--stdin"
                git(tree.repository, *command, given=names, index=tree.index)
                for path in own:
                    del self._unfetched[path]


class _Past(Copy):
    def __init__(self, history: History, root: Path, allow: Iterable[Path]) -> None:
        super().__init__(root, allow)
        self._history = history

    def _joined(self, folder: Path, typed: str) -> Path:
        return self._history.locate(folder, typed)
