"""Which of a folder's files are specs, and which were skipped though they might be."""

import functools
import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from pathlib import Path

from calcreport.errors import CalcError
from calcreport.spec.documents import METHOD, SPEC
from calcreport.spec.encoding import decode
from calcreport.spec.files import PROJECT_FILE, ProjectFiles, as_on_disk, find_project_file, real_path
from calcreport.spec.folders import FolderEntry, walk
from calcreport.spec.forms import key_name
from calcreport.spec.nodes import Items, Node, Pairs, Scalar, parse

COMMENTS = ".comments"
_SUFFIXES = (".yaml", ".yml")
_SPEC_KEYS, _METHOD_KEYS = ({key.name for key in kind.keys} for kind in (SPEC, METHOD))
_TOP_KEY = re.compile(r"^(\w+)[ \t]*:", re.MULTILINE)
_SIGN_OFF = re.compile(r"(.*)\.signoff\.ya?ml", re.IGNORECASE)
# Names such as calc.yaml.txt, which Notepad gives a spec, and those of Explorer's shortcuts.
_MISNAMED = re.compile(r".*\.ya?ml(\.txt|\s+|.*\.lnk)", re.IGNORECASE)
# What macOS and Emacs put beside a file.
_COMPANIONS = ("._", ".#")


@dataclass
class FolderContents:
    # What should be a spec but cannot be read is listed too, so that reading it reports why.
    specs: list[Path] = field(default_factory=list)
    # Each path with the reason. What is plainly no spec is left out.
    skipped: dict[Path, str] = field(default_factory=dict)


@dataclass(frozen=True)
class _FileSummary:
    """As much of a YAML file as shows what kind of file it is."""

    readable: bool = False
    keys: frozenset[str] = frozenset()
    numbers: tuple[str, ...] = ()
    # The methods and method folders that it names, as typed.
    methods: tuple[str, ...] = ()

    @property
    def looks_like_a_calc(self) -> bool:
        return "title" in self.keys and not self.keys.isdisjoint(("inputs", "method", "steps", "checks"))


def comments_folder(spec_path: Path) -> Path:
    """The folder for a spec's comments, which need not exist."""
    return spec_path.with_name(as_on_disk(spec_path).stem + COMMENTS)


def is_comments_folder(folder: Path) -> bool:
    """Whether this is the folder of comments of a spec that stands beside it."""
    return folder.suffix == COMMENTS and any(folder.with_suffix(suffix).is_file() for suffix in _SUFFIXES)


def stray_comments_in(folder: Path) -> list[Path]:
    """The folders of comments in this one that have no spec of their name beside them."""
    try:
        paths = sorted(folder.iterdir())
    except OSError:
        return []
    stems = {path.stem for path in paths if path.suffix.lower() in _SUFFIXES}
    return [path for path in paths if path.suffix == COMMENTS and path.stem not in stems]


def find_specs(folder: Path | str, allow: Iterable[Path | str] = ()) -> list[Path]:
    """The specs in and below a folder, sorted."""
    return folder_contents(Path(folder), allow).specs


def folder_contents(folder: Path, allow: Iterable[Path | str] = ()) -> FolderContents:
    """The specs in and below a folder, and what was skipped. `allow` names folders outside the project."""
    search, found = _SpecFinder(folder, allow), FolderContents()
    for entry in search.entries:
        verdict = search.verdict(entry)
        if verdict is True:
            found.specs.append(entry.way_out or entry.path)
        elif verdict:
            found.skipped[entry.way_out or entry.path] = verdict
    found.skipped |= dict.fromkeys(search.stray_comments(), "comments with no spec of their name")
    found.specs = sorted(set(found.specs))
    found.skipped = {path: found.skipped[path] for path in sorted(found.skipped.keys() - found.specs)}
    return found


def specs_by_number(folder: Path) -> dict[str, list[Path]]:
    """The specs that a link can name by number.

    Hidden, linked and `build` folders are left out. A copy there must neither make a signed calc's link
    ambiguous, nor stand in for a spec that has gone.
    """
    search = _SpecFinder(folder, ordinary_only=True)
    numbers: dict[str, list[Path]] = {}
    among_methods: dict[str, list[Path]] = {}
    for path, outline in search.outlines.items():
        if not _is_project_file(path) and not _SIGN_OFF.fullmatch(path.name):
            for number in outline.numbers:
                (among_methods if search.was_method(path) else numbers).setdefault(number, []).append(path)
    return among_methods | numbers


class _SpecFinder:
    def __init__(self, folder: Path, allow: Iterable[Path | str] = (), ordinary_only: bool = False) -> None:
        files = ProjectFiles.around(folder / PROJECT_FILE, allow)
        self.entries = sorted(walk(folder, files, ordinary_only), key=lambda entry: entry.path)
        yaml = [entry for entry in self.entries if entry.path.suffix.lower() in _SUFFIXES]
        self.outlines = {entry.path: _outline(entry.path, files) for entry in yaml}
        visible = {entry.path: self.outlines[entry.path] for entry in yaml if not entry.hidden}
        self._numbers = {
            number for path, each in visible.items() if not _is_project_file(path) for number in each.numbers
        }
        self._stems = {_stem(path) for path in self.outlines}
        self._signed = {signed for path in self.outlines if (signed := _signed_stem(path))}
        naming = dict(self.outlines)
        if above := find_project_file(folder):
            naming[above] = _outline(above, files)
        self._methods = {named for path, each in naming.items() for named in _paths_named(path, each)}
        self._method_names = {name.rpartition("/")[2] for each in naming.values() for name in each.methods}

    def verdict(self, entry: FolderEntry) -> bool | str:
        """True for a spec, False for what is plainly none, and otherwise the reason for skipping it."""
        path = entry.path
        if path.name.startswith(_COMPANIONS) or _is_project_file(path):
            return False
        if entry.kind == "loop":
            return "a link back to a folder above"
        if entry.kind == "unreadable folder":
            return "hidden, and cannot be read" if entry.hidden else True
        if path not in self.outlines:
            if entry.kind == "broken link" and not (entry.hidden or entry.in_build or path.suffix):
                return "a link that leads nowhere"
            return bool(_MISNAMED.fullmatch(path.name)) and "a spec's name must end in .yaml"
        outline = self.outlines[path]
        if (signed := _signed_stem(path)) and not outline.looks_like_a_calc:
            return signed not in self._stems and not entry.hidden and "sign-offs with no spec of their name"
        if entry.hidden and self._numbers.intersection(outline.numbers):
            return "hidden, with the number of a spec that is not, and so taken for a copy"
        if "number" in outline.keys or _stem(path) in self._signed:
            return True
        return self._verdict_without_number(entry, outline)

    def _verdict_without_number(self, entry: FolderEntry, outline: _FileSummary) -> bool | str:
        real = real_path(entry.path)
        if real in self._methods:
            return False
        if entry.hidden:
            if not outline.readable:
                return "hidden, and cannot be read"
            return outline.looks_like_a_calc and "hidden, and with no number"
        if entry.in_build and outline.readable and not outline.looks_like_a_calc:
            return False
        if outline.keys & (_SPEC_KEYS - _METHOD_KEYS):
            return True
        if not self._methods.isdisjoint(real.parents):
            is_method = real.stem in self._method_names or outline.keys & (_METHOD_KEYS - _SPEC_KEYS)
            unsure = outline.looks_like_a_calc and not is_method
            return (
                unsure and "taken for a method, being in a method folder. If it is a spec, give it a number"
            )
        if "version" in outline.keys:
            unsure = not outline.keys.isdisjoint(("title", "steps", "checks"))
            return unsure and "taken for a method, as it has a version. If it is a spec, take that out"
        return True

    def stray_comments(self) -> set[Path]:
        """The folders of comments that were left behind when their specs were moved or renamed."""
        folders = {e.path.parent for e in self.entries if e.path.suffix == ".json" and not e.hidden}
        return {each for each in folders if each.suffix == COMMENTS and _stem(each) not in self._stems}

    def was_method(self, path: Path) -> bool:
        """Whether release 1.0.0 took this for a method, so that its links did not see the number."""
        real, keys = real_path(path), self.outlines[path].keys
        if real in self._methods:
            return True
        if "inputs" in keys or "method" in keys:
            return False
        return "version" in keys or not self._methods.isdisjoint(real.parents)


def _is_project_file(path: Path) -> bool:
    if path.name.lower() != PROJECT_FILE:
        return False
    with suppress(OSError):  # On Windows and macOS, it is found in any letter case.
        return path.name == PROJECT_FILE or path.samefile(path.with_name(PROJECT_FILE))
    return False


def _stem(path: Path) -> str:
    return os.path.normcase(path.with_suffix(""))


def _signed_stem(path: Path) -> str:
    """For a sign-off file, the path of its spec without the suffix. For any other, nothing."""
    name = _SIGN_OFF.fullmatch(path.name)
    return os.path.normcase(path.parent / name[1]) if name else ""


def _outline(path: Path, files: ProjectFiles) -> _FileSummary:
    try:
        content = files.read(path)
    except CalcError:
        return _FileSummary()
    try:
        text = decode(content, str(path))
    except CalcError:  # The keys are ASCII, whatever the code page.
        return _keys_alone(content.decode("latin-1"))
    # Sign-off files are long and many, and their keys are enough.
    return _keys_alone(text) if _SIGN_OFF.fullmatch(path.name) else _outline_of(text)


def _keys_alone(text: str) -> _FileSummary:
    return _FileSummary(True, frozenset(map(str.lower, _TOP_KEY.findall(text))))


@functools.lru_cache(maxsize=4096)
def _outline_of(text: str) -> _FileSummary:
    try:
        tree = parse(text, "")
    except CalcError:
        return _keys_alone(text)
    keys = (key_name(key) for key, _ in (tree.pairs() if isinstance(tree, Pairs) else ()))
    uses = (use for step in _under(tree, "steps") for use in _uses(step))
    named = _texts([*_under(tree, "method"), *_under(tree, "method_folders"), *uses])
    methods = tuple(name.replace("\\", "/").rsplit("@", 1)[0] for name in named)
    return _FileSummary(True, frozenset(keys), _texts(_under(tree, "number")), methods)


def _paths_named(path: Path, outline: _FileSummary) -> Iterator[Path]:
    """The method files and folders that a file names."""
    for typed in outline.methods:
        if not typed.startswith("//"):  # a network share
            with suppress(CalcError):
                if (named := real_path(path.parent / typed)) != real_path(path):
                    yield named


def _uses(step: Node) -> Iterator[Node]:
    """Each `use` of a step, and of the steps inside it."""
    yield from _under(step, "use")
    for inner in step.items if isinstance(step, Pairs | Items) else ():
        yield from _uses(inner)


def _texts(nodes: Iterable[Node]) -> tuple[str, ...]:
    return tuple(node.text.strip() for node in nodes if isinstance(node, Scalar) and node.text.strip())


def _under(node: Node, name: str) -> list[Node]:
    """The value of a key, or its items where that is a list."""
    values = (
        [value for key, value in node.pairs() if key_name(key) == name] if isinstance(node, Pairs) else []
    )
    return [item for value in values for item in (value.items if isinstance(value, Items) else [value])]
