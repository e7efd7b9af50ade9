"""Calcs as they stood at a git ref."""

import io
import shutil
import subprocess
import tempfile
from collections.abc import Iterable
from dataclasses import replace
from pathlib import Path

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.sign_off_file import read_versions
from calcreport.calc.worked import Calc
from calcreport.errors import Location, refusal
from calcreport.review.copies import Copy, named_after
from calcreport.spec import ProjectFiles, find_specs, read_spec
from calcreport.spec.files import real_path, repository_of
from calcreport.units import UnitSystem


def git(folder: Path, *arguments: str, given: bytes = b"") -> bytes | None:
    """What git prints, or None where it fails or is not installed."""
    program = shutil.which("git")
    if program is None:
        return None
    done = subprocess.run([program, "-C", folder, *arguments], input=given, capture_output=True, check=False)
    return None if done.returncode else done.stdout


def find_commit(path: Path, ref: str) -> tuple[Path, str]:
    """The repository that holds a file or folder, and the commit that a ref names in it."""
    where = Location(str(path))
    repository = repository_of(real_path(path))
    if repository is None:
        mend = "To compare two files, use: calcreport diff OLD NEW"
        raise refusal(f"This is in no git repository, so there is no {ref} to compare with.", mend, where)
    commit = git(repository, "rev-parse", "--verify", "--end-of-options", f"{ref}^{{commit}}")
    if commit is None:
        mend = "Name a branch, a tag or a commit, such as HEAD. Check that git is installed."
        raise refusal(f"git knows no commit {ref} in {repository}.", mend, where)
    return repository, commit.decode().strip()


class History:
    """One commit. Its YAML files are fetched at once, to be searched; others as they are asked for."""

    def __init__(self, repository: Path, commit: str, label: str) -> None:
        self._repository, self._label = repository, f"{label}:"
        self._scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
        self._root = real_path(Path(self._scratch.name))
        self._blobs: dict[Path, str] = {}
        for line in (git(repository, "ls-tree", "-r", "-z", commit) or b"").split(b"\0"):
            facts, _, name = line.decode(errors="replace").partition("\t")
            path = self._root / name
            is_plain_file = facts.startswith("100") and ".." not in path.parts and ".git" not in path.parts
            if is_plain_file and path.is_relative_to(self._root):
                self._blobs[path] = facts.split()[2]
        self._files = Copy(self._root, fetch=lambda path: self._fetch([path]))
        self._fetch([path for path in self._blobs if path.suffix.lower() in (".yaml", ".yml")])
        self._evaluator = Evaluator()

    def close(self) -> None:
        self._scratch.cleanup()

    def calc(self, path: Path, units: UnitSystem) -> Calc | None:
        """As it was signed, then or since. None where the file was not there."""
        then = self._then(path)
        if not then.is_file():
            return None
        signed = read_versions(path, ProjectFiles.around(path))
        with named_after(self._root, self._label):
            spec = read_spec(then, files=self._files.fresh())
            return self._evaluator.as_issued(replace(spec, units=units, templates=None), signed_later=signed)

    def specs_in(self, folder: Path) -> list[Path]:
        then = self._then(folder)
        return [folder / path.relative_to(then) for path in find_specs(then)]

    def _then(self, path: Path) -> Path:
        return self._root / real_path(path).relative_to(self._repository)

    def _fetch(self, paths: Iterable[Path]) -> None:
        wanted = {path: self._blobs.pop(path) for path in paths if path in self._blobs}
        if wanted:
            request = "".join(f"{blob}\n" for blob in wanted.values()).encode()
            stream = io.BytesIO(git(self._repository, "cat-file", "--batch", given=request) or b"")
            for path in wanted:
                head = stream.readline().split()
                if len(head) == 3:
                    path.parent.mkdir(parents=True, exist_ok=True)
                    path.write_bytes(stream.read(int(head[2]) + 1)[:-1])
