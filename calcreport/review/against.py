"""What `--against` names: a commit in git, or else a file or a folder."""

import hashlib
import os
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from calcreport.calc.worked import Calc
from calcreport.errors import CalcError, InputError, Location, refusal
from calcreport.review.history import History, find_commit
from calcreport.review.kept import Kept
from calcreport.spec.files import real_path


class Against(NamedTuple):
    typed: str
    # Empty for a file or a folder.
    commit: str
    # For a file or a folder, a digest that changes when anything in it does.
    state: str = ""

    @property
    def note(self) -> str:
        """What to tell a user whose word is both a ref and a path."""
        if not (self.commit and os.path.exists(self.typed)):  # noqa: PTH110  Path.exists can raise.
            return ""
        return f"{self.typed} is taken as git's commit. For the file or folder, write ./{self.typed}"


def resolve(typed: str, paths: Sequence[Path]) -> dict[Path, Against]:
    """What the word means for each of these specs or folders. A ref that git knows comes before a path."""
    found: dict[Path, Against] = {}
    files: Against | None = None
    for folder in dict.fromkeys(map(_folder, paths)):
        try:
            found[folder] = Against(typed, find_commit(folder, typed)[1])
        except InputError as error:
            if not os.path.exists(typed):  # noqa: PTH110
                raise _neither(typed, error) from None
            found[folder] = files = files or Against(typed, "", _state(Path(typed)))
    return {path: found[_folder(path)] for path in paths}


def _folder(path: Path) -> Path:
    return path if path.is_dir() else path.parent


def _neither(typed: str, error: CalcError) -> InputError:
    if typed.lower().endswith((".pdf", ".yaml", ".yml")):
        return refusal("There is no such file to compare with.", "Check its name.", Location(typed))
    problem = error.problems[0]
    return InputError(replace(problem, cause=f"{problem.cause} There is no file or folder {typed} either."))


def _state(path: Path) -> str:
    digest = hashlib.sha256()
    # A package of release 1.0.0 is read from the sheets beside it.
    files = [
        path,
        *(each for each in path.parent.glob("*") if each.suffix.lower() == ".pdf" and path.is_file()),
    ]
    for parent, folders, names in os.walk(path):
        folders[:] = [name for name in folders if name != ".git"]
        files += (Path(parent, name) for name in names)
    for each in sorted(files):
        if os.path.isfile(each):  # noqa: PTH113
            status = each.stat()
            digest.update(os.fsencode(f"{each} {status.st_size} {status.st_mtime_ns}\n"))
    return digest.hexdigest()


def refuse_to_overwrite(against: Against, outputs: Sequence[Path]) -> None:
    """Raises where building would replace a PDF that it compares with."""
    source = real_path(Path(against.typed))
    for path in () if against.commit else outputs:
        if path.suffix == ".pdf" and path.exists() and real_path(path).is_relative_to(source):
            cause = "Building would overwrite this PDF, which is what --against compares with."
            mend = "Keep issued PDFs in a folder of their own, or choose another folder with -o."
            raise refusal(cause, mend, Location(str(path)))


class Earlier:
    """Finds what calcs were. It keeps each commit and folder open for the next calc, so close it."""

    def __init__(self) -> None:
        self._histories: dict[tuple[Path, str], History] = {}
        self._kept: dict[Against, Kept] = {}

    def close(self) -> None:
        for history in self._histories.values():
            history.close()

    def calc(self, new: Calc, path: Path, against: Against, allow: Sequence[Path]) -> tuple[Calc | None, str]:
        """What the calc at `path` was, or None if it was not there; and what a sheet calls that time."""
        if against.commit:
            return self._history(path, against).calc(path, new.record.units, allow), against.typed
        kept = self.kept(against, allow)
        old = kept.earlier(new)
        return old, kept.label(old)

    def removed(
        self, folder: Path, present: Sequence[Path], against: Against, allow: Sequence[Path]
    ) -> list[Path]:
        """The calcs that the folder had and has no more. Ask once those `present` have been compared."""
        if against.commit:
            return [path for path in self._history(folder, against).specs_in(folder) if path not in present]
        return self.kept(against, allow).removed(folder, present)

    def refuse_one_for_many(self, against: Against, count: int, allow: Sequence[Path]) -> None:
        if count > 1 and not against.commit and self.kept(against, allow).is_one_calc:
            cause = f"This holds one calc, and there are {count} to compare."
            raise refusal(
                cause, "Name a package's PDF or a folder; or give one spec.", Location(against.typed)
            )

    def kept(self, against: Against, allow: Sequence[Path]) -> Kept:
        if against not in self._kept:
            self._kept[against] = Kept(Path(against.typed), allow)
        return self._kept[against]

    def _history(self, path: Path, against: Against) -> History:
        key = find_commit(path, against.commit)
        if key not in self._histories:
            self._histories[key] = History(*key, against.typed)
        return self._histories[key]
