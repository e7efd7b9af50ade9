"""Running git, and saying why it failed."""

import os
import shutil
import subprocess
from pathlib import Path

from calcreport.errors import InputError, Location, refusal


def git(folder: Path, *arguments: str, given: bytes = b"", index: Path | None = None) -> bytes:
    """What git prints. `index` stands in for the repository's own index, which is left alone."""
    done = _run(folder, arguments, given, index)
    # A filter that fails is reported, and git goes on with the content unfiltered.
    if done.returncode or b"error: " in done.stderr:
        raise _failure(folder, done)
    return done.stdout


def git_lookup(folder: Path, *arguments: str) -> str | None:
    """The line that git prints, or None where it says, by exiting with 1, that there is no such thing."""
    done = _run(folder, arguments)
    if done.returncode == 1 and not done.stderr:
        return None
    if done.returncode:
        raise _failure(folder, done)
    return os.fsdecode(done.stdout).strip()


def git_setting(folder: Path, name: str) -> str | None:
    """The path that a setting holds. None where it is not set, or git is not installed."""
    return git_lookup(folder, "config", "--path", name) if shutil.which("git") else None


def _run(
    folder: Path, arguments: tuple[str, ...], given: bytes = b"", index: Path | None = None
) -> "subprocess.CompletedProcess[bytes]":
    program = shutil.which("git")
    if program is None:
        mend = "Install git, or compare with an issued PDF or a folder."
        raise refusal("This needs the program git, which was not found.", mend)
    # Its messages are read here, so they must be in English.
    settings = os.environ | {"LANGUAGE": "en"} | ({"GIT_INDEX_FILE": str(index)} if index else {})
    # A hook is given these for its own repository, and they would lead git astray in a submodule.
    for name in ("GIT_DIR", "GIT_WORK_TREE"):
        settings.pop(name, None)
    try:
        command = [program, "-C", str(folder), *arguments]
        return subprocess.run(command, input=given, env=settings, capture_output=True, check=False)
    except OSError as error:
        raise refusal(f"{program} cannot be run: {error.strerror}.", "Install git again.") from None


def _failure(folder: Path, done: "subprocess.CompletedProcess[bytes]") -> InputError:
    said = " ".join(done.stderr.decode(errors="replace").split())[:600]
    where = Location(str(folder))
    if "safe.directory" in said:
        mend = f'If you trust its owner, run: git config --global --add safe.directory "{folder.as_posix()}"'
        return refusal("git refuses this repository, because another user owns its folder.", mend, where)
    cause = (
        f"git failed here. It says: {said}" if said else f"git failed here, with status {done.returncode}."
    )
    return refusal(cause, "", where)
