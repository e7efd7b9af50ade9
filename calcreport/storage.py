"""Writing files whole or not at all, and the cache that rests on that."""

import contextlib
import hashlib
import os
import secrets
from collections.abc import Callable
from pathlib import Path

import platformdirs

from calcreport.errors import Location, OutputError, Problem

_CHECKSUM_BYTES = 32


def write_atomically(path: Path, content: bytes) -> None:
    """Replace a file in one step, so that a failed or interrupted write leaves the old one whole."""
    scratch = path.with_name(f".{secrets.token_hex(8)}.part")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with scratch.open("xb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())
        scratch.replace(path)
    except OSError as error:
        mend = "Close the file if another program has it open, or choose another folder."
        cause = f"Cannot write this file: {error.strerror}."
        raise OutputError(Problem(cause, mend, Location(str(path)))) from None
    finally:
        with contextlib.suppress(OSError):
            scratch.unlink()


def cache_folder() -> Path:
    return Path(os.environ.get("CALCREPORT_CACHE") or platformdirs.user_cache_dir("calcreport", False))


def cached(name: str, key: str, make: Callable[[], bytes]) -> bytes:
    """What `make` returns, kept between runs. `key` must change whenever that would.

    A checksum guards each entry, so a missing, corrupt or read-only cache costs only time.
    """
    path = cache_folder() / f"{name}-{hashlib.sha256(key.encode()).hexdigest()[:24]}"
    with contextlib.suppress(OSError):
        stored = path.read_bytes()
        if stored[:_CHECKSUM_BYTES] == _checksum(key, stored[_CHECKSUM_BYTES:]):
            return stored[_CHECKSUM_BYTES:]
    content = make()
    with contextlib.suppress(OutputError):
        write_atomically(path, _checksum(key, content) + content)
    return content


def _checksum(key: str, content: bytes) -> bytes:
    return hashlib.sha256(key.encode() + content).digest()
