"""Finds and runs templates: a project's overrides first, then the built-in ones."""

import functools
import importlib.util
import marshal
import re
import traceback
import warnings
from collections.abc import Callable, Mapping, MutableMapping
from pathlib import Path
from types import CodeType
from typing import Any

import jinja2
from jinja2 import nodes
from markupsafe import Markup

from calcreport.errors import CalcError, InputError, Location, Problems, did_you_mean, listed, refusal
from calcreport.render.sandbox import Sandbox, metered
from calcreport.storage import cached
from calcreport.version import __version__

BUILT_IN = "builtin/"
CUSTOM_CSS = "custom.css"
_FIXED = "trace."
_OVERRIDE = "override:"
_ACTIVE_TAG = re.compile(r"<(script|meta|link|base|iframe|frame|object|embed|form)\b", re.IGNORECASE)
_OUTSIDE_URL = re.compile(r"""@import|(?:\burl\(|\bsrc\s*=)(?!\s*["']?\s*(?:data:|#|\{\{))""", re.IGNORECASE)
_COMMENT = re.compile(r"/\*.*?(?:\*/|\Z)|\{#.*?(?:#\}|\Z)", re.DOTALL)


class UnusedBlockWarning(UserWarning):
    """An override fills a block that the template it extends does not have."""


@functools.cache
def built_in_templates() -> Mapping[str, str]:
    """File name to text. A wheel carries them inside the package, and a checkout beside it."""
    package = Path(__file__).resolve().parent.parent
    folder = package / "report_templates"
    if not folder.is_dir():
        folder = package.parent / "report_templates"
    files = (file for file in sorted(folder.iterdir()) if file.suffix in (".html", ".css", ".js"))
    return {file.name: file.read_text(encoding="utf-8") for file in files}


class Templates:
    """The templates of one page. `paths` gives the file to name in an error, for each override."""

    def __init__(self, overrides: Mapping[str, str], paths: Mapping[str, str] | None = None) -> None:
        self._overrides = {name: text for name, text in overrides.items() if name.endswith((".html", ".css"))}
        self._paths = paths or {}
        self._check_overrides()

    def stylesheet(self, *names: str) -> Markup:
        """The named stylesheets, then the project's own. These are plain CSS, not templates."""
        sheets = [self._overrides.get(name, built_in_templates()[name]) for name in names]
        css = "\n".join([*sheets, self._overrides.get(CUSTOM_CSS, "")])
        # The backslash means nothing to CSS, and keeps the text from closing its <style> element.
        return Markup(css.replace("</", "<\\/"))

    def render(
        self,
        name: str,
        variables: Mapping[str, object],
        filters: Mapping[str, Callable[..., object]],
        seconds: float = 2,
    ) -> Markup:
        """The template's HTML. `seconds` limits the processor time, and applies only to overrides."""
        sandbox = _Environment(_Loader(self._overrides), seconds)
        sandbox.filters.update(filters)
        sandbox.globals.update(variables)
        try:
            html = sandbox.get_template(name).render()
        except CalcError:
            raise
        except Exception as error:
            if not self._overrides:
                raise
            raise self._blame(error) from None
        if self._overrides and (tag := _ACTIVE_TAG.search(html)):
            cause = f"A template writes a <{tag[1]}> element, which a sheet may not hold."
            raise refusal(cause, "Remove it.", self._place(*self._first_use(tag[0])))
        return Markup(html)

    def _check_overrides(self) -> None:
        problems = Problems()
        known = [CUSTOM_CSS, *(name for name in built_in_templates() if not name.startswith(_FIXED))]
        for name, text in self._overrides.items():
            included = any(name in other for key, other in self._overrides.items() if key != name)
            if name not in known and not included:
                mend = did_you_mean(name, known) or f"The names are {', '.join(known)}."
                problems.add(
                    "No template has this name, and no override includes it.", mend, self._place(name)
                )
            code = _COMMENT.sub(lambda comment: "\n" * comment[0].count("\n"), text)
            if outside := _OUTSIDE_URL.search(code):
                where = self._place(name, code.count("\n", 0, outside.start()) + 1)
                mend = "Write the image or font into the file as a data: URI."
                problems.add("A sheet is one file, and cannot load anything from outside.", mend, where)
        problems.raise_any()

    def _blame(self, error: Exception) -> InputError:
        """The error, located at the override and line that caused it. Jinja's tracebacks name both."""
        places = [(frame.f_code.co_filename, line) for frame, line in traceback.walk_tb(error.__traceback__)]
        if isinstance(error, jinja2.TemplateSyntaxError):
            places.append((error.filename or "", error.lineno))
        ours = [(file.removeprefix(_OVERRIDE), line) for file, line in places if file.startswith(_OVERRIDE)]
        # With no frame of its own, an override has left out something that a built-in template needs.
        name, line = ours[-1] if ours else (min(self._overrides, key=lambda name: name != "parts.html"), 0)
        mend = "Mend the template, or remove the file to use the built-in one."
        cause = f"This template cannot be used: {_reason(error)}"
        return refusal(cause if cause.endswith("?") else f"{cause}.", mend, self._place(name, line))

    def _first_use(self, text: str) -> tuple[str, int]:
        for name, source in self._overrides.items():
            if text in source:
                return name, source.count("\n", 0, source.index(text)) + 1
        return next(iter(self._overrides)), 0

    def _place(self, name: str, line: int = 0) -> Location:
        lines = self._overrides[name].split("\n")
        source_line = lines[line - 1].rstrip() if 0 < line <= len(lines) else ""
        column = len(source_line) - len(source_line.lstrip()) + 1
        return Location(self._paths.get(name, name), line, column, source_line)


def _reason(error: Exception) -> str:
    match error:
        case RecursionError():
            return "it calls itself without end, or is nested too deeply"
        case jinja2.TemplateNotFound():
            return f"there is no template named {error.name}"
        case jinja2.TemplateError(message=str(message)):
            return message.rstrip(".")
    return str(error).rstrip(".") or type(error).__name__


class _Environment(Sandbox):
    def join_path(self, template: str, parent: str) -> str:
        """The name of the template to load. In an override, its own name means the built-in template."""
        return BUILT_IN + template if template == parent else template


class _Loader(jinja2.BaseLoader):
    def __init__(self, overrides: Mapping[str, str]) -> None:
        self._overrides = overrides

    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        assert isinstance(environment, Sandbox)
        if name in self._overrides:
            tree = environment.parse(self._overrides[name], name, _OVERRIDE + name)
            self._warn_of_unused_blocks(environment, name, tree)
            code = environment.compile(metered(tree, environment), name, _OVERRIDE + name)
        else:
            code = _built_in_code(environment, name)
        return environment.template_class.from_code(environment, code, globals or {})

    def _warn_of_unused_blocks(self, environment: Sandbox, name: str, tree: nodes.Template) -> None:
        """Warn of each block that the built-in parent lacks, since Jinja would drop its text silently."""
        extends = tree.find(nodes.Extends)
        if not (extends and isinstance(extends.template, nodes.Const)):
            return
        parent = environment.join_path(str(extends.template.value), name)
        source = built_in_templates().get(parent.removeprefix(BUILT_IN))
        if source is None or parent in self._overrides:
            return
        known = [block.name for block in environment.parse(source).find_all(nodes.Block)]
        for block in (each for each in tree.body if isinstance(each, nodes.Block)):
            if block.name not in known and f"self.{block.name}" not in self._overrides[name]:
                others = f"Its blocks are {listed(known)}." if known else "It has no blocks."
                message = (
                    f"{name}:{block.lineno}: The block {block.name} is not on the sheet, since {parent} "
                    f"has none of that name. {did_you_mean(block.name, known) or others}"
                )
                warnings.warn(message, UnusedBlockWarning, stacklevel=2)


_compiled: dict[str, CodeType] = {}


def _built_in_code(environment: Sandbox, name: str) -> CodeType:
    source = built_in_templates().get(name.removeprefix(BUILT_IN))
    if source is None:
        raise jinja2.TemplateNotFound(name)
    if name not in _compiled:
        key = f"{__version__} {jinja2.__version__} {importlib.util.MAGIC_NUMBER!r} {name} {source}"
        stored = cached("template", key, lambda: marshal.dumps(environment.compile(source, name, name)))
        _compiled[name] = marshal.loads(stored)
    return _compiled[name]
