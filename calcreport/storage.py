"""Writing files whole or not at all, and the cache that rests on that."""

import contextlib
import hashlib
import os
import secrets
import time
from collections.abc import Callable, Iterator
from pathlib import Path

import platformdirs

from calcreport.errors import Location, OutputError, Problem

_CHECKSUM_BYTES = 32
_ABANDONED_SECONDS = 600
_LOCK_SECONDS = 10


def write_atomically(path: Path, content: bytes) -> os.stat_result:
    """Replace a file in one step, so that a failed or interrupted write leaves the old one whole.

    Gives the status of this very content, even if another process has replaced it since.
    """
    scratch = path.with_name(f".{secrets.token_hex(8)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with scratch.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        status = scratch.stat()
        scratch.replace(path)
    except OSError as error:
        mend = "Close the file if another program has it open, or choose another folder."
        cause = f"Cannot write this file: {error.strerror}."
        raise OutputError(Problem(cause, mend, Location(str(path)))) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()
    return status


def remove_leftovers(folder: Path) -> None:
    """What a killed process was writing. A recent file may be one that a live process is writing still."""
    for path in folder.glob(f".{'[0-9a-f]' * 16}.part"):
        with contextlib.suppress(OSError):
            if time.time() - path.stat().st_mtime > _ABANDONED_SECONDS:
                path.unlink()


@contextlib.contextmanager
def locked(path: Path) -> Iterator[None]:
    """Holds others off a file for the moment that it takes to read and rewrite it, on a shared drive too."""
    lock = path.with_name(f".{path.name}.lock")
    deadline = time.monotonic() + _LOCK_SECONDS
    while True:
        try:
            lock.touch(exist_ok=False)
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
        lock.unlink(missing_ok=True)


def cache_folder() -> Path:
    return Path(os.environ.get("CALCREPORT_CACHE") or platformdirs.user_cache_dir("calcreport", False))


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
    with contextlib.suppress(OSError):
        stored = _entry(name, key).read_bytes()
        if stored[:_CHECKSUM_BYTES] == _checksum(key, stored[_CHECKSUM_BYTES:]):
            return stored[_CHECKSUM_BYTES:]
    return None


def remember(name: str, key: str, content: bytes) -> None:
    with contextlib.suppress(OutputError):
        write_atomically(_entry(name, key), _checksum(key, content) + content)


def _entry(name: str, key: str) -> Path:
    return cache_folder() / f"{name}-{hashlib.sha256(key.encode()).hexdigest()[:24]}"


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()
