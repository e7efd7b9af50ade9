"""The workbench's routes. They serve its own page, and are no API for other programs."""

import asyncio
import contextlib
import json
import tempfile
from collections.abc import AsyncIterator, Awaitable, Callable
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from starlette.applications import Starlette
from starlette.middleware import Middleware
from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from calcreport.errors import as_calc_error, printable, refusal
from calcreport.guide.explanation import catalogue
from calcreport.render.fonts import font_css
from calcreport.render.maths import MATHS_CSS
from calcreport.render.page import script_source
from calcreport.render.templates import built_in_templates
from calcreport.server import calculator
from calcreport.server.guard import Guard
from calcreport.server.preview import Preview

_STATIC = Path(__file__).parent / "static"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
Endpoint = Callable[[Request], Awaitable[Response]]
# One at a time: the engine's caches are not shared safely between threads.
_WORKER = ThreadPoolExecutor(1)


def make_app(port: int, preview: Preview | None) -> Starlette:
    scratch = tempfile.TemporaryDirectory(ignore_cleanup_errors=True)
    routes = [
        _file("/", _STATIC / ("preview.html" if preview else "calculator.html")),
        *(_file(f"/{path.name}", path) for path in _STATIC.iterdir() if path.suffix in (".css", ".js")),
        _route("/fonts.css", lambda _: Response(font_css() + MATHS_CSS, media_type="text/css"), "GET"),
        *(_preview_routes(preview) if preview else _calculator_routes(Path(scratch.name))),
    ]

    @contextlib.asynccontextmanager
    async def lifespan(_: Starlette) -> AsyncIterator[None]:
        with scratch:
            watching = asyncio.create_task(preview.watch()) if preview else None
            yield
            if watching:
                await watching

    headers = {
        "Content-Security-Policy": (
            f"default-src 'none'; script-src 'self' {script_source(built_in_templates()['trace.js'])}; "
            "style-src 'self' 'unsafe-inline'; font-src data:; img-src data:; connect-src 'self'; "
            "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
        ),
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "no-store",
    }
    return Starlette(
        routes=routes, middleware=[Middleware(Guard, port=port, headers=headers)], lifespan=lifespan
    )


def _calculator_routes(scratch: Path) -> list[Route]:
    form = calculator.Calculator(scratch)
    return [
        _route("/methods", lambda _: catalogue(), "GET"),
        _route("/form", form.fields),
        _route("/convert", form.converted),
        _route("/work", form.worked),
        _route("/file", lambda asked: Response(form.file(asked), media_type="application/octet-stream")),
    ]


def _preview_routes(preview: Preview) -> list[Route]:
    async def next_save(asked: dict[str, Any]) -> None:
        await preview.changed_since(asked.get("seen"))

    return [
        _route("/sheet", preview.sheet, before=next_save),
        _route("/file", lambda asked: Response(preview.file(asked), media_type="application/octet-stream")),
    ]


def _file(address: str, path: Path) -> Route:
    async def endpoint(_: Request) -> Response:
        return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])

    return Route(address, endpoint)


def _route(
    address: str,
    answer: Callable[[dict[str, Any]], object],
    method: str = "POST",
    before: Callable[[dict[str, Any]], Awaitable[None]] | None = None,
) -> Route:
    async def endpoint(request: Request) -> Response:
        try:
            asked = _object(await request.body() or b"{}")
            if before:
                await before(asked)
            result = await asyncio.get_running_loop().run_in_executor(_WORKER, answer, asked)
        except Exception as fault:
            problems = as_calc_error(fault).problems
            said = [{"symbol": p.symbol, "text": printable(f"{p.cause} {p.mend}".strip())} for p in problems]
            return JSONResponse({"problems": said}, 422)
        return result if isinstance(result, Response) else JSONResponse(result)

    return Route(address, endpoint, methods=[method])


def _object(body: bytes) -> dict[str, Any]:
    with contextlib.suppress(ValueError, RecursionError):
        if isinstance(asked := json.loads(body), dict):
            return asked
    raise refusal("This request is not a JSON object.")
