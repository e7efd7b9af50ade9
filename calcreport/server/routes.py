"""What the routes of `serve` and `edit` have in common: JSON in and out, static files, and headers."""

import asyncio
import contextlib
import json
from collections.abc import Awaitable, Callable, Mapping
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from starlette.requests import Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from calcreport.errors import Problem, as_calc_error, printable, refusal
from calcreport.render.fonts import font_css
from calcreport.render.maths import MATHS_CSS
from calcreport.render.page import script_source
from calcreport.render.templates import built_in_templates
from calcreport.render.view.widths import FOR_ANY_SCREEN, FULL, Widths, for_frame

STATIC = Path(__file__).parent / "static"
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript"}
# One at a time: the engine's caches are not shared safely between threads.
WORKER = ThreadPoolExecutor(1)


def page_headers() -> dict[str, str]:
    """The headers of every response. They keep a page from loading or telling anything elsewhere."""
    return {
        "Content-Security-Policy": (
            f"default-src 'none'; script-src 'self' {script_source(built_in_templates()['trace.js'])}; "
            "style-src 'self' 'unsafe-inline'; font-src data:; img-src data:; connect-src 'self'; "
            "base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
        ),
        "X-Content-Type-Options": "nosniff",
        "Cache-Control": "no-store",
        "Referrer-Policy": "no-referrer",
        "Cross-Origin-Opener-Policy": "same-origin",
        "Cross-Origin-Resource-Policy": "same-origin",
    }


def static_routes(folder: str = "") -> list[Route]:
    """A route for each script and style sheet in a folder of `static`, at its path from there."""
    paths = (path for path in (STATIC / folder).iterdir() if path.suffix in (".css", ".js"))
    return [file_route(f"/{path.relative_to(STATIC).as_posix()}", path) for path in paths]


def fonts_route() -> Route:
    return json_route("/fonts.css", lambda _: Response(font_css() + MATHS_CSS, media_type="text/css"), "GET")


def file_route(address: str, path: Path) -> Route:
    async def endpoint(_: Request) -> Response:
        return Response(path.read_bytes(), media_type=_MEDIA_TYPES[path.suffix])

    return Route(address, endpoint)


def download(content: bytes) -> Response:
    return Response(content, media_type="application/octet-stream")


def json_route(
    address: str,
    answer: Callable[[dict[str, Any]], object],
    method: str = "POST",
    before: Callable[[dict[str, Any]], Awaitable[None]] | None = None,
) -> Route:
    """`answer` is given the request's JSON object, and returns JSON data or a Response. An error is a 422."""

    async def endpoint(request: Request) -> Response:
        try:
            asked = _object(await request.body() or b"{}")
            if before:
                await before(asked)
            result = await asyncio.get_running_loop().run_in_executor(WORKER, answer, asked)
            return result if isinstance(result, Response) else json_response(result)
        except Exception as fault:
            return json_response({"problems": list(map(_as_json, as_calc_error(fault).problems))}, 422)

    return Route(address, endpoint, methods=[method])


def widths_asked(asked: Mapping[str, Any]) -> Widths:
    """Where to break a live sheet's formulas: from `frame_width`, in pixels, or else from `narrow`."""
    if isinstance(pixels := asked.get("frame_width"), int) and pixels > 0:
        return for_frame(pixels)
    return FOR_ANY_SCREEN if asked.get("narrow") else FULL


def json_response(content: object, status: int = 200) -> Response:
    try:
        return JSONResponse(content, status)
    except UnicodeEncodeError:  # half of a surrogate pair, from a file's name or a request
        return Response(json.dumps(content), status, media_type="application/json")


def _as_json(problem: Problem) -> dict[str, object]:
    said: dict[str, object] = {
        "symbol": problem.symbol,
        "text": printable(f"{problem.cause} {problem.mend}".strip()),
    }
    return said | {"line": problem.where.line} if problem.where and problem.where.line else said


def _object(body: bytes) -> dict[str, Any]:
    with contextlib.suppress(ValueError, RecursionError):
        if isinstance(asked := json.loads(body), dict):
            return asked
    raise refusal("This request is not a JSON object.")
