"""What keeps other sites, other users and other names for this computer away from the pages."""

import hmac
from collections.abc import Mapping

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import PlainTextResponse, RedirectResponse, Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

MAX_REQUEST_BYTES = 64_000
_NO_TOKEN = (
    "This address lacks the editor's token, which is new for each run. "
    "Open the whole address that `calcreport edit` printed. Unsaved work is still there."
)


class Guard:
    """With a `token`, every path must start with it.

    A cookie would not do, since a browser sends it to every other port of this computer too.
    `ticket` is a path that leads to the home page once. It is for starting a browser, whose command line
    other users can read.
    """

    def __init__(
        self,
        app: ASGIApp,
        port: int,
        headers: Mapping[str, str],
        token: str = "",
        ticket: str = "",
        most_bytes: int = MAX_REQUEST_BYTES,
    ) -> None:
        self._app, self._headers, self._token, self._most_bytes = app, headers, token, most_bytes
        self._hosts = {name if port == 80 else f"{name}:{port}" for name in ("127.0.0.1", "localhost")}
        self._home = f"/{token}/" if token else "/"
        self._ticket = ticket

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def send_with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update(self._headers)
            await send(message)

        refused = self._objection(scope) if scope["type"] == "http" else None
        await (refused or self._app)(scope, receive, send_with_headers)

    def _objection(self, scope: Scope) -> Response | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        if host not in self._hosts:
            return PlainTextResponse("The workbench answers only to 127.0.0.1 and localhost.", 400)
        if self._ticket and _starts_with(scope["path"], self._ticket):
            self._ticket = ""
            return RedirectResponse(self._home, 303)
        if self._token and not _starts_with(scope["path"], self._token):
            return PlainTextResponse(_NO_TOKEN, 403)
        # A link from elsewhere may open the page, and no more.
        site = headers.get("sec-fetch-site", "none")
        from_elsewhere = site not in ("none", "same-origin") and scope["path"] != self._home
        if from_elsewhere or headers.get("origin", f"http://{host}") != f"http://{host}":
            return PlainTextResponse("The workbench answers only to its own page.", 403)
        length = headers.get("content-length", "0")
        if "transfer-encoding" in headers or not length.isdecimal():
            return PlainTextResponse("A request must state its length.", 411)
        if len(length) > 9 or int(length) > self._most_bytes:
            return PlainTextResponse(f"A request may hold at most {self._most_bytes:,} bytes.", 413)
        return None


def _starts_with(path: str, secret: str) -> bool:
    first = path.removeprefix("/").partition("/")[0]
    return hmac.compare_digest(first.encode(errors="replace"), secret.encode())
