"""HTML to PDF, by WeasyPrint: offline, quiet, and the same to the byte each time."""

import contextlib
import gc
import io
import logging
import os
import re
import sys
import threading
import warnings
from collections.abc import Iterator, Mapping
from types import ModuleType
from typing import Any

from calcreport.errors import MissingLibraryError, OutputError, Problem, printable
from calcreport.render.images import truncated_images
from calcreport.render.pdf_fonts import refuse_missing_fonts

_INSTALL_STEPS = {
    "win32": (
        "Install MSYS2 from https://www.msys2.org, and in its UCRT64 shell run:\n"
        "  pacman -S mingw-w64-ucrt-x86_64-pango\n"
        "Then, in a command prompt, run this and open a new prompt:\n"
        "  setx WEASYPRINT_DLL_DIRECTORIES C:\\msys64\\ucrt64\\bin"
    ),
    "darwin": "With Homebrew (https://brew.sh), run:\n  brew install weasyprint",
    "linux": (
        "On Debian or Ubuntu, run:\n"
        "  sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
        "On Fedora: sudo dnf install pango. On Arch: sudo pacman -S pango"
    ),
}
_EMBEDDED = re.compile(r'data:(?:(?<=src="data:)|(?<=url\("data:))[\w/+]+;base64,[\w+/=]+(?=")', re.ASCII)
# Fonts must carry a date. This one is fixed, so that builds are identical.
_NO_DATE_EPOCH = "946684800"
# What follows changes the state of the whole process, and Pango is not safe across threads.
_ONE_AT_A_TIME = threading.Lock()


class MissingGlyphWarning(UserWarning):
    """A character is in none of the sheet's fonts, nor in any font of this computer."""


def html_to_pdf(html: str) -> bytes:
    # WeasyPrint allows truncated images as it is imported, and expects that to last.
    with _ONE_AT_A_TIME, _steady_process(), truncated_images(allowed=True), _captured_log() as log:
        weasyprint = _import_weasyprint()
        html, set_aside = _set_data_aside(html)
        fetcher = _data_only_fetcher(weasyprint, set_aside)
        fonts = weasyprint.text.fonts.FontConfiguration()
        document = weasyprint.HTML(string=html, url_fetcher=fetcher).render(font_config=fonts)
        refuse_missing_fonts(weasyprint, fonts, html, log)
        # No file is embedded, whatever a template's links may say.
        document.metadata.attachments = []
        pdf: bytes = document.write_pdf(custom_metadata=True)
    _refuse_gaps(fetcher.refused, log)
    _warn_of_missing_glyphs(log)
    return pdf


def _import_weasyprint() -> ModuleType:
    try:
        # Without Pango, the import prints its own advice to standard output.
        with contextlib.redirect_stdout(io.StringIO()), warnings.catch_warnings(action="ignore"):
            import weasyprint
    except OSError:
        cause = "A PDF needs the Pango library, which is not installed or cannot be loaded."
        step = _INSTALL_STEPS.get(sys.platform, _INSTALL_STEPS["linux"])
        raise MissingLibraryError(
            Problem(cause, f"{step}\nThe HTML sheet needs none of this: use -f html.")
        ) from None
    module: ModuleType = weasyprint
    return module


def _set_data_aside(html: str) -> tuple[str, dict[str, str]]:
    """Swap each font and image for a short stand-in, since the parser reads a character at a time."""
    stand_ins: dict[str, str] = {}
    short = _EMBEDDED.sub(lambda uri: stand_ins.setdefault(uri[0], f"data:,{len(stand_ins)}"), html)
    return short, {stand_in: uri for uri, stand_in in stand_ins.items()}


def _data_only_fetcher(weasyprint: ModuleType, set_aside: Mapping[str, str]) -> Any:
    class DataOnly(weasyprint.urls.URLFetcher):  # type: ignore[name-defined, misc]
        """Keeps a list of what it refuses, since WeasyPrint carries on past a refusal."""

        def __init__(self) -> None:
            super().__init__(allowed_protocols={"data"})
            self.refused: list[str] = []

        def fetch(self, url: str, headers: Mapping[str, str] | None = None) -> Any:
            if not url.lower().startswith("data:"):
                self.refused.append(url)
            return super().fetch(set_aside.get(url, url), headers)

    return DataOnly()


@contextlib.contextmanager
def _steady_process() -> Iterator[None]:
    """Fix the date that fontTools stamps on a font, and collect garbage seldom: layout makes little."""
    thresholds = gc.get_threshold()
    dated = "SOURCE_DATE_EPOCH" in os.environ
    os.environ.setdefault("SOURCE_DATE_EPOCH", _NO_DATE_EPOCH)
    gc.set_threshold(100_000, 50, 1000)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
        if not dated:
            del os.environ["SOURCE_DATE_EPOCH"]


class _Keeper(logging.Handler):
    def __init__(self) -> None:
        super().__init__(logging.WARNING)
        self.records: list[logging.LogRecord] = []

    def emit(self, record: logging.LogRecord) -> None:
        self.records.append(record)


@contextlib.contextmanager
def _captured_log() -> Iterator[list[logging.LogRecord]]:
    keeper = _Keeper()
    loggers = [logging.getLogger(name) for name in ("weasyprint", "fontTools")]
    before = [(logger.propagate, logger.level) for logger in loggers]
    for logger in loggers:
        logger.addHandler(keeper)
        logger.setLevel(logging.WARNING)
        logger.propagate = False
    try:
        yield keeper.records
    finally:
        for logger, (propagate, level) in zip(loggers, before, strict=True):
            logger.removeHandler(keeper)
            logger.setLevel(level)
            logger.propagate = propagate


def _refuse_gaps(refused: list[str], log: list[logging.LogRecord]) -> None:
    """Raise if WeasyPrint could not load or draw something. By itself it only logs that, and leaves a gap."""
    if refused:
        cause = f"The sheet refers to something outside itself: {printable(refused[0][:200])}"
        raise OutputError(Problem(cause, "Remove it, or embed it as a data: URI."))
    errors = (record.getMessage() for record in log if record.levelno >= logging.ERROR)
    # A link to a section that an override has left out is no gap.
    if error := next((error for error in errors if not error.startswith("No anchor")), None):
        detail = re.sub(r" (at )?'?data:[^\s']*'?", "", error)[:300]
        mend = "If it is an SVG image, save it again as plain SVG or as PNG."
        raise OutputError(Problem(f"Part of the sheet cannot be drawn in the PDF. {detail}", mend))


def _warn_of_missing_glyphs(log: list[logging.LogRecord]) -> None:
    messages = (record.getMessage() for record in log if ".notdef" in str(record.msg))
    codes = sorted({code for message in messages for code in re.findall(r"U\+([0-9A-F]{4,6})", message)})
    if codes:
        shown = ", ".join(f"{printable(chr(int(code, 16)))} (U+{code})" for code in codes[:8])
        more = f" and {len(codes) - 8} more" if len(codes) > 8 else ""
        message = (
            f"No font on this computer has {shown}{more}, so the PDF shows a box in place of each. "
            "Install a font for that script, and build again."
        )
        warnings.warn(message, MissingGlyphWarning, stacklevel=3)
