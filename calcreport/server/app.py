"""The routes of `serve`. They serve its own page, and are no API for other programs."""

import asyncio
import contextlib
import tempfile
from collections.abc import AsyncIterator
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.routing import Route

from calcreport.guide.explanation import catalogue
from calcreport.server.calculator.answers import Calculator
from calcreport.server.guard import Guard
from calcreport.server.preview import Preview
from calcreport.server.routes import (
    STATIC,
    download,
    file_route,
    fonts_route,
    json_route,
    page_headers,
    static_routes,
)


def make_app(port: int, preview: Preview | None) -> Starlette:
    scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    routes = [
        file_route("/", STATIC / ("preview.html" if preview else "calculator.html")),
        *static_routes(),
        fonts_route(),
        *(_preview_routes(preview) if preview else _calculator_routes(Path(scratch.name))),
    ]

    @contextlib.asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        with scratch:
            watching = asyncio.create_task(preview.watch()) if preview else None
            yield
            if watching:
                await watching

    guard = Middleware(Guard, port=port, headers=page_headers())
    return Starlette(routes=routes, middleware=[guard], lifespan=lifespan)


def _calculator_routes(scratch: Path) -> list[Route]:
    form = Calculator(scratch)
    return [
        json_route("/methods", lambda _: catalogue(), "GET"),
        json_route("/form", form.fields),
        json_route("/open", form.opened),
        json_route("/convert", form.converted),
        json_route("/work", form.worked),
        json_route("/file", lambda asked: download(form.file(asked))),
    ]


def _preview_routes(preview: Preview) -> list[Route]:
    async def next_save(asked: dict[str, Any]) -> None:
        await preview.changed_since(asked.get("seen"))

    return [
        json_route("/sheet", preview.sheet, before=next_save),
        json_route("/file", lambda asked: download(preview.file(asked))),
    ]
