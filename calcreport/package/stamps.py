"""The state of the files that a build read and wrote, by which the next knows what it can skip."""

import functools
import hashlib
import importlib.util
import os
import stat
from collections.abc import Mapping
from pathlib import Path

from calcreport.calc.worked import Calc
from calcreport.render.templates import built_in_templates
from calcreport.spec import PROJECT_FILE
from calcreport.spec.files import real_path
from calcreport.spec.limits import MAX_FILE_BYTES

_LIBRARIES = ("CoolProp", "weasyprint", "pint", "sympy", "jinja2", "markdown_it", "xlsxwriter")


def inputs_of(calc: Calc) -> dict[str, str]:
    """A file that was read counts as it was then, in case it has been saved again since."""
    files = calc.spec.files
    specs = (path for path in files.opened if path.suffix.lower() in (".yaml", ".yml"))
    # A project file that is not there yet would change the calc too.
    above = {folder / PROJECT_FILE for path in specs for folder in path.parents}
    return {
        str(path): _digest(files.opened[real])
        if (real := real_path(path)) in files.opened
        else input_state(path)
        for path in files.consulted | above
    }


def input_state(path: Path) -> str:
    try:
        status = path.stat()
        if stat.S_ISDIR(status.st_mode):
            return _digest(repr(sorted(each.name for each in path.iterdir())).encode())
        return (
            _digest(path.read_bytes())
            if stat.S_ISREG(status.st_mode) and status.st_size <= MAX_FILE_BYTES
            else ""
        )
    except OSError:
        return ""


def output_state(status: os.stat_result) -> str:
    return f"{status.st_size} {status.st_mtime_ns} {status.st_ino}"


def outputs_stand(outputs: Mapping[str, str]) -> bool:
    try:
        return all(output_state(Path(path).stat()) == state for path, state in outputs.items())
    except OSError:
        return False


@functools.cache
def program_state() -> str:
    """Changes with any file of this program, and with any library that shapes a sheet."""
    own = (
        path for path in Path(__file__).parent.parent.rglob("*.*") if path.suffix in (".py", ".yaml", ".txt")
    )
    found = filter(None, map(importlib.util.find_spec, _LIBRARIES))
    paths = (*sorted(own), *(Path(each.origin) for each in found if each.origin))
    return _digest(repr(([output_state(path.stat()) for path in paths], built_in_templates())).encode())


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()
