"""Finding a method by its name or path."""

import re
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from calcreport.errors import Location, did_you_mean, refusal
from calcreport.spec import ProjectFiles, read_method
from calcreport.spec.files import name_shown
from calcreport.spec.model import MethodFile, Spec, Text
from calcreport.units import NO_CONVENTIONS

LIBRARY = Path(__file__).parent.parent / "methods"
# Formulas that several methods share. They are no calc on their own, and are not listed.
_PARTS = "parts"
_SUFFIXES = (".yaml", ".yml")


@dataclass(frozen=True)
class Method:
    name: str
    file: MethodFile
    in_library: bool
    pinned: bool = False

    @property
    def is_part(self) -> bool:
        return self.in_library and self.name.startswith(f"{_PARTS}.")


@cache
def _library_paths() -> dict[str, Path]:
    return {f"{path.parent.name}.{path.stem}": path for path in sorted(LIBRARY.glob("*/*.yaml"))}


def method_names() -> list[str]:
    return [name for name in _library_paths() if not name.startswith(f"{_PARTS}.")]


@cache
def _read_from_library(name: str) -> MethodFile:
    path = _library_paths()[name]
    return read_method(path, path.read_bytes(), name)


def library_method(name: str) -> Method:
    if name not in _library_paths():
        suggestion = did_you_mean(name, method_names())
        mend = (
            f"{suggestion} `calcreport methods` lists them. A method of your own is a path ending in .yaml."
        )
        raise refusal(f"There is no method named {name}.", mend.strip())
    return Method(name, _read_from_library(name), in_library=True)


def find_method(reference: Text, spec: Spec, beside: Path) -> Method:
    """A library name, a name within the project's method folders, or a path; each may end in @version."""
    match = re.fullmatch(r"(.*?)\s*@\s*([0-9]{1,6})", reference.text)
    name = match[1] if match else reference.text
    if name.lower().endswith(_SUFFIXES):
        method = _users_method(name, spec.files.resolve(Text(name, reference.where), beside), reference, spec)
    elif name.lower() not in _library_paths() and (path := _in_method_folders(name, reference, spec)):
        method = _users_method(name, path, reference, spec)
    else:
        method = library_method(name.lower())
    if match is None:
        return method
    _honour_pin(method, int(match[2]))
    return Method(method.name, method.file, method.in_library, pinned=True)


def bare_spec(name: str) -> tuple[Spec, Method]:
    """A spec that only names a method: one of the library's, or a file."""
    path, where = Path(name).absolute(), Location(name)
    files, reference = ProjectFiles.around(path), Text(path.name, where)
    files.introduce(where.file, path)
    spec = Spec(path=path, where=where, conventions=NO_CONVENTIONS, title=name, files=files, method=reference)
    method = find_method(reference, spec, path)
    return replace(spec, title=method.file.title, conventions=method.file.conventions), method


def _in_method_folders(name: str, reference: Text, spec: Spec) -> Path | None:
    for folder in spec.method_folders:
        for suffix in _SUFFIXES:
            path = spec.files.resolve(Text(f"{folder.text}/{name}{suffix}", folder.where))
            if path.is_file():
                return path
    return None


def _users_method(name: str, path: Path, reference: Text, spec: Spec) -> Method:
    content = spec.files.read(path, reference.where)
    file = read_method(path, content, name_shown(path, spec.where.file))
    if not any((file.steps, file.checks, file.symbols, file.assumptions, file.figures, file.datasheet)):
        raise refusal(f"The method {name} is empty.", "Write its equations under steps.", reference.where)
    return Method(name, file, in_library=False)


def _honour_pin(method: Method, pinned: int) -> None:
    version = method.file.version
    if pinned > version:
        cause = (
            f"This spec asks for version {pinned} of {method.name}, but version {version} is the newest here."
        )
        raise refusal(cause, "Update calcreport or the method's file, or correct the number after @.")
    if pinned < version:
        changes = (
            f"Version {number}: {method.file.changes.get(str(number), 'its file does not say what changed')}"
            for number in range(pinned + 1, min(version, pinned + 20) + 1)
        )
        mend = "\n".join([*changes, f"Review that, then write {method.name}@{version}."])
        raise refusal(
            f"This spec is pinned to version {pinned} of {method.name}, which is now {version}.", mend
        )
