"""Finding the method that a name, a path or a pinned version stands for."""

import re
from dataclasses import replace
from pathlib import Path

from calcreport.errors import InputError, Location, refusal
from calcreport.registry.library import (
    Library,
    Method,
    frozen_library,
    frozen_releases,
    is_part,
    live_library,
)
from calcreport.spec import ProjectFiles, read_method
from calcreport.spec.documents import METHOD
from calcreport.spec.files import name_shown
from calcreport.spec.model import LookupTable, MethodFile, Spec, Text
from calcreport.units import NO_CONVENTIONS

_SUFFIXES = (".yaml", ".yml")
_ABOUT_THE_FILE = ("title", "version", "changes", "description", "usage")


def find_method(reference: Text, spec: Spec, caller: Method | None = None) -> Method:
    """The method that `reference` names.

    That is a library name, a name within the project's method folders, or a path. Each may end in @version.
    """
    match = re.fullmatch(r"(.*?)\s*@\s*([0-9]{1,6})", reference.text)
    name, pin = (match[1], int(match[2])) if match else (reference.text, None)
    if caller and caller.library:
        return caller.library.method_to_work(name)
    library = frozen_library(spec.library) if spec.library else live_library()
    if path := _users_path(Text(name, reference.where), spec, caller):
        method = _users_method(name, path, reference, spec)
    else:
        method = _library_for(name.lower(), library).method_to_work(name.lower())
    if pin is None or (method.in_library and not spec.follow_pins and pin < method.file.version):
        return method
    return replace(_pinned(method, pin, library), pinned=True)


def bare_spec(name: str) -> tuple[Spec, Method]:
    """A spec that only names a method: one of the library's, or a file."""
    path, where = Path(name).absolute(), Location(name)
    files, reference = ProjectFiles.around(path), Text(path.name, where)
    files.introduce(where.file, path)
    spec = Spec(path=path, where=where, conventions=NO_CONVENTIONS, title=name, files=files, method=reference)
    method = find_method(reference, spec)
    if method.library:
        # Read the method again, this time with its examples.
        method = replace(method, file=method.library.method(method.name).file)
    tables = {name: _with_a_row(each) for name, each in method.file.tables.items() if each.is_to_be_filled}
    return replace(spec, title=method.file.title, conventions=method.file.conventions, tables=tables), method


def _with_a_row(table: LookupTable) -> LookupTable:
    """A table that a method leaves for the spec to fill, with one row to stand for the spec's."""
    first = "1" if "[" in table.columns[0].text else "Example"
    row = tuple(Text(text, table.where) for text in (first, *["1"] * (len(table.columns) - 1)))
    return replace(table, rows=(row,))


def changes_since(file: MethodFile, version: int) -> list[str]:
    """A line for each version of a method after `version`, which says what changed in it."""
    return [
        f"Version {number}: {file.changes.get(str(number), 'its file does not say what changed')}"
        for number in range(version + 1, min(file.version, version + 20) + 1)
    ]


def _users_path(name: Text, spec: Spec, caller: Method | None) -> Path | None:
    if name.text.lower().endswith(_SUFFIXES):
        return spec.files.resolve(name, caller.file.path if caller else spec.path)
    # A method of the 1.0.0 library wins over a user's of the same name. One added since does not.
    if spec.method_folders and name.text.lower() not in frozen_library(frozen_releases()[0]).files:
        for folder in spec.method_folders:
            for suffix in _SUFFIXES:
                path = spec.files.resolve(Text(f"{folder.text}/{name.text}{suffix}", folder.where))
                if path.is_file():
                    return path
    return None


def _library_for(name: str, library: Library) -> Library:
    """The library in which to look a name up.

    Parts change freely between releases, so a part comes from the first release that had it.
    """
    earlier = map(frozen_library, frozen_releases()) if is_part(name) else ()
    return next((each for each in earlier if name in each.files), library)


def _users_method(name: str, path: Path, reference: Text, spec: Spec) -> Method:
    content = spec.files.read(path, reference.where)
    file = read_method(path, content, name_shown(path, spec.where.file), spec.conventions.release)
    if not any(getattr(file, key.name, None) for key in METHOD.keys if key.name not in _ABOUT_THE_FILE):
        raise refusal(f"The method {name} is empty.", "Write its equations under steps.", reference.where)
    return Method(name, file, None)


def _pinned(method: Method, pin: int, library: Library) -> Method:
    """Version `pin` of the method. Raises where there is no such version.

    A released version comes from a frozen library, so that it never changes.
    """
    releases = [release for release in frozen_releases() if release <= library.release]
    for frozen in map(frozen_library, reversed(releases)) if method.in_library and not method.is_part else ():
        if method.name in frozen.files and frozen.method(method.name).file.version == pin:
            return frozen.method(method.name)
    if method.file.version != pin:
        raise _no_such_version(method, pin)
    return method


def _no_such_version(method: Method, pin: int) -> InputError:
    name, version = method.name, method.file.version
    if pin > version:
        cause = f"This spec asks for version {pin} of {name}, but version {version} is the newest here."
        return refusal(cause, "Update calcreport or the method's file, or correct the number after @.")
    mend = "\n".join([*changes_since(method.file, pin), f"Review that, then write {name}@{version}."])
    return refusal(f"This spec is pinned to version {pin} of {name}, which is now {version}.", mend)
