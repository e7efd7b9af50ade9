"""The method library: the live one, and the frozen one of each release."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from calcreport.errors import did_you_mean, refusal
from calcreport.releases import CURRENT, Release, release_in
from calcreport.spec import read_method
from calcreport.spec.model import MethodFile

LIBRARY = Path(__file__).parent.parent / "methods"
RELEASED = Path(__file__).with_name("released")


def is_part(name: str) -> bool:
    """Whether the name is a part's: a file that several methods share, and that is not listed itself."""
    return name.startswith("parts.")


@dataclass(frozen=True)
class Method:
    name: str
    file: MethodFile
    # None for a user's own file. The methods that a library method uses come from the same library.
    library: "Library | None"
    pinned: bool = False
    # True where another library method uses only some of its groups. The sheet then does not list it.
    borrowed: bool = False

    @property
    def in_library(self) -> bool:
        return self.library is not None

    @property
    def is_part(self) -> bool:
        return self.in_library and (self.borrowed or is_part(self.name))


@dataclass(frozen=True, eq=False)
class Library:
    release: Release
    # The YAML of each method and part, by its name.
    files: Mapping[str, bytes]
    # The files that have been read, by name and by whether their examples were.
    _read: dict[tuple[str, bool], MethodFile] = field(default_factory=dict)

    def method(self, name: str) -> Method:
        return self._method(name, examples=True)

    def method_to_work(self, name: str) -> Method:
        """A method or part for a calc. To save time, its examples, which come last, may be left unread."""
        return self._method(name, examples=(name, True) in self._read)

    def _method(self, name: str, examples: bool) -> Method:
        if name not in self.files:
            suggestion = did_you_mean(name, self.method_names())
            mend = "`calcreport methods` lists them. A method of your own is a path ending in .yaml."
            raise refusal(f"There is no method named {name}.", f"{suggestion} {mend}".strip())
        if (name, examples) not in self._read:
            path = LIBRARY / f"{name.replace('.', '/')}.yaml"
            content = self.files[name] if examples else self.files[name].partition(b"\nexamples:")[0]
            self._read[name, examples] = read_method(path, content, name, self.release)
        return Method(name, self._read[name, examples], self)

    def method_names(self) -> list[str]:
        return [name for name in self.files if not is_part(name)]


@cache
def live_library() -> Library:
    paths = sorted(LIBRARY.glob("*/*.yaml"))
    return Library(CURRENT, {f"{path.parent.name}.{path.stem}": path.read_bytes() for path in paths})


def frozen_releases() -> list[Release]:
    """The releases that have a frozen library, oldest first."""
    return sorted(filter(None, (release_in(path.stem) for path in RELEASED.glob("*.zip"))))


@cache
def frozen_library(release: Release) -> Library:
    import zipfile

    with zipfile.ZipFile(RELEASED / f"{release}.zip") as archive:
        files = {name.removesuffix(".yaml"): archive.read(name) for name in archive.namelist()}
    return Library(release, files)


def method_names() -> list[str]:
    return live_library().method_names()


def library_method(name: str) -> Method:
    return live_library().method(name)
