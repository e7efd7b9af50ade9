"""What keeps other sites, and other names for this computer, away from the workbench."""

from collections.abc import Mapping

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_REQUEST_BYTES = 64_000


class Guard:
    def __init__(self, app: ASGIApp, port: int, headers: Mapping[str, str]) -> None:
        self._app, self._headers = app, headers
        self._hosts = {name if port == 80 else f"{name}:{port}" for name in ("127.0.0.1", "localhost")}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(self._headers)
            await send(message)

        refused = self._objection(scope) if scope["type"] == "http" else None
        await (refused or self._app)(scope, receive, send_with_headers)

    def _objection(self, scope: Scope) -> PlainTextResponse | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        if host not in self._hosts:
            return PlainTextResponse("The workbench answers only to 127.0.0.1 and localhost.", 400)
        # A link from elsewhere may open the page, and no more.
        from_elsewhere = (
            headers.get("sec-fetch-site", "none") not in ("none", "same-origin") and scope["path"] != "/"
        )
        if from_elsewhere or headers.get("origin", f"http://{host}") != f"http://{host}":
            return PlainTextResponse("The workbench answers only to its own page.", 403)
        length = headers.get("content-length", "0")
        if "transfer-encoding" in headers or not length.isdecimal():
            return PlainTextResponse("A request must state its length.", 411)
        if len(length) > 9 or int(length) > MAX_REQUEST_BYTES:
            return PlainTextResponse(f"A request may hold at most {MAX_REQUEST_BYTES:,} bytes.", 413)
        return None
