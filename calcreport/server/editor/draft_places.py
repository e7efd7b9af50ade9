"""The field of the editor that a place in a file, a symbol or a problem belongs to."""

import re
from collections.abc import Iterator
from functools import cached_property
from pathlib import PurePath, PureWindowsPath

from calcreport.editing import TreePath
from calcreport.editing.layout import Layout, Span
from calcreport.errors import Location, Problem, printable
from calcreport.server.editor.draft_wording import in_form_words
from calcreport.spec import Spec
from calcreport.spec.scalars import symbol_name

_MISSING_KEY = re.compile(r"(\w+) is missing from ")
_MISSING_STATE = re.compile(r"The fluid's properties need its \w+, and no input (\w+) gives one")


def problem_json(problem: Problem, name: str) -> dict[str, object]:
    """A problem's words. It has a `line` if it is in the file `name`; in any other, the words say where."""
    text, where = f"{problem.cause} {problem.mend}".strip(), problem.where
    if where and where.file != name:
        text = f"In {PurePath(where.file).name}{f', line {where.line}' if where.line else ''}: {text}"
    said: dict[str, object] = {"text": printable(text)}
    return said | {"line": where.line} if where and where.line and where.file == name else said


class Places:
    def __init__(self, layout: Layout, spec: Spec | None) -> None:
        self.layout, self.spec = layout, spec

    def at(self, where: Location | None) -> TreePath:
        """The path of a place in the spec. It is empty for a place in another file."""
        is_ours = where and where.line and where.file == self.layout.name
        return self.layout.path_at(where) if where and is_ours else ()

    def span(self, path: TreePath) -> Span | None:
        trail = self.layout.trail(path)
        return trail[-1].value if path and len(trail) == len(path) else None

    def has(self, *path: str | int) -> bool:
        return self.span(path) is not None

    @cached_property
    def inputs(self) -> dict[str, TreePath]:
        """The path of each typed input, by the engine's spelling of its name."""
        return self.named("inputs")

    def named(self, key: str) -> dict[str, TreePath]:
        section = self.span((key,))
        names = (slot.name for slot in section.slots if slot.name) if section else ()
        return {symbol_name(name): (key, name) for name in names}

    def scalars(self, span: Span | None = None, path: TreePath = ()) -> Iterator[tuple[TreePath, str]]:
        """Each text in the spec, or in one part of it, with its path."""
        span = span or self.layout.root
        if span.kind == "scalar":
            yield path, span.text
        for index, slot in enumerate(span.slots):
            yield from self.scalars(slot.value, (*path, index if slot.name is None else slot.name))

    def placed(self, problem: Problem) -> dict[str, object]:
        said, path = problem_json(problem, self.layout.name), self.path_of(problem)
        if not path:
            return said
        said |= {"text": in_form_words(str(said["text"]), path), "path": list(path)}
        also = [list(self._input(name)) for name in problem.missing[1:]]
        return said | {"also": also} if also else said

    def _input(self, name: str) -> TreePath:
        return self.inputs.get(name, ("inputs", name))

    def path_of(self, problem: Problem) -> TreePath:
        """The field at which to show a problem. It need not exist yet. Empty where there is none."""
        where, symbol = problem.where, problem.symbol
        if problem.missing:
            return self._input(problem.missing[0])
        if state := _MISSING_STATE.match(problem.cause):
            return self._input(state[1])
        if where is None or where.file == self.layout.name:
            path = self.at(where)
            if key := _MISSING_KEY.match(problem.cause):
                return *path, key[1]
            if path[:1] in (("steps",), ("checks",)) and problem.rewrites and symbol in self.inputs:
                given = self.inputs[symbol]
                return (*given, "value") if self.has(*given, "value") else given
            if path[:1] == ("cases",) and symbol and self.has(*path, symbol):
                return *path, symbol
            return path or self.inputs.get(symbol, ())
        return self._naming(where.file) or self.inputs.get(symbol, ()) or self._drawing_on(where.file)

    def _naming(self, file: str) -> TreePath:
        """The field that names another file."""
        name = PurePath(file).name.casefold()
        found = (path for path, text in self.scalars() if PureWindowsPath(text).name.casefold() == name)
        return next(found, ())

    def _drawing_on(self, file: str) -> TreePath:
        """The field that brings in a method which it does not name by its file."""
        stem = PurePath(file).stem
        uses = [(path, text) for path, text in self.scalars() if path == ("method",) or path[-1:] == ("use",)]
        named = (path for path, text in uses if text.partition("@")[0].rpartition(".")[2] == stem)
        is_project = self.spec and any(each.where.file == file for each in self.spec.basis.values())
        return next(named, uses[0][0] if len(uses) == 1 and not is_project else ())
