"""The sign-offs that hold for a spec's file, and would not hold for its unsaved text."""

import os
from pathlib import Path
from typing import NamedTuple

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.sign_off_file import sign_off_path
from calcreport.editing import decode
from calcreport.errors import CalcError
from calcreport.record.review import Review, SignOff
from calcreport.review.sheets import review_of
from calcreport.server.editor.folder import CalcFolder
from calcreport.spec import ProjectFiles, read_spec

_MOST_KEPT = 32


class _OnDisk(NamedTuple):
    sign_offs: tuple[SignOff, ...]
    text: str
    # Each file that was read or looked for, with its state.
    states: dict[Path, tuple[int, int, int] | None]


_kept: dict[Path, _OnDisk] = {}


def lost_sign_offs(
    folder: CalcFolder, path: Path, text: str | None = None, review: Review | None = None
) -> list[dict[str, str]]:
    """`review` is that of the unsaved text, or None where it cannot be worked, so that none would hold."""
    if not os.path.lexists(sign_off_path(path)):
        return []
    on_disk = _kept.get(path)
    if on_disk is None or any(_state(file) != state for file, state in on_disk.states.items()):
        on_disk = _read(folder, path, text)
    if on_disk is None or on_disk.text == text:
        return []
    lost = no_longer_held(on_disk.sign_offs, review)
    return [{"role": each.role, "name": each.name, "date": each.date} for each in lost]


def no_longer_held(sign_offs: tuple[SignOff, ...], review: Review | None) -> list[SignOff]:
    """Those that the edited calc's review lacks. The notice and the question on saving both go by this."""
    return [each for each in sign_offs if not review or each not in review.sign_offs]


def _read(folder: CalcFolder, path: Path, text: str | None) -> _OnDisk | None:
    """The file's own sign-offs. None where it holds this very text, which need not be worked again."""
    files, saved = ProjectFiles.around(path, folder.allow), ""
    sign_offs: tuple[SignOff, ...] = ()
    states = {file: _state(file) for file in (path, sign_off_path(path))}
    try:
        if (saved := decode(files.read(path))) == text:
            return None
        sign_offs = review_of(Evaluator().as_issued(read_spec(path, files=files))).sign_offs
    except CalcError:
        pass
    if len(_kept) >= _MOST_KEPT:
        _kept.clear()
    _kept[path] = _OnDisk(sign_offs, saved, {file: _state(file) for file in files.consulted} | states)
    return _kept[path]


def _state(path: Path) -> tuple[int, int, int] | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size, status.st_ino
