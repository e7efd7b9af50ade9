"""Listening on loopback until the user stops it."""

import contextlib
import socket
import threading
import webbrowser
from collections.abc import Sequence
from pathlib import Path

import uvicorn

from calcreport.errors import refusal
from calcreport.server.app import make_app
from calcreport.server.preview import Preview

_LOOPBACK, _USUAL_PORT = "127.0.0.1", 8765


def serve(path: Path | None, allow: Sequence[Path], port: int | None, open_browser: bool) -> None:
    with _listener(port) as listener:
        port = listener.getsockname()[1]
        preview = Preview(path, allow, lambda: server.should_exit) if path else None
        config = uvicorn.Config(make_app(port, preview), log_level="error", ws="none", proxy_headers=False)
        server: uvicorn.Server = uvicorn.Server(config)
        address = f"http://{_LOOPBACK}:{port}/"
        print(
            f"{'The preview' if path else 'The calculator'} is at {address}\nPress Ctrl+C to stop.",
            flush=True,
        )
        if open_browser:
            _open_soon(address)
        with contextlib.suppress(KeyboardInterrupt):
            server.run([listener])


def _open_soon(address: str) -> None:
    """Open the page in the background, since some browsers do not return until they close."""
    threading.Thread(target=webbrowser.open, args=[address], daemon=True).start()


def _listener(port: int | None) -> socket.socket:
    for number in (_USUAL_PORT, 0) if port is None else (port,):
        with contextlib.suppress(OSError, OverflowError):
            listener = socket.create_server((_LOOPBACK, number))
            # Connections inherit this. Without it, each small reply can wait 40 ms.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
    raise refusal(f"Port {port} is in use, or cannot be opened.", "Choose another, or leave out --port.")
