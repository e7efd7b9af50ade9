"""What has changed in a calc since it was last issued, with nobody to say where that issue is kept."""

from collections.abc import Iterator, Sequence
from contextlib import closing, suppress
from pathlib import Path

from calcreport.calc.sign_off_file import Version, live_entries, read_versions, sign_off_path
from calcreport.calc.worked import Calc
from calcreport.errors import CalcError
from calcreport.record.review import Change
from calcreport.review.changes import changes
from calcreport.review.git import git
from calcreport.review.history import History
from calcreport.review.kept import Kept
from calcreport.spec.files import in_real_folder, repository_of

_MOST_COMMITS = 5


def since_last_issue(calc: Calc, allow: Sequence[Path] = ()) -> tuple[str, tuple[Change, ...]] | None:
    """What to call the last issue, as in "revision A", and the changes since it.

    The last issue is the latest other content that was checked or approved. It is found by its fingerprint,
    in git or among the project's PDFs. Returns None where there is none, or no copy of it is kept.
    """
    versions = read_versions(calc.spec.path, calc.spec.files.fresh())
    issues = (
        version
        for version in reversed(versions)
        if version.fingerprint != calc.record.fingerprint
        and any(entry.role != "prepared" for entry in live_entries(version, versions))
    )
    if issue := next(issues, None):
        for find in (_in_git, _in_pdfs):
            for old in find(calc, issue, allow):
                if old.record.fingerprint == issue.fingerprint:
                    return f"revision {issue.revision}" if issue.revision else "it was signed", changes(
                        old, calc
                    )
    return None


def _in_git(calc: Calc, issue: Version, allow: Sequence[Path]) -> Iterator[Calc]:
    """The calc at the commits that brought the issue's fingerprint into its sign-off file."""
    path = in_real_folder(sign_off_path(calc.spec.path))
    if not (repository := repository_of(path)):
        return
    with suppress(CalcError):
        search = "log", "--format=%H", "--reverse", f"-S{issue.fingerprint}", "--", f":(literal){path.name}"
        for commit in git(path.parent, *search).decode().split()[:_MOST_COMMITS]:
            with closing(History(repository, commit, commit[:7])) as history:
                if old := history.calc(calc.spec.path, calc.record.units, allow):
                    yield old


def _in_pdfs(calc: Calc, issue: Version, allow: Sequence[Path]) -> Iterator[Calc]:
    kept = Kept(calc.spec.files.root, allow)
    for each in kept.issued:
        if each.fingerprint == issue.fingerprint:
            with suppress(CalcError):
                yield kept.opened(each, calc)
