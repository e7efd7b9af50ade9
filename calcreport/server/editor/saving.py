"""Opening a spec's text, and saving it without losing what anyone else wrote meanwhile."""

import difflib
import hashlib
import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from calcreport.errors import Location, refusal
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.routes import json_response
from calcreport.spec.discovery import find_specs
from calcreport.spec.documents import SPEC
from calcreport.spec.encoding import decode
from calcreport.spec.files import read_regular_file
from calcreport.spec.limits import MAX_YAML_BYTES, MEGABYTE
from calcreport.storage import locked, write_atomically

_TOP_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?(\w+)["']?[ \t]*:""", re.MULTILINE)
_SPEC_KEYS = frozenset(key.name for key in SPEC.keys)


def open_spec(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    """The file's text and digest. `path` is its whole path, under which a browser keeps unsaved work."""
    path = folder.spec_path(asked.get("spec"))
    content = _read_spec_file(folder, path)
    return {"text": decode(content, str(path)), "digest": digest_of(content), "path": str(path)}


def save_spec(folder: CalcFolder, asked: Mapping[str, Any]) -> object:
    """Writes the text and returns the new digest, or answers 409 if the file is no longer as it was opened.

    The digest of a file that is not there is the empty text.
    """
    path, text = folder.spec_path(asked.get("spec")), text_of(asked, "text")
    path.parent.mkdir(parents=True, exist_ok=True)
    with locked(path):
        old = _read_spec_file(folder, path) if os.path.lexists(path) else None
        on_disk, digest = ("", "") if old is None else (decode(old, str(path)), digest_of(old))
        if old is not None and on_disk == text:
            return {"digest": digest}
        if digest != text_of(asked, "digest"):
            conflict = {"text": on_disk, "digest": digest, "difference": difference(on_disk, text)}
            return json_response(conflict, 409)
        if old is not None and not os.access(path, os.W_OK):
            raise refusal(f"{path.name} is read-only.", "Make it writable, or start a copy of it.")
        return {"digest": write_spec(folder, path, text.encode())}


def write_spec(folder: CalcFolder, path: Path, content: bytes) -> str:
    """Writes the file, and returns its digest."""
    if len(content) > MAX_YAML_BYTES:
        cause = f"A spec may hold at most {MAX_YAML_BYTES // MEGABYTE} MB."
        raise refusal(cause, "Keep a long table in a file of its own.")
    write_atomically(path, content)
    folder.written[path] = digest_of(content)
    return folder.written[path]


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def difference(old: str, new: str) -> list[str]:
    """The lines that differ, with their neighbours. Each starts with `-`, `+`, a space or `@@`."""
    return list(difflib.unified_diff(old.splitlines(), new.splitlines(), n=2, lineterm=""))[2:]


def _read_spec_file(folder: CalcFolder, path: Path) -> bytes:
    """The file's content. A method file, or the YAML of another program, is refused."""
    content = read_regular_file(path, Location(str(path)), MAX_YAML_BYTES)
    # A slip that was saved here may have made a spec look like something else.
    if folder.written.get(path) != digest_of(content):
        keys = {key.lower() for key in _TOP_KEY.findall(decode(content, str(path)))}
        if (keys and keys.isdisjoint(_SPEC_KEYS)) or path not in find_specs(folder.root, folder.allow):
            raise refusal(f"{path.name} is not a calc's spec, so the editor leaves it alone.")
    return content
