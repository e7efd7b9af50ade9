"""Which of a folder's YAML files are specs."""

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from calcreport.errors import CalcError, Location
from calcreport.spec.encoding import decode
from calcreport.spec.files import PROJECT_FILE, ProjectFiles, find_project_file, real_path
from calcreport.spec.forms import key_name
from calcreport.spec.nodes import Items, Node, Pairs, Scalar, parse

_SUFFIXES = (".yaml", ".yml")


def find_specs(folder: Path | str) -> list[Path]:
    """The specs in and below a folder, sorted. A file that cannot be read counts, so that it is reported."""
    return list(_spec_trees(Path(folder)))


def specs_by_number(folder: Path) -> dict[str, list[Path]]:
    numbers: dict[str, list[Path]] = {}
    for path, tree in _spec_trees(folder).items():
        for number in _under(tree, "number"):
            if isinstance(number, Scalar):
                numbers.setdefault(number.text.strip(), []).append(path)
    return numbers


def _spec_trees(folder: Path) -> dict[Path, Node]:
    files = ProjectFiles.around(folder / PROJECT_FILE)
    trees = {path: _tree(path, files) for path in _yaml_files(folder)}
    if above := find_project_file(folder):
        trees[above] = _tree(above, files)
    methods = {method for path, tree in trees.items() for method in _methods_named(path, tree)}
    return {
        path: trees[path]
        for path in sorted(trees)
        if path.name != PROJECT_FILE and not _is_method(real_path(path), trees[path], methods)
    }


def _yaml_files(folder: Path) -> Iterator[Path]:
    for parent, folders, names in os.walk(folder):
        folders[:] = [name for name in folders if not name.startswith(".") and name != "build"]
        for name in names:
            stem, suffix = Path(name.lower()).stem, Path(name.lower()).suffix
            if suffix in _SUFFIXES and not name.startswith(".") and not stem.endswith(".signoff"):
                yield Path(parent, name)


def _tree(path: Path, files: ProjectFiles) -> Node:
    with suppress(CalcError):
        return parse(decode(files.read(path), str(path)), str(path))
    return Node(Location(str(path)))


def _is_method(path: Path, tree: Node, methods: set[Path]) -> bool:
    if path in methods:
        return True
    # A spec with a stray `version`, or one that stands among methods, must not drop out of its package.
    if _under(tree, "inputs") or _under(tree, "method"):
        return False
    return bool(_under(tree, "version")) or not methods.isdisjoint(path.parents)


def _methods_named(path: Path, tree: Node) -> Iterator[Path]:
    """The method files and folders that a file names."""
    uses = [use for step in _under(tree, "steps") for use in _under(step, "use")]
    for node in (*_under(tree, "method"), *_under(tree, "method_folders"), *uses):
        if isinstance(node, Scalar) and not node.empty:
            typed = node.text.strip().replace("\\", "/").rsplit("@", 1)[0]
            if not typed.startswith("//"):  # a network share
                with suppress(CalcError):
                    if (named := real_path(path.parent / typed)) != real_path(path):
                        yield named


def _under(node: Node, name: str) -> list[Node]:
    """The value of a key, or its items where that is a list."""
    values = (
        [value for key, value in node.pairs() if key_name(key) == name] if isinstance(node, Pairs) else []
    )
    return [item for value in values for item in (value.items if isinstance(value, Items) else [value])]
