"""Opening a spec's text, and saving it without losing what anyone else wrote meanwhile."""

import contextlib
import hashlib
import os
import re
from collections.abc import Mapping
from dataclasses import asdict
from pathlib import Path
from typing import Any

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.sign_off_file import sign_off_path
from calcreport.calc.worked import Calc
from calcreport.editing import decode, encode
from calcreport.errors import CalcError, Location, refusal
from calcreport.record.review import Review
from calcreport.review.sheets import review_of
from calcreport.server.editor.asking import text_of
from calcreport.server.editor.combining import combined, difference
from calcreport.server.editor.draft_sign_offs import no_longer_held
from calcreport.server.editor.folder import CalcFolder
from calcreport.server.editor.issues import keep_copy
from calcreport.server.routes import json_response
from calcreport.spec import read_spec
from calcreport.spec.discovery import find_specs
from calcreport.spec.documents import SPEC
from calcreport.spec.files import read_regular_file
from calcreport.spec.limits import MAX_YAML_BYTES, MEGABYTE
from calcreport.storage import locked, write_atomically

_TOP_KEY = re.compile(r"""(?:^|[{,])[ \t]*["']?(\w+)["']?[ \t]*:""", re.MULTILINE)
_SPEC_KEYS = frozenset(key.name for key in SPEC.keys)


def open_spec(folder: CalcFolder, asked: Mapping[str, Any]) -> dict[str, object]:
    """The file's text and digest, and the folder's whole path, under which a browser keeps unsaved work."""
    path = folder.spec_path(asked.get("spec"))
    content = read_spec_file(folder, path)
    return {"text": decode(content, str(path)), "digest": digest_of(content), "folder": str(folder.root)}


def save_spec(folder: CalcFolder, asked: Mapping[str, Any]) -> object:
    """Writes the text and returns the new digest.

    Answers 409 instead if the file no longer has `digest`, which is empty for one that is not there; or if
    sign-offs would go stale, unless `accept_stale` is true. `opened` is the text that the edits began from.
    """
    path, text = folder.spec_path(asked.get("spec")), text_of(asked, "text")
    make_folder_for(path)
    with locked(path):
        signed = _signed_calc(folder, path)
        stale = _made_stale(signed, text) if signed and asked.get("accept_stale") is not True else []
        # Read last, since working the calc takes time and other programs do not heed the lock.
        old = read_spec_file(folder, path) if os.path.lexists(path) else None
        on_disk, digest = ("", "") if old is None else (decode(old, str(path)), digest_of(old))
        if old is not None and on_disk == text:
            return {"digest": digest}
        if digest != text_of(asked, "digest"):
            both = combined(text_of(asked, "opened"), text, on_disk) if "opened" in asked else None
            conflict = {"text": on_disk, "digest": digest, "difference": difference(on_disk, text)}
            return json_response(conflict | {"combined": both}, 409)
        # By its mode too, since an administrator may write any file.
        if old is not None and not (os.access(path, os.W_OK) and path.stat().st_mode & 0o222):
            raise refusal(f"{path.name} is read-only.", "Make it writable, or start a copy of it.")
        if stale:
            return json_response({"stale": stale}, 409)
        digest = write_spec(folder, path, encode(text, old or b""))
    if signed:
        keep_copy(*signed)
    return {"digest": digest}


def _signed_calc(folder: CalcFolder, path: Path) -> tuple[Calc, Review] | None:
    """The calc on disk with its review, if any sign-off holds for it."""
    if sign_off_path(path).exists():
        with contextlib.suppress(CalcError):
            calc = Evaluator().evaluate(read_spec(path, allow=folder.allow))
            if (review := review_of(calc)).sign_offs:
                return calc, review
    return None


def _made_stale(signed: tuple[Calc, Review], text: str) -> list[dict[str, Any]]:
    calc, review = signed
    edited = None
    with contextlib.suppress(CalcError):
        spec = read_spec(calc.spec.path, text=text, files=calc.spec.files.fresh())
        edited = review_of(Evaluator().evaluate(spec))
    return list(map(asdict, no_longer_held(review.sign_offs, edited)))


def make_folder_for(path: Path) -> None:
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise refusal(f"The folder {path.parent} cannot be made: {error.strerror}.") from None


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


def read_spec_file(folder: CalcFolder, path: Path) -> bytes:
    """The file's content. A method file, or the YAML of another program, is refused."""
    content = read_regular_file(path, Location(str(path)), MAX_YAML_BYTES)
    # A slip that was saved here may have made a spec look like something else.
    if folder.written.get(path) != digest_of(content):
        keys = {key.lower() for key in _TOP_KEY.findall(decode(content, str(path)))}
        if (keys and keys.isdisjoint(_SPEC_KEYS)) or path not in find_specs(folder.root, folder.allow):
            raise refusal(f"{path.name} is not a calc's spec, so the editor leaves it alone.")
    return content
