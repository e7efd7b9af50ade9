"""Atomic writing of files, and the cache between runs."""

import contextlib
import functools
import hashlib
import os
import stat
import sys
import time
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path

import platformdirs

from calcreport.errors import Location, OutputError, Problem, listed, printable

_CHECKSUM_BYTES = 32
_ABANDONED_SECONDS = 600
_LOCK_SECONDS = 10
_PAUSES = (0.01, 0.03, 0.1, 0.3, 0.6)
_WINDOWS = sys.platform == "win32"


def write_atomically(path: Path, content: bytes) -> os.stat_result:
    """Replace a file in one step, so that a failed or interrupted write leaves the old one whole.

    Returns the status of what was written, even if another process has replaced it since.
    """
    return write_together({path: content})[path]


def write_together(contents: Mapping[Path, bytes]) -> dict[Path, os.stat_result]:
    """Replace all of these files, or none. Each keeps its mode. Returns the status of each as written."""
    new: dict[Path, Path] = {}
    old: dict[Path, tuple[Path, os.stat_result]] = {}
    targets, written, replaced = {}, {}, []
    try:
        for path, content in contents.items():
            target = targets[path] = _destination(path)
            before = target.stat() if target.exists() else None
            target.parent.mkdir(parents=True, exist_ok=True)
            new[path] = _scratch_beside(target)
            written[path] = _create(new[path], content, before)
            # The last file needs no copy, as nothing can fail after it.
            if before and len(new) < len(contents):
                old[path] = _scratch_beside(target), before
                _create(old[path][0], target.read_bytes(), before)
        for path in contents:
            _patiently(new[path].replace, targets[path])
            replaced.append(path)
    except BaseException as error:
        undo = replaced if len(replaced) < len(contents) else []
        stuck = [each.name for each in undo if not _put_back(targets[each], old.get(each))]
        if not isinstance(error, OSError):
            raise
        mend = "Close the file if another program has it open, or choose another folder."
        cause = f"Cannot write this file: {error.strerror}."
        if stuck:
            cause += f" The new {listed(stuck)} could not be taken back, so the files no longer match."
        elif len(contents) > 1:
            cause += " The files that go with it are left as they were."
        raise OutputError(Problem(cause, mend, Location(str(path)))) from None
    finally:
        for scratch in (*new.values(), *(copy for copy, _ in old.values())):
            with contextlib.suppress(OSError):
                scratch.unlink()
    return written


def _patiently(change: Callable[..., object], *paths: Path) -> None:
    """Make a change to a file. On Windows, try for a second while access is denied.

    There a file cannot be replaced or deleted while a virus scanner, an indexer or a preview is reading it.
    """
    for pause in _PAUSES if _WINDOWS else ():
        with contextlib.suppress(PermissionError):
            change(*paths)
            return
        time.sleep(pause)
    change(*paths)


def _destination(path: Path) -> Path:
    """The file to replace, which for a symbolic link is the one that it leads to."""
    target = Path(os.path.realpath(path)) if path.is_symlink() else path
    # Otherwise a link in someone else's project could have any file of the user's overwritten.
    if os.path.normcase(target.name) != os.path.normcase(path.name) or target.is_symlink():
        cause = f"This is a link to {target}, and only a link to a file of the same name is written through."
        raise OutputError(Problem(cause, "Delete the link, or write elsewhere.", Location(str(path))))
    if target.exists() and not target.is_file():
        cause = f"Cannot write this file: {'a folder' if target.is_dir() else 'a device'} has its name."
        raise OutputError(Problem(cause, "Move that away, or write elsewhere.", Location(str(path))))
    return target


def _scratch_beside(path: Path) -> Path:
    return path.with_name(f".{os.urandom(8).hex()}.part")


def _create(path: Path, content: bytes, like: os.stat_result | None, mode: int = 0o666) -> os.stat_result:
    """Write a new file, with the owner and mode of `like` as far as the system allows. Returns its status."""
    with open(path, "xb", opener=lambda name, flags: os.open(name, flags, 0o600 if like else mode)) as file:
        if like and not _WINDOWS:
            for owner, group in ((-1, like.st_gid), (like.st_uid, -1)):
                with contextlib.suppress(OSError):
                    os.fchown(file.fileno(), owner, group)
            with contextlib.suppress(OSError):  # Some shared drives have no modes.
                os.fchmod(file.fileno(), stat.S_IMODE(like.st_mode))
        file.write(content)
        file.flush()
        os.fsync(file.fileno())
    return path.stat()


def _put_back(path: Path, old: tuple[Path, os.stat_result] | None) -> bool:
    """Restore a file from its copy, or remove it if it is new. Returns whether that worked."""
    try:
        if old is None:
            _patiently(path.unlink)
        else:
            copy, before = old
            with contextlib.suppress(OSError):
                os.utime(copy, ns=(before.st_atime_ns, before.st_mtime_ns))
            _patiently(copy.replace, path)
    except OSError:
        return False
    return True


def remove_leftovers(folder: Path) -> None:
    """Delete the partial files that killed processes left. Recent ones stay, since they may be in use."""
    for path in folder.glob(f".{'[0-9a-f]' * 16}.part"):
        with contextlib.suppress(OSError):
            if time.time() - path.stat().st_mtime > _ABANDONED_SECONDS:
                path.unlink()


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Lock a file against other processes while it is read and rewritten. It works on a shared drive too."""
    lock = path.with_name(f".{path.name}.lock")
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        try:
            _patiently(lambda: lock.touch(exist_ok=False))
            break
        except FileExistsError:
            if time.monotonic() > deadline:
                mend = f"Try again. If nobody else is signing it, delete {lock}."
                raise OutputError(Problem("This file is in use.", mend, Location(str(path)))) from None
            time.sleep(0.02)
        except OSError as error:
            cause = f"Cannot write beside this file: {error.strerror}."
            raise OutputError(Problem(cause, "Check that you may.", Location(str(path)))) from None
    try:
        yield
    finally:
        # What was written stands. A lock that is left is reported to whoever comes next.
        with contextlib.suppress(OSError):
            _patiently(lock.unlink)


def cache_folder() -> Path | None:
    """The cache's folder, made if need be. None where there can be none, or where others could write to it.

    The cache holds compiled templates and formulas, so whoever can write to it can run code as this user.
    """
    chosen = os.environ.get("CALCREPORT_CACHE")
    folder = Path(chosen or platformdirs.user_cache_dir("calcreport", False))
    try:
        if _WINDOWS and not _in_profile(folder):
            _say_unused(folder, "it is outside your user profile, where others may be able to write to it")
            return None
        folder.mkdir(0o700, parents=True, exist_ok=True)
        status = folder.stat()
        # Release 1.0.0 left its mode to the umask. A folder that the user named is not ours to change.
        if not chosen and not _is_private(status) and status.st_uid == os.geteuid():
            folder.chmod(0o700)
            status = folder.stat()
    except OSError:
        return None
    if not _is_private(status):
        _say_unused(folder, "another user owns it or can write to it")
        return None
    return folder


def _is_private(status: os.stat_result) -> bool:
    """Whether this user owns the file and no other can write to it.

    Always true on Windows, where the status holds no owner or mode.
    """
    return _WINDOWS or (status.st_uid == os.geteuid() and not status.st_mode & (stat.S_IWGRP | stat.S_IWOTH))


def _in_profile(folder: Path) -> bool:
    homes = filter(None, (os.environ.get("USERPROFILE"), platformdirs.user_cache_dir()))
    return any(Path(os.path.realpath(folder)).is_relative_to(os.path.realpath(home)) for home in homes)


@functools.cache
def _say_unused(folder: Path, reason: str) -> None:
    """Say on standard error why the cache is not used. Worker processes leave this to their parent."""
    processes = sys.modules.get("multiprocessing")
    if not (processes and processes.parent_process()):
        mend = "This costs only time. Set CALCREPORT_CACHE to a folder of your own."
        print(printable(f"The cache {folder} is not used: {reason}. {mend}"), file=sys.stderr)


def cached(name: str, key: str, make: Callable[[], bytes]) -> bytes:
    """What `make` returns, kept between runs. `key` must change whenever that would.

    A checksum guards each entry, so a missing, corrupt or read-only cache costs only time.
    """
    content = recall(name, key)
    if content is None:
        content = make()
        remember(name, key, content)
    return content


def recall(name: str, key: str) -> bytes | None:
    """The cached bytes, or None if they are missing or damaged, or another user could have written them."""
    # A link may lead anywhere, and opening a pipe would wait for ever.
    guards = getattr(os, "O_NOFOLLOW", 0) | getattr(os, "O_NONBLOCK", 0)
    if (entry := _entry(name, key)) is None:
        return None
    with (
        contextlib.suppress(OSError),
        open(entry, "rb", opener=lambda path, flags: os.open(path, flags | guards)) as file,
    ):
        # The open file is judged, not its name, so that it cannot be swapped in between.
        status = os.fstat(file.fileno())
        if stat.S_ISREG(status.st_mode) and _is_private(status):
            checksum, content = file.read(_CHECKSUM_BYTES), file.read()
            if checksum == _checksum(key, content):
                return content
    return None


def remember(name: str, key: str, content: bytes) -> None:
    if entry := _entry(name, key):
        scratch = _scratch_beside(entry)
        with contextlib.suppress(OSError):
            try:
                _create(scratch, _checksum(key, content) + content, None, 0o600)
                scratch.replace(entry)
            finally:
                scratch.unlink(missing_ok=True)


def _entry(name: str, key: str) -> Path | None:
    folder = cache_folder()
    return folder and folder / f"{name}-{hashlib.sha256(key.encode(errors='surrogatepass')).hexdigest()[:24]}"


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode(errors="surrogatepass") + content).digest()
