"""Signers' names, and the file of allowed signers, which says whose keys to trust."""

from dataclasses import dataclass
from pathlib import Path

from calcreport.calc.fingerprint import canonical
from calcreport.errors import Location, printable, refusal
from calcreport.review.git import git_setting
from calcreport.spec import ProjectFiles, Spec, decode
from calcreport.spec.files import real_path, repository_of

ALLOWED_SIGNERS = "allowed_signers"
GIT_SETTING = "gpg.ssh.allowedSignersFile"
_LONGEST_NAME = 100


@dataclass(frozen=True)
class Signers:
    lines: bytes
    # Whether a key that it does not allow voids a sign-off.
    binding: bool = True


def checked_name(name: str) -> str:
    name = canonical.one_line(name)
    if not any(map(str.isalnum, name)) or len(name) > _LONGEST_NAME or printable(name) != name:
        raise refusal("This is not a name.", f'Write --name "Your Name", in at most {_LONGEST_NAME} letters.')
    return name


def project_signers(spec: Spec) -> Signers | None:
    """The file that the project file names, or else one called allowed_signers, at or above the spec."""
    files = spec.files.fresh()
    folder = real_path(spec.path.parent)
    candidates = [up / ALLOWED_SIGNERS for up in (folder, *folder.parents) if up.is_relative_to(files.root)]
    files.consulted.update(candidates)
    named = spec.allowed_signers
    path = files.resolve(named) if named else next(filter(lambda each: each.is_file(), candidates), None)
    content = files.read(path, named.where if named else None) if path else None
    spec.files.consulted |= files.consulted
    return None if content is None else Signers(_as_utf_8(content, path))


def signers_in(path: Path, where: Location | None = None) -> Signers:
    return Signers(_as_utf_8(ProjectFiles(path.absolute().parent, [path]).read(path, where), path))


def signers_of_git(path: Path) -> Signers | None:
    """Git's list belongs to one computer and was made for commits, so it can vouch but cannot void."""
    folder = real_path(path.absolute().parent)
    if not (named := git_setting(folder, GIT_SETTING)):
        return None
    found = signers_in((repository_of(folder) or folder) / named, Location(f"git's {GIT_SETTING}"))
    return Signers(found.lines, binding=False)


def _as_utf_8(content: bytes, path: Path | None) -> bytes:
    """PowerShell writes UTF-16, which ssh-keygen cannot read."""
    return decode(content, str(path)).replace("\r\n", "\n").encode()
