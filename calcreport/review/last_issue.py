"""Finding a calc as it was signed, with nobody to say where that version is kept."""

from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from pathlib import Path

from calcreport.calc.sign_off_file import Version, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError
from calcreport.review.git import git
from calcreport.review.history import History
from calcreport.review.kept import Kept
from calcreport.spec.files import in_real_folder, relative_name, repository_of

_MOST_COMMITS = 5


def as_signed(calc: Calc, version: Version, allow: Sequence[Path] = ()) -> tuple[Calc, str] | None:
    """The calc as it was with this version's fingerprint, and where that was found.

    It is sought in git, and among the project's PDFs. Returns None where no copy of it is kept.
    """
    found = (each for find in (_in_git, _in_pdfs) for each in find(calc, version, allow))
    return next(((old, where) for old, where in found if old.record.fingerprint == version.fingerprint), None)


def _in_git(calc: Calc, version: Version, allow: Sequence[Path]) -> Iterator[tuple[Calc, str]]:
    """The calc at the commits that brought the fingerprint into its sign-off file, then at its own last."""
    path = in_real_folder(sign_off_path(calc.spec.path))
    if not (repository := repository_of(path)):
        return

    def commits(name: str, *search: str) -> list[str]:
        command = "log", "--format=%H", "--no-show-signature", *search, "--", f":(literal){name}"
        with suppress(CalcError):
            return git(path.parent, *command).decode().split()[:_MOST_COMMITS]
        return []

    signed = commits(path.name, "--reverse", "--no-textconv", f"-S{version.fingerprint}")
    for commit in dict.fromkeys([*signed, *commits(calc.spec.path.name, f"-{_MOST_COMMITS}")]):
        with suppress(CalcError), closing(History(repository, commit, commit[:7])) as history:
            if old := history.calc(calc.spec.path, calc.record.units, allow):
                yield old, f"git commit {commit[:7]}"


def _in_pdfs(calc: Calc, version: Version, allow: Sequence[Path]) -> Iterator[tuple[Calc, str]]:
    root = calc.spec.files.root
    kept = Kept(root, allow)
    for each in kept.issued:
        if each.fingerprint == version.fingerprint:
            with suppress(CalcError):
                yield kept.opened(each, calc), relative_name(each.path, root)
