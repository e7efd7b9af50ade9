"""Listening on loopback until the user stops it."""

import contextlib
import secrets
import socket
import threading
import webbrowser
from collections.abc import Sequence
from pathlib import Path

import uvicorn
from starlette.applications import Starlette

from calcreport.errors import refusal
from calcreport.render.maths import remember_lines

_LOOPBACK = "127.0.0.1"
# A browser keeps unsaved work by port, so each command asks for the same one every time.
_SERVE_PORT, _EDIT_PORT = 8765, 8766


def serve(path: Path | None, allow: Sequence[Path], port: int | None, open_browser: bool) -> None:
    from calcreport.server.app import make_app
    from calcreport.server.preview import Preview

    with _listener(port, _SERVE_PORT) as listener:
        preview = Preview(path, allow, lambda: server.should_exit) if path else None
        server: uvicorn.Server = _server(make_app(listener.getsockname()[1], preview))
        _run(server, listener, "The preview" if path else "The calculator", "/", "/" if open_browser else "")


def edit(folder: Path, allow: Sequence[Path], port: int | None, open_browser: bool) -> None:
    from calcreport.server.editor.app import make_editor
    from calcreport.server.editor.folder import CalcFolder

    token, ticket = secrets.token_hex(16), secrets.token_hex(16)
    with _listener(port, _EDIT_PORT) as listener:
        server = _server(make_editor(listener.getsockname()[1], token, ticket, CalcFolder(folder, allow)))
        _run(server, listener, "The editor", f"/{token}/", f"/{ticket}" if open_browser else "")


def _server(app: Starlette) -> uvicorn.Server:
    remember_lines()
    return uvicorn.Server(uvicorn.Config(app, log_level="error", ws="none", proxy_headers=False))


def _run(server: uvicorn.Server, listener: socket.socket, what: str, home: str, to_open: str) -> None:
    """Prints the address of the path `home`, and opens the path `to_open`, if any, in a browser."""
    site = f"http://{_LOOPBACK}:{listener.getsockname()[1]}"
    print(f"{what} is at {site}{home}\nPress Ctrl+C to stop.", flush=True)
    if to_open:
        _open_soon(site + to_open)
    with contextlib.suppress(KeyboardInterrupt):
        server.run([listener])


def _open_soon(address: str) -> None:
    """Open the page in the background, since some browsers do not return until they close."""
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _listener(port: int | None, usual: int) -> socket.socket:
    for number in (usual, 0) if port is None else (port,):
        with contextlib.suppress(OSError, OverflowError):
            listener = socket.create_server((_LOOPBACK, number))
            # Connections inherit this. Without it, each small reply can wait 40 ms.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise refusal(f"Port {port} is in use, or cannot be opened.", "Choose another, or leave out --port.")
