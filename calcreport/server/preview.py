"""The live preview: a spec, or the register and specs of a package, worked afresh at each save."""

import asyncio
import contextlib
import os
from collections.abc import Callable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any
from urllib.parse import quote

import watchfiles

from calcreport.calc.evaluation import Evaluator
from calcreport.calc.worked import Calc
from calcreport.engine.solving.reuse import reusing_models
from calcreport.errors import CalcError, refusal
from calcreport.package.listing import register_rows
from calcreport.package.register_document import RegisterDocument, register_document
from calcreport.package.register_page import register_page
from calcreport.record.record import Record
from calcreport.render.html import live_sheet
from calcreport.render.view.flags import flags_with_advice
from calcreport.review.sheets import in_format, review_of
from calcreport.server.routes import widths_asked
from calcreport.spec import ProjectFiles, find_specs, read_project, read_spec
from calcreport.spec.files import real_path
from calcreport.spec.project import Project

# How often, in seconds, a wait looks up to see whether the server is stopping.
_GLANCE = 0.2
# The name that the page asks for a package's register by.
_REGISTER = ""


def _mends(record: Record) -> list[str]:
    """The whole message of each flag that the sheet prints without its advice to the author."""
    return [
        f"{flag.id}{f' (case {flag.case})' if flag.case else ''}: {flag.message}"
        for flag in flags_with_advice(record)
    ]


class Preview:
    def __init__(self, path: Path, allow: Sequence[Path], stopping: Callable[[], bool]) -> None:
        self._path, self._allow, self._stopping = path, allow, stopping
        self._is_package = path.is_dir()
        # All that any sheet shown has read, or has looked for.
        self._needed = frozenset({real_path(path)})
        self._version = 0
        self._saved = asyncio.Event()

    def sheet(self, asked: Mapping[str, Any]) -> dict[str, object]:
        version, specs = self._version, self._specs()
        first = _REGISTER if self._is_package else self._path.name
        name = asked.get("spec") if asked.get("spec") in list(specs) else first
        answer: dict[str, object] = {"version": version, "specs": list(specs), "spec": name}
        answer["has_register"] = self._is_package
        try:
            if name == _REGISTER:
                register = self._register()
                links = [f"#{quote(row.spec, errors='replace')}" for row in register.rows]
                return answer | {"sheet": register_page(register, links), "mends": register.warnings}
            with reusing_models(), self._calc(name, specs) as calc:
                sheet = live_sheet(calc.record, review_of(calc, with_sources=False), widths_asked(asked))
                return answer | {"sheet": sheet, "mends": _mends(calc.record)}
        except CalcError as error:
            return answer | {"error": str(error)}

    def file(self, asked: Mapping[str, Any]) -> bytes:
        if self._is_package and asked.get("spec") == _REGISTER:
            return self._register_file(asked.get("format"))
        with self._calc(asked.get("spec"), self._specs()) as calc:
            return in_format(calc, asked.get("format"))

    def _project(self) -> Project | None:
        try:
            return read_project(self._path, allow=self._allow)
        except CalcError:  # each of its specs reports this in its row
            return None

    def _register(self) -> RegisterDocument:
        project = self._project()
        register = register_document(register_rows(self._path, self._allow), project)
        if project:
            self._needed |= set(map(real_path, project.files.consulted))
        return register

    def _register_file(self, suffix: object) -> bytes:
        from calcreport.package.register_workbook import register_workbook
        from calcreport.render.pdf.engines import html_to_pdf

        if suffix == "pdf":
            project = self._project()
            engine = project.pdf_engine if project else None
            return html_to_pdf(register_page(self._register(), medium="pdf"), engine)
        if suffix == "xlsx":
            return register_workbook(self._register())
        raise refusal("The register is a PDF or a workbook.")

    def _specs(self) -> dict[str, Path]:
        """The specs that the page may ask for, by the only names that it may use for them."""
        if self._is_package:
            return {
                path.relative_to(self._path).as_posix(): path for path in find_specs(self._path, self._allow)
            }
        return {self._path.name: self._path}

    @contextlib.contextmanager
    def _calc(self, name: object, specs: Mapping[str, Path]) -> Iterator[Calc]:
        if not isinstance(name, str) or name not in specs:
            raise refusal("There is no such spec here.")
        files = ProjectFiles.around(specs[name], self._allow)
        try:
            yield Evaluator().evaluate(read_spec(specs[name], files=files))
        finally:
            self._needed |= set(map(real_path, files.consulted))

    async def changed_since(self, seen: object) -> None:
        for _ in range(100):
            if seen != self._version or self._stopping():
                return
            with contextlib.suppress(TimeoutError):
                await asyncio.wait_for(self._saved.wait(), _GLANCE)

    def _announce(self) -> None:
        self._version += 1
        self._saved.set()
        self._saved = asyncio.Event()

    async def watch(self) -> None:
        """Watches folders, since editors save by replacing a file; and not in depth, as one may be vast."""
        while not self._stopping():
            needed, folders, fresh = self._needed, self._folders(), True
            saves = watchfiles.awatch(
                *folders,
                recursive=False,
                watch_filter=None,
                step=5,
                rust_timeout=int(_GLANCE * 1000),
                yield_on_timeout=True,
            )
            try:
                async with contextlib.aclosing(saves):
                    async for changes in saves:
                        paths = [Path(path) for _, path in changes]
                        # A save may have come before the watch began.
                        if fresh or any(map(self._matters, paths)):
                            self._announce()
                        fresh = False
                        moved = self._needed != needed or any(
                            path.is_dir() or path in folders for path in paths
                        )
                        if self._stopping() or moved:
                            break
            except OSError:  # a folder has gone, or cannot be watched
                await asyncio.sleep(1)
                self._announce()

    def _matters(self, path: Path) -> bool:
        # A register rests on the tables and images of calcs that have not been shown.
        if self._is_package and not path.name.startswith("."):
            return True
        is_spec = path.suffix.lower() in (".yaml", ".yml") and not path.name.startswith(".")
        in_needed_folder = path.parent in self._needed and not self._is_package
        return is_spec or path in self._needed or in_needed_folder

    def _folders(self) -> set[Path]:
        folders = {path if path.is_dir() else path.parent for path in self._needed}
        for parent, inner, _ in os.walk(real_path(self._path)):
            inner[:] = [name for name in inner if not name.startswith(".") and name != "build"]
            folders.add(Path(parent))
        return {folder for folder in folders if folder.is_dir()} or {real_path(self._path).parent}
