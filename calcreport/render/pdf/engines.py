"""The two programs that turn HTML into PDF, and the choice between them.

Each has a module here with one function, `write`, which takes the page and returns the PDF. It fetches
nothing, prints nothing, gives the same bytes each time, and raises or warns as faults.py words it.
"""

import contextlib
import functools
import gc
import importlib
import io
import os
import re
import sys
import threading
import warnings
from collections.abc import Iterator
from pathlib import Path
from types import ModuleType

from calcreport.errors import MissingLibraryError, Problem
from calcreport.render.images import truncated_images
from calcreport.render.pdf.faults import USE_HTML
from calcreport.spec.project import PdfEngine

_MODULES = {"weasyprint": "calcreport.render.pdf.weasy", "plutoprint": "calcreport.render.pdf.pluto"}
_PANGO_STEPS = {
    "win32": (
        "For Pango, install MSYS2 from https://www.msys2.org, and in its UCRT64 shell run:\n"
        "  pacman -S mingw-w64-ucrt-x86_64-pango\n"
        "Then, in a command prompt, run this and open a new prompt:\n"
        "  setx WEASYPRINT_DLL_DIRECTORIES C:\\msys64\\ucrt64\\bin"
    ),
    "darwin": "For Pango, with Homebrew (https://brew.sh), run:\n  brew install weasyprint",
    "linux": (
        "For Pango, on Debian or Ubuntu, run:\n"
        "  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "On Fedora: sudo dnf install pango. On Arch: sudo pacman -S pango"
    ),
}
_PLUTOPRINT_STEP = (
    "For plutoprint, run: python -m pip install --only-binary :all: plutoprint\n"
    "It is made for Windows and Linux on x86-64, and for macOS 15 or later on Apple silicon."
)
_NO_PANGO = "the Pango library, which is not installed or cannot be loaded"
# Where WeasyPrint looks on Windows, besides PATH.
_PANGO_FOLDERS = r"C:\msys64\ucrt64\bin;C:\msys64\mingw64\bin;C:\Program Files\GTK3-Runtime Win64\bin"
_OF_WEASYPRINT = re.compile("gobject|pango|harfbuzz|fontconfig")
# Writing changes the state of the whole process, and neither engine is safe across threads.
_ONE_AT_A_TIME = threading.Lock()


def html_to_pdf(html: str, engine: PdfEngine | None = None, archive: bool = False) -> bytes:
    """The PDF, by the engine named, or else by WeasyPrint where it loads and plutoprint where it does not.

    `archive` asks for PDF/A-3b, and so for WeasyPrint. Raises MissingLibraryError where no engine loads.
    """
    with _ONE_AT_A_TIME, _seldom_collecting():
        module = _load("weasyprint" if archive else engine, archive)
        pdf: bytes = module.write(html, archive=True) if archive else module.write(html)
    return pdf


@functools.cache
def pango_is_present() -> bool:
    """Whether WeasyPrint is worth trying. Its own search takes up to a second to fail."""
    if sys.platform == "win32":
        folders = (
            f"{os.environ.get('WEASYPRINT_DLL_DIRECTORIES', _PANGO_FOLDERS)};{os.environ.get('PATH', '')}"
        )
        files = (
            Path(folder, name)
            for folder in (*filter(None, folders.split(";")), Path(sys.executable).parent)
            for name in ("libpango-1.0-0.dll", "pango-1.0-0.dll", "pango-1.0.dll")
        )
        return any(map(os.path.isfile, files))
    import ctypes

    for name in ("libpango-1.0.so.0", "libpango-1.0.dylib"):
        with contextlib.suppress(OSError):
            return bool(ctypes.CDLL(name))
    if sys.platform == "darwin":
        from ctypes.util import find_library

        return bool(find_library("pango-1.0"))
    return False


def _load(engine: PdfEngine | None, archive: bool) -> ModuleType:
    usual = ("weasyprint", "plutoprint") if engine or pango_is_present() else ("plutoprint", "weasyprint")
    reason = ""
    for name in (engine,) if engine else usual:
        try:
            return _imported(name)
        except (ImportError, OSError) as error:
            if name == "plutoprint":
                absent = isinstance(error, ModuleNotFoundError)
                reason = "is not installed" if absent else f"cannot be loaded ({error})"
    pango = _PANGO_STEPS.get(sys.platform, _PANGO_STEPS["linux"])
    other = (
        "Or leave the choice of engine to calcreport: see --pdf-engine, and pdf_engine in the project file."
    )
    if archive:
        cause, steps = f"--archive needs WeasyPrint, and so {_NO_PANGO}.", [pango, "Or leave out --archive."]
    elif engine == "weasyprint":
        cause, steps = f"WeasyPrint needs {_NO_PANGO}.", [pango, other]
    elif engine:
        cause, steps = f"plutoprint {reason}.", [_PLUTOPRINT_STEP, other]
    else:
        cause = f"A PDF needs either plutoprint, which {reason}, or {_NO_PANGO}."
        steps = [_PLUTOPRINT_STEP, pango]
    raise MissingLibraryError(Problem(cause, "\n".join([*steps, USE_HTML])))


def _imported(engine: str) -> ModuleType:
    if engine == "plutoprint":
        return importlib.import_module(_MODULES[engine])
    # WeasyPrint's import changes a setting of Pillow, and without Pango prints advice to standard output.
    with (
        truncated_images(allowed=True),
        contextlib.redirect_stdout(io.StringIO()),
        warnings.catch_warnings(action="ignore"),
        _by_their_linux_names(),
    ):
        return importlib.import_module(_MODULES[engine])


@contextlib.contextmanager
def _by_their_linux_names() -> Iterator[None]:
    """Skip the search for other systems' names of WeasyPrint's libraries, which runs some sixty programs.

    It then comes to their Linux names, which need no search.
    """
    if sys.platform != "linux" or not pango_is_present():
        yield
        return
    from ctypes import util

    search = util.find_library
    vars(util)["find_library"] = lambda name: None if _OF_WEASYPRINT.search(name) else search(name)
    try:
        yield
    finally:
        util.find_library = search


@contextlib.contextmanager
def _seldom_collecting() -> Iterator[None]:
    """Layout makes many objects and little garbage."""
    thresholds = gc.get_threshold()
    gc.set_threshold(max(thresholds[0], 100_000), 50, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
