"""The state of the files that a build read and wrote, by which the next knows what it can skip."""

import functools
import hashlib
import importlib.util
import json
import os
import shutil
import stat
import sys
from collections.abc import Iterator, Mapping
from pathlib import Path

from calcreport.calc.sign_off_file import sign_off_path
from calcreport.calc.worked import Calc
from calcreport.fluids import PROVIDER
from calcreport.render.templates import built_in_templates
from calcreport.spec import PROJECT_FILE
from calcreport.spec.discovery import comments_folder, specs_by_number
from calcreport.spec.files import find_project_file, real_path
from calcreport.spec.limits import MAX_FILE_BYTES

_LIBRARIES = (
    PROVIDER,
    "weasyprint",
    "plutoprint",
    "pint",
    "sympy",
    "jinja2",
    "markdown_it",
    "xlsxwriter",
    "docx",
)
_FONT_FOLDERS = (
    *("/usr/share/fonts", "/usr/local/share/fonts", "/etc/fonts", "~/.fonts", "~/.local/share/fonts"),
    *("~/.config/fontconfig", "$XDG_DATA_HOME/fonts", "$XDG_CONFIG_HOME/fontconfig", "$FONTCONFIG_PATH"),
    *("/System/Library/Fonts", "/Library/Fonts", "~/Library/Fonts"),
    *("$WINDIR/Fonts", "$LOCALAPPDATA/Microsoft/Windows/Fonts"),
)
# Starts the key of a calc's number. No path holds it.
_NUMBER = "\0"


class Inputs:
    """The state of what calcs rest on: files, and which spec has each number that a link could name."""

    def __init__(self) -> None:
        self._numbers = functools.cache(specs_by_number)
        self._real_path = functools.cache(real_path)

    def of(self, calc: Calc) -> dict[str, str]:
        """The key and state of each thing that a calc rests on.

        A file that was read counts as it was then, in case it has been saved again since.
        """
        files = calc.spec.files
        specs = {path for path in files.opened if path.suffix.lower() in (".yaml", ".yml")}
        above = {folder for path in (*specs, calc.spec.path.absolute()) for folder in path.parents}
        # A project file that is not there yet would change the calc too, and .git says where a project ends.
        bounds = {folder / name for folder in above for name in (PROJECT_FILE, ".git")}
        states = {str(path): _file_state(path, files.opened) for path in files.consulted | bounds}
        if any(entry.calc for entry in calc.spec.inputs.values()):
            states |= {key: self.state(key) for key in self._number_keys(calc, specs)}
        return states

    def of_review(self, spec_path: Path) -> dict[str, str]:
        """The key and state of a spec's sign-off file and folder of comments.

        Taken before the calc is worked, they show a sign-off or a comment that is made meanwhile.
        """
        own = spec_path.absolute()
        return {str(path): _file_state(path, {}) for path in (sign_off_path(own), comments_folder(own))}

    def state(self, key: str) -> str:
        """The present state of what a key stands for."""
        if not key.startswith(_NUMBER):
            return _file_state(Path(key), {})
        folder, number = json.loads(key.removeprefix(_NUMBER))
        return repr([str(real_path(path)) for path in self._numbers(Path(folder)).get(number, ())])

    def _number_keys(self, calc: Calc, specs: set[Path]) -> Iterator[str]:
        """The number of each upstream spec, in each folder where a link of the chain looks for numbers."""
        own = real_path(calc.spec.path)
        folders = {real_path(calc.spec.path.parent), *(path.parent for path in specs)}
        for folder in {(find_project_file(each) or each / PROJECT_FILE).parent for each in folders}:
            for number, paths in self._numbers(folder).items():
                if any(self._real_path(path) in specs and self._real_path(path) != own for path in paths):
                    yield _NUMBER + json.dumps([str(folder), number])


def _file_state(path: Path, opened: Mapping[Path, bytes]) -> str:
    """Where a path leads and what is there. `opened` holds the content of files that were read earlier."""
    if path.name == ".git":
        return str(os.path.lexists(path))
    real = real_path(path)
    try:
        if real in opened:
            return f"{real} {_digest(opened[real])}"
        status = real.stat()
        if stat.S_ISDIR(status.st_mode):
            return f"{real} folder {_digest(repr(sorted(each.name for each in real.iterdir())).encode())}"
        if stat.S_ISREG(status.st_mode) and status.st_size <= MAX_FILE_BYTES:
            return f"{real} {_digest(real.read_bytes())}"
        return "unreadable"
    except OSError as error:
        return f"error {error.errno} {os.path.lexists(path)}"


def output_state(status: os.stat_result) -> str:
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ino}"


def outputs_stand(outputs: Mapping[str, str]) -> bool:
    try:
        return all(output_state(Path(path).stat()) == state for path, state in outputs.items())
    except OSError:
        return False


@functools.cache
def program_state() -> str:
    """A digest that changes with this program's files, its libraries, and what else shapes every sheet."""
    package = Path(__file__).parent.parent
    own = (path for path in package.rglob("*.*") if "__pycache__" not in path.parts)
    found = filter(None, map(importlib.util.find_spec, _LIBRARIES))
    libraries = [Path(each.origin) for each in found if each.origin]
    # The name of each of these holds a version, so they cover the libraries' own dependencies.
    installed = sorted(
        each.name for site in {path.parents[1] for path in libraries} for each in site.glob("*.dist-info")
    )
    state = (
        [output_state(path.stat()) for path in (*sorted(own), *libraries)],
        installed,
        built_in_templates(),
        sys.version,
        shutil.which("ssh-keygen"),  # Without it, a sheet cannot say that a key is listed.
        os.environ.get("SOURCE_DATE_EPOCH"),
    )
    return _digest(repr(state).encode())


@functools.cache
def pdf_state() -> str:
    """A digest that changes when Pango or a font is installed or removed.

    Pango decides the engine, and a PDF takes from the computer's fonts what ours lack.
    """
    from calcreport.render.pdf.engines import pango_is_present

    tops = (os.path.expandvars(os.path.expanduser(folder)) for folder in _FONT_FOLDERS)  # noqa: PTH111
    names = [(parent, sorted(files)) for top in tops for parent, _, files in os.walk(top)]
    return _digest(repr((sorted(names), os.environ.get("FONTCONFIG_FILE"), pango_is_present())).encode())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
