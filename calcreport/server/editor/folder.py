"""The folder that the editor was opened on, and which of its files a request may name."""

import os
import re
from collections.abc import Sequence
from pathlib import Path

from calcreport.errors import InputError, refusal
from calcreport.spec.files import PROJECT_FILE, real_path

_LONGEST_NAME = 240
# Windows forbids these in a name, or reads them as a drive, a stream or a folder.
_FORBIDDEN = re.compile(r'[<>:"\\|?*\x00-\x1f\x7f\ud800-\udfff]')
_DEVICE = re.compile(r"(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[0-9¹²³]) *(\..*)?", re.IGNORECASE)
_SIGN_OFF = re.compile(r".*\.signoff\.ya?ml", re.IGNORECASE)


class CalcFolder:
    def __init__(self, root: Path, allow: Sequence[Path] = ()) -> None:
        """`root` need not exist yet. `allow` names folders outside the project that a spec may read."""
        self.root, self.allow = real_path(root), tuple(allow)
        # The digest of each spec as this run last wrote it.
        self.written: dict[Path, str] = {}

    def spec_path(self, name: object) -> Path:
        """The path that a request's `spec` names, which need not exist. Any that no spec may have is refused.

        It reads no file, so it is cheap enough for every keystroke.
        """
        if not isinstance(name, str) or not name:
            raise refusal("This request names no calc.", "Open one from the register.")
        if reason := _why_not_a_spec_name(name):
            raise refusal(f"{name[:_LONGEST_NAME]} cannot be the name of a calc's file.", reason)
        return self.unlinked(self.root / name)

    def unlinked(self, path: Path) -> Path:
        """The same path, if it is in the folder and no link lies on the way to it."""
        if not path.is_relative_to(self.root) or real_path(path) != path or os.path.islink(path):  # noqa: PTH114
            raise _linked(path)
        return path

    def name_of(self, path: Path) -> str:
        """What a request calls the file at this path."""
        return path.relative_to(self.root).as_posix()


def _why_not_a_spec_name(name: str) -> str:
    *folders, file = parts = name.split("/")
    if len(name) > _LONGEST_NAME:
        return f"Use at most {_LONGEST_NAME} characters."
    if _FORBIDDEN.search(name):
        return 'Leave out control characters and these: < > : " \\ | ? *'
    if any(not part or part.startswith(".") or part.endswith((".", " ")) for part in parts):
        return "It must lie in this folder. No part may start with a dot, or end with a dot or a space."
    if any(map(_DEVICE.fullmatch, parts)):
        return "Windows keeps that name for a device."
    if not file.lower().endswith((".yaml", ".yml")):
        return "It must end in .yaml."
    if file.casefold() == PROJECT_FILE:
        return "That is the name of the project file."
    if _SIGN_OFF.fullmatch(file) or any(folder.casefold().endswith(".comments") for folder in folders):
        return "Such names are kept for sign-offs and comments."
    return ""


def _linked(path: Path) -> InputError:
    mend = "Open the editor on the folder where the file really is."
    return refusal(f"{path.name} is reached through a link, and the editor does not follow one.", mend)
